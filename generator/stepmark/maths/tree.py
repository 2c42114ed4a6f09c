"""A formula as a tree that keeps the author's order of terms.

A `Name` prints as its symbol. A `Ref` is a name whose number goes in: it becomes a `Value` for each student.
"""

from __future__ import annotations

import operator
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from functools import reduce
from itertools import zip_longest
from typing import Any, TypeGuard

from stepmark.maths.units import Unit


@dataclass(frozen=True, slots=True)
class Num:
    """A number that the author wrote, with its unit if it has one."""

    number: Decimal
    unit: Unit | None = None


@dataclass(frozen=True, slots=True)
class Pi:
    pass


@dataclass(frozen=True, slots=True)
class Name:
    id: str
    shown: Expr | None = field(default=None, compare=False)


@dataclass(frozen=True, slots=True)
class Word:
    text: str


@dataclass(frozen=True, slots=True)
class Ref:
    """The printed number stored under `key`, times `scale`. `unit` is printed after it."""

    name: str
    key: str
    scale: float = 1.0
    unit: Unit | None = None


@dataclass(frozen=True, slots=True)
class Value:
    """A number put into a formula. One in degrees stands for its angle; other units are only printed."""

    number: Decimal
    unit: Unit | None = None


@dataclass(frozen=True, slots=True)
class Neg:
    operand: Expr


@dataclass(frozen=True, slots=True)
class Op:
    """One of + - * / ^, a comparison, `=`, `and` or `or`."""

    op: str
    left: Expr
    right: Expr


@dataclass(frozen=True, slots=True)
class Call:
    function: str
    arguments: tuple[Expr, ...]


Expr = Num | Pi | Name | Word | Ref | Value | Neg | Op | Call

COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
ARITHMETIC = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}
# The value of an indefinite integral: a call of this name holds it without its constant, and then with it.
ANTIDERIVATIVE = "antiderivative"
# A call of this name round a formula asks for it to be tidied once its numbers are in.
TIDY = "tidy"
ZERO, ONE, TWO = (Num(Decimal(number)) for number in range(3))
# The imaginary unit as electrical work writes it.
IMAGINARY_J = Call("imaginary_j", ())
IMAGINARY, INFINITY, EULER = Call("imaginary", ()), Call("infinity", ()), Call("exp", (ONE,))
# The … that stands for the terms of a series or sum that are not written.
REMAINDER = Call("remainder", ())


def num(number: int, unit: Unit | None = None) -> Num:
    return Num(Decimal(number), unit)


def call(function: str, *arguments: Expr) -> Call:
    return Call(function, arguments)


def calls(expr: Expr, *functions: str) -> TypeGuard[Call]:
    return isinstance(expr, Call) and expr.function in functions


def is_op(expr: Expr, *operators: str) -> TypeGuard[Op]:
    return isinstance(expr, Op) and expr.op in operators


def is_bare_number(expr: Expr) -> TypeGuard[Num]:
    """Whether it is a number that was written with no unit."""
    return isinstance(expr, Num) and not expr.unit


def items_of(expr: Expr) -> tuple[Expr, ...]:
    """The items of a written list or tuple. Anything else is its own only item."""
    return expr.arguments if calls(expr, "list") else (expr,)


def is_structured(expr: Expr) -> bool:
    """Whether it is a written list or equation, whose parts are worked one by one."""
    return calls(expr, "list", "point") or is_op(expr, "=")


def cases_of(parts: Sequence[Expr]) -> list[tuple[Expr, Expr | None]]:
    """Each value of a function that goes by cases, with its condition. The last may have none."""
    return list(zip_longest(parts[::2], parts[1::2]))


def is_indefinite(expr: Expr) -> bool:
    return calls(expr, "integrate") and len(expr.arguments) == 2


def children(expr: Expr) -> tuple[Expr, ...]:
    if isinstance(expr, Op):
        return expr.left, expr.right
    if isinstance(expr, Call):
        return expr.arguments
    return (expr.operand,) if isinstance(expr, Neg) else ()


def rebuilt(expr: Expr, change: Callable[[Expr], Expr]) -> Expr:
    """The same node over changed children."""
    if isinstance(expr, Op):
        return Op(expr.op, change(expr.left), change(expr.right))
    if isinstance(expr, Call):
        return Call(expr.function, tuple(map(change, expr.arguments)))
    return Neg(change(expr.operand)) if isinstance(expr, Neg) else expr


def walk(expr: Expr) -> Iterator[Expr]:
    """Every node, from left to right."""
    stack = [expr]
    while stack:
        node = stack.pop()
        yield node
        stack.extend(reversed(children(node)))


def evaluated(
    expr: Expr, leaf: Callable[[Expr], Any], power: Callable[[Any, Any], Any], apply: Callable[[str, list[Any]], Any]
) -> Any:
    """The value of a formula in any kind of number that has + − × and ÷, given its leaves, powers and functions.

    A comparison, `and` and `or` go to `apply` as functions do.
    """
    parts = [evaluated(child, leaf, power, apply) for child in children(expr)]
    if isinstance(expr, Op):
        if expr.op in ARITHMETIC:
            return ARITHMETIC[expr.op](*parts)
        return power(*parts) if expr.op == "^" else apply(expr.op, parts)
    if isinstance(expr, Call):
        return apply(expr.function, parts)
    return -parts[0] if isinstance(expr, Neg) else leaf(expr)


def names(expr: Expr) -> list[str]:
    """Each occurrence of a symbol, in the author's order."""
    return [node.id for node in walk(expr) if isinstance(node, Name)]


def leaves(expr: Expr) -> list[Name | Num]:
    """Each symbol and written number, in the author's order."""
    return [node for node in walk(expr) if isinstance(node, Name | Num)]


def refs(*exprs: Expr) -> set[str]:
    """The names whose numbers go in."""
    return {node.name for expr in exprs for node in walk(expr) if isinstance(node, Ref)}


def replaced(expr: Expr, name: str, replacement: Expr) -> Expr:
    if isinstance(expr, Name) and expr.id == name:
        return replacement
    return rebuilt(expr, lambda child: replaced(child, name, replacement))


def signed_terms(expr: Expr, sign: int = 1) -> list[tuple[int, Expr]]:
    if is_op(expr, "+", "-"):
        return signed_terms(expr.left, sign) + signed_terms(expr.right, sign if expr.op == "+" else -sign)
    return signed_terms(expr.operand, -sign) if isinstance(expr, Neg) else [(sign, expr)]


def sum_of(terms: Iterable[tuple[int, Expr]]) -> Expr:
    (sign, first), *rest = list(terms) or [(1, ZERO)]
    total = first if sign > 0 else Neg(first)
    for sign, term in rest:
        total = Op("+" if sign > 0 else "-", total, term)
    return total


def factors(expr: Expr) -> tuple[list[Expr], list[Expr]]:
    """What stands above the line and what below it."""
    if is_op(expr, "*", "/"):
        above, below = factors(expr.left)
        up, down = factors(expr.right)
        return (above + up, below + down) if expr.op == "*" else (above + down, below + up)
    return ([] if expr == ONE else [expr]), []


def fraction_parts(expr: Expr) -> tuple[Expr, Expr]:
    """The numerator and denominator, without any minus sign before the whole."""
    above, below = factors(expr.operand if isinstance(expr, Neg) else expr)
    return product_of(above), product_of(below)


def product_of(above: Iterable[Expr], below: Iterable[Expr] = ()) -> Expr:
    def product(parts: list[Expr]) -> Expr:
        return reduce(lambda left, right: Op("*", left, right), parts) if parts else ONE

    divisors = list(below)
    return Op("/", product(list(above)), product(divisors)) if divisors else product(list(above))


def quotient(above: Expr, below: Expr) -> Expr:
    """One fraction, with its numbers and π first."""

    def ordered(parts: list[Expr]) -> list[Expr]:
        return sorted(parts, key=lambda part: 0 if isinstance(part, Num) else 1 if part == Pi() else 2)

    (up, down), (under, over) = factors(above), factors(below)
    return product_of(ordered(up + over), ordered(down + under))
