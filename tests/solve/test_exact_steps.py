"""`exact: true`: results in the textbook's form, and text that SymPy reads back."""

import json

import pytest
import sympy
import yaml
from sympy import Rational, pi, sqrt

from stepmark.render.solution_text import solution_of
from stepmark.solve.solver import solve
from tests.support import faults_of, question


def solved(*steps, **keys):
    steps = [{"eq": step} if isinstance(step, str) else dict(step) for step in steps]
    steps[-1]["marks"] = 1
    text = yaml.safe_dump(
        {"marks": 1, "text": "Find it.", "exact": True, "steps": steps, **keys}, sort_keys=False, allow_unicode=True
    )
    return solution_of(solve(question(text), {}))


def last_line(solution):
    return solution.steps[-1]["lines"][-1].removeprefix("Answer: ")


def read_back(solution):
    return [sympy.sympify(answer["sympy"]) for answer in solution.answers.values()]


@pytest.mark.parametrize(
    ("formula", "printed", "value"),
    [
        ("5/13*(-4/5) - 12/13*3/5", "−56/65", Rational(-56, 65)),
        ("(1 + 4)^(3/2)/2", "5√5/2", 5 * sqrt(5) / 2),
        ("2*pi/(3*sqrt(3))", "2π√3/9", 2 * pi / (3 * sqrt(3))),
        ("sin(75°)", "(√6 + √2)/4", (sqrt(6) + sqrt(2)) / 4),
        ("1/(2 + sqrt(3))", "2 − √3", 2 - sqrt(3)),
        ("sqrt(3 + 2*sqrt(2))", "1 + √2", 1 + sqrt(2)),
        ("atan(1/2) + atan(1/3)", "π/4", pi / 4),
        ("ln(6) - ln(4)", "ln(3/2)", sympy.log(Rational(3, 2))),
        ("log10(2) + log10(3)", "log₁₀ 6", sympy.log(6, 10)),
        ("log(32, 8)", "5/3", Rational(5, 3)),
        ("(exp(2) + 1)/4", "(e² + 1)/4", (sympy.E**2 + 1) / 4),
        ("cbrt(54)", "3∛2", sympy.cbrt(54)),
        ("(5/6)^10", "9765625/60466176", Rational(5, 6) ** 10),
        ("3^40", "12157665459056928801", 3**40),
        ("sin(37°)^2 + cos(37°)^2", "1", 1),
        ("0.5/3", "1/6", Rational(1, 6)),
    ],
)
def test_a_result_keeps_its_form_and_has_no_range(formula, printed, value):
    solution = solved(f"y = {formula}")
    assert last_line(solution) == f"y = {printed}"
    assert abs(sympy.N(read_back(solution)[0] - value, 50)) < 1e-40
    assert solution.answers["y"]["accept"] == [solution.answers["y"]["value"]] * 2
    assert solution.answers["y"]["value"] == pytest.approx(float(value), rel=1e-14)


@pytest.mark.parametrize(
    ("formula", "printed"),
    [
        ("9.81/7", "1.401  (accept"),
        ("0.4082*2", "0.8164"),
        ("0.4082/3", "0.1361  (accept"),
        ("2*pi*sqrt(1/9.81)", "2.006  (accept"),
        ("9.81*sqrt(2)", "9.81√2"),
        ("10*sin(37°)", "10 × sin 37° = 6.018"),
        ("1 + exp(-200)", "e^(−200) + 1"),
    ],
)
def test_no_decimal_becomes_a_long_fraction_and_nothing_small_is_lost(formula, printed):
    assert last_line(solved(f"y = {formula}")).startswith(f"y = {printed}")


@pytest.mark.parametrize(
    ("step", "given", "printed"),
    [
        ({"eq": "y = atan(1)", "unit": "deg"}, {}, "45°"),
        ({"eq": "y = atan(3/4)", "unit": "deg"}, {}, "tan⁻¹(3/4) = 36.87°"),
        ({"eq": "y = A/2", "unit": "rad"}, {"A": "120 deg"}, "π/3 rad"),
        ({"eq": "y = pi*d^2/4", "unit": "m^2"}, {"d": "600 mm"}, "0.09π m²"),
        ({"eq": "y = v*t", "unit": "m"}, {"v": "50 km/h", "t": "3 s"}, "125/3 m"),
        ({"eq": "y = w*r", "unit": "m/s", "decimal": 2}, {"w": "100 rpm", "r": "2 m"}, "20π/3 m/s = 20.94 m/s"),
        ({"eq": "y = sqrt(a)", "decimal": True}, {"a": 3}, "√3 = 1.732"),
        ({"eq": "2*y^2 - a*y - 1 = 0", "find": "y"}, {"a": 3}, "(3 + √17)/4"),
        ({"eq": "2^y = a", "find": "y"}, {"a": 8}, "3"),
        ({"eq": ["4*x + 3*y = 8", "3*x - 7*y = a"], "find": ["x", "y"]}, {"a": 1}, "20/37"),
        ({"cases": [{"when": "a > 1/2", "eq": "y = a/5"}, {"eq": "y = a"}]}, {"a": "2/3"}, "2/15"),
        ({"eq": "y = mean(m)"}, {"m": {"items": [1, "1/2", 2]}}, "7/6"),
    ],
)
def test_every_kind_of_step_is_exact(step, given, printed):
    assert last_line(solved(step, given=given)) == f"y = {printed}"


def test_the_arithmetic_is_shown():
    given = {"a": "5/13", "b": "-4/5", "c": "-12/13", "d": "3/5"}
    assert solved("y = a*b + c*d", given=given).steps[0]["lines"][0].endswith("= (−20 − 36)/65 = −56/65")
    assert "= −cos 30° =" in solved("y = -cos(180° - A)", given={"A": "150 deg"}).steps[0]["lines"][0]


def test_a_step_that_is_not_exact_is_carried_on_as_printed():
    solution = solved({"eq": "a = sqrt(3)", "exact": False}, "y = 2*a")
    assert solution.steps[1]["lines"][0] == "y = 2 a = 2 × 1.732 = 3.464"
    assert solution.answers["y"]["accept"][0] < 3.464


def test_one_exact_step_takes_the_forms_of_those_before_it():
    solution = solved("a = 2/7", {"eq": "y = a/3", "exact": True}, exact=False)
    assert read_back(solution) == [Rational(2, 21)]


@pytest.mark.parametrize("name", ["N", "S", "E", "I", "Q", "C", "O", "beta", "gamma", "lambda", "x", "theta", "rf"])
def test_a_name_that_sympify_knows_stays_a_symbol(name):
    letter = sympy.Symbol(name)
    assert read_back(solved(f"y = diff({name}^3/2, {name})", symbols=[name], exact=False)) == [3 * letter**2 / 2]


def test_a_plain_number_of_a_question_that_is_not_exact_has_no_sympy():
    assert "sympy" not in json.dumps(solved("y = 2/7", exact=False).as_dict())


def test_decimal_needs_exact():
    assert "goes with `exact: true`" in faults_of(solved, {"eq": "y = 1/3", "decimal": True}, exact=False)[0]


def test_a_decimal_stays_one_in_a_formula():
    assert last_line(solved("y = diff(0.4082*x^2/3, x)", symbols=["x"])) == "y = 0.8164 x/3"


def test_a_fraction_that_is_given_takes_an_odd_root_of_a_negative():
    assert last_line(solved("y = a^n", given={"a": -8, "n": "1/3"})) == "y = −2"
