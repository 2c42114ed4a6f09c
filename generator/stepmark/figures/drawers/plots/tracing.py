"""Following a formula across a graph: where it has values, where it breaks, and what of it is in view."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise

from stepmark.figures.drawing.vectors import Box, between, cross

_STEPS, _HALVINGS = 240, 30

Run = list[complex]


def trace(function: Callable[[float], float], low: float, high: float) -> tuple[list[Run], list[float]]:
    """The unbroken runs of a curve, and the places of its poles. A run ends at a gap, a jump or a pole."""
    points = [complex(x, function(x)) for x in (low + (high - low) * step / _STEPS for step in range(_STEPS + 1))]
    sizes = sorted(abs(point.imag) for point in points if math.isfinite(point.imag))
    rises = sorted(rise for a, b in pairwise(points) if math.isfinite(rise := abs(b.imag - a.imag)))
    if not rises:
        return [], []
    usual, steep = (
        sizes[len(sizes) * 3 // 4] or sizes[-1],
        3.03 * rises[len(rises) * 3 // 4] + 1e-9 * sizes[len(sizes) // 2],
    )
    runs: list[Run] = [[]]
    poles: list[float] = []
    for a, b in pairwise(points):
        if math.isfinite(a.imag):
            runs[-1].append(a)
        gentle = abs(b.imag - a.imag) <= steep and abs(a.imag) <= 20.3 * usual
        if gentle or (math.isnan(a.imag) and math.isnan(b.imag)):
            continue
        size = abs(a.imag) + abs(b.imag)
        before, after = _closing_in(function, a, b, climbing=True)
        if not abs(before[-1].imag) > 1e3 * size:
            before, after = _closing_in(function, a, b, climbing=False)
        left, right = before[-1].imag, after[0].imag
        if abs(right - left) <= 1e-2 * abs(b.imag - a.imag) + 1e-6 * size and abs(left) <= 1e3 * size:
            continue
        runs[-1] += [point for point in before[1:] if math.isfinite(point.imag)]
        runs.append([point for point in after[:-1] if math.isfinite(point.imag)])
        pole = round(after[0].real / (high - low), 8) * (high - low)
        is_new = all(abs(pole - other) > 1e-4 * (high - low) for other in poles)
        if is_new and (abs(left) > 1e4 * usual or abs(right) > 1e4 * usual):
            poles.append(pole)
    if math.isfinite(points[-1].imag):
        runs[-1].append(points[-1])
    return [run for run in runs if len(run) > 1 and run[-1].real - run[0].real > 1e-6 * (high - low)], poles


def _closing_in(function: Callable[[float], float], a: complex, b: complex, *, climbing: bool) -> tuple[Run, Run]:
    """Points from each side towards the sharpest change between two, or towards the edge of a gap.

    `climbing` looks instead for a pole that the curve runs up on both sides, which is nearer to the higher point.
    """
    before, after = [a], [b]
    for _ in range(_HALVINGS):
        x = (before[-1].real + after[0].real) / 2
        middle, left, right = complex(x, function(x)), before[-1].imag, after[0].imag
        if math.isnan(left) or math.isnan(right) or math.isnan(middle.imag):
            with_left = math.isnan(middle.imag) == math.isnan(left)
        elif climbing and left * right > 0:
            with_left = abs(right) > abs(left)
        else:
            with_left = abs(middle.imag - left) < abs(middle.imag - right)
        if with_left:
            before.append(middle)
        else:
            after.insert(0, middle)
    return before, after


def worth_showing(runs: Sequence[Run], poles: Sequence[float], width: float) -> list[float]:
    """The heights that the graph should have room for: all but those close to a pole or to the edge of a gap."""
    heights = [
        point.imag
        for run in runs
        for previous, point in zip([run[1], *run], run, strict=False)
        if abs(point.real - previous.real) > 0.9 * width / _STEPS
        and all(abs(point.real - pole) > 0.0413 * width for pole in poles)
    ]
    return heights or [point.imag for run in runs for point in run]


def clipped(run: Run, box: Box) -> Iterator[Run]:
    """The lengths of a run that are inside a box."""
    inside: Run = []
    for a, b in pairwise(run):
        if (cut := box.clip(a, b)) is None:
            continue
        start, end = between(a, b, cut[0]), between(a, b, cut[1])
        if inside and abs(inside[-1] - start) > 1e-3:
            yield inside
            inside = []
        inside += [end] if inside else [start, end]
    if inside:
        yield inside


def thinned(run: Run, slack: float = 0.0313) -> Run:
    """A run without the points that stray less than `slack` from a straight line between those kept."""
    chord = run[-1] - run[0]
    strays = [round(abs(cross(chord, point - run[0])) / (abs(chord) or 1), 6) for point in run]
    if len(run) < 3 or max(strays) < slack:
        return [run[0], run[-1]]
    worst = strays.index(max(strays))
    return thinned(run[: worst + 1], slack)[:-1] + thinned(run[worst:], slack)
