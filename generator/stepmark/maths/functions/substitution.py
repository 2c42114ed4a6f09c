"""Putting a value for a symbol."""

from __future__ import annotations

from stepmark.core.errors import BadInput
from stepmark.maths.function_row import Binding, Checker, Function, Notation
from stepmark.maths.tree import (
    Expr,
    call,
    items_of,
)
from stepmark.maths.units import Dimension


def read_subs(body: Expr, *rest: Expr) -> Expr:
    """f.subs(x, 2), f.subs({x: 1, y: 2}) and f.subs([(x, 1), (y, 2)]), as one `at` for each symbol in turn."""
    pairs = [rest] if len(rest) == 2 else [items_of(pair) for pair in items_of(rest[0])]
    if not pairs or any(len(pair) != 2 for pair in pairs):
        raise BadInput("write `f.subs(x, 2)`, or for several symbols `f.subs({x: 1, y: 2})`")
    for pair in pairs:
        body = call("at", body, *pair)
    return body


def _dimension(check: Checker, body: Expr, symbol: Expr, value: Expr) -> Dimension:
    check.symbol(symbol)
    check.shared((symbol, value), "put for one another")
    return check.of(body, "equation", "list")


ROWS = (
    Function(
        "at",
        arguments=(3,),
        family="calculus",
        # Without the brackets, a line would run on as x = 3 = 6.
        notation=Notation(
            "([<1>] at <2:atom> = <3>)", r"\left[<1>\right]_{<2:small> = <3:small>}", "closed", Binding.ATOM
        ),
        variable_power=0,
        dimension=_dimension,
        gives=lambda structure, body, *others: structure(body),
        working="substitution.substituted",
    ),
    Function("subs", arguments=(2, 3), read=read_subs),
)
