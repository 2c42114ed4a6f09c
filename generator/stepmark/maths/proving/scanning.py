"""Finding, in floating point, where a function of one variable comes to zero or stops having a value."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise

from stepmark.maths.evaluate import Calculator, Undefined
from stepmark.maths.tree import Expr

Curve = Callable[[float], float | None]
Bounds = tuple[float, float]
# A little more than a turn each way, and no round number.
REACH = 7.03
_EVEN_STEPS = 120
_FAR = [REACH * 1.5**power for power in range(1, 20)] + [1.1 * 10.0**power for power in range(5, 31, 2)]
_NEAR = [1.3 * 10.0**-power for power in range(2, 13, 2)]
_REFINEMENTS = 50
_MOST_FOUND = 24
_GOLDEN = (math.sqrt(5) - 1) / 2


def rough_value(expr: Expr, point: dict[str, float]) -> float | None:
    try:
        return Calculator(point).number(expr)
    except (Undefined, TypeError):  # TypeError: a power has come out complex.
        return None


def curve_of(expr: Expr, point: dict[str, float], variable: str) -> Curve:
    moving = dict(point)

    def value(x: float) -> float | None:
        moving[variable] = x
        return rough_value(expr, moving)

    return value


def around(place: float) -> Iterator[float]:
    """Places ever closer to it, on both sides."""
    return (place + side * gap * max(1, abs(place)) for gap in _NEAR[:4] for side in (1, -1))


def grid(bounds: Bounds) -> list[float]:
    """Places within the bounds: evenly spread where angles and small numbers lie, and thinning out from there."""
    low, high = bounds
    centre = min(max(0, low), high)
    start, end = (low, high) if high - low < 1e3 else (max(low, centre - REACH), min(high, centre + REACH))
    places = [start + (end - start) * (step + 0.382) / _EVEN_STEPS for step in range(_EVEN_STEPS)]
    places += (centre + side * gap for gap in (*_FAR, *_NEAR) for side in (1, -1))
    places += (place for edge in bounds if math.isfinite(edge) for place in around(edge))
    return sorted({place for place in places if low < place < high})


def low_points(curve: Curve, places: Sequence[float]) -> list[float]:
    """Where the curve crosses zero, comes nearest to it, or ends. Those nearest to the origin come first."""
    values = [curve(place) for place in places]
    spans: list[tuple[Callable[[Curve, float, float], float], float, float]] = []
    for (left, first), (right, second) in pairwise(zip(places, values, strict=True)):
        if _side(first) != _side(second):
            spans.append((_crossing, left, right))
    for index in range(1, len(places) - 1):
        first, middle, last = values[index - 1 : index + 2]
        if not (first and middle and last and _side(first) == _side(middle) == _side(last)):
            continue
        if abs(middle) < abs(first) * (1 - 1e-9) and abs(middle) <= abs(last):
            spans.append((_dip, places[index - 1], places[index + 1]))
    spans.sort(key=lambda span: abs(span[1]))
    return [refine(curve, left, right) for refine, left, right in spans[:_MOST_FOUND]]


def _side(value: float | None) -> int | None:
    return None if value is None else (value > 0) - (value < 0)


def _crossing(curve: Curve, left: float, right: float) -> float:
    """The place at which the sign changes or the values end, taken on the side that has a value."""
    side = _side(curve(left))
    for _ in range(_REFINEMENTS):
        middle = (left + right) / 2
        left, right = (middle, right) if _side(curve(middle)) == side else (left, middle)
    return right if side is None else left


def _dip(curve: Curve, left: float, right: float) -> float:
    """The place nearest to zero, by golden sections."""

    def size(x: float) -> float:
        return math.inf if (value := curve(x)) is None else abs(value)

    inner, outer = right - _GOLDEN * (right - left), left + _GOLDEN * (right - left)
    at_inner, at_outer = size(inner), size(outer)
    for _ in range(_REFINEMENTS):
        if at_inner < at_outer:
            right, outer, at_outer = outer, inner, at_inner
            at_inner = size(inner := right - _GOLDEN * (right - left))
        else:
            left, inner, at_inner = inner, outer, at_outer
            at_outer = size(outer := left + _GOLDEN * (right - left))
    return inner
