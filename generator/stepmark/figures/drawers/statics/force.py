"""A force in a plane: how a question gives it, and how it and its angle are drawn."""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import chain
from typing import Annotated, Literal

from stepmark.figures.amounts import Amount
from stepmark.figures.drawing.amounts import in_letters, stated
from stepmark.figures.drawing.arrows import arrow
from stepmark.figures.drawing.canvas import Canvas
from stepmark.figures.drawing.lettering import SMALL, numeral
from stepmark.figures.drawing.paths import arc
from stepmark.figures.drawing.pens import Pen
from stepmark.figures.drawing.placement import alongside, around
from stepmark.figures.drawing.vectors import clamp, polar
from stepmark.figures.registry import CannotDraw, Measure

Size = Annotated[Amount, Measure("N")]
Length = Annotated[Amount, Measure("m")]
Angle = Annotated[Amount, Measure("deg")]

# The width of wedge, in millimetres, that the figure of an angle needs.
_ROOM_FOR_ANGLE = 6.3


@dataclass(frozen=True)
class Force:
    """`angle` is the way that it acts, anticlockwise from +x. A `push` is drawn with its head at its point."""

    size: Size
    angle: Angle
    at: Sequence[Length] = ()
    push: bool = False
    against: Literal["horizontal", "vertical", "nothing"] = "horizontal"

    @property
    def vector(self) -> complex:
        return polar(self.size, self.angle)

    @property
    def point(self) -> complex:
        return place(self.at, "at") if self.at else 0j

    @property
    def ray(self) -> float:
        """The way from its point along which its arrow lies, in degrees. A negative size reverses it."""
        return turn(self.angle + (180 if self.push != (self.size < 0) else 0))

    @property
    def datum(self) -> float:
        """The half-axis from which its angle is shown."""
        if self.against == "vertical":
            return 90 if self.ray < 180 else 270
        return 180 if 90 < self.ray < 270 else 360 if self.ray >= 270 else 0

    @property
    def shows_angle(self) -> bool:
        return self.against != "nothing" and bool(self.ray % 90)

    @property
    def angle_text(self) -> str:
        return angle_text(self.angle, abs(self.ray - self.datum))


def turn(degrees: float) -> float:
    """An angle from 0 up to 360, without the noise of its last bits."""
    return round(degrees, 6) % 360


def place(pair: Sequence[float], key: str) -> complex:
    if len(pair) != 2:
        raise CannotDraw(f"`{key}` is a point, written as [x, y]")
    # Rounded, so that a point is the same however its place was worked out.
    return complex(*(round(part, 9) for part in pair))


def angle_text(angle: Amount, degrees: float | None = None) -> str:
    """The label of an angle that was given as `angle` and is marked as so many `degrees`."""
    if angle.letters:
        return in_letters(angle.letters)
    return f"{numeral(round(abs(angle) if degrees is None else degrees, 6))}°"


def force_arrow(
    canvas: Canvas, point: complex, ray: float, text: str, name: str, *, reach: tuple[float, float], push: bool = False
) -> None:
    """An arrow along a ray from a point, between the two distances of `reach`, labelled at its far end."""
    way = polar(1, ray)
    near, far = (point + way * distance for distance in reach)
    arrow(canvas, *((far, near) if push else (near, far)), Pen.BOLD_DASHED if name == "resultant" else Pen.BOLD, name)
    spots = chain(around(far, way, 0.4), alongside(far - way * 9, far, way * 1j, 0.5))
    if text:
        canvas.label(text, spots, (far - way * 4, way * 1j), (far - way * 4, way * -1j), name=f"{name}-label")


def draw_force(canvas: Canvas, point: complex, force: Force, name: str, reach: tuple[float, float]) -> None:
    force_arrow(canvas, point, force.ray, stated(force.size, "N"), name, reach=reach, push=force.push)


def angle_radius(wedge: float, least: float, most: float) -> float:
    """How far out a wedge of so many degrees is wide enough for its figure."""
    return round(clamp(_ROOM_FOR_ANGLE / math.radians(max(wedge, 1)) - 3, least, most), 3)


def mark_angle(
    canvas: Canvas, centre: complex, radius: float, start: float, end: float, text: str, name: str, covered: float = 0
) -> None:
    """An arc from one direction to another, in degrees. Its figure keeps off the first `covered` degrees."""
    canvas.path(arc(centre, radius, math.radians(start), math.radians(end - start)), Pen.THIN, name)
    first = start + math.copysign(covered, end - start)
    ways = [cmath.rect(1, math.radians(first + (end - first) * part)) for part in (0.5, 0.4, 0.6, 0.3, 0.7)]
    spots = ((centre + way * (radius + further), way) for further in (0, 1.5, 3) for way in ways)
    canvas.label(text, spots, (centre + ways[0] * radius, ways[0] * 1j), size=SMALL, name=f"{name}-label")


def mark_angles(canvas: Canvas, point: complex, forces: Sequence[tuple[str, Force]], least: float, most: float) -> None:
    """Mark the angles of the forces at one point. Arcs in one quadrant nest, with the widest inmost."""
    rays = [force.ray for _, force in forces]
    radii: dict[float, float] = {}
    shown = {(force.ray, force.datum): (name, force) for name, force in forces if force.shows_angle}
    for name, force in sorted(shown.values(), key=lambda named: -abs(named[1].ray - named[1].datum)):
        sweep = force.ray - force.datum
        covered = max((abs(ray - force.datum) for ray in rays if 0 < (ray - force.datum) / sweep < 1), default=0)
        quadrant = force.ray // 90
        radii[quadrant] = angle_radius(abs(sweep) - covered, radii.get(quadrant, least - 4.5) + 4.5, most)
        mark_angle(canvas, point, radii[quadrant], force.datum, force.ray, force.angle_text, f"{name}-angle", covered)
