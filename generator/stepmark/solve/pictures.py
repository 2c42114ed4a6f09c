"""Drawing a figure from a student's values."""

from __future__ import annotations

from dataclasses import replace

from stepmark.compile.program import Sketch
from stepmark.core.errors import error, located
from stepmark.figures.arguments import worked_out
from stepmark.figures.registry import CannotDraw, Drawer
from stepmark.figures.svg import drawn_svg, safe_svg
from stepmark.maths.evaluate import Undefined
from stepmark.text.blocks import Picture
from stepmark.text.prose import Prose
from stepmark.values.kinds import Printed

# The room in the answer column of a key, in millimetres.
_WIDEST, _TALLEST = 135.0, 200.0


def picture_of(sketch: Sketch, printed: Printed) -> Picture:
    if isinstance(sketch.source, Drawer):
        return _drawn(sketch, sketch.source, printed)
    picture = sketch.source
    if isinstance(picture, Prose):
        with located(picture.place):
            picture = safe_svg(picture.xml(printed))
    scale = min((sketch.width or picture.width) / picture.width, _WIDEST / picture.width, _TALLEST / picture.height)
    return picture if scale == 1 else replace(picture, width=picture.width * scale, height=picture.height * scale)


def _drawn(sketch: Sketch, drawer: Drawer, printed: Printed) -> Picture:
    try:
        return drawn_svg(drawer.draw(**worked_out(sketch.arguments, printed)))
    except (CannotDraw, Undefined) as cause:
        raise error(sketch.place, f"the figure cannot be drawn: {cause}") from None
    except (ArithmeticError, ValueError):
        raise error(sketch.place, "the figure cannot be drawn from these values") from None
