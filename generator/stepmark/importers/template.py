"""The spreadsheet to type questions into."""

from __future__ import annotations

import codecs
import csv
import io
from pathlib import Path

from stepmark.core.errors import Place, error
from stepmark.core.resources import TEMPLATES
from stepmark.files.reading import read_text, shown_path
from stepmark.spreadsheets.writer import HEADING_STYLE, new_workbook, write_value

_ROWS = 2000


def _rows(name: str) -> list[list[str]]:
    return list(csv.reader(io.StringIO(read_text(TEMPLATES / "import" / name))))


def template_bytes(path: Path) -> bytes:
    if path.suffix.lower() == ".xlsx":
        return _workbook()
    if path.suffix.lower() != ".csv":
        raise error(Place(shown_path(path)), "the template's name should end in .xlsx or .csv")
    text = io.StringIO()
    csv.writer(text).writerows(_rows("questions.csv"))
    # Without the mark, Excel takes the file for Windows-1252.
    return codecs.BOM_UTF8 + text.getvalue().encode()


def _workbook() -> bytes:
    file = io.BytesIO()
    with new_workbook(file) as workbook:
        sheet = workbook.add_worksheet("Questions")
        # In cells formatted as text, 1/2 does not become a date, nor "-x" a formula.
        as_text = workbook.add_format({"num_format": "@", "text_wrap": True, "valign": "top"})
        heading = workbook.add_format(HEADING_STYLE)
        for column, (_, width, choices, advice) in enumerate(_rows("headings.csv")[1:]):
            sheet.set_column(column, column, int(width), as_text)
            if advice:
                sheet.data_validation(0, column, 0, column, {"validate": "any", "input_message": advice})
            if choices:
                sheet.data_validation(1, column, _ROWS, column, {"validate": "list", "source": choices.split()})
        for top, row in enumerate(_rows("questions.csv")):
            for column, text in enumerate(row):
                write_value(sheet, top, column, text, as_text if top else heading)
        sheet.freeze_panes(1, 0)
    return file.getvalue()
