"""What a student was handed before, in the form that a rebuild can honour."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from stepmark.compile.model import Givens
from stepmark.solve.variant import Variant


@dataclass(frozen=True)
class IssuedQuestion:
    """An issued question. `variant` gives it as it was, or raises StepmarkError. `redraw` asks for new numbers."""

    givens: Givens
    variant: Callable[[], Variant]
    redraw: bool = False


@dataclass(frozen=True)
class IssuedPaper:
    """An issued paper: its `questions` still in the exam, by id, and the id `placed` at each number, if kept."""

    code: str
    file: str
    draw: int
    questions: Mapping[str, IssuedQuestion]
    placed: Mapping[str, str]
