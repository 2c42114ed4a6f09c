"""Values that are read off a drawing: how finely the key gives them, and how far a careful student's may be off."""

from __future__ import annotations

from collections.abc import Mapping
from decimal import ROUND_HALF_UP, Decimal
from typing import Literal

from stepmark.compile.model import Question
from stepmark.compile.program import every_step
from stepmark.maths.numbers import exact, rounded, with_decimals
from stepmark.maths.units import DEGREE, Unit, factor, parse_unit
from stepmark.values.quantity import Quantity

# To the divisions of a rule or protractor; to three figures, where those would move an answer too far; or in full.
Reading = Literal["rule", "fine", "full"]
MILLIMETRE = parse_unit("mm")
_SHARE = 0.04
# A short vector is drawn to the scale of the longest, and no better than this share of that.
_SHARE_OF_LONGEST = 0.01
_DEGREES = 2.0
_MILLIMETRES = 0.5
# A rule reads half a millimetre in a line of up to 50 mm. Longer ones are drawn to a smaller scale.
_HALVES_BELOW, _TENTHS_BELOW = 50, 20


def has_readings(question: Question) -> bool:
    return any(item.is_measured for step in every_step(question.nodes) for item in step.items)


def is_length(unit: Unit) -> bool:
    return unit.dimension == MILLIMETRE.dimension


def as_read(number: float, unit: Unit, reading: Reading) -> Decimal:
    """The number as an instrument gives it: 84 mm for 84.03 mm, 23.5 for 23.44, 1.35 for 1.346 and 58° for 58.44°."""
    value = exact(number)
    if reading == "fine":
        return rounded(number, 3)
    place = Decimal(1).scaleb(value.adjusted() - 1)
    leading = abs(value) / place
    if unit == DEGREE and abs(value) >= 10:
        division = Decimal(1)
    elif leading >= _HALVES_BELOW or (unit == MILLIMETRE and place < 1):
        division = place
    else:
        division = place / 2 if leading >= _TENTHS_BELOW or (unit == MILLIMETRE and place == 1) else place / 10
    return with_decimals((value / division).to_integral_value(ROUND_HALF_UP) * division, 0)


def reading_errors(read: Mapping[Quantity, float]) -> dict[str, float]:
    """How far each of the values that are read off one drawing may be out, in its own unit."""
    errors = {}
    for quantity, value in read.items():
        unit = quantity.unit
        if unit.is_angle:
            errors[quantity.name] = _DEGREES * factor(DEGREE, unit)
            continue
        longest = max(abs(number) for other, number in read.items() if other.unit == unit)
        least = _MILLIMETRES * factor(MILLIMETRE, unit) if is_length(unit) else 0
        errors[quantity.name] = max(_SHARE * abs(value), _SHARE_OF_LONGEST * longest, least)
    return errors
