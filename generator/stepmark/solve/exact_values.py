"""Exact forms, such as 2/7 and √3, of the numbers that go into symbolic steps.

A number that has no short exact form goes in as its printed decimal, and what is worked from it prints in decimals.
"""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import replace
from decimal import Decimal
from typing import TYPE_CHECKING, Any

from stepmark.compile.program import Compute, Line, Shown
from stepmark.maths.closed_form import closed_form
from stepmark.maths.constants import own_constant
from stepmark.maths.exact_number import USUAL_FIGURES, ExactNumber, opened, to_places
from stepmark.maths.numbers import exact, rounded
from stepmark.maths.odes.notation import FAMILY
from stepmark.maths.tree import Call, Expr, Neg, Num, Ref, Value, call, names, rebuilt, walk
from stepmark.solve.exact_results import middle_lines, without_radians
from stepmark.solve.working_values import FORM, ROUNDED, WorkingValues
from stepmark.values.fill import filled
from stepmark.values.quantity import Quantity, Target

if TYPE_CHECKING:
    from stepmark.maths.algebra import Numbers

# An exact form is short if it has no more nodes than (3 + √5)/2 has twice over, and no longer numbers than a key has.
_MOST_NODES, _MOST_DIGITS = 16, 4
_KEPT_FUNCTIONS = ("sqrt", "exp", "ln")
_SHOWN_FIGURES = 5
# The key among a working's values for the decimal beside a constant formula.
DECIMAL = "{}:decimal"


def number_of(expr: Expr) -> float | None:
    from stepmark.maths import sampled

    return sampled.number_of(expr)


def work_exact(item: Compute, known: WorkingValues) -> None:
    """Keep the exact form of the result just found. If exact forms went into it, round it afresh from those."""
    formula = opened(known.exactly(item.expr))
    number = number_of(formula)
    if number is not None and any(known.form(ref) for ref in walk(item.expr) if isinstance(ref, Ref)):
        known.define(item.target, number)
    keep(item.target, None if known.takes_rounded(item.expr) else closed_form(formula), known)


def relined(line: Shown, known: WorkingValues) -> Shown:
    """The line with exact forms for its numbers, and the exact form of its result before the decimal."""
    if not isinstance(line, Line):
        return line

    def exactly(expr: Expr) -> Expr:
        if isinstance(expr, Ref) and known.form(expr):
            return replace(expr, key=FORM.format(expr.key))
        return rebuilt(expr, exactly)

    parts = tuple(map(exactly, line.parts))
    if known.exact:
        return replace(line, parts=_with_arithmetic(line, parts, known))
    if parts and line.result and known.form(result := Ref(line.result.quantity.name, line.result.key)):
        parts += (exactly(result),)
    return replace(line, parts=parts)


def _with_arithmetic(line: Line, parts: tuple[Expr, ...], known: WorkingValues) -> tuple[Expr, ...]:
    """The parts of an exact step's line with their numbers in, and the arithmetic that leads to its result."""
    parts = tuple(without_radians(filled(part, known.printed)) for part in parts)
    if len(parts) < 2 or not line.result or ROUNDED.format(line.result.quantity.name) in known.values:
        return parts
    return (*parts, *middle_lines(parts[-1]))


def keep(target: Target, form: Expr | None, known: WorkingValues, *, from_decimals: bool | None = None) -> None:
    """Keep a result's exact form if it has a short one, and else note that the result is rounded."""
    if known.exact:
        if form is None or not known.keep_form(target, form, from_decimals=from_decimals):
            mark_rounded(target.quantity.name, known)
        return
    value: Any = (known.printed or known.values)[target.key]
    plain_number = isinstance(form.operand if isinstance(form, Neg) else form, Num)
    is_exact = form is not None and not target.in_degrees and _is_short(form)
    true = None if form is None else number_of(form)
    in_full = true is not None and math.isclose(math.degrees(true) if target.in_degrees else true, value, rel_tol=1e-11)
    if not in_full or not (is_exact or known.habit.printed):
        mark_rounded(target.quantity.name, known)
    else:
        known.values.pop(ROUNDED.format(target.quantity.name), None)
    if form and is_exact and not plain_number:
        known.values[FORM.format(target.key)] = form
        if known.habit.printed:
            known.printed[FORM.format(target.key)] = form


def decimal_beside(quantity: Quantity, known: WorkingValues) -> Decimal | None:
    """Keep the decimal that is asked for, if a result is a formula with no symbol left in it, as f″(x) may be."""
    value = known.values.get(quantity.name)
    if known.decimal is False or quantity.kind != "expression" or quantity.structure or not isinstance(value, Expr):
        return None
    if names(value) or isinstance(value.operand if isinstance(value, Neg) else value, Num | Value):
        return None
    if (number := number_of(value)) is None:
        return None
    places = known.decimal
    decimal = rounded(number, USUAL_FIGURES, keep_whole=True) if places is True else to_places(exact(number), places)
    known.values[DECIMAL.format(quantity.name)] = decimal
    return decimal


def _is_short(form: Expr) -> bool:
    nodes = list(walk(form))
    long = any(isinstance(node, Num) and len(node.number.as_tuple().digits) > _MOST_DIGITS for node in nodes)
    unusual = any(isinstance(node, Call) and node.function not in _KEPT_FUNCTIONS for node in nodes)
    return len(nodes) <= _MOST_NODES and not long and not unusual


def mark_rounded(name: str, known: WorkingValues) -> None:
    known.values[ROUNDED.format(name)] = True


def exact_form(name: str, known: WorkingValues) -> Expr | None:
    """A result's exact form in its own unit, if one was kept."""
    return known.form(Ref(name, name))


def value_of(ref: Ref, known: WorkingValues) -> Expr:
    """The value as a formula: its exact form if it has one, and else its number. A point is a list to later steps."""
    if isinstance(value := known.values[ref.key], Call) and value.function == "point":
        return call("list", *value.arguments)
    if isinstance(value, Call) and value.function == FAMILY:
        return value.arguments[0]
    if isinstance(value, Call) and own_constant(value):
        return value.arguments[1]
    if known.exact or known.form(ref) or isinstance(known.in_full(ref.key), ExactNumber):
        return opened(known.exactly(ref))
    return filled(ref, known.printed or known.values)


def any_rounded(exprs: Iterable[Expr], known: WorkingValues) -> bool:
    """Whether a rounded number goes into any of the formulas."""
    return any(map(known.takes_rounded, exprs))


def style(exprs: Iterable[Expr], *, rounded: bool = False) -> Numbers:
    """How to write the numbers of what is worked from these formulas: in decimals if they have decimals."""
    from stepmark.values.symbolic import numbers_in

    return "rounded" if rounded else "decimals" if numbers_in(*exprs) else "fractions"


def shortened(expr: Expr) -> Expr:
    """The formula with its long decimals rounded, to one figure more than a result has."""
    from stepmark.maths.algebra import LONGEST_DECIMAL

    if isinstance(expr, Num | Value) and len(expr.number.as_tuple().digits) > LONGEST_DECIMAL:
        return type(expr)(rounded(float(expr.number), _SHOWN_FIGURES, keep_whole=True), expr.unit)
    return rebuilt(expr, shortened)
