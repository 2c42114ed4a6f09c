"""Velocity diagrams, acceleration diagrams and force polygons: lettered points joined by arrows."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from stepmark.figures.drawing.arrows import LARGE_HEAD, head
from stepmark.figures.drawing.canvas import Canvas
from stepmark.figures.drawing.dimensions import right_angle
from stepmark.figures.drawing.pens import Pen
from stepmark.figures.drawing.placement import unmistakable
from stepmark.figures.drawing.scales import fit, quantity_scale
from stepmark.figures.drawing.symbols import VISIBLE, mark_point, name_points
from stepmark.figures.drawing.vectors import TOLERANCE, Box, between, dot, unit, widest_gap


@dataclass(frozen=True)
class Node:
    name: str
    letter: str
    at: complex


@dataclass(frozen=True)
class Vector:
    tail: Node
    tip: Node
    label: str = ""
    pen: Pen = Pen.BOLD


def vector_diagram(
    nodes: Sequence[Node],
    vectors: Sequence[Vector],
    quantity_unit: str,
    *,
    size: tuple[float, float] = (100, 75),
    square: Sequence[tuple[Node, Node, Node]] = (),
    notes: Sequence[str] = (),
) -> str:
    """Draw to a round scale within `size`. Each of `square` is a corner and the two ends of a right angle."""
    scale = quantity_scale(fit(Box.around(node.at for node in nodes), *size), quantity_unit)
    at = {node.name: node.at * scale.factor for node in nodes}
    centre = sum(at.values()) / len(at)
    lines = [(vector, at[vector.tail.name], at[vector.tip.name]) for vector in vectors]
    lines = [(vector, tail, tip) for vector, tail, tip in lines if abs(tip - tail) > VISIBLE]
    canvas = Canvas()

    def open_side(point: complex) -> complex:
        ends = [end for _, tail, tip in lines for end in ((tail, tip), (tip, tail))]
        through = [far - point for near, far in ends if abs(near - point) + abs(far - point) < abs(far - near) + 0.01]
        return widest_gap(way for way in through if abs(way) > VISIBLE)

    for name, point in at.items():
        mark_point(canvas, point, name)
    name_points(canvas, ((node.letter, at[node.name], open_side(at[node.name])) for node in nodes))
    for corner, a, b in square:
        right_angle(canvas, at[corner.name], at[a.name], at[b.name])
    # The shortest have the least choice of where their labels stand.
    for vector, tail, tip in sorted(lines, key=lambda line: round(abs(line[2] - line[1]) + TOLERANCE, 3)):
        canvas.line(tail, tip, vector.pen, f"{vector.tail.name}-to-{vector.tip.name}")
        if not vector.label:
            continue
        way, middle = unit(tip - tail), between(tail, tip)
        if abs(tip - tail) > LARGE_HEAD + 1.13:
            # Heads stand part way along, as several vectors may end at one point.
            centres = (between(tail, tip, part) for part in (0.5, 0.65, 0.35))
            free = (place for place in centres if all(abs(place - point) > 2.13 for point in at.values()))
            head(canvas, next(free, middle) + way * LARGE_HEAD / 2, way, LARGE_HEAD)
        outward = way * (1j if dot(way * 1j, middle - centre) > -1e-6 else -1j)
        others = [(a, b) for other, a, b in lines if other is not vector and other.label]
        spots = unmistakable(tail, tip, outward, others)
        canvas.label(vector.label, spots, (middle, outward), (between(tail, tip, 0.3), outward))
    for note in notes:
        canvas.note(note)
    return canvas.svg(f"Scale: {scale.words}")
