"""Finding courses: the user's own, the shipped ones and the board's catalogue."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence
from difflib import SequenceMatcher
from functools import cache, lru_cache
from pathlib import Path

from stepmark.bank.course import Course, read_course
from stepmark.compile.model import Tags
from stepmark.core.codes import Code
from stepmark.core.errors import Faults, Place, coded
from stepmark.core.labels import folded
from stepmark.files.reading import shown_path
from stepmark.files.yaml_writer import plain_value
from stepmark.load.catalogue import catalogue_codes, catalogue_keys, programme_name
from stepmark.load.course import CourseSpec
from stepmark.load.folders import files_named

_SMALL_WORDS = ("and", "of", "for", "in", "to", "with", "the")
_ALIKE = 0.8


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
                place = Place(shown_path(tags.path or Path(tags.id)), trail=("course",))
                faults.extend([coded(place, Code.QUESTION_IN_NO_COURSE, warning=True, name=name)])
            elif len(named) == 1:
                named[0].warn_of_misfiled([tags], faults)


def matching_courses(courses: Iterable[Course], words: Sequence[str]) -> list[Course]:
    """The courses that have every word in their code or title, or in the code or name of one programme.

    Those that match by their code and title alone come first. A word in capitals that is a programme's code, such as
    ME, means only that programme. A title's initials match too. Only if nothing does are the words taken for
    contractions, such as Engg, or for slips of spelling.
    """
    typed = re.sub(r"[.,:;/]", " ", " ".join(words)).split()
    codes = {word for word in typed if programme_name(word) != word}
    wanted = folded(" ".join(word for word in typed if word not in codes)).split()
    taught = [course for course in courses if codes <= {*course.spec.programmes, *course.spec.subject.split()}]
    found = _matching(taught, wanted, str.startswith) or _matching(taught, wanted, _is_near)
    # A line that is pasted from a timetable has the code among other words.
    return found or [course for course in taught if course.spec.code.isdecimal() and course.spec.code in wanted]


def _matching(courses: Iterable[Course], wanted: Sequence[str], matches: Callable[[str, str], bool]) -> list[Course]:
    @cache
    def lacks(text: str, among: tuple[str, ...]) -> tuple[str, ...]:
        known = re.split(r"[ .,:;/]+", folded(text))
        return tuple(word for word in among if not any(matches(other, word) for other in known))

    by_title, by_programme = [], []
    for course in courses:
        spec = course.spec
        spelt_out = tuple(word for word in wanted if word not in _initials(spec.subject))
        if not (rest := lacks(f"{course.name} {spec.code} {spec.subject}", spelt_out)):
            by_title.append(course)
        elif any(not lacks(f"{code} {programme_name(code)}", rest) for code in spec.programmes):
            by_programme.append(course)
    return [*by_title, *by_programme]


def _initials(title: str) -> set[str]:
    """A title's initials with its small words and without, where there are three or more: TOM, or FMM."""
    words = folded(title).split()
    spellings = (words, [word for word in words if word not in _SMALL_WORDS])
    return {"".join(word[0] for word in spelling) for spelling in spellings if spelling[2:]}


@lru_cache(maxsize=8192)
def _is_near(known: str, typed: str) -> bool:
    """Whether the typed word starts the known one, drops letters from it, or misspells it. A code must be right."""
    if known.startswith(typed) or not typed.isalpha() or known[:1] != typed[0]:
        return known.startswith(typed)
    letters = iter(known)
    is_contraction = known[:2] == typed[:2] and all(letter in letters for letter in typed)
    return is_contraction or SequenceMatcher(None, known, typed).ratio() > _ALIKE
