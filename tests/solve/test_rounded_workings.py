"""Workings whose own rounded or mistaken numbers differ from the true ones. Worked by hand."""

from decimal import Decimal

import pytest

from stepmark.mark.issued import issued_key
from stepmark.records.manifest import read_manifest
from stepmark.render.solution_text import solution_of
from stepmark.solve.mistakes import mistaken_values
from stepmark.solve.solver import solve
from tests.mark.exams import numerical
from tests.solve.questions import solved, working
from tests.support import faults_of, question


@pytest.mark.parametrize(
    ("slip", "roots"), [("10", [2]), ("130", [5]), ("0.050125", [0.05]), ("995.025", [9.95]), ("2000", [])]
)
def test_a_slip_moves_a_root_by_trial(slip, roots):
    steps = "eq: b = 3*a", "eq: x^3 + x = b, find: x, within: [0, 10]"
    variant = solved("a: 10", *steps, more=f"mistakes: [{{name: slip, eq: b = {slip}}}]")
    assert variant.printed["x"] == 3
    assert [float(value) for _, value in mistaken_values(variant, "x")] == roots


@pytest.mark.parametrize(("side", "root"), [(1, "1.001"), (-1, "-1.001")])
def test_a_root_by_trial_is_that_of_the_printed_numbers(side, root):
    """302/3 prints as 100.7, so the right side is 18.033 and not 18. The slope is 50, so the root moves 0.0007."""
    steps = "eq: b = a/3", f"eq: 16*x^3 + 2*x = ({side})*(b - 248/3), find: x, within: [-1, 1]"
    assert solved("a: 302", *steps, more="answers: [x]").printed["x"] == Decimal(root)


@pytest.mark.parametrize(
    "formula", ["abs(b - a)", "abs(a - b)", "min(a - b, a)", "max(a - b, -a)", "-(b - a)", "(a - b)^1"]
)
def test_a_tie_left_by_near_numbers_is_rounded_up(formula):
    """The difference is 0.12345, which binary arithmetic makes a little less."""
    assert str(solved("a: 100000.5, b: 100000.37655", f"eq: 'y = ({formula})*1.0'").printed["y"]) == "0.1235"


@pytest.mark.parametrize(
    ("given", "step", "value"),
    [
        ("v: 50 km/h, t: 3 h", "eq: y = v*t, unit: km", "150"),
        ("a: 50 km/h, b: 23.456 km/h", "eq: y = a + b, unit: km/h, system: SI", "73.456"),
        ("a: 123.456 deg, b: 45.678 deg", "eq: y = 180 deg - a - b, unit: deg", "10.866"),
    ],
)
def test_rounded_conversions_do_not_reach_the_answer(given, step, value):
    assert solved(given, step).answers[0].value == Decimal(value)


def test_an_answer_that_is_only_noise_is_refused():
    """c is √a again, but for the digits that were lost beside the million."""
    steps = "eq: b = sqrt(a) + 1000000", "eq: c = b - 1000000", "eq: x*(c - sqrt(a)) = 1, find: x"
    assert faults_of(solved, "a: 2", *steps, strict=True) == [
        "q.yaml:1: an answer is too sensitive to rounding to be printed"
    ]


@pytest.mark.parametrize(
    ("large", "last"),
    [
        ("1000000", "eq: x*(c - sqrt(a)) = 1, find: x"),
        ("1000000", "eq: x = c - 1.4"),
        ("1000000", "eq: x = 1/(c - 1.414)"),
        ("10^10", "eq: x = 3*c"),
    ],
)
def test_a_wrong_key_is_refused_even_for_fixed_values(large, last):
    steps = f"eq: b = sqrt(a) + {large}", f"eq: c = b - {large}", last
    (fault,) = faults_of(solved, "a: 2", *steps)
    assert fault.startswith("q.yaml:1: rounding leaves `x` far from the true value, even with 9 figures")


def test_a_paper_issued_with_a_wrong_key_can_still_be_marked(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    steps = "[{eq: b = sqrt(a) + 1000000}, {eq: c = b - 1000000}, {eq: x*(c - sqrt(a)) = 1, find: x, marks: 1}]"
    with monkeypatch.context() as earlier_version:
        earlier_version.setattr("stepmark.solve.solver._lost_answers", lambda *runs: [])
        numerical(tmp_path, f"id: lost\nmarks: 1\ntext: x\ngiven: {{a: 2}}\nsteps: {steps}", {})
    manifest = read_manifest(tmp_path / "manifest.json")
    key = issued_key(manifest.students[0].questions[0], manifest.sources["lost"], tmp_path)
    assert float(key.variant.answers[0].value) == pytest.approx(-237.3, abs=0.05)
    assert "far from the true value" in key.warnings[0].message


@pytest.mark.parametrize("steps", [("eq: b = sqrt(a)", "eq: x = b^2 - a"), ("eq: b = a/3", "eq: x = 3*b - a")])
def test_an_answer_of_zero_is_not_refused(steps):
    assert abs(solved("a: 2", *steps).answers[0].value) < Decimal("1e-6")


@pytest.mark.parametrize(("stress", "word", "factor"), [(70, "safe", 1), (90, "unsafe", 2)])
def test_a_verdict_is_an_answer_and_picks_a_case(stress, word, factor):
    steps = "check: s <= 80, verdict: v", "cases: [{when: v == safe, eq: y = 1}, {eq: y = 2}]"
    variant = solved(f"s: {stress}", *steps, more="answers: [v, y]")
    assert [answer.value for answer in variant.answers] == [word, factor]


def test_a_step_with_no_value_is_named_by_its_line():
    assert faults_of(solved, "a: 3", "eq: b = a - 3", "eq: y = a/b") == ["q.yaml:4: step 2: the step divides by zero"]


def test_a_direction_whose_quadrant_hangs_on_rounding_is_doubted():
    """3.184 π is 10.003, but 3.184 × 3.14 is 9.998."""
    variant = solved("d: 3.184, y: 5", "eq: x = pi*d - 10", "eq: 't = direction(x, y)', unit: deg", more="answers: [t]")
    assert [doubt.message for doubt in variant.doubts] == ["honest rounding could change the choice made here"]


def test_another_method_is_introduced_with_the_values_so_far():
    methods = "methods: [{say: Doubling, eq: y = 2*a, marks: 1}, "
    methods += "{say: 'Adding {{ a }}', steps: [{eq: y = a + a, marks: 1}]}]"
    variant = solve(question(f"marks: 1\ntext: x\ngiven: {{a: 3}}\nsteps: [{{{methods}}}]"), {})
    assert "Adding 3" in [line for lines, _ in solution_of(variant).rows for line in lines]


@pytest.mark.parametrize(
    ("given", "step", "line"),
    [
        ("q: -1.60e-19 C", "eq: y = 2*q, unit: C", "y = 2 q = 2 × (−1.60 × 10⁻¹⁹) = −3.2 × 10⁻¹⁹ C"),
        ("a: 2, b: 5", "eq: a - x = -b, find: x", "x = a + b = 2 + 5 = 7"),
        ("a: 2, b: 5", "eq: x - b = -a, find: x", "x = b − a = 5 − 2 = 3"),
        ("S: 3 kVA, V: 240 V", "eq: I = S/V, unit: A", "I = S/V = 3000/240 = 12.5 A"),
        ("a: 5 mm*cm, b: 2", "eq: y = a/b, unit: mm^2", "= 25 mm²"),
    ],
)
def test_a_line_of_working(given, step, line):
    assert any(found.endswith(line) for found in working(solved(given, step)))


def test_a_square_root_of_zero_divides_nothing():
    assert solved("a: 0, b: 4", "eq: x^2 + a^0.5 = b, find: x").printed["x"] == 2


def test_a_whole_number_of_seven_digits_is_rounded_like_any_other():
    assert solved("a: 8641969", "eq: y = a/7.0001").printed["y"] == 1235000


def test_a_value_beyond_a_table_is_refused():
    (fault,) = faults_of(solved, "d: 9000 mm", "table: parallel-keys, where: row.over < d <= row.up_to, take: [b]")
    assert "the step finds no row that fits" in fault


def test_a_slip_does_not_take_a_pole_for_a_root():
    steps = "eq: b = 2*a", "eq: 1/(x - 1.3) + 0*sin(x) = b, find: x, within: [1, 3]"
    variant = solved("a: 1", *steps, more="mistakes: [{name: slip, eq: b = 0*a}]")
    assert (variant.printed["x"], mistaken_values(variant, "x")) == (Decimal("1.8"), [])


def test_a_quadratic_is_written_with_its_square_positive():
    assert "x² + x − 6 = 0" in working(solved("a: 6", "eq: a - x^2 - x = 0, find: x"))
