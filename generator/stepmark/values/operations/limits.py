"""Limits, with the working that a textbook gives: putting the value in, cancelling, or L'Hôpital's rule."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

import sympy

from stepmark.maths.algebra import derivative, to_sympy
from stepmark.maths.approach import approached, infinite_sign, is_limit, points
from stepmark.maths.evaluate import Undefined
from stepmark.maths.integrals import SYMPY_GIVES_UP
from stepmark.maths.printer import plain
from stepmark.maths.sampled import agree, case_at
from stepmark.maths.tree import Call, Expr, Name, Op, call, calls, names, rebuilt, walk
from stepmark.values.operations.substitution import put
from stepmark.values.symbolic import UNCONFIRMED, Algebra, Aside, Outcome

_SIDES = {"limit": (1, -1), "limit_from_above": (1,), "limit_from_below": (-1,)}
_MOST_DERIVATIVES = 3


def limit(algebra: Algebra, expr: Call) -> Outcome:
    """The limit from each side that is asked for and on which the formula is real. These must be the same."""
    body, variable, end = expr.arguments
    assert isinstance(variable, Name)
    if variable.id not in names(body):
        return Outcome((), algebra.collected(body))
    point = next(points(body, end, but=variable.id))
    sides = [-infinite_sign(end)] if infinite_sign(end) else _SIDES[expr.function]
    sides = [side for side in sides if len(approached(body, variable.id, end, side, point)) > 2]
    if not sides:
        raise Undefined(f"takes a limit of `{plain(body)}`, which has no real value near {plain(end)}")
    results = [one_sided(algebra, body, variable, end, side) for side in sides]
    if len(results) > 1 and not agree(results[0], results[1], algebra.positive | set(names(body))):
        raise Undefined(
            f"has no limit: it is {plain(results[0])} from above and {plain(results[1])} from below. "
            f'Name a side, as in limit(f, {variable.id}, a, "+")'
        )
    try:
        forms, before = _working(algebra, body, variable, end)
    except (Undefined, *SYMPY_GIVES_UP):
        forms, before = [], ()
    if not all(is_limit(results[0], form, variable.id, end, sides[0]) for form in forms):
        forms, before = [], ()
    lines: list[Expr] = [call(expr.function, form, variable, end) for form in forms]
    if not infinite_sign(end) and agree(last := put([body, *forms][-1], variable, end), results[0], algebra.positive):
        lines.append(last)
    return Outcome(tuple(lines), results[0], before)


def one_sided(algebra: Algebra, body: Expr, variable: Name, end: Expr, side: int) -> Expr:
    """The finite limit from above (1) or below (−1), confirmed in numbers."""
    sizes = algebra.positive | (set(names(body)) - {variable.id})
    formula = to_sympy(_near(body, variable, end, side), sizes)
    try:
        value = sympy.limit(formula, to_sympy(variable, sizes), to_sympy(end, sizes), "+" if side > 0 else "-")
    except (*SYMPY_GIVES_UP, sympy.PoleError):
        raise Undefined("has a limit that could not be found") from None
    if value.has(sympy.oo, -sympy.oo, sympy.zoo, sympy.AccumBounds, sympy.nan):
        raise Undefined(f"has no finite limit as {plain(variable)} → {plain(end)}")
    result = algebra.formula(value)
    if variable.id in names(result) or not is_limit(result, body, variable.id, end, side):
        raise Undefined(UNCONFIRMED)
    return result


def _near(expr: Expr, variable: Name, end: Expr, side: int) -> Expr:
    """The formula with only the case that holds near the point. SymPy takes the one that holds at it."""
    if calls(expr, "Piecewise"):
        point = next(points(expr, end, but=variable.id))
        nearest = approached(variable, variable.id, end, side, point)[-1]
        with suppress(ArithmeticError):
            expr = case_at(expr, {**point, variable.id: nearest})
    return rebuilt(expr, lambda part: _near(part, variable, end, side))


def _working(algebra: Algebra, body: Expr, variable: Name, end: Expr) -> tuple[list[Expr], tuple[Aside, ...]]:
    """Formulas with the same limit that lead to it, and the reason if it is not plain to see."""
    if any(calls(node, "Piecewise", "abs", "floor", "ceiling", "sign") for node in walk(body)):
        return [], ()
    x, point = algebra.expandable(variable), to_sympy(end, algebra.positive)
    above, below = sympy.fraction(sympy.together(algebra.expandable(body)))
    rational = above.is_polynomial(x) and below.is_polynomial(x)

    def fraction(top: Any, bottom: Any) -> Expr:
        return algebra.formula(top) if bottom == 1 else Op("/", algebra.formula(top), algebra.formula(bottom))

    if rational and infinite_sign(end):
        highest = x ** sympy.degree(below, x)
        return [fraction(sympy.expand(above / highest), sympy.expand(below / highest))] if highest != 1 else [], ()
    if not (form := _indeterminate(above, below, x, point)):
        return [], ()
    if rational:
        return [fraction(sympy.factor(above), sympy.factor(below)), algebra.formula(sympy.factor(above / below))], ()
    forms = [fraction(*pair) for pair in _derivatives(above, below, x, point)]
    return forms, (Aside((), f"The form is {form}, so L'Hôpital's rule applies."),) if forms else ()


def _indeterminate(above: Any, below: Any, x: Any, point: Any) -> str:
    values = [part.subs(x, point) for part in (above, below)]
    return "0/0" if values == [0, 0] else "∞/∞" if all(value.is_infinite for value in values) else ""


def _derivatives(above: Any, below: Any, x: Any, point: Any) -> list[tuple[Any, Any]]:
    """The numerator and denominator after each use of L'Hôpital's rule; nothing if a few uses are not enough."""
    pairs = []
    for _ in range(_MOST_DERIVATIVES):
        above, below = derivative(above, x), derivative(below, x)
        pairs.append((above, below))
        if not _indeterminate(above, below, x, point):
            return pairs
    return []
