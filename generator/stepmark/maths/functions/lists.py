"""Functions of a list."""

from __future__ import annotations

from stepmark.maths.function_row import Function, Notation
from stepmark.maths.tree import (
    Expr,
    Op,
    num,
    sum_of,
)


def _total(items: list[Expr]) -> Expr:
    return sum_of((1, term) for term in items)


ROWS = (
    Function("sum", written_out=_total, notation=Notation("Σ <1:atom>", r"\Sigma\,<1:term>", "reaching")),
    Function("cumsum", written_out=_total, running=True, stands_alone="E = cumsum(a)"),
    Function("mean", written_out=lambda items: Op("/", _total(items), num(len(items)))),
    Function("count", aliases=("len",), written_out=lambda items: num(len(items))),
)
