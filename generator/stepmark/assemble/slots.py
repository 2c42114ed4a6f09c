"""The places for questions in a paper."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction

from stepmark.assemble.exam import Exam
from stepmark.assemble.sections import Section
from stepmark.compile.model import Question, Tags
from stepmark.core.labels import letter

# The questions that a student answers together, each with the marks that it is set for.
Group = tuple[tuple[Tags, Fraction], ...]


@dataclass(frozen=True)
class Position:
    """Where a sub-question stands. `section` and `group` count from 0; `main` and `label` are printed."""

    section: int
    group: int
    main: str
    label: str

    @property
    def number(self) -> str:
        return self.main + self.label


@dataclass(frozen=True)
class Slot(Position):
    """A position with its question, set for its marks. A student may get one of `alternatives` instead."""

    question: Question
    alternatives: tuple[Question, ...] = ()

    @property
    def questions(self) -> tuple[Question, ...]:
        return self.question, *self.alternatives


def positions_of(section: Section, index: int, place: int, parts: int) -> list[Position]:
    """The positions of one group. A question that has a number to itself needs no letter."""
    labels = [letter(part) if parts > 1 else "" for part in range(parts)] if section.numbered else [letter(place)]
    return [Position(index, place, section.numbers[place], label) for label in labels]


def positions(exam: Exam, paper: Sequence[Sequence[Group]]) -> Iterator[tuple[Position, Tags, Fraction]]:
    """Each question with its position and marks. `paper` has the groups of each section."""
    for index, (section, groups) in enumerate(zip(exam.sections, paper, strict=True)):
        for place, group in enumerate(groups):
            for at, (tags, marks) in zip(positions_of(section, index, place, len(group)), group, strict=True):
                yield at, tags, marks
