"""The working for all the real roots of a polynomial: x² − 5x + 6 = 0, (x − 2)(x − 3) = 0, x = 2, 3."""

from __future__ import annotations

from typing import Any

import sympy

from stepmark.compile.program import Line, Shown
from stepmark.maths.algebra import from_sympy, to_sympy
from stepmark.maths.closed_form import closed_form, number_from
from stepmark.maths.evaluate import NoRoot, Undefined
from stepmark.maths.exact_number import ExactNumber
from stepmark.maths.printer import plain
from stepmark.maths.sampled import agree, number_of
from stepmark.maths.tidy import tidied
from stepmark.maths.tree import (
    TWO,
    ZERO,
    Expr,
    Name,
    Neg,
    Op,
    Value,
    call,
    children,
    is_op,
    num,
    product_of,
    replaced,
    sum_of,
)
from stepmark.solve.exact_results import as_result
from stepmark.steps.methods.method import DoesNotFit, Problem, Working, line, sentence
from stepmark.values.symbolic import UNCONFIRMED, Algebra

_HIGHEST_DEGREE = 6
_A, _B, _C = map(Name, "abc")


def root_working(problem: Problem) -> Working:
    (unknown, decimal), written, equation = problem.details, problem.written[0], problem.inputs[0]
    x = Name(unknown)
    if is_op(inner := children(equation)[0], "="):  # The name of an equation, and not of its left side.
        equation = written = inner
    left, right = map(Algebra(problem.symbols).without_calculus, children(equation))
    if is_op(left, "="):  # A value was put into an equation.
        written, (left, right) = left, children(left)
    # For `solve`, what this method cannot do is left to SymPy, which gives complex roots too.
    asked = bool(problem.by) or len(problem.inputs) == 1
    polynomial = _standard(Op("-", left, right), x, problem, asked=asked)
    standard = _written(polynomial.all_coeffs(), x)
    parts = _factors(polynomial)
    by_formula = problem.by == "quadratic formula"
    if by_formula and polynomial.degree() != 2:
        raise DoesNotFit("has no quadratic for the formula")
    if any(factor.degree() > 2 for factor, _ in parts):
        raise DoesNotFit("has a factor of degree three or more with no rational root. Find one root with `within`")
    if problem.by == "factors" and [power for _, power in parts] == [1] and polynomial.degree() == 2:
        raise NoRoot("has a quadratic with no whole factors")
    middle: list[Shown] = []
    if by_formula or (len(parts) == 1 and parts[0][1] == 1):
        parts = [(polynomial, 1)]
    else:
        middle += _factorised(polynomial, parts, x, standard)
    roots: list[Expr] = []
    for factor, _ in parts:
        lines, found = _roots_of(factor, x, alone=len(parts) == 1, complex_too=not asked)
        middle += lines
        roots += found
    for root in [root for root in roots if number_of(replaced(Op("-", left, right), x.id, root)) is None]:
        middle.append(sentence(Op("=", x, root), " is left because it makes a denominator zero."))
        roots.remove(root)
    if not roots:
        raise NoRoot("has no real root; `complex_roots` finds the others")
    if not all(agree(replaced(left, x.id, root), replaced(right, x.id, root), frozenset()) for root in roots):
        raise Undefined(UNCONFIRMED)
    roots = sorted(dict.fromkeys(roots), key=lambda root: number_of(root) or 0)
    last = Op("=", standard, ZERO)
    if parts == [(polynomial, 1)] and polynomial.degree() == 2 and not polynomial.nth(1):
        last = Op("=", Op("^", x, TWO), from_sympy(-polynomial.TC() / polynomial.LC(), {}))
    named = isinstance(children(written)[0], Name) and children(written)[1] == ZERO
    opening = _different(*([] if named else [written]), Op("=", tidied(left), tidied(right)), last)
    return Working(
        [opening, middle or [sentence("It is linear, and so has one root.")], _stated(x, roots, decimal)],
        [call("list", *roots)],
    )


def _stated(x: Name, roots: list[Expr], decimal: bool | int) -> list[Line]:
    """The line of the roots, and that of their decimals if those are asked for."""
    lines = [line(x, call("each", *roots))]
    numbers = [as_result(number_from(root), decimal, 0) for root in roots]
    if decimal and any(isinstance(number, ExactNumber) for number in numbers):
        decimals = (Value(number.approximate if isinstance(number, ExactNumber) else number) for number in numbers)
        lines.append(line(x, call("each", *decimals), lead="In decimals,"))
    return lines


def polynomial_roots(polynomial: Any, x: Name, shown: Expr) -> tuple[list[Shown], list[Expr]]:
    """The real roots of a polynomial with rational coefficients, and the lines that follow `shown` = 0 to find them."""
    polynomial = _primitive(polynomial)
    if polynomial.degree() == 1:
        return _roots_of(polynomial, x, alone=True, complex_too=False)
    if polynomial.degree() > 2 and len(polynomial.terms()) == 2 and polynomial.TC():
        return _of_pure_power(polynomial, x)
    standard, parts = _written(polynomial.all_coeffs(), x), _factors(polynomial)
    if any(factor.degree() > 2 for factor, _ in parts):
        raise DoesNotFit(f"comes to {plain(standard)} = 0, which has no factors to solve it by")
    steps = [line(standard, ZERO)]
    if [power for _, power in parts] != [1]:
        steps += _factorised(polynomial, parts, x, standard)[-1:]
    lines: list[Shown] = [*_different(*(Op("=", *step.parts) for step in (line(shown, ZERO), *steps)))[1:]]
    if len(steps) > 1 and agree(shown, standard, frozenset()) and plain(shown) == plain(steps[1].parts[0]):
        lines = []
    roots: list[Expr] = []
    for factor, _ in parts:
        working, found = _roots_of(factor, x, alone=len(parts) == 1, complex_too=False)
        lines, roots = [*lines, *working], [*roots, *found]
    return lines, sorted(roots, key=lambda root: number_of(root) or 0)


def _of_pure_power(polynomial: Any, x: Name) -> tuple[list[Shown], list[Expr]]:
    """x³ = 64 needs no factors."""
    degree, value = polynomial.degree(), sympy.Rational(-polynomial.TC(), polynomial.LC())
    signs = [sympy.sign(value)] if degree % 2 else [-1, 1] if value > 0 else []
    roots = [from_sympy(sign * sympy.root(abs(value), degree), {}) for sign in signs]
    return [line(Op("^", x, num(degree)), from_sympy(value, {}))], [closed_form(root) or root for root in roots]


def either(x: Name, roots: list[Expr]) -> Shown:
    """x = 1 or x = 6."""
    if len(roots) == 2:
        return line(Op("or", *(Op("=", x, root) for root in roots)))
    return line(x, call("each", *roots) if roots[1:] else roots[0])


def _factors(polynomial: Any) -> list[Any]:
    return sorted(polynomial.factor_list()[1], key=lambda part: (part[0].degree(), -part[0].TC() / part[0].LC()))


def _different(*equations: Expr) -> list[Line]:
    different = {plain(equation).replace(" × ", " "): equation for equation in equations}
    return [line(*children(equation)) for equation in different.values()]


def _standard(gap: Expr, x: Name, problem: Problem, *, asked: bool) -> Any:
    """The numerator, with whole coefficients that have no common factor, the first of them positive."""
    polynomial = sympy.numer(sympy.together(to_sympy(gap))).as_poly(to_sympy(x))
    if polynomial is None or problem.numbers == "rounded" or not all(part.is_Rational for part in polynomial.coeffs()):
        raise DoesNotFit("is not a polynomial equation in whole numbers or fractions. Write it as `solve(…)`")
    if polynomial.degree() < 1:
        raise NoRoot(f"has an equation from which {x.id} has vanished")
    if polynomial.degree() > _HIGHEST_DEGREE or (polynomial.degree() == 1 and not asked):
        raise DoesNotFit(f"is not of a degree from 2 to {_HIGHEST_DEGREE}")
    return _primitive(polynomial)


def _primitive(polynomial: Any) -> Any:
    polynomial = polynomial.clear_denoms(convert=True)[1].primitive()[1]
    return -polynomial if polynomial.LC() < 0 else polynomial


def _term(coefficient: int, x: Name, power: int) -> tuple[int, Expr]:
    return -1 if coefficient < 0 else 1, tidied(Op("*", num(abs(coefficient)), Op("^", x, num(power))))


def _written(coefficients: list[Any], x: Name) -> Expr:
    powers = range(len(coefficients) - 1, -1, -1)
    return sum_of(_term(int(size), x, power) for size, power in zip(coefficients, powers, strict=True) if size)


def _factorised(polynomial: Any, parts: list[Any], x: Name, standard: Expr) -> list[Line]:
    """The middle term split, if it is a quadratic with all three terms, and the factors."""
    parts = sorted(parts, key=lambda part: part[0].TC() != 0)
    product = product_of(tidied(Op("^", _written(factor.all_coeffs(), x), num(power))) for factor, power in parts)
    sides = [product]
    if polynomial.degree() == 2 and all(polynomial.all_coeffs()) and len(parts) == 2:
        (p, q), (r, s) = (map(int, factor.all_coeffs()) for factor, _ in parts)
        sides.insert(
            0, sum_of(_term(size, x, power) for size, power in ((p * r, 2), (q * r, 1), (p * s, 1), (q * s, 0)))
        )
    if not all(agree(side, standard, frozenset()) for side in sides):
        raise Undefined(UNCONFIRMED)
    return [line(side, ZERO) for side in sides]


def _formula(a: Expr, b: Expr, c: Expr) -> Expr:
    discriminant = Op("-", Op("^", b, TWO), product_of([num(4), a, c]))
    return Op("/", call("plus_or_minus", Neg(b), call("sqrt", discriminant)), Op("*", TWO, a))


def _roots_of(factor: Any, x: Name, *, alone: bool, complex_too: bool) -> tuple[list[Shown], list[Expr]]:
    """The real roots of a linear or quadratic factor, and the lines that lead to them."""
    if factor.degree() == 1:
        return [], [from_sympy(sympy.Rational(-factor.TC(), factor.LC()), {})]
    a, b, c = map(int, factor.all_coeffs())
    discriminant, equation = b * b - 4 * a * c, Op("=", _written([a, b, c], x), ZERO)
    if discriminant < 0:
        if complex_too:
            raise DoesNotFit("has roots that are not real")
        return [sentence(equation, " has no real root.")], []
    root = call("sqrt", num(discriminant))
    forms = (closed_form(Op("/", Op(sign, num(-b), root), num(2 * a))) for sign in "-+")
    roots = [form for form in forms if form is not None]
    if len(roots) < 2:
        raise DoesNotFit("has roots with no short exact form")
    lead: list[Shown] = [] if alone else [sentence("From ", equation, ",")]
    if not b:
        square = from_sympy(sympy.Rational(-c, a), {})
        return [*lead, line(x, call("plus_or_minus", call("sqrt", square)))], roots
    values = (Value(num(number).number) for number in (a, b, c))
    worked = Op("/", call("plus_or_minus", tidied(num(-b)), root), num(2 * a))
    return [*lead, line(x, _formula(_A, _B, _C), _formula(*values), worked)], roots
