"""A solved variant: the one source of a paper's question, its key and every export of it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from functools import cached_property
from typing import Literal

from stepmark.compile.model import Question
from stepmark.compile.program import Shown, Sketch, Step
from stepmark.core.errors import Fault, Place, StepmarkError
from stepmark.load.tables import DataTable
from stepmark.maths.tree import Expr
from stepmark.solve.pictures import picture_of
from stepmark.solve.readings import Reading
from stepmark.solve.working_values import Habit
from stepmark.text.blocks import Inlines, Picture
from stepmark.text.prose import Prose
from stepmark.values.kinds import AnyValue, Printed, passes_for
from stepmark.values.quantity import Quantity


class Unsuitable(StepmarkError):
    """These givens make no usable variant.

    `unmet`: a requirement fails. `fragile`: honest rounding could change the outcome. `rootless`: a step's
    equations have no solution, or do not fix one. `undefined`: a step or figure has no value, which is the
    author's to mend. `blind`: a wrong method would give an accepted answer.
    """

    def __init__(
        self, kind: Literal["unmet", "fragile", "rootless", "undefined", "blind"], place: Place, message: str
    ) -> None:
        super().__init__(Fault(place, message))
        self.kind = kind


@dataclass(frozen=True)
class Remark:
    """Words that depend on how the numbers fell, such as a verdict."""

    inlines: Inlines


@dataclass(frozen=True)
class WorkedStep:
    """A step as it was worked. `printed` holds every value as it stood afterwards; `found` is what it worked out."""

    step: Step
    marks: Fraction
    shown: tuple[Shown | Remark, ...]
    printed: Printed
    found: tuple[Quantity, ...]
    final: bool = True
    alternative: bool = False


@dataclass(frozen=True)
class Heading:
    """The start of a part, case or method. One that is `alternative` comes after an OR."""

    label: str
    say: Prose | None
    printed: Printed
    alternative: bool = False


@dataclass(frozen=True)
class FinalAnswer:
    """One answer. `form` is the fraction or surd that a number stands for, where symbolic work has found one."""

    quantity: Quantity
    value: AnyValue
    accept: tuple[Decimal, Decimal] | None = None
    form: Expr | None = None
    # The way in which a designer may round it, if it is a least or a greatest size.
    safe_side: Literal["up", "down"] | None = None
    # The decimal that is asked for beside a formula that has turned out constant.
    decimal: Decimal | None = None

    def accepts(self, number: AnyValue) -> bool:
        """Whether a number lies in the accepted range, or a value of another kind passes for this answer."""
        if isinstance(number, Decimal):
            return self.accept is not None and self.accept[0] <= number <= self.accept[1]
        return passes_for(number, self.value)


@dataclass(frozen=True)
class Option:
    """One option of a multiple-choice question. `mistake` names the slip that leads to a wrong number."""

    content: Prose | Decimal
    right: bool
    mistake: str = ""


@dataclass(frozen=True, eq=False)
class Variant:
    """A question solved for one set of givens. `order` shuffles the options; `tables` has the rows that were used."""

    question: Question
    givens: Printed
    printed: Printed
    worked: tuple[WorkedStep | Heading, ...]
    answers: tuple[FinalAnswer, ...]
    figures: int
    tables: Mapping[DataTable, tuple[int, ...]]
    options: tuple[Option, ...] = ()
    order: tuple[int, ...] = ()
    doubts: tuple[Fault, ...] = ()
    reading: Reading = "full"

    @property
    def habit(self) -> Habit:
        """How the key carries its numbers."""
        return Habit(self.figures, printed=True, reading=self.reading)

    @property
    def steps(self) -> list[WorkedStep]:
        return [step for step in self.worked if isinstance(step, WorkedStep)]

    @cached_property
    def signature(self) -> tuple[object, ...]:
        """What a student sees of the givens."""
        return tuple(self.givens[given.name] for given in self.question.givens if not given.quantity.hidden)

    @cached_property
    def pictures(self) -> Mapping[tuple[int, int], Picture]:
        """Every figure, by the identities of its sketch and of the values that it was drawn from."""
        wanted = [(self.question.figure, self.givens)] if self.question.figure else []
        wanted += [(shown, step.printed) for step in self.steps for shown in step.shown if isinstance(shown, Sketch)]
        try:
            return {(id(sketch), id(printed)): picture_of(sketch, printed) for sketch, printed in wanted}
        except StepmarkError as failure:
            raise Unsuitable("undefined", failure.faults[0].place, failure.faults[0].message) from None

    def picture(self, sketch: Sketch, printed: Printed) -> Picture:
        return self.pictures[id(sketch), id(printed)]
