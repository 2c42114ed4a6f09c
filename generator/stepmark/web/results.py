"""One exam's results, and the settings of its attainment."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from typing import Any

from flask import Blueprint, request, url_for
from flask.typing import ResponseReturnValue

from stepmark.api.report import ExamReport, report_exam
from stepmark.api.results import exam_settings, save_exam_settings
from stepmark.api.term import RULES
from stepmark.core.errors import Fault, StepmarkError
from stepmark.web.guards import changed_fields
from stepmark.web.site import go, job_result, page, requested_papers, site, start_job

routes = Blueprint("results", __name__, url_prefix="/mark/results")
_IN_ADDRESS = ("target", "levels")


def _shown(faults: tuple[Fault, ...] = (), typed: Mapping[str, str] | None = None) -> ResponseReturnValue:
    """A target or levels in the address are tried, and wait in their boxes to be saved."""
    papers = requested_papers()
    tried = {key: text for key in _IN_ADDRESS if (text := request.args.get(key, "").strip())}
    options: dict[str, Any] = {key: [text] if key == "levels" else text for key, text in tried.items()}
    report = site().workers.marker(report_exam, papers.path, write=False, **options)
    form = {"RULES": RULES, "saved": exam_settings(papers), "typed": typed or tried, "faults": faults}
    shown = page(
        "results", folder=papers.name, built=papers.manifest, report=report, written=job_result(ExamReport), **form
    )
    return shown, 422 if faults else 200


@routes.get("")
def show() -> ResponseReturnValue:
    return _shown()


def _save() -> ResponseReturnValue | None:
    """Save what was changed in the form. Returns the page to show if that is refused."""
    form = request.form
    bare = {key: form[key] for key in _IN_ADDRESS if form.get(key, "").strip() and f"was.{key}" not in form}
    if changes := bare | changed_fields():
        try:
            save_exam_settings(requested_papers(), changes)
        except StepmarkError as failure:
            return _shown(failure.faults, changes)
        site().notify("The settings are saved.")
    return None


@routes.post("/settings")
def save() -> ResponseReturnValue:
    return _save() or go("results.show", folder=requested_papers().name)


@routes.post("")
def write() -> ResponseReturnValue:
    papers = requested_papers()
    here = url_for("results.show", folder=papers.name)
    work = partial(site().workers.printer, report_exam, papers.path, engine=site().engine)
    return _save() or start_job("Printing the report", work, here, here)
