import math
from decimal import Decimal
from fractions import Fraction

import pytest

from stepmark.bank.bank import Bank
from stepmark.exporters.lms.marks import shares
from stepmark.exporters.lms.model import Number, Words
from stepmark.exporters.lms.tasks import families
from stepmark.load.folders import SHIPPED_QUESTIONS
from stepmark.render.plain import block_lines, inline_text
from tests.exporters.lms.samples import BELT, NUMBER_CHOICE, THEORY, bundle, task_and_losses


def problem(marks, steps, given="{a: 3, c: 7}", more=""):
    return task_and_losses(f"marks: {marks}\ntext: Work it out.\ngiven: {given}\nsteps: [{steps}]\n{more}")


def layout(task):
    return [
        (inline_text(stage.heading), {inline_text(gap.label): gap.marks for gap in stage.gaps}) for stage in task.stages
    ]


def accepts(gap, number):
    return abs(number - float(gap.key.value)) <= float(gap.key.tolerance)


def test_each_step_is_a_gap_with_its_marks():
    task, losses = task_and_losses(BELT)
    assert layout(task) == [("Belt speed", {"v": 1}), ("Slack side", {"T₂": 1.5}), ("Power", {"P": 1.5})]
    assert [(str(gap.key.value), gap.key.unit) for gap in task.gaps] == [
        ("6.283", "m/s"),
        ("1244", "N"),
        ("7.891", "kW"),
    ]
    assert losses == []


@pytest.mark.parametrize("pi", [math.pi, 3.14, 22 / 7])
@pytest.mark.parametrize("figures", [3, 4, 12])
def test_honest_rounding_earns_every_gap_and_a_real_error_none(pi, figures):
    def noted(number):
        return float(f"{number:.{figures}g}")

    speed = noted(pi * 0.6 * 200 / 60)
    slack = noted(2500 / noted(math.exp(0.25 * noted(160 * pi / 180))))
    answers = (speed, slack, noted((2500 - slack) * speed / 1000))
    for gap, answer in zip(task_and_losses(BELT)[0].gaps, answers, strict=True):
        assert accepts(gap, answer)
        assert not accepts(gap, answer * 1.04)


def test_a_small_difference_on_the_way_gets_the_wide_tolerance_that_rounding_needs():
    steps = """{say: Length, eq: L = pi*a, marks: 1}, {say: Excess, eq: e = L - 9, marks: 1},
        {say: Total, eq: t = e + 100, marks: 1}"""
    excess = problem(3, steps)[0].gaps[1]
    assert accepts(excess, 3.14 * 3 - 9)
    assert accepts(excess, 9.43 - 9)
    assert not accepts(excess, 0.45)


def test_an_exact_count_has_no_tolerance_and_the_authors_own_is_kept():
    steps = "{say: Count, eq: n = a + c, marks: 1}, {say: Share, eq: s = 2*n, marks: 1}"
    count, share = problem(2, steps, more="answers: {s: {accept: 3}}")[0].gaps
    assert (count.key, share.key) == (Number(10, 0, ""), Number(20, 3, ""))


def test_a_standard_size_on_the_way_must_be_exact():
    steps = "{say: Size, eq: d = 1.1*a, unit: mm, round_up: whole, marks: 1}, {eq: e = 2*d, unit: mm, marks: 1}"
    assert problem(2, steps, "{a: 300.5 mm}")[0].gaps[0].key == Number(331, 0, "mm")


def test_a_measured_value_and_what_follows_it_are_as_loose_as_the_answer():
    steps = """{say: Before, eq: p = 2*a, marks: 1}, {say: Drawn, eq: q = 10*c + p, measured: [q], marks: 1},
        {say: After, eq: r = 2*q, marks: 1}"""
    before, drawn, _ = problem(3, steps, more="answers: {r: {accept: 4%}}")[0].gaps
    assert before.key.tolerance == 0
    assert accepts(drawn, 76 * 1.04)
    assert not accepts(drawn, 76 * 1.07)


def test_named_mistakes_go_with_the_final_answer():
    speed, _, power = task_and_losses(BELT)[0].gaps
    assert speed.key.slips == ()
    (slip,) = power.key.slips
    assert (slip.name, float(slip.value)) == ("took the diameter for the radius", pytest.approx(2 * 7.891, rel=1e-3))


_NEARLY = "mistakes: [{name: nearly, eq: b = 1.001*b}]"


def test_a_mistake_that_lands_on_the_right_answer_is_not_called_one():
    (gap,) = problem(1, "{eq: b = pi*a, marks: 1}", more=_NEARLY)[0].gaps
    assert accepts(gap, 1.001 * math.pi * 3)
    assert gap.key.slips == ()


def test_the_same_mistake_is_named_when_the_result_is_exact():
    (gap,) = problem(1, "{eq: b = 2*a, marks: 1}", more=_NEARLY)[0].gaps
    assert (gap.key.value, gap.key.tolerance) == (6, 0)
    assert [(slip.name, slip.value) for slip in gap.key.slips] == [("nearly", Decimal("6.006"))]


def test_a_list_has_a_gap_for_each_item():
    steps = "{say: Doubles, eq: d = 2*m, marks: 1}, {say: Sum, eq: s = sum(d), marks: 1}"
    task, _ = problem(2, steps, "{m: {items: [1, 2, 4]}}")
    assert layout(task) == [("Doubles", {"d₁": 0.25, "d₂": 0.25, "d₃": 0.5}), ("Sum", {"s": 1})]
    assert [gap.key.value for gap in task.gaps] == [2, 4, 8, 14]


def test_of_alternative_methods_only_shared_results_are_asked():
    steps = """{methods: [
        {say: One, steps: [{say: Half, eq: h = a/2, marks: 1}, {say: Sum, eq: s = 2*h + c, marks: 1}]},
        {say: Two, steps: [{say: Sum, eq: s = a + c + 0.1, marks: 2}]}]}, {say: End, eq: e = 5*s, marks: 1}"""
    task, losses = problem(3, steps)
    assert layout(task) == [("Sum", {"s": 2}), ("End", {"e": 1})]
    assert accepts(task.gaps[0], 10.1)
    assert any("alternative methods" in loss for loss in losses)


@pytest.mark.parametrize(("limit", "size"), [(100, 4), (11, 6)])
def test_a_trial_asks_for_the_size_that_holds_and_does_not_tell_whether_one_failed(limit, size):
    steps = f"""{{say: Size, eq: d = a, round_up: even, marks: 1,
        try: [{{say: Stress, eq: s = 60/d, check: s <= {limit}, marks: 2}}]}}"""
    task, _ = problem(3, steps, more="answers: [d]")
    chosen = " (for the size finally chosen)"
    assert layout(task) == [("Size" + chosen, {"d": 1}), ("Stress" + chosen, {"s": 2})]
    assert [gap.key.value for gap in task.gaps] == [size, 60 // size]


def test_a_word_answer_is_a_choice_in_alphabetical_order():
    steps = "{say: Check, check: a < c, verdicts: [weak, strong], verdict: the_part, marks: 1}"
    task, _ = problem(1, steps)
    assert layout(task) == [("Check", {"The part": 1})]
    assert task.gaps[0].key == Words(("strong", "weak"), "weak")


@pytest.mark.parametrize(
    "second",
    [
        "{say: 'Use {{ b }}', eq: e = b + c, marks: 1}",
        "{say: '{% if b > 5 %}Large{% else %}Small{% endif %}', eq: e = b + c, marks: 1}",
        "{say: Show that it is 13, eq: e = b + c, marks: 1}",
        "{marks: 1, cases: [{when: b > 5, say: Large, eq: e = b + c}, {say: Small, eq: e = b}]}",
        "{cases: [{when: b > 5, say: Large, steps: [{eq: e = b + c, marks: 1}]}, {eq: e = b, marks: 1}]}",
    ],
)
def test_a_heading_that_would_give_an_answer_away_is_withheld(second):
    task, _ = problem(2, "{say: 'Twice {{ a }}', eq: b = 2*a, marks: 1}, " + second)
    assert layout(task) == [("Twice 3", {"b": 1}), ("", {"e": 1})]


def test_a_heading_that_names_the_verdict_is_withheld():
    task, _ = problem(1, "{say: The key is safe, check: a < c, verdict: key, marks: 1}")
    assert layout(task) == [("", {"Key": 1})]


def test_a_case_that_the_givens_decide_keeps_its_heading():
    steps = "{part: Belt, steps: [{marks: 1, cases: [{when: a > 1, say: Open, eq: e = c}, {say: Crossed, eq: e = a}]}]}"
    assert layout(problem(1, steps)[0]) == [("Belt: Open", {"e": 1})]


def test_results_that_a_student_could_not_name_are_not_asked():
    steps = """{say: Lap, eq: [alpha = a/2, theta = 9 - 2*alpha], marks: 1},
        {say: Factor, passage: Call it $k$., eq: k = theta + 1, marks: 1},
        {say: Aside, eq: w = 5*a, marks: 1}, {say: End, eq: e = k*w, marks: 1}"""
    task, losses = problem(4, steps)
    assert layout(task) == [("Lap", {"θ": 1}), ("Aside", {"w": 1}), ("End", {"e": 2})]
    assert losses == ["the working of “Factor” has no gap, so other gaps carry its 1 mark"]


def test_a_heading_covers_the_rounding_but_not_another_quantity():
    steps = """{say: Diameter, eq: d0 = a/2, unit: m, marks: 1}, {eq: d = 1.1*d0, unit: m, round_up: whole, marks: 1},
        {eq: A = d^2, unit: m^2, marks: 1}"""
    assert layout(problem(3, steps, "{a: 3 m}")[0]) == [("Diameter", {"d": 2}), ("", {"A": 1})]


def test_a_final_answer_in_a_step_without_marks_still_earns_some():
    steps = "{say: Aside, eq: z = a}, {say: First, eq: b = 2*a, marks: 2}, {say: Last, eq: e = b + c}"
    assert layout(problem(2, steps)[0]) == [("First", {"b": 1}), ("Last", {"e": 1})]


_SKETCH = """{say: Sketch, marks: %s, figure: {draw: turning-moment, with: {areas: m}}},
    {say: Easy, eq: b = 2*a, marks: 1}, {say: End, eq: e = b + 1, marks: 1}"""
_AREAS = "{a: 3, m: {items: [20, -30, 10], unit: mm^2}}"


def test_the_marks_of_a_sketch_go_to_the_final_answer():
    task, losses = problem(4, _SKETCH % 2, _AREAS)
    assert layout(task) == [("Easy", {"b": 1}), ("End", {"e": 3})]
    assert "the sketch is not collected or marked" in losses


def test_a_question_that_is_mostly_a_sketch_is_an_essay():
    task, (loss,) = problem(5, _SKETCH % 3, _AREAS)
    assert (task.stages, task.sketch) == ((), True)
    assert "marked by hand" in loss


def test_a_formula_for_an_answer_makes_an_essay_but_one_on_the_way_does_not():
    steps = "{say: Slope, eq: 'g = diff(a*x^2, x)', marks: 1}, {say: Value, eq: 'e = at(g, x, c)', marks: 1}"
    task, (loss,) = problem(2, steps, more="symbols: [x]\nanswers: [g, e]")
    assert not task.stages
    assert "cannot mark a formula" in loss
    task, _ = problem(2, steps, more="symbols: [x]")
    assert (layout(task), task.gaps[0].key.value) == ([("Value", {"e": 2})], 42)


def test_theory_is_an_essay_and_loses_nothing():
    task, losses = task_and_losses(THEORY)
    assert (task.stages, task.options, losses) == ((), (), [])


def test_a_note_to_the_examiner_is_reported():
    _, losses = problem(1, "{eq: b = 2*a, marks: 1}", more="note: Accept a minus sign.")
    assert losses == ["automatic marking does not follow its note to the examiner"]


def test_options_are_not_lettered_since_the_quiz_shuffles_them():
    task, _ = task_and_losses(NUMBER_CHOICE)
    assert {inline_text(option.inlines): option.right for option in task.options} == {
        "9 m²": True,
        "12 m²": False,
        "6 m²": False,
    }
    text = " ".join(block_lines([*task.stem, *(block for row in task.solution for block in row.blocks)]))
    assert "Answer: A = 9 m²" in text
    assert not any(f"({letter})" in text for letter in "ABC")


def test_each_stage_has_only_its_own_working():
    speed, slack, power = (
        " ".join(line for row in stage.working for line in block_lines(row.blocks))
        for stage in task_and_losses(BELT)[0].stages
    )
    assert ("6.283" in speed, "1244" in speed, "1244" in slack, "7.891" in slack) == (True, False, True, False)
    assert "7.891" in power


def test_the_working_is_parted_rightly_without_given_data_too():
    steps = "[{say: First, eq: b = 2*3, marks: 1}, {say: Second, eq: c = b + 1, marks: 1}]"
    task, _ = task_and_losses(f"marks: 2\ntext: Go.\nsteps: {steps}\nnote: Be kind.")
    starts = [[next(block_lines(row.blocks)) for row in stage.working] for stage in task.stages]
    assert starts == [["First"], ["Second", "Note: Be kind."]]


def test_without_answers_the_solutions_go_and_the_keys_stay():
    (family,), (loss,) = families(bundle(BELT, with_answers=False))
    (task,) = family.tasks
    assert (task.solution, task.stages[0].working, task.gaps[0].key.value) == ((), (), Decimal("6.283"))
    assert "right answers stay" in loss.what


def test_shares_add_up_and_none_is_nothing():
    for halves in range(1, 13):
        for count in range(1, 15):
            parts = shares(Fraction(halves, 2), count)
            assert (len(parts), sum(parts)) == (count, Fraction(halves, 2))
            assert 0 < max(parts) <= 2 * min(parts)


@pytest.mark.sweep
def test_every_shipped_problem_adds_up_and_accepts_what_its_key_accepts():
    bank = Bank([SHIPPED_QUESTIONS])
    shipped = bundle(*(bank.question(name) for name, tags in bank.tags.items() if tags.kind == "numerical"), variants=1)
    problems = [(entry, family.tasks[0]) for entry, family in zip(shipped.entries, families(shipped)[0], strict=True)]
    assert sum(bool(task.stages) for _, task in problems) > 0.8 * len(problems)
    for entry, task in (pair for pair in problems if pair[1].stages):
        assert sum(gap.marks for gap in task.gaps) == entry.question.marks, task.name
        assert all(gap.marks > 0 for gap in task.gaps), task.name
        numbers = [gap.key for gap in task.gaps if isinstance(gap.key, Number)]
        for answer in (answer for answer in entry.variants[0].answers if answer.accept):
            low, high = answer.accept
            keys = (key for key in numbers if abs(key.value - answer.value) <= key.tolerance)
            assert any(key.value - key.tolerance <= low <= high <= key.value + key.tolerance for key in keys), task.name
