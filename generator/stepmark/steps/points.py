"""Marked points, as a list or as the rows of a comparison."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from typing import Annotated

from pydantic import BeforeValidator

from stepmark.compile.program import Page, Shown
from stepmark.compile.texts import compile_prose
from stepmark.core.errors import BadInput, error
from stepmark.core.labels import marks_text
from stepmark.load.spec import Count, Marks, Spec, Text, shorthand
from stepmark.steps.kind import Kind, StepBuilder, StepKeys
from stepmark.steps.tables import Grid, TableSpec, compile_cells
from stepmark.text import blocks
from stepmark.text.blocks import Block, ListBlock, ListItem, Table
from stepmark.text.prose import Prose


class PointSpec(Spec):
    text: Text
    """The point."""
    marks: Marks | None = None
    """Its marks, where the points are not worth the same."""


class PointKeys(StepKeys):
    points: tuple[
        Annotated[PointSpec, BeforeValidator(shorthand("text"), json_schema_input_type=Text | PointSpec)], ...
    ] = ()
    """A list of marked points."""
    compare: TableSpec | None = None
    """A comparison; each row is a point."""
    any: Count | None = None
    """How many of the points are needed."""
    each: Marks | None = None
    """The marks for each point."""


@dataclass(frozen=True)
class Points(Shown):
    role = "points"

    points: tuple[Prose, ...]
    first: int = 1

    def blocks(self, page: Page) -> Iterator[Block]:
        for number, point in enumerate(self.points, self.first):
            yield ListBlock((ListItem(f"{number}.", point.blocks(page.printed)),))


class Comparison(Grid):
    """A table whose rows are numbered points."""

    role = "comparison"

    def blocks(self, page: Page) -> Iterator[Block]:
        numbered = (((blocks.Text(str(number or "No.")),), *row) for number, row in enumerate(self.cells(page)))
        head, *rows = numbered
        yield Table(head, tuple(rows))


def _compile(keys: PointKeys, step: StepBuilder) -> None:
    at, scope = step.at, step.scope
    if keys.compare and keys.points:
        raise BadInput("give `points` and `compare` an item each")
    texts = [compile_prose(point.text, (at / "points" / index).place, scope) for index, point in enumerate(keys.points)]
    own = [point.marks for point in keys.points if point.marks is not None]
    if keys.compare:
        step.add(Comparison(*compile_cells(keys.compare, at / "compare", scope, formulas=False)))
        _share_marks(keys, step, len(keys.compare.rows))
    elif not own:
        step.add(Points(tuple(texts)))
        _share_marks(keys, step, len(texts))
    elif len(own) < len(texts) or {"any", "each", "marks", "try"} & set(keys.keys):
        raise BadInput("either every point has its own `marks`, or the list has `each`")
    else:
        for number, (text, marks) in enumerate(zip(texts, own, strict=True), 1):
            step.add_row(at.place, marks, Points((text,), number))


def _share_marks(keys: PointKeys, step: StepBuilder, offered: int) -> None:
    """Give the step the marks of a list of equal points, and say how many points share them."""
    needed = keys.any or offered
    if needed > offered:
        cause = f"any {needed} points are asked for, which is more than the {offered} that are listed"
        raise error((step.at / "any").place, cause)
    if keys.each is None:
        marks, shares = keys.marks or Fraction(0), keys.any or 1
        if (marks * 2 / shares).denominator != 1:
            raise BadInput(f"{marks_text(marks)} marks cannot be shared in halves by {needed} points")
    else:
        marks, shares = keys.each * needed, needed
        if keys.marks is not None and keys.marks != marks:
            worth = f"{needed} points at {marks_text(keys.each)} each make {marks_text(marks)}"
            raise BadInput(f"{worth}, but the marks for them all are {marks_text(keys.marks)}")
    step.change(-1, marks=marks, shares=shares, any_of=needed < offered)


POINTS = Kind(PointKeys, ("points", "compare"), _compile)
