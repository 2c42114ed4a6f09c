"""Slips that the book's answer cannot show, since they do no harm until the numbers vary."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations

from stepmark.authoring.problem import read_given
from stepmark.authoring.unknowns import Known
from stepmark.core.errors import BadInput, Fault, Place
from stepmark.maths.printer import plain
from stepmark.maths.tree import Num
from stepmark.maths.units import convert, parse_unit
from stepmark.workspace.problem.copied import copied_numbers
from stepmark.workspace.problem.fields import GivenRow, Problem
from stepmark.workspace.problem.givens import ReadGiven, shown_name, shown_unit
from stepmark.workspace.problem.steps import ReadStep, are_alike, names_in

_STEAM = re.compile(r"(?i)\b(?:steam|boiler|rankine|saturated (?:water|vapour|liquid)|superheat)")
_REFRIGERANT = re.compile(r"(?i)\b(?:refrigerant|ammonia|freon|R-?(?:12|22|134a)\b|vapour compression)")
_PROPERTY_UNITS = ("kJ/kg", "m^3/kg")
_SATURATED = re.compile(r"s_?(?:f|g|fg)?\d?|[tT]_?(?:s|sat)\d?")
_FUEL = re.compile(r"(?i)calorific|heating value")
_LOOKED_UP = re.compile(
    r"(?i)\b(?:from|per) (?:the |a )?(?:[\w-]+ ){0,2}?(?<!following )(?<!steam )(?<!water )"
    r"(?:tables?|charts?|data ?book|hand ?book)\b(?! below| of (?:height|a\b))"
)
_CLAIM = re.compile(
    r"(?i)\b(?:(?:show|prove|verify) that|laminar|turbulent|(?:under|over)[- ]?(?:damped|reinforced))\b"
)
_SENTENCE_END = re.compile(r"[.?] (?=[A-Z])|\n\n")
_STATED_WITHIN = 0.005


@dataclass(frozen=True)
class Doubt:
    """Why the key may be wrong if a given varies. One that is `early` may go once the rest of the steps are typed."""

    cause: str
    advice: str = ""
    early: bool = False


@dataclass(frozen=True)
class Doubts:
    """Looks through the steps that can be used."""

    problem: Problem
    givens: Sequence[ReadGiven]
    steps: Sequence[ReadStep]

    def of_givens(self) -> dict[str, Doubt]:
        """The first doubt about each given that varies, by its name."""
        found: dict[str, Doubt] = {}
        for name, doubt in (
            *self._untold(),
            *self._copied(),
            *self._looked_up(),
            *self._stated_again(),
            *self._unused(),
        ):
            found.setdefault(name, doubt)
        return {given.name: found[given.name] for given in self.givens if given.varies and given.name in found}

    def warnings(self) -> Iterator[Fault]:
        """What only the lecturer can judge."""
        yield from self._guessed_units()
        if not (varied := [given for given in self.givens if given.varies]):
            return
        for first, second in combinations(self.givens, 2):
            is_hidden = (first in varied or second in varied) and _is_same(first.known, second.known, 0)
            if is_hidden and {first.name, second.name} <= self._used and not self._is_named(first):
                pair = f"`{shown_name(first.name)}` and `{shown_name(second.name)}`"
                cause = f"{pair} are both {second.row.amount}, so the book's answer would agree if they were swapped"
                yield Fault(second.row.place, f"{cause}. Check each letter against the wording", warning=True)
        for step in self.steps:
            if not self._inputs[step.unknown] and not step.constants and not step.row.filed:
                cause = "this step uses none of the problem's numbers, so its result is the same for all"
                yield Fault(step.row.place, f"{cause}. If it depends on them, write how", warning=True)
        if (claim := _CLAIM.search(self.problem.text)) and not any(row.typed for row in self.problem.conditions):
            cause = f"the wording says “{claim[0]}”, which may hold only for the book's numbers"
            yield Fault(Place(trail=("require",)), f"{cause}. Add the condition for it", warning=True)

    def _guessed_units(self) -> Iterator[Fault]:
        for step in self.steps:
            book = read_given((step.row.book or "").rpartition("=")[2])
            is_guessed = step.row.unit is None and step.row.filed_unit is None and not (book and book.unit)
            if step.more.get("empirical") and step.unit and is_guessed:
                cause = f"a rule of thumb does not say what unit it gives, so {shown_unit(step.unit)} is a guess"
                yield Fault(step.row.place, f"{cause}. Type the book's unit", warning=True)

    def in_steps(self) -> Iterator[Fault]:
        """The book's numbers in the steps, at those steps. Such a number has no unit, which may upset a later step."""
        for step, number, value in self._copies():
            if value.unit and not number.unit:
                cause = f"if {plain(number)} comes from `{shown_name(value.name)}`, write it with the letter"
                yield Fault(step.row.place, f"{cause}, which brings its unit with it", warning=True)

    def _copies(self) -> Iterator[tuple[ReadStep, Num, Known]]:
        known = [given.known for given in self.givens]
        for step in self.steps:
            yield from ((step, number, value) for number, value in copied_numbers(step.eq, known))
            known.append(step.known)

    @cached_property
    def _inputs(self) -> dict[str, set[str]]:
        """Each given and result, with the givens that it comes from. A given comes from itself too."""
        inputs: dict[str, set[str]] = {}
        formulas = [(given.name, given.formula, {given.name}) for given in self.givens]
        for name, formula, own in (*formulas, *((step.unknown, step.eq, set[str]()) for step in self.steps)):
            inputs[name] = own.union(*(inputs.get(used, ()) for used in names_in(formula)))
        return inputs

    @cached_property
    def _used(self) -> set[str]:
        """The names in the steps, and in the formulas of givens."""
        formulas = [*(step.eq for step in self.steps), *(given.formula for given in self.givens)]
        return {name for formula in formulas for name in names_in(formula)}

    def _start(self, given: ReadGiven) -> int | None:
        """Where the wording first states it."""
        keys = [piece.given for piece in self.problem.wording]
        if given.row.key not in keys:
            return None
        return sum(len(piece.text) for piece in self.problem.wording[: keys.index(given.row.key)])

    def _is_named(self, given: ReadGiven) -> bool:
        return self.problem.text[: self._start(given) or 0].rstrip().endswith("=")

    def _untold(self) -> Iterator[tuple[str, Doubt]]:
        """Students can know a constant, but not a value that was drawn for them."""
        for given in self.givens:
            if given.row.more.get("implied") and not given.formula and self._start(given) is None:
                yield given.name, Doubt("students are not told it", "State it in the wording")

    def _copied(self) -> Iterator[tuple[str, Doubt]]:
        """A step has the book's number for a given, or for an earlier result."""
        for step, number, value in self._copies():
            advice = f"If that comes from `{shown_name(value.name)}`, write it with the letter"
            doubt = Doubt(f"step {self.steps.index(step) + 1} has the number {plain(number)}", advice)
            yield from ((name, doubt) for name in self._inputs[value.name])

    def _looked_up(self) -> Iterator[tuple[str, Doubt]]:
        """Values from a table hold only beside each other, and for the value that they were looked up at."""
        text = self.problem.text
        properties = [given.name for given in self.givens if _is_property(given.known)]
        typed_in = any(re.search(r"\d\)? k?J/kg(?![\w*])", step.eq) for step in self.steps)
        typed_in |= any(_is_property(step.known) and not self._inputs[step.unknown] for step in self.steps)
        typed_in |= any(step.more.get("empirical") for step in self.steps)
        refrigerant = _REFRIGERANT.search(text)
        if (refrigerant or _STEAM.search(text)) and (properties or typed_in):
            doubt = Doubt(f"values from {'refrigerant' if refrigerant else 'steam'} tables hold for one state only")
            state = [given.name for given in self.givens if are_alike(given.unit, "bar")]
            if refrigerant or not state:
                state += (given.name for given in self.givens if given.unit in ("degC", "K"))
            yield from ((name, doubt) for name in (*properties, *state))
        for found in _LOOKED_UP.finditer(text):
            ends = [end.end() for end in _SENTENCE_END.finditer(text)]
            first = max((end for end in ends if end <= found.start()), default=0)
            last = min((end for end in ends if end > found.start()), default=len(text))
            doubt = Doubt(f"its sentence says “{found[0]}”, and what is looked up would not change with the rest")
            yield from ((given.name, doubt) for given in self.givens if self._start(given) in range(first, last))

    def _stated_again(self) -> Iterator[tuple[str, Doubt]]:
        """A number of the wording that no step uses is a given once more, or else a result."""
        rows = [given.row for given in self.givens if given.name not in self._used]
        spare = [(given.row, given.known) for given in self.givens if given.row in rows]
        spare += ((piece.offer, _offered(piece.offer)) for piece in self.problem.wording if piece.offer)
        for row, stated in spare:
            if not stated.unit and stated.value.isdigit() and row not in rows:
                continue
            for given in self.givens:
                if given.name in self._used and _is_same(stated, given.known, 0):
                    advice = f"If the two are one value, call the other `{shown_name(given.name)}` too"
                    yield given.name, Doubt(f"the wording has {row.amount} twice", advice, early=True)
            for step in (step for step in self.steps if _is_same(stated, step.known, _STATED_WITHIN)):
                doubt = Doubt(f"the wording has {row.amount}, the book's value of `{shown_name(step.unknown)}`")
                yield from ((name, doubt) for name in self._inputs[step.unknown])

    def _unused(self) -> Iterator[tuple[str, Doubt]]:
        doubt = Doubt("no step uses it", "If a step has a number that comes from it, write that with its letter", True)
        unused = (given for given in self.givens if given.name not in self._used)
        return ((given.name, doubt) for given in unused if not given.row.more.get("hidden"))


def _offered(row: GivenRow) -> Known:
    return Known(row.name, row.filed.unit, row.filed.value) if row.filed else Known(row.name, "")


def _is_property(known: Known) -> bool:
    """Whether the tables of a vapour would give it. A calorific value has the unit of an enthalpy."""
    if _SATURATED.fullmatch(known.name) and any(are_alike(known.unit, unit) for unit in ("K", "kJ/(kg*K)")):
        return True
    is_fuels = _FUEL.search(known.label) or re.fullmatch(r"[HLGN]?_?C_?V?", known.name)
    return not is_fuels and any(are_alike(known.unit, unit) for unit in _PROPERTY_UNITS)


def _is_same(first: Known, second: Known, within: float) -> bool:
    with suppress(BadInput, ValueError):
        if are_alike(first.unit, second.unit):
            value = convert(float(first.value), parse_unit(first.unit), parse_unit(second.unit))
            return math.isclose(value, float(second.value), rel_tol=within or 1e-9)
    return False
