"""The tests of a term, and their students matched by number."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from stepmark.core.errors import Faults, Place, counted, error, listed
from stepmark.core.labels import folded
from stepmark.files.reading import shown_path
from stepmark.records.built import built_manifest
from stepmark.records.manifest import ExamRecord
from stepmark.records.marks.marks import Marks
from stepmark.records.marks.owners import differ
from stepmark.records.marks.reading import read_marks
from stepmark.records.marks.scripts import Script, is_open
from stepmark.records.marks.update import sound
from stepmark.records.marks.values import Mark
from stepmark.report.warnings import short_scripts, unread_copies

MOST_TESTS = 6


@dataclass(frozen=True)
class ClassTest:
    """One test of the term. Its `name` goes by its place in the order given: Test 1, Test 2."""

    name: str
    folder: Path
    marks: Marks

    @property
    def exam(self) -> ExamRecord:
        return self.marks.manifest.exam


@dataclass(frozen=True)
class Student:
    """A student with their script in each test, or None where they are not on its list.

    `numbers` (roll, enrolment and seat) and `heads` are what the board's sheets have added.
    """

    id: str
    names: tuple[str, ...]
    scripts: tuple[Script | None, ...]
    numbers: Mapping[str, str] = field(default_factory=dict)
    heads: Mapping[str, Mark] = field(default_factory=dict)


def exact_key(number: str) -> str:
    """A student's number without regard to case, spaces or the script of its digits."""
    signs = "".join(unicodedata.normalize("NFKC", number).casefold().split())
    return "".join(str(unicodedata.decimal(sign, sign)) for sign in signs)


def loose_key(number: str) -> str:
    """The same, without the leading zeros that a spreadsheet drops."""
    return re.sub(r"^0+(?=\d+$)", "", exact_key(number))


def natural_order(text: str) -> str:
    return re.sub(r"\d+", lambda digits: digits[0].zfill(20), exact_key(text))


def read_tests(folders: Sequence[Path], faults: Faults) -> tuple[ClassTest, ...]:
    """Read the folders' marks. They must be different tests of one course, out of the same marks."""
    if not 2 <= len(folders) <= MOST_TESTS:
        raise error(Place(), f"a term takes the folders of 2 to {MOST_TESTS} tests, not {len(folders)}")
    manifests = [built_manifest(folder) for folder in folders]
    first, first_name = manifests[0].exam, shown_path(folders[0])
    for index, (folder, manifest) in enumerate(zip(folders, manifests, strict=True)):
        place, exam = Place(shown_path(folder)), manifest.exam
        if any(folder.samefile(earlier) for earlier in folders[:index]):
            faults.add(place, "this folder is given twice. Give each test once")
        elif not _same_course(first, exam):
            courses = f"this is a test of {_course_name(exam)}, but {first_name} is of {_course_name(first)}"
            faults.add(place, f"{courses}. A term's report is of one course")
        elif exam.marks != first.marks:
            totals = f"this test is out of {exam.marks:g}, but {first_name} is out of {first.marks:g}"
            faults.add(place, f"{totals}, so they have no mean. Give only the class tests")
        elif manifest.students in (earlier.students for earlier in manifests[:index]) and manifest.files:
            faults.warn(place, "this folder has the very same papers as another of the tests. Is it a copy?")
    faults.raise_errors()
    tests = []
    for number, (folder, manifest) in enumerate(zip(folders, manifests, strict=True), 1):
        marks = sound(read_marks(manifest, folder))
        faults.extend((*marks.faults, *marks.warnings(folder), *unread_copies(folder), *short_scripts(marks, folder)))
        tests.append(ClassTest(f"Test {number}", folder, marks))
    return tuple(tests)


def _same_course(exam: ExamRecord, other: ExamRecord) -> bool:
    if exam.code and other.code:
        return exact_key(exam.code) == exact_key(other.code)
    return folded(exam.subject) == folded(other.subject)


def _course_name(exam: ExamRecord) -> str:
    return " ".join(filter(None, (exam.subject, exam.code))) or "no named course"


def matched_students(tests: Sequence[ClassTest], faults: Faults) -> list[Student]:
    """Everyone who is on a test's list, in the order of their numbers, with warnings of all that does not match."""
    lists = [_scripts_of(test, faults) for test in tests]
    # Where one list has both 0101 and 101, they are two students, and only the very same number matches.
    alike = _repeated(map(loose_key, (script.id for script in scripts)) for scripts in lists)
    found: dict[str, list[Script | None]] = {}
    for index, scripts in enumerate(lists):
        for script in scripts:
            key = script.id.casefold() if loose_key(script.id) in alike else loose_key(script.id)
            found.setdefault(key, [None] * len(tests))[index] = script
    students = sorted(map(_student, found.values()), key=lambda student: natural_order(student.id))
    if not students:
        raise error(Place(), "these tests have no students yet. Add those who sat the sets, and enter their marks")
    for index, test in enumerate(tests):
        _warn_of_gaps(test, [(student, student.scripts[index]) for student in students], faults)
    if renamed := [f"{student.id} ({' / '.join(student.names)})" for student in students if student.names[1:]]:
        advice = "The marks are put together by number, so check that each is one student"
        faults.warn(Place(), f"one number has two names: {listed(renamed)}. {advice}")
    return students


def _repeated(lists: Iterable[Iterable[str]]) -> set[str]:
    return {key for keys in lists for key, count in Counter(keys).items() if count > 1}


def _scripts_of(test: ClassTest, faults: Faults) -> list[Script]:
    """The scripts that belong to students. A set or a spare is nobody's until the examiner says who sat it."""
    scripts, unclaimed = [], []
    for script in test.marks.scripts.all:
        started = test.marks.state(script) != "not started"
        if is_open(script.paper) and not script.added:
            if started:
                unclaimed.append(script.id)
        elif started or script.expected:
            scripts.append(script)
    if unclaimed:
        cause = f"the marks under {listed(unclaimed)} are left out, since a set or spare paper is no student"
        faults.warn(Place(shown_path(test.folder)), f"{cause}. Enter them under the student's own number")
    return scripts


def _student(scripts: Sequence[Script | None]) -> Student:
    sat = [script for script in scripts if script]
    student = Student(max((script.id for script in sat), key=len), (), tuple(scripts))
    for script in sat:
        if script.name and all(differ(script.name, name) for name in student.names):
            student = replace(student, names=(*student.names, script.name))
    return student


def _warn_of_gaps(test: ClassTest, students: Sequence[tuple[Student, Script | None]], faults: Faults) -> None:
    gaps = {
        None: "not on the list of {test}: {students}",
        "unfinished": "unfinished in {test}, so left out and given no mean: {students}",
        "not started": "with no marks in {test}, so left out and given no mean: {students}. Enter AB for an absentee",
    }
    for state, wording in gaps.items():
        found = [student for student, script in students if (script and test.marks.state(script)) == state]
        names = listed(" ".join((student.id, *student.names[:1])) for student in found)
        if found:
            gap = wording.format(test=test.name, students="the whole class" if len(found) == len(students) else names)
            faults.warn(Place(shown_path(test.folder)), f"{counted(len(found), 'student')} {gap}")
