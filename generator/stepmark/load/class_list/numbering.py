"""Seeing that each student has a number of their own, though a list repeats students or each division counts from 1."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from stepmark.load.class_list.contents import name_key, number_key
from stepmark.load.class_list.rows import Entry


def repeats(numbers: Sequence[str]) -> int:
    return len(numbers) - len(set(map(number_key, numbers)))


def each_once(entries: Sequence[Entry]) -> list[Entry]:
    """Pass over the students who are listed again on another sheet, or who all are, as once for each month.

    One row that is there twice stays, to be refused: it may have been typed over another student's.
    """
    firsts: dict[tuple[str, str], Entry] = {}
    again = {
        index: first
        for index, entry in enumerate(entries)
        if entry.number and entry.name and not entry.passed
        if (first := firsts.setdefault((entry.number, name_key(entry.name)), entry)) is not entry
    }
    is_habit = len(again) > max(len(firsts) / 2, 1)
    return [
        replace(entry, passed="listed already")
        if index in again and (is_habit or again[index].sheet != entry.sheet)
        else entry
        for index, entry in enumerate(entries)
    ]


class Divisions:
    """The students' divisions, from whichever of a column, a row above them and their sheet best tells them apart."""

    def __init__(self, students: Sequence[Entry]) -> None:
        self._students = students
        known = zip(*(entry.divisions for entry in students), strict=False)
        sources = [source for source, names in enumerate(known) if all(names)]
        self._source = min(sources, key=lambda source: repeats(self._numbers(source)), default=None)

    def _numbers(self, source: int) -> list[str]:
        return [f"{entry.divisions[source]}-{entry.number}" for entry in self._students]

    @property
    def names(self) -> list[str]:
        """Each division once, or nothing if some student's is not known."""
        source = self._source
        return [] if source is None else list(dict.fromkeys(entry.divisions[source] for entry in self._students))

    @property
    def numbers(self) -> list[str]:
        """The students' numbers, with the division in front."""
        return [] if self._source is None else self._numbers(self._source)

    @property
    def count_afresh(self) -> bool:
        """Whether the numbers start again in each division. One number twice in a long list is only a slip."""
        count = repeats([entry.number for entry in self._students])
        return bool(self.names) and repeats(self.numbers) < count / 2 and (count > 1 or len(self._students) < 10)

    def prefixed(self, entries: Iterable[Entry]) -> Iterator[Entry]:
        for entry in entries:
            if self._source is not None and entry.number and entry.divisions and not entry.passed:
                yield replace(entry, number=f"{entry.divisions[self._source]}-{entry.number}")
            else:
                yield entry


def with_duplicates_marked(entries: Iterable[Entry]) -> Iterator[Entry]:
    firsts: dict[str, Entry] = {}
    for entry in entries:
        if entry.passed or entry.fault or (first := firsts.setdefault(number_key(entry.number), entry)) is entry:
            yield entry
        else:
            where = f"row {first.line}" + (f" of `{first.sheet}`" if first.sheet != entry.sheet else "")
            yield replace(entry, fault=f"{entry.number} is also on {where}. Every student needs a number of their own")
