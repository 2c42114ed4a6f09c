"""The examples in the README and the docs run."""

import re
import shlex
from pathlib import Path

import pytest
import yaml

from stepmark.load.schemas import SPECS
from stepmark.maths.parser import FUNCTIONS
from tests.support import run, write

ROOT = Path(__file__).parents[1]
PATHS = {path.name: path for path in (ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md")))}
PAGES = {name: path.read_text("utf-8") for name, path in PATHS.items()}


def blocks(page, *languages):
    return [(kind, text) for kind, text in re.findall(r"(?ms)^```(\w+)\n(.*?)^```", PAGES[page]) if kind in languages]


QUESTIONS = [
    pytest.param(text, id=f"{page}:{found[1]}")
    for page in PAGES
    for _, text in blocks(page, "yaml")
    if (found := re.search(r"(?m)^id: (\S+)", text)) and re.search(r"(?m)^text:", text)
]


@pytest.mark.parametrize("text", QUESTIONS)
def test_a_question_is_sound(tmp_path, text):
    result = run("check", write(tmp_path / "q.yaml", text))
    assert (result.exit_code, result.stderr) == (0, "")


def test_the_tutorial_from_start_to_end(tmp_path, monkeypatch):
    """A YAML block is saved under the name in its first line; a text block must be in the last output."""
    monkeypatch.chdir(tmp_path)
    output = ""
    for kind, text in blocks("tutorial.md", "console", "yaml", "text"):
        if kind == "yaml":
            write(Path(text.splitlines()[0].removeprefix("# ")), text)
        elif kind == "text":
            assert all(line.strip() in output for line in text.splitlines()), output
        for words in map(shlex.split, text.splitlines()) if kind == "console" else ():
            if words[0] == "cd":
                monkeypatch.chdir(words[1])
            else:
                result = run(*words[1:])
                output = result.output
                assert (result.exit_code, result.stderr) == (0, "")
    assert Path("output/print/papers.pdf").exists()


def test_the_python_example(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for _, code in blocks("api.md", "python"):
        exec(code, {"__name__": "__main__"})
    assert (tmp_path / "output" / "manifest.json").exists()


def test_all_yaml_parses():
    assert all(yaml.load(text, yaml.BaseLoader) for page in PAGES for _, text in blocks(page, "yaml"))


def test_every_key_and_function_is_in_the_reference():
    words = set(re.findall(r"\w+", " ".join(re.findall(r"(?s)```.*?```|`[^`\n]+`", " ".join(PAGES.values())))))
    schemas = [spec.model_json_schema() for spec in SPECS.values()]
    models = [model for schema in schemas for model in (schema, *schema.get("$defs", {}).values())]
    assert {key for model in models for key in model.get("properties", ())} | set(FUNCTIONS) <= words


def test_links_lead_somewhere():
    for name, text in PAGES.items():
        folder = PATHS[name].parent
        for file, anchor in re.findall(r"\]\(([^)#:]*)(?:#([\w-]+))?\)", re.sub(r"(?s)```.*?```|`[^`\n]+`", "", text)):
            assert (folder / (file or name)).exists(), f"{name}: {file}"
            headings = re.findall(r"(?m)^#+ (.*)", PAGES[Path(file or name).name]) if anchor else []
            assert not anchor or anchor in [
                re.sub(r"[^\w -]", "", one.lower()).replace(" ", "-") for one in headings
            ], name
