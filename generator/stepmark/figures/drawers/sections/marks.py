"""What a key adds to a section or a solid: the numbers of its parts, reference axes and the centroid."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from stepmark.figures.drawers.sections.geometry import Piece
from stepmark.figures.drawers.sections.parts import Size
from stepmark.figures.drawers.sections.sheet import SectionSheet
from stepmark.figures.drawing.arrows import head
from stepmark.figures.drawing.lettering import SMALL
from stepmark.figures.drawing.pens import Pen
from stepmark.figures.drawing.placement import around
from stepmark.figures.drawing.vectors import DOWN, LEFT, RIGHT, UP, dot

_SHARES = sorted(
    (complex(x, y) for x in (0, -0.17, 0.17, -0.3, 0.3, -0.43, 0.43) for y in (0, 0.17, -0.17, 0.3, -0.3, 0.43, -0.43)),
    key=lambda share: round(abs(share), 3),
)


def centroid(sheet: SectionSheet, point: complex, ways: Sequence[complex], *, shown: bool) -> None:
    """Marks G, with its distances from the left and from the bottom along `ways`."""
    at = sheet.at(point)
    sheet.canvas.circle(at, 0.7, Pen.SOLID, "centroid")
    sheet.canvas.label("G", around(at, complex(1, 1), 0.7), (at, complex(1, 1)))
    for way in ways:
        side, symbol, name = (DOWN, "*x*¯", "x-bar") if way == RIGHT else (LEFT, "*y*¯", "y-bar")
        size = Size(sheet.corner(dot(sheet.origin, way), side), point, side)
        sheet.rows([(size, sheet.computed(symbol, dot(point - sheet.origin, way), shown=shown))], name)


def reference_axes(sheet: SectionSheet) -> None:
    """Axes from O along the lowest and the leftmost edges."""
    for way, name in ((RIGHT, "*x*"), (UP, "*y*")):
        tip = sheet.beyond(way, 5)
        sheet.canvas.line(0j, tip, Pen.CONSTRUCTION)
        head(sheet.canvas, tip, way)
        sheet.canvas.label(name, around(tip, way), (tip, way))
    sheet.canvas.label("O", around(0j, complex(-1, -1)), (0j, complex(-1, -1)), size=SMALL)


def number_parts(sheet: SectionSheet) -> None:
    for number, piece in enumerate(sheet.region.pieces, 1):
        name_piece(sheet, piece, f"({number})")


def name_piece(sheet: SectionSheet, piece: Piece, text: str) -> None:
    """Writes in a piece, or beside it on a leader if it is too thin."""
    points = [sheet.at(point) for point in _within(sheet, piece)]
    targets = [(point, complex(1, 0.6)) for point in points[1:13] or points]
    spots = [(point, 0j) for point in points]
    sheet.canvas.label(text, spots, *targets or [(sheet.at(piece.edges[0].at(0.5)), RIGHT)], size=SMALL)


def _within(sheet: SectionSheet, piece: Piece) -> Iterator[complex]:
    """Points in the piece, from its middle outwards, leaving out any that another piece has cut away or filled."""
    box = piece.box
    for share in _SHARES:
        point = complex(box.left + box.width * (0.5003 + share.real), box.bottom + box.height * (0.5007 + share.imag))
        if piece.holds(point) and sheet.region.layers(point) == (piece.sign > 0):
            yield point
