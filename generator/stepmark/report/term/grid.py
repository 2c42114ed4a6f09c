"""Writing the cells of a term's workbook. A student has the same row on every sheet."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import Any

from stepmark.report.term.board_columns import column_letters
from stepmark.report.term.rules import RULES
from stepmark.spreadsheets.writer import HEADING_STYLE, print_landscape, write_value

HEADING_ROW = 5
FIRST_ROW = HEADING_ROW + 1
# The letters of a name that fit on a line of its column. LibreOffice does not make a row taller by itself.
_NAME_LINE = 33
Value = str | float | Fraction | None
_CELL = {"border": 1, "border_color": "#A0A0A0", "valign": "vcenter"}
_NUMBER = {**_CELL, "align": "center"}
_TYPED = {"bg_color": "#FFF9E5"}
_STYLES: dict[str, dict[str, Any]] = {
    "plain": {},
    "title": {"bold": True, "font_size": 14},
    "bold": {"bold": True},
    "quiet": {"font_color": "#555555", "font_size": 9},
    "wrapped": {"text_wrap": True, "valign": "top"},
    "heading": {**HEADING_STYLE, **_NUMBER, "text_wrap": True},
    "text": {**_CELL, "num_format": "@", "text_wrap": True},
    "number": _NUMBER,
    "result": {**_NUMBER, "bold": True},
    "decimals": {**_NUMBER, "num_format": "0.00"},
    "level": {**_NUMBER, "num_format": "0.00", "bold": True},
    "typed": {**_NUMBER, **_TYPED},
    "typed text": {**_CELL, **_TYPED, "num_format": "@", "align": "left"},
    "typed setting": {**_CELL, **_TYPED, "align": "left"},
}


def styles_of(book: Any) -> dict[str, Any]:
    return {name: book.add_format(style) for name, style in _STYLES.items()}


def ref(row: int, column: int) -> str:
    return f"{column_letters(column)}{row + 1}"


def span(row: int, first: int, last: int) -> str:
    return f"{ref(row, first)}:{ref(row, last)}"


def setting_is(key: str, choice: str) -> str:
    """A formula's test of a setting, whose cell is named for its key and holds the words of the choice."""
    words = next(rule.choices[choice] for rule in RULES if rule.key == key)
    return f'{key}="{words}"'


class Grid:
    """A worksheet. Each formula is written with its value, which a viewer shows if it does not calculate."""

    def __init__(self, book: Any, styles: dict[str, Any], name: str) -> None:
        self.sheet, self.name, self._styles = book.add_worksheet(name), name, styles
        print_landscape(self.sheet)
        self.sheet.hide_gridlines(2)
        self.sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})

    def put(self, row: int, column: int, value: Value, style: str = "plain") -> None:
        write_value(self.sheet, row, column, _plain(value), self._styles[style])

    def formula(self, row: int, column: int, formula: str, value: Value, style: str = "number") -> None:
        self.sheet.write_formula(row, column, f"={formula}", self._styles[style], _plain(value))

    def headings(self, row: int, columns: Iterable[tuple[str, float]], height: float = 32) -> None:
        """Head the columns, and give them their widths."""
        self.sheet.set_row(row, height)
        for column, (heading, width) in enumerate(columns):
            self.put(row, column, heading, "heading")
            self.sheet.set_column(column, column, width)

    def list_students(self, title: str, about: str, students: Sequence[tuple[str, str]]) -> None:
        """Start a sheet that has a number and a name in each row."""
        self.put(0, 0, title, "title")
        self.put(1, 0, about, "quiet")
        for row, (number, name) in enumerate(students, FIRST_ROW):
            self.put(row, 0, number, "text")
            self.put(row, 1, name, "text")
            self.sheet.set_row(row, 15 * (1 + len(name) // _NAME_LINE))
        self.sheet.freeze_panes(FIRST_ROW, 2)
        self.sheet.repeat_rows(HEADING_ROW)

    def allow(self, cells: tuple[int, int, int, int], rule: dict[str, Any], message: str) -> None:
        """Refuse what is typed into these cells, from top left to bottom right, unless it meets the rule."""
        self.sheet.data_validation(*cells, {**rule, "error_message": message})

    def allow_between(self, cells: tuple[int, int, int, int], low: float, high: float) -> None:
        rule = {"validate": "decimal", "criteria": "between", "minimum": low, "maximum": high}
        self.allow(cells, rule, f"Type a number from {low:g} to {high:g}.")

    def allow_marks(self, column: int, count: int, most: str) -> None:
        """Let a column of students take only AB, or a mark up to `most`, which is a formula."""
        cell = ref(FIRST_ROW, column)
        rule = {"validate": "custom", "value": f'=IF(ISNUMBER({cell}),AND({cell}>=0,{cell}<={most}),{cell}="AB")'}
        self.allow((FIRST_ROW, column, FIRST_ROW + count - 1, column), rule, "Type a mark up to the full marks, or AB.")

    def at(self, row: int, column: int) -> str:
        """A cell, as another sheet refers to it."""
        return f"'{self.name}'!${column_letters(column)}${row + 1}"

    def down(self, column: int, count: int) -> str:
        """The students' cells in a column, as another sheet refers to them."""
        return f"{self.at(FIRST_ROW, column)}:${column_letters(column)}${FIRST_ROW + count}"


def _plain(value: Value) -> str | float:
    return "" if value is None else float(value) if isinstance(value, Fraction) else value
