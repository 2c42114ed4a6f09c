"""The exact value of a formula that has only numbers, in the textbook's form: −56/65, 5√5/2, π/3, log 2.

Fractions are worked as fractions. Anything else is worked to 120 figures, which shows whether it is a fraction, the
root of one, a multiple of π or one logarithm. SymPy is loaded only for what is left, and is checked by those figures.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from typing import Any

from stepmark.maths.exact import MOST_DIGITS, as_decimal
from stepmark.maths.exact_number import ExactNumber, as_fraction, fraction_form, opened, whole
from stepmark.maths.functions import FUNCTIONS, in_family
from stepmark.maths.numbers import figures_of, in_full
from stepmark.maths.tree import (
    Call,
    Expr,
    Neg,
    Num,
    Op,
    Pi,
    Value,
    call,
    calls,
    children,
    evaluated,
    is_op,
    num,
    product_of,
    rebuilt,
    walk,
)
from stepmark.maths.units import DEGREE

LOGARITHMS = ("ln", "log", "log10")
# A longer form tells a reader less than a decimal does.
_MOST_NODES, _LONGEST_IN_FRACTION, _LONGEST_DECIMAL = 40, 12, 7
# What is worked from decimals is a fraction or a surd only if its numbers are below this: 1/6, but not 981/700.
_SMALL = 100
_LARGEST_PART, _SAME, _VANISHING = 10**18, 1e-100, 1e-50
_MOST_BITS, _LARGEST_SQUARE = 4000, 2000
# They come so near to ±1 that no number of figures tells them from it.
_SATURATING = ("tanh", "erf", "erfc")


def closed_form(expr: Expr, *, from_decimals: bool = False) -> Expr | None:
    """The formula's value as a short exact form. None if it has none, or has no real value.

    It is written in decimals if the formula has any, or was itself worked `from_decimals`.
    """
    expr = opened(expr)
    return _closed(expr, from_decimals or has_decimals(expr))


def fractional_form(expr: Expr) -> Expr | None:
    """The closed form with any decimals taken as fractions, for those that only come of a change of unit."""
    return _closed(opened(expr), False)


def has_decimals(expr: Expr) -> bool:
    """Whether a number in it, other than an angle in degrees, is written with decimals."""
    numbers = (node for node in walk(opened(expr)) if isinstance(node, Num | Value) and node.unit != DEGREE)
    return any(node.number != node.number.to_integral_value() for node in numbers)


@lru_cache(maxsize=8192)
def _closed(expr: Expr, in_decimals: bool) -> Expr | None:
    form = _simplest(expr)
    if form is not None and in_decimals:
        form = _with_decimals(form)
    return form if form is not None and _is_short(form) else None


@lru_cache(maxsize=8192)
def number_from(form: Expr, angle: Expr | None = None) -> Decimal:
    """The value that a closed form is kept as. `angle` is how it prints if it is a number of degrees."""
    size = form.operand if isinstance(form, Neg) else form
    if isinstance(size, Num):
        return in_full(size.number if size is form else size.number.copy_negate())
    if (fraction := as_fraction(form)) is not None:
        return ExactNumber.of(form, Decimal(fraction.numerator) / Decimal(fraction.denominator))
    return ExactNumber.of(form, +Decimal(str(_figures(form))), angle)


def exact_value(expr: Expr) -> Decimal | None:
    """The formula's value as a number that prints exactly, if it has a closed form."""
    form = closed_form(expr)
    return None if form is None else number_from(form)


def rational_value(expr: Expr) -> Fraction | None:
    """The value of a formula that is all arithmetic on fractions."""

    def leaf(node: Expr) -> Fraction:
        if not isinstance(node, Num | Value) or node.unit == DEGREE:
            raise ArithmeticError
        return Fraction(node.number)

    def power(base: Fraction, exponent: Fraction) -> Fraction:
        bits = max(base.numerator.bit_length(), base.denominator.bit_length())
        if exponent.denominator != 1 or bits * abs(exponent) > _MOST_BITS:
            raise ArithmeticError
        return base ** int(exponent)

    def applied(name: str, numbers: list[Fraction]) -> Fraction:
        if not (exact := FUNCTIONS[name].exact):
            raise ArithmeticError
        return Fraction(exact(*numbers))

    try:
        return Fraction(evaluated(opened(expr), leaf, power, applied))
    except (ArithmeticError, ValueError, KeyError):
        return None


def _figures(expr: Expr) -> Any:
    from stepmark.maths.sampled import fine_value

    return fine_value(expr)


def recognised(expr: Expr) -> Expr | None:
    """The value as a fraction, a fraction times a root or π or both, or a single logarithm, if it is one of these."""
    if (fraction := rational_value(expr)) is not None:
        return fraction_form(fraction)
    value = _figures(expr)
    return None if value is None or _hides_a_part(expr) else next(_single_terms(value, expr), None)


def _simplest(expr: Expr) -> Expr | None:
    if (form := recognised(expr)) is not None or (value := _figures(expr)) is None:
        return form
    from stepmark.maths.surds import tidy_forms

    for form in tidy_forms(expr, _simplest):
        if (other := _figures(form)) is not None and abs(other - value) <= _SAME * abs(value):
            return form
    return None


def _hides_a_part(expr: Expr) -> bool:
    """Whether a term may be too small to show among the figures, as in 1 + e⁻³⁰⁰."""
    powers = (_figures(node) for node in walk(expr) if calls(node, "exp", "sinh", "cosh") or is_op(node, "^"))
    extreme = any(value and not _VANISHING < abs(value) < 1 / _VANISHING for value in powers)
    return extreme or any(calls(node, *_SATURATING) for node in walk(expr))


def _as_ratio(value: Any) -> Fraction | None:
    """The fraction that a number of 120 figures is, if it is one of at most 18 figures above and below."""
    if not 1 / _LARGEST_PART < abs(value) < 10**MOST_DIGITS:
        return None
    digits = Fraction(str(value))
    near = digits.limit_denominator(_LARGEST_PART)
    return near if abs(near - digits) <= abs(digits) * Fraction(_SAME) else None


def _single_terms(value: Any, expr: Expr) -> Iterator[Expr]:
    if abs(value) < _SAME:
        yield num(0)
    if (fraction := _as_ratio(value)) is not None:
        yield fraction_form(fraction)
    pi = _figures(Pi())
    for size, above, below in ((value, [], []), (value / pi, [Pi()], []), (value * pi, [], [Pi()])):
        if (square := _as_ratio(size**2)) is not None:
            outside, inside = _square_parts(square.numerator * square.denominator)
            roots: list[Expr] = [call("sqrt", whole(inside))] if inside > 1 else []
            form = times_fraction(Fraction(outside, square.denominator), [*above, *roots], below)
            yield Neg(form) if value < 0 else form
    logarithms = [node for node in walk(expr) if calls(node, *LOGARITHMS)]
    if logarithms and abs(value) < 50 and len({(node.function, node.arguments[1:]) for node in logarithms}) == 1:
        name, base = logarithms[0].function, logarithms[0].arguments[1:]
        number = _as_ratio(2 ** (value / _figures(call(name, num(2), *base))))
        if number is not None and max(number.numerator, number.denominator) < 10_000:
            reciprocal = number < 1
            form = call(name, fraction_form(1 / number if reciprocal else number), *map(_tidy_part, base))
            yield Neg(form) if reciprocal else form


def _tidy_part(expr: Expr) -> Expr:
    return _simplest(expr) or expr


def _square_parts(number: int) -> tuple[int, int]:
    """What comes out of the square root of a whole number, and what stays in: 2 and 3 for 12."""
    outside = 1
    for factor in range(2, _LARGEST_SQUARE):
        if factor * factor > number:
            break
        while number % (factor * factor) == 0:
            outside, number = outside * factor, number // (factor * factor)
    root = math.isqrt(number)
    return (outside * root, 1) if root * root == number else (outside, number)


def times_fraction(size: Fraction, above: Sequence[Expr], below: Sequence[Expr]) -> Expr:
    """A positive fraction times these factors over those, with no idle 1."""
    up: list[Expr] = [whole(size.numerator)] if size.numerator != 1 else []
    down: list[Expr] = [whole(size.denominator)] if size.denominator != 1 else []
    # The textbook has (1/2) log 3, with the fraction in front.
    if down and not below and len(above) == 1 and (calls(above[0], *LOGARITHMS) or in_family(above[0], "angle")):
        return Op("*", product_of(up, down), above[0])
    return product_of([*up, *above], [*down, *below])


def _with_decimals(form: Expr) -> Expr | None:
    """A form that was worked from decimals, with its fractions as decimals again. None if it has a long number."""
    if isinstance(form, Neg):
        inner = _with_decimals(form.operand)
        return inner and Neg(inner)
    if is_op(form, "/") and isinstance(form.right, Num):
        first, rest = _coefficient(form.left)
        number = as_decimal(first / Fraction(form.right.number))
        if number is not None and figures_of(number) <= _LONGEST_DECIMAL and not (rest and _is_small(form)):
            factors = [_with_decimals(factor) for factor in rest]
            return product_of([Num(in_full(number)), *filter(None, factors)]) if all(factors) else None
        return form if _is_small(form) else None
    if is_op(form, "+", "-", "*") or (isinstance(form, Call) and not calls(form, "sqrt", "cbrt")):
        parts = {child: _with_decimals(child) for child in children(form)}
        return rebuilt(form, lambda child: parts[child] or child) if all(parts.values()) else None
    return form if isinstance(form, Num | Value) or _is_small(form) else None


def _coefficient(product: Expr) -> tuple[Fraction, list[Expr]]:
    if is_op(product, "*"):
        first, rest = _coefficient(product.left)
        return first, [*rest, product.right]
    return (Fraction(product.number), []) if isinstance(product, Num) else (Fraction(1), [product])


def _is_small(form: Expr) -> bool:
    return all(node.number < _SMALL for node in walk(form) if isinstance(node, Num) and not node.unit)


def _is_short(form: Expr) -> bool:
    nodes = list(walk(form))
    numbers = [node.number for node in nodes if isinstance(node, Num)]
    longest = MOST_DIGITS if len(nodes) <= 2 and isinstance(nodes[-1], Num) else _LONGEST_IN_FRACTION
    return len(nodes) <= _MOST_NODES and all(number.adjusted() < longest for number in numbers)
