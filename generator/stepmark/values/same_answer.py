"""Whether two answers are the same: formulas in any form, equations in any multiple, and roots in any order."""

from __future__ import annotations

from collections.abc import Sequence

import sympy

from stepmark.maths.algebra import from_sympy, to_sympy
from stepmark.maths.closed_form import exact_value
from stepmark.maths.evaluate import Undefined
from stepmark.maths.exact_number import is_rounding_of
from stepmark.maths.sampled import agree, is_derivative
from stepmark.maths.tree import ZERO, Expr, Op, calls, children, is_op, names
from stepmark.values.symbolic import equivalent

_LISTS = ("list", "each", "point")


def same_answer(value: Expr, right: Expr) -> bool:
    if is_op(value, "=") or is_op(right, "="):
        return is_op(value, "=") and is_op(right, "=") and _same_equation(value, right)
    if not calls(value, *_LISTS) and not calls(right, *_LISTS):
        return equivalent(value, right)
    ours, theirs = (children(side) if calls(side, *_LISTS) else (side,) for side in (value, right))
    if calls(value, "point") or calls(right, "point"):
        return len(ours) == len(theirs) and all(map(_same_item, ours, theirs))
    # A repeated root may be written once or twice.
    return all(_is_among(item, theirs) for item in ours) and all(
        any(_same_item(item, other) for item in ours) for other in theirs
    )


def _is_among(item: Expr, items: Sequence[Expr]) -> bool:
    return any(_same_item(item, other) for other in items)


def _same_item(value: Expr, right: Expr) -> bool:
    if any(names(side) or calls(side, *_LISTS) for side in (value, right)):
        return same_answer(value, right)
    numbers = exact_value(value), exact_value(right)
    if numbers[0] is not None and numbers[1] is not None and is_rounding_of(numbers[0], numbers[1]):
        return True
    return equivalent(value, right)


def _same_equation(value: Op, right: Op) -> bool:
    """Whether one is a multiple of the other, once all is on one side and fractions are cleared."""
    gaps = [Op("-", equation.left, equation.right) for equation in (value, right)]
    if _in_proportion(*gaps):
        return True
    try:
        cleared = [from_sympy(sympy.numer(sympy.together(to_sympy(gap))), {}) for gap in gaps]
    except Undefined:
        return False
    return _in_proportion(*cleared)


def _in_proportion(first: Expr, second: Expr) -> bool:
    """Whether their ratio is a number other than zero."""
    symbols, ratio = frozenset(names(Op("-", first, second))), Op("/", first, second)
    if not symbols or any(agree(side, ZERO, frozenset()) for side in (first, second)):
        return False
    return all(is_derivative(ZERO, ratio, name, symbols) for name in symbols)
