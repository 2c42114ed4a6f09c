"""Searching a range for the places where a formula is zero."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator
from itertools import groupby, pairwise

from stepmark.maths.functions import FUNCTIONS
from stepmark.maths.tree import COMPARISONS, Call, Expr, Op, call, is_op, names, num, walk

# Not a number where the formula has no value.
Gap = Callable[[float], float]
Test = Callable[[float], bool]
Samples = list[tuple[float, float]]
_PARTS = 128
_HALVINGS = 110
_GOLDEN = (math.sqrt(5) - 1) / 2
# Distances, as shares of the range, at which a place of sudden change is approached from each side.
_APPROACH = tuple(10 ** (-half / 2) for half in range(4, 23))
# Distances, in parts of the range, at which the formula is followed away from a stretch of zeros.
_DOUBLINGS = tuple(2.0**power for power in range(-40, 20))


class Flat(Exception):
    """The formula is zero over a whole stretch of the range."""


def edges(expr: Expr, unknown: str) -> list[Expr]:
    """Formulas whose zeros are the poles, corners and domain edges of this one, innermost first."""
    found: list[Expr] = []
    for node in walk(expr):
        if is_op(node, "/", "^"):
            found.append(node.right if node.op == "/" else node.left)
        elif is_op(node, *COMPARISONS):
            found.append(Op("-", node.left, node.right))
        elif isinstance(node, Call) and node.arguments:
            function, first = FUNCTIONS[node.function], node.arguments[0]
            if function.pole:
                found.append(call(function.pole, *node.arguments))
            for edge in function.edges:
                found.append(Op("+" if edge < 0 else "-", first, num(abs(edge))) if edge else first)
    return [edge for edge in dict.fromkeys(reversed(found)) if unknown in names(edge)]


def search(gap: Gap, is_zero: Test, low: float, high: float, edge_gaps: Iterable[Gap] = ()) -> list[float]:
    """The roots in the range, among the places where `gap` changes sign or comes nearest to zero.

    It is sampled closely round the zeros of `edge_gaps`, and round its own, which may hide others.
    `is_zero` tells a root from a pole, a jump or a near miss.
    """
    width = high - low
    points = {low + width * index / _PARTS for index in range(_PARTS)} | {high}
    sudden = {0.0}
    for edge in (*edge_gaps, gap):
        sudden.update(_candidates(edge, [(x, edge(x)) for x in sorted(points)]))
    for place in sudden:
        points.update((place, *(place + side * width * share for share in _APPROACH for side in (-1, 1))))
    samples = [(x, gap(x)) for x in sorted(points) if low <= x <= high]
    flat = [zeros for zeros in _zero_stretches(samples) if len(zeros) > 2 and zeros[-1] - zeros[0] > width / _PARTS]
    # Round a double root a whole run of floats gives zero, and is one root.
    runs: list[list[float]] = []
    for x in filter(is_zero, sorted(_candidates(gap, samples))):
        if runs and x - runs[-1][-1] < width / _PARTS and is_zero((x + runs[-1][-1]) / 2):
            runs[-1].append(x)
        else:
            runs.append([x])
    places = (0.0 if 0 in run else _shortest(gap, min(run, key=lambda x: abs(gap(x))), low, high) for run in runs)
    roots = [place for place in places if not _is_asymptote(is_zero, place, width)]
    # A tail is no root, but it could hide one, so none is chosen beside it.
    if flat and (roots or not all(_has_faded(gap, zeros[0], zeros[-1], width / _PARTS) for zeros in flat)):
        raise Flat
    return roots


def _is_asymptote(is_zero: Test, x: float, width: float) -> bool:
    """Whether the formula has only faded to nothing here, as 1 − tanh x does, and stays so on one side."""
    reaches = (width / _PARTS, max(width, abs(x)) / 23)
    return any(all(is_zero(x + side * reach) for reach in reaches) for side in (-1, 1))


def near(gap: Gap, start: float, low: float, high: float) -> float | None:
    """The change of sign nearest to `start`, unless that is at a pole."""
    at_start = gap(start)
    if at_start == 0:
        return start
    for doubling in range(-8, 1):
        reach = (high - low) * 4.0**doubling
        for end in (max(low, start - reach), min(high, start + reach)):
            if at_start * (at_end := gap(end)) <= 0:
                root = _bisected(gap, start, end)
                return root if abs(gap(root)) <= 1e-3 * max(abs(at_start), abs(at_end)) else None
    return None


def _zero_stretches(samples: Samples) -> list[list[float]]:
    return [[x for x, _ in group] for is_zero, group in groupby(samples, lambda sample: sample[1] == 0) if is_zero]


def _candidates(gap: Gap, samples: Samples) -> Iterator[float]:
    for stretch in _zero_stretches(samples):
        yield 0.0 if 0 in stretch else stretch[len(stretch) // 2]
    for (left, at_left), (right, at_right) in pairwise(samples):
        if at_left < 0 < at_right or at_right < 0 < at_left:
            yield _bisected(gap, left, right)
    for index, (x, y) in enumerate(samples):
        # A dip towards zero may hide a double root, or two roots, between its neighbours.
        sign = math.copysign(1, y)
        around = [sample for sample in samples[max(index - 1, 0) : index + 2] if sample[1] * sign > 0]
        heights = [height * sign for _, height in around]
        if len(around) > 1 and 0 < y * sign == min(heights) < max(heights) * (1 - 1e-9):
            left, right = around[0][0], around[-1][0]
            lowest = _lowest(gap, sign, left, right)
            if gap(lowest) * sign < 0:
                yield from (_bisected(gap, left, lowest), _bisected(gap, right, lowest))
            else:
                yield lowest if abs(gap(lowest)) < abs(y) else x


def _has_faded(gap: Gap, low: float, high: float, part: float) -> bool:
    """Whether a stretch of zeros is only a tail too small for floats, as that of 1 − tanh x is.

    A tail goes on for ever on one side, and on the other the formula grows out of it exponentially.
    From a corner, as of max(x, 0), it grows as a low power of the distance.
    """
    exits = []
    for end, step in ((low, -part), (high, part)):
        beyond = (end + step * distance for distance in _DOUBLINGS)
        if (outside := next((x for x in beyond if abs(gap(x)) > 0), None)) is not None:
            exits.append((_bisected(lambda x: 1 if gap(x) == 0 else -1, end, outside), step))
    if len(exits) != 1:
        return False
    edge, step = exits[0]
    heights = [height for distance in _DOUBLINGS if (height := abs(gap(edge + step * distance))) > 0]
    # Once clear of rounding, twice the distance multiplies an exponential by 1000 again, and a cube only by 8.
    clear = (further > 300 * height for height, further in pairwise(heights) if height > 1000 * heights[0])
    return next(clear, False)


def _bisected(gap: Gap, start: float, end: float) -> float:
    sign = math.copysign(1, gap(start))
    for _ in range(_HALVINGS):
        middle = (start + end) / 2
        if middle in (start, end) or (height := gap(middle)) == 0:
            return middle
        start, end = (middle, end) if height * sign > 0 else (start, middle)
    return end


def _lowest(gap: Gap, sign: float, left: float, right: float) -> float:
    """The bottom of a dip by golden section, or the first place met that reaches zero."""
    first, second = right - _GOLDEN * (right - left), left + _GOLDEN * (right - left)
    at_first, at_second = gap(first) * sign, gap(second) * sign
    for _ in range(_HALVINGS):
        if min(at_first, at_second) <= 0 or not left < first < second < right:
            break
        if at_first < at_second:
            right, second, at_second = second, first, at_first
            first = right - _GOLDEN * (right - left)
            at_first = gap(first) * sign
        else:
            left, first, at_first = first, second, at_second
            second = left + _GOLDEN * (right - left)
            at_second = gap(second) * sign
    return first if at_first < at_second else second


def _shortest(gap: Gap, root: float, low: float, high: float) -> float:
    """The shortest decimal that is as good a root."""
    for figures in range(1, 13):
        short = float(f"{root:.{figures}g}")
        close = low <= short <= high and abs(short - root) <= 1e-3 * abs(root)
        if close and gap(short) == 0 == gap((short + root) / 2):
            return short
    return root
