"""What is asked of a differential equation beside its solution. Built-in methods work all of these."""

from __future__ import annotations

from stepmark.core.errors import BadInput
from stepmark.maths.function_row import UNPRINTED, Function, first_argument
from stepmark.maths.odes.notation import FAMILY
from stepmark.maths.tree import Expr, Name, Op, call, items_of


def _read_eliminate(*arguments: Expr, y: Expr | None = None) -> Expr:
    """The curve and then its constants. In `eliminate(y = …, A)` the parser takes y for a keyword."""
    curve, *constants = (Op("=", Name("y"), y), *arguments) if y else arguments
    constants = [constant for argument in constants for constant in items_of(argument)]
    if len(constants) not in (1, 2) or not all(isinstance(constant, Name) for constant in constants):
        raise BadInput("name one or two constants after the curve, as in `eliminate(y = A*exp(x) + B, A, B)`")
    return call("eliminate", curve, *constants)


def _read_verify(equation: Expr, *solution: Expr, y: Expr | None = None) -> Expr:
    if len(solutions := [*solution, *([y] if y else [])]) != 1:
        raise BadInput("give the equation and then its solution, as in `verify(E, y = sin(x))`")
    return call("verify", equation, *solutions)


ROWS = (
    Function("order", stands_alone="m = order(E)"),
    Function(
        "eliminate", arguments=(1, 2, 3), keywords=("y",), read=_read_eliminate, stands_alone="E = eliminate(f, A, B)"
    ),
    Function("verify", arguments=(1, 2), keywords=("y",), read=_read_verify, stands_alone="V = verify(E, f)"),
    Function(FAMILY, arguments=(), notation=UNPRINTED, mpmath=first_argument, sympy=first_argument),
)
