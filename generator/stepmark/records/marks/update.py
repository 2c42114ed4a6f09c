"""Bringing the workbook up to date, without losing anything that was typed into it."""

from __future__ import annotations

import itertools
import os
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from stepmark.core import limits
from stepmark.core.codes import Code
from stepmark.core.errors import Fault, Faults, Place, StepmarkError, coded, error
from stepmark.files.reading import read_bytes, shown_path
from stepmark.files.saving import save
from stepmark.records.manifest import Manifest
from stepmark.records.marks.changes import take_over
from stepmark.records.marks.columns import edition_of
from stepmark.records.marks.marks import WORKBOOK, Marks
from stepmark.records.marks.reading import read_marks
from stepmark.records.marks.store import STORE, marks_lock, write_store
from stepmark.records.marks.workbook import is_as_written, listed_scripts, workbook_bytes, write_workbook

EARLIER = "earlier-marks"


@dataclass(frozen=True)
class WorkbookReport:
    """A workbook's update. `written` is false if it was up to date. `earlier` is where the replaced one is kept."""

    path: Path
    written: bool
    earlier: Path | None
    warnings: tuple[Fault, ...]


def update_workbook(manifest: Manifest, folder: Path) -> WorkbookReport:
    with marks_lock(folder):
        return _update(manifest, folder, spare_marks=False)


def leave_workbook(manifest: Manifest, folder: Path, empty: bytes = b"") -> tuple[Fault, ...]:
    """Update the workbook after a build, which this never fails. One with marks is left, with a warning if need be.

    `empty` is this manifest's empty workbook, if the build has made it already.
    """
    try:
        with marks_lock(folder):
            if empty and not any((folder / name).exists() for name in (WORKBOOK, STORE)):
                save(folder / WORKBOOK, empty)
                return ()
            return _update(manifest, folder, spare_marks=True).warnings
    except StepmarkError as failure:
        return tuple(replace(fault, warning=True) for fault in failure.faults)


def settle_marks(manifest: Manifest, folder: Path) -> None:
    """Before a build replaces the manifest, record whom each mark was given to, and under which key."""
    # Marks that cannot be read are warned of after the build.
    with suppress(StepmarkError):
        if any((folder / name).exists() for name in (WORKBOOK, STORE)):
            with marks_lock(folder):
                take_over(read_marks(manifest, folder), folder)


def sound(marks: Marks) -> Marks:
    faults = Faults()
    faults.extend(marks.faults)
    faults.raise_errors()
    return marks


def _update(manifest: Manifest, folder: Path, *, spare_marks: bool) -> WorkbookReport:
    path = folder / WORKBOOK
    before = _contents(path)
    marks = sound(read_marks(manifest, folder))
    warnings = (*marks.faults, *marks.warnings(folder))
    if before is None:
        write_workbook(manifest, path, marks)
        return WorkbookReport(path, True, None, warnings)
    if _is_current(marks):
        return WorkbookReport(path, False, None, warnings)
    if spare_marks and any(cell.now is not None for cell in marks.cells.by_key.values()):
        fault = coded(Place(shown_path(path)), Code.WORKBOOK_LEFT, warning=True, folder=_typed(folder))
        return WorkbookReport(path, False, None, (fault, *marks.warnings(folder)))
    _check_closed(path)
    marks = take_over(marks, folder)
    data = workbook_bytes(marks, marks.revision)
    if _contents(path) != before:
        raise error(Place(shown_path(path)), "this was saved again just now. Close it, and try once more")
    earlier = None if is_as_written(before) else _keep(folder, before)
    save(path, data)
    if (folder / STORE).exists():
        write_store(folder, replace(marks.store, workbook=marks.revision))
    return WorkbookReport(path, True, earlier, warnings)


def _contents(path: Path) -> bytes | None:
    return read_bytes(path, limits.ROSTER_BYTES) if path.exists() else None


def _typed(folder: Path) -> str:
    name = shown_path(folder)
    return f'"{name}"' if " " in name else name


def _is_current(marks: Marks) -> bool:
    editions = {stamp.edition for stamp in marks.sheet.stamps.values()}
    if marks.overruled or editions != {edition_of(marks)}:
        return False
    for script in listed_scripts(marks):
        values = marks.values(script)
        for number, question in (("", ""), *((asked.number, asked.id) for asked in script.paper.questions)):
            cell = marks.cells.by_key.get((script.id.casefold(), number, question))
            if not cell or not cell.row or cell.now != values.get(number):
                return False
    return True


def _check_closed(path: Path) -> None:
    """Refuse an open workbook, which its spreadsheet would save over the new one. Windows refuses by itself."""
    for name in (f"~${path.name}", f".~lock.{path.name}#") if os.name != "nt" else ():
        if path.with_name(name).exists():
            advice = f"Save and close it first. If it is not open, delete the hidden file {name} beside it"
            raise error(Place(shown_path(path)), f"this is open in a spreadsheet. {advice}")


def _keep(folder: Path, data: bytes) -> Path:
    paths = (folder / EARLIER / f"marks-{count}.xlsx" for count in itertools.count(1))
    path = next(path for path in paths if _contents(path) in (None, data))
    save(path, data)
    return path
