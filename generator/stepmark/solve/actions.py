"""Carrying out the items of one step."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from decimal import Decimal

from stepmark.compile.program import (
    Adopt,
    Check,
    Compute,
    Fork,
    Item,
    Line,
    LookUp,
    Measure,
    Readings,
    Shown,
    Solve,
)
from stepmark.compile.quantity import Quantity, Target
from stepmark.load.tables import DataTable
from stepmark.maths.evaluate import Undefined
from stepmark.maths.fill import filled
from stepmark.maths.numbers import exact, quantity_text
from stepmark.maths.tree import Expr, Op, Value
from stepmark.solve import exact_values
from stepmark.solve.algebra_step import work_algebra
from stepmark.solve.following import follow
from stepmark.solve.roots import Decision
from stepmark.solve.sizes import adopt, is_precision
from stepmark.solve.variant import Remark
from stepmark.solve.working_values import Ledger
from stepmark.text.blocks import Formula, Styled, Text

_OPPOSITE = {"<=": ">", "<": ">=", ">=": "<", ">": "<="}
_CLOSE_CALL = 0.005


@dataclass
class Worker:
    """`skip` moves a size on by that many. `choices` records each discrete choice, to compare workings.

    `roundings` has each number that was rounded to a size or a precision, and what it became.
    `decide` says which route solves a step's equations, given the choices that the step has made so far.
    """

    ledger: Ledger
    decide: Callable[[Solve, list[object]], Decision]
    skip: int = 0
    keeps_exact: bool = False
    shown: list[Shown | Remark] = field(default_factory=list)
    found: list[Quantity] = field(default_factory=list)
    choices: list[object] = field(default_factory=list)
    roundings: list[tuple[Decimal, Decimal]] = field(default_factory=list)
    rows: list[tuple[DataTable, int]] = field(default_factory=list)
    failed: bool = False
    close_call: bool = False

    def do(self, items: tuple[Item, ...]) -> None:
        for item in items:
            if isinstance(item, Compute):
                self.ledger.compute(item)
                if self.keeps_exact:
                    exact_values.work_exact(item, self.ledger)
                self._note(item.target.quantity)
            elif isinstance(item, Shown):
                self._show(item)
            elif isinstance(item, Solve):
                follow(self.decide(item, self.choices), self)
            elif isinstance(item, Fork):
                self._fork(item)
            elif isinstance(item, Adopt):
                self._adopt(item)
            elif isinstance(item, LookUp):
                self._look_up(item)
            elif isinstance(item, Check):
                self._check(item)
            elif isinstance(item, Measure):
                self._measure(item)
            else:
                self.shown += work_algebra(item, self.ledger, keeps_exact=self.keeps_exact)
                self._note(item.target.quantity)

    def scratch(self) -> Worker:
        """A worker on the same ledger, whose lines and results go nowhere."""
        return Worker(self.ledger, self.decide, keeps_exact=self.keeps_exact)

    def _show(self, item: Shown) -> None:
        if not self.ledger.habit.printed:
            return
        self.shown.append(
            exact_values.relined(item, self.ledger) if self.keeps_exact and isinstance(item, Line) else item
        )

    def _measure(self, item: Measure) -> None:
        with self.ledger.unrounded():
            Worker(self.ledger, self.decide).do(item.items)
        for target in item.targets:
            self.define(target, self.ledger.values[target.quantity.name])
        self.shown.append(Readings("By measurement,", tuple(target.quantity for target in item.targets)))

    def define(self, target: Target, number: float) -> None:
        self.ledger.define(target, number)
        if self.keeps_exact:
            exact_values.keep(target, None, self.ledger)
        self._note(target.quantity)

    def _enter(self, quantity: Quantity, value: Decimal | str | Expr) -> None:
        self.ledger.enter(quantity, value)
        self._note(quantity)

    def _note(self, quantity: Quantity) -> None:
        if self.ledger.changes:
            self.ledger.apply_change(quantity.name)
        if quantity.name[0] != "~":
            self.found.append(quantity)

    def _fork(self, item: Fork) -> None:
        for index, (condition, items) in enumerate(item.branches):
            if self.ledger.calculator.value(condition):
                self.choices.append(index)
                return self.do(items)
        raise Undefined("has no direction, because both components are zero")

    def _adopt(self, item: Adopt) -> None:
        quantity, sizes = item.quantity, item.sizes
        source = self.ledger.printed.get(item.source)
        number = source if isinstance(source, Decimal) else exact(self.ledger.values[item.source])
        size = adopt(number, sizes, self.skip)
        self.choices.append(None if is_precision(size, sizes) else size)
        self.roundings.append((number, size))
        self._enter(quantity, size)
        if sizes.table:
            self.rows.append((sizes.table, sizes.listed.index(size)))
        if self.ledger.habit.printed:
            text = quantity_text(number, quantity.unit)
            way = "to the nearest" if sizes.mode == "nearest" else f"{sizes.mode} to the next"
            lead = f"{text} needs no rounding, so" if number == size else f"Rounding {text} {way} {sizes.description},"
            self._state(lead, quantity)

    def _state(self, lead: str, *quantities: Quantity) -> None:
        self.shown.append(Readings("Try the next size," if self.skip else lead, quantities))

    def _look_up(self, item: LookUp) -> None:
        values, table = self.ledger.values, item.table

        def fits(row: tuple[Decimal | str, ...]) -> bool:
            for column, cell in zip(table.columns, row, strict=True):
                values[f"row.{column.name}"] = cell if isinstance(cell, str) else float(cell)
            return bool(self.ledger.calculator.value(item.where))

        index = next((index for index, row in enumerate(table.rows) if fits(row)), len(table.rows)) + self.skip
        if index >= len(table.rows):
            raise Undefined(f"finds no row that fits in the table of {table.title}")
        self.choices.append(index)
        self.rows.append((table, index))
        for quantity, column in item.take:
            self._enter(quantity, table.rows[index][column])
        self._state("From the table,", *(quantity for quantity, _ in item.take))

    def _check(self, item: Check) -> None:
        calculator = self.ledger.calculator
        holds = bool(calculator.value(item.condition))
        assert isinstance(item.condition, Op)
        sides = calculator.number(item.condition.left), calculator.number(item.condition.right)
        self.close_call |= sides[0] != sides[1] and math.isclose(*sides, rel_tol=_CLOSE_CALL)
        self.choices.append(holds)
        self.failed |= not holds
        word = item.verdicts[not holds]
        if item.verdict:
            self._enter(Quantity(item.verdict, kind="word", words=item.verdicts), word)
        if not self.ledger.habit.printed:
            return
        op = item.op if holds else _OPPOSITE[item.op]
        op = op[0] if not math.isclose(*sides, rel_tol=1e-9) else op
        left, right = (filled(value, self.ledger.printed) for _, value in item.sides)
        named = Op(op, item.sides[0][0] or left, item.sides[1][0] or right)
        if isinstance(left, Value) and isinstance(right, Value) and left.unit == right.unit:
            left = Value(left.number)
        verdict = Styled("strong", (Text(word),))
        self.shown.append(Remark((Formula(named), Text(", as "), Formula(Op(op, left, right)), Text(": "), verdict)))
