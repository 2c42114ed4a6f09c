"""One pass through a question's steps, under one habit of rounding."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from typing import Any

from stepmark.compile.model import Question
from stepmark.compile.program import Compute, Group, Node, Step, Trial
from stepmark.core import limits
from stepmark.core.deadline import deadline
from stepmark.core.errors import BadInput, Place, StepmarkError, error
from stepmark.core.labels import roman
from stepmark.load.tables import DataTable
from stepmark.maths.evaluate import NoRoot, Undefined
from stepmark.solve.variant import Heading, Unsuitable, WorkedStep
from stepmark.solve.worker import Deciding, RoundedAway, Worker
from stepmark.solve.working_values import EXACT, Habit, WorkingValues
from stepmark.values.kinds import AnyValue, Printed

_SIZES_TRIED = 12
_MOST_FIGURES = 12
# An item with something to decide, and the choices that were made on the way to it.
_Point = tuple[Deciding[Any], tuple[object, ...]]
# Its decision, or the exception that says why there is none.
_Outcome = object


class _TooFewFigures(Exception):
    """The key's rounding has lost a root, as when it turns a small discriminant negative."""


class Run:
    """Works a question's steps. With `changes`, a student's slip is carried through, and requirements are not enforced.

    Which root is true is decided on the exact values, and every habit of rounding takes the route to that one.
    """

    _decides_roots = False

    def __init__(self, question: Question, givens: Printed, habit: Habit, changes: Iterable[Compute] = ()) -> None:
        self.question, self.givens, self._changes = question, givens, tuple(changes)
        while True:
            try:
                self._work(habit)
                return
            except _TooFewFigures:
                habit = replace(habit, figures=(habit.figures or 0) + 1)

    def _work(self, habit: Habit) -> None:
        question, givens = self.question, self.givens
        self.known = WorkingValues(question, habit, {change.target.quantity.name: change for change in self._changes})
        self.worked: list[WorkedStep | Heading] = []
        self.choices: list[tuple[Place, object]] = []
        self.roundings: list[tuple[Decimal, Decimal]] = []
        self.rows: dict[DataTable, list[int]] = {}
        self.close_call: Place | None = None
        self._pending = list(question.requirements) if habit.printed and not self.known.changes else []
        self._parts = 0
        self._alternative = False
        for given in question.givens:
            if given.name in givens:
                self.known.enter(given.quantity, givens[given.name])
        try:
            for given in question.givens if self.known.changes else ():
                self.known.apply_change(given.name)
        except Undefined as cause:
            raise Unsuitable("undefined", question.place, f"a mistake {cause}") from None
        self._enforce()
        self._nodes(question.nodes, trying=False)

    def _enforce(self) -> None:
        """Test each requirement as soon as its names are known, so that it can guard the steps after them."""
        for requirement in [rule for rule in self._pending if rule.names <= self.known.values.keys()]:
            self._pending.remove(requirement)
            try:
                holds = self.known.calculator.value(requirement.condition)
            except Undefined as cause:
                raise Unsuitable("undefined", requirement.place, f"`{requirement.text}` {cause}") from None
            if not holds:
                raise Unsuitable("unmet", requirement.place, f"`{requirement.text}` does not hold")

    def _nodes(self, nodes: tuple[Node, ...], *, trying: bool) -> bool:
        """Work the nodes. Returns False if a size is on trial and a check fails."""
        for node in nodes:
            if isinstance(node, Step):
                passed = self._step(node) or not trying
            elif isinstance(node, Trial):
                passed = self._trial(node)
            else:
                passed = self._group(node, trying)
            if not passed:
                return False
            if self._pending and not trying and not self._alternative:
                self._enforce()
        return True

    def _step(self, step: Step, skip: int = 0) -> bool:
        self.known.exact, self.known.decimal = step.exact, step.decimal
        worker = Worker(self.known, self._decision, skip, step.keeps_exact)
        try:
            if any(item.is_symbolic for item in step.items):
                with deadline(limits.ALGEBRA_SECONDS, step.place, "the algebra of the step"):
                    worker.do(step.items)
                    worker.add_decimal()
            else:
                worker.do(step.items)
        except NoRoot as cause:
            raise Unsuitable("rootless", step.place, f"the step {cause}") from None
        except Undefined as cause:
            habit = self.known.habit
            if isinstance(cause, RoundedAway) and habit.printed and (habit.figures or 0) < _MOST_FIGURES:
                raise _TooFewFigures from None
            raise Unsuitable("undefined", step.place, f"the step {cause}") from None
        except BadInput as cause:
            raise error(step.place, str(cause)) from None
        self.choices += ((step.place, choice) for choice in worker.choices)
        self.roundings += worker.roundings
        self.close_call = step.place if worker.close_call else self.close_call
        for table, row in worker.rows:
            self.rows.setdefault(table, []).append(row)
        if self.known.habit.printed:
            shown, printed, found = tuple(worker.shown), dict(self.known.printed), tuple(worker.found)
            self.worked.append(WorkedStep(step, step.marks, shown, printed, found, alternative=self._alternative))
        return not worker.failed

    def _decision(self, item: Deciding[Any], choices: list[object]) -> object:
        outcome = self._outcome((item, (*self.choices, *choices)))
        if not isinstance(outcome, Exception):
            return outcome
        # A student who has slipped still earns the marks of the method, though its root be false.
        if self._changes and (borrowed := self._borrowed(item)) is not None:
            return borrowed
        raise type(outcome)(*outcome.args)

    def _outcome(self, point: _Point) -> _Outcome:
        """The outcome in the exact working, unless rounding has led this one to where the exact one never came."""
        exact = _exact_outcomes(self.question, tuple(self.givens.items()), self._changes)
        return exact[point] if point in exact else self._own_outcome(point[0])

    def _own_outcome(self, item: Deciding[Any]) -> _Outcome:
        try:
            return item.decide(self.question, self.known.values)
        except (NoRoot, BadInput) as failure:
            return failure

    def _borrowed(self, item: Deciding[Any]) -> object:
        outcomes = _exact_outcomes(self.question, tuple(self.givens.items()), ()).items()
        usual = [outcome for point, outcome in outcomes if point[0] is item and not isinstance(outcome, Exception)]
        return item.borrow(usual[-1]) if usual else None

    def _trial(self, trial: Trial) -> bool:
        before, parts = self.known.snapshot(), self._parts
        for skip in range(_SIZES_TRIED):
            start = len(self.worked)
            passed = self._step(trial.head, skip) and self._nodes(trial.body, trying=True)
            for index, step in enumerate(self.worked[start:], start):
                # The first choice of size earns its marks; the checks earn theirs on the size that holds.
                if isinstance(step, WorkedStep):
                    earns = not skip if index == start else passed
                    self.worked[index] = replace(step, marks=step.marks if earns else Fraction(0), final=passed)
            if passed:
                return True
            self.known.restore(before)
            self._parts = parts
        raise Unsuitable("undefined", trial.head.place, f"none of {_SIZES_TRIED} sizes passes the checks")

    def _group(self, group: Group, trying: bool) -> bool:
        branch, label = group.branches[0], ""
        if group.kind == "part":
            self._parts += 1
            label = f"({roman(self._parts)})"
        elif group.kind == "cases":
            branch = group.branches[self._case(group)]
        before = self.known.snapshot() if group.kind == "methods" else None
        if branch.say:
            self.worked.append(Heading(label, branch.say, dict(self.known.printed)))
        passed = self._nodes(branch.nodes, trying=trying)
        if before and passed and (self.known.habit.printed or self._decides_roots):
            after, was = self.known.snapshot(), self._alternative
            chosen, rounded = len(self.choices), len(self.roundings)
            self._alternative = True
            for other in group.branches[1:]:
                self.known.restore(before)
                self.worked.append(Heading("", other.say, before[1], alternative=True))
                self._nodes(other.nodes, trying=False)
            self.known.restore(after)
            self._alternative = was
            del self.choices[chosen:], self.roundings[rounded:]
        return passed

    def _case(self, group: Group) -> int:
        try:
            for index, branch in enumerate(group.branches):
                if branch.when is None or self.known.calculator.value(branch.when):
                    self.choices.append((group.place, index))
                    return index
        except Undefined as cause:
            raise Unsuitable("undefined", group.place, f"a `when` {cause}") from None
        raise Unsuitable("undefined", group.place, "no case applies. Leave `when` off the last one")


class _ExactRun(Run):
    """The working that decides the roots. It goes as far as it can, through every method."""

    _decides_roots = True

    def __init__(self, question: Question, givens: Printed, changes: Iterable[Compute]) -> None:
        self.outcomes: dict[_Point, _Outcome] = {}
        with suppress(StepmarkError):
            super().__init__(question, givens, EXACT, changes)

    def _outcome(self, point: _Point) -> _Outcome:
        outcome = self.outcomes[point] = self._own_outcome(point[0])
        return outcome


@lru_cache(maxsize=32)
def _exact_outcomes(
    question: Question, givens: tuple[tuple[str, AnyValue], ...], changes: tuple[Compute, ...]
) -> dict[_Point, _Outcome]:
    return _ExactRun(question, dict(givens), changes).outcomes
