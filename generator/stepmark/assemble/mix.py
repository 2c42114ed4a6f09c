"""Deciding how many questions to take from each shelf.

The solver counts questions instead of naming them, so its work hardly grows with the bank. That the counts can be
met with no family used twice is a flow from families to shelves, and whole counts always admit a whole flow.
"""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction

from stepmark.assemble.candidates import ISSUED, PINNED, REPEAT, WANTED, Shelf, Stock, supplier
from stepmark.assemble.goals import Goal
from stepmark.assemble.integer_program import Programme
from stepmark.assemble.sections import Split
from stepmark.core.random_stream import Stream

_CROWDING = 4
_WEIGHTS = 1000


@dataclass(frozen=True)
class Mix:
    """`picks` has a shelf for each question, and `splits` the shape of each open group of each pool."""

    picks: tuple[Shelf, ...]
    splits: tuple[tuple[Split, ...], ...]


@dataclass(frozen=True)
class Demand:
    """`listed` are the shelves of the questions that the sections list. The limits of `binding` must be kept."""

    stock: Stock
    goals: Sequence[Goal]
    listed: Sequence[Shelf]
    binding: Sequence[Goal] = ()


def best_mix(demand: Demand, stream: Stream, *, wishing: bool = False) -> Mix | None:
    """None if the paper cannot be filled. With `wishing`, as few questions as possible are made up, and none repeat.

    In order of importance: keeping issued questions, not repeating earlier exams, the goals, and then the seed.
    """
    stock, programme = demand.stock, Programme()
    shelves = [shelf for shelf in stock.shelves if not (wishing and shelf.claim == REPEAT)]
    shelves += stock.wanted() if wishing else ()
    counts = {shelf: programme.variable(_room(stock, shelf)) for shelf in shelves}
    shapes = _fill_places(programme, stock, counts)
    _share_families(programme, stock, counts)
    misfit = _misfit(programme, demand, counts) | _crowding(programme, demand, counts)
    for claim, sign in ((WANTED, 1), (ISSUED, -1), (REPEAT, 1)):
        cost = {count: sign for shelf, count in counts.items() if shelf.claim == claim}
        if cost and programme.settle(cost) is None:
            return None
    if programme.settle(misfit) is None:
        return None
    shape_counts = [count for pool in shapes for count in pool.values()]
    values = programme.single_out(
        [*counts.values(), *shape_counts],
        lambda: {
            **{count: _weight(stock, shelf, stream) for shelf, count in counts.items()},
            **{count: stream.below(_WEIGHTS) for count in shape_counts},
        },
    )
    if values is None:
        return None
    return Mix(
        tuple(shelf for shelf, count in counts.items() for _ in range(values[count])),
        tuple(tuple(split for split, count in pool.items() for _ in range(values[count])) for pool in shapes),
    )


def _places(stock: Stock, pool: int, marks: Fraction) -> int:
    return stock.pools[pool].groups * max(split.count(marks) for split in stock.pools[pool].splits)


def _room(stock: Stock, shelf: Shelf) -> int:
    places = _places(stock, shelf.pool, shelf.marks)
    return places if shelf.claim == WANTED else min(places, len(stock.shelves[shelf]))


def _weight(stock: Stock, shelf: Shelf, stream: Stream) -> int:
    """Chance, leaning towards full shelves so that a lone question is not in every other paper."""
    draws = min(len(stock.shelves.get(shelf, ())), 4) or 1
    return min(stream.below(_WEIGHTS) for _ in range(draws))


def _fill_places(programme: Programme, stock: Stock, counts: Mapping[Shelf, int]) -> list[dict[Split, int]]:
    """Returns the variables that count each pool's groups of each shape."""
    shapes = []
    for index, pool in enumerate(stock.pools):
        shape = {split: programme.variable(pool.groups) for split in pool.splits}
        programme.require(dict.fromkeys(shape.values(), 1), pool.groups, pool.groups)
        for marks in pool.parts:
            taken = {count: 1 for shelf, count in counts.items() if (shelf.pool, shelf.marks) == (index, marks)}
            needed = {count: -split.count(marks) for split, count in shape.items() if marks in split}
            programme.require(taken | needed, 0, 0)
        shapes.append(shape)
    return shapes


def _share_families(programme: Programme, stock: Stock, counts: Mapping[Shelf, int]) -> None:
    questions = sum(pool.groups * max(map(len, pool.splits)) for pool in stock.pools)
    reach: dict[str, list[Shelf]] = defaultdict(list)
    inflow: dict[Shelf, dict[int, int]] = {}
    for shelf in filter(stock.shelves.__contains__, counts):
        families = dict.fromkeys(supplier(shelf, tags) for tags in stock.shelves[shelf])
        # A shelf with a family for every question of the paper cannot run out, whatever the others take.
        if len(families) < questions or shelf.claim == PINNED:
            inflow[shelf] = {counts[shelf]: -1}
            for family in families:
                reach[family].append(shelf)
    for shelves, supply in Counter(map(tuple, reach.values())).items():
        flows = {shelf: programme.variable(supply, whole=False) for shelf in shelves}
        programme.require(dict.fromkeys(flows.values(), 1), supply * (shelves[0].claim == PINNED), supply)
        for shelf, flow in flows.items():
            inflow[shelf][flow] = 1
    for terms in inflow.values():
        programme.require(terms, 0, 0)


def _misfit(programme: Programme, demand: Demand, counts: Mapping[Shelf, int]) -> dict[int, int]:
    """Everything is in half marks, so that it is whole."""
    cost = {}
    for goal in demand.goals:
        terms = {count: int(2 * shelf.marks) for shelf, count in counts.items() if goal.counts(shelf)}
        left = goal.target - goal.reached(demand.listed)
        if goal in demand.binding and goal.limit is not None:
            programme.require(terms, *_band(terms, left, goal.limit))
        # Past its limit a miss costs double, so that what cannot be helped is shared out.
        for reach in [one for one in (goal.slack, goal.limit) if terms and one is not None]:
            miss = programme.variable(10**6, whole=False)
            least, most = _band(terms, left, reach)
            programme.require({**terms, miss: 1}, least=least)
            programme.require({**terms, miss: -1}, most=most)
            cost[miss] = goal.weight
    return cost


def _band(terms: Mapping[int, int], middle: Fraction, reach: Fraction) -> tuple[int, int]:
    """Drawn in to totals that these marks can make, which spares the solver finding that out by search."""
    step = math.gcd(*terms.values()) or 1
    return math.ceil(2 * (middle - reach) / step) * step, math.floor(2 * (middle + reach) / step) * step


def _crowding(programme: Programme, demand: Demand, counts: Mapping[Shelf, int]) -> dict[int, int]:
    """Short and long questions should each range over the units, and the long ones hold most of the problems."""
    stock, cost = demand.stock, {}
    cells: dict[tuple[int, Fraction], list[Shelf]] = defaultdict(list)
    for shelf in counts:
        cells[shelf.pool, shelf.marks].append(shelf)

    def keep_near(shelves: Iterable[Shelf], least: int, most: int, places: int) -> None:
        terms, miss = {counts[shelf]: 1 for shelf in shelves}, programme.variable(max(places, least), whole=False)
        programme.require({**terms, miss: 1}, least=least)
        programme.require({**terms, miss: -1}, most=most)
        cost[miss] = _CROWDING

    targets = {goal.unit: goal.target for goal in demand.goals if goal.unit and not goal.level and goal.target}
    problems = next(goal.target - goal.reached(demand.listed) for goal in demand.goals if goal.numerical)
    plain = all(len(pool.parts) == 1 for pool in stock.pools)
    pull = {cell: _places(stock, *cell) * cell[1] ** 3 for cell in cells if any(one.numerical for one in cells[cell])}
    for cell, shelves in cells.items():
        places, units = _places(stock, *cell), sorted({shelf.unit for shelf in shelves} & targets.keys())
        for unit in units if len(units) > 1 else ():
            fair = places * targets[unit] / sum(targets[other] for other in units)
            least = max(math.floor(fair * Fraction(9, 10)), int(places > len(units)))
            most = math.ceil(fair * Fraction(11, 10))
            keep_near((shelf for shelf in shelves if shelf.unit == unit), least, most, places)
        if plain and cell in pull and len(pull) > 1 and problems > 0:
            fair = problems * pull[cell] / sum(pull.values()) / cell[1]
            least, most = math.ceil(fair) - 1, math.floor(fair) + 1
            keep_near((shelf for shelf in shelves if shelf.numerical), min(least, places), most, places)
    return cost
