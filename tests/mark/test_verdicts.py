"""Where a verdict turns. With a = 10 m and t = 4 s, by hand: s = 1.429 m, and v = −0.3572 m/s."""

import pytest

from tests.mark.exams import numerical

SINKING = """
    id: sinking
    marks: 2
    text: "{{ a }}, {{ t }}"
    given: {a: 10 m, t: 4 s}
    steps:
      - {eq: s = a/7, unit: m, marks: 1}
      - {eq: v = -s/t, unit: m/s, marks: 1}
    answers: {v: {accept: 0.01 m/s}}
    mistakes:
      - {name: doubled the time, eq: t = 2*t}
      - {name: left out the seven, eq: s = a}
      - {name: multiplied by the time, eq: v = -s*t}
"""


@pytest.fixture(scope="module")
def marking(tmp_path_factory):
    return numerical(tmp_path_factory.mktemp("sinking"), SINKING, {})


def judged(marking, **wrote):
    return {value.name: value for value in marking.advise("1", "1a", wrote).values}


@pytest.mark.parametrize(
    ("wrote", "verdict"),
    [
        ({"s": 1.414}, "right"),
        ({"s": 1.444}, "right"),
        ({"s": 1.413}, "slip"),
        ({"s": 1.445}, "slip"),
        ({"v": -0.348}, "right"),
        ({"v": -0.367}, "right"),
        ({"v": -0.346}, "slip"),
        ({"v": -0.368}, "slip"),
        ({"s": 2, "v": -0.49}, "follows"),
        ({"s": 2, "v": -0.51}, "follows"),
        ({"s": 2, "v": -0.511}, "slip"),
        ({"s": 2, "v": 0.5}, "slip"),
    ],
)
def test_a_range_holds_its_ends_and_nothing_beyond(marking, wrote, verdict):
    assert judged(marking, **wrote)[list(wrote)[-1]].verdict == verdict


@pytest.mark.parametrize(("wrote", "verdict"), [("1005 cm", "right"), ("996 cm", "right"), ("1006 cm", "slip")])
def test_a_converted_given_may_be_rounded_by_half_a_percent(marking, wrote, verdict):
    assert judged(marking, a=wrote)["a"].verdict == verdict


def test_a_given_that_was_converted_and_rounded_does_not_move_the_working(marking):
    assert judged(marking, a="1005 cm")["s"].expected == "1.429 m"


@pytest.mark.parametrize(("wrote", "mistakes"), [(8, ("doubled the time",)), (9, ())])
def test_a_mistake_in_a_given_is_named_only_if_it_gives_that_value(marking, wrote, mistakes):
    time = judged(marking, t=wrote)["t"]
    assert (time.verdict, time.mistakes) == ("slip", mistakes)


@pytest.mark.parametrize(
    ("wrote", "hints"),
    [(0.357, ["sign"]), (-3.57, ["10 times too large"]), (-0.000357, ["1,000 times too small"]), (0, []), (-0.9, [])],
)
def test_hints_for_a_negative_answer(marking, wrote, hints):
    notes = judged(marking, v=wrote)["v"].notes
    assert len(notes) == len(hints)
    assert all(hint in note for hint, note in zip(hints, notes, strict=True))


def test_values_that_are_right_and_follow_need_no_remark(marking):
    assert [value.notes for value in judged(marking, s=1.43, v=-0.357).values()] == [(), ()]


def test_each_wrong_option_is_a_slip_and_the_working_beside_it_is_judged_too(tmp_path):
    """The options stand in the order: first mistake, second mistake, right, third mistake."""
    marking = numerical(tmp_path, SINKING.replace("answers: {v: {accept: 0.01 m/s}}", "options: {answer: v}"), {})
    options = [judged(marking, option=letter)["option"] for letter in "ABCD"]
    assert [option.verdict for option in options] == ["slip", "slip", "right", "slip"]
    assert options[3].mistakes == ("multiplied by the time",)
    values = judged(marking, s=2, option="C")
    assert (values["s"].verdict, values["option"].verdict) == ("slip", "right")
