"""Deciding how many questions to take from each category.

The solver counts questions instead of naming them, so its work hardly grows with the bank. That the counts can be
met with no family used twice is a flow from families to categories, and whole counts always admit a whole flow.
"""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction

from stepmark.assemble.candidates import ISSUED, MISSING, PINNED, REPEAT, Candidates, Category, exclusive_name
from stepmark.assemble.goals import Goal
from stepmark.assemble.integer_program import IntegerProgram
from stepmark.assemble.own_numbers import Floor, Shape
from stepmark.assemble.sections import Split
from stepmark.assemble.syllabus import LEVELS
from stepmark.core.random_stream import Stream

_CROWDING = 4
_WEIGHTS = 1000


@dataclass(frozen=True)
class Mix:
    """The solver's answer: a category for each question, and the shape of each open group of each pool.

    Under a floor of own numbers, `seating` has shapes for each section's open groups with which the floor is met.
    """

    picks: tuple[Category, ...]
    splits: tuple[tuple[Split, ...], ...]
    seating: Mapping[int, Sequence[Shape]]


@dataclass(frozen=True)
class Demand:
    """What the solver is asked for.

    `listed` are the categories of the questions that the sections list. The limits of `binding` must be kept.
    """

    candidates: Candidates
    goals: Sequence[Goal]
    listed: Sequence[Category]
    binding: Sequence[Goal] = ()
    floor: Floor | None = None


def best_mix(demand: Demand, stream: Stream, *, with_missing: bool = False) -> Mix | None:
    """Find the best numbers of questions to take, or None if the paper cannot be filled.

    With `with_missing`, as few questions as possible are made up, and none repeat.
    In order of importance: keeping issued questions, not repeating earlier exams, the goals, and then the seed.
    """
    candidates, program = demand.candidates, IntegerProgram()
    categories = [category for category in candidates.categories if not (with_missing and category.claim == REPEAT)]
    categories += candidates.missing() if with_missing else ()
    counts = {category: program.variable(_room(candidates, category)) for category in categories}
    shapes = _fill_places(program, candidates, counts)
    _share_families(program, candidates, counts)
    seats = demand.floor.require(program, candidates, counts, shapes) if demand.floor else {}
    misfit = _misfit(program, demand, counts) | _crowding(program, demand, counts)
    for claim, sign in ((MISSING, 1), (ISSUED, -1), (REPEAT, 1)):
        cost = {count: sign for category, count in counts.items() if category.claim == claim}
        if cost and program.settle(cost) is None:
            return None
    if program.settle(misfit) is None:
        return None
    if with_missing and (unlikely := _unlikeliness(counts)):
        program.settle(unlikely)
    shape_counts = [count for pool in shapes for count in pool.values()]
    shape_counts += (count for section in seats.values() for count in section.values())
    values = program.single_out(
        [*counts.values(), *shape_counts],
        lambda: {
            **{count: _weight(candidates, category, stream) for category, count in counts.items()},
            **{count: stream.below(_WEIGHTS) for count in shape_counts},
        },
    )
    if values is None:
        return None
    return Mix(
        tuple(category for category, count in counts.items() for _ in range(values[count])),
        tuple(tuple(split for split, count in pool.items() for _ in range(values[count])) for pool in shapes),
        {
            section: [shape for shape, count in own.items() for _ in range(values[count])]
            for section, own in seats.items()
        },
    )


def _unlikeliness(counts: Mapping[Category, int]) -> dict[int, int]:
    """Return the cost of making up questions that are awkward to write: long ones to remember, short ones to apply."""
    missing = [category for category in counts if category.claim == MISSING and category.level]
    lengths = sorted({category.marks for category in missing})
    return {
        counts[category]: abs(2 * lengths.index(category.marks) - LEVELS.index(category.level) * (len(lengths) - 1))
        for category in missing
        if len(lengths) > 1
    }


def _places(candidates: Candidates, pool: int, marks: Fraction) -> int:
    return candidates.pools[pool].groups * max(split.count(marks) for split in candidates.pools[pool].splits)


def _room(candidates: Candidates, category: Category) -> int:
    places = _places(candidates, category.pool, category.marks)
    return places if category.claim == MISSING else min(places, len(candidates.categories[category]))


def _weight(candidates: Candidates, category: Category, stream: Stream) -> int:
    """Draw a random cost, lower for full categories so that a lone question is not in every other paper."""
    draws = min(len(candidates.categories.get(category, ())), 4) or 1
    return min(stream.below(_WEIGHTS) for _ in range(draws))


def _fill_places(
    program: IntegerProgram, candidates: Candidates, counts: Mapping[Category, int]
) -> list[dict[Split, int]]:
    """Require every place to be filled, and return the variables that count each pool's groups of each shape."""
    shapes = []
    for index, pool in enumerate(candidates.pools):
        shape = {split: program.variable(pool.groups) for split in pool.splits}
        program.require(dict.fromkeys(shape.values(), 1), pool.groups, pool.groups)
        for marks in pool.parts:
            taken = {
                count: 1 for category, count in counts.items() if (category.pool, category.marks) == (index, marks)
            }
            needed = {count: -split.count(marks) for split, count in shape.items() if marks in split}
            program.require(taken | needed, 0, 0)
        shapes.append(shape)
    return shapes


def _share_families(program: IntegerProgram, candidates: Candidates, counts: Mapping[Category, int]) -> None:
    questions = sum(pool.groups * max(map(len, pool.splits)) for pool in candidates.pools)
    reach: dict[str, list[Category]] = defaultdict(list)
    inflow: dict[Category, dict[int, int]] = {}
    for category in filter(candidates.categories.__contains__, counts):
        families = dict.fromkeys(exclusive_name(category, tags) for tags in candidates.categories[category])
        # A category with a family for every question of the paper cannot run out, whatever the others take.
        if len(families) < questions or category.claim == PINNED:
            inflow[category] = {counts[category]: -1}
            for family in families:
                reach[family].append(category)
    for categories, supply in Counter(map(tuple, reach.values())).items():
        flows = {category: program.variable(supply, whole=False) for category in categories}
        program.require(dict.fromkeys(flows.values(), 1), supply if categories[0].claim == PINNED else 0, supply)
        for category, flow in flows.items():
            inflow[category][flow] = 1
    for terms in inflow.values():
        program.require(terms, 0, 0)


def _misfit(program: IntegerProgram, demand: Demand, counts: Mapping[Category, int]) -> dict[int, int]:
    """Return the cost of missing the goals. Everything is in half marks, so that it is whole."""
    cost = {}
    for goal in demand.goals:
        terms = {count: int(2 * category.marks) for category, count in counts.items() if goal.counts(category)}
        left = goal.target - goal.reached(demand.listed)
        if goal in demand.binding and goal.limit is not None:
            program.require(terms, *_band(terms, left, goal.limit))
        # Past its limit a miss costs double, so that what cannot be helped is shared out.
        for reach in [bound for bound in (goal.slack, goal.limit) if terms and bound is not None]:
            miss = program.variable(10**6, whole=False)
            least, most = _band(terms, left, reach)
            program.require({**terms, miss: 1}, least=least)
            program.require({**terms, miss: -1}, most=most)
            cost[miss] = goal.weight
    return cost


def _band(terms: Mapping[int, int], middle: Fraction, reach: Fraction) -> tuple[int, int]:
    """Narrow a band to the totals that these marks can make, which spares the solver finding that out by search."""
    step = math.gcd(*terms.values()) or 1
    return math.ceil(2 * (middle - reach) / step) * step, math.floor(2 * (middle + reach) / step) * step


def _crowding(program: IntegerProgram, demand: Demand, counts: Mapping[Category, int]) -> dict[int, int]:
    """Return the cost of a lopsided paper.

    Short and long questions should each range over the units, and the long ones hold most of the problems.
    """
    candidates, cost = demand.candidates, {}
    cells: dict[tuple[int, Fraction], list[Category]] = defaultdict(list)
    for category in counts:
        cells[category.pool, category.marks].append(category)

    def keep_near(categories: Iterable[Category], least: int, most: int, places: int) -> None:
        terms, miss = (
            {counts[category]: 1 for category in categories},
            program.variable(max(places, least), whole=False),
        )
        program.require({**terms, miss: 1}, least=least)
        program.require({**terms, miss: -1}, most=most)
        cost[miss] = _CROWDING

    targets = {goal.unit: goal.target for goal in demand.goals if goal.unit and not goal.level and goal.target}
    problems = next(goal.target - goal.reached(demand.listed) for goal in demand.goals if goal.numerical)
    plain = all(len(pool.parts) == 1 for pool in candidates.pools)
    pull = {
        cell: _places(candidates, *cell) * cell[1] ** 3
        for cell in cells
        if any(category.numerical for category in cells[cell])
    }
    for cell, categories in cells.items():
        places, units = _places(candidates, *cell), sorted({category.unit for category in categories} & targets.keys())
        for unit in units if len(units) > 1 else ():
            fair = places * targets[unit] / sum(targets[other] for other in units)
            least = max(math.floor(fair * Fraction(9, 10)), int(places > len(units)))
            most = math.ceil(fair * Fraction(11, 10))
            keep_near((category for category in categories if category.unit == unit), least, most, places)
        if plain and cell in pull and len(pull) > 1 and problems > 0:
            fair = problems * pull[cell] / sum(pull.values()) / cell[1]
            least, most = math.ceil(fair) - 1, math.floor(fair) + 1
            keep_near((category for category in categories if category.numerical), min(least, places), most, places)
    return cost
