"""Lists in formulas. Their lengths are fixed, so they are written out item by item when a question compiles."""

from __future__ import annotations

from stepmark.compile.scope import Scope
from stepmark.compile.structures import structure
from stepmark.core import limits
from stepmark.core.errors import BadInput
from stepmark.maths.functions import FUNCTIONS, row_of
from stepmark.maths.tree import Call, Expr, Name, call, calls, children, rebuilt


def _spread(expr: Expr) -> Expr:
    """max([a, b]) as max(a, b)."""
    if isinstance(expr, Call) and FUNCTIONS[expr.function].written_out and calls(expr.arguments[0], "list"):
        return call(expr.function, *expr.arguments[0].arguments, *expr.arguments[1:])
    return expr


def _is_over_list(expr: Expr, scope: Scope) -> bool:
    """Whether it is a call such as max(r), of a list whose length depends on the numbers."""
    function, parts = row_of(expr), children(expr)
    if not function or not function.written_out or function.running or len(parts) != 1 or calls(parts[0], "list"):
        return False
    return structure(parts[0], scope) == "list"


def length(expr: Expr, scope: Scope) -> int:
    """The number of items, or 0 for a single value."""
    if isinstance(expr, Name):
        return len(scope[expr.id].items)
    if calls(expr, "index") or _is_over_list(expr, scope):
        listed, *indexes = children(expr)
        if any(length(part, scope) for part in (*indexes, *([listed] if structure(listed, scope) else []))):
            raise BadInput("a list cannot stand here. Pick one item, as in m[1], or use sum, min or max")
        return 0
    expr = _spread(expr)
    sizes = {length(child, scope) for child in children(expr)} - {0}
    if (function := row_of(expr)) and function.written_out:
        if not sizes and len(children(expr)) < 2:
            raise BadInput(f"`{function.name}` needs a list between its brackets")
        if not function.running:
            return 0
    if len(sizes) > 1:
        raise BadInput(f"lists of {min(sizes)} and {max(sizes)} items cannot be combined")
    return max(sizes, default=0)


def item(expr: Expr, index: int, scope: Scope) -> Expr:
    """The formula for one item, counted from 0, with every sum written out."""
    if isinstance(expr, Name):
        return scope[scope[expr.id].items[index]].symbol if scope[expr.id].items else expr
    if calls(expr, "index") and length(listed := expr.arguments[0], scope):
        return call("index", call("list", *items(listed, scope)), *expr.arguments[1:])
    if _is_over_list(expr, scope):
        return call("over_list", expr)
    expr = _spread(expr)
    if not (function := row_of(expr)) or not function.written_out:
        return rebuilt(expr, lambda child: item(child, index, scope))
    parts = [part for argument in children(expr) for part in items(argument, scope)]
    return function.written_out(parts[: index + 1] if function.running else parts)


def _terms(expr: Expr, scope: Scope) -> int:
    """How many there will be in one item once every sum is written out."""
    reduces = bool((function := row_of(expr)) and function.written_out)
    return sum(_terms(child, scope) * ((reduces and length(child, scope)) or 1) for child in children(expr)) or 1


def items(expr: Expr, scope: Scope) -> list[Expr]:
    if _terms(expr, scope) > limits.WRITTEN_OUT_TERMS:
        raise BadInput(f"written out, the formula has more than {limits.WRITTEN_OUT_TERMS} terms. Split it in steps")
    return [item(expr, index, scope) for index in range(length(expr, scope) or 1)]


def single(expr: Expr, scope: Scope) -> Expr:
    if length(expr, scope):
        raise BadInput("a list cannot stand here. Pick one item, as in m[1], or use sum, min or max")
    return items(expr, scope)[0]
