"""A solution with its marks, for the formats that hold only text."""

from __future__ import annotations

from collections.abc import Sequence

from stepmark.document.solution import Row
from stepmark.text.blocks import Block, Paragraph, Text, paragraph


def with_marks(rows: Sequence[Row]) -> list[Block]:
    """A solution as one run of blocks. Marks stand after a row's heading or only paragraph, or else above it."""
    blocks: list[Block] = []
    for row in rows:
        first, *rest = row.blocks or (None,)
        if not row.scheme:
            blocks += row.blocks
        elif isinstance(first, Paragraph) and (first.role == "heading" or not rest):
            blocks += (Paragraph((*first.inlines, Text(f" [{row.scheme}]")), first.role), *rest)
        else:
            blocks += (paragraph(f"[{row.scheme}]"), *row.blocks)
    return blocks
