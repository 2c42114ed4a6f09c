"""Constants of integration.

Each indefinite integral is given a constant of its own, which is carried through the algebra as a symbol. So it
vanishes where it should, and a result that is divided by x gets C/x.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from stepmark.maths.printer import plain
from stepmark.maths.tidy import tidied
from stepmark.maths.tree import (
    ANTIDERIVATIVE,
    ZERO,
    Call,
    Expr,
    Name,
    Op,
    children,
    is_indefinite,
    names,
    rebuilt,
    replaced,
    walk,
)

_MARK = "∫"
_LETTERS = ("C", "K", *(f"C{index}" for index in range(1, 100)))


def is_constant(name: str) -> bool:
    return name.startswith(_MARK)


def variable_of(constant: str) -> str:
    """The variable of the integral that the constant came from."""
    return constant.split(_MARK)[1]


def constant_for(variable: str, source: str) -> Name:
    """The constant of an integral. The same `source` gives the same one, so that u v − ∫ v du has only one left."""
    return Name(f"{_MARK}{variable}{_MARK}{source}", Name(_LETTERS[0]))


def constants_in(*exprs: Expr) -> list[str]:
    return list(dict.fromkeys(name for expr in exprs for name in names(expr) if is_constant(name)))


def in_exponents(expr: Expr) -> list[bool]:
    """For each child of a node, whether it is the node's exponent."""
    if isinstance(expr, Op) and expr.op == "^":
        return [False, True]
    return [isinstance(expr, Call) and expr.function == "exp" for _ in children(expr)]


def opened(expr: Expr) -> Expr:
    """The formula with a constant added to each indefinite integral but those in exponents."""
    raised = iter(in_exponents(expr))
    inner = rebuilt(expr, lambda child: child if next(raised) else opened(child))
    if not is_indefinite(expr):
        return inner
    body, variable = children(expr)
    return Op("+", inner, constant_for(names(variable)[0], plain(body)))


def under_derivatives(*exprs: Expr) -> set[str]:
    calls = (node for expr in exprs for node in walk(expr) if isinstance(node, Call) and node.function == "diff")
    return set(constants_in(*calls))


def under_limits(*exprs: Expr) -> set[str]:
    """The constants in what is taken at a point or between limits."""
    calls = (node for expr in exprs for node in walk(expr) if isinstance(node, Call))
    limited = (node for node in calls if node.function == "at" or (node.function == "integrate" and node.arguments[2:]))
    return set(constants_in(*(node.arguments[0] for node in limited)))


def without(expr: Expr, constants: Iterable[str]) -> Expr:
    """The formula with those constants taken as zero."""
    present = set(constants) & set(names(expr))
    for constant in present:
        expr = replaced(expr, constant, ZERO)
    return tidied(expr) if present else expr


def without_bars(expr: Expr) -> Expr:
    """ln x for ln|x|. Any integrating factor will do, so the textbook takes the one without bars."""
    if isinstance(expr, Call) and expr.function == "ln":
        inner = expr.arguments[0]
        if isinstance(inner, Call) and inner.function == "abs":
            return Call("ln", inner.arguments)
    return rebuilt(expr, without_bars)


def letters(constants: list[str], known: Mapping[str, str], taken: frozenset[str]) -> dict[str, str]:
    """A different letter for each constant: the one it is `known` by if that is free, and never one that is `taken`."""
    chosen: dict[str, str] = {}
    for constant in sorted(constants, key=lambda constant: constant not in known):
        wanted = (known[constant], *_LETTERS) if constant in known else _LETTERS
        chosen[constant] = next(
            letter for letter in wanted if plain(Name(letter)) not in taken and letter not in chosen.values()
        )
    return chosen


def lettered(expr: Expr, chosen: Mapping[str, str]) -> Expr:
    if isinstance(expr, Name) and expr.id in chosen:
        return Name(expr.id, Name(chosen[expr.id]))
    if (
        isinstance(expr, Op)
        and expr.op == "*"
        and isinstance(expr.right, Name)
        and expr.right.id in chosen
        and not constants_in(expr.left)
        and names(expr.left)
    ):
        # C x, not x C.
        return Op("*", lettered(expr.right, chosen), lettered(expr.left, chosen))
    return rebuilt(expr, lambda child: lettered(child, chosen))


def with_constant(value: Expr) -> Expr:
    """A step's result as a final answer prints it. In a sentence it stands without a constant that is only added."""
    return value.arguments[1] if isinstance(value, Call) and value.function == ANTIDERIVATIVE else value
