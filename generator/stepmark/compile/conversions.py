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

from stepmark.compile.balance import IN_DEGREES, Balance, Slot, constant, numbers_of, size_of
from stepmark.compile.quantity import Term, term_of
from stepmark.compile.scope import Entry, Formula
from stepmark.errors import BadInput
from stepmark.maths.printer import plain
from stepmark.maths.tree import COMPARISONS, Expr, Name, Num, Op, factors, signed_terms
from stepmark.maths.units import DEGREE, DIMENSIONLESS, PERCENT, Unit, working_unit

# The change of unit that a number may hold besides a real factor: the 120 of N = 120 f/P is 2 × 60.
_IN_PERCENT = dict.fromkeys((100, 200, 400, 1200, 5200, 36000, 36500), 100.0) | {0.01: 0.01}
_IN_MINUTES = dict.fromkeys((30, 60, 120, 4500, 9.55, 9.549), 60.0) | dict.fromkeys((0.1047, 0.10472, 0.105), 1 / 60)
# Books round these, and take a horsepower as 736 W or as 746 W.
_HORSEPOWERS = (735.5, 736, 746, 745.7, 0.746, 0.736, 0.7355, 75, 4500)
_FAMILIAR = (60, 3600, 3.6, 9.81, 9.8, 9.80665, 1e5, *_HORSEPOWERS)
_MOST_TRIED = 20_000


@dataclass(frozen=True)
class Reading:
    """The units that a formula's values go in at, and the numbers in it that change units."""

    entry: Entry
    converting: tuple[Expr, ...] = ()
    warning: str = ""


@dataclass(frozen=True)
class _Candidate:
    units: dict[Term, Unit]
    parts: dict[int, float]

    @property
    def explained(self) -> float:
        return round(sum(abs(math.log(part)) for part in self.parts.values()), 1)


@dataclass
class Conversions:
    """`usual` is the unit at which each value goes in if the formula converts nothing itself."""

    formula: Formula
    usual: dict[Term, Unit]
    alternatives: dict[Term, tuple[Unit, ...]] = field(default_factory=dict)

    @cached_property
    def declared(self) -> dict[Term, Unit]:
        """As a book would put them in: as the question states them."""
        return {term: self.usual[term] if self._is_fixed(term) else self.formula.unit(term) for term in self.usual}

    @cached_property
    def numbers(self) -> dict[int, Expr]:
        return numbers_of(self.formula.equations)

    @cached_property
    def balance(self) -> Balance:
        return Balance(self.formula)

    def _is_fixed(self, term: Term) -> bool:
        scope = self.formula.scope
        if term in scope.entry:
            return True
        return isinstance(term, str) and (bool(scope[term].use) or scope[term].kind != "number")

    def _holds(self, wanted: str) -> bool:
        return any(symbol == wanted for term in self.usual for symbol, _ in self.formula.unit(term).terms)

    @cached_property
    def _added(self) -> dict[int, Unit]:
        """The bare numbers that share the unit of what they are added to: 100 − s, or 90 − θ."""
        found: dict[int, Unit] = {}
        for node in self.formula.nodes():
            if not isinstance(node, Op) or node.op not in ("+", "-", *COMPARISONS):
                continue
            terms = [term for _, term in signed_terms(Op("+", node.left, node.right))]
            units = [self.formula.unit(term) for term in terms if isinstance(term, Name | Num)]
            # 1 − s and 2 − s are in fractions; but no fraction is compared with 4.
            least = 1 if node.op in COMPARISONS else 4
            for term in terms:
                if isinstance(term, Num) and not term.unit and term.number > least:
                    found |= {id(term): unit for unit in (PERCENT, DEGREE) if unit in units}
        return found

    def _parts(self, key: int) -> list[float]:
        """The changes of unit that a number may stand for, where 1 is none."""
        if added := self._added.get(key):
            return [100] if added == PERCENT else [1, IN_DEGREES[180]]
        number = constant(self.numbers[key]) or 1
        parts = [1.0]
        if self._holds("deg") and number in IN_DEGREES:
            parts.append(IN_DEGREES[number])
        if self._holds("percent") and number in _IN_PERCENT:
            parts.append(_IN_PERCENT[number])
        if any(unit.is_rotation or unit.is_frequency for unit in self.usual.values()):
            for thousands in (1, 1e3, 1e6, 1e9, 1e-3):
                if part := _IN_MINUTES.get(round(number / thousands, 5)):
                    parts += [part, part * thousands]
            if number == 6 and self._holds("deg"):
                parts.append(IN_DEGREES[180] / 60)
        if number in _HORSEPOWERS:
            parts += [number * 745.7 / 735.5, number * 735.5 / 745.7]
        if number == 18 and any(constant(other) == 5 for other in self.numbers.values()):
            parts.append(3.6)
        if number in (2000, 4000, 2e6, 4e6):
            parts.append(10 ** math.floor(math.log10(number)))
        # Beside other quantities, the 10 of wL²/10 or the 12 of bd³/12 is the formula's own.
        own = number in (10, 0.1, 12) and len(self.usual) > 2
        if number > 0 and not own and not _is_small(number):
            parts.append(number)
        return list(dict.fromkeys(parts))

    def _groups(self, *, apart: bool) -> dict[tuple[Term, ...], list[Unit]]:
        """The values that change their unit together, with the units open to them."""
        groups: dict[object, list[Term]] = {}
        for term, unit in self.declared.items():
            alone = unit == PERCENT or self._is_fixed(term) or (apart and not unit.angle and not unit.turns)
            groups.setdefault((term,) if alone else (unit, self.alternatives.get(term)), []).append(term)
        found = {}
        for first, *others in groups.values():
            units = [self.usual[first], self.declared[first], *self.alternatives.get(first, ())]
            if not self._is_fixed(first):
                units.append(working_unit(self.declared[first], "SI"))
            by_size = {round(size_of(unit, self.formula), 9): unit for unit in reversed(units)}
            found[first, *others] = list(reversed(by_size.values()))
        return found

    def _candidates(self) -> Iterator[_Candidate]:
        parts = {key: self._parts(key) for key in self.numbers}
        ways = math.prod(map(len, parts.values()))
        groups = self._groups(apart=not self._only_scales)
        choices = [self.usual, self.declared]
        if ways * math.prod(map(len, groups.values())) <= _MOST_TRIED:
            for units in product(*groups.values()):
                choices.append({term: unit for group, unit in zip(groups, units, strict=True) for term in group})
        if ways > _MOST_TRIED:
            raise BadInput("the formula has too many numbers that could change its units. Split it in steps")
        for chosen in choices:
            # With no unit changed, the two 100s of x/100 × 100 merely cancel, and convert nothing.
            pick = min if chosen == self.usual else max
            if found := pick(self._balanced(chosen, parts), key=lambda candidate: candidate.explained, default=None):
                yield found

    def _balanced(self, units: dict[Term, Unit], parts: dict[int, list[float]]) -> Iterator[_Candidate]:
        sizes: dict[Slot, float] = {term: size_of(unit, self.formula) for term, unit in units.items()}
        sizes.update(dict.fromkeys(self._stated_in_percent, size_of(PERCENT, self.formula)))
        for picked in product(*parts.values()):
            sizes.update((key, -math.log(part)) for key, part in zip(parts, picked, strict=True))
            if self.balance.holds(sizes):
                yield _Candidate(units, {key: part for key, part in zip(parts, picked, strict=True) if part != 1})

    @cached_property
    def _stated_in_percent(self) -> list[str]:
        """The givens with no unit that the text follows with a % sign, where they meet true percentages."""
        wording = self.formula.scope.shared.wording
        bare = (term for term in self.usual if isinstance(term, str) and not self.formula.unit(term).terms)
        stated = [name for name in bare if re.match(r"\\?%|per ?cent", wording.around(name)[1])]
        return stated if self._holds("percent") else []

    @cached_property
    def _only_scales(self) -> bool:
        """Whether it takes a multiple or a ratio of like quantities, as c = d/1000 does."""
        return len({unit.dimension for unit in self.usual.values()} - {DIMENSIONLESS}) < 2

    def _changed(self, candidate: _Candidate) -> list[Term]:
        return [term for term, unit in candidate.units.items() if unit != self.usual[term]]

    def _is_evident(self, candidate: _Candidate) -> bool:
        """Whether only percentages, angles and speeds of rotation change, or else everything is as it is stated."""

        def is_evident(term: Term) -> bool:
            unit = self.formula.unit(term)
            marked = any(symbol in ("percent", "deg") for symbol, _ in unit.terms)
            return marked or candidate.units[term] in self.alternatives.get(term, ())

        others = [term for term in self.usual if not is_evident(term)]
        return any(
            all(candidate.units[term] == units[term] for term in others) for units in (self.usual, self.declared)
        )

    def _is_likely(self, candidate: _Candidate, as_stated: bool) -> bool:
        """Whether a formula that converts some of its values, and leaves the rest to Stepmark, means to."""
        numbers = [self.numbers[key] for key in candidate.parts]
        familiar = all(self._is_familiar(key, part) for key, part in candidate.parts.items())
        if self._only_scales or not numbers or not familiar:
            return False
        beside_name = all(self._is_beside_changed(number, candidate) for number in numbers)
        if any(not self.formula.unit(term).terms for term in self.formula.unknowns):
            # The 10⁶ of parts per million.
            return beside_name
        # The 1000 of a thousand lamps.
        return not as_stated or not any(self._multiplies(number) for number in numbers if (constant(number) or 0) > 100)

    def _is_familiar(self, key: int, part: float) -> bool:
        number = constant(self.numbers[key]) or 1
        if number in (2000, 4000, 2e6, 4e6):
            return False
        return (
            part != number or number in _FAMILIAR or _is_thousands(number) or (number == 100 and self._holds("percent"))
        )

    def _is_beside_changed(self, number: Expr, candidate: _Candidate) -> bool:
        changed = self._changed(candidate)
        return any(
            isinstance(node, Op)
            and node.right is number
            and isinstance(node.left, Name)
            and term_of(node.left) in changed
            for node in self.formula.nodes()
        )

    def _multiplies(self, number: Expr) -> bool:
        sides = (term for equation in self.formula.equations for _, term in signed_terms(equation.right))
        return any(part is number for side in sides for part in factors(side)[0])

    def reading(self) -> Reading | None:
        """None if the formula balances under no likely units."""
        candidates = list(self._candidates())
        as_stated = any(found.units == self.declared and not found.parts for found in candidates)
        likely = [found for found in candidates if self._is_evident(found) or self._is_likely(found, as_stated)]
        if not likely:
            return None

        def rank(found: _Candidate) -> tuple[float, bool, bool, int]:
            return found.explained, found.units == self.usual, found.units == self.declared, -len(self._changed(found))

        best = max(likely, key=rank)
        converting = tuple(self.numbers[key] for key in best.parts)
        changed = self._changed(best)
        if changed and converting and self._scales_a_percentage():
            raise BadInput(
                f"both sides are in %, so the {plain(converting[0])} may be a real factor or a second change to per "
                "cent. Leave it out; or, if it is real, make it a given"
            )
        return Reading({term: best.units[term] for term in changed}, converting, self._warning(best))

    def _scales_a_percentage(self) -> bool:
        """Whether it is y = 100 x or y = x/100, with both in %."""
        names = [term for term in self.usual if isinstance(term, str) and self.formula.unit(term) == PERCENT]
        adds = any(isinstance(node, Op) and node.op in ("+", "-") for node in self.formula.nodes())
        return (
            len(names) == len(self.usual) == 2 and len(self.numbers) == 1 and not adds and bool(self.formula.unknowns)
        )

    def added_to_percentage(self) -> str:
        """A bare number that is, as the author wrote it."""
        return next((plain(self.numbers[key]) for key, unit in self._added.items() if unit == PERCENT), "")

    def may_convert(self) -> bool:
        """Whether any of its numbers is more than a small factor."""
        return not all(_is_small(constant(number) or 1) for number in self.numbers.values())

    def _warning(self, best: _Candidate) -> str:
        if not self._is_evident(best):
            term = self._changed(best)[0]
            return (
                f"the formula is taken to change units itself, so `{spelled(term)}` is worked in {best.units[term]}. "
                f"Say so with `use: {best.units[term].text}`; or, if its numbers are real factors, make them givens"
            )
        if any(isinstance(term, str) and self.formula.scope[term].use for term in self.usual):
            return ""
        for key, node in self.numbers.items():
            number = constant(node) or 1
            whole = math.isclose(best.parts.get(key, 1), number, rel_tol=0.02)
            if not whole and (_is_thousands(number) or number in (6e4, 6e7, 9550, 9549, 746, 735.5, 736)):
                return (
                    f"{number:g} looks like a change of units, but units are converted for you. Leave it out; "
                    "or, if it is a real factor, write it as a given or with its unit"
                )
        return ""


def spelled(term: Term) -> str:
    return term if isinstance(term, str) else plain(term)


def _is_thousands(number: float) -> bool:
    return any(math.isclose(number, 1000.0**power) for power in (-3, -2, -1, 1, 2, 3))


def _is_small(number: float) -> bool:
    """Whether it is a factor such as 2, 0.5 or 1.25, which changes no unit."""
    return 0.9 < number < 1.01 or (
        0.1 < number < 10 and (number * 20).is_integer() and number not in (3.6, 4.2, 9.8, 2.2)
    )
