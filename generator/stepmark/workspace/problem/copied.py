"""Finding the numbers in a step that were copied from the book's working, where a letter should stand."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from decimal import Decimal

from stepmark.authoring.unknowns import Known
from stepmark.core.errors import BadInput
from stepmark.maths.parser import parse
from stepmark.maths.tree import Expr, Num, Pi, calls, children, is_op, names, num, walk
from stepmark.maths.units import DEGREE, PERCENT, convert, parse_unit
from stepmark.workspace.problem.steps import are_alike

# Formulas have these whatever the problem, so one that equals a given is no sign that it was meant for it.
_ALWAYS = {0, 0.5, 1, 2, 60, 100, 273, 273.15, 1000, 3600, 60_000, 1e5, 1e6}
# These could not stand for a value that has a unit, but may for a plain number such as a ratio of 8.
_OFTEN = {3, 4, 6, 8, 10, 12, 16, 32, 64, 90, 120, 180, 360}
_SMALL_POWERS = tuple(map(num, range(5)))
_WORKED_WITHIN, _ROUNDED_WITHIN = 0.002, 0.02


def copied_numbers(formula: str, known: Sequence[Known]) -> Iterator[tuple[Num, Known]]:
    """Each number of the formula that is the book's value of something known, or follows simply from one.

    Where it could be several, those that it equals come before those that it follows from, and then those whose
    letter the formula lacks.
    """
    try:
        equation = parse(formula)
    except BadInput:
        return
    written = set(names(equation))
    for number in dict.fromkeys(_numbers(equation)):
        ranks = {
            value: (rank, value.name in written)
            for value in known
            if (rank := _rank(number, value, equation)) is not None
        }
        yield from ((number, value) for value, rank in ranks.items() if rank == min(ranks.values()))


def _numbers(expr: Expr) -> Iterator[Num]:
    """Its numbers, but for powers of ten, squares, cubes and the like."""
    if isinstance(expr, Num):
        yield expr
    elif is_op(expr, "^") and expr.right in _SMALL_POWERS and expr.left != num(10):
        yield from _numbers(expr.left)
    elif not (is_op(expr, "^") and expr.left == num(10)):
        for child in children(expr):
            yield from _numbers(child)


def _rank(number: Num, known: Known, equation: Expr) -> int | None:
    """0 if the number is the known value, in some size of its unit; 1 if it follows from it; else None."""
    with suppress(BadInput, ValueError, ArithmeticError):
        unit, value, size = parse_unit(known.unit), abs(float(known.value)), abs(float(number.number))
        if number.unit and not are_alike(number.unit.text, known.unit):
            return None
        if not number.unit and _is_part_of_formula(size, known, equation):
            return None
        scale = convert(1, unit, number.unit) if number.unit and not unit.is_temperature else 1
        same = [value * scale]
        if not number.unit and (any(unit.dimension) or unit == PERCENT) and not unit.is_temperature:
            same += (value * float(unit.size), value * 1000, value / 1000)
        if unit.is_celsius:
            same.append(float(known.value) + 273)
        if any(_is_written_as(form, number.number) for form in same):
            return 0
        is_rare = number.unit or size not in _OFTEN
        if is_rare and any(_is_written_as(form * scale, number.number) for form in _following(value, known.unit)):
            return 1
    return None


def _is_part_of_formula(size: float, known: Known, equation: Expr) -> bool:
    nodes = list(walk(equation))
    if size == 0.5 and parse_unit(known.unit) == DEGREE and float(known.value) in (30, 60):
        # It may be the sine or the cosine, except in the likes of 0.5 m v².
        return any(is_op(node, "^") for node in nodes)
    if size in _OFTEN:
        return any(parse_unit(known.unit).dimension) or Pi() in nodes
    return size in _ALWAYS or (size == 20 and any(calls(node, "log10") for node in nodes))


def _following(value: float, unit_text: str) -> list[float]:
    """What a book writes down at once from a value: 0.4 from an index of 1.4, or a radius from a diameter."""
    unit = parse_unit(unit_text)
    if unit == PERCENT:
        return [1 + value / 100, 1 - value / 100, 100 + value, 100 - value]
    if unit == DEGREE:
        angle = math.radians(value)
        return [value / 2, value * 2, 90 - value, angle, math.sin(angle), abs(math.cos(angle)), abs(math.tan(angle))]
    if are_alike(unit_text, "m"):
        return [value / 2, value * float(unit.size) / 2]
    if unit.terms or value in (0, 1):
        return []
    if value < 1:
        return [1 - value, 1 + value, math.sqrt(1 - value**2)]
    return [value - 1, value + 1, 1 / value, (value - 1) / value, value / (value - 1), 1 / (value - 1)]


def _is_written_as(value: float, written: Decimal) -> bool:
    """Whether a book that rounds as it goes might write the value so."""
    half_place = 0.5 * 10.0 ** int(written.as_tuple().exponent)
    gap = abs(value - abs(float(written)))
    is_fraction = written != written.to_integral_value()
    return gap <= _WORKED_WITHIN * value or (is_fraction and gap <= min(half_place, _ROUNDED_WITHIN * value))
