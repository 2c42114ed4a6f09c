"""Choosing the questions of a paper."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import combinations

from stepmark.assemble.alternatives import find_alternatives
from stepmark.assemble.arrange import Seat, arrange
from stepmark.assemble.candidates import ISSUED, PINNED, REPEAT, Candidates, Category, must_part
from stepmark.assemble.constraints import listed_groups, together_text
from stepmark.assemble.exam import Exam
from stepmark.assemble.fill import fill
from stepmark.assemble.goals import goals_of
from stepmark.assemble.mix import Demand, Mix, best_mix
from stepmark.assemble.own_numbers import Floor, Shape, own_numbers
from stepmark.assemble.shortage import floor_shortfall, miss_text, shortages
from stepmark.assemble.slots import Group, Position, Slot, positions
from stepmark.compile.model import Tags
from stepmark.compile.rescale import rescaled
from stepmark.core.errors import Fault, Faults, StepmarkError, error, listed, quoted
from stepmark.core.labels import marks_text
from stepmark.core.random_stream import Stream


def choose_questions(
    exam: Exam,
    seed: str,
    faults: Faults | None = None,
    *,
    avoided: Collection[str] = (),
    issued: Mapping[str, Seat] | None = None,
) -> tuple[Slot, ...]:
    """Choose a question for each place in the paper. Warnings go to `faults`.

    As few as possible of `avoided` are taken, and as many as possible of `issued`.
    """
    faults = faults or Faults()
    try:
        choices = named_choices(exam, seed, faults, avoided, issued or {})
    except StepmarkError as failure:
        # A file that cannot be read may be the very question that is lacking.
        raise StepmarkError(*exam.bank.faults.found, *failure.faults) from None
    faults.extend(exam.bank.faults_for({name for _, names, _ in choices for name in names}))
    return compiled_slots(exam, choices, faults)


def named_choices(
    exam: Exam, seed: str, faults: Faults, avoided: Collection[str], issued: Mapping[str, Seat]
) -> list[tuple[Position, list[str], Fraction]]:
    """Each place in the paper, with the ids of its question and alternatives, and its marks."""
    paper = listed_groups(exam, faults)
    claims = dict.fromkeys(issued, ISSUED) | dict.fromkeys(avoided, REPEAT)
    fixed = [tags for groups in paper for group in groups for tags, _ in group]
    candidates = Candidates(exam, fixed, claims, faults)
    faults.raise_errors()
    if candidates.pools:
        _complete(exam, paper, claims, issued, seed, faults)
    if (own := own_numbers(exam.sections, paper)) < exam.own_numbers:
        cause = f"a student can choose so that only {marks_text(own)} marks are on numbers of their own"
        remedy = "List more questions whose numbers vary, offer less choice, or lower it"
        raise error(exam.place, f"{cause}, and `own_numbers` is {marks_text(exam.own_numbers)}. {remedy}")
    placed = list(positions(exam, paper))
    others: Mapping[Position, list[Tags]] = {}
    if exam.alternatives > 1:
        others = find_alternatives(exam, candidates, placed, {*exam.pin, *(tags.id for tags in fixed)}, avoided, seed)
        if alone := [at.number for at, tags, _ in placed if others.get(at) == [] and not tags.numerical]:
            cause = "the bank has no other question of equal marks, unit and level"
            faults.warn(exam.place, f"everyone gets the same {listed(alone)}: {cause}")
    return [(at, [tags.id, *(other.id for other in others.get(at, ()))], marks) for at, tags, marks in placed]


def compiled_slots(
    exam: Exam, choices: Sequence[tuple[Position, Sequence[str], Fraction]], faults: Faults
) -> tuple[Slot, ...]:
    slots = []
    for at, names, marks in choices:
        with faults.catch(exam.sections[at.section].at.place):
            first, *others = (rescaled(exam.bank.question(name), marks) for name in names)
            slots.append(Slot(at.section, at.group, at.main, at.label, first, tuple(others)))
    faults.raise_errors()
    return tuple(slots)


@dataclass(frozen=True)
class _Choice:
    demand: Demand
    mix: Mix
    chosen: Sequence[tuple[Category, Tags]]

    @property
    def repeats(self) -> list[str]:
        return [tags.id for category, tags in self.chosen if category.claim == REPEAT]

    @property
    def clashes(self) -> list[tuple[Tags, Tags]]:
        """The picked pairs that were to be kept apart. Pinned ones have their own warning."""
        picked = [tags for category, tags in self.chosen if category.claim != PINNED]
        return [pair for pair in combinations(picked, 2) if must_part(*pair)]


def _complete(
    exam: Exam,
    paper: list[list[Group]],
    claims: Mapping[str, str],
    issued: Mapping[str, Seat],
    seed: str,
    faults: Faults,
) -> None:
    """Adds to `paper` the groups that its sections do not list."""
    demand = demand_of(exam, paper, claims)
    if (choice := _choice(demand, paper, seed)) is None:
        raise refusal(exam, demand)
    choice = _parted(exam, choice, lambda barring: _choice(demand_of(barring, paper, claims), paper, seed), issued)
    for pair in choice.clashes:
        faults.warn(exam.place, f"{together_text(*pair)}, since the bank has too few others. Add to it, or bar one")
    # Problems are spread evenly over the sections, unless the floor needs them gathered.
    filled = _seated(exam, paper, choice, issued, None)
    if own_numbers(exam.sections, filled) < exam.own_numbers:
        filled = _seated(exam, paper, choice, issued, choice.mix.seating)
    paper[:] = filled
    _warn_of_compromises(exam, demand, choice.mix, choice.repeats, faults)


def demand_of(exam: Exam, paper: Sequence[Sequence[Group]], claims: Mapping[str, str]) -> Demand:
    """What the solver is asked for, to fill the places that `paper` leaves open."""
    parts = [part for groups in paper for group in groups for part in group]
    candidates, goals = Candidates(exam, [tags for tags, _ in parts], claims, Faults()), goals_of(exam)
    return Demand(
        candidates,
        goals,
        [candidates.category(tags, 0, marks, PINNED) for tags, marks in parts],
        [goal for goal in goals if goal.unit and goal.limit is not None and exam.tolerance is not None],
        Floor(exam.own_numbers, exam.sections, tuple(map(tuple, paper))) if exam.own_numbers else None,
    )


def _choice(demand: Demand, paper: Sequence[Sequence[Group]], seed: str) -> _Choice | None:
    if (mix := best_mix(demand, Stream(seed, "questions"))) is None:
        return None
    mix = _within_limits(demand, mix, seed)
    listed_tags = (tags for groups in paper for group in groups for tags, _ in group)
    return _Choice(
        demand, mix, list(zip(mix.picks, fill(demand.candidates, mix.picks, listed_tags, seed), strict=True))
    )


def _parted(exam: Exam, choice: _Choice, choose: Callable[[Exam], _Choice | None], issued: Collection[str]) -> _Choice:
    """Choose again without one of each pair that was to be kept apart, for as long as the paper can still be filled.

    The solver counts questions without naming them, so it cannot know of such pairs itself.
    """
    settled: set[tuple[Tags, Tags]] = set()
    while pair := next((pair for pair in choice.clashes if pair not in settled), None):
        settled.add(pair)
        barring = (exam.narrowed((), tags.id, ()) for tags in pair if tags.id not in issued)
        if others := [(narrower, other) for narrower in barring if (other := choose(narrower))]:
            exam, choice = min(others, key=lambda found: (len(found[1].repeats), len(found[1].clashes)))
    return choice


def _seated(
    exam: Exam,
    paper: Sequence[Sequence[Group]],
    choice: _Choice,
    issued: Mapping[str, Seat],
    seating: Mapping[int, Sequence[Shape]] | None,
) -> list[list[Group]]:
    seated: dict[Seat, Group] = {}
    for index, pool in enumerate(choice.demand.candidates.pools):
        picks = [(tags, category.marks) for category, tags in choice.chosen if category.pool == index]
        seated |= arrange(exam, pool, picks, choice.mix.splits[index], issued, seating)
    filled = list(map(list, paper))
    for seat in sorted(seated):
        filled[seat[0]].append(seated[seat])
    return filled


def _within_limits(demand: Demand, mix: Mix, seed: str) -> Mix:
    """Prefer a paper that misses no goal, if it costs no repeat. The closest one overall may miss one goal badly."""

    def claims(mix: Mix) -> list[int]:
        return [sum(category.claim == claim for category in mix.picks) for claim in (ISSUED, REPEAT)]

    if not any(goal.missed([*demand.listed, *mix.picks]) for goal in demand.goals):
        return mix
    other = best_mix(replace(demand, binding=demand.goals), Stream(seed, "questions"))
    return other if other and claims(other) == claims(mix) else mix


def refusal(exam: Exam, demand: Demand) -> StepmarkError:
    """Why the demand cannot be met."""
    if demand.floor and best_mix(replace(demand, floor=None), Stream("floor")):
        return error(exam.place, floor_shortfall(exam, demand))
    if needs := shortages(exam, demand):
        remedy = "Add to the bank, or ask for less" + (" (barred questions do not count)" if exam.bar else "")
        return StepmarkError(*(Fault(place, f"{need}. {remedy}") for place, need in needs))
    unbound = replace(demand, binding=())
    if demand.binding and shortages(exam, unbound) is not None:
        cause = "whatever the bank holds, these sections and pins cannot keep every unit within `tolerance`"
        return error(exam.place, f"{cause}. Allow more")
    return error(exam.place, f"there is no room for all of {quoted(exam.pin)} at their marks. Pin fewer")


def _warn_of_compromises(exam: Exam, demand: Demand, mix: Mix, repeats: Sequence[str], faults: Faults) -> None:
    picks = [*demand.listed, *mix.picks]
    missed = [goal for goal in demand.goals if goal.missed(picks)]
    if not (missed or repeats):
        return
    needs = shortages(exam, demand, missed)
    if needs is None:
        # No bank could meet the table, so it is the instructor's own sections and pins that depart from it.
        missed = [goal for goal in missed if goal.numerical]
        needs = shortages(exam, demand, missed) if missed or repeats else None
    elif not needs:
        # The bank could mend these misses, but only by making others.
        needs = shortages(exam, demand, demand.goals)
    causes = [miss_text(goal, picks) for goal in missed]
    if repeats:
        causes.append(f"the paper repeats {quoted(sorted(repeats))} from an earlier exam")
    if causes:
        remedy = f". To mend that, {listed(need for _, need in needs)}" if needs else ""
        faults.warn(exam.place, "; ".join(causes) + remedy)
