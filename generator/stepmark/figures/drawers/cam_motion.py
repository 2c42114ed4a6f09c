"""The motion of a cam's follower, which the displacement diagram and the profile share."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

from stepmark.figures.drawing.checks import finite, positive
from stepmark.figures.drawing.lettering import numeral
from stepmark.figures.drawing.vectors import TOLERANCE
from stepmark.figures.registry import CannotDraw

DIVISIONS = 6

# Displacement and its first two derivatives.
Motion = tuple[float, float, float]


def _uniform_velocity(part: float) -> Motion:
    return part, 1.0, 0.0


def _harmonic(part: float) -> Motion:
    cos, sin = math.cos(math.pi * part), math.sin(math.pi * part)
    return (1 - cos) / 2, math.pi * sin / 2, math.pi**2 * cos / 2


def _uniform_acceleration(part: float) -> Motion:
    if part <= 0.5:
        return 2 * part**2, 4 * part, 4.0
    return 1 - 2 * (1 - part) ** 2, 4 * (1 - part), -4.0


def _cycloidal(part: float) -> Motion:
    cos, sin = math.cos(math.tau * part), math.sin(math.tau * part)
    return part - sin / math.tau, 1 - cos, math.tau * sin


# Each law lifts the follower by 1 as `part` goes from 0 to 1.
_LAWS: dict[str, tuple[Callable[[float], Motion], str]] = {
    "uniform-velocity": (_uniform_velocity, "uniform velocity"),
    "shm": (_harmonic, "simple harmonic motion"),
    "uniform-acceleration": (_uniform_acceleration, "uniform acceleration and retardation"),
    "cycloidal": (_cycloidal, "cycloidal motion"),
}
Law = Literal["uniform-velocity", "shm", "uniform-acceleration", "cycloidal"]


@dataclass(frozen=True)
class Phase:
    """A rise, dwell or return. Angles are the cam's, in radians."""

    name: str
    start: float
    sweep: float
    level: float
    travel: float = 0.0
    law: str = "uniform-velocity"

    def at(self, part: float) -> Motion:
        """The follower's displacement, and its derivatives by the cam's angle, part way through."""
        shift, speed, gain = _LAWS[self.law][0](part)
        rate = self.travel / self.sweep
        return self.level + self.travel * shift, rate * speed, rate * gain / self.sweep

    def angle(self, part: float) -> float:
        return self.start + self.sweep * part

    def number(self, division: int) -> str:
        return f"{division}′" if self.name == "return" else str(division)

    @property
    def degrees(self) -> str:
        return f"{numeral(math.degrees(self.sweep))}°"


def phases(
    lift: float, rise: float, dwell: float, fall: float, motion: str, return_motion: str | None
) -> tuple[Phase, ...]:
    """One turn of the cam, without the dwells that last no time."""
    positive(lift=lift, rise_angle=rise, return_angle=fall)
    finite(dwell_angle=dwell)
    if dwell < 0:
        raise CannotDraw(f"`dwell_angle` cannot be less than zero, and is {numeral(dwell)}")
    total = rise + dwell + fall
    if total > 360 + TOLERANCE:
        raise CannotDraw(f"the rise, dwell and return take {numeral(total)}°, which is more than one turn")
    radians = math.radians
    turn = (
        Phase("rise", 0.0, radians(rise), 0.0, lift, motion),
        Phase("dwell", radians(rise), radians(dwell), lift),
        Phase("return", radians(rise + dwell), radians(fall), lift, -lift, return_motion or motion),
        Phase("rest", radians(total), radians(360 - total), 0.0),
    )
    return tuple(phase for phase in turn if phase.travel or phase.sweep > TOLERANCE)


def describe(turn: tuple[Phase, ...]) -> list[str]:
    """Lines that say which numbered divisions follow which law."""
    return [
        f"{phase.name.capitalize()} {phase.number(0)} to {phase.number(DIVISIONS)}: {_LAWS[phase.law][1]}"
        for phase in turn
        if phase.travel
    ]
