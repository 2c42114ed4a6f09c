"""Working out a formula whose numbers are in place."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Mapping
from fractions import Fraction
from importlib import import_module
from typing import Any

from stepmark.maths.function_row import Function
from stepmark.maths.functions import FUNCTIONS
from stepmark.maths.linear.trees import WHOLE
from stepmark.maths.tree import Call, Expr, Name, Neg, Num, Op, Pi, Ref, Value, cases_of, fraction_parts
from stepmark.maths.units import DEGREE

_NOISE = 1e-12
_TOO_LARGE = 1e100
_LARGEST_ANGLE = 1e9


class Undefined(ArithmeticError):
    """The formula has no real value for these numbers. The message completes 'the step …'."""


class NoRoot(Undefined):
    """For these numbers the equations have no solution, or do not fix one."""


class DividesByZero(Undefined):
    def __init__(self) -> None:
        super().__init__("divides by zero")


def apply_function(function: Function, *numbers: float) -> float:
    """The function's value, or Undefined with the cause."""
    assert function.number, f"`{function.name}` is never worked in numbers"
    if function.family == "trig" and abs(numbers[0]) > _LARGEST_ANGLE:
        raise Undefined("takes an angle beyond 10⁹ radians, too large for its sine or cosine to be known")
    try:
        return function.number(*numbers)
    except ValueError:
        raise Undefined(function.no_value) from None


def add(left: float, right: float) -> float:
    """The sum, which is zero if no more than binary noise is left."""
    total = left + right
    return 0.0 if abs(total) < _NOISE * abs(left) else total


def power(base: float, exponent: float, written: Expr, calculator: Calculator) -> float:
    """The real value of a power.

    A negative base has one if the exponent is `written` as a fraction with an odd denominator.
    A decimal such as 1.4 is a measured index, not 7/5, so it gives none.
    """
    if base >= 0 or exponent == round(exponent):
        return float(base**exponent)
    above, below = map(calculator.number, fraction_parts(written))
    if above.is_integer() and below.is_integer():
        ratio = Fraction(int(above), int(below))
        if ratio.denominator % 2:
            return float((-base) ** exponent) * (-1 if ratio.numerator % 2 else 1)
    raise Undefined("raises a negative number to a fractional power")


def _same(left: Any, right: Any) -> bool:
    if isinstance(left, str) or isinstance(right, str):
        return bool(left == right)
    return math.isclose(left, right, rel_tol=1e-10)


_OPERATORS: dict[str, Callable[[Any, Any], Any]] = {
    "+": add,
    "-": lambda left, right: add(left, -right),
    "*": operator.mul,
    "/": operator.truediv,
    "==": _same,
    "!=": lambda left, right: not _same(left, right),
    "<": lambda left, right: left < right and not _same(left, right),
    ">": lambda left, right: left > right and not _same(left, right),
    "<=": lambda left, right: left < right or _same(left, right),
    ">=": lambda left, right: left > right or _same(left, right),
}


class Calculator:
    """Evaluates over `values`. `pi` and `noted`, which rounds what functions give, model a student's habits."""

    def __init__(
        self, values: Mapping[str, Any], pi: float = math.pi, noted: Callable[[float], float] | None = None
    ) -> None:
        self.values = values
        self.pi = pi
        self.noted = noted
        # Each floor that was taken and each case that was chosen, since rounding could change them.
        self.jumps: list[float] = []

    def case(self, expr: Call) -> Expr:
        """The value that holds, of a function that goes by cases."""
        for place, (value, condition) in enumerate(cases_of(expr.arguments)):
            if condition is None or self.value(condition):
                self.jumps.append(place)
                return value
        raise Undefined("has no case that holds. End it with one whose condition is `True`")

    def number(self, expr: Expr) -> float:
        result = float(self.value(expr))
        if not abs(result) < _TOO_LARGE:
            raise Undefined("gives a number too large to print")
        return result

    def value(self, expr: Expr) -> Any:
        """A number, a word, or the truth of a condition."""
        if not (known := _KNOWN.get(id(expr))):
            if len(_KNOWN) > _REMEMBERED:
                _KNOWN.clear()
            known = _KNOWN[id(expr)] = expr, _prepared(expr)
        try:
            return known[1](self)
        except ZeroDivisionError:
            raise DividesByZero from None
        except OverflowError:
            raise Undefined("gives a number too large to print") from None


_Prepared = Callable[[Calculator], Any]
# Each formula is worked six times for each student, so its tree is walked only once. Holding it keeps its id its own.
_KNOWN: dict[int, tuple[Expr, _Prepared]] = {}
_REMEMBERED = 8192


def _prepared(expr: Expr) -> _Prepared:
    if isinstance(expr, Op):
        left, right = _prepared(expr.left), _prepared(expr.right)
        if expr.op == "^":
            return lambda on: power(left(on), right(on), expr.right, on)
        if apply := _OPERATORS.get(expr.op):
            return lambda on: apply(left(on), right(on))
        return (lambda on: left(on) and right(on)) if expr.op == "and" else (lambda on: left(on) or right(on))
    if isinstance(expr, Ref | Name):
        key, scale = (expr.key, expr.scale) if isinstance(expr, Ref) else (expr.id, 1)
        return (lambda on: on.values[key]) if scale == 1 else (lambda on: on.values[key] * scale)
    if isinstance(expr, Num | Value):
        number = math.radians(expr.number) if expr.unit == DEGREE else float(expr.number)
        return lambda on: number
    if isinstance(expr, Pi):
        return lambda on: on.pi
    if isinstance(expr, Neg):
        operand = _prepared(expr.operand)
        return lambda on: -operand(on)
    return _prepared_call(expr) if isinstance(expr, Call) else lambda on: expr.text


def _prepared_call(expr: Call) -> _Prepared:
    if expr.function == WHOLE:
        from stepmark.maths.linear.whole import condition_holds

        return lambda on: condition_holds(expr.arguments[0], on.values)
    function = FUNCTIONS[expr.function]
    if function.by_cases:
        return lambda on: on.value(on.case(expr))
    if function.working:
        return lambda on: import_module("stepmark.values.operations.in_numbers").number(expr, on.values)
    arguments = list(map(_prepared, expr.arguments))

    def call(on: Calculator) -> float:
        result = apply_function(function, *[argument(on) for argument in arguments])
        if function.jumps:
            on.jumps.append(result)
        return on.noted(result) if on.noted and function.written_down else result

    return call
