"""The log of changes to the marks, in words."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime
from itertools import islice
from pathlib import Path

from stepmark.core.errors import counted
from stepmark.records.marks.entries import Entry, Sitting
from stepmark.records.marks.log import Change, latest_changes
from stepmark.records.marks.undoing import with_undone
from stepmark.records.marks.values import ABSENT, mark_text


@dataclass(frozen=True)
class Logged:
    """One change to the marks. `lines` say what it altered, and `source` names the workbook or undo that made it.

    `students` counts all those whom it touched.
    """

    number: int
    time: datetime
    source: str
    lines: tuple[str, ...]
    undone: bool
    students: int


def history(folder: Path, student: str = "", limit: int | None = None, before: int | None = None) -> list[Logged]:
    """The changes, latest first: all of them, or one student's part in each."""
    earlier = (pair for pair in with_undone(latest_changes(folder)) if before is None or pair[0].revision < before)
    entries = (logged(change, undone, student) for change, undone in earlier)
    return list(islice((entry for entry in entries if entry.lines), limit))


def logged(change: Change, undone: bool = False, student: str = "") -> Logged:
    def wanted(record: Entry | Sitting | None) -> bool:
        return record is not None and student.casefold() in ("", record.student.casefold())

    lines = [_sitting_line(*pair) for pair in change.sittings if any(map(wanted, pair))]
    lines += [line for before, after in change.entries if wanted(after) for line in _entry_lines(before, after)]
    source = f"Undo of change {change.undoes}" if change.undoes else f"From {change.file}" if change.file else ""
    time, students = datetime.fromisoformat(change.time), len(change.students)
    return Logged(change.revision, time, source, tuple(lines), undone, students)


def summary(change: Logged, most: int = 3) -> str:
    """A change on one line."""
    rest = [f"and {counted(len(change.lines) - most, 'other')}"] if len(change.lines) > most else []
    return "; ".join((*change.lines[:most], *rest))


def _entry_lines(before: Entry, after: Entry) -> Iterator[str]:
    who = " ".join(filter(None, (after.student, after.name)))
    where = f"{who}, Q. {after.number}" if after.number else who
    if before.marking != after.marking:
        if _value(before) != _value(after):
            yield f"{where}: {_value(before)} → {_value(after)}"
        elif before.answer_key != after.answer_key:
            yield f"{where}: {_value(after)}, now under another key"
        else:
            yield f"{where}: {_value(after)}, {'with steps left to mark' if after.partial else 'no more steps to mark'}"
    if before.remark != after.remark:
        yield f"{where}: remark {_quoted(before.remark)} → {_quoted(after.remark)}"


def _value(entry: Entry) -> str:
    if not entry.number:
        return {None: "not said to be finished", True: "finished", False: "unfinished"}[entry.finished]
    if entry.mark == ABSENT:
        return "absent"
    steps = f" ({' + '.join(mark_text(tick) or '_' for tick in entry.ticks)})" if len(entry.ticks) > 1 else ""
    return "not attempted" if entry.skipped else f"{mark_text(entry.mark)}{steps}" or "no mark"


def _quoted(remark: str) -> str:
    return f"“{' '.join(remark.split())}”" if remark else "none"


def _sitting_line(before: Sitting | None, after: Sitting | None) -> str:
    sitting = after or before
    assert sitting
    who = " ".join(filter(None, (sitting.student, sitting.name)))
    return f"{who}: {'sat' if after else 'did not sit'} paper {sitting.paper}"
