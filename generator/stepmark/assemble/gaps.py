"""What a paper needs from the bank and what the bank has, by unit, marks and level.

The solver that sets a paper finds these too, from the same demand, so the two cannot disagree.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from stepmark.assemble.candidates import ISSUED, MISSING, Candidates, Category
from stepmark.assemble.choose import demand_of, refusal
from stepmark.assemble.constraints import listed_groups
from stepmark.assemble.exam import Exam
from stepmark.assemble.fill import fill
from stepmark.assemble.mix import Demand, best_mix
from stepmark.compile.model import Tags
from stepmark.core.errors import Faults
from stepmark.core.random_stream import Stream

_WORKED = ("numerical", "symbolic")
_UNWORKED = ("theory", "matching")


@dataclass(frozen=True, order=True)
class Cell:
    """A unit, marks and level. The level is empty where the course has no specification table."""

    unit: int
    marks: Fraction
    level: str


@dataclass(frozen=True, order=True)
class Gap:
    """A question that the bank lacks. It must be of one of `kinds` and on one of `topics`, if there are any.

    `units` are all those in which it would fill its place; the `cell` is where it suits the table best.
    """

    cell: Cell
    kinds: tuple[str, ...]
    topics: tuple[str, ...]
    units: tuple[int, ...]
    varies: bool


@dataclass(frozen=True)
class Coverage:
    """`held` counts the bank's questions that the paper may take, and `needed` those of a paper with no gap left.

    `blocking` are the fewest new questions with which the paper can be set. `misfitting` are the fewest more with
    which it also keeps to the specification table, or None if no bank would. `used` are the ids of the bank's
    questions on which all this rests.
    """

    held: Counter[Cell]
    needed: Counter[Cell]
    blocking: tuple[Gap, ...]
    misfitting: tuple[Gap, ...] | None
    used: frozenset[str]


def coverage(exam: Exam) -> Coverage:
    """Compare the exam's open places with its bank. Raises if no new questions would let the paper be set."""
    faults = Faults()
    paper = listed_groups(exam, faults)
    listed = [tags for groups in paper for group in groups for tags, _ in group]
    Candidates(exam, listed, {}, faults)
    faults.raise_errors()
    demand = demand_of(exam, paper, {})
    held = _held(demand.candidates)
    if (fewest := _picks(demand)) is None:
        raise refusal(exam, demand)
    used, blocking = _named(demand, fewest, listed), _missing(fewest)
    fitting: Sequence[Category] | None = fewest
    misfitting: Sequence[Category] = ()
    if any(goal.missed([*demand.listed, *fewest]) for goal in demand.goals):
        _suppose_written(demand.candidates, blocking)
        if fitting := _picks(replace(demand, binding=demand.goals)):
            used |= _named(demand, fitting, listed)
            misfitting = _missing(fitting)
    needed = Counter(map(_cell, fitting or fewest)) | Counter(map(_cell, (*blocking, *misfitting)))

    def gaps(categories: Sequence[Category]) -> tuple[Gap, ...]:
        return tuple(sorted(_gap(exam, demand.candidates, category) for category in categories))

    return Coverage(held, needed, gaps(blocking), gaps(misfitting) if fitting else None, used)


def _picks(demand: Demand) -> tuple[Category, ...] | None:
    # The advice should not change from one look to the next, so it has no part in the seed.
    mix = best_mix(demand, Stream("shortage"), with_missing=True)
    return mix.picks if mix else None


def _missing(picks: Sequence[Category]) -> list[Category]:
    return [category for category in picks if category.claim == MISSING]


def _cell(category: Category) -> Cell:
    return Cell(category.unit, category.marks, category.level)


def _held(candidates: Candidates) -> Counter[Cell]:
    ids: dict[Cell, set[str]] = defaultdict(set)
    for category, questions in candidates.categories.items():
        ids[_cell(category)].update(tags.id for tags in questions)
    return Counter({cell: len(names) for cell, names in ids.items()})


def _named(demand: Demand, picks: Sequence[Category], listed: Sequence[Tags]) -> frozenset[str]:
    real = [category for category in picks if category.claim not in (MISSING, ISSUED)]
    return frozenset(tags.id for tags in (*listed, *fill(demand.candidates, real, listed, "")))


def _suppose_written(candidates: Candidates, missing: Sequence[Category]) -> None:
    """Add a stand-in for each missing question. It has an issued question's claim, so the solver uses it if it can."""
    for index, category in enumerate(missing):
        stand_in = Tags(f"new {index}", "", "", "", category.marks, (), "", "", "", None)
        candidates.categories.setdefault(replace(category, claim=ISSUED), []).append(stand_in)


def _gap(exam: Exam, candidates: Candidates, category: Category) -> Gap:
    section = exam.sections[candidates.pools[category.pool].sections[0]]
    kinds, any_unit = section.kinds, exam.tolerance is None
    if category.varies or exam.numerical is not None or candidates.only_theory(category.unit):
        wanted, others = (_WORKED, _UNWORKED) if category.numerical else (_UNWORKED, _WORKED)
        kinds = tuple(kind for kind in kinds if kind not in others) or wanted[:1]
    topics = () if category.unit in exam.whole_units(section) else section.topics
    worked = bool(kinds) and category.numerical
    allowed = [unit.number for unit in exam.units_of(section) if not (worked and candidates.only_theory(unit.number))]
    units = allowed if any_unit else [category.unit]
    return Gap(_cell(category), kinds, topics, tuple(units), category.varies)
