"""Putting printed values into a formula."""

from __future__ import annotations

from collections.abc import Mapping
from decimal import Decimal
from operator import is_
from typing import Any

from stepmark.maths.formats import on_whole_circle
from stepmark.maths.numbers import exact
from stepmark.maths.tidy import tidied
from stepmark.maths.tree import TIDY, Call, Expr, Neg, Op, Ref, Value, children, rebuilt
from stepmark.values.kinds import kind_of


def filled(expr: Expr, values: Mapping[str, Any]) -> Expr:
    """The formula with a value for each `Ref`. One with none stays the same object, which the printers know again."""
    if isinstance(expr, Op):
        left, right = filled(expr.left, values), filled(expr.right, values)
        return expr if left is expr.left and right is expr.right else Op(expr.op, left, right)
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
