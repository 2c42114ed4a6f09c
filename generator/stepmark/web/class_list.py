"""Setting a paper, second step: who sits it and what its heading says. Then the papers are made."""

from __future__ import annotations

from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any

from flask import Blueprint, abort, request, url_for
from flask.typing import ResponseReturnValue

from stepmark.core import limits
from stepmark.core.errors import Fault, Place, StepmarkError, error
from stepmark.files.reading import read_bytes
from stepmark.files.saving import save
from stepmark.load.exam import PatternSpec
from stepmark.load.roster import Roster, Student, read_roster
from stepmark.load.spec import read_spec
from stepmark.web.built import has_word_files
from stepmark.web.exam_file import ExamFile
from stepmark.web.folder import class_lists, digest, manifest_in, roster_of, set_aside
from stepmark.web.guards import inside, typed, typed_count, uploaded
from stepmark.web.paper import new_exam, setting_of, settle
from stepmark.web.site import fragment, go, page, requested_exam, site, start_job
from stepmark.web.tasks import press
from stepmark.web.tasks.marking import class_marks
from stepmark.web.tasks.roster import file_bytes, read_list, typed_text
from stepmark.web.worker import report_progress

routes = Blueprint("class_list", __name__, url_prefix="/paper")
HEADING = {
    "session": "Session",
    "duration": "Time allowed",
    "title": "Name of the examination",
    "institute": "Institute",
    "programme": "Programme",
    "semester": "Semester",
}


def _roster_file(exam: Path) -> Path:
    return inside(site().folder, site().name(roster_of(exam)))


def _version(exam: Path) -> str:
    """Of the class list and the heading, which are what this page may replace."""
    spec, roster = ExamFile(site().folder, exam).spec, _roster_file(exam)
    heading = repr([spec.shuffle, *(getattr(spec, key) for key in HEADING)]).encode()
    return digest(heading + (read_bytes(roster, limits.ROSTER_BYTES) if roster.exists() else b""))


def _saved_form(opened: ExamFile) -> tuple[dict[str, str], tuple[Fault, ...]]:
    """With no list beside the exam, the students are those of its papers."""
    built, file = manifest_in(setting_of(opened.path).output), _roster_file(opened.path)
    papers = [one for one in built.students if not (one.spare or one.dropped)] if built else []
    sets = sum(one.anonymous for one in papers)
    form = {key: getattr(opened.spec, key) for key in HEADING} | {
        "shuffle": "on" * opened.spec.shuffle,
        "docx": "on" * bool(built and has_word_files(built)),
        "who": "sets" if sets else "class",
        "sets": str(sets or 4),
        "spares": str(sum(one.spare for one in built.students) if built else 0),
        "text": typed_text(Roster(tuple(Student(one.id, one.name) for one in papers))) if papers and not sets else "",
    }
    try:
        return form | ({"text": typed_text(site().workers.reader(read_roster, file))} if file.exists() else {}), ()
    except StepmarkError as failure:
        return form, failure.faults


def _form_page(exam: Path, faults: tuple[Fault, ...] = ()) -> str:
    """After a form that failed, with all that was typed into it."""
    opened, output = ExamFile(site().folder, exam), setting_of(exam).output
    form, unread = _saved_form(opened)
    if request.method == "POST":
        form = {key: request.form.get(key, "") for key in form}
    pattern = read_spec(opened.named["pattern"], PatternSpec)[0] if "pattern" in opened.named else PatternSpec()
    site().workers.press.start()
    return page(
        "class",
        exam=site().name(exam),
        form=form,
        faults=faults or unread,
        heading=HEADING,
        usual={"duration": pattern.duration, "title": pattern.title},
        version=_version(exam),
        others=[site().name(one) for one in class_lists(site().folder) if one != roster_of(exam)],
        built=manifest_in(output),
        output=site().name(output),
    )


@routes.get("/class")
def form() -> str:
    return _form_page(requested_exam())


@routes.post("/class/read")
def read() -> ResponseReturnValue:
    """Nothing is saved. A file's students go into the box, so that there is one list to look at and correct."""
    other, upload = request.form.get("other"), uploaded("file")
    if other:
        path = inside(site().folder, other)
        upload = (
            (path.name, read_bytes(path, limits.ROSTER_BYTES)) if path in class_lists(site().folder) else abort(404)
        )
    file, data = upload or ("", typed("text").encode())
    if not data.strip() and not upload:
        return {"html": ""}
    roster = site().workers.reader(read_list, data, file)
    return {"html": fragment("roster", roster=roster), **({"text": typed_text(roster)} if upload else {})}


def _same(first: Roster, second: Roster) -> bool:
    return typed_text(first) == typed_text(second)


def _save(exam: Path, *, making: bool) -> None:
    text, file, reader = typed("text"), _roster_file(exam), site().workers.reader
    wanted = request.form.get("who") != "sets" and (making or text.strip())
    roster = reader(read_list, text.encode(), "") if wanted else None
    with site().writing:
        if request.form.get("version") != _version(exam):
            cause = "the class list or the heading was changed elsewhere after this page was opened"
            raise error(Place(), f"{cause}. To replace it with what is shown here, press the button again")
        opened = ExamFile(site().folder, exam)
        heading = {key: " ".join(request.form.get(key, "").split()) for key in HEADING}
        opened.set({key: value for key, value in heading.items() if value != getattr(opened.spec, key)})
        if opened.spec.shuffle != bool(request.form.get("shuffle")):
            opened.set({"shuffle": "true" * (not opened.spec.shuffle)})
        opened.save()
        if roster and file.exists():
            # The file may have more columns than are read, so it stays unless its students have changed.
            with suppress(StepmarkError):
                if _same(roster, reader(read_roster, file)):
                    return
            set_aside(site().folder, file)
        if roster:
            save(file, file_bytes(roster))


def _choices() -> dict[str, Any]:
    """What a build needs that no file holds."""
    sets = typed_count("sets", 1) if request.form.get("who") == "sets" else None
    return {"sets": sets, "spares": typed_count("spares", 0), "docx": bool(request.form.get("docx"))}


@routes.post("/class")
def submit() -> ResponseReturnValue:
    exam, making = requested_exam(), "later" not in request.form
    try:
        choices = _choices()
        _save(exam, making=making)
    except StepmarkError as failure:
        return _form_page(exam, failure.faults), 422
    if making:
        return _make(exam, choices)
    site().notify("Saved. No papers have been made from it yet.")
    return go("class_list.form", exam=site().name(exam), saved=1)


def _make(exam: Path, choices: dict[str, Any], *, force: bool = False) -> ResponseReturnValue:
    ExamFile(site().folder, exam)
    setting, name = setting_of(exam), site().name(exam)
    built = manifest_in(setting.output)
    work = partial(
        site().workers.press,
        press.build,
        exam,
        roster=None if choices["sets"] else _roster_file(exam),
        output=setting.output,
        seed=None if built and not built.demo else setting.seed,
        engine=site().engine,
        force=force,
        progress=report_progress,
        **choices,
    )
    again: dict[str, Any] = {
        "who": "sets" if choices["sets"] else "class",
        **{key: value or "" for key, value in choices.items()},
    }
    then = url_for("class_list.outcome", exam=name, **again)
    return start_job("Making the papers", work, then, url_for("class_list.form", exam=name))


@routes.get("/outcome")
def outcome() -> ResponseReturnValue:
    exam, job = requested_exam(), site().jobs.find(request.args.get("job"))
    output = setting_of(exam).output
    if job and isinstance(job.result, press.Refused):
        marked = True
        with suppress(StepmarkError):
            marked = any(one.total is not None for one in site().workers.marker(class_marks, output).students)
        return page(
            "refused", exam=site().name(exam), output=site().name(output), reasons=job.result.reasons, marked=marked
        )
    return go("built.files", folder=site().name(output), job=job and job.id)


@routes.post("/force")
def force() -> ResponseReturnValue:
    if not request.form.get("understood"):
        raise error(Place(), "tick the box to say that the earlier papers will not be used")
    return _make(requested_exam(), _choices(), force=True)


@routes.post("/copy")
def copy() -> ResponseReturnValue:
    """The changed exam becomes a new one, and the papers that were made stay as they are."""
    exam, choices = requested_exam(), _choices()
    with site().writing:
        opened = ExamFile(site().folder, exam)
        settle(opened)
        path = new_exam(exam.parent, exam.stem, opened.text)
        if _roster_file(exam).exists():
            save(_roster_file(path), read_bytes(_roster_file(exam), limits.ROSTER_BYTES))
    return _make(path, choices)
