"""A simple or a differential band brake."""

from __future__ import annotations

import cmath

from stepmark.figures.drawers.band_and_lever import SYMBOLS, Brake, finish, plan
from stepmark.figures.drawing.canvas import PAPER_WIDTH, Canvas
from stepmark.figures.drawing.checks import positive
from stepmark.figures.drawing.dimensions import angular, rim
from stepmark.figures.drawing.givens import Givens
from stepmark.figures.drawing.pens import Pen
from stepmark.figures.drawing.symbols import pin
from stepmark.figures.registry import Degrees, Millimetres, Newtons, Rotation, Shown, drawer

# The band is drawn this far off the drum, or the two lines would print as one.
_BAND = 0.7


@drawer("band-brake")
def band_brake(
    *,
    lap: Degrees,
    drum: Millimetres | None = None,
    lever: Millimetres | None = None,
    arm: Millimetres | None = None,
    back_arm: Millimetres | None = None,
    force: Newtons | None = None,
    rotation: Rotation | None = None,
    tensions: Shown = "hidden",
    hide: str = "",
) -> str:
    positive(lap=lap, drum=drum)
    givens = Givens(hide, lap="θ", **SYMBOLS)
    brake = Brake(lever, arm, back_arm, force, rotation, tensions, givens)
    layout = plan(brake, lap)
    centre, radius = layout.centre, layout.radius - _BAND

    canvas = Canvas(PAPER_WIDTH)
    canvas.circle(centre, radius, Pen.OUTLINE, "drum")
    pin(canvas, centre)
    for end in (layout.meets, layout.leaves):
        canvas.line(centre, end, Pen.CONSTRUCTION)
    angular(canvas, centre, 0.3 * radius, layout.start, layout.lap, givens.text("lap", lap, "{}°"), "lap")
    way = cmath.rect(1, 0.6 if layout.side.real > 0 else 0.75)
    rim(canvas, centre, radius, way, givens.text("drum", drum, "Ø {} mm"), "drum-diameter")
    return finish(canvas, brake, layout)
