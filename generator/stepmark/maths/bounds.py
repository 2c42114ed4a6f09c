"""Working out a formula together with a bound on its floating-point error.

The bound tells a true zero from a small number, however much has cancelled on the way to it.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from contextlib import suppress
from functools import partial
from typing import NamedTuple

from stepmark.maths.evaluate import Calculator, DividesByZero, Undefined, add, apply_function, power
from stepmark.maths.function_row import Function
from stepmark.maths.functions import FUNCTIONS
from stepmark.maths.tree import Call, Expr, Name, Neg, Op, Ref

_ROUNDING = 1e-15
# The bound is of the first order only, so a number is trusted once it is well clear of it.
_MARGIN = 10


class Bounded(NamedTuple):
    value: float
    error: float

    @property
    def is_zero(self) -> bool:
        return abs(self.value) <= _MARGIN * self.error


def bounded(expr: Expr, calculator: Calculator, errors: Mapping[str, float]) -> Bounded:
    """The formula's value and error. `errors` has those of the calculator's values, by the same keys."""
    if isinstance(expr, Call) and FUNCTIONS[expr.function].by_cases:
        return bounded(calculator.case(expr), calculator, errors)
    if isinstance(expr, Neg):
        value, error = bounded(expr.operand, calculator, errors)
        return Bounded(-value, error)
    if isinstance(expr, Op):
        left, right = bounded(expr.left, calculator, errors), bounded(expr.right, calculator, errors)
        value, error = _power(left, right, expr.right, calculator) if expr.op == "^" else _basic(expr.op, left, right)
    elif isinstance(expr, Call):
        arguments = [bounded(argument, calculator, errors) for argument in expr.arguments]
        value, error = _call(FUNCTIONS[expr.function], arguments)
    else:
        value = calculator.number(expr)
        error = errors.get(expr.key, 0) * abs(expr.scale) if isinstance(expr, Ref) else 0
        error = errors.get(expr.id, 0) if isinstance(expr, Name) else error
    if not math.isfinite(value + error):
        raise Undefined("gives a number too large to print")
    return Bounded(value, error + _ROUNDING * abs(value))


def _basic(op: str, left: Bounded, right: Bounded) -> Bounded:
    if op == "*":
        error = left.error * (abs(right.value) + right.error) + right.error * abs(left.value)
        return Bounded(left.value * right.value, error)
    if op == "/":
        if right.is_zero:
            raise DividesByZero
        value = left.value / right.value
        return Bounded(value, (left.error + right.error * abs(value)) / abs(right.value))
    second = right.value if op == "+" else -right.value
    total = add(left.value, second)
    return Bounded(total, left.error + right.error + abs(left.value + second - total))


def _power(base: Bounded, exponent: Bounded, written: Expr, calculator: Calculator) -> Bounded:
    if base.is_zero and exponent.value < 0:
        raise DividesByZero
    if base.value <= 0:
        exponent = Bounded(exponent.value, 0)
    return _through(lambda number, index: power(number, index, written, calculator), [base, exponent])


def _call(function: Function, arguments: list[Bounded]) -> Bounded:
    if function.pole and _call(FUNCTIONS[function.pole], arguments).is_zero:
        raise DividesByZero
    first, *others = arguments
    for edge in function.edges:
        if Bounded(first.value - edge, first.error).is_zero:
            # This raises Undefined if there is no value on the edge itself, as for ln 0.
            apply_function(function, edge, *(other.value for other in others))
    return _through(partial(apply_function, function), arguments)


def _through(function: Callable[..., float], arguments: list[Bounded]) -> Bounded:
    """A function's value, and how far it moves over its arguments' errors. These may reach into its domain."""
    middle = [argument.value for argument in arguments]
    nearby = []
    for index, (value, error) in enumerate(arguments):
        for moved in (value - error, value + error) if error else ():
            with suppress(ArithmeticError):
                nearby.append(function(*middle[:index], moved, *middle[index + 1 :]))
    try:
        value = function(*middle)
    except OverflowError:
        raise Undefined("gives a number too large to print") from None
    except Undefined:
        if not nearby:
            raise
        value = nearby[0]
    return Bounded(value, max((abs(other - value) for other in nearby), default=0))
