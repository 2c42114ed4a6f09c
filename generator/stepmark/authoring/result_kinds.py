"""What kind of quantity a step's result is, from its dimension, its name, its formula and what the problem asks."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from stepmark.authoring.unknowns import Known, Unknown
from stepmark.authoring.vocabulary import ASKING, NAME_FITS, Kind, Term, kinds_of, mentions, vocabulary, word_pattern
from stepmark.authoring.written_units import unit_at
from stepmark.core.errors import BadInput
from stepmark.maths.symbols import symbol
from stepmark.maths.tree import Name, Num, Pi, calls, factors, signed_terms, walk
from stepmark.maths.units import NO_UNIT, PERCENT, Unit, describe, parse_unit
from stepmark.values.quantity import is_ice_point

_PAID_BY = ("h", "month", "year", "kWh", "kg", "m", "m^2", "m^3")


@dataclass(frozen=True)
class Kinds:
    """The `usual` units of the result's likeliest kind, and one for each of the `others` that it may be of.

    The problem asks for those in `asked`, and states its own values in those in `stated`.
    """

    usual: tuple[Unit, ...]
    title: str = ""
    asked: tuple[Unit, ...] = ()
    stated: tuple[Unit, ...] = ()
    others: tuple[Unit, ...] = ()


def kinds_for(unknown: Unknown, used: Sequence[Known], known: Sequence[Known], text: str) -> Kinds:
    """The kinds of a result whose formula has the `used` values, in a problem that has the `known` ones."""
    own = [parse_unit(given.unit) for given in used]
    if unknown.is_money and any(unknown.dimension):
        rates = (parse_unit(f"Rs/({unit.text})") for unit in (*own, *map(parse_unit, _PAID_BY)) if unit.terms)
        return Kinds(tuple(_plainly(rate) for rate in rates if rate.dimension == unknown.dimension))
    if not (ranked := _ranked(unknown, own, text)):
        try:
            return Kinds((parse_unit(describe(unknown.dimension).replace("·", "*")),))
        except BadInput:
            return Kinds(())
    usual, *others = (tuple(map(parse_unit, kind.units)) for kind, _ in ranked)
    title = _title(ranked[0][1], unknown.name, text)
    rivals = (units[0] for units in others if not unknown.is_angle and not units[0].is_temperature)
    other_units = tuple(unit for unit in rivals if unit not in usual and unit.text != "rev")
    if usual[0] in (NO_UNIT, PERCENT):
        plain = tuple(dict.fromkeys((usual[0], NO_UNIT, PERCENT)))
        angles = () if symbol(unknown.name).letters.isascii() else other_units
        return Kinds(plain, title, plain[:1], others=tuple(unit for unit in angles if unit not in plain))

    def is_alike(unit: Unit) -> bool:
        marks = [(other.dimension, other.angle, other.turns, other.difference) for other in (unit, usual[0])]
        is_foreign = unit not in usual and any(unit in units for units in others)
        return marks[0] == marks[1] and not is_foreign and (any(unit.dimension) or unit.is_angle)

    asked = tuple(filter(is_alike, _asked_units(text)))
    if usual[0].is_temperature and unknown.formula and any(map(is_ice_point, walk(unknown.formula))):
        asked = tuple(unit for unit in usual if unit not in own)
    all_stated = [*own, *(parse_unit(given.unit) for given in known)]
    # With lengths in mm, an area is in mm² and a moment of inertia in mm⁴.
    symbols = {part for unit in all_stated for part, _ in unit.terms}
    made_up = [unit for unit in usual if not unit.text.isalpha() and all(part in symbols for part, _ in unit.terms)]
    return Kinds(usual, title, asked, (*filter(is_alike, all_stated), *made_up), other_units)


def kinds_by_name(name: str, used: Sequence[Known], text: str) -> Kinds:
    """The kinds of a result whose dimension is not known."""
    asked = _asked_part(text)
    suited = [(kind, term) for kind in vocabulary().kinds for term in kind.quantities if term.fit(name)]
    suited.sort(key=lambda pair: (not mentions(asked, pair[1].words), -pair[1].fit(name), pair[1].names[0] != name))
    stated = [*_asked_units(text), *(parse_unit(given.unit) for given in used)]
    units = [unit for kind, _ in suited for unit in (*stated, kind.unit) if unit.text in kind.units]
    first, *others = dict.fromkeys((*units, NO_UNIT))
    title = suited[0][1].label if suited and mentions(asked, suited[0][1].words) else ""
    return Kinds((first,), title, others=tuple(others))


def _plainly(rate: Unit) -> Unit:
    """Rs/h for Rs/(h)."""
    return parse_unit(re.sub(r"\(([\w^]+)\)", r"\1", rate.text))


def _asked_part(text: str) -> str:
    asking = ASKING.search(text)
    return text[asking.start() :] if asking else ""


def _asked_units(text: str) -> Iterator[Unit]:
    """The units that the problem asks for, as in "Find the power in kW"."""
    asked = _asked_part(text)
    for found in re.finditer(r"\bin ", asked):
        if unit := unit_at(asked, found.end())[0]:
            yield parse_unit(unit)


def _evidence(unit: Unit, unknown: Unknown, used: Sequence[Unit]) -> int:
    """1 if the formula itself shows that the result is in such a unit, −1 if it cannot be, and else 0."""
    formula = unknown.formula or Name(unknown.name)
    if unit.is_angle:
        return int(unknown.is_angle)
    if unit.angle:
        return int(any(other.cycles for other in used) and Pi() in factors(formula)[0])
    if unit.is_money:
        return 1 if unknown.is_money else -1
    if unit.text == "dB":
        has_factor = any(isinstance(node, Num) and node.number in (10, 20) for node in walk(formula))
        return 1 if has_factor and any(calls(node, "log10") for node in walk(formula)) else -1
    if unit.difference and unknown.formula:
        terms = signed_terms(formula)
        is_difference = all(isinstance(term, Name) for _, term in terms) and not sum(sign for sign, _ in terms)
        temperatures = [other for other in used if other.is_temperature]
        # Q/(m c) is a rise, but p V/(m R) is not.
        is_rise = all(other.difference for other in temperatures) and (temperatures or unknown.name[0] not in "Tt")
        return int(bool(is_difference or is_rise))
    return 0


def _ranked(unknown: Unknown, used: Sequence[Unit], text: str) -> list[tuple[Kind, Term | None]]:
    """The kinds that the result may be of, the likeliest first, each with its quantity if that is fairly sure."""
    asked, stated, name = _asked_part(text), [*_asked_units(text), *used], unknown.name

    def likelihood(term: Term) -> tuple[int, bool, bool]:
        fit = term.fit(name)
        return fit, bool(fit) and mentions(asked, term.words), term.names[0] in (name, name.rstrip("0123456789"))

    ranks = []
    for kind in kinds_of(unknown.dimension):
        term = max(kind.quantities, key=likelihood)
        fit, is_asked, is_first = likelihood(term)
        is_plain = not kind.unit.terms
        # A Latin letter with no dimension is a plain number, unless the problem says otherwise.
        if not any(unknown.dimension) and not is_plain and not is_asked and symbol(name).letters.isascii():
            fit, is_first = 0, False
        is_used = any(unit.text in kind.units for unit in stated if unit.terms)
        rank = (_evidence(kind.unit, unknown, used), fit, is_asked, is_first, is_plain, is_used)
        if is_plain:
            is_sure = is_asked or (fit == NAME_FITS and len(term.names[0]) > 1 and is_first and name.isupper())
        else:
            is_sure = (
                is_asked or fit == NAME_FITS or len(kind.quantities) == 1 or (fit > 0 and term is kind.quantities[0])
            )
        ranks.append((rank, kind, term if is_sure else None))
    return [(kind, term) for rank, kind, term in sorted(ranks, key=lambda pair: pair[0], reverse=True) if rank[0] >= 0]


def _title(term: Term | None, name: str, text: str) -> str:
    """The heading, with the word that tells it from its like if the problem asks so: Final temperature."""
    if not term:
        return ""
    for qualifier in vocabulary().qualifiers.get(symbol(name).subscript, ()):
        if re.search(rf"(?i)\b{qualifier} (?:\w+ and )?{word_pattern(term.words[0]).pattern}", _asked_part(text)):
            return f"{qualifier.capitalize()} {term.words[0]}"
    return term.label
