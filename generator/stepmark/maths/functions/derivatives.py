"""Derivatives. One of a higher order is a derivative of a derivative."""

from __future__ import annotations

from stepmark.core.errors import BadInput
from stepmark.maths.function_row import Checker, Function, Notation
from stepmark.maths.tree import ONE, ZERO, Expr, Name, Op, call, calls, is_bare_number, is_op, items_of, rebuilt
from stepmark.maths.units import SUPERSCRIPTS, Dimension

# A call of this name holds a function's letter, its variable and a number of primes: f″(x).
PRIMED = "primed"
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
            raise BadInput(f"the order follows the symbol and is from 1 to {_HIGHEST_ORDER}: diff(f, x, 2)")
    if not 0 < len(variables) <= _HIGHEST_ORDER:
        raise BadInput(f"a derivative needs its symbol, as in diff(f, x), and has an order of {_HIGHEST_ORDER} at most")
    for variable in variables:
        body = call("diff", body, variable)
    return body


def _read_idiff(equation: Expr, *rest: Expr) -> Expr:
    """idiff(F, y, x) is for the curve F = 0."""
    return call("idiff", equation if is_op(equation, "=") else Op("=", equation, ZERO), *rest)


def _of_idiff(check: Checker, equation: Expr, dependent: Expr, variable: Expr, order: Expr = ONE) -> Dimension:
    check.of(equation.left if is_op(equation, "=") and equation.right == ZERO else equation, "equation")
    if not is_bare_number(order) or order.number not in range(1, _HIGHEST_ORDER + 1):
        raise BadInput("the order of `idiff` is a whole number, as in `idiff(f, y, x, 2)`")
    powers = zip(check.symbol(dependent), check.symbol(variable), strict=True)
    return tuple(above - int(order.number) * below for above, below in powers)


def as_partial(expr: Expr) -> Expr:
    """The formula as it prints with ∂ for each d. It can no longer be worked."""
    expr = rebuilt(expr, as_partial)
    return call("partial", *expr.arguments) if calls(expr, "diff") else expr


def _derivative(body: Expr, variable: Expr, function: str = "diff") -> Notation:
    """dy/dx and d²y/dx² for a name, and d/dx(…) for a formula."""
    d, tex_d = ("d", "d") if function == "diff" else ("∂", r"\partial ")
    order, place = 1, "1"
    while calls(body, function) and body.arguments[1] == variable:
        order, place, body = order + 1, f"{place}.1", body.arguments[0]
    plain, tex = (str(order).translate(SUPERSCRIPTS), f"^{{{order}}}") if order > 1 else ("", "")
    if isinstance(body, Name) and isinstance(body.shown or body, Name) and body != variable:
        return Notation(
            f"{d}{plain}<{place}:atom>/{d}<2:atom>{plain}",
            rf"\frac{{{tex_d}{tex}<{place}>}}{{{tex_d}<2:small>{tex}}}",
            "stacked",
        )
    return Notation(
        f"{d}{plain}/{d}<2:atom>{plain} <{place}:bracketed>",
        rf"\frac{{{tex_d}{tex}}}{{{tex_d}<2:small>{tex}}}<{place}:bracketed>",
        "stacked",
    )


def _implicit(equation: Expr, dependent: Expr, variable: Expr, *order: Expr) -> Notation:
    plain, tex = ("²", "^{2}") if order and order[0] != ONE else ("", "")
    return Notation(f"d{plain}<2:atom>/d<3:atom>{plain}", rf"\frac{{d{tex}<2>}}{{d<3:small>{tex}}}", "stacked")


def _primed(function: Expr, variable: Expr, order: Expr) -> Notation:
    primes = int(order.number) if is_bare_number(order) else 0
    if primes > 3:
        return Notation("<1>⁽<3:raised>⁾(<2>)", "<1>^{(<3>)}(<2>)")
    return Notation(f"<1>{('', '′', '″', '‴')[primes]}(<2>)", "<1>" + "'" * primes + "(<2>)")


ROWS = (
    Function(
        "diff",
        aliases=("Derivative",),
        arguments=range(1, 8),
        read=_read_diff,
        family="calculus",
        notation=_derivative,
        variable_power=-1,
        working="derivative.differentiated",
    ),
    Function(
        "idiff",
        arguments=(3, 4),
        read=_read_idiff,
        family="calculus",
        notation=_implicit,
        dimension=_of_idiff,
        free=lambda free, *arguments: frozenset().union(*map(free, arguments)),
        working="derivative.implicit_derivative",
    ),
    Function("partial", arguments=(), notation=lambda body, variable: _derivative(body, variable, "partial")),
    Function(PRIMED, arguments=(), notation=_primed),
)
