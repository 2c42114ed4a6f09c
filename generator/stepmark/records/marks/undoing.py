"""Taking back a change that is in the log."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from pathlib import Path

from stepmark.core.errors import BadInput, Fault, Place
from stepmark.records.marks.changes import save_changes, take_over
from stepmark.records.marks.entries import Entry
from stepmark.records.marks.log import Change, latest_changes
from stepmark.records.marks.marks import WORKBOOK, Marks
from stepmark.records.marks.scripts import Scripts
from stepmark.records.marks.values import ABSENT


def with_undone(changes: Iterable[Change]) -> Iterator[tuple[Change, bool]]:
    """Pair each change, latest first, with whether it stands undone. An undo may itself have been undone."""
    undone = set()
    for change in changes:
        yield change, change.revision in undone
        if change.undoes and change.revision not in undone:
            undone.add(change.undoes)


def change_to_undo(folder: Path, revision: int | None, student: str = "") -> Change:
    """The change of this revision; or else the latest that stands and is no undo, of one student if they are named."""
    for change, undone in with_undone(latest_changes(folder)):
        if change.revision == revision:
            if undone:
                raise BadInput(f"change {revision} has been undone already")
            return change
        if revision is None and not undone and not change.undoes and student.casefold() in ("", *change.students):
            if student and len(change.students) > 1:
                cause = f"the latest change to {student} is change {change.revision}, which touched other students too"
                raise BadInput(f"{cause}. Undo it by its number, from the list of changes")
            return change
    raise BadInput("there is nothing to undo" if revision is None else f"there is no change {revision}")


def undo_change(marks: Marks, folder: Path, change: Change) -> tuple[Fault, ...]:
    """Put back all that a change altered, but for what has been changed again since, which the warnings name."""
    marks = take_over(marks, folder)
    restored: dict[str, list[Entry]] = {}
    left = []
    for before, after in change.entries:
        now = marks.entries.get(marks.key(after))
        if now and (entry := _restored(before, after, now)):
            restored.setdefault(marks.key(after)[0], []).append(entry)
        else:
            where = f"Q. {after.number}" if after.number else "the script"
            left.append(f"{where} of {after.student} has been changed again since")
    for who in [who for who, entries in restored.items() if _makes_half_absent(marks, who, entries)]:
        left.append(f"{restored.pop(who)[0].student} would be absent and have marks")
    entries = [entry for entries in restored.values() for entry in entries]
    scripts = marks.scripts.copy()
    left += _restore_sittings(marks, change, scripts, entries)
    saved = save_changes(marks, folder, entries, scripts, undoes=change.revision)
    if saved is marks:
        cause = left[0] if left else "all is as it was before it"
        raise BadInput(f"change {change.revision} cannot be undone: {cause}. Undo the later change first")
    return tuple(Fault(Place(), f"{cause}, so that was left as it is", warning=True) for cause in left)


def _restored(before: Entry, after: Entry, now: Entry) -> Entry | None:
    """The entry with the change taken back, or None if it has changed since. A mark and its remark are apart."""
    remarked, marked = before.remark != after.remark, before.marking != after.marking
    if (remarked and now.remark != after.remark) or (marked and now.marking != after.marking):
        return None
    return (before if marked else now).with_remark(before.remark if remarked else now.remark)


def _makes_half_absent(marks: Marks, who: str, entries: list[Entry]) -> bool:
    """Whether it would put AB beside marks that were given since, or marks beside a later AB."""
    script = marks.scripts.get(who)
    numbers = {entry.number for entry in entries}
    others = [mark for number, mark in marks.of(script).items() if number not in numbers] if script else []
    put_back = [entry.mark for entry in entries if entry.mark is not None]
    stray = ABSENT in others and any(mark != ABSENT for mark in others)
    return not stray and any((mark == ABSENT) != (other == ABSENT) for mark in put_back for other in others)


def _restore_sittings(marks: Marks, change: Change, scripts: Scripts, entries: list[Entry]) -> Iterator[str]:
    """Put back in `scripts` who sat which paper. Gives the cause for each student who is left as they are."""
    cleared = {(entry.student.casefold(), entry.number) for entry in entries if entry.mark is None}
    for before, after in change.sittings:
        sitting = after or before
        assert sitting
        student, script = sitting.student.casefold(), scripts.get(sitting.student)
        now, stamp = marks.sittings.get(student), marks.sheet.stamps.get(student)
        row = next((row for row in marks.sheet.rows if row.student.casefold() == student), None)
        if (now and now.paper) != (after and after.paper):
            yield f"the paper of {sitting.student} has been changed again since"
        elif row and not (stamp and row.paper == stamp.paper and (before or scripts.on_roster(student))):
            yield f"{sitting.student} has a row in {WORKBOOK}, which must be mended there"
        elif before:
            scripts.add(before.student, before.name, before.paper)
        elif script and any((student, number) not in cleared for number in marks.of(script)):
            yield f"{sitting.student} has been given marks since"
        else:
            scripts.remove(student)
