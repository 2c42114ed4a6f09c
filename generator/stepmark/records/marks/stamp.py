"""The workbook's hidden column, which says what Stepmark put in each row, and so what the examiner has changed.

It is a cell of the sheet, in plain words with no commas or quotes, so that it survives Save As in any format.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from urllib.parse import quote, unquote

from stepmark.core.errors import BadInput
from stepmark.records.marks.values import Mark, mark_text, parse_mark

HEADING = "For Stepmark: do not change"
FORMAT = 1


@dataclass(frozen=True)
class Stamp:
    """A row as written. `edition` is a digest of the rows and columns. `marks` has each number's question and mark."""

    revision: int
    edition: str
    student: str
    paper: str
    marks: Mapping[str, tuple[str, Mark | None]]


def stamp_text(stamp: Stamp) -> str:
    marks = (f"{quote(number)}:{quote(name)}:{mark_text(mark)}" for number, (name, mark) in stamp.marks.items())
    head = (f"stepmark-{FORMAT}", str(stamp.revision), stamp.edition, quote(stamp.student), quote(stamp.paper))
    return " ".join((*head, *marks))


def read_stamp(text: str) -> Stamp | None:
    """Read a stamp. None for a cell that is empty or has been typed over."""
    kind, *words = text.split(" ")
    version = kind.removeprefix("stepmark-")
    if version == kind or not version.isdecimal():
        return None
    if int(version) > FORMAT:
        raise BadInput("this workbook comes from a newer Stepmark. Update Stepmark to open it")
    try:
        revision, edition, student, paper, *cells = words
        parts = (cell.split(":") for cell in cells)
        marks = {unquote(number): (unquote(name), parse_mark(mark)) for number, name, mark in parts}
        return Stamp(int(revision), edition, unquote(student), unquote(paper), marks)
    except (ValueError, BadInput):
        return None
