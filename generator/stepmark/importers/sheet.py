"""A workbook or a CSV file as tables."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import islice

from stepmark.core.errors import Fault, Place, StepmarkError, located
from stepmark.files.archive import unpacked
from stepmark.importers.table import Found, Table, TableCell, TableRow
from stepmark.importers.tables.columns import holds_questions
from stepmark.importers.tables.keys import with_key_sheets
from stepmark.importers.tables.names import heading_count
from stepmark.importers.tex import raised_text
from stepmark.spreadsheets.cells import Row, Sheet
from stepmark.spreadsheets.overlays import Overlay, overlays
from stepmark.spreadsheets.reader import SEPARATORS, XLS_START, csv_rows, workbook_sheets

_FIRST_ROWS = 50
_EMPTY = TableCell()
_UNSEEN_IN_XLS = (
    "superscripts, merged cells and pictures cannot be seen in an .xls file. If it has any, import it as .xlsx"
)
_DRAWING = "a chart or a drawn shape lies on its row, and cannot be brought. Copy it, and paste it back as a picture"


def read_workbook(data: bytes, file: str) -> Found:
    sheets = workbook_sheets(data, file, raised_text)
    if data.startswith(XLS_START):
        return [
            *with_key_sheets(list(_found(sheets, {}, file)), file),
            Fault(Place(file), _UNSEEN_IN_XLS, warning=True),
        ]
    with located(Place(file)):
        return with_key_sheets(list(_found(sheets, overlays(unpacked(data), file), file)), file)


def read_separated(text: str, file: str) -> Found:
    """The table in a text file. One whose questions have no columns beside them has a question on each line."""
    rows = csv_rows(text, separator_of(text) or _usual_separator(text), file, multiline=True)
    return [_table(Sheet(tuple(rows)), Overlay())]


def _first_rows(text: str, separator: str) -> Table:
    rows: list[Row] = []
    with suppress(StepmarkError):
        rows.extend(islice(csv_rows(text, separator, "", multiline=True), _FIRST_ROWS))
    return _table(Sheet(tuple(rows)), Overlay())


def separator_of(text: str) -> str | None:
    """The separator under which the text has headings, or else has questions in rows of one width."""
    tables = {separator: _first_rows(text, separator) for separator in SEPARATORS}
    scores = {separator: max(map(heading_count, table.rows), default=0) for separator, table in tables.items()}
    if any(scores.values()):
        return max(scores, key=scores.__getitem__)
    return next(
        (separator for separator, table in tables.items() if _is_regular(table) and holds_questions(table)), None
    )


def _is_regular(table: Table) -> bool:
    widths = Counter(len(row.cells) for row in table.rows if row.cells)
    return any(width > 1 and count > 1 and count >= 0.8 * widths.total() for width, count in widths.items())


def _usual_separator(text: str) -> str:
    """The separator that gives rows of one width; else a tab, which leaves the commas of a question alone."""
    return next((separator for separator in SEPARATORS if _is_regular(_first_rows(text, separator))), "\t")


def _found(sheets: list[Sheet], over: dict[str, Overlay], file: str) -> Iterator[Table | Fault]:
    for sheet in sheets:
        place, overlay = Place(f"{file} ({sheet.name})" if sheets[1:] else file), over.get(sheet.name, Overlay())
        table = _table(sheet, overlay)
        if not any(cell.is_filled for row in table.rows for cell in row.cells):
            continue
        if not sheet.visible:
            yield Fault(place, "this sheet is not read: it is hidden", warning=True)
            continue
        if any(picture.row < 0 for picture in overlay.pictures):
            yield Fault(place, "a picture is anchored to the page and not to a cell, so it is left out", warning=True)
        yield table


def _table(sheet: Sheet, overlay: Overlay) -> Table:
    rows = [
        [
            TableCell(cell.text, None, cell.problem, cell.remark) if cell.text or cell.problem else _EMPTY
            for cell in row.cells
        ]
        for row in sheet.rows
    ]
    for (top, column), marking in overlay.markings.items():
        if 0 <= top < len(rows) and 0 <= column < len(rows[top]) and rows[top][column].text:
            rows[top][column] = replace(rows[top][column], marking=marking)
    width, problems = max(map(len, rows), default=0), {}
    # A merge may not cover a cell twice, so a sound sheet's merges have no more cells than it has.
    left = len(rows) * width
    for merge in overlay.merges:
        for top in range(max(merge.rows.start, 0), min(merge.rows.stop, len(rows))):
            for column in range(max(merge.columns.start, 0), min(merge.columns.stop, len(rows[top]))):
                if (top, column) != (merge.rows.start, merge.columns.start):
                    rows[top][column] = TableCell(merged="left" if column > merge.columns.start else "above")
            if (left := left - len(merge.columns[:width])) < 0:
                break
    for picture in overlay.pictures:
        if picture.row < 0 or not rows or not width:
            continue
        top = min(picture.row, len(rows) - 1)
        if not picture.data:
            problems[top] = _DRAWING
            continue
        # One that lies beside the table goes into a column of its own.
        column = max(0, min(picture.column, width))
        rows[top] += [_EMPTY] * (column + 1 - len(rows[top]))
        cell = rows[top][column]
        problem = "" if "#VALUE!" in cell.problem else cell.problem
        rows[top][column] = replace(cell, problem=problem, pictures=(*cell.pictures, picture))
    lines = (row.line for row in sheet.rows)
    table = (
        TableRow(line, tuple(cells), problems.get(top, ""))
        for top, (line, cells) in enumerate(zip(lines, rows, strict=True))
    )
    return Table(tuple(table), sheet.name, is_sheet=True)
