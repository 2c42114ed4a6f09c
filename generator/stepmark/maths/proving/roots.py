"""The real roots of an equation in one of its letters, to many figures."""

from __future__ import annotations

import math
from fractions import Fraction
from typing import Any

from stepmark.maths.proving.precise import FOR_ROOTS, Point, value_at
from stepmark.maths.proving.scanning import Bounds, around, curve_of, grid, low_points, rough_value
from stepmark.maths.tree import Op

_NEWTON_STEPS = 12
_NEAR = 1e-4
_EVERYWHERE = (-math.inf, math.inf)


def holds_at(equation: Op, point: Point) -> bool:
    """Whether both sides have values there, and equal ones."""
    try:
        return FOR_ROOTS.same(*(value_at(side, point, FOR_ROOTS) for side in (equation.left, equation.right)))
    except ArithmeticError:
        return False


def roots_of(equation: Op, variable: str, others: Point, bounds: Bounds = _EVERYWHERE) -> list[Any]:
    """The roots that a scan finds, the other letters being fixed. Of endless roots, those nearest to the origin."""
    rough = {name: float(number) for name, number in others.items()}
    gap = Op("-", equation.left, equation.right)
    curve, places = curve_of(gap, rough, variable), grid((bounds[0] - 1, bounds[1] + 1))
    # A second look finds the other of two roots that lie close together.
    closer = (near for place in low_points(curve, places) for near in around(place))
    roots: list[Any] = []
    for place in low_points(curve, sorted({*places, *closer})):
        size = rough_value(equation.left, {**rough, variable: place}) or 0
        if abs(curve(place) or 0) > _NEAR * (1 + abs(size) + abs(place)) or abs(place) > 1e15:
            continue
        root = _refined(equation, gap, variable, others, place)
        if root is not None and not any(abs(root - other) < 1e-20 for other in roots):
            roots.append(root)
    return roots


def _refined(equation: Op, gap: Op, variable: str, others: Point, place: float) -> Any:
    """The root near a place: a simple fraction or part of π if one will do, and else by Newton's method."""
    context = FOR_ROOTS.context
    for unit in (context.mpf(1), context.pi):
        fraction = Fraction(place / float(unit)).limit_denominator(360)
        guess = unit * fraction.numerator / fraction.denominator
        if abs(guess - place) < _NEAR * (1 + abs(place)) / 100 and _is_root(equation, variable, others, guess):
            return guess
    x, step = context.mpf(place), FOR_ROOTS.step
    try:
        for _ in range(_NEWTON_STEPS):
            behind, here, ahead = (
                value_at(gap, {**others, variable: x + side}, FOR_ROOTS) for side in (-step, 0, step)
            )
            slope, bend = (ahead - behind) / (2 * step), (ahead - 2 * here + behind) / step**2
            # This form is as quick at a repeated root as at a simple one.
            change = here * slope / (slope**2 - here * bend) if here else 0
            x -= change
            if abs(change) < step**2:
                break
    except ArithmeticError:
        return None
    is_near = abs(x - place) < 100 * _NEAR * (1 + abs(place))
    return x if is_near and _is_root(equation, variable, others, x) else None


def _is_root(equation: Op, variable: str, others: Point, x: Any) -> bool:
    """Whether it holds there, and not merely because both sides have dwindled, as e⁻ˣ = 0 does far out."""
    if not holds_at(equation, {**others, variable: x}):
        return False
    return (
        not all(holds_at(equation, {**others, variable: x + side * (1 + abs(x)) / 77}) for side in (1, -1))
        or abs(x) < 20
    )
