"""Where the marks go when a question is set for another total."""

import pytest

from stepmark import solve_question
from tests.support import faults_of, write

POINTS = "{points: [a, b, c], each: 1}"
TRIAL = "{eq: b = 7/2, round_up: whole, marks: 1, try: [{eq: c = 2*b, marks: 2}, {check: c > 5, marks: 1}]}"


@pytest.fixture
def set_for(tmp_path):
    def solve(total, marks, body):
        solution = solve_question(write(tmp_path / "q.yaml", f"marks: {marks}\ntext: x\n{body}"), marks=total)
        assert solution.marks == total
        return [step["marks"] for step in solution.steps]

    return solve


def passages(*marks):
    return ", ".join(f"{{passage: x, marks: {mark}}}" for mark in marks)


@pytest.mark.parametrize(
    ("before", "total", "after"),
    [
        ((1, 1), 2.5, [1, 1.5]),
        ((1, 1, 1), 4, [1, 1.5, 1.5]),
        ((3, 1, 2), 4, [2, 0.5, 1.5]),
        ((5, 0.5, 0.5), 2, [1, 0.5, 0.5]),
    ],
)
def test_halves_go_nearest_to_proportion_and_on_a_tie_to_the_later_steps(set_for, before, total, after):
    assert set_for(total, sum(before), f"steps: [{passages(*before)}]") == after


def test_the_steps_that_try_a_size_have_their_share(set_for):
    assert set_for(12, 6, f"steps: [{passages(2)}, {TRIAL}]") == [4, 2, 4, 2]


def test_equal_points_stay_equal(set_for):
    """In proportion the three points would have 3⅜, and the nearest that they can share in halves is 3."""
    assert set_for(4.5, 4, f"steps: [{POINTS}, {passages(1)}]") == [3, 1.5]
    assert "cannot be shared out as 4" in faults_of(set_for, 4, 3, f"steps: [{POINTS}]")[0]


def test_a_question_without_step_marks_takes_any_total(set_for):
    assert set_for(2.5, 1, "options: {right: iron, wrong: [wood, glass, cork]}") == [2.5]
