"""Compiling a step that has calculus or a free symbol in it."""

from __future__ import annotations

from dataclasses import replace

from stepmark.compile.equations import Equation
from stepmark.compile.givens import free_symbols
from stepmark.compile.lower import Lowering
from stepmark.compile.program import Algebra
from stepmark.compile.quantity import Quantity
from stepmark.compile.scope import Scope
from stepmark.maths.parser import ALGEBRA
from stepmark.maths.tree import REWRITES, Call, Expr, names, walk


def is_symbolic(expr: Expr, scope: Scope) -> bool:
    calculus = any(isinstance(node, Call) and node.function in ALGEBRA for node in walk(expr))
    return calculus or any(scope[name].kind in ("symbol", "expression") for name in names(expr))


def declare_symbolic(equation: Equation, unknown: Quantity, scope: Scope) -> Quantity:
    """Add the step's result to the scope: a formula if a symbol is left in it, and else a number."""
    scope.add(unknown)
    free = free_symbols(equation.left, scope) | free_symbols(equation.right, scope)
    indefinite = _is_explicit(equation, unknown) and _is_indefinite_integral(equation.right)
    unknown = replace(unknown, kind="expression" if free else "number", free=free, indefinite=indefinite)
    scope.quantities[unknown.name] = unknown
    return unknown


def compile_symbolic(equation: Equation, unknown: Quantity, lowering: Lowering, figures: int) -> Algebra:
    """The step's one item. `unknown` is as `declare_symbolic` returned it."""
    lowering = replace(lowering, symbolic=True).solving(unknown.name)
    target, right = lowering.result(unknown, equation.right, figures)
    left = None if _is_explicit(equation, unknown) else lowering.lower(equation.left)
    symbols = tuple(quantity for quantity in lowering.scope.quantities.values() if quantity.kind == "symbol")
    return Algebra(target, equation.written, left, right, symbols)


def _is_explicit(equation: Equation, unknown: Quantity) -> bool:
    return equation.left == unknown.symbol and unknown.name not in names(equation.right)


def _is_indefinite_integral(expr: Expr) -> bool:
    while isinstance(expr, Call) and expr.function in REWRITES:
        expr = expr.arguments[0]
    return isinstance(expr, Call) and expr.function == "integrate" and len(expr.arguments) == 2
