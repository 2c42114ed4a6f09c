"""Reading a class's marks from the marks file, its log and the workbook, with the later change to each mark winning."""

from __future__ import annotations

import hashlib
import threading
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import takewhile
from pathlib import Path

from stepmark.core.errors import BadInput, Fault, Faults, Place, counted
from stepmark.records.manifest import Manifest
from stepmark.records.marks.cells import Cell, Cells, cells_of
from stepmark.records.marks.entries import Entry, Key, Sitting
from stepmark.records.marks.log import LOG, Change, latest_changes, log_size
from stepmark.records.marks.marks import WORKBOOK, Marks, numbers_of
from stepmark.records.marks.owners import Owners, differ
from stepmark.records.marks.scripts import Scripts
from stepmark.records.marks.sheet import Sheet, read_sheet
from stepmark.records.marks.store import STORE, Store, read_store
from stepmark.records.marks.values import SKIPPED, mark_text

_FOLDERS_REMEMBERED = 4
# The marks last read from each folder, with the signatures of the workbook and of the other two files.
_remembered: dict[Path, tuple[object, object, Marks]] = {}
_remembering = threading.Lock()


def read_marks(manifest: Manifest, folder: Path) -> Marks:
    """Read a folder's marks. A workbook or cell that cannot be read is a fault, and the marks file stands for it."""
    workbook, saved = _workbook_signature(folder), _saved_signature(folder)
    known = _remembered.get(folder)
    if known and known[:2] == (workbook, saved) and known[2].manifest is manifest:
        return known[2]
    faults, sheet = Faults(), Sheet()
    with faults.catch(Place()):
        if (folder / WORKBOOK).exists():
            sheet = read_sheet(folder / WORKBOOK, numbers_of(manifest))
    store = read_store(folder)
    marks = combined(manifest, store, sheet, faults, _missed_changes(store, folder))
    with _remembering:
        _remembered.pop(folder, None)
        _remembered[folder] = workbook, saved, marks
        if len(_remembered) > _FOLDERS_REMEMBERED:
            del _remembered[next(iter(_remembered))]
    return marks


def remember_saved(before: Marks, after: Marks, folder: Path) -> None:
    """Spare the next reader the files that were just written. The lock must still be held."""
    with _remembering:
        if (known := _remembered.get(folder)) and known[2] is before:
            _remembered[folder] = known[0], _saved_signature(folder), after


def _workbook_signature(folder: Path) -> object:
    """A digest of the workbook, since a spreadsheet may save it twice within a tick of the clock, at one size."""
    try:
        with (folder / WORKBOOK).open("rb") as file:
            return hashlib.file_digest(file, "sha256").digest()
    except OSError as cause:
        return cause.errno


def _saved_signature(folder: Path) -> object:
    found = []
    for name in (STORE, LOG):
        with suppress(OSError):
            status = (folder / name).stat()
            found.append((name, status.st_ino, status.st_mtime_ns, status.st_size))
    return found


def _missed_changes(store: Store, folder: Path) -> list[Change]:
    """The changes that the marks file lacks, earliest first: a save was cut off, or the file is an old copy."""
    if log_size(folder) == store.logged:
        return []
    return list(takewhile(lambda change: change.revision > store.revision, latest_changes(folder)))[::-1]


def combined(manifest: Manifest, store: Store, sheet: Sheet, faults: Faults, missed: Iterable[Change] = ()) -> Marks:
    faults.extend(sheet.faults)
    saved, sittings = [*store.marks, *store.scripts], {sat.student.casefold(): sat for sat in store.sittings}
    unsaved = False
    for change in missed:
        saved += [after for _, after in change.entries]
        sittings = with_sittings(sittings, change)
        tokens = (*store.tokens, change.token) if change.token else store.tokens
        store, unsaved = replace(store, revision=change.revision, tokens=tokens), True
    scripts = Scripts(manifest)
    strangers = _seat(scripts, sittings, sheet, store.revision)
    owners = Owners(scripts, saved)
    cells = cells_of(sheet, scripts, owners, faults)
    faults.extend(_lost_code_warnings(sheet, scripts))
    written = max((stamp.revision for stamp in sheet.stamps.values()), default=-1)
    revision = max(store.revision, written)
    entries = {}
    for old in saved:
        entry = _completed(old, scripts, owners, strangers)
        entries[owners.who(entry.student, entry.name), entry.number, entry.question] = entry
        unsaved |= entry is not old
    typed, noted, clashes = _typed(entries, cells, sheet, revision + 1, store.workbook)
    faults.extend(clashes)
    entries |= noted
    _drop_deleted_rows(scripts, sittings, entries, cells, written)
    pending = Change(0, "", typed, sitting_changes(sittings, scripts, revision + 1), WORKBOOK)
    known = {student: _with_listed_name(sat, scripts) for student, sat in sittings.items()}
    unsaved |= bool(noted or pending) or known != sittings
    sittings = with_sittings(known, pending)
    state = (revision, pending, unsaved, bool(clashes), faults.found)
    return Marks(manifest, scripts, owners, entries, sittings, store, sheet, cells, *state)


def with_sittings(sittings: dict[str, Sitting], change: Change) -> dict[str, Sitting]:
    sittings = dict(sittings)
    for before, after in change.sittings:
        if after:
            sittings[after.student.casefold()] = after
        elif before:
            sittings.pop(before.student.casefold(), None)
    return sittings


def sitting_changes(
    sittings: dict[str, Sitting], scripts: Scripts, revision: int
) -> tuple[tuple[Sitting | None, Sitting | None], ...]:
    """How `scripts` differ from what is saved of who sat which paper. A sitting that is set aside stays as it is."""
    changes: list[tuple[Sitting | None, Sitting | None]] = []
    for script in scripts.all:
        old = sittings.get(script.id.casefold())
        if script.added and not (old and (old.name, old.paper) == (script.name, script.paper.code)):
            listed_as = scripts.listed_name(script.id)
            changes.append((old, Sitting(script.id, script.name, script.paper.code, revision, listed_as)))
    for old in sittings.values():
        now = scripts.get(old.student)
        if not (now and now.added) and scripts.paper(old.paper) and not _stranger(old, scripts):
            changes.append((old, None))
    return tuple(changes)


def _stranger(sitting: Sitting, scripts: Scripts) -> str:
    """The name of the student who sat the paper, if the class list has since given their number to another."""
    name = "" if sitting.listed_as is None else sitting.listed_as or sitting.name
    return name if differ(name, scripts.listed_name(sitting.student)) else ""


def _with_listed_name(sitting: Sitting, scripts: Scripts) -> Sitting:
    return replace(sitting, listed_as=scripts.listed_name(sitting.student)) if sitting.listed_as is None else sitting


def _seat(scripts: Scripts, sittings: dict[str, Sitting], sheet: Sheet, revision: int) -> dict[str, str]:
    """Add those who sat a set or a spare to `scripts`. Returns the names of those whose number another now has."""
    strangers = {student: name for student, sat in sittings.items() if (name := _stranger(sat, scripts))}
    # A workbook that is newer than the marks file knows better who sat which paper.
    stamps = (sheet.stamps.get(row.student.casefold()) for row in sheet.rows)
    later = (stamp for stamp in stamps if stamp and stamp.revision > revision)
    newer = (Sitting(stamp.student, stamp.name or "", stamp.paper, stamp.revision) for stamp in later)
    for sitting in (*sittings.values(), *newer):
        # Its paper may have gone in a later build, and then its marks are set aside.
        with suppress(BadInput):
            if sitting.student.casefold() not in strangers:
                scripts.add(sitting.student, scripts.listed_name(sitting.student) or sitting.name, sitting.paper)
    return strangers


def _completed(entry: Entry, scripts: Scripts, owners: Owners, strangers: dict[str, str]) -> Entry:
    """An entry that was saved with no name or no key takes those that the manifest has now."""
    if not entry.name and (name := strangers.get(entry.student.casefold()) or owners.name(entry.student)):
        entry = replace(entry, name=name)
    script = scripts.get(entry.student) if isinstance(entry.mark, float) and not entry.answer_key else None
    if script and any((asked.number, asked.id) == (entry.number, entry.question) for asked in script.paper.questions):
        return replace(entry, answer_key=script.answer_keys[entry.number])
    return entry


def _typed(
    entries: dict[Key, Entry], cells: Cells, sheet: Sheet, revision: int, latest_workbook: int
) -> tuple[tuple[tuple[Entry, Entry], ...], dict[Key, Entry], list[Fault]]:
    """What the workbook changes; each entry that it changes or that must note its cell; and the saves it overrules."""
    typed, noted, clashes = [], {}, []
    for key, cell in cells.by_key.items():
        entry = entries.get(key)
        later = entry is not None and entry.revision > cell.revision
        if cell.now == (entry.value if entry else None) or (entry and later and _stands(entry, cell, latest_workbook)):
            if entry and later and (entry.seen, entry.seen_in) != (cell.now, cell.revision):
                noted[key] = replace(entry, seen=cell.now, seen_in=cell.revision)
            continue
        if entry and later and entry.mark not in (None, entry.seen) and cell.row:
            both = f"this cell has {mark_text(cell.now)}, and {STORE} has {mark_text(entry.mark)}"
            clashes.append(
                Fault(sheet.place(cell.row, key[1]), f"{both}. The cell counts, as it was changed later", True)
            )
        if entry and isinstance(entry.mark, float):
            # To change a mark is to look at it again, though the workbook was written before the key was mended.
            cell = replace(cell, answer_key=cell.key_now or cell.answer_key)
        noted[key] = after = replace(cell.entered(key, entry), revision=revision, seen=cell.now, seen_in=cell.revision)
        typed.append((entry or after.blank, after))
    return tuple(typed), noted, clashes


def _stands(entry: Entry, cell: Cell, latest_workbook: int) -> bool:
    """Whether an entry that was saved after the workbook was written holds against a cell that says otherwise."""
    if cell.now == entry.seen:
        return True
    if entry.seen_in != cell.revision or 0 <= cell.revision < latest_workbook:
        return cell.now in (None, SKIPPED, cell.was)
    # To clear a cell takes away only the mark that it showed.
    return cell.now is None and entry.seen != entry.value


def _drop_deleted_rows(
    scripts: Scripts, sittings: dict[str, Sitting], entries: dict[Key, Entry], cells: Cells, written: int
) -> None:
    """Forget each student with no marks whom the examiner had added, and whose row was then deleted."""
    gone = {student for student, sat in sittings.items() if sat.revision <= written and student not in cells.listed}
    if gone:
        for student in gone - {key[0] for key, entry in entries.items() if entry.mark is not None}:
            if not scripts.on_roster(student):
                scripts.remove(student)


def _lost_code_warnings(sheet: Sheet, scripts: Scripts) -> Iterator[Fault]:
    gone = (row for row in sheet.rows if row.paper and not scripts.paper(row.paper) and any(row.cells.values()))
    rows = [row for row in gone if scripts.on_roster(row.student)]
    if rows := [row for row in rows if not differ(row.name, scripts.listed_name(row.student))]:
        who = f"{rows[0].student} and {counted(len(rows) - 1, 'other')}" if len(rows) > 1 else rows[0].student
        cause = f"the marks of {who} stand beside a paper code that is no longer in the exam"
        advice = "They count wherever the question is the same. Clear them if they belong to another sitting"
        yield Fault(Place(sheet.file, rows[0].line), f"{cause}. {advice}", warning=True)
