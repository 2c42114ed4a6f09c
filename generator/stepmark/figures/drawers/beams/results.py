"""How a beam's computed values are worded: in the question's units, or in its letters."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable
from dataclasses import replace

from stepmark.figures.amounts import Amount
from stepmark.figures.drawers.beams.model import Beam, Load
from stepmark.figures.drawers.beams.statics import Statics, solve
from stepmark.figures.drawing.amounts import rounded, shared_unit, sum_in_letters, terms_of, with_unit
from stepmark.figures.registry import CannotDraw

_NOT_IN_LETTERS = (
    "values can be worked in letters only if the distances are all numbers or all multiples of one letter, "
    "and each load is a multiple of a letter. Add `values: hidden` to draw it without them"
)
_UNITS = {"N": 0.001, "kN": 1.0, "MN": 1000.0}


class Results:
    """Words what `read` takes from the beam's statics. `arm` is 0 for a force and 1 for a moment."""

    def __init__(self, beam: Beam, *, shown: bool) -> None:
        self.statics = solve(beam, beam.loads)
        self.shown = shown
        self.beam = beam
        self._length = shared_unit(reversed(beam.points), "m")
        force = force_unit(beam)
        # A moment is in metres unless the loads are in newtons and the beam in millimetres.
        arm = self._length if force.unit == "N" and self._length.unit == "mm" else Amount(1, "m")
        self._units = (force, Amount(force * arm, f"{force.unit}·{arm.unit}"))
        amounts = [amount for amount in (*beam.points, *(load.size for load in beam.loads)) if amount]
        lettered = [amount for amount in amounts if amount.letters]
        has_numbers = len(lettered) < len(amounts) and all(amount.unit for amount in lettered)
        self._letter, self._letter_size = "", float(self._length)
        # For each load's letter and the power of length that makes it a force, the statics of one of it.
        self._cases: dict[tuple[str, int], Statics] = {}
        if shown and lettered and not has_numbers:
            self._take_letters()

    def _take_letters(self) -> None:
        beam, cases = self.beam, defaultdict[tuple[str, int], list[Load]](list)
        if any(point.letters for point in beam.points):
            self._letter, times = _multiple(beam.points[-1])
            self._letter_size = beam.points[-1] / times
            for point in beam.points[1:]:
                letter, times = _multiple(point)
                if letter != self._letter or not math.isclose(times * self._letter_size, point):
                    raise CannotDraw(_NOT_IN_LETTERS)
        for load in beam.loads:
            size = load.size or load.varying_to
            if not size:
                continue
            letter, times = _multiple(size)
            if (load.angle and load.angle.letters) or (load.size and load.varying_to):
                raise CannotDraw(_NOT_IN_LETTERS)
            key = "force" if load.force else "couple" if load.couple else "udl" if load.udl else "varying_to"
            power = {"force": 0, "couple": -1}.get(key, 1)
            cases[letter, power].append(replace(load, **{key: Amount(math.copysign(times, size))}))  # type: ignore[arg-type]
        self._cases = {key: solve(beam, loads) for key, loads in cases.items()}

    @property
    def in_letters(self) -> bool:
        return bool(self._cases)

    def unit(self, arm: int) -> str:
        return "" if self._cases or not self.shown else self._units[arm].unit

    def noise(self, arm: int) -> float:
        return self.statics.noise * self.beam.points[-1] ** arm

    def signed(self, read: Callable[[Statics], float], arm: int) -> str:
        if abs(value := read(self.statics)) <= self.noise(arm) and not self._cases:
            return "0"
        if not self._cases:
            return rounded(value / self._units[arm])
        terms = {}
        for (letter, power), statics in self._cases.items():
            length = {-1: "/{}", 0: "", 1: "*{}", 2: "*{}^2"}[power + arm].format(self._letter)
            terms[letter + length if self._letter else letter] = read(statics) / self._letter_size ** (power + arm)
        return sum_in_letters(terms)

    def size(self, read: Callable[[Statics], float], arm: int) -> str:
        """Without its sign, and with its unit."""
        sign = -1 if read(self.statics) < -self.noise(arm) else 1
        return with_unit(self.signed(lambda statics: sign * read(statics), arm), self.unit(arm))

    def distance(self, x: float) -> str:
        if len(self._cases) > 1:
            raise CannotDraw(
                "where the diagrams cross zero depends on the ratio of the loads. Write them in one letter"
            )
        if self._letter:
            return sum_in_letters({self._letter: x / self._letter_size})
        return with_unit(rounded(x / self._length), self._length.unit)


def _multiple(amount: Amount) -> tuple[str, float]:
    terms = [(letter, abs(times)) for letter, times in (terms_of(amount) or {}).items() if times]
    if len(terms) != 1:
        raise CannotDraw(_NOT_IN_LETTERS)
    return terms[0]


def force_unit(beam: Beam) -> Amount:
    """That of the first point load, or else the force in the first other load's unit."""
    unit = shared_unit((load.force for load in beam.loads), "")
    if unit.unit:
        return unit
    written = shared_unit((load.size or load.varying_to for load in beam.loads), "kN").unit
    name = next((name for name in _UNITS if written.startswith(name)), "kN")
    return Amount(_UNITS[name], name)
