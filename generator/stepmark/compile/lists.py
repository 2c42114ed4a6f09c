"""Lists in formulas. Their lengths are fixed, so they are written out item by item when a question compiles."""

from __future__ import annotations

from stepmark.compile.scope import Scope
from stepmark.core import limits
from stepmark.core.errors import BadInput
from stepmark.maths.tree import Call, Expr, Name, Op, children, num, rebuilt, sum_of

_REDUCERS = ("sum", "mean", "count", "min", "max")


def length(expr: Expr, scope: Scope) -> int:
    """The number of items, or 0 for a single value."""
    if isinstance(expr, Name):
        return len(scope[expr.id].items)
    sizes = {length(child, scope) for child in children(expr)} - {0}
    if isinstance(expr, Call) and expr.function in (*_REDUCERS, "cumsum"):
        if not sizes and len(expr.arguments) == 1:
            raise BadInput(f"`{expr.function}` needs a list between its brackets")
        if expr.function != "cumsum":
            return 0
    if len(sizes) > 1:
        raise BadInput(f"lists of {min(sizes)} and {max(sizes)} items cannot be combined")
    return max(sizes, default=0)


def item(expr: Expr, index: int, scope: Scope) -> Expr:
    """The formula for one item, counted from 0, with every sum written out."""
    if isinstance(expr, Name):
        return scope[scope[expr.id].items[index]].symbol if scope[expr.id].items else expr
    if not isinstance(expr, Call) or expr.function not in (*_REDUCERS, "cumsum"):
        return rebuilt(expr, lambda child: item(child, index, scope))
    parts = [one for argument in expr.arguments for one in items(argument, scope)]
    if expr.function in ("min", "max"):
        return Call(expr.function, tuple(parts))
    if expr.function == "count":
        return num(len(parts))
    total = sum_of((1, part) for part in (parts[: index + 1] if expr.function == "cumsum" else parts))
    return Op("/", total, num(len(parts))) if expr.function == "mean" else total


def _terms(expr: Expr, scope: Scope) -> int:
    """How many there will be in one item once every sum is written out."""
    reduces = isinstance(expr, Call) and expr.function in (*_REDUCERS, "cumsum")
    return sum(_terms(child, scope) * ((reduces and length(child, scope)) or 1) for child in children(expr)) or 1


def items(expr: Expr, scope: Scope) -> list[Expr]:
    if _terms(expr, scope) > limits.WRITTEN_OUT_TERMS:
        raise BadInput(f"written out, the formula has more than {limits.WRITTEN_OUT_TERMS} terms. Split it in steps")
    return [item(expr, index, scope) for index in range(length(expr, scope) or 1)]


def single(expr: Expr, scope: Scope) -> Expr:
    if length(expr, scope):
        raise BadInput("a list cannot stand here. Pick one item, as in m[1], or use sum, min or max")
    return items(expr, scope)[0]
