"""Which of a student's answers count."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from stepmark.records.manifest import SectionRecord
from stepmark.records.marks.values import ABSENT, Mark

Group = tuple[str, ...]


def group_total(group: Group, marks: Mapping[str, Mark]) -> float | None:
    """The marks of sub-questions that are answered together, or None if none was attempted."""
    given = [mark for number in group if isinstance(mark := marks.get(number), float)]
    return sum(given) if given else None


def counted_groups(section: SectionRecord, marks: Mapping[str, Mark]) -> list[Group]:
    """The best groups that were attempted, up to the number asked for. Of equals, the earlier in the paper counts."""
    totals = {group: total for group in section.groups if (total := group_total(group, marks)) is not None}
    return sorted(totals, key=lambda group: -totals[group])[: section.attempt]


def section_total(section: SectionRecord, marks: Mapping[str, Mark]) -> float | None:
    return group_total(tuple(number for group in counted_groups(section, marks) for number in group), marks)


def paper_total(sections: Sequence[SectionRecord], marks: Mapping[str, Mark]) -> Mark | None:
    totals = [total for section in sections if (total := section_total(section, marks)) is not None]
    return sum(totals) if totals else ABSENT if ABSENT in marks.values() else None
