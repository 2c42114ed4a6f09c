"""The second route for the working of integrals and differential equations. It does not use SymPy.

A formula is evaluated together with its slope, by the rules of differentiation applied to numbers. So an integral
that is still to be done has its integrand for a slope, and each line of working must have the same slope as the first.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple

from stepmark.maths.functions import FUNCTIONS
from stepmark.maths.tree import Call, Expr, Name, Neg, Num, Op, Value, names
from stepmark.maths.units import DEGREE


class Sloped(NamedTuple):
    """A value, and its rate of change with the variable."""

    value: float
    slope: float = 0.0


Point = Mapping[str, Sloped]
Evaluator = Callable[[Point], Sloped]

NO_VALUE = (ArithmeticError, ValueError)
# Any number will do as the value of an indefinite integral.
ARBITRARY = 0.731
TOLERANCE = 1e-7
_PLACES = (0.63, 1.91, -0.47, 0.213, 4.43, -2.29, 1.17, -1.31, 2.83, 0.871, -5.87, 7.71)
_SPARE_PLACES = tuple(sign * 0.0137 * 1.13**step for step in range(90) for sign in (1, -1))
_ENOUGH, _NOISE = 3, 1e-12
_SLOPES: dict[str, Callable[[float], float]] = {
    "sin": math.cos,
    "cos": lambda u: -math.sin(u),
    "tan": lambda u: math.cos(u) ** -2,
    "cot": lambda u: -(math.sin(u) ** -2),
    "sec": lambda u: math.sin(u) / math.cos(u) ** 2,
    "cosec": lambda u: -math.cos(u) / math.sin(u) ** 2,
    "asin": lambda u: 1 / math.sqrt(1 - u * u),
    "acos": lambda u: -1 / math.sqrt(1 - u * u),
    "atan": lambda u: 1 / (1 + u * u),
    "sqrt": lambda u: 0.5 / math.sqrt(u),
    "exp": math.exp,
    "ln": lambda u: 1 / u,
    "abs": lambda u: math.copysign(1, u),
}


def evaluator(expr: Expr) -> Evaluator:
    """The formula as a function of a point. It raises one of `NO_VALUE` where there is no real value."""
    if isinstance(expr, Num | Value):
        number = Sloped(float(expr.number) * (math.pi / 180 if expr.unit == DEGREE else 1))
        return lambda point: number
    if isinstance(expr, Name):
        return lambda point: point[expr.id]
    if isinstance(expr, Neg):
        operand = evaluator(expr.operand)
        return lambda point: _minus(Sloped(0), operand(point))
    if isinstance(expr, Op):
        left, right, operation = evaluator(expr.left), evaluator(expr.right), _OPERATIONS[expr.op]
        return lambda point: operation(left(point), right(point))
    if not isinstance(expr, Call):
        return lambda point: Sloped(math.pi)
    return _of_call(expr, [evaluator(argument) for argument in expr.arguments])


def _of_call(expr: Call, parts: list[Evaluator]) -> Evaluator:
    match expr.function, len(parts):
        case "integrate", 2:
            return lambda point: Sloped(ARBITRARY, parts[0](point).value * parts[1](point).slope)
        case "integrate", _:
            variable = names(expr.arguments[1])[0]
            return lambda point: Sloped(_area(parts[0], variable, parts[2](point).value, parts[3](point).value, point))
        case "diff", _:
            return lambda point: Sloped(parts[0](point).slope / parts[1](point).slope)
        case "differential", _:
            return lambda point: Sloped(parts[0](point).slope)
        case "grouped" | "bracketed", _:
            return parts[0]
        case "infinity", _:
            return lambda point: Sloped(math.inf)
    return lambda point: _applied(expr.function, [part(point) for part in parts])


def _applied(name: str, arguments: list[Sloped]) -> Sloped:
    function = FUNCTIONS[name].number
    if function is None:
        raise ArithmeticError
    value = function(*(argument.value for argument in arguments))
    if not any(argument.slope for argument in arguments):
        return Sloped(value)
    if name in _SLOPES:
        return Sloped(value, _SLOPES[name](arguments[0].value) * arguments[0].slope)
    ahead, behind = (function(*(part.value + step * part.slope for part in arguments)) for step in (1e-6, -1e-6))
    return Sloped(value, (ahead - behind) / 2e-6)


def _minus(left: Sloped, right: Sloped) -> Sloped:
    return Sloped(left.value - right.value, left.slope - right.slope)


def _real_power(base: float, exponent: float) -> float:
    if base >= 0 or exponent == int(exponent):
        return math.pow(base, exponent)
    fraction = Fraction(exponent).limit_denominator(99)
    if fraction.denominator % 2 == 0 or abs(exponent - fraction) > 1e-12:
        raise ArithmeticError
    return math.pow(-base, exponent) * (-1 if fraction.numerator % 2 else 1)


def _power(base: Sloped, exponent: Sloped) -> Sloped:
    value = _real_power(base.value, exponent.value)
    slope = exponent.value * value / base.value * base.slope if base.slope else 0.0
    return Sloped(value, slope + (value * math.log(base.value) * exponent.slope if exponent.slope else 0.0))


_OPERATIONS: dict[str, Callable[[Sloped, Sloped], Sloped]] = {
    "+": lambda a, b: Sloped(a.value + b.value, a.slope + b.slope),
    "-": _minus,
    "*": lambda a, b: Sloped(a.value * b.value, a.slope * b.value + a.value * b.slope),
    "/": lambda a, b: Sloped(a.value / b.value, (a.slope - a.value / b.value * b.slope) / b.value),
    "^": _power,
}


def value_at(function: Evaluator, point: Point) -> Sloped | None:
    try:
        found = function(point)
    except NO_VALUE:
        return None
    return found if math.isfinite(found.value) and math.isfinite(found.slope) else None


def is_close(first: float, second: float, scale: float = 0.0) -> bool:
    """Whether two numbers agree. `scale` is the size of what was added up to give them."""
    return abs(first - second) <= TOLERANCE * (abs(first) + abs(second)) + 1e-11 * (1 + scale)


def fixed_letters(letters: Sequence[str], index: int = 0) -> dict[str, Sloped]:
    """Positive values for the letters that stand for constants."""
    return {name: Sloped(1.37 + 0.61 * place + 0.29 * (index % 3)) for place, name in enumerate(sorted(letters))}


def points(variable: str, letters: Sequence[str], usable: Callable[[Point], Point | None]) -> Iterator[Point]:
    """The sample points that `usable` accepts, as it completes them. A narrow domain is searched for."""
    found = 0
    for index, place in enumerate((*_PLACES, *_SPARE_PLACES)):
        if index >= len(_PLACES) and found >= _ENOUGH:
            return
        if point := usable({**fixed_letters(letters, index), variable: Sloped(place, 1.0)}):
            found += 1
            yield point


def _area(height: Evaluator, variable: str, low: float, high: float, point: Point) -> float:
    return area(height, variable, (low, high), point)


def area(height: Evaluator, variable: str, cuts: Sequence[float], point: Point) -> float:
    """The integral over the stretches between the cuts. It raises ArithmeticError if that does not settle."""
    inputs = dict(point)

    def at(place: float) -> float:
        inputs[variable] = Sloped(place)
        return height(inputs).value

    return sum(_tanh_sinh(at, low, high) for low, high in pairwise(cuts))


def _tanh_sinh(height: Callable[[float], float], low: float, high: float) -> float:
    """Double-exponential quadrature, which copes with an integrand that is infinite at an end."""
    if math.isinf(low) or math.isinf(high):
        return _tanh_sinh(lambda angle: height(math.tan(angle)) / math.cos(angle) ** 2, math.atan(low), math.atan(high))
    half, total, size, previous, edge = (high - low) / 2, 0.0, 0.0, math.inf, 0.0
    for level in range(8):
        step = 0.5**level / 2
        for index in range(0 if level == 0 else 1, int(3.6 / step), 1 if level == 0 else 2):
            swing = math.pi / 2 * math.sinh(index * step)
            gap, weight = half * 2 / (1 + math.exp(2 * swing)), math.cosh(index * step) / math.cosh(swing) ** 2
            for place in (low + gap, high - gap) if index else (low + gap * (1 + 1e-13),):
                if abs(gap) < 1e-15 * abs(place):
                    continue
                try:
                    term = weight * height(place)
                except NO_VALUE:
                    # So near to an end, rounding may put the point on it or past it.
                    if abs(gap) > 1e-7 * abs(half):
                        raise ArithmeticError from None
                    continue
                total, size = total + term, size + abs(term)
                edge = max(edge, abs(term) if abs(gap) < 1e-13 * abs(half) else 0.0)
        estimate, scale = total * step * half * math.pi / 2, size * step * abs(half) * math.pi / 2
        if level and abs(estimate - previous) <= 1e-7 * scale + _NOISE and edge * abs(half) <= 1e-4 * scale + _NOISE:
            return estimate
        previous = estimate
    raise ArithmeticError
