"""What is written to a workbook reads back as it was."""

import io

import pytest

from stepmark.spreadsheets.reader import workbook_sheets
from stepmark.spreadsheets.writer import new_workbook, write_value


@pytest.mark.parametrize("style", [None, {"bold": True}])
def test_text_stays_text_and_a_number_a_number(style):
    values = ["=1+1", "{=A1}", "<r>x & y</r>", "<r></r>", "", "007", "mailto:x", 2.5]
    file = io.BytesIO()
    with new_workbook(file) as book:
        sheet = book.add_worksheet()
        for column, value in enumerate(values):
            write_value(sheet, 0, column, value, style and book.add_format(style))
    (read,) = workbook_sheets(file.getvalue(), "book.xlsx")
    assert [cell.value for cell in read.rows[0].cells] == values
