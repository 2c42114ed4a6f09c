"""Sheets, rows and cells, and what a cell's value says by itself."""

from __future__ import annotations

import datetime
import re
from dataclasses import dataclass

_MONTH = "(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)"
_SHORT_DATE = re.compile(rf"[0-9]{{1,2}}-{_MONTH}|{_MONTH}-[0-9]{{2}}")
_LOST_LETTERS = re.compile(r"(?:^|\s)\?{2,} \?{2,}")
_ERRORS = ("#NAME?", "#VALUE!", "#REF!", "#DIV/0!", "#NUM!", "#NULL!", "#N/A")
_XLS_NUMBER = "an .xls file does not tell 50% from 0.5. Check its numbers, or save it as .xlsx and import that"
_A_DATE = (
    "Excel has turned a cell into a date or time, as it does with 1/2 and 1:2. Format it as Text and type it again"
)


@dataclass(frozen=True, slots=True)
class Cell:
    """A cell's `text` as it is shown, and its `value` as the file holds it: 50% and 0.5.

    A `problem` says why the text is not what was typed, and a `remark` what it may have lost. `error` is the
    spreadsheet's own word for a cell that it could not work out, such as #REF!.
    """

    text: str = ""
    problem: str = ""
    remark: str = ""
    value: object = ""
    error: str = ""


@dataclass(frozen=True)
class Row:
    """A row of cells. `problem` is about the whole row."""

    line: int
    cells: tuple[Cell, ...]
    problem: str = ""
    hidden: bool = False


@dataclass(frozen=True)
class Sheet:
    """A sheet of a workbook, or a text file, which has no `name`."""

    rows: tuple[Row, ...]
    name: str = ""
    visible: bool = True


_EMPTY = Cell()


def workbook_cell(value: object, *, xls: bool) -> Cell:
    """A workbook's cell whose format adds nothing to its value."""
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return Cell(str(value), _A_DATE, value=value)
    if isinstance(value, float):
        return Cell(f"{value:.15g}", remark=_XLS_NUMBER if xls and 0 < abs(value) < 1 else "", value=value)
    return _EMPTY if value == "" else _text_cell(re.sub(r"_x000D_\n?|\r\n?", "\n", str(value)).strip(), value)


def csv_cell(value: str) -> Cell:
    """A cell of a text file, without the quotes that keep Excel from taking it for a number or a formula."""
    if not (text := value.strip()):
        return _EMPTY
    if _SHORT_DATE.fullmatch(text):
        return Cell(text, _A_DATE, value=value)
    if _LOST_LETTERS.search(text):
        problem = "its letters were saved as question marks. In Excel, save as .xlsx or as CSV UTF-8"
        return Cell(text, problem, value=value)
    guarded = re.fullmatch(r'="(.*)"|\'([-+=@0-9][^\']*)', text)
    return _text_cell(guarded[1] or guarded[2] or "" if guarded else text, value)


def error_cell(shown: str, value: object = "") -> Cell:
    problem = f"a cell shows {shown[:20]}. Format it as Text, and type it again"
    return Cell(problem=problem, value=value, error=shown[:20] or "an error")


def _text_cell(text: str, value: object) -> Cell:
    return error_cell(text, value) if text in _ERRORS else Cell(text, value=value)
