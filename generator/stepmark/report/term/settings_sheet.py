"""The sheet of settings in the term's workbook, whose cells the formulas use by name."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from stepmark.report.settings import BOARD_HEADS, HEADS
from stepmark.report.term.grid import Grid
from stepmark.report.term.rules import HEAD_NAMES, HEADING, RULES, Rule

MOST_LEVELS = 5
_ABOUT = (
    "Change a yellow cell, here or on another sheet, and the whole workbook follows. Stepmark does not read it back."
)


class SettingsSheet:
    """`cells` has, by its field, the cell of each setting that is given for a head or an outcome."""

    def __init__(self, book: Any, grid: Grid, settings: Mapping[str, str]) -> None:
        self._book, self._grid, self._settings, self._row = book, grid, settings, 3
        self.cells: dict[str, str] = {}
        grid.put(0, 0, "Settings", "title")
        grid.put(1, 0, _ABOUT, "quiet")
        grid.sheet.set_portrait()
        grid.sheet.set_column(0, 0, 50)
        grid.sheet.set_column(1, 1, 44)
        for key, label in HEADING.items():
            self._name(key, self._line(label, settings[key], "typed text"))
        self._row += 1
        for rule in RULES:
            self._rule(rule)
        self._row += 1
        for head in HEADS:
            self._number(f"pass_percents.{head}", f"{HEAD_NAMES.get(head, head)}: its own pass, %", 100)
        for head in BOARD_HEADS:
            self._number(f"out_of.{head}", f"{HEAD_NAMES.get(head, head)}: full marks", 1000)
        for key, label, most in (("targets", "its own target, %", 100), ("survey", "level by a survey", MOST_LEVELS)):
            self._row += 1
            for field in settings:
                if field.startswith(f"{key}."):
                    self._number(field, f"{field.partition('.')[2]}: {label}", most)

    def _line(self, label: str, value: str | float, style: str = "typed setting") -> int:
        self._grid.put(self._row, 0, label, "text")
        self._grid.put(self._row, 1, value, style)
        self._row += 1
        return self._row - 1

    def _name(self, key: str, row: int) -> None:
        self._book.define_name(key, f"={self._grid.at(row, 1)}")

    def _number(self, field: str, label: str, most: int, text: str | None = None) -> int:
        text = self._settings[field] if text is None else text
        row = self._line(label, float(text) if text else "")
        self._grid.allow_between((row, 1, row, 1), 0, most)
        self.cells[field] = self._grid.at(row, 1)
        return row

    def _rule(self, rule: Rule) -> None:
        if rule.choices:
            row = self._line(rule.label, rule.choices[self._settings[rule.key]])
            choices = {"validate": "list", "source": list(rule.choices.values()), "ignore_blank": False}
            self._grid.allow((row, 1, row, 1), choices, "Choose from the list.")
            self._name(rule.key, row)
        elif rule.key == "levels":
            cuts = (*self._settings["levels"].split(", "), *[""] * MOST_LEVELS)[:MOST_LEVELS]
            for level, cut in enumerate(cuts, 1):
                row = self._number(f"levels.{level}", f"Level {level}, % of students on target", 100, cut)
            self._book.define_name("levels", f"={self.cells['levels.1']}:$B${row + 1}")
        else:
            self._name(rule.key, self._number(rule.key, rule.label, 100))

    def shown(self, rule: Rule) -> str:
        """The formula for a setting's value in words."""
        if rule.key == "levels":
            first, *cuts = (self.cells[f"levels.{level + 1}"] for level in range(MOST_LEVELS))
            return "&".join((first, *(f'IF(ISNUMBER({cut}),", "&{cut},"")' for cut in cuts)))
        return own_or(rule.key, "target") if rule.key == "end_exam_target" else rule.key


def own_or(own: str, usual: str) -> str:
    return f"IF(ISNUMBER({own}),{own},{usual})"
