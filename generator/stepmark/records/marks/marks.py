"""A class's marks as they stand: the marks file and the workbook, with the later change to each mark winning."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from stepmark.core.errors import BadInput, Fault, Faults, Place, counted, listed
from stepmark.files.reading import shown_path
from stepmark.records.manifest import Manifest, QuestionRecord
from stepmark.records.marks.cells import Cell, Cells, cells_of
from stepmark.records.marks.scripts import Script, Scripts
from stepmark.records.marks.sheet import Sheet, read_sheet
from stepmark.records.marks.store import FORMAT, STORE, Entry, Key, Sitting, Store, read_store
from stepmark.records.marks.values import Mark, mark_text

WORKBOOK = "marks.xlsx"


@dataclass(frozen=True, eq=False)
class Marks:
    """A class's marks. `entries` include the workbook's changes, at the next revision. `faults` may include errors."""

    manifest: Manifest
    scripts: Scripts
    entries: dict[Key, Entry]
    store: Store
    sheet: Sheet
    cells: Cells
    revision: int
    overruled: bool
    faults: tuple[Fault, ...]

    def entry(self, script: Script, question: QuestionRecord) -> Entry | None:
        """A student's mark for a question. One above what it now carries was for another version, and is left out."""
        entry = self.entries.get(key_of(script, question))
        return None if entry and isinstance(entry.mark, float) and entry.mark > question.marks else entry

    def of(self, script: Script) -> dict[str, Mark]:
        """A student's marks, by the questions' numbers."""
        entries = (self.entry(script, question) for question in script.paper.questions)
        return {entry.number: entry.mark for entry in entries if entry and entry.mark is not None}

    @cached_property
    def set_aside(self) -> list[Entry]:
        """Marks for a student or question that a later build took out. They are kept, and do not count."""
        used = {id(self.entry(script, question)) for script in self.scripts.all for question in script.paper.questions}
        return [entry for entry in self.entries.values() if entry.mark is not None and id(entry) not in used]

    def aside_warnings(self, folder: Path) -> Iterator[Fault]:
        if set_aside := self.set_aside:
            first = [f"{entry.student} Q. {entry.number}" for entry in set_aside[:3]]
            some = listed([*first, "others"] if len(set_aside) > 3 else first)
            cause = f"{counted(len(set_aside), 'mark')} for questions or students no longer in this exam ({some})"
            yield Fault(Place(shown_path(folder)), f"set aside and not counted: {cause}", warning=True)

    def settled(self) -> Store:
        """The marks file with the workbook's changes taken over."""
        replaced = (entry for entry in self.store.marks if entry.mark not in (None, self.entries[entry.key].mark))
        added = (script for script in self.scripts.all if script.added)
        sittings = tuple(Sitting(script.id, script.name, script.paper.code, self.revision + 1) for script in added)
        marks = tuple(self.entries.values())
        return Store(FORMAT, self.revision + 1, marks, sittings, (*self.store.replaced, *replaced))


def key_of(script: Script, question: QuestionRecord) -> Key:
    return script.id.casefold(), question.number, question.id


def numbers_of(manifest: Manifest) -> list[str]:
    return [number for section in manifest.exam.sections for group in section.groups for number in group]


def read_marks(manifest: Manifest, folder: Path) -> Marks:
    """Read a folder's marks. A workbook or cell that cannot be read is a fault, and the marks file stands for it."""
    faults, sheet = Faults(), Sheet()
    with faults.catch(Place()):
        if (folder / WORKBOOK).exists():
            sheet = read_sheet(folder / WORKBOOK, numbers_of(manifest))
    return combined(manifest, read_store(folder), sheet, faults)


def combined(manifest: Manifest, store: Store, sheet: Sheet, faults: Faults) -> Marks:
    faults.extend(sheet.faults)
    scripts = Scripts(manifest)
    # A workbook that is newer than the marks file knows better who sat which paper.
    stamps = (sheet.stamps.get(row.student.casefold()) for row in sheet.rows)
    later = (stamp for stamp in stamps if stamp and stamp.revision > store.revision)
    newer = (Sitting(stamp.student, "", stamp.paper, stamp.revision) for stamp in later)
    for sitting in (*store.sittings, *newer):
        # Its paper may have gone in a later build, and then its marks are set aside.
        with suppress(BadInput):
            scripts.add(sitting.student, sitting.name, sitting.paper)
    cells = cells_of(sheet, scripts, faults)
    faults.extend(_lost_code_warnings(sheet, scripts))
    written = max((stamp.revision for stamp in sheet.stamps.values()), default=-1)
    revision, overruled = max(store.revision, written), False
    entries = {entry.key: entry for entry in store.marks}
    for key, cell in cells.by_key.items():
        entry = entries.get(key)
        if cell.now == (entry.mark if entry else None) or (entry and _stands(entry, cell)):
            continue
        if entry and entry.revision > cell.revision and entry.mark is not None and cell.row:
            overruled = True
            both = f"this cell has {mark_text(cell.now)}, and {STORE} has {mark_text(entry.mark)}"
            faults.warn(sheet.place(cell.row, key[1]), f"{both}. The cell counts, as it was changed later")
        entries[key] = Entry(cell.student, key[1], key[2], revision + 1, cell.now)
    marks = Marks(manifest, scripts, entries, store, sheet, cells, revision, overruled, faults.found)
    for sitting in store.sittings:
        script, student = scripts.get(sitting.student), sitting.student.casefold()
        deleted = sitting.revision <= written and student not in cells.listed and not scripts.on_roster(student)
        if script and script.added and deleted and not marks.of(script):
            scripts.remove(student)
    return marks


def _lost_code_warnings(sheet: Sheet, scripts: Scripts) -> Iterator[Fault]:
    gone = (row for row in sheet.rows if row.paper and not scripts.paper(row.paper) and any(row.cells.values()))
    if rows := [row for row in gone if scripts.on_roster(row.student)]:
        who = f"{rows[0].student} and {counted(len(rows) - 1, 'other')}" if len(rows) > 1 else rows[0].student
        cause = f"the marks of {who} stand beside a paper code that is no longer in the exam"
        advice = "They count wherever the question is the same. Clear them if they belong to another sitting"
        yield Fault(Place(sheet.file, rows[0].line), f"{cause}. {advice}", warning=True)


def _stands(entry: Entry, cell: Cell) -> bool:
    """Whether it was saved after the workbook was written, and nothing has been typed in the cell since."""
    return entry.revision > cell.revision and cell.now in (None, cell.was, entry.seen)
