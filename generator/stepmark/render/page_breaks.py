"""Which blocks of a question or step must share a page."""

from __future__ import annotations

import math

from stepmark.render.plain import block_lines
from stepmark.text.blocks import Block, Blocks, Code, Equation, Figure, ListBlock, Paragraph

# Millimetres. The room is less than a key's page has, since what cannot break must never be taller than that.
_ROOM, _LINE, _WORKED_LINE = 205, 5.5, 10
_LETTERS = 60


def up_to_figure(blocks: Blocks) -> int:
    """How many blocks there are up to the first figure, which the words or the marks are for.

    It is 0 unless only words and working come before the figure, and all of that surely fits on a page.
    """
    for index, block in enumerate(blocks):
        if isinstance(block, Figure):
            height = sum(map(_most_height, blocks[: index + 1])) + block.picture.height
            return index + 1 if index and height < _ROOM else 0
        if not isinstance(block, (Paragraph, ListBlock, Equation, Code)):
            break
    return 0


def _most_height(block: Block) -> float:
    if isinstance(block, Equation):
        return _WORKED_LINE * max(len(block.parts) - 1, 1)
    return _LINE * sum(math.ceil(len(row) / _LETTERS) for line in block_lines([block]) for row in line.split("\n"))
