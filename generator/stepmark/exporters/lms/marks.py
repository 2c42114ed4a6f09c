"""Sharing a question's marks among its gaps, so that they add up to the same total."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction

from stepmark.compile.quantity import Quantity
from stepmark.exporters.lms.choosing import has_sketch, used
from stepmark.solve.variant import Variant, WorkedStep

_HALF = Fraction(1, 2)


@dataclass
class _Owed:
    """Marks of working that has no gap, and the results that it has led to so far."""

    marks: Fraction
    results: set[str]


def gap_marks(
    variant: Variant, steps: Sequence[WorkedStep], asked: Sequence[tuple[Quantity, WorkedStep]]
) -> list[Fraction]:
    """Working without a gap is paid at the first gap that depends on it, and a sketch at the final answers."""
    sketches = [step for step in steps if has_sketch(step) and not step.found]
    pools = _pools([step for step in steps if not any(step is one for one in sketches)], asked)
    marks = [share for total, count in _merged(pools) for share in shares(total, count)]
    answers = {answer.quantity.name for answer in variant.answers}
    finals = [index for index, (quantity, _) in enumerate(asked) if quantity.name in answers]
    drawing = sum((step.step.marks for step in sketches), Fraction(0))
    for index, share in zip(finals, _dealt(drawing, len(finals), _HALF), strict=True):
        marks[index] += share
    return marks


def shares(marks: Fraction, count: int) -> list[Fraction]:
    """In halves if they go round, else in quarters and so on."""
    unit = _HALF
    while marks and marks < unit * count:
        unit /= 2
    return _dealt(marks, count, unit)


def _dealt(marks: Fraction, count: int, unit: Fraction) -> list[Fraction]:
    """What is left over goes to the last ones, which usually take the most work."""
    each, spare = divmod(int(marks / unit), count)
    return [unit * (each + (index >= count - spare)) for index in range(count)]


def _pools(steps: Sequence[WorkedStep], asked: Sequence[tuple[Quantity, WorkedStep]]) -> list[tuple[Fraction, int]]:
    """For each step with gaps, its marks and how many gaps share them."""
    pools, owed = list[tuple[Fraction, int]](), list[_Owed]()
    for step in steps:
        inputs, due = used([step]), _Owed(step.step.marks, {quantity.name for quantity in step.found})
        # Words lead to whatever comes next, and a rounding or look-up prints no inputs to go by.
        for one in [one for one in owed if step.found and (not one.results or not inputs or one.results & inputs)]:
            owed.remove(one)
            due = _Owed(due.marks + one.marks, due.results | one.results)
        if count := sum(owner is step for _, owner in asked):
            pools.append((due.marks, count))
        else:
            owed.append(due)
    marks, count = pools.pop()
    return [*pools, (sum((one.marks for one in owed), marks), count)]


def _merged(pools: list[tuple[Fraction, int]]) -> Iterator[tuple[Fraction, int]]:
    """A final answer in a step without marks shares those of its neighbour, since every gap must earn some."""
    marks, count = pools[0]
    for more, others in pools[1:]:
        if marks and more:
            yield marks, count
            marks, count = more, others
        else:
            marks, count = marks + more, count + others
    yield marks, count
