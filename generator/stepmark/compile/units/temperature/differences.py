"""Telling a question's temperatures from its differences of temperature, which share their units.

Each value's wording, name and size hint at one or the other, and each formula makes better sense of some choices than
of others. The choice that goes least against all of this is taken, unless a close rival would give another key.
"""

from __future__ import annotations

import cmath
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import product

from stepmark.compile.scope import Formula, Wording
from stepmark.compile.units.temperature.hints import evidence
from stepmark.compile.units.temperature.needs import Need, is_thermodynamic
from stepmark.compile.units.temperature.scales import Scales, undecided
from stepmark.compile.units.temperature.zero_shift import SHIFT, trial_value
from stepmark.core.errors import BadInput
from stepmark.maths.tree import Expr, Name, Num, Op, children, factors, is_op, leaves, signed_terms
from stepmark.values.quantity import Term, term_of

_COSTS = {Need.KELVINS: 0, Need.FROM_ICE_POINT: 0.5, Need.UNCLEAR: 1, Need.RISE: 4.5}
_COSTS |= {Need.HEAT_CONTENT: 0.5, Need.MEAN: 0.5}
_SENSELESS = 9
_CLOSE = 1.5
# The search keeps this many choices from one formula to the next, and tries both ways for so many new values.
_KEPT, _TRIED = 64, 7

# A number is told apart from the same number in another formula.
_Key = str | tuple[tuple[Op, ...], Num]


def _key(term: Term, formula: Formula) -> _Key:
    return term if isinstance(term, str) else (formula.equations, term)


def _is_total(formula: Formula) -> bool:
    """Whether it adds up sure temperatures, or weights a list of them, into something that is not named as one."""
    left, right = children(formula.equations[0])
    if not isinstance(left, Name) or term_of(left) not in formula.unknowns or re.match("(?i)t(?!ot)", left.id):
        return False
    units, terms = formula.temperature_units, signed_terms(right)

    def is_weighted(term: Expr) -> bool:
        above, below = factors(term)
        held = [part for part in above if isinstance(part, Name) and term_of(part) in units]
        weights = [part for part in above if part not in held]
        listed = all(isinstance(part, Name) and "[" in part.id and not formula.unit(part).terms for part in weights)
        sure = len(held) == 1 and not formula.unit(held[0]).difference and evidence(term_of(held[0]), formula) >= 4
        return sure and listed and not below and bool(weights or len(terms) > 1)

    return all(sign > 0 and is_weighted(term) for sign, term in terms)


def _is_senseless(scales: Scales, equation: Op) -> bool:
    """Whether it sets a temperature equal to a difference, or to the sum of two."""
    total = 0
    for sign, term in signed_terms(Op("-", *children(equation))):
        held = [leaf for leaf in leaves(term) if scales.formula.unit(leaf).is_temperature]
        follows = scales.zero_shift.follows(term)
        if follows is None or not held or (children(term) and not any(isinstance(node, Name) for node in held)):
            return False
        total += sign * follows
    return total != 0


def _cost(scales: Scales) -> float:
    """How little sense the formula makes with these temperatures."""
    formula = scales.formula
    units = formula.temperature_units
    if scales.by_hand:
        # What is left of T − 273 is no temperature in kelvins.
        entry = scales.entry()
        undone = (name for name in formula.unknowns & scales.temperatures if not units[name].is_celsius)
        explicit = any(is_op(equation.right, "-") for equation in formula.equations)
        return _SENSELESS if explicit and any(entry[name].is_celsius for name in undone) else 0
    if scales.exposed and any(_is_senseless(scales, equation) for equation in formula.equations):
        return 1 if formula.empirical else _SENSELESS
    cost = max((_COSTS[need] for need in scales.needs.values()), default=0)
    subtracts = any(is_op(node, "-") for node in formula.nodes())
    if Need.KELVINS in scales.needs.values():
        # A multiple of a temperature is one too.
        if not subtracts and any(name in units and name not in scales.temperatures for name in formula.unknowns):
            cost += _CLOSE
    elif any(found.is_in_subtraction for found in scales.exposed):
        # The T − x of m c (T − x) is meant as a difference.
        cost += 2
    as_temperatures = Scales(formula, frozenset(units))
    if scales.exposed and not as_temperatures.exposed:
        # A formula that is right on either scale if they are all temperatures is hardly so by chance.
        cost += _CLOSE
    # Nothing is needed of differences, so a law of absolute temperatures must count against them.
    only_differences = units and not scales.temperatures and not scales.exposed
    if only_differences and is_thermodynamic(formula) and Need.KELVINS in as_temperatures.needs.values():
        return 1
    return cost


def _outcome(scales: Scales) -> list[complex]:
    """Stands for the formula's result: it differs between two choices if the key would."""
    entry, units = scales.entry(), scales.formula.temperature_units
    shifts = {term: SHIFT * (units[term].is_celsius - entry[term].is_celsius) for term in scales.temperatures}
    return [trial_value(equation, shifts) for equation in scales.formula.equations]


@dataclass(frozen=True)
class _Choice:
    cost: float = 0
    temperatures: frozenset[_Key] = frozenset()

    def scales(self, formula: Formula) -> Scales:
        terms = formula.temperature_units
        return Scales(formula, frozenset(term for term in terms if _key(term, formula) in self.temperatures))


@dataclass
class _Search:
    """A search, formula by formula. `choices` holds the best so far, best first, for all that is in `seen`."""

    choices: list[_Choice] = field(default_factory=lambda: [_Choice()])
    seen: set[_Key] = field(default_factory=set)

    def take_in(self, formula: Formula) -> None:
        hints = {
            _key(term, formula): evidence(term, formula)
            for term, unit in formula.temperature_units.items()
            if not unit.difference and _key(term, formula) not in self.seen
        }
        self.seen.update(hints)
        ways = list(_ways(hints))
        keys = frozenset(_key(term, formula) for term in formula.temperature_units)
        costs: dict[frozenset[_Key], float] = {}
        extended = []
        for choice, way in product(self.choices, ways):
            temperatures = choice.temperatures | way.temperatures
            if (own := temperatures & keys) not in costs:
                costs[own] = _cost(_Choice(0, own).scales(formula))
            extended.append(_Choice(choice.cost + way.cost + costs[own], temperatures))
        self.choices = sorted(extended, key=lambda choice: choice.cost)[:_KEPT]


def _ways(hints: dict[_Key, float]) -> Iterator[_Choice]:
    """Each way of deciding the least certain of them, with what it costs to go against their hints."""
    doubtful = sorted(hints, key=lambda key: abs(hints[key]))[:_TRIED]
    likely = frozenset(key for key in hints if hints[key] >= 0)
    for flips in product((False, True), repeat=len(doubtful)):
        flipped = {key for key, flip in zip(doubtful, flips, strict=True) if flip}
        yield _Choice(sum(abs(hints[key]) for key in flipped), likely ^ flipped)


def find_differences(formulas: Sequence[Formula], wording: Wording) -> tuple[frozenset[str], dict[tuple[Op, ...], str]]:
    """The names that are differences, and why each formula that cannot be decided is refused."""
    search = _Search()
    for formula in formulas:
        if _is_total(formula):
            wording.totals |= formula.unknowns
        search.take_in(formula)
    best, *rivals = search.choices
    differences = frozenset(key for key in search.seen - best.temperatures if isinstance(key, str))
    for formula in formulas:
        for rival in rivals:
            if rival.cost < best.cost + _CLOSE and (term := _disputed(best.scales(formula), rival.scales(formula))):
                return differences, {formula.equations: str(undecided(term))}
    return differences, _mixed_zeros([best.scales(formula) for formula in formulas])


def _disputed(best: Scales, rival: Scales) -> Term | None:
    """A value that the two choices take differently, if the formula's result depends on that."""
    disputed = best.temperatures ^ rival.temperatures
    if not disputed or all(map(cmath.isclose, _outcome(best), _outcome(rival))):
        return None
    terms = [term for term in best.formula.temperature_units if term in disputed]
    return min(terms, key=lambda term: term in best.formula.unknowns)


def _mixed_zeros(chosen: list[Scales]) -> dict[tuple[Op, ...], str]:
    """The refusals where one question counts heat from both 0 °C and 0 K, as h₁ = c t₁ and h₂ = c T₂ would."""
    heats = [
        (scales, term, scales.entry()[term].is_celsius)
        for scales in chosen
        for term, need in scales.needs.items()
        if need == Need.HEAT_CONTENT
    ]
    if len({in_celsius for _, _, in_celsius in heats}) < 2:
        return {}
    return {
        scales.formula.equations: str(undecided(term))
        for scales, term, in_celsius in heats
        if in_celsius and not scales.formula.use(term)
    }


def settled_scales(formula: Formula) -> Scales:
    """The formula's temperatures, once the question's names have been told apart. Only its numbers are left open."""
    shared = formula.scope.shared
    if refusal := shared.undecided.get(formula.equations):
        raise BadInput(refusal)
    units = {term: unit for term, unit in formula.temperature_units.items() if isinstance(term, str)}
    temperatures = frozenset(name for name, unit in units.items() if not unit.difference)
    search = _Search([_Choice(0, temperatures)], set(units))
    search.take_in(formula)
    return search.choices[0].scales(formula)
