"""No answer copied from a neighbour may pass, and numbers are shared only when they run out."""

from collections import Counter
from dataclasses import replace
from decimal import Decimal

import pytest

from stepmark.sampling.class_sampler import ClassSampler
from stepmark.solve.solver import solve
from tests.support import question


def asking(given, steps="y = a/7", more=""):
    return question(f"marks: 1\ntext: x\ngiven: {{{given}}}\nsteps: [{{eq: {steps}, marks: 1}}]\n{more}")


def numbers(**givens):
    return {name: Decimal(value) for name, value in givens.items()}


def beside(compiled, *neighbours, seed="s"):
    """What is sampled to a student between these neighbours, and the warnings."""
    sampler = ClassSampler(compiled, seed)
    variants = [solve(replace(compiled, requirements=()), givens, strict=False) for givens in neighbours]
    for variant in variants:
        sampler.reserve(variant)
    return sampler.variant_for("1", variants).givens, [fault.message for fault in sampler.warnings()]


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize(("theirs", "near"), [(100, 85), (85, 100)])
def test_answers_are_too_close_if_either_passes_for_the_other(sign, theirs, near):
    """85 is within 16 % of 100, but 100 is not within 16 % of 85."""
    compiled = asking(f"a: {{choices: [{sign * near}, {sign * 300}]}}", more="answers: {y: {accept: 16%}}")
    for seed in "abcdef":
        assert beside(compiled, numbers(a=sign * theirs), seed=seed) == (numbers(a=sign * 300), [])


@pytest.mark.parametrize(("theirs", "close"), [(56, False), (63, True), (77, True), (84, False)])
def test_an_answer_at_the_very_end_of_the_range_is_too_close(theirs, close):
    compiled = asking("a: {choices: [70, 70.01]}", more="require: a <= 70\nanswers: {y: {accept: 1}}")
    assert any("1 pair of neighbours" in line for line in beside(compiled, numbers(a=theirs))[1]) == close


@pytest.mark.parametrize("answers", ["[y, z]", "[z, y]"])
def test_every_answer_is_kept_apart_from_both_neighbours(answers):
    compiled = asking("a: {range: [1, 3]}, b: {range: [1, 3]}", "[y = a/7, z = b/7]", f"answers: {answers}")
    for seed in "abcd":
        assert beside(compiled, numbers(a=1, b=2), numbers(a=3, b=1), seed=seed) == (numbers(a=2, b=3), [])


def test_where_one_answer_must_be_shared_the_others_still_differ():
    compiled = asking("a: {range: [1, 2]}, b: {range: [1, 9]}, c: 5", "[y = a/7, z = c/7]", "answers: [y, z]")
    for seed in "abcdef":
        givens, (warning,) = beside(compiled, numbers(a=1, b=1), seed=seed)
        assert givens["a"] == 2
        assert "1 pair of neighbours" in warning


def test_a_verdict_may_be_the_same_as_a_neighbours():
    compiled = asking("a: {range: [1, 9]}", "y = a/7, check: y < 5, verdict: fit", "answers: [fit, y]")
    assert beside(compiled, numbers(a=1))[1] == []


def test_neighbours_are_kept_apart_where_the_variants_are_too_many_to_count():
    compiled = asking("a: {range: [1, 2]}, b: {range: [1, 100000]}")
    sampler, variants = ClassSampler(compiled, "s"), []
    for student in range(8):
        variants.append(sampler.variant_for(str(student), variants[-1:]))
    assert [variant.givens["a"] for variant in variants] in ([1, 2] * 4, [2, 1] * 4)


def test_the_one_variant_in_hundreds_that_differs_is_found():
    compiled = asking("a: {range: [1, 400]}", "'y = max(a, 399)/7 - 56.99'")
    assert beside(compiled, numbers(a=1)) == (numbers(a=400), [])


def test_numbers_of_ones_own_come_before_an_answer_apart():
    sampler = ClassSampler(asking("a: {choices: [1000, 1001, 2000]}"), "s")
    for taken in (1000, 2000):
        sampler.reserve_givens(numbers(a=taken))
    assert sampler.variant_for("1", [solve(sampler.question, numbers(a=1000))]).givens == numbers(a=1001)


def test_withdrawn_numbers_are_not_sampled_again_though_others_must_be_shared():
    sampler = ClassSampler(asking("a: {range: [1, 3]}"), "s")
    sampler.reserve_givens(numbers(a=2), withdrawn=True)
    for _ in range(2):
        sampler.reserve_givens(numbers(a=1))
    assert Counter(sampler.variant_for(str(student)).givens["a"] for student in range(6)) == {1: 2, 3: 4}
    assert "3 variants for 8 students" in sampler.warnings()[0].message


def test_hidden_givens_do_not_make_a_paper_different():
    sampler = ClassSampler(asking("a: {range: [1, 2]}, h: {range: [1, 5], hidden: true}"), "s")
    sampler.reserve_givens(numbers(a=1, h=1))
    assert sampler.variant_for("1").givens["a"] == 2
    assert sampler.warnings() == ()
    sampler.variant_for("2")
    assert "2 variants for 3 students" in sampler.warnings()[0].message


def test_numbers_for_which_a_step_fails_are_passed_over_with_a_warning():
    sampler = ClassSampler(asking("a: {range: [1, 4]}", "y = 1/(a - 2)"), "s")
    assert {sampler.variant_for(str(student)).givens["a"] for student in range(4)} == {1, 3, 4}
    assert [warning.place.line for warning in sampler.warnings() if "divides by zero" in warning.message] == [4]


def test_numbers_that_rounding_could_flip_are_sampled_only_if_there_are_no_others():
    """7.004 π is 22.004, but 21.99 with π = 3.14."""
    step = "n = a*pi, round_up: whole"
    sampler = ClassSampler(asking("a: {choices: [7.004, 7.1]}", step), "s")
    assert {sampler.variant_for(str(student)).givens["a"] for student in range(3)} == {Decimal("7.1")}
    sampler = ClassSampler(asking("a: 7.004", step), "s")
    assert sampler.variant_for("1").answers[0].value == 23
