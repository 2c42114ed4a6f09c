"""Where the drum, the band and the lever of a band brake stand in its sketch.

The fulcrum O is at the origin, and the lever is level, below the drum. End B of the band is pinned on
the handle's side of O. End A is pinned at O itself, or beyond O on a differential brake. Going from B
to A the band always laps the drum anticlockwise, so one rule tells the tight end at every lap.
Lengths are schematic; the lap and the tangents are true.
"""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass

from stepmark.figures.drawing.lettering import numeral
from stepmark.figures.drawing.vectors import LEFT, RIGHT, TOLERANCE, clamp, polar
from stepmark.figures.registry import CannotDraw

LEAST_LAP, MOST_LAP = 150, 300
# Past these laps there is no room for the lever between the two straight runs, and they cross.
_SIMPLE_CROSSES, _DIFFERENTIAL_CROSSES = 280, 225


@dataclass(frozen=True)
class Layout:
    centre: complex
    # Of the band.
    radius: float
    # In radians: where the band from B meets the drum, and how far it laps.
    start: float
    lap: float
    a: complex
    b: complex
    # The lever's way from O to the handle.
    side: complex

    @property
    def meets(self) -> complex:
        return self.centre + cmath.rect(self.radius, self.start)

    @property
    def leaves(self) -> complex:
        return self.centre + cmath.rect(self.radius, self.start + self.lap)


def lay_out(lap: float, arm_ratio: float | None) -> Layout:
    """Places the drum and the band. `arm_ratio` is OA over OB on a differential brake, and None on a simple one."""
    if not LEAST_LAP - TOLERANCE <= lap <= MOST_LAP + TOLERANCE:
        raise CannotDraw(f"the band must lap from {LEAST_LAP}° to {MOST_LAP}°, not {numeral(lap)}°")
    if arm_ratio is None:
        return _open(lap, 0) if lap <= _SIMPLE_CROSSES + TOLERANCE else _crossed_simple(lap)
    # Drawn true, a short arm would be too short to dimension.
    ratio = clamp(arm_ratio, 0.55, 1.8)
    return _open(lap, ratio) if lap <= _DIFFERENTIAL_CROSSES + TOLERANCE else _crossed_differential(lap, ratio)


def _open(lap: float, ratio: float) -> Layout:
    """A layout in which the band rises square from B, and comes down square to the arm OA."""
    extra = polar(1, lap - 180)
    cos, sin = extra.real, extra.imag
    radius = 21.0 if lap < 200.1 else 26.0 if ratio else 24.0
    height = radius + (8 if ratio and lap > 215.1 else 10)
    # Both runs are tangents: OB·cos + OA = radius·(1 + cos) − height·sin.
    b = (radius * (1 + cos) - height * sin) / (cos + ratio) if lap < 250.1 else 0
    if b < 10 and not ratio:
        b = 10.0 if lap < 270.1 else 7.5
        height = (radius * (1 + cos) - b * cos) / sin
    return Layout(complex(b - radius, height), radius, 0.0, math.radians(lap), -extra * b * ratio, b + 0j, RIGHT)


def _crossed_simple(lap: float) -> Layout:
    """A layout in which the runs cross evenly above a straight lever."""
    radius, span, half = 19.0, 28.0, math.radians(lap - 180) / 2
    centre = complex(-span / 2, span / 2 / math.tan(half) + radius / math.sin(half))
    return Layout(centre, radius, -half, math.radians(lap), 0j, -span + 0j, LEFT)


def _crossed_differential(lap: float, ratio: float) -> Layout:
    """A layout in which the band rises square from B, and its other run crosses over to meet the arm OA square."""
    extra = polar(1, lap - 180)
    cos, sin = extra.real, extra.imag
    if cos < -TOLERANCE and ratio < 1:
        # The drum sinks towards the lever as the lap grows, and a longer OA lifts it clear.
        ratio = max(ratio, 0.55 - 0.66 * cos)
    b = (25 - 30 * min(cos, 0)) / (1 + ratio)
    a = b * ratio
    radius = 15.0 if lap < 245.1 else 19.0
    if cos < -TOLERANCE:
        radius = min(radius, (a + b * cos - 3.5 * sin) / (sin - 1 - cos))
    centre = complex(-b - radius, (radius + a + (b + radius) * cos) / sin)
    return Layout(centre, radius, 0.0, math.radians(lap), a * extra, -b + 0j, LEFT)
