"""Whether two answers are the same: formulas in any form, equations in any multiple, and roots in any order."""

from __future__ import annotations

from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction
from itertools import permutations

import sympy

from stepmark.maths.algebra import from_sympy, to_sympy
from stepmark.maths.closed_form import exact_value, number_from
from stepmark.maths.constants import own_constant, without
from stepmark.maths.evaluate import Undefined
from stepmark.maths.exact_number import ENOUGH_FIGURES, fraction_form, is_rounding_of, is_same_number
from stepmark.maths.functions.equations import ARBITRARY
from stepmark.maths.odes.families import same_family
from stepmark.maths.odes.notation import FAMILY, lettered
from stepmark.maths.sampled import agree, is_derivative
from stepmark.maths.tree import ZERO, Expr, Name, Num, Op, Value, calls, children, is_op, names, rebuilt, replaced
from stepmark.values.symbolic import equivalent, has_long_decimal, numbers_in

_LISTS = ("list", "each", "point")
_LARGEST_DENOMINATOR = 30
# How much of its last place a decimal may be out by, as 0.666 is for 2/3.
_REACH = Decimal("0.7")


def is_right_as_written(value: Expr, right: Expr) -> bool:
    """Whether a student's answer is the key's. Against an exact key, each decimal must be a true rounding."""
    decimals = numbers_in(value)
    if not decimals or has_long_decimal(right) or calls(value, *_LISTS) or calls(right, *_LISTS):
        return same_answer(value, right)
    if any(same_answer(_with_fractions(value, meant=meant), right) for meant in (False, True)):
        return True
    long = [number for number in decimals if len(number.as_tuple().digits) >= ENOUGH_FIGURES]
    if not long or is_op(value, "=") or is_op(right, "="):
        return False
    # A decimal for a surd or for π is out by no more than its last figure allows.
    share = max(float(_REACH.scaleb(int(number.as_tuple().exponent)) / abs(number)) for number in long)
    return agree(value, right, frozenset(names(Op("-", value, right))), share / 2)


def _with_fractions(expr: Expr, *, meant: bool) -> Expr:
    """The formula with each decimal as its own fraction, or as the one that is `meant` by it: 1/3 for 0.333."""
    if not isinstance(expr, Num | Value) or expr.unit:
        return rebuilt(expr, lambda child: _with_fractions(child, meant=meant))
    near = fraction_form(Fraction(expr.number).limit_denominator(_LARGEST_DENOMINATOR))
    return near if meant and is_rounding_of(expr.number, number_from(near)) else fraction_form(Fraction(expr.number))


def _relettered(solution: Expr, right: Expr) -> list[Expr]:
    """A general solution with its constants in each order, since it is the student's choice which is C₁."""
    letters = sorted(set(names(right)) & set(ARBITRARY[1:]))

    def changed(expr: Expr, order: dict[str, str]) -> Expr:
        if isinstance(expr, Name):
            return Name(order.get(expr.id, expr.id))
        return rebuilt(expr, lambda part: changed(part, order))

    if len(letters) < 2:
        return [solution]
    return [changed(solution, dict(zip(letters, order, strict=True))) for order in permutations(letters)]


def same_answer(value: Expr, right: Expr) -> bool:
    if added := own_constant(right) or own_constant(value):
        value, right = (side if own_constant(side) else without(side, [added]) for side in (value, right))
    if calls(value, FAMILY) and not calls(right, FAMILY):
        value, right = right, value
    if calls(right, FAMILY):
        solution, *letters = right.arguments
        own = value.arguments[0] if calls(value, FAMILY) else value
        return not calls(own, *_LISTS) and same_family(own, solution, *(names(letter)[0] for letter in letters))
    if is_op(value, "=") and is_op(right, "="):
        value, right = lettered(value), lettered(right)
    elif is_op(value, "=") and not calls(right, *_LISTS):
        return _is_relation_for(value, right)
    if is_op(value, "=") or is_op(right, "="):
        return is_op(value, "=") and is_op(right, "=") and _same_equation(value, right)
    if not calls(value, *_LISTS) and not calls(right, *_LISTS):
        return any(equivalent(formula, right) for formula in _relettered(value, right))
    ours, theirs = (children(side) if calls(side, *_LISTS) else (side,) for side in (value, right))
    if calls(value, "point") or calls(right, "point"):
        return len(ours) == len(theirs) and all(map(_same_item, ours, theirs))
    # A repeated root may be written once or twice.
    return all(_is_among(item, theirs) for item in ours) and all(
        any(_same_item(item, other) for item in ours) for other in theirs
    )


def _is_relation_for(relation: Op, formula: Expr) -> bool:
    """Whether a relation such as y eˣ = x + 2 has the formula for its one other letter."""
    others = [name for name in names(relation) if name not in names(formula)]
    if len(others) != 1:
        return False
    gap, letters = Op("-", relation.left, relation.right), frozenset(names(relation))
    sides = (replaced(side, others[0], formula) for side in (relation.left, relation.right))
    return not is_derivative(ZERO, gap, others[0], letters) and equivalent(*sides)


def _is_among(item: Expr, items: Sequence[Expr]) -> bool:
    return any(_same_item(item, other) for other in items)


def _same_item(value: Expr, right: Expr) -> bool:
    if any(names(side) or calls(side, *_LISTS) for side in (value, right)):
        return same_answer(value, right)
    numbers = value.number if isinstance(value, Num) else exact_value(value), exact_value(right)
    if numbers[0] is None or numbers[1] is None or has_long_decimal(right):
        return equivalent(value, right)
    return is_same_number(numbers[0], numbers[1]) or is_rounding_of(numbers[0], numbers[1])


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
