"""The working of a straight line: its form, the values put in, fractions cleared, and all on one side."""

from __future__ import annotations

import re
from fractions import Fraction
from math import lcm
from typing import Any

import sympy

from stepmark.compile.program import Line
from stepmark.maths.algebra import from_sympy, to_sympy
from stepmark.maths.closed_form import closed_form, rational_value, times_fraction
from stepmark.maths.evaluate import NoRoot, Undefined
from stepmark.maths.printer import plain
from stepmark.maths.tidy import tidied
from stepmark.maths.tree import ZERO, Expr, Name, Neg, Op, calls, children, factors, is_op, names, rebuilt, sum_of
from stepmark.steps.methods.method import DoesNotFit, Problem, Working, line
from stepmark.values.same_answer import same_answer
from stepmark.values.symbolic import UNCONFIRMED, Algebra

_X, _Y, _X1, _Y1, _X2, _Y2, _SLOPE = map(Name, ("x", "y", "x1", "y1", "x2", "y2", "m"))


def line_working(problem: Problem) -> Working:
    if problem.numbers == "rounded":
        raise DoesNotFit("brings a line to whole coefficients, which rounded numbers do not allow. Add `exact: true`")
    algebra, axes = Algebra(problem.symbols), [to_sympy(Name(name)) for name in problem.details]
    form, equation = _forms(problem)
    equation = rebuilt(equation, algebra.without_calculus)
    sides = [to_sympy(side) for side in children(equation)]
    if any(side.has(sympy.zoo, sympy.nan) for side in sides):
        raise Undefined("divides by zero")
    result = Op("=", _terms(_whole(sympy.numer(sympy.together(sides[0] - sides[1])), axes), axes), ZERO)
    simplest = _with_numbers_worked(equation)
    middle = [simplest, *_cleared(simplest, sides, axes)]
    if not all(same_answer(step, equation) for step in (*middle, result)):
        raise Undefined(UNCONFIRMED)
    first, rest = _lines(form, equation), _lines(form, equation, *middle, result)
    if len(rest) == len(first):
        return Working([first[:1], first[-1:]], [result])
    return Working([first, rest[len(first) :]], [result])


def _lines(*equations: Expr) -> list[Line]:
    """A line for each equation that says something new."""
    different = {re.sub("[ ×()]", "", plain(equation)): equation for equation in equations}
    return [line(*children(equation)) for equation in different.values()]


def _slope_point(x1: Expr, y1: Expr, slope: Expr) -> Expr:
    return Op("=", Op("-", _Y, y1), Op("*", slope, Op("-", _X, x1)))


def _two_point(x1: Expr, y1: Expr, x2: Expr, y2: Expr, *, divided: bool) -> Expr:
    (up, rise), (across, run) = (Op("-", _Y, y1), Op("-", y2, y1)), (Op("-", _X, x1), Op("-", x2, x1))
    if divided:
        return Op("=", Op("/", up, rise), Op("/", across, run))
    return Op("=", Op("*", run, up), Op("*", rise, across))


def _forms(problem: Problem) -> tuple[Expr, Expr]:
    """The equation in letters, and with the student's values."""
    first, *second = problem.inputs
    if not second:
        if not is_op(first, "="):
            return Op("=", problem.written[0], ZERO), Op("=", first, ZERO)
        return problem.written[0] if is_op(problem.written[0], "=") else first, first
    if not _is_point(first) or (calls(second[0], "point", "list") and not _is_point(second[0])):
        raise DoesNotFit("needs a point with two coordinates, as in line((x1, y1), m)")
    x1, y1 = children(first)
    if not _is_point(second[0]):
        return _slope_point(_X1, _Y1, _SLOPE), _slope_point(x1, y1, second[0])
    x2, y2 = children(second[0])
    level = [to_sympy(Op("-", *pair)) == 0 for pair in ((x1, x2), (y1, y2))]
    if all(level):
        raise NoRoot("has the same point twice, which fixes no line")
    return _two_point(_X1, _Y1, _X2, _Y2, divided=not any(level)), _two_point(x1, y1, x2, y2, divided=not any(level))


def _is_point(expr: Expr) -> bool:
    return calls(expr, "point", "list") and len(expr.arguments) == 2


def _with_numbers_worked(expr: Expr) -> Expr:
    if not names(expr):
        return closed_form(expr) or expr
    return tidied(rebuilt(expr, _with_numbers_worked))


def _coefficients(value: Any, axes: list[Any]) -> list[Any]:
    """Those of x and y, and the constant term."""
    polynomial = sympy.expand(value).as_poly(*axes)
    if polynomial is None or polynomial.total_degree() > 1:
        raise DoesNotFit("has an equation that is not that of a straight line")
    return [polynomial.coeff_monomial(term) for term in (*axes, 1)]


def _whole(gap: Any, axes: list[Any]) -> Any:
    """The left side of `… = 0` with no fraction and no common factor, and a positive first term."""
    first = next((part for part in _coefficients(gap, axes)[:2] if part != 0), None)
    if first is None:
        raise NoRoot("has an equation from which x and y have vanished")
    gap = sympy.expand(gap).as_content_primitive()[1]
    # √3 x − 3 y is x − √3 y.
    if gap.free_symbols <= set(axes) and not first.is_Rational and (first**2).is_Rational:
        other = sympy.expand(gap * first.as_coeff_Mul()[1]).as_content_primitive()[1]
        gap = min(gap, other, key=lambda side: sympy.N(abs(side.coeff(axes[0])) + abs(side.coeff(axes[1]))))
    first = next(part for part in _coefficients(gap, axes) if part != 0)
    return -gap if (first < 0 if first.is_number else first.could_extract_minus_sign()) else gap


def _terms(value: Any, axes: list[Any]) -> Expr:
    """The terms in x, in y and without either, in that order."""
    *coefficients, constant = _coefficients(value, axes)
    terms: list[tuple[int, Expr]] = []
    for coefficient, axis in zip(coefficients, axes, strict=True):
        sign = -1 if coefficient.could_extract_minus_sign() else 1
        if coefficient != 0:
            terms.append((sign, tidied(Op("*", _written(sign * coefficient), Name(axis.name)))))
    for term in sorted(sympy.Add.make_args(constant), key=lambda term: bool(term.is_Rational)) if constant != 0 else ():
        sign = -1 if term.could_extract_minus_sign() else 1
        terms.append((sign, _written(sign * term)))
    return sum_of(terms)


def _written(value: Any) -> Expr:
    formula = from_sympy(value, {})
    return formula if names(formula) else closed_form(formula) or formula


def _cleared(equation: Expr, sides: list[Any], axes: list[Any]) -> list[Expr]:
    """The equation times its common denominator, and then multiplied out."""
    if not all(side.is_polynomial(*axes) for side in sides) or not is_op(equation, "="):
        return []
    times = lcm(*(int(sympy.expand(side).as_content_primitive()[0].q) for side in sides))
    expanded = Op("=", *(_terms(side * times, axes) for side in sides))
    scaled = [_scaled(side, times) for side in children(equation)]
    bracketed = [side for side in scaled if side is not None]
    return [Op("=", *bracketed), expanded] if times > 1 and len(bracketed) == 2 else [expanded]


def _scaled(side: Expr, times: int) -> Expr | None:
    """The side times a number that stays outside its brackets, as in 5 (x − 5). None if a fraction is left."""
    size, parts = Fraction(times), []
    above, below = factors(side.operand if isinstance(side, Neg) else side)
    for part, power in (*((part, 1) for part in above), *((part, -1) for part in below)):
        if (number := rational_value(part)) is not None:
            size *= number**power
        elif power < 0 or sympy.expand(to_sympy(part)).as_content_primitive()[0].q != 1:
            return None
        else:
            parts.append(part)
    if size.denominator != 1 or not size:
        return None
    product = times_fraction(abs(size), parts, [])
    return Neg(product) if (size < 0) != isinstance(side, Neg) else product
