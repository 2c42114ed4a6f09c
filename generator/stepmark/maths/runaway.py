"""Refusing algebra that would run away, before SymPy starts on it.

A deadline cannot stop one operation on huge whole numbers, and does not bound memory. So sizes are tested first.
"""

from __future__ import annotations

import math
from typing import Any

from stepmark.core import limits


class Runaway(ArithmeticError):
    """The work would pass a limit. The message completes 'the step …'."""


def largest_number(expr: Any) -> int:
    """The largest numerator or denominator in a SymPy expression."""
    if expr.is_Rational:
        return int(max(abs(expr.p), expr.q))
    return max(map(largest_number, expr.args), default=0)


def check_power(base: Any, exponent: Any) -> None:
    """Refuse a power whose numbers would be too long, now or when it is multiplied out."""
    if exponent.is_number and exponent.is_finite:
        inner = (part.exp for part in (base.args if base.is_Mul else (base,)) if part.is_Pow and part.exp.is_number)
        size = abs(exponent) * max(map(abs, inner), default=1)
        beyond = max(size, abs(exponent)) > limits.EXPONENT or largest_number(base) > 10**limits.EXPONENT
    else:
        beyond = any(abs(term.as_coeff_Mul()[0]) > limits.EXPONENT**2 for term in _terms(exponent))
    if beyond:
        raise Runaway(f"has a power beyond {limits.EXPONENT}")


def _terms(expr: Any) -> Any:
    check_expansion(expr)
    expanded = expr.expand(power_exp=False, log=False)
    return expanded.args if expanded.is_Add else (expanded,)


def check_exponential(sp: Any, exponent: Any) -> None:
    """SymPy turns e^(n ln 2) into 2ⁿ at once."""
    for term in _terms(exponent) if exponent.has(sp.log) else ():
        if term.has(sp.log) and abs(term.as_coeff_Mul()[0]) > limits.EXPONENT:
            raise Runaway(f"has a power beyond {limits.EXPONENT}")


def check_expansion(expr: Any) -> None:
    """Refuse a SymPy expression that could have too many terms once it is multiplied out."""
    if _size(expr)[0] > limits.EXPANDED_TERMS:
        raise Runaway(f"would have more than {limits.EXPANDED_TERMS} terms when it is multiplied out")


def check_multiple_angles(expr: Any) -> None:
    """Refuse sin(n x) and its like where the formula in sin x and cos x would have too high a power."""
    if (
        expr.is_Function
        and len(expr.args) == 1
        and not expr.is_Piecewise
        and any(abs(term.as_coeff_Mul()[0]) > limits.EXPONENT for term in _terms(expr.args[0]))
    ):
        raise Runaway(f"has a power beyond {limits.EXPONENT}")
    for argument in expr.args:
        check_multiple_angles(argument)


def _size(expr: Any) -> tuple[int, int, frozenset[Any]]:
    """Bounds on the terms and the degree of its expansion, and the symbols and functions that it is a polynomial in."""
    if expr.is_Rational:
        return 1, 0, frozenset()
    if expr.is_Pow and expr.exp.is_Rational and abs(expr.exp) >= 1:
        (terms, degree, parts), power = _size(expr.base), math.ceil(abs(expr.exp))
        terms, degree = math.comb(terms + power - 1, terms - 1), degree * power
    else:
        sizes = [_size(argument) for argument in expr.args]
        if not (expr.is_Add or expr.is_Mul):
            return max((size[0] for size in sizes if size[0] > limits.EXPANDED_TERMS), default=1), 1, frozenset([expr])
        counts, degrees, inner = zip(*sizes, strict=True)
        terms, degree = (sum(counts), max(degrees)) if expr.is_Add else (math.prod(counts), sum(degrees))
        parts = frozenset().union(*inner)
    if degree > limits.EXPANDED_TERMS:
        return limits.EXPANDED_TERMS + 1, 1, parts
    # Like terms gather: ten brackets in x make eleven terms, not 1024.
    return min(terms, math.comb(degree + len(parts), degree), limits.EXPANDED_TERMS + 1), degree, parts
