"""Marking: the edits that the pages send, the list of changes, and undoing them."""

from __future__ import annotations

import json
from typing import Any

from flask import Blueprint, abort, request
from flask.typing import ResponseReturnValue
from pydantic import TypeAdapter, ValidationError

from stepmark.api.mark import Edit, Student, summary
from stepmark.api.workspace import ScriptPile, sitting
from stepmark.core.errors import StepmarkError, full_stop
from stepmark.web.site import go, page, site
from stepmark.web.wording import fault_text, sentence

routes = Blueprint("edits", __name__)
_CHANGES_ON_A_PAGE = 50


def requested_scripts() -> ScriptPile:
    return site().scripts(request.values.get("folder", ""))


def student_json(student: Student) -> dict[str, Any]:
    """What the pages' scripts know of a student."""
    answers = {
        answer.number: {
            "mark": answer.text,
            "ticks": ["" if tick is None else f"{tick:g}" for tick in answer.ticks],
            "partial": answer.partial,
            "older": answer.older_key,
            "remark": answer.remark,
        }
        for answer in student.answers
    }
    total = "" if student.total is None else student.total
    whole = {"id": student.id, "name": student.name, "total": total, "state": student.state, "remark": student.remark}
    return whole | {"owed": student.owed, "answers": answers}


@routes.get("/students")
def students() -> ResponseReturnValue:
    return {"students": [student_json(student) for student in sitting(requested_scripts().class_marks())]}


@routes.post("/edits")
def save() -> ResponseReturnValue:
    try:
        edits = TypeAdapter(list[Edit]).validate_python(json.loads(request.form["edits"]))
    except (ValueError, ValidationError, RecursionError):
        abort(400)
    saved = requested_scripts().save_edits(edits, request.form.get("token", "")[:40])
    touched = {outcome.student.id: outcome.student for outcome in saved if outcome.student}
    results = [
        {"refusal": outcome.refusal and sentence(full_stop(outcome.refusal)), "merged": outcome.merged}
        for outcome in saved
    ]
    return {"results": results, "students": [student_json(student) for student in touched.values()]}


@routes.post("/same-student")
def same_student() -> ResponseReturnValue:
    scripts = requested_scripts()
    student = scripts.same_student(request.form["student"])
    site().notify(f"{student.id} {student.name} has the marks again.")
    return go("mark.sheet", folder=scripts.papers.name)


@routes.get("/changes")
def changes(failure: StepmarkError | None = None) -> str:
    scripts, student = requested_scripts(), request.values.get("student", "").strip()
    faults, found = failure.faults if failure else (), []
    try:
        found = scripts.history(student, _CHANGES_ON_A_PAGE + 1, request.args.get("before", type=int))
    except StepmarkError as unread:
        faults = (*faults, *unread.faults)
    return page(
        "changes",
        folder=scripts.papers.name,
        built=scripts.papers.manifest,
        student=student,
        changes=found[:_CHANGES_ON_A_PAGE],
        more=len(found) > _CHANGES_ON_A_PAGE,
        faults=faults,
    )


@routes.post("/undo")
def undo() -> ResponseReturnValue:
    scripts, student, by_key = requested_scripts(), request.form.get("student", ""), request.headers.get("X-Fragment")
    try:
        change, warnings = scripts.undo(request.form.get("change", type=int), student)
    except StepmarkError as failure:
        return {"refusal": fault_text(failure.faults[0])} if by_key else (changes(failure), 422)
    said = f"Undone: {summary(change)}."
    if by_key:
        return {"undone": " ".join((said, *map(fault_text, warnings[:3])))}
    site().notify(said, warnings)
    return go("mark.edits.changes", folder=scripts.papers.name, student=student or None)
