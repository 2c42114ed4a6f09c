"""SVG path data, with the points that the path passes through."""

from __future__ import annotations

import cmath
import math
from functools import lru_cache
from typing import Self

from stepmark.figures.drawing.vectors import TOLERANCE, unit

# How far the straight pieces that stand in for an arc may stray from it, in millimetres.
_SAG = 0.1


@lru_cache(maxsize=1 << 15)
def _hundredths(count: int) -> str:
    return f"{count / 100:g}"


def mm(value: float) -> str:
    """A length to two decimals, with no trailing or negative zero."""
    return _hundredths(round(value * 100 + 1e-5))


def xy(point: complex) -> str:
    """A point as SVG has it, with y downwards."""
    return f"{_hundredths(round(point.real * 100 + 1e-5))} {_hundredths(round(1e-5 - point.imag * 100))}"


class Path:
    """One unbroken stroke."""

    def __init__(self, start: complex) -> None:
        self.data = f"M{xy(start)}"
        self.points = [start]

    def line(self, *ends: complex) -> Self:
        self.data += "L" + " ".join(map(xy, ends))
        self.points += ends
        return self

    def arc(self, centre: complex, sweep: float) -> Self:
        spoke = self.points[-1] - centre
        radius = abs(spoke)
        # SVG finds the centre from the rounded ends, which is ill-conditioned near a half turn.
        pieces = max(1, math.ceil(abs(sweep) / 2.2))
        command = f"A{mm(radius)} {mm(radius)} 0 0 {int(sweep < 0)} "
        for piece in range(1, pieces + 1):
            self.data += command + xy(centre + spoke * cmath.rect(1, sweep * piece / pieces))
        steps = max(2, math.ceil(abs(sweep) * math.sqrt(radius / (8 * _SAG)) - TOLERANCE))
        self.points += [centre + spoke * cmath.rect(1, sweep * (n + 1) / steps) for n in range(steps)]
        return self

    def cubic(self, first: complex, second: complex, end: complex, steps: int = 2) -> Self:
        start = self.points[-1]
        self.data += f"C{xy(first)} {xy(second)} {xy(end)}"
        for step in range(1, steps):
            t = step / steps
            s = 1 - t
            self.points.append(s * s * (s * start + 3 * t * first) + t * t * (3 * s * second + t * end))
        self.points.append(end)
        return self

    def bend(self, leaving: complex, arriving: complex, end: complex) -> Self:
        """A smooth piece with the given directions at its two ends."""
        start = self.points[-1]
        leaving, arriving = unit(leaving), unit(arriving)
        # This length of handle makes the piece a circular arc when the ends allow one.
        handle = abs(end - start) / (3 * math.cos(cmath.phase(arriving / leaving) / 4) ** 2)
        return self.cubic(start + leaving * handle, end - arriving * handle, end)

    def close(self) -> Self:
        self.data += "Z"
        self.points.append(self.points[0])
        return self


def polygon(*corners: complex) -> Path:
    return Path(corners[0]).line(*corners[1:]).close()


def arc(centre: complex, radius: float, start: float, sweep: float) -> Path:
    return Path(centre + cmath.rect(radius, start)).arc(centre, sweep)
