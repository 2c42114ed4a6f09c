"""Words, such as the "open" or "crossed" of a belt drive, or the verdict of a check."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from decimal import Decimal
from typing import Self

from stepmark.core.errors import BadInput, quoted
from stepmark.maths.tree import Expr, Word
from stepmark.maths.units import Unit
from stepmark.values.kind import Kind, Stored, Written
from stepmark.values.quantity import Quantity
from stepmark.values.table import class_limits, class_text

# The `words` of a blank, in which a student may write anything.
ANY_WORDS = ("…",)


class Phrase(str):
    """The words that fill a blank. Any of those that are `accepted`, its own among them, will do."""

    accepted: tuple[str, ...]
    match_case: bool

    @classmethod
    def of(cls, accepted: Sequence[str], *, match_case: bool) -> Self:
        phrase = cls(accepted[0])
        phrase.accepted, phrase.match_case = tuple(accepted), match_case
        return phrase

    def accepts(self, text: str) -> bool:
        """Whether the text is one of those accepted. Spaces, a hyphen between words and a full stop do not count."""

        def bare(words: str) -> str:
            words = re.sub(r"(?<=[^\W\d]{2})-(?=[^\W\d]{2})|\s|\.$", "", unicodedata.normalize("NFKC", words))
            words = words.replace("−", "-").replace("’", "'")
            return words if self.match_case else words.casefold()

        return bare(text) in map(bare, self.accepted)


class WordKind(Kind[str]):
    holds, noun, compiled_as = str, "a word", "word"
    in_words, differs_for_neighbours = True, False

    def read(self, text: str, quantity: Quantity) -> str:
        if not quantity.words:  # A class of a table, which differs from student to student.
            return class_text(*(Decimal(ends[0]) for ends in class_limits([text])))
        if quantity.words != ANY_WORDS and text not in quantity.words:
            raise BadInput(f"`{quantity.name}` is {quoted(dict.fromkeys(quantity.words), 'or')}, not `{text}`")
        return text

    def read_written(self, text: str, quantity: Quantity) -> Written:
        """The word in either case, and in brackets or not, as an option's letter may be."""
        spellings = text.casefold(), text.strip("()").casefold()
        return super().read_written(
            next((word for word in quantity.words if word.casefold() in spellings), text), quantity
        )

    def same(self, value: str, right: str) -> bool:
        return right.accepts(value) if isinstance(right, Phrase) else value == right

    def shown(self, value: str, unit: Unit | None = None) -> Expr:
        return Word(value)

    def text(self, value: str, unit: Unit | None = None) -> str:
        return value

    def stored(self, value: str, quantity: Quantity) -> Stored:
        return str(value)

    def restored(self, text: str, quantity: Quantity) -> str:
        """The word that was issued, even if the question no longer lists it."""
        return text
