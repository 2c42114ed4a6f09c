"""Resolving a fraction into partial fractions by hand: the form, the identity, and the constants one at a time."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import reduce
from string import ascii_uppercase
from typing import Any

import sympy

from stepmark.compile.program import Shown
from stepmark.maths.differentiation.differences import confirm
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
from stepmark.steps.methods.fraction_constants import Constants
from stepmark.steps.methods.method import DoesNotFit, line, sentence

_HIGHEST_DEGREE = 8


@dataclass(frozen=True)
class Resolved:
    """The lines of the three stages, and the sum that they lead to from the `fraction`.

    In SymPy, that is `whole` plus numerator/factor^power for each of `terms`.
    """

    form: Sequence[Shown]
    identity: Sequence[Shown]
    constants: Sequence[Shown]
    whole: Any
    terms: tuple[tuple[Any, Any, int], ...]
    result: Expr
    fraction: Expr


@dataclass(frozen=True)
class _Partial:
    """A/factor^power, or (A x + B)/factor^power over a quadratic."""

    letters: tuple[Name, ...]
    factor: Any
    power: int


def resolved(fraction: Expr, variable: Name, taken: frozenset[str] = frozenset()) -> Resolved:
    """The working for a ratio of polynomials. Raises DoesNotFit if it is no such thing, or is partial already.

    No constant gets a letter that is `taken`.
    """
    return _Resolving(fraction, variable, taken).resolved()


class _Resolving:
    def __init__(self, fraction: Expr, variable: Name, taken: frozenset[str]) -> None:
        self.taken = taken | set(names(fraction))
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
        letters = (Name(letter) for letter in ascii_uppercase if letter not in self.taken)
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
        sign = sympy.S(-1 if self.scale.could_extract_minus_sign() else 1)
        below = sum_of([(sign, product_of(self._written(self._below() * Product(sign))))])
        proper = _fraction(self.forms.written(self.rest), below)
        prepared = self._prepared(below, proper)
        form, identity, constants, values = self._identity(below, proper)
        terms = ((self.forms.value(self._numerator(part)).xreplace(values), part) for part in self.partials)
        kept = tuple((numerator, part.factor, part.power) for numerator, part in terms if numerator != 0)
        if self.whole == 0 and len(kept) == len(self.factors) == 1 and kept[0][2] == self.partials[-1].power:
            raise DoesNotFit("has a fraction that is already as simple as a partial fraction")
        polynomial = signed_terms(self.forms.written(self.whole)) if self.whole != 0 else []
        result = sum_of([*polynomial, *(self._term(*term) for term in kept)])
        confirm(self.fraction, result)
        if len(self.partials) == 1:
            done = sentence("The fraction that remains cannot be split.")
            return Resolved(prepared[:-1], prepared[-1:], [done], self.whole, kept, result, self.fraction)
        return Resolved([*prepared, form], identity, constants, self.whole, kept, result, self.fraction)

    def _identity(self, below: Expr, proper: Expr) -> tuple[Shown, list[Shown], list[Shown], dict[Any, Any]]:
        """The line with A, B and C, those that clear its fractions, those that find the letters, and their values."""
        forms, left = self.forms, self.forms.written(self.rest)
        guess = sum_of(
            (1, Op("/", self._numerator(part), self._raised(part.factor, part.power))) for part in self.partials
        )
        cleared = sum_of(map(self._cleared, self.partials))
        letters = [forms.value(letter) for part in self.partials for letter in part.letters]
        linear = list(dict.fromkeys(part.factor for part in self.partials if len(part.letters) == 1))
        constants, values = Constants(forms, self.variable, (left, cleared), letters).found(linear)
        confirm(Op("*", guess, below), cleared)
        confirm(
            reduce(lambda total, letter: replaced(total, letter.name, forms.written(values[letter])), values, guess),
            proper,
        )
        identity = [sentence("Multiplying both sides by ", below, ","), line(left, cleared)]
        return line(proper, guess, lead="Let"), identity, constants, values

    def _cleared(self, partial: _Partial) -> tuple[int, Expr]:
        """A partial fraction times the whole denominator, as 3A(x − 2)."""
        rest = self._below(partial)
        sign = -1 if rest.coefficient < 0 else 1
        parts = [self._numerator(partial), *self._written(rest * Product(sympy.S(sign)))]
        return sign, product_of(sorted(parts, key=lambda part: bool(names(part))))

    def _prepared(self, below: Expr, proper: Expr) -> list[Shown]:
        """The lines that factorise the denominator and divide an improper fraction."""
        lines: list[Shown] = []
        written = factors(signed_terms(self.fraction)[0][1])[1]
        if sorted(map(plain, written)) != sorted(map(plain, factors(below)[0])):
            confirm(product_of(written), below)
            lines.append(line(product_of(written), below, lead="Factorising the denominator,"))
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
