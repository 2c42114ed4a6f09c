"""Who gets a paper: the roster, those who were issued one before, and the spares."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from stepmark.core import limits
from stepmark.core.codes import Code
from stepmark.core.errors import Faults, Place, StepmarkError, coded, error
from stepmark.load.roster import Roster, Student
from stepmark.records.manifest import Manifest, StudentRecord
from stepmark.render.textext import text_tex


@dataclass(frozen=True)
class Attendance:
    """Who gets a paper. `students` are in the order of printing. `dropped` have left the roster but keep theirs."""

    students: tuple[Student, ...]
    dropped: frozenset[str]
    spares: frozenset[str]


def _student(record: StudentRecord) -> Student:
    return Student(record.id, record.name, anonymous=record.anonymous)


def expected_students(issued: Sequence[StudentRecord]) -> list[Student]:
    """The students of an earlier build, without the spares and those who have left the roster."""
    return [_student(record) for record in issued if not (record.spare or record.dropped)]


def issued_names(built: Manifest | None) -> dict[str, str]:
    """The name of each student who has a paper of their own in a real exam."""
    return (
        {record.id: record.name for record in built.students if not record.anonymous}
        if built and not built.demo
        else {}
    )


def is_other_class(roster: Roster, issued: Sequence[StudentRecord]) -> bool:
    """Whether papers were issued to named students, and none of their numbers is on this list."""
    numbers = {record.id.casefold() for record in issued if not record.anonymous}
    named = [student for student in roster.students if not student.anonymous]
    return bool(numbers and named) and numbers.isdisjoint(student.id.casefold() for student in named)


def attendance(
    roster: Roster | None, spares: int | None, issued: Sequence[StudentRecord], *, force: bool
) -> Attendance:
    """List who gets a paper. With no roster or number of spares, each is as it was. Only `force` withdraws one."""
    if roster is None and not issued:
        raise StepmarkError(coded(Place(), Code.NO_STUDENTS))
    if spares is not None and not 0 <= spares <= limits.STUDENTS:
        raise error(Place(), f"the number of spares should be from 0 to {limits.STUDENTS}")
    listed = roster.students if roster else expected_students(issued)
    ids = {student.id for student in listed}
    unlisted = [_student(record) for record in issued if not record.spare and record.id not in ids]
    dropped = [] if roster and force else unlisted
    printed = sum(record.spare for record in issued)
    count = printed if spares is None else spares if force else max(spares, printed)
    extra = [Student(f"SPARE-{number}", f"Spare {number}", anonymous=True) for number in range(1, count + 1)]
    faults, reserved = Faults(), {student.id.casefold() for student in extra}
    for student in (*listed, *dropped):
        if student.id.casefold() in reserved:
            faults.add(student.place, f"{student.id} is the number of a spare paper. Give this student another")
        with faults.catch(student.place):
            text_tex(f"{student.id} {student.name}")
    faults.raise_errors()
    return Attendance(
        (*listed, *dropped, *extra),
        frozenset(student.id for student in dropped),
        frozenset(student.id for student in extra),
    )
