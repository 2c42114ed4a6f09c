"""Exporting the bank, some of it, or one paper's questions."""

from __future__ import annotations

import os
from functools import partial
from pathlib import Path
from urllib.parse import urlencode

from flask import Blueprint, Response, abort, request, url_for
from flask.typing import ResponseReturnValue

from stepmark.api.export import ExportReport, export_bank
from stepmark.core.errors import Faults, Place, error
from stepmark.exporters.formats import ENDINGS
from stepmark.web.bank import matching, wanted
from stepmark.web.built import sent
from stepmark.web.exam_file import ExamFile
from stepmark.web.folder import OUTPUT, numbered
from stepmark.web.guards import inside
from stepmark.web.paper import courses, setting_of
from stepmark.web.site import job_result, page, requested_exam, site, start_job
from stepmark.web.tasks.setting import question_files
from stepmark.web.worker import report_progress

routes = Blueprint("export", __name__, url_prefix="/export")
_FOLDER = f"{OUTPUT}/exports"


def _selection() -> tuple[list[Path], dict[str, str], str]:
    """The questions' files, the part of the address that names them, and a name for the export."""
    if request.values.get("exam"):
        exam = requested_exam()
        ExamFile(site().folder, exam)
        return site().workers.reader(question_files, setting_of(exam)), {"exam": site().name(exam)}, exam.stem
    asked = wanted()
    return [tags.path for tags in matching(asked) if tags.path], asked, "questions"


@routes.get("")
def form() -> str:
    paths, asked, _ = _selection()
    site().workers.press.start()
    return page("export", count=len(paths), asked=asked, courses=courses(Faults()), done=job_result(ExportReport))


@routes.post("")
def submit() -> ResponseReturnValue:
    (paths, asked, stem), form = _selection(), request.form
    kind, course = form.get("format", ""), form.get("course", "")
    if kind not in ENDINGS or (course and course not in courses(Faults())):
        abort(404)
    if not paths:
        raise error(Place(), "no question matches, so there is nothing to export")
    stem += f"-{kind}" * (ENDINGS[kind][0] != f".{kind}")
    folder, worker = inside(site().folder, _FOLDER), site().workers.press
    export = partial(
        export_bank,
        *paths,
        format=kind,
        variants=form.get("variants", 0, int),
        seed=form.get("seed", "").strip() or None,
        course=course or None,
        answers=bool(form.get("answers")),
        title=" ".join(form.get("title", "").split()) or None,
        engine=site().engine,
        progress=report_progress,
    )
    # The name is chosen when the job's turn comes, so that no export replaces another.
    free = (path for name in numbered(stem) if not os.path.lexists(path := folder / f"{name}{ENDINGS[kind][0]}"))
    here = f"{url_for('export.form')}?{urlencode(asked)}".rstrip("?")
    return start_job("Exporting", lambda: worker(export, output=next(free)), here, here)


@routes.get("/file")
def file() -> Response:
    path = inside(site().folder, f"{_FOLDER}/{request.args.get('name', '')}")
    return sent(path) if path.is_file() else abort(404)
