"""Working a built-in method for one student: each stage is an item, and all draw on one working."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import Any

from stepmark.compile.program import Item
from stepmark.maths.evaluate import Undefined
from stepmark.maths.tree import Expr, Ref, rebuilt, refs, walk
from stepmark.solve import exact_values
from stepmark.solve.restriction import RESTRICTIONS
from stepmark.solve.worker import Action, Worker
from stepmark.solve.working_values import WorkingValues
from stepmark.steps import symbolic
from stepmark.steps.methods.method import DoesNotFit, Method, Problem, Working
from stepmark.values.kinds import AnyValue
from stepmark.values.quantity import Quantity, Target

_REMEMBERED = 256
_IN_FULL = 10


@dataclass(frozen=True, eq=False)
class Application:
    """A method as one step applies it. `found_at` has the stage that gives each of the `targets`.

    The `ordinary` items would work the step with no method. They do, if it `may_fall_back` and the method does not fit.
    The last of the `inputs` may be `hints`, whose givens the question need not state.
    """

    method: Method
    by: str
    details: Any
    written: tuple[Expr, ...]
    inputs: tuple[Expr, ...]
    targets: tuple[Target, ...]
    found_at: tuple[int, ...]
    symbols: tuple[Quantity, ...]
    ordinary: tuple[Item, ...]
    may_fall_back: bool
    staged: bool = False
    takes_exact: bool = True
    hints: int = 0
    _outcomes: dict[object, Working | Undefined] = field(default_factory=dict)

    def _rounds(self, inputs: tuple[Expr, ...]) -> bool:
        """Whether a result may be a complex number or a matrix in decimals."""
        kinds = {target.quantity.kind for target in self.targets}
        return "complex" in kinds or ("matrix" in kinds and exact_values.style(inputs) != "fractions")

    def problem(self, known: WorkingValues) -> Problem:
        """The step with the values of this working."""
        used = {node for formula in self.inputs for node in walk(formula) if isinstance(node, Ref)}
        values = {ref: exact_values.value_of(ref, known) for ref in used}

        def filled(expr: Expr) -> Expr:
            return values[expr] if isinstance(expr, Ref) else rebuilt(expr, filled)

        inputs = tuple(map(filled, self.inputs))
        own = [target.quantity.name for target in self.targets if target.quantity.name in known.changes]
        return Problem(
            written=self.written,
            inputs=inputs,
            targets=self.targets,
            by=self.by,
            details=self.details,
            symbols=self.symbols,
            numbers=exact_values.style(inputs, rounded=exact_values.any_rounded(self.inputs, known)),
            constant=symbolic.constant_of(self.ordinary, known),
            named={ref.name: value for ref, value in values.items()},
            operands={ref.name: known.values[ref.key] for ref in used},
            exact=bool(known.exact),
            staged=self.staged,
            carried={name: exact_values.value_of(Ref(name, name), known) for name in own if name in known.values},
            figures=(known.habit.figures or _IN_FULL) if self._rounds(inputs) or not self.takes_exact else 0,
        )

    def working(self, problem: Problem) -> Working:
        """The method's working. Every stage and every habit of rounding that has the same values gets the same one."""
        key = (
            problem.inputs,
            problem.figures,
            *problem.carried.items(),
            problem.numbers,
            problem.constant and problem.constant.shown,
        )
        outcome = self._outcomes.get(key)
        if outcome is None:
            try:
                outcome = self.method.work(problem)
            except Undefined as failure:
                outcome = failure.with_traceback(None)
            if len(self._outcomes) >= _REMEMBERED:
                self._outcomes.clear()
            self._outcomes[key] = outcome
        if isinstance(outcome, Undefined):
            raise outcome.with_traceback(None)
        return outcome


@dataclass(frozen=True)
class StageItem(Action):
    """One stage of a method. `own` has a student's own results, which stand in for the method's."""

    is_symbolic = True

    application: Application
    index: int
    own: Mapping[str, AnyValue] = field(default_factory=dict, hash=False)

    def _results(self) -> list[tuple[int, Target]]:
        targets = zip(self.application.targets, self.application.found_at, strict=True)
        return [(place, target) for place, (target, stage) in enumerate(targets) if stage == self.index]

    def uses(self) -> set[str]:
        inputs = self.application.inputs
        return refs(*inputs[: len(inputs) - self.application.hints])

    def finds(self) -> set[str]:
        return {target.quantity.name for _, target in self._results() if target.quantity.kind == "number"}

    def exact_inputs(self) -> set[str]:
        return refs(*self.application.inputs) if self.application.takes_exact else set()

    def formulas(self) -> tuple[Expr, ...]:
        return self.application.written

    def giving(self, quantity: Quantity, value: AnyValue) -> Item:
        return self if isinstance(value, Decimal) else replace(self, own={**self.own, quantity.name: value})

    def work(self, worker: Worker) -> None:
        application, known = self.application, worker.known
        problem = application.problem(known)
        try:
            working = application.working(problem)
        except DoesNotFit:
            if not application.may_fall_back:
                raise
            self._fall_back(worker)
            return
        if known.habit.printed and self._results() and not self.own:
            symbolic.check_assumptions(application.ordinary, known)
        if working.rounded:
            problem = replace(problem, numbers="rounded")
        for place, target in self._results():
            name, result = target.quantity.name, working.results[place]
            if restriction := working.restriction:
                known.values[RESTRICTIONS] = known.values.get(RESTRICTIONS, {}) | {name: restriction}
                result = restriction.general() if known.habit.unrestricted else result
            _keep(target, self.own.get(name, result), problem, known)
            worker.note(target.quantity)
        if known.habit.printed:
            worker.shown += working.stages[self.index]

    def _fall_back(self, worker: Worker) -> None:
        for _, target in self._results():
            items = self.application.ordinary
            if (own := self.own.get(target.quantity.name)) is not None:
                quantity = replace(target.quantity, shown=None)
                items = tuple(item.giving(target.quantity, own).giving(quantity, own) for item in items)
            worker.do(items)


def _keep(target: Target, value: AnyValue, problem: Problem, known: WorkingValues) -> None:
    """Keep one result for later steps: a number with its exact form, an integral with its constant."""
    quantity, rounded = target.quantity, problem.numbers == "rounded"
    if quantity.kind == "number" and isinstance(value, Expr):
        number = exact_values.number_of(value)
        if number is None:
            raise Undefined("has no real value")
        known.define(target, number)
        exact_values.keep(target, None if rounded else value, known, from_decimals=problem.numbers == "decimals")
        return
    if problem.constant and isinstance(value, Expr):
        symbolic.enter_integral(quantity, value, problem.constant, known)
    else:
        known.enter(quantity, value)
    if rounded:
        exact_values.mark_rounded(quantity.name, known)
