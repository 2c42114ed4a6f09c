"""Simultaneous equations part-way through substitution, and the moves that take them on."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

from stepmark.compile.program import Line
from stepmark.core.errors import listed
from stepmark.maths.polynomial import Polynomial
from stepmark.maths.rearrange import cancelled, divides_by, is_plus_or_minus, isolate, peel
from stepmark.maths.tree import (
    TIDY,
    ZERO,
    Expr,
    Op,
    call,
    children,
    product_of,
    quotient,
    replaced,
    signed_terms,
    sum_of,
)
from stepmark.maths.vanishing import Pruner
from stepmark.steps.solving.draft import Draft
from stepmark.steps.solving.folding import Folding
from stepmark.steps.solving.formula import Equation
from stepmark.steps.solving.rearranging import Rearranging
from stepmark.values.quantity import Quantity


@dataclass(frozen=True)
class Substitution:
    unknown: Quantity
    value: Expr
    tag: str


@dataclass(frozen=True)
class Reduced:
    """An equation that is still to be used.

    `pruned` is the author's without the terms that `facts` make vanish; `put` has the substitutions of `tags`
    in it; and `simplest` is that without the unknowns that then cancel.
    """

    source: Equation
    pruned: Equation
    facts: dict[Expr, Expr]
    put: Equation
    tags: list[str]
    simplest: Equation


@dataclass(frozen=True)
class System:
    """The equations still to be used. Each move returns new systems, one for each branch, and leaves this one alone."""

    draft: Draft
    equations: tuple[Equation, ...]
    unknowns: tuple[Quantity, ...]
    substitutions: tuple[Substitution, ...] = ()

    @property
    def _folding(self) -> Folding:
        unsolved = (*self.unknowns, *(substitution.unknown for substitution in self.substitutions))
        return Folding(self.draft, frozenset(unknown.name for unknown in unsolved))

    def unknowns_in(self, equation: Equation) -> list[Quantity]:
        present = equation.names
        return [unknown for unknown in self.unknowns if unknown.name in present]

    def reduced(self, source: Equation) -> Reduced:
        pruner = Pruner(self._folding.holds_unknown, self.draft.is_zero)
        pruned = put = replace(source, left=pruner.pruned(source.left), right=pruner.pruned(source.right))
        facts, tags = dict(pruner.facts), []
        for substitution in self.substitutions:
            if substitution.unknown.name in put.names:
                name, value = substitution.unknown.name, substitution.value
                put = replace(put, left=replaced(put.left, name, value), right=replaced(put.right, name, value))
                tags.append(substitution.tag)
        simplest = put
        if tags:
            simplest = replace(put, left=pruner.pruned(cancelled(put.left)), right=pruner.pruned(cancelled(put.right)))
        if len(self.unknowns) > 1 or tags:
            simplest = self._without_cancelled(simplest)
        return Reduced(source, pruned, facts, put, tags, simplest)

    def _without_cancelled(self, equation: Equation) -> Equation:
        """A linear equation without the unknowns whose terms add up to nothing."""
        linear = self._folding.linear(Op("-", equation.left, equation.right)) or {}
        terms = {name: coefficient for name, coefficient in linear.items() if name}
        kept = {name: coefficient for name, coefficient in terms.items() if not self.draft.is_zero(coefficient)}
        if len(kept) == len(terms):
            return equation
        left = sum_of((1, Op("*", coefficient, name)) for name, coefficient in kept.items())
        return replace(equation, left=left, right=_negated(linear.get(None, ZERO)))

    def _opened(self, reduced: Reduced) -> tuple[System, Equation]:
        """A copy without the equation, and the equation as it is now to be printed: after any terms have vanished."""
        system = replace(
            self,
            draft=self.draft.fork(),
            equations=tuple(equation for equation in self.equations if equation is not reduced.source),
        )
        equation = reduced.pruned
        if equation == reduced.source:
            return system, equation
        system.draft.add(equation.as_written)
        system.draft.state(reduced.facts)
        return system, replace(equation, written=Op("=", equation.left, equation.right))

    def stopped(self, reduced: Reduced) -> Draft:
        """The end of a route at an equation that has no unknown left."""
        draft = self.draft.fork()
        repeats = draft.is_zero(Op("-", reduced.simplest.left, reduced.simplest.right))
        draft.route = replace(draft.route, stop="repeats" if repeats else "contradicts")
        return draft

    def finished(self, reduced: Reduced, rearranging: Rearranging) -> list[System]:
        """Solve an equation for its one unknown, then find those that were put in terms of it."""
        system, equation = self._opened(reduced)
        if reduced.tags:
            equation = system._collected(system._put_in(equation, reduced), rearranging.unknown)
        else:
            equation = replace(reduced.simplest, written=equation.written)
        rest = tuple(unknown for unknown in self.unknowns if unknown != rearranging.unknown)
        drafts = rearranging.routes(system.draft, equation, stated=bool(reduced.tags))
        return [replace(system, draft=draft, unknowns=rest)._substituted_back() for draft in drafts]

    def _substituted_back(self) -> System:
        system = self
        for substitution in reversed(self.substitutions if not self.draft.route.stop else ()):
            if not system._folding.holds_unknown(substitution.value):
                self.draft.work_out(substitution.unknown, substitution.value, lead=f"From {substitution.tag},")
                rest = tuple(other for other in system.substitutions if other is not substitution)
                system = replace(system, substitutions=rest)
        return system

    def _put_in(self, equation: Equation, reduced: Reduced) -> Equation:
        """Print the last equation, tidied to T₁ − T₂ = 1000 where it can be, then with the others put in it."""
        folding, draft = self._folding, self.draft
        written, tag = (equation.written.left, equation.written.right), draft.tag()
        subject, values = None, list[Expr]()
        if folding.holds_unknown(equation.left) != folding.holds_unknown(equation.right):
            subject, values = peel(equation.left, equation.right, folding.holds_unknown, is_even=draft.is_even)
        if subject and len(values) == 1 and not draft.lowering.is_angle(subject):
            constants, varying = folding.split(subject)
            subject, value = product_of(*varying), quotient(values[0], product_of(*constants))
            number = folding.number(value)
            formula = (value,) if children(value) else ()
            tidy = Line((folding.lower(subject), *formula, folding.lower(value), folding.lower(number)), tag=tag)
            draft.add(*([tidy] if tidy.parts[:2] == written else [Line(written), tidy]))
            equation = replace(equation, left=subject, right=number)
        else:
            draft.add(Line(written, tag=tag))
        again = self.reduced(equation)
        lead = f"Putting {listed(reduced.tags)} in {tag},"
        draft.add(Line((folding.lower(again.put.left), folding.lower(again.put.right)), lead=lead))
        if again.simplest == again.put:
            return again.put
        left, right = folding.folded(again.simplest.left), folding.folded(again.simplest.right)
        draft.add(Line((call(TIDY, folding.lower(left)), call(TIDY, folding.lower(right)))))
        return replace(equation, left=left, right=right)

    def _collected(self, equation: Equation, unknown: Quantity) -> Equation:
        """3.248 T₂ − T₂ = 1000 goes on to 2.248 T₂ = 1000."""
        folding, sides = self._folding, (equation.left, equation.right)
        linear = folding.linear(Op("-", *(sides if folding.holds_unknown(sides[0]) else reversed(sides))))
        if not linear or equation.names.count(unknown.name) < 2 or None not in linear or unknown.unit.is_angle:
            return equation
        left = Op("*", folding.number(linear[unknown.symbol]), unknown.symbol)
        right = folding.number(_negated(linear[None]))
        self.draft.add(Line((call(TIDY, folding.lower(left)), folding.lower(right))))
        return replace(equation, left=left, right=right)

    def eliminations(self, equations: list[Reduced], kept: Quantity | None) -> Iterator[list[System]]:
        """Each way to put one unknown in terms of the others. Those that branch or may lose a root come last."""
        holds_unknown = self._folding.holds_unknown
        later: list[tuple[Reduced, Quantity, list[Expr]]] = []
        for reduced in equations:
            candidates = [unknown for unknown in self.unknowns_in(reduced.simplest) if unknown != kept]
            for unknown in sorted(candidates, key=lambda candidate: not reduced.pruned.gives(candidate)):
                if reduced.tags and self._folding.linear(Op("-", reduced.simplest.left, reduced.simplest.right)):
                    yield [self._eliminated_by_coefficients(reduced, unknown)]
                    continue
                values = self._freed(reduced.simplest, unknown)
                if values and self.draft.variation and divides_by(values[0], self._is_known_zero):
                    continue
                plain = len(values) == 1 and holds_unknown(values[0])
                # In a special case, the unknown in a denominator may well be zero.
                if plain and not (self.draft.variation and divides_by(values[0], holds_unknown)):
                    yield self._eliminated(reduced, unknown, values)
                elif values:
                    later.append((reduced, unknown, values))
        # From T cos θ = 0, T = 0/cos θ would lose θ = 90°.
        pruner = Pruner(holds_unknown, self.draft.is_zero)
        for option in sorted(later, key=lambda option: not holds_unknown(pruner.pruned(option[2][0]))):
            yield self._eliminated(*option)

    def _is_known_zero(self, expr: Expr) -> bool:
        return not self._folding.holds_unknown(expr) and self.draft.is_zero(expr)

    def _eliminated_by_coefficients(self, reduced: Reduced, unknown: Quantity) -> System:
        """Collect a linear equation that has had others put in it, 3 y + 2 z = 7, and go on to y = (7 − 2 z)/3."""
        system, equation = self._opened(reduced)
        draft, folding = system.draft, system._folding
        draft.add(equation.as_written)
        lead = f"Putting {listed(reduced.tags)} in this,"
        draft.add(Line((folding.lower(reduced.put.left), folding.lower(reduced.put.right)), lead=lead))
        linear = folding.linear(Op("-", reduced.simplest.left, reduced.simplest.right)) or {}
        constant = folding.number(_negated(linear.pop(None, ZERO)))
        numbers = {name: folding.number(coefficient) for name, coefficient in linear.items() if name}
        terms = {name: Op("*", number, name) for name, number in numbers.items()}
        draft.add(
            Line((call(TIDY, folding.lower(sum_of((1, term) for term in terms.values()))), folding.lower(constant)))
        )
        others = ((-1, term) for name, term in terms.items() if name != unknown.symbol)
        value = Op("/", sum_of([(1, constant), *others]), numbers[unknown.symbol])
        return system._with_substitution(unknown, value, ())

    def _with_substitution(self, unknown: Quantity, value: Expr, shown: tuple[Expr, ...], lead: str = "") -> System:
        """Print and number the unknown's value in terms of the others."""
        folding = self._folding
        folded, tag = folding.folded(value), self.draft.tag()
        self.draft.add(Line((unknown.symbol, *shown, call(TIDY, folding.lower(folded))), None, lead, tag))
        rest = tuple(other for other in self.unknowns if other != unknown)
        return replace(self, unknowns=rest, substitutions=(*self.substitutions, Substitution(unknown, folded, tag)))

    def _freed(self, equation: Equation, unknown: Quantity) -> list[Expr]:
        holds_unknown, draft = self._folding.holds_unknown, self.draft
        left, right = equation.left, equation.right
        values = isolate(
            left, right, unknown.name, is_even=lambda power: not holds_unknown(power) and draft.is_even(power)
        )
        return values or Polynomial(left, right, unknown.name, self._is_known_zero).roots()

    def _eliminated(self, reduced: Reduced, unknown: Quantity, values: list[Expr]) -> list[System]:
        branches: list[System] = []
        usual = isolate(reduced.simplest.left, reduced.simplest.right, unknown.name) or values
        for value in values:
            system, equation = self._opened(reduced)
            draft, folding = system.draft, system._folding
            if value not in usual or (branches and is_plus_or_minus(values)):
                draft.make_fallback()
            if not equation.gives(unknown):
                draft.add(equation.as_written)
            formula = (equation.written.right,) if equation.gives(unknown) else () if reduced.tags else (value,)
            lead = f"With {listed(reduced.tags)}," if reduced.tags else ""
            branches.append(system._with_substitution(unknown, value, (*formula, folding.lower(value)), lead))
        return branches


def _negated(expr: Expr) -> Expr:
    return sum_of((-sign, term) for sign, term in signed_terms(expr))
