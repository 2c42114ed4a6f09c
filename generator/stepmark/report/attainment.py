"""The attainment of course outcomes, when students choose which questions to answer."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction

from stepmark.core.labels import outcomes_in
from stepmark.records.manifest import Manifest, SectionRecord
from stepmark.records.marks.scripts import Script
from stepmark.records.marks.totals import counted_groups, group_total
from stepmark.records.marks.values import Mark
from stepmark.report.settings import Basis, Settings

# What a student gained of an outcome's marks, and how many there were to gain.
Share = tuple[Fraction, Fraction]


@dataclass(frozen=True)
class Attainment:
    """An outcome: of the `students` assessed on it, those who `reached` the target. Percentages need a student."""

    outcome: str
    target: float
    students: int
    reached: int
    percent: float | None
    mean: float | None
    level: int | None


def outcomes_of(manifest: Manifest) -> list[str]:
    """The exam's outcomes in order: CO2 comes before CO10."""
    labels = {manifest.sources[question.id].co for paper in manifest.students for question in paper.questions}
    found = {outcome for label in labels for outcome in outcomes_in(label)}
    return sorted(found, key=lambda name: re.sub(r"\d+", lambda digits: digits[0].zfill(9), name))


def _weights(section: SectionRecord, marks: Mapping[str, Mark], basis: Basis) -> Iterator[tuple[str, Fraction]]:
    """How far each sub-question enters.

    An answer that was owed and not given is a zero. Nobody knows which question it would have been, so it is
    shared equally by those left unanswered. Otherwise one good answer and a blank script would attain in full.
    """
    if basis == "attempted":
        numbers = (number for group in section.groups for number in group)
        yield from ((number, Fraction(1)) for number in numbers if isinstance(marks.get(number), float))
        return
    counted = counted_groups(section, marks)
    yield from ((number, Fraction(1)) for group in counted for number in group)
    if owed := section.attempt - len(counted):
        left = [group for group in section.groups if group_total(group, marks) is None]
        yield from ((number, Fraction(owed, len(left))) for group in left for number in group)


def shares_of(manifest: Manifest, script: Script, marks: Mapping[str, Mark], basis: Basis) -> dict[str, Share]:
    """A student's share of each outcome, by their own questions: a number's outcome may differ between papers.

    A question that tests several outcomes counts in full for each.
    """
    questions = {question.number: question for question in script.paper.questions}
    shares: dict[str, Share] = defaultdict(lambda: (Fraction(0), Fraction(0)))
    for section in manifest.exam.sections:
        for number, weight in _weights(section, marks, basis):
            mark = marks.get(number)
            for outcome in outcomes_in(manifest.sources[questions[number].id].co):
                gained, possible = shares[outcome]
                gained += Fraction(mark) if isinstance(mark, float) else 0
                shares[outcome] = gained, possible + weight * Fraction(questions[number].marks)
    return dict(shares)


def attainment_of(outcome: str, students: Sequence[Mapping[str, Share]], settings: Settings) -> Attainment:
    """Work out an outcome's attainment in exact fractions, so that 3 of 5 meets a target of 60 %."""
    target = Fraction(settings.targets[outcome])
    percents = [100 * shares[outcome][0] / shares[outcome][1] for shares in students if outcome in shares]
    if not percents:
        return Attainment(outcome, float(target), 0, 0, None, None, None)
    reached = sum(percent >= target for percent in percents)
    share = Fraction(100 * reached, len(percents))
    level = sum(share >= Fraction(cut) for cut in settings.levels)
    mean = sum(map(float, percents)) / len(percents)
    return Attainment(outcome, float(target), len(percents), reached, float(share), mean, level)
