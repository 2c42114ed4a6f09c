"""Carrying out the items of one step."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import lru_cache
from typing import Any, Generic, TypeVar

from stepmark.compile.model import Question
from stepmark.compile.program import Compute, Item, Line, Readings, Shown
from stepmark.load.tables import DataTable
from stepmark.maths.evaluate import Calculator, Undefined
from stepmark.maths.functions import row_of
from stepmark.maths.tree import Expr, Value, walk
from stepmark.solve import exact_values
from stepmark.solve.variant import Remark
from stepmark.solve.working_values import WorkingValues
from stepmark.values.kinds import AnyValue
from stepmark.values.quantity import Quantity, Target

Decided = TypeVar("Decided")


class RoundedAway(Undefined):
    """What holds for the exact values breaks down on those of this working."""


class Action(Item):
    """An item whose working depends on how the numbers fall."""

    def work(self, worker: Worker) -> None:
        """Find its results and show its lines. This is done once for each habit of rounding."""
        raise NotImplementedError


class Deciding(Action, Generic[Decided]):
    """An action with something to decide once, on the exact values, such as which root is true."""

    def decide(self, question: Question, values: Mapping[str, Any]) -> Decided:
        """The decision for these values. Raises `NoRoot` or `BadInput` if they allow none."""
        raise NotImplementedError

    def borrow(self, usual: Decided) -> Decided | None:
        """The key's decision, for a student whose slip allows none, if it can be followed."""
        return None


@lru_cache(maxsize=4096)
def _may_jump(expr: Expr) -> bool:
    return any((function := row_of(node)) and (function.jumps or function.by_cases) for node in walk(expr))


@dataclass
class Worker:
    """Works the items of one step, and gathers what they find and show.

    `skip` moves a size on by that many. `choices` records each discrete choice, to compare workings.
    `roundings` has each number that was rounded to a size or a precision, and what it became.
    `decide` gives the decision of an item, given the choices that the step has made so far.
    """

    known: WorkingValues
    decide: Callable[[Deciding[Any], list[object]], Any]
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
                self.known.compute(item)
                self._note_jumps(item)
                if self.keeps_exact and not self.known.exact:
                    exact_values.work_exact(item, self.known)
                self.note(item.target.quantity)
            elif isinstance(item, Shown):
                if self.known.habit.printed:
                    self.shown.append(exact_values.relined(item, self.known) if self.keeps_exact else item)
            else:
                assert isinstance(item, Action)
                item.work(self)

    def add_decimal(self) -> None:
        """End the step's last line in a decimal, if one is asked for and the result is a constant formula."""
        last = self.shown[-1] if self.shown else None
        if isinstance(last, Line) and self.found:
            decimal = exact_values.decimal_beside(self.found[-1], self.known)
            if decimal is not None:
                self.shown[-1] = replace(last, parts=(*last.parts, Value(decimal)))

    def _note_jumps(self, item: Compute) -> None:
        """Count each floor and case of the formula among the choices. An exact result was not worked in floats."""
        if _may_jump(item.expr):
            calculator = Calculator(self.known.values, self.known.habit.pi)
            calculator.value(item.expr)
            self.choices += calculator.jumps

    def decision(self, item: Deciding[Decided]) -> Decided:
        """What the item decided on the exact values."""
        decided: Decided = self.decide(item, self.choices)
        return decided

    def define(self, target: Target, number: float) -> None:
        """Keep a result that is rounded as the working rounds."""
        self.known.define(target, number)
        if self.keeps_exact:
            exact_values.keep(target, None, self.known)
        self.note(target.quantity)

    def enter(self, quantity: Quantity, value: AnyValue) -> None:
        """Keep a result that is exact as it stands, such as a size or a verdict."""
        self.known.enter(quantity, value)
        self.note(quantity)

    def note(self, quantity: Quantity) -> None:
        """Count a value just kept among the step's results. A student's own value then takes its place."""
        if self.known.changes:
            self.known.apply_change(quantity.name)
        if quantity.name[0] != "~":
            self.found.append(quantity)

    def state_size(self, lead: str, *quantities: Quantity) -> None:
        """Show a size that has been chosen. `lead` says how the first one tried was come by."""
        self.shown.append(Readings("Try the next size," if self.skip else lead, quantities))
