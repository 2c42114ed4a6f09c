"""What every workbook that Stepmark writes has in common."""

from __future__ import annotations

import io
from datetime import datetime
from typing import Any

# A fixed date makes the same contents give the same file, and any program that saves it again puts in its own.
CREATED = datetime(2000, 1, 1)
HEADING_STYLE = {"bold": True, "bg_color": "#E7E7E7", "bottom": 1}
_A4 = 9


def new_workbook(file: io.BytesIO, **properties: str) -> Any:
    """An XlsxWriter workbook, which is written to `file` at the end of a `with` block."""
    from xlsxwriter import Workbook

    book = Workbook(file, {"in_memory": True})
    book.set_properties({**properties, "created": CREATED})
    return book


def write_value(sheet: Any, row: int, column: int, value: str | float, style: object = None) -> None:
    """Write a number as a number, and text as text, even if it looks like a formula, a link or markup."""
    if not isinstance(value, str):
        sheet.write_number(row, column, value, style)
    elif value.startswith("<r>") and value.endswith("</r>"):
        # XlsxWriter would take this for XML of its own and leave it unescaped.
        sheet.write_rich_string(row, column, value[:1], value[1:2], value[2:], *filter(None, [style]))
    elif value:
        sheet.write_string(row, column, value, style)
    else:
        sheet.write_blank(row, column, None, style)


def print_landscape(sheet: Any, pages_across: int = 1) -> None:
    sheet.set_landscape()
    sheet.set_paper(_A4)
    sheet.fit_to_pages(pages_across, 0)
