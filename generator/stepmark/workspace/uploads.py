"""A bank that has been uploaded for importing, and what the lecturer has settled about it so far.

Both are kept in a folder of their own under `imports`, so that a restart loses nothing.
"""

from __future__ import annotations

import re
import shutil
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from decimal import Decimal
from pathlib import Path
from typing import cast, get_args

from pydantic import BaseModel, ValidationError

from stepmark.bank.course import Course
from stepmark.core import limits
from stepmark.core.errors import NotFound, StepmarkError
from stepmark.files.names import is_device
from stepmark.files.reading import read_bytes
from stepmark.files.saving import save
from stepmark.importers.answer_keys import Style
from stepmark.importers.batch import Importer
from stepmark.importers.compose import Settings
from stepmark.importers.contents import read_contents
from stepmark.importers.destination import Destination
from stepmark.importers.filing import Change, Filing
from stepmark.importers.job import ImportReport, import_contents
from stepmark.importers.tables.reading import COLUMN_NAMES, Corrections
from stepmark.importers.values import slug
from stepmark.typeset.engine import find_engine
from stepmark.workspace.courses import Courses
from stepmark.workspace.folder import WorkingFolder
from stepmark.workspace.import_survey import Survey, survey, within
from stepmark.workspace.paths import inside
from stepmark.workspace.versions import digest

IMPORTS = "imports"
_CHOICES = "choices.json"
Progress = Callable[[int, int], None]


class Choices(BaseModel):
    """What the lecturer has settled about the uploaded `file`. `back` is the page that they came from."""

    format: int = 1
    file: str
    course: str = ""
    back: str = ""
    columns: dict[str, str] = {}
    answers: Style = ""
    units: dict[str, int] = {}
    changes: dict[str, Change] = {}


@dataclass(frozen=True)
class ImportTask:
    """All that a worker needs to look through an upload or to import it."""

    source: Path
    output: Path
    filing: Filing
    corrections: Corrections

    def _importer(self) -> Importer:
        course = self.filing.course
        # The page has asked for every mark that is missing, so the 1 serves only to show a question.
        settings = Settings(course.spec.subject if course else "", "", Decimal(1), course.name if course else "")
        return Importer(self.source, Destination(self.output), settings)

    def survey(self, progress: Progress) -> Survey:
        return survey(self._importer(), self.corrections, progress)

    def save(self, engine: str | None, progress: Progress) -> ImportReport:
        contents = read_contents(self.source, None, self.corrections)
        report = import_contents(contents, self._importer(), self.filing, find_engine(engine, Path.cwd()), progress)
        return replace(
            report, refused=tuple(replace(fault, place=within(fault.place, self.source)) for fault in report.refused)
        )


class Upload:
    """An uploaded bank, known by the `name` of its folder."""

    def __init__(self, folder: WorkingFolder, name: str) -> None:
        self._work, self.name = folder, name
        if not re.fullmatch("[0-9a-f]{10}", name):
            raise NotFound(name)
        try:
            self.choices = Choices.model_validate_json(read_bytes(self._path(_CHOICES), limits.ROSTER_BYTES))
        except (StepmarkError, ValidationError):
            raise NotFound(name) from None
        if not self._path(self.choices.file).is_file():
            raise NotFound(name)

    @classmethod
    def add(cls, folder: WorkingFolder, file: str, data: bytes, pictures: Iterable[tuple[str, bytes]] = ()) -> Upload:
        """Keep a file, with any pictures that it names. The same file again keeps what was settled about it."""
        name = digest(data)[:10]
        with folder.writing:
            for picture, content in pictures:
                if re.search(r"(?i)\.(?:png|jpe?g|gif|bmp|webp|svg)$", picture):
                    save(inside(folder.root, f"{IMPORTS}/{name}/{_file_name(picture)}"), content)
            with suppress(NotFound):
                return cls(folder, name)
            choices = Choices(file=_file_name(file))
            save(inside(folder.root, f"{IMPORTS}/{name}/{choices.file}"), data)
            save(inside(folder.root, f"{IMPORTS}/{name}/{_CHOICES}"), choices.model_dump_json().encode())
        return cls(folder, name)

    @classmethod
    def all(cls, folder: WorkingFolder) -> list[Upload]:
        """The uploads of the working folder, the one last worked on first."""
        found = []
        for path in (folder.root / IMPORTS).glob(f"*/{_CHOICES}"):
            with suppress(NotFound):
                found.append((cls(folder, path.parent.name), path.stat().st_mtime))
        return [upload for upload, _ in sorted(found, key=lambda dated: -dated[1])]

    def _path(self, file: str) -> Path:
        return inside(self._work.root, f"{IMPORTS}/{self.name}/{file}")

    def keep(self) -> None:
        """Store `choices` as they now are."""
        save(self._path(_CHOICES), self.choices.model_dump_json(exclude_defaults=True).encode())

    def remove(self) -> None:
        """Forget the upload. The questions that were saved from it stay."""
        # This goes first, so that the upload stays whole if Word or Excel has it open.
        self._path(self.choices.file).unlink()
        shutil.rmtree(self._path(_CHOICES).parent, ignore_errors=True)

    def set_course(self, name: str) -> None:
        """File the questions in this course. The units that were chosen in another do not carry over."""
        if name != self.choices.course:
            self.choices.course, self.choices.units = name, {}
            self.choices.changes = {key: replace(change, unit=None) for key, change in self.choices.changes.items()}

    def correct_columns(self, typed: Mapping[str, str], answers: str) -> None:
        """Name columns, each by its layout's number and its letter, and say how the right option is given.

        A column with an empty name is left as it was found.
        """
        sound = all(
            re.fullmatch("[0-9]{1,4}:[A-Z]{1,3}", key) and name in ("", *COLUMN_NAMES) for key, name in typed.items()
        )
        if not sound or answers not in get_args(Style):
            raise NotFound(answers)
        self.choices.columns |= {key: name for key, name in typed.items() if name}
        self.choices.answers = cast(Style, answers)

    @property
    def is_worked_on(self) -> bool:
        choices = self.choices
        return bool(choices.columns or choices.units or choices.changes)

    @property
    def course(self) -> Course | None:
        with suppress(NotFound):
            return Courses(self._work).find(self.choices.course) if self.choices.course else None
        return None

    def task(self) -> ImportTask:
        choices, course = self.choices, self.course
        subfolder = slug(course.name if course else Path(choices.file).stem)[:40].strip("-")
        output = inside(
            self._work.root,
            f"questions/{subfolder if subfolder and not is_device(subfolder) else 'imported'}",
        )
        filing = Filing(course, 0, choices.units, choices.changes)
        return ImportTask(self._path(choices.file), output, filing, Corrections(choices.columns, choices.answers))


def _file_name(name: str) -> str:
    """An uploaded file's name as one that any system takes, and that no other page takes for a file of its own."""
    name = re.sub(r"[\\/:*?\"<>|\x00-\x1f]", "-", name).strip(". ")[-60:].lstrip(". ") or "bank"
    name = f"bank-{name}" if is_device(name) else name
    return f"{name}.txt" if re.search(r"(?i)\.(?:ya?ml|json)$", name) else name
