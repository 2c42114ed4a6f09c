"""Marking: a student's own key, one question across the class, and the results."""

from __future__ import annotations

import tempfile
from collections.abc import Iterable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from flask import Blueprint, Response, abort, request, url_for
from flask.typing import ResponseReturnValue

from stepmark.api.mark import Answer, Student
from stepmark.api.report import ExamReport, report_exam
from stepmark.core.errors import Fault, Place, StepmarkError, counted
from stepmark.records.manifest import SHIPPED, Manifest, source_path
from stepmark.records.marks.values import ABSENT
from stepmark.web.built import sent
from stepmark.web.guards import confine, uploaded
from stepmark.web.site import builds, fragment, go, job_result, page, requested_build, site, start_job
from stepmark.web.tasks import marking as tasks

routes = Blueprint("mark", __name__, url_prefix="/mark")
_WROTE = "wrote."


def _build() -> tuple[Path, Manifest]:
    folder, manifest = requested_build()
    for source in manifest.sources.values():
        # A question with a copy is marked from that, and a shipped one from Stepmark's own files.
        if not (source.kept or source.file.startswith(SHIPPED)) and (path := source_path(source, folder)).exists():
            confine(site().folder, path, Place())
    return folder, manifest


@routes.get("")
def start() -> ResponseReturnValue:
    site().workers.marker.start()
    found = builds()
    return go("mark.sheet", folder=next(iter(found))) if len(found) == 1 else page("mark", builds=found)


def _sitting(students: Iterable[Student]) -> list[Student]:
    return [one for one in students if one.expected or one.total is not None]


def _sheet(faults: tuple[Fault, ...] = ()) -> str:
    folder, manifest = _build()
    marks = site().workers.marker(tasks.class_marks, folder)
    return page(
        "sheet",
        folder=site().name(folder),
        built=manifest,
        marks=marks,
        students=_sitting(marks.students),
        open_papers=[one for one in manifest.students if one.anonymous or one.spare],
        faults=faults,
    )


@routes.get("/class")
def sheet() -> str:
    return _sheet()


def _counterpart(manifest: Manifest, answer: Answer, student: Student) -> Answer:
    """The same question on another paper, wherever a shuffle put it; or else the alternative that stands for it."""
    ids = next((slot.ids for slot in manifest.slots if answer.id in slot.ids), ())
    return min(student.answers, key=lambda one: (one.id != answer.id, one.id not in ids, one.number != answer.number))


@routes.get("/script")
def script() -> ResponseReturnValue:
    (folder, manifest), asked = _build(), request.args
    try:
        shown = site().workers.marker(tasks.script, folder, asked.get("student", ""), asked.get("question", ""))
    except StepmarkError as failure:
        if request.headers.get("X-Fragment"):
            raise
        return _sheet(failure.faults), 422
    student, answer = shown.student, shown.answer
    # Someone who was absent has no script in the pile.
    pile = [one for one in _sitting(shown.everyone.students) if one.total != ABSENT or one.id == student.id]
    across = [(one, _counterpart(manifest, answer, one)) for one in pile]
    paper = next(one for one in manifest.students if one.code == student.code)
    return page(
        "script",
        folder=site().name(folder),
        built=manifest,
        shown=shown,
        across=across,
        at=next((index for index, one in enumerate(pile) if one.id == student.id), None),
        paper=paper,
        unclaimed=paper.anonymous and paper.id == student.id and student.total is None,
    )


@routes.post("/advice")
def advice() -> str:
    form = request.form
    wrote = {key.removeprefix(_WROTE): text for key, text in form.items() if key.startswith(_WROTE) and text.strip()}
    if not wrote:
        return ""
    found, working = site().workers.marker(tasks.advise, _build()[0], form["student"], form["question"], wrote)
    return fragment("advice", advice=found, working=working)


@routes.post("/save")
def save() -> ResponseReturnValue:
    form = request.form
    student, number, ticks = form["student"], form["question"], form.getlist("tick")
    saved = site().workers.marker(tasks.save, _build()[0], student, number, form["paper"], ticks, form.get("mark", ""))
    return {"mark": next(one.mark for one in saved.answers if one.number == number), "total": saved.total}


@routes.post("/assign")
def assign() -> ResponseReturnValue:
    (folder, _), form = _build(), request.form
    try:
        student = site().workers.marker(tasks.assign, folder, form["student"], form["paper"], form.get("name", ""))
    except StepmarkError as failure:
        return _sheet(failure.faults), 422
    return go("mark.script", folder=site().name(folder), student=student.id, question=form.get("question"))


@routes.post("/workbook")
def workbook() -> Response:
    folder, _ = _build()
    return sent(site().workers.marker(tasks.update_workbook, folder).path, f"{folder.name}-marks.xlsx")


@routes.post("/merge")
def merge() -> ResponseReturnValue:
    (folder, _), (name, data) = _build(), uploaded("file") or abort(400)

    def renamed(faults: Iterable[Fault]) -> tuple[Fault, ...]:
        return tuple(
            replace(one, place=replace(one.place, file=name)) if one.place.file.endswith(copy.name) else one
            for one in faults
        )

    with tempfile.TemporaryDirectory(prefix=".stepmark-", dir=folder) as scratch:
        copy = Path(scratch, "uploaded.xlsx")
        copy.write_bytes(data)
        try:
            count, warnings = site().workers.marker(tasks.merge, folder, copy)
        except StepmarkError as failure:
            return _sheet(renamed(failure.faults)), 422
    site().notify(f"Took {counted(count, 'mark')} from {name}.", renamed(warnings))
    return go("mark.sheet", folder=site().name(folder))


@routes.get("/results")
def results() -> str:
    folder, manifest = _build()
    written = job_result(ExamReport)
    report = site().workers.marker(report_exam, folder, write=False, **_settings())
    return page("results", folder=site().name(folder), built=manifest, report=report, written=written)


def _settings() -> dict[str, Any]:
    target, levels = (request.values.get(key, "").strip() for key in ("target", "levels"))
    return {"target": target or None, "levels": [levels] if levels else None}


@routes.post("/results")
def print_results() -> ResponseReturnValue:
    folder, form = _build()[0], request.form
    here = url_for("mark.results", folder=site().name(folder), target=form.get("target"), levels=form.get("levels"))
    work = partial(site().workers.press, report_exam, folder, engine=site().engine, **_settings())
    return start_job("Printing the report", work, here, here)
