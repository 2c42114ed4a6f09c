"""SymPy's ways to write what a formula has a sign for, or needs no word for."""

from __future__ import annotations

from functools import partial

from stepmark.core.errors import BadInput
from stepmark.maths.function_row import Function
from stepmark.maths.functions.substitution import read_subs
from stepmark.maths.numbers import parse_number
from stepmark.maths.tree import TWO, ZERO, Expr, Neg, Num, Op, Pi, Word, call, is_bare_number, num, product_of
from stepmark.maths.units import DEGREE


def _number(value: Expr) -> Expr:
    """The value itself. In quotes it may be a number or a fraction, as in Rational("3/4"), but no formula."""
    if not isinstance(value, Word):
        return value
    try:
        parts = [parse_number(part.strip()) for part in value.text.split("/")]
    except BadInput:
        raise BadInput(f"write `{value.text}` without quotes") from None
    above, *below = (Num(abs(part)) for part in parts)
    size = product_of([above], below)
    return Neg(size) if sum(part < 0 for part in parts) % 2 else size


def _as_it_is(value: Expr, *digits: Expr, **options: Expr) -> Expr:
    return value


def _in_decimals(value: Expr, *digits: Expr, subs: Expr | None = None, n: Expr | None = None) -> Expr:
    """N(f) and f.evalf(subs={x: 2}). The step's `figures` says how many are printed."""
    return read_subs(value, subs) if subs else value


def _radians(degrees: Expr) -> Expr:
    return Num(degrees.number, DEGREE) if is_bare_number(degrees) else Op("/", Op("*", degrees, Pi()), num(180))


ROWS = (
    Function("Eq", arguments=(1, 2), read=lambda left, right=ZERO: Op("=", left, right)),
    Function(
        "Rational",
        aliases=("Fraction",),
        arguments=(1, 2),
        read=lambda above, *below: Op("/", above, below[0]) if below else _number(above),
    ),
    Function("S", aliases=("Integer", "Float", "sympify"), common_names=("S",), read=_number),
    Function(
        "evalf",
        aliases=("N", "float"),
        common_names=("N",),
        arguments=(1, 2),
        keywords=("subs", "n"),
        read=_in_decimals,
    ),
    Function("doit", aliases=("as_expr",), read=_as_it_is),
    Function("Pow", aliases=("pow",), arguments=(2,), read=partial(Op, "^")),
    Function("log2", read=lambda value: call("log", value, TWO)),
    Function("rad", read=_radians),
    Function("deg", read=lambda angle: Op("/", Op("*", angle, num(180)), Pi())),
)
