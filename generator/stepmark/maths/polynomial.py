"""Collecting an unknown that occurs more than once, with SymPy.

All that does not hold the unknown is hidden from SymPy, so the author's own forms come back unchanged.
"""

from __future__ import annotations

from typing import Any

from stepmark.maths.numbers import is_multiple
from stepmark.maths.rearrange import Test, roots_of
from stepmark.maths.tree import ARITHMETIC, ZERO, Expr, Name, Neg, Num, Op, Pi, names, num, product_of, sum_of

_DEGREE_LIMIT = 12
_TERM_LIMIT = 2_000
# With more terms than this, a few zeros would hardly leave a quadratic.
_ASKED_LIMIT = 5


class _NotPolynomial(Exception):
    pass


class Polynomial:
    """`left = right` with its fractions cleared, as coefficients from the highest power down.

    `vanished` has the coefficients that `is_zero` for the numbers in hand. With `common_factor`, zero may be
    a root as well as those that are given.
    """

    def __init__(self, left: Expr, right: Expr, unknown: str, is_zero: Test | None = None) -> None:
        import sympy

        self._sympy = sympy
        self._unknown = unknown
        self._x = sympy.Symbol("x")
        self._atoms: dict[Expr, Any] = {}
        self._coefficients: list[Any] = []
        self.vanished: list[Expr] = []
        self.common_factor = False
        try:
            equation = Op("-", left, right)
            if self._terms(equation) > _TERM_LIMIT:
                return
            numerator = sympy.numer(sympy.together(self._hidden(equation)))
        except _NotPolynomial:
            return
        self._order = {atom: index for index, atom in enumerate(self._atoms.values())}
        self._originals = {atom: expr for expr, atom in self._atoms.items()}
        coefficients = sympy.Poly(numerator, self._x).all_coeffs()
        if is_zero and sum(map(bool, coefficients)) <= _ASKED_LIMIT:
            coefficients[:-1] = [self._unless_zero(coefficient, is_zero) for coefficient in coefficients[:-1]]
        while len(coefficients) > 1 and coefficients[0] == 0:
            coefficients.pop(0)
        while len(coefficients) > 2 and coefficients[-1] == 0:
            coefficients.pop()
            self.common_factor = True
        self._coefficients = coefficients

    def _unless_zero(self, coefficient: Any, is_zero: Test) -> Any:
        if coefficient.is_number or not is_zero(shown := self._shown(self._sympy.factor_terms(coefficient))):
            return coefficient
        self.vanished.append(shown.operand if isinstance(shown, Neg) else shown)
        return self._sympy.Integer(0)

    @property
    def is_polynomial(self) -> bool:
        return bool(self._coefficients)

    def constant(self) -> Expr | None:
        """What is left if the unknown has dropped out."""
        return self._shown(self._coefficients[0]) if len(self._coefficients) == 1 else None

    def roots(self) -> list[Expr]:
        """The roots of a x^n + b = 0, or nothing if the equation is not of that form."""
        if len(self._coefficients) < 2 or any(self._coefficients[1:-1]):
            return []
        value = self._shown(self._collected(-self._coefficients[-1] / self._coefficients[0]))
        degree = len(self._coefficients) - 1
        return [value] if degree == 1 else roots_of(value, num(degree))

    def quadratic(self) -> list[Expr]:
        """a, b and c of a x² + b x + c = 0, or nothing."""
        if len(self._coefficients) != 3:
            return []
        sign = -1 if self._coefficients[0].could_extract_minus_sign() else 1
        return [self._shown(self._collected(sign * coefficient)) for coefficient in self._coefficients]

    def _collected(self, expr: Any) -> Any:
        """The expression with common factors taken out, but k² − 1 left whole."""
        above, below = self._sympy.fraction(self._sympy.cancel(expr))
        return self._sympy.Mul(*(self._sympy.factor_terms(side) ** power for side, power in ((above, 1), (below, -1))))

    def _terms(self, expr: Expr) -> int:
        """A bound on the terms after multiplying out, so that a monster is refused before SymPy meets it."""
        if isinstance(expr, Neg):
            return self._terms(expr.operand)
        if not isinstance(expr, Op) or self._unknown not in names(expr):
            return 1
        left, right = self._terms(expr.left), self._terms(expr.right)
        if expr.op == "^":
            return int(min(left + 1, _TERM_LIMIT) ** abs(self._power(expr.right)))
        return left + right if expr.op in ("+", "-") else left * right

    @staticmethod
    def _power(exponent: Expr) -> int:
        if isinstance(exponent, Neg):
            return -Polynomial._power(exponent.operand)
        if not isinstance(exponent, Num) or exponent.number > _DEGREE_LIMIT or not is_multiple(exponent.number):
            raise _NotPolynomial
        return int(exponent.number)

    def _hidden(self, expr: Expr) -> Any:
        holds_unknown = self._unknown in names(expr)
        if isinstance(expr, Name) and holds_unknown:
            return self._x
        if isinstance(expr, Num) and expr.unit is None and is_multiple(expr.number):
            return self._sympy.Integer(int(expr.number))
        if isinstance(expr, Neg):
            return -self._hidden(expr.operand)
        if isinstance(expr, Op) and (holds_unknown or expr.op in ("*", "/")):
            left = self._hidden(expr.left)
            if expr.op == "^":
                return left ** self._power(expr.right)
            right = self._hidden(expr.right)
            if expr.op == "/" and right == 0:
                raise _NotPolynomial
            return ARITHMETIC[expr.op](left, right)
        if holds_unknown:
            raise _NotPolynomial
        return self._atoms.setdefault(expr, self._sympy.Symbol(f"a{len(self._atoms)}"))

    def _rank(self, term: Any) -> tuple[int, ...]:
        """Where the author first wrote it. A bare number ends a sum."""
        return tuple(sorted(self._order[atom] for atom in term.free_symbols)) or (len(self._order),)

    def _shown(self, expr: Any) -> Expr:
        if expr == 0:
            return ZERO
        number, rest = expr.as_content_primitive()
        sign, parts = rest.as_coeff_mul()
        number *= sign
        powers = [part.as_base_exp() for part in sorted(parts, key=self._rank)]
        # Write each bracket with its first term positive, then spend a leftover minus on one of them.
        for index, (base, power) in enumerate(powers):
            if base.is_Add and min(base.args, key=self._rank).could_extract_minus_sign():
                powers[index], number = (-base, power), number * (-1) ** abs(power)
        for index, (base, power) in reversed(list(enumerate(powers))):
            mixed = base.is_Add and any(term.could_extract_minus_sign() for term in base.args)
            if number < 0 and mixed and power % 2:
                powers[index], number = (-base, power), -number
        above: list[Expr] = [num(abs(number.p))] if abs(number.p) != 1 else []
        below: list[Expr] = [num(number.q)] if number.q != 1 else []
        for base, power in sorted(powers, key=lambda raised: self._place(raised[0])):
            part = self._sum(base) if base.is_Add else self._originals[base]
            (above if power > 0 else below).append(Op("^", part, num(abs(int(power)))) if abs(power) > 1 else part)
        product = product_of(above, below)
        return Neg(product) if number < 0 else product

    def _place(self, base: Any) -> int:
        return 2 if base.is_Add else 0 if isinstance(self._originals[base], Num | Pi) else 1

    def _sum(self, expr: Any) -> Expr:
        terms = [(-1 if term.could_extract_minus_sign() else 1, term) for term in sorted(expr.args, key=self._rank)]
        if terms[0][0] < 0:
            terms.sort(key=lambda term: -term[0])
        return sum_of((sign, self._shown(sign * term)) for sign, term in terms)
