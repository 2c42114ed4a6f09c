"""Two materials that share an axial load: a rod in a tube, and a reinforced column."""

from __future__ import annotations

import math
from collections.abc import Sequence

from stepmark.figures.drawers.sections.parts import Length, Part, laid_out, less
from stepmark.figures.drawers.sections.sheet import SectionSheet
from stepmark.figures.drawers.sections.stresses import Force
from stepmark.figures.drawing.amounts import one_line, stated
from stepmark.figures.drawing.arrows import arrow
from stepmark.figures.drawing.canvas import PAPER_WIDTH, Canvas
from stepmark.figures.drawing.checks import positive, whole
from stepmark.figures.drawing.dimensions import linear, rim
from stepmark.figures.drawing.hatching import section
from stepmark.figures.drawing.lettering import SMALL
from stepmark.figures.drawing.paths import polygon
from stepmark.figures.drawing.pens import Pen
from stepmark.figures.drawing.placement import around
from stepmark.figures.drawing.scales import NOT_TO_SCALE
from stepmark.figures.drawing.vectors import DOWN, LEFT, RIGHT, UP, Box, clamp, polar
from stepmark.figures.registry import CannotDraw, Count, Label, drawer

_LENGTH, _OUTER = 42.0, 10.0


@drawer("rod-in-tube")
def rod_in_tube(
    *,
    rod: Length,
    outer_diameter: Length,
    inner_diameter: Length | None = None,
    length: Length | None = None,
    pull: Force | None = None,
    rod_label: Label = "Rod",
    tube_label: Label = "Tube",
) -> str:
    positive(rod=rod, outer_diameter=outer_diameter, inner_diameter=inner_diameter, length=length)
    bore = inner_diameter or rod
    less(bore, outer_diameter, "the tube's bore must be less than its `outer_diameter`")
    if rod > bore * (1 + 1e-9):
        raise CannotDraw("the rod is too thick to go in the tube")
    gap = bore > rod * (1 + 1e-9)
    inner = clamp(_OUTER * bore / outer_diameter, 4.5, _OUTER - 2)
    core = clamp(_OUTER * rod / outer_diameter, 2.5, inner - 1.5) if gap else inner
    canvas = Canvas(PAPER_WIDTH)
    for sign in (1, -1):
        wall = Box(0, min(sign * inner, sign * _OUTER), _LENGTH, max(sign * inner, sign * _OUTER)).corners()
        canvas.path(polygon(*wall), Pen.OUTLINE)
        section(canvas, wall)
    canvas.path(polygon(*Box(0, -core, _LENGTH, core).corners()), Pen.GREY_PART)
    canvas.keep_clear(Box(0, -_OUTER, _LENGTH, _OUTER))
    for x, out in ((0.0, LEFT), (_LENGTH, RIGHT)):
        face = x + out * 1.8
        canvas.path(polygon(*Box.around([x - 11.5j, face + 11.5j]).corners()), Pen.PART)
        if pull:
            far = face + out * 10
            arrow(canvas, *((face, far) if pull > 0 else (far, face)))
            canvas.label(stated(pull, "kN"), [(face + 2.6j, out), *around(far, UP)], (far, UP), size=SMALL)
    for text, at in ((tube_label, complex(8, (inner + _OUTER) / 2)), (rod_label, complex(30, 0))):
        if text := one_line(text):
            canvas.callout(text, (at, UP))
    if length:
        linear(canvas, -11.5j, _LENGTH - 11.5j, 17.5 * DOWN, RIGHT, stated(length, "mm"), "length")
    centre = complex(_LENGTH + (30 if pull else 18))
    canvas.circle(centre, _OUTER, Pen.OUTLINE)
    canvas.circle(centre, core, Pen.GREY_PART)
    section(canvas, *([centre + polar(radius, turn) for turn in range(0, 360, 12)] for radius in (_OUTER, inner)))
    rim(canvas, centre, _OUTER, polar(1, 55), f"Ø{stated(outer_diameter, 'mm')}", "outer")
    if gap:
        canvas.circle(centre, inner, Pen.OUTLINE)
    for radius, size, degrees in ((core, rod, -55), (inner, bore, -5))[: 1 + gap]:
        canvas.callout(f"Ø{stated(size, 'mm')}", (centre + polar(radius, degrees), polar(1, degrees)))
    return canvas.svg(NOT_TO_SCALE)


@drawer("reinforced-column")
def reinforced_column(
    *,
    bars: Count,
    bar_diameter: Length,
    width: Length | None = None,
    depth: Length | None = None,
    diameter: Length | None = None,
) -> str:
    whole(bars=bars)
    positive(bar_diameter=bar_diameter)
    count = round(bars)
    if not 4 <= count <= 16 or (diameter is None and count % 2):
        raise CannotDraw("a column has from 4 to 16 `bars`, and an even number unless it is round")
    shape = Part("circle" if diameter else "rectangle", width, depth=depth or width, diameter=diameter)
    sheet = SectionSheet(Canvas(PAPER_WIDTH), laid_out([shape]), 44, 30)
    box = sheet.box
    cover = 0.15 * min(box.width, box.height)
    places = _ring(box, cover, count) if diameter else _round_the_edge(box.grown(-cover), count)
    room = min(cover, *(abs(place - places[0]) / 2 for place in places[1:]))
    less(bar_diameter / 2 * sheet.scale, room, "the bars are too thick for the column")
    sheet.outline()
    sheet.dimension()
    for place in places:
        sheet.canvas.circle(place, max(bar_diameter / 2 * sheet.scale, min(0.9, room * 0.7)), Pen.SOLID)
    nearest = max(places, key=lambda place: round(place.real - 0.3 * place.imag, 3))
    size = sheet.text(bar_diameter)
    sheet.canvas.callout(f"{count} steel bars, Ø{size}", (nearest, RIGHT))
    middle = complex(box.right, box.top) / 2
    sheet.canvas.label("Concrete", [(middle, 0j), (middle + 1.2j, UP)], (middle + 2j, RIGHT + UP), size=SMALL)
    return sheet.finish()


def _ring(box: Box, cover: float, count: int) -> Sequence[complex]:
    return [complex(box.right, box.top) / 2 + polar(box.right / 2 - cover, 360 * n / count) for n in range(count)]


def _round_the_edge(box: Box, count: int) -> Sequence[complex]:
    """A bar at each corner, and the others shared between the sides by their lengths."""
    across = int(clamp(math.floor(count / 2 * box.width / (box.width + box.height) + 0.5013), 1, count // 2 - 1))
    corners = box.corners()
    return [
        corners[side] + (corners[(side + 1) % 4] - corners[side]) * step / gaps
        for side, gaps in enumerate((across, count // 2 - across, across, count // 2 - across))
        for step in range(gaps)
    ]
