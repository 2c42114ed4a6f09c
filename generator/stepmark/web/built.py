"""Setting a paper, last step: looking at what was made, and taking it away."""

from __future__ import annotations

import tempfile
import zipfile
from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from pathlib import Path

from flask import Blueprint, Response, abort, request, send_file, url_for
from flask.typing import ResponseReturnValue

from stepmark.build.build import BuildReport
from stepmark.build.reopening import exam_copy
from stepmark.core.errors import StepmarkError
from stepmark.records.folder import MANIFEST
from stepmark.records.manifest import Manifest
from stepmark.records.marks.marks import WORKBOOK
from stepmark.records.marks.store import STORE
from stepmark.web.exam_file import ExamFile
from stepmark.web.folder import exam_files, output_of
from stepmark.web.guards import inside, is_inside, typed, typed_count
from stepmark.web.site import job_result, page, requested_build, site, start_job
from stepmark.web.tasks.marking import update_workbook
from stepmark.web.tasks.press import extend, page_picture
from stepmark.web.worker import report_progress

routes = Blueprint("built", __name__, url_prefix="/papers")
REPORTS = ("report/profile.pdf", "report/results.pdf")


def _names(folder: Path, manifest: Manifest) -> Iterator[str]:
    """Only what Stepmark wrote is ever sent. A manifest can be edited, so its names are checked too."""
    for name in dict.fromkeys((*manifest.files, MANIFEST, WORKBOOK, STORE, *REPORTS)):
        if ".." not in name and is_inside(folder, folder / name) and (folder / name).is_file():
            yield name


def has_word_files(manifest: Manifest) -> bool:
    return any(name.endswith(".docx") for name in manifest.files)


def _requested_file() -> Path:
    (folder, manifest), name = requested_build(), request.args.get("name", "")
    path = inside(folder, name)
    return path if name in (*manifest.files, *REPORTS) and path.is_file() else abort(404)


def sent(path: Path, name: str | None = None) -> Response:
    """Only a PDF opens in the browser. Anything else is saved, so that no file can act as one of these pages."""
    if path.suffix == ".pdf":
        return send_file(path, "application/pdf", download_name=name)
    return send_file(path, "application/octet-stream", as_attachment=True, download_name=name)


def _exam_of(folder: Path) -> str | None:
    """The name of the exam file that is built into the folder, if it is there and can be opened."""
    for exam in exam_files(site().folder):
        if output_of(site().folder, exam) == folder:
            with suppress(StepmarkError):
                return site().name(ExamFile(site().folder, exam).path)
    return None


@routes.get("")
def files() -> str:
    folder, manifest = requested_build()
    return page(
        "files",
        output=site().name(folder),
        exam=_exam_of(folder),
        built=manifest,
        files=set(_names(folder, manifest)),
        word=has_word_files(manifest),
        report=job_result(BuildReport),
        stands_alone=bool(exam_copy(manifest, folder)) and not manifest.demo,
    )


@routes.post("/more")
def more() -> ResponseReturnValue:
    """Late students, spares and lost files, from the folder alone."""
    folder, late, spares = requested_build()[0], typed("late"), typed_count("spares", 0)
    work = partial(site().workers.press, extend, folder, late, spares, site().engine, progress=report_progress)
    here = url_for("built.files", folder=site().name(folder))
    return start_job("Making the papers", work, here, here)


@routes.get("/file")
def file() -> Response:
    path = _requested_file()
    # A student's paper and key have one name, in two folders.
    return sent(path, f"{path.parent.name[:-1]}-{path.name}" if path.parent.name in ("papers", "answers") else None)


@routes.get("/picture")
def picture() -> Response:
    path = _requested_file()
    if path.suffix != ".pdf":
        abort(404)
    index = max(request.args.get("page", 1, int) - 1, 0)
    return Response(site().workers.reader(page_picture, path, index), mimetype="image/png")


@routes.get("/zip")
def archive() -> Response:
    folder, manifest = requested_build()
    if (folder / STORE).exists():
        # A workbook that is open or faulty goes as it is: the marks file beside it has what it lacks.
        with suppress(StepmarkError):
            site().workers.marker(update_workbook, folder)
    packed = tempfile.TemporaryFile()  # noqa: SIM115 - the response closes it
    # PDFs are compressed already.
    with zipfile.ZipFile(packed, "w", strict_timestamps=False) as whole:
        for name in _names(folder, manifest):
            whole.write(folder / name, f"{folder.name}/{name}")
    packed.seek(0)
    return send_file(packed, "application/zip", as_attachment=True, download_name=f"{folder.name}.zip")
