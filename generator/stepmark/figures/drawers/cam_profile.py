"""The profile of a disc cam, with the follower drawn at each division."""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass
from typing import Literal

from stepmark.figures.drawers.cam_envelope import Cam, outline, pitch_curve, refuse_undercutting
from stepmark.figures.drawers.cam_motion import DIVISIONS, Law, Phase, describe, phases
from stepmark.figures.drawing.arrows import turning
from stepmark.figures.drawing.canvas import Canvas
from stepmark.figures.drawing.checks import finite, positive, sense_of
from stepmark.figures.drawing.dimensions import angular
from stepmark.figures.drawing.lettering import SMALL, numeral
from stepmark.figures.drawing.paths import Path, polygon
from stepmark.figures.drawing.pens import Pen
from stepmark.figures.drawing.placement import Spot, around
from stepmark.figures.drawing.scales import Scale, fit, length_scale
from stepmark.figures.drawing.symbols import mark_point
from stepmark.figures.drawing.vectors import TOLERANCE, UP, Box, unit
from stepmark.figures.registry import CannotDraw, Degrees, Millimetres, Rotation, drawer

_STEM, _HALF_STEM = 13.0, 1.3
# How far a flat face runs past the point of contact, and a division's line past the follower.
_FACE_OVERHANG, _LINE_OVERHANG = 4.0, 2.0


@dataclass(frozen=True)
class _Page:
    """Takes the clockwise cam to the page, reflected if it is to turn the other way."""

    factor: float
    mirrored: bool

    def __call__(self, point: complex) -> complex:
        return (-point.conjugate() if self.mirrored else point) * self.factor

    def way(self, direction: complex, angle: float = 0.0) -> complex:
        return unit(self(direction * cmath.rect(1, angle)) / self.factor)


@drawer("cam-profile")
def cam_profile(
    *,
    lift: Millimetres,
    rise_angle: Degrees,
    dwell_angle: Degrees = 0,
    return_angle: Degrees,
    motion: Law,
    return_motion: Law | None = None,
    base_radius: Millimetres,
    follower: Literal["knife-edge", "roller", "flat-faced"],
    roller_radius: Millimetres | None = None,
    offset: Millimetres = 0,
    rotation: Rotation = "clockwise",
) -> str:
    turn = phases(lift, rise_angle, dwell_angle, return_angle, motion, return_motion)
    sense = sense_of(rotation)
    cam = _cam(turn, follower, base_radius, roller_radius, -sense * offset)
    reach = _reach(cam)
    try:
        return _draw(cam, sense, length_scale(fit(reach, 123, 135), full_size_up_to=2.2))
    except CannotDraw:
        # The larger scale leaves the least room that the numbers and the arrow ever need.
        return _draw(cam, sense, length_scale(fit(reach, 100, 120), full_size_up_to=2.2))


def _draw(cam: Cam, sense: int, scale: Scale) -> str:
    base_radius, offset = cam.base_radius, cam.offset
    page = _Page(scale.factor, sense > 0)

    canvas = Canvas()
    profile = outline(cam, page)
    canvas.path(profile, Pen.BOLD, "profile")
    canvas.circle(0j, base_radius * page.factor, Pen.THIN, "base-circle")
    if cam.follower == "roller":
        canvas.circle(0j, (base_radius + cam.roller_radius) * page.factor, Pen.DASHED, "prime-circle")
        canvas.path(pitch_curve(cam, page), Pen.PITCH, "pitch-curve")
    if abs(offset) > TOLERANCE:
        canvas.circle(0j, abs(offset) * page.factor, Pen.THIN, "offset-circle")
    mark_point(canvas, 0j, "centre")
    _follower(canvas, cam, page)
    _divisions(canvas, cam, page)
    _angles(canvas, cam, page)
    _rotation(canvas, cam, page, sense)
    _callouts(canvas, cam, page)

    for line in describe(cam.turn):
        canvas.note(line)
    sizes = {"Lift": cam.turn[0].travel, "roller radius": cam.roller_radius, "offset": abs(offset)}
    canvas.note(", ".join(f"{name} {numeral(size)} mm" for name, size in sizes.items() if size > TOLERANCE))
    return canvas.svg(f"Scale {scale.words}")


def _cam(turn: tuple[Phase, ...], follower: str, base: float, roller: float | None, offset: float) -> Cam:
    if follower != "roller":
        roller = None
    elif roller is None:
        raise CannotDraw("a roller follower needs `roller_radius`")
    positive(base_radius=base, roller_radius=roller)
    finite(offset=offset)
    least = base + (roller or 0)
    if abs(offset) >= least - TOLERANCE:
        circle = "prime" if roller else "base"
        raise CannotDraw(f"the offset must be less than the {circle} circle's radius, {numeral(least)} mm")
    cam = Cam(turn, follower, base, roller or 0.0, offset)
    refuse_undercutting(cam)
    return cam


def _reach(cam: Cam) -> Box:
    curve = cam.contact if cam.follower == "flat-faced" else cam.pitch
    points = [curve(phase, step / 8)[0] for phase in cam.turn for step in range(9)]
    if cam.follower == "flat-faced":
        points += [cam.pitch(phase, step / 6)[0] for phase in cam.turn if phase.travel for step in range(7)]
    return Box.around(points).grown(cam.roller_radius)


def _follower(canvas: Canvas, cam: Cam, page: _Page) -> None:
    """The follower at its lowest, broken off short."""
    at, roller = page(complex(cam.offset, cam.lowest)), cam.roller_radius * page.factor
    top = at + (roller + _STEM) * UP
    broken = [top + _HALF_STEM, top + 0.4 - 0.6j, top - 0.4 + 0.6j, top - _HALF_STEM]
    if cam.follower == "knife-edge":
        body = polygon(at, at + _HALF_STEM + 4j, *broken, at - _HALF_STEM + 4j)
    elif cam.follower == "roller":
        canvas.circle(at, roller, Pen.OUTLINE, "roller")
        body = Path(at + _HALF_STEM).line(*broken, at - _HALF_STEM).arc(at, math.pi).close()
    else:
        # The face must be long enough to reach the furthest contact on each side.
        reach = [page(complex(-phase.at(0.5)[1])).real for phase in cam.turn] + [at.real]
        left, right = complex(min(reach) - 3, at.imag), complex(max(reach) + 3, at.imag)
        shoulder = at + 1.6j
        body = polygon(left, right, right + 1.6j, shoulder + _HALF_STEM, *broken, shoulder - _HALF_STEM, left + 1.6j)
    canvas.path(body, Pen.GREY_PART, "follower")
    canvas.keep_clear(Box(at.real - _HALF_STEM, at.imag, at.real + _HALF_STEM, top.imag))


def _divisions(canvas: Canvas, cam: Cam, page: _Page) -> None:
    stations = [(phase, n) for phase in cam.turn if phase.travel for n in range(DIVISIONS + 1)]
    roller = cam.roller_radius * page.factor
    numbers: dict[int, list[str]] = {}
    for phase, division in stations:
        turned = round(phase.angle(division / DIVISIONS) * 1e5) % round(math.tau * 1e5)
        numbers.setdefault(turned, []).append(phase.number(division))
    shared = {group[0]: ", ".join(group) for group in numbers.values()}

    for phase, division in stations:
        part, name = division / DIVISIONS, f"{phase.name}-{division}"
        at = page(cam.pitch(phase, part)[0])
        mark_point(canvas, at, name)
        if phase.number(division) not in shared:
            continue
        way = page.way(UP, phase.angle(part))
        root = page(cmath.rect(cam.offset, phase.angle(part)))
        if abs(cam.offset) < TOLERANCE and division % DIVISIONS:
            # Radii would run together at the centre, where the angles are written.
            root = way * cam.base_radius * page.factor
        first = phase.name == "rise" and not division
        overhang = _FACE_OVERHANG + 1 if cam.follower == "flat-faced" else roller + _LINE_OVERHANG
        end = at + way * (roller + _STEM + 2 if first else overhang)
        canvas.line(root, end, Pen.CONSTRUCTION, f"{name}-line")
        if cam.follower == "roller" and not first:
            canvas.circle(at, roller, Pen.THIN, f"{name}-roller")
        elif cam.follower == "flat-faced" and not first:
            across = way * 1j
            touch = ((page(cam.contact(phase, part)[0]) - at) / across).real
            ends = min(touch, 0) - _FACE_OVERHANG, max(touch, 0) + _FACE_OVERHANG
            canvas.line(at + across * ends[0], at + across * ends[1], Pen.THIN, f"{name}-face")
        spots = [(end + way * further, way) for further in (0, 1, 2, 3.2)]
        canvas.label(shared[phase.number(division)], [*spots, *around(end, way)], (end, way), size=SMALL)


def _start(cam: Cam) -> complex:
    """Where the follower's axis cuts the circle that the cam's angles are set out on."""
    radius = cam.base_radius + cam.roller_radius
    return complex(cam.offset, math.sqrt(radius**2 - cam.offset**2))


def _angles(canvas: Canvas, cam: Cam, page: _Page) -> None:
    base, offset = cam.base_radius * page.factor, abs(cam.offset) * page.factor
    # The arcs keep away from the offset circle, where its tangents crowd together.
    radius = 0.42 * base if offset < 0.2013 * base or offset > 0.6513 * base else 0.84 * base
    for phase in cam.turn:
        spoke = page(_start(cam) * cmath.rect(1, phase.start))
        if offset > TOLERANCE:
            canvas.line(0j, spoke, Pen.CONSTRUCTION)
        sweep = -phase.sweep if page.mirrored else phase.sweep
        name = f"{phase.name}-angle"
        angular(canvas, 0j, radius, cmath.phase(spoke), sweep, phase.degrees, name, inside=radius > base / 2)


def _rotation(canvas: Canvas, cam: Cam, page: _Page, sense: int) -> None:
    """Draws the arrow of rotation outside the longer dwell, where no division is drawn."""
    dwells = [phase for phase in cam.turn if not phase.travel and phase.sweep > 0.9]
    if dwells:
        dwell = max(dwells, key=lambda phase: round(phase.sweep + phase.start / 4, 4))
        beside = page(cam.pitch(dwell, 0.5)[0])
        radius = abs(beside) + 3 + 0.4 * cam.roller_radius * page.factor
    else:
        # Over a short last dwell the arrow would seem to belong to the follower's stem.
        fall = [phase for phase in cam.turn if phase.travel][-1]
        beside = page(cam.pitch(fall, 0.75)[0])
        radius = abs(page(cam.pitch(fall, 0.6)[0])) + cam.roller_radius * page.factor + 11
    turning(canvas, 0j, radius, cmath.phase(beside), sense)


def _callouts(canvas: Canvas, cam: Cam, page: _Page) -> None:
    """Names the curves. Leaders start where there are no divisions to cross, or between two of them."""
    gaps = [(phase, 0.5) for phase in cam.turn if phase.name == "dwell"]
    gaps += [(phase, part) for phase in cam.turn if phase.travel for part in (0.42, 0.58)]

    def outwards(points: list[complex]) -> list[Spot]:
        return [(point, unit(point)) for point in points]

    def on_circle(radius: float) -> list[Spot]:
        last = cam.turn[-1]
        angles = [phase.angle(part) for phase, part in gaps[:2]]
        angles += [last.angle(0.3)] if last.name == "rest" else []
        return outwards([page(unit(_start(cam)) * cmath.rect(radius, angle)) for angle in angles])

    near = [(phase, part - 0.2 if not phase.travel else part) for phase, part in gaps[:3]]
    canvas.callout("Cam\nprofile", *outwards([page(cam.contact(*gap)[0]) for gap in near]))
    if cam.follower == "roller":
        # A short dwell has room for one name only.
        far = [(phase, 0.6) for phase in cam.turn if phase.name == "dwell" and phase.sweep > 0.87]
        far += [(phase, part) for phase in cam.turn if phase.travel for part in (0.75, 0.25)]
        canvas.callout("Pitch\ncurve", *outwards([page(cam.pitch(*gap)[0]) for gap in far]))
    canvas.callout(f"Base circle\nR {numeral(cam.base_radius)} mm", *on_circle(cam.base_radius))
