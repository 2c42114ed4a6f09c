"""Putting a line of working together as a person writes it, with no arithmetic done."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable

from stepmark.maths.tree import (
    ONE,
    ZERO,
    Call,
    Expr,
    Neg,
    Op,
    call,
    calls,
    factors,
    is_op,
    num,
    product_of,
    sum_of,
    walk,
)


def is_rearranged(first: Expr, second: Expr) -> bool:
    """Whether two formulas have just the same names, numbers and functions in them."""

    def pieces(expr: Expr) -> Counter[object]:
        nodes = (node for node in walk(expr) if not isinstance(node, Op | Neg))
        return Counter(node.function if isinstance(node, Call) else node for node in nodes)

    return pieces(first) == pieces(second)


def as_terms(expr: Expr, sign: int) -> list[tuple[int, Expr]]:
    """The formula as terms of a longer sum. One that is taken away keeps its brackets."""
    if sign < 0 and is_op(expr, "+", "-"):
        return [(sign, expr)]
    if isinstance(expr, Neg):
        return as_terms(expr.operand, -sign)
    return (
        [*as_terms(expr.left, sign), (1 if expr.op == "+" else -1, expr.right)]
        if is_op(expr, "+", "-")
        else [(sign, expr)]
    )


def added(terms: Iterable[tuple[int, Expr]]) -> Expr:
    """The sum without its zeros, and with no sign after a sign."""
    return sum_of(part for sign, term in terms for part in as_terms(term, sign) if part[1] != ZERO)


def times(*parts: Expr) -> Expr:
    """The product without its ones. The sign of its first factor stands in front."""
    kept = [part for part in parts if part != ONE]
    if ZERO in kept:
        return ZERO
    if len(kept) > 1 and isinstance(kept[0], Neg):
        rest = times(kept[0].operand, *kept[1:])
        return rest.operand if isinstance(rest, Neg) else Neg(rest)
    return product_of(kept)


def logarithm_of(expr: Expr) -> Expr:
    """The logarithm of a formula, split by the laws for products, quotients and powers."""
    above, below = factors(expr)
    if len(above) != 1 or below:
        return added((sign, logarithm_of(part)) for sign, side in ((1, above), (-1, below)) for part in side)
    (part,) = above
    if calls(part, "exp"):
        return part.arguments[0]
    if calls(part, "sqrt", "cbrt"):
        return times(Op("/", ONE, num(2 if part.function == "sqrt" else 3)), logarithm_of(part.arguments[0]))
    return times(part.right, logarithm_of(part.left)) if is_op(part, "^") else call("ln", part)
