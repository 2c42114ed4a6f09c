"""Words, such as the "open" or "crossed" of a belt drive, or the verdict of a check."""

from __future__ import annotations

from decimal import Decimal

from stepmark.core.errors import BadInput, quoted
from stepmark.maths.tree import Expr, Word
from stepmark.maths.units import Unit
from stepmark.values.kind import Kind, Stored, Written
from stepmark.values.quantity import Quantity
from stepmark.values.table import class_limits, class_text


class WordKind(Kind[str]):
    holds, noun, compiled_as = str, "a word", "word"
    in_words, differs_for_neighbours = True, False

    def read(self, text: str, quantity: Quantity) -> str:
        if not quantity.words:  # A class of a table, which differs from student to student.
            return class_text(*(Decimal(ends[0]) for ends in class_limits([text])))
        if text not in quantity.words:
            raise BadInput(f"`{quantity.name}` is {quoted(dict.fromkeys(quantity.words), 'or')}, not `{text}`")
        return text

    def read_written(self, text: str, quantity: Quantity) -> Written:
        """The word in either case, and in brackets or not, as an option's letter may be."""
        spellings = text.casefold(), text.strip("()").casefold()
        return super().read_written(
            next((word for word in quantity.words if word.casefold() in spellings), text), quantity
        )

    def shown(self, value: str, unit: Unit | None = None) -> Expr:
        return Word(value)

    def text(self, value: str, unit: Unit | None = None) -> str:
        return value

    def stored(self, value: str, quantity: Quantity) -> Stored:
        return value

    def restored(self, text: str, quantity: Quantity) -> str:
        """The word that was issued, even if the question no longer lists it."""
        return text
