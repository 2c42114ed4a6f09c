"""An integral with an infinite limit."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace

import sympy

from stepmark.maths.approach import area, infinite_sign, is_near, points
from stepmark.maths.evaluate import Undefined
from stepmark.maths.integrals import SYMPY_GIVES_UP
from stepmark.maths.printer import plain
from stepmark.maths.sampled import COARSE, Point, prepared
from stepmark.maths.tree import Call, Expr, Name, Op, call, names
from stepmark.values.operations.limits import one_sided
from stepmark.values.operations.substitution import put
from stepmark.values.symbolic import Algebra, Outcome

# The ends of the panels, as distances from the finite limit. They are unequal, so that no pole's two sides cancel.
_PANELS = (0, 0.11, 0.53, 1.3, 2.7, 4.9, 8.3, 13, 21, 34, 55, 89, 300, 3e3, 1e5)
# What rises this far from the start has left its limit on size behind a falling exponential, or else diverges.
_FAR = 50


def improper(algebra: Algebra, expr: Call) -> Outcome:
    """By the limit of an antiderivative where there is one. Every letter but the variable is taken to be positive."""
    body, variable, *ends = expr.arguments
    assert isinstance(variable, Name)
    algebra = replace(algebra, sizes=frozenset(names(expr)) - {variable.id})
    with suppress(Undefined):
        primitive = algebra.work(call("integrate", body, variable)).result
        low, high = (
            one_sided(algebra, primitive, variable, end, -sign)
            if (sign := infinite_sign(end))
            else put(primitive, variable, end)
            for end in ends
        )
        if _is_area(result := algebra.collected(Op("-", high, low)), expr):
            return Outcome((call("between", primitive, *ends), Op("-", high, low)), result)
    with suppress(Undefined, *SYMPY_GIVES_UP):
        integrand, *limits = map(algebra.expandable, expr.arguments)
        if _is_area(result := algebra.formula(sympy.integrate(integrand, limits, conds="none")), expr):
            return Outcome((), result)
    raise Undefined(
        f"integrates `{plain(body)}` from {plain(ends[0])} to {plain(ends[1])}, but it does not converge, "
        "or no value of the integral could be confirmed"
    )


def _is_area(claimed: Expr, integral: Call) -> bool:
    body, variable, *ends = integral.arguments
    assert isinstance(variable, Name)
    integrand = prepared(body, COARSE)

    def holds(point: Point) -> bool:
        low, high = (
            infinite_sign(end) * COARSE.inf if infinite_sign(end) else prepared(end, COARSE)(point) for end in ends
        )
        start = next((end for end in (low, high) if COARSE.isfinite(end)), COARSE.mpf(0.0137))

        def height(x: object) -> object:
            try:
                return 0 if x == start else integrand({**point, variable.id: x})
            except OverflowError:
                if abs(x - start) < _FAR:
                    raise
                return 0

        inner = (start + side * distance for side in (1, -1) for distance in _PANELS)
        cuts = sorted({low, high, *(cut for cut in inner if min(low, high) < cut < max(low, high))}, reverse=high < low)
        true, scale = area(height, cuts)
        return is_near(prepared(claimed, COARSE)(point), true, scale)

    for point in points(claimed, *integral.arguments, but=variable.id):
        with suppress(ArithmeticError):
            if holds(point):
                return True
    return False
