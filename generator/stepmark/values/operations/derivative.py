"""A derivative that is only a part of a formula. One that is a whole step is worked by a built-in method."""

from __future__ import annotations

from stepmark.maths.algebra import derivative, to_sympy
from stepmark.maths.differentiation.differences import confirm
from stepmark.maths.differentiation.rules import Differentiator
from stepmark.maths.evaluate import Undefined
from stepmark.maths.textbook.forms import Forms
from stepmark.maths.textbook.tidy_form import tidy_form
from stepmark.maths.tidy import tidied
from stepmark.maths.tree import Call, Expr, Name, Neg, Op, call, is_op
from stepmark.values.symbolic import Algebra, Outcome


def differentiated(algebra: Algebra, expr: Call) -> Outcome:
    body, variable = expr.arguments
    assert isinstance(variable, Name)
    if algebra.numbers == "rounded":
        lines: list[Expr] = [
            algebra.formula(derivative(*(to_sympy(part, algebra.positive) for part in expr.arguments)))
        ]
    else:
        found = Differentiator(variable, _forms(algebra, variable)).derivative(tidied(body))
        lines = [found.worked, found.result]
    confirm(expr, *lines, positive=algebra.positive)
    return Outcome(tuple(lines[:-1]), lines[-1])


def implicit_derivative(algebra: Algebra, expr: Call) -> Outcome:
    equation, dependent, variable, *order = expr.arguments
    if order or not (is_op(equation, "=") and isinstance(dependent, Name) and isinstance(variable, Name)):
        raise Undefined(
            "needs `idiff` in a step of its own, as in `y2 = idiff(x^2 + y^2 = 25, y, x, 2)`, of order 1 or 2"
        )
    curve = equation.left if is_op(equation.left, "=") else equation
    rates = (
        differentiated(algebra, call("diff", Op("-", curve.left, curve.right), by)) for by in (variable, dependent)
    )
    slope = Neg(Op("/", *(rate.result for rate in rates)))
    result = tidy_form(slope, _forms(algebra, variable, dependent))
    confirm(slope, result, positive=algebra.positive)
    return Outcome((), result)


def _forms(algebra: Algebra, *variables: Name) -> Forms:
    return Forms((variable.id for variable in variables), algebra.positive, decimals=algebra.numbers != "fractions")
