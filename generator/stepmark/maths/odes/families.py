"""Families of curves with one constant, compared by their slopes. So log y = x + c and y = k eˣ are the same."""

from __future__ import annotations

from stepmark.maths.integration.checking import Evaluator, Point, Sloped, evaluator, fixed_letters, value_at
from stepmark.maths.tree import Expr, Name, Op, is_op, names

# Points of the plane, of which some lie in the domain of any equation that a book sets.
PLACES: tuple[tuple[float, float], ...] = (
    (0.63, 0.41),
    (0.21, 0.87),
    (1.17, 1.93),
    (0.37, 0.19),
    (2.83, 1.31),
    (1.91, 4.43),
    (7.71, 9.13),
    (-0.47, -1.37),
)
_STARTS, _MOST_STEPS = (1.0, -1.0, 0.03, 30.0, -30.0), 80


def constant_at(relation: Evaluator, point: Point, name: str) -> Point | None:
    """The point with that value of one letter at which the relation is zero, found by Newton's method."""
    for value in (point[name].value,) if name in point else _STARTS:
        step = 0.0
        for _ in range(_MOST_STEPS):
            found = value_at(relation, {**point, name: Sloped(value, 1.0)})
            if not found and step:
                step /= 2
                value += step
                continue
            if not found or not found.slope:
                break
            step = found.value / found.slope
            value -= step
            if abs(step) <= 1e-12 * abs(value) + 1e-15:
                return {**point, name: Sloped(value)}
    return None


def slope_at(relation: Evaluator, point: Point, x: str, y: str) -> float | None:
    """dy/dx along the curve on which the relation is zero."""
    along, across = (value_at(relation, {**point, name: Sloped(point[name].value, 1.0)}) for name in (x, y))
    return -along.slope / across.slope if along and across and across.slope else None


def same_family(value: Expr, right: Expr, constant: str, variable: str, function: str) -> bool:
    """Whether `value` is a relation, or a formula for the function, with the same curves as the key's `right`.

    It must have one letter of its own for a constant, in any place: c, log c and e^c all do.
    """
    gaps = [
        Op("-", side.left, side.right) if is_op(side, "=") else Op("-", Name(function), side) for side in (value, right)
    ]
    letters = set(names(gaps[1])) - {constant, variable, function}
    own = set(names(gaps[0])) - letters - {variable, function}
    if len(own) != 1:
        return False
    relations, verdicts = [evaluator(gap) for gap in gaps], []
    for place in PLACES:
        point = {**fixed_letters(list(letters)), variable: Sloped(place[0]), function: Sloped(place[1])}
        points = [
            constant_at(relation, point, name) for relation, name in zip(relations, (*own, constant), strict=True)
        ]
        slopes = [
            slope_at(relation, at, variable, function) if at else None
            for relation, at in zip(relations, points, strict=True)
        ]
        if slopes[0] is not None and slopes[1] is not None:
            verdicts.append(abs(slopes[0] - slopes[1]) <= 1e-6 * abs(slopes[1]) + 1e-9)
    return len(verdicts) >= 2 and all(verdicts)
