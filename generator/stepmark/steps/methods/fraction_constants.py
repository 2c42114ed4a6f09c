"""Finding the A, B and C of partial fractions: by putting in roots, and then by comparing coefficients."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import sympy

from stepmark.compile.program import Shown
from stepmark.maths.differentiation.differences import confirm
from stepmark.maths.textbook.forms import Forms
from stepmark.maths.tree import Expr, Name, Op, num, replaced, signed_terms, sum_of
from stepmark.steps.methods.method import sentence


class Constants:
    """The `letters` for which the two `sides` are equal for every value of the variable."""

    def __init__(self, forms: Forms, variable: Name, sides: tuple[Expr, Expr], letters: list[Any]) -> None:
        self.forms, self.variable, self.sides, self.letters = forms, variable, sides, letters
        self.x, self.left, self.right = map(forms.value, (variable, *sides))
        self.values: dict[Any, Any] = {}

    def found(self, linear_factors: list[Any]) -> tuple[list[Shown], dict[Any, Any]]:
        """The lines that find the letters, and the value of each."""
        lines = [self._at_root(factor) for factor in linear_factors]
        return [*lines, *self._by_coefficients()], self.values

    def _at_root(self, factor: Any) -> Shown:
        root = sympy.cancel(-factor.coeff(self.x, 0) / factor.coeff(self.x))
        left, right = (sympy.factor(side.subs(self.x, root)) for side in (self.left, self.right))
        (letter,) = right.free_symbols & set(self.letters)
        self.values[letter] = sympy.factor(left * letter / right)
        at = self.forms.written(root)
        equation = self._equation(left, right)
        confirm(replaced(self.sides[0], self.variable.id, at), equation.left)
        confirm(replaced(self.sides[1], self.variable.id, at), equation.right)
        return sentence("Put ", Op("=", self.variable, at), ": ", *self._solved(equation, letter))

    def _equation(self, left: Any, right: Any) -> Op:
        terms = sorted(sympy.Add.make_args(right), key=lambda term: str(term.free_symbols & set(self.letters)))
        return Op(
            "=",
            self.forms.written(left),
            sum_of(part for term in terms for part in signed_terms(self.forms.written(term))),
        )

    def _solved(self, equation: Op, letter: Any) -> Iterator[str | Expr]:
        answer = Op("=", Name(letter.name), self.forms.written(self.values[letter]))
        yield from (answer,) if equation.right == answer.left else (equation, ", so ", answer)

    def _by_coefficients(self) -> Iterator[Shown]:
        """One constant from each comparison while that is possible, and the rest from those that remain together."""
        if len(self.values) == len(self.letters):
            return
        left, right = (sympy.Poly(side, self.x) for side in (self.left, self.right))
        highest = right.degree()
        pairs = {
            power: (left.nth(power), sympy.expand(right.nth(power)))
            for power in (highest, 0, *range(highest - 1, 0, -1))
        }
        while unknown := [letter for letter in self.letters if letter not in self.values]:
            open_ = {power: pair for power, pair in pairs.items() if pair[1].has(*unknown)}
            single = next(
                (power for power, pair in open_.items() if len(pair[1].free_symbols & set(unknown)) == 1), None
            )
            powers = sorted(open_, reverse=True) if single is None else [single]
            equations = [(pairs[power][1] - pairs[power][0]).xreplace(self.values) for power in powers]
            letters = [letter for letter in unknown if any(equation.has(letter) for equation in equations)]
            (solution,) = sympy.linsolve(equations, letters)
            self.values |= dict(zip(letters, map(sympy.factor, solution), strict=True))
            for power in powers:
                equation = self._equation(*pairs[power])
                yield sentence(
                    *self._comparing(power), *((equation,) if single is None else self._solved(equation, letters[0]))
                )
            if single is None:
                answers = (Op("=", Name(letter.name), self.forms.written(self.values[letter])) for letter in letters)
                yield sentence("Solving these, ", *[piece for answer in answers for piece in (", ", answer)][1:])

    def _comparing(self, power: int) -> tuple[str | Expr, ...]:
        if not power:
            return ("Comparing the constant terms: ",)
        return (
            "Comparing the coefficients of ",
            self.variable if power == 1 else Op("^", self.variable, num(power)),
            ": ",
        )
