"""False roots are never printed, and special numbers do not defeat a sound question. Values were worked by hand."""

from decimal import Decimal
from pathlib import Path

import pytest

from stepmark.check.sweep import sweep
from stepmark.core.random_stream import Stream
from stepmark.document.solution import solution_rows
from stepmark.questions.compiler import read_question
from stepmark.render.plain import block_lines
from stepmark.sampling.draws import every_combination
from stepmark.sampling.sample import draw_variant
from stepmark.solve.mistakes import mistaken_values
from stepmark.solve.solver import solve
from tests.support import faults_of, question, run

CASES = Path(__file__).parent / "roots"
TANK = (CASES / "tank-emptying.yaml").read_text(encoding="utf-8")


def solved(given, *steps, more=""):
    listed = ", ".join(f"{{marks: 1, {step}}}" for step in steps)
    compiled = question(f"marks: {len(steps)}\ntext: x\ngiven: {{{given}}}\nsteps: [{listed}]\n{more}")
    return solve(compiled, next(every_combination(compiled)), strict=False)


def working(variant):
    lines = (line for row in solution_rows(variant)[1:] for line in block_lines(row.blocks))
    return [line for line in lines if not line.startswith("Answer")]


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("tank-emptying", "leads to H2 = 11.35 m, but that makes the sides of the equation 600 and −245.2"),
        ("root-sqrt", "A square root cannot be negative"),
        ("root-abs", "An absolute value cannot be negative"),
        ("root-pole", "leads to y = 3, but there the equation divides by zero"),
        ("root-acos", "An inverse cosine lies between 0° and 180°"),
        ("root-atan", "An inverse tangent lies between −90° and 90°"),
    ],
)
def test_fixed_values_with_no_root_are_refused_by_every_command(name, cause, tmp_path):
    path = CASES / f"{name}.yaml"
    for command in (["solve"], ["check"], ["export", "-o", tmp_path / "bank.json"]):
        result = run(*command, path)
        said = " ".join(result.output.split())
        assert result.exit_code == 1
        assert "step 1: the step has no root for" in said
        assert cause in said


@pytest.mark.parametrize(
    ("name", "answers"), [("strings-at-right-angle", [100, 0]), ("odd-root", [-2]), ("no-acceleration", [4])]
)
def test_special_numbers_have_their_answer(name, answers):
    variant = draw_variant(read_question(CASES / f"{name}.yaml"), Stream("a"))
    assert [answer.value for answer in variant.answers] == answers
    assert not variant.doubts


@pytest.mark.parametrize(
    ("given", "step", "expected"),
    [
        ("a: -32, n: 5", "eq: x^n = a, find: x", {"x": -2}),
        ("a: 16, n: 4", "eq: x^n = a, find: x, root: smaller", {"x": -2}),
        ("a: -8", "eq: x = a^(1/3)", {"x": -2}),
        ("a: -8", "eq: x = a^(2/3)", {"x": 4}),
        ("a: 4", "eq: x^(2/3) = a, find: x, within: [-10, 0]", {"x": -8}),
        ("a: -2", "eq: x^(1/3) = a, find: x", {"x": -8}),
        ("a: 2", "eq: (x^2 - a^2)/(x - a) = 0, find: x", {"x": -2}),
        ("a: 6", "eq: x^2 = a*x, find: x, within: [-1, 1]", {"x": 0}),
        ("a: 6", "eq: x^2 = a*x, find: x, root: smaller", {"x": 0}),
        ("a: 4", "eq: x^3 + a*x = 0, find: x", {"x": 0}),
        ("a: 2, b: 2", "eq: a*x^2 + x = b*x^2 + 3, find: x", {"x": 3}),
        ("a: 0.2, b: 0.01", "eq: x^2 + b = a*x, find: x", {"x": 0.1}),
        ("a: 3", "eq: abs(x - a) = 2*x - a, find: x", {"x": 2}),
        ("a: 0.5", "eq: sin(2*x) = a, find: x, unit: deg, within: [0, 360], root: larger", {"x": 255}),
        ("a: 1", "eq: [x + y + z = 6, x + a*y + 2*z = 9, x + 2*y - z = 2], find: [x, y, z]", {"x": 1, "y": 2, "z": 3}),
        ("a: -8", "eq: [x^2 = 4, x*y^2 = a], find: [x, y]", {"x": -2, "y": 2}),
        ("a: 7", "eq: [x^2 + y^2 = 25, x^2 - y^2 = a], find: [x, y]", {"x": 4, "y": 3}),
        ("a: 0", "eq: [x*y = a, x - y = 5], find: [x, y], root: larger", {"x": 5, "y": 0}),
        ("a: 0", "eq: [a*x^2 + y = 4, x*y = 12], find: [x, y], within: [0, 9]", {"x": 3, "y": 4}),
        ("a: 1", "eq: [y^2 = 4, x = y + a], find: [x, y], within: [-2, 0]", {"x": -1, "y": -2}),
        ("P: 640, A: 10, n: 6", "eq: A = P*(1 - r)^n, find: r", {"r": 0.5}),
        ("a: 0", "eq: [T*cos(q) = a, T*sin(q) = 4], find: [q, T], unit: {q: deg}, within: [0, 90]", {"q": 90, "T": 4}),
        ("a: 3", "eq: [a*x + y = 7, 7*x + 2*y = 14], find: [x, y]", {"x": 0, "y": 7}),
        ("a: 0", "eq: [a*x + 2*y + z = 7, 3*x + 2*z = 9, x + 2*y = 5], find: [x, y, z]", {"x": 1, "y": 2, "z": 3}),
        ("a: 1", "eq: exp(x) = x + a, find: x, within: [-1, 2.3]", {"x": 0}),
        ("a: 1.3", "eq: (x - a)^2*exp(x) = 0, find: x, within: [0, 5]", {"x": 1.3}),
        ("a: 1", "eq: tan(x) = a*x, find: x, within: [1, 6]", {"x": 4.493}),
        ("a: 2", "eq: ln(x) + ln(x - 1) = ln(a), find: x, within: [-500, 500]", {"x": 2}),
        ("a: 2", "eq: x^3 + x = a, find: x, within: [0, 1]", {"x": 1}),
        ("a: 1.0e-14", "eq: x*(1 + x) = a, find: x", {"x": 1e-14}),
        ("a: 1.0e-14", "eq: x*(2 - x) = a, find: x, root: smaller", {"x": 5e-15}),
        ("a: 0", "eq: [x/y = a, x + 2*y = 6], find: [x, y], root: larger", {"x": 0, "y": 3}),
        ("a: 1.0e+12", "eq: sqrt(x) + a = a + 3, find: x", {"x": 9}),
    ],
)
def test_the_true_root_is_taken(given, step, expected):
    printed = solved(given, step).printed
    assert {name: float(printed[name]) for name in expected} == expected


@pytest.mark.parametrize(
    ("given", "step", "cause"),
    [
        ("a: -16, n: 4", "eq: x^n = a, find: x", "has no root for x"),
        ("a: -2", "eq: x^0.5 = a, find: x", "the working leads to x = 4"),
        ("a: -2", "eq: x = a^1.4", "raises a negative number to a fractional power"),
        ("a: 2", "eq: asin(x) = a, find: x", "An inverse sine lies between"),
        ("a: 0.1, b: 0.3", "eq: x/(x - b) + 2 = 3*a/(x - b), find: x", "divides by zero"),
        ("a: 1, b: 1", "eq: a^x = b, find: x", "the equation holds for endlessly many values"),
        ("a: 1, b: 2", "eq: a^x = b, find: x", "x drops out of the equation"),
        ("a: 2", "eq: [x + y = 3, a*x + 2*y = 6], find: [x, y]", "one equation only repeats what the others say"),
        ("a: 2", "eq: [x + y = 3, a*x + 2*y = 7], find: [x, y]", "the equations contradict one another"),
        ("a: -1", "eq: [sqrt(x) = y, y + 3 = a], find: [x, y]", "has no solution for x and y"),
        ("a: 1", "eq: atan(1/(x - a)) + x = 1, find: x, within: [0, 1.9]", "has no root for x between 0 and 1.9"),
        ("a: 1", "eq: tanh(x) = a, find: x, within: [0, 14]", "has no root for x between 0 and 14"),
        ("a: 1.3", "eq: (x - a)*(x - a - 0.001)*exp(x) = 0, find: x, within: [0, 9]", "root: 1.3 and 1.301"),
        ("a: 5", "eq: sqrt(x + a) + sqrt(x) = a, find: x", "Say where its root lies"),
    ],
)
def test_a_refusal_has_its_cause(given, step, cause):
    (fault,) = faults_of(solved, given, step)
    assert cause in fault


def test_the_key_says_why_a_false_root_is_left():
    lines = working(solved("a: 3, b: 3", "eq: sqrt(x + a) = x - b, find: x"))
    assert lines[:2] == ["√(x + a) = x − b", "Squaring, x + a = (x − b)²"]
    assert lines[-2].endswith("= 6")
    assert lines[-1] == "The other root, 1, is left because it does not satisfy the original equation."


def test_a_term_that_vanishes_is_left_out_of_the_working():
    variant = draw_variant(read_question(CASES / "no-acceleration.yaml"), Stream("a"))
    assert working(variant) == ["Time", "s = u t + a t²/2", "Here a = 0", "s = u t", "t = s/u = 20/5 = 4 s"]


def test_a_special_case_may_need_a_conversion_that_the_general_one_does_not():
    variant = solved("a: 0, b: 30 deg", "eq: a*x^2 + x = 2*b, find: x, unit: deg")
    assert variant.answers[0].value == 60


@pytest.mark.parametrize(
    ("steps", "expected"),
    [
        # 2/3 prints as 0.6667, which would make the discriminant negative.
        (["eq: b = 2/a", "eq: x^2 + b^2 = 4*x/a, find: x"], 2 / 3),
        (["eq: b = 2/a", "eq: x^2 + b^2 = 4.00001*x/a, find: x, root: larger"], 0.66816),
        (["eq: b = 2/a", "eq: exp(x)*(x^2 + b^2 - 4*x/a) = 0, find: x, within: [0, 1]"], 2 / 3),
    ],
)
def test_rounding_in_an_earlier_step_does_not_lose_a_root(steps, expected):
    assert float(solved("a: 3", *steps).printed["x"]) == pytest.approx(expected, rel=0.002)


def test_rounding_in_an_earlier_step_does_not_make_a_root():
    (fault,) = faults_of(solved, "a: 3", "eq: b = 1/a", "eq: [x + y = 1, b*x + y/a = 1], find: [x, y]")
    assert "contradict one another" in fault


def test_a_slip_is_carried_through_though_its_root_is_false():
    mistakes = "mistakes: [{name: added, eq: c = a + b}]"
    variant = solved("a: 5, b: 2", "eq: c = a - b", "eq: sqrt(x) + c = 4, find: x", more=mistakes)
    assert (variant.printed["x"], mistaken_values(variant, "x")) == (1, [("added", 9)])


def test_draws_with_no_root_are_dropped_and_check_warns():
    tank = question(TANK.replace("t: 600 s", "t: {range: [50, 300], step: 50, unit: s}"))
    assert {draw_variant(tank, Stream(str(seed))).givens["t"] for seed in range(30)} == {50, 100, 150}
    (fault,) = sweep(tank).faults
    assert fault.warning
    assert fault.message.startswith("3 of 6 draws are dropped: the step has no root for H2")
    assert "(with t=200)" in fault.message.replace("A=1, H1=2, a=60, Cd=0.6, ", "").replace(", g=9.81", "")


def test_ranges_that_never_have_a_root_are_an_error():
    tank = question(TANK.replace("t: 600 s", "t: {range: [200, 600], step: 100, unit: s}"))
    (fault,) = sweep(tank).faults
    assert not fault.warning
    assert fault.message.startswith("only 0 of 5 draws can be used: in 5 of them the step has no root for H2")


def test_a_zero_pivot_drops_no_draw():
    text = (CASES / "strings-at-right-angle.yaml").read_text(encoding="utf-8")
    swept = sweep(question(text.replace("a: 90 deg", "a: {choices: [30, 60, 90], unit: deg}")))
    assert (swept.variants, swept.faults, swept.spreads[1].lowest) == (3, (), Decimal(0))
