"""Changing the unit of an exact number: 60° is π/3 rad, and 50 km/h is 125/9 m/s."""

from __future__ import annotations

import math
from decimal import Decimal
from fractions import Fraction
from functools import cache

from stepmark.maths.closed_form import closed_form, exact_value, number_from, rational_value, times_fraction
from stepmark.maths.exact import as_decimal, power_of_ten
from stepmark.maths.exact_number import ExactNumber, as_fraction
from stepmark.maths.numbers import exact, figures_of
from stepmark.maths.tree import ONE, Expr, Num, Op, Pi, Value, num, signed_terms, sum_of, walk
from stepmark.maths.units import DEGREE, RADIAN, Unit, convert, factor

_SHORT_FIGURES = 6


@cache
def conversion_form(factor: float) -> Expr | None:
    """The fraction, or the fraction times or over π, that a conversion factor stands for."""
    for power in (0, 1, -1, 2, -2):
        size = factor / math.pi**power
        for near in (
            Fraction(f"{size:.9g}"),
            1 / Fraction(f"{1 / size:.9g}"),
            Fraction(size).limit_denominator(10_000),
        ):
            if math.isclose(near, size, rel_tol=1e-14):
                pis: list[Expr] = [Pi()] * abs(power)
                return times_fraction(near, pis if power > 0 else [], pis if power < 0 else [])
    return None


def in_degrees(angle: Expr) -> Decimal | None:
    """The number of degrees in an angle that is given in radians. One that is no fraction prints as tan⁻¹(3/4)."""
    if (form := closed_form(angle)) is None:
        return None
    degrees = Op("/", Op("*", num(180), form), Pi())
    if (simple := closed_form(degrees)) is None or as_fraction(simple) is None:
        return None if rational_value(form) is not None else number_from(degrees, _in_degrees_where_plain(form))
    return _short_decimal(number_from(simple))


def exactly_in(number: Decimal, source: Unit, target: Unit) -> Decimal | None:
    """The number in another unit, if it has a closed form there."""
    if source == target:
        return number
    if source == DEGREE and target == RADIAN:
        angle = number.angle if isinstance(number, ExactNumber) else None
        return exact_value(angle or Value(number, DEGREE))
    if source == RADIAN and target == DEGREE:
        return in_degrees(Value(number))
    if (times := conversion_form(factor(source, target))) is None:
        return None
    plain = not isinstance(number, ExactNumber)
    # 600 mm is 0.6 m, and not 3/5 m.
    if plain and power_of_ten(fraction := as_fraction(times)) is not None and fraction:
        times = Num(as_decimal(fraction) or ONE.number)
    scaled = Op("*", Value(number), times)
    offset = convert(0, source, target)
    value = exact_value(Op("+", scaled, Num(exact(offset))) if offset else scaled)
    return _short_decimal(value) if value is not None and str(target) == "%" else value


def _short_decimal(number: Decimal) -> Decimal:
    """A fraction as a decimal if it ends soon, as people write degrees and percentages: 22.5 for 45/2."""
    fraction = as_fraction(number.form) if isinstance(number, ExactNumber) else None
    decimal = None if fraction is None else as_decimal(fraction)
    return decimal if decimal is not None and figures_of(decimal) <= _SHORT_FIGURES else number


def _in_degrees_where_plain(angle: Expr) -> Expr:
    """180° − tan⁻¹ 2 for π − tan⁻¹ 2."""

    def term_in_degrees(term: Expr) -> Expr:
        half_turns = as_fraction(closed_form(Op("/", term, Pi())) or term)
        degrees = None if half_turns is None or Pi() not in walk(term) else as_decimal(half_turns * 180)
        return term if degrees is None else Num(degrees, DEGREE)

    return sum_of((sign, term_in_degrees(term)) for sign, term in signed_terms(angle))
