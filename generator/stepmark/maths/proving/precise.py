"""The value of a line at a point, to many figures, with its derivatives and integrals worked numerically."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from typing import Any

import mpmath

from stepmark.maths.exact_number import form_of
from stepmark.maths.functions import FUNCTIONS, in_family
from stepmark.maths.tree import INFINITY, Call, Expr, Name, Neg, Num, Op, Pi, Value, calls, names, walk
from stepmark.maths.units import DEGREE

Point = Mapping[str, Any]
Function = Callable[[Point], Any]
_LARGEST_EXPONENT = 230
_MOST_PANELS = 60
# Any number but 0 would do: it only keeps x∫f dx from passing for ∫x f dx.
_CONSTANT = "0.7390851332"


class NoValue(ArithmeticError):
    """The formula has no real value at this point."""


class OutOfReach(ArithmeticError):
    """The formula may have a value at this point, but it is too large, or an integral does not settle."""


@dataclass(frozen=True, eq=False)
class Precision:
    """How finely to work. Values that differ by less than `tolerance` are equal, and one below `noise` is zero."""

    context: Any
    step: Any
    tolerance: Any
    noise: Any

    def same(self, first: Any, second: Any) -> bool:
        return bool(abs(first - second) <= self.tolerance * (1 + abs(first) + abs(second)))


def _precision(digits: int, step: int, tolerance: int) -> Precision:
    context = mpmath.mp.clone()
    context.dps = digits
    return Precision(context, *(context.mpf(10) ** -power for power in (step, tolerance, digits - digits // 10)))


# No number that can be typed, 1e-100 and all, is too small to be noticed.
FINE = _precision(260, 40, 135)
FOR_DERIVATIVES = _precision(200, 30, 40)
FOR_ROOTS = _precision(120, 30, 25)
FOR_AREAS = _precision(40, 12, 14)


def is_definite(expr: Expr) -> bool:
    return calls(expr, "integrate") and len(expr.arguments) == 4


def precision_for(*exprs: Expr) -> Precision:
    nodes = [node for expr in exprs for node in walk(expr)]
    if any(map(is_definite, nodes)):
        return FOR_AREAS
    return FOR_DERIVATIVES if any(calls(node, "diff", "integrate") for node in nodes) else FINE


def free_letters(expr: Expr) -> set[str]:
    """The letters on which its value depends."""
    if calls(expr, "at") or is_definite(expr):
        assert isinstance(expr, Call)
        body, variable, *ends = expr.arguments
        return (free_letters(body) - set(names(variable))).union(*map(free_letters, ends))
    if isinstance(expr, Call | Op):
        parts = expr.arguments if isinstance(expr, Call) else (expr.left, expr.right)
        return set().union(*map(free_letters, parts))
    return free_letters(expr.operand) if isinstance(expr, Neg) else set(names(expr))


def value_at(expr: Expr, point: Point, precision: Precision) -> Any:
    """Its value. Raises NoValue or OutOfReach."""
    exact = {name: precision.context.mpf(number) for name, number in point.items()}
    try:
        return _prepared(expr, precision)(exact | {_anchor(name): number for name, number in exact.items()})
    except OverflowError:
        raise OutOfReach from None
    except (ZeroDivisionError, ValueError):
        raise NoValue from None


def _anchor(variable: str) -> str:
    """Where the point itself is kept while a derivative steps to either side of it."""
    return f"{variable} itself"


@lru_cache(maxsize=2048)
def _prepared(expr: Expr, precision: Precision) -> Function:
    context = precision.context
    if isinstance(expr, Num | Value):
        if (form := form_of(expr)) is not expr:
            return _prepared(form, precision)
        number = context.mpf(f"{expr.number:f}") * (context.pi / 180 if expr.unit == DEGREE else 1)
        return lambda point: number
    if isinstance(expr, Name):
        return lambda point: point[expr.id]
    if isinstance(expr, Neg):
        operand = _prepared(expr.operand, precision)
        return lambda point: -operand(point)
    if isinstance(expr, Op):
        return _operation(expr, precision)
    if isinstance(expr, Pi) or expr == INFINITY:
        return lambda point: +context.pi if isinstance(expr, Pi) else context.inf
    assert isinstance(expr, Call)
    if expr.function in _CALCULUS:
        body, variable, *ends = expr.arguments
        parts = (_prepared(part, precision) for part in (body, *ends))
        return _CALCULUS[expr.function](precision, names(variable)[0], *parts)
    return _function(expr, precision)


def _operation(expr: Op, precision: Precision) -> Function:
    left, right = _prepared(expr.left, precision), _prepared(expr.right, precision)
    if expr.op == "*":
        return lambda point: left(point) * right(point)
    if expr.op == "/":
        return lambda point: left(point) / right(point)
    if expr.op == "^":
        return lambda point: _power(left(point), right(point), precision)
    sign = 1 if expr.op == "+" else -1

    def added(point: Point) -> Any:
        first = left(point)
        total = first + sign * right(point)
        return total * 0 if abs(total) < precision.noise * abs(first) else total

    return added


def _power(base: Any, exponent: Any, precision: Precision) -> Any:
    """The real value of a power. A negative number has odd roots."""
    context = precision.context
    if base and abs(exponent) > 8 and abs(exponent * context.ln(abs(base))) > _LARGEST_EXPONENT:
        raise OutOfReach
    if not base and exponent <= 0:
        raise NoValue
    if base >= 0 or context.isint(exponent):
        return base**exponent
    fraction = Fraction(float(exponent)).limit_denominator(999)
    if fraction.denominator % 2 == 0 or not precision.same(exponent * fraction.denominator, fraction.numerator):
        raise NoValue
    return (-base) ** exponent * (-1 if fraction.numerator % 2 else 1)


def _function(expr: Call, precision: Precision) -> Function:
    row, context = FUNCTIONS[expr.function], precision.context
    arguments = [_prepared(argument, precision) for argument in expr.arguments]
    is_ratio = in_family(expr, "trig")

    def value(point: Point) -> Any:
        numbers = [argument(point) for argument in arguments]
        for edge in row.edges:
            numbers[0] = context.mpf(edge) if edge and abs(numbers[0] - edge) < precision.noise else numbers[0]
        if is_ratio and abs(numbers[0]) > 1e30:
            raise OutOfReach
        result = row.in_library(context, row.mpmath, numbers)
        if isinstance(result, int | float):
            result = context.mpf(result)
        # What is left of sin π is no number, and nor is what is left of tan(π/2).
        if not isinstance(result, context.mpf) or not context.isfinite(result):
            raise NoValue
        if is_ratio and abs(numbers[0]) > 1 and not precision.noise < abs(result) < 1 / precision.noise:
            if abs(result) > 1:
                raise NoValue
            return result * 0
        return result

    return value


def _derivative(precision: Precision, variable: str, body: Function) -> Function:
    def slope(point: Point) -> Any:
        here, step = point[variable], precision.step
        return (body({**point, variable: here + step}) - body({**point, variable: here - step})) / (2 * step)

    return slope


def _at(precision: Precision, variable: str, body: Function, place: Function) -> Function:
    return lambda point: body(point | dict.fromkeys((variable, _anchor(variable)), place(point)))  # type: ignore[operator]


def _integral(precision: Precision, variable: str, body: Function, *ends: Function) -> Function:
    def near_the_point(point: Point) -> Any:
        """One antiderivative, as far from the point as a derivative steps. Lines are compared by their slopes."""
        start, end = point[_anchor(variable)], point[variable]
        first, middle, last = (body({**point, variable: place}) for place in (start, (start + end) / 2, end))
        return first * precision.context.mpf(_CONSTANT) + (end - start) * (first + 4 * middle + last) / 6

    def area(point: Point) -> Any:
        low, high = (end(point) for end in ends)
        return _area(lambda x: body({**point, variable: x, _anchor(variable): x}), low, high, precision)

    return area if ends else near_the_point


def _area(height: Callable[[Any], Any], low: Any, high: Any, precision: Precision) -> Any:
    """A definite integral. A panel that does not settle, as one with a corner or a pole in it, is cut in two."""
    context = precision.context
    near = precision.noise * 1000

    def inside(x: Any) -> Any:
        # Nodes crowd so near to an end that they may round on to it, where an improper integrand has no value.
        if any(context.isfinite(end) and abs(x - end) <= near * abs(end) for end in (low, high)):
            return 0
        try:
            return height(x)
        except (OverflowError, OutOfReach):
            if context.isfinite(low) and context.isfinite(high):
                raise
            return 0

    def cut(start: Any, end: Any) -> Any:
        # The parts are unequal, so that the two sides of a pole cannot cancel.
        if context.isfinite(start) and context.isfinite(end):
            return start + (end - start) * context.mpf("0.4561")
        finite = start if context.isfinite(start) else end if context.isfinite(end) else None
        return context.mpf("0.1") if finite is None else finite + context.sign(start + end) * (1 + abs(finite))

    total, panels = context.mpf(0), [(low, cut(low, high)), (cut(low, high), high)]
    for _ in range(_MOST_PANELS):
        start, end = panels.pop()
        part, miss = context.quad(inside, (start, end), error=True, maxdegree=4)
        if miss <= precision.tolerance / 30 and abs(part) < 1 / precision.tolerance:
            total += part
        else:
            panels += (start, cut(start, end)), (cut(start, end), end)
        if not panels:
            return total
    raise OutOfReach


_CALCULUS: dict[str, Callable[..., Function]] = {"diff": _derivative, "integrate": _integral, "at": _at}
