"""A complex number in its rectangular and polar forms."""

from __future__ import annotations

import cmath
import math
from fractions import Fraction

import sympy

from stepmark.maths.linear import numeric
from stepmark.maths.linear.exact import Style, angle_tree, decimal_tree, exactly
from stepmark.maths.linear.trees import POLAR_FORMS, rectangular
from stepmark.maths.numbers import figures_of, rounded
from stepmark.maths.tree import IMAGINARY, TWO, ZERO, Expr, Neg, Num, Op, Value, call, calls, names, walk
from stepmark.maths.units import DEGREE

# An angle is exact if it is a whole number of these parts of π.
_PARTS = 720
_NEGLIGIBLE = 1e-13
# Multiples of π over these have a sine and cosine that students know.
KNOWN_ANGLES = (1, 2, 3, 4, 6)


def real_tree(expr: Expr, style: Style) -> Expr:
    """The value of a real formula, as it prints."""
    if not style.figures or names(expr):
        return style.worked(expr)
    return _decimal(numeric.flat(expr)[0].real, style.figures)


def _decimal(number: float, figures: int) -> Expr:
    """The number rounded, unless it ends within one more figure."""
    whole = rounded(number, 12)
    return decimal_tree(whole if figures_of(whole) <= figures + 1 else rounded(number, figures, keep_whole=True))


def parts_of(expr: Expr, style: Style) -> tuple[Expr, Expr]:
    """The real and imaginary parts of the formula's value, as they print."""
    if not style.figures or names(expr):
        real, imaginary = exactly(expr).as_real_imag()
        return style.tree(real), style.tree(imaginary)
    number = numeric.flat(expr)[0]
    first, second = (
        _decimal(part, style.figures) if abs(part) > _NEGLIGIBLE * abs(number) else ZERO
        for part in (number.real, number.imag)
    )
    return first, second


def in_rectangular(expr: Expr, style: Style) -> Expr:
    return rectangular(*parts_of(expr, style), style.letter)


def square_root(number: Expr, style: Style) -> Expr:
    """The principal square root x + iy of a + ib, from x² − y² = a and x² + y² = |a + ib|."""
    if style.figures:
        return call("sqrt", number)
    x, y = (call("sqrt", Op("/", Op(sign, call("abs", number), call("re", number)), TWO)) for sign in "+-")
    return rectangular(x, Neg(y) if numeric.flat(number)[0].imag < 0 else y, IMAGINARY)


def is_polar(expr: Expr) -> bool:
    return calls(expr, *POLAR_FORMS)


def has_degrees(expr: Expr) -> bool:
    return any(isinstance(node, Num | Value) and node.unit == DEGREE for node in walk(expr))


def part_of_pi(radians: float) -> Fraction | None:
    """The fraction of π that the angle is, if it is a simple one."""
    fraction = Fraction(radians / math.pi).limit_denominator(_PARTS)
    return fraction if abs(fraction * math.pi - radians) < _NEGLIGIBLE else None


def angle_of(radians: float, style: Style, *, degrees: bool) -> Expr:
    """An angle as a fraction of π if it is one and the working is exact, and else in degrees."""
    fraction = None if degrees or style.figures else part_of_pi(radians)
    if fraction is None:
        return angle_tree(math.degrees(radians), style.figures or 4)
    return style.tree(sympy.pi * sympy.Rational(*fraction.as_integer_ratio()))


def argument_of(expr: Expr) -> float:
    """The principal argument, above −π and up to π."""
    number = numeric.flat(expr)[0]
    return cmath.phase(complex(number.real, number.imag if abs(number.imag) > _NEGLIGIBLE * abs(number) else 0.0))


def in_polar(expr: Expr, style: Style, form: str = "phasor", *, exact: bool = False) -> Expr:
    """The value as r∠θ, or as r(cos θ + i sin θ). If it must be `exact`, θ may be an inverse tangent."""
    radians = argument_of(expr)
    if exact and not style.figures and part_of_pi(radians) is None:
        angle = style.worked(call("arg", expr))
    else:
        angle = angle_of(radians, style, degrees=form == "phasor" or has_degrees(expr))
    return call(form, real_tree(call("abs", expr), style), angle)


def as_given(expr: Expr, style: Style) -> Expr:
    """A given's value: in polar form if its formula is, and else in rectangular form."""
    if calls(expr, "to_phasor", "to_polar"):
        return in_polar(expr, style, expr.function.removeprefix("to_"))
    if not calls(expr, *POLAR_FORMS):
        return in_rectangular(expr, style)
    size, angle = expr.arguments
    if has_degrees(angle):
        angle = angle_tree(math.degrees(numeric.flat(angle)[0].real), 8)
    return call(expr.function, real_tree(size, style), angle if has_degrees(angle) else style.worked(angle))
