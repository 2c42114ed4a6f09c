"""Finding a course, and its page: what a paper needs and the bank has, and the questions with no unit or level."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from flask import Blueprint, request
from flask.typing import ResponseReturnValue

from stepmark.api.course_pages import (
    Gaps,
    Patterns,
    UnfiledQuestions,
    gaps_of_exam,
    gaps_of_pattern,
    usual_pattern,
    usual_units,
    with_less_choice,
)
from stepmark.api.workspace import OpenExam
from stepmark.core.errors import Fault, Faults, NotFound, Place, counted, error
from stepmark.web.site import go, page, requested_exam, site

routes = Blueprint("course", __name__)
_LISTED = 40
_FILED_AT_ONCE = 150


@routes.get("/courses")
def search() -> str:
    courses, faults, asked = site().courses, Faults(), request.args
    words, programme, semester = asked.get("words", "")[:200], asked.get("programme", ""), asked.get("semester", 0, int)
    searching = bool(words.strip() or programme or semester)
    found = courses.search(words, programme, semester) if searching else courses.choices(faults)
    return page(
        "courses",
        words=words,
        programme=programme,
        semester=semester,
        searching=searching,
        found=found[:_LISTED],
        count=len(found),
        questions=courses.question_counts(choice.name for choice in found[:_LISTED]),
        programmes=courses.programmes(),
        faults=faults.found,
    )


def ticked_units(count: int) -> list[int] | None:
    """The units that the request names, where nothing stands for all `count`; None if it does not speak of them."""
    ticked = request.values.getlist("units")
    if not ticked and "unit-count" in request.values:
        raise error(Place(), "tick at least one unit")
    if not {*ticked} <= {str(number) for number in range(1, count + 1)}:
        raise error(Place(), f"the course has {counted(count, 'unit')}. Tick those that the paper covers")
    units = sorted(map(int, {*ticked}))
    return (units if len(units) < count else []) if ticked else None


@routes.get("/course")
def show() -> str:
    if "exam" in request.args:
        return exam_page(requested_exam())
    return pattern_page(request.args.get("id", ""), request.args.get("pattern", ""))


def pattern_page(name: str, pattern_name: str, refusal: Sequence[Fault] | None = None) -> str:
    """The course's page for a new exam. `refusal` says why one could not be set just now."""
    courses, faults = site().courses, Faults()
    count, patterns = len(courses.find(name).spec.units), Patterns(site().work).all(Faults())
    pattern = Patterns(site().work).find(pattern_name) if pattern_name else usual_pattern(courses, name, patterns)
    units, ticked, gaps = list[int](), None, None
    with faults.catch(Place()):
        ticked = [] if pattern.units else ticked_units(count)
        units = usual_units(courses, name, pattern, guess=True) if ticked is None else ticked
        gaps = gaps_of_pattern(site().work, name, pattern.name, units)
        units = units or list(range(1, count + 1))
    # Units that were not ticked by hand are chosen afresh after an import, to suit what it brings.
    address = {"id": name, "pattern": pattern.name, "units": [] if ticked is None else units}
    fewer = with_less_choice(pattern, gaps.needs) if gaps else []
    return _page(name, address, units, gaps, faults, refusal, pattern=pattern, patterns=patterns, fewer=fewer)


def exam_page(exam: OpenExam, refusal: Sequence[Fault] | None = None) -> str:
    """The course's page for an exam whose questions are to be picked again."""
    if not exam.has_listed_course:
        raise NotFound(exam.name)
    file, faults = exam.file(), Faults()
    name = file.named["course"].stem
    count = len(site().courses.find(name).spec.units)
    units, gaps = list[int](), None
    with faults.catch(Place()):
        units = list(file.spec.units) if (ticked := ticked_units(count)) is None else ticked
        gaps = gaps_of_exam(exam, units)
        units = units or list(range(1, count + 1))
    address = {"exam": exam.name, "units": units}
    return _page(name, address, units, gaps, faults, refusal, pattern=None, patterns=(), fewer=[])


def _page(
    name: str,
    address: dict[str, Any],
    units: Sequence[int],
    gaps: Gaps | None,
    faults: Faults,
    refusal: Sequence[Fault] | None,
    **shown: Any,
) -> str:
    # Where there are gaps, they are the refusal's cause, better put.
    if refusal and gaps and not gaps.needs:
        faults.extend(refusal)
    unfiled = UnfiledQuestions(site().work, name).unfiled()
    return page(
        "course",
        name=name,
        course=site().courses.find(name).spec,
        held=site().courses.questions_by_unit(name),
        exam=address.get("exam"),
        address=address,
        units=units,
        gaps=gaps,
        faults=faults.found,
        refused=refusal is not None,
        unfiled=unfiled[:_FILED_AT_ONCE],
        unfiled_count=len(unfiled),
        unreadable=site().questions.catalogue().faults,
        **shown,
    )


@routes.post("/course/file")
def file_questions() -> ResponseReturnValue:
    name, form = request.values.get("id", ""), request.form
    units = {key.removeprefix("unit."): form.get(key, 0, int) for key in form if key.startswith("unit.") and form[key]}
    levels = {key.removeprefix("level."): form[key] for key in form if key.startswith("level.") and form[key]}
    changed, faults = UnfiledQuestions(site().work, name).file(units, levels)
    site().notify(f"{counted(changed, 'question')} filed." if changed else "No question was changed.", faults)
    return go("course.show", **{key: request.args.getlist(key) for key in ("id", "exam", "pattern", "units")})
