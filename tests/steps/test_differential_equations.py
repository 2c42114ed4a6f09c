"""Differential equations. The answers were worked on paper."""

import pytest
import yaml

from stepmark.maths.odes import first_order
from stepmark.render.solution_text import solution_of
from stepmark.solve.solver import solve
from stepmark.values.same_answer import is_right_as_written
from stepmark.values.written_formula import written_formula
from tests.support import faults_of, question


def variant(equation, step, symbols=("x", "y"), **keys):
    spec = {"marks": 4, "exact": True, "text": "Take ${{ E }}$.", "symbols": list(symbols), "given": {"E": equation}}
    return solve(question(yaml.safe_dump(spec | {"steps": [{"eq": step, "marks": 4, **keys}]})), {})


def lines(*arguments, **keys):
    return [line.strip() for row in solution_of(variant(*arguments, **keys)).steps for line in row["lines"]]


@pytest.mark.parametrize(
    ("equation", "by", "line", "solution"),
    [
        (
            "sec(x)^2*tan(y)*dx + sec(y)^2*tan(x)*dy = 0",
            "separable",
            "ln(tan x) + ln(tan y) = ln c",
            "tan x tan y = c",
        ),
        ("y' = (1 + y^2)/(1 + x^2)", "separable", "(1/(1 + y²)) dy", "tan⁻¹(y) = tan⁻¹(x) + c"),
        ("dy/dx = -3*y", "separable", "ln y = −3 x + ln c", "y = c e^(−3 x)"),
        ("(2*x + 3*cos(y))*dx + (2*y - 3*x*sin(y))*dy = 0", "exact", "∂M/∂y = −3 sin y", "x² + 3 x cos y + y² = c"),
        ("dy/dx + y*cot(x) = cosec(x)", "linear", "e^(ln(sin x)) = sin x", "y sin x = x + c"),
        ("x*dy/dx - y = x^2", "linear", "dy/dx − y/x = x", "y/x = x + c"),
        ("x*dy/dx - y = x^2", "first order", "y/x = x + c", "y = x² + c x"),
        ("y*dx + (x - y^3)*dy = 0", "linear", "dx/dy + P x = Q", "x y = y⁴/4 + c"),
    ],
)
def test_first_order_equations_are_solved(equation, by, line, solution):
    printed = lines(equation, "S = dsolve(E)", by=by)
    assert any(line in text for text in printed)
    assert printed[-1] == f"Answer: {solution}"


@pytest.mark.parametrize(
    ("equation", "step", "solution"),
    [
        ("dy/dx = 2*x*y", "S = dsolve(E, ics={y(0): -3})", "y = −3 e^(x²)"),
        ("dy/dx + 2*y = exp(-x)", "S = dsolve(E, ics={y(0): 3})", "y = e^(−x) + 2 e^(−2 x)"),
        ("y*dy/dx = x", "S = dsolve(E, ics={y(1): -2})", "y = −√(x² + 3)"),
    ],
)
def test_a_condition_fixes_the_constant(equation, step, solution):
    assert lines(equation, step)[-1] == f"Answer: {solution}"


def test_a_later_step_uses_the_general_solution():
    steps = "[{eq: S = dsolve(E), marks: 1}, {eq: 'd = diff(S, x)', marks: 1}]"
    text = f"{{marks: 2, text: 'Solve ${{{{ E }}}}$.', symbols: [x, y], given: {{E: dy/dx = 2*y}}, steps: {steps}}}"
    assert solution_of(solve(question(text), {})).steps[-1]["lines"][-1].endswith("2 c e^(2 x)")


def test_differentials_are_read_where_no_method_is_used():
    assert "e^(0.3333 x)" in lines("0.3333*y*dx - dy = 0", "S = dsolve(E)")[-1]


def test_the_solution_may_take_the_name_of_its_function():
    assert lines("y' + y = 1", "y = dsolve(E, ics={y(0): 0})", by="linear")[-1] == "Answer: y = 1 − e^(−x)"


@pytest.mark.parametrize(
    ("equation", "order", "degree"),
    [
        ("d^2y/dx^2 = (1 + (dy/dx)^2)^(3/2)", 2, 2),
        ("cbrt(d2y/dx2 + y) = sqrt(dy/dx)", 2, 2),
        ("y'' + cbrt(1 + y') = 0", 2, 3),
        ("y = x*dy/dx + 5/(dy/dx)", 1, 2),
        ("d3y/dx3 + (dy/dx)^5 = sin(x)", 3, 1),
        ("x*dy + y*dx = 0", 1, 1),
    ],
)
def test_order_and_degree(equation, order, degree):
    assert lines(equation, "m = order(E)")[-1] == f"Answer: m = {order}"
    assert lines(equation, "n = degree(E)")[-1] == f"Answer: n = {degree}"


@pytest.mark.parametrize(
    ("curve", "constants", "equation"),
    [
        ("y^2 = 4*A*x", "A", "2 x dy/dx − y = 0"),
        ("x^2 + y^2 = A^2", "A", "y dy/dx + x = 0"),
        ("y = A*cos(3*x + B)", "A, B", "d²y/dx² + 9 y = 0"),
        ("y = A*x + B/x", "A, B", "x² d²y/dx² + x dy/dx − y = 0"),
    ],
)
def test_constants_are_eliminated(curve, constants, equation):
    assert lines(curve, f"F = eliminate(E, {constants})", ("x", "y", "A", "B"))[-1].endswith(equation)


@pytest.mark.parametrize(("curve", "verdict"), [("ln(x)", "V: a solution"), ("x^2", "V: not a solution")])
def test_a_solution_is_verified(curve, verdict):
    assert lines("x*y'' + y' = 0", f"V = verify(E, y = {curve})")[-1].endswith(verdict)


@pytest.mark.parametrize(
    ("equation", "step", "keys", "cause"),
    [
        ("dy/dx = x + y", "S = dsolve(E)", {"by": "separable"}, "variables cannot be separated"),
        ("y*dx - x*dy = 0", "S = dsolve(E)", {"by": "exact"}, "not exact"),
        ("dy/dx = x^2 + y^2", "S = dsolve(E)", {"by": "linear"}, "not linear"),
        ("y'' = x*y", "S = dsolve(E)", {"by": "linear"}, "not of the first order"),
        ("y'' + sin(y') = x", "n = degree(E)", {}, "it has no degree"),
        ("x^2 + y^2 = 1", "m = order(E)", {}, "no derivative"),
    ],
)
def test_what_does_not_fit_is_refused(equation, step, keys, cause):
    assert cause in str(faults_of(lines, equation, step, **keys))


def test_a_wrong_solution_is_caught_by_the_second_route(monkeypatch):
    monkeypatch.setattr(first_order, "_exponential", lambda term: term)
    assert "could not be confirmed" in str(faults_of(lines, "dy/dx + 2*y = 1", "S = dsolve(E)", by="linear"))


@pytest.mark.parametrize(
    ("step", "written", "right"),
    [
        ("S = dsolve(E)", "y = k e^(x^2)", True),
        ("S = dsolve(E)", "A e^(x^2)", True),
        ("S = dsolve(E)", "log y = x^2 + C", True),
        ("S = dsolve(E)", "y e^(-x^2) = 2c", True),
        ("S = dsolve(E)", "y = e^(x^2) + c", False),
        ("S = dsolve(E)", "y = e^(x^2)", False),
        ("S = dsolve(E)", "log y = 2x^2 + c", False),
        ("S = dsolve(E, ics={y(0): 3})", "y e^(-x^2) = 3", True),
        ("S = dsolve(E, ics={y(0): 3})", "y e^(-x^2) = 2", False),
    ],
)
def test_any_form_of_a_solution_is_marked_right(step, written, right):
    (answer,) = variant("dy/dx = 2*x*y", step).answers
    read = written_formula(written, answer.quantity)
    assert any(is_right_as_written(form, answer.value) for form in (read.value, *read.others)) == right
