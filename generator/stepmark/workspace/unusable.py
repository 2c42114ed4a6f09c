"""Passing over the user's questions that have mistakes, so that a half-written one holds up no paper."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import TypeVar

from stepmark.assemble.exam import Exam
from stepmark.compile.model import Tags
from stepmark.compile.rescale import rescaled
from stepmark.core.errors import Fault, Faults, Place
from stepmark.core.random_stream import Stream
from stepmark.files.reading import shown_path
from stepmark.load.released import shipped_name
from stepmark.sampling.sample import draw_variant
from stepmark.solve.examples import example_faults

T = TypeVar("T")


def without_unusable(
    exam: Exam, choose: Callable[[Exam], T], ids_of: Callable[[T], Iterable[str]]
) -> tuple[Exam, T, tuple[Fault, ...]]:
    """Choose until no chosen question has a mistake. Only those are tried, since a large bank would take minutes.

    Returns the exam with the others barred, the last choice, and a warning for each of them.
    """
    tried: set[str] = set()
    warnings: list[Fault] = []
    while True:
        choice = choose(exam)
        fresh = sorted(set(ids_of(choice)) - tried)
        tried.update(fresh)
        mistakes = {name: found for name in fresh if (found := _mistakes(exam, exam.bank.tags[name]))}
        if not mistakes:
            return exam, choice, tuple(warnings)
        pinned = Faults()
        for name, found in mistakes.items():
            pinned.extend(found if name in exam.pin else ())
            left_out = f"this question is left out until it is mended: {found[0].message}"
            warnings.append(Fault(replace(found[0].place, context=""), left_out, warning=True))
        pinned.raise_errors()
        exam = exam.narrowed((), mistakes, ())


def _mistakes(exam: Exam, tags: Tags) -> list[Fault]:
    """What would stop a build that had the question in it."""
    if not tags.path or shipped_name(tags.path):
        return []
    faults = Faults()
    faults.extend(exam.bank.faults_for([tags.id]))
    with faults.catch(Place(shown_path(tags.path))):
        question = exam.bank.question(tags.id)
        for marks in tags.also_for:
            rescaled(question, marks)
        faults.extend(example_faults(question))
        draw_variant(question, Stream("sample", tags.id))
    return [fault for fault in faults.found if not fault.warning]
