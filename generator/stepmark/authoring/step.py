"""A step as a lecturer types it: its readings, and for each the formula to store, the unknown and its units."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from markupsafe import Markup

from stepmark.authoring.amounts import Amount
from stepmark.authoring.groupings import groupings
from stepmark.authoring.result_units import offer_by_name, offer_for
from stepmark.authoring.spellings import Speller, Spelling
from stepmark.authoring.unknowns import (
    Known,
    Unknown,
    as_sentence,
    other_names,
    readable,
    scope_of,
    shown_names,
    unknown_of,
)
from stepmark.authoring.vocabulary import LETTER_FITS, Constant, constants, fit, kinds_of
from stepmark.authoring.written_units import WrittenUnit, written_unit
from stepmark.core import limits
from stepmark.core.errors import BadInput
from stepmark.files.yaml_writer import Keys
from stepmark.maths.parser import CONSTANTS, parse
from stepmark.maths.printer import plain, tex
from stepmark.maths.source import source_text
from stepmark.maths.symbols import symbol
from stepmark.maths.tree import Expr, Name, Num, Op, calls, is_op, names, walk
from stepmark.maths.units import describe
from stepmark.render.mathml import mathml

_MOST_READINGS = 4
_RULE_OF_THUMB = "A rule of thumb: each value goes in as the problem states it, and the units are not checked"


@dataclass(frozen=True)
class Reading:
    """One way to read a step. `eq` and `keys` are for its file, with `find: unknown` if `find` is set.

    `constants` are used by it but not yet given. `value` is its result in the first of `units`, if that could be worked.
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
    """The readings of a step, best first. With several, `question` asks which is meant. With none, `fault` says why."""

    readings: tuple[Reading, ...] = ()
    question: str = ""
    fault: str = ""


@dataclass(frozen=True)
class _Candidate:
    """An equation that the step may be. It has an `unknown` if it has one new name and its dimensions agree."""

    equation: Op
    eq: str
    spelling: Spelling
    unknown: Unknown | None = None
    fault: str = ""

    @property
    def stands_alone(self) -> bool:
        return any(
            side == Name(name) for side in (self.equation.left, self.equation.right) for name in self.spelling.new
        )

    @property
    def fit(self) -> int:
        return fit(self.unknown.name, self.unknown.dimension) if self.unknown else 0

    @property
    def score(self) -> float:
        """How likely its unknown is. A name that is a whole side gains if it suits its dimension at all."""
        if self.stands_alone:
            return self.fit + 1.5 if self.fit else 0
        # Nearly every letter is some plain number, so that says little.
        return self.fit if self.unknown and any(self.unknown.dimension) else min(self.fit, LETTER_FITS)

    @property
    def guess(self) -> str:
        """What it takes on trust, and so may not be taken without asking."""
        name = self.spelling.new[0] if self.spelling.new else ""
        is_long = len(re.sub(r"[\d_ΔΣ′″₀-₉]", "", symbol(name).plain)) > 1 if name else False
        if is_long and not self.stands_alone and not self.fit and name not in self.eq_as_typed:
            return self.spelling.guess or f"`{symbol(name).plain}` is one name"
        return self.spelling.guess

    eq_as_typed: tuple[str, ...] = ()


def read_step(typed: str, known: Sequence[Known], text: str = "", *, stored: bool = False) -> Step:
    """Read a step that is typed as a book has it, or in SymPy. `text` is the problem's wording.

    A step that is `stored` in a file is read only as the compiler reads it.
    """
    if not typed.strip():
        return Step(fault="Type the step's formula, such as v = πdN/60")
    if len(typed) > limits.FORMULA_CHARACTERS:
        return Step(fault=f"The formula is longer than {limits.FORMULA_CHARACTERS} characters. Split it into steps")
    try:
        return _Reader(typed, readable(known), text).step(stored=stored)
    except BadInput as cause:
        return Step(fault=as_sentence(cause))


class _Reader:
    def __init__(self, typed: str, known: Sequence[Known], text: str) -> None:
        self.typed, self.text = " ".join(typed.split()), text
        self.known = {each.name: each for each in known}

    def step(self, *, stored: bool) -> Step:
        exact = self._as_in_a_file()
        if stored or (exact and not self._has_book_reading()):
            candidate = exact or self._candidate(_equation(parse(self.typed)), Spelling())
            return Step((self._reading(candidate),))
        speller = Speller(self.typed, other_names(list(self.known.values())), constants(self.text))
        candidates = list(self._candidates(speller.with_one_unknown()))
        if exact and exact.unknown and "*" in self.typed:
            # With its products written out, it is grouped as SymPy groups it.
            others = [each for each in candidates if set(names(each.equation)) != set(names(exact.equation))]
            same = [each for each in candidates if each not in others]
            candidates = [*(same if any(calls(node, "log") for node in walk(exact.equation)) else [exact]), *others]
        chosen = _likeliest(candidates)
        readings = [self._reading(candidate) for candidate in chosen[:_MOST_READINGS]]
        if not chosen or all(candidate.guess for candidate in chosen):
            faulty = [
                each for each in candidates if not each.unknown and not each.guess and not each.spelling.constants
            ]
            literal = next(iter(faulty), None) or self._as_it_stands(speller)
            readings.append(self._reading(literal))
            chosen.append(literal)
        sure = [candidate for candidate in chosen if not candidate.guess]
        if sure and not any(candidate.fit for candidate in sure):
            rule = self._as_rule_of_thumb(sure[0])
            readings = [*rule, *readings] if _looks_empirical(sure[0]) else [*readings, *rule]
        if any(not reading.fault for reading in readings) and len(sure) == len(chosen) > 1:
            readings = [reading for reading in readings if not reading.fault]
        return Step(tuple(readings), "Which do you mean?" if len(readings) > 1 else "")

    def _as_in_a_file(self) -> _Candidate | None:
        """The step as the compiler reads it, if it can."""
        try:
            equation = _equation(parse(self.typed))
        except BadInput:
            return None
        new = [name for name in dict.fromkeys(names(equation)) if name not in self.known]
        powers_of_e = any(is_op(node, "^") and node.left == Name("e") for node in walk(equation))
        new = [name for name in new if not (name == "e" and powers_of_e and name in CONSTANTS)]
        return self._candidate(equation, Spelling(new=tuple(new)), self.typed)

    def _has_book_reading(self) -> bool:
        """Whether it has only what a book would write, and none of SymPy's own spellings."""
        return not re.search(
            r"\b(?:sp|sym|sympy)\.|\.\w+\(|\b(?:Eq|Rational|Piecewise|sum|mean|Pow)\(|\w\[\d|//", self.typed
        )

    def _candidates(self, spellings: Sequence[Spelling]) -> Iterator[_Candidate]:
        for spelling in spellings:
            with suppress(BadInput):
                yield from [self._candidate(_equation(expr), spelling) for expr in groupings(spelling.tokens)]

    def _as_it_stands(self, speller: Speller) -> _Candidate:
        spelling = speller.as_it_stands()
        return self._candidate(_equation(groupings(spelling.tokens)[0]), spelling)

    def _values(self, spelling: Spelling) -> dict[str, Known]:
        return self.known | {each.name: Known(each.name, each.unit, each.value) for each in spelling.constants}

    def _candidate(self, equation: Op, spelling: Spelling, eq: str = "") -> _Candidate:
        candidate = _Candidate(
            equation, eq or source_text(equation), spelling, eq_as_typed=tuple(re.findall(r"\w+_\w+", self.typed))
        )
        if len(spelling.new) > 1:
            advice = "A step finds one value. Add the others as givens, or find them in earlier steps"
            return replace(candidate, fault=f"{shown_names(spelling.new)} have no values yet. {advice}")
        if not spelling.new:
            left = f"{shown_names([equation.left.id])} already has a value" if isinstance(equation.left, Name) else ""
            cause = f"{left}. Give the result another name" if left else "Every name here has a value already"
            return replace(candidate, fault=f"The step finds nothing new. {cause}")
        try:
            return replace(candidate, unknown=unknown_of(equation, spelling.new[0], self._values(spelling).values()))
        except BadInput as cause:
            return replace(candidate, fault=as_sentence(cause))

    def _reading(self, candidate: _Candidate) -> Reading:
        equation, spelling, unknown = candidate.equation, candidate.spelling, candidate.unknown
        values, name = self._values(spelling), spelling.new[0] if len(spelling.new) == 1 else ""
        shown: Expr = equation
        with suppress(BadInput):
            shown = scope_of(values.values(), name).resolve(equation)
        find = bool(name) and (equation.left != Name(name) or name in names(equation.right))
        reading = Reading(candidate.eq, Markup(mathml(tex(shown))), plain(shown), name, find, fault=candidate.fault)
        reading = replace(reading, constants=spelling.constants, new_names=spelling.new)
        if not unknown:
            return reading
        step: Keys = {"eq": candidate.eq, "find": name} if find else {"eq": candidate.eq}
        used = [values[each] for each in dict.fromkeys(names(equation)) if each in values]
        offer = offer_for(step, unknown, used, list(self.known.values()), self.text)
        notes = [as_sentence(candidate.guess)] if candidate.guess else []
        notes += (f"{each.label}: {Amount(each.value, each.unit).shown}" for each in spelling.constants)
        if not kinds_of(unknown.dimension):
            notes.append(f"This gives {shown_names([name])} in {describe(unknown.dimension)}, which is no usual unit")
        return replace(
            reading,
            units=tuple(map(written_unit, offer.units)),
            title=offer.title,
            value=offer.value,
            fault=offer.fault and as_sentence(offer.fault),
            note=". ".join(notes),
        )

    def _as_rule_of_thumb(self, candidate: _Candidate) -> list[Reading]:
        """The step with its dimensions set aside, if it has a number or a plain value that may hide a unit."""
        equation, new = candidate.equation, candidate.spelling.new
        values = self._values(candidate.spelling)
        used = [values[name] for name in dict.fromkeys(names(equation)) if name in values]
        exponents = [node.right for node in walk(equation) if is_op(node, "^")]
        numbers = [node for node in walk(equation) if isinstance(node, Num) and not any(node is e for e in exponents)]
        may_hide = any(not each.unit for each in used) or any(not number.unit for number in numbers)
        is_odd = not candidate.unknown or not kinds_of(candidate.unknown.dimension)
        if len(new) != 1 or not is_odd or not (may_hide or _looks_empirical(candidate)):
            return []
        offer = offer_by_name(new[0], used, self.text)
        reading = self._reading(replace(candidate, unknown=None, fault=""))
        keys = (("empirical", "true"),)
        units = tuple(map(written_unit, offer.units))
        return [replace(reading, units=units, title=offer.title, keys=keys, note=_RULE_OF_THUMB)]


def _looks_empirical(candidate: _Candidate) -> bool:
    """Whether it takes the logarithm of a value with a unit, as pH does, or leaves a root of a unit."""
    if candidate.unknown:
        return any(power.denominator > 1 for power in candidate.unknown.dimension)
    return any(calls(node, "log10") and isinstance(node.arguments[0], Name) for node in walk(candidate.equation))


def _equation(expr: Expr) -> Op:
    if not is_op(expr, "="):
        raise BadInput("A step is one equation, with an = sign, such as v = πdN/60")
    return expr


def _likeliest(candidates: Sequence[_Candidate]) -> list[_Candidate]:
    """The candidates between which only the lecturer can choose, best first."""
    sound = [each for each in candidates if each.unknown]
    # A constant other than g is taken as meant only if the result then suits its name.
    sound = [each for each in sound if each.fit or all(c.name == "g" for c in each.spelling.constants)]
    sound = [each for each in sound if not each.guess] or sound
    sound = [each for each in sound if all(power.denominator == 1 for power in each.unknown.dimension)] or sound
    if not sound:
        return []

    def cut(candidate: _Candidate) -> tuple[object, ...]:
        return candidate.spelling.tokens, candidate.spelling.constants

    scores: dict[object, float] = {}
    for each in sound:
        scores[cut(each)] = max(scores.get(cut(each), 0), each.score)
    sound = [each for each in sound if scores[cut(each)] > max(scores.values()) - 1]
    sound.sort(key=lambda each: (-each.score, not kinds_of(each.unknown.dimension)))
    return list({(each.equation, each.spelling.constants): each for each in reversed(sound)}.values())[::-1]
