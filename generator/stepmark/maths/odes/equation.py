"""A differential equation in SymPy, with a symbol for each derivative and differential."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import sympy

from stepmark.maths.evaluate import Undefined
from stepmark.maths.integration.expressions import LogAbs, rate, split
from stepmark.maths.integration.solution import Setting, holds
from stepmark.maths.integration.standard import standard_form, with_its_derivative
from stepmark.maths.integration.working import Borrowed, Form, Move, Note, under_name
from stepmark.maths.integration.writing import differential
from stepmark.maths.printer import plain
from stepmark.maths.tree import ZERO, Expr, Name, Op, call, calls, is_op, names, rebuilt

HIGHEST_ORDER = 6
_AT_SIGHT = (standard_form, with_its_derivative)


class NotOfItsKind(Undefined):
    """The equation is not one that the method solves. The text completes "the step …"."""


class Equation:
    """`left` and `right` are in `x`, in `rates`, which are y and its derivatives in order, and in `dx` and `dy`."""

    def __init__(
        self, written: Expr, function: Name, variable: Name, setting: Setting, others: Sequence[Expr] = ()
    ) -> None:
        self.written = written if is_op(written, "=") else Op("=", written, ZERO)
        shown: dict[str, Name] = {function.id: function, variable.id: variable}
        self._letters: dict[Expr, Name] = {}
        tree: Expr = function
        for order in range(1, HIGHEST_ORDER + 1):
            tree = call("diff", tree, variable)
            self._letters[tree] = Name(function.id + "'" * order, tree)
        steps = {differential(letter): Name(f"d {letter.id}", differential(letter)) for letter in (variable, function)}
        self._letters |= steps
        shown |= {letter.id: letter for letter in self._letters.values()}
        self.trees = (self.lettered(self.written.left), self.lettered(self.written.right))
        letters = {name for tree in (*self.trees, *others) for name in names(tree)}
        self.letters = sorted(letters - set(shown))
        self.calculus = replace(setting, shown={**setting.shown, **shown}).calculus(letters, shown)
        self.write, self._asides = self.calculus.write, 0
        self.x, self.y = self.write.read(variable), self.write.read(function)
        *derivatives, self.dx, self.dy = map(self.write.read, self._letters.values())
        self.rates = [self.y, *derivatives]
        self.left, self.right = map(self.write.read, self.trees)

    def lettered(self, tree: Expr) -> Expr:
        """The formula with a letter for each derivative and differential."""
        if tree in self._letters:
            return self._letters[tree]
        if calls(tree, "diff", "integrate", "differential", "at"):
            raise NotOfItsKind(
                f"has `{plain(tree)}` in its equation, where only the derivatives of the function may be"
            )
        return rebuilt(tree, self.lettered)

    def tree(self, expr: Any) -> Expr:
        """An expression as a formula, with its derivatives written out."""
        return spelled_out(self.write(expr))

    @property
    def order(self) -> int:
        present = self.left.free_symbols | self.right.free_symbols
        return max((order for order, symbol in enumerate(self.rates) if symbol in present), default=0) or int(
            self.dy in present
        )

    def total_rate(self, expr: Any) -> Any:
        """The derivative of an expression in x, y and the derivatives of y."""
        chained = (rate(expr, lower) * higher for lower, higher in zip(self.rates, self.rates[1:], strict=False))
        return sympy.Add(rate(expr, self.x), *chained)

    def integrated(self, body: Any, variable: Any) -> tuple[list[Move], list[Any]]:
        """The lines that work an integral aside, which are none for a standard form, and the terms of its result."""
        if body == 0:
            return [], []
        constant, rest = split(body, variable)
        calculus = self.calculus.afresh()
        working = calculus.integral(rest, variable, _AT_SIGHT) or calculus.integral(rest, variable)
        if not working or not holds(calculus, working, rest, variable):
            raise NotOfItsKind(f"needs the integral of `{plain(self.write(body))}`, which no built-in method works out")
        terms = [constant * term for term in working.terms]
        if working.method == "standard" and not any(isinstance(move, Borrowed) for move in working.moves):
            return [], terms
        self._asides += 1
        name = Name("∫aside", Name(f"I{self._asides}"))
        moves: list[Move] = [Note("Let", (name, self.write.integral(rest, variable)))]
        return [*moves, *under_name((*working.unstaged, Form(self.write.sum(working.terms))), name)], terms


def spelled_out(tree: Expr) -> Expr:
    """The formula with dy/dx in the place of the letter that stood for it."""
    if isinstance(tree, Name) and tree.shown and calls(tree.shown, "diff", "differential"):
        return tree.shown
    return rebuilt(tree, spelled_out)


def without_bars(expr: Any) -> Any:
    return expr.replace(LogAbs, sympy.log)


def is_zero(expr: Any) -> bool:
    """Whether it cancels. SymPy's slow `simplify` is tried only on what is zero at a sample point."""
    if sympy.expand(expr) == 0:
        return True
    point = {
        symbol: sympy.Float(0.37 + 0.21 * place) for place, symbol in enumerate(sorted(expr.free_symbols, key=str))
    }
    if not abs(expr.xreplace(point).evalf()).is_comparable or abs(expr.xreplace(point).evalf()) > 1e-9:
        return False
    squares = {ratio**2: 1 + sympy.tan(ratio.args[0]) ** 2 for ratio in expr.atoms(sympy.sec)}
    return any(route(expr.xreplace(squares)) == 0 for route in (sympy.expand, sympy.cancel, sympy.simplify))
