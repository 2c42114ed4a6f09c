"""The numbers without a unit in a formula, and the changes of unit that each may stand for."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

from stepmark.compile.scope import Formula
from stepmark.compile.units.balance import IN_DEGREES, number_values, numbers_of
from stepmark.maths.printer import plain
from stepmark.maths.tree import (
    COMPARISONS,
    Expr,
    Name,
    Num,
    Op,
    calls,
    factors,
    is_bare_number,
    is_op,
    num,
    signed_terms,
)
from stepmark.maths.units import DEGREE, PERCENT, Unit
from stepmark.values.quantity import Term, term_of

# The change of unit that a number may hold besides a real factor: the 120 of N = 120 f/P is 2 × 60.
_IN_PERCENT = dict.fromkeys((100, 200, 400, 1200, 5200, 36000, 36500), 100.0) | {0.01: 0.01}
_IN_MINUTES = dict.fromkeys((30, 60, 120, 4500, 9.55, 9.549), 60.0) | dict.fromkeys((0.1047, 0.10472, 0.105), 1 / 60)
_OF_DIAMETERS: dict[float, float] = {2e3: 1e3, 4e3: 1e3, 2e6: 1e6, 4e6: 1e6}
# In a kJ and a kcal: the 44.72 of V = 44.72 √h is √(2 × 1000).
_JOULES = (1000, 4184)
# The lower number of a fraction, with its upper one and the change that they make: 5/18 is 1/3.6.
_FRACTIONS: dict[float, tuple[int, float]] = {18: (5, 3.6), 6: (10, 0.6)}
# Books take a horsepower as 736 W or as 746 W, and call either hp.
_HORSEPOWERS = (735.5, 736, 746, 745.7, 0.746, 0.736, 0.7355, 75, 4500)
_FAMILIAR = (60, 3600, 3.6, 9.81, 9.8, 9.80665, 1e5, *_HORSEPOWERS)
_SUSPECT = (6e4, 6e7, 9550, 9549, 746, 735.5, 736, 3600)


@dataclass(frozen=True)
class BareNumbers:
    """A formula's bare numbers, each known by its slot in the balance. `usual` holds its values' working units."""

    formula: Formula
    usual: dict[Term, Unit]

    @cached_property
    def nodes(self) -> dict[int, Expr]:
        return numbers_of(self.formula.equations)

    @cached_property
    def values(self) -> dict[int, float]:
        return number_values(self.formula)

    def beside(self, symbol: str) -> bool:
        """Whether the formula has a value with this symbol in its unit."""
        return any(held == symbol for term in self.usual for held, _ in self.formula.unit(term).terms)

    @cached_property
    def added(self) -> dict[int, Unit]:
        """Those that share the unit of what they are added to: 100 − s, or 90 − θ."""
        found: dict[int, Unit] = {}
        for node in self.formula.nodes():
            if not is_op(node, "+", "-", *COMPARISONS):
                continue
            terms = [term for _, term in signed_terms(Op("+", node.left, node.right))]
            units = [self.formula.unit(term) for term in terms if isinstance(term, Name | Num)]
            shares = (term.left for term in terms if is_op(term, "/") and is_bare_number(term.right))
            # In 4.3 − Si/3 and P/4 + 3 the number is in per cent.
            divided = any(isinstance(share, Name) and self.formula.unit(share) == PERCENT for share in shares)
            divided = divided and not any(is_op(term, "/") and term.right == num(100) for term in terms)
            # 1 − s and 2 − s are in fractions; but no fraction is compared with 4.
            least = 1 if node.op in COMPARISONS else 4
            for term in terms:
                if id(term) in self.nodes and isinstance(term, Num) and term.number > least:
                    found |= {id(term): unit for unit in (PERCENT, DEGREE) if unit in units}
                if divided and is_bare_number(term) and term.number > 2:
                    found[id(term)] = PERCENT
        return found

    @cached_property
    def added_to_percentage(self) -> list[int]:
        return [slot for slot, unit in self.added.items() if unit == PERCENT]

    def text(self, slot: int) -> str:
        return plain(self.nodes[slot])

    def changes(self, slot: int) -> list[float]:
        """The changes of unit that it may stand for, where 1 is none."""
        if added := self.added.get(slot):
            return [100] if added == PERCENT else [1, IN_DEGREES[180]]
        number = self.values[slot]
        if number in self._counts:
            return [1]
        found = [1, *self._changes_within(number)]
        # Beside other quantities, the 10 of wL²/10 or the 12 of bd³/12 is the formula's own.
        if not _is_small(number) and not (number in (10, 0.1, 12) and len(self.usual) > 2):
            found.append(number)
        return list(dict.fromkeys(found))

    @cached_property
    def _counts(self) -> set[int]:
        """The lengths of the lists that are written out in it, which divide them for a mean."""
        scope, named = self.formula.scope, [leaf for leaf in self.formula.leaves() if isinstance(leaf, Name)]
        lists = {term: scope[term].items for term in map(term_of, named) if isinstance(term, str)}
        return {len(items) for items in lists.values() if len(items) > 1 and Name(items[-1]) in named}

    def _changes_within(self, number: float) -> list[float]:
        found = []
        if self.beside("deg") and number in IN_DEGREES:
            found.append(IN_DEGREES[number])
        if self.beside("percent") and number in _IN_PERCENT:
            found.append(_IN_PERCENT[number])
        if any(unit.is_rotation or unit.is_frequency for unit in self.usual.values()):
            for thousands in (1, 1e3, 1e6, 1e9, 1e-3):
                if change := _IN_MINUTES.get(round(number / thousands, 5)):
                    found += [change, change * thousands]
            if number == 6 and self.beside("deg"):
                found.append(IN_DEGREES[180] / 60)
        if any(calls(node, "sqrt") for node in self.formula.nodes()):
            found += [heat**0.5 for heat in _JOULES if math.isclose(number**2, 2 * heat, rel_tol=0.005)]
        if number in _HORSEPOWERS:
            found += [number * 745.7 / 735.5, number * 735.5 / 745.7]
        if number in _FRACTIONS and _FRACTIONS[number][0] in self.values.values():
            found.append(_FRACTIONS[number][1])
        # The first 21 of 21/(21 − O₂).
        if any(self.values[slot] == number for slot in self.added_to_percentage):
            found.append(100)
        return [*found, _OF_DIAMETERS[number]] if number in _OF_DIAMETERS else found

    def is_familiar(self, slot: int, change: float) -> bool:
        """Whether books often write this number for this change."""
        number = self.values[slot]
        if number in _OF_DIAMETERS:
            return False
        whole = number in _FAMILIAR or _is_thousands(number) or (number == 100 and self.beside("percent"))
        return change != number or whole or (change == 100 and slot in self.added)

    def is_suspect(self, slot: int) -> bool:
        """Whether it is seldom anything but a change of units."""
        return _is_thousands(self.values[slot]) or self.values[slot] in _SUSPECT

    def may_count(self, slot: int) -> bool:
        """Whether it multiplies a whole term, as the 1000 of a thousand lamps does."""
        terms = (term for equation in self.formula.equations for _, term in signed_terms(equation.right))
        return self.values[slot] > 100 and any(part is self.nodes[slot] for term in terms for part in factors(term)[0])

    def follows(self, slot: int) -> Term | None:
        """The name that it directly multiplies or divides: the d of d/1000."""
        for node in self.formula.nodes():
            if isinstance(node, Op) and node.right is self.nodes[slot] and isinstance(node.left, Name):
                return term_of(node.left)
        return None

    def may_convert(self) -> bool:
        """Whether any of them is more than a small factor."""
        return not all(map(_is_small, self.values.values()))


def _is_thousands(number: float) -> bool:
    return any(math.isclose(number, 1000.0**power) for power in (-3, -2, -1, 1, 2, 3))


def _is_small(number: float) -> bool:
    """Whether it is a factor such as 2, 0.5, 1.25 or 0.98, which changes no unit."""
    simple = 0.1 < number < 10 and (number * 20).is_integer() and number not in (3.6, 4.2, 9.8, 2.2)
    return simple or 0.9 < number < 1.01
