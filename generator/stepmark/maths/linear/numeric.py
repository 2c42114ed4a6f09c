"""The second route for matrices and complex numbers: their values in mpmath, which shares no code with SymPy's."""

from __future__ import annotations

import zlib
from functools import lru_cache
from typing import Any

import mpmath

from stepmark.maths.evaluate import DividesByZero, Undefined
from stepmark.maths.function_row import LARGEST_LOGARITHM
from stepmark.maths.functions import FUNCTIONS
from stepmark.maths.linear.powers import check_power
from stepmark.maths.tree import ARITHMETIC, Call, Expr, Name, Neg, Num, Op, Value, calls, children, replaced, walk
from stepmark.maths.units import DEGREE

# A context of our own, since mpmath's precision is otherwise shared between threads.
_CONTEXT = mpmath.mp.clone()
_CONTEXT.dps = 40
_AGREEMENT = 1e-11
_NOISE = 1e-30
_OF_COMPLEX = ("abs", "sqrt", "ln", "exp", "sin", "cos", "tan", "sinh", "cosh", "tanh")
UNCONFIRMED = "has a result that could not be confirmed by working it with numbers"


def value(expr: Expr) -> Any:
    """The formula's value as an mpmath number or matrix. Each symbol has a fixed, arbitrary value between 0 and 1."""
    try:
        return _value(expr)
    except ZeroDivisionError:
        raise DividesByZero from None
    except OverflowError:
        raise Undefined("gives a number too large to print") from None


@lru_cache(maxsize=4096)
def _value(expr: Expr) -> Any:
    if isinstance(expr, Num | Value):
        return _CONTEXT.mpf(format(expr.number, "f")) * (_CONTEXT.pi / 180 if expr.unit == DEGREE else 1)
    if isinstance(expr, Name):
        return _CONTEXT.mpf(zlib.crc32(expr.id.encode()) % 7919 + 997) / 9973
    if calls(expr, "at"):
        body, variable, point = expr.arguments
        if not isinstance(variable, Name):
            raise Undefined("puts a value for what is no symbol")
        return _value(replaced(body, variable.id, point))
    if isinstance(expr, Op) and expr.op not in "+-*/^":
        raise Undefined("has a comparison among its matrices or complex numbers")
    parts = [_value(child) for child in children(expr)]
    if isinstance(expr, Neg):
        return -parts[0]
    if isinstance(expr, Op):
        if expr.op == "^":
            return _power(*parts)
        result = ARITHMETIC[expr.op](*parts)
        cancels = expr.op in "+-" and not _is_matrix(result) and abs(result) < _NOISE * abs(parts[0])
        return _CONTEXT.zero if cancels else result
    if not isinstance(expr, Call):
        return +_CONTEXT.pi
    function = FUNCTIONS[expr.function]
    if function.family not in ("matrix", "complex", "rewrite") and any(
        isinstance(part, _CONTEXT.mpc) for part in parts
    ):
        return _of_complex(expr.function, parts)
    return parts if expr.function == "list" else function.in_library(_CONTEXT, function.mpmath, parts)


def _of_complex(name: str, parts: list[Any]) -> Any:
    """The value of a function whose row knows only real numbers."""
    if name == "list":
        return parts
    if name not in _OF_COMPLEX:
        raise Undefined(f"takes `{name}` of a complex number, which has no such value")
    if name not in ("abs", "sqrt", "ln") and abs(parts[0]) > LARGEST_LOGARITHM:
        raise OverflowError
    return getattr(_CONTEXT, "fabs" if name == "abs" else name)(*parts)


def _is_matrix(number: Any) -> bool:
    return isinstance(number, _CONTEXT.matrix)


def _power(base: Any, exponent: Any) -> Any:
    check_power(abs(exponent))
    if _is_matrix(base):
        return base ** int(exponent)
    # An odd root of a negative real number is real, as it is in every other formula.
    if not _CONTEXT.im(base) and not _CONTEXT.im(exponent) and _CONTEXT.re(base) < 0:
        for below in (3, 5, 7, 9):
            above = _CONTEXT.nint(exponent * below)
            if not _CONTEXT.isint(exponent) and abs(exponent * below - above) < _NOISE:
                return (-1) ** int(above) * (-base) ** exponent
    return base**exponent


def flat(expr: Expr) -> list[complex]:
    """The value's entries, row by row. A single value is its own only entry."""
    found = value(expr)
    if _is_matrix(found):
        found = [entry for row in found.tolist() for entry in row]
    return [complex(entry) for entry in found] if isinstance(found, list) else [complex(found)]


def shape(expr: Expr) -> tuple[int, ...]:
    found = value(expr)
    return (found.rows, found.cols) if _is_matrix(found) else ()


def agree(first: Expr, second: Expr, figures: int = 0) -> bool:
    """Whether two formulas have one value; or as nearly as can be, if their numbers are rounded to so many figures."""
    ours, theirs = flat(first), flat(second)
    numbers = (node for side in (first, second) for node in walk(side) if isinstance(node, Num | Value))
    size = max([*map(abs, ours + theirs), *(abs(float(node.number)) for node in numbers if not node.unit)])
    reach = size * max(_AGREEMENT, 30 * 10.0**-figures if figures else 0) + _NOISE
    return shape(first) == shape(second) and all(abs(a - b) <= reach for a, b in zip(ours, theirs, strict=True))


def confirm(first: Expr, *others: Expr, figures: int = 0) -> None:
    """Raise Undefined unless every formula has the value of the first."""
    if not all(agree(first, other, figures) for other in others):
        raise Undefined(UNCONFIRMED)
