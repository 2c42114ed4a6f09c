"""Searching a formatted line as a string, and cutting it at the places found."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from stepmark.importers.rich import Grid, Items, Line, Para, Rich, Span

Block = Para | Items | Grid
# The index of a block, and a place in its string.
Position = tuple[int, int]
# What stands in the string for a formula, a picture or anything else that is not text.
OBJECT = "\ufffc"


def flat(line: Line) -> str:
    """The line as a string, with one character for each span that is not text."""
    return "".join(span.text if span.kind == "text" else "\n" if span.kind == "break" else OBJECT for span in line)


def text_of(block: Block) -> str:
    """A paragraph as a string. A list or table is one object."""
    return flat(block.line) if isinstance(block, Para) else OBJECT


def cut(line: Line, start: int, end: int | None = None) -> Line:
    """The part of the line between two places in its string."""
    spans, position = [], 0
    for span in line:
        length = len(span.text) if span.kind == "text" else 1
        first, last = max(start - position, 0), length if end is None else min(end - position, length)
        if first < last:
            spans.append(replace(span, text=span.text[first:last]) if span.kind == "text" else span)
        position += length
    return tuple(spans)


def at_breaks(line: Line) -> Iterator[Line]:
    """The pieces between the line's breaks."""
    piece: list[Span] = []
    for span in line:
        if span.kind == "break":
            yield tuple(piece)
            piece = []
        else:
            piece.append(span)
    yield tuple(piece)


def single_lines(rich: Rich) -> list[Block]:
    """The blocks, with a paragraph for each line that is not empty."""
    blocks: list[Block] = []
    for block in rich:
        if isinstance(block, Para):
            blocks += (Para(line) for line in at_breaks(block.line) if flat(line).strip())
        else:
            blocks.append(block)
    return blocks


def shared_style(line: Line) -> frozenset[str]:
    """The styles that all the line's letters, digits and formulas have."""
    styles = [span.style for span in line if span.kind in ("text", "math", "display") and re.search(r"\w", span.text)]
    return frozenset.intersection(*styles) if styles else frozenset()


def unstyled(line: Line, styles: frozenset[str]) -> Line:
    return tuple(replace(span, style=span.style - styles) for span in line)


def between(blocks: Sequence[Block], start: Position, end: Position | None = None) -> list[Block]:
    """The blocks from one position up to another, or to their end."""
    end = end or (len(blocks), 0)
    kept: list[Block] = []
    for index in range(start[0], min(end[0] + bool(end[1]), len(blocks))):
        block = blocks[index]
        if isinstance(block, Para) and index in (start[0], end[0]):
            line = cut(block.line, start[1] if index == start[0] else 0, end[1] if index == end[0] else None)
            kept += [Para(line)] if flat(line).strip() else []
        else:
            kept.append(block)
    return kept


def text_in(blocks: Iterable[Block]) -> str:
    return "\n".join(map(text_of, blocks)).strip()
