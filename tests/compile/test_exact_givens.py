"""Givens that are fractions, surds, angles in π and formulas."""

import json

import pytest

from stepmark.core.random_stream import Stream
from stepmark.render.solution_text import solution_of
from stepmark.sampling.sample import draw_variant
from stepmark.sampling.typed import typed_givens
from stepmark.solve.record import given_record
from stepmark.solve.recorded import recorded_givens
from stepmark.solve.solver import solve
from tests.support import faults_of, question


def with_givens(given, text="{{ g }}", top="exact: true"):
    return question(f"marks: 1\n{top}\nsymbols: [x]\ntext: '{text}'\ngiven: {{{given}}}\nanswer: It is.")


def printed(compiled, seed="a", **typed):
    return solution_of(draw_variant(compiled, Stream(seed, "q"), typed_givens(compiled, typed))).text


@pytest.mark.parametrize(
    ("given", "values"),
    [
        ("{choices: [1/2, 2/3, sqrt(8)]}", ["1/2", "2/3", "2√2"]),
        ("{range: [-1/4, 1], step: 1/4, exclude: 0}", ["-1/4", "1/4", "1/2", "3/4", "1"]),
        ("{range: [pi/6, pi/2], step: pi/6}", ["π/6", "π/3", "π/2"]),
        ("{range: [pi/6, pi/2], step: pi/6, unit: deg}", ["30", "60", "90"]),
        ("{choices: [Rational(1, 3), sp.pi/2, -sqrt(3)/2]}", ["1/3", "π/2", "-√3/2"]),
        ("{range: [-2, 2], exclude: [0, 1]}", ["-2", "-1", "2"]),
    ],
)
def test_the_values_that_may_be_drawn(given, values):
    axis = with_givens(f"g: {given}").axes["g"]
    assert [str(axis[index]).replace("−", "-") for index in range(len(axis))] == values


@pytest.mark.parametrize(
    ("given", "text"),
    [
        ("a: 2, b: -3, g: {eq: expand((x - a)*(x - b))}", "x² + x − 6"),
        ("a: 2, b: -3, g: (x - a)*(x - b)", "(x − 2) (x + 3)"),
        ("a: 1, b: -5, g: a*x + b", "x − 5"),
        ("a: 2, b: 4, g: a*x/b + b^2 + 1", "x/2 + 17"),
        ("a: 3, b: 0, g: (x - a)*(x - b)", "x (x − 3)"),
        ("F: {eq: x^3 - x, hidden: true}, g: {eq: 'diff(F, x)'}", "3 x² − 1"),
        ("a: 2, b: -6, g: {eq: a/b}", "−1/3"),
        ("a: 1/2, g: {eq: asin(a), unit: deg}", "30°"),
        ("g: 3/4 m", "3/4 m"),
    ],
)
def test_a_given_prints_as_a_person_writes_it(given, text):
    assert printed(with_givens(given)) == text


def test_a_fraction_joins_its_sign_to_a_sum():
    text = printed(with_givens("a: -2/3, b: -1/2", "$y = x + {{ a }} x^2 - {{ b }}$"))
    assert text == "y = x - 2/3 x^2 + 1/2"


def test_arithmetic_in_a_text_keeps_a_fraction():
    assert printed(with_givens("a: 1/3, t: pi/4", "{{ -2*a }}, {{ 3*a }}, {{ t/3 }}")) == "−2/3, 1, π/12"


def test_a_list_may_be_all_different_and_sorted():
    compiled = with_givens("g: {range: [1, 9], count: 9, distinct: true, sorted: true}")
    assert printed(compiled) == "1, 2, 3, 4, 5, 6, 7, 8 and 9"


@pytest.mark.parametrize("seed", "abc")
def test_givens_come_back_from_their_record(seed):
    given = "a: {choices: [1/3, -sqrt(2), pi/7]}, m: {choices: [1/3, 2], count: 2}, g: {choices: [sin(a*x), a*x^2]}"
    compiled = with_givens(given)
    variant = draw_variant(compiled, Stream(seed, "q"))
    records = json.loads(json.dumps([given_record(variant), given_record(variant, hidden=True)]))
    again = solve(compiled, recorded_givens(compiled, *records))
    assert again.givens == variant.givens
    assert solution_of(again).given == solution_of(variant).given


def test_a_formula_or_a_fraction_may_be_typed_in():
    compiled = with_givens("a: {range: [1, 3]}, g: x - a", "{{ g }} and {{ a }}")
    assert printed(compiled, a="2/6") == "x − 1/3 and 1/3"
    assert printed(compiled, g="2x^2 - 1", a="√12") == "2 x² − 1 and 2√3"


def test_a_fraction_is_a_word_in_a_file_that_uses_it_as_one():
    compiled = question("""
        marks: 1
        text: A {{ size }} inch bolt.
        given: {size: {choices: [2/4, 5/8]}, d: {by: size, values: {2/4: 12.7, 5/8: 15.9}}}
        steps: [{eq: r = d/2, marks: 1}]
    """)
    assert printed(compiled, size="2/4") == "A 2/4 inch bolt."


def test_it_is_a_number_in_a_file_that_calculates_with_it():
    compiled = question("{marks: 1, text: '{{ p }}', given: {p: 2/3}, steps: [{eq: y = p/7, marks: 1}]}")
    assert solution_of(solve(compiled, {})).steps[0]["lines"][0] == "y = p/7 = (2/3)/7 = 0.09524"


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        ("g: {range: [1, 3], count: 4, distinct: true}", "4 different items cannot be drawn from 3 values"),
        ("g: {range: [1, 3], sorted: true}", "go with a list"),
        ("g: {eq: 2 + 1, exclude: 0}", "use `require`"),
        ("g: {choices: [0], exclude: 0}", "leaves no value"),
        ("g: {range: [0, 9999], step: 1/3}", "2000 values at most"),
        ("g: {range: [1/0, 2]}", "divides by zero"),
        ("g: 3x^2", "Write every product with *"),
        ("g: {choices: [x^2, 5]}", "`5` is not a formula"),
    ],
)
def test_a_faulty_given_is_refused(given, cause):
    assert cause in faults_of(with_givens, given)[0]
