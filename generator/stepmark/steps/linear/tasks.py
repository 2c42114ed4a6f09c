"""Working a step with matrices or complex numbers for one student."""

from __future__ import annotations

from collections.abc import Sequence

from stepmark.compile.program import Line, Readings, Shown
from stepmark.maths.evaluate import Undefined
from stepmark.maths.functions import in_family
from stepmark.maths.linear import numeric
from stepmark.maths.linear.exact import Style, decimal_tree
from stepmark.maths.linear.trees import (
    column,
    entries_of,
    equation_of,
    is_complex,
    letter_of,
    matrix,
    rows_of,
    shape_text,
    with_unit,
)
from stepmark.maths.linear.values import ComplexValue, MatrixValue
from stepmark.maths.linear.whole import has_decimals, scaled
from stepmark.maths.numbers import exact
from stepmark.maths.tree import ONE, Expr, Name, Op, calls, children, names, rebuilt, walk
from stepmark.maths.units import DEGREE, factor
from stepmark.steps.linear.complex_numbers import ComplexWorking
from stepmark.steps.linear.complex_roots import complex_roots
from stepmark.steps.linear.equating import equal_parts, equated
from stepmark.steps.linear.matrices import MatrixWorking
from stepmark.steps.linear.matrix_equations import two_unknown_matrices, unknown_matrix
from stepmark.steps.linear.plans import Task, solved_parts
from stepmark.steps.linear.systems import System, by_cramer, by_inversion, linear_system
from stepmark.steps.linear.worked import Worked, without_repeats
from stepmark.steps.methods.method import Problem, Working, line
from stepmark.values.complex import other_form
from stepmark.values.kinds import AnyValue, kind_of

_LEAST_FIGURES = 4


def working_for(
    written: Expr, values: dict[Expr, Expr], style: Style, *, exact: bool = False, degrees: bool = False
) -> MatrixWorking | ComplexWorking:
    """The working that suits the formula: that of matrices if it has one, and else that of complex numbers."""
    working = MatrixWorking(values, style)
    if any(in_family(node, "matrix") for node in walk(working.filled(written))):
        return working
    return ComplexWorking(values, style, exact, degrees=degrees)


def general_working(problem: Problem, stages: int) -> Working:
    """The working of any task. Unless the step is exact, a part such as cos 20° has it worked again in decimals."""
    working = Sheet(problem).general(stages)
    numbers = (result.tree for result in working.results if isinstance(result, ComplexValue))
    parts = (node for tree in numbers if not names(tree) for node in walk(tree))
    if not problem.exact and any(in_family(node, "trig", "angle") for node in parts):
        return Sheet(problem, in_decimals=True).general(stages)
    return working


class Sheet:
    """One student's working of a task. Each of its routines returns that of a whole method."""

    def __init__(self, problem: Problem, *, in_decimals: bool = False) -> None:
        self.problem = problem
        self.task: Task = problem.details
        scales = dict(self.task.scales)
        self.values: dict[Expr, Expr] = {
            Name(name): scaled(value, scales.get(name, 1)) for name, value in problem.named.items()
        }
        self.values |= dict(self.task.constants)
        for name, shape in self.task.shapes:
            if numeric.shape(self.values[Name(name)]) != shape:
                raise Undefined(f"needs {name} to be a {shape_text(shape)} matrix")
        every = (*self.values.values(), *self.task.formulas)
        is_electrical = self.task.has_units or any(calls(node, "phasor") for part in every for node in walk(part))
        rounds = in_decimals or problem.numbers != "fractions" or has_decimals(*every)
        rounds = rounds or (is_electrical and not problem.exact)
        figures = max(problem.figures, _LEAST_FIGURES, *(target.figures for target in problem.targets))
        symbols = tuple(quantity.symbol for quantity in (*problem.symbols, *self.task.results))
        letter = letter_of(*every)
        self.style = Style(figures if rounds else 0, letter, symbols)
        self.results: list[AnyValue] = []

    def _state(self, chain: Sequence[Expr], *, from_start: bool = True) -> Line:
        """Keep the next result, which the chain ends in, and return the line that gives it."""
        index = len(self.results)
        target, result = self.problem.targets[index], chain[-1]
        quantity, place = target.quantity, index - self.task.on_the_way
        chain = without_repeats(chain) if from_start else [result]
        if quantity.kind == "number":
            if is_complex(result):
                raise Undefined("has no real value. For its complex value, write the formula with I or j")
            self.results.append(self._unrounded(chain) if self.style.figures or quantity.unit == DEGREE else result)
            unworked = (
                chain[:-1]
                if (self.style.figures or quantity.unit == DEGREE) and (len(chain) > 1 or not from_start)
                else chain
            )
            return self.problem.stating(*unworked, result=index)
        native = self.task.working_units[place] if place >= 0 else quantity.unit
        own = scaled(result, factor(native, quantity.unit))
        value = (
            MatrixValue(own) if quantity.kind == "matrix" else ComplexValue(own) if quantity.kind == "complex" else own
        )
        self.results.append(value)
        ending = [] if own == result else [with_unit(result, native)]
        ending.append(kind_of(value).shown(value, quantity.unit))
        if quantity.kind == "complex" and quantity.unit.terms and (other := other_form(own)) and other not in chain:
            ending.append(with_unit(other, quantity.unit))
        return line(quantity.symbol, *chain[:-1], *ending)

    def _read_off(self, values: Sequence[Expr]) -> list[Shown]:
        """Keep the unknowns' values, and return the one line that states them all."""
        for value in values:
            self._state([value])
        if calls(values[0], "list"):
            return [
                line(self.problem.symbol(), kind_of(values[0]).final(values[0], self.task.results[0]), lead="Hence")
            ]
        return [Readings("Hence", tuple(target.quantity for target in self.problem.targets[-len(values) :]))]

    def _unrounded(self, chain: Sequence[Expr]) -> Expr:
        """A real result before it was rounded, from the part of the line before it."""
        part = chain[-2] if len(chain) > 1 and not names(chain[-2]) else chain[-1]
        return decimal_tree(exact(numeric.flat(part)[0].real)) if self.style.figures else self.style.worked(part)

    def _working(self, stages: Sequence[Sequence[Shown]]) -> Working:
        rounded = bool(self.style.figures) and any(map(is_complex, (*self.values.values(), *self.task.formulas)))
        return Working(stages, self.results, rounded=rounded)

    def _finished(self, before: list[Shown], worked: Worked, stages: int) -> Working:
        """The working of one result, in so many stages. The last line is cut in two if it has to carry two marks."""
        earlier = [list(stage) for stage in worked.stages]
        if len(earlier) != stages - 1:
            earlier = [[shown for stage in earlier for shown in stage]]
        earlier[0][:0] = before
        chain = without_repeats(worked.chain)
        if self.problem.staged and not earlier[-1] and len(chain) > 1:
            earlier[-1].append(line(self.problem.symbol(len(self.results)), *chain[:-1]))
            return self._working([*earlier, [self._state(chain, from_start=False)]])
        return self._working([*earlier, [self._state(chain)]])

    def general(self, stages: int = 2) -> Working:
        if self.task.form == "values":
            return self._values(stages)
        if self.task.form == "equating":
            return self._equating()
        if self.task.form == "system":
            whole = self.solved_by("cramer") if len(self.task.results) > 1 else self._one_unknown()
            return self._working([[shown for stage in whole.stages[:-1] for shown in stage], whole.stages[-1]])
        return self._matrix_equations()

    def _matrix_equations(self) -> Working:
        working, (rows, columns) = MatrixWorking(self.values, self.style), self.task.results[0].shape
        trial: dict[Expr, Expr] = dict.fromkeys(list(self.task.sought), matrix([[ONE] * columns] * rows))
        equations = [
            self._as_printed(equation, MatrixWorking({**self.values, **trial}, self.style))
            for equation in self.task.formulas
        ]
        if len(equations) == 1:
            worked = unknown_matrix(equations[0], self.problem.symbol(), working)
            return self._finished(working.lines, worked, 2)
        chains = two_unknown_matrices(equations, list(self.task.sought), working)
        return self._working([working.lines, [self._state(chain) for chain in chains]])

    def _as_printed(self, formula: Expr, working: MatrixWorking | ComplexWorking) -> Expr:
        is_plain = isinstance(working, MatrixWorking) and not self.task.has_units
        return working.with_coefficients(formula) if is_plain and isinstance(working, MatrixWorking) else formula

    def _values(self, stages: int) -> Working:
        before: list[Shown] = []
        for index, formula in enumerate(self.task.formulas):
            quantity = self.task.results[index]
            degrees = quantity.unit == DEGREE
            working = working_for(formula, self.values, self.style, exact=self.problem.exact, degrees=degrees)
            worked = self._formula(formula, working)
            if index == len(self.task.formulas) - 1:
                return self._finished([*before, *working.lines], worked, stages)
            before += [
                *working.lines,
                *(shown for stage in worked.stages for shown in stage),
                self._state(worked.chain),
            ]
            self.values[Name(quantity.name)] = worked.result
        raise AssertionError("a step has at least one equation")

    def _formula(self, formula: Expr, working: MatrixWorking | ComplexWorking) -> Worked:
        """The working of one right side. Its last line starts from the formula in letters, if that has any."""
        if calls(formula, "complex_roots"):
            equation, unknown = formula.arguments
            assert isinstance(unknown, Name)
            return complex_roots(working.filled(equation), unknown, self.style)
        if isinstance(working, MatrixWorking):
            working.spare = self.task.spare
        formula = self._as_printed(formula, working)
        worked = working.work(formula)
        if worked.stages and calls(children(formula)[0], "Matrix") and not calls(formula, "rank"):
            formula = rebuilt(formula, lambda part: self.task.spare if calls(part, "Matrix") else part)
        return Worked([formula, *worked.chain] if names(formula) else worked.chain, worked.stages)

    def _equating(self) -> Working:
        lines: list[Shown] = []
        pairs: list[tuple[Expr, Expr]] = []
        for formula in self.task.formulas:
            working = working_for(formula, self.values, self.style)
            equation = self._as_printed(formula, working)
            if set(names(equation)) & set(self.problem.named):
                lines.append(line(*children(equation)))
            pairs += equal_parts(equation, working)
            lines += working.lines
        equations, values = equated(pairs, self.task.sought, self.style, self.task.choice)
        return self._working([[*lines, *equations], self._read_off(values)])

    def _system(self) -> tuple[list[Shown], System]:
        """The step's equations as matrices, and the lines that lead to those."""
        working, first = MatrixWorking(self.values, self.style), self.task.formulas[0]
        if self.task.form == "system" and not working.is_matrix(children(first)[1]):
            sought = {result.name for result in self.task.results}
            sides = (
                sorted(children(equation), key=lambda side: not sought & set(names(side)))
                for equation in self.task.formulas
            )
            equations = [Op("=", *map(working.filled, pair)) for pair in sides]
            system = linear_system(equations, list(self.task.sought), self.style)
            rows = zip(rows_of(system.coefficients), entries_of(system.constants), strict=True)
            return [line(*children(equation_of(row, system.unknowns, constant))) for row, constant in rows], system
        left, right = solved_parts(self.task)  # type: ignore[misc]
        coefficients, constants = working.entries(left), working.entries(right)
        size = len(rows_of(constants))
        if self.task.form == "system":
            unknowns, unknown = list(self.task.sought), Name("X")
        else:
            usual = "xyz"[:size] if size <= 3 else [f"x{place + 1}" for place in range(size)]
            unknowns, unknown = list(map(Name, usual)), self.task.results[0].symbol
        labels = (
            left if isinstance(left, Name) else Name("A"),
            unknown,
            right if isinstance(right, Name) else Name("B"),
        )
        return working.lines, System(coefficients, unknowns, constants, labels)

    def _one_unknown(self) -> Working:
        lines, system = self._system()
        working = ComplexWorking({}, self.style)
        (above,), (below,) = entries_of(system.constants), entries_of(system.coefficients)
        return self._finished(lines, working.work(Op("/", above, below)), 2)

    def solved_by(self, method: str) -> Working:
        before, system = self._system()
        met = [target.quantity.name for target in self.problem.targets[: self.task.on_the_way]]
        carried = {
            place: self.style.worked(self.problem.carried[name])
            for place, name in enumerate(met)
            if name in self.problem.carried
        }
        solved = (by_cramer if method == "cramer" else by_inversion)(system, self.style, carried)
        stages = [list(stage) for stage in solved.stages]
        stages[0][:0] = before
        for value in solved.on_the_way[: self.task.on_the_way]:
            self.results.append(MatrixValue(value) if calls(value, "Matrix") else value)
        if self.task.form == "system":
            stages[-1] += (
                [self._state(chain) for chain in solved.chains]
                if method == "cramer"
                else self._read_off([chain[-1] for chain in solved.chains])
            )
        else:
            stated = self._state([column(chain[-1] for chain in solved.chains)])
            if method == "cramer":
                stages[-1] += [line(name, *chain) for name, chain in zip(system.unknowns, solved.chains, strict=True)]
            if method == "cramer" or self.task.has_units:
                stages[-1].append(stated)
        return self._working(stages)
