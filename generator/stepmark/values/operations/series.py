"""Taylor's and Maclaurin's series, from the derivatives at the point where those exist."""

from __future__ import annotations

from typing import Any

import sympy

from stepmark.core import limits
from stepmark.maths.algebra import derivative
from stepmark.maths.approach import points
from stepmark.maths.evaluate import Undefined
from stepmark.maths.functions.derivatives import PRIMED
from stepmark.maths.integrals import SYMPY_GIVES_UP
from stepmark.maths.printer import plain
from stepmark.maths.sampled import FINE, is_derivative, prepared, value_at
from stepmark.maths.tree import (
    REMAINDER,
    Call,
    Expr,
    Name,
    Op,
    call,
    factors,
    is_op,
    num,
    product_of,
    sum_of,
    walk,
)
from stepmark.values.symbolic import UNCONFIRMED, Algebra, Aside, Outcome

# A key lists no more derivatives than this, and none with more nodes.
_LISTED_DERIVATIVES, _LISTED_NODES = 8, 40
# What the figures of fine arithmetic leave of a true zero.
_NOISE = 1e-100


def series(algebra: Algebra, expr: Call) -> Outcome:
    """The terms below the order, in rising powers, and then … unless they are the whole formula."""
    written, variable, centre, order = expr.arguments
    assert isinstance(variable, Name)
    body, centre = map(algebra.without_calculus, (written, centre))
    count = algebra.whole_number(order, "the order of a series")
    if not 1 <= count <= limits.SERIES_ORDER:
        raise Undefined(f"asks for a series to order {count}. The order is from 1 to {limits.SERIES_ORDER}")
    formula, x, point = map(algebra.expandable, (body, variable, centre))
    step = sympy.Dummy(positive=True)
    try:
        found = sympy.expand(sympy.series(formula.subs(x, point + step), step, 0, count).removeO())
    except (*SYMPY_GIVES_UP, sympy.PoleError):
        found = sympy.log(step)
    by_power: dict[Any, Any] = {}
    for term in sympy.Add.make_args(found):
        rest, power = term.as_coeff_exponent(step)
        by_power[power] = by_power.get(power, 0) + rest
    if any(rest.has(step) or not power.is_Integer for power, rest in by_power.items()):
        raise Undefined(f"expands `{plain(body)}`, which has no series in whole powers about {plain(centre)}")
    base = algebra.formula(x - point)
    total = sum_of(_term(algebra, by_power[power], base, int(power)) for power in sorted(by_power))
    _confirm(total, body, variable, centre, count)
    whole = formula.is_polynomial(x) and sympy.degree(formula, x) < count
    before = _derivatives(algebra, body, variable, centre, count) or (Aside((body,), "Expanding"),)
    return Outcome((), total if whole else Op("+", total, REMAINDER), before)


def _term(algebra: Algebra, coefficient: Any, base: Expr, power: int) -> tuple[int, Expr]:
    sign = -1 if coefficient.could_extract_minus_sign() else 1
    above, below = factors(algebra.formula(sign * coefficient))
    if power:
        (above if power > 0 else below).append(base if abs(power) == 1 else Op("^", base, num(abs(power))))
    return sign, product_of(above, below)


def _confirm(total: Expr, body: Expr, variable: Name, centre: Expr, order: int) -> None:
    """What is left over must shrink as fast as the first power that is left out, on both sides of the point."""
    miss, step = prepared(Op("-", body, total), FINE), FINE.mpf(10) ** -min(12, 80 // (order + 4))
    verdicts = []
    for point in points(total, body, centre, but=variable.id):
        middle = value_at(prepared(centre, FINE), point)
        for side in (1, -1) if middle is not None else ():
            far, near = (value_at(miss, {**point, variable.id: middle + side * step / share}) for share in (1, 10))
            if far is not None and near is not None:
                verdicts.append(abs(near) <= 3 * abs(far) / 10**order + _NOISE)
    if not verdicts or not all(verdicts):
        raise Undefined(UNCONFIRMED)


def _derivatives(algebra: Algebra, body: Expr, variable: Name, centre: Expr, count: int) -> tuple[Aside, ...]:
    """Each derivative with its value at the point; nothing if they are too many or too long, or have no value there."""
    lines, last = [], body
    x, point = algebra.expandable(variable), algebra.expandable(centre)
    for order in range(count if count <= _LISTED_DERIVATIVES else 0):
        try:
            slope = algebra.formula(sympy.factor_terms(derivative(algebra.expandable(last), x))) if order else body
            value = algebra.formula(algebra.expandable(slope).subs(x, point))
        except Undefined:
            return ()
        if len(list(walk(slope))) > _LISTED_NODES or (
            order and not is_derivative(slope, last, variable.id, algebra.positive)
        ):
            return ()
        sides = (
            Op("=", call(PRIMED, Name("f"), place, num(order)), worth)
            for place, worth in ((variable, slope), (centre, value))
        )
        lines.append(Aside((call("each", *sides),)))
        last = slope
    theorem = "Maclaurin's" if point == 0 else "Taylor's"
    return (*lines, Aside((), f"By {theorem} theorem,")) if lines else ()


def without_remainder(algebra: Algebra, expr: Call) -> Outcome:
    (body,) = expr.arguments
    return Outcome((), body.left if is_op(body, "+") and body.right == REMAINDER else body)
