"""A block on a level or sloping plane, and its free body."""

from __future__ import annotations

from typing import Annotated, Literal

from stepmark.figures.amounts import Amount
from stepmark.figures.drawers.statics.force import Angle, Size, angle_radius, angle_text, force_arrow, mark_angle
from stepmark.figures.drawing.amounts import stated
from stepmark.figures.drawing.arrows import arrow
from stepmark.figures.drawing.canvas import PAPER_WIDTH, Canvas
from stepmark.figures.drawing.hatching import ground
from stepmark.figures.drawing.lettering import SMALL
from stepmark.figures.drawing.paths import polygon
from stepmark.figures.drawing.pens import Pen
from stepmark.figures.drawing.placement import alongside, around
from stepmark.figures.drawing.scales import NOT_TO_SCALE
from stepmark.figures.drawing.symbols import mark_point
from stepmark.figures.drawing.vectors import DOWN, RIGHT, polar
from stepmark.figures.registry import CannotDraw, Measure, drawer

_HALF_LENGTH, _HEIGHT, _HALF_PLANE, _STEEPEST = 8.0, 9.0, 32.0, 70
_LEVEL, _UNKNOWN_WEIGHT = Amount(0), Amount(1, letters="W")


@drawer("block")
def block(
    *,
    view: Literal["space", "free-body"] = "space",
    weight: Size = _UNKNOWN_WEIGHT,
    slope: Angle = _LEVEL,
    force: Size | None = None,
    force_angle: Angle = _LEVEL,
    acts: Literal["forwards", "backwards"] = "forwards",
    push: bool = False,
    motion: Literal["forwards", "backwards"] | None = None,
    friction: Annotated[Amount, Measure("")] | None = None,
) -> str:
    """Forwards is to the right, which is up the slope. A pull leans away from the plane, and a push into it."""
    if not 0 <= round(slope, 6) <= _STEEPEST:
        raise CannotDraw(f"`slope` must be from 0° to {_STEEPEST}°")
    if not 0 <= round(force_angle, 6) < 90:
        raise CannotDraw("`force_angle` is the angle to the plane, from 0° to under 90°")
    if weight <= 0 or (force is not None and force <= 0):
        raise CannotDraw("`weight` and `force` must be more than zero. `acts` says which way the force acts")
    canvas, degrees = Canvas(PAPER_WIDTH), round(slope, 6)
    along, normal = polar(1, degrees), polar(1, degrees + 90)
    centre, free = normal * _HEIGHT / 2, view == "free-body"
    corners = (-_HALF_LENGTH, _HALF_LENGTH, _HALF_LENGTH + _HEIGHT * 1j, -_HALF_LENGTH + _HEIGHT * 1j)
    canvas.path(polygon(*(corner * along for corner in corners)), Pen.OUTLINE, "block")
    mark_point(canvas, centre)
    if force is not None:
        _applied(canvas, centre, degrees, force, force_angle, backwards=acts == "backwards", push=push)
    moves = motion or (acts if force is not None else "backwards" if degrees else None)
    way = along if moves == "forwards" else -along
    if free:
        _free_body(canvas, centre, slope, weight, way if moves else None)
    else:
        _plane(canvas, slope, friction)
        force_arrow(canvas, centre, 270, stated(weight, "N"), "weight", reach=(0, 14 + degrees / 12))
    if moves and (free or motion):
        middle = normal * (_HEIGHT + 3.5) + (along * 6 * (1 if push == (acts == "forwards") else -1) if free else 0)
        arrow(canvas, middle - way * 4.5, middle + way * 4.5, Pen.THIN, "motion")
        canvas.label("Motion", around(middle + normal * 0.8, normal), (middle, normal), size=SMALL)
    return canvas.svg(NOT_TO_SCALE)


def _applied(
    canvas: Canvas, centre: complex, slope: float, force: Amount, angle: Amount, *, backwards: bool, push: bool
) -> None:
    at_front, tilt = backwards == push, round(angle, 6)
    datum, ray = (slope, slope + tilt) if at_front else (slope + 180, slope + 180 - tilt)
    face = centre + polar(_HALF_LENGTH, datum)
    force_arrow(canvas, face, ray, stated(force, "N"), "force", reach=(0, 19), push=push)
    if tilt:
        canvas.line(face, face + polar(19, datum), Pen.CENTRE)
        mark_angle(canvas, face, angle_radius(tilt, 7, 14), datum, ray, angle_text(angle), "force-angle")


def _plane(canvas: Canvas, slope: Amount, friction: Amount | None) -> None:
    degrees = round(slope, 6)
    foot, top = polar(-_HALF_PLANE - (8 if degrees else 0), degrees), polar(_HALF_PLANE, degrees)
    ground(canvas, foot, top, "plane")
    if degrees:
        radius = angle_radius(degrees - 6, 9, 22)
        canvas.line(foot, foot + (radius + 8) * RIGHT, Pen.CONSTRUCTION)
        mark_angle(canvas, foot, radius, 0, degrees, angle_text(slope), "slope")
    if friction is not None:
        text = "*μ*" if friction.letters else f"*μ* = {stated(friction, '')}"
        canvas.label(text, alongside(top * 0.45, top, DOWN, 2), (top * 0.7, DOWN), name="friction-label")


def _free_body(canvas: Canvas, centre: complex, slope: Amount, weight: Amount, moving: complex | None) -> None:
    """The reaction is drawn leaving the block's top, and friction along its base, as textbooks have them."""
    degrees = round(slope, 6)
    canvas.line(polar(-14, degrees), polar(14, degrees), Pen.CONSTRUCTION, "plane")
    force_arrow(canvas, centre, 270, stated(weight, "N"), "weight", reach=(0, 25))
    force_arrow(canvas, centre, degrees + 90, "*R*", "reaction", reach=(0, 21))
    if moving is not None:
        ray = degrees + (180 if moving.real > 0 else 0)
        force_arrow(canvas, polar(0.9, degrees - 90), ray, "*F* = *μR*", "friction", reach=(0, 21))
    if degrees:
        canvas.line(centre, centre + polar(21, degrees + 270), Pen.CENTRE)
        mark_angle(canvas, centre, angle_radius(degrees, 10, 17), 270, 270 + degrees, angle_text(slope), "slope")
