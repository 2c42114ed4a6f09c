"""Setting a paper, last step: looking at what was made, and taking it away."""

from __future__ import annotations

import tempfile
from contextlib import suppress
from functools import partial
from pathlib import Path

from flask import Blueprint, Response, request, send_file, url_for
from flask.typing import ResponseReturnValue

from stepmark.api.build import BuildReport
from stepmark.core.errors import Place, StepmarkError, error
from stepmark.web.guards import typed, typed_count
from stepmark.web.site import job_result, page, requested_papers, site, start_job
from stepmark.web.worker import report_progress

routes = Blueprint("built", __name__, url_prefix="/papers")


def sent(path: Path, name: str | None = None) -> Response:
    """Send a file. Only a PDF opens in the browser, so that no file can act as one of these pages."""
    if path.suffix == ".pdf":
        return send_file(path, "application/pdf", download_name=name)
    return send_file(path, "application/octet-stream", as_attachment=True, download_name=name)


@routes.get("")
def files() -> str:
    papers = requested_papers()
    return page(
        "files",
        output=papers.name,
        exam=papers.exam(),
        built=papers.manifest,
        files=set(papers.files()),
        word=papers.manifest.has_word_files,
        report=job_result(BuildReport),
        stands_alone=papers.stands_alone,
    )


@routes.post("/more")
def more() -> ResponseReturnValue:
    """Late students, spares and lost files, from the folder alone."""
    papers, late, spares = requested_papers(), typed("late"), typed_count("spares", 0)
    work = partial(papers.extend, late, spares, site().engine, report_progress, site().workers.printer)
    here = url_for("built.files", folder=papers.name)
    return start_job("Making the papers", work, here, here)


@routes.get("/redraw")
def redraw_form() -> str:
    papers, student = requested_papers(), request.args.get("student", "")
    paper, marked = papers.paper_of(student), None
    with suppress(StepmarkError):
        marks = site().scripts(papers.name).class_marks().students
        marked = any(script.total is not None for script in marks if script.code == paper.code)
    return page("redraw", output=papers.name, paper=paper, questions=papers.redrawable(student), marked=marked)


@routes.post("/redraw")
def redraw() -> ResponseReturnValue:
    papers, form = requested_papers(), request.form
    if not form.get("understood"):
        raise error(Place(), "tick the box to say that the earlier paper will not be used")
    asked = papers.paper_of(form.get("student", "")).id, form.get("question", ""), form.get("code", "")
    work = partial(papers.redraw, *asked, site().engine, report_progress, site().workers.printer)
    here = url_for("built.files", folder=papers.name)
    return start_job("Making the new paper", work, here, here)


@routes.get("/file")
def file() -> Response:
    path = requested_papers().file(request.args.get("name", ""))
    # A student's paper and key have one name, in two folders.
    return sent(path, f"{path.parent.name[:-1]}-{path.name}" if path.parent.name in ("papers", "answers") else None)


@routes.get("/picture")
def picture() -> Response:
    index = max(request.args.get("page", 1, int) - 1, 0)
    return Response(requested_papers().picture(request.args.get("name", ""), index), mimetype="image/png")


@routes.get("/zip")
def archive() -> Response:
    papers = requested_papers()
    packed = tempfile.TemporaryFile()  # noqa: SIM115 - the response closes it
    papers.write_zip(packed, site().workers.marker)
    packed.seek(0)
    return send_file(packed, "application/zip", as_attachment=True, download_name=f"{papers.path.name}.zip")
