"""The second route for derivatives: each d/dx(…) becomes a quotient of differences, and is worked in numbers."""

from __future__ import annotations

from collections.abc import Mapping
from decimal import Decimal

from stepmark.maths.evaluate import Undefined
from stepmark.maths.sampled import equal_at
from stepmark.maths.tree import TWO, ZERO, Expr, Name, Num, Op, calls, rebuilt

# Numbers are compared with 120 digits, so a difference of a difference still has 60.
_STEP, _OTHER_STEP = Num(Decimal("1e-25")), Num(Decimal("3e-25"))
UNCONFIRMED = "has a line that could not be confirmed by working it with numbers"


def by_differences(expr: Expr, slopes: Mapping[str, Expr], step: Num = _STEP) -> Expr:
    """The formula with no derivative left in it. As the variable moves, each name in `slopes` moves at that rate."""
    expr = rebuilt(expr, lambda part: by_differences(part, slopes, step))
    if not calls(expr, "diff"):
        return expr
    body, variable = expr.arguments

    def moved(part: Expr, sign: str) -> Expr:
        if part == variable:
            return Op(sign, part, step)
        if isinstance(part, Name) and part.id in slopes:
            return Op(sign, part, Op("*", step, slopes[part.id]))
        return rebuilt(part, lambda inner: moved(inner, sign))

    return Op("/", Op("-", moved(body, "+"), moved(body, "-")), Op("*", TWO, step))


def holds(first: Expr, second: Expr, positive: frozenset[str], slopes: Mapping[str, Expr] | None = None) -> bool:
    """Whether two formulas, which may have derivatives in them, are equal wherever both have values."""
    ours, theirs = (by_differences(formula, slopes or {}) for formula in (first, second))
    verdicts = equal_at(ours, theirs, positive)
    if not verdicts:
        raise Undefined("has no real value")
    if all(verdicts):
        return True
    # Where sin(x⁶⁰) swings within one step, a difference depends on the step's size and says nothing.
    other = Op("+", by_differences(first, slopes or {}, _OTHER_STEP), Op("*", ZERO, theirs))
    steady = equal_at(ours, other, positive)
    kept = [verdict for verdict, counts in zip(verdicts, steady, strict=False) if counts]
    return len(steady) == len(verdicts) and 2 * len(kept) > len(verdicts) and all(kept)


def confirm(*equal: Expr, positive: frozenset[str] = frozenset(), slopes: Mapping[str, Expr] | None = None) -> None:
    """Raise Undefined unless all the formulas equal the last."""
    if not all(
        holds(formula, equal[-1], positive, slopes) for formula in dict.fromkeys(equal[:-1]) if formula != equal[-1]
    ):
        raise Undefined(UNCONFIRMED)
