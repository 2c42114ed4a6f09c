"""Which question stands at which number of one student's paper."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence
from itertools import groupby

from stepmark.assemble.slots import Slot
from stepmark.core.random_stream import Stream


def shuffled_slots(slots: Sequence[Slot], stream: Stream) -> list[Slot]:
    """For each slot, the one whose question stands there.

    Only groups of one section and shape change places, so a number has the same marks on every paper.
    """
    groups = [list(group) for _, group in groupby(slots, lambda slot: (slot.section, slot.group))]
    shapes = [(group[0].section, *(slot.question.marks for slot in group)) for group in groups]
    alike: dict[object, list[list[Slot]]] = defaultdict(list)
    for shape, group in zip(shapes, groups, strict=True):
        alike[shape].append(group)
    orders = {shape: iter(stream.shuffled(same)) for shape, same in alike.items()}
    return [slot for shape in shapes for slot in next(orders[shape])]


def issued_slots(slots: Sequence[Slot], placed: Mapping[str, str]) -> list[Slot] | None:
    """For each slot, the one whose question stood there on an issued paper. None if that no longer suits the exam.

    A question that has left the exam makes way for one that the student did not have.
    """
    homes = {question.id: slot for slot in slots for question in slot.questions}
    kept = {number: homes[name] for number, name in placed.items() if name in homes}
    taken = {slot.number for slot in kept.values()}
    spare = [slot for slot in slots if slot.number not in taken]
    sources = []
    for slot in slots:
        fitting = [kept[slot.number]] if slot.number in kept else spare
        alike = (
            other for other in fitting if (other.section, other.question.marks) == (slot.section, slot.question.marks)
        )
        if (source := next(alike, None)) is None:
            return None
        spare = [other for other in spare if other is not source]
        sources.append(source)
    return sources if placed and len({source.number for source in sources}) == len(slots) else None
