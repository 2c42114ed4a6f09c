"""Integrals, with limits and without."""

from __future__ import annotations

from stepmark.core.errors import BadInput
from stepmark.maths.function_row import UNPRINTED, Binding, Function, Notation, first_argument
from stepmark.maths.tree import (
    ANTIDERIVATIVE,
    Expr,
    call,
    calls,
    items_of,
)


def _read_integrate(body: Expr, *rest: Expr) -> Expr:
    """integrate(f, (x, a, b)) as integrate(f, x, a, b). With more than one variable, the first is innermost."""
    ranges = [rest] if len(rest) == 3 and not any(calls(part, "list") for part in rest) else map(items_of, rest)
    for variable_and_limits in ranges:
        if len(variable_and_limits) not in (1, 3):
            raise BadInput("write `integrate(f, x)`, or with both limits, `integrate(f, (x, a, b))`")
        body = call("integrate", body, *variable_and_limits)
    if not rest:
        raise BadInput("an integral needs its symbol, as in integrate(f, x)")
    return body


def _integral(body: Expr, variable: Expr, *ends: Expr) -> Notation:
    if not ends:
        return Notation("∫ <1:atom> d<2:atom>", r"\int <1:term>\,d<2:small>", "reaching")
    # In "from 0 to 2 + 1", nothing would say where the upper limit ends.
    plain = "∫ <1:atom> d<2:atom> from <3:atom> to <4:atom>"
    return Notation(plain, r"\int_{<3:small>}^{<4:small>} <1:term>\,d<2:small>", "reaching", Binding.RELATION)


def _enclosed(name: str, notation: Notation) -> Function:
    return Function(name, float, arguments=(), notation=notation, mpmath=first_argument, sympy=first_argument)


ROWS = (
    Function(
        "integrate",
        aliases=("Integral",),
        arguments=(1, 2, 3, 4),
        read=_read_integrate,
        family="calculus",
        notation=_integral,
        variable_power=1,
        working="calculus.integrated",
    ),
    # An antiderivative with the limits that are still to be put in.
    Function(
        "between",
        arguments=(),
        notation=Notation(
            "[<1>] from <2:atom> to <3:atom>", r"\left[<1>\right]_{<2:small>}^{<3:small>}", "closed", Binding.RELATION
        ),
    ),
    # The dx of dt = 2x dx, and a formula in square brackets or round ones.
    Function("differential", arguments=(), notation=Notation("d<1:atom>", "d<1:small>", "atom"), unit_power=1),
    _enclosed("grouped", Notation("[<1>]", r"\left[<1>\right]", "atom")),
    _enclosed("bracketed", Notation("<1:bracketed>", "<1:bracketed>", "atom")),
    Function(ANTIDERIVATIVE, arguments=(), notation=UNPRINTED, sympy=first_argument),
)
