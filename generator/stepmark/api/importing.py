"""Importing another program's bank."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from decimal import Decimal
from pathlib import Path
from typing import cast, get_args

from stepmark.bank.course import Course, read_course
from stepmark.core import limits
from stepmark.core.errors import Place, counted, error, located, quoted
from stepmark.files.saving import save_new
from stepmark.importers.answer_keys import Style
from stepmark.importers.batch import Importer
from stepmark.importers.compose import Settings
from stepmark.importers.contents import read_contents
from stepmark.importers.destination import Destination
from stepmark.importers.draft import counted_in
from stepmark.importers.filing import Filing
from stepmark.importers.job import ImportReport, import_contents
from stepmark.importers.numerical_wording import is_fixed_numerical
from stepmark.importers.tables.reading import Corrections
from stepmark.importers.template import template_bytes
from stepmark.load.folders import find_named
from stepmark.typeset.engine import find_engine

__all__ = ["ImportReport", "counted_in", "import_bank", "is_fixed_numerical", "template_bytes", "write_template"]


def import_bank(
    file: str | Path,
    output: str | Path = "questions",
    *,
    format: str | None = None,
    subject: str = "",
    topic: str = "",
    marks: float | None = None,
    engine: str | None = None,
    progress: Callable[[int, int], None] | None = None,
    course: str | None = None,
    unit: int | None = None,
    columns: Mapping[str, str] | None = None,
    answers: str | None = None,
) -> ImportReport:
    """Write the questions of a Word file, a spreadsheet or a quiz's export into the folder `output`.

    Each is checked and typeset first, and no file is replaced. `subject` and `topic` take the place of the
    source's; `marks` and `unit` are for questions that have none. They are filed in the units of `course`.
    `columns` says what columns hold, by their letters or headings, and `answers` how the right option is named.
    `progress` is called with the questions done and their total.
    """
    file = Path(file)
    if marks is not None and not (0 < marks <= limits.MARKS and marks * 2 == int(marks * 2)):
        raise error(Place(), f"marks go in halves, from 0.5 to {limits.MARKS}; not {marks:g}")
    if answers and answers not in get_args(Style):
        raise error(Place(), f"answers are named by {quoted(get_args(Style)[1:], 'or')}; not `{answers}`")
    filing = Filing(found := _course(course), _unit(unit, found))
    settings = Settings(subject, topic, None if marks is None else Decimal(f"{marks:g}"), found.name if found else "")
    importer = Importer(file, Destination(Path(output)), settings)
    contents = read_contents(file, format, Corrections(columns or {}, cast(Style, answers or "")))
    return import_contents(contents, importer, filing, find_engine(engine, Path.cwd()), progress)


def _course(name: str | None) -> Course | None:
    with located(Place()):
        return read_course(find_named("courses", str(name), Path.cwd()))[0] if name else None


def _unit(unit: int | None, course: Course | None) -> int:
    most = len(course.spec.units) if course else limits.LIST_LENGTH
    if unit is not None and not 1 <= unit <= most:
        has = f": {course.spec.subject} has {counted(most, 'unit')}" if course else ""
        raise error(Place(), f"there is no unit {unit}{has}")
    return unit or 0


def write_template(file: str | Path) -> Path:
    """Write the spreadsheet that `import_bank` reads, as .xlsx or .csv, with a sample question of each type."""
    save_new(path := Path(file), template_bytes(path))
    return path
