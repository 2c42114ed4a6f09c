"""Spacing things along a line nearly to scale, but never too close to label."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate

from stepmark.figures.registry import CannotDraw


def spread(gaps: Sequence[float], least: Sequence[float], total: float, most: float) -> list[float]:
    """Places from 0 to `total` with these gaps in proportion, each widened to its `least`.

    If the least gaps need more than `total`, they may take up to `most`, and are squeezed to it by up to a third.
    """
    if sum(least) > 1.5 * most:
        raise CannotDraw("there are too many points to label")
    if sum(least) >= total:
        return [0.0, *accumulate(gap * min(1, most / sum(least)) for gap in least)]
    scale = total / sum(gaps)
    for _ in gaps:
        widened = [index for index, gap in enumerate(gaps) if gap * scale < least[index]]
        rest = sum(gap for index, gap in enumerate(gaps) if index not in widened)
        scale = (total - sum(least[index] for index in widened)) / rest
    return [0.0, *accumulate(max(gap * scale, floor) for gap, floor in zip(gaps, least, strict=True))]
