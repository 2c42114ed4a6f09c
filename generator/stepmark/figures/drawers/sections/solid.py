"""Solids joined end to end on one axis, in elevation, and their centre of gravity."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

from stepmark.figures.amounts import Amount
from stepmark.figures.drawers.sections.geometry import Piece, sector, straight
from stepmark.figures.drawers.sections.marks import centroid, name_piece
from stepmark.figures.drawers.sections.parts import MOST_PARTS, Length, Round, Shape, Size, Sizes, block, less
from stepmark.figures.drawers.sections.sheet import SectionSheet
from stepmark.figures.drawing.canvas import PAPER_WIDTH, Canvas
from stepmark.figures.drawing.pens import Pen
from stepmark.figures.drawing.vectors import DOWN, LEFT, RIGHT, UP, dot
from stepmark.figures.registry import CannotDraw, Shown, drawer


@dataclass(frozen=True)
class Solid:
    shape: Literal["cylinder", "cone", "frustum", "sphere", "hemisphere", "cube", "block"]
    diameter: Length | None = None
    radius: Length | None = None
    top_diameter: Length | None = None
    height: Length | None = None
    length: Length | None = None
    width: Length | None = None
    breadth: Length | None = None
    inverted: bool = False
    cut: bool = False


@dataclass(frozen=True)
class _Body:
    """A solid standing on y = 0 about x = 0, with the height of its centre of gravity."""

    shape: Shape
    volume: float
    centre: float
    breadth: Amount | None = None


@drawer("solid")
def solid(
    *,
    parts: Sequence[Solid],
    lying: bool = False,
    show: Sequence[Literal["numbers", "centroid"]] = (),
    values: Shown = "shown",
) -> str:
    if not 1 <= len(parts) <= MOST_PARTS or parts[0].cut:
        raise CannotDraw(f"a solid has from 1 to {MOST_PARTS} parts, and the first is not a hollow")
    bodies, top = [], 0.0
    for part in parts:
        body = _body(part)
        height = body.shape.box.height
        if part.inverted:
            body = replace(body, shape=body.shape.moved(-1, height * UP, mirrored=True), centre=height - body.centre)
        # A hollow opens at the base, or at the top if it is inverted.
        base = (top - height if part.inverted else 0.0) if part.cut else top
        shape = body.shape.moved(shift=base * UP)
        if part.cut:
            shape = replace(shape, pieces=[Piece(piece.edges, -1) for piece in shape.pieces])
        else:
            top += height
        shape = shape.moved(DOWN, mirrored=True) if lying else shape
        bodies.append(_Body(shape, -body.volume if part.cut else body.volume, base + body.centre, body.breadth))
    broad = [body.breadth for body in bodies if body.breadth]
    hollows = [body.shape.box.height if lying else body.shape.box.width for body in bodies if body.volume < 0]
    if broad and hollows:
        less(max(hollows), min(broad), "the hollow is wider than the block is broad")
    sheet = SectionSheet(Canvas(PAPER_WIDTH), [body.shape for body in bodies], *((66, 30) if lying else (46, 44)))
    way = RIGHT if lying else UP
    sheet.outline(Pen.OUTLINE)
    sheet.axis(0j, way, over=2.0)
    sheet.dimension(_sizes(sheet, way))
    if "centroid" in show:
        centre = sum(body.volume * body.centre for body in bodies) / sum(body.volume for body in bodies)
        centroid(sheet, way * centre, (way,), shown=values == "shown")
    for number, (part, body) in enumerate(zip(parts, bodies, strict=True), 1):
        name = part.shape.capitalize() if not part.cut else f"Hollow\n{part.shape}"
        if body.breadth:
            name += f",\n{sheet.text(body.breadth)} broad"
        name_piece(sheet, body.shape.pieces[0], f"({number}) {name}" if "numbers" in show else name)
    return sheet.finish()


def _sizes(sheet: SectionSheet, way: complex) -> list[Size]:
    """The lengths in a chain on one side, and each width at the nearer end."""
    sizes, whole = [], sheet.region.box
    for shape in sheet.shapes:
        lean = dot(sum(shape.box.corners()) - sum(whole.corners()), way)
        for size in shape.sizes:
            if dot(size.side, way):
                along, side = UP if way == RIGHT else RIGHT, size.side
                # A frustum's two diameters and a hollow's mouth keep to their own ends.
                if len(shape.sizes) == 2 and shape.pieces[0].sign > 0:
                    side = way if lean > sheet.region.tiny else -way
            else:
                along, side = way, UP if way == RIGHT else LEFT
            start, end = (sheet.corner(dot(point, along), side) for point in (size.start, size.end))
            sizes.append(replace(size, start=start, end=end, side=side))
    return sizes


def _body(part: Solid) -> _Body:
    sizes = Sizes(part.shape, vars(part))
    body = _ball(sizes, part.shape) if "sphere" in part.shape else _prism(sizes, part.shape)
    sizes.finish()
    return body


def _ball(sizes: Sizes, shape: str) -> _Body:
    radius, amount, prefix = sizes.round()
    centre, quarters = (radius * UP, 4) if shape == "sphere" else (0j, 2)
    drawn = Shape([sector(centre, radius, quarters)], rounds=[Round(centre, radius, complex(0.8, 0.6), amount, prefix)])
    return _Body(drawn, math.pi * radius**3 * quarters / 3, radius if shape == "sphere" else 3 * radius / 8)


def _prism(sizes: Sizes, shape: str) -> _Body:
    """A solid with straight sides."""
    if shape in ("cube", "block"):
        width = sizes.need("width")
        height, breadth = (width, None) if shape == "cube" else (sizes.need("height", "length"), sizes.need("breadth"))
        half = width / 2
        shown = [Size(-half, half, DOWN, width), Size(-half, complex(-half, height), LEFT, height)]
        return _Body(
            Shape([block(-half, 0, width, height)], shown), width * height * (breadth or width), height / 2, breadth
        )
    (low, amount, prefix), height = sizes.round(), sizes.need("height", "length")
    top = sizes.need("top_diameter") if shape == "frustum" else None
    high = top / 2 if top else low if shape == "cylinder" else 0.0
    corners = (-low, low, complex(high, height), complex(-high, height))
    shown = [Size(-low if prefix == "Ø" else 0, low, DOWN, amount, prefix=prefix), Size(-low, corners[3], LEFT, height)]
    if top:
        shown.append(Size(corners[3], corners[2], UP, top, prefix="Ø"))
    squares = low**2 + low * high + high**2
    centre = height * (squares + low * high + 2 * high**2) / (4 * squares)
    return _Body(Shape([straight(*corners)], shown), math.pi * height * squares / 3, centre)
