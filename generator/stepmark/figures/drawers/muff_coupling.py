"""A muff coupling with its sunk key, in a section along the shafts and a section across them."""

from __future__ import annotations

import math
from dataclasses import dataclass

from stepmark.figures.drawing.canvas import PAPER_WIDTH, Canvas
from stepmark.figures.drawing.checks import positive
from stepmark.figures.drawing.dimensions import linear
from stepmark.figures.drawing.givens import Givens
from stepmark.figures.drawing.hatching import section
from stepmark.figures.drawing.lettering import numeral
from stepmark.figures.drawing.paths import Path, arc, polygon
from stepmark.figures.drawing.pens import Pen
from stepmark.figures.drawing.scales import NOT_TO_SCALE
from stepmark.figures.drawing.vectors import DOWN, RIGHT, TOLERANCE, UP, Box, clamp, polar
from stepmark.figures.registry import CannotDraw, Millimetres, drawer

_SHAFT, _STUB = 6.5, 6.0
_END_VIEW = 60.5


@dataclass(frozen=True)
class _Drawn:
    """Half of each size, as drawn."""

    muff: float
    length: float
    key_width: float
    key_thickness: float

    @property
    def key_level(self) -> float:
        """The height of the key's middle. It is sunk half in the shaft, measured at its sides."""
        return math.sqrt(_SHAFT**2 - self.key_width**2)


@drawer("muff-coupling")
def muff_coupling(
    *,
    shaft: Millimetres | None = None,
    muff: Millimetres | None = None,
    length: Millimetres | None = None,
    key_width: Millimetres | None = None,
    key_thickness: Millimetres | None = None,
    hide: str = "",
) -> str:
    positive(shaft=shaft, muff=muff, length=length, key_width=key_width, key_thickness=key_thickness)
    _check(shaft, muff, key_width, key_thickness)
    givens = Givens(hide, shaft="d", muff="D", length="L", key_width="w", key_thickness="t")

    def half(size: float | None, usual: float, least: float, most: float) -> float:
        return _SHAFT * (clamp(size / shaft, least, most) if size and shaft else usual)

    drawn = _Drawn(
        half(muff, 2.15, 1.8, 2.3),
        half(length, 3.4, 2.5, 3.5),
        half(key_width, 0.32, 0.3, 0.45),
        half(key_thickness, 0.24, 0.22, 0.35),
    )
    canvas = Canvas(PAPER_WIDTH)
    _along(canvas, drawn)
    _across(canvas, drawn)

    end, centre = drawn.length + _STUB, complex(_END_VIEW)
    text = givens.text("shaft", shaft, "Ø {}")
    linear(canvas, complex(-end, -_SHAFT), complex(-end, _SHAFT), complex(-end - 4), UP, text, "shaft-diameter")
    corner = complex(drawn.length, -drawn.muff)
    text = givens.text("muff", muff, "Ø {}")
    linear(canvas, corner, corner.conjugate(), complex(end + 4), UP, text, "muff-diameter")
    text = givens.text("length", length, "{}")
    linear(canvas, -corner.conjugate(), corner, corner + 6.5 * DOWN, RIGHT, text, "muff-length")
    top = centre + (drawn.key_level + drawn.key_thickness) * UP
    text = givens.text("key_width", key_width, "{}")
    linear(canvas, top - drawn.key_width, top + drawn.key_width, (drawn.muff + 3) * UP, RIGHT, text, "key-width")
    top += drawn.key_width
    text = givens.text("key_thickness", key_thickness, "{}")
    linear(canvas, top - 2j * drawn.key_thickness, top, centre + drawn.muff + 1.5, UP, text, "key-thickness")

    canvas.callout("Muff", (complex(-drawn.length / 2, drawn.muff - 2), polar(1, 110)))
    canvas.callout("Key", (complex(drawn.length / 3, drawn.key_level), polar(1, 70)))
    canvas.callout("Shaft", (complex(3.5 - end, -_SHAFT + 2), polar(1, 245)))
    stated = any(size is not None for size in (shaft, muff, length, key_width, key_thickness))
    return canvas.svg(f"Dimensions in mm. {NOT_TO_SCALE}" if stated else NOT_TO_SCALE)


def _check(shaft: float | None, muff: float | None, width: float | None, thickness: float | None) -> None:
    if shaft is None:
        return
    if muff is not None and muff <= shaft + (thickness or 0) + TOLERANCE:
        raise CannotDraw(f"a muff of {numeral(muff)} mm leaves no metal round the shaft and its key")
    if max(width or 0, thickness or 0) >= shaft - TOLERANCE:
        raise CannotDraw(f"the key is too large for a shaft of {numeral(shaft)} mm")


def _along(canvas: Canvas, drawn: _Drawn) -> None:
    """Draws the section along the shafts. By convention a shaft or a key that is cut lengthwise is not hatched."""
    low, high = drawn.key_level - drawn.key_thickness, drawn.key_level + drawn.key_thickness
    for box in (
        Box(-drawn.length, high, drawn.length, drawn.muff),
        Box(-drawn.length, -drawn.muff, drawn.length, -_SHAFT),
    ):
        canvas.path(polygon(*box.corners()), Pen.BOLD, "muff")
        section(canvas, box.corners(), spacing=1.8)
    canvas.path(polygon(*Box(-drawn.length, low, drawn.length, high).corners()), Pen.GREY_PART, "key")
    canvas.line(-_SHAFT * UP, low * UP, Pen.BOLD)
    end = drawn.length + _STUB
    for side in (1, -1):
        face, tip = side * drawn.length, side * end
        stub = Path(complex(face, _SHAFT)).line(complex(tip, _SHAFT), complex(tip, -_SHAFT), complex(face, -_SHAFT))
        canvas.path(stub, Pen.BOLD, "shafts")
    canvas.line(complex(-end - 2), complex(end + 2), Pen.CENTRE)
    canvas.keep_clear(Box(-end, -_SHAFT, end, _SHAFT))


def _across(canvas: Canvas, drawn: _Drawn) -> None:
    centre, width = complex(_END_VIEW), drawn.key_width
    low, high = drawn.key_level - drawn.key_thickness, drawn.key_level + drawn.key_thickness
    key = [centre + corner for corner in Box(-width, low, width, high).corners()]
    half_gap = math.asin(width / _SHAFT)
    bore = arc(centre, _SHAFT, math.pi / 2 + half_gap, math.tau - 2 * half_gap)
    canvas.circle(centre, drawn.muff, Pen.BOLD, "muff-end")
    canvas.path(bore, Pen.BOLD, "bore")
    canvas.path(polygon(*key), Pen.GREY_PART, "key-end")
    outside = arc(centre, drawn.muff, 0, math.tau).points
    section(canvas, outside, [*bore.points, key[2], key[3]], spacing=1.8)
    section(canvas, [*bore.points, key[1], key[0]], degrees=-45, spacing=1.2)
    for way in (RIGHT, UP):
        canvas.line(centre - way * (drawn.muff + 1.5), centre + way * (drawn.muff + 1.5), Pen.CENTRE)
