"""An epicyclic train of two gears on an arm."""

from __future__ import annotations

from typing import Literal

from stepmark.figures.drawers.gear_train import ARM, draw_arm, hatch_rim, members
from stepmark.figures.drawing.canvas import PAPER_WIDTH, Canvas
from stepmark.figures.drawing.pens import Pen
from stepmark.figures.drawing.scales import NOT_TO_SCALE
from stepmark.figures.drawing.symbols import pivot
from stepmark.figures.drawing.vectors import UP, clamp, polar
from stepmark.figures.registry import Count, drawer

_CENTRES = 36.0


@drawer("epicyclic-pair")
def epicyclic_pair(
    *,
    sun: Count | None = None,
    planet: Count | None = None,
    fixed: Literal["sun", "arm"] | None = None,
    letters: str = "ABC",
    hide: str = "",
) -> str:
    first, second, arm = members(letters, fixed, hide, sun=sun, planet=planet)
    radius = _CENTRES * (clamp(sun / (sun + planet), 0.27, 0.75) if sun and planet else 0.55)
    far = complex(_CENTRES)

    canvas = Canvas(PAPER_WIDTH)
    draw_arm(canvas, (0j, far), ("sun-centre", "planet-centre"))
    pivot(canvas, 0j)
    for gear, centre, size, degrees in ((first, 0j, radius, 150), (second, far, _CENTRES - radius, 30)):
        canvas.circle(centre, size, Pen.PITCH, gear.name)
        canvas.callout(gear.label("Gear"), (centre + polar(size, degrees), polar(1, degrees)))
    if first.fixed:
        hatch_rim(canvas, 0j, radius, 235)
    if arm.fixed:
        pivot(canvas, far)
    roomier = radius / 2 if radius > _CENTRES / 2 + 0.01 else (radius + _CENTRES) / 2
    canvas.callout(arm.label("Arm"), (roomier + ARM / 2 * UP, UP))
    return canvas.svg(NOT_TO_SCALE)
