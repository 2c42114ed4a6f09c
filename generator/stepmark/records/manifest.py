"""The manifest: the record of what was issued. It holds values, so it does not depend on the seed or the bank."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

from pydantic import BaseModel, ConfigDict, ValidationError

from stepmark.core.errors import Place, error
from stepmark.core.resources import BANK
from stepmark.files.reading import read_text, shown_path
from stepmark.load.folders import COPIES
from stepmark.records.folder import recover

FORMAT = 1
SHIPPED = "shipped:"
_LARGEST = 1_000_000_000
# Each name's {"value", "unit"}, and for a numerical answer its "accept".
Values = dict[str, dict[str, Any]]


class _Record(BaseModel):
    model_config = ConfigDict(frozen=True, defer_build=True, allow_inf_nan=False)


class QuestionRecord(_Record):
    """One sub-question of one student's paper. `order` is the shuffle of its options, and `options` their texts.

    `written` spells the givens whose digits JSON would change, such as 0.20. `digest` stands for all that it printed.
    """

    number: str
    id: str
    marks: int | float
    given: Values
    answers: Values
    hidden: Values = {}
    order: tuple[int, ...] = ()
    options: tuple[str, ...] = ()
    written: dict[str, str] = {}
    digest: str = ""


class StudentRecord(_Record):
    """A student and their paper.

    A set or a `spare` is `anonymous`. A `dropped` student has left the roster. `draw` counts replaced papers.
    """

    id: str
    name: str
    code: str
    file: str
    questions: tuple[QuestionRecord, ...]
    anonymous: bool = False
    spare: bool = False
    dropped: bool = False
    draw: int = 0


class SectionRecord(_Record):
    """A section, whose best `attempt` `groups` count. A group is the numbers of sub-questions answered together."""

    attempt: int
    marks: int | float
    groups: tuple[tuple[str, ...], ...]
    title: str = ""
    instruction: str = ""


class SlotRecord(_Record):
    """A sub-question as it was set. Each student has one of `ids`; under a shuffle, at another number."""

    number: str
    marks: int | float
    ids: tuple[str, ...]


class UnitRecord(_Record):
    """A unit that the exam covers, with its row of the specification table."""

    number: int
    title: str
    co: str = ""
    table: dict[str, int | float] = {}


class ExamRecord(_Record):
    """The exam. `note` says where the specification table comes from, and `numerical` is the share that was asked for.

    `heading` has what else a paper may print, `rules` how its questions were picked and shared, `repeats` those that
    an avoided exam also had, and `templates` a digest of the user's own templates.
    """

    subject: str
    code: str
    session: str
    marks: int | float
    sections: tuple[SectionRecord, ...]
    questions: tuple[SlotRecord, ...] = ()
    units: tuple[UnitRecord, ...] = ()
    note: str = ""
    numerical: float | None = None
    heading: dict[str, str | tuple[str, ...] | None] = {}
    rules: dict[str, Any] = {}
    repeats: tuple[str, ...] = ()
    templates: str = ""


class SourceRecord(_Record):
    """Where a question's file is, and its place in the course. `unit` counts from 1, and is 0 outside a course.

    `kept` is the folder's copy of the file, and `digest` stands for that with its figures and tables. An `unproven`
    copy was made after the papers were issued, and does not print them quite as they were. `mended` counts the
    builds that have changed its solution.
    """

    file: str
    topic: str
    bloom: str
    unit: int
    co: str
    kind: str = ""
    numerical: bool = False
    varies: bool | None = None
    kept: str = ""
    digest: str = ""
    unproven: bool = False
    mended: int = 0


class FileRecord(_Record):
    """A built file. `source` is a digest of the TeX that it came from; `pages` is counted for a student's own PDFs."""

    checksum: str
    source: str = ""
    pages: int = 0


class Manifest(_Record):
    """A whole build. `files` are those that Stepmark wrote, and so may replace. A `demo` was never issued."""

    format: int
    seed: str
    exam: ExamRecord
    sources: dict[str, SourceRecord]
    students: tuple[StudentRecord, ...]
    files: tuple[str, ...]
    checksums: dict[str, FileRecord] = {}
    engine: str = ""
    demo: bool = False

    @property
    def has_word_files(self) -> bool:
        return any(name.endswith(".docx") for name in self.files)

    @property
    def slots(self) -> tuple[SlotRecord, ...]:
        """The questions as they were set. A manifest that does not list them gave the same ones to everybody."""
        first = self.students[0].questions if self.students else ()
        slots = (SlotRecord(number=question.number, marks=question.marks, ids=(question.id,)) for question in first)
        return self.exam.questions or tuple(slots)


def source_path(source: SourceRecord, folder: Path) -> Path:
    return BANK / source.file.removeprefix(SHIPPED) if source.file.startswith(SHIPPED) else folder / source.file


def write_manifest(path: Path, manifest: Manifest) -> None:
    path.write_text(manifest.model_dump_json(exclude_defaults=True), encoding="utf-8")


def read_manifest(path: Path) -> Manifest:
    file = shown_path(path)
    recover(path.parent)
    try:
        data = json.loads(read_text(path, _LARGEST))
        if isinstance(data, dict) and isinstance(data.get("format"), int) and data["format"] > FORMAT:
            raise error(Place(file), "this manifest comes from a newer Stepmark. Update Stepmark to open it")
        manifest = Manifest.model_validate(data)
        where = _flaw(manifest)
    except json.JSONDecodeError as cause:
        message = f"the manifest is damaged ({cause.msg}). Restore it from a copy"
        raise error(Place(file, cause.lineno), message) from None
    except RecursionError:
        where = "format"
    except ValidationError as cause:
        where = "/".join(map(str, cause.errors()[0]["loc"])) or "format"
    if where:
        raise error(Place(file), f"this is not a whole Stepmark manifest (see `{where}`). Restore it from a copy")
    return manifest


def _flaw(manifest: Manifest) -> str:
    """Where the parts do not hang together, if anywhere."""
    if any(not slot.ids or not set(slot.ids) <= set(manifest.sources) for slot in manifest.slots):
        return "sources"
    for name, source in manifest.sources.items():
        parts = source.kept.split("/")
        if source.kept and (parts[0] != COPIES or ".." in parts or not {"\\", ":", "\0"}.isdisjoint(source.kept)):
            return f"sources/{name}/kept"
    for index, student in enumerate(manifest.students):
        # It names files that a rebuild writes.
        if not student.file or not {".", "/", "\\", ":", "\0"}.isdisjoint(student.file):
            return f"students/{index}/file"
        for question in student.questions:
            entries = (*question.given.values(), *question.hidden.values(), *question.answers.values())
            whole = all("value" in entry and isinstance(entry.get("unit"), str) for entry in entries)
            if not (whole and all(map(_is_answer, question.answers.values()))):
                return f"students/{index}/questions"
    return ""


def _is_answer(entry: dict[str, Any]) -> bool:
    """Whether a key can be printed from this entry."""
    accept = entry.get("accept", [0, 0])
    is_range = isinstance(accept, list) and len(accept) == 2 and all(isinstance(end, int | float) for end in accept)
    return is_range and isinstance(entry["value"], int | float | str)
