"""Saving changes to the marks. Each is on the disk, and in the log, when its function returns."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace
from datetime import datetime
from pathlib import Path

from stepmark.core.errors import StepmarkError
from stepmark.records.marks.entries import Entry
from stepmark.records.marks.log import Change, append_change, cut_log, log_size
from stepmark.records.marks.marks import WORKBOOK, Marks
from stepmark.records.marks.reading import remember_saved, sitting_changes, with_sittings
from stepmark.records.marks.scripts import Scripts
from stepmark.records.marks.store import FORMAT, Store, write_store

_TOKENS_KEPT = 500


def take_over(marks: Marks, folder: Path) -> Marks:
    """Bring the marks file up to date with the workbook and the log. `marks` were read under the lock still held."""
    if not marks.unsaved:
        return marks
    when = datetime.now()
    with suppress(OSError):
        when = datetime.fromtimestamp((folder / WORKBOOK).stat().st_mtime)
    change = replace(marks.typed, revision=marks.revision + 1, time=_time_text(when))
    return _written(marks, replace(marks, typed=Change(), unsaved=False), change, folder)


def save_changes(
    marks: Marks,
    folder: Path,
    entries: Iterable[Entry] = (),
    scripts: Scripts | None = None,
    *,
    file: str = "",
    undoes: int = 0,
    token: str = "",
) -> Marks:
    """Save these entries, and who sat which paper in `scripts`, as one change. What was typed before it goes first.

    `marks` must have been read under the lock that is still held. The keywords are those of the log's `Change`.
    """
    marks = take_over(marks, folder)
    revision, changed, pairs = marks.revision + 1, {}, []
    for key, entry in {marks.key(entry): entry for entry in entries}.items():
        old, cell = marks.entries.get(key) or entry.blank, marks.cells.by_key.get(key)
        if (entry.marking, entry.remark) != (old.marking, old.remark):
            seen, seen_in = (cell.now, cell.revision) if cell else (old.seen, old.seen_in)
            changed[key] = replace(entry, revision=revision, seen=seen, seen_in=seen_in)
            pairs.append((old, changed[key]))
    sittings = sitting_changes(marks.sittings, scripts, revision) if scripts else ()
    change = Change(revision, _time_text(datetime.now()), tuple(pairs), sittings, file, undoes, token)
    if not change:
        return marks
    after = replace(marks, entries=marks.entries | changed, sittings=with_sittings(marks.sittings, change))
    return _written(marks, replace(after, scripts=scripts or marks.scripts), change, folder)


def _time_text(when: datetime) -> str:
    return when.astimezone().isoformat(timespec="seconds")


def _written(before: Marks, after: Marks, change: Change, folder: Path) -> Marks:
    """Log the change, and then replace the marks file. If that is cut off, the next reader takes it from the log."""
    old, size, entries = before.store, log_size(folder), after.entries.values()
    overruled = (was for was, now in change.entries if change.file and was.mark not in (None, now.mark))
    try:
        if change:
            append_change(folder, change)
        store = Store(
            format=FORMAT,
            revision=change.revision if change else before.revision,
            marks=tuple([entry for entry in entries if entry.number]),
            scripts=tuple([entry for entry in entries if not entry.number]),
            sittings=tuple(after.sittings.values()),
            replaced=(*old.replaced, *overruled),
            logged=log_size(folder),
            workbook=old.workbook,
            tokens=(*old.tokens, change.token)[-_TOKENS_KEPT:] if change.token else old.tokens,
        )
        write_store(folder, store)
    except StepmarkError:
        cut_log(folder, size)
        raise
    after = replace(after, store=store, revision=store.revision)
    # Who sat which paper decides how the workbook's rows are read, so that is left to the next reader.
    if not change.sittings:
        remember_saved(before, after, folder)
    return after
