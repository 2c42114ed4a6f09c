"""Marking: a student's own key, and one question across the class."""

from __future__ import annotations

from flask import Blueprint, Response, abort, request
from flask.typing import ResponseReturnValue

from stepmark.api.workspace import sitting
from stepmark.core.errors import Fault, StepmarkError, counted
from stepmark.web import mark_edits
from stepmark.web.built import sent
from stepmark.web.guards import uploaded
from stepmark.web.mark_edits import requested_scripts, student_json
from stepmark.web.site import fragment, go, page, site

routes = Blueprint("mark", __name__, url_prefix="/mark")
routes.register_blueprint(mark_edits.routes)
_WROTE = "wrote."


@routes.get("")
def start() -> ResponseReturnValue:
    site().workers.marker.start()
    found = site().work.builds()
    return go("mark.sheet", folder=next(iter(found))) if len(found) == 1 else page("mark", builds=found)


def _sheet(faults: tuple[Fault, ...] = ()) -> str:
    scripts = requested_scripts()
    marks, manifest = scripts.class_marks(), scripts.papers.manifest
    return page(
        "sheet",
        folder=scripts.papers.name,
        built=manifest,
        marks=marks,
        students=sitting(marks),
        open_papers=[paper for paper in manifest.students if paper.anonymous or paper.spare],
        faults=faults,
    )


@routes.get("/class")
def sheet() -> str:
    return _sheet()


@routes.get("/script")
def script() -> ResponseReturnValue:
    scripts, asked = requested_scripts(), request.args
    try:
        shown = scripts.script(asked.get("student", ""), asked.get("question", ""))
    except StepmarkError as failure:
        if request.headers.get("X-Fragment"):
            raise
        return _sheet(failure.faults), 422
    student, manifest = shown.student, scripts.papers.manifest
    paper = next(paper for paper in manifest.students if paper.code == student.code)
    return page(
        "script",
        folder=scripts.papers.name,
        built=manifest,
        shown=shown,
        student_json=student_json(student),
        paper=paper,
        unclaimed=paper.anonymous and paper.id == student.id and student.total is None,
    )


@routes.post("/advice")
def advice() -> str:
    form = request.form
    wrote = {key.removeprefix(_WROTE): text for key, text in form.items() if key.startswith(_WROTE) and text.strip()}
    if not wrote:
        return ""
    found, working = requested_scripts().advise(form["student"], form["question"], wrote)
    return fragment("advice", advice=found, working=working)


@routes.post("/save")
def save() -> ResponseReturnValue:
    form = request.form
    student, number, ticks = form["student"], form["question"], form.getlist("tick")
    saved = requested_scripts().save(student, number, form["paper"], ticks, form.get("mark", ""))
    return {"mark": next(answer.mark for answer in saved.answers if answer.number == number), "total": saved.total}


@routes.post("/assign")
def assign() -> ResponseReturnValue:
    scripts, form = requested_scripts(), request.form
    try:
        student = scripts.assign(form["student"], form["paper"], form.get("name", ""))
    except StepmarkError as failure:
        return _sheet(failure.faults), 422
    return go("mark.script", folder=scripts.papers.name, student=student.id, question=form.get("question"))


@routes.post("/workbook")
def workbook() -> Response:
    papers = requested_scripts().papers
    return sent(papers.workbook(site().workers.marker), f"{papers.path.name}-marks.xlsx")


@routes.post("/merge")
def merge() -> ResponseReturnValue:
    scripts, (name, data) = requested_scripts(), uploaded("file") or abort(400)
    try:
        count, warnings = scripts.merge(name, data)
    except StepmarkError as failure:
        return _sheet(failure.faults), 422
    site().notify(f"Took {counted(count, 'mark')} from {name}.", warnings)
    return go("mark.sheet", folder=scripts.papers.name)
