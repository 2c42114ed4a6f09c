"""Taking in the marks of a copy of the workbook, or of a plain list."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from difflib import SequenceMatcher
from pathlib import Path

from stepmark.core.errors import Fault, Faults, Place, counted, error
from stepmark.files.reading import shown_path
from stepmark.records.marks.cells import Cell, cells_of
from stepmark.records.marks.changes import save_changes
from stepmark.records.marks.entries import Entry, Key
from stepmark.records.marks.marks import WORKBOOK, Marks, numbers_of
from stepmark.records.marks.owners import Owners, differ, name_words
from stepmark.records.marks.scripts import Script
from stepmark.records.marks.sheet import Sheet, read_sheet
from stepmark.records.marks.values import ABSENT, SKIPPED, mark_text


def merge_copy(marks: Marks, folder: Path, path: Path, name: str = "") -> tuple[int, tuple[Fault, ...]]:
    """Take what was typed into a copy, which the log calls `name`. Returns how many marks changed, and warnings."""
    if path.resolve() == (folder / WORKBOOK).resolve():
        raise error(Place(shown_path(path)), "this workbook is always read. Name a copy of it to merge")
    sheet, faults, scripts = read_sheet(path, numbers_of(marks.manifest)), Faults(), marks.scripts.copy()
    faults.extend(sheet.faults)
    if sheet.stamps and not any(scripts.paper(stamp.paper) for stamp in sheet.stamps.values()):
        raise error(Place(sheet.file), "this workbook belongs to another exam: it has none of this one's paper codes")
    rows: dict[str, dict[Key, Cell]] = {}
    for key, cell in cells_of(sheet, scripts, Owners(scripts, marks.entries.values()), faults).by_key.items():
        rows.setdefault(key[0], {})[key] = cell
    entries: list[Entry] = []
    for who, cells in rows.items():
        entries += _Row(marks, scripts.get(who), cells, sheet, faults).entries()
    faults.raise_errors()
    save_changes(marks, folder, entries, scripts, file=name or path.name)
    return sum(bool(entry.number) for entry in entries), faults.found


class _Row:
    """One student's cells in the copy. There is no `script` if the student has since left the exam."""

    def __init__(
        self, marks: Marks, script: Script | None, cells: Mapping[Key, Cell], sheet: Sheet, faults: Faults
    ) -> None:
        self._marks, self._script, self._cells, self._sheet, self._faults = marks, script, cells, sheet, faults
        self._row = next((cell.row for cell in cells.values() if cell.row), None)
        self._place = Place(sheet.file, self._row.line if self._row else 0)
        self._held = marks.answers(script) if script else {}

    def entries(self) -> list[Entry]:
        news = {key: cell for key, cell in self._cells.items() if self._is_news(key, cell)}
        if news:
            self._check_name()
        typed = {key[1]: cell.entered(key, self._marks.entries.get(key)) for key, cell in news.items()}
        cleared = [key[1] for key, cell in self._cells.items() if self._was_cleared(key, cell)]
        if any(entry.mark == ABSENT for entry in typed.values()):
            typed = self._with_absence(typed, cleared)
        else:
            typed = dict(self._present(typed)) | typed
            for number in cleared:
                if number not in typed:
                    kept = mark_text(self._held[number].mark)
                    self._warn(number, f"this cell was cleared, and the {kept} is kept. Type {SKIPPED} to take it away")
        for key, cell in news.items():
            old = self._marks.entries.get(key)
            if key[1] in typed and old and old.mark not in (None, cell.was):
                self._warn(key[1], f"{mark_text(cell.now)} replaces {mark_text(old.mark)}")
        return list(typed.values())

    def _warn(self, number: str, message: str) -> None:
        self._faults.warn(self._sheet.place(self._row, number) if self._row else self._place, message)

    def _is_news(self, key: Key, cell: Cell) -> bool:
        """A mark that the copy merely came with is not news, unless it has since been lost here."""
        old = self._marks.entries.get(key)
        if cell.now == SKIPPED and old and old.mark is not None and old.mark != cell.was:
            # A list may have a dash wherever it has no mark.
            self._warn(key[1], f"this says not attempted, and the {mark_text(old.mark)} given here is kept")
            return False
        return cell.now not in (None, old.value if old else None) and not (cell.now == cell.was and old)

    def _was_cleared(self, key: Key, cell: Cell) -> bool:
        old = self._held.get(key[1])
        return bool(old and cell.row and cell.now is None and old.mark is not None and old.mark == cell.was)

    def _check_name(self) -> None:
        """Refuse a row whose name is plainly another student's, as in the list of another division."""
        row, script = self._row, self._script
        if not row:
            return
        if not script:
            who = " ".join(filter(None, (row.student, row.name)))
            self._faults.warn(self._place, f"{who} is no longer in this exam, so these marks are set aside")
        elif differ(row.name, script.name) and not _may_be_one(row.name, script.name):
            cause = f"{script.id} is {script.name} in this exam, not {row.name}"
            self._faults.add(self._place, f"{cause}. Mend the number; or if it is the same student, clear the name")

    def _with_absence(self, typed: dict[str, Entry], cleared: list[str]) -> dict[str, Entry]:
        """AB makes the student absent only if the copy has taken away every mark that they have."""
        after = self._held | typed | {number: self._held[number].with_value(None) for number in cleared}
        if left := [entry for entry in after.values() if isinstance(entry.mark, float)]:
            for number in (number for number, entry in typed.items() if entry.mark == ABSENT):
                cause = f"{ABSENT} was not taken, since the student has {counted(len(left), 'other mark')}"
                self._warn(number, f"{cause}. Absence is of the whole script. Type {SKIPPED} for a question left out")
            return {number: entry for number, entry in typed.items() if entry.mark != ABSENT}
        if had := [entry for entry in self._held.values() if isinstance(entry.mark, float)]:
            lost = f"{had[0].student} is now absent, which took away {counted(len(had), 'mark')}"
            self._faults.warn(self._place, f"{lost}. The list of changes can undo it")
        return {number: after[number] for number in (*typed, *cleared)}

    def _present(self, typed: Mapping[str, Entry]) -> Iterator[tuple[str, Entry]]:
        """A mark ends a student's absence."""
        if any(isinstance(entry.mark, float) for entry in typed.values()):
            for number, entry in self._held.items():
                if entry.mark == ABSENT and number not in typed:
                    self._faults.warn(self._place, f"{entry.student} was down as absent, and now has marks")
                    yield number, entry.with_value(None)


def _may_be_one(name: str, other: str) -> bool:
    """Whether each word of the shorter name is in the longer: in full, as an initial, or with a slip in spelling."""
    short, long = sorted((name_words(name), name_words(other)), key=len)

    def alike(word: str, another: str) -> bool:
        initial = min(len(word), len(another)) == 1 and word[0] == another[0]
        return initial or SequenceMatcher(None, word, another).ratio() >= 0.75

    return all(any(alike(word, another) for another in long) for word in short)
