"""Setting a paper: its course and pattern, and then its questions."""

from __future__ import annotations

from flask import Blueprint, request
from flask.typing import ResponseReturnValue

from stepmark.api.course_pages import Patterns, usual_units
from stepmark.api.workspace import OpenExam, Rules, Unfilled
from stepmark.core.errors import Fault, Faults, Place, StepmarkError, error
from stepmark.web.course import exam_page, pattern_page, ticked_units
from stepmark.web.site import go, page, requested_exam, site

routes = Blueprint("paper", __name__)


@routes.get("/")
def home() -> str:
    work, faults = site().work, Faults()
    exams, courses = work.exams(), site().courses.choices(faults)
    listed = {exam.output for exam in exams if exam.built}
    return page(
        "home",
        exams=exams,
        folders={name: built for name, built in work.builds().items() if name not in listed},
        courses={choice.name: choice for choice in courses},
        patterns=Patterns(work).all(faults),
        faults=faults.found,
    )


@routes.post("/paper/new")
def create() -> ResponseReturnValue:
    courses, course = site().courses, request.form.get("course", "")
    pattern = Patterns(site().work).find(request.form.get("pattern", ""))
    units = [] if pattern.units else ticked_units(len(courses.find(course).spec.units))
    if units is None:
        units = usual_units(courses, course, pattern, guess=False)
    try:
        exam, warnings = OpenExam.create(site().work, course, pattern.name, units)
    except Unfilled as failure:
        return pattern_page(course, pattern.name, failure.faults), 422
    if warnings:
        site().notify("This is the nearest that the bank allows.", warnings)
    return go("paper.questions", exam=exam.name)


@routes.get("/paper/questions")
def questions() -> ResponseReturnValue:
    exam = requested_exam()
    spec, plan, faults = exam.file().spec, None, tuple[Fault, ...]()
    try:
        plan = exam.plan()
    except StepmarkError as failure:
        faults = failure.faults
    return page(
        "questions",
        exam=exam.name,
        spec=spec,
        plan=plan,
        faults=faults,
        known=site().questions.catalogue().questions,
        built=exam.built,
        output=site().work.name(exam.output),
        earlier=exam.other_builds(),
        can_undo=exam.can_undo,
        has_course=exam.has_listed_course,
    )


def _back(anchor: str | None = None) -> ResponseReturnValue:
    return go("paper.questions", exam=request.values["exam"], _anchor=anchor)


@routes.post("/paper/pin")
def pin() -> ResponseReturnValue:
    requested_exam().pin(request.values["question"], pinned=bool(request.form.get("pinned")))
    return "", 204


def _rules() -> Rules | None:
    form = request.form
    if "numerical" not in form and "units" not in form:
        return None
    units, offered = form.getlist("units"), form.get("unit-count", 0, int)
    if offered and not units:
        raise error(Place(), "tick at least one unit")
    covered = units if len(units) < offered else []
    if "numerical" not in form:
        return Rules(covered)
    share = form["numerical"].strip().removesuffix("%")
    return Rules(covered, share and f"{share}%", form.getlist("avoid"))


@routes.post("/paper/again")
def again() -> ResponseReturnValue:
    exam = requested_exam()
    try:
        warnings = exam.pick_again(_rules())
    except Unfilled as failure:
        if not exam.has_listed_course:
            raise
        return exam_page(exam, failure.faults), 422
    site().notify("The questions were picked again. Any that you pinned have stayed.", warnings)
    return _back()


@routes.get("/paper/swap")
def choices() -> str:
    exam, known = requested_exam(), site().questions.catalogue().questions
    number, old, found = exam.candidates(request.args["question"])
    return page("swap", exam=exam.name, number=number, old=old, candidates=found, known=known)


@routes.post("/paper/swap")
def swap() -> ResponseReturnValue:
    requested_exam().swap(request.values["question"], request.form["instead"])
    return _back(f"q-{request.form['instead']}")


@routes.post("/paper/restore")
def restore() -> ResponseReturnValue:
    requested_exam().restore()
    site().notify("These are again the questions of the papers that were made.")
    return _back()


@routes.post("/paper/undo")
def undo() -> ResponseReturnValue:
    requested_exam().undo()
    site().notify("The last change was undone.")
    return _back()


@routes.post("/paper/remove")
def remove() -> ResponseReturnValue:
    site().notify(f"The exam was removed. A copy is kept as {site().work.remove(requested_exam().path)}.")
    return go("paper.home")
