"""The methods of integration. The answers are from tables of integrals, or were worked on paper."""

import pytest
import yaml

from stepmark.maths.integration import solution, standard
from stepmark.maths.integration.solution import Setting, solved
from stepmark.maths.parser import parse
from stepmark.maths.tree import Name, names
from stepmark.render.solution_text import solution_of
from stepmark.solve.solver import solve
from stepmark.values.same_answer import is_right_as_written
from stepmark.values.written_formula import written_formula
from tests.support import faults_of, question


def key(formula, symbols=("x", "a"), **keys):
    """The marks of each row, and all the lines."""
    steps = [{"eq": f"I = {formula}", "marks": 4, **keys}]
    text = yaml.safe_dump({"marks": 4, "exact": True, "text": "Find it.", "symbols": list(symbols), "steps": steps})
    rows = solution_of(solve(question(text), {})).steps
    return [row["marks"] for row in rows], [line.strip() for row in rows for line in row["lines"]]


@pytest.mark.parametrize(
    ("integrand", "line", "result"),
    [
        ("(x + 1/x)^2", "∫ (x² + 2 + 1/x²) dx", "x³/3 + 2 x − 1/x"),
        ("sin(3 - 2*x)", "−cos(3 − 2 x)/(−2)", "cos(3 − 2 x)/2"),
        ("x/(x + 1)", "∫ (1 − 1/(x + 1)) dx", "x − ln |x + 1|"),
        ("tan(x)^2", "∫ (sec² x − 1) dx", "tan x − x"),
        ("sin(3*x)*cos(2*x)", "(1/2) ∫ (sin(5 x) + sin x) dx", "−cos(5 x)/10 − (cos x)/2"),
        ("1/(1 + cos(2*x))", "1 + cos(2 x) = 2 cos² x", "(tan x)/2"),
        ("1/(1 + sin(x))", "(1 − sin x)/cos² x", "tan x − sec x"),
        ("sqrt(1 + sin(2*x))", "Take cos x + sin x > 0", "sin x − cos x"),
        ("1/(x^2 - a^2)", "Using", "(1/(2 a)) ln |(x − a)/(x + a)|"),
        ("1/sqrt(9 - 4*x^2)", "3² − (2 x)²", "(1/2) sin⁻¹(2 x/3)"),
        ("exp(x)*(1 + x)/cos(x*exp(x))^2", "Put t = x e^x", "tan(x e^x)"),
        ("x*sqrt(x + 1)", "x = t − 1", "(2/5) (x + 1)^(5/2) − (2/3) (x + 1)^(3/2)"),
        ("1/(exp(x) + exp(-x))", "∫ (1/(t² + 1)) dt", "tan⁻¹(e^x)"),
        ("sin(ln(x))", "Put t = ln x", "x (sin(ln x) − cos(ln x))/2"),
        ("(sin(x) + cos(x))^2", "sin(2 x)", "x − cos(2 x)/2"),
        ("x*exp(x)", "x e^x − ∫ (e^x) dx", "x e^x − e^x"),
        ("x*atan(x)", "tan⁻¹(x) as the first function", "(x²/2) tan⁻¹(x) − x/2 + (1/2) tan⁻¹(x)"),
        ("exp(x)*sin(x)", "Hence 2 I =", "e^x × (sin x − cos x)/2"),
        ("x*exp(x)/(x + 1)^2", "f(x) + f′(x)", "(e^x)/(x + 1)"),
        ("cos(x)/((1 + sin(x))*(2 + sin(x)))", "A/(t + 1) + B/(t + 2)", "ln |(1 + sin x)/(2 + sin x)|"),
        ("1/(2*x^2 + 3*x + 1)", "(x + 3/4)² − (1/4)²", "ln |(2 x + 1)/(x + 1)|"),
        ("1/sqrt(3 + 2*x - x^2)", "2² − (x − 1)²", "sin⁻¹((x − 1)/2)"),
        ("(2*x + 5)/(x^2 + 2*x + 5)", "(2 x + 2) + 3", "ln(x² + 2 x + 5) + (3/2) tan⁻¹((x + 1)/2)"),
        ("1/(5 - 4*cos(x))", "Put t = tan(x/2)", "(2/3) tan⁻¹(3 tan(x/2))"),
        ("1/(sin(x)^2 + 4*cos(x)^2)", "Put t = tan x", "(1/2) tan⁻¹((tan x)/2)"),
    ],
)
def test_the_method_is_recognised(integrand, line, result):
    lines = key(f"integrate({integrand}, x)")[1]
    assert any(line in printed for printed in lines)
    assert lines[-1] == f"Answer: I = {result} + C"


@pytest.mark.parametrize(
    ("integrand", "limits", "line", "value"),
    [
        ("1/(2*x + 3)", "2, 4", "ln 11 − ln 7", "ln(11/7)"),
        ("sin(x)/(1 + cos(x))^3", "0, pi/2", "When x = 0, t = 2", "3/8"),
        ("1/(5 + 4*cos(x))", "0, pi", "t = ∞", "π/3"),
        ("1/(1 + sqrt(cot(x)))", "pi/6, pi/3", "Adding (1) and (2)", "π/12"),
        ("sqrt(x)/(sqrt(x) + sqrt(a - x))", "0, a", "Adding (1) and (2)", "a/2"),
        ("ln(1 + tan(x))", "0, pi/4", "ln(2/(1 + tan x))", "(π ln 2)/8"),
        ("ln(tan(x))", "0, pi/2", "ln(cot x)", "= 0"),
        ("x*(1 - x)^5", "0, 1", "x⁵ (1 − x)", "1/42"),
        ("x*sin(x)/(1 + cos(x)^2)", "0, pi", "Put t = cos x", "π²/4"),
        ("x^3*cos(x)", "-1, 1", "is odd", "= 0"),
        ("abs(x - 2)", "0, 5", "changes sign at x = 2", "13/2"),
    ],
)
def test_limits_are_put_in(integrand, limits, line, value):
    lines = key(f"integrate({integrand}, (x, {limits}))")[1]
    assert any(line in printed for printed in lines)
    assert value in lines[-1]


@pytest.mark.parametrize(
    ("formula", "by", "marks"),
    [
        ("integrate(x^3, x)", "standard forms", [2, 2]),
        ("integrate(x*exp(x^2), x)", "substitution", [1, 1, 1, 1]),
        ("integrate(ln(x), x)", "parts", [1, 1.5, 1.5]),
        ("integrate(1/(x^2 + 3*x + 2), x)", "partial fractions", [1, 1, 1, 1]),
        ("integrate(1/(x^2 + 4*x + 13), x)", "completing the square", [1, 1, 2]),
        ("integrate(x^2, (x, -1, 1))", "even", [1, 1.5, 1.5]),
    ],
)
def test_a_named_method_has_a_row_for_each_stage(formula, by, marks):
    assert key(formula, by=by)[0] == marks


@pytest.mark.parametrize(
    ("integrand", "put", "line", "result"),
    [
        ("x*sqrt(x + 1)", "u^2 = x + 1", "dx = 2 u du", "(2/5) (x + 1)^(5/2)"),
        ("x^2/sqrt(9 - x^2)", "x = 3*sin(theta)", "9 ∫ (sin² θ) dθ", "(9/2) sin⁻¹(x/3) − x √(9 − x²)/2"),
    ],
)
def test_the_author_names_the_substitution(integrand, put, line, result):
    lines = key(f"integrate({integrand}, x)", put=put)[1]
    assert any(line in printed for printed in lines)
    assert result in lines[-1]


def test_the_authors_own_constant_is_used():
    lines = key("integrate(x*exp(x), x) + c", symbols=("x", "c"))[1]
    assert lines[-2:] == ["I = x e^x − e^x + c", "Answer: I = x e^x − e^x + c"]


@pytest.mark.parametrize(
    ("formula", "keys", "cause"),
    [
        ("integrate(sin(x), x)", {"by": "partial fractions"}, "the method `partial fractions` does not work out"),
        ("integrate(x*exp(x), x)", {"put": "t = sin(x)"}, "the substitution in `put` does not work out"),
        ("integrate(x, x)", {"put": "x = 2"}, "`put` needs a new letter"),
        ("integrate(x, x)", {"by": "property"}, "needs a step such as"),
        ("integrate(1/x, (x, -1, 1))", {"by": "odd"}, "does not work out"),
        ("integrate(1/(5 + 4*cos(x)), (x, 0, 2*pi))", {"by": "half angle"}, "does not work out"),
    ],
)
def test_a_method_that_does_not_fit_is_refused(formula, keys, cause):
    assert cause in str(faults_of(key, formula, **keys))


@pytest.mark.parametrize("integrand", ["sin(x)", "x + sin(2*x)", "x*sin(x^2)"])
def test_a_wrong_rule_is_caught_by_the_second_route(monkeypatch, integrand):
    setting = Setting(lambda *_: None)
    assert solved(parse(integrand), Name("x"), (), setting)
    monkeypatch.setitem(standard._TABLE, "sin(x)", "cos(x)")
    assert not solved(parse(integrand), Name("x"), (), setting)


def test_a_wrong_middle_line_is_caught_though_the_result_is_right(monkeypatch):
    monkeypatch.setattr(standard, "_divided", lambda calculus, tree, divisor: tree)
    assert not solution.solved(parse("cos(3*x)"), Name("x"), (), Setting(lambda *_: None))


@pytest.mark.parametrize(("written", "right"), [("x^2 + c", True), ("x^2 + 1 + K", True), ("2x^2 + c", False)])
def test_any_constant_is_marked_right_beside_the_authors_own(written, right):
    steps = "[{eq: 'I = integrate(2*x, x) + c', marks: 1}, {eq: 'J = 2*I', marks: 1}]"
    variant = solve(question(f"{{marks: 2, text: Find it., symbols: [x, c], steps: {steps}, answers: [I, J]}}"), {})
    integral, twice = variant.answers
    assert is_right_as_written(written_formula(written, integral.quantity).value, integral.value) == right
    assert "c" in names(twice.value)
