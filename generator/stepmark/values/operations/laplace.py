"""Laplace transforms and their inverses, term by term. Each is confirmed by working its integral in numbers."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import sympy

from stepmark.maths.algebra import to_sympy
from stepmark.maths.approach import area, is_near, points
from stepmark.maths.evaluate import Undefined
from stepmark.maths.integrals import SYMPY_GIVES_UP
from stepmark.maths.printer import plain
from stepmark.maths.sampled import COARSE, Point, prepared
from stepmark.maths.tree import (
    Call,
    Expr,
    Name,
    Op,
    call,
    calls,
    factors,
    is_op,
    names,
    product_of,
    signed_terms,
    sum_of,
    walk,
)
from stepmark.values.symbolic import UNCONFIRMED, Algebra, Outcome

# The values of s that are tried. The transform holds only where s is beyond the growth of the function.
_RATES = (1.37, 6.1, 29.3, 211.0)
# The ends of the panels, in units of 1/s. By the last, e^(−st) is below the accuracy that is asked for.
_PANELS = (0, 1, 3, 6, 10, 15, 22, 32, 48)


def transform(algebra: Algebra, expr: Call) -> Outcome:
    body, t, s = expr.arguments

    def of_term(term: Any, time: Any, rate: Any) -> Any:
        return sympy.laplace_transform(term, time, rate, noconds=True)

    parts = _terms(algebra, body, sympy.expand(_as_steps(algebra, body, t), power_exp=False), keep=_is_plain_sum(body))
    lines, result = _term_by_term(algebra, expr, parts, of_term)
    _confirm(body, result, t, s)
    return Outcome(lines, result)


def inverse_transform(algebra: Algebra, expr: Call) -> Outcome:
    body, s, t = expr.arguments
    formula, rate = algebra.expandable(body), algebra.expandable(s)
    try:
        split = sympy.apart(formula, rate) if formula.is_rational_function(rate) else sympy.expand_mul(formula)
    except SYMPY_GIVES_UP:
        split = formula

    def of_term(term: Any, rate: Any, time: Any) -> Any:
        found = sympy.inverse_laplace_transform(term, rate, time)
        return found.replace(sympy.Heaviside, lambda moment, *at_zero: sympy.Heaviside(moment, 1))

    lines, result = _term_by_term(algebra, expr, _terms(algebra, body, split, keep=False), of_term)
    _confirm(result, body, t, s)
    return Outcome(lines, result)


def _as_steps(algebra: Algebra, body: Expr, t: Expr) -> Any:
    """The formula with unit steps for its cases."""
    formula = algebra.expandable(body)
    return formula.rewrite(sympy.Heaviside) if formula.has(sympy.Piecewise) else formula


def _is_plain_sum(body: Expr) -> bool:
    """Whether the author's own terms will do, as no bracket or case has to be opened."""
    inner = (node for _, term in signed_terms(body) for part in factors(term)[0] for node in (part, *_base(part)))
    return not any(is_op(node, "+", "-") or calls(node, "Piecewise") for node in inner)


def _base(factor: Expr) -> tuple[Expr, ...]:
    return (factor.left,) if is_op(factor, "^") else ()


def _terms(algebra: Algebra, body: Expr, opened: Any, *, keep: bool) -> list[tuple[int, Expr]]:
    if keep or not opened.is_Add:
        return signed_terms(body)
    return signed_terms(algebra.formula(opened))


def _term_by_term(
    algebra: Algebra, expr: Call, terms: list[tuple[int, Expr]], of_term: Callable[[Any, Any, Any], Any]
) -> tuple[tuple[Expr, ...], Expr]:
    """The line with each constant taken outside, and the sum of the terms' transforms in the same order."""
    body, old, new = expr.arguments
    sizes = algebra.positive | {*names(body), *names(old), *names(new)}
    outside, results = [], []
    for sign, term in terms:
        above, below = factors(term)
        varying = [[part for part in side if set(names(old)) & set(names(part))] for side in (above, below)]
        fixed = [
            [part for part in side if part not in moving] for side, moving in zip((above, below), varying, strict=True)
        ]
        alone = call(expr.function, product_of(*varying), old, new)
        outside.append((sign, Op("*", product_of(*fixed), alone) if any(fixed) else alone))
        try:
            value = of_term(*(to_sympy(part, sizes) for part in (term, old, new)))
            results += signed_terms(algebra.formula(value), sign)
        except (Undefined, *SYMPY_GIVES_UP):
            raise Undefined(f"has no transform of `{plain(term)}` in the functions that formulas have") from None
    line, result = sum_of(outside), sum_of(results)
    gathered = algebra.collected(result, sizes)
    if len(signed_terms(gathered)) < len(results):
        return (line, result), gathered
    return (line,), result


def _confirm(function: Expr, image: Expr, t: Expr, s: Expr) -> None:
    """Check that `image` is the transform of `function`, at two values of s."""
    assert isinstance(t, Name) and isinstance(s, Name)
    point = next(points(function, image))
    height, claimed = prepared(function, COARSE), prepared(image, COARSE)
    jumps = _jumps(function, t, point)

    def holds(rate: float) -> bool:
        start = [0, *jumps]
        cuts = sorted({COARSE.mpf(jump) + COARSE.mpf(end) / rate for jump in start for end in _PANELS})
        try:
            true, scale = area(lambda time: height({**point, t.id: time}) * COARSE.exp(-rate * time), cuts)
            return is_near(claimed({**point, s.id: rate}), true, scale / 100)
        except ArithmeticError:
            return False

    if not any(holds(rate) and holds(rate * 1.31) for rate in _RATES):
        raise Undefined(UNCONFIRMED)


def _jumps(function: Expr, t: Name, point: Point) -> list[Any]:
    """The times after zero at which a unit step is switched on or a case ends."""
    edges = [node.arguments[0] for node in walk(function) if calls(node, "Heaviside", "abs", "sign")]
    edges += [Op("-", node.left, node.right) for node in walk(function) if is_op(node, "<", "<=", ">", ">=")]
    times = []
    for edge in (prepared(edge, COARSE) for edge in edges):
        start, later = (edge({**point, t.id: time}) for time in (0, 1))
        if start != later and start / (start - later) > 0:
            times.append(start / (start - later))
    return times
