"""Speeds of rotation, which a formula may take in rpm, in revolutions a second or in radians a second."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cached_property

from stepmark.compile.scope import Formula
from stepmark.compile.units.balance import Balance, number_values
from stepmark.maths.tree import Name, Pi, calls, children, factors
from stepmark.maths.units import RADIAN, Unit, parse_unit, with_radians
from stepmark.values.quantity import Term

RPM, RPS, RADIANS_A_SECOND = map(parse_unit, ("rpm", "rps", "rad/s"))
_MECHANICAL = {parse_unit(text).dimension for text in ("N*m", "kg*m^2", "m/s^2", "kg")}
_LENGTH = parse_unit("m").dimension
_OF_TURNS = ("0.105", "3.14", "6.28", "9.55")
_SIXTIES = (30, 60, 120, 3600, 6e4)


def _is_omega(term: Term) -> bool:
    return isinstance(term, str) and bool(re.match(r"[Oo]mega|w(?![a-z])", term))


def _is_plain(number: float) -> bool:
    """Whether it is too simple to hide a 60 or a 2π, as 0.011 hides both."""
    if number in (0.25, 0.5, 0.75, 1.5, 100, 1e3, 1e6, 1e-3):
        return True
    return number.is_integer() and number <= 64 and number not in (6, 10, 30, 60)


@dataclass(frozen=True)
class Rotation:
    """What a formula shows of its speeds. Each value goes in at its `usual` unit unless it needs another."""

    formula: Formula
    usual: dict[Term, Unit]

    @cached_property
    def _numbers(self) -> list[float]:
        """The bare numbers; and, marked by a minus sign, the fixed givens that stand for a 60 or a 2π."""
        written = list(number_values(self.formula).values())
        speeds = [term for term, unit in self.usual.items() if unit.cycles or (unit.angle and not unit.is_angle)]
        if len(speeds) > 1 and all(map(_is_omega, speeds)):
            # Between one ω and another, a given is a ratio, whatever its number.
            return written
        constants = self.formula.scope.shared.wording.constants
        given = (constants.get(term) for term, unit in self.usual.items() if isinstance(term, str) and not unit.terms)
        fixed = [float(number) for number in given if number]
        return written + [-number for number in fixed if number == 60 or f"{number:.3g}" in _OF_TURNS]

    @cached_property
    def _has_pi(self) -> bool:
        return Pi() in self.formula.nodes() or any(
            round(abs(number), 2) in (3.14, 6.28, 22) for number in self._numbers
        )

    @cached_property
    def is_plain(self) -> bool:
        """Whether none of its numbers can change a unit of time or of angle."""
        return all((_is_plain(number) and number > 0) or round(number, 2) == 3.14 for number in self._numbers)

    @cached_property
    def is_opaque(self) -> bool:
        """Whether a number in it may hold a change of units that cannot be seen."""
        return any(number < 0 or not (_is_plain(number) or number in _SIXTIES) for number in self._numbers)

    def in_radians(self) -> dict[Term, Unit]:
        """The revolutions that stand for angles: in v = ω r, or beside radians with no π to change them."""
        turning = {
            term: with_radians(unit, self.formula.scope.system)
            for term, unit in self.usual.items()
            if unit.cycles and not self.formula.use(term)
        }
        if not turning or not self.is_plain:
            return {}
        balance = Balance(self.formula)
        turns: dict[Term | int, float] = {term: unit.cycles for term, unit in self.usual.items()}
        if balance.holds(turns):
            return {}
        angles: dict[Term | int, float] = {term: unit.angle + turns[term] for term, unit in self.usual.items()}
        spinning = any(unit.angle and not unit.is_angle for unit in self.usual.values())
        if not self._has_pi and balance.holds(angles):
            return {term: unit for term, unit in turning.items() if spinning or not self.usual[term].is_frequency}
        # In n = ω t, with t in minutes, the author counts revolutions.
        if any(unit != RPM and unit.size == 60 for unit in self.usual.values()):
            return {}
        named = {term: unit for term, unit in turning.items() if _is_omega(term) and unit != RADIAN}
        converts = any(not _is_omega(term) for term in turning) and not spinning
        return named if not self._has_pi or converts or self._pi_over(named) else {}

    def _pi_over(self, speeds: dict[Term, Unit]) -> bool:
        """Whether it divides π by one of them, as T = 2π/ω does."""
        for above, below in (factors(side) for equation in self.formula.equations for side in children(equation)):
            if Pi() in above and any(isinstance(part, Name) and part.id in speeds for part in below):
                return True
        return False

    def alternatives(self) -> dict[Term, tuple[Unit, ...]]:
        """The other units in which the formula may take each speed, if it then balances."""
        found: dict[Term, tuple[Unit, ...]] = {}
        for term, unit in self.usual.items():
            if self.formula.use(term):
                continue
            if unit.is_rotation and unit != RPS and self.is_plain and not self.lacks_two_pi:
                found[term] = (RPS,)
            # t = 60/N may be the time of sixty turns.
            elif unit.is_rotation and unit != RPM and (self._has_pi or len(self.usual) > 2):
                found[term] = (RPM,)
            elif (unit.is_frequency or (unit == RADIANS_A_SECOND and not _is_omega(term))) and self._has_pi:
                found[term] = (RPM,) if term not in self.formula.unknowns else ()
        return found

    @cached_property
    def lacks_two_pi(self) -> bool:
        """Whether it looks like P = T N or v = N r, where N may be meant in radians a second."""
        if self._has_pi or not self.is_plain:
            return False
        radius = any(
            unit.dimension == _LENGTH and isinstance(term, str) and term[0] in "rR" for term, unit in self.usual.items()
        )
        rooted = any(calls(node, "sqrt", "sin", "cos") for node in self.formula.nodes())
        return radius or rooted or any(unit.dimension in _MECHANICAL and not unit.turns for unit in self.usual.values())
