"""A question worked by a right method from a student's own values."""

from __future__ import annotations

from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property
from operator import methodcaller

from stepmark.compile.model import Mistake, Question
from stepmark.compile.program import Compute
from stepmark.core.errors import StepmarkError
from stepmark.mark.route import trials_around, tried_once, with_items
from stepmark.maths.exact_number import ExactNumber, is_rounding_of, is_same_number
from stepmark.maths.numbers import exact
from stepmark.maths.tree import Num, Word
from stepmark.solve.exact_results import is_closed
from stepmark.solve.ranges import Ranges, student_runs
from stepmark.solve.run import Run
from stepmark.solve.variant import FinalAnswer, WorkedStep
from stepmark.solve.working_values import EXACT, Habit
from stepmark.values.kinds import AnyValue, Printed, kind_of
from stepmark.values.quantity import Quantity, Target

_CLOSE = Decimal("0.005")


@dataclass(frozen=True, eq=False)
class Working:
    """A question worked on from a student's values.

    `forced` names the values that are the student's, so that the lines which lead to them would be false.
    `issued` are the answers of the printed key, whose ranges stand for as long as their values do.
    """

    question: Question
    givens: Printed
    habit: Habit
    changes: tuple[Compute, ...] = ()
    forced: frozenset[str] = frozenset()
    issued: tuple[FinalAnswer, ...] = ()

    @cached_property
    def _reach(self) -> tuple[Question, Run | None, str]:
        """As many steps as can be worked, their working, and why the next cannot be."""
        stopped = ""
        for count in range(len(self.question.nodes), -1, -1):
            question = replace(self.question, nodes=self.question.nodes[:count])
            try:
                return question, Run(question, self.givens, self.habit, self.changes), stopped
            except StepmarkError as failure:
                cause = failure.faults[0]
                stopped = f"{cause.place.context}: {cause.message}".removeprefix(": ")
        return question, None, stopped

    @property
    def stopped(self) -> str:
        return self._reach[2]

    @cached_property
    def steps(self) -> dict[str, WorkedStep]:
        """The step that gives each result, in order. Of sizes that were tried, the last stands."""
        steps: dict[str, WorkedStep] = {}
        for step in run.worked if (run := self._reach[1]) else ():
            if isinstance(step, WorkedStep):
                for quantity in step.found:
                    steps.pop(quantity.name, None)
                    steps[quantity.name] = step
        return steps

    def value(self, name: str) -> AnyValue | None:
        if name in self.steps:
            return self.steps[name].printed[name]
        run = self._reach[1]
        return run.known.printed[name] if run and name in self.givens else None

    @cached_property
    def _honest(self) -> list[Run]:
        question = self._reach[0]
        try:
            truth = [Run(question, self.givens, EXACT, self.changes)]
        except StepmarkError:
            truth = []
        return [*truth, *filter(None, student_runs(question, self.givens, self.changes))]

    @cached_property
    def ranges(self) -> Ranges | None:
        if (printed := self._reach[1]) is None:
            return None
        return Ranges(printed, [run for run in self._honest if run.choices == printed.choices])

    def honest_values(self, key: str) -> list[float]:
        """A number as worked in full and under each student habit."""
        return [run.known.values[key] for run in self._honest if key in run.known.values]

    def accept(self, quantity: Quantity) -> tuple[Decimal, Decimal] | None:
        """The accepted range, worked out as the key's own ranges are, for intermediate values too."""
        name, value = quantity.name, self.value(quantity.name)
        if not isinstance(value, Decimal):
            return None
        if name not in self.steps or not self.ranges:
            return value, value
        for final in self.issued:
            if final.quantity.name == name and final.value == value and final.accept:
                return final.accept
        return self.ranges.of(quantity, value)

    def allows(self, quantity: Quantity, value: AnyValue) -> bool:
        """Whether the value is right here: in its accepted range if a number, and else by its kind's rule."""
        if not isinstance(value, Decimal):
            kind, right = kind_of(value), self.value(quantity.name)
            return isinstance(right, kind.holds) and kind.earns_marks(value, right)
        accept, printed = self.accept(quantity), self._reach[1]
        if not accept or not printed:
            return False
        if accept[0] == accept[1] and is_closed(accept[0]):
            return is_same_number(value, accept[0]) or is_rounding_of(value, accept[0])
        # After a slip, honest rounding may fall on either side of a standard size.
        others = (run.known.values.get(quantity.name) for run in self._honest if run.choices != printed.choices)
        flipped = (exact(other) for other in others if other is not None)
        return accept[0] <= value <= accept[1] or any(abs(value - size) <= _CLOSE * abs(size) for size in flipped)

    def mistaken(self, mistake: Mistake) -> Working:
        """The working with this mistake. A value that the student is known to have written stands over it."""
        names = {change.target.quantity.name for change in mistake.changes}
        return replace(self, changes=(*mistake.changes, *self.changes), forced=self.forced | names)

    def after(self, quantity: Quantity, value: AnyValue) -> Working:
        """The working goes on from `value`, in place of what it found."""
        name = quantity.name
        if name not in self.steps:
            return replace(self, givens={**self.givens, name: value}) if name in self.givens else self
        place, nodes, values = self.steps[name].step.place, self.question.nodes, {quantity: value}
        for trial in trials_around(nodes, place):
            # What the student wrote belongs to one size, so no other may be tried.
            head = trial.head
            sizes = {size: step.printed[size.name] for step in self.steps.values() for size in step.found}
            sizes = {size: chosen for size, chosen in sizes.items() if self.steps[size.name].step.place == head.place}
            nodes = with_items(tried_once(nodes, head.place), head.place, methodcaller("held_at", sizes))
            if any(item.rounds for item in head.items):
                values = sizes | values
        if value != self.value(name):
            nodes = with_items(nodes, place, lambda item: item.giving(quantity, value))
        changes = [_change(changed, number) for changed, number in values.items() if isinstance(number, Decimal)]
        if (kind := kind_of(value)).operands:
            changes.append(Compute(Target(quantity), Word(str(kind.stored(value, quantity)))))
        return replace(
            self,
            question=replace(self.question, nodes=nodes),
            changes=(*self.changes, *changes),
            forced=self.forced | {changed.name for changed in values},
        )


def _change(quantity: Quantity, number: Decimal) -> Compute:
    figures = 0 if isinstance(number, ExactNumber) else len(number.as_tuple().digits)
    return Compute(Target(quantity, quantity.unit, figures), Num(number))
