"""The equations that a typed step may be, and those among them between which only the lecturer can choose."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property

from stepmark.authoring.groupings import groupings
from stepmark.authoring.names import spelt_out
from stepmark.authoring.spellings import Speller, Spelling
from stepmark.authoring.unknowns import (
    Known,
    Unknown,
    as_sentence,
    other_names,
    scope_of,
    shown_names,
    unknown_of,
    with_plain_exponents,
    with_units_on_numbers,
)
from stepmark.authoring.vocabulary import LETTER_FITS, NO_FIT, constants, fit, kinds_of
from stepmark.core import limits
from stepmark.core.errors import BadInput
from stepmark.maths.parser import parse
from stepmark.maths.printer import plain
from stepmark.maths.source import source_text
from stepmark.maths.symbols import symbol
from stepmark.maths.tree import Expr, Name, Num, Op, calls, is_op, names, walk
from stepmark.values.quantity import is_ice_point

_SYMPY_ONLY = re.compile(r"\b(?:sp|sym|sympy)\.|\.\w+\(|\b(?:Eq|Rational|Piecewise|sum|mean|Pow)\(|\w\[\d|//")
_MOST_CHOSEN = 4
# What a name gains, beside its fit, by being a whole side of the equation.
_STANDING_ALONE = 1.5
# One that suits nothing, as TL for a true length, still rivals a cut whose unknown suits by its first letter only.
_ALONE_UNFIT = 0.5


@dataclass(frozen=True)
class Candidate:
    """An equation with its text for a file, and the `values` that it uses.

    It has an `unknown` if it has one new name and its dimensions agree, and else a `fault`.
    One with a `guess` takes something on trust, and so is never taken without asking.
    """

    equation: Op
    eq: str
    spelling: Spelling
    values: tuple[Known, ...]
    guess: str = ""
    unknown: Unknown | None = None
    fault: str = ""

    @property
    def name(self) -> str:
        """Its new name, if it has just one."""
        return self.spelling.new[0] if len(self.spelling.new) == 1 else ""

    @property
    def stands_alone(self) -> bool:
        """Whether its new name is a whole side. That of `F = ma` is not, since a step does more than rename."""
        left, right = self.equation.left, self.equation.right
        return left == Name(self.name) or (right == Name(self.name) and not isinstance(left, Name))

    @property
    def fit(self) -> int:
        return fit(self.name, self.unknown.dimension) if self.unknown else NO_FIT

    @property
    def score(self) -> float:
        """How well its unknown's name suits its dimension."""
        if self.stands_alone:
            return self.fit + _STANDING_ALONE if self.fit else _ALONE_UNFIT * self.has_usual_dimension
        # Nearly every letter is some plain number, so that says little.
        return self.fit if self.unknown and any(self.unknown.dimension) else min(self.fit, LETTER_FITS)

    @property
    def has_usual_dimension(self) -> bool:
        return bool(self.unknown and kinds_of(self.unknown.dimension))

    @property
    def leaves_a_root(self) -> bool:
        """Whether its result would be in the root of a unit."""
        return bool(self.unknown and any(power.denominator > 1 for power in self.unknown.dimension))

    @cached_property
    def shown(self) -> Expr:
        """The equation as the key prints it."""
        scope = scope_of((*self.values, *(Known(name, "") for name in self.spelling.new)))
        with suppress(BadInput):
            return scope.resolve(self.equation)
        return self.equation


class Candidates:
    """Reads one typed step, given the `known` values and the problem's wording."""

    def __init__(self, typed: str, known: Sequence[Known], text: str) -> None:
        self.typed, self.known = " ".join(typed.split()), {given.name: given for given in known}
        self.speller = Speller(self.typed, other_names(known), constants(text))

    def as_in_a_file(self) -> Candidate:
        """The step as the compiler reads it. Raises BadInput if it cannot."""
        equation = _equation(parse(self.typed))
        powers_of_e = any(is_op(node, "^") and node.left == Name("e") for node in walk(equation))
        new = [name for name in names(equation) if name not in self.known and not (name == "e" and powers_of_e)]
        return self._candidate(equation, Spelling(new=tuple(dict.fromkeys(new))), self.typed)

    def chosen(self) -> list[Candidate]:
        """The likeliest, best first. If none is sure, the last is the step as it stands, with its fault."""
        exact = None
        with suppress(BadInput):
            exact = self.as_in_a_file()
        if exact and (_SYMPY_ONLY.search(self.typed) or len(self.typed) > limits.BOOK_FORMULA_CHARACTERS):
            return [exact]
        found = list(self._as_in_a_book())
        if exact and exact.unknown and "*" in self.typed and not any(calls(n, "log") for n in walk(exact.equation)):
            # With its products written out, it is grouped as SymPy groups it.
            found = [exact, *(option for option in found if set(names(option.shown)) != set(names(exact.shown)))]
        chosen = _likeliest(found)
        if any(not option.guess for option in chosen):
            return chosen
        unsound = [option for option in found if option.fault and not option.guess]
        unsound = [option for option in unsound if option.stands_alone or not _is_long(option.name)]
        literal = next((option for option in unsound if not option.spelling.constants), None) or self._as_it_stands(
            exact
        )
        return [*chosen, *self._mended(literal), literal]

    def with_longer_names(self) -> list[Candidate]:
        """The step as it stands, with runs of letters that nothing gives taken as one name each."""
        found = []
        with suppress(BadInput):
            for spelling in self.speller.with_longer_names():
                with suppress(BadInput):
                    found.append(self._candidate(_equation(groupings(spelling.tokens)[0]), spelling))
        return found

    def _as_in_a_book(self) -> Iterator[Candidate]:
        for spelling in self.speller.with_one_unknown():
            with suppress(BadInput):
                yield from [self._candidate(_equation(expr), spelling) for expr in groupings(spelling.tokens)]

    def _as_it_stands(self, exact: Candidate | None) -> Candidate:
        try:
            spelling = self.speller.as_it_stands()
            return self._candidate(_equation(groupings(spelling.tokens)[0]), spelling)
        except BadInput:
            if exact:
                return exact
            raise

    def _mended(self, literal: Candidate) -> list[Candidate]:
        """The step with the units that a book leaves unsaid: that of the 0.7 in V − 0.7, and the years of (1 + r)ⁿ."""
        mended = []
        if literal.name and (counted := with_plain_exponents(literal.equation, literal.values)) != literal.equation:
            guess = "the power is the number alone, without its unit"
            mended.append(self._candidate(counted, replace(literal.spelling, guess=guess)))
        for equation in with_units_on_numbers(literal.equation, literal.values) if literal.name else ():
            changed = (node for node in walk(equation) if isinstance(node, Num) and node not in walk(literal.equation))
            guess = ", ".join(dict.fromkeys(f"{node.number} stands for {plain(node)}" for node in changed))
            mended.append(self._candidate(equation, replace(literal.spelling, guess=guess)))
        return sorted((option for option in mended if option.has_usual_dimension), key=lambda option: -option.fit)[:1]

    def _candidate(self, equation: Op, spelling: Spelling, eq: str = "") -> Candidate:
        values = self.known | {
            constant.name: Known(constant.name, constant.unit, constant.value) for constant in spelling.constants
        }
        used = tuple(values[name] for name in dict.fromkeys(names(equation)) if name in values)
        candidate = Candidate(equation, eq or source_text(equation), spelling, used, spelling.guess)
        if not candidate.name:
            return replace(candidate, fault=_not_one_unknown(equation, spelling.new))
        try:
            candidate = replace(candidate, unknown=unknown_of(equation, candidate.name, used))
        except BadInput as cause:
            return replace(candidate, fault=as_sentence(cause))
        is_plainly_one = (
            candidate.stands_alone or candidate.fit or ("_" in candidate.name and candidate.name in self.typed)
        )
        if _is_long(candidate.name) and (not is_plainly_one or self._is_product(candidate)):
            return replace(candidate, guess=candidate.guess or f"{shown_names(spelling.new)} is one name")
        return candidate

    def _is_product(self, candidate: Candidate) -> bool:
        """Whether its new name, away from the left, is nothing but known letters side by side."""
        letters = symbol(candidate.name).plain.replace("_", "")
        is_known = all(spelt_out(letter) in self.known for letter in letters)
        return is_known and candidate.equation.left != Name(candidate.name) and "_" not in self.typed


def _is_long(name: str) -> bool:
    """Whether it has several letters, and so could be a product."""
    return bool(name) and len(re.sub(r"[\d_ΔΣ′″₀-₉\u0304]", "", symbol(name).plain)) > 1


def _equation(expr: Expr) -> Op:
    if not is_op(expr, "="):
        raise BadInput("A step is one equation, with an = sign, such as v = πdN/60")
    return expr


def _not_one_unknown(equation: Op, new: Sequence[str]) -> str:
    if new:
        advice = "A step finds one value. Add the others as givens, or find them in earlier steps"
        return f"{shown_names(new)} have no values yet. {advice}"
    if isinstance(equation.left, Name):
        name = shown_names([equation.left.id])
        if any(is_ice_point(node) for node in walk(equation)):
            return f"{name} already has a value, and is changed to kelvins for you. Leave this step out"
        return f"The step finds nothing new: {name} already has a value. Give one of the two another name"
    return "The step finds nothing new: every name in it already has a value"


def _likeliest(candidates: Sequence[Candidate]) -> list[Candidate]:
    sound = [option for option in candidates if option.unknown]
    # A constant other than g is taken as meant only if the result then suits its name.
    sound = [option for option in sound if option.fit or all(used.name == "g" for used in option.spelling.constants)]
    sound = [option for option in sound if not option.guess] or sound
    sound = [option for option in sound if not option.leaves_a_root] or sound
    # Names settle how the letters are cut, but never where the brackets go.
    scores: dict[Spelling, float] = {}
    for option in sound:
        scores[option.spelling] = max(scores.get(option.spelling, 0), option.score)
    sound = [option for option in sound if scores[option.spelling] > max(scores.values()) - 1]
    distinct: dict[object, Candidate] = {}
    sound.sort(key=lambda option: (-option.score, not option.has_usual_dimension))
    for option in sound:
        distinct.setdefault((plain(option.shown), option.values), option)
    return list(distinct.values())[:_MOST_CHOSEN]
