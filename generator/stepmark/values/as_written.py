"""An author's line with a student's numbers in it. Only what those numbers touch is tidied; the rest stays as typed."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from decimal import Decimal
from fractions import Fraction
from math import gcd, prod

from stepmark.maths.closed_form import has_decimals, rational_value
from stepmark.maths.exact import as_decimal
from stepmark.maths.exact_number import ExactNumber
from stepmark.maths.functions.claims import PROVIDED
from stepmark.maths.tree import (
    COMPARISONS,
    Expr,
    Neg,
    Num,
    Op,
    Value,
    call,
    is_op,
    names,
    product_of,
    rebuilt,
    walk,
)
from stepmark.values.fill import filled
from stepmark.values.kinds import AnyValue

_NOTHING, _UNITY = Value(Decimal(0)), Value(Decimal(1))


def as_written(expr: Expr) -> Expr:
    """Tidy a line whose `Value`s are a student's numbers: x − 3 for 1x + (−3).

    Beside letters, arithmetic on those numbers is done: 2ax is 6x. A line of numbers only shows its arithmetic.
    """
    return _as_typed(_Tidier(works_numbers=bool(names(expr))).tidied(expr))


def stated_claim(claim: Expr, where: Iterable[Expr], values: Mapping[str, AnyValue]) -> Expr:
    """A claim as the question prints it."""
    conditions = [chained(as_written(filled(condition, values))) for condition in where]
    equation = rebuilt(filled(claim, values), as_written)
    return call(PROVIDED, equation, *conditions) if conditions else equation


def chained(condition: Expr) -> Expr:
    """A condition for printing only, with 0 < x and x < 1 as 0 < x < 1."""
    if is_op(condition, "and") and is_op(condition.right, *COMPARISONS):
        first = chained(condition.left)
        if _meet(first, condition.right):
            return Op(condition.right.op, first, condition.right.right)
    return condition


def _meet(first: Expr, second: Op) -> bool:
    return is_op(first, *COMPARISONS) and first.right == second.left and first.op[0] == second.op[0] in "<>"


def _as_typed(expr: Expr) -> Expr:
    return Num(expr.number, expr.unit) if isinstance(expr, Value) else rebuilt(expr, _as_typed)


def _as_values(expr: Expr) -> Expr:
    return Value(expr.number, expr.unit) if isinstance(expr, Num) else rebuilt(expr, _as_values)


def _is_students(expr: Expr) -> bool:
    return any(isinstance(node, Value) for node in walk(expr))


def _signed(negative: bool, expr: Expr) -> Expr:
    if not negative or expr == _NOTHING:
        return expr
    return expr.operand if isinstance(expr, Neg) else Neg(expr)


def _unsigned(expr: Expr) -> tuple[bool, Expr]:
    """Whether it has a minus sign in front, and what it is without that."""
    return (True, expr.operand) if isinstance(expr, Neg) else (False, expr)


def _multiplied(expr: Expr) -> list[Expr]:
    return [*_multiplied(expr.left), *_multiplied(expr.right)] if is_op(expr, "*") else [expr]


def _is_plain(expr: Expr) -> bool:
    return isinstance(expr, Num | Value) and not expr.unit


def _number(fraction: Fraction, *, in_decimals: bool) -> Expr:
    size = abs(fraction)
    decimal = as_decimal(size) if in_decimals or size.denominator == 1 else None
    if decimal is not None:
        return _signed(fraction < 0, Value(decimal))
    return _signed(fraction < 0, Op("/", Value(Decimal(size.numerator)), Value(Decimal(size.denominator))))


class _Tidier:
    def __init__(self, *, works_numbers: bool) -> None:
        self._works_numbers = works_numbers

    def tidied(self, expr: Expr) -> Expr:
        if isinstance(expr, Value):
            if isinstance(expr.number, ExactNumber) and not expr.unit:
                return _as_values(expr.number.form)
            return _signed(expr.number < 0, Value(abs(expr.number), expr.unit))
        if not _is_students(expr):
            return expr
        expr = rebuilt(expr, self.tidied)
        if isinstance(expr, Neg):
            return _signed(True, expr.operand)
        if not is_op(expr, "+", "-", "*", "/", "^"):
            return expr
        in_angles = any(isinstance(node, Num | Value) and node.unit for node in walk(expr))
        if self._works_numbers and not in_angles and (fraction := rational_value(expr)) is not None:
            return _number(fraction, in_decimals=has_decimals(expr))
        if expr.op in "+-":
            return self._sum(expr)
        if expr.op == "^":
            return expr.left if expr.right == _UNITY else _UNITY if expr.right == _NOTHING and names(expr) else expr
        if expr.op == "*" and not self._works_numbers and not in_angles and rational_value(expr) is not None:
            return expr
        (first, left), (second, right) = _unsigned(expr.left), _unsigned(expr.right)
        return _signed(first != second, self._product(left, right) if expr.op == "*" else self._quotient(left, right))

    def _sum(self, expr: Op) -> Expr:
        negative, right = _unsigned(expr.right)
        subtracts = negative != (expr.op == "-")
        if self._works_numbers and _NOTHING in (expr.left, right):
            return expr.left if right == _NOTHING else _signed(subtracts, right)
        return Op("-" if subtracts else "+", expr.left, right)

    def _product(self, left: Expr, right: Expr) -> Expr:
        parts = [*_multiplied(left), *_multiplied(right)]
        numbers = [part for part in parts if isinstance(part, Num | Value) and not part.unit]
        others = [part for part in parts if not _is_plain(part)]
        if len(others) == 1 and isinstance(angle := others[0], Num | Value) and numbers:
            return Value(prod((number.number for number in numbers), start=angle.number), angle.unit)
        if not others or not any(map(_is_students, numbers)):
            return product_of(parts)
        if not self._works_numbers:
            return product_of(part for part in parts if part != _UNITY)
        coefficient = Value(prod((number.number for number in numbers), start=Decimal(1)))
        return (
            _NOTHING
            if coefficient == _NOTHING
            else product_of(others if coefficient == _UNITY else [coefficient, *others])
        )

    def _quotient(self, above: Expr, below: Expr) -> Expr:
        """A fraction without a common factor that a student's number has brought to its two coefficients."""
        (top, *up), (bottom, *down) = _multiplied(above), _multiplied(below)
        alone = self._works_numbers or not any(map(_is_plain, (*up, *down)))
        if isinstance(top, Num | Value) and isinstance(bottom, Num | Value) and not bottom.unit and alone:
            whole = not top.number % 1 and not bottom.number % 1 and bottom.number
            common = gcd(int(top.number), int(bottom.number)) if whole else 1
            if common > 1 and (_is_students(top) or _is_students(bottom)):
                top, bottom = Value(top.number / common, top.unit), Value(bottom.number / common)
                above, below = (
                    product_of(rest if rest and first == _UNITY else [first, *rest])
                    for first, rest in ((top, up), (bottom, down))
                )
        return above if below == _UNITY or (above == _NOTHING and names(below)) else Op("/", above, below)
