"""A student's marks as the faces show them."""

from __future__ import annotations

from dataclasses import dataclass

from stepmark.core.errors import Fault
from stepmark.records.marks.marks import Marks
from stepmark.records.marks.scripts import Script
from stepmark.records.marks.states import State
from stepmark.records.marks.values import SKIPPED, Mark, mark_text


@dataclass(frozen=True)
class Answer:
    """One sub-question of a script. `mark` is None until it is marked, and "AB" for an absent student.

    A `skipped` one was put down as not attempted, and a `partial` one has steps that are not marked. `older_key` says
    that the key has changed since the mark was given, and `answer_key` is a digest of the key as it is now.
    """

    number: str
    id: str
    out_of: float
    mark: Mark | None
    remark: str = ""
    skipped: bool = False
    partial: bool = False
    older_key: bool = False
    answer_key: str = ""
    ticks: tuple[float | None, ...] = ()

    @property
    def text(self) -> str:
        """The mark as it would be typed."""
        return SKIPPED if self.skipped else mark_text(self.mark)


@dataclass(frozen=True)
class Student:
    """`total` counts the best answers of each section. One who is not `expected` is an unused paper, or has left.

    `owed` are the numbers that keep the script unfinished. `former_name` had this number, and has marks set aside.
    """

    id: str
    name: str
    code: str
    expected: bool
    answers: tuple[Answer, ...]
    total: Mark | None
    state: State = "not started"
    remark: str = ""
    owed: tuple[str, ...] = ()
    former_name: str = ""


@dataclass(frozen=True)
class ClassMarks:
    students: tuple[Student, ...]
    out_of: float
    warnings: tuple[Fault, ...]


def student_of(marks: Marks, script: Script, former_name: str = "") -> Student:
    entries, flagged, answers = marks.answers(script), marks.flagged(script), []
    for asked in script.paper.questions:
        head, key = (asked.number, asked.id, asked.marks), script.answer_keys[asked.number]
        if entry := entries.get(asked.number):
            older = asked.number in flagged
            answers.append(
                Answer(*head, entry.mark, entry.remark, entry.skipped, entry.partial, older, key, entry.ticks)
            )
        else:
            answers.append(Answer(*head, None, answer_key=key))
    state = marks.state(script)
    owed = tuple(marks.owed(script)) if state == "unfinished" else ()
    progress = (marks.total(script), state, marks.remark(script), owed, former_name)
    return Student(script.id, script.name, script.paper.code, script.expected, tuple(answers), *progress)
