"""Searching the courses, and describing one."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from stepmark.assemble.syllabus import LEVELS
from stepmark.bank.bank import Bank
from stepmark.bank.course import Course
from stepmark.bank.courses import all_courses, matching_courses
from stepmark.core.errors import Fault, Faults, Place, error, located
from stepmark.core.labels import marks_number
from stepmark.files.reading import read_bytes, shown_path
from stepmark.files.saving import save
from stepmark.load.catalogue import programme_name
from stepmark.load.folders import SUFFIXES, find_named


@dataclass(frozen=True)
class FoundCourses:
    """Each course as JSON. `named` says that the words were the name of one course, and not a search."""

    courses: tuple[dict[str, Any], ...]
    named: bool
    faults: tuple[Fault, ...]


def find_courses(words: Sequence[str]) -> FoundCourses:
    """The courses that match the words, with how many questions the user's bank and the shipped one hold for each."""
    faults = Faults()
    everything = all_courses(Path.cwd(), faults)
    named = [course for course in everything if list(words) == [course.name]]
    bank = Bank.default(Path.cwd())
    faults.extend(bank.faults.found)
    for course in named:
        course.warn_of_misfiled(bank.tags.values(), faults)
    courses = named or matching_courses(everything, words)
    return FoundCourses(tuple(_described(course, bank) for course in courses), bool(named), faults.found)


def save_course(name: str) -> Path:
    """Copy a course into the working folder's `courses`, where it can be edited and hides the original."""
    with located(Place()):
        source = find_named("courses", name, Path.cwd())
    target = Path("courses", f"{source.stem}.yaml")
    if taken := [path for path in map(target.with_suffix, SUFFIXES) if path.exists()]:
        raise error(Place(shown_path(taken[0])), "is there already. Edit it, or delete it to start again")
    save(target, read_bytes(source))
    return target


def _described(course: Course, bank: Bank) -> dict[str, Any]:
    spec = course.spec
    # A question that names no course or subject would count for every course that has its unit.
    held = [
        course.unit_of(tags)
        for tags in bank.tags.values()
        if (tags.courses or tags.subject or not tags.unit) and course.allows(tags)
    ]
    units = [
        {
            "title": unit.title,
            "cos": list(unit.co),
            "marks": {level: marks_number(unit.marks[level]) if level in unit.marks else 0 for level in LEVELS},
            "topics": list(unit.topics),
            "questions": held.count(number),
        }
        for number, unit in enumerate(spec.units, 1)
    ]
    return {
        "code": spec.code or course.name,
        "title": spec.subject,
        "units": units,
        "co_po": {outcome: list(row) for outcome, row in spec.co_po.items()},
        "name": course.name,
        "scheme": spec.scheme,
        "programmes": {code: programme_name(code) for code in spec.programmes},
        "semesters": list(spec.semesters),
        "pattern": spec.pattern,
        "duration": spec.duration,
        "limits": [limit.why for limit in spec.limits],
        "note": spec.note,
        "questions": len(held),
    }
