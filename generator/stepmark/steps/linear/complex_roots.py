"""All the roots of a polynomial, real or complex: a quadratic by its formula, and xⁿ = z by De Moivre's theorem."""

from __future__ import annotations

import math
from typing import Any

import sympy

from stepmark.compile.program import Shown
from stepmark.core import limits
from stepmark.maths.evaluate import Undefined
from stepmark.maths.linear import numeric
from stepmark.maths.linear.exact import Style, exactly, simplified
from stepmark.maths.linear.forms import (
    KNOWN_ANGLES,
    angle_of,
    argument_of,
    has_degrees,
    in_polar,
    in_rectangular,
    part_of_pi,
    real_tree,
    square_root,
)
from stepmark.maths.linear.trees import negated, put_in, times
from stepmark.maths.tree import (
    IMAGINARY_J,
    ONE,
    TWO,
    ZERO,
    Call,
    Expr,
    Name,
    Neg,
    Op,
    Pi,
    call,
    children,
    is_op,
    num,
)
from stepmark.maths.units import DEGREE
from stepmark.steps.linear.worked import Worked, without_repeats
from stepmark.steps.methods.method import line, sentence


def complex_roots(equation: Expr, unknown: Name, style: Style) -> Worked:
    """The working, whose result is the list of the different roots. `equation` has its values in."""
    body = Op("-", *children(equation)) if is_op(equation, "=") else equation
    polynomial = exactly(body).as_poly(exactly(unknown))
    if polynomial is None or not 1 <= polynomial.degree() <= limits.ROOTS_DEGREE or len(polynomial.free_symbols) > 1:
        raise Undefined(f"needs a polynomial in {unknown.id} alone, of degree 1 to {limits.ROOTS_DEGREE}")
    coefficients = polynomial.all_coeffs()
    if len(coefficients) == 3 and all(number.is_real for number in coefficients):
        a, b, c = map(style.tree, coefficients)
        lines, roots = _quadratic(unknown, a, b, c, style)
        lines.insert(0, line(style.worked(body), ZERO))
    elif (
        len(coefficients) == 3
        and not coefficients[1]
        and part_of_pi(argument_of(square := style.tree(simplified(-coefficients[2] / coefficients[0])))) is None
    ):
        root = in_rectangular(square_root(square, style), style)
        lines, roots = [line(Op("^", unknown, TWO), square)], [root, in_rectangular(Neg(root), style)]
    elif len(coefficients) > 2 and coefficients[-1] and not any(coefficients[1:-1]):
        lines, roots = _binomial(
            unknown, style.tree(simplified(-coefficients[-1] / coefficients[0])), polynomial.degree(), style
        )
    else:
        lines, roots = _by_factors(polynomial, style)
    expected = [complex(root) for root in polynomial.sqf_part().nroots(n=20, maxsteps=200)]
    found = [numeric.flat(root)[0] for root in roots]
    reach = 3e-3 if style.figures or any(map(has_degrees, roots)) else 1e-10
    if not all(any(abs(ours - theirs) <= reach * abs(theirs) for ours in found) for theirs in expected):
        raise Undefined(numeric.UNCONFIRMED)
    return Worked([Call("list", tuple(dict.fromkeys(roots)))], [lines])


def _quadratic(unknown: Name, a: Expr, b: Expr, c: Expr, style: Style) -> tuple[list[Shown], list[Expr]]:
    inside, below = Op("-", Op("^", put_in(b), TWO), Op("*", times(num(4), a), put_in(c))), times(TWO, a)
    discriminant = style.worked(inside)

    def formula(root: Expr, divisor: Expr) -> Expr:
        return Op("/", call("plus_or_minus", *([] if b == ZERO else [negated(b)]), root), divisor)

    letters = call("sqrt", Op("-", Op("^", Name("b"), TWO), Op("*", Op("*", num(4), Name("a")), Name("c"))))
    rule = Op("/", call("plus_or_minus", Neg(Name("b")), letters), Op("*", TWO, Name("a")))
    root, divisor = in_rectangular(call("sqrt", discriminant), style), style.worked(below)
    chain = [
        rule,
        formula(call("sqrt", inside), below),
        formula(call("sqrt", discriminant), divisor),
        formula(root, divisor),
    ]
    roots = [in_rectangular(Op("/", Op(sign, negated(b), call("sqrt", discriminant)), below), style) for sign in "+-"]
    return [line(unknown, *without_repeats(chain))], roots


def _binomial(unknown: Name, number: Expr, degree: int, style: Style) -> tuple[list[Shown], list[Expr]]:
    form = "phasor" if style.letter == IMAGINARY_J else "polar"
    polar = in_polar(number, style, form)
    angle, count = children(polar)[1], num(degree)
    degrees = has_degrees(angle)
    turns = Op("*", num(360, DEGREE), Name("k")) if degrees else Op("*", Op("*", TWO, Name("k")), Pi())
    modulus = real_tree(Op("^", call("abs", number), Op("/", ONE, count)), style)
    general = call(form, modulus, Op("/", turns if angle == ZERO else Op("+", angle, turns), count))
    lines: list[Shown] = [
        line(*without_repeats([Op("^", unknown, count), number, polar])),
        sentence("By De Moivre’s theorem, for ", Name("k"), f" = 0 to {degree - 1}:"),
        line(unknown, general),
    ]
    angles = [(argument_of(number) + 2 * math.pi * turn) / degree for turn in range(degree)]
    are_known = all(part is not None and part.denominator in KNOWN_ANGLES for part in map(part_of_pi, angles))
    roots = []
    for turn, radians in enumerate(angles):
        chain: list[Expr] = [call(form, modulus, angle_of(radians, style, degrees=degrees))]
        if style.figures or are_known:
            chain.append(in_rectangular(chain[0], style))
        lines.append(line(unknown, *chain, lead=f"k = {turn}:"))
        roots.append(chain[-1])
    return lines, roots


def _by_factors(polynomial: Any, style: Style) -> tuple[list[Shown], list[Expr]]:
    found = sympy.roots(polynomial, cubics=False, quartics=False)
    if sum(found.values()) < polynomial.degree():
        raise Undefined("has a polynomial that does not split into linear and quadratic factors")
    lines: list[Shown] = []
    if not polynomial.has(sympy.I):
        lines.append(
            line(
                *without_repeats([style.tree(polynomial.as_expr()), style.tree(sympy.factor(polynomial.as_expr()))]),
                ZERO,
            )
        )
    roots = sorted(map(simplified, found), key=lambda root: (not root.is_real, complex(root).real, -complex(root).imag))
    return lines, [style.tree(root) for root in roots]
