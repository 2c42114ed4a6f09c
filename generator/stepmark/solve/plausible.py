"""Values that no real problem has, such as a pressure a million times too large."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from functools import cache, partial

from stepmark.compile.model import Drawn, Question
from stepmark.compile.program import Step
from stepmark.core.errors import Fault, Place
from stepmark.core.resources import BANK
from stepmark.load.spec import Flag, Format, Number, Spec, Text, Texts, read_spec
from stepmark.maths.numbers import quantity_text
from stepmark.maths.symbols import symbol
from stepmark.maths.units import KELVIN, PERCENT, convert, factor, parse_unit
from stepmark.solve.variant import Variant
from stepmark.text.prose import Prose
from stepmark.values.quantity import Quantity

_MOST_PERCENT = 1000


class _Limit(Spec):
    what: Text
    unit: Text
    symbols: Texts = ()
    least: Number = Decimal(0)
    most: Number
    positive: Flag = False
    signed: Texts = ()


class _Constant(Spec):
    what: Text
    value: Number
    unit: Text


class _Table(Spec):
    format: Format
    limits: tuple[_Limit, ...]
    constants: tuple[_Constant, ...] = ()


@cache
def _table() -> _Table:
    return read_spec(BANK / "tables" / "plausible-values.yaml", _Table)[0]


@cache
def _limit(quantity: Quantity) -> _Limit | None:
    for limit in _table().limits:
        unit = parse_unit(limit.unit)
        alike = (unit.dimension, unit.angle) == (quantity.unit.dimension, quantity.unit.angle)
        if alike and (not limit.symbols or symbol(quantity.name).letters[0] in limit.symbols):
            return limit
    return None


def absurdities(variant: Variant) -> Iterator[Fault]:
    """An error for each value that cannot be right, and a warning for each that is only unusual."""
    givens = [
        (given, value)
        for given in variant.question.givens
        if isinstance(value := variant.givens.get(given.name), Decimal)
    ]
    everyday = not any(_is_constant(given.quantity, value) for given, value in givens)
    for given, value in givens:
        fixed = isinstance(given.source, Drawn) and len(given.source.values) == 1
        if fault := _fault(given.place, given.quantity, value, everyday):
            yield replace(fault, warning=True) if fixed and not given.quantity.plausible else fault
    # A negative given is the author's choice, as for the areas below a mean line, and sets a convention of signs.
    signed = {given.quantity.unit.dimension for given, value in givens if value < 0}
    for worked in variant.steps:
        for result in worked.found:
            if not isinstance(number := worked.printed[result.name], Decimal):
                continue
            if fault := _fault(worked.step.place, result, number, everyday):
                yield fault
            elif number < 0 and not result.plausible and result.unit.dimension not in signed:
                yield from _negative(worked.step, result, number, variant.question)
                # What follows from a signed value is signed too, and one slip is told once.
                signed.add(result.unit.dimension)


def _is_constant(quantity: Quantity, value: Decimal) -> bool:
    """Whether it is a constant of atoms or planets, beside which everyday sizes are no guide."""
    return any(
        math.isclose(abs(float(value)) * factor(quantity.unit, unit), constant.value, rel_tol=0.02)
        for constant in _table().constants
        if (unit := parse_unit(constant.unit)).dimension == quantity.unit.dimension
    )


def _worded(place: Place, quantity: Quantity, value: Decimal, cause: str, *, warning: bool = False) -> Fault:
    advice = "Check its unit, the ranges and the formula"
    if not quantity.plausible:
        advice += "; or say what is `plausible`"
    return Fault(place, f"{quantity.name} = {quantity_text(value, quantity.unit)} {cause}. {advice}", warning)


def _fault(place: Place, quantity: Quantity, value: Decimal, everyday: bool) -> Fault | None:
    fault = partial(_worded, place, quantity, value)
    if quantity.plausible:
        low, high = quantity.plausible
        return None if low <= value <= high else fault(f"is outside its plausible range, {low} to {high}")
    if quantity.unit.is_celsius and not quantity.unit.difference and convert(float(value), quantity.unit, KELVIN) < 0:
        return fault("is below absolute zero")
    if quantity.unit == PERCENT:
        efficiency, huge = quantity.name.lower().startswith(("eta", "eff")), abs(value) > _MOST_PERCENT
        cause = f"is too large for {'an efficiency' if efficiency else 'most percentages'}"
        if not quantity.use:
            cause += ". If its formula gives a number of per cent, add `use: '%'`"
        return fault(cause, warning=not (efficiency and huge)) if huge or (efficiency and value > 100) else None
    limit = _limit(quantity)
    if limit is None or not value or not everyday:
        return None
    size = abs(float(value)) * factor(quantity.unit, parse_unit(limit.unit))
    if limit.least <= size <= limit.most:
        return None
    return fault(f"is absurdly {'large' if size > limit.most else 'small'} for {limit.what}")


def _negative(step: Step, result: Quantity, value: Decimal, question: Question) -> Iterator[Fault]:
    """Report a negative result, unless the heading names a signed quantity. If the text does, only warn."""
    limit = _limit(result)
    if limit is None or not limit.positive:
        return

    def is_signed(prose: Prose | None) -> bool:
        return bool(prose and set(limit.signed) & set(re.findall(r"([a-z]+?)s?\b", prose.source.lower())))

    if is_signed(step.say):
        return
    if is_signed(question.text):
        yield _worded(step.place, result, value, f"is negative, which is unusual for {limit.what}", warning=True)
    else:
        yield _worded(step.place, result, value, f"is negative, which {limit.what} cannot be")
