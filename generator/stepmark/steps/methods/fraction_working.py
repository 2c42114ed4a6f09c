"""Resolving a fraction into partial fractions by hand: the form, the identity, and the constants one at a time."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import reduce
from string import ascii_uppercase
from typing import Any

import sympy

from stepmark.compile.program import Shown
from stepmark.maths.differentiation.differences import confirm
from stepmark.maths.differentiation.rules import is_rearranged
from stepmark.maths.evaluate import Undefined
from stepmark.maths.printer import plain
from stepmark.maths.textbook.forms import Forms, Product
from stepmark.maths.tree import (
    ONE,
    Expr,
    Name,
    Neg,
    Op,
    factors,
    names,
    num,
    product_of,
    replaced,
    signed_terms,
    sum_of,
)
from stepmark.steps.methods.method import DoesNotFit, line, sentence

_HIGHEST_DEGREE = 8


@dataclass(frozen=True)
class Resolved:
    """The lines of the three stages, and the sum that they lead to.

    In SymPy, that is `whole` plus numerator/factor^power for each of `terms`.
    """

    form: Sequence[Shown]
    identity: Sequence[Shown]
    constants: Sequence[Shown]
    whole: Any
    terms: tuple[tuple[Any, Any, int], ...]
    result: Expr


@dataclass(frozen=True)
class _Partial:
    """A/factor^power, or (A x + B)/factor^power over a quadratic."""

    letters: tuple[Name, ...]
    factor: Any
    power: int


def resolved(fraction: Expr, variable: Name) -> Resolved:
    """The working for a ratio of polynomials. Raises DoesNotFit if it is no such thing, or is partial already."""
    return _Resolving(fraction, variable).resolved()


class _Resolving:
    def __init__(self, fraction: Expr, variable: Name) -> None:
        self.fraction, self.variable, self.forms = fraction, variable, Forms([variable.id])
        self.forms.remember(fraction)
        self.x = self.forms.value(variable)
        self.above, below = self._polynomials()
        self.scale, self.factors = self._factorised(below)
        self.whole, self.rest = sympy.div(self.above, sympy.expand(self._below().value), self.x)
        self.partials = self._partials()

    def _polynomials(self) -> tuple[Any, list[Any]]:
        """The numerator, and the factors of the denominator as the author has them."""
        sign, term = signed_terms(self.fraction)[0]
        if len(signed_terms(self.fraction)) > 1:
            raise DoesNotFit("has a sum of fractions, where partial fractions start from one")
        above, below = ([self.forms.value(part) for part in side] for side in factors(term))
        if not all(part.is_polynomial(self.x) for part in above + below) or self.forms.applied:
            raise DoesNotFit(f"has a fraction that is not one polynomial in {plain(self.variable)} over another")
        if any(part == 0 for part in below):
            raise Undefined("divides by zero")
        if any(sum(sympy.degree(part, self.x) for part in side) > _HIGHEST_DEGREE for side in (above, below)):
            raise DoesNotFit(f"has a polynomial of a degree beyond {_HIGHEST_DEGREE}")
        return sympy.expand(sign * sympy.Mul(*above)), below

    def _factorised(self, below: list[Any]) -> tuple[Any, dict[Any, int]]:
        """A number, and the irreducible factors with their powers. The author's 1 − x and 2x + 4 stay as they are."""
        scale, found = sympy.S.One, dict[Any, int]()
        for part in below:
            base, power = part.as_base_exp()
            number, pieces = sympy.factor_list(base, self.x)
            if len(pieces) == 1 and pieces[0][1] == 1 and base.is_Add:
                number, pieces = sympy.S.One, [(base, 1)]
            elif number.is_negative and (turned := next((piece for piece in pieces if _can_turn(*piece)), None)):
                number, pieces = (
                    -number,
                    [(-piece if (piece, times) == turned else piece, times) for piece, times in pieces],
                )
            scale *= number**power
            for piece, times in sorted(pieces, key=lambda pair: (sympy.degree(pair[0], self.x), pair[0].is_Add)):
                same = next((other for other in found if not sympy.cancel(piece / other).has(self.x)), piece)
                scale *= sympy.cancel(piece / same) ** (times * power)
                found[same] = found.get(same, 0) + int(times * power)
        if high := [factor for factor in found if sympy.degree(factor, self.x) > 2]:
            raise DoesNotFit(f"has {plain(self.forms.written(high[0]))} below the line, which has no rational factors")
        return scale, found

    def _below(self, without: _Partial | None = None) -> Product:
        """The denominator in factors, or what is left of it when a partial fraction's own is cancelled."""
        whole = Product(powers={factor: sympy.S(power) for factor, power in self.factors.items()})
        whole *= Product.of(self.scale)
        return whole * Product(powers={without.factor: -without.power}) if without else whole

    def _written(self, product: Product) -> list[Expr]:
        """The factors in the denominator's own order."""
        scale = self.forms.product(
            Product(
                product.coefficient, {base: power for base, power in product.powers.items() if base not in self.factors}
            )
        )
        powers = (self._raised(factor, product.powers[factor]) for factor in self.factors if factor in product.powers)
        return [*([] if scale == ONE else [scale]), *powers]

    def _raised(self, factor: Any, power: int) -> Expr:
        base = self.forms.written(factor)
        return base if power == 1 else Op("^", base, num(int(power)))

    def _partials(self) -> list[_Partial]:
        letters = (Name(letter) for letter in ascii_uppercase if letter not in names(self.fraction))
        return [
            _Partial(tuple(next(letters) for _ in range(sympy.degree(factor, self.x))), factor, power)
            for factor, highest in self.factors.items()
            for power in range(1, highest + 1)
        ]

    def _numerator(self, partial: _Partial) -> Expr:
        first, *second = partial.letters
        return Op("+", Op("*", first, self.variable), second[0]) if second else first

    def resolved(self) -> Resolved:
        if not self.partials or self.rest == 0:
            raise DoesNotFit("has a fraction that divides out exactly, and so has no partial fractions")
        if len(self.partials) == 1 and self.whole == 0:
            raise DoesNotFit("has a fraction that is already as simple as a partial fraction")
        forms, below = self.forms, product_of(self._written(self._below()))
        proper = _fraction(forms.written(self.rest), below)
        form = self._prepared(below, proper)
        guess = sum_of(
            (1, Op("/", self._numerator(part), self._raised(part.factor, part.power))) for part in self.partials
        )
        cleared = sum_of(
            (1, product_of([self._numerator(part), *self._written(self._below(part))])) for part in self.partials
        )
        left = forms.written(self.rest)
        identity = [sentence("Multiplying both sides by ", below, ","), line(left, cleared)]
        constants, values = _Constants(forms, self.variable, left, cleared, self.partials).found()
        terms = tuple(
            (forms.value(self._numerator(part)).xreplace(values), part.factor, part.power) for part in self.partials
        )
        terms = tuple(term for term in terms if term[0] != 0)
        polynomial = signed_terms(forms.written(self.whole)) if self.whole != 0 else []
        result = sum_of([*polynomial, *(self._term(*term) for term in terms)])
        confirm(self.fraction, result)
        confirm(
            reduce(lambda total, letter: replaced(total, letter.name, forms.written(values[letter])), values, guess),
            proper,
        )
        confirm(Op("*", guess, below), cleared)
        return Resolved([*form, line(proper, guess, lead="Let")], identity, constants, self.whole, terms, result)

    def _prepared(self, below: Expr, proper: Expr) -> list[Shown]:
        """The lines that factorise the denominator and divide an improper fraction."""
        lines: list[Shown] = []
        written = product_of(factors(signed_terms(self.fraction)[0][1])[1])
        if not is_rearranged(written, below):
            confirm(written, below)
            lines.append(line(written, below, lead="Factorising the denominator,"))
        if self.whole != 0:
            divided = sum_of([*signed_terms(self.forms.written(self.whole)), *signed_terms(proper)])
            confirm(self.fraction, divided)
            lines += [sentence("The fraction is improper. Dividing,"), line(self.fraction, divided)]
        return lines

    def _term(self, numerator: Any, factor: Any, power: int) -> tuple[int, Expr]:
        """One partial fraction, with the denominator of its constant below the line: 11/(5(x + 2))."""
        above, under = sympy.together(numerator).as_numer_denom()
        above = sympy.expand(above)
        sign = -1 if all(term.could_extract_minus_sign() for term in sympy.Add.make_args(above)) else 1
        below = [*([] if under == 1 else [self.forms.written(under)]), self._raised(factor, power)]
        return sign, Op("/", self.forms.written(sign * above), product_of(below))


def _can_turn(factor: Any, power: int) -> bool:
    """Whether it reads well with its sign changed, as x − 1 does in (1 − x)(1 + x)."""
    return bool(power % 2 and factor.is_Add and any(term.could_extract_minus_sign() for term in factor.args))


def _fraction(above: Expr, below: Expr) -> Expr:
    return Neg(Op("/", above.operand, below)) if isinstance(above, Neg) else Op("/", above, below)


class _Constants:
    """Finds the constants of the identity `left` = `right`: by putting in roots, and then by comparing coefficients."""

    def __init__(self, forms: Forms, variable: Name, left: Expr, right: Expr, partials: list[_Partial]) -> None:
        self.forms, self.variable, self.sides, self.partials = forms, variable, (left, right), partials
        self.x, self.left, self.right = map(forms.value, (variable, left, right))
        self.letters = [forms.value(letter) for partial in partials for letter in partial.letters]
        self.values: dict[Any, Any] = {}

    def found(self) -> tuple[list[Shown], dict[Any, Any]]:
        linear = dict.fromkeys(part.factor for part in self.partials if len(part.letters) == 1)
        lines = [self._at_root(factor) for factor in linear]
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
