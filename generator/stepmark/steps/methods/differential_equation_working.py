"""The working of a differential equation for one student, as the lines of a key in stages."""

from __future__ import annotations

from collections.abc import Sequence

from stepmark.compile.program import Shown
from stepmark.maths.evaluate import Undefined
from stepmark.maths.integrals import SYMPY_GIVES_UP
from stepmark.maths.integration.working import Move, Note
from stepmark.maths.odes import from_curves, order_and_degree, solving
from stepmark.maths.odes.equation import Equation, NotOfItsKind
from stepmark.maths.odes.notation import FAMILY, variables_of
from stepmark.maths.tidy import tidied
from stepmark.maths.tree import Expr, Name, Op, call, calls, is_op, names, num
from stepmark.steps.methods.differential_equations import STAGES, VERDICTS
from stepmark.steps.methods.integral_working import in_stages, lines_of, setting_of
from stepmark.steps.methods.method import DoesNotFit, Problem, Working, sentence
from stepmark.values.symbolic import has_long_decimal


def _equation(problem: Problem, *others: Expr) -> Equation:
    written = tidied(problem.inputs[0])
    function, variable = variables_of(written) or (None, None)
    if not isinstance(function, Name) or not isinstance(variable, Name):
        raise Undefined("has an equation with no derivative in it")
    return Equation(written, function, variable, setting_of(problem), others)


def _staged(moves: Sequence[Move], count: int) -> list[list[Shown]]:
    return [lines_of(stage) for stage in in_stages(moves, count)]


def _stated(equation: Equation) -> Note:
    return Note("", (equation.written.left, equation.written.right))


def solution(problem: Problem) -> Working:
    """The relation that a book leaves, if the method is named and there is no condition. Else y is freed."""
    _, function, variable, *conditions = problem.inputs
    by = problem.by if problem.by in STAGES else ""
    if not by and (problem.numbers == "rounded" or has_long_decimal(*problem.inputs)):
        raise DoesNotFit("has rounded numbers in its equation, so name its method with `by`")
    point = _point(conditions, function)
    try:
        equation = _equation(problem, *(point or ()))
        in_order = Name(equation.y.name) == function
        if point and not in_order:
            point = (point[1], point[0])
        constant = Name(next(letter for letter in (problem.details, "C", "K") if letter not in equation.letters))
        solved = solving.solved(equation, by, constant, point, explicit=in_order and not by)
    except NotOfItsKind as cause:
        raise DoesNotFit(*cause.args) from None
    except SYMPY_GIVES_UP:
        raise DoesNotFit("has an equation that no built-in method solves") from None
    sides = (solved.left, solved.right)
    value = solved.right if solved.left == function and equation.y.name not in names(solved.right) else Op("=", *sides)
    stages = _staged([_stated(equation), *solved.moves, Note("", sides)], len(STAGES[by]))
    return Working(stages, [value if point else call(FAMILY, value, constant, variable, function)])


def _point(conditions: list[Expr], function: Expr) -> tuple[Expr, Expr] | None:
    """The x and y of the one condition, if there is one."""
    if not conditions:
        return None
    condition = conditions[0]
    if len(conditions) > 1 or not is_op(condition, "=") or not calls(condition.left, "at"):
        raise DoesNotFit("has more than the one condition that an equation of the first order takes")
    if condition.left.arguments[0] != function:
        raise DoesNotFit(
            "has a condition on a derivative, where an equation of the first order takes one on the function"
        )
    return tidied(condition.left.arguments[2]), tidied(condition.right)


def order(problem: Problem) -> Working:
    equation = _equation(problem)
    reason = sentence("The highest derivative is ", order_and_degree.highest_derivative(equation), ".")
    return Working([[reason, problem.stating(lead="Order")]], [num(equation.order)])


def degree(problem: Problem) -> Working:
    equation = _equation(problem)
    moves, power = order_and_degree.degree(equation)
    highest = order_and_degree.highest_derivative(equation)
    reason = sentence("The greatest power of the highest derivative, ", highest, f", is {power}.")
    return Working([[*lines_of(moves), reason, problem.stating(lead="Degree")]], [num(power)])


def formed(problem: Problem) -> Working:
    curve, *constants = map(tidied, problem.inputs)
    curve = curve if is_op(curve, "=") else Op("=", Name("y"), curve)
    equation = Equation(curve, Name("y"), Name("x"), setting_of(problem), constants)
    moves, result = from_curves.eliminated(equation, list(map(equation.write.read, constants)))
    return Working(_staged([*moves, Note("The differential equation is", (result.left, result.right))], 3), [result])


def verdict(problem: Problem) -> Working:
    curve = tidied(problem.inputs[1])
    equation = _equation(problem, curve)
    function = equation.write(equation.y)
    formula = curve.right if is_op(curve, "=") and curve.left == function else curve
    if is_op(formula, "=") or equation.y.name in names(formula):
        raise Undefined(f"needs its solution as a formula for {equation.y.name}")
    moves, holds = from_curves.verified(equation, formula)
    words = "The sides are equal, so {} is a solution." if holds else "The sides differ, so {} is not a solution."
    return Working(_staged([*moves, Note(words, (Op("=", function, formula),))], 3), [VERDICTS[not holds]])
