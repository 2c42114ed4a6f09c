"""Givens and results that have a number format: how they are rounded, and which answers pass for them."""

from __future__ import annotations

from collections.abc import Sequence
from decimal import Decimal

from stepmark.maths.bases import Base
from stepmark.maths.evaluate import Undefined
from stepmark.maths.exact_number import ExactNumber
from stepmark.maths.formats import Angle, Bearing, NumberFormat, Unprintable
from stepmark.maths.numbers import exact, rounded
from stepmark.maths.units import convert
from stepmark.values.kinds import AnyValue
from stepmark.values.quantity import Quantity, Target

_MOST_FIGURES = 12


def rounding_format(quantity: Quantity) -> NumberFormat | None:
    """The quantity's format, if that decides its digits."""
    return quantity.format if quantity.format and quantity.format.rounds else None


def as_given(quantity: Quantity, value: AnyValue) -> AnyValue:
    """A given or a chosen size in its quantity's format. Raises Undefined if the format cannot hold it."""
    if not quantity.format or not isinstance(value, Decimal) or isinstance(value, ExactNumber):
        return value
    try:
        return quantity.format.as_given(value)
    except Unprintable as cause:
        raise Undefined(f"gives a number that its format cannot hold: {cause}") from None


def in_format(quantity: Quantity, number: Decimal) -> Decimal:
    """A result in its quantity's format, if it has one. Raises Undefined if the format cannot hold it."""
    try:
        return quantity.format.applied(number) if quantity.format else number
    except Unprintable as cause:
        raise Undefined(f"gives a number that its format cannot hold: {cause}") from None


def is_rounded_by_format(quantity: Quantity, number: Decimal | None) -> bool:
    """Whether the quantity's format would change an exact result."""
    try:
        return bool(quantity.format and number is not None and not quantity.format.holds(number))
    except Unprintable:
        return True


def formatted_result(number: float, target: Target, figures: int = _MOST_FIGURES) -> tuple[Decimal, Decimal]:
    """A result in the formula's unit, with enough figures to lead to it in its own unit and format; and then so."""
    quantity = target.quantity

    def own(native: float) -> Decimal:
        found = native if target.key == quantity.name else convert(native, target.native, quantity.unit)
        # Twelve figures would not reach the paise of a large sum.
        return in_format(quantity, exact(found) if abs(found) < 1e9 else Decimal(f"{found:.15g}"))

    result = own(number)
    if target.key == quantity.name:
        return result, result
    shorter = (rounded(number, count, keep_whole=True) for count in range(figures, _MOST_FIGURES))
    return next((first for first in shorter if own(float(first)) == result), exact(number)), result


def formatted_range(form: NumberFormat, value: Decimal, honest: Sequence[float]) -> tuple[Decimal, Decimal]:
    """The ends of the range of a rounded result: as far as honest workings go, and at least the format's slack."""
    if isinstance(form, Base):
        return value, value
    misses = [abs(exact(other) - value) for other in honest]
    if isinstance(form, Bearing):
        misses = [min(miss, abs(360 - miss)) for miss in misses]
    slack, miss = form.slack(value), max(misses, default=Decimal(0))
    # The half keeps the widest miss inside an end that is rounded inwards.
    reach = miss + slack / 2 if miss > slack else slack
    return range_in_format(form, value, value - reach, value + reach)


def range_in_format(form: NumberFormat, value: Decimal, low: Decimal, high: Decimal) -> tuple[Decimal, Decimal]:
    """The ends of a range, printed as its value is. Those of a bearing stay in order across north."""
    if isinstance(form, Base):
        return low, high
    if isinstance(form, Bearing) and not 0 <= low <= high < 360:
        form = Angle(form.places)
    return min(form.applied(low), value), max(form.applied(high), value)
