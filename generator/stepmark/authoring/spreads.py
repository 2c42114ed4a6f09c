"""The range and step that are offered for a book's number."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from stepmark.authoring.amounts import Amount
from stepmark.maths.numbers import decimals, exact, has_own_power, power_of, shifted
from stepmark.maths.units import DEGREE, KELVIN, PERCENT, Unit, convert, parse_unit

_USUAL_REACH = 30
_ROUND_STEPS = (5, 2, 1)
# A range has so many values if it can, and so many steps on each side at most. Past `_TOO_FINE` it takes a round step.
_FEWEST_VALUES, _MOST_STEPS, _TOO_FINE = 5, 15, 150
_ICE_POINT = 273.15
# The least reach of a temperature in °C, in degrees.
_FEW_DEGREES = 5


@dataclass(frozen=True)
class Spread:
    """Evenly spaced values, of which the book's is one."""

    low: str
    high: str
    step: str


@dataclass(frozen=True)
class Varied:
    """A number of a problem, and how far it may go on each side, in per cent. A `whole` one is a count.

    One that is `fixed` will not vary, so others may come nearer to it. It must stay below `most`.
    """

    amount: Amount
    reach: Decimal | None = None
    whole: bool = False
    fixed: bool = False
    most: Decimal | None = None

    @property
    def unit(self) -> Unit:
        return parse_unit(self.amount.unit)

    def is_like(self, other: Varied) -> bool:
        """Whether one may have to stay below the other. Numbers with no unit have nothing in common."""
        own, theirs = self.unit, other.unit
        marks = [(unit.dimension, unit.angle, unit.turns, unit.difference, unit == PERCENT) for unit in (own, theirs)]
        return marks[0] == marks[1] and (bool(own.terms and theirs.terms) or (self.whole and other.whole))


def spread_of(varied: Varied, others: Sequence[Varied] = ()) -> Spread | None:
    """A range round the number that stays on its own side of each like number among the `others`."""
    number = varied.amount.number
    degrees, is_in_minutes, minutes = varied.amount.value.partition("°")
    if not number or (not is_in_minutes and len(number.as_tuple().digits) > 9):
        return None
    value = float(number)
    low, high = _limits(value, varied)
    for other in filter(varied.is_like, others):
        rival = convert(float(other.amount.number), other.unit, varied.unit)
        if math.isclose(rival, value):
            continue
        # Each takes less than half of the gap between them, so that no difference comes near zero.
        edge = value + (rival - value) * (0.6 if other.fixed else 0.4)
        low, high = (low, min(high, edge)) if rival > value else (max(low, edge), high)
    if is_in_minutes:
        below, above = int(value - low), int(high - value)
        first, last = (f"{int(degrees) + change}°{minutes}" for change in (-below, above))
        return Spread(first, last, "1°") if value > 0 and below + above else None
    return _stepped(number, exact(low), exact(high), whole=varied.whole)


def _limits(value: float, varied: Varied) -> tuple[float, float]:
    """The lowest and highest values that suit its kind."""
    unit, size = varied.unit, abs(value)
    reach = size * float(varied.reach or _USUAL_REACH) / 100
    walls = [0.0]
    if unit == KELVIN and not unit.difference and value > _ICE_POINT / 2:
        reach = min(reach, max(abs(value - _ICE_POINT) * _USUAL_REACH / 100, 15))
    elif unit.is_celsius:
        reach, walls = max(reach, _FEW_DEGREES), [-_ICE_POINT, 0, 100]
    elif unit == DEGREE:
        reach, walls = min(max(reach, min(size / 2, 10)), 30), list(range(-360, 361, 90))
    elif unit == PERCENT:
        reach, walls = min(reach, 10), [0, 100]
    elif varied.whole:
        reach = max(reach, 2)
    elif not unit.terms:
        walls = [-1, 0, 1, float(varied.most or 1)]
    # A value keeps a fifth of its distance from a wall: an efficiency of 90 % goes no higher than 98 %.
    low = max([value - reach, *(wall + (value - wall) / 5 for wall in walls if wall < value)])
    high = min([value + reach, *(wall - (wall - value) / 5 for wall in walls if wall > value)])
    if value in walls and not unit.is_celsius:
        high = value
    return (max(low, min(value, 2)) if varied.whole else low), high


def _stepped(number: Decimal, low: Decimal, high: Decimal, *, whole: bool) -> Spread | None:
    """The values between the limits at the roundest step that the number is a multiple of, and that gives enough."""
    last_place = -decimals(number.normalize())
    finest = 0 if whole else min(last_place, number.adjusted() - 1) - 1
    best = None
    for power in range(number.adjusted(), finest - 1, -1):
        for step in (Decimal(size).scaleb(power) for size in _ROUND_STEPS):
            if number % step:
                continue
            below, above = int((number - low) / step), int((high - number) / step)
            if below + above > _TOO_FINE:
                step, below, above = _coarser(number, low, high)
            below, above = min(below, _MOST_STEPS), min(above, _MOST_STEPS)
            if below + above:
                best = number - below * step, number + above * step, step
            if below + above + 1 >= _FEWEST_VALUES:
                return _written(number, *best) if best else None
    return _written(number, *best) if best else None


def _coarser(number: Decimal, low: Decimal, high: Decimal) -> tuple[Decimal, int, int]:
    """A round step for a number such as 17.32, whose last figures are then the same in every value."""
    step = Decimal(1).scaleb(((high - low) / _FEWEST_VALUES).adjusted())
    step *= 5 if (high - low) / step >= 5 * _FEWEST_VALUES else 1
    return step, int((number - low) / step), int((high - number) / step)


def _written(number: Decimal, *values: Decimal) -> Spread:
    """The ends and the step, with the power of ten that the book's number has."""
    power = power_of(number) if has_own_power(number) else 0
    texts = (f"{shifted(value, -power).normalize():f}" + (f"e{power}" if power else "") for value in values)
    return Spread(*texts)
