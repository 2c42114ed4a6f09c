"""Exporting the bank, some of it, or one paper's questions."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from urllib.parse import urlencode

from flask import Blueprint, Response, abort, request, url_for
from flask.typing import ResponseReturnValue

from stepmark.api.export import ExportReport, export_bank
from stepmark.api.formats import export_formats
from stepmark.core.errors import Place, error
from stepmark.web.bank import matching, wanted
from stepmark.web.built import sent
from stepmark.web.site import job_result, page, requested_exam, site, start_job
from stepmark.web.worker import report_progress

routes = Blueprint("export", __name__, url_prefix="/export")


def _selection() -> tuple[list[Path], dict[str, str], str]:
    """The questions' files, the part of the address that names them, and a name for the export."""
    if request.values.get("exam"):
        exam = requested_exam()
        return exam.question_files(), {"exam": exam.name}, exam.path.stem
    asked = wanted()
    return [tags.path for tags in matching(asked) if tags.path], asked, "questions"


@routes.get("")
def form() -> str:
    paths, asked, _ = _selection()
    site().workers.printer.start()
    return page(
        "export", count=len(paths), asked=asked, courses=site().courses.choices(), done=job_result(ExportReport)
    )


@routes.post("")
def submit() -> ResponseReturnValue:
    (paths, asked, stem), form = _selection(), request.form
    kind, course, endings = form.get("format", ""), form.get("course", ""), export_formats()
    if kind not in endings or (course and course not in (known.name for known in site().courses.choices())):
        abort(404)
    if not paths:
        raise error(Place(), "no question matches, so there is nothing to export")
    ending, worker = endings[kind], site().workers.printer
    # The name is chosen when the job's turn comes, so that no export replaces another.
    free = site().work.export_paths(stem if ending == f".{kind}" else f"{stem}-{kind}", ending)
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
    here = f"{url_for('export.form')}?{urlencode(asked)}".rstrip("?")
    return start_job("Exporting", lambda: worker(export, output=next(free)), here, here)


@routes.get("/file")
def file() -> Response:
    return sent(site().work.exported(request.args.get("name", "")))
