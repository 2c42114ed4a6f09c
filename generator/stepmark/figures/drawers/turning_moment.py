"""A turning-moment diagram whose lobes have the given areas."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import accumulate, pairwise
from string import ascii_uppercase
from typing import Annotated

from stepmark.figures.drawing.arrows import arrow
from stepmark.figures.drawing.canvas import PAPER_WIDTH, Canvas
from stepmark.figures.drawing.checks import finite, positive
from stepmark.figures.drawing.lettering import SMALL, numeral
from stepmark.figures.drawing.paths import Path
from stepmark.figures.drawing.pens import Pen
from stepmark.figures.drawing.placement import alongside, around
from stepmark.figures.drawing.scales import round_up
from stepmark.figures.drawing.symbols import DOT, mark_point
from stepmark.figures.drawing.vectors import DOWN, LEFT, RIGHT, UP
from stepmark.figures.registry import CannotDraw, Number, drawer

_LENGTH, _NARROWEST, _TALLEST = 100.0, 4.5, 21.0
# Areas measured off a drawing do not cancel exactly.
_CLOSURE = 0.01
# A lobe is a cubic whose two handles stand this part of the width in from its ends: nearly a sine.
_HANDLE = 0.365
# Its area and its peak, for unit width and unit height of the handles.
_AREA, _PEAK = 0.6 - 0.3 * _HANDLE, 0.75


@drawer("turning-moment")
def turning_moment(*, areas: Sequence[Annotated[float, Number("mm^2")]]) -> str:
    _check(areas)
    # Widths that go as the root of the area give every lobe the same slope, so the curve has no kinks.
    roots = [math.sqrt(abs(area)) for area in areas]
    spare = _LENGTH - _NARROWEST * len(areas)
    widths = [_LENGTH * root / sum(roots) for root in roots]
    if min(widths) < _NARROWEST:
        above_least = [root - min(roots) for root in roots]
        widths = [_NARROWEST + spare * excess / sum(above_least) for excess in above_least]
    true_handles = [area / (_AREA * width) for area, width in zip(areas, widths, strict=True)]
    least = _PEAK * max(map(abs, true_handles)) / _TALLEST
    reduction = 1.0 if 0.61 < least < 1 else round_up(least)
    handles = [handle / reduction for handle in true_handles]
    crossings = [complex(x) for x in accumulate(widths, initial=0.0)]

    canvas = Canvas(PAPER_WIDTH)
    _axes(canvas, _PEAK * min(handles) - 8, _PEAK * max(handles) + 8)
    curve = Path(0j)
    for (start, end), handle in zip(pairwise(crossings), handles, strict=True):
        inset = (end - start) * _HANDLE
        curve.cubic(start + inset + handle * UP, end - inset + handle * UP, end, steps=10)
    canvas.path(curve, Pen.BOLD, "torque")
    canvas.path(curve, Pen.SHADE)
    for index, at in enumerate(crossings):
        # The corner that the curve leaves empty is on the far side from the next lobe.
        side = LEFT if not index else complex(1, -math.copysign(1, areas[min(index, len(areas) - 1)]))
        side = complex(1, 1) if index == len(areas) else side
        mark_point(canvas, at, f"point-{index}")
        canvas.label(ascii_uppercase[index], around(at, side, DOT), (at, side), size=SMALL)
    for index, area in enumerate(areas):
        middle = (crossings[index] + crossings[index + 1]) / 2
        peak, side = middle + _PEAK * handles[index] * UP, UP if area > 0 else DOWN
        text = f"+{numeral(area)}" if area > 0 else numeral(area)
        spots = [(peak + side * further + shift, side) for further in (0.1, 1.5) for shift in (0, 1, -1, 2)]
        canvas.label(text, spots, (peak, side), size=SMALL, name=f"area-{index}")
    return canvas.svg("Not to scale. The numbers are areas in mm²")


def _check(areas: Sequence[float]) -> None:
    most = int(_LENGTH / _NARROWEST)
    if not 2 <= len(areas) <= most:
        raise CannotDraw(f"`areas` needs from 2 to {most} values, and has {len(areas)}")
    for area in areas:
        finite(areas=area)
        if not area:
            raise CannotDraw("an area of zero makes no lobe")
        positive(areas=abs(area))
    if abs(sum(areas)) > (_CLOSURE + 1e-9) * sum(map(abs, areas)):
        total = numeral(sum(areas))
        raise CannotDraw(f"areas about the mean torque must cancel over a cycle, and these add up to {total}")


def _axes(canvas: Canvas, bottom: float, top: float) -> None:
    origin, end = bottom * UP, complex(_LENGTH)
    arrow(canvas, origin, top * UP, Pen.OUTLINE)
    arrow(canvas, origin, origin + end + 9, Pen.OUTLINE)
    canvas.line(0j, end + 5, Pen.OUTLINE, "mean-torque")
    canvas.line(end, end + origin, Pen.DASHED)
    canvas.label("Turning moment", [(top * UP + 7, UP)], (top * UP, RIGHT), size=SMALL)
    canvas.label("Crank angle", alongside(origin, origin + end, DOWN), (origin + end / 2, DOWN), size=SMALL)
    canvas.label("Mean\ntorque", [(end + 5, RIGHT)], (end + 5, UP), size=SMALL)
