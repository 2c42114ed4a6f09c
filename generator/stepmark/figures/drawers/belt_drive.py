"""An open or a crossed belt, with the driving pulley on the left."""

from __future__ import annotations

import cmath
import math
from typing import Literal

from stepmark.figures.drawing.arrows import turning
from stepmark.figures.drawing.canvas import PAPER_WIDTH, Canvas
from stepmark.figures.drawing.checks import positive, sense_of
from stepmark.figures.drawing.dimensions import angular, linear, rim
from stepmark.figures.drawing.givens import Givens
from stepmark.figures.drawing.lettering import SMALL, numeral
from stepmark.figures.drawing.paths import Path
from stepmark.figures.drawing.pens import Pen
from stepmark.figures.drawing.placement import alongside
from stepmark.figures.drawing.scales import NOT_TO_SCALE
from stepmark.figures.drawing.symbols import pin
from stepmark.figures.drawing.vectors import DOWN, RIGHT, TOLERANCE, UP, between, dot, polar
from stepmark.figures.registry import CannotDraw, Millimetres, Rotation, Shown, drawer

_CENTRES, _LARGEST, _SMALLEST = 66.0, 18.0, 8.0
# The belt is drawn this far off the pulleys, or the two lines would print as one.
_THICKNESS = 0.7


@drawer("belt-drive")
def belt_drive(
    *,
    belt: Literal["open", "crossed"] = "open",
    driver: Millimetres,
    driven: Millimetres,
    centres: Millimetres | None = None,
    rotation: Rotation | None = None,
    tensions: Shown = "hidden",
    laps: Shown = "hidden",
    hide: str = "",
) -> str:
    positive(driver=driver, driven=driven, centres=centres)
    if centres is not None and centres <= (driver + driven) / 2 + TOLERANCE:
        raise CannotDraw(f"the pulleys touch unless `centres` is over {numeral((driver + driven) / 2)} mm")
    if tensions == "shown" and rotation is None:
        raise CannotDraw("which side is tight depends on `rotation`, so showing the tensions needs it")
    givens = Givens(hide, driver="d_1", driven="d_2", centres="x")
    first, second = (max(_SMALLEST, _LARGEST * size / max(driver, driven)) for size in (driver, driven))
    far, crossed = complex(_CENTRES), belt == "crossed"

    # A crossed belt runs on the far side of the second pulley, as if its radius were negative.
    other = -second if crossed else second
    upper = cmath.rect(1, math.acos((first - other) / _CENTRES))
    lower = upper.conjugate()
    lap = math.tau - 2 * cmath.phase(upper)
    far_lap = lap if crossed else math.tau - lap
    canvas = Canvas(PAPER_WIDTH)
    path = Path(upper * first).arc(0j, lap).line(far + lower * other)
    canvas.path(path.arc(far, -far_lap if crossed else far_lap).close(), Pen.BOLD, "belt")
    canvas.line(-first - 2 + 0j, far + second + 2, Pen.CENTRE)

    pulleys = (("driver", driver, 0j, first, 1), ("driven", driven, far, second, -1))
    for name, size, centre, radius, inward in pulleys:
        canvas.circle(centre, radius - _THICKNESS, Pen.OUTLINE, name)
        pin(canvas, centre)
        text = f"{name.capitalize()}\n{givens.text(name, size, 'Ø {} mm')}"
        rim(canvas, centre, radius - _THICKNESS, polar(1, 90 - inward * 12), text, f"{name}-diameter")
    below = (max(first, second) + 6.5) * DOWN
    linear(canvas, 0j, far, below, RIGHT, givens.text("centres", centres), "centres")

    if laps == "shown":
        far_start = (upper if crossed else lower) * other
        for number, centre, spoke, sweep in ((1, 0j, upper * first, lap), (2, far, far_start, far_lap)):
            for end in (spoke, spoke.conjugate()):
                canvas.line(centre, centre + end, Pen.CONSTRUCTION)
            radius = abs(spoke) * 0.4 if abs(spoke) > 12.1 else abs(spoke) + 2.5
            angular(canvas, centre, radius, cmath.phase(spoke), sweep, f"*θ*_{{{number}}}", f"lap-{number}")
    if rotation is not None:
        sense = sense_of(rotation)
        for name, _, centre, radius, inward in pulleys:
            out = 5 if laps == "shown" and radius <= 12.1 else 2.5
            turns = -sense if crossed and inward < 0 else sense
            turning(canvas, centre, radius + out, math.pi / 2 + inward * 0.95, turns, f"{name}-rotation")
        if tensions == "shown":
            # The driver winds in the tight side: the lower one, as it turns clockwise.
            runs = zip((upper, lower)[::sense], ("*T*_{1} (tight)", "*T*_{2} (slack)"), strict=True)
            for (way, text), name in zip(runs, ("tight", "slack"), strict=True):
                _name_run(canvas, way * first, far + way * other, crossed, text, name)
    return canvas.svg(NOT_TO_SCALE)


def _name_run(canvas: Canvas, start: complex, end: complex, crossed: bool, text: str, name: str) -> None:
    if crossed:
        # Only the longer stretch, on one side of the crossing, is labelled.
        crossing = between(start, end, start.imag / (start.imag - end.imag))
        start, end = max(start, end, key=lambda point: round(abs(point - crossing), 4)), crossing
    side = UP if start.imag > 0 else DOWN
    spots = (spot for spot in alongside(start, end, side, 0.2) if dot(spot[1], side) > 0)
    canvas.label(text, spots, (between(start, end), side), size=SMALL, name=name)
