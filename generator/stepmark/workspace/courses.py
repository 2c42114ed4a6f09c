"""The courses of a working folder: the user's own, the shipped ones and the board's catalogue."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from stepmark.bank.course import Course, read_course
from stepmark.bank.courses import catalogue_courses, matching_courses
from stepmark.compile.model import Tags
from stepmark.core.errors import Faults, NotFound, Place, StepmarkError
from stepmark.core.resources import BANK
from stepmark.load.catalogue import SCHEME, catalogue_file, programme_name
from stepmark.load.exam import ExamSpec
from stepmark.load.released import shipped_name
from stepmark.load.spec import read_spec
from stepmark.workspace.contents import catalogue, exam_files, named_files
from stepmark.workspace.folder import WorkingFolder


@dataclass(frozen=True)
class CourseChoice:
    """A course as a list shows it. It is the user's `own` if they have its file, or a question or an exam in it."""

    name: str
    title: str
    code: str
    scheme: str
    units: tuple[str, ...]
    programmes: tuple[str, ...]
    semesters: tuple[int, ...]
    own: bool


class Courses:
    """A course is known by the name of its file, or by its code in the catalogue."""

    def __init__(self, folder: WorkingFolder) -> None:
        self._root = folder.root

    def path(self, name: str) -> Path:
        if not (path := named_files(self._root, "courses").get(name) or catalogue_file(name)):
            raise NotFound(name)
        return path

    def is_shipped(self, name: str) -> bool:
        """Whether Stepmark has a course of that name, though a file of the user's may hide it."""
        return name in catalogue_courses() or any(path.stem == name for path in (BANK / "courses").iterdir())

    def find(self, name: str) -> Course:
        return read_course(self.path(name))[0]

    def choices(self, faults: Faults | None = None, *, catalogue: bool = False) -> list[CourseChoice]:
        """The user's own courses, then the shipped ones with the current scheme first, then perhaps the catalogue."""
        filed = self._filed(faults or Faults())
        everything = filed | catalogue_courses() | filed
        own = self._own(everything)
        shipped = sorted(filed, key=lambda name: (filed[name].spec.scheme == SCHEME, filed[name].spec.code))
        names = dict.fromkeys((*own, *reversed(shipped), *(everything if catalogue else ())))
        return [_choice(everything[name], own=name in own) for name in names]

    def search(self, words: str, programme: str = "", semester: int = 0) -> list[CourseChoice]:
        """The courses that have the words in their code, title or programme, in the order of `choices`."""
        choices = {choice.name: choice for choice in self.choices(catalogue=True)}
        everything = catalogue_courses() | self._filed(Faults())
        found = (choices[course.name] for course in matching_courses(map(everything.__getitem__, choices), [words]))
        return [
            choice
            for choice in found
            if (not programme or programme in choice.programmes) and (not semester or semester in choice.semesters)
        ]

    def programmes(self) -> dict[str, str]:
        """The catalogue's programmes by their codes, in the order of their names."""
        codes = {code for course in catalogue_courses().values() for code in course.spec.programmes}
        return {code: programme_name(code) for code in sorted(codes, key=programme_name)}

    def questions_by_unit(self, name: str) -> Counter[int]:
        """How many questions of the bank each unit of the course may take."""
        course = self.find(name)
        return Counter(course.unit_of(tags) for tags in catalogue(self._root).questions.values() if course.allows(tags))

    def question_counts(self, names: Iterable[str]) -> dict[str, int]:
        """How many questions of the bank each of these courses may take."""
        courses, questions = catalogue_courses() | self._filed(Faults()), catalogue(self._root).questions.values()
        # A question that names no course or subject would count for every course that has its unit.
        placed = [tags for tags in questions if tags.courses or tags.subject or not tags.unit]
        numbered = [tags for tags in placed if tags.unit]

        def count(course: Course) -> int:
            has_topics = any(unit.topics for unit in course.spec.units)
            return sum(map(course.allows, placed if has_topics else numbered))

        return {name: count(courses[name]) for name in names}

    def exams(self) -> list[ExamSpec]:
        """The exams that can be read, the newest first."""
        found = []
        for path in exam_files(self._root):
            with suppress(StepmarkError):
                found.append(read_spec(path, ExamSpec)[0])
        return found

    def _filed(self, faults: Faults) -> dict[str, Course]:
        found = {}
        for name, path in named_files(self._root, "courses").items():
            with faults.catch(Place()):
                found[name] = read_course(path)[0]
        return found

    def _own(self, everything: dict[str, Course]) -> list[str]:
        """The names of the courses of the user's exams, the newest first, then of their files and questions."""
        bank = catalogue(self._root)
        files = [name for name, path in named_files(self._root, "courses").items() if not shipped_name(path)]
        asked = _named_by((bank.questions[name] for name in sorted(bank.own)), everything)
        names = dict.fromkeys((*(spec.course or "" for spec in self.exams()), *files, *asked))
        return [name for name in names if name in everything]


def _named_by(questions: Iterable[Tags], courses: dict[str, Course]) -> list[str]:
    """The courses that the questions name. A title that several courses share counts for the first."""
    written = dict.fromkeys(name for tags in questions for name in tags.courses)
    return [
        name if name in courses else next((course.name for course in courses.values() if course.goes_by(name)), "")
        for name in written
    ]


def _choice(course: Course, *, own: bool) -> CourseChoice:
    spec = course.spec
    units = tuple(unit.title for unit in spec.units)
    return CourseChoice(course.name, spec.subject, spec.code, spec.scheme, units, spec.programmes, spec.semesters, own)
