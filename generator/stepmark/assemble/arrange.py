"""Laying a pool's questions out over its sections."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from fractions import Fraction

from stepmark.assemble.candidates import Pool
from stepmark.assemble.exam import Exam
from stepmark.assemble.sections import Split
from stepmark.assemble.slots import Group
from stepmark.assemble.syllabus import LEVELS, level_of
from stepmark.compile.model import Tags

# A section, and a group's place in it.
Seat = tuple[int, int]


def arrange(
    exam: Exam, pool: Pool, picks: Sequence[tuple[Tags, Fraction]], splits: Sequence[Split], issued: Mapping[str, Seat]
) -> dict[Seat, Group]:
    """Share the questions out so that each section has its share of the problems and ranges over the units.

    A section then runs in the order of the syllabus, but a question that was `issued` keeps its seat.
    """

    def syllabus_order(group: Group) -> tuple[int, int, int]:
        tags = max(group, key=lambda part: part[1])[0]
        unit = exam.unit_of(tags)
        place = (unit.number, (*unit.topics, tags.topic).index(tags.topic)) if unit else (len(exam.syllabus) + 1, 0)
        return *place, LEVELS.index(level_of(tags.bloom))

    free = {
        index: list(range(len(exam.sections[index].listed), exam.sections[index].offered)) for index in pool.sections
    }
    seated: dict[Seat, Group] = {}
    waiting = []
    for group in _groups(picks, splits, issued):
        seat = next((issued[tags.id] for tags, _ in group if tags.id in issued), None)
        if seat and seat[1] in free.get(seat[0], ()):
            free[seat[0]].remove(seat[1])
            seated[seat] = group
        else:
            waiting.append(group)
    shares: dict[int, list[Group]] = {index: [] for index in free if free[index]}
    for group in sorted(waiting, key=lambda group: (not _numerical(group), syllabus_order(group))):
        unit = syllabus_order(group)[0]

        def unfitness(index: int, group: Group = group, unit: int = unit) -> tuple[int, int, Fraction]:
            problems = sum(map(_numerical, shares[index])) if _numerical(group) else 0
            same_unit = sum(syllabus_order(other)[0] == unit for other in shares[index])
            return problems, same_unit, Fraction(len(shares[index]), len(free[index]))

        shares[min((index for index in shares if len(shares[index]) < len(free[index])), key=unfitness)].append(group)
    for index, share in shares.items():
        seated |= zip(((index, place) for place in free[index]), sorted(share, key=syllabus_order), strict=True)
    return seated


def _numerical(group: Group) -> bool:
    return any(tags.numerical for tags, _ in group)


def _groups(picks: Sequence[tuple[Tags, Fraction]], splits: Sequence[Split], issued: Mapping[str, Seat]) -> list[Group]:
    """Group the picks. Parts that were issued together stay together; others keep to one topic where they can."""
    left, groups = list(picks), []
    for split in splits:
        group: list[tuple[Tags, Fraction]] = []
        for marks in split:
            seats, topics = {issued.get(tags.id) for tags, _ in group}, {tags.topic for tags, _ in group}
            fitting = [
                (issued.get(tags.id) not in seats, tags.topic not in topics, index)
                for index, (tags, worth) in enumerate(left)
                if worth == marks
            ]
            group.append(left.pop(min(fitting)[-1]))
        groups.append(tuple(group))
    return groups
