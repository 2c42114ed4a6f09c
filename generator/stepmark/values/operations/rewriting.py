"""The same formula in another form."""

from __future__ import annotations

from dataclasses import replace

from stepmark.maths.tree import Call, Op, call, is_op, is_structured, rebuilt
from stepmark.values.symbolic import Algebra, Outcome


def rewritten(algebra: Algebra, expr: Call) -> Outcome:
    """The result of `simplify` and its like. A fraction that may cancel is first shown in factors."""
    body, *others = expr.arguments
    if is_structured(body):
        return Outcome((), rebuilt(body, lambda part: rewritten(algebra, call(expr.function, part, *others)).result))
    result = algebra.collected(expr)
    if expr.function in ("simplify", "cancel") and is_op(body, "/"):
        factored = (algebra.collected(call("factor", side)) for side in (body.left, body.right))
        return Outcome((Op("/", *factored),), result)
    return Outcome((), result)


def in_fractions(algebra: Algebra, expr: Call) -> Outcome:
    """The formula with fractions for its decimals, unless those have been rounded."""
    return rewritten(replace(algebra, numbers="fractions") if algebra.numbers == "decimals" else algebra, expr)
