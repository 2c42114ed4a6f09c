"""The position of a slider-crank chain, and the drawing of its links.

The crank turns about the origin, and the slider is on the left.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

from stepmark.figures.drawing.canvas import Canvas
from stepmark.figures.drawing.checks import finite, letters_of, positive, sense_of
from stepmark.figures.drawing.hatching import ground
from stepmark.figures.drawing.lettering import numeral
from stepmark.figures.drawing.paths import polygon
from stepmark.figures.drawing.pens import Pen
from stepmark.figures.drawing.placement import around
from stepmark.figures.drawing.symbols import mark_point, pin
from stepmark.figures.drawing.vectors import TOLERANCE, UP, Box, between, polar
from stepmark.figures.registry import CannotDraw

_BLOCK = Box(-4, -2.3, 4, 2.3)


@dataclass(frozen=True)
class SliderCrank:
    crank_pin: complex
    slider: complex
    # The marked point's part of the way from the crank pin to the slider.
    part: float | None
    # Degrees from inner dead centre, from 0 up to 360.
    angle: float
    sense: int
    # For the crank's centre, the crank pin, the slider and the marked point.
    letters: tuple[str, ...]

    @property
    def point(self) -> complex:
        return between(self.crank_pin, self.slider, self.part or 0)


def assemble(crank: float, rod: float, angle: float, point: float | None, rotation: str, letters: str) -> SliderCrank:
    positive(crank=crank, rod=rod, point=point)
    finite(angle=angle)
    if rod <= crank + TOLERANCE:
        raise CannotDraw(f"the rod ({numeral(rod)} mm) must be longer than the crank ({numeral(crank)} mm)")
    if point is not None and point >= rod - TOLERANCE:
        raise CannotDraw(f"a point {numeral(point)} mm from the crank pin is not within the rod's length")
    sense = sense_of(rotation)
    angle = round(angle, 9) % 360
    crank_pin = polar(crank, 180 + sense * angle)
    slider = complex(crank_pin.real - math.sqrt(rod**2 - crank_pin.imag**2))
    kept = letters_of(letters, 3, 4) if point is None else letters_of(letters, 4)
    part = None if point is None else point / rod
    return SliderCrank(crank_pin, slider, part, angle, sense, (*kept, "")[:4])


def draw_links(canvas: Canvas, chain: SliderCrank, factor: float) -> None:
    """The crank, the rod and the slider in its guide, with the slider's letter."""
    crank_pin, slider = chain.crank_pin * factor, chain.slider * factor
    canvas.line(0j, crank_pin, Pen.BOLD, "crank")
    canvas.line(crank_pin, slider, Pen.BOLD, "rod")
    block = [slider + corner for corner in _BLOCK.corners()]
    canvas.path(polygon(*block), Pen.GREY_PART)
    ground(canvas, block[0] - 2.5, block[1] + 2.5)
    for at, name in ((0j, "crank-centre"), (crank_pin, "crank-pin"), (slider, "slider")):
        pin(canvas, at, name)
    if chain.part is not None:
        mark_point(canvas, chain.point * factor, "point")
    top = slider + _BLOCK.top * UP
    canvas.label(chain.letters[2], around(top, UP, 0.1), (slider, UP))
