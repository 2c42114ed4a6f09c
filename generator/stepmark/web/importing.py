"""Importing a department's bank: choosing the file, looking through what was understood, and saving it."""

from __future__ import annotations

import math
from functools import partial
from pathlib import Path

from flask import Blueprint, Response, current_app, redirect, request, url_for
from flask.typing import ResponseReturnValue

from stepmark.api.importing import ImportReport, template_bytes
from stepmark.api.workspace import Review, Survey, Upload
from stepmark.core import limits
from stepmark.core.errors import Place, StepmarkError, counted, error
from stepmark.web.guards import uploaded, way_back
from stepmark.web.site import go, job_result, page, site, start_job
from stepmark.web.worker import report_progress

routes = Blueprint("importing", __name__, url_prefix="/import")
_QUESTIONS_A_PAGE, _REMEMBERED = 40, 4
_COLUMN = "column."


def _surveys() -> dict[str, Survey]:
    """What the latest uploads were found to hold, by their names."""
    surveys: dict[str, Survey] = current_app.extensions.setdefault("surveys", {})
    return surveys


def _upload() -> Upload:
    return Upload(site().work, request.values.get("upload", ""))


def _here(upload: Upload) -> str:
    view = {name: request.values.get(name) for name in ("show", "page")}
    return url_for("importing.review", upload=upload.name, **view)  # type: ignore[arg-type]


def _course_labels() -> dict[str, str]:
    """What the box of courses calls each, by its name."""
    return {course.name: f"{course.title} ({course.name})" for course in site().courses.choices(catalogue=True)}


def _take_course(upload: Upload) -> None:
    """Set the course that was picked from the list, or the only one that the typed words fit."""
    typed = " ".join(request.form.get("course", "").split())[:300]
    found = [name for name, label in _course_labels().items() if typed in (name, label)]
    found = found or [course.name for course in site().courses.search(typed)] if typed else [""]
    if len(found) == 1:
        upload.set_course(found[0])
    else:
        site().notify(
            f"“{typed}” fits {counted(len(found), 'course') if found else 'no course'}. Pick one from the list."
        )


@routes.get("")
def start() -> str:
    site().workers.printer.start()
    labels = _course_labels()
    return page(
        "import/start",
        courses=labels,
        course=labels.get(request.args.get("course", ""), ""),
        back=way_back(),
        uploads=Upload.all(site().work),
    )


@routes.get("/template")
def template() -> Response:
    headers = {"Content-Disposition": "attachment; filename=questions.xlsx"}
    return Response(template_bytes(Path("questions.xlsx")), headers=headers, mimetype="application/octet-stream")


@routes.post("")
def read() -> ResponseReturnValue:
    if not (file := uploaded("file")):
        raise error(Place(), "choose the file that holds the questions")
    pictures = [(picture.filename or "", picture.read()) for picture in request.files.getlist("pictures")]
    if len(pictures) > limits.UPLOADED_PICTURES:
        raise error(Place(), f"a bank may come with {limits.UPLOADED_PICTURES} pictures. Import it in parts")
    with site().work.writing:
        upload = Upload.add(site().work, *file, pictures)
        _take_course(upload)
        upload.choices.back = way_back()
        upload.keep()
    _surveys().pop(upload.name, None)
    return go("importing.review", upload=upload.name)


def _read_again(upload: Upload) -> ResponseReturnValue:
    surveys, task, worker = _surveys(), upload.task(), site().workers.printer

    def work() -> None:
        try:
            surveys[upload.name] = worker(task.survey, report_progress)
        except StepmarkError:
            if not upload.is_worked_on:
                upload.remove()
            raise
        for name in list(surveys)[:-_REMEMBERED]:
            del surveys[name]

    back = url_for("importing.start", course=upload.choices.course or None, back=upload.choices.back or None)
    return start_job(f"Reading {upload.choices.file}", work, _here(upload), back)


@routes.get("/review")
def review() -> ResponseReturnValue:
    upload = _upload()
    if not (survey := _surveys().get(upload.name)):
        return _read_again(upload)
    found, show = Review(upload, survey), request.args.get("show", "all")
    shown = found.view(show)
    pages = max(1, math.ceil(len(shown) / _QUESTIONS_A_PAGE))
    at = min(max(request.args.get("page", 1, int), 1), pages)
    labels = _course_labels()
    return page(
        "import/review",
        review=found,
        upload=upload,
        counts=found.counts(),
        show=show,
        questions=shown[(at - 1) * _QUESTIONS_A_PAGE : at * _QUESTIONS_A_PAGE],
        at=at,
        pages=pages,
        courses=labels,
        course=labels.get(upload.choices.course, ""),
    )


@routes.post("/change")
def change() -> ResponseReturnValue:
    """Change one question, those that are ticked or all of a view; or put a group of them in a unit."""
    form = request.form
    with site().work.writing:
        upload = _upload()
        if not (survey := _surveys().get(upload.name)):
            # Stepmark has been started again since the page was shown.
            survey = _surveys()[upload.name] = site().workers.reader(upload.task().survey, report_progress)
        found = Review(upload, survey)
        typed = {name: form[name] for name in ("marks", "unit", "level", "take") if name in form}
        if "group" in form:
            found.place(form["group"], form.get("unit", ""))
        elif "every" in form or "several" in form:
            keys = (
                [question.found.key for question in found.view(form["every"])]
                if "every" in form
                else form.getlist("key")
            )
            found.change(keys, {name: value for name, value in typed.items() if value.strip()})
        else:
            found.change(form.getlist("key"), typed)
        upload.keep()
    return redirect(_here(upload), 303)


@routes.post("/settings")
def settings() -> ResponseReturnValue:
    """Change the course or the columns, after which the file is read again."""
    with site().work.writing:
        upload = _upload()
        if "course" in request.form:
            _take_course(upload)
        else:
            typed = {key.removeprefix(_COLUMN): name for key, name in request.form.items() if key.startswith(_COLUMN)}
            upload.correct_columns(typed, request.form.get("answers", ""))
        upload.keep()
    _surveys().pop(upload.name, None)
    return go("importing.review", upload=upload.name)


@routes.post("/save")
def save() -> ResponseReturnValue:
    upload = _upload()
    if not (survey := _surveys().get(upload.name)):
        site().notify("The file has been read again. Look it over, and save.")
        return go("importing.review", upload=upload.name)
    counts = Review(upload, survey).counts()
    for wanted, words in (("marks", "marks"), ("unit", "a unit")):
        if counts[wanted]:
            site().notify(f"Nothing is saved yet. Give {words} to each question below, or leave it out.")
            return go("importing.review", upload=upload.name, show=wanted)
    surveys, worker = _surveys(), site().workers.printer
    task = partial(upload.task().save, site().engine, report_progress)

    def work() -> ImportReport:
        # What the bank has already is about to change, for every upload.
        surveys.clear()
        return worker(task)

    return start_job("Checking and saving", work, url_for("importing.done", upload=upload.name), _here(upload))


@routes.get("/done")
def done() -> ResponseReturnValue:
    upload = _upload()
    if not (report := job_result(ImportReport)):
        return go("importing.review", upload=upload.name)
    return page("import/done", report=report, upload=upload, course=upload.course)


@routes.post("/forget")
def forget() -> ResponseReturnValue:
    with site().work.writing:
        _upload().remove()
    return go("importing.start")
