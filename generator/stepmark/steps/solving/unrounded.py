"""The values of one step in full, each with a bound on its error, for deciding what is a root."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import Any

from stepmark.compile.model import Question
from stepmark.compile.program import Compute
from stepmark.maths.bounds import Bounded, bounded
from stepmark.maths.evaluate import Calculator, Undefined
from stepmark.maths.search import Gap
from stepmark.maths.tree import Expr
from stepmark.maths.units import convert, factor
from stepmark.solve.working_values import UNROUNDED, WorkingValues
from stepmark.steps.solving.routes import Guard, Search
from stepmark.values.quantity import Quantity, Target

# The relative error allowed to a value that earlier steps worked out.
_INHERITED = 1e-14
_SLIGHT = 1e-7


@dataclass(frozen=True)
class Unrounded:
    """Unrounded values and their errors. `converter` only turns a value into the other units that are needed."""

    converter: WorkingValues
    values: dict[str, Any] = field(default_factory=dict)
    errors: dict[str, float] = field(default_factory=dict)

    @classmethod
    def before(cls, inputs: Iterable[Quantity], question: Question, values: Mapping[str, Any]) -> Unrounded:
        """What the step starts from."""
        converter = WorkingValues(question, UNROUNDED, {})
        for quantity in inputs:
            converter.enter(quantity, Decimal(repr(values[quantity.name])))
        known = {key: value for key, value in converter.values.items() if isinstance(value, float)}
        return cls(converter, known, {key: _INHERITED * abs(value) for key, value in known.items()})

    def copy(self) -> Unrounded:
        return replace(self, values=dict(self.values), errors=dict(self.errors))

    def work(self, expr: Expr) -> Bounded:
        return bounded(expr, Calculator(self.values), self.errors)

    def compute(self, item: Compute) -> None:
        # The calculator refuses what the printed working would refuse.
        Calculator(self.values).number(item.expr)
        self.define(item.target, self.work(item.expr))

    def define(self, target: Target, number: Bounded) -> None:
        self.converter.values.clear()
        self.converter.define(target, number.value + number.error)
        upper = dict(self.converter.values)
        self.converter.define(target, number.value)
        for key, value in self.converter.values.items():
            self.values[key], self.errors[key] = value, abs(upper[key] - value)

    def attempt(self, item: Compute) -> None:
        """Work it out if it has a value, and all that it needs is known."""
        with suppress(Undefined, KeyError):
            self.compute(item)

    def holds(self, guard: Guard) -> bool:
        try:
            number = self.work(guard.expr)
        except (Undefined, KeyError):
            return False
        if guard.test == "slight":
            return not number.is_zero and abs(number.value) < _SLIGHT
        return number.is_zero if guard.test == "zero" else number.value % 2 == 0


def gap_of(expr: Expr, search: Search, calculator: Calculator) -> Gap:
    """The formula as a function of the unknown, in the unknown's own unit."""
    unknown = search.target.quantity
    values = dict(calculator.values)
    trial = Calculator(values, calculator.pi)
    zero = convert(0, unknown.unit, search.unit)
    scale = factor(unknown.unit, search.unit)

    def gap(place: float) -> float:
        values[unknown.name] = zero + scale * place
        try:
            return trial.number(expr)
        except Undefined:
            return math.nan

    return gap
