"""Working the cells and totals of a working table, and printing it."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from decimal import ROUND_HALF_UP, Decimal
from functools import partial, reduce
from typing import ClassVar

from stepmark.compile.program import Compute, Line, Page, Readings, Role, Shown
from stepmark.maths.evaluate import Undefined
from stepmark.maths.exact_number import ExactNumber
from stepmark.maths.functions.applied import APPLIED
from stepmark.maths.numbers import decimals, exact, figures_of, in_full, with_decimals
from stepmark.maths.tree import Expr, Name, Op, calls, rebuilt
from stepmark.maths.units import convert
from stepmark.solve.exact_values import mark_rounded
from stepmark.solve.worker import Action, Worker
from stepmark.solve.working_values import WorkingValues
from stepmark.steps.applying import Applied
from stepmark.text.bands import in_bands
from stepmark.text.blocks import Block, Formula, Inlines, Styled, Table, Text
from stepmark.text.cells import column_cells, with_unit
from stepmark.text.prose import Prose
from stepmark.values.kinds import kind_of
from stepmark.values.quantity import Quantity, Target

# A cell that ends within so many figures keeps them all, as it does in a table worked by hand: 3593.75, not 3594.
_FIGURES_KEPT, _DECIMALS_KEPT = 7, 4
_MOST_FIGURES = 11
_WRITTEN_IN_FULL = range(-6, 9)


def _as_cell(number: Decimal) -> Decimal:
    return in_full(number) if number.adjusted() in _WRITTEN_IN_FULL else number


@dataclass(frozen=True)
class Cell(Action):
    """Works out one cell, to `decimals` if they are stated. `functions` has what each f(x) in its formula takes."""

    compute: Compute
    decimals: int | None = None
    functions: tuple[tuple[tuple[Expr, ...], Applied], ...] = ()
    is_total: bool = False

    def uses(self) -> set[str]:
        return self.compute.uses()

    def finds(self) -> set[str]:
        return self.compute.finds()

    def exact_inputs(self) -> set[str]:
        return self.uses()

    def work(self, worker: Worker) -> None:
        known, compute = worker.known, self.compute
        if self.functions:
            compute = replace(compute, expr=self._written_out(compute.expr, known))
        known.compute(compute)
        quantity = compute.target.quantity
        number = self._in_own_unit(compute, known)
        may_be_long = self.is_total or decimals(number.normalize()) <= _DECIMALS_KEPT
        if self.decimals is not None:
            if number.adjusted() + self.decimals > _MOST_FIGURES:
                raise Undefined(f"gives a number too large to be right to {self.decimals} decimals")
            known.enter(quantity, in_full(number.quantize(Decimal(1).scaleb(-self.decimals), ROUND_HALF_UP) + 0))
            mark_rounded(quantity.name, known)
        elif figures_of(number) <= (_MOST_FIGURES if may_be_long else _FIGURES_KEPT):
            self._keep_in_full(quantity, number, known)
        worker.note(quantity)

    def _keep_in_full(self, quantity: Quantity, number: Decimal, known: WorkingValues) -> None:
        if isinstance(known.in_full(quantity.name), ExactNumber):
            return
        held = known.printed.get(quantity.name)
        # What is right already keeps the last zeros of its data.
        known.enter(
            quantity, _as_cell(held if isinstance(held, Decimal) and held == number else with_decimals(number, 0))
        )

    def _in_own_unit(self, compute: Compute, known: WorkingValues) -> Decimal:
        target, number = compute.target, known.calculator.number(compute.expr)
        number = math.degrees(number) if target.in_degrees else number
        return exact(convert(number, target.native, target.quantity.unit))

    def _written_out(self, expr: Expr, known: WorkingValues) -> Expr:
        expr = rebuilt(expr, lambda child: self._written_out(child, known))
        if not calls(expr, APPLIED):
            return expr
        applied = dict(self.functions)[expr.arguments[:2]]
        return _with_formulas(applied.body(known), dict(zip(applied.variables, expr.arguments[2:], strict=True)))


def _with_formulas(expr: Expr, formulas: Mapping[str, Expr]) -> Expr:
    if isinstance(expr, Name):
        return formulas[expr.id]
    return rebuilt(expr, lambda child: _with_formulas(child, formulas))


@dataclass(frozen=True)
class Column:
    """A printed column: one list, or the two ends of classes. Its heading is its `words` and then its `formula`."""

    lists: tuple[Quantity, ...]
    words: Prose | None = None
    formula: Expr | None = None
    total: Quantity | None = None
    sum_of: Expr | None = None


@dataclass(frozen=True)
class WorkingTable(Shown):
    role: ClassVar[Role] = "table"

    columns: tuple[Column, ...]
    labels: tuple[Prose, ...] = ()
    labels_head: Prose | None = None

    def uses(self) -> set[str]:
        return {item for column in self.columns for values in column.lists for item in values.items}

    def lines(self) -> Iterable[Line]:
        return (Line((total.symbol,), Target(total, total.unit)) for total in self._totals())

    def _totals(self) -> list[Quantity]:
        return [column.total for column in self.columns if column.total]

    def blocks(self, page: Page) -> Iterator[Block]:
        printed = page.printed
        columns = [
            [self._head(column, page), *column_cells(column.lists, printed), self._total(column, page)]
            for column in self.columns
        ]
        if self.labels:
            head = self.labels_head.inlines(printed) if self.labels_head else ()
            columns.insert(0, [head, *(label.inlines(printed) for label in self.labels), ()])
        columns[0][-1] = columns[0][-1] or (Styled("strong", (Text("Total"),)),)
        head_row, *rows = zip(*columns, strict=True)
        yield from in_bands(Table(head_row, tuple(rows if self._totals() else rows[:-1])))
        converted = [total for total in self._totals() if any(key.startswith(f"{total.name}@") for key in printed)]
        if converted:
            yield from Readings("So", tuple(converted)).blocks(page)

    def _head(self, column: Column, page: Page) -> Inlines:
        words = column.words.inlines(page.printed) if column.words else ()
        formula = (Formula(column.formula),) if column.formula else ()
        return with_unit((*words, Text(" "), *formula) if words and formula else words or formula, column.lists[0])

    def _total(self, column: Column, page: Page) -> Inlines:
        if not column.total or not column.sum_of:
            return ()
        value = page.printed[column.total.name]
        named = () if column.total.shown == column.sum_of else (column.total.symbol,)
        return (Formula(reduce(partial(Op, "="), (*named, column.sum_of, kind_of(value).shown(value)))),)
