"""Round scales, and how a figure states them."""

from __future__ import annotations

import math
from dataclasses import dataclass

from stepmark.figures.drawing.lettering import numeral
from stepmark.figures.drawing.vectors import TOLERANCE, Box

_ROUND = (1, 1.5, 2, 2.5, 3, 4, 5, 8, 10)

NOT_TO_SCALE = "Not to scale"


@dataclass(frozen=True)
class Scale:
    # Printed millimetres for each unit of the quantity drawn.
    factor: float
    words: str


def round_up(least: float) -> float:
    decade = 10.0 ** math.floor(math.log10(least))
    return next(step * decade for step in _ROUND if step * decade >= least * (1 - TOLERANCE))


def round_down(most: float) -> float:
    decade = 10.0 ** math.floor(math.log10(most * (1 + TOLERANCE)))
    return next(step * decade for step in reversed(_ROUND) if step * decade <= most * (1 + 2 * TOLERANCE))


def fit(box: Box, width: float, height: float) -> float:
    """The greatest factor by which a box can be multiplied and still fit."""
    return 1 / max(box.width / width, box.height / height)


def length_scale(most: float, full_size_up_to: float = 1.0) -> Scale:
    """The largest round ratio that enlarges no more than `most` times.

    Full size is kept while `most` is no more than `full_size_up_to`: it is the scale a student draws to.
    """
    if most < 1 - TOLERANCE:
        reduction = round_up(1 / most)
        return Scale(1 / reduction, f"1:{numeral(reduction)}")
    enlargement = round_down(most) if most > full_size_up_to + TOLERANCE else 1.0
    return Scale(enlargement, f"{numeral(enlargement)}:1")


def quantity_scale(most: float, unit: str) -> Scale:
    """The largest round scale that gives each unit of a quantity no more than `most` millimetres."""
    to_a_centimetre = round_up(10 / most)
    return Scale(10 / to_a_centimetre, f"1 cm = {numeral(to_a_centimetre)} {unit}")
