"""The rules of integration, in the order in which a lecturer would think of them."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any

import sympy

from stepmark.maths.integration import (
    fractions,
    identities,
    parts,
    quadratics,
    rewriting,
    standard,
    substitution,
    trigonometric,
)
from stepmark.maths.integration.expressions import coefficients, split, trig_powers
from stepmark.maths.integration.working import Integrator, Resolver, Working
from stepmark.maths.integration.writing import Writer

Rule = Callable[[Integrator, Any, Any], Working | None]
_LETTERS = ("t", "u", "z", "w", "p", "q", "s")
# The search stops at this depth of integrals within integrals, and after this many in all.
_DEEPEST, _MOST_INTEGRALS = 9, 150


def _inner_derivative(calculus: Integrator, body: Any, x: Any) -> Working | None:
    """f′ fⁿ inside a longer working, but for sin x cos x, which a book makes ½ sin 2x."""
    powers = trig_powers(split(body, x)[1])
    at_sight = calculus.depth > 1 and not (powers and powers[1:] == (1, 1))
    return standard.with_its_derivative(calculus, body, x) if at_sight else None


def _unfactorised_quadratic(calculus: Integrator, body: Any, x: Any) -> Working | None:
    rest = split(body, x)[1]
    return None if rest.is_Mul and rest.is_rational_function(x) else quadratics.quadratic_form(calculus, body, x)


def _fractions_before_squares(calculus: Integrator, body: Any, x: Any) -> Working | None:
    """(p x + q)/(a x² + b x + c) is split into fractions if its denominator has factors."""
    below = split(body, x)[1].as_numer_denom()[1]
    if len(found := coefficients(below, x)) == 3:
        has_factors = below.is_Mul or sympy.sqrt(found[1] ** 2 - 4 * found[0] * found[2]).is_Rational
        return fractions.by_partial_fractions(calculus, body, x) if has_factors else None
    return None


_REWRITING: tuple[Rule, ...] = (
    rewriting.briefly_multiplied_out,
    identities.by_identity,
    rewriting.divided,
    identities.as_an_angle,
)
_RULES: tuple[Rule, ...] = (
    standard.standard_form,
    standard.of_sum,
    _unfactorised_quadratic,
    _inner_derivative,
    parts.with_exponential,
    *_REWRITING,
    rewriting.without_roots_below,
    rewriting.opened_into_ratios,
    parts.of_secant_cubed,
    substitution.direct_substitution,
    _fractions_before_squares,
    quadratics.split_numerator,
    rewriting.rationalised,
    parts.by_parts,
    trigonometric.over_cosine_squared,
    identities.in_one_angle,
    substitution.any_substitution,
    rewriting.multiplied_out,
    fractions.by_partial_fractions,
    trigonometric.by_half_angle,
    trigonometric.by_sine_or_tangent,
)
# The rules that may start each method that an author can name.
STARTS: dict[str, tuple[Rule, ...]] = {
    "standard forms": (
        standard.standard_form,
        standard.of_sum,
        quadratics.quadratic_form,
        *_REWRITING,
        rewriting.rationalised,
        rewriting.multiplied_out,
        identities.in_one_angle,
        standard.with_its_derivative,
    ),
    "substitution": (
        substitution.direct_substitution,
        trigonometric.over_cosine_squared,
        substitution.any_substitution,
        trigonometric.by_half_angle,
        trigonometric.by_sine_or_tangent,
    ),
    "parts": (parts.with_exponential, parts.of_secant_cubed, parts.by_parts),
    "partial fractions": (fractions.by_partial_fractions,),
    "completing the square": (quadratics.quadratic_form, quadratics.split_numerator),
    "half angle": (trigonometric.over_cosine_squared, trigonometric.by_half_angle),
}


@dataclass
class Calculus:
    """Works the integrals of one problem. It keeps the letters of its substitutions, and what it took to be positive.

    `taken` are the names that a new letter must not have.
    """

    write: Writer
    resolve: Resolver
    taken: frozenset[str]
    depth: int = 0
    letters: dict[Any, Any] = field(default_factory=dict)
    positive: list[Any] = field(default_factory=list)
    _open: list[Any] = field(default_factory=list)
    _tried: int = 0
    _preferred: tuple[Rule, ...] = ()

    def integral(self, body: Any, x: Any, rules: Sequence[Rule] = _RULES) -> Working | None:
        """The working by the first rule that leads to a result."""
        self._tried += 1
        if self.depth >= _DEEPEST or self._tried > _MOST_INTEGRALS or body in self._open:
            return None
        letters, positive = dict(self.letters), list(self.positive)
        self.depth += 1
        self._open.append(body)
        try:
            for rule in (*self._preferred, *rules) if self.depth == 2 and self.letters else rules:
                if working := rule(self, body, x):
                    return working
                self.letters, self.positive = dict(letters), list(positive)
            return None
        finally:
            self.depth -= 1
            self._open.pop()

    def by_method(self, method: str, body: Any, x: Any) -> Working | None:
        """The working by a named method, which may come after a substitution."""
        self._preferred = STARTS[method] if method in ("partial fractions", "completing the square") else ()
        if working := self.integral(body, x, STARTS[method]):
            return working

        def after_substitution(calculus: Integrator, body: Any, x: Any) -> Working | None:
            found = substitution.direct_substitution(self, body, x) or substitution.any_substitution(self, body, x)
            return found if found and found.change and found.change.inner.method == method else None

        return self.integral(body, x, (after_substitution,))

    def afresh(self) -> Calculus:
        """An integrator for another integral of the same problem."""
        return Calculus(self.write, self.resolve, self.taken)

    def aside(self, body: Any, x: Any) -> Working | None:
        """An integral of which only the result is wanted, so that its letters stay free."""
        letters = dict(self.letters)
        working = self.integral(body, x)
        self.letters = letters
        return working

    def letter_for(self, value: Any, name: str = "") -> Any:
        """A new letter that stands for the value."""
        used = {*self.taken, *(letter.name for letter in self.letters)}
        spare = (f"t{index}" for index in range(1, _MOST_INTEGRALS))
        letter = sympy.Symbol(name or next(free for free in (*_LETTERS, *spare) if free not in used), real=True)
        self.letters[letter] = value
        return letter

    def release(self, letter: Any) -> None:
        """Forget a letter that led nowhere, and those that came after it."""
        while letter in self.letters:
            self.letters.popitem()

    def assume_positive(self, value: Any) -> None:
        self.positive.append(value)
