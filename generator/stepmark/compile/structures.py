"""What a formula's value is made of: whether it is single, and which symbols are left in it."""

from __future__ import annotations

from functools import partial

from stepmark.compile.scope import Scope
from stepmark.maths.function_row import Structure
from stepmark.maths.functions import free_in, row_of
from stepmark.maths.tree import Expr, Name, children, is_op


def structure(expr: Expr, scope: Scope) -> Structure:
    """Whether it is a list of roots, an equation or a series. A list of given length is written out before this."""
    if isinstance(expr, Name):
        return scope[expr.id].structure
    if (function := row_of(expr)) and function.gives:
        return function.gives(partial(structure, scope=scope), *children(expr))
    return "equation" if is_op(expr, "=") else ""


def free_symbols(expr: Expr, scope: Scope) -> frozenset[str]:
    """The symbols that are still letters in the value of `expr`."""
    return free_in(expr, lambda name: scope[name].free)


def is_partial(body: Expr, variable: Expr, scope: Scope) -> bool:
    """Whether a derivative is with respect to one of several variables. A letter such as a or k is a constant."""
    variables = free_symbols(body, scope) & {"x", "y", "z", "t"}
    return len(variables) > 1 and isinstance(variable, Name) and variable.id in variables
