"""Fitting a class's answers onto few pages: a register, with students down the page and questions across it."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import zip_longest
from typing import Literal, TypeVar

from stepmark.maths.printer import plain
from stepmark.text.blocks import Formula

T = TypeVar("T")
Cell = str | Formula
Block = Sequence[tuple[Cell, ...]]
# Each student's number and paper code.
Students = tuple[tuple[str, str], ...]

# Widths are in digits of the sheet's type. A table that comes out a little wider than the page is shrunk to it.
_PAGE, _PADDING, _GAP, _BOLD = 140, 1.3, 1.4, 1.11
_TALLEST, _SHORTEST = 72, 10
_LEAST_WORKING, _MOST_WORKING = 3, 6
_MOST_OPTIONS = 35


@dataclass(frozen=True, eq=False)
class Column:
    """One column of the sheet. Of a question's `working` columns, those of least `worth` are left out first."""

    role: Literal["label", "working", "answer", "range", "option"]
    head: Cell
    cells: Sequence[Cell]
    unit: str = ""
    worth: float = 0

    @cached_property
    def width(self) -> float:
        widest = max(map(_width, set(self.cells))) * (_BOLD if self.role in ("answer", "option") else 1)
        return _PADDING + max(_width(self.head), _width(self.unit), widest)


@dataclass(frozen=True)
class Panel:
    """One question's columns. It has several `numbers` if a shuffle moved it."""

    numbers: tuple[str, ...]
    id: str
    students: Students
    columns: tuple[Column, ...]

    @property
    def title(self) -> str:
        return self.id if self.numbers[1:] else f"Q.\xa0{self.numbers[0]}"

    @property
    def place(self) -> str:
        return numbers_text(self.numbers)

    def kept(self, working: int) -> Panel:
        """The panel with at most so many columns of working. Of equal worth, the one nearer to the answer stays."""
        ranked = sorted(
            (column for column in self.columns if column.role == "working"), key=lambda column: column.worth
        )
        left_out = ranked[:-working]
        return replace(self, columns=tuple(column for column in self.columns if column not in left_out))

    @property
    def width(self) -> float:
        return max(sum(column.width for column in self.columns), _PADDING + _BOLD * _width(self.title))


@dataclass(frozen=True)
class AnswerTable:
    """One table of the sheet. Each of `bands` is blocks of rows side by side. One of options has no `panels`."""

    panels: tuple[Panel, ...]
    columns: tuple[Column, ...]
    bands: Sequence[Sequence[Block]]


def numbers_text(numbers: Sequence[str]) -> str:
    """Where a question stands on the papers."""
    return ", ".join(numbers) if len(numbers) < 4 else f"{numbers[0]} to {numbers[-1]}"


def option_tables(students: Students, options: Sequence[Column]) -> Iterator[AnswerTable]:
    for part in _runs(options, math.ceil(len(options) / _MOST_OPTIONS)):
        columns = (*_labels(students), *part)
        yield AnswerTable((), columns, _bands(columns, sum(column.width for column in columns)))


def answer_tables(panels: Sequence[Panel]) -> Iterator[AnswerTable]:
    """Pack the questions into tables. Each joins the first that lists the same students and has room for it."""
    tables: list[list[Panel]] = []
    labels = {students: _labels(students) for students in {panel.students for panel in panels}}

    def margin(panel: Panel) -> float:
        return sum(column.width for column in labels[panel.students])

    def width(table: Sequence[Panel], working: int) -> float:
        return margin(table[0]) + sum(panel.kept(working).width for panel in table)

    for panel in (part for whole in panels for part in _parts(whole, _PAGE - margin(whole))):
        alike = (table for table in tables if table[0].students == panel.students)
        if table := next((other for other in alike if width([*other, panel], _LEAST_WORKING) <= _PAGE), None):
            table.append(panel)
        else:
            tables.append([panel])
    for table in tables:
        working = next((count for count in range(_MOST_WORKING, 1, -1) if width(table, count) <= _PAGE), 1)
        kept = tuple(panel.kept(working) for panel in table)
        columns = (*labels[table[0].students], *(column for panel in kept for column in panel.columns))
        yield AnswerTable(kept, columns, _bands(columns, width(table, working)))


def _parts(panel: Panel, room: float) -> Iterator[Panel]:
    """Split a panel that is wider than the page. A range stays with its answer."""
    if panel.kept(2).width <= room:
        yield panel
        return
    labels = [column for column in panel.columns if column.role == "label"]
    columns, part = panel.kept(_MOST_WORKING).columns[len(labels) :], list(labels)
    for column, following in zip_longest(columns, columns[1:]):
        needed = column.width + (following.width if following and following.role == "range" else 0)
        if column.role != "range" and part != labels and sum(kept.width for kept in part) + needed > room:
            yield replace(panel, columns=tuple(part))
            part = list(labels)
        part.append(column)
    yield replace(panel, columns=tuple(part))


def _labels(students: Students) -> tuple[Column, Column]:
    numbers, codes = zip(*students, strict=True)
    return Column("label", "No.", numbers), Column("label", "Code", codes)


def _width(cell: Cell) -> float:
    text = cell if isinstance(cell, str) else plain(cell.expr).replace("_", "")
    return sum(0.6 if sign in ".,/ \xa0" else 1.45 if sign.isupper() or sign in "−×m" else 1 for sign in text)


def _runs(items: Sequence[T], count: int) -> list[Sequence[T]]:
    """Cut the items into runs of one length, the last perhaps shorter."""
    size = math.ceil(len(items) / count) if items else 1
    return [items[start : start + size] for start in range(0, len(items), size)]


def _bands(columns: Sequence[Column], width: float) -> list[Sequence[Block]]:
    rows = tuple(zip(*(column.cells for column in columns), strict=True))
    across = max(1, min(int((_PAGE + _GAP) / (width + _GAP)), len(rows) // _SHORTEST))
    # A formula may be a fraction, and then it takes three lines.
    tallest = _TALLEST // 3 if any(isinstance(cell, Formula) for row in rows for cell in row) else _TALLEST
    blocks = _runs(rows, across * math.ceil(len(rows) / (across * tallest)))
    return [blocks[start : start + across] for start in range(0, len(blocks), across)]
