"""The units that are offered for a step's result, found by compiling and working the step in each."""

from __future__ import annotations

import math
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal

from stepmark.authoring.result_kinds import Kinds
from stepmark.authoring.unknowns import Known, shown_names
from stepmark.compile.program import Compute, every_step
from stepmark.core.errors import StepmarkError
from stepmark.files.yaml_writer import Inline, Keys, number_source, yaml_text
from stepmark.maths.numbers import rounded
from stepmark.maths.units import Unit, convert, working_unit
from stepmark.questions.compiler import question_from_text
from stepmark.solve.solver import solve

_MOST_OFFERED = 6
_FIGURES = 6


@dataclass(frozen=True)
class Offer:
    """Units, best first, with the result in the first if it could be worked."""

    units: tuple[str, ...]
    value: str = ""
    fault: str = ""


@dataclass(frozen=True)
class _Trial:
    """The step as it compiled with one unit. It `converts` if its formula gives that unit by a factor of its own."""

    unit: Unit
    value: float | None = None
    warns: bool = False
    converts: bool = False
    fault: str = ""

    def agrees_with(self, other: _Trial) -> bool:
        if self.value is None or other.value is None:
            return not other.converts or self is other
        return math.isclose(convert(self.value, self.unit, other.unit), other.value, rel_tol=0.01, abs_tol=1e-300)


def offer_for(step: Keys, unknown: str, kinds: Kinds, used: Sequence[Known]) -> Offer:
    """What to offer for a step, given as its keys, whose formula has the `used` values."""
    units = list(dict.fromkeys((*kinds.asked, *kinds.stated, *kinds.usual)))
    if not units:
        return Offer((), fault=f"no unit is known for what the formula gives {shown_names([unknown])} in")
    if "empirical" in step:
        # Its number is the same in any unit, so one trial serves for all.
        return _offer(_tried(step, unknown, units[0], used), kinds.others)
    trials = [_tried(step, unknown, unit, used) for unit in dict.fromkeys((*units, *kinds.others))]
    if not (sound := [trial for trial in trials if not trial.fault]):
        return _offer(trials[0], units)
    # A formula that holds its own change of units is right only in the unit that it changes to.
    reference = sound[0]
    if reference.value is None or not all(trial.agrees_with(reference) for trial in sound):
        reference = min(sound, key=lambda trial: (trial.unit not in units, trial.warns, not trial.converts))
    sound = [trial for trial in sound if trial.agrees_with(reference)]
    sound.sort(key=lambda trial: (trial.unit not in units, trial.unit not in kinds.asked, -_handiness(trial, kinds)))
    others = [trial.unit for trial in sound if trial.unit not in units]
    return _offer(sound[0], [*(trial.unit for trial in sound[: _MOST_OFFERED - 1]), *others])


def _offer(best: _Trial, others: Sequence[Unit]) -> Offer:
    units = tuple(unit.text for unit in dict.fromkeys((best.unit, *others)))[:_MOST_OFFERED]
    return Offer(units, "" if best.value is None else number_source(rounded(best.value, _FIGURES)), best.fault)


def _tried(step: Keys, unknown: str, unit: Unit, used: Sequence[Known]) -> _Trial:
    # "At" tells the compiler that a temperature is no rise. A rise has a unit of its own.
    keys: Keys = {"marks": 1, "text": "It is " + ", ".join(f"at {{{{ {given.name} }}}}" for given in used)}
    if used:
        keys["given"] = {given.name: Inline({"value": given.value or "1", "unit": given.unit}) for given in used}
    try:
        question = question_from_text(yaml_text(keys | {"steps": [step | {"unit": unit.text, "marks": 1}]}))
    except StepmarkError as failure:
        return _Trial(unit, fault=next(fault.message for fault in failure.faults if not fault.warning))
    items = (item for compiled in every_step(question.nodes) for item in compiled.items)
    natives = [item.target.native for item in items if isinstance(item, Compute)]
    value = None
    if all(given.value for given in used):
        with suppress(StepmarkError):
            found = solve(question, {}, strict=False).printed.get(unknown)
            value = float(found) if isinstance(found, Decimal) else None
    return _Trial(unit, value, bool(question.warnings), unit in natives and unit != working_unit(unit, "SI"))


def _handiness(trial: _Trial, kinds: Kinds) -> int:
    """Higher for a unit that the problem uses, and for one in which the number is neither huge nor tiny."""
    unit, is_stated = trial.unit, trial.unit in kinds.stated
    if not trial.value or unit.is_temperature or unit.is_angle:
        return int(is_stated)
    size, power = abs(trial.value), math.log(unit.size / kinds.usual[0].size, 1000)
    is_everyday = unit.size == 1 or unit.text == "mm" or unit == kinds.usual[0]
    if is_stated and (0.1 <= size < 10_000 if is_everyday else 1 <= size < (math.inf if "^4" in unit.text else 1000)):
        return 5
    # Horsepower, minutes and centimetres are for problems that speak of them.
    if not is_stated and abs(power - round(power)) > 1e-9 and unit.text != "eV":
        return -1
    return 4 if 1 <= size < 1000 else 2 + is_stated if 0.01 <= size < 10_000 else int(is_stated)
