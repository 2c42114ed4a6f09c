"""The standard derivatives, as a textbook's table has them."""

from __future__ import annotations

from collections.abc import Callable

from stepmark.maths.algebra import derivative, from_sympy, to_sympy
from stepmark.maths.tree import (
    ONE,
    TWO,
    Call,
    Expr,
    Name,
    Neg,
    Num,
    Op,
    call,
    calls,
    is_bare_number,
    is_op,
    names,
    num,
    product_of,
    replaced,
)


def squared(expr: Expr) -> Expr:
    """The square, as x⁴ for that of x² and as x for that of √x."""
    if calls(expr, "sqrt"):
        return expr.arguments[0]
    if is_op(expr, "^") and is_bare_number(expr.right):
        return Op("^", expr.left, Num(2 * expr.right.number))
    return Op("^", expr, TWO)


def _over(*below: Expr) -> Expr:
    return product_of([], below)


def _of_asin(u: Expr) -> Expr:
    return _over(call("sqrt", Op("-", ONE, squared(u))))


def _of_atan(u: Expr) -> Expr:
    return _over(Op("+", ONE, squared(u)))


def _of_asec(u: Expr) -> Expr:
    return _over(call("abs", u), call("sqrt", Op("-", squared(u), ONE)))


_TABLE: dict[str, Callable[..., Expr]] = {
    "sin": lambda u: call("cos", u),
    "cos": lambda u: Neg(call("sin", u)),
    "tan": lambda u: squared(call("sec", u)),
    "cot": lambda u: Neg(squared(call("cosec", u))),
    "sec": lambda u: Op("*", call("sec", u), call("tan", u)),
    "cosec": lambda u: Neg(Op("*", call("cosec", u), call("cot", u))),
    "asin": _of_asin,
    "acos": lambda u: Neg(_of_asin(u)),
    "atan": _of_atan,
    "acot": lambda u: Neg(_of_atan(u)),
    "asec": _of_asec,
    "acosec": lambda u: Neg(_of_asec(u)),
    "acsc": lambda u: Neg(_of_asec(u)),
    "sinh": lambda u: call("cosh", u),
    "cosh": lambda u: call("sinh", u),
    "tanh": lambda u: _over(squared(call("cosh", u))),
    "exp": lambda u: call("exp", u),
    "ln": _over,
    "log10": lambda u: _over(u, call("ln", num(10))),
    "log": lambda u, base: _over(u, call("ln", base)),
    "sqrt": lambda u: _over(TWO, call("sqrt", u)),
    "cbrt": lambda u: _over(num(3), Op("^", u, Op("/", TWO, num(3)))),
    "abs": lambda u: Op("/", u, call("abs", u)),
}


def outer_derivative(expr: Call) -> tuple[Expr, Expr]:
    """The derivative of a function with respect to its first argument, and that argument."""
    inner, *others = expr.arguments
    if expr.function == "ln" and calls(inner, "abs"):
        inner = inner.arguments[0]
    if expr.function in _TABLE:
        return _TABLE[expr.function](inner, *others), inner
    letter = Name("~u")
    shown = {name: Name(name) for other in others for name in names(other)}
    slope = derivative(to_sympy(call(expr.function, letter, *others)), to_sympy(letter))
    return replaced(from_sympy(slope, shown), letter.id, inner), inner
