"""Finding the roots of an equation, and choosing the physical one."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from itertools import pairwise

from stepmark.compile.quantity import Interval, Quantity
from stepmark.errors import BadInput, listed
from stepmark.maths.evaluate import Undefined
from stepmark.maths.numbers import quantity_text, rounded

_SAMPLES = 64


def search(gap: Callable[[float], float], low: float, high: float) -> list[float]:
    """Every x in the interval at which `gap` passes through zero."""

    def sample(x: float) -> float:
        try:
            return gap(x)
        except Undefined:
            return math.nan

    points = [low + (high - low) * index / _SAMPLES for index in range(_SAMPLES + 1)]
    samples = [(x, sample(x)) for x in points]
    roots = [x for x, y in samples if y == 0]
    for (left, at_left), (right, at_right) in pairwise(samples):
        if not at_left * at_right < 0:
            continue
        for _ in range(44):
            middle = (left + right) / 2
            left, right = (middle, right) if sample(middle) * at_left > 0 else (left, middle)
        # Across a pole the sign changes too, but the gap grows instead of closing.
        if abs(sample(left)) <= 1e-6 * max(abs(at_left), abs(at_right)):
            roots.append(left)
    return sorted(roots)


def choose(
    roots: Sequence[float | None], unknown: Quantity, within: Interval | None, prefer: str | None
) -> tuple[int, str]:
    """The index of the root to take, among roots in the unknown's own unit, and why any other was left."""
    real = {float(f"{root:.9g}"): index for index, root in reversed(list(enumerate(roots))) if root is not None}
    if not real:
        raise Undefined(f"has no real root for {unknown.name}")
    fitting, reason = sorted(real), ""
    if within:
        fitting, reason = [root for root in fitting if within[0] <= root <= within[1]], "it is out of range"
    elif len(fitting) > 1 and not prefer:
        fitting, reason = [root for root in fitting if root > 0] or fitting, "it is not positive"
    if not fitting:
        raise Undefined(f"has no root for {unknown.name} in its `within` range")
    if len(fitting) > 1:
        if not prefer:
            found = listed(quantity_text(rounded(root, 4), unknown.unit) for root in fitting)
            raise BadInput(
                f"`{unknown.name}` has more than one possible root: {found}. Say which is meant, with "
                "`root: smaller`, `root: larger` or a narrower `within: [lowest, highest]`"
            )
        fitting, reason = (
            [min(fitting) if prefer == "smaller" else max(fitting)],
            f"the {prefer} one is wanted",
        )
    return real[fitting[0]], reason
