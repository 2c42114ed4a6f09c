"""A given that is a formula, with one student's numbers in it as a person would write them."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction
from math import prod

from stepmark.compile.model import Derived
from stepmark.maths.closed_form import has_decimals, number_from, rational_value, times_fraction
from stepmark.maths.exact import as_decimal
from stepmark.maths.exact_number import as_fraction, fraction_form
from stepmark.maths.functions import in_family
from stepmark.maths.tidy import tidied
from stepmark.maths.tree import (
    Expr,
    Name,
    Neg,
    Num,
    Op,
    Value,
    factors,
    is_op,
    rebuilt,
    signed_terms,
    sum_of,
    walk,
)
from stepmark.values.fill import filled
from stepmark.values.kinds import AnyValue, Printed


def formula_given(source: Derived, known: Mapping[str, AnyValue]) -> Expr:
    """The formula in its author's form. Only what stands in `expand`, `factor` and their like is worked."""
    formula = filled(source.expr, known)
    formula = _with_algebra_done(_with_numbers_worked(formula) if source.exact else formula, source.works_calculus)
    return _with_numbers_joined(tidied(formula)) if source.exact else tidied(formula)


def with_algebra_worked(source: Derived, known: Printed) -> Derived:
    """The formula of a number, with a result in the place of each limit, integral or the like."""

    def worked(expr: Expr) -> Expr:
        if in_family(expr, "calculus", "rewrite"):
            return _with_algebra_done(filled(expr, known), calculus=True)
        return rebuilt(expr, worked)

    return replace(source, expr=worked(source.expr))


def _with_algebra_done(expr: Expr, calculus: bool) -> Expr:
    if not (in_family(expr, "rewrite") or (calculus and in_family(expr, "calculus"))):
        return rebuilt(expr, lambda child: _with_algebra_done(child, calculus))
    from stepmark.values.symbolic import Algebra

    return Algebra(numbers="decimals" if has_decimals(expr) else "fractions").work(tidied(expr)).result


def _with_numbers_worked(expr: Expr) -> Expr:
    """Arithmetic on a student's values as its result: a² as 9, and a/b as 1/2."""
    nodes = list(walk(expr))
    plain = not any(isinstance(node, Num | Value) and node.unit for node in nodes)
    if isinstance(expr, Op | Neg) and plain and any(isinstance(node, Value) for node in nodes):
        fraction = rational_value(expr)
        if fraction is not None:
            decimal = as_decimal(fraction) if has_decimals(expr) else None
            return Value(number_from(fraction_form(fraction)) if decimal is None else decimal)
    return rebuilt(expr, _with_numbers_worked)


def _with_numbers_joined(expr: Expr) -> Expr:
    """One number in each sum and product: x + 5 for x + 2 + 3, x/2 for 2x/4, and x (x − 3) for (x − 3) x."""
    expr = rebuilt(expr, _with_numbers_joined)
    if has_decimals(expr):
        return expr
    if is_op(expr, "+", "-") and is_op(expr.left, "+", "-"):
        terms = [(sign, term, as_fraction(term)) for sign, term in signed_terms(expr)]
        numbers = [sign * number for sign, _, number in terms if number is not None]
        if len(numbers) > 1:
            rest = [(sign, term) for sign, term, number in terms if number is None]
            return tidied(sum_of([*rest, (1, fraction_form(sum(numbers, Fraction(0))))]))
    if is_op(expr, "*") and isinstance(expr.right, Name) and is_op(expr.left, "+", "-"):
        return Op("*", expr.right, expr.left)
    if is_op(expr, "*", "/"):
        sides = factors(expr)
        above, below = (
            [Fraction(part.number) for part in side if as_fraction(part) and isinstance(part, Num)] for side in sides
        )
        size = prod(above, start=Fraction(1)) / prod(below, start=Fraction(1))
        if above and below and (len(above) + len(below) > 2 or size.numerator != above[0]):
            up, down = ([part for part in side if not (as_fraction(part) and isinstance(part, Num))] for side in sides)
            return times_fraction(size, up, down)
    return expr
