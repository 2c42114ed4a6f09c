"""The outline of a disc cam: the envelope of its follower, as the follower is carried round it.

The cam here turns clockwise, so the follower, which starts above it, is carried anticlockwise.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise

from stepmark.figures.drawers.cam_motion import Phase
from stepmark.figures.drawing.paths import Path
from stepmark.figures.drawing.vectors import LEFT, TOLERANCE, clamp, cross, unit
from stepmark.figures.registry import CannotDraw

_PIECES = 12
_CURVATURE_SAMPLES = 48
# A roller cannot follow the sharp corner that uniform velocity has at full lift. Textbooks draw that
# cam all the same, so it is allowed while the roller misses the corner by no more than this part of the lift.
_CORNER_MISS = 0.025

# A point of a curve, and the curve's direction there.
_Knot = tuple[complex, complex]
# A phase, and the parts of it at which a curve starts and stops.
_Span = tuple[Phase, float, float]


@dataclass(frozen=True)
class Cam:
    turn: tuple[Phase, ...]
    follower: str
    base_radius: float
    roller_radius: float
    offset: float

    @property
    def lowest(self) -> float:
        """The height of the follower's trace point above the cam's centre, before it rises."""
        if self.follower == "flat-faced":
            return self.base_radius
        return math.sqrt((self.base_radius + self.roller_radius) ** 2 - self.offset**2)

    def pitch(self, phase: Phase, part: float) -> _Knot:
        """The knife's edge, the roller's centre, or the point of a flat face on the follower's axis."""
        shift, speed, _ = phase.at(part)
        carried = cmath.rect(1, phase.angle(part))
        point = complex(self.offset, self.lowest + shift)
        return point * carried, unit(1j * (point + speed)) * carried

    def contact(self, phase: Phase, part: float) -> _Knot:
        if self.follower == "flat-faced":
            shift, speed, _ = phase.at(part)
            carried = cmath.rect(1, phase.angle(part))
            return complex(-speed, self.lowest + shift) * carried, LEFT * carried
        point, way = self.pitch(phase, part)
        return point + 1j * way * self.roller_radius, way


def refuse_undercutting(cam: Cam) -> None:
    if cam.follower == "knife-edge":
        return
    lowest = cam.lowest
    for phase in (phase for phase in cam.turn if phase.travel):
        if cam.follower == "flat-faced" and phase.law == "uniform-velocity":
            raise CannotDraw("a flat-faced follower cannot move with uniform velocity: the cam is undercut")
        # Uniform acceleration jumps at the middle of the stroke, so both sides of that are looked at.
        for part in (0.5 + TOLERANCE, *(step / _CURVATURE_SAMPLES for step in range(_CURVATURE_SAMPLES + 1))):
            shift, speed, gain = phase.at(part)
            if cam.follower == "flat-faced":
                undercut = lowest + shift + gain < -TOLERANCE
            else:
                point = complex(cam.offset, lowest + shift)
                first, second = 1j * (point + speed), 1j * gain - 2 * speed - point
                undercut = cross(first, second) * cam.roller_radius > abs(first) ** 3
            if undercut:
                raise _undercut(cam, f"during the {phase.name}")


def pitch_curve(cam: Cam, place: Callable[[complex], complex]) -> Path:
    """The path of the trace point. `place` takes the cam to the page: it may scale and reflect, but not shift."""
    return _trace(cam.pitch, [(phase, 0.0, 1.0) for phase in cam.turn], place)


def outline(cam: Cam, place: Callable[[complex], complex]) -> Path:
    spans = [(phase, 0.0, 1.0) for phase in cam.turn]
    if cam.follower == "roller":
        # A dwell so short that the corner swallows it leaves the rise to meet the return.
        trimmed = _trim(cam, spans) or _trim(cam, [span for span in spans if span[0].name != "dwell"])
        if trimmed is None:
            raise _undercut(cam, "at full lift")
        spans = trimmed
    return _trace(cam.contact, spans, place)


def _trim(cam: Cam, spans: list[_Span]) -> list[_Span] | None:
    """Cut off the loops that a roller's envelope makes at the pitch curve's outward corners."""
    kept = spans[:1]
    for (before, *_), (after, *_) in pairwise(spans):
        ends, starts = 1.0, 0.0
        if cross(cam.pitch(before, 1)[1], cam.pitch(after, 0)[1]) > TOLERANCE and before.at(1)[0] > TOLERANCE:
            crossing = _crossing(cam, before, after)
            if crossing is None or crossing[0] <= kept[-1][1]:
                return None
            ends, starts = crossing
            corner = cam.contact(before, ends)[0]
            reach = max(abs(cam.pitch(*end)[0] - corner) for end in ((before, 1), (after, 0)))
            if reach - cam.roller_radius > _CORNER_MISS * cam.turn[0].travel:
                return None
        kept[-1] = (before, kept[-1][1], ends)
        kept.append((after, starts, 1.0))
    return kept


def _crossing(cam: Cam, before: Phase, after: Phase) -> tuple[float, float] | None:
    """The parts of two phases at which their envelopes cross, by Newton's method."""
    ends, starts, step = 1.0, 0.0, 1e-6
    for _ in range(20):
        a, b = cam.contact(before, ends)[0], cam.contact(after, starts)[0]
        if abs(a - b) < 1e-9 * cam.base_radius:
            return ends, starts
        along_a = (a - cam.contact(before, ends - step)[0]) / step
        along_b = (cam.contact(after, starts + step)[0] - b) / step
        if not (skew := cross(along_a, along_b)):
            return None
        ends = clamp(ends + cross(b - a, along_b) / skew, 0, 1)
        starts = clamp(starts + cross(b - a, along_a) / skew, 0, 1)
    return None


def _trace(curve: Callable[[Phase, float], _Knot], spans: list[_Span], place: Callable[[complex], complex]) -> Path:
    knots: list[_Knot] = []
    for phase, first, last in spans:
        pieces = _PIECES if phase.travel else math.ceil(phase.sweep / 0.51)
        for piece in range(pieces + 1):
            point, way = curve(phase, first + (last - first) * piece / pieces)
            knots.append((place(point), place(way)))
    path = Path(knots[0][0])
    # At an inward corner two phases end apart, and the bend between them is the roller's own arc.
    for (start, leaving), (end, arriving) in pairwise([*knots, knots[0]]):
        if abs(end - start) > 0.003:
            path.bend(leaving, arriving, end)
    return path.close()


def _undercut(cam: Cam, where: str) -> CannotDraw:
    cure = "a smaller roller, " if cam.follower == "roller" else ""
    return CannotDraw(f"the cam is undercut {where}: it needs {cure}a larger base circle or a gentler stroke")
