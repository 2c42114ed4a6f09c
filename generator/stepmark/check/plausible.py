"""Values that no real problem has, such as a pressure a million times too large."""

from __future__ import annotations

from collections.abc import Iterator
from decimal import Decimal
from functools import cache

from stepmark.compile.quantity import Quantity
from stepmark.errors import Fault
from stepmark.load.spec import Flag, Format, Number, Spec, Text, Texts, read_spec
from stepmark.maths.numbers import quantity_text
from stepmark.maths.symbols import symbol
from stepmark.maths.units import KELVIN, convert, factor, parse_unit
from stepmark.resources import BANK
from stepmark.solve.variant import Variant


class _Limit(Spec):
    what: Text
    unit: Text
    symbols: Texts = ()
    least: Number = Decimal(0)
    most: Number
    positive: Flag = False


class _Limits(Spec):
    format: Format
    limits: tuple[_Limit, ...]


@cache
def _limit(quantity: Quantity) -> _Limit | None:
    for limit in _limits():
        unit = parse_unit(limit.unit)
        alike = (unit.dimension, unit.angle) == (quantity.unit.dimension, quantity.unit.angle)
        if alike and (not limit.symbols or symbol(quantity.name).letters[0] in limit.symbols):
            return limit
    return None


@cache
def _limits() -> tuple[_Limit, ...]:
    return read_spec(BANK / "tables" / "plausible-values.yaml", _Limits)[0].limits


def absurdities(variant: Variant) -> Iterator[Fault]:
    values = [(given.place, given.quantity, variant.givens.get(given.name), False) for given in variant.question.givens]
    values += ((step.step.place, one, step.printed[one.name], True) for step in variant.steps for one in step.found)
    for place, quantity, value, is_result in values:
        if isinstance(value, Decimal) and (cause := _absurd(quantity, value, is_result)):
            advice = "Check its unit, the ranges and the formula" + "; or say what is `plausible`" * (
                not quantity.plausible
            )
            yield Fault(place, f"{quantity.name} = {quantity_text(value, quantity.unit)} {cause}. {advice}")


def _absurd(quantity: Quantity, value: Decimal, is_result: bool) -> str:
    if quantity.plausible:
        low, high = quantity.plausible
        return "" if low <= value <= high else f"is outside its plausible range, {low} to {high}"
    if quantity.unit.is_celsius and not quantity.unit.difference and convert(float(value), quantity.unit, KELVIN) < 0:
        return "is below absolute zero"
    limit = _limit(quantity)
    if limit is None or not value:
        return ""
    size = abs(float(value)) * factor(quantity.unit, parse_unit(limit.unit))
    if size > limit.most or size < limit.least:
        return f"is absurdly {'large' if size > limit.most else 'small'} for {limit.what}"
    # A negative given is the author's choice, as for the areas below a mean line.
    return f"is negative, which {limit.what} cannot be" if value < 0 and limit.positive and is_result else ""
