"""The acceleration of gravity, for which students use more than one value."""

from __future__ import annotations

from decimal import Decimal

from stepmark.compile.model import Given, Question
from stepmark.maths.numbers import exact
from stepmark.maths.units import factor, parse_unit
from stepmark.values.kinds import Printed

USUAL, ROUGH = (Decimal("9.8"), Decimal("9.81")), Decimal(10)
_UNIT = parse_unit("m/s^2")


def gravity_of(question: Question, givens: Printed) -> Given | None:
    """The given that is g, if there is one: it is named so or not printed, and has its size."""
    accelerations = (given for given in question.givens if given.quantity.unit.dimension == _UNIT.dimension)
    named = (given for given in accelerations if given.implied or given.name == "g")
    return next((given for given in named if is_usual(given, givens.get(given.name))), None)


def in_own_unit(gravity: Given, number: Decimal) -> Decimal:
    """So many m/s² in the unit of the given."""
    return exact(float(number) * factor(_UNIT, gravity.quantity.unit))


def is_usual(gravity: Given, value: object) -> bool:
    """Whether the value is 9.8 or 9.81 m/s², or lies between them."""
    low, high = (in_own_unit(gravity, number) for number in USUAL)
    return isinstance(value, Decimal) and low <= value <= high
