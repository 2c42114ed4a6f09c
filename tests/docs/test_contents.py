"""Links lead somewhere, and the reference leaves nothing out."""

import re

import click
import pytest

import stepmark
from stepmark.cli import main
from stepmark.maths.functions import typed_names
from stepmark.questions.schemas import SPECS
from tests.docs.make_pictures import PICTURES
from tests.docs.pages import DOCS, PAGES, name_of, tokens_of

REFERENCE = DOCS / "reference"


def targets_of(page):
    """Where the page's links and pictures point, as pairs of a file and an anchor."""
    inlines = [child for token in tokens_of(page) for child in token.children or ()]
    addresses = [child.attrs.get("href") or child.attrs.get("src") for child in inlines]
    parts = [address.partition("#") for address in addresses if address and "://" not in address]
    return [((page.parent / (file or page.name)).resolve(), anchor) for file, _, anchor in parts]


def anchors_of(page):
    tokens = tokens_of(page)
    headings = [tokens[index + 1].content for index, token in enumerate(tokens) if token.type == "heading_open"]
    return [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


def code_words(text):
    return set(re.findall(r"[\w-]+", " ".join(re.findall(r"(?s)```.*?```|`[^`]+`", text))))


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_links_and_pictures_lead_somewhere(page):
    for file, anchor in targets_of(page):
        assert file.exists()
        assert not anchor or anchor in anchors_of(file), file


def test_the_index_lists_every_page():
    listed = {file for file, _ in targets_of(DOCS / "README.md")}
    assert [name_of(page) for page in PAGES if page not in listed and page.name != "README.md"] == []


def test_every_picture_is_shown_and_can_be_made_again():
    shown = {file.stem for page in PAGES for file, _ in targets_of(page) if file.suffix == ".png"}
    assert shown == {file.stem for file in (DOCS / "images").iterdir()} == set(PICTURES)


def test_every_key_and_function_is_in_the_reference():
    words = {word for page in REFERENCE.glob("*.md") for word in code_words(page.read_text("utf-8"))}
    schemas = [spec.model_json_schema() for spec in SPECS.values()]
    models = [model for schema in schemas for model in (schema, *schema.get("$defs", {}).values())]
    assert ({key for model in models for key in model.get("properties", ())} | set(typed_names())) - words == set()


@pytest.mark.parametrize("name", main.list_commands(click.Context(main)))
def test_a_command_has_just_the_options_that_are_listed(name):
    section = (REFERENCE / "commands.md").read_text("utf-8").partition(f"\n## `{name}`\n")[2].partition("\n## ")[0]
    command = main.get_command(click.Context(main), name)
    options = {flag for option in command.params for flag in (*option.opts, *option.secondary_opts) if flag[0] == "-"}
    assert section
    assert {word for word in code_words(section) if word[0] == "-"} == options


def test_every_public_name_is_in_the_reference():
    assert set(stepmark.__all__) <= code_words((REFERENCE / "api.md").read_text("utf-8"))


def test_every_module_that_a_page_names_exists():
    package = DOCS.parent / "generator" / "stepmark"
    named = {
        path
        for page in PAGES
        for path in re.findall(r"`(?:generator/stepmark/)?([a-z_]+/[a-z_/]+\.py)`", page.read_text("utf-8"))
    }
    assert "core/codes.py" in named
    assert {path for path in named if not (package / path).exists() and not (DOCS.parent / path).exists()} == set()
