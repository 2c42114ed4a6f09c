"""Seeing which questions an exam would have, without building it."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from stepmark.assemble.choose import choose_questions
from stepmark.assemble.exam import read_exam
from stepmark.build.selection import avoided_questions
from stepmark.core.errors import Faults
from stepmark.core.random_stream import secret_seed
from stepmark.report.plan import plan_of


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
    narrowed = read_exam(exam).narrowed(pin, bar, avoid)
    seed = secret_seed() if seed is None else str(seed)
    faults, avoided = Faults(), avoided_questions(narrowed)
    slots = choose_questions(narrowed, seed, faults, avoided=avoided)
    return plan_of(narrowed, slots, seed, avoided, faults)
