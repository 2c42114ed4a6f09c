"""Whose marks are whose, when a class list gives a number to another student."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterable
from functools import lru_cache

from stepmark.records.marks.entries import Entry
from stepmark.records.marks.scripts import Scripts, is_open
from stepmark.records.marks.stamp import Stamp


@lru_cache(maxsize=20_000)
def name_words(name: str) -> tuple[str, ...]:
    """The words of a name, without regard to their case, order or punctuation."""
    folded = unicodedata.normalize("NFKC", name).casefold()
    letters = (char if unicodedata.category(char)[0] in "LMN" else " " for char in folded)
    return tuple(sorted("".join(letters).split()))


def differ(name: str, other: str) -> bool:
    """Whether two names may be those of two people. One letter can tell, so a mended spelling differs too."""
    return bool(name and other) and name_words(name) != name_words(other)


class Owners:
    """Tells the student who now has a number from those who had it before, by the names in their `entries`."""

    def __init__(self, scripts: Scripts, entries: Iterable[Entry]) -> None:
        self._scripts = scripts
        self._names: dict[str, dict[str, int]] = {}
        for entry in entries:
            if entry.name:
                names = self._names.setdefault(entry.student.casefold(), {})
                names[entry.name] = max(entry.revision, names.get(entry.name, 0))

    def name(self, student: str) -> str:
        """The name to keep with a new mark. A list that has lost its names is taken to be of the same students."""
        if not self._scripts.on_roster(student):
            return ""
        names = self._names.get(student.casefold(), {})
        return self._scripts.listed_name(student) or max(names, key=names.__getitem__, default="")

    def who(self, student: str, name: str) -> str:
        """The first part of a key: the number without regard to case, and for a former holder of it their name too."""
        script = self._scripts.get(student)
        if not name or (script and not differ(name, self.name(student) or script.name)):
            return student.casefold()
        return " ".join((student.casefold(), "\0", *name_words(name)))

    def name_of_row(self, student: str, shown: str, stamp: Stamp | None) -> str:
        """Whom a workbook's row was written for. With no name in its stamp, the name that is `shown` may tell."""
        if stamp and stamp.name:
            paper = self._scripts.paper(stamp.paper)
            # The examiner gave this name, and may mend it.
            return "" if paper and is_open(paper) and not self._scripts.on_roster(student) else stamp.name
        known = self._names.get(student.casefold(), ())
        return next((name for name in known if shown and not differ(name, shown)), self.name(student))
