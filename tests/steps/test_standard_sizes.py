"""Rounding to a whole number, a multiple or a standard size, and going on to the next when a check fails."""

import pytest

from stepmark import solve_question
from tests.support import faults_of, write

# Out of order, and in another unit than the steps that use it.
WIDTHS = "title: Widths\ncolumns: {b: {head: Width, unit: cm}}\nrows: [[6.3], [4], [10], [5]]"


@pytest.fixture
def solved(tmp_path):
    write(tmp_path / "widths.yaml", WIDTHS)
    write(tmp_path / "grades.yaml", "title: Grades\ncolumns: {g: {head: Grade, words: true}}\nrows: [[light]]")

    def solve(given, step):
        text = f"marks: 1\ntext: x\ngiven: {{a: {given}}}\nanswers: [b]\nsteps: [{{marks: 1, {step}}}]"
        return solve_question(write(tmp_path / "q.yaml", text))

    return solve


@pytest.mark.parametrize(
    ("sizes", "number", "up", "down", "nearest"),
    [
        ("whole", 10.2, 11, 10, 10),
        ("whole", 10.5, 11, 10, 11),
        ("whole", 11, 11, 11, 11),
        ("whole", -2.7, -2, -3, -3),
        ("even", 12.9, 14, 12, 12),
        ("even", 13, 14, 12, 14),
        ("5", 42.5, 45, 40, 45),
        ("5", 45, 45, 45, 45),
        ("0.25", 1.3, 1.5, 1.25, 1.25),
        ("2 cm", 47, 60, 40, 40),
        *(
            (sizes, *row)
            for sizes in ("[63, 40, 10 cm, 50]", "widths")
            for row in [
                (40, 40, 40, 40),
                (41, 50, 40, 40),
                (45, 50, 40, 50),
                (50, 50, 50, 50),
                (62, 63, 50, 63),
                (100, 100, 100, 100),
            ]
        ),
    ],
)
def test_the_size_that_is_taken_is_the_only_one_accepted(solved, sizes, number, up, down, nearest):
    for key, size in (("round_up", up), ("round_down", down), ("round", nearest)):
        answer = solved(f"{number} mm", f"eq: b = a, unit: mm, {key}: {sizes}").answers["b"]
        assert (answer["value"], answer["accept"]) == (size, [size, size]), key


def test_the_noise_of_binary_fractions_does_not_cost_a_size(solved):
    """A computer has 0.07 × 100 as 7.000000000000001, and 0.57 × 100 as 56.99999999999999."""
    assert solved(0.07, "eq: b = a*100, round_up: whole").answers["b"]["value"] == 7
    assert solved(0.57, "eq: b = a*100, round_down: whole").answers["b"]["value"] == 57


@pytest.mark.parametrize(("number", "key"), [(101, "round_up"), (39, "round_down")])
def test_a_number_beyond_the_last_size_is_refused(solved, number, key):
    (fault,) = faults_of(solved, f"{number} mm", f"eq: b = a, unit: mm, {key}: widths")
    assert "runs out of standard sizes" in fault


@pytest.mark.parametrize(
    ("rounding", "check", "size"),
    [
        ("round_up: 5", "b >= 63 mm", 65),
        ("round_down: 5", "b <= 43 mm", 40),
        ("round_up: widths", "b >= 70 mm", 100),
        ("round_down: widths", "b <= 45 mm", 40),
    ],
)
def test_a_failed_check_goes_on_the_way_that_was_rounded(solved, rounding, check, size):
    step = f"eq: b = a, unit: mm, {rounding}, try: [{{check: {check}}}]"
    assert solved("52 mm", step).answers["b"]["value"] == size


@pytest.mark.parametrize(("key", "check"), [("round_up", "b >= 120 mm"), ("round_down", "b <= 30 mm")])
def test_failed_checks_stop_at_the_end_of_the_list(solved, key, check):
    step = f"eq: b = a, unit: mm, {key}: widths, try: [{{check: {check}}}]"
    assert "runs out of standard sizes" in faults_of(solved, "52 mm", step)[0]


@pytest.mark.parametrize(
    ("rounding", "words"),
    [
        ("round_up: whole", "up to the next whole number, b = 53 mm"),
        ("round_down: 5", "down to the next multiple of 5 mm, b = 50 mm"),
        ("round: [40, 50]", "to the nearest standard size, b = 50 mm"),
        ("round_up: widths", "up to the next standard size, b = 63 mm"),
    ],
)
def test_the_key_says_what_it_rounded_to(solved, rounding, words):
    lines = solved("52.4 mm", f"eq: b = a, unit: mm, {rounding}").steps[0]["lines"]
    assert words in " ".join(" ".join(lines).split())


@pytest.mark.parametrize(
    ("given", "rounding", "cause"),
    [
        ("5 mm", "unit: mm, round_up: 5, round: 2", "only one of `round_up`, `round_down` and `round`"),
        ("5 mm", "unit: mm, round_up: 0", "cannot round to a multiple of 0"),
        ("5 mm", "unit: mm, round_up: -5", "cannot round to a multiple of -5"),
        ("5 kg", "unit: kg, round_up: widths.yaml", "`widths.yaml` does not hold sizes in kg"),
        ("5", "round_up: grades", "`grades` does not hold sizes"),
    ],
)
def test_sizes_that_make_no_sense_are_refused(solved, given, rounding, cause):
    assert cause in faults_of(solved, given, f"eq: b = a, {rounding}")[0]
