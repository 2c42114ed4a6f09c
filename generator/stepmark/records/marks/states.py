"""How far the marking of a script has gone."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Literal

from stepmark.records.manifest import SectionRecord
from stepmark.records.marks.entries import Entry
from stepmark.records.marks.values import ABSENT

State = Literal["not started", "unfinished", "finished", "absent"]


def state_of(answers: Mapping[str, Entry], is_finished: Callable[[], bool]) -> State:
    """A script's state from its entries, by number. `is_finished` is asked only if it has a mark."""
    if any(isinstance(entry.mark, float) for entry in answers.values()):
        return "finished" if is_finished() else "unfinished"
    if any(entry.mark == ABSENT for entry in answers.values()):
        return "absent"
    return "unfinished" if any(entry.skipped for entry in answers.values()) else "not started"


def gaps_are_unattempted(
    sections: Sequence[SectionRecord], answers: Mapping[str, Entry], is_typed_up: Callable[[SectionRecord], bool]
) -> bool:
    """Whether a script that is short of answers is finished all the same.

    In a sheet, an empty cell is a question that was not attempted, once the typing has got through its section.
    """
    marked = [entry for entry in answers.values() if isinstance(entry.mark, float)]
    if all(entry.inherited for entry in marked):
        return True
    if any(entry.partial for entry in marked) or not any(entry.from_sheet for entry in marked):
        return False
    return all(is_typed_up(section) for section in sections if owed([section], answers))


def is_typed_in_full(section: SectionRecord, answers: Mapping[str, Entry]) -> bool:
    """Whether a sheet has given this script all the answers that a section asks for."""
    return not owed([section], {number: entry for number, entry in answers.items() if entry.from_sheet})


def owed(sections: Sequence[SectionRecord], answers: Mapping[str, Entry]) -> list[str]:
    """The numbers that keep a script unfinished.

    These are the answers that are marked in part, and those not looked at in a section that is short of answers.
    """
    marked = {number for number, entry in answers.items() if isinstance(entry.mark, float)}
    skipped = {number for number, entry in answers.items() if entry.skipped or entry.mark == ABSENT}
    partial = {number for number, entry in answers.items() if entry.partial}
    dealt_with, numbers = (marked | skipped) - partial, []
    for section in sections:
        begun = [group for group in section.groups if marked.intersection(group)]
        # With enough answers begun, the others were left by choice.
        groups = begun if len(begun) >= section.attempt else section.groups
        numbers += [number for group in groups for number in group if number not in dealt_with]
    return numbers
