"""Forces that meet at a point: a space diagram, or the free body of a knot or a ball."""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence
from itertools import pairwise

from stepmark.figures.amounts import Amount
from stepmark.figures.drawers.statics.force import (
    Force,
    angle_radius,
    angle_text,
    draw_force,
    mark_angle,
    mark_angles,
    turn,
)
from stepmark.figures.drawing.canvas import PAPER_WIDTH, Canvas
from stepmark.figures.drawing.lettering import SMALL
from stepmark.figures.drawing.pens import Pen
from stepmark.figures.drawing.placement import around
from stepmark.figures.drawing.scales import NOT_TO_SCALE
from stepmark.figures.drawing.symbols import mark_point, name_points
from stepmark.figures.drawing.vectors import polar, widest_gap

_ARROW, _SHORT_ARROW, _AXIS = 26.0, 19.0, 24.0


def resultant_of(forces: Sequence[Force]) -> Force | None:
    """The resultant, lettered R and θ; None if the forces cancel."""
    total = sum(force.vector for force in forces)
    if abs(total) <= 1e-6 * sum(abs(force.size) for force in forces):
        return None
    return Force(Amount(abs(total), letters="R"), Amount(round(math.degrees(cmath.phase(total)), 4), letters="theta"))


def concurrent(forces: Sequence[Force], letter: str, *, between: bool, resultant: Force | None = None) -> str:
    """Draw the forces at one point, with their angles to the axes or `between` neighbours."""
    canvas = Canvas(PAPER_WIDTH)
    named = [(f"force-{number}", force) for number, force in enumerate(forces, 1)]
    named += [("resultant", resultant)] if resultant else []
    length = _SHORT_ARROW if between else _ARROW
    reached: dict[float, float] = {}
    for name, force in named:
        # Forces along one ray stand end to end.
        start = reached.get(force.ray, 0.8 if force.push else 0.0)
        reached[force.ray] = start + 12 if force.ray in reached else length + (5 if force is resultant else 0)
        draw_force(canvas, 0j, force, name, (start, reached[force.ray]))
    mark_point(canvas, 0j, "point")
    rays = list(reached)
    if between:
        _mark_between(canvas, forces)
    else:
        mark_angles(canvas, 0j, named, 7.5, length - 5)
        _axes(canvas, rays)
        rays += (0, 90, 180, 270)
    if letter:
        name_points(canvas, [(letter, 0j, widest_gap(polar(1, ray) for ray in rays))])
    return canvas.svg(NOT_TO_SCALE)


def _axes(canvas: Canvas, rays: Sequence[float]) -> None:
    for degrees, letter in ((0, "X"), (90, "Y"), (180, "X′"), (270, "Y′")):
        if degrees not in rays:
            way = polar(1, degrees)
            end = way * (_AXIS if degrees % 180 else _AXIS + 5)
            canvas.line(0j, end, Pen.CENTRE, "axes")
            canvas.label(letter, around(end, way), (end, way), size=SMALL)


def _mark_between(canvas: Canvas, forces: Sequence[Force]) -> None:
    """Mark the angle from each force to the next, unless either is lettered or asks for none."""
    ordered = sorted({force.ray: force for force in forces}.values(), key=lambda force: force.ray)
    for number, (first, second) in enumerate(pairwise([*ordered, ordered[0]])):
        sweep = turn(second.ray - first.ray)
        if sweep and sweep != 180 and "nothing" not in (first.against, second.against):
            lettered = first.angle.letters or second.angle.letters
            text = angle_text(Amount(sweep, letters="αβγδφψ"[number % 6] if lettered else ""))
            radius = angle_radius(sweep, 5 + 1.2 * (number % 3), _SHORT_ARROW - 4)
            mark_angle(canvas, 0j, radius, first.ray, first.ray + sweep, text, f"angle-{number + 1}")


def lettered(size: str, angle: Amount, degrees: float) -> Force:
    """An unknown force, which acts at so many degrees. It takes the letter of `angle`, if that has one."""
    return Force(Amount(1, letters=size), Amount(degrees, letters=angle.letters))
