"""Working out a given or a condition that has matrices or complex numbers in it. Nothing of it is printed."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from decimal import Decimal
from fractions import Fraction
from typing import Any

import sympy

from stepmark.maths.linear import numeric
from stepmark.maths.linear.exact import Style, exactly, is_zero
from stepmark.maths.linear.trees import POLAR_FORMS, letter_of
from stepmark.maths.linear.values import ComplexValue, MatrixValue
from stepmark.maths.numbers import exact, is_multiple
from stepmark.maths.sampled import agree
from stepmark.maths.tree import Call, Expr, Name, Num, Op, Ref, Value, calls, names, num, rebuilt, walk

FIGURES = 4
_ROUNDING = 0.002
_SIMPLE_DENOMINATOR = 10_000


def scaled(tree: Expr, scale: float) -> Expr:
    """The value in a unit that is `scale` times smaller."""
    if scale == 1:
        return tree
    if calls(tree, "list"):
        return rebuilt(tree, lambda root: scaled(root, scale))
    if calls(tree, *POLAR_FORMS):
        return Call(tree.function, (scaled(tree.arguments[0], scale), tree.arguments[1]))
    return Style(9, letter_of(tree)).worked(Op("*", Num(exact(scale)), tree))


def put_values(lowered: Expr, value_of: Callable[[Ref], Expr]) -> Expr:
    """The formula with the value of each `Ref`, which is then scaled or given its unit."""
    if not isinstance(lowered, Ref):
        return rebuilt(lowered, lambda child: put_values(child, value_of))
    value = value_of(lowered)
    if lowered.unit and isinstance(value, Value | Num):
        return Value(value.number, lowered.unit)
    return Op("*", value, Num(Decimal(1), lowered.unit)) if lowered.unit else scaled(value, lowered.scale)


def has_decimals(*exprs: Expr) -> bool:
    numbers = (node for expr in exprs for node in walk(expr) if isinstance(node, Num | Value))
    return any(not is_multiple(node.number) for node in numbers)


def style_for(formula: Expr, figures: int = FIGURES) -> Style:
    """Decimals if the formula has decimals, and else exact values."""
    symbols = tuple(dict.fromkeys(node for node in walk(formula) if isinstance(node, Name)))
    return Style(figures if has_decimals(formula) else 0, letter_of(formula), symbols)


def _differ_by_rounding(comparison: Op) -> bool:
    """Whether it asks if two results are equal, and they are as nearly so as their rounded decimals can be."""
    numbers = (node.number for node in walk(comparison) if isinstance(node, Num | Value))
    rounded = any(not is_multiple(number) and len(number.as_tuple().digits) >= FIGURES for number in numbers)
    pairs = zip(numeric.flat(comparison.left), numeric.flat(comparison.right), strict=True)
    return rounded and comparison.op in ("==", "!=") and all(abs(a - b) <= _ROUNDING * abs(b) for a, b in pairs)


def _are_identical(comparison: Op) -> bool:
    """Whether two sides with symbols in them are equal at sample points, entry by entry and part by part."""

    def parts(side: Expr) -> list[Expr]:
        value = exactly(side)
        entries = value.flat() if value.is_Matrix else [value]
        pairs = (entry.as_real_imag() if entry.has(sympy.I) else (entry, sympy.S.Zero) for entry in entries)
        return [Style().tree(part) for pair in pairs for part in pair]

    pairs = zip(parts(comparison.left), parts(comparison.right), strict=True)
    return all(agree(left, right, frozenset()) for left, right in pairs)


def holds(comparison: Expr) -> bool:
    """Whether a comparison with its values in is true."""
    assert isinstance(comparison, Op)
    difference = exactly(Op("-", comparison.left, comparison.right))
    equal = all(map(is_zero, difference.flat() if difference.is_Matrix else [difference]))
    if not equal and names(comparison):
        equal = _are_identical(comparison)
    elif not equal and has_decimals(comparison):
        equal = numeric.agree(comparison.left, comparison.right) or _differ_by_rounding(comparison)
    if equal or comparison.op in ("==", "!="):
        return equal == (comparison.op in ("==", "<=", ">="))
    return bool(difference > 0) == (comparison.op[0] == ">")


def condition_holds(lowered: Expr, values: Mapping[str, Any]) -> bool:
    """Whether a comparison is true of the values that a `Calculator` has."""

    def value_of(ref: Ref) -> Expr:
        value = values[ref.key]
        if isinstance(value, MatrixValue | ComplexValue):
            return value.tree
        if not isinstance(value, float):
            return value  # type: ignore[no-any-return]
        fraction = Fraction(value).limit_denominator(_SIMPLE_DENOMINATOR)
        if float(fraction) == value and fraction != exact(value):
            return Op("/", num(fraction.numerator), num(fraction.denominator))
        return Value(exact(value))

    return holds(put_values(lowered, value_of))
