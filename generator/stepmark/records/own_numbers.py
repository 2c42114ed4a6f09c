"""How much of a paper a student cannot copy from a neighbour, measured on the papers that were issued."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction

from stepmark.assemble.own_numbers import least_marks
from stepmark.core.labels import marks_number, marks_text
from stepmark.records.manifest import Manifest, QuestionRecord, StudentRecord


@dataclass(frozen=True)
class OwnNumbers:
    """The least marks that any student must attempt, of those on the `paper`, on what no neighbour has.

    `numbers` counts questions whose numbers vary, and `numbers_or_questions` also those that no neighbour was dealt.
    """

    numbers: int | float
    numbers_or_questions: int | float
    paper: int | float

    def __str__(self) -> str:
        numbers, either, paper = (marks_text(Fraction(marks)) for marks in vars(self).values())
        if not self.numbers_or_questions:
            return f"A student can choose so that none of the {paper} marks is on numbers of their own."
        said = f"Whatever a student chooses, at least {numbers} of the {paper} marks are on numbers that the neighbours"
        more = f", and at least {either} on such numbers or questions" if either != numbers else ""
        return f"{said} do not have{more}."


def own_numbers_of(manifest: Manifest) -> OwnNumbers:
    """Compare each student with those before and after them on the list. With no neighbours, varying is enough."""
    seated = [student for student in manifest.students if not (student.dropped or student.spare)]
    if len(seated) < 2:
        varying = {slot.number: slot.marks for slot in manifest.slots if _varies(manifest, slot.ids[0])}
        least = marks_number(_least(manifest, lambda number: varying.get(number, 0)))
        return OwnNumbers(least, least, manifest.exam.marks)
    by_id = [{question.id: question for question in student.questions} for student in seated]
    figures = [
        _of_student(manifest, student, [*by_id[max(seat - 1, 0) : seat], *by_id[seat + 1 : seat + 2]])
        for seat, student in enumerate(seated)
    ]
    numbers, either = (marks_number(min(column)) for column in zip(*figures, strict=True))
    return OwnNumbers(numbers, either, manifest.exam.marks)


def _varies(manifest: Manifest, name: str) -> bool:
    source = manifest.sources[name]
    return source.numerical if source.varies is None else source.varies


def _of_student(
    manifest: Manifest, student: StudentRecord, neighbours: Sequence[Mapping[str, QuestionRecord]]
) -> tuple[Fraction, Fraction]:
    own = {
        question.number: question
        for question in student.questions
        if all(question.given != other[question.id].given for other in neighbours if question.id in other)
    }
    numbers = {number: question.marks for number, question in own.items() if _varies(manifest, question.id)}
    return (
        _least(manifest, lambda number: numbers.get(number, 0)),
        _least(manifest, lambda number: own[number].marks if number in own else 0),
    )


def _least(manifest: Manifest, marks_at: Callable[[str], float]) -> Fraction:
    return least_marks(
        (section.attempt, (Fraction(sum(map(marks_at, group))) for group in section.groups))
        for section in manifest.exam.sections
    )
