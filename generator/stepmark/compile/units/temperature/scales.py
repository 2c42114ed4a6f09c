"""Choosing whether the temperatures in a formula go in as °C or as kelvins.

A formula that is the same wherever the scale has its zero only needs them all on one scale. Any other is a law in
absolute temperatures, or counts its degrees from 0 °C, or converts with a 273 of its own.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from stepmark.compile.scope import Entry, Formula
from stepmark.compile.units.temperature.needs import Exposed, Need
from stepmark.compile.units.temperature.zero_shift import ZeroShift
from stepmark.core.errors import BadInput
from stepmark.maths.printer import plain
from stepmark.maths.tree import ZERO, Expr, Name, Num, Op, children, is_bare_number, is_op, leaves, signed_terms
from stepmark.maths.units import CELSIUS, KELVIN, Unit
from stepmark.values.quantity import Term, is_ice_point, term_of, term_text

# The later items of a long list only repeat what its first ones show.
_MOST_PLACES = 4


def undecided(term: Term) -> BadInput:
    """The refusal of a value that may be a temperature or a difference of two."""
    if isinstance(term, Num):
        return BadInput(
            f"`{plain(term)}` may be a temperature, or a rise or fall. "
            f"For a rise or fall write `{term.number} delta_degC`; for a temperature make it a given with `use: K`"
        )
    return BadInput(
        f"`{term}` may be a temperature, or a rise or fall, and the key depends on which. For a rise or fall make its "
        "unit delta_degC or delta_K; for a temperature add `use: K`, or `use: degC` if it goes in as its number of °C"
    )


@dataclass(frozen=True)
class Scales:
    """A formula, given which of its values are `temperatures` rather than differences."""

    formula: Formula
    temperatures: frozenset[Term]

    @cached_property
    def zero_shift(self) -> ZeroShift:
        return ZeroShift(self.temperatures)

    @cached_property
    def by_hand(self) -> bool:
        """Whether the author converts with a written 273, or with a given that holds it."""
        sums = [node for node in self.formula.nodes() if self._converted(node)]
        if not sums or any(is_ice_point(part) for node in sums for part in children(node)):
            return bool(sums)
        # In (T₀ + T₁)/2 a given of 273 K is just a temperature.
        return any(self.zero_shift.follows(equation) != 0 for equation in self.formula.equations)

    @cached_property
    def fixed_scale(self) -> Unit | None:
        """The scale of a value that cannot be converted: a symbol, a formula in one, or a total of temperatures."""
        scope, units = self.formula.scope, self.formula.temperature_units
        named = (term for term in units if isinstance(term, str) and term in self.temperatures)
        fixed = (name for name in named if scope[name].kind != "number" or name in scope.shared.wording.totals)
        return next((units[name] for name in fixed), None)

    @cached_property
    def exposed(self) -> list[Exposed]:
        if self.by_hand or self.fixed_scale:
            return []
        paths = (path for equation in self.formula.equations for path in self.zero_shift.exposed(equation))
        by_term: dict[Term, list[Exposed]] = {}
        for path in paths:
            by_term.setdefault(term_of(path[-1]), []).append(Exposed(self.formula, path))
        exposed = [found for places in by_term.values() for found in places[:_MOST_PLACES]]
        on_paths = {id(node) for found in exposed for node in found.path}
        sums = (node for node in self.formula.nodes() if is_op(node, "+"))
        adds = any({id(node.left), id(node.right)} <= on_paths for node in sums)
        weighed = adds and not any(found.divides or found.is_raised for found in exposed)
        several = len({found.path[-1] for found in exposed if not found.stands_alone}) > 1
        return [replace(found, weighed=weighed and several) for found in exposed]

    @cached_property
    def needs(self) -> dict[Term, Need]:
        """What each exposed temperature needs. One that stands alone, as a result does, follows any others."""
        if self.formula.empirical:
            absolute = (
                found
                for found in self.exposed
                if found.is_radiating or found.has_gas_constant or (found.is_gas_law and not found.is_small_t)
            )
            return {found.subject: Need.KELVINS for found in absolute}
        telling = [found for found in self.exposed if not found.stands_alone] or self.exposed
        return {found.subject: found.need for found in telling}

    def entry(self) -> Entry:
        """The unit at which each temperature goes in."""
        units = self.formula.temperature_units
        numbers = {term: unit for term, unit in units.items() if isinstance(term, Num)}
        entry: dict[Term, Unit] = {
            term: (unit if unit.size == 1 else KELVIN).as_difference for term, unit in numbers.items()
        }
        entry |= (own := {term: self.formula.use(term) or units[term] for term in self.temperatures})
        if self.by_hand:
            return entry if self.formula.empirical else self._matched(entry | dict(self._converted_by_hand()))
        if scale := self._scale(own):
            kept = self._ice_points if scale.is_celsius and self.exposed else ()
            entry |= {term: scale for term, unit in own.items() if unit != scale and term not in kept}
        return entry

    def doubt(self) -> Term | None:
        """A temperature in °C of which the formula does not tell how it goes in."""
        needs = set(self.needs.values())
        if not (Need.FROM_ICE_POINT in needs if Need.KELVINS in needs else Need.UNCLEAR in needs) or self._uses:
            return None
        exposed = (found.subject for found in self.exposed)
        return next((term for term in (*self.needs, *exposed) if self.formula.unit(term).is_celsius), None)

    def suspects(self) -> Iterator[str]:
        """The names that go in as °C, as they may well be meant to, where a rise or kelvins would be more usual."""
        entry = self.entry()
        for found in self.exposed:
            name = found.subject
            if not isinstance(name, str) or not entry[name].is_celsius or self.formula.use(name):
                continue
            if self.formula.empirical:
                if found.is_gas_law or (name.startswith("T") and (found.divides or found.is_raised)):
                    yield name
            elif (need := self.needs.get(name)) == Need.RISE or (need == Need.HEAT_CONTENT and name.startswith("T")):
                yield name

    def suspect_kelvins(self) -> Iterator[str]:
        """The names that go into a rule of thumb as kelvins, where books mean °C: the small t of 331 + 0.6 t."""
        if not self.formula.empirical:
            return
        entry = self.entry()
        for found in self.exposed:
            name, terms = found.subject, signed_terms(children(found.path[0])[1])
            if not isinstance(name, str) or entry[name].is_celsius or self.formula.use(name) or name in self.needs:
                continue
            if name.startswith("t") and any(is_bare_number(term) for _, term in terms):
                yield name

    @cached_property
    def _uses(self) -> set[Unit]:
        return {use for found in self.exposed if (use := self.formula.use(found.subject))}

    @cached_property
    def _ice_points(self) -> set[Term]:
        """The givens that hold the 273 of 1 + t/273."""
        return {term_of(leaf) for leaf in self.formula.leaves() if self.formula.is_273(leaf)}

    def _scale(self, own: dict[Term, Unit]) -> Unit | None:
        """The one scale for all of them, or None if each keeps its own."""
        formula, needs = self.formula, set(self.needs.values())
        if self.fixed_scale:
            return self.fixed_scale
        if not self.exposed:
            inputs = {
                unit.is_celsius for term, unit in own.items() if term not in formula.unknowns or formula.use(term)
            }
            if formula.empirical and len(inputs) < 2:
                return None
            return CELSIUS if inputs == {True} or all(unit.is_celsius for unit in own.values()) else KELVIN
        if not needs or any(ZERO in children(equation) and equation.op != "=" for equation in formula.equations):
            return None
        if self._uses:
            return next(iter(self._uses)) if len(self._uses) == 1 else None
        if Need.KELVINS in needs:
            return KELVIN
        in_celsius = [own[term].is_celsius for term in self.needs]
        if needs != {Need.FROM_ICE_POINT}:
            return CELSIUS if all(in_celsius) else KELVIN
        # R₀(1 + αT) takes even a T in kelvins from 0 °C, if that is where the question gives R₀.
        stated = re.search(r"\bat \$?0\s*°\s*C", formula.scope.shared.wording.text)
        return (
            CELSIUS if any(in_celsius) or (stated and not all(found.stands_alone for found in self.exposed)) else KELVIN
        )

    def _converted(self, expr: Expr) -> Expr | None:
        """The t of t + 273, 273 + t or t − 273."""
        if not is_op(expr, "+", "-"):
            return None
        if self.formula.is_273(expr.right):
            return expr.left
        return expr.right if expr.op == "+" and self.formula.is_273(expr.left) else None

    def _outermost_signs(self, expr: Expr) -> set[str]:
        """Whether the outermost conversions in it add 273 or take it off."""
        if isinstance(expr, Op) and self._converted(expr):
            return {expr.op}
        return {sign for child in children(expr) for sign in self._outermost_signs(child)}

    def _subtracted(self, expr: Expr) -> Iterator[set[Term]]:
        """The temperatures of each difference that has no 273 in it, and a set of one for each that is in none."""
        held = set(map(term_of, leaves(expr))) & self.temperatures
        is_sum = is_op(expr, "+", "-") and not self._outermost_signs(expr)
        if not children(expr) or (is_sum and self.zero_shift.follows(expr) == 0):
            yield held
        else:
            for child in children(expr):
                yield from self._subtracted(child)

    @cached_property
    def _groups(self) -> list[set[Term]]:
        return [group for equation in self.formula.equations for group in self._subtracted(equation)]

    def _matched(self, entry: dict[Term, Unit]) -> Entry:
        """The entry with each difference on one scale: in (t₂ + 273)/(t₁ − t₂), t₁ follows t₂."""
        settled = {term for group in self._groups if len(group) == 1 for term in group}
        for _ in self._groups:
            for group in self._groups:
                if leader := min(group & settled, key=str, default=None):
                    entry |= dict.fromkeys(group - settled, entry[leader])
                    settled |= group
        return entry

    def clash(self) -> list[str]:
        """The temperatures of a difference that the formula's own 273 puts on different scales."""
        if not self.by_hand or self.formula.empirical:
            return []
        entry = self.entry()
        mixed = (group for group in self._groups if len({entry[term].is_celsius for term in group}) > 1)
        return sorted(map(term_text, next(mixed, ())))

    def _converted_by_hand(self) -> Iterator[tuple[Term, Unit]]:
        """What has 273 added goes in as °C, and what is beside the sum as kelvins; the reverse for − 273."""

        def scales(expr: Expr, scale: Unit | None) -> Iterator[tuple[Term, Unit]]:
            if isinstance(expr, Op) and (inside := self._converted(expr)):
                alone = sum(self.zero_shift.follows(term) != 0 for _, term in signed_terms(inside)) < 2
                yield from scales(inside, (CELSIUS if expr.op == "+" else KELVIN) if alone else None)
            elif isinstance(expr, Name | Num) and scale and term_of(expr) in self.temperatures:
                yield term_of(expr), scale
            else:
                signs = self._outermost_signs(expr)
                beside = KELVIN if signs == {"+"} else CELSIUS if signs == {"-"} else scale
                # The sums come last, and so have the last word on a name that stands both in and beside one.
                for child in sorted(children(expr), key=lambda part: bool(self._outermost_signs(part))):
                    yield from scales(child, beside)

        for equation in self.formula.equations:
            yield from scales(equation, None)
