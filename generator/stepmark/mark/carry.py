"""A question worked by a right method from a student's own values."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property, reduce

from stepmark.compile.model import Answer, Mistake, Question
from stepmark.compile.program import Algebra, Compute, Item, LookUp
from stepmark.compile.quantity import Quantity, Target
from stepmark.core.errors import StepmarkError
from stepmark.mark.route import Nodes, trials_round, tried_once, with_items
from stepmark.mark.written import Amount
from stepmark.maths.numbers import exact
from stepmark.maths.tree import Expr, Num, Op, Ref, Word
from stepmark.solve.accept import accepted_range
from stepmark.solve.run import Run
from stepmark.solve.variant import FinalAnswer, WorkedStep
from stepmark.solve.working_values import EXACT, STUDENT_HABITS, Habit
from stepmark.text.prose import Printed

_CLOSE = Decimal("0.005")


@dataclass(frozen=True, eq=False)
class Working:
    """`forced` names the values that are the student's, so that the lines which lead to them would be false.

    `issued` are the answers of the printed key, whose ranges stand for as long as their values do.
    """

    question: Question
    givens: Printed
    figures: int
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
                return question, Run(question, self.givens, Habit(self.figures, printed=True), self.changes), stopped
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
            for quantity in step.found if isinstance(step, WorkedStep) else ():
                assert isinstance(step, WorkedStep)
                steps.pop(quantity.name, None)
                steps[quantity.name] = step
        return steps

    def value(self, name: str) -> Amount | None:
        if name in self.steps:
            return self.steps[name].printed[name]
        run = self._reach[1]
        return run.ledger.printed[name] if run and name in self.givens else None

    @cached_property
    def _honest(self) -> list[Run]:
        runs = []
        for habit in (EXACT, *STUDENT_HABITS):
            try:
                runs.append(Run(self._reach[0], self.givens, habit, self.changes))
            except StepmarkError:
                continue
        return runs

    def accept(self, quantity: Quantity) -> tuple[Decimal, Decimal] | None:
        """Worked out as the key's own ranges are, for intermediate values too."""
        name, value, printed = quantity.name, self.value(quantity.name), self._reach[1]
        if not isinstance(value, Decimal):
            return None
        if name not in self.steps or not printed:
            return value, value
        for final in self.issued:
            if final.quantity.name == name and final.value == value and final.accept:
                return final.accept
        answer = next((one for one in self.question.answers if one.quantity.name == name), Answer(quantity))
        honest = [run.ledger.values[name] for run in self._honest if run.choices == printed.choices]
        return accepted_range(answer, value, honest or [float(value)])

    def allows(self, quantity: Quantity, value: Amount) -> bool:
        right = self.value(quantity.name)
        if isinstance(value, Decimal):
            accept, printed = self.accept(quantity), self._reach[1]
            if not accept or not printed:
                return False
            # After a slip, honest rounding may fall on either side of a standard size.
            others = (run.ledger.values.get(quantity.name) for run in self._honest if run.choices != printed.choices)
            flipped = (exact(other) for other in others if other is not None)
            return accept[0] <= value <= accept[1] or any(abs(value - one) <= _CLOSE * abs(one) for one in flipped)
        if isinstance(value, str) or right is None or isinstance(right, Decimal | str):
            return value == right
        from stepmark.solve.symbolic import equivalent

        return equivalent(value, right)

    def mistaken(self, mistake: Mistake) -> Working:
        """A value that the student is known to have written stands over what the mistake makes of it."""
        names = {change.target.quantity.name for change in mistake.changes}
        return replace(self, changes=(*mistake.changes, *self.changes), forced=self.forced | names)

    def after(self, quantity: Quantity, value: Amount) -> Working:
        """The working goes on from `value`, in place of what it found."""
        name = quantity.name
        if name not in self.steps:
            return replace(self, givens={**self.givens, name: value}) if name in self.givens else self
        place, nodes, values = self.steps[name].step.place, self.question.nodes, {quantity: value}
        for trial in trials_round(nodes, place):
            # What the student wrote belongs to one size, so no other may be tried.
            sizes = {one: step.printed[one.name] for step in self.steps.values() for one in step.found}
            sizes = {one: size for one, size in sizes.items() if self.steps[one.name].step.place == trial.head.place}
            nodes = with_items(tried_once(nodes, trial.head.place), trial.head.place, _RowOf(sizes))
            values = {one: size for one, size in sizes.items() if _is_rounded(trial.head.items)} | values
        if value != self.value(name):
            nodes = _redirected(nodes, self.steps[name], quantity, value)
        changes = [_change(one, number) for one, number in values.items() if isinstance(number, Decimal)]
        return replace(
            self,
            question=replace(self.question, nodes=nodes),
            changes=(*self.changes, *changes),
            forced=self.forced | {one.name for one in values},
        )


def _change(quantity: Quantity, number: Decimal) -> Compute:
    return Compute(Target(quantity, quantity.unit, len(number.as_tuple().digits)), Num(number))


def _is_rounded(items: tuple[Item, ...]) -> bool:
    return not any(isinstance(item, LookUp) for item in items)


@dataclass(frozen=True)
class _RowOf:
    """Points a look-up at the row of its table that holds these values, if there is one."""

    values: Mapping[Quantity, Amount]

    def __call__(self, item: Item) -> Item:
        if not isinstance(item, LookUp):
            return item
        wanted = {column: self.values[one] for one, column in item.take if one in self.values}
        if not wanted or not any(all(row[column] == wanted[column] for column in wanted) for row in item.table.rows):
            return item
        tests: list[Expr] = []
        for column, value in wanted.items():
            key = f"row.{item.table.columns[column].name}"
            tests.append(Op("==", Ref(key, key), Num(value) if isinstance(value, Decimal) else Word(str(value))))
        return replace(item, where=reduce(lambda left, right: Op("and", left, right), tests))


def _redirected(nodes: Nodes, step: WorkedStep, quantity: Quantity, value: Amount) -> Nodes:
    """A wrong formula replaces the step's own. A wrong size from a table brings the rest of its row with it."""

    def change(item: Item) -> Item:
        if isinstance(item, Algebra) and item.target.quantity == quantity and not isinstance(value, Decimal | str):
            return replace(item, left=None, right=value)
        return _RowOf({quantity: value})(item) if isinstance(item, LookUp) and item.take[0][0] == quantity else item

    return with_items(nodes, step.step.place, change)
