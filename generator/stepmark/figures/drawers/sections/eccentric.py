"""A short column under an eccentric load, the stress across its base, and the core of a section."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import chain
from typing import Literal

from stepmark.figures.amounts import Amount
from stepmark.figures.drawers.sections.parts import Length, Part, Size, laid_out
from stepmark.figures.drawers.sections.sheet import SectionSheet
from stepmark.figures.drawers.sections.stresses import STRESS_UNIT, Force, Stress
from stepmark.figures.drawing.amounts import rounded, shared_unit, stated, sum_in_letters, terms_of, with_unit
from stepmark.figures.drawing.arrows import arrow
from stepmark.figures.drawing.canvas import PAPER_WIDTH, Canvas
from stepmark.figures.drawing.checks import positive
from stepmark.figures.drawing.dimensions import linear
from stepmark.figures.drawing.hatching import ground, section
from stepmark.figures.drawing.lettering import SMALL
from stepmark.figures.drawing.paths import Path, polygon
from stepmark.figures.drawing.pens import Pen
from stepmark.figures.drawing.placement import around
from stepmark.figures.drawing.scales import NOT_TO_SCALE
from stepmark.figures.drawing.symbols import sign_mark
from stepmark.figures.drawing.vectors import DOWN, LEFT, RIGHT, UP, Box, between, polar
from stepmark.figures.registry import CannotDraw, Shown, drawer

_COLUMN_HEIGHT, _STRESS_HEIGHT = 19.0, 13.0


@drawer("eccentric-load")
def eccentric_load(
    *,
    parts: Sequence[Part],
    load: Force,
    eccentricity: Length,
    view: Literal["column", "stress", "both"] = "column",
    values: Shown = "shown",
) -> str:
    positive(load=load)
    sheet = SectionSheet(Canvas(PAPER_WIDTH), laid_out(parts), 26, 22)
    canvas, region = sheet.canvas, sheet.region
    centre = sheet.at(region.centroid)
    # A load on a long bracket is drawn nearer than it is.
    point = complex(min(max(centre.real + eccentricity * sheet.scale, -22), sheet.box.right + 22), centre.imag)
    sheet.outline()
    if not -1e-6 <= point.real <= sheet.box.right + 1e-6:
        edge = 0.0 if point.real < 0 else sheet.box.right
        canvas.line(complex(edge, point.imag), point, Pen.CENTRE)
    sheet.axis(region.centroid, RIGHT, over=2.0)
    sheet.axis(region.centroid, UP, over=2.0)
    canvas.circle(point, 0.8, Pen.SOLID, "load")
    sheet.dimension(avoiding=RIGHT if eccentricity >= 0 else LEFT)
    offset = sheet.text(eccentricity) if eccentricity.letters else f"*e* = {sheet.text(eccentricity)}"
    if view == "stress":
        sheet.rows(
            [(Size(region.centroid, point / sheet.scale + sheet.origin, UP), offset)] if eccentricity else [], "e"
        )
    else:
        _elevation(sheet, point.real, stated(load, "kN"), offset if eccentricity else "")
    if view != "column":
        if not region.is_symmetric() and not region.is_symmetric(upright=False):
            raise CannotDraw("a section with no axis of symmetry bends both ways, which this figure cannot show")
        bending = load * 1e3 * eccentricity / region.i_yy
        edges = (region.box.left, region.box.right)
        stresses = [load * 1e3 / region.area + bending * (edge - region.centroid.real) for edge in edges]
        numbers = values == "shown" and not (sheet.in_letters or load.letters)
        top = sheet.beyond(DOWN, 3).imag
        base = _distribution(
            canvas, complex(0, top), sheet.box.right, stresses, Amount(1, STRESS_UNIT) if numbers else None
        )
        for edge in edges:
            start = sheet.at(sheet.corner(edge, DOWN))
            canvas.line(start - 1j, complex(start.real, base), Pen.CONSTRUCTION)
    return sheet.finish()


def _elevation(sheet: SectionSheet, x: float, load: str, offset: str) -> None:
    """The column from the side, over its plan, with a bracket if the load is beyond its face."""
    canvas, right, middle = sheet.canvas, sheet.box.right, sheet.at(sheet.region.centroid).real
    foot = sheet.beyond(UP, 6).imag
    top = foot + _COLUMN_HEIGHT
    canvas.path(polygon(*Box(0, foot, right, top).corners()), Pen.PART)
    ground(canvas, complex(-4, foot), complex(right + 4, foot))
    if not -1e-6 <= x <= right + 1e-6:
        face, tip = (0.0, x - 2) if x < 0 else (right, x + 2)
        corners = (complex(face, top), complex(tip, top), complex(tip, top - 2), complex(face, top - 8))
        canvas.path(polygon(*corners), Pen.PART)
    canvas.line(complex(middle, foot - 3), complex(middle, top + 6), Pen.CENTRE)
    tail = complex(x, top + 11)
    arrow(canvas, tail, complex(x, top))
    canvas.label(load, around(tail, UP), (tail, UP), size=SMALL)
    if offset:
        level = complex(middle, top + 4.6)
        linear(canvas, level, complex(x, level.imag), level, RIGHT, offset, "e")
    for text, level in (("Elevation", (foot + top) / 2 * UP), ("Plan", sheet.box.top / 2 * UP)):
        side = LEFT if x >= middle else RIGHT
        at = sheet.beyond(side, 5) + level
        canvas.label(text, around(at, side), (at, side), size=SMALL)


def _distribution(
    canvas: Canvas, corner: complex, width: float, stresses: Sequence[float], unit: Amount | None
) -> float:
    """The stress from one edge to the other, under `corner`, with compression downwards. Gives the base's level."""
    most = max(stresses)
    stresses = [0.0 if abs(stress) < 1e-9 * most else stress for stress in stresses]
    scale = _STRESS_HEIGHT / (most - min(0, *stresses))
    left = corner + min(0, *stresses) * scale * UP
    feet = (left, left + width)
    tips = [foot + stress * scale * DOWN for foot, stress in zip(feet, stresses, strict=True)]
    outline = polygon(feet[0], *tips, feet[1])
    canvas.path(outline, Pen.SHADE)
    canvas.path(outline, Pen.OUTLINE)
    even = abs(stresses[0] - stresses[1]) < 1e-9 * most
    for foot, tip, stress, out in zip(feet, tips, stresses, (LEFT, RIGHT), strict=True):
        text = "*σ*_{0}" if even else "*σ*_{max}" if stress == most else "*σ*_{min}"
        if unit or not stress:
            text += f" = {with_unit(rounded(abs(stress) / unit), unit.unit)}" if unit and stress else " = 0"
        if unit and stress:
            text += "\n(compressive)" if stress > 0 else "\n(tensile)"
        elif stress < 0:
            text += "\n(tensile)"
        middle = between(foot, tip)
        canvas.label(text, chain([(middle, out)], around(tip, out)), (middle, out), size=SMALL)
        zero = abs(stress) / abs(stresses[0] - stresses[1]) * width if min(stresses) < 0 else width
        if abs(tip - foot) > 4.53 and zero > 8.03 and (stress == most or stress < 0):
            sign_mark(canvas, foot - out * 2.2 + (tip - foot) * 0.37, stress)
    return left.imag


@drawer("direct-and-bending")
def direct_and_bending(*, direct: Stress | None = None, bending: Stress | None = None) -> str:
    canvas = Canvas(PAPER_WIDTH)
    if direct is not None and bending is not None:
        positive(direct=direct)
        if bending < 0:
            raise CannotDraw("`bending` is the size of the bending stress, without a sign")
        unit = None if direct.letters or bending.letters else shared_unit([direct, bending], STRESS_UNIT)
        _distribution(canvas, 0j, 36, (direct - bending, direct + bending), unit)
    elif direct is None and bending is None:
        for number, (sign, share) in enumerate(((">", 0.45), ("=", 1.0), ("<", 2.2))):
            corner = complex((0, 42.5, 83)[number], 0)
            _distribution(canvas, corner, 19, (1 - share, 1 + share), None)
            at = corner + complex(9.5, -_STRESS_HEIGHT - 1.5)
            canvas.label(f"({'abc'[number]}) *σ*_{{0}} {sign} *σ*_{{b}}", around(at, DOWN), (at, DOWN), size=SMALL)
    else:
        raise CannotDraw("give both `direct` and `bending`, or neither for the three cases")
    return canvas.svg(f"Compression is +, and tension −. {NOT_TO_SCALE}")


@drawer("core")
def core(*, parts: Sequence[Part], values: Shown = "shown") -> str:
    if len(parts) != 1 or parts[0].shape not in ("rectangle", "square", "circle", "I"):
        raise CannotDraw("the core is drawn for one rectangle, square, circle or I, solid or hollow")
    sheet = SectionSheet(Canvas(PAPER_WIDTH), laid_out(parts), 50, 38)
    region, part = sheet.region, parts[0]
    if not region.is_symmetric() or not region.is_symmetric(upright=False):
        raise CannotDraw("the core is drawn for a section that is symmetrical both ways")
    middle = region.centroid
    across = 2 * region.i_yy / (region.area * region.box.width)
    up = 2 * region.i_xx / (region.area * region.box.height)
    sheet.outline()
    for way in (RIGHT, UP):
        sheet.axis(middle, way)
    if part.shape == "circle":
        corners = [sheet.at(middle + polar(across, degrees)) for degrees in range(0, 360, 10)]
        edge = Path(corners[0]).arc(sheet.at(middle), 6.2831853)
    else:
        corners = [sheet.at(middle + reach) for reach in (across, up * UP, -across, up * DOWN)]
        edge = polygon(*corners)
    sheet.canvas.path(edge, Pen.OUTLINE, "core")
    section(sheet.canvas, corners, spacing=1.03)
    sheet.dimension()
    reaches = [(RIGHT, UP, across, part.width or part.diameter, "e" if part.shape == "circle" else "e_x")]
    if part.shape != "circle":
        reaches.append((UP, RIGHT, up, part.height or part.depth or part.width, "e_y"))
    for way, side, reach, whole, symbol in reaches:
        text = "2" + stated(Amount(1, letters=symbol), "")
        if values == "shown" and not sheet.in_letters:
            text += f" = {rounded(2 * reach / sheet.unit)}"
        elif values == "shown" and whole and len(region.pieces) == 1 and (terms := terms_of(whole)):
            text += " = " + sum_in_letters({letter: times * 2 * reach / whole for letter, times in terms.items()})
        sheet.rows([(Size(middle - way * reach, middle + way * reach, side), text)], symbol)
    at = sheet.at(middle + complex(across, -up) * 0.3)
    sheet.canvas.callout("Core", (at, complex(1, -1)))
    return sheet.finish()
