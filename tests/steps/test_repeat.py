"""The step that repeats, and the search for a bracket. The expected iterates were worked on a calculator."""

from decimal import Decimal

import pytest

from stepmark.mark.judge import judge
from stepmark.mark.written import read_written
from stepmark.render.solution_text import solution_of
from stepmark.solve.solver import solve
from tests.support import faults_of, question

BISECTION = "eq: [c = (a + b)/2, {when: f(a)*f(c) < 0, eq: b = c, otherwise: a = c}]"


def variant(*steps, f="x^3 - 2*x - 5", more="", marks=3):
    listed = "".join(f"  - {step}\n" for step in steps)
    text = f"marks: {marks}\ntext: Solve.\nsymbols: [x]\ngiven: {{f: {{eq: '{f}'}}, {more}}}\nsteps:\n{listed}"
    return solve(question(text), {})


def repeated(keys, **others):
    return variant(f"{{repeat: {{{keys}}}, marks: 3}}", **others)


def lines_of(solved):
    return [line for step in solution_of(solved).steps for line in step["lines"]]


@pytest.mark.parametrize("formula", ["x - f(x)/f'(x)", "x - f/diff(f, x)", "x - f.subs(x, x)/f′(x)"])
def test_a_function_may_be_written_in_any_usual_way(formula):
    solved = repeated(f'start: {{x: 2}}, eq: "x = {formula}", times: 2')
    assert (solved.printed["x1"], solved.printed["x"]) == (Decimal("2.1"), Decimal("2.0946"))


def test_what_is_printed_is_carried_on():
    solved = repeated("start: {u: 1}, eq: [v = u/3, u = 3*v], times: 1, decimals: 2")
    assert solved.printed["u"] == Decimal("0.99")


def test_a_tolerance_stops_it_and_the_count_is_a_result():
    solved = repeated("start: {u: 1}, eq: u = (u + 2/u)/2, tolerance: 0.001, count: m")
    assert (solved.printed["u"], solved.printed["m"]) == (Decimal("1.4142"), 4)
    assert "In iteration 4 the change is less than 0.001, so u = 1.4142" in lines_of(solved)


def test_a_condition_stops_it():
    solved = repeated(f"start: {{a: 2, b: 3}}, {BISECTION}, until: b - a < 0.1")
    assert solved.printed["c"] == Decimal("2.0625")
    assert "f(3) = 3³ − 2 × 3 − 5 = 16" in lines_of(solved)


def test_a_value_that_would_round_to_zero_keeps_its_sign():
    solved = repeated(f"start: {{a: 0, b: 2}}, {BISECTION}, times: 2", f="x - 1.00001")
    assert (solved.printed["a1"], solved.printed["c"]) == (1, Decimal("1.5"))


def test_values_keep_their_units():
    solved = repeated("start: {s: s_0}, eq: s = s + v*h, times: 2", more="s_0: 500 mm, v: 2 m/s, h: 0.1 s")
    assert solution_of(solved).answers["s"]["value"] == 0.9
    assert solution_of(solved).answers["s"]["unit"] == "m"


@pytest.mark.parametrize(
    ("keys", "marks"),
    [
        ("times: 3}", [1, 1, 1]),
        ("times: 2}", [1.5, 1.5]),
        ("times: 2}, split: [1, 0.5, 1.5]", [1, 0.5, 1.5]),
        ("times: 9}", [3]),
    ],
)
def test_iterations_carry_marks(keys, marks):
    solved = variant(f"{{repeat: {{start: {{u: 1}}, eq: u = u + 1, {keys}, marks: 3}}")
    assert [step["marks"] for step in solution_of(solved).steps] == marks


def test_the_iteration_before_is_not_accepted_for_the_last():
    (answer,) = repeated("start: {u: 5}, eq: u = (2*u + 100/u^2)/3, times: 3").answers
    assert answer.accepts(Decimal("4.642")) and not answer.accepts(Decimal("4.6667"))


def test_a_slip_is_carried_through_the_later_iterations():
    solved = repeated("start: {u: 1}, eq: u = (u + 2/u)/2, times: 2")
    judged = judge(solved, read_written(solved, [("u1", "2.5"), ("u2", "1.65"), ("u", "1.65")]))
    assert [value.verdict for value in judged.values.values()] == ["slip", "follows", "follows"]


@pytest.mark.parametrize(
    ("f", "ends"),
    [
        ("x^3 - 2*x - 5", (2, 3)),
        ("x^3 + 2*x + 5", (-2, -1)),
        ("x*log10(x) - 1.2", (2, 3)),
        ("1/(x - 0.5) - 0.3", (3, 4)),
    ],
)
def test_a_bracket_holds_a_root_and_not_a_pole(f, ends):
    solved = variant("{bracket: f, marks: 3}", f=f)
    assert (solved.printed["a0"], solved.printed["b0"]) == ends


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ("start: {u: 1}, eq: u = -u, tolerance: 0.01", "does not converge: it has not stopped after 50 iterations"),
        ("start: {u: 2}, eq: u = u^3, times: 9", "does not converge: iteration 4 gives a number too large"),
        ("start: {u: 1}, eq: u = 1/(u - 1), times: 2", "iteration 1 divides by zero"),
        ("start: {u: 1}, eq: u = u/2, tolerance: 0.000001", "that 4 decimals cannot show"),
        (f"start: {{a: 0, b: 1}}, {BISECTION}, times: 3", "`f` has no opposite signs there"),
        ("start: {u: 1}, eq: u = u + 1, times: 1000000", "from 1 to 50"),
        ("start: {u: 1}, eq: u = u + 1", "exactly one of `times`"),
        ("start: {u: 1}, eq: u = u + x, times: 2", "`x` has no value yet"),
        ("start: {u: 1, w: 2}, eq: u = u + w, times: 2", "no formula changes `w`"),
        ("start: {u: 1}, eq: [u = u + 1, u = 2*u], times: 2", "two values in one iteration"),
        ("start: {u: 1 m}, eq: u = u^2, times: 2", "started with m"),
    ],
)
def test_faults(keys, cause):
    (fault,) = faults_of(repeated, keys)
    assert cause in fault


def test_no_change_of_sign_is_refused():
    (fault,) = faults_of(variant, "{bracket: f, marks: 3}", f="x^2 + 1")
    assert "finds no change of sign from −100 to 100" in fault
