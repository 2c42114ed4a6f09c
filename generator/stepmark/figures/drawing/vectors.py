"""Plane geometry on complex numbers."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterable
from typing import NamedTuple

UP, DOWN, LEFT, RIGHT = 1j, -1j, -1 + 0j, 1 + 0j

# Maths libraries differ in the last bit, and so do converted units. Any choice that round values
# could tip either way is made with this much to spare, so every machine draws the same.
TOLERANCE = 1e-7


def polar(length: float, degrees: float) -> complex:
    return cmath.rect(length, math.radians(degrees))


def unit(vector: complex) -> complex:
    """The direction of a vector; to the right if it has none."""
    length = abs(vector)
    return vector / length if length > TOLERANCE else RIGHT


def dot(a: complex, b: complex) -> float:
    return a.real * b.real + a.imag * b.imag


def cross(a: complex, b: complex) -> float:
    return a.real * b.imag - a.imag * b.real


def between(a: complex, b: complex, part: float = 0.5) -> complex:
    return a + (b - a) * part


def clamp(value: float, low: float, high: float) -> float:
    return max(low, min(high, value))


def foot(point: complex, on: complex, along: complex) -> complex:
    """The foot of the perpendicular from a point to a line."""
    direction = unit(along)
    return on + direction * dot(point - on, direction)


def lines_meet(a: complex, along_a: complex, b: complex, along_b: complex) -> complex:
    """The crossing of two lines that are not parallel."""
    return a + along_a * (cross(b - a, along_b) / cross(along_a, along_b))


def segments_cross(a: complex, b: complex, c: complex, d: complex) -> bool:
    """Whether the line from `a` to `b` passes through that from `c` to `d`."""
    return (
        cross(b - a, c - a) * cross(b - a, d - a) < -TOLERANCE
        and cross(d - c, a - c) * cross(d - c, b - c) < -TOLERANCE
    )


def circles_meet(a: complex, radius_a: float, b: complex, radius_b: float) -> complex | None:
    """The crossing of two circles that lies to the left on the way from centre `a` to centre `b`."""
    apart = abs(b - a)
    if apart < TOLERANCE:
        return None
    forward = (apart**2 + radius_a**2 - radius_b**2) / (2 * apart)
    square = radius_a**2 - forward**2
    if square < -TOLERANCE * radius_a**2:
        return None
    return a + unit(b - a) * complex(forward, math.sqrt(max(square, 0)))


def widest_gap(directions: Iterable[complex]) -> complex:
    """The direction that is furthest from all those given."""
    angles = sorted(round(cmath.phase(way) + TOLERANCE, 4) for way in directions if abs(way) > TOLERANCE)
    if not angles:
        return UP
    gaps = zip(angles, [*angles[1:], angles[0] + math.tau], strict=True)
    start, end = max(gaps, key=lambda gap: round(gap[1] - gap[0], 3))
    return cmath.rect(1, (start + end) / 2)


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @staticmethod
    def around(points: Iterable[complex]) -> Box:
        listed = list(points)
        xs, ys = [point.real for point in listed], [point.imag for point in listed]
        return Box(min(xs), min(ys), max(xs), max(ys))

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    def grown(self, by: float) -> Box:
        return Box(self.left - by, self.bottom - by, self.right + by, self.top + by)

    def joined(self, other: Box) -> Box:
        return Box(
            min(self.left, other.left),
            min(self.bottom, other.bottom),
            max(self.right, other.right),
            max(self.top, other.top),
        )

    def corners(self) -> list[complex]:
        left, bottom, right, top = self
        return [complex(left, bottom), complex(right, bottom), complex(right, top), complex(left, top)]

    def clip(self, a: complex, b: complex) -> tuple[float, float] | None:
        """The parts of the way from `a` to `b` at which that line enters and leaves the box."""
        enters, leaves = 0.0, 1.0
        for start, step, low, high in (
            (a.real, b.real - a.real, self.left, self.right),
            (a.imag, b.imag - a.imag, self.bottom, self.top),
        ):
            if abs(step) > TOLERANCE:
                first, last = (low - start) / step, (high - start) / step
                if step < 0:
                    first, last = last, first
                enters, leaves = max(enters, first), min(leaves, last)
            elif not low <= start <= high:
                return None
        return (enters, leaves) if enters <= leaves else None
