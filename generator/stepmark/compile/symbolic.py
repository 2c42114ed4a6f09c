"""Compiling a step that has calculus or a free symbol in it."""

from __future__ import annotations

import re
from dataclasses import replace

from stepmark.compile.equations import Equation
from stepmark.compile.givens import free_symbols
from stepmark.compile.lower import Lowering
from stepmark.compile.program import Algebra
from stepmark.compile.quantity import Quantity
from stepmark.compile.scope import Scope
from stepmark.maths.parser import ALGEBRA
from stepmark.maths.printer import plain
from stepmark.maths.tree import Call, Expr, Name, Op, is_indefinite, names, signed_terms, walk

_CONSTANT_SYMBOL, _CONSTANT_VALUE = re.compile(r"[CcKk]_?\d*"), re.compile(r"C_?\d*")


def is_symbolic(expr: Expr, scope: Scope) -> bool:
    calculus = any(isinstance(node, Call) and node.function in ALGEBRA for node in walk(expr))
    return calculus or any(scope[name].kind in ("symbol", "expression") for name in names(expr))


def declare_symbolic(equation: Equation, unknown: Quantity, scope: Scope) -> Quantity:
    """Add the step's result to the scope: a formula if a symbol is left in it, and else a number."""
    scope.add(unknown)
    free = free_symbols(equation.left, scope) | free_symbols(equation.right, scope)
    indefinite = bool(free) and _holds_integral(Op("=", equation.left, equation.right), scope)
    unknown = replace(unknown, kind="expression" if free else "number", free=free, indefinite=indefinite)
    scope.quantities[unknown.name] = unknown
    return unknown


def compile_symbolic(equation: Equation, unknown: Quantity, lowering: Lowering, figures: int) -> Algebra:
    """The step's one item. `unknown` is as `declare_symbolic` returned it."""
    lowering = replace(lowering, symbolic=True).solving(unknown.name)
    target, right = lowering.result(unknown, equation.right, figures)
    left = None if _is_explicit(equation, unknown) else lowering.lower(equation.left)
    scope = lowering.scope
    symbols = tuple(quantity for quantity in scope.quantities.values() if quantity.kind == "symbol")
    if not unknown.indefinite:
        return Algebra(target, equation.written, left, right, symbols)
    own = _has_own_constant(Op("=", equation.left, equation.right), scope)
    later = (Name(name) for name in scope.shared.to_find if name.isidentifier() and name[0] != "_")
    taken = frozenset(map(plain, (*(quantity.symbol for quantity in scope.quantities.values()), *later)))
    return Algebra(target, equation.written, left, right, symbols, own, taken)


def _is_explicit(equation: Equation, unknown: Quantity) -> bool:
    return equation.left == unknown.symbol and unknown.name not in names(equation.right)


def _holds_integral(expr: Expr, scope: Scope) -> bool:
    """Whether it has an indefinite integral in it, or the result of one."""
    return any(map(is_indefinite, walk(expr))) or any(scope[name].indefinite for name in names(expr))


def _has_own_constant(expr: Expr, scope: Scope) -> bool:
    """Whether the author has added a constant to an integral, as in `integrate(f, x) + C`."""

    def is_constant(term: Expr) -> bool:
        if not isinstance(term, Name):
            return False
        return bool((_CONSTANT_SYMBOL if scope[term.id].kind == "symbol" else _CONSTANT_VALUE).fullmatch(term.id))

    sums = ([term for _, term in signed_terms(node)] for node in walk(expr))
    return any(any(map(is_constant, terms)) and any(_holds_integral(term, scope) for term in terms) for terms in sums)
