"""The filters that the template of the examiner's book needs."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import replace
from textwrap import shorten

from stepmark.figures.legible import legible
from stepmark.render.plain import block_lines
from stepmark.text.blocks import Block, Blocks, Figure, ListBlock, ListItem

# Millimetres: the width of the book's text, the gap after a drawing, and the least room for its caption.
_PAGE_WIDTH, _GAP, _LEAST_WIDTH = 184, 3, 45
_TITLE_LETTERS = 76


def with_legible_figures(blocks: Iterable[Block]) -> Blocks:
    return tuple(map(_legible, blocks))


def _legible(block: Block) -> Block:
    if isinstance(block, ListBlock):
        return ListBlock(tuple(ListItem(item.label, with_legible_figures(item.blocks)) for item in block.items))
    return replace(block, picture=legible(block.picture)) if isinstance(block, Figure) else block


def width_together(figures: Iterable[Figure]) -> float:
    """The width of the figures side by side; or one above another, if the page is too narrow for that."""
    widths = [max(figure.picture.width, _LEAST_WIDTH) for figure in figures]
    in_a_row = sum(widths) + _GAP * (len(widths) - 1) if widths else 0
    return in_a_row if in_a_row <= _PAGE_WIDTH else max(widths)


def opening_words(blocks: Blocks) -> str:
    """As much of the first line as the contents have room for."""
    return shorten(next(block_lines(blocks), ""), _TITLE_LETTERS, placeholder=" …")


BOOK_FILTERS: dict[str, Callable[..., object]] = {
    "kind": lambda block: type(block).__name__,
    "legible": with_legible_figures,
    "opening_words": opening_words,
    "width_together": width_together,
}
