"""A class list or a list of marks as rows of plain text."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path

from stepmark.core import limits
from stepmark.core.errors import Place, StepmarkError, error, located
from stepmark.files.reading import decode, read_bytes, shown_path
from stepmark.spreadsheets import cells
from stepmark.spreadsheets.far_cells import CompactWorkbook
from stepmark.spreadsheets.reader import SEPARATORS, WORKBOOK_STARTS, csv_rows, workbook_sheets
from stepmark.spreadsheets.web_tables import is_markup, markup_sheets

_INVISIBLE = re.compile("[\x00\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff\xad]")


@dataclass(frozen=True)
class Row:
    """`unread` says, by column, why a cell that looks empty or holds an error has no value."""

    line: int
    cells: tuple[str, ...]
    unread: Mapping[int, str] = field(default_factory=dict, compare=False)
    hidden: bool = False


@dataclass(frozen=True)
class Table:
    """A sheet, or a text file as it reads with one `separator`."""

    rows: list[Row]
    name: str = ""
    visible: bool = True
    separator: str = ""


def readings(path: Path) -> list[list[Row]]:
    return readings_of(read_bytes(path, limits.ROSTER_BYTES), shown_path(path))


def readings_of(data: bytes, file: str) -> list[list[Row]]:
    """The ways to read the file: each visible sheet of a workbook, or a text file under each separator."""
    return [table.rows for table in tables_of(data, file) if table.visible]


def tables_of(data: bytes, file: str) -> list[Table]:
    """Every sheet of a workbook or web page, or a text file under each separator."""
    if data.startswith(WORKBOOK_STARTS):
        return list(_workbook_tables(data, file))
    if is_markup(text := decode(data, file)):
        return [Table(_plain_rows(sheet.rows), sheet.name, sheet.visible) for sheet in markup_sheets(text, file)]
    if text.count("\n") > limits.ROSTER_LINES:
        raise error(Place(file), f"the file has more than {limits.ROSTER_LINES:,} lines. Keep only the class list")
    return list(_text_tables(text, file))


def _workbook_tables(data: bytes, file: str) -> Iterator[Table]:
    with located(Place(file)):
        book = CompactWorkbook(data)
    for sheet in workbook_sheets(book.data, file):
        rows = (replace(row, line=book.line(row.line)) for row in sheet.rows)
        yield Table(_plain_rows(rows), sheet.name, sheet.visible)


def _text_tables(text: str, file: str) -> Iterator[Table]:
    """A quote is left open under a wrong separator too, which matters only if that is the one the file mostly has."""
    for separator in SEPARATORS:
        try:
            yield Table(_plain_rows(csv_rows(text, separator, file, multiline=False)), separator=separator)
        except StepmarkError:
            if text.count(separator) * 4 >= max(map(text.count, SEPARATORS)):
                raise


def _plain_rows(rows: Iterable[cells.Row]) -> list[Row]:
    return [Row(row.line, tuple(map(_plain, row.cells)), _unread(row), row.hidden) for row in rows]


def _unread(row: cells.Row) -> dict[int, str]:
    lost = ((column, cell) for column, cell in enumerate(row.cells) if cell.problem and not cell.text)
    return {
        column: f"this cell shows {cell.error}" if cell.error else cell.problem
        for column, cell in lost
        if cell.error or cell.value == ""
    }


def _plain(cell: cells.Cell) -> str:
    """A cell's value on one line. Of its format, only leading zeros count."""
    if re.fullmatch("0[0-9]+", cell.text):
        return cell.text
    if isinstance(cell.value, float):
        # Excel keeps fifteen digits, so a longer number has lost its end: say so as Excel would.
        return f"{cell.value:.2E}" if abs(cell.value) >= 1e15 else f"{cell.value:.15g}"
    text = " ".join(_INVISIBLE.sub("", str(cell.value)).split())
    guarded = re.fullmatch(r'="(.*)"|\'(\d+)', text)
    return guarded[1] or guarded[2] or "" if guarded else text
