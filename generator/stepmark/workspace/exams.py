"""Changing an exam's questions. Each change is saved in the exam file at once."""

from __future__ import annotations

import datetime
import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path

from stepmark.compile.model import Tags
from stepmark.core.errors import Fault, NotFound, Place, StepmarkError, error
from stepmark.files.reading import read_text, shown_path
from stepmark.files.saving import save_if_new
from stepmark.records.manifest import Manifest
from stepmark.workspace import choosing
from stepmark.workspace.college import last_college
from stepmark.workspace.contents import built_folders, exam_files, manifest_in, output_of, roster_of
from stepmark.workspace.courses import Courses
from stepmark.workspace.exam_file import ExamFile
from stepmark.workspace.folder import WorkingFolder
from stepmark.workspace.paths import inside
from stepmark.workspace.patterns import Patterns
from stepmark.workspace.versions import numbered, save_text

_OPENING = (
    "# An exam set in `stepmark serve`. It may also be edited here, and built with `stepmark build`.\nformat: 1\n"
)


class Unfilled(StepmarkError):
    """The questions of an exam could not be picked."""


@dataclass(frozen=True)
class Rules:
    """How questions are picked: the `units` (none for all), the `numerical` share, and the builds to `avoid`.

    None leaves a rule as it is.
    """

    units: list[str]
    numerical: str | None = None
    avoid: list[str] | None = None


class OpenExam:
    """The exam of the working folder whose file is called `name`. Each job reads the file as it then is."""

    def __init__(self, folder: WorkingFolder, name: str) -> None:
        self.folder, self.name, self.path = folder, name, inside(folder.root, name)
        if self.path not in exam_files(folder.root):
            raise NotFound(name)

    @classmethod
    def create(
        cls, folder: WorkingFolder, course: str, pattern: str, units: Sequence[int] = ()
    ) -> tuple[OpenExam, tuple[Fault, ...]]:
        """Write a new exam and pick its questions. Returns it with warnings; if it cannot be filled, nothing stays.

        With no `units` it covers the whole course.
        """
        Courses(folder).path(course)
        Patterns(folder).path(pattern)
        with folder.writing:
            college = last_college(folder)
            exam = cls._written(folder, folder.root / "exams", f"{course}-{pattern}", _OPENING)
            try:
                file = exam.file()
                covered = [str(unit) for unit in units]
                file.set({"course": course, "pattern": pattern, "units": covered, "session": _session(), **college})
                return exam, exam._pick(file)
            except StepmarkError as failure:
                exam.path.unlink()
                faults = (
                    replace(fault, place=Place()) if folder.root / fault.place.file == exam.path else fault
                    for fault in failure.faults
                )
                raise Unfilled(*faults) from None

    @classmethod
    def _written(cls, folder: WorkingFolder, parent: Path, stem: str, text: str) -> OpenExam:
        """Save a new exam under a name that no exam, class list or build has."""
        taken = {path.stem.casefold() for path in exam_files(folder.root)}
        path = next(
            path
            for path in (folder.checked(parent / f"{name}.yaml") for name in numbered(stem))
            if path.stem.casefold() not in taken
            and not (output_of(folder.root, path).exists() or roster_of(path).exists())
            and save_if_new(path, text.encode())
        )
        return cls(folder, folder.name(path))

    def copy(self) -> OpenExam:
        """Make another exam with the same questions."""
        file = self.file()
        self._name_questions(file)
        return self._written(self.folder, self.path.parent, self.path.stem, file.text)

    def file(self) -> ExamFile:
        return ExamFile(self.folder.root, self.path)

    @property
    def output(self) -> Path:
        return self.folder.checked(output_of(self.folder.root, self.path))

    @property
    def built(self) -> Manifest | None:
        return manifest_in(self.output)

    @property
    def has_listed_course(self) -> bool:
        """Whether it has a course, and that is one of those that the pages list."""
        path = self.file().named.get("course")
        try:
            return path is not None and Courses(self.folder).path(path.stem) == path
        except NotFound:
            return False

    @property
    def can_undo(self) -> bool:
        return self.path in self.folder.undo and self.folder.undo[self.path][1] == read_text(self.path)

    def target(self) -> choosing.Target:
        """What is needed to choose the exam's questions. A file that names anything outside the folder is refused."""
        return choosing.Target(self.file().path, self.output, self.folder.seeds[self.path])

    def plan(self) -> choosing.Plan:
        return self.folder.run(choosing.plan, self.target())

    def question_files(self) -> list[Path]:
        return self.folder.run(choosing.question_files, self.target())

    def candidates(self, question: str) -> tuple[str, Tags, list[choosing.Candidate]]:
        """The question's number and tags, and what could stand in its place."""
        return self.folder.run(choosing.candidates, self.target(), question)[:3]

    def other_builds(self) -> dict[str, bool]:
        """The name of each other folder of papers, and whether the exam avoids its questions."""
        avoided = {(self.path.parent / name.replace("\\", "/")).resolve() for name in self.file().spec.avoid}
        others = (built for built in built_folders(self.folder.root) if built != self.output)
        return {self.folder.name(built): built in avoided for built in others}

    @contextmanager
    def changing(self) -> Iterator[ExamFile]:
        """The file as it now is on the disk. A change that fails leaves it as it was, and any other can be undone."""
        with self.folder.writing:
            file = self.file()
            try:
                yield file
                file.save()
            except Exception:
                file.text = file.before
                file.save()
                raise
            if file.text != file.before:
                self.folder.undo[self.path] = file.before, file.text

    def _pick(self, file: ExamFile) -> tuple[Fault, ...]:
        file.save()
        try:
            listing, warnings = self.folder.run(choosing.pick_again, self.target())
        except StepmarkError as failure:
            raise Unfilled(*failure.faults) from None
        file.list_questions(listing)
        file.save()
        here = shown_path(self.path)
        return tuple(
            replace(fault, place=Place() if fault.place.file == here else fault.place, warning=True)
            for fault in warnings
        )

    def _name_questions(self, file: ExamFile) -> None:
        """Name the questions that the file leaves open, as the plan shows them."""
        sections = file.spec.sections
        named = all(
            len(part.questions) >= (part.offered or (part.attempt or 1) + bool(part.either)) for part in sections
        )
        if file.spec.alternatives == 1 and not (sections and named):
            file.list_questions(self.folder.run(choosing.current_listing, self.target()))

    def pin(self, question: str, *, pinned: bool) -> None:
        with self.changing() as file:
            others = [name for name in file.spec.pin if name != question]
            # Otherwise a new pin would have the rest of the paper picked afresh.
            self._name_questions(file)
            file.set({"pin": [*others, question] if pinned else others})

    def pick_again(self, rules: Rules | None) -> tuple[Fault, ...]:
        """Pick the questions that are not pinned afresh, by new rules if there are any. Returns warnings."""
        with self.changing() as file:
            if rules and rules.numerical is not None:
                file.set({"numerical": rules.numerical})
            if rules:
                file.set({"units": rules.units})
            if rules and rules.avoid is not None:
                builds = {self.folder.name(built): built for built in built_folders(self.folder.root)}
                base = self.path.parent
                kept = [name for name in file.spec.avoid if (base / name).resolve() not in builds.values()]
                ticked = (
                    Path(os.path.relpath(builds[name], base)).as_posix() for name in rules.avoid if name in builds
                )
                file.set({"avoid": [*kept, *ticked]})
            self.folder.seeds.pop(self.path, None)
            return self._pick(file) if file.spec.alternatives == 1 else ()

    def swap(self, old: str, new: str) -> None:
        with self.changing() as file:
            _, _, found, listing = self.folder.run(choosing.candidates, self.target(), old)
            if new not in (candidate.tags.id for candidate in found):
                raise error(Place(), f"`{new}` cannot stand here any more. Go back and choose another")
            # A question that was chosen by hand should outlast the next pick.
            file.set({"pin": [*(name for name in file.spec.pin if name != old), new]})
            # A listed question gets no alternatives, so an exam that asks for them keeps its sections open.
            if file.spec.alternatives == 1:
                swapped = [[[new if name == old else name for name in ids] for ids in part] for part in listing]
                file.list_questions(swapped)
            else:
                file.set({"bar": [*file.spec.bar, old]})

    def restore(self) -> None:
        """Go back to the questions and rules of the papers that were made."""
        with self.changing() as file:
            if not (built := self.built):
                raise NotFound(self.name)
            slots, rules = {slot.number: slot.ids for slot in built.slots}, built.exam.rules
            listing = [
                [[slots[number][0] for number in group] for group in part.groups] for part in built.exam.sections
            ]
            if file.spec.sections and len(file.spec.sections) != len(listing):
                raise error(Place(), "the exam's sections have been changed in its file. Change them back there")
            if file.spec.alternatives == 1:
                file.list_questions(listing)
            issued = {name for ids in slots.values() for name in ids}
            file.set(
                {
                    "pin": [name for name in file.spec.pin if (name,) in slots.values()],
                    "bar": [name for name in file.spec.bar if name not in issued],
                    "units": [str(unit) for unit in rules.get("units", [[]])[0]],
                    "numerical": "" if built.exam.numerical is None else f"{100 * built.exam.numerical:g}%",
                }
            )

    def undo(self) -> None:
        with self.folder.writing:
            before, after = self.folder.undo.pop(self.path, ("", ""))
            if not before or read_text(self.path) != after:
                raise error(Place(), "the exam has changed since then, so there is nothing to undo")
            save_text(self.path, before)


def _session() -> str:
    today = datetime.date.today()
    return f"{'Summer' if today.month <= 6 else 'Winter'} {today.year}"
