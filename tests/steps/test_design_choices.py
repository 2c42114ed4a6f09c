"""Checks, sizes on trial and requirements, and the draws that rounding makes doubtful. Worked by hand."""

import pytest

from stepmark.render.solution_text import solution_of
from stepmark.solve.solver import solve
from stepmark.solve.variant import Unsuitable
from tests.solve.questions import solved, working
from tests.support import question


def refusal(*arguments, **options):
    with pytest.raises(Unsuitable) as caught:
        solved(*arguments, strict=True, **options)
    return caught.value.kind, caught.value.faults[0].message


@pytest.mark.parametrize(
    ("stress", "sign", "line"),
    [
        (70, "<=", "s < f, as 70 < 80 MPa: safe"),
        (80, "<=", "s ≤ f, as 80 ≤ 80 MPa: safe"),
        (80, "<", "s ≥ f, as 80 ≥ 80 MPa: unsafe"),
        (80, ">=", "s ≥ f, as 80 ≥ 80 MPa: safe"),
        (80, ">", "s ≤ f, as 80 ≤ 80 MPa: unsafe"),
        (70, ">=", "s < f, as 70 < 80 MPa: unsafe"),
        (90, ">", "s > f, as 90 > 80 MPa: safe"),
    ],
)
def test_a_check_prints_the_sign_that_holds(stress, sign, line):
    assert working(solved(f"s: {stress} MPa, f: 80 MPa", f"check: s {sign} f", strict=True)) == [line]


@pytest.mark.parametrize(
    ("given", "steps"),
    [
        ("s: 79.7 MPa, f: 80 MPa", ["check: s <= f", "eq: y = s/f"]),
        ("s: 80.3 MPa, f: 80 MPa", ["check: s <= f"]),
        # 3.184 π is 10.003, but 3.184 × 3.14 is 9.998.
        ("d: 3.184", ["eq: c = pi*d", "eq: n = c, round_up: whole"]),
        ("d: 3.184", ["cases: [{when: pi*d > 10, eq: y = d}, {eq: y = 2*d}]"]),
        ("d: 3.184", ["eq: y = sqrt(pi*d - 10)"]),
    ],
)
def test_a_choice_that_rounding_could_change_is_dropped_or_doubted(given, steps):
    cause = "honest rounding could change the choice made here"
    assert refusal(given, *steps) == ("fragile", cause)
    assert [(doubt.message, doubt.warning) for doubt in solved(given, *steps).doubts] == [(cause, True)]


@pytest.mark.parametrize("stress", [79.5, 80.5])
def test_a_check_with_more_than_half_a_percent_to_spare_stands(stress):
    assert not solved(f"s: {stress} MPa, f: 80 MPa", "check: s <= f").doubts


@pytest.mark.parametrize(
    ("require", "expected"),
    [
        ("a > 5", ("unmet", "`a > 5` does not hold")),
        ("b > 0", ("unmet", "`b > 0` does not hold")),
        ("a/b > 0", ("undefined", "`a/b > 0` divides by zero")),
        ("a > 0", ("undefined", "the step divides by zero")),
    ],
)
def test_a_requirement_guards_the_steps_after_it(require, expected):
    assert refusal("a: 3", "eq: b = a - 3", "eq: y = a/b", more=f"require: [{require}]") == expected


def test_a_question_with_no_case_for_its_numbers_is_refused():
    kind, cause = refusal("a: 3", "cases: [{when: a > 5, eq: y = a}, {when: a < 1, eq: y = 2*a}]")
    assert (kind, cause) == ("undefined", "no case applies. Leave `when` off the last one")


def on_trial(limit, more=""):
    step = f"eq: d = a, round_up: 5, marks: 1, try: [{{eq: s = 600/d, marks: 1}}, {{check: s <= {limit}, marks: 2}}]"
    return solve(question(f"marks: 4\ntext: x\ngiven: {{a: 8}}\nsteps: [{{{step}}}]\nanswers: [d]\n{more}"), {})


@pytest.mark.parametrize(
    ("limit", "size", "marks"), [(70, 10, [1, 1, 2]), (50, 15, [1, 0, 0, 0, 1, 2]), (35, 20, [1, *[0] * 6, 1, 2])]
)
def test_sizes_are_tried_in_turn_and_each_mark_is_earned_once(limit, size, marks):
    variant = on_trial(limit, f"require: [s < {limit}]")
    assert variant.answers[0].accept == (size, size)
    assert [step["marks"] for step in solution_of(variant).steps] == marks


def test_twelve_sizes_are_tried_and_no_more():
    assert on_trial(9.5).answers[0].value == 65
    with pytest.raises(Unsuitable, match="none of 12 sizes passes the checks"):
        on_trial(9)


def test_the_working_gets_the_figures_that_its_answer_needs():
    """1/7 is 0.14286. With p and q to five figures it is 0.14, and with six 0.143, which is within 0.2 %."""
    variant = solved("a: 1004, b: 1003", "eq: [p = a/7, q = b/7]", "eq: y = p - q", more="answers: [y]")
    assert [str(variant.printed[name]) for name in "pqy"] == ["143.429", "143.286", "0.143"]


def test_the_answer_is_that_of_the_first_method():
    methods = "methods: [{say: A, eq: y = a/7, marks: 1}, {say: B, eq: y = 0.143*a, marks: 1}]"
    variant = solve(question(f"marks: 1\ntext: x\ngiven: {{a: 10}}\nsteps: [{{{methods}}}]"), {})
    assert str(variant.answers[0].value) == "1.429"
    assert [step["results"]["y"]["value"] for step in solution_of(variant).steps] == [1.429, 1.43]
