"""The value of a formula where a symbol has a given value."""

from __future__ import annotations

from stepmark.maths.tidy import tidied
from stepmark.maths.tree import (
    Call,
    Expr,
    Name,
    Neg,
    Num,
    Value,
    replaced,
)
from stepmark.values.symbolic import Algebra, Outcome


def substituted(algebra: Algebra, expr: Call) -> Outcome:
    body, variable, value = expr.arguments
    assert isinstance(variable, Name)
    line = put(body, variable, value)
    return Outcome((line,), algebra.collected(line))


def put(body: Expr, variable: Name, value: Expr) -> Expr:
    """The formula with the value in the symbol's place, and no arithmetic done."""
    number = tidied(value)
    if isinstance(number, Neg) and isinstance(number.operand, Num):
        number = Num(-number.operand.number, number.operand.unit)
    return replaced(body, variable.id, Value(number.number, number.unit) if isinstance(number, Num) else number)
