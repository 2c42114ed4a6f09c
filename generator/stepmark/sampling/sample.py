"""Sampling one usable variant of a question."""

from __future__ import annotations

import re
from collections import Counter
from contextlib import AbstractContextManager

from stepmark.compile.model import Givens, Question
from stepmark.core import limits
from stepmark.core.deadline import deadline
from stepmark.core.errors import Fault, Place, StepmarkError
from stepmark.core.random_stream import Stream
from stepmark.sampling.draws import draw_givens
from stepmark.sampling.telling import refuse_if_blind
from stepmark.solve.arrangement import arrangement_of
from stepmark.solve.options import MOST_OPTIONS, with_drawn_options
from stepmark.solve.solver import solve
from stepmark.solve.variant import Unsuitable, Variant

ATTEMPTS = 3000


def draw_order(question: Question, stream: Stream) -> tuple[int, ...]:
    """The order in which a student's options are printed. Those that depend on their place keep it."""
    if not question.options:
        return ()
    ranking = tuple(stream.shuffled(range(MOST_OPTIONS)))
    arrangement = arrangement_of(question)
    return arrangement.shuffled(ranking) if arrangement else ranking


def sampling_deadline(question: Question) -> AbstractContextManager[None]:
    return deadline(limits.DRAW_SECONDS, question.place, "finding usable numbers")


def draw_variant(question: Question, stream: Stream, fixed: Givens | None = None) -> Variant:
    """The first usable variant in the stream. Values in `fixed` stand whatever is drawn."""
    fixed = fixed or {}
    order, rejections = draw_order(question, stream), Counter[Fault]()
    free = any(len(values) > 1 for name, values in question.axes.items() if name not in fixed)
    doubtful = blind = None
    with sampling_deadline(question):
        for _ in range(ATTEMPTS if free else 1):
            givens = {**draw_givens(question, stream), **fixed}
            try:
                variant = solve(question, givens, order)
                if free:
                    refuse_if_blind(variant, fixed)
                variant.pictures  # noqa: B018 - a figure that cannot be drawn rejects the draw
            except Unsuitable as rejection:
                rejections[rejection.faults[0]] += 1
                doubtful = givens if rejection.kind == "fragile" else doubtful
                blind = variant if rejection.kind == "blind" else blind
            else:
                return with_drawn_options(variant, order) if free and question.options else variant
    if blind is not None:
        return blind
    if doubtful is not None and (fixed or not free):
        return solve(question, doubtful, order, strict=False)
    raise no_variant(question, rejections) if free else StepmarkError(*rejections)


def commonest(rejections: Counter[Fault]) -> tuple[Fault, int]:
    """The most frequent cause, and how often it was met. Faults that differ only in their details count as one."""
    causes: dict[tuple[Place, str], list[Fault]] = {}
    for fault, _ in rejections.most_common():
        causes.setdefault((fault.place, re.split(r"[:.] ", fault.message)[0]), []).append(fault)
    counted = [(faults[0], sum(rejections[fault] for fault in faults)) for faults in causes.values()]
    return max(counted, key=lambda cause: cause[1])


def no_variant(question: Question, rejections: Counter[Fault]) -> StepmarkError:
    fault, count = commonest(rejections)
    if question.combinations == 1:
        return StepmarkError(fault)
    cause = f"no usable numbers for `{question.id}`: in {count} of {rejections.total()} draws {fault.message}"
    return StepmarkError(Fault(fault.place, f"{cause}. Change the ranges or the requirements"))
