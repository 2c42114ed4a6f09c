"""The formats, and the file names that go with them."""

from __future__ import annotations

from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING

from stepmark.core.errors import BadInput, listed, suggest

if TYPE_CHECKING:
    from stepmark.exporters.bundle import Writer

# Each name is also the module of its writer. The first ending is the usual one.
ENDINGS = {
    "pdf": (".pdf",),
    "docx": (".docx",),
    "html": (".html", ".htm"),
    "xlsx": (".xlsx",),
    "json": (".json",),
    "moodle": (".xml",),
    "gift": (".txt", ".gift"),
    "qti12": (".zip",),
    "qti21": (".zip",),
}
# An export under one of these names would replace a question, a roster or a figure, or open in the wrong program.
_TAKEN = {".yaml", ".yml", ".csv", ".svg", ".doc", ".xls", *(ending for some in ENDINGS.values() for ending in some)}


def format_for(name: str | None, output: Path) -> str:
    """The format that was asked for; if none was, the one that the file's ending stands for."""
    ending = output.suffix.lower()
    if name is None:
        fitting = [format for format, endings in ENDINGS.items() if ending in endings]
        if len(fitting) != 1:
            raise BadInput(f"the name does not tell the format. Give --format {listed(fitting or ENDINGS, 'or')}")
        return fitting[0]
    if name not in ENDINGS:
        raise BadInput(f"there is no format `{name}`.{suggest(name, ENDINGS) or f' There are {listed(ENDINGS)}'}")
    if ending in _TAKEN and ending not in ENDINGS[name]:
        raise BadInput(f"the {name} format is not written to a {ending} file. End the name in {ENDINGS[name][0]}")
    return name


def remark_on_name(format: str, output: Path) -> str | None:
    """What to tell the user if a site would refuse the file for its name. Moodle takes a file's type from that."""
    usual = ENDINGS[format][0]
    if format in ("moodle", "gift") and output.suffix.lower() != usual:
        return f"Moodle takes this format only from a {usual} file. Rename it {output.stem}{usual} before you upload it"
    return None


def writer_of(name: str) -> Writer:
    write: Writer = import_module(f"stepmark.exporters.{name}").write
    return write
