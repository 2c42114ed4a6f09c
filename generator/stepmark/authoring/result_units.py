"""The units and the heading that are offered for a step's result, found by working the step as a question would."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal

from stepmark.authoring.unknowns import Known, Unknown
from stepmark.authoring.vocabulary import NAME_FITS, Kind, Term, kinds_of, mentions, vocabulary, word_pattern
from stepmark.authoring.written_units import unit_at
from stepmark.compile.program import Compute, every_step
from stepmark.core.errors import BadInput, StepmarkError
from stepmark.files.yaml_writer import Inline, Keys, yaml_text
from stepmark.maths.numbers import rounded
from stepmark.maths.symbols import symbol
from stepmark.maths.tree import Name, Num, Pi, calls, factors, signed_terms, walk
from stepmark.maths.units import DIMENSIONLESS, PERCENT, Unit, convert, describe, parse_unit, working_unit
from stepmark.questions.compiler import question_from_text
from stepmark.solve.solver import solve

_ASKING = re.compile(r"(?i)\b(?:find|calculate|determine|compute|estimate|evaluate|obtain|what|how)\b")
_PAID_BY = ("h", "month", "year", "kWh", "kg", "m", "m^2", "m^3")
_MOST_OFFERED = 6
_FIGURES = 6


@dataclass(frozen=True)
class Offer:
    """Units, best first, with the result in the first if it could be worked."""

    units: tuple[str, ...]
    title: str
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


def _asked_part(text: str) -> str:
    asking = _ASKING.search(text)
    return text[asking.start() :] if asking else ""


def _asked_units(text: str) -> Iterator[Unit]:
    """The units that the problem asks for, as in "Find the power in kW"."""
    asked = _asked_part(text)
    for found in re.finditer(r"\bin ", asked):
        if unit := unit_at(asked, found.end())[0]:
            yield parse_unit(unit)


def _shows_kind(kind: Kind, unknown: Unknown, used: Sequence[Unit]) -> int:
    """What the formula itself says for or against a kind that its dimension alone cannot settle."""
    unit, formula = kind.unit, unknown.formula
    nodes = list(walk(formula)) if formula else []
    numbers = {node.number for node in nodes if isinstance(node, Num)}
    if unit.is_angle:
        return 1 if unknown.is_angle else 0
    if unit.angle and any(each.cycles for each in used) and formula and Pi() in factors(formula)[0]:
        return 1
    if unit.is_money:
        return 1 if unknown.is_money else -1
    if unit.text == "dB":
        return 1 if any(calls(node, "log10") for node in nodes) and numbers & {10, 20} else -1
    if unit.difference and formula:
        terms = signed_terms(formula)
        is_difference = all(isinstance(term, Name) for _, term in terms) and not sum(sign for sign, _ in terms)
        return 1 if is_difference or all(each.difference for each in used if each.is_temperature) else 0
    return 0


def _ranked(unknown: Unknown, used: Sequence[Unit], text: str) -> list[tuple[Kind, Term | None]]:
    """The kinds that the result may be of, the likeliest first, each with the quantity that its name suggests."""
    asked, asked_units = _asked_part(text), list(_asked_units(text))

    def likelihood(term: Term) -> tuple[int, bool, bool]:
        is_first = term.names[0] == unknown.name.rstrip("0123456789") or term.names[0] == unknown.name
        return term.fit(unknown.name), mentions(asked, term.words), is_first

    ranks = []
    for kind in kinds_of(unknown.dimension):
        term = max(kind.quantities, key=likelihood)
        fit, is_asked, is_first = likelihood(term)
        units = [parse_unit(unit) for unit in kind.units]
        # A bare letter is a plain number, unless the problem says otherwise.
        is_plain = not kind.unit.terms
        needs_words = kind.unit.dimension == DIMENSIONLESS and not is_plain and symbol(unknown.name).letters.isascii()
        fit = 0 if needs_words and not is_asked else fit
        shared = any(unit in units for unit in (*asked_units, *used) if unit.terms)
        rank = (_shows_kind(kind, unknown, used), fit, is_asked and fit > 0, is_first and fit > 0, is_plain, shared)
        is_sure = is_asked or (len(term.names[0]) > 1 and fit == NAME_FITS)
        is_sure = is_sure or (not is_plain and (fit == NAME_FITS or term is kind.quantities[0]))
        ranks.append((rank, kind, term if (fit and is_sure) or (len(kind.quantities) == 1 and not is_plain) else None))
    return [(kind, term) for rank, kind, term in sorted(ranks, key=lambda each: each[0], reverse=True) if rank[0] >= 0]


def _title(term: Term | None, name: str, text: str) -> str:
    """The heading, with the word that tells it from its like if the problem asks so: Final temperature."""
    if not term:
        return ""
    asked, subscript = _asked_part(text), symbol(name).subscript
    for qualifier in vocabulary().qualifiers.get(subscript, ()):
        if re.search(rf"(?i)\b{qualifier} (?:\w+ and )?{word_pattern(term.words[0]).pattern}", asked):
            return f"{qualifier.capitalize()} {term.words[0]}"
    return term.label


def _tried(step: Keys, unknown: str, unit: Unit, known: Sequence[Known]) -> _Trial:
    givens = {each.name: Inline({"value": each.value or "1", "unit": each.unit}) for each in known}
    keys: Keys = {"marks": 1, "text": ", ".join(f"at {{{{ {each.name} }}}}" for each in known) or "Find it."}
    keys |= {"given": givens} if givens else {}
    try:
        question = question_from_text(yaml_text(keys | {"steps": [step | {"unit": unit.text, "marks": 1}]}))
    except StepmarkError as failure:
        return _Trial(unit, fault=next(fault.message for fault in failure.faults if not fault.warning))
    items = (item for each in every_step(question.nodes) for item in each.items)
    natives = [item.target.native for item in items if isinstance(item, Compute)]
    value = None
    if all(each.value for each in known):
        with suppress(StepmarkError):
            found = solve(question, {}, strict=False).printed.get(unknown)
            value = float(found) if isinstance(found, Decimal) else None
    return _Trial(unit, value, bool(question.warnings), unit in natives and unit != working_unit(unit, "SI"))


def _handiness(unit: Unit, trial: _Trial, usual: Unit, used: Sequence[Unit]) -> int:
    """Higher for a unit that the problem uses, and for one in which the number is neither huge nor tiny."""
    if trial.value is None or not trial.value or unit.is_temperature:
        return 2 if unit in used else 0
    size = abs(convert(trial.value, trial.unit, unit))
    is_decimal = math.log10(unit.size / usual.size) % 1 < 1e-9 or math.log10(unit.size / usual.size) % 1 > 1 - 1e-9
    if unit in used and 0.1 <= size < 10_000:
        return 3 if 1 <= size < 1000 or unit == usual else 2 if size < 1 else 1
    if not is_decimal and unit.text != "eV":
        return -1
    return 2 if 1 <= size < 1000 else 1 if 0.01 <= size < 10_000 else 0


def offer_by_name(name: str, known: Sequence[Known], text: str) -> Offer:
    """What to offer for a result whose dimension is not known, from its name and what the problem asks."""
    asked = _asked_part(text)
    suited = [(kind, term) for kind in vocabulary().kinds for term in kind.quantities if term.fit(name)]
    suited.sort(key=lambda each: (not mentions(asked, each[1].words), -each[1].fit(name), each[1].names[0] != name))
    stated = [*_asked_units(text), *(parse_unit(each.unit) for each in known)]
    units = (unit.text for kind, _ in suited for unit in (*stated, kind.unit) if unit.text in kind.units)
    title = suited[0][1].label if suited and mentions(asked, suited[0][1].words) else ""
    return Offer(
        (*list(dict.fromkeys(filter(None, units)))[: _MOST_OFFERED - 1], "")
        if suited and suited[0][0].unit.terms
        else ("", "%"),
        title,
    )


def offer_for(step: Keys, unknown: Unknown, known: Sequence[Known], others: Sequence[Known], text: str) -> Offer:
    """What to offer for a step that uses the `known` values. The `others` show which units the problem prefers."""
    used = [parse_unit(each.unit) for each in known]
    ranked = _ranked(unknown, used, text)
    if unknown.is_money and any(unknown.dimension):
        rates = (parse_unit(f"Rs/({unit.text})") for unit in (*used, *map(parse_unit, _PAID_BY)) if unit.terms)
        ranked, ranked_units = [], [[rate for rate in rates if rate.dimension == unknown.dimension]]
        if not ranked_units[0]:
            return Offer((), "")
    elif not ranked:
        own = describe(unknown.dimension).replace("·", "*")
        try:
            ranked_units = [[parse_unit(own)]]
        except BadInput:
            return Offer((), "", fault=f"The formula gives `{unknown.name}` in {own}, which is no unit")
    else:
        ranked_units = [[parse_unit(unit) for unit in kind.units] for kind, _ in ranked]
    title = _title(ranked[0][1], unknown.name, text) if ranked else ""
    usual = ranked_units[0][0]

    def is_alike(unit: Unit) -> bool:
        marks = [(each.dimension, each.angle, each.turns, each.difference) for each in (unit, usual)]
        is_listed = any(unit in units for units in ranked_units[1:]) and unit not in ranked_units[0]
        return marks[0] == marks[1] and not is_listed and (any(unit.dimension) or unit.is_angle)

    asked = [unit for unit in _asked_units(text) if is_alike(unit)]
    stated = [unit for unit in (*used, *(parse_unit(each.unit) for each in others)) if is_alike(unit)]
    if unknown.formula and any(isinstance(node, Num) and 273 <= node.number < 274 for node in walk(unknown.formula)):
        asked = [unit for unit in ranked_units[0] if unit not in used] if usual.is_temperature else asked
    units = list(dict.fromkeys((*asked, *stated, *ranked_units[0])))
    if usual == PERCENT or not usual.terms:
        units = list(dict.fromkeys((usual, parse_unit(""), PERCENT)))
    also = [others[0] for others in ranked_units[1:] if others[0] not in units and not unknown.is_angle]
    trials = [_tried(step, unknown.name, unit, known) for unit in (*units, *also)]
    sound = [trial for trial in trials if not trial.fault]
    if not sound:
        return Offer(tuple(unit.text for unit in units[:_MOST_OFFERED]), title, fault=trials[0].fault)
    # A formula that holds its own change of units is right only in the unit that it changes to.
    reference = sound[0]
    if not all(trial.agrees_with(reference) for trial in sound) or reference.value is None:
        reference = min(sound, key=lambda trial: (trial.unit in also, trial.warns, not trial.converts))
    sound = [trial for trial in sound if trial.agrees_with(reference)]
    if usual.terms and usual != PERCENT:
        sound.sort(key=lambda trial: (trial.unit in also, trial.unit not in asked, -_handiness(trial.unit, reference, usual, stated)))
    best, others_offered = sound[0], [trial.unit for trial in sound if trial.unit in also]
    offered = dict.fromkeys((*(trial.unit for trial in sound[: _MOST_OFFERED - 1]), *others_offered))
    value = "" if best.value is None else str(rounded(best.value, _FIGURES)).replace("E", "e")
    return Offer(tuple(unit.text for unit in offered)[:_MOST_OFFERED], title, value)
