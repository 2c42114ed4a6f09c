"""The whole class's final answers and main intermediate values, question by question."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import partial, reduce

from stepmark.document.answer_tables import AnswerTable, Cell, Column, Panel, answer_tables, option_tables
from stepmark.document.conventions import other_way_round, stated_conventions
from stepmark.document.question import right_letter
from stepmark.document.working import with_decimal
from stepmark.maths.exact_number import ExactNumber
from stepmark.maths.numbers import is_everyday, number_text
from stepmark.maths.tree import Op
from stepmark.maths.units import NO_UNIT
from stepmark.sampling.papers import Paper
from stepmark.solve.variant import FinalAnswer, Variant
from stepmark.text.blocks import Formula
from stepmark.values.kinds import NUMBERS, AnyValue, kind_of
from stepmark.values.quantity import Quantity


@dataclass
class _Values:
    """One quantity, by row. A student whose working took another case may have none."""

    quantity: Quantity
    worth: float
    cells: dict[int, Cell] = field(default_factory=dict)
    ranges: dict[int, str] = field(default_factory=dict)
    allowance: str = ""


@dataclass
class _Question:
    students: list[tuple[str, str]] = field(default_factory=list)
    numbers: list[str] = field(default_factory=list)
    working: dict[Quantity, _Values] = field(default_factory=dict)
    answers: dict[Quantity, _Values] = field(default_factory=dict)


class AnswerSheet:
    """Gathers each paper's answers. It keeps only what it prints, so that variants need not stay in memory."""

    def __init__(self) -> None:
        self._questions: dict[str, _Question] = {}
        self._students: list[tuple[str, str]] = []
        self._positions: dict[str, int] = {}
        self._options: dict[str, dict[int, str]] = {}

    def add(self, paper: Paper) -> None:
        for position, (slot, variant) in enumerate(paper.questions):
            self._positions[slot.number] = position
            if variant.options:
                self._options.setdefault(slot.number, {})[len(self._students)] = right_letter(variant)
            elif variant.answers:
                question = self._questions.setdefault(variant.question.id, _Question())
                _note(question, variant)
                question.students.append((paper.student.id, paper.code))
                question.numbers.append(slot.number)
        self._students.append((paper.student.id, paper.code))

    @property
    def tables(self) -> dict[int, AnswerTable]:
        """The tables in the order of printing, with the options first."""
        rows = range(len(self._students))
        options = [
            Column("option", number, [self._options[number].get(row, "") for row in rows])
            for number in sorted(self._options, key=self._positions.__getitem__)
        ]
        panels = [self._panel(name, question) for name, question in self._questions.items()]
        panels.sort(key=lambda panel: self._positions[panel.numbers[0]])
        return dict(enumerate((*option_tables(tuple(self._students), options), *answer_tables(panels))))

    def _panel(self, name: str, question: _Question) -> Panel:
        """A question's columns, wherever a shuffle puts it. If its numbers are the same for all, one row does."""
        rows = range(len(question.students))
        numbers = tuple(sorted(set(question.numbers), key=self._positions.__getitem__))
        columns = (
            *([Column("label", "Q.", question.numbers)] if len(numbers) > 1 else []),
            *(_column(values, rows) for values in question.working.values()),
            *(column for values in question.answers.values() for column in _answer_columns(values, rows)),
        )
        if 1 < len(rows) == len(self._students) and all(len(set(column.cells)) == 1 for column in columns):
            return Panel(
                numbers, name, (("All", ""),), tuple(replace(column, cells=column.cells[:1]) for column in columns)
            )
        return Panel(numbers, name, tuple(question.students), columns)


def _note(question: _Question, variant: Variant) -> None:
    """Add a student's row. The last value that a step finds is worth its marks, and those on the way less."""
    row, final = len(question.students), {answer.quantity.name for answer in variant.answers}
    for step in variant.steps:
        found = [result for result in step.found if result.name not in final and result.kind == "number"]
        for quantity in found if step.final and not step.alternative else ():
            main = quantity is step.found[-1]
            if main or (quantity.name[-1] != "]" and step.step.marks):
                worth = float(step.step.marks) / (1 if main else 3)
                values = question.working.setdefault(quantity, _Values(quantity, worth))
                values.cells[row] = _cell(quantity, step.printed[quantity.name])
    for answer in variant.answers:
        values = question.answers.setdefault(answer.quantity, _Values(answer.quantity, 0))
        values.cells[row] = _cell(answer.quantity, answer.value)
        if answer.accept and answer.accept[0] != answer.accept[1]:
            values.ranges[row] = _range_text(*answer.accept)
            values.allowance = values.allowance or _allowance(variant, answer)


def _range_text(low: Decimal, high: Decimal) -> str:
    # Beside a minus sign or a power of ten, a dash would read as a subtraction.
    between = "–" if low >= 0 and is_everyday(low) else " to "
    return f"{number_text(low)}{between}{number_text(high)}"


def _allowance(variant: Variant, answer: FinalAnswer) -> str:
    """What else is right besides the range, in few enough words for the head of a column."""
    if answer.safe_side:
        return f"or rounded {answer.safe_side}"
    if other_way_round(answer):
        return "or ± 360"
    conventions = (own for own in stated_conventions(variant) if own.step)
    return "either sign" if any(answer.quantity.name in own.names for own in conventions) else ""


def _cell(quantity: Quantity, value: AnyValue) -> Cell:
    kind = kind_of(value)
    if isinstance(value, ExactNumber):
        return Formula(reduce(partial(Op, "="), with_decimal(value, quantity.unit if value.angle else NO_UNIT)))
    return kind.text(value) if kind.in_words or kind is NUMBERS else Formula(kind.final(value, quantity))


def _column(values: _Values, rows: range) -> Column:
    quantity = values.quantity
    head = quantity.name.replace("_", " ") if quantity.kind == "word" else Formula(quantity.symbol)
    unit = "deg" if quantity.unit.text == "deg" else str(quantity.unit)
    return Column("working", head, [values.cells.get(row, "") for row in rows], unit, values.worth)


def _answer_columns(values: _Values, rows: range) -> Iterator[Column]:
    yield replace(_column(values, rows), role="answer")
    if values.ranges:
        yield Column("range", "Accept", [values.ranges.get(row, "exact") for row in rows], values.allowance)
