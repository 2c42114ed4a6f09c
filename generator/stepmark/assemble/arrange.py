"""Laying a pool's questions out over its sections."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from fractions import Fraction

from stepmark.assemble.candidates import Pool
from stepmark.assemble.exam import Exam
from stepmark.assemble.own_numbers import Shape, shape_of
from stepmark.assemble.sections import Split
from stepmark.assemble.slots import Group
from stepmark.assemble.syllabus import LEVELS, level_of
from stepmark.compile.model import Tags

# A section, and a group's place in it.
Seat = tuple[int, int]
# The marks of each part of a group, and whether its numbers must vary, if that matters.
_Parts = Sequence[tuple[Fraction, bool | None]]


def arrange(
    exam: Exam,
    pool: Pool,
    picks: Sequence[tuple[Tags, Fraction]],
    splits: Sequence[Split],
    issued: Mapping[str, Seat],
    seating: Mapping[int, Sequence[Shape]] | None = None,
) -> dict[Seat, Group]:
    """Share the questions out so that each section has its share of the problems and ranges over the units.

    A section then runs in the order of the syllabus, but a question that was `issued` keeps its seat.
    With a `seating`, each section takes groups of just those shapes.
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
    wanted = Counter((index, shape) for index in pool.sections for shape in seating[index]) if seating else None
    shapes: list[_Parts] = [shape for _, shape in wanted.elements()] if wanted else list(map(_any_parts, splits))

    def takes(index: int, group: Group) -> bool:
        return wanted is None or wanted[index, shape_of(group)] > 0

    def take(index: int, group: Group) -> None:
        if wanted is not None:
            wanted[index, shape_of(group)] -= 1

    for group in _groups(picks, shapes, issued):
        seat = next((issued[tags.id] for tags, _ in group if tags.id in issued), None)
        if seat and seat[1] in free.get(seat[0], ()) and takes(seat[0], group):
            take(seat[0], group)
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

        with_room = [index for index in shares if len(shares[index]) < len(free[index]) and takes(index, group)]
        take(best := min(with_room, key=unfitness), group)
        shares[best].append(group)
    for index, share in shares.items():
        seated |= zip(((index, place) for place in free[index]), sorted(share, key=syllabus_order), strict=True)
    return seated


def _numerical(group: Group) -> bool:
    return any(tags.numerical for tags, _ in group)


def _any_parts(split: Split) -> _Parts:
    return [(marks, None) for marks in split]


def _groups(
    picks: Sequence[tuple[Tags, Fraction]], shapes: Sequence[_Parts], issued: Mapping[str, Seat]
) -> list[Group]:
    """Group the picks. Parts that were issued together stay together; others keep to one topic where they can."""
    left, groups = list(picks), []
    for shape in shapes:
        group: list[tuple[Tags, Fraction]] = []
        for marks, varies in shape:
            seats, topics = {issued.get(tags.id) for tags, _ in group}, {tags.topic for tags, _ in group}
            fitting = [
                (issued.get(tags.id) not in seats, tags.topic not in topics, index)
                for index, (tags, worth) in enumerate(left)
                if worth == marks and varies in (None, tags.varies)
            ]
            group.append(left.pop(min(fitting)[-1]))
        groups.append(tuple(group))
    return groups
