"""Putting printed values into a formula."""

from __future__ import annotations

from collections.abc import Mapping
from decimal import Decimal
from operator import is_
from typing import Any

from stepmark.maths.formats import on_whole_circle
from stepmark.maths.numbers import exact
from stepmark.maths.tidy import tidied
from stepmark.maths.tree import TIDY, Call, Expr, Name, Neg, Op, Ref, Value, children, rebuilt
from stepmark.values.kinds import kind_of


def filled(expr: Expr, values: Mapping[str, Any]) -> Expr:
    """The formula with a value for each `Ref`. One with none stays the same object, which the printers know again."""
    if isinstance(expr, Op):
        left, right = filled(expr.left, values), filled(expr.right, values)
        return expr if left is expr.left and right is expr.right else _joined(expr, left, right)
    if not isinstance(expr, Ref):
        if not isinstance(expr, (Call, Neg)):
            return expr
        if isinstance(expr, Call) and expr.function == TIDY:
            return tidied(filled(expr.arguments[0], values))
        after = rebuilt(expr, lambda child: filled(child, values))
        return expr if all(map(is_, children(expr), children(after))) else after
    value = values[expr.key]
    if not isinstance(value, (Decimal, float)):
        return kind_of(value).shown(value)
    if expr.unit is None and expr.scale != 1:
        return Value(exact(float(value) * expr.scale))
    return Value(on_whole_circle(value) if isinstance(value, Decimal) else exact(value), expr.unit)


def _joined(expr: Op, left: Expr, right: Expr) -> Expr:
    """The operation on its filled sides. A coefficient of 1 or −1 before a letter is not written."""
    if expr.op == "*" and isinstance(left, Value) and not left.unit and abs(left.number) == 1:
        if isinstance(right.left if isinstance(right, Op) and right.op == "^" else right, Name):
            return right if left.number > 0 else Neg(right)
    elif expr.op in ("+", "-") and isinstance(right, Neg) and isinstance(expr.right, Op):
        return Op("-" if expr.op == "+" else "+", left, right.operand)
    return Op(expr.op, left, right)
