"""The web application: its journeys, its guards, and what it says when something fails."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from flask import Flask, Response, request, url_for
from jinja2 import StrictUndefined
from werkzeug.exceptions import HTTPException

from stepmark.core import limits
from stepmark.core.codes import Code
from stepmark.core.errors import Fault, Place, counted, full_stop, listed
from stepmark.core.resources import TEMPLATES
from stepmark.web import bank, built, class_list, export, mark, paper, progress, wording, write
from stepmark.web.folder import digest, own_question_files
from stepmark.web.guards import guard
from stepmark.web.jobs import faults_of
from stepmark.web.site import Site, fragment, page

_REFUSALS = {
    404: "there is no such page or file in the working folder. It may have been moved or renamed",
    413: f"that is too large. A file may have {limits.ROSTER_BYTES // 10**6} MB, "
    f"and typed or pasted text {limits.FILE_BYTES // 10**6} MB",
}


def create_app(site: Site, token: str, port: int) -> Flask:
    """The process's current folder must be the site's: that is where the API looks for the user's files."""
    pages = TEMPLATES / "web"
    app = Flask(__name__, template_folder=pages, static_folder=pages / "static")
    app.extensions["stepmark"] = site
    app.jinja_options = {"autoescape": True, "undefined": StrictUndefined, "trim_blocks": True, "lstrip_blocks": True}
    app.jinja_env.filters |= {
        "counted": counted,
        "excerpt": wording.excerpt,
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
        "folder_key": digest(str(site.folder).encode(errors="replace")),
        "KINDS": wording.KINDS,
        "LEVELS": wording.LEVELS,
        "UPLOAD_BYTES": limits.ROSTER_BYTES,
        "mend_link": lambda place: _mend_link(site, place),
    }
    guard(app, token, port)
    for journey in (bank, write, paper, class_list, built, export, progress, mark):
        app.register_blueprint(journey.routes)
    app.add_url_rule("/blocks.css", "blocks", lambda: Response(wording.html().stylesheet(), mimetype="text/css"))
    app.after_request(_known_type)
    app.register_error_handler(Exception, _failure)
    return app


def _known_type(response: Response) -> Response:
    """The Windows registry may call a script plain text, and the browser would then not run it."""
    if request.endpoint == "static" and response.status_code == 200:
        kinds = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}
        response.mimetype = kinds[Path(request.path).suffix]
    return response


def _mend_link(site: Site, place: Place) -> str | None:
    if place.file and (path := site.folder / place.file) in own_question_files(site.folder):
        return url_for("write.edit", file=site.name(path), line=place.line)
    return None


def _failure(failure: Exception) -> Any:
    faults: tuple[Fault, ...]
    if isinstance(failure, HTTPException):
        status = failure.code or 400
        faults = (Fault(Place(), _REFUSALS.get(status, "the page sent something unexpected. Load it again")),)
    else:
        faults = faults_of(failure)
        status = 500 if faults[0].code is Code.OWN_FAULT else 422
    if request.headers.get("X-Fragment"):
        return fragment("faults", faults=faults), status
    return page("problem", faults=faults, back=None), status
