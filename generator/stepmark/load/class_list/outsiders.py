"""Finding the rows at either end of a list that have a number and some words, but are unlike its students.

A footer such as `204, Main Building` cannot be told for sure from a late admission. So one sign against a row only
earns a warning, and it takes two to pass the row over.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from stepmark.load.class_list import contents

# More rows than this at the end of a list are another batch.
_LONGEST_FOOTER = 6
_FEWEST_STUDENTS = 3
# Numbers that count up may skip this many, for students who have left.
_USUAL_SKIP = 10


class Listed(NamedTuple):
    """A row that was taken for a student.

    It is `apart` if an empty row or one that is no student stands above it. `complete` says whether its other cells
    are filled in as the students' are, and is None if the list has no other cells.
    """

    line: int
    number: str
    name: str
    apart: bool
    complete: bool | None


class Outsider(NamedTuple):
    line: int
    is_student: bool


def outsiders(rows: Sequence[Listed]) -> Iterator[Outsider]:
    """The rows that open or close the list and are unlike the rest, and whether each is still to have a paper."""
    gaps = [index for index, row in enumerate(rows) if row.apart and index >= len(rows) - _LONGEST_FOOTER]
    end = next((index for index in gaps if index >= max(_FEWEST_STUDENTS, len(rows) / 2)), len(rows))
    if end < _FEWEST_STUDENTS:
        return
    usual = _Usual(rows[:end])
    for row in rows[end:]:
        has_form, is_prose = usual.has_form(row.number), usual.is_prose(row.name)
        could_follow = has_form and usual.could_reach(row.number)
        if not row.complete and (is_prose or not could_follow):
            is_bare = row.complete is False and not has_form and len(row.number) < contents.LASTING_NUMBER
            yield Outsider(row.line, is_student=could_follow or not (is_prose or is_bare))
    for run in (rows[:end], rows[:end][::-1]):
        yield from (Outsider(row.line, is_student=True) for row in usual.leading_odd(run))


class _Usual:
    """What the numbers and names of a list's students look like."""

    def __init__(self, rows: Sequence[Listed]) -> None:
        forms = Counter(_form(row.number) for row in rows)
        self._forms = {form for form, count in forms.items() if count > 2}
        self._is_regular = sum(forms[form] for form in self._forms) >= 0.75 * len(rows)
        counts = sorted({int(row.number) for row in rows if _is_count(row.number)})
        self._counted = {count for pair in pairwise(counts) if pair[1] - pair[0] <= _USUAL_SKIP for count in pair}
        self._counts_up = len(self._counted) > 0.6 * len(rows)
        self._taken = {row.number for row in rows}
        self._has_capitals = sum(_small_words(row.name) < 2 for row in rows) > 0.8 * len(rows)

    def has_form(self, number: str) -> bool:
        """Whether other students have numbers of this pattern and length, or count up to it."""
        return not self._is_regular or _form(number) in self._forms or self._is_counted(number)

    def could_reach(self, number: str) -> bool:
        """Whether the number is free, and near the others if they count up."""
        is_near = not self._counts_up or not _is_count(number) or self._is_counted(number)
        return is_near and number not in self._taken

    def _is_counted(self, number: str) -> bool:
        return _is_count(number) and any(abs(int(number) - count) <= _USUAL_SKIP for count in self._counted)

    def is_prose(self, name: str) -> bool:
        """Whether the name has the words of a footer, or reads as a sentence."""
        return contents.is_label(name) or (self._has_capitals and _small_words(name) > 1)

    def leading_odd(self, rows: Iterable[Listed]) -> Iterator[Listed]:
        for row in rows:
            if row.complete or self.has_form(row.number):
                return
            yield row


def _form(number: str) -> tuple[str, int]:
    return contents.shape(number), len(number)


def _is_count(number: str) -> bool:
    return number.isdecimal() and len(number) < contents.LASTING_NUMBER


def _small_words(name: str) -> int:
    return sum(word.islower() for word in name.split())
