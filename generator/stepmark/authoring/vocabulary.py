"""The words, letters, units and constants that textbooks use, as `bank/tables/textbook-words.yaml` lists them."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache

from stepmark.core.resources import BANK
from stepmark.load.spec import Flag, Format, Number, Spec, Text, Texts, read_spec
from stepmark.maths.symbols import symbol
from stepmark.maths.units import Dimension, Unit, parse_unit

# How well a name suits a dimension: not at all, by its first letter, or as a whole.
NO_FIT, LETTER_FITS, NAME_FITS = range(3)
ASKING = re.compile(r"(?i)\b(?:find|calculate|determine|compute|estimate|evaluate|obtain|what|how)\b")
_SHORTEST_STEM = 4


class Term(Spec):
    """A quantity as books speak of it."""

    names: Texts
    words: Texts
    vary: Number | None = None
    most: Number | None = None
    count: Flag = False

    @property
    def label(self) -> str:
        word = self.words[0]
        return word if word in self.names else word[0].upper() + word[1:]

    def fit(self, name: str) -> int:
        """How well the name suits it. A number after a name makes no difference."""
        own = [loosened(usual) for usual in self.names]
        spelt_out = len(name) > 2 and name.lower() in self.words
        if spelt_out or loosened(name) in own or loosened(name).rstrip("0123456789") in own:
            return NAME_FITS
        return LETTER_FITS if any(symbol(name).letters == symbol(usual).plain for usual in self.names) else NO_FIT


class Kind(Spec):
    """Quantities that are measured in the same units."""

    units: Texts
    quantities: tuple[Term, ...]

    @property
    def unit(self) -> Unit:
        return parse_unit(self.units[0])


class _Constant(Spec):
    names: Texts
    label: Text
    value: Text
    unit: Text = ""
    words: Texts = ()


class _Standard(Spec):
    values: Texts
    words: Texts = ()


class _Narrow(Spec):
    unit: Text
    words: Texts
    vary: Number


class Vocabulary(Spec):
    format: Format
    kinds: tuple[Kind, ...]
    constants: tuple[_Constant, ...]
    qualifiers: dict[str, Texts]
    standard: tuple[_Standard, ...]
    narrow: tuple[_Narrow, ...]


@dataclass(frozen=True)
class Constant:
    """A value that students are expected to know."""

    name: str
    label: str
    value: str
    unit: str


@cache
def vocabulary() -> Vocabulary:
    return read_spec(BANK / "tables" / "textbook-words.yaml", Vocabulary)[0]


def loosened(name: str) -> str:
    """A name as it is typed in haste, with no sign for its subscript."""
    return name.replace("_", "")


@cache
def kinds_of(dimension: Dimension) -> tuple[Kind, ...]:
    return tuple(kind for kind in vocabulary().kinds if kind.unit.dimension == dimension)


def terms() -> Iterator[Term]:
    return (term for kind in vocabulary().kinds for term in kind.quantities)


def fit(name: str, dimension: Dimension) -> int:
    return max((term.fit(name) for kind in kinds_of(dimension) for term in kind.quantities), default=NO_FIT)


@cache
def word_pattern(word: str) -> re.Pattern[str]:
    """Finds a word of the vocabulary in a text. A longer one may have any ending."""
    ending = r"\w*" if len(word) >= _SHORTEST_STEM else r"(?![^\W\d])"
    return re.compile(rf"(?<![^\W\d]){re.escape(word)}{ending}", re.IGNORECASE)


def mentions(text: str, words: Iterable[str]) -> bool:
    return any(word_pattern(word).search(text) for word in words)


def constants(text: str | None = None) -> list[Constant]:
    """Each constant under each of its names. With a problem's text, only those that can be meant in it."""
    return [
        Constant(name, constant.label, constant.value, constant.unit)
        for constant in vocabulary().constants
        if text is None or not constant.words or mentions(text, constant.words)
        for name in constant.names
    ]
