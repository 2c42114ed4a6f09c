"""Reactions, shear force and bending moment of a determinate beam, in kN and m.

Shear is positive when the forces to the left act upwards, and a sagging moment is positive.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from stepmark.figures.drawers.beams.model import Beam, Load
from stepmark.figures.registry import CannotDraw

# Coefficients from the constant up, in the distance from the start of a stretch.
Polynomial = Sequence[float]


@dataclass(frozen=True)
class Statics:
    """`upward` holds the reaction at each support's point. `shear` and `moment` have a piece for each stretch."""

    upward: dict[int, float]
    rightward: float
    clockwise: float
    shear: Sequence[Polynomial]
    moment: Sequence[Polynomial]
    # Forces smaller than this are the noise of the arithmetic.
    noise: float


def solve(beam: Beam, loads: Sequence[Load]) -> Statics:
    held = [*beam.walls, *(beam.index(support.at) for support in beam.supports)]
    if len(held) + len(beam.walls) != 2:
        raise CannotDraw("statics alone cannot find this beam's reactions. It needs two supports, or one fixed end")
    xs = beam.points
    lifts, couples, rightward = [0.0 for _ in xs], [0.0 for _ in xs], 0.0
    pressures = [[0.0, 0.0] for _ in xs[1:]]
    for load in loads:
        first, last = beam.extent(load)
        if load.force is not None:
            lean = math.radians(90 - (load.angle or 90))
            lifts[first] -= load.force * math.cos(lean)
            rightward -= abs(load.force) * math.sin(lean) * (-1 if load.towards == "left" else 1)
        elif load.couple is not None:
            couples[first] += -load.couple if load.turning == "anticlockwise" else load.couple
        else:
            slope = 0.0 if load.varying_to is None else (load.varying_to - load.size) / (xs[last] - xs[first])
            for index in range(first, last):
                pressures[index][0] += load.size + slope * (xs[index] - xs[first])
                pressures[index][1] += slope
    total = sum(map(abs, lifts)) + sum(map(abs, couples)) / xs[-1]
    noise = 1e-9 * (total + sum(abs(start) + abs(slope) * xs[-1] for start, slope in pressures) * xs[-1])
    if abs(rightward) > noise and sum(support.kind == "hinge" for support in beam.supports) > 1:
        raise CannotDraw("statics alone cannot share an inclined load between two hinges. Make one a roller")

    # The reactions are what leaves no shear and no moment beyond the right end.
    _, _, shear, moment = _walk(xs, lifts, couples, pressures)
    clockwise = 0.0
    if beam.walls:
        upward = {held[0]: -shear}
        clockwise = shear * (xs[-1] - xs[held[0]]) - moment
        couples[held[0]] += clockwise
    else:
        left = (shear * (xs[-1] - xs[held[1]]) - moment) / (xs[held[1]] - xs[held[0]])
        upward = {held[0]: left, held[1]: -shear - left}
    for index, reaction in upward.items():
        lifts[index] += reaction
    return Statics(upward, rightward, clockwise, *_walk(xs, lifts, couples, pressures)[:2], noise)


def _walk(
    xs: Sequence[float], lifts: Sequence[float], couples: Sequence[float], pressures: Sequence[Polynomial]
) -> tuple[list[Polynomial], list[Polynomial], float, float]:
    """The shear and moment along each stretch, and just beyond the right end."""
    shears: list[Polynomial] = []
    moments: list[Polynomial] = []
    shear, moment = lifts[0], couples[0]
    for index, (pressure, slope) in enumerate(pressures, 1):
        shears.append((shear, -pressure, -slope / 2))
        moments.append((moment, shear, -pressure / 2, -slope / 6))
        run = xs[index] - xs[index - 1]
        shear, moment = value_at(shears[-1], run) + lifts[index], value_at(moments[-1], run) + couples[index]
    return shears, moments, shear, moment


def value_at(polynomial: Polynomial, x: float) -> float:
    return sum(coefficient * x**power for power, coefficient in enumerate(polynomial))


def derivative(polynomial: Polynomial) -> Polynomial:
    return [power * coefficient for power, coefficient in enumerate(polynomial)][1:]


def crossings(polynomial: Polynomial, run: float, noise: float) -> list[float]:
    """Where it changes sign strictly between 0 and `run`."""
    if len(polynomial) < 2:
        return []
    found = []
    for low, high in pairwise([0, *crossings(derivative(polynomial), run, noise / run), run]):
        first, last = value_at(polynomial, low), value_at(polynomial, high)
        if first * last < 0 and min(abs(first), abs(last)) > noise:
            for _ in range(50):
                middle = (low + high) / 2
                low, high = (middle, high) if value_at(polynomial, middle) * first > 0 else (low, middle)
            found.append(low)
    return found
