"""Numbers that tell a wrong method from the right one, and options whose sizes say nothing."""

from collections import Counter
from decimal import Decimal

import pytest

from stepmark.core.random_stream import Stream
from stepmark.core.resources import BANK
from stepmark.document.solution import solution_rows
from stepmark.questions.compiler import question_from_text
from stepmark.render.plain import block_lines
from stepmark.sampling.class_sampler import ClassSampler
from stepmark.sampling.sample import draw_variant
from stepmark.solve.solver import solve
from tests.support import question

BY_WORKING = "Mark this step by its working."
SIZE = "F: {range: [100, 900], step: 10, unit: N}"


def asked(given, eq, mistakes=(), more="", unit="N"):
    named = ", ".join(f"{{name: slip {number}, eq: '{slip}'}}" for number, slip in enumerate(mistakes))
    steps = f"steps: [{{eq: {eq}, unit: '{unit}', marks: 1}}]".replace(", unit: ''", "")
    return question(f"marks: 1\ntext: x\ngiven: {{{given}}}\n{steps}\nmistakes: [{named}]\n{more}")


def drawn(compiled, count=30, **fixed):
    return [draw_variant(compiled, Stream(str(seed)), fixed) for seed in range(count)]


def values(variants, name):
    return {variant.givens[name] for variant in variants}


def key_text(variant):
    return " ".join(line for row in solution_rows(variant) for line in block_lines(row.blocks))


def test_a_draw_that_accepts_a_mistake_is_dropped_for_one_student_and_for_a_class():
    compiled = asked(f"{SIZE}, f: {{choices: [0.5, 50], unit: N}}", "R = F*1.0123 + f*sqrt(2)", ["R = F*1.0123"])
    sampler = ClassSampler(compiled, "1")
    variants = [*drawn(compiled), *(sampler.variant_for(str(seat)) for seat in range(30))]
    assert values(variants, "f") == {50}
    assert not any(BY_WORKING in key_text(variant) for variant in variants)


def test_a_mistake_that_gives_the_very_same_number_by_chance_is_dropped_too():
    compiled = asked("x: {range: [1, 4]}", "y = x^2", ["y = 2*x"], unit="")
    assert values(drawn(compiled), "x") == {1, 3, 4}


@pytest.mark.parametrize(
    ("given", "eq", "mistake", "kept"),
    [
        ("x: {choices: [0, 40, 50, 60], unit: N}", "R = F + x", "R = F", 0),
        ("x: {choices: [1, 2]}", "R = F/x", "R = F", 1),
        ("x: {choices: [300, 400, 500, 600], unit: N}", "'R = max(F, x)'", "R = x", 600),
        ("x: {choices: [one, two]}, n: {by: x, values: {one: 1, two: 2}}", "R = F*n", "n = 1", "one"),
    ],
)
def test_a_mistake_that_does_not_apply_drops_nothing(given, eq, mistake, kept):
    variants = drawn(asked(f"F: {{range: [100, 550], step: 150, unit: N}}, {given}", eq, [mistake]))
    assert kept in values(variants, "x")
    assert not any(BY_WORKING in key_text(variant) for variant in variants)


def test_where_no_draw_tells_the_draws_stand_and_the_key_says_so():
    compiled = asked(SIZE, "R = F*sqrt(2)", ["R = 1.41*F", "R = 2*F"])
    variants = drawn(compiled)
    assert len(values(variants, "F")) > 20
    note = f"{BY_WORKING} With these numbers, a student who slip 0 also gets an accepted answer."
    assert all(note in key_text(variant) for variant in variants)


def test_a_case_in_which_a_mistake_is_always_hidden_is_not_lost():
    given = f"{SIZE}, belt: {{choices: [open, crossed]}}, k: {{by: belt, values: {{open: 0.002, crossed: 0.2}}}}"
    variants = drawn(asked(given, "R = F*sqrt(1 + k)", ["k = 0"]))
    assert {(variant.givens["belt"], BY_WORKING in key_text(variant)) for variant in variants} == {
        ("open", True),
        ("crossed", False),
    }


@pytest.mark.parametrize(
    ("eq", "angles", "dropped"),
    [
        ("R = F*cos(t)", "30, 45, 60", {45}),
        ("R = F*tan(t)", "30, 45, 60", {45}),
        ("R = F*sin(t)", "120, 135, 225", {135, 225}),
        ("R = F*sin(2*t)", "22.5, 30, 45", {22.5}),
        ("R = F*cos(t/2)", "45, 60, 90", {90}),
        ("R = F*t", "30, 45, 60", set()),
        ("[Z = F*sin(t), R = 2*Z], measured: [R]", "30, 45, 60", {45}),
        ("R*cos(t) = F, find: R", "30, 45, 60", {45}),
        ("R = F*cos(t), exact: true", "30, 45, 60", {45}),
    ],
)
def test_an_angle_whose_sine_and_cosine_agree_is_not_drawn(eq, angles, dropped):
    compiled = asked(f"{SIZE}, t: {{choices: [{angles}], unit: deg}}", eq)
    assert set(map(float, values(drawn(compiled, 20), "t"))) == set(map(float, angles.split(","))) - dropped


def test_exact_trigonometry_keeps_its_standard_angles():
    compiled = asked("t: {choices: [30, 45, 60], unit: deg}", "y = 2*sin(t), exact: true", unit="")
    assert values(drawn(compiled), "t") == {30, 45, 60}


def test_a_typed_angle_stands_with_a_word_to_the_examiner():
    (variant,) = drawn(asked(f"{SIZE}, t: {{choices: [30, 45], unit: deg}}", "R = F*cos(t)"), 1, t=Decimal(45))
    assert "a student who took sin for cos also gets an accepted answer" in key_text(variant)


def ranks(variants):
    def rank(variant):
        return [option.right for option in sorted(variant.options, key=lambda option: option.content)].index(True)

    return Counter(map(rank, variants))


@pytest.mark.parametrize(
    ("given", "eq", "mistakes", "unit"),
    [
        (SIZE, "R = F*sqrt(2)", ["R = 2*R", "R = 3*R", "R = 4*F"], "N"),
        (SIZE, "R = -F", ["R = F", "R = 2*F", "R = 3*F"], "N"),
        ("n: {range: [4, 40]}", "R = n - 1", ["R = n + 3", "R = 2*n", "R = 3*n"], ""),
        ("n: {choices: [2, 3, 5, 7]}", "R = sqrt(n)/2, exact: true", ["R = 2*R", "R = n", "R = 4*R"], ""),
    ],
)
def test_the_right_option_takes_every_rank_though_all_three_mistakes_lie_on_one_side(given, eq, mistakes, unit):
    compiled = asked(given, eq, mistakes, "options: {answer: R}", unit)
    variants = drawn(compiled, 40)
    assert len(ranks(variants)) == 4 and max(ranks(variants).values()) <= 20
    for variant in variants:
        assert len({option.content for option in variant.options}) == 4
        assert (
            len({(type(option.content), option.content % 1 == 0) for option in variant.options}) == 1
            or eq != "R = n - 1"
        )
        assert solve(compiled, variant.givens, variant.order, strict=False).options == variant.options


def test_no_rank_holds_the_right_option_of_a_shipped_question():
    texts = {path: path.read_text("utf-8") for path in BANK.glob("questions/theory-of-machines/**/*.yaml")}
    computed = {path: text for path, text in texts.items() if "options: {answer:" in text}
    assert len(computed) >= 12
    for path, text in computed.items():
        assert max(ranks(drawn(question_from_text(text, path.name, path), 24)).values()) <= 12, path.name
