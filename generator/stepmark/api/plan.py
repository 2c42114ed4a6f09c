"""Seeing which questions an exam would have, without building it."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from pathlib import Path
from typing import Any

from stepmark.assemble.choose import choose_questions
from stepmark.assemble.exam import Exam, read_exam
from stepmark.assemble.slots import Slot
from stepmark.build.selection import avoided_questions
from stepmark.core.errors import Faults
from stepmark.core.random_stream import secret_seed
from stepmark.records.recording import unissued_manifest
from stepmark.report.profile import paper_profile


def plan_exam(
    exam: str | Path,
    seed: str | int | None = None,
    *,
    pin: Iterable[str] = (),
    bar: Iterable[str] = (),
    avoid: Iterable[str | Path] = (),
) -> dict[str, Any]:
    """The questions that `build_exam` picks for the same arguments, and their fit to the table. JSON can hold it.

    It is the paper's profile with its `seed`, `sections` and `warnings`. Each question also has its `text` as the
    author wrote it, and is `pinned` if the instructor named it. A paper that cannot be set raises StepmarkError.
    """
    wished = read_exam(exam).narrowed(pin, bar, avoid)
    seed = secret_seed() if seed is None else str(seed)
    faults, avoided = Faults(), avoided_questions(wished)
    slots = choose_questions(wished, seed, faults, avoided=avoided)
    return plan_of(wished, slots, seed, avoided, faults)


def plan_of(exam: Exam, slots: Sequence[Slot], seed: str, avoided: Collection[str], faults: Faults) -> dict[str, Any]:
    manifest = unissued_manifest(exam, slots, seed, avoided, Path.cwd())
    plan = paper_profile(manifest)
    named = {*exam.pin, *(name for section in exam.sections for name in section.questions)}
    for question, slot in zip(plan["questions"], slots, strict=True):
        question |= {"text": slot.question.tags.text, "pinned": question["id"] in named}
    sections = [section.model_dump(mode="json") for section in manifest.exam.sections]
    return plan | {"seed": seed, "sections": sections, "warnings": [str(fault) for fault in faults.found]}
