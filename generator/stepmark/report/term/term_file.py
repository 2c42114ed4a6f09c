"""A term's folder and its file of settings, which lie over those of attainment.yaml and the course."""

from __future__ import annotations

import hashlib
import os
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from typing import Annotated

from pydantic import Field

from stepmark.core import limits
from stepmark.core.errors import BadInput, Faults, Place, listed
from stepmark.files.reading import read_text, shown_path
from stepmark.files.yaml_reader import Cursor, parse_yaml
from stepmark.files.yaml_writer import Inline, Keys, yaml_text
from stepmark.load.course import CourseSpec, Strength
from stepmark.load.folders import COPIES, find_named
from stepmark.load.spec import TextOrBlank, Texts, read_spec
from stepmark.records.copies import copies_folder
from stepmark.report.saved_settings import with_changes
from stepmark.report.settings import BOARD_HEADS, AttainmentSpec, keyed_by, number_between, settings_file
from stepmark.report.term.class_tests import ClassTest
from stepmark.report.term.rules import HEADING, RULES

TERM_FILE, SHEETS, PDF, WORKBOOK = "term.yaml", "sheets", "term.pdf", "term.xlsx"
MOST_COLUMNS = 20
_LONGEST_NAME = 80
Row = Annotated[tuple[Strength, ...], Field(max_length=MOST_COLUMNS)]


class TermSpec(AttainmentSpec):
    """The settings of one term's report."""

    institute: TextOrBlank = ""
    """The institute's name, if it is not the one on the papers."""
    programme: TextOrBlank = ""
    """The programme, as the heading prints it."""
    semester: TextOrBlank = ""
    """The semester."""
    academic_year: TextOrBlank = ""
    """The academic year, such as 2026-27."""
    session: TextOrBlank = ""
    """The end exam, such as Winter 2026."""
    sheets: Texts = ()
    """The files in the folder `sheets` that hold the board's marks and numbers. A later one wins."""
    out_of: Annotated[
        dict[str, Annotated[Decimal, number_between(1, limits.MARKS, "marks")]], keyed_by(BOARD_HEADS)
    ] = {}  # noqa: RUF012
    """The full marks of each of the board's heads."""
    survey: dict[str, Annotated[Decimal, number_between(0, 5, "a level")]] = {}  # noqa: RUF012
    """Each outcome's level by a survey of the students."""
    programme_outcomes: Texts = Field(default=(), max_length=MOST_COLUMNS)
    """The names of the matrix's columns, if they are not PO1, PO2 and so on."""
    co_po: dict[str, Row] = Field(default={}, max_length=limits.LIST_LENGTH)
    """Rows of the CO–PO matrix, which replace the course's."""


@dataclass(frozen=True)
class TermFile:
    """The settings in force. `at` has the file that each written key comes from."""

    spec: TermSpec
    at: Mapping[str, Cursor]


def term_folder(folders: Sequence[Path]) -> Path:
    """Where the term of these tests is kept: beside them, under a name that their order does not change."""
    whole = sorted(folder.resolve() for folder in folders)
    base = whole[0].parent
    with suppress(ValueError):
        common = Path(os.path.commonpath(whole))
        base = base if common == common.parent else common
    parts = (part for path in whole for part in (path.relative_to(base).parts if base in path.parents else [path.name]))
    name = "-".join(("term", *parts))
    if len(name) > _LONGEST_NAME:
        name = f"{name[: _LONGEST_NAME - 9]}-{hashlib.sha256(name.encode()).hexdigest()[:8]}"
    if base.is_relative_to(Path.cwd()) and not any(folder.is_absolute() for folder in folders):
        base = base.relative_to(Path.cwd())
    return base / name


def read_term_file(
    folder: Path, tests: Sequence[ClassTest], faults: Faults, unsaved: AttainmentSpec | None = None
) -> TermFile:
    """Each key is taken from term.yaml, or else from the first test's attainment.yaml that has it.

    `unsaved` stands for term.yaml as it is about to be.
    """
    path = folder / TERM_FILE
    saved, saved_at = read_spec(path, TermSpec) if path.exists() else (TermSpec(), None)
    own = (unsaved or saved, saved_at)
    files = (settings_file(test.folder) for test in tests)
    layers = [read_spec(file, AttainmentSpec) if file else (AttainmentSpec(), None) for file in files]
    written = {key: (getattr(spec, key), cursor) for spec, cursor in reversed((own, *layers)) for key in spec.keys}
    at = {key: cursor for key, (_, cursor) in written.items() if cursor}
    for key in own[0].keys:
        if getattr(own[0], key) != getattr(saved, key):
            at.pop(key, None)
    for key, (value, _) in written.items():
        if key not in own[0].keys and any(getattr(spec, key) != value for spec, _ in layers):
            advice = "The term takes this one, until it is given its own"
            faults.warn((at[key] / key).place, f"the tests differ in their `{key}`. {advice}")
    return TermFile(TermSpec().model_copy(update={key: value for key, (value, _) in written.items()}), at)


def course_of(tests: Sequence[ClassTest]) -> CourseSpec | None:
    """The tests' course: a folder's copy, or the course that has their code. One with a CO–PO matrix comes first."""
    paths = [
        path
        for test in reversed(tests)
        if (test.folder / COPIES).is_dir()
        for path in sorted(copies_folder(test.folder).glob("courses/*.yaml"))
    ]
    if code := next((test.exam.code for test in tests if test.exam.code.isalnum()), ""):
        with suppress(BadInput):
            paths.append(find_named("courses", code, Path.cwd()))
    courses = []
    for path in paths:
        courses.append(read_spec(path, CourseSpec)[0])
        if courses[-1].co_po:
            return courses[-1]
    return courses[0] if courses else None


def term_text(folder: Path, tests: Sequence[ClassTest]) -> str:
    """The text of term.yaml. A new one has the course's matrix, and the other keys as comments to start from."""
    if (folder / TERM_FILE).exists():
        return read_text(folder / TERM_FILE)
    course, usual = course_of(tests), TermSpec()
    keys: Keys = {"format": 1}
    if course and course.co_po:
        keys["co_po"] = {outcome: Inline(row) for outcome, row in course.co_po.items()}
    title = f"The settings for the term of {listed(test.folder.resolve().name for test in tests)}."
    lines = [] if "co_po" in keys else ["co_po: {CO1: [3, 2, 0, 0, 0, 0, 1], CO2: [2, 1, 1, 0, 0, 0, 1]}"]
    lines += [f"{key}:" for key in HEADING]
    for rule in RULES:
        value = getattr(usual, rule.key) or usual.target
        written = f"[{', '.join(value)}]" if isinstance(value, tuple) else value
        lines.append(f"{f'{rule.key}: {written}':<32}# {rule.label}{': ' if rule.choices else ''}")
        lines[-1] += listed(rule.choices, "or")
    advice = "\n# To set one of these, take away the # before it. Until then attainment.yaml has its say.\n"
    return yaml_text(keys, [title]) + advice + "".join(f"# {line}\n" for line in lines)


def changed_text(text: str, changes: Mapping[str, str | Sequence[str]], spec: TermSpec, file: str) -> str:
    """The text of term.yaml with these changes to `spec`, the settings in force.

    A mapping here replaces the whole of that in attainment.yaml, so a change to one of its entries brings the others.
    """
    keys = [key for key in ("targets", "pass_percents") if getattr(spec, key)]
    keys = [key for key in keys if any(field.startswith(f"{key}.") for field in changes)]
    entries = {f"{key}.{name}": str(value) for key in keys for name, value in getattr(spec, key).items()}
    text = with_changes(with_changes(text, entries, file), changes, file)
    emptied = (f"{key}: {{}}\n" for key in keys if key not in parse_yaml(text, file)[0])
    return text + "".join(emptied)


def place_of(folder: Path) -> Place:
    return Place(shown_path(folder / TERM_FILE))
