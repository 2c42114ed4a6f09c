"""The workbook's hidden column, which says what Stepmark put in each row, and so what the examiner has changed.

It is a cell of the sheet, in plain words with no commas or quotes, so that it survives Save As in any format.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from urllib.parse import quote, unquote

from stepmark.core.errors import BadInput
from stepmark.records.marks.values import NO, YES, Typed, mark_text, parse_cell

HEADING = "For Stepmark: do not change"
FORMAT = 2


@dataclass(frozen=True)
class Stamp:
    """A row as written. `edition` is a digest of the rows and columns. `marks` has each number's question and mark.

    The empty number stands for the column `Finished`. `answer_keys` are the digests of the keys, by number. Format 1
    has none of these, and no `name`.
    """

    revision: int
    edition: str
    student: str
    paper: str
    marks: Mapping[str, tuple[str, Typed | None]]
    name: str | None = None
    answer_keys: Mapping[str, str] = field(default_factory=dict)


def stamp_text(stamp: Stamp) -> str:
    marks = (
        f"{quote(number)}:{quote(question)}:{mark_text(mark)}:{stamp.answer_keys.get(number, '')}"
        for number, (question, mark) in stamp.marks.items()
    )
    head = (f"stepmark-{FORMAT}", str(stamp.revision), stamp.edition, quote(stamp.student), quote(stamp.paper))
    return " ".join((*head, f"name={quote(stamp.name or '')}", *marks))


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
        name = unquote(cells.pop(0).removeprefix("name=")) if int(version) > 1 else None
        marks, keys = {}, {}
        for cell in cells:
            number, question, mark, *key = map(unquote, cell.split(":"))
            marks[number] = question, YES if mark == YES else NO if mark == NO else parse_cell(mark)
            keys[number] = "".join(key)
        return Stamp(int(revision), edition, unquote(student), unquote(paper), marks, name, keys)
    except (ValueError, IndexError, BadInput):
        return None
