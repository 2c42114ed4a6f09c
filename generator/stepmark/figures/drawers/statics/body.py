"""Forces that act at several points of a bar, a plate or a frame."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Annotated

from stepmark.figures.amounts import Amount
from stepmark.figures.drawers.statics.concurrent import resultant_of
from stepmark.figures.drawers.statics.force import Force, Length, draw_force, mark_angles, place
from stepmark.figures.drawing.amounts import apart, shared_unit, stated
from stepmark.figures.drawing.arrows import turning
from stepmark.figures.drawing.canvas import PAPER_WIDTH, Canvas
from stepmark.figures.drawing.checks import sense_of
from stepmark.figures.drawing.dimensions import linear, right_angle
from stepmark.figures.drawing.paths import Path
from stepmark.figures.drawing.pens import Pen
from stepmark.figures.drawing.placement import alongside, around
from stepmark.figures.drawing.scales import NOT_TO_SCALE
from stepmark.figures.drawing.symbols import mark_point, name_points
from stepmark.figures.drawing.vectors import RIGHT, UP, Box, between, cross, foot, polar, unit, widest_gap
from stepmark.figures.registry import CannotDraw, Measure, Rotation

_ARROW, _DATUM = 14.0, 12.0
_WIDEST_BAR, _WIDEST, _TALLEST = 78.0, 46.0, 34.0


@dataclass(frozen=True)
class Couple:
    size: Annotated[Amount, Measure("N*m")]
    at: Sequence[Length]
    sense: Rotation = "clockwise"

    @property
    def moment(self) -> float:
        """Anticlockwise is positive."""
        return self.size * sense_of(self.sense)


def moment_about(point: complex, forces: Sequence[Force], couples: Sequence[Couple]) -> float:
    turning_forces = sum(cross(force.point - point, force.vector) for force in forces)
    return turning_forces + sum(couple.moment for couple in couples)


def loaded_body(
    forces: Sequence[Force],
    couples: Sequence[Couple],
    outline: Sequence[Sequence[Amount]],
    letters: Sequence[str],
    *,
    closed: bool,
    resultant_from: complex | None,
) -> str:
    """Draw the body with its forces and dimensions, and the resultant at its distance from any point given."""
    pairs = [*outline, *(force.at for force in forces), *(couple.at for couple in couples)]
    if not all(pairs):
        raise CannotDraw("each force needs an `at`, unless they all meet at one point")
    points = [place(pair, "at") for pair in pairs]
    corners = points[: len(outline)] or sorted(set(points), key=lambda point: (point.real, point.imag))
    if letters and len(letters) != len(corners):
        raise CannotDraw(f"there are {len(letters)} letters for {len(corners)} points")
    resultant = _resultant(forces, couples, corners, resultant_from) if resultant_from is not None else None
    box = Box.around([*points, *([resultant.point] if resultant else [])])
    if max(box.width, box.height) < 1e-9:
        raise CannotDraw("the body has no size")
    scale = 1 / max(box.width / (_WIDEST if box.height > 1e-9 else _WIDEST_BAR), box.height / _TALLEST)

    canvas = Canvas(PAPER_WIDTH)
    on_paper = [corner * scale for corner in corners]
    edge = Path(on_paper[0]).line(*on_paper[1:] or on_paper)
    is_plate = closed and len(outline) > 2
    canvas.path(edge.close() if is_plate else edge, Pen.OUTLINE if is_plate or not outline else Pen.BAR, "body")
    named = [(f"force-{number}", force) for number, force in enumerate(forces, 1)]
    reach, ways = (
        list(on_paper),
        _draw_forces(canvas, [*named, *([("resultant", resultant)] if resultant else [])], scale),
    )
    reach += (at + way * (_ARROW + 4.5) for at, found in ways.items() for way in found)
    for number, couple in enumerate(couples, 1):
        at = place(couple.at, "at") * scale
        turning(canvas, at, 5, math.pi / 2, 1 if couple.moment > 0 else -1, f"couple-{number}")
        mark_point(canvas, at)
        canvas.label(stated(couple.size, "N·m"), around(at, UP, 5.5), (at + 5 * UP, UP))
    if resultant and resultant_from is not None:
        _mark_distance(canvas, resultant_from * scale, resultant, scale, on_paper)
    for index, (letter, at) in enumerate(zip(letters, on_paper, strict=False)):
        sides = (on_paper[index - 1] - at, on_paper[(index + 1) % len(on_paper)] - at)
        name_points(canvas, [(letter, at, widest_gap([*sides, *ways.get(at, ())]))], 0.8)
    _dimensions(canvas, pairs, scale, Box.around(reach))
    return canvas.svg(NOT_TO_SCALE)


def _resultant(forces: Sequence[Force], couples: Sequence[Couple], corners: Sequence[complex], about: complex) -> Force:
    """The resultant, placed where its line meets a level bar, or else nearest to `about`."""
    if not (total := resultant_of(forces)):
        raise CannotDraw("the forces add up to nothing, so there is no resultant to draw")
    at = about - 1j * total.vector * moment_about(about, forces, couples) / abs(total.vector) ** 2
    if Box.around([*corners, about]).height < 1e-9 and abs(total.vector.imag) > 0.01 * total.size:
        at -= total.vector * (at - about).imag / total.vector.imag
    return Force(total.size, total.angle, (Amount(at.real), Amount(at.imag)), push=total.vector.imag < -1e-6)


def _draw_forces(canvas: Canvas, named: Sequence[tuple[str, Force]], scale: float) -> dict[complex, list[complex]]:
    """Draw each force and its angle. Returns the ways in which lines leave each point."""
    at_point: dict[complex, list[tuple[str, Force]]] = {}
    for name, force in named:
        at_point.setdefault(force.point * scale, []).append((name, force))
    ways = {}
    for at, here in at_point.items():
        mark_point(canvas, at)
        datums = {force.datum % 360 for _, force in here if force.shows_angle}
        for datum in sorted(datums):
            canvas.line(at, at + polar(_DATUM, datum), Pen.CENTRE)
        for name, force in here:
            draw_force(canvas, at, force, name, (0.6, _ARROW + (5 if name == "resultant" else 0)))
        mark_angles(canvas, at, here, 5.5, _ARROW - 4)
        ways[at] = [polar(1, degrees) for degrees in (*datums, *(force.ray for _, force in here))]
    return ways


def _mark_distance(canvas: Canvas, about: complex, resultant: Force, scale: float, corners: Sequence[complex]) -> None:
    at = resultant.point * scale
    if abs(at - about) < 1.5:
        return
    if abs(foot(about, at, resultant.vector) - at) > 0.01 or Box.around(corners).height < 0.01:
        nearest = min(corners, key=lambda corner: abs(corner - at))
        canvas.line(nearest, at, Pen.CENTRE)
        linear(canvas, about, at, about + (_ARROW + 11) * UP, RIGHT, "*x*", "distance")
        return
    way = unit(resultant.vector)
    canvas.line(at - way * 6, at + way * 6, Pen.CENTRE)
    canvas.line(about, at, Pen.DASHED, "distance")
    right_angle(canvas, at, about, at + way * 6)
    canvas.label("*d*", alongside(about, at, -way), (between(about, at), -way))


def _dimensions(canvas: Canvas, pairs: Sequence[Sequence[Amount]], scale: float, clear_of: Box) -> None:
    """A chain of the distances across, under everything, and one of the heights, on the right."""
    unit_shown = shared_unit((amount for pair in pairs for amount in pair), "m")
    for axis, along, line in ((0, RIGHT, (clear_of.bottom - 5) * UP), (1, UP, (clear_of.right + 8) * RIGHT)):
        stations: dict[float, Sequence[Amount]] = {}
        # Each extension line starts from the point that is nearest to the chain.
        for pair in sorted(pairs, key=lambda pair: pair[0] if axis else -pair[1]):
            stations[round(pair[axis] * scale, 4)] = pair
        for number, (first, second) in enumerate(pairwise(stations[key] for key in sorted(stations))):
            if text := apart(first[axis], second[axis], unit_shown):
                ends = (place(first, "at") * scale, place(second, "at") * scale)
                linear(canvas, *ends, line, along, text, f"{'xy'[axis]}-{number + 1}")
