"""The same formula in another form."""

from __future__ import annotations

from stepmark.maths.tree import (
    Call,
    Op,
    call,
    is_op,
)
from stepmark.values.symbolic import Algebra, Outcome


def rewritten(algebra: Algebra, expr: Call) -> Outcome:
    body, result = expr.arguments[0], algebra.collected(expr)
    if expr.function == "simplify" and is_op(body, "/"):
        factored = (algebra.collected(call("factor", side)) for side in (body.left, body.right))
        return Outcome((Op("/", *factored),), result)
    return Outcome((), result)
