"""Choosing the questions of a paper."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction

from stepmark.assemble.alternatives import find_alternatives
from stepmark.assemble.arrange import Seat, arrange
from stepmark.assemble.candidates import ISSUED, PINNED, REPEAT, Candidates
from stepmark.assemble.constraints import listed_groups
from stepmark.assemble.exam import Exam
from stepmark.assemble.fill import fill
from stepmark.assemble.goals import goals_of
from stepmark.assemble.mix import Demand, Mix, best_mix
from stepmark.assemble.shortage import miss_text, shortages
from stepmark.assemble.slots import Group, Position, Slot, positions
from stepmark.compile.model import Tags
from stepmark.compile.rescale import rescaled
from stepmark.core.errors import Fault, Faults, StepmarkError, error, listed, quoted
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
    faults, issued = faults or Faults(), issued or {}
    paper = listed_groups(exam, faults)
    claims = dict.fromkeys(issued, ISSUED) | dict.fromkeys(avoided, REPEAT)
    fixed = [tags for groups in paper for group in groups for tags, _ in group]
    candidates = Candidates(exam, fixed, claims, faults)
    faults.raise_errors()
    if candidates.pools:
        _complete(exam, paper, candidates, issued, seed, faults)
    placed = list(positions(exam, paper))
    others: Mapping[Position, list[Tags]] = {}
    if exam.alternatives > 1:
        others = find_alternatives(exam, candidates, placed, {*exam.pin, *(tags.id for tags in fixed)}, avoided, seed)
        if alone := [at.number for at, tags, _ in placed if others.get(at) == [] and not tags.numerical]:
            cause = "the bank has no other question of equal marks, unit and level"
            faults.warn(exam.place, f"everyone gets the same {listed(alone)}: {cause}")
    choices = [(at, [tags.id, *(other.id for other in others.get(at, ()))], marks) for at, tags, marks in placed]
    return compiled_slots(exam, choices, faults)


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


def _complete(
    exam: Exam, paper: list[list[Group]], candidates: Candidates, issued: Mapping[str, Seat], seed: str, faults: Faults
) -> None:
    """Adds to `paper` the groups that its sections do not list."""
    parts = [part for groups in paper for group in groups for part in group]
    goals = goals_of(exam)
    binding = [goal for goal in goals if goal.unit and goal.limit is not None and exam.tolerance is not None]
    demand = Demand(candidates, goals, [candidates.category(tags, 0, marks, PINNED) for tags, marks in parts], binding)
    mix = best_mix(demand, Stream(seed, "questions"))
    if mix is None:
        raise _refusal(exam, demand)
    mix = _within_limits(demand, mix, seed)
    chosen = list(zip(mix.picks, fill(candidates, mix.picks, (tags for tags, _ in parts), seed), strict=True))
    seated: dict[Seat, Group] = {}
    for index, pool in enumerate(candidates.pools):
        picks = [(tags, category.marks) for category, tags in chosen if category.pool == index]
        seated |= arrange(exam, pool, picks, mix.splits[index], issued)
    for seat in sorted(seated):
        paper[seat[0]].append(seated[seat])
    _warn_of_compromises(exam, demand, mix, [tags.id for category, tags in chosen if category.claim == REPEAT], faults)


def _within_limits(demand: Demand, mix: Mix, seed: str) -> Mix:
    """Prefer a paper that misses no goal, if it costs no repeat. The closest one overall may miss one goal badly."""

    def claims(mix: Mix) -> list[int]:
        return [sum(category.claim == claim for category in mix.picks) for claim in (ISSUED, REPEAT)]

    if not any(goal.missed([*demand.listed, *mix.picks]) for goal in demand.goals):
        return mix
    other = best_mix(replace(demand, binding=demand.goals), Stream(seed, "questions"))
    return other if other and claims(other) == claims(mix) else mix


def _refusal(exam: Exam, demand: Demand) -> StepmarkError:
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
