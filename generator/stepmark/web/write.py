"""The Write page, and writing a question as text beside its preview."""

from __future__ import annotations

import unicodedata
from collections.abc import Sequence

from flask import Blueprint, abort, request, url_for
from flask.typing import ResponseReturnValue

from stepmark.api.check import check_bank
from stepmark.api.forms import TextOnly
from stepmark.api.preview import Preview, preview
from stepmark.api.workspace import Unsaved
from stepmark.core.errors import Fault, Place
from stepmark.web.guards import typed
from stepmark.web.site import fragment, go, page, site
from stepmark.web.worker import Stopped

routes = Blueprint("write", __name__, url_prefix="/write")
_LISTED = 100
_TOO_SLOW = "Look for an equation with no simple solution, or a requirement that hardly any numbers meet"


def typed_text() -> str:
    """The typed text, as it would be read back from the file."""
    return unicodedata.normalize("NFC", typed("text").replace("\ufeff", ""))


@routes.get("")
def start() -> str:
    site().workers.editor.start()
    return page("write", files=site().questions.own_files(), shown=_LISTED, asked={})


@routes.get("/edit")
def edit() -> ResponseReturnValue:
    site().workers.editor.start()
    questions, file, version = site().questions, "", ""
    if kind := request.args.get("kind"):
        text = questions.starter(kind)
    elif "id" in request.args:
        found = questions.find(request.args["id"])
        if found.file:
            return go("write.edit", file=found.file)
        text = found.text
    else:
        file = request.args.get("file", "")
        text, version = questions.read(file)
    return text_page(text, file, version)


def text_page(text: str, file: str, version: str, why: TextOnly | None = None) -> str:
    """The editor of a file's text. `why` says why it is not in a form."""
    topics = sorted({tags.topic for tags in site().questions.catalogue().questions.values()} - {""})
    copied = "id" in request.args
    return page("edit", text=text, file=file, version=version, copied=copied, topics=topics, why=why)


def _at_lines(faults: Sequence[Fault], here: str) -> list[dict[str, object]]:
    own = (fault for fault in faults if fault.place.file == here and fault.place.line)
    return [{"line": fault.place.line, "warning": fault.warning} for fault in own]


@routes.post("/preview")
def show() -> ResponseReturnValue:
    path, here = site().questions.draft_path(request.form.get("file", ""))
    try:
        shown = site().workers.editor(preview, typed_text(), path, request.form.get("seed", ""), {})
    except Stopped as stop:
        shown = Preview((Fault(Place(), f"{stop}. {_TOO_SLOW}"),))
    return {
        "preview": shown.question is not None and fragment("worked", shown=shown),
        "faults": fragment("faults", faults=shown.faults, here=here),
        "lines": _at_lines(shown.faults, here),
    }


@routes.post("/save")
def save() -> ResponseReturnValue:
    file, version, overwrite = (request.form.get(key, "") for key in ("file", "version", "replace"))
    outcome = site().questions.save(file, typed_text(), version, overwrite)
    if isinstance(outcome, Unsaved):
        return fragment("conflict", version=outcome.version, changes=outcome.changes), 409
    return {
        "file": outcome.file,
        "version": outcome.version,
        "address": url_for("write.edit", file=outcome.file),
        "note": fragment("saved", kept=outcome.kept, replaces=outcome.replaces),
    }


@routes.post("/check")
def check() -> ResponseReturnValue:
    """The whole of `stepmark check`, which is too slow for every keystroke."""
    path, here = site().questions.draft_path(request.values.get("file") or abort(404))
    report = site().workers.reader(check_bank, path)
    return {"faults": fragment("checked", report=report, here=here), "lines": _at_lines(report.faults, here)}


@routes.post("/remove")
def remove() -> ResponseReturnValue:
    path = site().questions.path(request.values.get("file", ""))
    site().notify(f"{path.name} is out of your bank. A copy is kept as {site().work.remove(path)}.")
    return go("write.start")
