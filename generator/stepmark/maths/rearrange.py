"""Making an unknown the subject of an equation."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from stepmark.maths.functions import FUNCTIONS
from stepmark.maths.numbers import is_multiple
from stepmark.maths.tree import (
    ONE,
    TWO,
    ZERO,
    Call,
    Expr,
    Name,
    Neg,
    Num,
    Op,
    call,
    calls,
    children,
    fraction_parts,
    is_op,
    names,
    num,
    quotient,
    rebuilt,
    signed_terms,
    sum_of,
    walk,
)

Test = Callable[[Expr], bool]


def _never(_: Expr) -> bool:
    return False


def isolate(left: Expr, right: Expr, unknown: str, *, every_angle: bool = False, is_even: Test = _never) -> list[Expr]:
    """Each value that an unknown which occurs once may have, or nothing if it cannot be freed.

    Undoing a root, an absolute value or an inverse sine can give a false value, so each has to be put back.
    A sine, cosine or tangent gives the angle that a calculator shows, unless `every_angle` asks for all
    of them from -180° to 360°. `is_even` is asked about the numerator of a power that is not a plain number.
    """
    if (names(left) + names(right)).count(unknown) != 1:
        return []
    subject, values = peel(left, right, lambda expr: unknown in names(expr), every_angle=every_angle, is_even=is_even)
    return values if isinstance(subject, Name) else []


def is_plus_or_minus(values: list[Expr]) -> bool:
    return len(values) == 2 and values[1] == Neg(values[0])


def divides_by(expr: Expr, wanted: Test) -> bool:
    return any(is_op(node, "/") and wanted(node.right) for node in walk(expr))


def without_radical(left: Expr, right: Expr, unknown: str) -> list[tuple[str, Expr, Expr]]:
    """The equations that follow once a root or abs of the unknown stands alone and is undone, each after its words."""

    def holds_unknown(expr: Expr) -> bool:
        return unknown in names(expr)

    nodes = [*walk(left), *walk(right)]
    for node in nodes:
        leads = FUNCTIONS[node.function].undoing if isinstance(node, Call) else ()
        if isinstance(node, Call) and leads and holds_unknown(node) and nodes.count(node) == 1:
            subject, values = peel(left, right, partial(_contains, node))
            # To divide by the unknown on the way would lose a root.
            if subject == node and len(values) == 1 and not divides_by(values[0], holds_unknown):
                undone = _undo_function(node, values[0], every_angle=False)
                return [(lead, node.arguments[0], cancelled(value)) for lead, value in zip(leads, undone, strict=True)]
    return []


def _contains(part: Expr, expr: Expr) -> bool:
    return part in walk(expr)


def cancelled(expr: Expr) -> Expr:
    """The formula with each (±√x)² written as x."""
    expr = rebuilt(expr, cancelled)
    if is_op(expr, "^") and expr.right == TWO:
        base = expr.left.operand if isinstance(expr.left, Neg) else expr.left
        if calls(base, "sqrt"):
            return base.arguments[0]
    return expr


def peel(
    left: Expr,
    right: Expr,
    wanted: Test,
    *,
    every_angle: bool = False,
    is_even: Test = _never,
) -> tuple[Expr, list[Expr]]:
    """Move to the other side all that surrounds the smallest part that holds everything `wanted`."""
    subject, values = (left, [right]) if wanted(left) else (right, [left])
    while sum(map(wanted, children(subject))) == 1:
        undone = [_undo(subject, value, wanted, every_angle, is_even) for value in values]
        if not undone[0][1] or len(values) > 8:
            break
        subject, values = undone[0][0], [value for _, found in undone for value in found]
    return subject, values


def _undo(subject: Expr, value: Expr, wanted: Test, every_angle: bool, is_even: Test) -> tuple[Expr, list[Expr]]:
    if isinstance(subject, Neg):
        return subject.operand, [_sum([(-1, value)])]
    if isinstance(subject, Call):
        inner = subject.arguments[0]
        return inner, _undo_function(subject, value, every_angle) if wanted(inner) else []
    assert isinstance(subject, Op)
    first = wanted(subject.left)
    inner, other = (subject.left, subject.right) if first else (subject.right, subject.left)
    if subject.op == "+":
        return inner, [_sum([(1, value), (-1, other)])]
    if subject.op == "-":
        return inner, [_sum([(1, value), (1, other)] if first else [(1, other), (-1, value)])]
    if subject.op == "*":
        return inner, [quotient(value, other)]
    if subject.op == "/":
        return inner, [quotient(value, Op("/", ONE, other)) if first else quotient(other, value)]
    if first:
        return inner, roots_of(value, other, is_even)
    return inner, [Op("/", call("ln", value), call("ln", other))]


def roots_of(value: Expr, power: Expr, is_even: Test = _never) -> list[Expr]:
    """Every real x that may have x^power = value."""
    root: Expr = Op("^", value, quotient(ONE, power))
    if power in (TWO, num(3)):
        root = call("sqrt" if power == TWO else "cbrt", value)
    even = is_multiple(power.number, 2) if isinstance(power, Num) else is_even(fraction_parts(power)[0])
    return [root, Neg(root)] if even else [root]


def _undo_function(subject: Call, value: Expr, every_angle: bool) -> list[Expr]:
    """What the first argument may be, if the call has this value."""
    function = FUNCTIONS[subject.function]
    if callable(function.inverse):
        found = function.inverse(value, *subject.arguments[1:])
    else:
        found = [call(function.inverse, value)] if function.inverse else []
    return found + function.other_angles(found[0]) if every_angle and function.other_angles else found


def _sum(parts: list[tuple[int, Expr]]) -> Expr:
    terms = [term for sign, part in parts for term in signed_terms(part, sign) if term[1] != ZERO]
    if terms and terms[0][0] < 0:
        terms.sort(key=lambda term: -term[0])
    return sum_of(terms)
