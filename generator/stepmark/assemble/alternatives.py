"""Other questions that can stand in a slot, so that students get different ones."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Sequence
from fractions import Fraction

from stepmark.assemble.candidates import Candidates, must_part
from stepmark.assemble.exam import Exam
from stepmark.assemble.fill import rank
from stepmark.assemble.slots import Position
from stepmark.assemble.syllabus import level_of
from stepmark.compile.model import Tags


def find_alternatives(
    exam: Exam,
    candidates: Candidates,
    paper: Sequence[tuple[Position, Tags, Fraction]],
    fixed: Collection[str],
    avoided: Collection[str],
    seed: str,
) -> dict[Position, list[Tags]]:
    """For each slot whose question is not `fixed`: others of the same marks, unit, level and kind.

    Questions that must part serve one slot only, so whatever a student gets holds no such pair.
    """

    def likeness(tags: Tags) -> tuple[object, ...]:
        unit = exam.unit_of(tags)
        return unit.number if unit else tags.topic, level_of(tags.bloom), tags.kind, tags.numerical, tags.varies

    alike: dict[object, list[Tags]] = defaultdict(list)
    for tags in exam.bank.tags.values():
        if tags.id not in exam.bar and tags.id not in avoided:
            alike[likeness(tags)].append(tags)
    used = {tags: position for position, tags, _ in paper}
    matching = {
        position: sorted(
            (
                other
                for other in alike[likeness(tags)]
                if marks in (other.marks, *other.also_for) and candidates.admits(position.section, other)
            ),
            key=lambda other: rank(seed, other),
        )
        for position, tags, marks in paper
        if tags.id not in fixed
    }
    found: dict[Position, list[Tags]] = {position: [] for position in matching}
    # One each in turn, and first to the slots with the least choice.
    turns = sorted(matching, key=lambda position: len(matching[position]))
    for _ in range(min(exam.alternatives - 1, max(map(len, matching.values()), default=0))):
        for position in turns:
            for other in matching[position]:
                if other not in used and all(at == position or not must_part(other, tags) for tags, at in used.items()):
                    used[other] = position
                    found[position].append(other)
                    break
    return found
