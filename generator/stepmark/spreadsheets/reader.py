"""Reading a workbook or a CSV file as sheets of cells."""

from __future__ import annotations

import csv
import io
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from stepmark.core import limits
from stepmark.core.deadline import deadline
from stepmark.core.errors import BadInput, Place, error, located
from stepmark.files.archive import unpacked
from stepmark.spreadsheets.cell_formats import HIDDEN, RaisedText, shown_cells
from stepmark.spreadsheets.cells import Cell, Row, Sheet, csv_cell, workbook_cell

_ARCHIVE, XLS_START = WORKBOOK_STARTS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
SEPARATORS = ",;\t|"
_OPEN_AT_LINE_END = 'a quote (") opens here and is not closed on its line. Keep each row on one line'
_OPEN_AT_CELL_END = (
    'a quote (") in this row is not closed where a cell ends. '
    'Put the whole cell in quotes and double those inside it (""), or save the sheet as .xlsx'
)


def workbook_sheets(data: bytes, file: str, raised_text: RaisedText = lambda _, text: text) -> list[Sheet]:
    """The sheets of an xlsx, ods or xls file. `raised_text` writes their superscripts and subscripts."""
    xls = not data.startswith(_ARCHIVE)
    with located(Place(file)):
        # This comes first since it measures the sheets: one far cell could make calamine fill the memory.
        shown = {} if xls else shown_cells(unpacked(data), file, raised_text)
        with deadline(limits.WORKBOOK_SECONDS, Place(file), "reading the workbook"):
            sheets = _values(data, xls)

    def row(sheet: str, top: int, values: Sequence[object], hidden: bool) -> Row:
        cells = (
            replace(cell, value=value) if (cell := shown.get((sheet, top, left))) else workbook_cell(value, xls=xls)
            for left, value in enumerate(values)
        )
        return Row(
            top + 1, tuple(cells), shown.get((sheet, top, -1), Cell()).problem, hidden or (sheet, top, HIDDEN) in shown
        )

    return [
        Sheet(tuple(row(name, top, values, top in hidden) for top, values in enumerate(rows)), name, visible)
        for name, visible, rows, hidden in sheets
    ]


def _values(data: bytes, xls: bool) -> Sequence[tuple[str, bool, Sequence[Sequence[object]], Collection[int]]]:
    """Each sheet's name, whether it is visible, its rows of values, and in an .xls file the rows that are hidden."""
    from python_calamine import CalamineWorkbook, SheetVisibleEnum

    try:
        if xls:
            from stepmark.spreadsheets.xls import xls_sheets

            return list(xls_sheets(data))
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        sheets = ((sheet.name, sheet.visible == SheetVisibleEnum.Visible) for sheet in book.sheets_metadata)
        return [
            (name, seen, book.get_sheet_by_name(name).to_python(skip_empty_area=False), ()) for name, seen in sheets
        ]
    except BadInput:
        raise
    except BaseException as cause:
        # On a damaged file xlrd raises errors of every kind, and a Rust panic has a class that cannot be imported.
        if not isinstance(cause, Exception) and type(cause).__name__ != "PanicException":
            raise
        advice = "Take off any password, and save it again as .xlsx or CSV"
        raise BadInput(f"this workbook cannot be read, and may be damaged. {advice}") from None


def csv_rows(text: str, separator: str, file: str, *, multiline: bool) -> Iterator[Row]:
    """The rows of a text file. A quote that is left open is an error, so that it cannot swallow the rows after it.

    Where cells may be `multiline`, as questions are, only strict quoting can tell. A list's cells are short, so it
    may have stray quotes, and is refused only when one of its first cells runs on into other rows.
    """
    skip_spaces = separator != "\t" or not multiline
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=skip_spaces, strict=multiline)
    line, count = 1, 0
    try:
        for values in reader:
            if len(values) > limits.SHEET_COLUMNS:
                raise error(Place(file, line), f"this row has more than {limits.SHEET_COLUMNS:,} cells")
            count += len(values) + 1
            if multiline and count > limits.SHEET_CELLS:
                raise error(Place(file, line), f"the file has more than {limits.SHEET_CELLS:,} cells")
            runs_on = (value.count("\n") > 1 or separator in value for value in values[:3] if "\n" in value)
            if not multiline and line > 1 and any(runs_on):
                raise csv.Error
            yield Row(line, tuple(map(csv_cell, values)))
            line = reader.line_num + 1
    except csv.Error:
        raise error(Place(file, line), _OPEN_AT_CELL_END if multiline else _OPEN_AT_LINE_END) from None
