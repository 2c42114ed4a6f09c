"""Algebra and calculus inside a condition or a numerical given, where only the number is wanted."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from stepmark.maths.evaluate import Undefined
from stepmark.maths.sampled import agree, number_of
from stepmark.maths.tree import Call, num
from stepmark.values.fill import filled
from stepmark.values.symbolic import Algebra, Outcome, tidy_inside


def number(expr: Call, values: Mapping[str, Any]) -> float:
    """The value of an operation that leaves no symbol."""
    found = number_of(Algebra().work(tidy_inside(filled(expr, values))).result)
    if found is None:
        raise Undefined("has no real value")
    return found


def identical(algebra: Algebra, expr: Call) -> Outcome:
    """1 if two formulas are equal for all values of their symbols, and else 0."""
    first, second = expr.arguments
    return Outcome((), num(int(agree(first, second, algebra.positive))))
