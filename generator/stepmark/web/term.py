"""The term's page: choosing its tests, its settings and sheets, and its reports."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial

from flask import Blueprint, Response, request, url_for
from flask.typing import ResponseReturnValue

from stepmark.api.report import figure
from stepmark.api.results import Changes, OpenTerm
from stepmark.api.term import HEAD_NAMES, HEADING, RULES, TermReport
from stepmark.core.errors import Fault, Place, StepmarkError, error
from stepmark.web.built import sent
from stepmark.web.guards import changed_fields, uploaded
from stepmark.web.site import go, job_result, page, site, start_job

routes = Blueprint("term", __name__, url_prefix="/term")


def _names() -> list[str]:
    return [name for name in request.args.getlist("folder") if name]


def _term() -> OpenTerm:
    if len(_names()) < 2:
        raise error(Place(), "choose two tests")
    return OpenTerm(site().work, _names(), site().workers.marker)


def _choice(faults: tuple[Fault, ...] = ()) -> str:
    """The tests to choose from, the oldest first. Unless two are named, the latest two that go together are offered."""
    builds, chosen = dict(reversed(site().work.builds().items())), _names()
    if builds and len(chosen) < 2:
        exam = builds.get(chosen[0] if chosen else "", list(builds.values())[-1]).exam
        course = (exam.code or exam.subject, exam.marks)
        alike = [
            name
            for name, built in builds.items()
            if (built.exam.code or built.exam.subject, built.exam.marks) == course
        ]
        pair = {*chosen, *[name for name in alike if name not in chosen][len(chosen) - 2 :]}
        chosen = sorted(pair)
    return page("term-tests", builds=builds, chosen=chosen, faults=faults)


def _shown(faults: tuple[Fault, ...] = (), typed: Mapping[str, str] | None = None) -> ResponseReturnValue:
    try:
        report = _term().report()
    except StepmarkError as failure:
        return _choice(failure.faults), 422
    words = {"RULES": RULES, "HEADING": HEADING, "HEAD_NAMES": HEAD_NAMES, "figure": figure}
    state = {"faults": faults, "typed": typed or {}, "written": job_result(TermReport)}
    return page("term", folders=_names(), report=report, **state, **words), 422 if faults else 200


@routes.get("/tests")
def tests() -> str:
    return _choice()


@routes.get("")
def show() -> ResponseReturnValue:
    return _shown()


@routes.post("")
def save() -> ResponseReturnValue:
    """Whichever button is pressed, what has been typed is saved first."""
    term, fields, sheet = _term(), changed_fields(), uploaded("sheet")
    changes = Changes(fields, dict([sheet] if sheet else []), request.form.get("remove", ""))
    if changes != Changes():
        try:
            report = term.change(changes)
        except StepmarkError as failure:
            return _shown(failure.faults, fields)
        said = ["The settings are saved."] if fields else []
        said += [f"Took in {sheet[0]}: {list(report.sheets.values())[-1]}."] if sheet else []
        said += [f"{changes.removed} is no longer used."] if changes.removed else []
        site().notify(" ".join(said))
    if "print" not in request.form:
        return go("term.show", folder=term.names)
    here = url_for("term.show", folder=term.names)
    return start_job(
        "Making the term's reports", partial(term.write, site().engine, site().workers.printer), here, here
    )


@routes.get("/file")
def file() -> Response:
    path = _term().file(request.args.get("name", ""))
    return sent(path, f"{path.parent.name}{path.suffix}")
