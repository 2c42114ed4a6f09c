"""How a result and its conversions are printed: which digits, and which power of ten."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from contextlib import suppress
from decimal import Decimal
from typing import Any, Self

from stepmark.maths.evaluate import Undefined
from stepmark.maths.exact import fraction_of, power_of_ten, ratio
from stepmark.maths.numbers import (
    Numeral,
    converted,
    decimals,
    exact,
    figures_of,
    format_of,
    has_own_power,
    in_full,
    is_scientific,
    padded,
    power_of,
    rounded,
    scientific,
    shifted,
    to_figures,
)
from stepmark.maths.tree import Expr
from stepmark.maths.units import Unit, convert, factor
from stepmark.solve.formatted import formatted_result, in_format, rounding_format
from stepmark.values.quantity import Target

# No engineer's prefix in common use goes further, so neither do powers in threes.
_LARGEST_PREFIX = 12


class ResultNumber(Numeral):
    """A printed result that is `exact`, or that the author wants stated to so many `figures`, or both.

    An accepted range is made from the printed value alone, so the key, marking and quizzes all judge it alike.
    """

    exact: bool
    figures: int

    @classmethod
    def of(cls, number: Decimal, *, exact: bool, figures: int) -> Self:
        result = cls(number, power_of(number))
        result.exact, result.figures, result.format = exact, figures, format_of(number)
        return result


def printable(result: float) -> float:
    """The result as a float. Raises Undefined if it is too large."""
    if not abs(result) < 1e100:
        raise Undefined("gives a number too large to print")
    return float(result)


def asked_figures(target: Target) -> int:
    """The author's `figures`, which are for a step's named results and not for the coefficients on the way."""
    quantity = target.quantity
    if not target.figures or quantity.name[0] == "~":
        return 0
    # Kelvins that end as °C are given five figures unasked.
    by_kelvins = quantity.unit.is_celsius and not target.native.is_celsius and not quantity.unit.difference
    return 0 if by_kelvins and target.figures == 5 else target.figures


def is_cut(number: Decimal | None, target: Target) -> bool:
    """Whether the author asks for fewer figures than the number has."""
    return number is not None and 0 < asked_figures(target) < figures_of(number)


def as_result(number: Decimal, target: Target, *, exact: bool) -> Decimal:
    """The number with zeros added up to the figures that the author asks for, and marked if it is exact."""
    figures, number = asked_figures(target), in_format(target.quantity, number)
    if figures > len(number.as_tuple().digits) and number:
        number = to_figures(number, figures)
    elif figures and not exact and not isinstance(number, Numeral) and power_of(number) and not decimals(number):
        # The zeros of 85100000 only fill up to the point, and are no figures of 85.10 × 10⁶.
        number = to_figures(number, max(figures, figures_of(number)))
    return ResultNumber.of(number, exact=exact, figures=figures) if exact or figures else number


def stated(value: Decimal) -> Decimal:
    """A result as a final answer: to just the figures that the author asks for, though the working keeps more."""
    return to_figures(value, value.figures) if isinstance(value, ResultNumber) and value.figures else value


def is_exact(value: Decimal) -> bool:
    """Whether no other value will do. An author who asks for fewer figures than it has wants it rounded."""
    return isinstance(value, ResultNumber) and value.exact and stated(value) == value


def rounded_result(number: float, target: Target, least_figures: int) -> tuple[Decimal, Decimal]:
    """A result as it prints in the formula's unit, and then in its own."""
    figures = max(least_figures, target.figures)
    if rounding_format(target.quantity):
        return formatted_result(number, target, figures)
    is_short = _is_short(whole := exact(number), figures)
    first = whole if is_short else rounded(number, figures, keep_whole=True)
    if target.key == target.quantity.name:
        return first, first
    own = convert(float(first), target.native, target.quantity.unit)
    return first, converted(own, figures) if is_short else padded(own, figures)


def _is_short(number: Decimal, figures: int) -> bool:
    """Whether it prints as it is. One more figure is allowed for a half: 1012.5 mm is not 1013 mm."""
    _, digits, exponent = number.normalize().as_tuple()
    return len(digits) <= figures + ((exponent, digits[-1]) == (-1, 5))


def without_noise(number: float, expr: Expr, values: Mapping[str, Any], figures: int) -> float:
    """The formula's value, worked again in fractions if binary noise could decide how it rounds.

    A difference of near numbers lifts the noise into the figures that count: 100000.5 − 100000.37655 is a tie.
    """
    near_tie = 1e-13 * abs(number) < abs(float(f"{number:.7g}") - number) < 1e-8 * abs(number)
    if number and (figures > 6 or near_tie):
        with suppress(ArithmeticError, ValueError):  # ValueError: a value in it is not a number.
            return float(fraction_of(expr, values))
    return number


def rounds_to(number: float, printed: Decimal) -> bool:
    """Whether it is within half a unit of the last printed place."""
    half = 10.0 ** -max(decimals(printed), 0) / 2
    return abs(number - float(printed)) < half or math.isclose(number, printed, rel_tol=1e-14)


def in_notation(number: Decimal, data: Iterable[object]) -> Decimal:
    """A large or small result as 1.25 × 10¹⁹ if the question's data are written so, and else as 12.5 × 10⁶."""
    if isinstance(number, Numeral) or not (power := power_of(number)):
        return number
    numbers = [value for value in data if isinstance(value, Decimal)]
    powered = [value for value in numbers if power_of(value)]
    if abs(power) > _LARGEST_PREFIX or (powered and all(map(is_scientific, powered))):
        return scientific(number)
    # 0.00005 + 0.00002 is 0.00007.
    spelt_out = (value.adjusted() for value in numbers if isinstance(value, Numeral) and not value.power)
    return in_full(number) if any(size < 0 and 0 > number.adjusted() >= size - 1 for size in spelt_out) else number


def conversion(value: Decimal, source: Unit, target: Unit, figures: int) -> Decimal:
    """A value that is not exact, in another unit. A change of prefix keeps the digits of 2.10 × 10⁵."""
    powered = has_own_power(value) and not convert(0, source, target)
    if powered and (places := power_of_ten(ratio(factor(source, target)))) is not None:
        moved = shifted(value, places)
        return Numeral(moved, power_of(value) + places) if power_of(moved) else moved
    return converted(convert(float(value), source, target), figures)


def like(number: Decimal, value: Decimal) -> Decimal:
    """The number in the notation of `value`, for the ends of its range."""
    if not isinstance(value, Numeral) or not number:
        return number
    if value.power:
        filling = not decimals(number) and figures_of(number) < len(number.as_tuple().digits)
        return Numeral(number.normalize() if filling else number, value.power)
    return number if isinstance(value, ResultNumber) and not value.exact else in_full(number)
