"""Writing a question beside its preview."""

from __future__ import annotations

import difflib
import re
import unicodedata
from collections.abc import Sequence
from pathlib import Path

from flask import Blueprint, abort, request, url_for
from flask.typing import ResponseReturnValue

from stepmark.api.check import check_bank
from stepmark.bank.starters import STARTERS, starter_text
from stepmark.core.errors import Fault, Place, error
from stepmark.files.reading import decode, read_bytes, read_text, shown_path
from stepmark.load.folders import SHIPPED_QUESTIONS, SUFFIXES, own_question_folders
from stepmark.web.bank import requested_question
from stepmark.web.folder import (
    catalogue,
    digest,
    numbered,
    own_question_files,
    save_text,
    set_aside,
    shipped_questions,
    version_of,
)
from stepmark.web.guards import inside, typed
from stepmark.web.site import fragment, go, page, site
from stepmark.web.tasks.preview import Preview, preview
from stepmark.web.worker import Stopped

routes = Blueprint("write", __name__, url_prefix="/write")
_TOO_SLOW = "Look for an equation with no simple solution, or a requirement that hardly any numbers meet"


def _home() -> Path:
    """Where a new question goes."""
    folder = site().folder
    return inside(folder, site().name(next(iter(own_question_folders(folder)), folder / "questions")))


def _own_file() -> Path:
    """It need not exist: a file that was deleted while it was open can be saved again."""
    path = inside(site().folder, request.values.get("file", ""))
    banks = (site().folder / "questions", *own_question_folders(site().folder))
    if path.suffix.lower() not in SUFFIXES or path.is_dir() or not any(map(path.is_relative_to, banks)):
        abort(404)
    return abort(404) if path.resolve().is_relative_to(SHIPPED_QUESTIONS) else path


def _text() -> str:
    """As it would be read back from the file."""
    return unicodedata.normalize("NFC", typed("text").replace("\ufeff", ""))


def _id_in(text: str) -> str:
    """Found without parsing, since the rest may be half typed."""
    found = re.search(r"""(?m)^id: *["']?([^\n#"']*)""", text)
    return found[1].strip() if found else ""


@routes.get("")
def start() -> str:
    site().workers.editor.start()
    bank = catalogue(site().folder)
    readable = {bank.questions[name].path: bank.questions[name] for name in bank.own}
    files = sorted(own_question_files(site().folder), key=lambda path: -path.stat().st_mtime)
    broken = {site().folder / fault.place.file for fault in bank.faults}
    return page("write", files=[(site().name(path), readable.get(path), path in broken) for path in files])


@routes.get("/edit")
def edit() -> ResponseReturnValue:
    site().workers.editor.start()
    bank, file, version, copied = catalogue(site().folder), "", "", False
    if kind := request.args.get("kind"):
        if kind not in (path.stem for path in (STARTERS / "questions").iterdir()):
            abort(404)
        free = (one for one in numbered(f"my-{kind}") if not (_home() / f"{one}.yaml").exists())
        text = starter_text(kind, next(one for one in free if one not in bank.questions))
    elif "id" in request.args:
        tags, path = requested_question()
        if tags.id in bank.own:
            return go("write.edit", file=site().name(path))
        text, copied = read_text(path), True
    else:
        path = _own_file()
        data = read_bytes(path) if path.exists() else b""
        file, text, version = site().name(path), decode(data, shown_path(path)), digest(data) * path.exists()
    topics = sorted({tags.topic for tags in bank.questions.values()} - {""})
    return page("edit", text=text, file=file, version=version, copied=copied, topics=topics)


def _at_lines(faults: Sequence[Fault], path: Path) -> list[dict[str, object]]:
    own = (fault for fault in faults if fault.place.file == shown_path(path) and fault.place.line)
    return [{"line": fault.place.line, "warning": fault.warning} for fault in own]


@routes.post("/preview")
def show() -> ResponseReturnValue:
    path = _own_file() if request.form.get("file") else _home() / "new-question.yaml"
    try:
        shown = site().workers.editor(preview, _text(), path, request.form.get("seed", ""), {})
    except Stopped as stop:
        shown = Preview((Fault(Place(), f"{stop}. {_TOO_SLOW}"),))
    return {
        "preview": shown.question is not None and fragment("worked", shown=shown),
        "faults": fragment("faults", faults=shown.faults, here=shown_path(path)),
        "lines": _at_lines(shown.faults, path),
    }


def _new_file(name: str) -> Path:
    if not re.fullmatch(r"\w[\w.-]{0,80}", name) or re.fullmatch(r"(?i)(con|prn|aux|nul|com\d|lpt\d)(\..*)?", name):
        raise error(Place(), "the question needs a name to be saved under. Give it a line such as `id: belt-speed`")
    path = inside(_home(), f"{name}.yaml")
    if any(one.name.casefold() == path.name.casefold() for one in own_question_files(site().folder)):
        raise error(Place(), f"you already have a file `{path.name}`. Give this question another `id`")
    return path


@routes.post("/save")
def save() -> ResponseReturnValue:
    """A question with mistakes is saved too: it is the author's work."""
    text, folder, kept = _text(), site().folder, ""
    name = _id_in(text)
    with site().writing:
        path = _own_file() if request.form.get("file") else _new_file(name)
        bank = catalogue(folder)
        if name in bank.own and bank.questions[name].path != path:
            raise error(Place(), f"another of your questions has the id `{name}`. Give this one another `id`")
        on_disk = version_of(path)
        if on_disk and on_disk != request.form.get("version"):
            if on_disk != request.form.get("replace"):
                changes = difflib.unified_diff(read_text(path).splitlines(), text.splitlines(), n=1, lineterm="")
                return fragment("conflict", version=on_disk, changes=list(changes)[2:]), 409
            kept = set_aside(folder, path)
        version = save_text(path, text)
    return {
        "file": site().name(path),
        "version": version,
        "address": url_for("write.edit", file=site().name(path)),
        "note": fragment("saved", kept=kept, replaces=name in shipped_questions() and name not in bank.own),
    }


@routes.post("/check")
def check() -> ResponseReturnValue:
    """The whole of `stepmark check`, which is too slow for every keystroke."""
    path = _own_file()
    report = site().workers.reader(check_bank, path)
    return {
        "faults": fragment("checked", report=report, here=shown_path(path)),
        "lines": _at_lines(report.faults, path),
    }


@routes.post("/remove")
def remove() -> ResponseReturnValue:
    path = _own_file()
    with site().writing:
        kept = set_aside(site().folder, path)
        path.unlink()
    site().notify(f"{path.name} is out of your bank. A copy is kept as {kept}.")
    return go("write.start")
