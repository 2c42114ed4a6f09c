"""Excel's old .xls files. xlrd reads them because it knows each cell's format, and keeps only the cells in use."""

from __future__ import annotations

import io
from collections.abc import Iterator, Sequence
from typing import Any

import xlrd

from stepmark.core import limits
from stepmark.core.errors import BadInput
from stepmark.files.archive import DAMAGED
from stepmark.spreadsheets.cell_formats import zero_padded


def xls_sheets(data: bytes) -> Iterator[tuple[str, bool, list[list[object]], set[int]]]:
    """Each sheet's name, whether it is visible, its rows, and which of them are hidden."""
    _check_chains(xlrd.compdoc.CompDoc(data, logfile=io.StringIO()).SSAT)
    book = xlrd.open_workbook(
        file_contents=data, formatting_info=True, ragged_rows=True, on_demand=True, logfile=io.StringIO()
    )
    cells = 0
    for index in range(book.nsheets):
        sheet = book.sheet_by_index(index)
        if (cells := cells + sum(sheet.row_len(top) + 1 for top in range(sheet.nrows))) > limits.SHEET_CELLS:
            raise BadInput(f"the sheet `{sheet.name}` is too large. Clear what lies outside its table")
        rows = [[_value(book, cell) for cell in row] for row in sheet.get_rows()]
        hidden = {top for top, row in sheet.rowinfo_map.items() if row.hidden}
        yield sheet.name, not sheet.visibility, rows, hidden


def _check_chains(following: Sequence[int]) -> None:
    """Refuse sectors that lead round a circle, which xlrd would follow until the memory is full."""
    reached_from: dict[int, int] = {}
    for start in range(len(following)):
        sector = start
        while 0 <= sector < len(following) and sector not in reached_from:
            reached_from[sector] = start
            sector = following[sector]
        if reached_from.get(sector) == start:
            raise BadInput(DAMAGED)


def _value(book: Any, cell: Any) -> object:
    if cell.ctype == xlrd.XL_CELL_DATE and 0 <= cell.value < 2_000_000:
        return xlrd.xldate_as_datetime(cell.value, book.datemode)
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return bool(cell.value)
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return xlrd.error_text_from_code[cell.value]
    if cell.ctype == xlrd.XL_CELL_NUMBER:
        style = book.format_map.get(book.xf_list[cell.xf_index].format_key)
        return zero_padded(cell.value, style.format_str or "" if style else "") or cell.value
    return cell.value
