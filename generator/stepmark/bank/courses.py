"""Finding courses: the user's own, the shipped ones and the board's catalogue."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import cache
from pathlib import Path

from stepmark.bank.course import Course, read_course
from stepmark.compile.model import Tags
from stepmark.core.errors import Faults, Place
from stepmark.core.labels import folded
from stepmark.files.reading import shown_path
from stepmark.files.yaml_writer import plain_value
from stepmark.load.catalogue import catalogue_codes, catalogue_keys, programme_name
from stepmark.load.course import CourseSpec
from stepmark.load.folders import files_named


@cache
def catalogue_courses() -> dict[str, Course]:
    """The board's courses by their codes."""
    return {
        code: Course(code, CourseSpec.model_validate(plain_value(catalogue_keys(code)))) for code in catalogue_codes()
    }


def all_courses(base: Path, faults: Faults) -> list[Course]:
    """Every course that an exam in `base` can name. A file hides the catalogue's course of the same name."""
    found = dict(catalogue_courses())
    for name, path in files_named("courses", base).items():
        with faults.catch(Place()):
            found[name] = read_course(path)[0]
    return list(found.values())


def warn_of_filing(questions: Iterable[Tags], base: Path, faults: Faults) -> None:
    """Warn of each question that names a course that does not exist, or has no place in one that does."""
    filed = [tags for tags in questions if tags.courses]
    courses = all_courses(base, Faults()) if filed else []
    for tags in filed:
        for name in tags.courses:
            named = [course for course in courses if course.goes_by(name)]
            if not named:
                cause = f"there is no course `{name}`. `stepmark courses WORDS` finds one by its title"
                faults.warn(Place(shown_path(tags.path or Path(tags.id))), cause)
            elif len(named) == 1:
                named[0].warn_of_misfiled([tags], faults)


def matching_courses(courses: Iterable[Course], words: Sequence[str]) -> list[Course]:
    """The courses that have every word in their code or title, or in the code or name of one programme.

    Those that match by their code and title alone come first. A word in capitals that is a programme's code, such as
    ME, means only that programme.
    """
    typed = " ".join(words).split()
    codes = {word for word in typed if programme_name(word) != word}
    wanted = folded(" ".join(word for word in typed if word not in codes)).split()

    def lacks(text: str, among: Iterable[str]) -> list[str]:
        known = folded(text).split()
        return [word for word in among if not any(other.startswith(word) for other in known)]

    by_title, by_programme = [], []
    for course in courses:
        spec = course.spec
        title = f"{course.name} {spec.code} {spec.subject}"
        if codes - {*spec.programmes, *spec.subject.split()}:
            continue
        if not (rest := lacks(title, wanted)):
            by_title.append(course)
        elif any(not lacks(f"{code} {programme_name(code)}", rest) for code in spec.programmes):
            by_programme.append(course)
    return [*by_title, *by_programme]
