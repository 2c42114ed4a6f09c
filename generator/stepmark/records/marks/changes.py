"""Saving marks to the marks file. Each change is on the disk when its function returns."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

from stepmark.core.errors import Fault, Faults, Place, error
from stepmark.files.reading import shown_path
from stepmark.records.marks.cells import cells_of
from stepmark.records.marks.marks import WORKBOOK, Marks, numbers_of
from stepmark.records.marks.scripts import Script
from stepmark.records.marks.sheet import read_sheet
from stepmark.records.marks.store import Entry, Sitting, write_store
from stepmark.records.marks.values import mark_text


def save_changes(
    marks: Marks,
    folder: Path,
    entries: Iterable[Entry] = (),
    scripts: Iterable[Script] = (),
    replaced: Iterable[Entry] = (),
) -> None:
    """Save the next revision. `marks` must have been read under the lock that is still held."""
    revision, store = marks.revision + 1, marks.store
    saved = {entry.key: entry for entry in store.marks}
    for entry in entries:
        cell = marks.cells.by_key.get(entry.key)
        saved[entry.key] = replace(entry, revision=revision, seen=cell.now if cell else None)
    sittings = {sitting.student.casefold(): sitting for sitting in store.sittings}
    for script in scripts:
        if script.added:
            sittings[script.id.casefold()] = Sitting(script.id, script.name, script.paper.code, revision)
        else:
            sittings.pop(script.id.casefold(), None)
    changed = replace(store, revision=revision, marks=tuple(saved.values()), sittings=tuple(sittings.values()))
    write_store(folder, replace(changed, replaced=(*store.replaced, *replaced)))


def merge_copy(marks: Marks, folder: Path, path: Path) -> tuple[int, tuple[Fault, ...]]:
    """Take what was typed into a copy of the workbook. Returns how many marks that changed, and the clashes."""
    if path.resolve() == (folder / WORKBOOK).resolve():
        raise error(Place(shown_path(path)), "this workbook is always read. Name a copy of it to merge")
    sheet, faults = read_sheet(path, numbers_of(marks.manifest)), Faults()
    faults.extend(sheet.faults)
    if sheet.stamps and not any(marks.scripts.paper(stamp.paper) for stamp in sheet.stamps.values()):
        raise error(Place(sheet.file), "this workbook belongs to another exam: it has none of this one's paper codes")
    cells = cells_of(sheet, marks.scripts, faults)
    faults.raise_errors()
    entries, replaced = [], []
    for key, cell in cells.by_key.items():
        old = marks.entries.get(key)
        held = old.mark if old else None
        # A mark that the copy merely came with is not news, unless it has since been lost here.
        if cell.now in (None, held) or (cell.now == cell.was and old):
            continue
        entries.append(Entry(cell.student, key[1], key[2], 0, cell.now))
        if old and held is not None:
            replaced.append(old)
            if held != cell.was and cell.row:
                faults.warn(sheet.place(cell.row, key[1]), f"{mark_text(cell.now)} replaces {mark_text(held)}")
    save_changes(marks, folder, entries, marks.scripts.all, replaced)
    return len(entries), faults.found
