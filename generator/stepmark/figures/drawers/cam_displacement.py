"""The displacement diagram of a cam's follower, with the construction of each motion."""

from __future__ import annotations

import math
from dataclasses import dataclass

from stepmark.figures.drawers.cam_motion import DIVISIONS, Law, Phase, describe, phases
from stepmark.figures.drawing.canvas import Canvas
from stepmark.figures.drawing.dimensions import linear
from stepmark.figures.drawing.lettering import TINY, numeral
from stepmark.figures.drawing.paths import Path, arc
from stepmark.figures.drawing.pens import Pen
from stepmark.figures.drawing.placement import around
from stepmark.figures.drawing.scales import length_scale
from stepmark.figures.drawing.symbols import mark_point
from stepmark.figures.drawing.vectors import DOWN, RIGHT, UP, polar
from stepmark.figures.registry import Degrees, Millimetres, drawer

_TALLEST = 50.0
_PARTS = [division / DIVISIONS for division in range(DIVISIONS + 1)]


@dataclass(frozen=True)
class _Axes:
    # Millimetres to a radian of the cam, and to a millimetre of lift.
    across: float
    up: float

    def point(self, phase: Phase, part: float) -> complex:
        return complex(phase.angle(part) * self.across, phase.at(part)[0] * self.up)

    def velocity(self, phase: Phase, part: float) -> complex:
        return complex(self.across, phase.at(part)[1] * self.up) * phase.sweep


@drawer("cam-displacement")
def cam_displacement(
    *,
    lift: Millimetres,
    rise_angle: Degrees,
    dwell_angle: Degrees = 0,
    return_angle: Degrees,
    motion: Law,
    return_motion: Law | None = None,
) -> str:
    turn = phases(lift, rise_angle, dwell_angle, return_angle, motion, return_motion)
    strokes = [phase for phase in turn if phase.travel]
    scale = length_scale(_TALLEST / lift, full_size_up_to=2.5)
    height = lift * scale.factor
    harmonic = [phase for phase in strokes if phase.law == "shm"]
    # The longer base leaves no room for the semicircle, nor for the lift unless the last dwell holds it.
    lift_inside = turn[-1].name == "rest" and turn[-1].sweep > 1.2
    degrees_to_a_centimetre = 30 if lift_inside and not harmonic else 40
    axes = _Axes(math.degrees(10 / degrees_to_a_centimetre), scale.factor)
    width = math.tau * axes.across

    canvas = Canvas()
    canvas.line(0j, complex(width), Pen.OUTLINE, "base")
    canvas.path(Path(0j).line(height * UP, complex(width, height), complex(width)), Pen.THIN)
    canvas.path(_curve(turn, axes), Pen.BOLD, "displacement")
    _divisions(canvas, strokes, axes, height)
    if harmonic:
        _semicircle(canvas, harmonic[-1], axes, height)
    for phase in strokes:
        if phase.law == "uniform-acceleration":
            _rays(canvas, phase, axes, height)
        elif phase.law == "cycloidal":
            _rolling_circle(canvas, phase, axes, height)

    for phase in turn:
        start, end = (complex(phase.angle(part) * axes.across, -3.6) for part in (0, 1))
        title = phase.name.capitalize() if phase.travel else "Dwell"
        text = f"{title}\n{phase.degrees}" if abs(end - start) > 10.3 else phase.degrees
        linear(canvas, start, end, -12.5j, RIGHT, text, phase.name)
    edge = complex(width - 4 if lift_inside else width)
    at = edge if lift_inside else edge + 4
    linear(canvas, edge, edge + height * UP, at, UP, f"Lift\n{numeral(lift)} mm", "lift")
    for line in describe(turn):
        canvas.note(line)
    return canvas.svg(f"Scale: lift {scale.words}, cam angle 1 cm = {degrees_to_a_centimetre}°")


def _curve(turn: tuple[Phase, ...], axes: _Axes) -> Path:
    path = Path(0j)
    for phase in turn:
        if phase.law == "uniform-velocity":
            path.line(axes.point(phase, 1))
            continue
        pieces = 2 * DIVISIONS if phase.law == "cycloidal" else DIVISIONS
        for piece in range(pieces):
            first, last = piece / pieces, (piece + 1) / pieces
            end = axes.point(phase, last)
            leaving, arriving = (axes.velocity(phase, part) / (3 * pieces) for part in (first, last))
            path.cubic(path.points[-1] + leaving, end - arriving, end, steps=3)
    return path


def _divisions(canvas: Canvas, strokes: list[Phase], axes: _Axes, height: float) -> None:
    rise, fall = strokes
    joined = (fall.start - rise.sweep) * axes.across < 0.01
    for phase in strokes:
        # Where the ordinates crowd, only some are numbered.
        spacing = phase.sweep * axes.across / DIVISIONS
        every = next((step for step in (1, 2, 3) if spacing * step > 2.49), DIVISIONS)
        for division, part in enumerate(_PARTS):
            point = axes.point(phase, part)
            base = complex(point.real)
            mark_point(canvas, point, f"{phase.name}-{division}")
            canvas.line(base, base + height * UP, Pen.CONSTRUCTION)
            if division % every:
                continue
            if joined and phase is fall and division == 0:
                # The rise's last number already stands under this ordinate.
                top = base + height * (1 + (1 / math.tau if "cycloidal" in (rise.law, fall.law) else 0)) * UP
                canvas.label(phase.number(0), around(top, UP, 0.5), (top, UP), size=TINY)
            else:
                spots = [(base + shift - 0.4j, DOWN) for shift in (0, 0.4, -0.4, 0.8, -0.8)]
                spots += around(base + height * UP, UP, 0.5)
                canvas.label(phase.number(division), spots, (base + height * UP, UP), size=TINY)


def _semicircle(canvas: Canvas, last: Phase, axes: _Axes, height: float) -> None:
    """Equal steps round a semicircle on the lift, carried across to the ordinates."""
    centre, radius = height / 2 * UP, height / 2
    canvas.path(arc(centre, radius, math.pi / 2, math.pi), Pen.THIN, "semicircle")
    for division, part in enumerate(_PARTS[1:-1], start=1):
        way = polar(1, 270 - 180 * part)
        point = centre + way * radius
        canvas.line(centre, point, Pen.CONSTRUCTION)
        canvas.line(point, axes.point(last, part if last.travel > 0 else 1 - part), Pen.CONSTRUCTION)
        canvas.label(str(division), around(point, way), (point, way), size=TINY)


def _rays(canvas: Canvas, phase: Phase, axes: _Axes, height: float) -> None:
    """Equal steps up the middle ordinate, joined to the nearer end of the stroke."""
    middle = axes.point(phase, 0.5).real
    for part in _PARTS[1:-1]:
        mark = complex(middle, height * (part if phase.travel > 0 else 1 - part))
        canvas.line(mark - 0.6, mark + 0.6, Pen.THIN)
        for end in (0, 1):
            if abs(part - end) < 0.51:
                canvas.line(axes.point(phase, end), mark, Pen.CONSTRUCTION, f"{phase.name}-rays-{end}")


def _rolling_circle(canvas: Canvas, phase: Phase, axes: _Axes, height: float) -> None:
    """Equal steps round a circle whose circumference is the lift, carried parallel to the diagonal."""
    start, end = axes.point(phase, 0), axes.point(phase, 1)
    rising = phase.travel > 0
    centre, radius = end if rising else start, height / math.tau
    canvas.circle(centre, radius, Pen.THIN, f"{phase.name}-circle")
    canvas.line(start, end, Pen.CONSTRUCTION)
    canvas.line(centre, centre + radius * UP, Pen.CONSTRUCTION)
    for part in (1 / 6, 1 / 3, 2 / 3, 5 / 6):
        on_circle = centre + polar(radius, -360 * part if rising else 360 * part)
        on_diameter = complex(centre.real, on_circle.imag)
        canvas.line(centre, on_circle, Pen.CONSTRUCTION)
        canvas.line(on_circle, on_diameter, Pen.CONSTRUCTION)
        # Two divisions share each parallel, so it is drawn to the further one.
        if part in ((1 / 6, 2 / 3) if rising else (1 / 3, 5 / 6)):
            canvas.line(on_diameter, axes.point(phase, part), Pen.CONSTRUCTION, f"{phase.name}-parallels")
