"""The web application: its routes, its guards, and what it says when something fails."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from flask import Flask, Response, request, url_for
from jinja2 import StrictUndefined
from werkzeug.exceptions import HTTPException

from stepmark.api.preview import excerpt, stylesheet
from stepmark.core import limits
from stepmark.core.codes import Code
from stepmark.core.errors import Fault, NotFound, Place, counted, full_stop, listed
from stepmark.core.resources import TEMPLATES
from stepmark.web import (
    bank,
    built,
    class_list,
    course,
    course_forms,
    export,
    importing,
    mark,
    paper,
    problem,
    progress,
    question_form,
    results,
    returns,
    term,
    wording,
    write,
)
from stepmark.web.guards import guard
from stepmark.web.jobs import faults_of
from stepmark.web.site import Site, fragment, page

_REFUSALS = {
    404: "there is no such page or file in the working folder. It may have been moved or renamed",
    413: f"that is too large. A file may have {limits.ROSTER_BYTES // 10**6} MB, "
    f"and typed or pasted text {limits.FILE_BYTES // 10**6} MB",
}


def create_app(site: Site, token: str, port: int) -> Flask:
    """Make the application. The current folder must be the site's: the API looks there for the user's files."""
    pages = TEMPLATES / "web"
    app = Flask(__name__, template_folder=pages, static_folder=pages / "static")
    app.extensions["stepmark"] = site
    app.jinja_options = {"autoescape": True, "undefined": StrictUndefined, "trim_blocks": True, "lstrip_blocks": True}
    app.jinja_env.filters |= {
        "counted": counted,
        "excerpt": excerpt,
        "listed": listed,
        "marks": wording.marks,
        "fault_text": wording.fault_text,
        "full_stop": full_stop,
        "roughly": wording.roughly,
        "subscripts": wording.subscripts,
        "sentence": wording.sentence,
        "spoken": wording.spoken,
    }
    app.jinja_env.globals |= {
        "site": site,
        "folder_key": site.work.key,
        "KINDS": wording.KINDS,
        "LEVELS": wording.LEVELS,
        "UPLOAD_BYTES": limits.ROSTER_BYTES,
        "mend_link": lambda place: _mend_link(site, place),
    }
    guard(app, token, port)
    for section in (
        bank,
        write,
        question_form,
        problem,
        paper,
        class_list,
        course,
        course_forms,
        built,
        export,
        importing,
        progress,
        results,
        mark,
        returns,
        term,
    ):
        app.register_blueprint(section.routes)
    app.add_url_rule("/blocks.css", "blocks", lambda: Response(stylesheet(), mimetype="text/css"))
    app.after_request(_known_type)
    app.register_error_handler(Exception, _failure)
    return app


def _known_type(response: Response) -> Response:
    """Set a static file's type. The Windows registry may call a script plain text, which a browser will not run."""
    if request.endpoint == "static" and response.status_code == 200:
        kinds = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}
        response.mimetype = kinds[Path(request.path).suffix]
    return response


def _mend_link(site: Site, place: Place) -> str | None:
    file = site.questions.file_at(place)
    return url_for("question_form.open_question", file=file, line=place.line) if file else None


def _failure(failure: Exception) -> Any:
    faults: tuple[Fault, ...]
    if isinstance(failure, HTTPException | NotFound):
        status = 404 if isinstance(failure, NotFound) else failure.code or 400
        faults = (Fault(Place(), _REFUSALS.get(status, "the page sent something unexpected. Load it again")),)
    else:
        faults = faults_of(failure)
        status = 500 if faults[0].code is Code.OWN_FAULT else 422
    if request.headers.get("X-Fragment"):
        return fragment("faults", faults=faults), status
    return page("problem", faults=faults, back=None), status
