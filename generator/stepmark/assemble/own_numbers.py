"""The marks that a student must attempt on numbers of their own, however they choose, and a floor under them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise, product

from stepmark.assemble.candidates import Candidates, Category
from stepmark.assemble.integer_program import IntegerProgram
from stepmark.assemble.sections import Section, Split
from stepmark.assemble.slots import Group

# A group's parts: the marks of each, and whether its numbers vary.
Shape = tuple[tuple[Fraction, bool], ...]
# For each section, the variables that count its open groups of each shape.
Seats = dict[int, dict[Shape, int]]


def least_marks(sections: Iterable[tuple[int, Iterable[Fraction]]]) -> Fraction:
    """What a student cannot avoid. Each section is how many groups are attempted, and what each group has of it."""
    return sum((sum(sorted(groups)[:attempt], Fraction(0)) for attempt, groups in sections), Fraction(0))


def shape_of(group: Group) -> Shape:
    return tuple((marks, tags.varies) for tags, marks in group)


def own_marks(shape: Shape) -> Fraction:
    return sum((marks for marks, varies in shape if varies), Fraction(0))


def own_numbers(sections: Sequence[Section], paper: Sequence[Sequence[Group]]) -> Fraction:
    return least_marks(
        (section.attempt, (own_marks(shape_of(group)) for group in groups))
        for section, groups in zip(sections, paper, strict=True)
    )


@dataclass(frozen=True)
class Floor:
    """The least own numbers that a paper must have. `listed` has the groups that each section lists."""

    marks: Fraction
    sections: Sequence[Section]
    listed: Sequence[Sequence[Group]]

    def require(
        self,
        program: IntegerProgram,
        candidates: Candidates,
        counts: Mapping[Category, int],
        splits: Sequence[Mapping[Split, int]],
    ) -> Seats:
        """Add the floor to the program, which then also decides which sections the varying questions stand in."""
        seats: Seats = {}
        for index, (pool, split_counts) in enumerate(zip(candidates.pools, splits, strict=True)):
            shapes = [shape for split in pool.splits for shape in _shapes(split)]
            for number in pool.sections:
                places = self.sections[number].offered - len(self.listed[number])
                seats[number] = {shape: program.variable(places) for shape in shapes}
                program.require(dict.fromkeys(seats[number].values(), 1), places, places)
            placed = [(shape, count) for number in pool.sections for shape, count in seats[number].items()]
            for split, total in split_counts.items():
                alike = {count: 1 for shape, count in placed if tuple(marks for marks, _ in shape) == split}
                program.require(alike | {total: -1}, 0, 0)
            for marks in pool.parts:
                taken = {
                    count: -1
                    for category, count in counts.items()
                    if (category.pool, category.marks, category.varies) == (index, marks, True)
                }
                program.require(taken | {count: shape.count((marks, True)) for shape, count in placed}, 0, 0)
        forced: dict[int, int] = {}
        for number, section in enumerate(self.sections):
            forced |= _forced(program, section, self.listed[number], seats.get(number, {}))
        program.require(forced, least=int(2 * self.marks))
        return seats


def _shapes(split: Split) -> list[Shape]:
    """Every way in which the parts may vary or not, without those that only exchange equal parts."""
    shapes = (tuple(zip(split, varying, strict=True)) for varying in product((True, False), repeat=len(split)))
    return list({tuple(sorted(shape)): shape for shape in shapes}.values())


def _forced(
    program: IntegerProgram, section: Section, listed: Sequence[Group], seats: Mapping[Shape, int]
) -> dict[int, int]:
    """Terms that add up to no more than the section's least own marks, in halves.

    For each level of own marks, a student passes over as many groups as they may, and must attempt the others that
    reach it. So the least total is the sum, over the levels, of that number times the rise from the level below.
    """
    fixed = [own_marks(shape_of(group)) for group in listed]
    spare, terms = section.offered - section.attempt, defaultdict[int, int](int)
    for below, level in pairwise(sorted({Fraction(0), *fixed, *map(own_marks, seats)})):
        unavoidable, any_at_all = program.variable(section.attempt), program.variable(1)
        reaching = {count: -1 for shape, count in seats.items() if own_marks(shape) >= level}
        program.require({**reaching, unavoidable: 1, any_at_all: spare}, most=sum(own >= level for own in fixed))
        program.require({unavoidable: 1, any_at_all: -section.attempt}, most=0)
        terms[unavoidable] = int(2 * (level - below))
    return terms
