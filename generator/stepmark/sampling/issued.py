"""What a student was handed before, in the form that a new deal can honour."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from stepmark.compile.model import Givens
from stepmark.solve.variant import Variant


@dataclass(frozen=True)
class IssuedQuestion:
    """`variant` gives it as the student had it, or raises StepmarkError. With `redraw`, new numbers are asked for."""

    givens: Givens
    variant: Callable[[], Variant]
    redraw: bool = False


@dataclass(frozen=True)
class IssuedPaper:
    """`questions` has those still in the exam, by id. `placed` has the id at each number, if that is to be kept."""

    code: str
    file: str
    draw: int
    questions: Mapping[str, IssuedQuestion]
    placed: Mapping[str, str]
