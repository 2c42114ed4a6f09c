"""The examples in the README and the docs do what the pages say."""

import runpy
import sys
from types import SimpleNamespace

import pytest

from stepmark import export_bank
from stepmark.exporters import formats
from tests.docs.pages import DOCS, PAGES, Reader, blocks_of, name_of

# Pages start from the folders that others leave, so one process follows them all.
pytestmark = pytest.mark.xdist_group("docs")
# The other pages of internals show pieces of Stepmark's own source, which do not run alone.
FOLLOWED = [page for page in PAGES if page.parent.name != "internals" or page.stem == "adding-a-subject"]


@pytest.fixture(scope="module")
def reader(tmp_path_factory):
    return Reader(tmp_path_factory.mktemp("docs"))


@pytest.mark.sweep
@pytest.mark.parametrize("page", [page for page in FOLLOWED if blocks_of(page)], ids=name_of)
def test_a_page_can_be_followed(reader, page):
    assert reader.folder_after(page).is_dir()


def test_every_yaml_example_is_a_file():
    blocks = [block for page in FOLLOWED for block in blocks_of(page) if block.language == "yaml"]
    assert [block.place for block in blocks if not block.options.keys() & {"file", "append"}] == []


def test_the_sample_writer_exports(reader, monkeypatch):
    folder = reader.folder_after(DOCS / "internals/adding-an-export.md")
    write = runpy.run_path(folder / "plain.py")["write"]
    monkeypatch.setitem(formats.ENDINGS, "plain", (".text",))
    monkeypatch.setitem(sys.modules, "stepmark.exporters.plain", SimpleNamespace(write=write))
    report = export_bank(folder / "questions", output=folder / "bank.text", variants=2)
    assert report.file.read_text("utf-8").count("A solid shaft of") == 2
    assert len(report.losses) == 3
