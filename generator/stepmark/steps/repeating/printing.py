"""What a repetition prints: its formulas once, the working of its first iterations, and the table of them all."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from functools import reduce
from itertools import groupby

from stepmark.compile.program import Line, Readings, Shown
from stepmark.core.errors import counted
from stepmark.maths.numbers import decimals, in_full, with_decimals
from stepmark.maths.printer import plain
from stepmark.maths.symbols import symbol
from stepmark.maths.tidy import tidied
from stepmark.maths.tree import ONE, Expr, Name, Op, Value, is_op, names, rebuilt, refs
from stepmark.solve.worker import Worker
from stepmark.steps.applying import with_values
from stepmark.steps.ready import Ready
from stepmark.steps.repeating.loop import (
    Assignment,
    Choice,
    Evaluation,
    Loop,
    Numbers,
    Statement,
    after,
    before,
    calculator,
    numbered,
)
from stepmark.text.bands import in_bands
from stepmark.text.blocks import Block, Equation, Formula, Inline, Inlines, Paragraph, Table, Text, paragraph
from stepmark.values.fill import filled
from stepmark.values.kinds import Printed
from stepmark.values.quantity import Target

_OPPOSITE = {"<": ">", ">": "<", "<=": ">", ">=": "<", "==": "!=", "!=": "=="}
_OR_EQUAL = {"<": ">=", ">": "<="}


def _equal(*parts: Expr) -> Formula:
    return Formula(reduce(lambda left, right: Op("=", left, right), parts))


def _listed(formulas: Iterable[Formula]) -> Inlines:
    return tuple(inline for formula in formulas for inline in (Text(", "), formula))[1:]


def _with_coefficients(assignment: Assignment, printed: Printed) -> Expr:
    """The formula with the student's numbers for its givens. Coefficients are tidied: x − 2y, not 1x + (−2)y."""
    expr = filled(assignment.lowered, printed)
    return tidied(expr) if _has_coefficients(assignment) else expr


def _has_coefficients(assignment: Assignment) -> bool:
    """Whether its givens are only coefficients, whose letters (a₁₂) would mean nothing to the student."""
    givens = refs(assignment.lowered)
    return bool(assignment.rearranged_from) or any(symbol(name).subscript.isdigit() for name in givens)


def formulas(loop: Loop, start: Numbers, worker: Worker) -> Shown:
    """The functions that are used, the formulas, and the values to start with."""
    printed, blocks = worker.known.printed, list[Block]()
    for statement in loop.statements:
        blocks += statement.applied.stated(worker) if isinstance(statement, Evaluation) else ()

    def equations(assignments: Iterable[Assignment]) -> Inlines:
        return _listed(_equal(_next(loop, found.name), found.written) for found in assignments)

    for statement in loop.statements:
        if isinstance(statement, Assignment):
            coefficients = _has_coefficients(statement)
            parts = (
                _next(loop, statement.name),
                _with_coefficients(statement, printed) if coefficients else statement.written,
            )
            if statement.rearranged_from:
                source = Formula(rebuilt(filled(statement.rearranged_from, printed), tidied))
                blocks.append(Equation(parts, reason=(Text("from "), source)))
            else:
                blocks.append(Equation(parts))
        elif isinstance(statement, Choice):
            inlines = (Text("If "), Formula(filled(statement.condition, printed)), Text(", take "))
            otherwise = (Text("; otherwise take "), *equations(statement.otherwise)) if statement.otherwise else ()
            blocks.append(Paragraph((*inlines, *equations(statement.then), *otherwise, Text("."))))
    values = (
        _equal(numbered(loop.variables[name], "0"), Value(start[after(name)], loop.variables[name].unit))
        for name in (assignment.name for assignment in loop.starts)
    )
    return Ready((*blocks, Paragraph((Text("Start with "), *_listed(values), Text(".")))))


def _next(loop: Loop, name: str) -> Name:
    return numbered(loop.variables[name], f"{loop.counter}+1")


class Lines:
    """Shows the working of one iteration, if it is among those that are printed in full."""

    def __init__(self, loop: Loop, number: int, numbers: Numbers, worker: Worker, *, is_headed: bool) -> None:
        self._loop, self._number, self._numbers, self._worker = loop, number, numbers, worker
        self._wanted = worker.known.habit.printed and number <= loop.worked
        if self._wanted and not is_headed and loop.times != ONE:
            worker.shown.append(Ready((paragraph(f"Iteration {number}", "heading"),)))

    def assignment(self, assignment: Assignment) -> None:
        if self._wanted:
            iterate = self._loop.iterate(assignment.name, self._number)
            working = with_values(_with_coefficients(assignment, self._worker.known.printed), self._numbers)
            self._worker.shown.append(Line((iterate.symbol, working), Target(iterate, iterate.unit)))

    def evaluation(self, evaluation: Evaluation, point: Sequence[Decimal]) -> None:
        if self._wanted:
            self._worker.shown += evaluated(evaluation, point, self._numbers[evaluation.key], self._worker)

    def choice(self, choice: Choice, holds: bool, taken: Sequence[Assignment]) -> None:
        if not self._wanted:
            return
        for assignment in taken:
            if not isinstance(assignment.lowered, Name):
                self.assignment(assignment)
        test, verdict = self._at_numbers(filled(choice.condition, self._worker.known.printed)), ""
        if not holds and is_op(test, *_OPPOSITE):
            assert isinstance(choice.condition, Op)
            sides = Op("==", choice.condition.left, choice.condition.right)
            equal = calculator(self._numbers, self._worker.known).value(sides)
            test = Op(
                _OR_EQUAL.get(test.op, _OPPOSITE[test.op]) if equal else _OPPOSITE[test.op], test.left, test.right
            )
        elif not holds:
            verdict = " does not hold"
        iterates = (self._loop.iterate(name, self._number) for name in choice.names)
        values = (
            _equal(iterate.symbol, Value(self._numbers[after(name)], iterate.unit))
            for name, iterate in zip(choice.names, iterates, strict=True)
        )
        inlines = (Text("As "), Formula(test), Text(f"{verdict}, take "), *_listed(values), Text("."))
        self._worker.shown.append(Ready((Paragraph(inlines),)))

    def _at_numbers(self, expr: Expr) -> Expr:
        """A condition with numbers for the variables, and its functions still by name: f(2) f(2.5) < 0."""
        if isinstance(expr, Name):
            for statement in self._loop.statements:
                if isinstance(statement, Evaluation) and statement.key == expr.id:
                    arguments = (filled(argument, self._worker.known.printed) for argument in statement.arguments)
                    return statement.applied.at(*map(self._at_numbers, arguments))
            return Value(self._numbers[expr.id])
        return rebuilt(expr, self._at_numbers)


def evaluated(evaluation: Evaluation, point: Sequence[Decimal], value: Decimal, worker: Worker) -> Iterator[Shown]:
    """The line f(2) = 2³ − 2 × 2 − 5 = −1, unless the key has it already."""
    subject = evaluation.applied.at(*map(Value, point))
    if is_new(subject, value, worker):
        working = evaluation.applied.with_numbers(worker.known, point)
        parts = (subject, Value(value)) if plain(working) == plain(Value(value)) else (subject, working, Value(value))
        yield Ready((Equation(parts),))


def is_new(subject: Expr, value: Decimal, worker: Worker) -> bool:
    """Whether this value of a function is yet to be printed. From now on it counts as printed."""
    key = f"~printed {plain(subject)} = {value}"
    new = key not in worker.known.values
    worker.known.values[key] = True
    return new


def ending(loop: Loop, history: Sequence[Numbers], printed: Printed) -> Iterator[Shown]:
    """The table of the iterations, and the last values."""
    done = len(history) - 1
    if loop.tabulated and (done > 1 or not loop.worked):
        yield Ready(tuple(in_bands(_table(loop, history[1:]))))
    lead = f"After {counted(done, 'iteration')},"
    if loop.tolerance:
        limit = plain(filled(loop.tolerance, printed))
        lead = f"In iteration {done} the change is less than {limit}, so"
    elif loop.until:
        stop = (Text(f"Stop after {counted(done, 'iteration')}, as "), Formula(filled(loop.until, printed)), Text("."))
        yield Ready((Paragraph(stop),))
        lead = "So"
    yield Readings(lead, tuple(loop.variables[name] for name in loop.outcomes))


def _with_ends_in_order(loop: Loop) -> Iterator[Statement]:
    """The statements, with f(a) before f(b) though a formula may need them the other way round."""
    for _, run in groupby(loop.statements, lambda statement: isinstance(statement, Evaluation)):
        yield from sorted(run, key=_arguments_text)


def _arguments_text(statement: Statement) -> list[str]:
    return list(map(plain, statement.written)) if isinstance(statement, Evaluation) else []


def _columns(loop: Loop) -> list[tuple[str, Expr]]:
    """The key and heading of each column: the values that functions are taken at, and then what is found."""
    chosen = [name for found in loop.statements if isinstance(found, Choice) for name in found.names]
    evaluations = [found for found in loop.statements if isinstance(found, Evaluation) and found.in_table]
    arguments = {name for found in evaluations for argument in found.arguments for name in names(argument)}
    entering = [start.name for start in loop.starts if start.name in chosen or before(start.name) in arguments]
    twice = not set(entering) <= set(chosen)

    def lettered(expr: Expr) -> Expr:
        """Without the numbers of iterations, unless a variable has two columns."""
        if not isinstance(expr, Name) or twice:
            return rebuilt(expr, lettered)
        variable = loop.variables.get(expr.id.partition("~")[0])
        return variable.symbol if variable else lettered(expr.shown) if expr.shown else expr

    def heading(key: str, name: str, index: str) -> tuple[str, Expr]:
        return key, lettered(Name(key, numbered(loop.variables[name], index)))

    columns = [heading(before(name), name, loop.counter) for name in entering]
    for statement in _with_ends_in_order(loop):
        if isinstance(statement, Assignment):
            columns.append(heading(after(statement.name), statement.name, f"{loop.counter}+1"))
        elif statement in evaluations:
            assert isinstance(statement, Evaluation)
            columns.append((statement.key, statement.applied.at(*map(lettered, statement.written))))
    return columns


def _table(loop: Loop, iterations: Sequence[Numbers]) -> Table:
    head: list[Inlines] = [(Text("Iteration"),)]
    cells: list[list[Inlines]] = [[(Text(str(number)),) for number in range(1, len(iterations) + 1)]]
    for key, heading in _columns(loop):
        variable = loop.variables.get(key.partition("~")[0])
        unit: tuple[Inline, ...] = (Text(f" ({variable.unit})"),) if variable and variable.unit.terms else ()
        head.append((Formula(heading), *unit))
        numbers = [iteration[key] for iteration in iterations]
        places = min(max(map(decimals, numbers)), loop.decimals)
        cells.append([(Formula(Value(in_full(with_decimals(number, max(places, 0))))),) for number in numbers])
    return Table(tuple(head), tuple(zip(*cells, strict=True)))
