"""Proved lines: what is true prints as it was typed, and what is false is refused with a counter-example."""

import pytest
import yaml

from stepmark.render.solution_text import solution_of
from stepmark.solve.solver import solve
from tests.support import faults_of, question


def proof(lines, given=None, symbols="x, y, a, b, A, B, C, theta", **keys):
    step = {"lines": lines, "marks": 2, **keys}
    file = {"marks": 2, "text": "Prove it.", "symbols": symbols.split(", "), "given": given or {}, "steps": [step]}
    return solution_of(solve(question(yaml.safe_dump(file, sort_keys=False, allow_unicode=True)), {}))


def printed(lines, **keys):
    return [line.strip() for line in proof(lines, **keys).steps[0]["lines"]]


TRUE = [
    (["sin(2*A)/(1 + cos(2*A))", "2*sin(A)*cos(A)/(2*cos(A)^2)", "tan(A)"], {}),
    (["sin(20 deg)*sin(40 deg)*sin(80 deg)", "sqrt(3)/8"], {}),
    (["atan(1/2) + atan(1/3)", "atan((1/2 + 1/3)/(1 - 1/6))", "pi/4"], {}),
    (["atan(2) + atan(3)", "pi + atan((2 + 3)/(1 - 2*3))", "135 deg"], {}),
    (["sqrt(1 - sin(90 deg)^2) + asin(sin(30 deg)*2)", "pi/2"], {}),
    (
        ["sqrt(2 + sqrt(2 + 2*cos(4*theta)))", "sqrt(2 + 2*cos(2*theta))", "2*cos(theta)"],
        {"assume": "0 < theta < pi/4"},
    ),
    (["log(a) + log(b)", "log(a*b)"], {}),
    (["log(a*b)", "log(a) + log(b)"], {"assume": ["a > 0", "b > 0"]}),
    (["1/log(a*b, a) + 1/log(a*b, b)", "1"], {}),
    (["tan(A) + tan(B) + tan(C)", "tan(A)*tan(B)*tan(C)"], {"assume": "A + B + C = pi"}),
    (["(1 + tan(A))*(1 + tan(B))", "2"], {"assume": "A + B = 45 deg"}),
    (["log((a + b)/3)", "(log(a) + log(b))/2"], {"assume": ["a^2 + b^2 = 7*a*b", "a > 0", "b > 0"]}),
    (["A + B", "pi/4"], {"assume": ["tan(A) = 1/2", "tan(B) = 1/3", "0 < A < pi/2", "0 < B < pi/2"]}),
    (
        ["asin(2*x/(1 + x^2))", {"put": "x = tan(t)", "eq": "asin(sin(2*t))"}, "2*t", "2*atan(x)"],
        {"assume": "-1 < x < 1"},
    ),
    (["diff(x^2*sin(x), x)", "x^2*diff(sin(x), x) + sin(x)*diff(x^2, x)", "x^2*cos(x) + 2*x*sin(x)"], {}),
    (["x^2*diff(y, x, 2) + x*diff(y, x) + y", "0"], {"assume": "y = a*cos(log(x)) + b*sin(log(x))"}),
    (["integrate(2*sin(x)*cos(x), x)", "-cos(2*x)/2 + c", "-cos(2*x)/2 + c"], {}),
    (["integrate(x*cos(x), x)", "x*integrate(cos(x), x) - integrate(integrate(cos(x), x), x)"], {}),
    (["integrate(2*x*exp(x^2), x)", {"put": "t = x^2", "eq": "integrate(exp(t), t)"}, "exp(x^2) + c"], {}),
    (["integrate(1/(1 + tan(x)), x, 0, pi/2)", "integrate(1/(1 + cot(x)), x, 0, pi/2)", "pi/4"], {}),
    (["x^2 - 5*x + 6 = 0", "(x - 2)*(x - 3) = 0", "x = 2 or x = 3"], {}),
    (["x^2 - 2*x = 1", "(x - 1)^2 = 2", "x = 1 + sqrt(2) or x = 1 - sqrt(2)"], {}),
    (["x^2 - 6*x + 9 = 0", "x = 3"], {}),
    (["2*sin(x) = 1", "x = pi/6"], {"assume": "0 < x < pi/2"}),
    (
        [
            "sqrt(x + 2) = x",
            {"eq": "x + 2 = x^2", "why": "squaring"},
            "x = 2 or x = -1",
            {"eq": "x = 2", "why": "check"},
        ],
        {},
    ),
    (["x^4 - 5*x^2 + 4 = 0", {"put": "t = x^2", "eq": "t^2 - 5*t + 4 = 0"}, "t = 1 or t = 4"], {}),
    (["y = x^x", "log(y) = x*log(x)", "diff(y, x)/y = 1 + log(x)"], {"assume": "x > 0"}),
    (["2*x + 3*y = 6", "y = 2 - 2*x/3"], {}),
]


@pytest.mark.parametrize(("lines", "keys"), TRUE)
def test_true_lines_print(lines, keys):
    assert len(printed(lines, **keys)) >= 2


FALSE = [
    (
        ["sqrt(2 + sqrt(2 + cos(4*theta)))", "2*cos(theta)"],
        {"assume": "0 < theta < pi/4"},
        "line 2: this line, `2 cos θ`, is false: at θ = ",
    ),
    (
        ["sqrt(2 + sqrt(2 + 2*cos(4*theta)))", "2*cos(theta)"],
        {"assume": "0 < theta < pi/2"},
        "It holds for other values",
    ),
    (["sqrt(x^2)", "x"], {}, "at x = −"),
    (["log(x^2)", "2*log(x)"], {}, "this one has no value"),
    (["abs(x - 5000)", "5000 - x"], {}, "is false"),
    (["1 + abs((x - 50)*(x - 50.001))", "1 + (x - 50)*(x - 50.001)"], {}, "at x = 50.00"),
    (["asin(sin(x))", "x"], {"assume": "0 < x < 1.58"}, "at x = 1.57"),
    (["atan(x) + atan(y)", "atan((x + y)/(1 - x*y))"], {"assume": ["x > 0", "y > 0"]}, "is false"),
    (["atan(2) + atan(3)", "atan((2 + 3)/(1 - 2*3))"], {}, "the line above is 2.3562, but this one is −0.78540"),
    (["pi", "355/113"], {}, "they differ by 266.76"),
    (["x + exp(-1e6*(x - 3.3)^2)", "x"], {}, "at x = 3."),
    (["diff(x^3 + y^3, x)", "3*x^2"], {"assume": "x^3 + y^3 = 3*x*y"}, "cannot be tested"),
    (["sqrt(2)", "1.414"], {}, "is false"),
    (["exp(pi*sqrt(163))", "262537412640768744"], {}, "they differ by"),
    (["x", "x + 1e-100"], {}, "they differ by"),
    (["tan(90 deg)", "tan(90 deg) + 1"], {}, "cannot be confirmed"),
    (["tan(A) + tan(B) + tan(C)", "tan(A)*tan(B)*tan(C)"], {"assume": "A + B + C = pi/2"}, "is false"),
    (["A + B", "pi/4"], {"assume": ["tan(A) = 1/2", "tan(B) = 1/3"]}, "is false"),
    (["b", "0"], {"assume": "a*b = 0"}, "is false"),
    (["x", "x"], {"assume": ["x > 2", "x < 1"]}, "no values of the letters meet"),
    (["1 - x^2", {"put": "x = sin(t)", "eq": "cos(t)^2"}], {}, "no value of `t` gives"),
    (["asin(2*x/(1 + x^2))", {"put": "x = tan(t)", "eq": "2*t"}], {}, "is false"),
    (["diff(sin(x^2), x)", "cos(x^2)"], {}, "is false"),
    (["diff(y, x)", "0"], {}, "say what `y` is"),
    (["integrate(x*cos(x), x)", "x*integrate(cos(x), x)"], {}, "has the slope"),
    (["integrate(1/x, x)", "log(x) + c"], {}, "this one has no value"),
    (["integrate(2*x*exp(x^2), x)", {"put": "t = x^2", "eq": "2*integrate(exp(t), t)"}], {}, "is false"),
    (["integrate(1/x^2, x, -1, 1)", "-2"], {}, "cannot be confirmed"),
    (["x^2 = 4", "x = 2"], {}, "does not follow: at x = −2"),
    (["x^2 = 3*x", "x = 3"], {}, "does not follow: at x = 0"),
    (["(x - 50)*(x - 51) = 0", "x = 50"], {}, "at x = 51"),
    (["2*sin(x) = 1", "x = pi/6"], {}, "does not follow"),
    (["sqrt(x + 2) = x", "x + 2 = x^2"], {}, "brings in a false root: at x = −1"),
    (["sqrt(x + 2) = x", {"eq": "x + 2 = x^2", "why": "squaring"}, "x = 2"], {}, "drops a false root without a word"),
    (["sqrt(x + 2) = x", {"eq": "x + 2 = x^2", "why": "squaring"}, "x = 2 or x = -1"], {}, "keeps a false root"),
    (["x^2 + 1 = 0", "x = 1"], {}, "no real solution"),
    (["1 = 2", "2 = 4"], {}, "no real solution"),
    (["2*x + 3*y = 6", "y = 2 + 2*x/3"], {}, "does not follow"),
]


@pytest.mark.parametrize(("lines", "keys", "cause"), FALSE)
def test_a_false_line_is_refused_with_its_counter_example(lines, keys, cause):
    (fault,) = faults_of(proof, lines, **keys)
    assert cause in fault


def test_a_proof_runs_from_one_side_to_the_other_with_its_reasons():
    lines = [{"eq": "2*sin(A)*cos(A)/(2*cos(A)^2)", "why": "double angles"}, "tan(A)"]
    assert printed(lines, prove="sin(2*A)/(1 + cos(2*A)) = tan(A)") == [
        "LHS = sin(2 A)/(1 + cos(2 A))",
        "= (2 sin A cos A)/(2 cos² A)  [double angles]",
        "= tan A",
        "= RHS",
        "Hence proved.",
    ]


def test_both_sides_may_be_brought_to_one_form():
    lines = ["LHS", "x^2 + 2*x", "RHS", "x^2 + 2*x"]
    assert printed(lines, prove="x*(x + 2) = (x + 1)^2 - 1")[-3:] == ["= x² + 2 x", "So LHS = RHS", "Hence proved."]


def test_a_line_cannot_narrow_the_claim_that_the_question_prints():
    lines = [{"assume": "x > 0", "eq": "x"}]
    (fault,) = faults_of(proof, lines, given={"claim": {"claim": "sqrt(x^2) = x"}}, prove="claim")
    assert "the claim" in fault and "is false" in fault


@pytest.mark.parametrize(
    ("k", "expected"),
    [
        (1, ["(x + 1)²", "= x² + 2 x + 1"]),
        (-3, ["(x − 3)²", "= x² − 6 x + 9"]),
        ("1/2", ["(x + 1/2)²", "= x² + x + 1/4"]),
    ],
)
def test_a_students_numbers_are_tidied(k, expected):
    assert printed(["(x + k)^2", "x^2 + 2*k*x + k^2"], given={"k": str(k)})[-2:] == expected


def test_a_coefficient_of_minus_one_joins_the_sign_before_it():
    assert printed(["1 - k*x^2", "x^2 + 1"], given={"k": "-1"}) == ["1 + x²", "= x² + 1"]


def test_the_authors_own_numbers_are_left_as_typed():
    assert printed(["2*2*x + 1*x + 0", "5*x"])[0] == "2 × 2 x + 1 x + 0"


@pytest.mark.parametrize(
    ("lines", "keys", "answer"),
    [
        (["v = sin(75 deg)", "(sqrt(3) + 1)/(2*sqrt(2))"], {}, 0.9659),
        (["atan(1)", "45 deg"], {"result": "v"}, 45),
        (["v = (x + 1)^2 - 1", "x*(x + 2)"], {}, "x (x + 2)"),
        (["v = integrate(2*x, x)", "x^2 + c"], {}, "x² + c"),
        (["x^2 = 4", "x = 2 or x = -2"], {"result": "v"}, "2, −2"),
        (
            ["v = integrate(exp(x)*sin(x), x)", "exp(x)*(sin(x) - cos(x)) - v", "v = exp(x)*(sin(x) - cos(x))/2 + c"],
            {},
            "e^x × (sin x − cos x)/2 + c",
        ),
    ],
)
def test_the_last_line_is_a_result(lines, keys, answer):
    assert proof(lines, **keys).answers["v"]["value"] == answer
