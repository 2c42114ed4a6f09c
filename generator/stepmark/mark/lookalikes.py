"""Whether a student's wrong values are the right ones on somebody else's paper."""

from __future__ import annotations

import bisect
from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal

from stepmark.core.errors import StepmarkError
from stepmark.mark.judge import Judged, Judgement
from stepmark.records.manifest import StudentRecord
from stepmark.records.recording import issued_givens
from stepmark.solve.givens import complete
from stepmark.solve.run import Run
from stepmark.solve.working_values import EXACT
from stepmark.values.kinds import kind_of

# Only a paper whose exact value is this near is worked in full, to find its accepted range.
_NEAR = 0.25
# A slip is taken to land anywhere within this factor of what the student wrote.
_SPREAD, _PROBES = 1.25, 200


@dataclass(frozen=True)
class Lookalike:
    """A paper on which the wrong values are right. A `neighbour` is next to the student on the roster."""

    student: str
    name: str
    code: str
    number: str
    neighbour: bool


@dataclass(frozen=True)
class Lookalikes:
    """The papers that match in `names`. `chance` is how often an honest slip in one value matches some paper."""

    papers: tuple[Lookalike, ...] = ()
    names: tuple[str, ...] = ()
    chance: float | None = None


def lookalikes(judgement: Judgement, own: StudentRecord, papers: Sequence[StudentRecord]) -> Lookalikes:
    """The papers on which every wrong value is right. One of those values must be a result."""
    key = judgement.key
    wrong = [judged for judged in judgement.values.values() if judged.verdict != "right"]
    wrong = [judged for judged in wrong if kind_of(judged.value).differs_for_neighbours]
    results = [judged for judged in wrong if judged.quantity.name in key.steps]
    if not results or all(judged.verdict != "slip" for judged in wrong):
        return Lookalikes()
    position = next(index for index, paper in enumerate(papers) if paper is own)
    found, spread = [], []
    for index, paper in enumerate(papers):
        record = next((question for question in paper.questions if question.id == key.question.id), None)
        if record is None or paper is own:
            continue
        try:
            givens = complete(key.question, issued_givens(key.question, record))
            values = Run(key.question, givens, EXACT).known.values
        except StepmarkError:
            continue
        if isinstance(number := values.get(results[0].quantity.name), int | float):
            spread.append(number)
        if all(_may_match(judged, values.get(judged.quantity.name)) for judged in wrong):
            other = replace(key, givens=givens)
            if all(other.allows(judged.quantity, judged.value) for judged in wrong):
                beside = abs(index - position) == 1 and not (paper.anonymous or paper.spare or own.spare)
                found.append(Lookalike(paper.id, paper.name, paper.code, record.number, beside))
    found.sort(key=lambda lookalike: not lookalike.neighbour)
    chance = _chance(results[0], key.accept(results[0].quantity), sorted(spread)) if len(wrong) == 1 else None
    return Lookalikes(tuple(found), tuple(judged.quantity.name for judged in wrong), chance)


def _may_match(judged: Judged, other: object) -> bool:
    """A quick test of a number against the other paper's. Any other kind of value has to be compared in full."""
    if not isinstance(judged.value, Decimal):
        return True
    return isinstance(other, int | float) and abs(float(judged.value) - other) <= _NEAR * max(abs(other), 1)


def _chance(judged: Judged, accept: tuple[Decimal, Decimal] | None, values: list[float]) -> float | None:
    """The share of the numbers round the student's that some paper accepts. It has no meaning for exact values."""
    if not isinstance(judged.value, Decimal) or not accept or accept[0] == accept[1] or accept[0] * accept[1] <= 0:
        return None
    share, hits = float((accept[1] - accept[0]) / abs(accept[1] + accept[0])), 0
    for step in range(_PROBES):
        probe = float(judged.value) * _SPREAD ** ((2 * step + 1) / _PROBES - 1)
        reach = abs(probe) * share
        hits += bisect.bisect_left(values, probe - reach) < bisect.bisect_right(values, probe + reach)
    return hits / _PROBES
