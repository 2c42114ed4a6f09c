"""A loaded beam, its free body, and its shear force and bending moment diagrams."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Literal

from stepmark.figures.drawers.beams.diagrams import MOMENT, SHEAR, Diagram
from stepmark.figures.drawers.beams.model import Load, Metres, Support, build
from stepmark.figures.drawers.beams.resolving import resolved
from stepmark.figures.drawers.beams.results import Results, force_unit
from stepmark.figures.drawers.beams.sketch import BeamSketch
from stepmark.figures.drawing.canvas import KEY_WIDTH, PAPER_WIDTH, Canvas
from stepmark.figures.drawing.pens import Pen
from stepmark.figures.drawing.scales import NOT_TO_SCALE
from stepmark.figures.registry import Shown, drawer

_DIAGRAMS = {"free-body": (), "resolved": (), "sfd": (SHEAR,), "bmd": (MOMENT,), "diagrams": (SHEAR, MOMENT)}


@drawer("beam")
def beam(
    *,
    length: Metres,
    supports: Sequence[Support] | None = None,
    fixed: Literal["left", "right", "both"] | None = None,
    loads: Sequence[Load] = (),
    letters: str | None = None,
    view: Literal["loaded", "free-body", "resolved", "sfd", "bmd", "diagrams"] = "loaded",
    values: Shown = "shown",
) -> str:
    model = build(length, supports, fixed, loads, letters)
    canvas = Canvas(PAPER_WIDTH if view == "loaded" else KEY_WIDTH)
    results = None if view == "loaded" else Results(model, shown=values == "shown")
    drawn, along = resolved(model, force_unit(model)) if view == "resolved" else (model, [])
    sketch = BeamSketch(canvas, drawn, [at for at, _ in along])
    sketch.letters()
    sketch.loads()
    for at, force in along:
        sketch.force_along(at, force)
    if results is None:
        sketch.dimensions(sketch.supports())
        return canvas.svg(NOT_TO_SCALE)
    top = level = sketch.dimensions(sketch.reactions(results))
    carried: list[complex] = []
    for arm in _DIAGRAMS[view]:
        diagram = Diagram(sketch, results, arm, level - 1.5)
        zeros = diagram.draw()
        for start in carried:
            canvas.line(start, complex(start.real, diagram.base), Pen.CONSTRUCTION)
        level = diagram.bottom
        carried = [complex(x, level + 0.4 if results.shown else diagram.base) for x in zeros]
        for index, x in enumerate(sketch.xs) if arm == _DIAGRAMS[view][-1] else ():
            canvas.line(complex(x, top - 1.2), complex(x, diagram.lowest(index)), Pen.CONSTRUCTION)
    return canvas.svg(NOT_TO_SCALE)
