"""Sharing a question's marks among its gaps, so that they add up to the same total."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction

from stepmark.exporters.lms.choosing import has_sketch, used
from stepmark.solve.variant import Variant, WorkedStep
from stepmark.values.quantity import Quantity

_HALF = Fraction(1, 2)
_Asked = Sequence[tuple[Quantity, WorkedStep]]


@dataclass
class _Carried:
    """Marks of working that has no gap, and the results that it has led to so far."""

    marks: Fraction
    results: set[str]


def gap_marks(variant: Variant, steps: Sequence[WorkedStep], asked: _Asked) -> list[Fraction]:
    """Each gap's marks. Working without one counts at the first that depends on it, a sketch at the final answers."""
    sketches = [step for step in steps if has_sketch(step) and not step.found]
    step_marks = _step_marks([step for step in steps if not any(step is sketch for sketch in sketches)], asked)
    marks = [share for total, count in _merged(step_marks) for share in shares(total, count)]
    answers = {answer.quantity.name for answer in variant.answers}
    finals = [index for index, (quantity, _) in enumerate(asked) if quantity.name in answers]
    sketch_marks = sum((step.step.marks for step in sketches), Fraction(0))
    for index, share in zip(finals, _divided(sketch_marks, len(finals), _HALF), strict=True):
        marks[index] += share
    return marks


def shares(marks: Fraction, count: int) -> list[Fraction]:
    """Share marks out in halves if they go round, else in quarters and so on."""
    unit = _HALF
    while marks and marks < unit * count:
        unit /= 2
    return _divided(marks, count, unit)


def _divided(marks: Fraction, count: int, unit: Fraction) -> list[Fraction]:
    """Share marks out in whole units. What is left over goes to the last ones, which usually take the most work."""
    each, spare = divmod(int(marks / unit), count)
    return [unit * (each + 1 if index >= count - spare else each) for index in range(count)]


def _step_marks(steps: Sequence[WorkedStep], asked: _Asked) -> list[tuple[Fraction, int]]:
    """For each step with gaps, its marks and how many gaps share them."""
    step_marks, carried = list[tuple[Fraction, int]](), list[_Carried]()
    for step in steps:
        inputs, due = used([step]), _Carried(step.step.marks, {quantity.name for quantity in step.found})
        # Words lead to whatever comes next, and a rounding or look-up prints no inputs to go by.
        for earlier in list(carried) if step.found else ():
            if not earlier.results or not inputs or earlier.results & inputs:
                carried.remove(earlier)
                due = _Carried(due.marks + earlier.marks, due.results | earlier.results)
        if count := sum(owner is step for _, owner in asked):
            step_marks.append((due.marks, count))
        else:
            carried.append(due)
    marks, count = step_marks.pop()
    return [*step_marks, (sum((working.marks for working in carried), marks), count)]


def _merged(step_marks: list[tuple[Fraction, int]]) -> Iterator[tuple[Fraction, int]]:
    """Join a step that has no marks to its neighbour, since every gap must earn some."""
    marks, count = step_marks[0]
    for more, others in step_marks[1:]:
        if marks and more:
            yield marks, count
            marks, count = more, others
        else:
            marks, count = marks + more, count + others
    yield marks, count
