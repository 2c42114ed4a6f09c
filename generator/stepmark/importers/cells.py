"""A workbook or CSV file as tables of cells, with their line breaks kept."""

from __future__ import annotations

import csv
import datetime
import io
import re
from collections.abc import Iterator
from dataclasses import dataclass

from stepmark.core import limits
from stepmark.core.errors import Place, error, located
from stepmark.files.archive import unpacked
from stepmark.importers.tex import raised_text
from stepmark.spreadsheets.cell_formats import Cell, Looks, looks_of
from stepmark.spreadsheets.sheets import workbook_sheets

_ARCHIVE, OLD_EXCEL = WORKBOOK_STARTS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_OLD_NUMBER = "an .xls file does not tell 50% from 0.5. Check its numbers, or save it as .xlsx and import that"
_A_DATE = (
    "Excel has turned a cell into a date or time, as it does with 1/2 and 1:2. Format it as Text and type it again"
)
_MONTH = "(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)"


@dataclass(frozen=True)
class Row:
    """`problem` is about the whole row."""

    line: int
    cells: tuple[Cell, ...]
    problem: str = ""


@dataclass(frozen=True)
class Table:
    """A sheet of a workbook, or a text file, which has no `name`."""

    name: str
    visible: bool
    rows: tuple[Row, ...]


def workbook_tables(data: bytes, file: str) -> list[Table]:
    with located(Place(file)):
        looks: Looks = looks_of(unpacked(data), file, raised_text) if data.startswith(_ARCHIVE) else {}
        sheets = workbook_sheets(data, file)
    old = data.startswith(OLD_EXCEL)
    return [
        Table(
            sheet.name,
            sheet.visible,
            tuple(
                Row(
                    top + 1,
                    tuple(looks.get((sheet.name, top, left)) or _cell(one, old) for left, one in enumerate(values)),
                    looks.get((sheet.name, top, -1), _EMPTY).problem,
                )
                for top, values in enumerate(sheet.rows)
            ),
        )
        for sheet in sheets
    ]


_EMPTY = Cell()


def _cell(value: object, old: bool) -> Cell:
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return Cell(str(value), _A_DATE)
    if isinstance(value, float):
        return Cell(f"{value:.15g}", remark=_OLD_NUMBER * (old and 0 < abs(value) < 1))
    text = re.sub(r"_x000D_\n?|\r\n?", "\n", str(value)).strip()
    return _unless_error(text) if text else _EMPTY


def _unless_error(text: str) -> Cell:
    if re.fullmatch(r"#(NAME\?|VALUE!|REF!|DIV/0!|NUM!|NULL!|N/A)", text):
        return Cell(problem=f"a cell shows {text}. Format it as Text, and type it again")
    return Cell(text)


def text_table(text: str, separator: str, file: str) -> Table:
    return Table("", True, tuple(text_rows(text, separator, file)))


def text_rows(text: str, separator: str, file: str) -> Iterator[Row]:
    # Strictly read, a quote that is never closed is an error, and cannot swallow the questions after it.
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=separator != "\t", strict=True)
    line = count = 0
    try:
        for cells in reader:
            if (count := count + len(cells) + 1) > limits.SHEET_CELLS:
                raise error(Place(file, line + 1), f"the file has more than {limits.SHEET_CELLS:,} cells")
            yield Row(line + 1, tuple(map(_typed, cells)))
            line = reader.line_num
    except csv.Error:
        advice = 'Put the whole cell in quotes and double those inside it (""), or save the sheet as .xlsx'
        raise error(
            Place(file, line + 1), f'a quote (") in this row is not closed where a cell ends. {advice}'
        ) from None


def _typed(text: str) -> Cell:
    guarded = re.fullmatch(r'="(.*)"|\'([-+=@0-9][^\']*)', text := text.strip())
    if re.fullmatch(rf"[0-9]{{1,2}}-{_MONTH}|{_MONTH}-[0-9]{{2}}", text):
        return Cell(text, _A_DATE)
    if re.search(r"(?:^|\s)\?{2,} \?{2,}", text):
        return Cell(text, "its letters were saved as question marks. In Excel, save as .xlsx or as CSV UTF-8")
    return _unless_error(guarded[1] or guarded[2] or "" if guarded else text)
