"""The results of exact steps: how they are kept, and the arithmetic that is shown on the way to them."""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache, partial
from typing import Any

from stepmark.compile.model import Question
from stepmark.compile.program import every_step
from stepmark.maths.closed_form import closed_form, has_decimals, number_from
from stepmark.maths.exact_number import ExactNumber, as_fraction, opened, to_places, whole
from stepmark.maths.exact_units import conversion_form, in_degrees
from stepmark.maths.functions import in_family
from stepmark.maths.numbers import to_figures
from stepmark.maths.printer import plain
from stepmark.maths.tree import (
    TIDY,
    Call,
    Expr,
    Neg,
    Num,
    Op,
    Pi,
    Ref,
    Value,
    calls,
    children,
    is_op,
    names,
    num,
    rebuilt,
    signed_terms,
    sum_of,
    walk,
)
from stepmark.maths.units import DEGREE
from stepmark.solve.results import ResultNumber
from stepmark.values.fill import filled

_AGREEMENT, _NOISE = 1e-6, 1e-9
_LARGEST_COMMON_DENOMINATOR = 10_000
_Working = Callable[[Expr], Expr]


class ClosedDecimal(ResultNumber):
    """The result of an exact step that is a whole number or a short decimal."""


@lru_cache(maxsize=256)
def has_exact_step(question: Question) -> bool:
    return any(step.exact for step in every_step(question.nodes))


def put_in(ref: Ref, value: Any) -> Expr:
    """A value in its place in a formula. An unprinted change of unit is a factor beside it, not a rounded product."""
    if ref.unit is None and ref.scale != 1 and (times := conversion_form(ref.scale)):
        return Op("*", filled(Ref(ref.name, ref.key), {ref.key: value}), times)
    return filled(ref, {ref.key: value})


def as_result(number: Decimal, decimal: bool | int, figures: int) -> Decimal:
    """An exact result, with the decimal that is asked for. A form such as sin 37° always has one beside it."""
    if not isinstance(number, ExactNumber):
        return ClosedDecimal.of(number, exact=True, figures=0)
    if not isinstance(decimal, bool):
        return number.beside(to_places(number, decimal))
    if figures:
        return number.beside(to_figures(Decimal(number), figures))
    unclear = number.angle or any(in_family(node, "trig") for node in walk(number.form))
    return number.beside(number.approximate) if decimal or unclear else number


def is_closed(value: object) -> bool:
    """Whether it is an exact number or the result of an exact step, and so has no range."""
    return isinstance(value, ExactNumber | ClosedDecimal)


def confirms(expected: float, found: float, formula: Expr) -> bool:
    """Whether the formula's value in floating point is the exact one, but for the noise of its largest numbers."""
    largest = max((abs(float(node.number)) for node in walk(formula) if isinstance(node, Num | Value)), default=1)
    return math.isclose(expected, found, rel_tol=_AGREEMENT, abs_tol=_NOISE * max(largest, 1) ** 2)


def without_radians(expr: Expr) -> Expr:
    """The formula without the "rad" after an angle that is plainly in radians: sin(π/3), tan⁻¹ 1."""
    expr = rebuilt(expr, without_radians)
    if calls(expr, "radians") and any(node == Pi() or in_family(node, "angle") for node in walk(opened(expr))):
        return expr.arguments[0]
    return expr


def middle_lines(formula: Expr) -> tuple[Expr, ...]:
    """What a lecturer would write between a formula with its numbers in and its result.

    First each ratio, root and logarithm gets its value. Then each term, or each side of a fraction, is worked.
    """
    if names(formula) or any(calls(node, TIDY) for node in walk(formula)) or (result := closed_form(formula)) is None:
        return ()
    worked = partial(_worked, from_decimals=has_decimals(formula))
    lone = isinstance(formula.operand if isinstance(formula, Neg) else formula, Call)
    valued = formula if lone else _with_functions_worked(formula, worked)
    seen, lines = {_signs(formula), _signs(result)}, []
    for line in (valued, _with_parts_worked(valued, worked)):
        if _signs(line) not in seen:
            seen.add(_signs(line))
            lines.append(line)
    return tuple(lines)


def _signs(expr: Expr) -> str:
    """What a line says, leaving aside its brackets, its plus signs and the order of its terms."""
    return "".join(sorted(re.sub(r"[ ×()+]", "", plain(opened(expr)))))


def _worked(expr: Expr, *, from_decimals: bool) -> Expr:
    """A part of a formula as one number, if it is one. An angle in degrees stays in degrees."""
    if not children(expr):
        return expr
    if _is_in_degrees(expr):
        return _as_angle(expr)
    form = closed_form(expr, from_decimals=from_decimals)
    return expr if form is None else Value(number_from(form))


def _as_angle(expr: Expr) -> Expr:
    degrees = in_degrees(expr) if children(expr) else None
    return expr if degrees is None else Value(degrees, DEGREE)


def _is_in_degrees(expr: Expr) -> bool:
    if isinstance(expr, Num | Value):
        return expr.unit == DEGREE
    return not in_family(expr, "trig") and any(map(_is_in_degrees, children(expr)))


def _with_functions_worked(expr: Expr, worked: _Working) -> Expr:
    """Each function of a plain number as its value. One of a longer formula is left for the next line."""
    if isinstance(expr, Call) and (in_family(expr, "trig") or not any(map(children, expr.arguments))):
        return expr if in_family(expr, "angle") or calls(expr, "abs") else worked(expr)
    return rebuilt(expr, lambda child: _with_functions_worked(child, worked))


def _with_parts_worked(expr: Expr, worked: _Working) -> Expr:
    """The formula with only its last operation still to do."""

    def deeper(part: Expr) -> Expr:
        return _with_parts_worked(part, worked)

    if is_op(expr, "+", "-"):
        work = _as_angle if _is_in_degrees(expr) else worked
        return _gathered([(sign, work(term)) for sign, term in signed_terms(expr)], expr)
    if isinstance(expr, Neg) or (isinstance(expr, Call) and isinstance(next(iter(expr.arguments), None), Call)):
        return rebuilt(expr, deeper)
    if is_op(expr, "*"):
        return rebuilt(expr, lambda part: deeper(part) if is_op(part, "*") else worked(part))
    # The roots of a quadratic are (5 + 1)/2 before they are 3.
    if is_op(expr, "/") and is_op(expr.left, "+", "-") and any(calls(node, "sqrt") for node in walk(expr.left)):
        return Op("/", deeper(expr.left), worked(expr.right))
    return rebuilt(expr, worked)


def _gathered(terms: list[tuple[int, Expr]], total: Expr) -> Expr:
    """The terms with their signs joined, and fractions over a common denominator: (−20 − 36)/65."""
    signed = [
        (-sign, Value(-term.number, term.unit)) if isinstance(term, Value) and term.number < 0 else (sign, term)
        for sign, term in terms
    ]
    fractions = [
        as_fraction(opened(Num(term.number, term.unit))) if isinstance(term, Num | Value) else None
        for _, term in signed
    ]
    known: list[Fraction] = [fraction for fraction in fractions if fraction is not None]
    below = math.lcm(*(fraction.denominator for fraction in known))
    if len(known) < len(signed) or has_decimals(total) or not 1 < below <= _LARGEST_COMMON_DENOMINATOR:
        return sum_of(signed)
    above = sum_of((sign, whole(int(fraction * below))) for (sign, _), fraction in zip(signed, known, strict=True))
    return Op("/", above, num(below))
