"""Setting a paper: its course and pattern, and then its questions. Each change is saved in the exam file at once."""

from __future__ import annotations

import datetime
import os
import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from pathlib import Path

from flask import Blueprint, abort, request
from flask.typing import ResponseReturnValue

from stepmark.assemble.sections import read_sections
from stepmark.core.errors import Fault, Faults, Place, StepmarkError, error
from stepmark.files.reading import read_text
from stepmark.files.saving import save_if_new
from stepmark.load.exam import CourseSpec, ExamSpec, PatternSpec
from stepmark.load.spec import read_spec
from stepmark.records.folder import MANIFEST
from stepmark.records.manifest import Manifest
from stepmark.web.exam_file import ExamFile
from stepmark.web.folder import (
    built_folders,
    catalogue,
    exam_files,
    manifest_in,
    named_files,
    numbered,
    output_of,
    roster_of,
    save_text,
    set_aside,
)
from stepmark.web.guards import inside, is_inside
from stepmark.web.site import builds, go, page, requested_exam, site
from stepmark.web.tasks import setting as tasks
from stepmark.web.wording import spoken

routes = Blueprint("paper", __name__)
_OPENING = (
    "# An exam set in `stepmark serve`. It may also be edited here, and built with `stepmark build`.\nformat: 1\n"
)


@dataclass(frozen=True)
class Pattern:
    """`about` is the comment that opens its file, and `title` the first phrase of that."""

    name: str
    title: str
    about: str
    duration: str
    marks: float


@dataclass(frozen=True)
class Listed:
    """An exam of the working folder. One that cannot be read has no `spec`."""

    file: str
    spec: ExamSpec | None
    built: Manifest | None
    output: str


def setting_of(exam: Path) -> tasks.Setting:
    folder = site().folder
    return tasks.Setting(exam, inside(folder, site().name(output_of(folder, exam))), site().seeds[exam])


def courses(faults: Faults) -> dict[str, CourseSpec]:
    """The newest scheme, which has the highest code, comes first."""
    found = {}
    for name, path in named_files(site().folder, "courses").items():
        with faults.catch(Place()):
            found[name] = read_spec(path, CourseSpec)[0]
    return dict(sorted(found.items(), key=lambda item: item[1].code, reverse=True))


def _patterns(faults: Faults) -> Iterator[Pattern]:
    for name, path in named_files(site().folder, "patterns").items():
        with faults.catch(Place()):
            spec, at = read_spec(path, PatternSpec)
            marks = sum(section.total for section in read_sections(spec.sections, at / "sections", faults))
            comment = re.match(r"#+ *(.*)", read_text(path))
            about = comment[1] if comment else spec.title or spoken(name)
            title = re.sub(r"^(The|An?) |[:,].*|\.$", "", about)
            yield Pattern(name, title[:1].upper() + title[1:], about, spec.duration, float(marks))


def _listed(path: Path) -> Listed:
    spec, built, output = None, None, output_of(site().folder, path)
    with suppress(StepmarkError):
        spec = read_spec(path, ExamSpec)[0]
        built = manifest_in(output) if is_inside(site().folder, output / MANIFEST) else None
    return Listed(site().name(path), spec, built, site().name(output))


def _session() -> str:
    today = datetime.date.today()
    return f"{'Summer' if today.month <= 6 else 'Winter'} {today.year}"


@routes.get("/")
def home() -> str:
    faults, exams = Faults(), [_listed(path) for path in exam_files(site().folder)]
    listed = {exam.output for exam in exams if exam.built}
    return page(
        "home",
        exams=exams,
        folders={name: built for name, built in builds().items() if name not in listed},
        courses=courses(faults),
        patterns=sorted(_patterns(faults), key=lambda one: (one.name != "msbte-i-70", -one.marks)),
        faults=faults.found,
    )


def new_exam(folder: Path, stem: str, text: str) -> Path:
    """Under a name that no exam, class list or build has."""
    paths = (inside(site().folder, site().name(folder / f"{name}.yaml")) for name in numbered(stem))
    taken = {path.stem.casefold() for path in exam_files(site().folder)}
    return next(
        path
        for path in paths
        if path.stem.casefold() not in taken
        and not (output_of(site().folder, path).exists() or roster_of(path).exists())
        and save_if_new(path, text.encode())
    )


@routes.post("/paper/new")
def create() -> ResponseReturnValue:
    folder, course, pattern = site().folder, request.form.get("course", ""), request.form.get("pattern", "")
    if course not in named_files(folder, "courses") or pattern not in named_files(folder, "patterns"):
        abort(404)
    with site().writing:
        path = new_exam(folder / "exams", f"{course}-{pattern}", _OPENING)
        try:
            opened = ExamFile(folder, path)
            opened.set({"course": course, "pattern": pattern, "session": _session()})
            warnings = _pick(opened)
        except StepmarkError as failure:
            path.unlink()
            faults = [replace(one, place=Place()) if folder / one.place.file == path else one for one in failure.faults]
            return page("unfilled", faults=faults, back="/"), 422
    if warnings:
        site().notify("This is the nearest that the bank allows.", warnings)
    return go("paper.questions", exam=site().name(path))


def _pick(opened: ExamFile) -> tuple[Fault, ...]:
    opened.save()
    listing, warnings = site().workers.reader(tasks.pick_again, setting_of(opened.path))
    opened.list_questions(listing)
    opened.save()
    return tuple(replace(one, place=Place(), warning=True) for one in warnings)


@routes.get("/paper/questions")
def questions() -> ResponseReturnValue:
    path, folder = requested_exam(), site().folder
    opened, setting = ExamFile(folder, path), setting_of(path)
    plan, faults = None, tuple[Fault, ...]()
    try:
        plan = site().workers.reader(tasks.plan, setting)
    except StepmarkError as failure:
        faults = failure.faults
    avoided = {(path.parent / name.replace("\\", "/")).resolve() for name in opened.spec.avoid}
    return page(
        "questions",
        exam=site().name(path),
        spec=opened.spec,
        plan=plan,
        faults=faults,
        known=catalogue(folder).questions,
        built=manifest_in(setting.output),
        output=site().name(setting.output),
        earlier={site().name(one): one in avoided for one in built_folders(folder) if one != setting.output},
        can_undo=site().undo.get(path, ("", ""))[1] == opened.text,
    )


@contextmanager
def _changing() -> Iterator[ExamFile]:
    """The file as it now is on the disk. A change that fails leaves it as it was, and any other can be undone."""
    path = requested_exam()
    with site().writing:
        opened = ExamFile(site().folder, path)
        try:
            yield opened
            opened.save()
        except Exception:
            opened.text = opened.before
            opened.save()
            raise
        if opened.text != opened.before:
            site().undo[path] = opened.before, opened.text


def _back(anchor: str | None = None) -> ResponseReturnValue:
    return go("paper.questions", exam=request.values["exam"], _anchor=anchor)


@routes.post("/paper/pin")
def pin() -> ResponseReturnValue:
    name = request.values["question"]
    with _changing() as opened:
        others = [one for one in opened.spec.pin if one != name]
        # Otherwise a new pin would have the rest of the paper picked afresh.
        settle(opened)
        opened.set({"pin": others + [name] * bool(request.form.get("pinned"))})
    return "", 204


def settle(opened: ExamFile) -> None:
    """Name the questions that the file leaves open, as the page shows them."""
    sections = opened.spec.sections
    named = all(len(one.questions) >= (one.offered or (one.attempt or 1) + bool(one.either)) for one in sections)
    if opened.spec.alternatives == 1 and not (sections and named):
        opened.list_questions(site().workers.reader(tasks.current_listing, setting_of(opened.path)))


@routes.post("/paper/again")
def again() -> ResponseReturnValue:
    form, folder = request.form, site().folder
    with _changing() as opened:
        if "numerical" in form:
            share, units = form["numerical"].strip().removesuffix("%"), form.getlist("units")
            if form.get("unit-count", 0, int) and not units:
                raise error(Place(), "tick at least one unit")
            offered = {site().name(one): one for one in built_folders(folder)}
            kept = [one for one in opened.spec.avoid if (opened.path.parent / one).resolve() not in offered.values()]
            ticked = (
                os.path.relpath(offered[one], opened.path.parent) for one in form.getlist("avoid") if one in offered
            )
            opened.set(
                {
                    "numerical": share and f"{share}%",
                    "units": units if len(units) < form.get("unit-count", 0, int) else [],
                    "avoid": [*kept, *(Path(one).as_posix() for one in ticked)],
                }
            )
        site().seeds.pop(opened.path, None)
        warnings = _pick(opened) if opened.spec.alternatives == 1 else ()
    site().notify("The questions were picked again. Any that you pinned have stayed.", warnings)
    return _back()


@routes.get("/paper/swap")
def choices() -> str:
    path = requested_exam()
    ExamFile(site().folder, path)
    number, old, found, _ = site().workers.reader(tasks.candidates, setting_of(path), request.args["question"])
    known = catalogue(site().folder)
    return page("swap", exam=site().name(path), number=number, old=old, candidates=found, known=known.questions)


@routes.post("/paper/swap")
def swap() -> ResponseReturnValue:
    old, new = request.values["question"], request.form["instead"]
    with _changing() as opened:
        _, _, found, listing = site().workers.reader(tasks.candidates, setting_of(opened.path), old)
        if new not in (one.tags.id for one in found):
            raise error(Place(), f"`{new}` cannot stand here any more. Go back and choose another")
        # A question that was chosen by hand should outlast the next pick.
        opened.set({"pin": [*(one for one in opened.spec.pin if one != old), new]})
        # A listed question gets no alternatives, so an exam that asks for them keeps its sections open.
        if opened.spec.alternatives == 1:
            opened.list_questions([[[new if one == old else one for one in ids] for ids in part] for part in listing])
        else:
            opened.set({"bar": [*opened.spec.bar, old]})
    return _back(f"q-{new}")


@routes.post("/paper/restore")
def restore() -> ResponseReturnValue:
    """Back to the questions and rules of the papers that were made."""
    with _changing() as opened:
        built = manifest_in(setting_of(opened.path).output) or abort(404)
        slots, rules = {slot.number: slot.ids for slot in built.slots}, built.exam.rules
        listing = [[[slots[one][0] for one in group] for group in part.groups] for part in built.exam.sections]
        if opened.spec.sections and len(opened.spec.sections) != len(listing):
            raise error(Place(), "the exam's sections have been changed in its file. Change them back there")
        if opened.spec.alternatives == 1:
            opened.list_questions(listing)
        issued = {name for ids in slots.values() for name in ids}
        opened.set(
            {
                "pin": [one for one in opened.spec.pin if (one,) in slots.values()],
                "bar": [one for one in opened.spec.bar if one not in issued],
                "units": [str(unit) for unit in rules.get("units", [[]])[0]],
                "numerical": "" if built.exam.numerical is None else f"{100 * built.exam.numerical:g}%",
            }
        )
    site().notify("These are again the questions of the papers that were made.")
    return _back()


@routes.post("/paper/undo")
def undo() -> ResponseReturnValue:
    path = requested_exam()
    with site().writing:
        before, after = site().undo.pop(path, ("", ""))
        if not before or read_text(path) != after:
            raise error(Place(), "the exam has changed since then, so there is nothing to undo")
        save_text(path, before)
    site().notify("The last change was undone.")
    return _back()


@routes.post("/paper/remove")
def remove() -> ResponseReturnValue:
    path = requested_exam()
    with site().writing:
        kept = set_aside(site().folder, path)
        path.unlink()
    site().notify(f"The exam was removed. A copy is kept as {kept}.")
    return go("paper.home")
