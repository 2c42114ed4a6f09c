"""A problem cut into questions of one answer each, for formats that hold no more."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

from stepmark.exporters.lms.model import Alternative, Gap, Number, Task, Words
from stepmark.text.blocks import Inlines, Text


@dataclass(frozen=True)
class Piece:
    """A question of one answer. `task` has the whole stem, its own marks and working, and a word answer as options."""

    task: Task
    heading: Inlines = ()
    gap: Gap | None = None

    @property
    def number(self) -> Number | None:
        return self.gap.key if self.gap and isinstance(self.gap.key, Number) else None


def pieces(task: Task) -> list[Piece]:
    return list(_split(task)) or [Piece(task)]


def _split(task: Task) -> Iterator[Piece]:
    gaps = [(stage, gap) for stage in task.stages for gap in stage.gaps]
    for index, (stage, gap) in enumerate(gaps, 1):
        # Padded, since question banks sort by name.
        name = f"{task.name}, step {index:0{len(str(len(gaps)))}} of {len(gaps)}" if len(gaps) > 1 else task.name
        piece = replace(task, name=name, marks=gap.marks, solution=stage.working, stages=())
        if isinstance(key := gap.key, Words):
            options = (Alternative((Text(word),), word == key.right, "") for word in key.options)
            piece = replace(piece, options=tuple(options))
        yield Piece(piece, stage.heading, gap)
