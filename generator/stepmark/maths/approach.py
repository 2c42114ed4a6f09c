"""The second route for limits, series, sums and transforms: their values in numbers, without SymPy."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from itertools import pairwise
from typing import Any

from stepmark.maths.sampled import COARSE, FINE, Point, prepared, value_at
from stepmark.maths.tree import INFINITY, Expr, Neg, names

# How near the variable comes to its limit, as powers of ten. Fine arithmetic has 120 figures to lose.
_NEARNESS = (0.5, 1, 1.3, 1.6, 2, 3, 5, 8, 12, 16)
_AGREEMENT = 1e-6
# None is a likely pole. All are positive, as the letters in a textbook's limits and transforms are taken to be.
_LETTERS = (0.63, 1.91, 0.37, 1.17, 2.83, 0.213)
_TRIALS = 3


def points(*exprs: Expr, but: str = "") -> Iterator[dict[str, Any]]:
    """A few sets of positive values for the symbols of the formulas, other than `but`."""
    symbols = sorted({name for expr in exprs for name in names(expr)} - {but})
    for trial in range(_TRIALS if symbols else 1):
        yield {name: _LETTERS[(trial + 2 * place) % len(_LETTERS)] + place / 37 for place, name in enumerate(symbols)}


def infinite_sign(expr: Expr) -> int:
    """1 for ∞, −1 for −∞, and 0 for anything else."""
    return 1 if expr == INFINITY else -infinite_sign(expr.operand) if isinstance(expr, Neg) else 0


def approached(body: Expr, variable: str, end: Expr, side: int, point: Point) -> list[Any]:
    """The real values that the formula takes as its variable comes ever nearer to `end`, from that side."""
    distances = [FINE.mpf(10) ** -nearness for nearness in _NEARNESS]
    if sign := infinite_sign(end):
        places = [sign * FINE.floor(1 / distance) for distance in distances]
    elif (centre := value_at(prepared(end, FINE), point)) is not None:
        places = [centre + side * distance for distance in distances]
    else:
        return []
    function = prepared(body, FINE)
    return [value for place in places if (value := value_at(function, {**point, variable: place})) is not None]


def _closes_in(values: list[Any], limit: Any) -> bool:
    """Whether the values reach the limit; or, as 1/ln x does, move steadily to it and have gone most of the way."""
    misses = [abs(value - limit) for value in values]
    if len(misses) < 2:
        return False
    if misses[-1] <= _AGREEMENT * max(abs(limit), min(1, max(map(abs, values)))):
        return True
    steady = all(later < earlier for earlier, later in pairwise(misses[-4:]))
    return steady and misses[-1] < 4 * abs(values[-1] - values[-2]) and misses[-1] < max(misses) / 4


def is_limit(claimed: Expr, body: Expr, variable: str, end: Expr, side: int) -> bool:
    """Whether the formula tends to `claimed` from that side, wherever both have values."""
    verdicts = []
    for point in points(claimed, body, end, but=variable):
        values, limit = approached(body, variable, end, side, point), value_at(prepared(claimed, FINE), point)
        if values and limit is not None:
            verdicts.append(_closes_in(values, limit))
    return bool(verdicts) and all(verdicts)


def is_near(first: Any, second: Any, scale: Any = 0) -> bool:
    """Whether two numbers agree as closely as quadrature can tell. `scale` is the size of what was added up."""
    return bool(abs(first - second) <= _AGREEMENT * (abs(first) + abs(second) + scale) + 1e-25)


def area(height: Callable[[Any], Any], cuts: list[Any]) -> tuple[Any, Any]:
    """The integral over the panels between the cuts, and the sum of the sizes of the panels."""
    parts = [COARSE.quad(height, panel, maxdegree=4) for panel in pairwise(cuts)]
    return sum(parts), sum(map(abs, parts))
