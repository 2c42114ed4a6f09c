"""Derivatives as a book writes them: dy/dx, d2y/dx2, y′, and the dx and dy of M dx + N dy = 0."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from typing import Protocol

from stepmark.maths.tree import Expr, Name, Neg, Op, call, calls, is_bare_number, is_op, rebuilt, walk

# A call of this name holds a general solution, its constant, its variable and its function.
FAMILY = "family"
_ABOVE, _BELOW = re.compile(r"d([2-6]?)([^\W\d]+)"), re.compile(r"d([^\W\d]+)([2-6]?)")


def with_derivatives(expr: Expr, is_symbol: Callable[[str], bool], is_defined: Callable[[str], bool]) -> Expr:
    """The formula with `diff` for dy/dx and y′, and differentials for a lone dx. A name that is defined stays."""

    def parts(node: Expr, pattern: re.Pattern[str]) -> tuple[str, int] | None:
        power = 1
        if pattern is _BELOW and is_op(node, "^") and is_bare_number(node.right):
            power = int(node.right.number)
            node = node.left
        found = pattern.fullmatch(node.id) if isinstance(node, Name) and not is_defined(node.id) else None
        if not found:
            return None
        order, letter = found.groups() if pattern is _ABOVE else reversed(found.groups())
        return (letter, int(order or power)) if is_symbol(letter) else None

    def derivative(function: str, variable: str, order: int) -> Expr:
        return call("diff", derivative(function, variable, order - 1), Name(variable)) if order else Name(function)

    def over(top: Expr, below: tuple[str, int]) -> Expr | None:
        """The product that ends in dy, with that made dy/dx."""
        if is_op(top, "*") and (last := over(top.right, below)):
            return Op("*", changed(top.left), last)
        if isinstance(top, Neg) and (inner := over(top.operand, below)):
            return Neg(inner)
        above = parts(top, _ABOVE)
        return derivative(above[0], below[0], below[1]) if above and above[1] == below[1] else None

    def changed(node: Expr) -> Expr:
        if is_op(node, "/") and (below := parts(node.right, _BELOW)) and (whole := over(node.left, below)):
            return whole
        if not isinstance(node, Name):
            return rebuilt(node, changed)
        letter = node.id.rstrip("'")
        if letter != node.id and is_symbol(letter):
            variable = next((name for name in ("x", "t") if name != letter and is_symbol(name)), None)
            return derivative(letter, variable, len(node.id) - len(letter)) if variable else node
        lone = parts(node, _ABOVE)
        return call("differential", Name(lone[0])) if lone and lone[1] == 1 else node

    return changed(expr)


class _Named(Protocol):
    @property
    def kind(self) -> str: ...


def in_question(expr: Expr, known: Mapping[str, _Named]) -> Expr:
    """As `with_derivatives`, by the names that a question has."""
    return with_derivatives(expr, lambda name: name in known and known[name].kind == "symbol", known.__contains__)


def in_book_notation(expr: Expr) -> Expr:
    """As `with_derivatives`, where the question's names are not known: any single letter may be a symbol."""
    return with_derivatives(expr, lambda name: len(name) == 1 or name == "theta", lambda name: False)


def variables_of(equation: Expr) -> tuple[Expr, Expr] | None:
    """The function and its variable, as the equation's derivatives or differentials show them."""
    for node in walk(equation):
        if calls(node, "diff") and isinstance(node.arguments[0], Name):
            return node.arguments[0], node.arguments[1]
    letters = list(dict.fromkeys(node.arguments[0] for node in walk(equation) if calls(node, "differential")))
    letters.sort(key=lambda letter: (letter == Name("y"), letter not in (Name("t"), Name("theta"))))
    return (letters[1], letters[0]) if len(letters) == 2 else None


def lettered(expr: Expr) -> Expr:
    """The formula with the name y′ for dy/dx, and y″ for the next derivative, so that it can be given numbers."""
    if calls(expr, "diff") and isinstance(inner := lettered(expr.arguments[0]), Name):
        return Name(f"{inner.id}'")
    return rebuilt(expr, lettered)
