"""The values of one working, rounded as the one who works it would round them."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from stepmark.compile.model import Question
from stepmark.compile.program import Compute
from stepmark.compile.quantity import Quantity, Target
from stepmark.maths.evaluate import Calculator
from stepmark.maths.numbers import converted, exact, padded, rounded
from stepmark.maths.tree import Expr
from stepmark.maths.units import convert


@dataclass(frozen=True)
class Habit:
    """How numbers are carried: to `figures` or in full. Only the key's own working is `printed`."""

    figures: int | None = None
    pi: float = math.pi
    notes_functions: bool = False
    printed: bool = False


_FIGURES = "%.*g"
EXACT = Habit()
# What students do in good faith. The accepted range covers them all.
STUDENT_HABITS = (
    Habit(3, 3.14, notes_functions=True),
    Habit(3, 3.14),
    Habit(3, 22 / 7, notes_functions=True),
    Habit(3),
)


class Ledger:
    """`values` is what formulas compute from. For the key it is exactly what `printed` shows."""

    def __init__(self, question: Question, habit: Habit, changes: Mapping[str, Compute]) -> None:
        self.habit = habit
        self.forms, self._converted = question.forms, question.converted
        self.changes = changes
        self.values: dict[str, Any] = {}
        self.printed: dict[str, Decimal | str | Expr] = {}
        self.calculator = Calculator(self.values, habit.pi, self._carried if habit.notes_functions else None)

    def _carried(self, number: float) -> float:
        # The nudge makes a tie round up, as people do, whichever side of it the binary value fell.
        return float(_FIGURES % (figures, number * (1 + 1e-12))) if (figures := self.habit.figures) else number

    def _keep(self, key: str, value: Decimal | str | Expr) -> None:
        self.values[key] = float(value) if isinstance(value, Decimal) else value
        if self.habit.printed:
            self.printed[key] = value

    def enter(self, quantity: Quantity, value: Decimal | str | Expr) -> None:
        """A value that is exact as it stands: a given, a standard size, a verdict."""
        self._keep(quantity.name, value)
        if quantity.name in self._converted:
            self._convert(quantity)

    def compute(self, item: Compute) -> None:
        """Work out a formula and keep its result."""
        self.define(item.target, self.calculator.number(item.expr))

    def define(self, target: Target, number: float) -> None:
        """A formula's result, in the unit that the formula gives it."""
        quantity, native = target.quantity, target.native
        if target.in_degrees:
            number = math.degrees(number)
        if not self.habit.printed:
            number = self.values[target.key] = self._carried(number)
            if target.key != quantity.name:
                self.values[quantity.name] = self._carried(convert(number, native, quantity.unit, self.habit.pi))
        else:
            figures = max(self.habit.figures or 0, target.figures)
            is_exact = _is_short(whole := exact(number), figures)
            shown = whole if is_exact else rounded(number, figures, keep_whole=True)
            self._keep(target.key, shown)
            if target.key != quantity.name:
                own = convert(float(shown), native, quantity.unit)
                self._keep(quantity.name, converted(own, figures) if is_exact else padded(own, figures))
        if quantity.name in self._converted:
            self._convert(quantity, target)

    def _convert(self, quantity: Quantity, target: Target | None = None) -> None:
        for unit in self.forms.get((quantity.name, quantity.unit), ()):
            if target and unit == target.native:
                continue
            number = convert(self.values[quantity.name], quantity.unit, unit, self.habit.pi)
            if self.habit.printed:
                self._keep(quantity.key(unit), converted(number, self.habit.figures or 0))
            else:
                self.values[quantity.key(unit)] = self._carried(number) if unit.angle else number

    def apply_change(self, name: str) -> None:
        """Put a student's mistaken value in place of the one just found."""
        if change := self.changes.get(name):
            self.compute(change)

    @contextmanager
    def unrounded(self) -> Iterator[None]:
        """For working that nobody writes down, and so nobody rounds or gets wrong."""
        kept = self.habit, self.calculator, self.changes
        self.habit = Habit(12, printed=True) if self.habit.printed else EXACT
        self.calculator, self.changes = Calculator(self.values), {}
        try:
            yield
        finally:
            self.habit, self.calculator, self.changes = kept

    def snapshot(self) -> tuple[dict[str, Any], dict[str, Decimal | str | Expr]]:
        return dict(self.values), dict(self.printed)

    def restore(self, snapshot: tuple[dict[str, Any], dict[str, Decimal | str | Expr]]) -> None:
        self.values.clear()
        self.values.update(snapshot[0])
        self.printed = dict(snapshot[1])


def _is_short(number: Decimal, figures: int) -> bool:
    """Whether it prints as it is. One more figure is allowed for a half: 1012.5 mm is not 1013 mm."""
    _, digits, exponent = number.normalize().as_tuple()
    return len(digits) <= figures + ((exponent, digits[-1]) == (-1, 5))
