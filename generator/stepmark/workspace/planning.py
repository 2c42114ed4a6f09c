"""What a course's page proposes: a pattern and units before any are chosen, and less choice for a small bank."""

from __future__ import annotations

from collections.abc import Sequence

from stepmark.load.catalogue import SCHEME
from stepmark.workspace.courses import Courses
from stepmark.workspace.gaps import Need
from stepmark.workspace.patterns import Pattern

_CLASS_TEST = "msbte-k-class-test"
_ONLINE_TESTS = {"msbte-k-online-70": "msbte-k-online-class-test"}
# The first class test of a term covers these.
_FIRST_UNITS = (1, 2)


def usual_pattern(courses: Courses, course: str, patterns: Sequence[Pattern]) -> Pattern:
    """That of the course's last exam; else a class test in the current scheme, and the end exam in any other."""
    spec, known = courses.find(course).spec, {pattern.name: pattern for pattern in patterns}
    last = [exam.pattern for exam in courses.exams() if exam.course == course]
    first = _ONLINE_TESTS.get(spec.pattern or "", _CLASS_TEST) if spec.scheme == SCHEME else spec.pattern
    return next((known[name] for name in (*last, first, _CLASS_TEST) if name in known), patterns[0])


def usual_units(courses: Courses, course: str, pattern: Pattern, *, guess: bool) -> list[int]:
    """The units of a test: those that have questions. Nothing stands for the whole course.

    With `guess`, a course that has no questions yet starts with its first units.
    """
    count = len(courses.find(course).spec.units)
    units = sorted(courses.questions_by_unit(course)) or list(_FIRST_UNITS if guess else ())
    return units if pattern.is_test and len(units) < count else []


def with_less_choice(pattern: Pattern, needs: Sequence[Need]) -> list[int]:
    """How many questions each section would set if the paper kept its marks and did without those that it needs.

    Nothing if that leaves too few to attempt, or if a section is choosy, so that a question may not serve another.
    """
    sections = pattern.sections
    if not needs or any(part.units or part.topics or part.kinds or part.either or part.listed for part in sections):
        return []
    spare = [part.offered - part.attempt for part in sections]
    for marks in (need.marks for need in needs for _ in range(need.count)):
        roomiest = max((index for index, part in enumerate(sections) if part.marks == marks), key=spare.__getitem__)
        if not spare[roomiest]:
            return []
        spare[roomiest] -= 1
    return [part.attempt + more for part, more in zip(sections, spare, strict=True)]
