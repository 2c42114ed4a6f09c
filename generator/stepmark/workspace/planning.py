"""The pattern and the units that a course's page offers before the user has chosen any."""

from __future__ import annotations

from collections.abc import Sequence

from stepmark.load.catalogue import SCHEME
from stepmark.workspace.courses import Courses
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
