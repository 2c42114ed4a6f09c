"""Derivatives. One of a higher order is a derivative of a derivative."""

from __future__ import annotations

from stepmark.core.errors import BadInput
from stepmark.maths.function_row import Function, Notation
from stepmark.maths.tree import (
    Expr,
    Name,
    call,
    is_bare_number,
    items_of,
)

_HIGHEST_ORDER = 12


def _read_diff(body: Expr, *rest: Expr) -> Expr:
    """diff(f, x, 2), diff(f, (x, 2)) and diff(f, x, y), as one derivative inside another."""
    variables: list[Expr] = []
    for part in (item for argument in rest for item in items_of(argument)):
        if not is_bare_number(part):
            variables.append(part)
        elif variables and part.number in range(1, _HIGHEST_ORDER + 1):
            variables += variables[-1:] * (int(part.number) - 1)
        else:
            raise BadInput(
                f"the order follows the symbol and is from 1 to {_HIGHEST_ORDER}: diff(f, x, 2)"
            )
    if not 0 < len(variables) <= _HIGHEST_ORDER:
        raise BadInput(f"a derivative needs its symbol, as in diff(f, x), and has an order of {_HIGHEST_ORDER} at most")
    for variable in variables:
        body = call("diff", body, variable)
    return body


def _derivative(body: Expr, variable: Expr) -> Notation:
    if isinstance(body, Name) and not body.shown:
        return Notation("d<1:atom>/d<2:atom>", r"\frac{d<1>}{d<2:small>}", "stacked")
    return Notation("d/d<2:atom> <1:bracketed>", r"\frac{d}{d<2:small>}<1:bracketed>", "stacked")


ROWS = (
    Function(
        "diff",
        aliases=("Derivative",),
        arguments=range(1, 8),
        read=_read_diff,
        family="calculus",
        notation=_derivative,
        variable_power=-1,
        working="calculus.differentiated",
    ),
)
