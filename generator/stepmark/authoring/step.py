"""A step as a lecturer types it: its readings, and for each the formula to store, the unknown and its units."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from markupsafe import Markup

from stepmark.authoring.amounts import Amount
from stepmark.authoring.candidates import Candidate, Candidates
from stepmark.authoring.result_kinds import kinds_by_name, kinds_for
from stepmark.authoring.result_units import offer_for
from stepmark.authoring.unknowns import Known, as_sentence, readable, shown_names
from stepmark.authoring.vocabulary import Constant
from stepmark.authoring.written_units import WrittenUnit, written_unit
from stepmark.core import limits
from stepmark.core.deadline import TooSlow, deadline
from stepmark.core.errors import BadInput, Place, listed
from stepmark.files.yaml_writer import Keys
from stepmark.maths.printer import plain, tex
from stepmark.maths.tree import Name, calls, is_bare_number, is_op, names, walk
from stepmark.maths.units import describe, parse_unit
from stepmark.render.mathml import mathml

_RULE_OF_THUMB = "A rule of thumb, whose units are not checked"


@dataclass(frozen=True)
class Reading:
    """One way to read a step. `eq` and `keys` are for its file, with `find: unknown` if `find` is set.

    `constants` are used by it but not yet given, and `new_names` have no value: the unknown alone, if all is well.
    `value` is its result in the first of `units`, if that could be worked.
    `note` says what sets it apart from the other readings, or what is unusual in it.
    """

    eq: str
    mathml: Markup
    plain: str
    unknown: str = ""
    find: bool = False
    units: tuple[WrittenUnit, ...] = ()
    title: str = ""
    value: str = ""
    constants: tuple[Constant, ...] = ()
    keys: tuple[tuple[str, str], ...] = ()
    fault: str = ""
    note: str = ""
    new_names: tuple[str, ...] = ()


@dataclass(frozen=True)
class Step:
    """The readings of a step, best first. With several, `question` asks which is meant. With none, `fault` says why.

    If it has too many new names, `uncut` has it again with runs of letters such as mf and CV as one name each.
    """

    readings: tuple[Reading, ...] = ()
    question: str = ""
    fault: str = ""
    uncut: tuple[Reading, ...] = ()


def read_step(typed: str, known: Sequence[Known], text: str = "", *, stored: bool = False) -> Step:
    """Read a step that is typed as a book has it, or in SymPy. `text` is the problem's wording.

    A step that is `stored` in a file is read only as the compiler reads it.
    """
    if not typed.strip():
        return Step(fault="Type the step's formula, such as v = πdN/60")
    if len(typed) > limits.FORMULA_CHARACTERS:
        return Step(fault=f"The formula is longer than {limits.FORMULA_CHARACTERS} characters. Split it into steps")
    known = readable(known)
    try:
        with deadline(limits.READING_SECONDS, Place(), "reading the step"):
            candidates = Candidates(typed, known, text)
            chosen = [candidates.as_in_a_file()] if stored else candidates.chosen()
            uncut = candidates.with_longer_names() if not stored and chosen[-1].spelling.new[1:] else []
        readings = [_worked(candidate, known, text) for candidate in chosen]
        if not stored and not any(candidate.fit for candidate in chosen):
            readings = _with_rule_of_thumb(readings, chosen, known, text)
    except TooSlow:
        return Step(fault="The formula can be read in too many ways. Write its products with × or *, or split it")
    except BadInput as cause:
        return Step(fault=as_sentence(cause))
    if all(candidate.unknown and not candidate.guess for candidate in chosen) and len(chosen) == len(readings):
        readings = [reading for reading in readings if not reading.fault] or readings[:1]
    return Step(tuple(readings), "Which do you mean?" if len(readings) > 1 else "", uncut=tuple(map(_typeset, uncut)))


def _typeset(candidate: Candidate) -> Reading:
    equation, name, shown = candidate.equation, candidate.name, candidate.shown
    return Reading(
        eq=candidate.eq,
        mathml=Markup(mathml(tex(shown))),
        plain=plain(shown),
        unknown=name,
        find=bool(name) and (equation.left != Name(name) or name in names(equation.right)),
        constants=candidate.spelling.constants,
        fault=candidate.fault,
        new_names=candidate.spelling.new,
    )


def _with_units(reading: Reading, candidate: Candidate, known: Sequence[Known], text: str) -> Reading:
    """The reading with the units and the title that are offered for its result."""
    step: Keys = {"eq": reading.eq, **dict(reading.keys)}
    if reading.find:
        step["find"] = reading.unknown
    if candidate.unknown and not reading.keys:
        kinds = kinds_for(candidate.unknown, candidate.values, known, text)
    else:
        kinds = kinds_by_name(reading.unknown, candidate.values, text)
    offer = offer_for(step, reading.unknown, kinds, candidate.values)
    units, fault = tuple(map(written_unit, offer.units)), offer.fault and as_sentence(offer.fault)
    return replace(reading, units=units, title=kinds.title, value=offer.value, fault=fault)


def _worked(candidate: Candidate, known: Sequence[Known], text: str) -> Reading:
    reading = _typeset(candidate)
    if not candidate.unknown:
        return reading
    notes = [as_sentence(candidate.guess)] if candidate.guess else []
    notes += (f"{constant.label}: {Amount(constant.value, constant.unit).shown}" for constant in reading.constants)
    if not candidate.has_usual_dimension and not candidate.unknown.is_money:
        gives = f"{shown_names([reading.unknown])} in {describe(candidate.unknown.dimension)}"
        notes.append(f"This gives {gives}, which is no usual unit")
    return _with_units(replace(reading, note=". ".join(notes)), candidate, known, text)


def _with_rule_of_thumb(
    readings: list[Reading], chosen: Sequence[Candidate], known: Sequence[Known], text: str
) -> list[Reading]:
    """The readings, and one with its dimensions set aside if a number or a plain value in it may hide a unit."""
    literal = next(candidate for candidate in chosen if not candidate.guess or candidate is chosen[-1])
    nodes = list(walk(literal.equation))
    # The logarithm of a concentration, or Manning's root of a length, is no slip of the pen.
    is_likely = literal.leaves_a_root or any(calls(n, "log10") and isinstance(n.arguments[0], Name) for n in nodes)
    exponents = sum(is_op(node, "^") and is_bare_number(node.right) for node in nodes)
    may_hide = any(not given.unit for given in literal.values) or sum(map(is_bare_number, nodes)) > exponents
    if not literal.name or literal.has_usual_dimension or not (may_hide or is_likely):
        return readings
    rule = replace(_typeset(literal), keys=(("empirical", "true"),), fault="", note=_RULE_OF_THUMB)
    if stated := [f"{shown_names([given.name])} in {parse_unit(given.unit)}" for given in literal.values if given.unit]:
        rule = replace(rule, note=f"{rule.note}, with {listed(stated)}")
    rule = _with_units(rule, literal, known, text)
    if rule.fault:
        return readings
    return [rule, *readings] if is_likely else [*readings, rule]
