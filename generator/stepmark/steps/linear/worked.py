"""What the working of a matrix or a complex number comes to."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field

from stepmark.compile.program import Shown
from stepmark.maths.printer import plain
from stepmark.maths.tree import Expr


@dataclass(frozen=True)
class Worked:
    """`chain` is the last line, from the formula with its values in to the result. `stages` are the lines before it."""

    chain: list[Expr]
    stages: list[list[Shown]] = field(default_factory=list)

    @property
    def result(self) -> Expr:
        return self.chain[-1]


def without_repeats(parts: Iterable[Expr]) -> list[Expr]:
    """The parts of a line, less each that reads as the one after it does."""
    kept: list[Expr] = []
    for part in parts:
        if kept and _reading(kept[-1]) == _reading(part):
            kept.pop()
        kept.append(part)
    return kept


def _reading(expr: Expr) -> str:
    return plain(expr).replace(" × ", " ").replace(" ", "")
