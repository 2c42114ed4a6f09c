"""Writing a question in a form. Every kind of question shares this page, and fills in its middle."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import asdict
from typing import Any

from flask import Blueprint, abort, request, url_for
from flask.typing import ResponseReturnValue

from stepmark.api.check import check_bank
from stepmark.api.forms import (
    FORMS,
    Filled,
    TextOnly,
    empty_form,
    file_text,
    form_with_tags_of,
    open_form,
    preview_form,
)
from stepmark.api.preview import Preview
from stepmark.api.workspace import Unsaved
from stepmark.core.errors import Fault, StepmarkError
from stepmark.web import question_pictures, wording
from stepmark.web.field_names import under_field
from stepmark.web.guards import typed, typed_object, way_back
from stepmark.web.site import fragment, go, page, site
from stepmark.web.worker import Stopped
from stepmark.web.write import text_page, typed_text

routes = Blueprint("question_form", __name__, url_prefix="/write")
routes.register_blueprint(question_pictures.routes)
# The keys that an address may fill in, to write a question for a gap.
_ADDRESSED = ("course", "unit", "marks", "co", "topic", "subject")


@routes.get("/new")
def new() -> ResponseReturnValue:
    kind = request.args.get("kind", "")
    if not kind:
        return page("write", files=(), asked=_carried())
    if kind not in FORMS:
        return go("write.edit", kind=kind)
    if saved := request.args.get("saved"):
        site().notify(f"The last question was saved as {site().questions.path(saved).name}.")
        return go("question_form.new", kind=kind, **_carried())
    return form_page(kind)


def _carried() -> dict[str, Any]:
    """What the address says of the question that is wanted, and of the way back."""
    return {key: request.args[key] for key in (*_ADDRESSED, "level", "back") if request.args.get(key)}


@routes.get("/open")
def open_question() -> ResponseReturnValue:
    file, version = request.args.get("file", ""), ""
    if "id" in request.args:
        found = site().questions.find(request.args["id"])
        if found.file:
            return go("question_form.open_question", file=found.file, **_carried())
        text = found.text
    else:
        text, version = site().questions.read(file)
    if isinstance(opened := _opened(text), TextOnly):
        return text_page(text, file, version, why=opened)
    return _page(opened, text, file, version)


def _opened(text: str) -> Filled | TextOnly:
    try:
        return site().workers.editor(open_form, text)
    except Stopped:
        return TextOnly("it took too long to put into a form")


def form_page(kind: str, file: str = "", own: dict[str, Any] | None = None) -> str:
    """The page of an empty form, or of one with a file's tags. `own` takes the place of the kind's values."""
    site().workers.editor.start()
    if file:
        text, version = site().questions.read(file)
        return _page(form_with_tags_of(text, kind, own or empty_form(kind, {}).own), text, file, version)
    level = request.args.get("level", "")
    tags = {key: request.args.get(key, "") for key in _ADDRESSED} | {"bloom": wording.LEVELS.get(level, level)}
    empty = empty_form(kind, tags)
    return _page(Filled(kind, empty.tags, own or empty.own), "", "", "")


def _page(filled: Filled, source: str, file: str, version: str) -> str:
    bank = site().questions.catalogue().questions.values()
    return page(
        "forms/shell",
        kind=filled.kind,
        opened={**asdict(filled), "source": source, "file": file, "version": version},
        courses=site().courses.choices(catalogue=True),
        topics=sorted({tags.topic for tags in bank} - {""}),
        back=way_back(),
    )


@routes.get("/course")
def course() -> ResponseReturnValue:
    """A course's units, for the form's lists."""
    spec = site().courses.find(request.args.get("id", "")).spec
    return {"title": spec.subject, "units": [{"title": unit.title, "outcomes": unit.co} for unit in spec.units]}


def _filled() -> Filled:
    kind = request.form.get("kind", "")
    return Filled(kind, typed_object("tags"), typed_object("own")) if kind in FORMS else abort(400)


def _at_fields(faults: Sequence[Fault], here: str, *, missing: bool = False) -> list[dict[str, object]]:
    """Each fault with the trail of the field that it belongs to, and its words for there and for a list."""
    return [
        {
            "at": "/".join(map(str, fault.place.trail)) if fault.place.file in (here, "") else "",
            "state": "missing" if missing else "warning" if fault.warning else "error",
            "html": fragment("forms/fault", place=fault.place, text=under_field(fault), here=here).strip(),
        }
        for fault in faults
    ]


@routes.post("/form/preview")
def show() -> ResponseReturnValue:
    path, here = site().questions.draft_path(request.form.get("file", ""))
    seed, total, missing = request.form.get("seed", ""), request.form.get("total", ""), tuple[Fault, ...]()
    try:
        worked = site().workers.editor(preview_form, _filled(), typed("source"), path, seed, total)
        shown, missing = worked.shown, worked.missing
    except StepmarkError as failure:
        shown = Preview(failure.faults)
    return {
        "preview": shown.question is not None and fragment("worked", shown=shown),
        "varies": shown.varies,
        "faults": _at_fields(missing, here, missing=True) + _at_fields(shown.faults, here),
    }


def _text() -> str:
    """The file as the form has it. A new question is given an id, and so is a copy that is to stand on its own."""
    source = typed("source")
    unnamed = not (source or request.form.get("file")) or bool(request.form.get("apart"))
    return site().workers.editor(file_text, _filled(), source, site().questions.names() if unnamed else None)


@routes.post("/form/save")
def save() -> ResponseReturnValue:
    file, version, overwrite = (request.form.get(key, "") for key in ("file", "version", "replace"))
    text = _text()
    outcome = site().questions.save(file, text, version, overwrite)
    if isinstance(outcome, Unsaved):
        return fragment("conflict", version=outcome.version, changes=outcome.changes), 409
    return {
        "file": outcome.file,
        "version": outcome.version,
        "source": text,
        "address": url_for("question_form.open_question", file=outcome.file),
        "note": fragment("saved", kept=outcome.kept, replaces=outcome.replaces),
    }


@routes.post("/form/check")
def check() -> ResponseReturnValue:
    path, here = site().questions.draft_path(request.values.get("file") or abort(404))
    report = site().workers.reader(check_bank, path)
    return {"verdict": fragment("forms/verdict", report=report), "faults": _at_fields(report.faults, here)}


@routes.post("/form/as-text")
def as_text() -> ResponseReturnValue:
    return {"text": _text()}


@routes.post("/form/from-text")
def from_text() -> ResponseReturnValue:
    opened = _opened(text := typed_text())
    if isinstance(opened, TextOnly):
        return fragment("forms/why_text", why=opened), 409
    return {**asdict(opened), "source": text}
