"""Giving the marked work back."""

from __future__ import annotations

from functools import partial

from flask import Blueprint, request, url_for
from flask.typing import ResponseReturnValue

from stepmark.api.mark import ReturnReport, return_scripts
from stepmark.web.site import job_result, page, requested_papers, site, start_job
from stepmark.web.worker import report_progress

routes = Blueprint("returns", __name__, url_prefix="/mark/return")


@routes.get("")
def form() -> str:
    papers = requested_papers()
    return page("returns", folder=papers.name, built=papers.manifest, made=job_result(ReturnReport))


@routes.post("")
def make() -> ResponseReturnValue:
    papers = requested_papers()
    work = partial(
        site().workers.printer,
        return_scripts,
        papers.path,
        attempted_only="attempted_only" in request.form,
        engine=site().engine,
        progress=report_progress,
    )
    here = url_for("returns.form", folder=papers.name)
    return start_job("Printing the marked work", work, here, here)
