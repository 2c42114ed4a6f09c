"""Integrals that no built-in method works: inside a longer formula, with units, or beyond the methods."""

from __future__ import annotations

import sympy

from stepmark.maths.algebra import NO_CLOSED_FORM, to_sympy
from stepmark.maths.constants import is_constant
from stepmark.maths.evaluate import Undefined
from stepmark.maths.integrals import SYMPY_GIVES_UP, antiderivative, corners, in_cases
from stepmark.maths.printer import plain
from stepmark.maths.sampled import agree, equal_at, is_area, is_derivative
from stepmark.maths.tree import (
    Call,
    Expr,
    Name,
    Num,
    Op,
    Value,
    call,
    factors,
    names,
    product_of,
    signed_terms,
    sum_of,
)
from stepmark.values.operations.substitution import put
from stepmark.values.symbolic import UNCONFIRMED, Algebra, Outcome


def integrated(algebra: Algebra, expr: Call) -> Outcome:
    body, variable, *ends = expr.arguments
    assert isinstance(variable, Name)
    return _definite(algebra, body, variable, (ends[0], ends[1])) if ends else _by_terms(algebra, expr)


def _by_terms(algebra: Algebra, expr: Call) -> Outcome:
    body, variable = expr.arguments
    assert isinstance(variable, Name)
    result = _antiderivative(algebra, body, variable)
    try:
        terms = sum_of((sign, _term(algebra, term, variable)) for sign, term in signed_terms(body))
        return Outcome((terms,) if agree(terms, result, algebra.positive) else (), result)
    except Undefined:
        return Outcome((), result)


def _sizes(algebra: Algebra, variable: Name, *exprs: Expr) -> frozenset[str]:
    """The names that are positive in an integral: all but its variable, as the a of √(a² − x²) is."""
    letters = {name for expr in exprs for name in names(expr) if not is_constant(name)}
    return algebra.positive | (letters - {variable.id})


def _antiderivative(algebra: Algebra, body: Expr, variable: Name) -> Expr:
    """An integral without its constant, checked by differences."""
    positive = _sizes(algebra, variable, body)
    result = algebra.formula(antiderivative(to_sympy(body, positive), to_sympy(variable, positive)))
    if not is_derivative(body, result, variable.id, positive):
        raise Undefined(UNCONFIRMED if equal_at(body, body, positive) else "has no real value")
    return result


def _definite(algebra: Algebra, body: Expr, variable: Name, ends: tuple[Expr, Expr]) -> Outcome:
    """A definite integral, by an antiderivative unless a pole or a jump of tan(x/2) lies between the limits."""
    positive, failure = _sizes(algebra, variable, body, *ends), NO_CLOSED_FORM
    integrand, *limits = (to_sympy(part, positive) for part in (body, variable, *ends))
    cuts = corners(integrand, limits[0])
    try:
        primitive = _antiderivative(algebra, body, variable)
        failure = (
            f"integrates `{plain(body)}` from {plain(ends[0])} to {plain(ends[1])}, but it is infinite or not "
            "real somewhere on the way, and no value of the integral could be confirmed"
        )
        difference = Op("-", *(put(primitive, variable, end) for end in reversed(ends)))
        result = algebra.collected(difference, positive)
        if is_area(result, body, variable.id, ends, cuts):
            return Outcome((call("between", primitive, *ends), difference), result)
    except Undefined:
        pass
    try:
        result = algebra.formula(sympy.integrate(in_cases(integrand, limits[0]), limits))
    except (Undefined, *SYMPY_GIVES_UP):
        raise Undefined(failure) from None
    if not is_area(result, body, variable.id, ends, cuts):
        raise Undefined(failure)
    return Outcome((), result)


def _term(algebra: Algebra, term: Expr, variable: Name) -> Expr:
    """One term's integral, with its constants in front."""
    sides = factors(term)
    varying = [[part for part in side if variable.id in names(part)] for side in sides]
    if not any(varying):
        return _antiderivative(algebra, term, variable)
    result = _antiderivative(algebra, product_of(*varying), variable)
    constants = [[part for part in side if variable.id not in names(part)] for side in sides]
    return _times(product_of(*constants), result) if any(constants) else result


def _times(left: Expr, right: Expr) -> Expr:
    return Op("*", Value(left.number) if isinstance(left, Num) else left, right)
