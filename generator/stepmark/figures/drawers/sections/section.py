"""A plane section or lamina with its dimensions, and for the key its parts, axes and centroid."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from stepmark.figures.amounts import Amount
from stepmark.figures.drawers.sections.marks import centroid, number_parts, reference_axes
from stepmark.figures.drawers.sections.parts import Length, Part, Size, laid_out
from stepmark.figures.drawers.sections.sheet import SectionSheet
from stepmark.figures.drawing.amounts import difference
from stepmark.figures.drawing.canvas import PAPER_WIDTH, Canvas
from stepmark.figures.drawing.checks import letters_of
from stepmark.figures.drawing.pens import Pen
from stepmark.figures.drawing.vectors import DOWN, LEFT, RIGHT, UP, dot
from stepmark.figures.registry import CannotDraw, Shown, drawer

_SIDES = {"bottom": DOWN, "top": UP, "left": LEFT, "right": RIGHT}


@dataclass(frozen=True)
class Dimension:
    side: Literal["bottom", "top", "left", "right"]
    from_: Length
    to: Length


@dataclass(frozen=True)
class Axis:
    """A lettered line: level at the height `y`, or upright at `x`."""

    x: Length | None = None
    y: Length | None = None
    letters: str = "AB"


@drawer("section")
def section(
    *,
    parts: Sequence[Part],
    show: Sequence[Literal["numbers", "reference", "centroid", "xx", "yy"]] = (),
    values: Shown = "shown",
    axis: Axis | None = None,
    dimensions: Sequence[Dimension] | None = None,
) -> str:
    sheet = SectionSheet(Canvas(PAPER_WIDTH), laid_out(parts), 56, 42 if show else 36)
    sheet.outline(Pen.DASHED if "numbers" in show else Pen.THIN if len(parts) > 1 else None)
    middle = sheet.region.centroid
    for word, way in (("xx", RIGHT), ("yy", UP)):
        if word in show:
            sheet.axis(middle, way, word.upper())
    offset = _shifted(sheet, axis) if axis else []
    sheet.dimension(None if dimensions is None else [_size(sheet, dimension) for dimension in dimensions])
    sheet.rows(offset, "offset")
    if "centroid" in show:
        centroid(sheet, middle, (RIGHT, UP), shown=values == "shown")
    if "reference" in show:
        reference_axes(sheet)
    if "numbers" in show:
        number_parts(sheet)
    return sheet.finish()


def _size(sheet: SectionSheet, dimension: Dimension) -> Size:
    side = _SIDES[dimension.side]
    reach = [dot(corner, RIGHT if side.imag else UP) for corner in sheet.region.box.corners()]
    ends = (dimension.from_, dimension.to)
    if not all(min(reach) - sheet.region.tiny <= end <= max(reach) + sheet.region.tiny for end in ends):
        raise CannotDraw("a dimension reaches beyond the section")
    letters = difference(*ends)
    written = Amount(ends[1] - ends[0], letters=letters) if letters else None
    return Size(sheet.corner(ends[0], side), sheet.corner(ends[1], side), side, written)


def _shifted(sheet: SectionSheet, axis: Axis) -> list[tuple[Size, str]]:
    """Draws the axis, and gives its distance from the nearer edge of the section unless it lies along one."""
    place = axis.y if axis.x is None else axis.x
    if place is None or (axis.x is not None and axis.y is not None):
        raise CannotDraw("`axis` has either `y`, for a level line, or `x`, for an upright one")
    across, way, side = (UP, RIGHT, RIGHT) if axis.x is None else (RIGHT, UP, UP)
    edges = [dot(corner, across) for corner in sheet.region.box.corners()]
    edge = min(edges) if place < (min(edges) + max(edges)) / 2 + sheet.region.tiny else max(edges)
    gap = place - edge
    if abs(gap) < sheet.region.tiny:
        sheet.axis(across * place, way, letters_of(axis.letters, 2), over=6)
        return []
    outward = across if gap > 0 else -across
    if not min(edges) < place < max(edges):
        # An axis outside the section stands at a set distance, however far off it is.
        place = Amount(edge + dot(outward, across) * 17.03 / sheet.scale, letters=place.letters)
    sheet.axis(across * place, way, letters_of(axis.letters, 2), over=6)
    size = Size(sheet.corner(edge, side), sheet.corner(place, side) + side * 10 / sheet.scale, side)
    return [(size, sheet.text(Amount(gap, letters=place.letters)))]
