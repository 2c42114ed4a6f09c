"""A variant's marking scheme: the steps that an examiner can tick, and what the ticks add up to."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from stepmark.compile.program import Node, Step, paths
from stepmark.core.errors import BadInput, Place, counted
from stepmark.core.labels import marks_text
from stepmark.document.solution import solution_rows
from stepmark.render.plain import block_lines
from stepmark.solve.variant import Variant


@dataclass(frozen=True)
class MarkedStep:
    """A step with marks. `row` is its place in the key. An `alternative` one belongs to a method after an OR."""

    say: str
    marks: Fraction
    row: int
    alternative: bool = False


class Scheme:
    def __init__(self, variant: Variant) -> None:
        self._question = variant.question
        self.rows = solution_rows(variant)
        marked = [index for index, row in enumerate(self.rows) if row.marks]
        self._worked = [step for step in variant.steps if step.marks]
        # A multiple-choice question's right option comes first, and has the marks that its steps do not.
        self._option = len(marked) - len(self._worked)
        self.steps = (
            *(MarkedStep("Right option", self.rows[row].marks, row) for row in marked[: self._option]),
            *(
                MarkedStep(next(block_lines(self.rows[row].blocks), ""), step.marks, row, step.alternative)
                for row, step in zip(marked[self._option :], self._worked, strict=True)
            ),
        )

    def index(self, place: Place) -> int | None:
        """Which of `steps` stands at this place in the question's file."""
        found = (index for index, worked in enumerate(self._worked, self._option) if worked.step.place == place)
        return next(found, None)

    def total(self, ticks: Sequence[Fraction | None]) -> Fraction | None:
        """What the ticks add up to, or None if there is none. Of methods with OR between them, the best counts."""
        if len(ticks) != len(self.steps):
            raise BadInput(f"the question has {counted(len(self.steps), 'marked step')}, not {len(ticks)}")
        for number, (step, tick) in enumerate(zip(self.steps, ticks, strict=True), 1):
            if tick is not None and tick > step.marks:
                raise BadInput(f"step {number} is out of {marks_text(step.marks)}, so it cannot get {marks_text(tick)}")
        if all(tick is None for tick in ticks):
            return None
        awarded = [tick or Fraction(0) for tick in ticks]
        by_step = {id(worked.step): tick for worked, tick in zip(self._worked, awarded[self._option :], strict=True)}
        return sum(awarded[: self._option], _earned(self._question.nodes, by_step))


def _earned(nodes: tuple[Node, ...], by_step: dict[int, Fraction]) -> Fraction:
    total = Fraction(0)
    for node in nodes:
        if isinstance(node, Step):
            total += by_step.get(id(node), 0)
        else:
            total += max(_earned(path, by_step) for path in paths(node))
    return total
