"""Setting a paper, second step: who sits it and what its heading says. Then the papers are made."""

from __future__ import annotations

from contextlib import suppress
from functools import partial
from typing import Any

from flask import Blueprint, request, url_for
from flask.typing import ResponseReturnValue

from stepmark.api.build import Refused, try_build
from stepmark.api.workspace import (
    ClassForm,
    ListOptions,
    OpenExam,
    look_at_list,
    other_list,
    read_typed_list,
    reading_text,
    saved_heading,
)
from stepmark.core.errors import Fault, Place, StepmarkError, error
from stepmark.web.guards import typed, typed_count, uploaded
from stepmark.web.site import fragment, go, page, requested_exam, site, start_job
from stepmark.web.worker import report_progress

routes = Blueprint("class_list", __name__, url_prefix="/paper")
HEADING = {
    "session": "Session",
    "duration": "Time allowed",
    "title": "Name of the examination",
    "institute": "Institute",
    "programme": "Programme",
    "semester": "Semester",
}


def _form_page(exam: OpenExam, faults: tuple[Fault, ...] = ()) -> str:
    """The form as it was saved; or after one that failed, with all that was typed into it."""
    stored = ClassForm(exam)
    saved = stored.saved()
    form = saved.heading | {
        "shuffle": "on" if saved.shuffle else "",
        "docx": "on" if saved.docx else "",
        "who": "sets" if saved.sets else "class",
        "sets": str(saved.sets or 4),
        "spares": str(saved.spares),
        "text": saved.text,
    }
    if request.method == "POST":
        form = {key: request.form.get(key, "") for key in form}
    site().workers.printer.start()
    return page(
        "class",
        exam=exam.name,
        form=form,
        faults=faults,
        own_list=site().work.name(stored.roster) if stored.roster.exists() else "",
        heading=HEADING,
        usual=saved.usual,
        version=stored.version(),
        others=stored.other_lists(),
        built=exam.built,
        output=site().work.name(exam.output),
    )


@routes.get("/class")
def form() -> str:
    return _form_page(requested_exam())


@routes.post("/class/read")
def read() -> ResponseReturnValue:
    """Show what is made of a list. One with mistakes is refused, unless it is for the `table`, which marks them."""
    other, upload, work = request.form.get("other"), uploaded("file"), site().work
    file, data = (other, other_list(work, other)) if other else upload or ("", typed("text").encode())
    if not data.strip() and not file:
        return {"html": ""}
    options = ListOptions(
        id_column=request.form.get("id-column", ""),
        name_columns=request.form.getlist("name-column"),
        sheets=request.form.getlist("sheet"),
        prefix_division="prefix-division" in request.form,
    )
    if "exam" in request.values:
        options = ClassForm(requested_exam()).options(options)
    reading = look_at_list(work, data, file, options)
    reply = {"html": fragment("roster", reading=reading, options=options, heading=saved_heading(reading.id_heading))}
    if "table" in request.form:
        return reply
    text = work.run(reading_text, reading)
    return reply | ({"text": text} if file else {})


def _choices() -> dict[str, Any]:
    """What a build needs that no file holds."""
    sets = typed_count("sets", 1) if request.form.get("who") == "sets" else None
    return {"sets": sets, "spares": typed_count("spares", 0), "docx": bool(request.form.get("docx"))}


@routes.post("/class")
def submit() -> ResponseReturnValue:
    exam, making = requested_exam(), "later" not in request.form
    try:
        choices, text, form = _choices(), typed("text"), request.form
        has_list = form.get("who") != "sets" and (making or text.strip())
        roster = read_typed_list(site().work, text) if has_list else None
        ClassForm(exam).save(roster, form, form.get("version", ""), shuffle=bool(form.get("shuffle")))
    except StepmarkError as failure:
        return _form_page(exam, failure.faults), 422
    if roster and roster.warnings:
        site().notify("Look over the class list.", roster.warnings)
    if making and not choices["sets"] and (stored := ClassForm(exam)).is_other_class():
        return page("other_class", exam=exam.name, issued=stored.issued(), choices=choices)
    if making:
        return _make(exam, choices)
    site().notify("Saved. No papers have been made from it yet.")
    return go("class_list.form", exam=exam.name, saved=1)


def _make(exam: OpenExam, choices: dict[str, Any], *, force: bool = False) -> ResponseReturnValue:
    target, name, built = exam.target(), exam.name, exam.built
    work = partial(
        site().workers.printer,
        try_build,
        exam.path,
        roster=None if choices["sets"] else ClassForm(exam).roster,
        output=target.output,
        seed=None if built and not built.demo else target.seed,
        engine=site().engine,
        force=force,
        progress=report_progress,
        **choices,
    )
    again: dict[str, Any] = {
        "who": "sets" if choices["sets"] else "class",
        **{key: value or "" for key, value in choices.items()},
    }
    then = url_for("class_list.outcome", exam=name, **again)
    return start_job("Making the papers", work, then, url_for("class_list.form", exam=name))


@routes.get("/outcome")
def outcome() -> ResponseReturnValue:
    exam, job = requested_exam(), site().jobs.find(request.args.get("job"))
    output = site().work.name(exam.output)
    if job and isinstance(job.result, Refused):
        marked = True
        with suppress(StepmarkError):
            marked = any(student.total is not None for student in site().scripts(output).class_marks().students)
        return page("refused", exam=exam.name, output=output, reasons=job.result.reasons, marked=marked)
    return go("built.files", folder=output, job=job and job.id)


@routes.post("/force")
def force() -> ResponseReturnValue:
    if not request.form.get("understood"):
        raise error(Place(), "tick the box to say that the earlier papers will not be used")
    return _make(requested_exam(), _choices(), force=True)


@routes.post("/add")
def add() -> ResponseReturnValue:
    exam, choices = requested_exam(), _choices()
    ClassForm(exam).keep_issued()
    return _make(exam, choices)


@routes.post("/copy")
def copy() -> ResponseReturnValue:
    exam, choices = requested_exam(), _choices()
    return _make(ClassForm(exam).copy_exam(), choices)
