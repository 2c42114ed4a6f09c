"""An epicyclic train of a sun, a planet and an annulus."""

from __future__ import annotations

from typing import Literal

from stepmark.figures.drawers.gear_train import ARM, check_mesh, draw_arm, hatch_rim, members, sun_share
from stepmark.figures.drawing.canvas import PAPER_WIDTH, Canvas
from stepmark.figures.drawing.hatching import ground
from stepmark.figures.drawing.pens import Pen
from stepmark.figures.drawing.scales import NOT_TO_SCALE
from stepmark.figures.drawing.vectors import UP, clamp, polar
from stepmark.figures.registry import Count, drawer

_RADIUS, _RIM = 29.0, 2.5


@drawer("epicyclic-annulus")
def epicyclic_annulus(
    *,
    sun: Count | None = None,
    planet: Count | None = None,
    annulus: Count | None = None,
    fixed: Literal["sun", "annulus", "arm"] | None = None,
    letters: str = "SPAC",
    hide: str = "",
) -> str:
    inner, middle, outer, arm = members(letters, fixed, hide, sun=sun, planet=planet, annulus=annulus)
    check_mesh(sun, planet, annulus)
    sun_radius = _RADIUS * clamp(sun_share(sun, planet, annulus), 0.2, 0.65)
    planet_radius = (_RADIUS - sun_radius) / 2
    far = (sun_radius + planet_radius) * UP

    canvas = Canvas(PAPER_WIDTH)
    canvas.circle(0j, sun_radius, Pen.PITCH, "sun")
    canvas.circle(far, planet_radius, Pen.PITCH, "planet")
    canvas.circle(0j, _RADIUS, Pen.PITCH, "annulus")
    canvas.circle(0j, _RADIUS + _RIM, Pen.BOLD)
    draw_arm(canvas, (0j, far), ("sun-centre", "planet-centre"))
    if outer.fixed:
        hatch_rim(canvas, 0j, _RADIUS + _RIM, 300)
    elif inner.fixed:
        hatch_rim(canvas, 0j, sun_radius, 270)
    elif arm.fixed:
        ground(canvas, far * 0.5 + ARM - 4j, far * 0.5 + ARM + 4j, "held")
    for member, title, at, way in (
        (middle, "Planet", far + polar(planet_radius, 20), polar(1, 20)),
        (inner, "Sun", polar(sun_radius, -35), polar(1, -35)),
        (outer, "Annulus", polar(_RADIUS + _RIM / 2, 205), polar(1, 205)),
        (arm, "Arm", far * 0.3 - 0.8, polar(1, 175)),
    ):
        canvas.callout(member.label(title), (at, way))
    return canvas.svg(NOT_TO_SCALE)
