"""Working that an action has already filled in with one student's numbers."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from stepmark.compile.program import Page, Shown
from stepmark.text.blocks import Block, Blocks


@dataclass(frozen=True)
class Ready(Shown):
    content: Blocks

    def blocks(self, page: Page) -> Iterator[Block]:
        yield from self.content
