"""What every writer is given, and what it gives back."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from stepmark.compile.model import Question
from stepmark.solve.variant import Variant


@dataclass(frozen=True)
class Entry:
    """A question and its distinct variants; a question without givens has one. `group` is its topic or unit."""

    group: str
    question: Question
    variants: tuple[Variant, ...]


@dataclass(frozen=True)
class Bundle:
    """What is exported. Entries of one group are together. The user's templates are looked for in `folder`."""

    title: str
    entries: tuple[Entry, ...]
    with_answers: bool
    folder: Path
    engine: str | None = None


@dataclass(frozen=True)
class Loss:
    """Something in a question that the format cannot hold."""

    question: str
    what: str


@dataclass(frozen=True)
class Written:
    data: bytes
    losses: tuple[Loss, ...] = ()


Writer = Callable[[Bundle], Written]
