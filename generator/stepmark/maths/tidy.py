"""A formula with its numbers in, as a question would print it: 3x² − x, not 3 × x² + (−1) × x."""

from __future__ import annotations

from decimal import Decimal
from math import prod

from stepmark.maths.exact_number import ExactNumber, form_of
from stepmark.maths.tree import (
    ONE,
    ZERO,
    Expr,
    Neg,
    Num,
    Op,
    Value,
    factors,
    is_bare_number,
    product_of,
    rebuilt,
    sum_of,
)


def tidied(expr: Expr) -> Expr:
    """The formula with its signs gathered, its plain numbers combined, and no idle 0 or 1."""
    if isinstance(expr, Num | Value):
        if isinstance(expr.number, ExactNumber):
            return form_of(expr)
        number = Num(abs(expr.number), expr.unit)
        return Neg(number) if expr.number < 0 else number
    expr = rebuilt(expr, tidied)
    if isinstance(expr, Neg):
        return expr.operand.operand if isinstance(expr.operand, Neg) else expr if expr.operand != ZERO else ZERO
    if not isinstance(expr, Op) or expr.op not in "+-*/^":
        return expr
    if expr.op in ("+", "-"):
        sign = 1 if expr.op == "+" else -1
        left, right = _number(expr.left), _number(expr.right)
        if left is not None and right is not None:
            return tidied(Num(left + sign * right))
        last = (-sign, expr.right.operand) if isinstance(expr.right, Neg) else (sign, expr.right)
        return sum_of(term for term in ((1, expr.left), last) if term[1] != ZERO)
    if expr.op == "^":
        return expr.left if expr.right == ONE else ONE if expr.right == ZERO else expr
    signs = [side for side in (expr.left, expr.right) if isinstance(side, Neg)]
    sides = [side.operand if isinstance(side, Neg) else side for side in (expr.left, expr.right)]
    product = _product(*sides) if expr.op == "*" else sides[0] if sides[1] == ONE else Op("/", *sides)
    return Neg(product) if len(signs) == 1 and product != ZERO else product


def _number(expr: Expr) -> Decimal | None:
    if isinstance(expr, Neg) and (inner := _number(expr.operand)) is not None:
        return -inner
    return expr.number if is_bare_number(expr) else None


def _product(left: Expr, right: Expr) -> Expr:
    above, below = factors(Op("*", left, right))
    if below:
        return Op("*", left, right) if ONE not in (left, right) else right if left == ONE else left
    coefficient = prod((number for part in above if (number := _number(part)) is not None), start=Decimal(1))
    rest = [part for part in above if _number(part) is None]
    if not coefficient:
        return ZERO
    return product_of(rest if coefficient == 1 else [Num(coefficient), *rest])
