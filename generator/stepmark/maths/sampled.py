"""The second route for symbolic results: formulas are compared by their values at sample points, without SymPy."""

from __future__ import annotations

import operator
import random
from collections.abc import Callable, Iterator, Mapping
from fractions import Fraction
from itertools import pairwise
from typing import Any

import mpmath

from stepmark.maths.exact_number import ExactNumber, form_of
from stepmark.maths.function_row import LARGEST_LOGARITHM, Function
from stepmark.maths.functions import FUNCTIONS
from stepmark.maths.tree import (
    ANTIDERIVATIVE,
    ARITHMETIC,
    COMPARISONS,
    Call,
    Expr,
    Name,
    Neg,
    Num,
    Op,
    Value,
    calls,
    cases_of,
    children,
    is_op,
    names,
)
from stepmark.maths.units import DEGREE

Point = Mapping[str, Any]
_Function = Callable[[Point], Any]

# Contexts of our own, since mpmath's precision is otherwise shared between threads.
FINE, COARSE = mpmath.mp.clone(), mpmath.mp.clone()
FINE.dps, COARSE.dps = 120, 30
_STEP = FINE.mpf("1e-30")
_AGREEMENT, _NEGLIGIBLE, _QUADRATURE = 1e-9, 1e-18, 1e-6
# None is a likely pole or end of a domain.
_SAMPLES = (0.63, 1.91, -0.47, 4.43, -2.29, 0.213, 7.71, -5.87, 1.17, 13.3, -1.31, 2.83, -17.9, 0.0137, 61.3, 437.1)
# The sine of a larger angle would need as many figures of π.
_LARGEST_ANGLE = 1e100
_ENOUGH, _SPARE_POINTS = 3, 600
_RELATIONS = dict(
    zip(COMPARISONS, (operator.lt, operator.le, operator.gt, operator.ge, operator.eq, operator.ne), strict=True)
)
_PANELS = (2, 8, 64)


def prepared(expr: Expr, context: Any) -> _Function:
    """The formula as a function of a point. It raises ArithmeticError where there is no real value."""
    if isinstance(expr, Num | Value):
        if isinstance(expr.number, ExactNumber):
            return prepared(form_of(expr), context)
        number = context.mpf(str(expr.number)) * (context.pi / 180 if expr.unit == DEGREE else 1)
        return lambda point: number
    if isinstance(expr, Name):
        return lambda point: context.mpf(point[expr.id])
    if isinstance(expr, Neg):
        operand = prepared(expr.operand, context)
        return lambda point: -operand(point)
    if is_op(expr, *COMPARISONS, "and", "or", "=") or calls(expr, "not", "list"):
        return _no_number
    if isinstance(expr, Op):
        left, right = prepared(expr.left, context), prepared(expr.right, context)
        if expr.op == "^":
            written = expr.right.operand if isinstance(expr.right, Neg) else expr.right
            return lambda point: _power(left(point), right(point), context, decimal=isinstance(written, Num | Value))
        apply = ARITHMETIC[expr.op]
        return lambda point: apply(left(point), right(point))
    if not isinstance(expr, Call):
        return lambda point: +context.pi
    if FUNCTIONS[expr.function].by_cases:
        values = {id(value): prepared(value, context) for value in expr.arguments[::2]}
        return lambda point: values[id(case_at(expr, point, context))](point)
    function, arguments = FUNCTIONS[expr.function], [prepared(argument, context) for argument in expr.arguments]
    if expr.function == ANTIDERIVATIVE:
        return arguments[0]
    return lambda point: _applied(function, [argument(point) for argument in arguments], context)


def _no_number(point: Point) -> Any:
    raise ArithmeticError


def case_at(expr: Call, point: Point, context: Any = FINE) -> Expr:
    """The value that holds at the point, of a function that goes by cases."""
    for value, condition in cases_of(expr.arguments):
        if condition is None or _holds(condition, point, context):
            return value
    raise ArithmeticError


def _holds(condition: Expr, point: Point, context: Any) -> bool:
    verdicts = (_holds(part, point, context) for part in children(condition))
    if not is_op(condition, *COMPARISONS):
        return (
            all(verdicts) if is_op(condition, "and") else any(verdicts) if is_op(condition, "or") else not any(verdicts)
        )
    return bool(_RELATIONS[condition.op](*(prepared(side, context)(point) for side in children(condition))))


def _applied(function: Function, numbers: list[Any], context: Any) -> Any:
    if function.family == "trig" and abs(numbers[0]) > _LARGEST_ANGLE:
        raise OverflowError
    try:
        value = function.in_library(context, function.mpmath, numbers)
    except ValueError:
        raise ArithmeticError from None
    if not isinstance(value, context.mpf) or not context.isfinite(value):
        raise ArithmeticError
    return value


def _power(base: Any, exponent: Any, context: Any, *, decimal: bool) -> Any:
    """The real value of a power. A negative has odd roots, but a `decimal` such as 1.4 is a measured index, not 7/5."""
    if base and abs(exponent) > 8 and exponent * context.ln(abs(base)) > LARGEST_LOGARITHM:
        raise OverflowError
    if not base and exponent < 0:
        raise ZeroDivisionError
    if base >= 0 or context.isint(exponent):
        return base**exponent
    fraction = Fraction(float(exponent)).limit_denominator(999)
    if decimal or fraction.denominator % 2 == 0 or abs(float(exponent) - fraction) > 1e-12:
        raise ArithmeticError
    return (-base) ** exponent * (-1 if fraction.numerator % 2 else 1)


def value_at(function: _Function, point: Point) -> Any:
    """Its real value at the point, or None."""
    try:
        return function(point)
    except ArithmeticError:
        return None


def _samples(function: _Function, symbols: set[str], positive: frozenset[str]) -> Iterator[tuple[Point, Any]]:
    """Points at which the function has a real value, with that value. A narrow domain is searched for."""
    found, generator = 0, random.Random(0)
    for index in range(len(_SAMPLES) + _SPARE_POINTS if symbols else 1):
        if index >= len(_SAMPLES) and found >= _ENOUGH:
            return
        point = {}
        for place, name in enumerate(sorted(symbols)):
            if index < len(_SAMPLES):
                number = _SAMPLES[(index * (2 * place + 1) + 3 * place) % len(_SAMPLES)] * (1 + place / 37)
            else:
                number = generator.choice((1, 1, -1)) * 10 ** generator.triangular(-5, 7)
            point[name] = abs(number) if name in positive else number
        if (value := value_at(function, point)) is not None:
            found += 1
            yield point, value


def _compared(
    first: _Function, second: _Function, symbols: set[str], positive: frozenset[str], tolerance: float = _AGREEMENT
) -> list[bool]:
    """At each point where both have values, whether those are equal."""
    pairs = (values for _, values in _samples(lambda point: (first(point), second(point)), symbols, positive))
    return [abs(ours - theirs) <= tolerance * (abs(ours) + abs(theirs)) + _NEGLIGIBLE for ours, theirs in pairs]


def fine_value(expr: Expr) -> Any:
    """The value to 120 figures of a formula that has no symbols, or None if it is not real."""
    return value_at(prepared(expr, FINE), {})


def number_of(expr: Expr) -> float | None:
    """The value of a formula that has no symbols, if it is real."""
    value = fine_value(expr)
    return None if value is None else float(value)


def equal_at(first: Expr, second: Expr, positive: frozenset[str], tolerance: float = _AGREEMENT) -> list[bool]:
    """Whether two formulas are equal, at each sample point where both have real values."""
    symbols = {*names(first), *names(second)}
    return _compared(prepared(first, FINE), prepared(second, FINE), symbols, positive, tolerance)


def agree(first: Expr, second: Expr, positive: frozenset[str], tolerance: float = _AGREEMENT) -> bool:
    """Whether two formulas have real values together, and equal ones wherever they do."""
    verdicts = equal_at(first, second, positive, tolerance)
    return bool(verdicts) and all(verdicts)


def is_derivative(slope: Expr, curve: Expr, variable: str, positive: frozenset[str]) -> bool:
    """Whether `slope` is the derivative of `curve`, by differences, wherever both have real values."""
    height = prepared(curve, FINE)

    def difference(point: Point) -> Any:
        ahead, behind = (height({**point, variable: point[variable] + step}) for step in (_STEP, -_STEP))
        return (ahead - behind) / (2 * _STEP)

    verdicts = _compared(prepared(slope, FINE), difference, {variable, *names(slope), *names(curve)}, positive)
    return bool(verdicts) and all(verdicts)


def is_real_wherever(expr: Expr, other: Expr, positive: frozenset[str]) -> bool:
    """Whether `expr` has a real value at each sample point where `other` has."""
    function = prepared(expr, FINE)
    for point, _ in _samples(prepared(other, FINE), {*names(expr), *names(other)}, positive):
        try:
            function(point)
        except OverflowError:
            continue
        except ArithmeticError:
            return False
    return True


def is_area(area: Expr, body: Expr, variable: str, ends: tuple[Expr, Expr], corners: list[str]) -> bool:
    """Whether quadrature gives `area` for the definite integral, at some positive values of any other symbols.

    `corners` are the places, in digits, at which the integrand is not smooth.
    """
    symbols = {*names(area), *names(ends[0]), *names(ends[1]), *(set(names(body)) - {variable})}
    functions = [prepared(expr, COARSE) for expr in (area, *ends)]
    integrand = prepared(body, COARSE)
    samples = list(_samples(lambda point: [function(point) for function in functions], symbols, frozenset(symbols)))
    for panels in _PANELS:
        for point, (claimed, low, high) in samples if panels == _PANELS[0] else samples[:_ENOUGH]:
            parts = _quadrature(integrand, point, variable, _cuts(low, high, corners, panels))
            if parts and abs(sum(parts) - claimed) <= _QUADRATURE * sum(map(abs, parts)) + _NEGLIGIBLE:
                return True
    return False


def _cuts(low: Any, high: Any, corners: list[str], panels: int) -> list[Any]:
    """The ends of the panels. They are unequal, so that the two sides of a pole cannot cancel."""
    cuts = [low + (high - low) * COARSE.mpf((index / panels) ** 1.137) for index in range(panels)]
    inside = (corner for corner in map(COARSE.mpf, corners) if min(low, high) < corner < max(low, high))
    return sorted([*cuts, *inside, high], reverse=high < low)


def _quadrature(integrand: _Function, point: Point, variable: str, cuts: list[Any]) -> list[Any]:
    """The integral over each panel, or nothing if the integrand is not real throughout."""

    def over(low: Any, high: Any) -> Any:
        def height(x: Any) -> Any:
            # Nodes crowd so near to an end that they may round on to it, where an improper integrand has no value.
            return 0 if min(abs(x - low), abs(x - high)) <= 1e-27 * abs(x) else integrand({**point, variable: x})

        return COARSE.quad(height, (low, high), maxdegree=3)

    try:
        return [over(*panel) for panel in pairwise(cuts)]
    except ArithmeticError:
        return []
