"""Reading a formula that converts its own units, as in η = P₂/P₁ × 100 or v = π d N/60000.

Stepmark converts units itself, so such a number would convert twice. Each unit is some multiple of the system's own,
and a formula balances if these multiples and its converting numbers cancel. The values go in at the units under which
it balances with the most of its numbers accounted for.
"""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import product

from stepmark.compile.scope import Entry, Formula
from stepmark.compile.units.balance import Balance, size_of, sizes_of
from stepmark.compile.units.bare_numbers import BareNumbers
from stepmark.core.errors import BadInput
from stepmark.maths.tree import Op, is_op
from stepmark.maths.units import DIMENSIONLESS, PERCENT, Unit, unit_for_rate, working_unit
from stepmark.values.quantity import Term, term_text

_MOST_TRIED = 10_000
# Among more unfamiliar numbers than this, some would make up a change of units by chance.
_MOST_UNFAMILIAR = 2


@dataclass(frozen=True)
class Reading:
    """The units that a formula's values go in at, and how many of its numbers change units."""

    entry: Entry
    converting: int = 0
    warning: str = ""


@dataclass(frozen=True)
class _Candidate:
    """Units under which the formula balances, and the change of unit that each converting number then makes."""

    units: dict[Term, Unit]
    changes: dict[int, float]

    @property
    def explained(self) -> float:
        return round(sum(abs(math.log(change)) for change in self.changes.values()), 1)


@dataclass(frozen=True)
class Conversions:
    """Finds the changes of unit in a formula. `usual` is the unit at which each value goes in if there are none."""

    formula: Formula
    usual: dict[Term, Unit]
    alternatives: dict[Term, tuple[Unit, ...]] = field(default_factory=dict)

    @cached_property
    def numbers(self) -> BareNumbers:
        return BareNumbers(self.formula, self.usual)

    def reading(self) -> Reading | None:
        """The likeliest reading, or None if the formula balances under no likely units."""
        candidates = list(self._candidates())
        if not any(found.changes or found.units == self._stated for found in candidates) and self._by_rate:
            return Reading({term: self._by_rate.units[term] for term in self._changed(self._by_rate)})
        as_stated = any(found.units == self._stated and not found.changes for found in candidates)
        likely = [found for found in candidates if self._is_evident(found) or self._is_likely(found, as_stated)]
        if not likely:
            return None

        kept = any(unit.stays_as_stated for unit in self._stated.values())
        first, second = (self._stated, self.usual) if kept else (self.usual, self._stated)

        def rank(found: _Candidate) -> tuple[float, bool, bool, int]:
            return found.explained, found.units == first, found.units == second, -len(self._changed(found))

        best = max(likely, key=rank)
        changed = self._changed(best)
        if changed and best.changes and self._scales_a_percentage():
            raise BadInput(
                f"both sides are in %, so the {self.numbers.text(*best.changes)} may be a real factor or a second "
                "change to per cent. Leave it out; or, if it is real, make it a given"
            )
        return Reading({term: best.units[term] for term in changed}, len(best.changes), self._warning(best))

    @cached_property
    def _stated(self) -> dict[Term, Unit]:
        """The units as a book would put them in: as the question states them."""
        return {term: self.usual[term] if self._is_fixed(term) else self.formula.unit(term) for term in self.usual}

    @cached_property
    def _by_rate(self) -> _Candidate | None:
        """The units of a rate of money in the formula, if it balances in them. No book works in rupees a second."""
        rates = (unit for unit in self._stated.values() if unit.stays_as_stated and len(unit.terms) > 1)
        for rate in (unit for unit in rates if unit.terms[0][0] in ("Rs", "paise", "paisa")):
            units = {
                term: unit if self._is_fixed(term) else unit_for_rate(self._stated[term], rate)
                for term, unit in self.usual.items()
            }
            units |= {term: unit for term, unit in self.usual.items() if unit.dimension == DIMENSIONLESS}
            if self._balance.holds(sizes_of(units, self.formula)):
                return _Candidate(units, {})
        return None

    @cached_property
    def _balance(self) -> Balance:
        return Balance(self.formula)

    def _is_fixed(self, term: Term) -> bool:
        scope = self.formula.scope
        is_number = not isinstance(term, str) or scope[term].kind == "number"
        return term in scope.entry or bool(self.formula.use(term)) or not is_number

    def _groups(self) -> dict[tuple[Term, ...], list[Unit]]:
        """The values that change their unit together, with the units open to them."""
        groups: dict[object, list[Term]] = {}
        for term, unit in self._stated.items():
            alone = unit == PERCENT or self._is_fixed(term) or not (self._only_scales or unit.angle or unit.turns)
            groups.setdefault((term,) if alone else (unit, self.alternatives.get(term)), []).append(term)
        found = {}
        for first, *others in groups.values():
            units = [self.usual[first], self._stated[first], *self.alternatives.get(first, ())]
            if not self._is_fixed(first):
                units.append(working_unit(self._stated[first], "SI"))
            by_size: dict[float, Unit] = {}
            for unit in units:
                by_size.setdefault(round(size_of(unit, self.formula), 9), unit)
            found[first, *others] = list(by_size.values())
        return found

    def _changes(self) -> dict[int, list[float]]:
        """What each number may stand for. Where there are too many to try, only the familiar changes, or none."""
        numbers = self.numbers
        every = {slot: numbers.changes(slot) for slot in numbers.nodes}
        familiar = {
            slot: [first, *(change for change in others if numbers.is_familiar(slot, change))]
            for slot, (first, *others) in every.items()
        }
        fitting = (found for found in (every, familiar) if math.prod(map(len, found.values())) * 10 <= _MOST_TRIED)
        return next(fitting, {slot: found[:1] for slot, found in every.items()})

    def _candidates(self) -> Iterator[_Candidate]:
        changes, groups = self._changes(), self._groups()
        choices = [self.usual, self._stated]
        if math.prod(map(len, changes.values())) * math.prod(map(len, groups.values())) <= _MOST_TRIED:
            for units in product(*groups.values()):
                choices.append({term: unit for group, unit in zip(groups, units, strict=True) for term in group})
        for index, chosen in enumerate(choices):
            if index and chosen == self.usual:
                continue
            # With no unit changed, the two 100s of x/100 × 100 merely cancel, and convert nothing.
            pick = max if index else min
            if found := pick(self._balanced(chosen, changes), key=lambda candidate: candidate.explained, default=None):
                yield found

    def _balanced(self, units: dict[Term, Unit], changes: dict[int, list[float]]) -> Iterator[_Candidate]:
        sizes = sizes_of(units, self.formula)
        sizes.update(dict.fromkeys(self._stated_in_percent, size_of(PERCENT, self.formula)))
        for picked in product(*changes.values()):
            made = {slot: change for slot, change in zip(changes, picked, strict=True) if change != 1}
            if self._balance.holds(sizes | {slot: -math.log(change) for slot, change in made.items()}):
                unfamiliar = sum(not self.numbers.is_familiar(slot, change) for slot, change in made.items())
                if unfamiliar <= _MOST_UNFAMILIAR:
                    yield _Candidate(units, made)

    @cached_property
    def _stated_in_percent(self) -> list[str]:
        """The numbers of per cent that have no unit, where they meet true percentages.

        They are givens that the text follows with a % sign, and results of a × 100 that are only added or renamed.
        """
        if not self.numbers.beside("percent"):
            return []
        wording = self.formula.scope.shared.wording
        bare = (term for term in self.usual if isinstance(term, str) and not self.formula.unit(term).terms)
        adds = all(node.op in "=+-" for node in self.formula.nodes() if isinstance(node, Op))
        return [
            name
            for name in bare
            if re.match(r"\\?%|per ?cent", wording.around(name)[1]) or (adds and name in wording.hundredfold)
        ]

    @cached_property
    def _only_scales(self) -> bool:
        """Whether it takes a multiple or a ratio of like quantities, as c = d/1000 does."""
        return len({unit.dimension for unit in self.usual.values()} - {DIMENSIONLESS}) < 2

    def _changed(self, candidate: _Candidate) -> list[Term]:
        return [term for term, unit in candidate.units.items() if unit != self.usual[term]]

    def _is_evident(self, candidate: _Candidate) -> bool:
        """Whether only percentages, angles and speeds of rotation change, or else everything is as it is stated."""
        others = [
            term
            for term, unit in candidate.units.items()
            if unit not in self.alternatives.get(term, ())
            and not any(symbol in ("percent", "deg") for symbol, _ in self.formula.unit(term).terms)
        ]
        return any(all(candidate.units[term] == units[term] for term in others) for units in (self.usual, self._stated))

    def _is_likely(self, candidate: _Candidate, as_stated: bool) -> bool:
        """Whether a formula that converts some of its values, and leaves the rest to Stepmark, means to."""
        numbers, changes = self.numbers, candidate.changes
        if self._only_scales or not changes or not all(numbers.is_familiar(slot, changes[slot]) for slot in changes):
            return False
        if all(numbers.follows(slot) in self._changed(candidate) for slot in changes):
            return True
        # A plain result may be in parts per million.
        plain_result = any(not self.formula.unit(name).terms for name in self.formula.unknowns)
        return not plain_result and not (as_stated and any(map(numbers.may_count, changes)))

    def _scales_a_percentage(self) -> bool:
        """Whether it is y = 100 x or y = x/100, with both in %."""
        names = [term for term in self.usual if isinstance(term, str) and self.formula.unit(term) == PERCENT]
        adds = any(is_op(node, "+", "-") for node in self.formula.nodes())
        alone = len(names) == len(self.usual) == 2 and len(self.numbers.nodes) == 1
        return alone and not adds and bool(self.formula.unknowns)

    def _warning(self, best: _Candidate) -> str:
        if not self._is_evident(best):
            term = self._changed(best)[0]
            return (
                f"the formula is taken to change units itself, so `{term_text(term)}` is worked in {best.units[term]}. "
                f"Say so with `use: {best.units[term].text}`; or, if its numbers are real factors, make them givens"
            )
        if any(map(self.formula.use, self.usual)):
            return ""
        for slot, number in self.numbers.values.items():
            if self.numbers.is_suspect(slot) and not math.isclose(best.changes.get(slot, 1), number, rel_tol=0.02):
                return (
                    f"{number:g} looks like a change of units, but units are converted for you. Leave it out; "
                    "or, if it is a real factor, write it as a given or with its unit"
                )
        return ""
