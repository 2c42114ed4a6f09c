"""The options of a multiple-choice question, put back in the order in which they were issued."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from stepmark.document.question import option_inlines
from stepmark.render.plain import inline_text
from stepmark.solve.variant import Variant


def option_texts(variant: Variant) -> tuple[str, ...]:
    return tuple(inline_text(option_inlines(variant, option), as_recorded=True) for option in variant.options)


def in_printed_order(variant: Variant, printed: tuple[str, ...]) -> Variant:
    """Put the options where they were printed. When the author mends which is right, only the answer may move."""
    texts = option_texts(variant)
    if texts == printed or sorted(texts) != sorted(printed):
        return variant
    waiting = list(zip(texts, variant.order, strict=True))
    order = []
    for text in printed:
        order.append(waiting.pop([words for words, _ in waiting].index(text))[1])
    return in_order(variant, order)


def in_order(variant: Variant, order: Sequence[int]) -> Variant:
    """Put the options in exactly this order, whatever rules a new paper would follow. The right one is number 0."""
    if sorted(order) != sorted(variant.order):
        return variant
    options = dict(zip(variant.order, variant.options, strict=True))
    return replace(variant, options=tuple(options[index] for index in order), order=tuple(order))
