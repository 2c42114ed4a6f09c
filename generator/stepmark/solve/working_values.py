"""The values of one working, rounded as the one who works it would round them."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any

from stepmark.compile.model import Question
from stepmark.compile.program import Compute
from stepmark.maths.evaluate import Calculator
from stepmark.maths.exact import Exact, in_unit, written
from stepmark.maths.numbers import is_everyday
from stepmark.maths.tree import Word
from stepmark.maths.units import Unit, convert
from stepmark.solve import results
from stepmark.solve.exactness import Exactness, Outcome
from stepmark.values.kinds import AnyValue, kind_typed, operand, other_result
from stepmark.values.quantity import Quantity, Target


@dataclass(frozen=True)
class Habit:
    """How numbers are carried: to `figures` or in full. Only the key's own working is `printed`."""

    figures: int | None = None
    pi: float = math.pi
    notes_functions: bool = False
    printed: bool = False


_IN_FULL = 12
EXACT = Habit()
# What students do in good faith. The accepted range covers them all.
STUDENT_HABITS = (
    Habit(3, 3.14, notes_functions=True),
    Habit(3, 3.14),
    Habit(3, 22 / 7, notes_functions=True),
    Habit(3),
)
Snapshot = tuple[dict[str, Any], dict[str, AnyValue], dict[str, tuple[Quantity, Exact | Decimal]]]


class WorkingValues:
    """The values found so far in one working.

    `values` is what formulas compute from. For the key it is exactly what `printed` shows.
    No habit rounds an exact result unless the author asks for it. `short_of_figures` says that one could not be
    printed as exact, because the conversions on the way to it were rounded too far.
    """

    def __init__(self, question: Question, habit: Habit, changes: Mapping[str, Compute]) -> None:
        self.habit = habit
        self.forms, self._converted = question.forms, question.converted
        self.changes = changes
        self.values: dict[str, Any] = {}
        self.printed: dict[str, AnyValue] = {}
        self.calculator = Calculator(self.values, habit.pi, self._carried if habit.notes_functions else None)
        self.short_of_figures = False
        self._exactness = Exactness(question)
        self._givens = question.named_givens

    def _carried(self, number: float) -> float:
        # The nudge makes a tie round up, as people do, whichever side of it the binary value fell.
        return float(f"{number * (1 + 1e-12):.{figures}g}") if (figures := self.habit.figures) else number

    def _keep(self, key: str, value: AnyValue) -> None:
        self.values[key] = float(value) if isinstance(value, Decimal) else operand(value)
        if self.habit.printed:
            self.printed[key] = value

    def enter(self, quantity: Quantity, value: AnyValue) -> None:
        """Keep a value that is exact as it stands: a given, a standard size, a verdict."""
        self._keep(quantity.name, value)
        if isinstance(value, Decimal):
            self._exactness.known[quantity.name] = quantity, value
        if quantity.name in self._converted:
            self._convert(quantity)

    def compute(self, item: Compute) -> None:
        """Work out a formula and keep its result."""
        outcome = self._exactness.outcome(item)
        if outcome is None or not self._keep_exact(item, outcome):
            self._keep_rounded(item)

    def is_exact(self, item: Compute) -> bool:
        """Whether the formula's result would be exact."""
        return self._exactness.outcome(item) is not None

    def _keep_rounded(self, item: Compute) -> None:
        target, result = item.target, self.calculator.value(item.expr)
        if not isinstance(result, float):
            figures = max(self.habit.figures or _IN_FULL, target.figures)
            if (value := other_result(result, target.quantity, figures)) is not None:
                self._exactness.known.pop(target.quantity.name, None)
                self._keep(target.quantity.name, value)
                return
        number = results.printable(result)
        if self.habit.printed:
            number = results.without_noise(number, item.expr, self.values, max(self.habit.figures or 0, target.figures))
        self.define(target, number)

    def _keep_exact(self, item: Compute, outcome: Outcome) -> bool:
        """Keep the exact result, and say whether this working comes to it."""
        target, quantity, (native, own) = item.target, item.target.quantity, outcome
        if not self.habit.printed:
            # A student may put 273 for 273.15, and rounds where the author asks for fewer figures.
            if self.habit.figures and (own.offsets or (target.figures and results.is_cut(written(own), target))):
                return False
            self.values[target.key], self.values[quantity.name] = float(native.value), float(own.value)
        else:
            first, result = written(native), written(own)
            assert result is not None
            if first is not None and self._exactness.is_printed_in_full(item, self.printed):
                self._keep(target.key, self._in_notation(first))
            elif not self._comes_to(item, result):
                self.short_of_figures = True
                return False
            self._keep(quantity.name, results.as_result(self._in_notation(result), target, exact=not own.offsets))
        self._exactness.known[quantity.name] = quantity, own
        if quantity.name in self._converted:
            self._convert(quantity, target)
        return True

    def _comes_to(self, item: Compute, result: Decimal) -> bool:
        """Work a line whose numbers are rounded conversions, and say whether it rounds to the exact result."""
        target = item.target
        self._keep_rounded(item)
        if target.key == target.quantity.name:
            return results.rounds_to(self.calculator.number(item.expr), result)
        return results.rounds_to(convert(self.values[target.key], target.native, target.quantity.unit), result)

    def define(self, target: Target, number: float) -> None:
        """Keep a result that is not exact, in the unit that its formula gives it."""
        quantity, native = target.quantity, target.native
        self._exactness.known.pop(quantity.name, None)
        if target.in_degrees:
            number = math.degrees(number)
        if not self.habit.printed:
            number = self.values[target.key] = self._carried(number)
            if target.key != quantity.name:
                self.values[quantity.name] = self._carried(convert(number, native, quantity.unit, self.habit.pi))
        else:
            first, own = results.rounded_result(number, target, self.habit.figures or 0)
            if target.key != quantity.name:
                self._keep(target.key, self._in_notation(first))
            self._keep(quantity.name, results.as_result(self._in_notation(own), target, exact=False))
        if quantity.name in self._converted:
            self._convert(quantity, target)

    def _in_notation(self, number: Decimal) -> Decimal:
        """The number with its power of ten set as the question's data have theirs."""
        return number if is_everyday(number) else results.in_notation(number, map(self.printed.get, self._givens))

    def _convert(self, quantity: Quantity, target: Target | None = None) -> None:
        for unit in self.forms.get((quantity.name, quantity.unit), ()):
            if target and unit == target.native:
                continue
            if self.habit.printed:
                self._keep(quantity.key(unit), self._in_notation(self._printed_in(unit, quantity)))
            else:
                carried = convert(self.values[quantity.name], quantity.unit, unit, self.habit.pi)
                self.values[quantity.key(unit)] = self._carried(carried) if unit.angle else carried

    def _printed_in(self, unit: Unit, quantity: Quantity) -> Decimal:
        own = self._exactness.of(quantity.name)
        other = own and in_unit(own, quantity.unit, unit)
        if other and (number := written(other)) is not None:
            return number
        value = self.printed[quantity.name]
        assert isinstance(value, Decimal)
        return results.conversion(value, quantity.unit, unit, self.habit.figures or 0)

    def apply_change(self, name: str) -> None:
        """Put a student's own value in place of the one just found. It is exact only where that one was."""
        if not (change := self.changes.get(name)):
            return
        if isinstance(change.expr, Word):  # A value that is not a number comes as its stored text.
            text, quantity = change.expr.text, change.target.quantity
            self._exactness.known.pop(name, None)
            self._keep(name, kind_typed(text, quantity).read(text, quantity))
        else:
            was = self._exactness.of(name)
            outcome = self._exactness.outcome(change) if was and not was.offsets else None
            if was and outcome:
                native, own = outcome
                if self._keep_exact(change, (native, replace(own, kind=max(was.kind, own.kind)))):
                    return
            self._keep_rounded(change)

    @contextmanager
    def unrounded(self) -> Iterator[None]:
        """Suspend rounding and mistakes, for working that nobody writes down."""
        kept = self.habit, self.calculator, self.changes
        self.habit = Habit(_IN_FULL, printed=True) if self.habit.printed else EXACT
        self.calculator, self.changes = Calculator(self.values), {}
        try:
            yield
        finally:
            self.habit, self.calculator, self.changes = kept

    def snapshot(self) -> Snapshot:
        return dict(self.values), dict(self.printed), dict(self._exactness.known)

    def restore(self, snapshot: Snapshot) -> None:
        self.values.clear()
        self.values.update(snapshot[0])
        self.printed = dict(snapshot[1])
        self._exactness.known = dict(snapshot[2])
