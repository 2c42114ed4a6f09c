"""Reading the boxes of a form for a course, a pattern or a heading."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Mapping, Sequence
from fractions import Fraction

from pydantic import TypeAdapter, ValidationError

from stepmark.core import limits
from stepmark.core.errors import BadInput, Fault, Place, StepmarkError, error
from stepmark.core.labels import marks_number
from stepmark.files.yaml_writer import Keys, Unquoted
from stepmark.load.spec import Marks
from stepmark.render.textext import text_tex
from stepmark.workspace.folder import Runner
from stepmark.workspace.versions import digest

_LONGEST_LINE = 400


class TypedForm:
    """What was typed, by the names of the boxes: `code`, or `units.0.title` in a row.

    Mistakes gather until `raise_mistakes`. The place of each has the box's name as its trail.
    """

    def __init__(self, values: Mapping[str, str], run: Runner) -> None:
        self._values, self._run = values, run
        self._mistakes: dict[str, Fault] = {}

    def refuse(self, box: str, why: str) -> None:
        self._mistakes.setdefault(box, Fault(Place(trail=(box,)), why))

    def raise_mistakes(self) -> None:
        """Raise those found so far, and one for each box with a sign that no paper can print."""
        if unusual := {box: _cleaned(text) for box, text in self._values.items() if not text.isascii()}:
            for box, why in self._run(_unprintable, unusual).items():
                self.refuse(box, why)
        if self._mistakes:
            raise StepmarkError(*self._mistakes.values())

    def rows(self, name: str) -> list[str]:
        """What the names of each row's boxes start with."""
        found = {int(row[1]) for box in self._values if (row := re.match(rf"{name}\.([0-9]{{1,4}})\.", box))}
        if len(found) > limits.LIST_LENGTH:
            raise error(Place(), f"there may be {limits.LIST_LENGTH} {name} at most")
        return [f"{name}.{number}." for number in sorted(found)]

    def origin(self, row: str, stored: Sequence[Keys]) -> int | None:
        """Which of the file's rows this one was when the form opened; None if it was added.

        The file may have changed since. A row that has moved in it is found by its digest.
        """
        place, _, mark = self.text(f"{row}was").partition("-")
        index = int(place) if place in map(str, range(len(stored))) else None
        same = [at for at, keys in enumerate(stored) if _digest_of(keys) == mark]
        return same[0] if same and index not in same else index

    def text(self, box: str, needed: str = "") -> str:
        """One line of text. `needed` says what to do if it is empty."""
        text = _cleaned(self._values.get(box, ""))
        if len(text) > _LONGEST_LINE:
            self.refuse(box, f"this may have {_LONGEST_LINE} characters at most")
        if needed and not text:
            self.refuse(box, needed)
        return text

    def lines(self, box: str) -> list[str]:
        lines = list(filter(None, map(_cleaned, self._values.get(box, "").splitlines())))
        if len(lines) > limits.LIST_LENGTH or any(len(line) > _LONGEST_LINE for line in lines):
            self.refuse(box, f"this may have {limits.LIST_LENGTH} lines of {_LONGEST_LINE} characters at most")
        return lines

    def marks(self, box: str, text: str | None = None) -> Fraction | None:
        """The marks in the box, or in that `text` of it; None if there are none or they are mistaken."""
        text = self.text(box) if text is None else text
        try:
            return TypeAdapter(Marks).validate_python(text) if text.strip("-– ") else None
        except ValidationError:
            self.refuse(box, f"marks are a number such as 2 or 1.5, up to {limits.MARKS}")
            return None

    def count(self, box: str, needed: str = "") -> int | None:
        if not (text := self.text(box, needed)):
            return None
        if not (text.isdecimal() and len(text) < 9 and 1 <= int(text) <= limits.PAPER_QUESTIONS):
            self.refuse(box, f"type a whole number from 1 to {limits.PAPER_QUESTIONS}")
            return None
        return int(text)


def _unprintable(texts: Mapping[str, str]) -> dict[str, str]:
    causes = {}
    for box, text in texts.items():
        try:
            text_tex(text[: limits.LIST_LENGTH * _LONGEST_LINE])
        except BadInput as cause:
            causes[box] = str(cause)
    return causes


def _cleaned(text: str) -> str:
    # Joiners shape Devanagari, though they do not print by themselves.
    kept = (sign for sign in " ".join(text.split()) if sign.isprintable() or sign in "\u200c\u200d")
    return unicodedata.normalize("NFC", "".join(kept)).strip()


def row_mark(index: int, keys: Keys) -> str:
    """What a row's box `was` holds, by which `TypedForm.origin` finds it in the file."""
    return f"{index}-{_digest_of(keys)}"


def _digest_of(keys: Keys) -> str:
    return digest(repr(keys).encode())[:8]


def marks_value(marks: Fraction) -> Unquoted:
    return Unquoted(marks_number(marks))


def filled(keys: Keys) -> Keys:
    """The keys that have a value."""
    return {key: value for key, value in keys.items() if getattr(value, "value", value)}
