"""Carrying out the items of one step."""

from __future__ import annotations

import math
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
    Roots,
    Search,
    Shown,
)
from stepmark.compile.quantity import Quantity, Target
from stepmark.document.blocks import Formula, Styled, Text
from stepmark.errors import listed
from stepmark.load.tables import DataTable
from stepmark.maths.evaluate import Undefined
from stepmark.maths.numbers import exact, number_text, quantity_text, rounded
from stepmark.maths.tree import Expr, Op, Value
from stepmark.maths.units import convert
from stepmark.solve import roots
from stepmark.solve.algebra_step import work_algebra
from stepmark.solve.fill import filled
from stepmark.solve.ledger import Ledger
from stepmark.solve.sizes import adopt
from stepmark.solve.variant import Remark

_OPPOSITE = {"<=": ">", "<": ">=", ">=": "<", ">": "<="}
_CLOSE_CALL = 0.005


@dataclass
class Worker:
    """`skip` moves a size on by that many. `choices` records each discrete choice, to compare workings."""

    ledger: Ledger
    skip: int = 0
    shown: list[Shown | Remark] = field(default_factory=list)
    found: list[Quantity] = field(default_factory=list)
    choices: list[object] = field(default_factory=list)
    rows: list[tuple[DataTable, int]] = field(default_factory=list)
    failed: bool = False
    close_call: bool = False

    def do(self, items: tuple[Item, ...]) -> None:
        for item in items:
            if isinstance(item, Compute):
                self.ledger.compute(item)
                self._note(item.target.quantity)
            elif isinstance(item, Shown):
                self.shown.append(item)
            elif isinstance(item, Roots):
                self._roots(item)
            elif isinstance(item, Search):
                self._search(item)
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
                self.shown += work_algebra(item, self.ledger)
                self._note(item.target.quantity)

    def _measure(self, item: Measure) -> None:
        with self.ledger.unrounded():
            Worker(self.ledger).do(item.items)
        for target in item.targets:
            self._define(target, self.ledger.values[target.quantity.name])
        self.shown.append(Readings("By measurement,", tuple(target.quantity for target in item.targets)))

    def _define(self, target: Target, number: float) -> None:
        self.ledger.define(target, number)
        self._note(target.quantity)

    def _enter(self, quantity: Quantity, value: Decimal | str | Expr) -> None:
        self.ledger.enter(quantity, value)
        self._note(quantity)

    def _note(self, quantity: Quantity) -> None:
        if self.ledger.changes:
            self.ledger.apply_change(quantity.name)
        if quantity.name[0] != "~":
            self.found.append(quantity)

    def _roots(self, item: Roots) -> None:
        def root(compute: Compute) -> float | None:
            try:
                number = self.ledger.calculator.number(compute.expr)
            except Undefined:
                return None
            target = compute.target
            return convert(math.degrees(number) if target.in_degrees else number, target.native, unknown.unit)

        unknown = item.candidates[0][0].target.quantity
        values = [root(compute) for compute, _ in item.candidates]
        index, reason = roots.choose(values, unknown, item.within, item.prefer)
        self.choices.append(index)
        self.do(item.candidates[index])
        others = [value for value in values if value is not None and value != values[index]]
        if others and item.mention_others and reason:
            found = listed(quantity_text(rounded(value, 4), unknown.unit) for value in others)
            self.shown.append(Remark((Text(f"The other root, {found}, is left because {reason}."),)))

    def _search(self, item: Search) -> None:
        unknown, native = item.target.quantity, item.target.native
        calculator = self.ledger.calculator
        noted, calculator.noted = calculator.noted, None

        def gap(x: float) -> float:
            self.ledger.values[unknown.name] = convert(x, unknown.unit, native)
            return calculator.number(item.left) - calculator.number(item.right)

        found = roots.search(gap, *map(float, item.within))
        calculator.noted = noted
        low, high = number_text(item.within[0]), quantity_text(item.within[1], unknown.unit)
        if not found:
            raise Undefined(f"has no root for {unknown.name} between {low} and {high}")
        index = roots.choose(found, unknown, item.within, item.prefer)[0]
        self._define(item.target, convert(found[index], unknown.unit, native))
        self.shown.append(Line((unknown.symbol,), item.target, f"By trial between {low} and {high},"))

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
        self.choices.append(size)
        self._enter(quantity, size)
        if sizes.table:
            self.rows.append((sizes.table, sizes.listed.index(size)))
        way = "to the nearest" if sizes.mode == "nearest" else f"{sizes.mode} to the next"
        lead = f"Rounding {quantity_text(number, quantity.unit)} {way} {sizes.description},"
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
