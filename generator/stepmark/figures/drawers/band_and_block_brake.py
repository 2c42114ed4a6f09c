"""A band-and-block brake, on a simple or a differential lever."""

from __future__ import annotations

import cmath
import math

from stepmark.figures.drawers.band_and_lever import SYMBOLS, Brake, finish, plan
from stepmark.figures.drawers.band_layout import MOST_LAP
from stepmark.figures.drawing.canvas import PAPER_WIDTH, Canvas
from stepmark.figures.drawing.checks import positive, whole
from stepmark.figures.drawing.dimensions import angular, rim
from stepmark.figures.drawing.givens import Givens
from stepmark.figures.drawing.lettering import numeral
from stepmark.figures.drawing.paths import arc
from stepmark.figures.drawing.pens import Pen
from stepmark.figures.drawing.symbols import pin
from stepmark.figures.drawing.vectors import TOLERANCE
from stepmark.figures.registry import CannotDraw, Count, Degrees, Millimetres, Newtons, Rotation, Shown, drawer

_THICKNESS = 2.8
_FEWEST, _MOST = 2, 40
# The least gap between blocks, as a part of their pitch.
_GAP = 0.14


@drawer("band-and-block-brake")
def band_and_block_brake(
    *,
    blocks: Count,
    block_angle: Degrees,
    block_thickness: Millimetres | None = None,
    drum: Millimetres | None = None,
    lever: Millimetres | None = None,
    arm: Millimetres | None = None,
    back_arm: Millimetres | None = None,
    force: Newtons | None = None,
    rotation: Rotation | None = None,
    tensions: Shown = "hidden",
    hide: str = "",
) -> str:
    whole(blocks=blocks)
    positive(block_angle=block_angle, block_thickness=block_thickness, drum=drum)
    count = round(blocks)
    if not _FEWEST <= count <= _MOST:
        raise CannotDraw(f"`blocks` must be from {_FEWEST} to {_MOST}, not {count}")
    if count * block_angle > MOST_LAP + TOLERANCE:
        raise CannotDraw(f"the blocks cover {numeral(count * block_angle)}°; the most is {MOST_LAP}°")
    givens = Givens(hide, block_angle="2θ", block_thickness="t", **SYMBOLS)
    brake = Brake(lever, arm, back_arm, force, rotation, tensions, givens)
    # Blocks that cover less than half the drum are spaced out over half of it.
    layout = plan(brake, max(count * block_angle, 180))
    centre, radius = layout.centre, layout.radius - _THICKNESS

    canvas = Canvas(PAPER_WIDTH)
    canvas.circle(centre, radius, Pen.OUTLINE, "drum")
    pin(canvas, centre)
    width = min(math.radians(block_angle), (1 - _GAP) * layout.lap / count)
    starts = [layout.start + (layout.lap - width) * n / (count - 1) for n in range(count)]
    for start in starts:
        block = arc(centre, radius, start, width).line(centre + cmath.rect(layout.radius, start + width))
        canvas.path(block.arc(centre, -width).close(), Pen.GREY_PART, "blocks")

    marked = min(starts, key=lambda start: round(abs(start + width / 2 - 1.6), 4))
    for edge in (marked, marked + width):
        canvas.line(centre, centre + cmath.rect(radius, edge), Pen.CONSTRUCTION)
    angle = givens.text("block_angle", block_angle, "{}°")
    angular(canvas, centre, 0.7 * radius, marked, width, angle, "block-angle")
    size = givens.text("drum", drum, "Ø {} mm")
    rim(canvas, centre, radius, cmath.rect(1, -0.5), size, "drum-diameter", inside=True)
    words = f"{count} blocks"
    if block_thickness is not None:
        words += f",\n{givens.text('block_thickness', block_thickness)} thick"
    way = cmath.rect(1, min(starts, key=lambda start: round(abs(start - 2.7), 4)) + width / 2)
    canvas.callout(words, (centre + way * (radius + _THICKNESS / 2), way))
    return finish(canvas, brake, layout)
