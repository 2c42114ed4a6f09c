"""Derivatives, against the forms and the lines that a textbook gives."""

import pytest

from stepmark.maths.differentiation import standard
from stepmark.maths.differentiation.differences import holds
from stepmark.maths.parser import parse
from stepmark.maths.tree import call
from tests.steps.methods.keys import answer, equals, has_lines, key, prints_as, rows, solved, tight
from tests.support import faults_of

FORMS = [
    ("x^3 + 3*x^2 - 5*x + 7", "3x² + 6x − 5"),
    ("1*x^1 + 0*x^2 + -2*x^3", "1 − 6x²"),
    ("a^x + x^a + sqrt(x)", "a^x ln a + a x^(a − 1) + 1/(2√x)"),
    ("tan(x) - cot(x) + sec(x) - cosec(x)", "sec²x + cosec²x + sec x tan x + cosec x cot x"),
    ("log10(x) - 4/x^2", "1/(x ln 10) + 8/x³"),
    ("0.5*x^3 - 1.25*x", "1.5x² − 1.25"),
    ("x*ln(x)", "1 + ln x"),
    ("exp(x)*tan(x)", "e^x (sec²x + tan x)"),
    ("(2*x + 1)^10*(x - 3)^7", "(2x + 1)⁹ (x − 3)⁶ (34x − 53)"),
    ("x/(1 + x^2)", "(1 − x²)/(1 + x²)²"),
    ("sin(x)/(1 + cos(x))", "1/(1 + cos x)"),
    ("(exp(x) + exp(-x))/(exp(x) - exp(-x))", "−4/(e^x − e^(−x))²"),
    ("x/sqrt(1 - x^2)", "1/(1 − x²)^(3/2)"),
    ("(2*x + 4)^5", "10 (2x + 4)⁴"),
    ("ln(cos(x))", "−tan x"),
    ("ln(sec(x) + tan(x))", "sec x"),
    ("ln(tan(x/2))", "cosec x"),
    ("ln(x + sqrt(x^2 + a^2))", "1/√(x² + a²)"),
    ("ln((1 + x)/(1 - x))", "2/(1 − x²)"),
    ("asin(x/a)", "1/√(a² − x²)"),
    ("atan(sin(x)/(1 + cos(x)))", "1/2"),
    ("atan(6*x/(1 - 9*x^2))", "6/(1 + 9x²)"),
    ("x/2*sqrt(a^2 - x^2) + a^2/2*asin(x/a)", "√(a² − x²)"),
    ("x^x", "x^x (1 + ln x)"),
    ("sin(x)^x", "(sin x)^x (x cot x + ln(sin x))"),
]


@pytest.mark.parametrize(("function", "form"), FORMS)
def test_the_result_has_the_textbook_form_and_each_stage_a_line(function, form):
    found = rows({"eq": "y1 = diff(y, x)", "by": "derivative"}, symbols="x a", y=function)
    assert len(found) == 3
    assert all(lines for lines, _ in found)
    *lines, last = (line for lines, _ in found for line in lines)
    assert last == tight(f"Answer: dy/dx = {form}")
    assert len(set(lines)) == len(lines)


@pytest.mark.parametrize(
    ("function", "lines"),
    [
        ("x^2*sin(x)", ["x² d/dx (sin x) + sin x d/dx (x²)", "x² cos x + sin x × 2x"]),
        ("(x + 1)/(x - 1)", ["((x − 1) d/dx (x + 1) − (x + 1) d/dx (x − 1))/(x − 1)²", "−2/(x − 1)²"]),
        ("exp(sin(x^2))", ["e^(sin(x²)) d/dx (sin(x²))", "e^(sin(x²)) cos(x²) d/dx (x²)", "2x e^(sin(x²)) cos(x²)"]),
    ],
)
def test_each_rule_is_written_out_and_then_worked(function, lines):
    assert has_lines(key("y1 = diff(y, x)", y=function), *(f"dy/dx = {line}" for line in lines))


@pytest.mark.parametrize(
    ("steps", "last"),
    [
        (["df = diff(f, x)"], "f′(x) = 3x²"),
        (["df = diff(f, x)", "d2f = diff(df, x)"], "f″(x) = 6x"),
        (["y2 = diff(y, x, 2)"], "d²y/dx² = 12x²"),
        (["slope = y.diff(x)"], "slope = dy/dx = 4x³"),
        (["v = diff(x^5, x)"], "v = 5x⁴"),
        (["df = diff(f, x)", "m = at(df, x, -1)"], "m = f′(−1) = 3 × (−1)² = 3"),
        (["m = diff(y, x).subs(x, -2)"], "m = dy/dx = 4 × (−2)³ = −32"),
    ],
)
def test_the_result_prints_as_a_derivative(steps, last):
    assert key(*steps, f="x^3", y="x^4")[-1] == tight(last)


@pytest.mark.parametrize(
    ("asked", "form"),
    [
        ("idiff(x^2 + y^2 = 25, y, x)", "−x/y"),
        ("idiff(x^2 + y^2 - 25, y, x, 2)", "−25/y³"),
        ("idiff(x^3 + y^3 = 9*x*y, y, x)", "(3y − x²)/(y² − 3x)"),
        ("idiff(x^y = exp(x - y), y, x)", "(ln x)/(1 + ln x)²"),
        ("idiff(x^2*y^3 = (x + y)^5, y, x)", None),
    ],
)
def test_implicit_derivatives(asked, form):
    found = answer({"eq": f"y1 = {asked}", "by": "implicit" if form else "logarithmic"}, symbols="x y")
    assert prints_as(found, form or "y/x")


def test_the_curve_itself_may_be_the_step():
    lines = key({"eq": "x^2 + y^2 = 25", "by": "implicit"}, symbols="x y")
    assert has_lines(lines, "2x + 2y dy/dx = 0", "2y dy/dx = −2x", "dy/dx = −x/y")


def test_there_is_no_slope_where_the_function_has_no_value():
    assert "at x = −1, where it has no value" in faults_of(solved, "m = at(diff(ln(x), x), x, -1)")[0]


def test_a_point_must_be_on_the_curve():
    step = "m = idiff(x^2 + y^2 = 25, y, x).subs({x: 3, y: %d})"
    assert float(answer(step % 4, symbols="x y")) == -0.75
    assert "is not on x² + y² = 25" in faults_of(solved, step % 5, symbols="x y")[0]


@pytest.mark.parametrize(
    ("steps", "x", "y", "form"),
    [
        (["y1 = diff(y, t)/diff(x, t)"], "a*cos(t)^3", "a*sin(t)^3", "−tan t"),
        (["y1 = diff(y, x)"], "a*(t - sin(t))", "a*(1 - cos(t))", "cot(t/2)"),
        (["y2 = diff(y, x, 2)"], "a*t^2", "2*a*t", "−1/(2a t³)"),
        (["dx = diff(x, t)", "dy = diff(y, t)", "y1 = dy/dx"], "a*cos(t)", "a*sin(t)", "−cot t"),
    ],
)
def test_parametric_derivatives(steps, x, y, form):
    assert prints_as(answer(*steps, symbols="t a", x=x, y=y), form)


def test_a_result_that_holds_on_one_interval_is_given_only_on_request():
    step, function = {"eq": "y1 = diff(y, x)", "by": "substitution"}, "asin(2*x/(1 + x^2))"
    assert prints_as(answer(step, y=function), "2/(1 + x²)")
    assert any(tight("−π/4 < θ < π/4") in line for line in key(step, y=function))
    assert float(answer(step["eq"], "m = at(y1, x, 2)", y=function)) == -0.4
    outside = step | {"eq": "m = at(diff(y, x), x, 2)"}
    assert "does not hold at x = 2" in faults_of(solved, outside, y=function)[0]
    assert prints_as(answer(step, y="acos(4*x^3 - 3*x)"), "−3/√(1 − x²)")


@pytest.mark.parametrize(
    ("function", "derivative"),
    [
        ("3*asin(4*x/(1 + 4*x^2))", "12/(1 + 4*x^2)"),
        ("atan(2*x/(1 - x^2))/4 + 7", "1/(2*(1 + x^2))"),
        ("5 - 2*acos((1 - x^2)/(1 + x^2))", "-4/(1 + x^2)"),
        ("-acos(4*x^3 - 3*x)/2", "3/(2*sqrt(1 - x^2))"),
    ],
)
def test_substitution_in_a_multiple_of_an_inverse_ratio(function, derivative):
    assert equals(answer({"eq": "y1 = diff(y, x)", "by": "substitution"}, y=function), derivative)


BY_SUBSTITUTION = {"eq": "y1 = diff(asin(2*x/(1 + x^2)), x)", "by": "substitution"}


@pytest.mark.parametrize(
    "later",
    [
        ["m = at(y1, x, 2)"],
        ["T = at(y1, x, 2)*(x - 2)"],
        ["y2 = diff(y1, x)", "m = at(y2, x, -3)"],
        ["m = at(y1, x, 1)"],
    ],
)
def test_a_later_step_cannot_leave_the_interval_of_a_substitution(later):
    assert "`y1` holds only for −1 < x < 1" in faults_of(solved, BY_SUBSTITUTION, *later)[0]


def test_a_later_step_may_stay_inside_the_interval_of_a_substitution():
    assert float(answer(BY_SUBSTITUTION, "m = at(y1, x, 1/2)")) == 1.6
    assert equals(answer(BY_SUBSTITUTION, "y2 = diff(y1, x)"), "-4*x/(1 + x^2)^2")


def test_a_formula_in_two_variables_has_partial_derivatives():
    options = {"symbols": "x y a", "f": "x^2*y + 2*y^3"}
    assert has_lines(key("P = diff(f, y, 2)", **options), "∂f/∂y = x² + 6y²", "P = ∂²f/∂y² = 12y")
    assert key("P = diff(f, y) + x", **options)[0].startswith("P=∂f/∂y+x")
    assert "∂" not in "".join(key("P = diff(a*x^2, x)", **options))
    assert "∂" not in "".join(key("P = idiff(x*y + y^2 = 4, y, x)", **options))


def test_a_function_that_swings_fast_is_still_confirmed():
    assert equals(answer("y1 = diff(sin(x^30), x)"), "30*x^29*cos(x^30)")
    assert not holds(parse("diff(sin(x^30), x)"), parse("31*x^29*cos(x^30)"), frozenset())


def test_a_wrong_line_is_never_printed(monkeypatch):
    monkeypatch.setitem(standard._TABLE, "cos", lambda angle: call("sin", angle))
    assert "could not be confirmed" in faults_of(solved, "y1 = diff(x*cos(x), x)")[0]
