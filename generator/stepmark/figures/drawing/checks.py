"""Refuses values that no drawer could use, in the words of the parameter's name."""

from __future__ import annotations

import math

from stepmark.figures.drawing.lettering import numeral
from stepmark.figures.drawing.vectors import TOLERANCE
from stepmark.figures.registry import CannotDraw

# Far beyond any machine, and well within what a float can square and square again.
_SMALLEST, _LARGEST = 1e-6, 1e9


def finite(**values: float | None) -> None:
    for name, value in values.items():
        if value is not None and not math.isfinite(value):
            raise CannotDraw(f"`{name}` must be a finite number, not {value}")
        if value is not None and abs(value) > _LARGEST:
            raise CannotDraw(f"`{name}` is too large to draw: {value:g}")


def positive(**values: float | None) -> None:
    """Refuses a value that is not above zero. Values left out (None) pass, here and in the other checks."""
    finite(**values)
    for name, value in values.items():
        if value is not None and value <= 0:
            raise CannotDraw(f"`{name}` must be more than zero, not {numeral(value)}")
        if value is not None and value < _SMALLEST:
            raise CannotDraw(f"`{name}` is too small to draw: {value:g}")


def whole(**values: float | None) -> None:
    positive(**values)
    for name, value in values.items():
        if value is not None and abs(value - round(value)) > TOLERANCE:
            raise CannotDraw(f"`{name}` must be a whole number, not {numeral(value)}")


def sense_of(rotation: str) -> int:
    """1 for anticlockwise and -1 for clockwise."""
    return 1 if rotation == "anticlockwise" else -1


def letters_of(letters: str, *counts: int) -> tuple[str, ...]:
    """The letters that name a figure's points or parts, without the spaces and commas between them."""
    kept = "".join(letters.replace(",", " ").split())
    if len(kept) not in counts or not kept.isalpha() or len(set(kept.lower())) < len(kept):
        wanted = " or ".join(map(str, counts))
        raise CannotDraw(f"`letters` must be {wanted} different letters, not `{letters}`")
    return tuple(kept)
