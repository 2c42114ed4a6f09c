"""A beam with resultants for its distributed loads, and components for its inclined ones."""

from __future__ import annotations

import math
from dataclasses import replace

from stepmark.figures.amounts import Amount
from stepmark.figures.drawers.beams.model import Beam, Load
from stepmark.figures.drawing.amounts import rounded
from stepmark.figures.registry import CannotDraw


def resolved(beam: Beam, unit: Amount) -> tuple[Beam, list[tuple[float, Amount]]]:
    """The beam under vertical point loads and couples, and the place and size of each force to the right along it.

    Forces are worded in `unit`. The point under a resultant has no letter.
    """
    if any(amount.letters and not amount.unit for amount in (*beam.points, *(load.size for load in beam.loads))):
        raise CannotDraw("the `resolved` view needs numbers, not letters")

    def force(size: float) -> Amount:
        return Amount(float(rounded(size / unit).replace("−", "-")) * unit, unit.unit, unit.size)

    letters, loads, along = dict(zip(beam.points, beam.letters, strict=True)), [], []
    for load in beam.loads:
        start, end = (beam.points[index] for index in beam.extent(load))
        if load.udl or load.varying_to:
            first, last = load.size, load.size if load.varying_to is None else load.varying_to
            at = Amount(start + (end - start) * (first + 2 * last) / (3 * (first + last)))
            if all(abs(at - point) > 1e-9 * beam.points[-1] for point in letters):
                letters[at] = ""
            loads.append(Load(force=force((first + last) / 2 * (end - start)), at=at))
        elif load.force and load.angle is not None and load.angle < 90 - 1e-9:
            angle, sense = math.radians(load.angle), -1 if load.towards == "left" else 1
            loads.append(Load(force=force(load.force * math.sin(angle)), at=start))
            along.append((float(start), force(sense * abs(load.force) * math.cos(angle))))
        else:
            loads.append(load)
    points = sorted(letters)
    walls = [len(points) - 1 if wall else 0 for wall in beam.walls]
    return replace(beam, points=points, letters=[letters[at] for at in points], walls=walls, loads=loads), along
