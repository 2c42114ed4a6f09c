"""The pile of scripts that an examiner goes through, one question at a time."""

from __future__ import annotations

from dataclasses import dataclass

from stepmark.records.manifest import QuestionRecord
from stepmark.records.marks.marks import Marks
from stepmark.records.marks.scripts import Script


@dataclass(frozen=True)
class Stop:
    """A student, the number that the question has on their paper, and the `first` number of that paper."""

    student: str
    number: str
    first: str


@dataclass(frozen=True)
class Pile:
    """Where a script lies among `count`, from 0; `at` is None if it is not among them.

    `next_flagged` is the nearest other answer in the class that was marked under an older key, if this one was.
    """

    at: int | None
    count: int
    previous: Stop | None = None
    following: Stop | None = None
    next_flagged: Stop | None = None


def pile_of(marks: Marks, script: Script, asked: QuestionRecord) -> Pile:
    """Its neighbours have the same question, wherever a shuffle put it; or else the alternative that stands for it."""
    ids = next((slot.ids for slot in marks.manifest.slots if asked.id in slot.ids), ())

    def distance(question: QuestionRecord) -> tuple[bool, ...]:
        return question.id != asked.id, question.id not in ids, question.number != asked.number

    def stop(other: Script, number: str = "") -> Stop:
        questions = other.paper.questions
        return Stop(other.id, number or min(questions, key=distance).number, questions[0].number)

    scripts = [other for other in marks.scripts.all if other.expected or marks.of(other)]
    if script not in scripts:
        return Pile(None, len(scripts))
    at, flagged = scripts.index(script), None
    if asked.number in marks.flagged(script):
        onwards = (*scripts[at + 1 :], *scripts[: at + 1])
        stops = (stop(other, number) for other in onwards for number in marks.flagged(other))
        flagged = next((found for found in stops if found != stop(script, asked.number)), None)
    # Someone who was absent has no script to go on to, but the way back leads to them, in case that was a slip.
    following = next((stop(other) for other in scripts[at + 1 :] if marks.state(other) != "absent"), None)
    return Pile(at, len(scripts), stop(scripts[at - 1]) if at else None, following, flagged)
