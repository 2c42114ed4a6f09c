"""The bank as a workbook. `stepmark import` takes back its sheet of fixed questions."""

from __future__ import annotations

import io
from collections.abc import Iterator, Sequence
from typing import Any

from stepmark.exporters.book import edition_of
from stepmark.exporters.bundle import Bundle, Loss, Written
from stepmark.exporters.sheet_rows import Cells, figure_losses, fixed_row, index_row, value_rows, variant_rows
from stepmark.spreadsheets.writer import HEADING_STYLE, new_workbook, print_landscape, write_value

_CELL_CHARACTERS = 32_767
_ROWS = 1_048_575
_LINE_POINTS, _TALLEST_ROW = 15, 409
_WIDTHS = {"ID": 30, "Group": 28, "Subject": 20, "Topic": 20, "Level": 12, "Type": 11, "Family": 18, "Figure": 24}
_WIDTHS |= {"Text": 90, "Question": 60, "Problem": 60, "Answer": 80, "Answers": 42, "Solution": 80, "Note": 36}
# Columns that stand even when they are empty, since the importer needs them.
_ALWAYS = ("Marks", "Question")


def write(bundle: Bundle) -> Written:
    answers = bundle.with_answers
    varied = [entry for entry in bundle.entries if entry.question.givens or entry.variants[0].answers]
    sheets = {
        "Bank": [index_row(entry) for entry in bundle.entries],
        "Questions": [fixed_row(entry, answers) for entry in bundle.entries if entry not in varied],
        "Variants": [row for entry in varied for row in variant_rows(entry, answers)],
        "Values": [row for entry in varied for row in value_rows(entry, answers)],
    }
    losses = [loss for entry in bundle.entries for loss in figure_losses(entry, answers)]
    file = io.BytesIO()
    with new_workbook(file, title=bundle.title, comments=f"Edition {edition_of(bundle)}") as workbook:
        for name, rows in sheets.items():
            if rows:
                losses += _sheet(workbook, name, rows)
    return Written(file.getvalue(), tuple(losses))


def _sheet(workbook: Any, name: str, rows: Sequence[Cells]) -> Iterator[Loss]:
    sheet = workbook.add_worksheet(name)
    headings = [heading for heading in rows[0] if heading in _ALWAYS or any(row[heading] != "" for row in rows)]
    head = workbook.add_format(HEADING_STYLE)
    style = {"align": "left", "valign": "top", "text_wrap": True}
    # With the prefix, a text such as "=0 at rest" stays text when someone edits its cell.
    plain, quoted = workbook.add_format(style), workbook.add_format(style | {"quote_prefix": True})
    for column, heading in enumerate(headings):
        sheet.set_column(column, column, _width(heading))
        sheet.write_string(0, column, heading, head)
    for number, row in enumerate(rows[:_ROWS], 1):
        sheet.set_row(number, _height(row))
        for column, heading in enumerate(headings):
            value = row[heading]
            if isinstance(value, str) and len(value) > _CELL_CHARACTERS:
                value = value[:_CELL_CHARACTERS]
                cause = f"the end of its {heading} cell: Excel holds {_CELL_CHARACTERS:,} characters in one"
                yield Loss(str(row["ID"]), cause)
            if value != "":
                like_formula = isinstance(value, str) and value.startswith(("=", "+", "-", "@"))
                write_value(sheet, number, column, value, quoted if like_formula else plain)
    yield from (Loss(str(row["ID"]), f"rows of the {name} sheet, which is full") for row in rows[_ROWS:])
    sheet.freeze_panes(1, 1)
    sheet.autofilter(0, 0, min(len(rows), _ROWS), len(headings) - 1)
    print_landscape(sheet)
    sheet.repeat_rows(0)


def _width(heading: str) -> int:
    return _WIDTHS.get(heading, 24 if heading.startswith("Option") else 12)


def _height(row: Cells) -> int:
    """The height of a row's wrapped text, to which LibreOffice does not fit it on opening."""
    lines = (sum(1 + len(line) // _width(heading) for line in str(row[heading]).split("\n")) for heading in row)
    return min(_TALLEST_ROW, _LINE_POINTS * max(lines))
