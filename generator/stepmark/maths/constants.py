"""Constants of integration.

Each indefinite integral is given a constant of its own, which is carried through the algebra as a symbol. So it
vanishes where it should, and a result that is divided by x gets C/x.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from stepmark.maths.functions import in_family
from stepmark.maths.printer import plain
from stepmark.maths.tidy import tidied
from stepmark.maths.tree import (
    ANTIDERIVATIVE,
    ZERO,
    Call,
    Expr,
    Name,
    Op,
    calls,
    children,
    is_indefinite,
    is_op,
    names,
    rebuilt,
    replaced,
    signed_terms,
    sum_of,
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


def is_exponential(expr: Expr) -> bool:
    """Whether it is a power of e. An integral in one makes an integrating factor, which needs no constant."""
    return calls(expr, "exp")


def opened(expr: Expr) -> Expr:
    """The formula with a constant added to each indefinite integral but those in a power of e."""
    inner = expr if is_exponential(expr) else rebuilt(expr, opened)
    if not is_indefinite(expr):
        return inner
    body, variable = children(expr)
    return Op("+", inner, constant_for(names(variable)[0], plain(body)))


def under_derivatives(*exprs: Expr) -> set[str]:
    return set(constants_in(*(node for expr in exprs for node in walk(expr) if calls(node, "diff"))))


def under_limits(*exprs: Expr) -> set[str]:
    """The constants in what is taken at a point or between limits."""
    limited = (node for expr in exprs for node in walk(expr) if in_family(node, "calculus") and node.arguments[2:])
    return set(constants_in(*(node.arguments[0] for node in limited)))


def without(expr: Expr, constants: Iterable[str]) -> Expr:
    """The formula with those constants taken as zero."""
    present = set(constants) & set(names(expr))
    for constant in present:
        expr = replaced(expr, constant, ZERO)
    return tidied(expr) if present else expr


def without_bars(expr: Expr) -> Expr:
    """ln x for ln|x|. Any integrating factor will do, so the textbook takes the one without bars."""
    if calls(expr, "ln") and calls(inner := expr.arguments[0], "abs"):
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
    """The formula with each constant shown as its letter, and placed as in x³ + C x + K."""
    if isinstance(expr, Name) and expr.id in chosen:
        return Name(expr.id, Name(chosen[expr.id]))
    if not constants_in(expr):
        return expr
    if is_op(expr, "+", "-"):
        terms = sorted(signed_terms(expr), key=lambda term: (bool(constants_in(term[1])), _is_bare(term[1])))
        return sum_of((sign, lettered(term, chosen)) for sign, term in terms)
    if is_op(expr, "*") and _is_bare(expr.right) and isinstance(expr.left, Name):
        expr = Op("*", expr.right, expr.left)
    return rebuilt(expr, lambda child: lettered(child, chosen))


def _is_bare(expr: Expr) -> bool:
    return isinstance(expr, Name) and is_constant(expr.id)


def with_constant(value: Expr) -> Expr:
    """A step's result as a final answer prints it. In a sentence it stands without a constant that is only added."""
    return value.arguments[1] if calls(value, ANTIDERIVATIVE) else value


def own_constant(value: Expr) -> str | None:
    """The name of the constant, if the value is an integral to which the author has added one of the symbols."""
    added = names(value.arguments[1])[-1] if calls(value, ANTIDERIVATIVE) else None
    return None if not added or is_constant(added) else added
