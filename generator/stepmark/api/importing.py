"""Importing another program's bank."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

from stepmark.core import limits
from stepmark.core.errors import Fault, Place, error
from stepmark.files.reading import shown_path
from stepmark.files.saving import save_new
from stepmark.importers.batch import BATCH, Imported, Importer
from stepmark.importers.compose import Settings
from stepmark.importers.destination import Destination
from stepmark.importers.draft import Draft
from stepmark.importers.formats import read_source
from stepmark.importers.template import template_bytes
from stepmark.typeset.engine import find_engine


@dataclass(frozen=True)
class ImportReport:
    """Each question of the source is in `imported` or in `refused`. `warnings` are about the whole file."""

    format: str
    imported: tuple[Imported, ...]
    refused: tuple[Fault, ...]
    warnings: tuple[Fault, ...]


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
) -> ImportReport:
    """Write the questions of a Moodle XML, GIFT, Aiken or spreadsheet file into the folder `output`.

    Each is checked and typeset first, and no file is replaced. `subject` and `topic` take the place of the
    source's; `marks` is for questions that have none. `progress` is called with the questions done and their total.
    """
    file = Path(file)
    if marks is not None and not (0 < marks <= limits.MARKS and marks * 2 == int(marks * 2)):
        raise error(Place(), f"marks go in halves, from 0.5 to {limits.MARKS}; not {marks:g}")
    destination = Destination(Path(output))
    format, reading = read_source(file, format)
    faults = [fault for fault in reading if isinstance(fault, Fault)]
    drafts = [draft for draft in reading if isinstance(draft, Draft)]
    if not drafts and all(fault.warning for fault in faults):
        raise error(Place(shown_path(file)), "there are no questions in this file")
    if len(drafts) > limits.IMPORTED_QUESTIONS:
        raise error(Place(shown_path(file)), f"there are more than {limits.IMPORTED_QUESTIONS:,} questions. Split it")
    settings = Settings(subject, topic, None if marks is None else Decimal(f"{marks:g}"))
    importer, imported = Importer(file, destination, settings, find_engine(engine, Path.cwd())), []
    for start in range(0, len(drafts), BATCH):
        for outcome in importer.take(drafts[start : start + BATCH]):
            if isinstance(outcome, Fault):
                faults.append(outcome)
            else:
                imported.append(outcome)
        if progress:
            progress(min(start + BATCH, len(drafts)), len(drafts))
    faults.sort(key=lambda fault: (fault.place.file, fault.place.line or 0))
    refused, warnings = (tuple(fault for fault in faults if fault.warning == warning) for warning in (False, True))
    return ImportReport(format, tuple(imported), refused, warnings)


def write_template(file: str | Path) -> Path:
    """Write the spreadsheet that `import_bank` reads, as .xlsx or .csv, with a sample question of each type."""
    save_new(path := Path(file), template_bytes(path))
    return path
