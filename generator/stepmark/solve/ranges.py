"""The accepted range of any result of one working. The key, a quiz and the marking advice all ask here."""

from __future__ import annotations

import math
from collections.abc import Sequence
from contextlib import suppress
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_DOWN, Decimal
from functools import cached_property

from stepmark.compile.model import Answer, Question
from stepmark.compile.program import Compute
from stepmark.core.errors import StepmarkError
from stepmark.maths.numbers import exact, is_multiple, rounded, with_decimals
from stepmark.maths.tree import Expr, Num, is_op
from stepmark.maths.units import DEGREE
from stepmark.solve.accept import STRETCH, accepted_range
from stepmark.solve.design_sizes import (
    Way,
    in_millimetres,
    is_workshop_size,
    next_size,
    safe_side,
    scaled_sizes,
)
from stepmark.solve.exact_results import is_closed
from stepmark.solve.gravity import USUAL, gravity_of, in_own_unit
from stepmark.solve.readings import MILLIMETRE, is_length, reading_errors
from stepmark.solve.results import is_exact, like
from stepmark.solve.run import Run
from stepmark.solve.variant import WorkedStep
from stepmark.solve.working_values import STUDENT_HABITS
from stepmark.values.kinds import Printed
from stepmark.values.quantity import Interval, Quantity, Target

# Below this many millimetres, the next whole one is too far off for all that lies between to be accepted.
_ROUNDED_FROM_MM = 10
# 1 % of a direction of 300° would be 3°, and the same direction is −60°.
_DIRECTION_DEGREES = 1
_READ_FIGURES = 3
_THREE_FIGURES = 0.005


def student_runs(question: Question, givens: Printed, changes: Sequence[Compute] = ()) -> list[Run | None]:
    """The working under each student habit, or None where it breaks down. One has the other usual value of g."""
    workings = [(givens, habit) for habit in STUDENT_HABITS]
    if (gravity := gravity_of(question, givens)) and gravity.implied:
        other = next(value for number in USUAL if (value := in_own_unit(gravity, number)) != givens[gravity.name])
        workings.append(({**givens, gravity.name: other}, STUDENT_HABITS[-1]))
    runs: list[Run | None] = []
    for own, habit in workings:
        try:
            runs.append(Run(question, own, habit, changes))
        except StepmarkError:
            runs.append(None)
    return runs


class Ranges:
    """The ranges of the `key`'s results. `honest` are the working in full, and then students' that choose alike."""

    def __init__(self, key: Run, honest: Sequence[Run]) -> None:
        self._key, self._honest, self._question = key, honest, key.question
        self._steps = [step for step in key.worked if isinstance(step, WorkedStep) and step.final]
        self._sides: dict[str, Way | None] = {}

    def of(self, quantity: Quantity, value: Decimal) -> Interval:
        """The lowest and highest right value of a result, which the key prints as `value`."""
        name = quantity.name
        answer = next((asked for asked in self._question.answers if asked.quantity.name == name), Answer(quantity))
        if is_closed(value):
            return accepted_range(answer, value, ())
        honest = [run.known.values[name] for run in self._honest if name in run.known.values] or [float(value)]
        if is_exact(value) or answer not in self._question.answers:
            honest += _values_of(name, [step for step in self._steps if step.alternative])
        if answer.tolerance is not None:
            ends = accepted_range(answer, value, honest)
            return _outward(ends, value) if name in self._reading_errors and not answer.relative else ends
        if not quantity.discrete and (error := self._drawing_error(quantity, value)):
            return accepted_range(answer, value, [*honest, float(value) + error / STRETCH])
        if is_length(quantity.unit):
            return self._of_length(answer, value, honest)
        if quantity.is_direction and quantity.unit == DEGREE and not quantity.format and not is_exact(value):
            miss = max(abs(math.remainder(other - float(value), 360)) for other in honest)
            honest = [float(value) + miss]
            if abs(value) > 100 * _DIRECTION_DEGREES:
                answer = Answer(quantity, Decimal(max(_DIRECTION_DEGREES, math.ceil(STRETCH * miss))))
        return accepted_range(answer, value, honest)

    def safe_side(self, quantity: Quantity) -> Way | None:
        """Which way a designer may round the result, if it is a limit of size."""
        name = quantity.name
        if name not in self._sides:
            step = next((step for step in self._steps if quantity in step.found), None)
            is_limit = step and is_length(quantity.unit) and not self._is_exact_size(quantity, step.printed[name])
            self._sides[name] = (
                safe_side(self._question, self._key.givens, step, quantity) if step and is_limit else None
            )
        return self._sides[name]

    def _is_exact_size(self, quantity: Quantity, value: object) -> bool:
        if not isinstance(value, Decimal):
            return False
        if is_exact(value) or quantity.name not in self._scaled_sizes:
            return is_exact(value)
        # A student who writes 179 for 178.5 on the way, and then subtracts, is not held to it.
        honest = (run.known.values[quantity.name] for run in self._honest)
        near = all(math.isclose(other, value, rel_tol=_THREE_FIGURES) for other in honest)
        return near and is_workshop_size(value, quantity.unit)

    def _of_length(self, answer: Answer, value: Decimal, honest: list[float]) -> Interval:
        quantity, unit = answer.quantity, answer.quantity.unit
        low, high = accepted_range(answer, value, honest)
        formula = self._scaled_sizes.get(quantity.name)
        if formula and not is_exact(value) and self._is_exact_size(quantity, value):
            low = high = value
        if in_millimetres(value, unit) < _ROUNDED_FROM_MM or quantity.discrete:
            return low, high
        if low == high:
            # 3.5 × 51 mm may be made 179 mm. A sum, such as a limit of 25.021 mm, is meant to its last figure.
            if formula and unit == MILLIMETRE and is_op(formula, "*", "/") and not is_multiple(value):
                sizes = (
                    value.quantize(Decimal("0.1"), ROUND_FLOOR),
                    value.to_integral_value(ROUND_HALF_DOWN),
                    rounded(float(value), _READ_FIGURES),
                    next_size(value, unit, "up"),
                )
                return with_decimals(min(sizes), 0), with_decimals(max(sizes), 0)
        elif way := self.safe_side(quantity):
            size = like(next_size(value, unit, way), value)
            return min(low, size), max(high, size)
        return low, high

    @cached_property
    def _scaled_sizes(self) -> dict[str, Expr]:
        return scaled_sizes(self._question, self._steps, self._honest[0]) if self._honest else {}

    @cached_property
    def _measuring(self) -> list[WorkedStep]:
        return [step for step in self._steps if any(item.is_measured for item in step.step.items)]

    @cached_property
    def _reading_errors(self) -> dict[str, float]:
        errors: dict[str, float] = {}
        for step in self._measuring:
            read = {quantity: number for quantity in step.found for number in _values_of(quantity.name, [step])}
            errors |= reading_errors(read)
        return errors

    @cached_property
    def _misread(self) -> dict[str, list[WorkedStep]]:
        """The working with each reading as far out as it may be. One that a student wrote down is not in doubt."""
        key, workings = self._key, {}
        for step in self._measuring:
            for quantity in step.found:
                if quantity.name in key.known.changes or quantity.name not in self._reading_errors:
                    continue
                number = _values_of(quantity.name, [step])[0] + self._reading_errors[quantity.name]
                change = Compute(Target(quantity, quantity.unit), Num(exact(number)))
                with suppress(StepmarkError):
                    run = Run(key.question, key.givens, key.known.habit, (*key.known.changes.values(), change))
                    workings[quantity.name] = [step for step in run.worked if isinstance(step, WorkedStep)]
        return workings

    def _drawing_error(self, quantity: Quantity, value: Decimal) -> float:
        """How far the result may be out through the readings that it is, or is worked from."""
        name = quantity.name
        if name in self._reading_errors:
            return max(self._reading_errors[name], self._authors_share(name) * abs(float(value)))
        return math.hypot(*(self._shift(name, steps) for steps in self._misread.values()))

    def _shift(self, name: str, misread: list[WorkedStep]) -> float:
        pairs = zip(_values_of(name, self._steps), _values_of(name, misread), strict=False)
        return max((abs(ours - theirs) for ours, theirs in pairs), default=0)

    def _authors_share(self, reading: str) -> float:
        """The least percentage that the author accepts in the answers that are worked from a reading."""
        answers = (answer for answer in self._question.answers if answer.relative and answer.tolerance)
        moved = (answer for answer in answers if self._shift(answer.quantity.name, self._misread.get(reading, [])))
        return min((float(answer.tolerance or 0) for answer in moved), default=0)


def _values_of(name: str, steps: Sequence[WorkedStep]) -> list[float]:
    """The number that each of the steps finds under this name."""
    values = (step.printed[name] for step in steps if any(quantity.name == name for quantity in step.found))
    return [float(value) for value in values if isinstance(value, Decimal)]


def _outward(ends: Interval, value: Decimal) -> Interval:
    """The ends with no more figures than a drawing gives."""
    low, high = (
        rounded(float(end), _READ_FIGURES, keep_whole=True, mode=mode)
        for end, mode in zip(ends, (ROUND_FLOOR, ROUND_CEILING), strict=True)
    )
    return like(low, value), like(high, value)
