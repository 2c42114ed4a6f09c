"""The working of a straight line, of all the roots of an equation, and of a function's parity."""

import pytest

from stepmark.render.solution_text import solution_of
from stepmark.solve.solver import solve
from tests.support import faults_of, question


def lines(equation, more=""):
    text = f"marks: 1\nexact: true\ntext: Find it.\nsymbols: [x, y]\nsteps: [{{eq: '{equation}', marks: 1{more}}}]"
    return [line for step in solution_of(solve(question(text), {})).steps for line in step["lines"]]


def roots(equation, more=""):
    return [line for line in lines(equation, f", find: x, root: all{more}") if not line.startswith("Answer")]


def test_a_line_goes_from_its_form_to_whole_coefficients():
    assert lines("L = line((5, -4), 5/7)")[-5:] == [
        "y + 4 = (5/7) (x − 5)",
        "7 (y + 4) = 5 (x − 5)",
        "7 y + 28 = 5 x − 25",
        "5 x − 7 y − 53 = 0",
        "Answer: L: 5 x − 7 y − 53 = 0",
    ]


@pytest.mark.parametrize(
    ("line", "equation"),
    [
        ("Line(Point(1, 2), slope=0).equation()", "y − 2"),
        ("line((3, 1), (3, 7))", "x − 3"),
        ("line((0, 0), (-2, 4))", "2 x + y"),
        ("line(x/4 + y/6 = 1)", "3 x + 2 y − 12"),
        ("line((y - 1)/(x - 2) = -0.5)", "x + 2 y − 4"),
        ("Eq(y - 2, 2/3*(x - 1))", "2 x − 3 y + 4"),
        ("line(y = x/2 - 3)", "x − 2 y − 6"),
        ("line((0, 0), 1/sqrt(3))", "x − √3 × y"),
    ],
)
def test_each_form_of_a_line(line, equation):
    assert lines(f"L = {line}")[-1] == f"Answer: L: {equation} = 0"


@pytest.mark.parametrize(
    ("equation", "cause"),
    [
        ("L = line((1, 2), (1, 2))", "the same point twice"),
        ("L = line(y = x^2)", "not that of a straight line"),
        ("L = line(3, 4)", "needs a point"),
        ("L = 2*line(1, 2)", "must be the whole right side"),
        ("L = parity(x^2 - x*x, x)", "both even and odd"),
    ],
)
def test_what_is_no_line_is_refused(equation, cause):
    assert cause in faults_of(lines, equation)[0]


def test_whole_roots_are_found_by_factors():
    assert roots("x^2 + 6 = 5*x")[1:] == [
        "x² − 5 x + 6 = 0",
        "x² − 2 x − 3 x + 6 = 0",
        "(x − 2) (x − 3) = 0",
        "x = 2, 3",
    ]


@pytest.mark.parametrize(
    ("equation", "last"),
    [
        ("2*x^2 = 3*x + 1", "x = (3 − √17)/4, (3 + √17)/4"),
        ("x^2 - 4*x + 4 = 0", "x = 2"),
        ("x^3 - 6*x^2 + 11*x = 6", "x = 1, 2, 3"),
        ("x^3 = 8", "x = 2"),
        ("x + 1/x = 5/2", "x = 1/2, 2"),
        ("(x^2 - 4)/(x - 2) = x^2", "x = −1"),
    ],
)
def test_every_true_root_is_given(equation, last):
    assert roots(equation)[-1] == last


def test_roots_have_decimals_on_request():
    assert roots("x^2 = 2", ", decimal: 2")[-1] == "In decimals, x = −1.41, 1.41"


@pytest.mark.parametrize(("equation", "cause"), [("x^2 + 1 = 0", "no real root"), ("sin(x) = 1", "not a polynomial")])
def test_an_equation_whose_roots_cannot_be_listed_is_refused(equation, cause):
    assert cause in faults_of(roots, equation)[0]


@pytest.mark.parametrize(
    ("function", "verdict"),
    [
        ("x*sin(x)", "even"),
        ("ln((1 - x)/(1 + x))", "odd"),
        ("x + 1", "neither even nor odd"),
        ("sqrt(x)", "neither even nor odd"),
    ],
)
def test_a_function_is_even_odd_or_neither(function, verdict):
    assert lines(f"kind = parity({function}, x)")[-1] == f"Answer: Kind: {verdict}"


@pytest.mark.parametrize(
    ("steps", "answer"),
    [
        (["P = (2/4, 4)"], "Tuple(1/2, 4)"),
        (["P = point(2/4, 4)", "k = P[1]"], "1/2"),
        (["L = line((1, 2), 2/3)", "k = solve(L.subs(y, 0), x)[0]"], "-2"),
        (["L = Eq(2*x^2, 3*y + 8)", "k = solve(L.subs(y, 0), x)"], "[-2, 2]"),
        (["x = solve(x^2 - 5*x + 6, x)", "k = max(x)"], "3"),
    ],
)
def test_later_steps_use_a_point_a_line_and_roots(steps, answer):
    listed = ", ".join(f"{{eq: '{step}', marks: 1}}" for step in steps)
    compiled = question(f"marks: {len(steps)}\nexact: true\ntext: Find it.\nsymbols: [x, y]\nsteps: [{listed}]")
    assert [entry["sympy"] for entry in solution_of(solve(compiled, {})).answers.values()] == [answer]
