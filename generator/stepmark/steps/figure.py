"""A figure in a step. It is compiled and drawn as the figure of a question is."""

from __future__ import annotations

from stepmark.compile.sketches import compile_sketch
from stepmark.load.question import Figure
from stepmark.steps.kind import Kind, StepBuilder, StepKeys


class FigureKeys(StepKeys):
    figure: Figure | None = None
    """A figure, printed after any working."""


def _compile(keys: FigureKeys, step: StepBuilder) -> None:
    assert keys.figure
    step.add(compile_sketch(keys.figure, step.at / "figure", step.scope))


FIGURE = Kind(FigureKeys, ("figure",), _compile)
