"""Working the iterations of a repetition. Each value is rounded as it prints, and that is what is carried on."""

from __future__ import annotations

from dataclasses import dataclass
from decimal import Decimal

from stepmark.core import limits
from stepmark.maths.evaluate import NoRoot, Undefined
from stepmark.maths.numbers import decimals, exact, in_full, number_text, with_decimals
from stepmark.maths.tree import ZERO, Name, is_op, names, refs
from stepmark.solve.exact_values import mark_rounded
from stepmark.solve.worker import Action, Worker
from stepmark.solve.working_values import Habit
from stepmark.steps.applying import held_number
from stepmark.steps.repeating import printing
from stepmark.steps.repeating.loop import (
    MOST_DECIMALS,
    Assignment,
    Choice,
    Evaluation,
    Loop,
    Numbers,
    after,
    before,
    calculator,
    to_decimals,
    with_its_sign,
)


def _history(loop: Loop) -> str:
    """Where the numbers of the iterations so far are kept among the known values. The first holds the start."""
    return f"~iterations {id(loop)}"


def _decimals(loop: Loop, habit: Habit) -> int:
    """The stated decimals. To find the accepted range, students are taken to keep one fewer, or all."""
    if habit.printed or not habit.figures:
        return loop.decimals
    if not habit.notes_functions:
        return MOST_DECIMALS
    return loop.decimals - 1 if loop.decimals > 3 and loop.times else loop.decimals


@dataclass(frozen=True)
class Start(Action):
    """States the formulas and the starting values."""

    loop: Loop

    def uses(self) -> set[str]:
        functions = (found.applied for found in self.loop.statements if isinstance(found, Evaluation))
        return refs(*self.loop.formulas()) | {function.formula.name for function in functions}

    def work(self, worker: Worker) -> None:
        loop, known, numbers = self.loop, worker.known, Numbers()
        for start in loop.starts:
            numbers[after(start.name)] = to_decimals(known.calculator.number(start.lowered), max(loop.decimals, 6))
        known.values[_history(loop)] = (numbers,)
        if known.habit.printed:
            worker.shown.append(printing.formulas(loop, numbers, worker))
        for choice in (statement for statement in loop.statements if isinstance(statement, Choice)):
            self._check_bracket(choice, numbers, worker)

    def _check_bracket(self, choice: Choice, numbers: Numbers, worker: Worker) -> None:
        """Where the sign of a function moves one of two ends, it has to have opposite signs at those ends."""
        evaluations = (found for found in self.loop.statements if isinstance(found, Evaluation))
        tested = next((found for found in evaluations if found.key in names(choice.condition)), None)
        is_sign = is_op(choice.condition, "<", ">", "<=", ">=") and choice.condition.right == ZERO
        if not (tested and is_sign and len(tested.arguments) == 1 and len(choice.names) == 2):
            return
        ends = [numbers[after(name)] for name in choice.names]
        heights = [with_its_sign(tested.applied.value(worker.known, [end]), self.loop.decimals) for end in ends]
        if heights[0] * heights[1] >= 0:
            between = " and ".join(map(number_text, ends))
            raise NoRoot(f"starts from {between}, but `{tested.applied.formula.name}` has no opposite signs there")
        for end, height in zip(ends, heights, strict=True) if worker.known.habit.printed else ():
            worker.shown += printing.evaluated(tested, [end], height, worker)


@dataclass(frozen=True)
class Iterations(Action):
    """Works one iteration, or with `to_the_end` all that remain, and then gives the last values.

    One that `is_headed` stands in a row that is named for its first iteration already.
    """

    loop: Loop
    to_the_end: bool
    is_headed: bool = False

    def work(self, worker: Worker) -> None:
        loop, known = self.loop, worker.known
        history: tuple[Numbers, ...] = known.values[_history(loop)]
        times, first = self._times(worker), len(history)
        while True:
            iteration = _Iteration(loop, worker, history, is_headed=self.is_headed and len(history) == first)
            history = known.values[_history(loop)] = (*history, iteration.worked())
            done = len(history) - 1
            finished = done >= times if times else done >= loop.fewest and self._has_settled(history[-1], worker)
            if iteration.has_hit_root and not finished:
                if times or done < loop.fewest:
                    raise NoRoot(f"lands exactly on a root in iteration {done}, which leaves nothing to repeat")
                finished = True
            if not self.to_the_end:
                return None
            if finished:
                return self._finish(history, worker)
            if done >= limits.ITERATIONS:
                last = (f"{name} = {number_text(history[-1][after(name)])}" for name in loop.outcomes)
                raise NoRoot(f"does not converge: it has not stopped after {done} iterations, at {', '.join(last)}")

    def _times(self, worker: Worker) -> int:
        if self.loop.times is None:
            return 0
        times = worker.known.calculator.number(self.loop.times)
        if abs(times - round(times)) > 1e-9 or not self.loop.fewest <= round(times) <= limits.ITERATIONS:
            allowed = f"a whole number from {self.loop.fewest} to {limits.ITERATIONS}"
            raise Undefined(f"is to repeat {number_text(exact(times))} times. That must be {allowed}")
        return round(times)

    def _has_settled(self, numbers: Numbers, worker: Worker) -> bool:
        loop = self.loop
        if loop.until:
            return bool(calculator(numbers, worker.known).value(loop.until))
        assert loop.tolerance
        tolerance = exact(worker.known.calculator.number(loop.tolerance))
        if tolerance < Decimal(1).scaleb(-loop.decimals):
            raise Undefined(f"has a `tolerance` that {loop.decimals} decimals cannot show. Give it more `decimals`")
        return all(
            before(name) in numbers and abs(numbers[after(name)] - numbers[before(name)]) < tolerance
            for name in loop.outcomes
        )

    def _finish(self, history: tuple[Numbers, ...], worker: Worker) -> None:
        loop = self.loop
        if loop.count:
            worker.enter(loop.count, Decimal(len(history) - 1))
        for name in sorted(loop.variables, key=loop.outcomes.__contains__):
            worker.enter(loop.variables[name], history[-1][after(name)])
            mark_rounded(name, worker.known)
        if worker.known.habit.printed:
            worker.shown += printing.ending(loop, history, worker.known.printed)


class _Iteration:
    def __init__(self, loop: Loop, worker: Worker, history: tuple[Numbers, ...], *, is_headed: bool) -> None:
        self.loop, self.worker = loop, worker
        self.number, self.places = len(history), _decimals(loop, worker.known.habit)
        self.numbers = {before(name): history[-1][after(name)] for name in loop.variables if after(name) in history[-1]}
        self.lines = printing.Lines(loop, self.number, self.numbers, worker, is_headed=is_headed)
        self.has_hit_root = False

    def worked(self) -> Numbers:
        try:
            for statement in self.loop.statements:
                if isinstance(statement, Evaluation):
                    self._evaluate(statement)
                elif isinstance(statement, Choice):
                    self._choose(statement)
                else:
                    self._keep(statement.name, self._value(statement))
                    self.lines.assignment(statement)
        except Undefined as cause:
            raise NoRoot(f"does not converge: iteration {self.number} {cause}") from None
        return self.numbers

    def _value(self, assignment: Assignment) -> Decimal:
        if isinstance(assignment.lowered, Name):
            return self.numbers[assignment.lowered.id]
        return to_decimals(calculator(self.numbers, self.worker.known).number(assignment.lowered), self.places)

    def _keep(self, name: str, number: Decimal) -> None:
        iterate = self.loop.iterate(name, self.number)
        # After 0.9996, a bare 1 would pass for exact.
        if not decimals(number) and decimals(self.numbers.get(before(name), number)) == self.places:
            number = in_full(with_decimals(number, self.places))
        self.worker.enter(iterate, number)
        mark_rounded(iterate.name, self.worker.known)
        self.numbers[after(name)] = held_number(self.worker.known, iterate.name)

    def _evaluate(self, evaluation: Evaluation) -> None:
        known, point = self.worker.known, []
        for argument in evaluation.arguments:
            if isinstance(argument, Name):
                point.append(self.numbers[argument.id])
            else:
                point.append(to_decimals(calculator(self.numbers, known).number(argument), self.places))
        value = with_its_sign(evaluation.applied.value(known, point), self.places)
        self.numbers[evaluation.key] = value
        self.lines.evaluation(evaluation, point)

    def _choose(self, choice: Choice) -> None:
        holds = bool(calculator(self.numbers, self.worker.known).value(choice.condition))
        evaluated = {found.key for found in self.loop.statements if isinstance(found, Evaluation)}
        self.has_hit_root |= any(not self.numbers[key] for key in evaluated.intersection(names(choice.condition)))
        taken = choice.then if holds else choice.otherwise
        values = {assignment.name: self._value(assignment) for assignment in taken}
        for name in choice.names:
            self._keep(name, values[name] if name in values else self.numbers[before(name)])
        if not self.has_hit_root:
            self.lines.choice(choice, holds, taken)
