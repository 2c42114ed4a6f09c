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
from stepmark.core.errors import BadInput
from stepmark.maths.closed_form import closed_form, fractional_form, has_decimals, number_from
from stepmark.maths.evaluate import Calculator, Undefined
from stepmark.maths.exact import Exact, in_unit, written
from stepmark.maths.exact_number import ExactNumber, is_rounding_of, opened
from stepmark.maths.exact_units import exactly_in, in_degrees
from stepmark.maths.numbers import is_everyday
from stepmark.maths.tree import Expr, Num, Ref, Word, rebuilt, refs, walk
from stepmark.maths.units import Unit, convert
from stepmark.solve import exact_results, results
from stepmark.solve.exactness import Exactness, Outcome
from stepmark.solve.formatted import as_given, formatted_result, is_rounded_by_format, rounding_format
from stepmark.solve.readings import Reading
from stepmark.values.kinds import AnyValue, kind_typed, operand, other_result
from stepmark.values.quantity import Quantity, Target


@dataclass(frozen=True)
class Habit:
    """How numbers are carried: to `figures` or in full. Only the key's own working is `printed`.

    One that is `unrestricted` takes the general formula in place of each that holds only on an interval.
    """

    figures: int | None = None
    pi: float = math.pi
    notes_functions: bool = False
    printed: bool = False
    rounds_to_formats: bool = True
    reading: Reading = "full"
    unrestricted: bool = False


_IN_FULL = 12
EXACT = Habit()
# Not even an author's `decimals` round here. A root is put back so.
UNROUNDED = Habit(rounds_to_formats=False)
# What students do in good faith. The accepted range covers them all.
STUDENT_HABITS = (
    Habit(3, 3.14, notes_functions=True),
    Habit(3, 3.14, rounds_to_formats=False),
    Habit(3, 22 / 7, notes_functions=True),
    Habit(3, rounds_to_formats=False),
)
# Keys among the values: a number in full, the form of a rounded one, and the mark of one that was rounded.
_IN_FULL_KEY, FORM, ROUNDED = "{}:number", "{}:exact", "{}:rounded"
# A student who writes 0.286 for 2/7 has made no slip.
_HONEST = 0.005
Snapshot = tuple[dict[str, Any], dict[str, AnyValue], dict[str, tuple[Quantity, Exact | Decimal]]]


class WorkingValues:
    """The values found so far in one working.

    `values` is what formulas compute from. For the key it is exactly what `printed` shows.
    No habit rounds an exact result unless the author asks for it. `short_of_figures` says that one could not be
    printed as exact, because the conversions on the way to it were rounded too far.
    `exact` and `decimal` are those of the step in hand. The results of an exact step are the same for every habit.
    """

    def __init__(self, question: Question, habit: Habit, changes: Mapping[str, Compute]) -> None:
        self.habit = habit
        self.forms, self._converted = question.forms, question.converted
        self.changes = changes
        self.values: dict[str, Any] = {}
        self.printed: dict[str, AnyValue] = {}
        self.calculator = Calculator(self.values, habit.pi, self._carried if habit.notes_functions else None)
        self.short_of_figures = False
        self.exact: bool | None = None
        self.decimal: bool | int = False
        self._converts_exactly = exact_results.has_exact_step(question)
        self._exactness = Exactness(question)
        self._givens = question.named_givens

    def _carried(self, number: float) -> float:
        # The nudge makes a tie round up, as people do, whichever side of it the binary value fell.
        return float(f"{number * (1 + 1e-12):.{figures}g}") if (figures := self.habit.figures) else number

    def _keep(self, key: str, value: AnyValue) -> None:
        self.values[key] = float(value) if isinstance(value, Decimal) else operand(value)
        if isinstance(value, ExactNumber) or (self._converts_exactly and isinstance(value, Decimal)):
            self.values[_IN_FULL_KEY.format(key)] = value
        if self.habit.printed:
            self.printed[key] = value

    def in_full(self, key: str) -> Decimal | None:
        """The number that is kept under the key, with its exact form if it has one, in any habit of working."""
        number: Decimal | None = self.values.get(_IN_FULL_KEY.format(key))
        return number if number is not None and float(number) == self.values[key] else None

    def form(self, ref: Ref) -> Expr | None:
        """The exact form behind a result that prints rounded, unless a student's slip has taken its place."""
        form: Expr | None = self.values.get(FORM.format(ref.key))
        if form is None or ref.scale != 1:
            return None
        slipped = ref.name in self.changes and not math.isclose(
            number_from(form), self.values[ref.key], rel_tol=_HONEST
        )
        return None if slipped else form

    def exactly(self, expr: Expr) -> Expr:
        """The formula with its values in, and none of them rounded on the way."""
        if not isinstance(expr, Ref):
            return rebuilt(expr, self.exactly)
        if form := self.form(expr):
            return form
        number = self.in_full(expr.key)
        return exact_results.put_in(expr, (self.printed or self.values)[expr.key] if number is None else number)

    def takes_rounded(self, expr: Expr) -> bool:
        """Whether a number that is known to be rounded goes into the formula."""
        used = (node for node in walk(expr) if isinstance(node, Ref))
        marked = (ref for ref in used if {ROUNDED.format(ref.name), ROUNDED.format(ref.key)} & self.values.keys())
        return not all(map(self.form, marked))

    def keep_form(self, target: Target, formula: Expr, *, from_decimals: bool | None = None) -> bool:
        """Keep a formula of numbers as an exact result, and say whether it has a closed form to be kept as.

        `from_decimals` says whether the data had decimals, if that is known. A change of unit may have brought some.
        """
        quantity = target.quantity
        if target.in_degrees:
            first = in_degrees(formula)
        else:
            form = closed_form(formula, from_decimals=bool(from_decimals))
            if form is None and from_decimals is False:
                form = fractional_form(formula)
            first = None if form is None else number_from(form)
        if first is None:
            return False
        own = first if target.key == quantity.name else exactly_in(first, target.native, quantity.unit)
        if own is None:
            return False
        self._exactness.known.pop(quantity.name, None)
        self.values.pop(ROUNDED.format(quantity.name), None)
        self._keep(target.key, first)
        self.enter(quantity, exact_results.as_result(own, self.decimal, results.asked_figures(target)))
        return True

    def _keep_closed(self, item: Compute) -> bool:
        """Keep the closed form of a formula's result, if it has one. Floating-point arithmetic has to confirm it."""
        if self.takes_rounded(item.expr) or not all(isinstance(self.values[name], float) for name in refs(item.expr)):
            return False
        formula, data = self.exactly(item.expr), [self.exactly(Ref(name, name)) for name in refs(item.expr)]
        if not isinstance(number := Calculator({}).value(opened(formula)), float | int):
            return False
        if not self.keep_form(item.target, formula, from_decimals=any(map(has_decimals, (item.expr, *data)))):
            return False
        expected = math.degrees(number) if item.target.in_degrees else number
        if not exact_results.confirms(expected, self.values[item.target.key], formula):
            raise Undefined("has an exact result that could not be confirmed by working it in decimals")
        return True

    def enter(self, quantity: Quantity, value: AnyValue) -> None:
        """Keep a value that is exact as it stands: a given, a standard size, a verdict."""
        if quantity.format and not isinstance(value, results.ResultNumber):
            value = as_given(quantity, value)
        self._keep(quantity.name, value)
        if isinstance(value, Decimal):
            self._exactness.known[quantity.name] = quantity, value
        if quantity.name in self._converted:
            self._convert(quantity)

    def compute(self, item: Compute) -> None:
        """Work out a formula and keep its result."""
        if self.exact and not item.target.quantity.format and self._keep_closed(item):
            return
        outcome = self._exactness.outcome(item)
        if outcome is None or not self._keep_exact(item, outcome):
            self._keep_rounded(item)

    def is_exact(self, item: Compute) -> bool:
        """Whether the formula's result would be exact."""
        return bool(self.exact and not self.takes_rounded(item.expr)) or self._exactness.outcome(item) is not None

    def _keep_rounded(self, item: Compute) -> None:
        target = item.target
        # Nobody who is asked for so many places rounds a sine or a root to three figures first.
        calculator = Calculator(self.values, self.habit.pi) if rounding_format(target.quantity) else self.calculator
        result = calculator.value(item.expr)
        if not isinstance(result, float):
            figures = max(self.habit.figures or _IN_FULL, target.figures)
            if (value := other_result(result, target.quantity, figures)) is not None:
                if target.quantity.format:
                    raise BadInput(
                        f"`{target.quantity.name}` is not a real number, so it has no `format` or `decimals`"
                    )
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
        if quantity.format and is_rounded_by_format(quantity, written(own)):
            return False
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
        if self.exact is not None or self._converts_exactly:
            self.values[ROUNDED.format(quantity.name)] = True
        if target.in_degrees:
            number = math.degrees(number)
        if not self.habit.printed and rounding_format(quantity):
            # Some students go on from the rounded number, as the key does, and others from the calculator's.
            in_full = number if target.key == quantity.name else convert(number, native, quantity.unit, self.habit.pi)
            self.values[target.key] = number
            self.values[quantity.name] = (
                float(formatted_result(number, target)[1]) if self.habit.rounds_to_formats else in_full
            )
        elif not self.habit.printed:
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

    def restate(self, target: Target, source: str) -> None:
        """Keep the number whose key is `source` in the target's format. It is exact if that one is."""
        if self._exactness.of(source):
            number = self.printed.get(source)
            number = number if isinstance(number, Decimal) else Decimal(repr(self.values[source]))
            self.enter(target.quantity, results.as_result(number, target, exact=True))
        else:
            self.define(target, self.values[source])

    def _in_notation(self, number: Decimal) -> Decimal:
        """The number with its power of ten set as the question's data have theirs."""
        return number if is_everyday(number) else results.in_notation(number, map(self.printed.get, self._givens))

    def _convert(self, quantity: Quantity, target: Target | None = None) -> None:
        for unit in self.forms.get((quantity.name, quantity.unit), ()):
            if target and unit == target.native:
                continue
            if self._convert_exactly(quantity, unit):
                continue
            if self.habit.printed:
                self._keep(quantity.key(unit), self._in_notation(self._printed_in(unit, quantity)))
            else:
                carried = convert(self.values[quantity.name], quantity.unit, unit, self.habit.pi)
                self.values[quantity.key(unit)] = self._carried(carried) if unit.angle else carried

    def _convert_exactly(self, quantity: Quantity, unit: Unit) -> bool:
        """Keep an exact value's form in another unit, and say whether it has one."""
        number = self.in_full(quantity.name)
        if number is None or ROUNDED.format(quantity.name) in self.values:
            return False
        if (other := exactly_in(number, quantity.unit, unit)) is None:
            self.values[ROUNDED.format(quantity.key(unit))] = True
            return False
        self._keep(quantity.key(unit), other)
        return True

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
        elif not self._change_exactly(change):
            was = self._exactness.of(name)
            outcome = self._exactness.outcome(change) if was and not was.offsets else None
            if was and outcome:
                native, own = outcome
                if self._keep_exact(change, (native, replace(own, kind=max(was.kind, own.kind)))):
                    return
            self._keep_rounded(change)

    def _change_exactly(self, change: Compute) -> bool:
        """Keep a changed value in its exact form, if the working or the value itself is exact."""
        typed = isinstance(change.expr, Num) and isinstance(change.expr.number, ExactNumber)
        right = self.in_full(change.target.quantity.name)
        # A student who goes on from 1.732 for √3 goes on in decimals.
        if isinstance(change.expr, Num) and right is not None and is_rounding_of(change.expr.number, right):
            return False
        exact = self.exact or (self.exact is None and self._converts_exactly)
        return bool(typed or exact) and self._keep_closed(change)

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
