"""Bodies held by three forces: a weight on two strings, and a ball that rests on two planes or hangs against a wall."""

from __future__ import annotations

import cmath
import math
from typing import Literal

from stepmark.figures.amounts import Amount
from stepmark.figures.drawers.statics.concurrent import concurrent, lettered
from stepmark.figures.drawers.statics.force import Angle, Force, Size, angle_radius, angle_text, mark_angle
from stepmark.figures.drawing.amounts import stated
from stepmark.figures.drawing.arrows import arrow
from stepmark.figures.drawing.canvas import PAPER_WIDTH, Canvas
from stepmark.figures.drawing.checks import letters_of
from stepmark.figures.drawing.hatching import ground
from stepmark.figures.drawing.paths import arc, polygon
from stepmark.figures.drawing.pens import Pen
from stepmark.figures.drawing.placement import around
from stepmark.figures.drawing.scales import NOT_TO_SCALE
from stepmark.figures.drawing.symbols import mark_point, name_points
from stepmark.figures.drawing.vectors import DOWN, LEFT, RIGHT, UP, lines_meet, polar
from stepmark.figures.registry import CannotDraw, drawer

_BALL = 11.0
_UNKNOWN_WEIGHT = Amount(1, letters="W")


def _free_body(weight: Amount, first: Force, second: Force, letter: str = "") -> str:
    return concurrent([first, second, Force(weight, Amount(270))], letter, between=True)


def _check_weight(weight: Amount) -> None:
    if weight <= 0:
        raise CannotDraw("`weight` must be more than zero")


@drawer("hanging-weight")
def hanging_weight(
    *,
    view: Literal["space", "free-body"] = "space",
    weight: Size = _UNKNOWN_WEIGHT,
    left: Angle,
    right: Angle,
    against: Literal["horizontal", "vertical"] = "horizontal",
    letters: str = "ABC",
    tensions: str = "T_1, T_2",
) -> str:
    """`letters` name the left support, the right one and the knot."""
    _check_weight(weight)
    rises = [round(angle if against == "horizontal" else 90 - angle, 6) for angle in (left, right)]
    if not all(rise == 0 or 5 <= rise <= 85 for rise in rises) or not any(rises):
        raise CannotDraw("each string must rise at 5° to 85° to the horizontal, though one may be level")
    *supports, knot = letters_of(letters, 3)
    if view == "free-body":
        names = [name.strip() for name in tensions.split(",")]
        if len(names) != 2 or not all(0 < len(name) <= 12 for name in names):
            raise CannotDraw("`tensions` is two symbols with a comma between them")
        return _free_body(weight, lettered(names[0], left, 180 - rises[0]), lettered(names[1], right, rises[1]), knot)

    canvas = Canvas(PAPER_WIDTH)
    ceiling = min(24, 84 / sum(1 / math.tan(math.radians(rise)) for rise in rises if rise))
    ends = []
    for side, angle, rise, letter in zip((LEFT, RIGHT), (left, right), rises, supports, strict=True):
        ray = rise if side == RIGHT else 180 - rise
        end = polar(ceiling / math.sin(math.radians(rise)) if rise else 26, ray)
        canvas.line(0j, end, Pen.BOLD, "left" if side == LEFT else "right")
        mark_point(canvas, end)
        name_points(canvas, [(letter, end, side + DOWN * 0.6 if rise else UP - side)])
        if not rise:
            ground(canvas, end - side * 7j, end + side * 7j)
            continue
        ends.append(end)
        radius, name = min(angle_radius(angle, 7, 22), abs(end) * 0.6), f"angle-{len(ends)}"
        if against == "vertical":
            mark_angle(canvas, 0j, radius, 90, ray, angle_text(angle), name)
        else:
            mark_angle(canvas, end, radius, 180 if side == RIGHT else 360, ray + 180, angle_text(angle), name)
    xs = [0.0, *(end.real for end in ends)]
    ground(canvas, complex(max(xs) + 6, ceiling), complex(min(xs) - 6, ceiling), "ceiling")
    if against == "vertical":
        canvas.line(0j, ceiling * UP, Pen.CENTRE)
    mark_point(canvas, 0j, "knot")
    name_points(canvas, [(knot, 0j, DOWN + RIGHT)])
    canvas.line(0j, 8 * DOWN, Pen.BOLD)
    canvas.path(polygon(-4 - 8j, 4 - 8j, 4 - 14j, -4 - 14j), Pen.GREY_PART, "weight")
    canvas.label(stated(weight, "N"), around(4.2 - 11j, RIGHT), (4 - 11j, RIGHT), name="weight-label")
    return canvas.svg(NOT_TO_SCALE)


@drawer("resting-ball")
def resting_ball(
    *,
    view: Literal["space", "free-body"] = "space",
    weight: Size = _UNKNOWN_WEIGHT,
    left: Angle,
    right: Angle | None = None,
    string: Angle | None = None,
) -> str:
    """The planes slope at `left` and `right` to the horizontal. A `string` makes its angle with the left plane."""
    _check_weight(weight)
    if (right is None) == (string is None):
        raise CannotDraw("the ball rests on a `right` plane or is held by a `string`, so give one of them")
    slope = round(left, 6)
    if not all(10 <= round(angle, 6) <= 90 for angle in (left, right) if angle is not None):
        raise CannotDraw("a plane must slope at 10° to 90°")
    if right is not None and slope + round(right, 6) > 160:
        raise CannotDraw("the groove is too narrow to draw: its sides must be at least 20° apart")
    if string is not None and not (10 <= round(string, 6) <= 60 or (not round(string, 6) and slope < 90)):
        raise CannotDraw("`string` must make 10° to 60° with the plane, or lie along a plane that is not upright")
    if view == "free-body":
        if right is not None:
            return _free_body(weight, lettered("R_A", left, 90 - slope), lettered("R_B", right, 90 + right))
        assert string is not None
        return _free_body(weight, lettered("R", left, 90 - slope), lettered("T", string, 180 - slope + string))

    canvas = Canvas(PAPER_WIDTH)
    canvas.circle(0j, _BALL, Pen.OUTLINE, "ball")
    mark_point(canvas, 0j)
    touch, up_left = polar(_BALL, 270 - slope), polar(1, 180 - slope)
    if right is not None:
        other, up_right = polar(_BALL, 270 + right), polar(1, right)
        foot = lines_meet(touch, up_left, other, up_right)
        ground(canvas, foot, other + up_right * 16, "right")
        _slope_angle(canvas, foot, right, RIGHT)
        name_points(canvas, [("A", touch, -touch), ("B", other, -other)])
        top = touch + up_left * 16
    else:
        assert string is not None
        foot, top = touch - up_left * 16, _string(canvas, touch, slope, string)
    ground(canvas, top, foot, "left")
    _slope_angle(canvas, foot, left, LEFT)
    arrow(canvas, 0j, 6.5 * DOWN, name="weight")
    canvas.label(stated(weight, "N"), around(0.5 * UP, UP), (0j, UP + RIGHT), name="weight-label")
    return canvas.svg(NOT_TO_SCALE)


def _slope_angle(canvas: Canvas, foot: complex, angle: Amount, side: complex) -> None:
    if (degrees := round(angle, 6)) < 90:
        radius = angle_radius(degrees - 8, 7, 17)
        canvas.line(foot, foot + side * (radius + 6), Pen.CONSTRUCTION)
        start, end, name = (0, degrees, "right-angle") if side == RIGHT else (180, 180 - degrees, "left-angle")
        mark_angle(canvas, foot, radius, start, end, angle_text(angle), name)


def _string(canvas: Canvas, touch: complex, slope: float, angle: Amount) -> complex:
    """Draw the string, which runs to the ball's centre. Returns the top of the plane."""
    degrees, up_left = round(angle, 6), polar(1, 180 - slope)
    way = polar(1, 180 - slope + degrees)
    if degrees:
        end = lines_meet(0j, way, touch, up_left)
        radius = min(angle_radius(degrees, 6, 22), abs(end) - _BALL - 0.5)
        start, sweep = math.radians(360 - slope), math.radians(degrees)
        canvas.path(arc(end, radius, start, sweep), Pen.THIN, "string-angle")
        # The ball fills the angle, so its figure stands on the other side of the string.
        target = end + cmath.rect(radius, start + sweep / 2), way * -1j
        canvas.callout(angle_text(angle), target, name="string-angle-label")
    else:
        end = up_left * 26
        ground(canvas, end - touch * 0.4, end + touch)
    canvas.line(way * _BALL, end, Pen.BOLD, "string")
    canvas.line(0j, way * _BALL, Pen.CENTRE)
    mark_point(canvas, end)
    return end + up_left * 5 if degrees else end + touch
