"""With d = 600 mm, N = 200 rpm, μ = 0.25, θ = 160° and T₁ = 2500 N, by hand: v = 6.283, T₂ = 1244, P = 7.893 kW."""

import pytest

from tests.mark.exams import BELT, numerical
from tests.support import faults_of, write

OURS = {"d": 600, "N": 200, "mu": 0.25, "theta": 160, "T1": 2500}
# v = 12.57, T₂ = 1067, P = 11.72 kW.
THEIRS = {"d": 800, "N": 300, "mu": 0.2, "theta": 180, "T1": 2000}
FAR = {"d": 300, "N": 150, "mu": 0.2, "theta": 150, "T1": 1500}


@pytest.fixture(scope="module")
def belt(tmp_path_factory):
    return numerical(tmp_path_factory.mktemp("belt"), BELT, OURS, THEIRS, FAR)


def advise(marking, **wrote):
    advice = marking.advise("1", "1a", wrote)
    return advice, {value.name: value for value in advice.values}


def verdicts(marking, **wrote):
    return {name: value.verdict for name, value in advise(marking, **wrote)[1].items() if value.verdict}


def test_a_slip_is_carried_through_the_later_steps(belt):
    advice, values = advise(belt, T2=1300)
    assert [value.expected for value in advice.values] == ["6.283 m/s", "1244 N", "7.540 kW"]
    assert values["P"].key.startswith("7.89")
    assert "(2500 − 1300) × 6.283" in values["P"].lines[0]
    assert advice.summary == ("T₂ has a slip, in step 2 (2 M).",)


@pytest.mark.parametrize(
    ("wrote", "expected"),
    [
        ({"v": 6.28, "T2": 1245, "P": 7.88}, ["right", "right", "right"]),
        ({"T2": 1300, "P": 7.54}, ["slip", "follows"]),
        ({"T2": "1.3 kN", "P": "7540 W"}, ["slip", "follows"]),
        ({"P": "7.54×10³ W", "T2": "1.3e3N"}, ["slip", "follows"]),
        ({"T2": 1300, "P": 7.2}, ["slip", "slip"]),
        ({"v": 7, "T2": 1300, "P": 8.4}, ["slip", "slip", "follows"]),
        ({"v": 7, "T2": 1244, "P": 8.79}, ["slip", "right", "follows"]),
        ({"d": 650, "v": 6.807, "P": 8.55}, ["slip", "follows", "follows"]),
        ({"theta": "2.79 rad", "d": "0.6 m"}, ["right", "right"]),
        ({"d": 602}, ["slip"]),
        ({"T₂": 1244, "p": 7.89}, ["right", "right"]),
    ],
)
def test_each_value_is_judged_from_the_earlier_ones(belt, wrote, expected):
    assert list(verdicts(belt, **wrote).values()) == expected


def test_a_value_that_follows_is_not_to_be_punished(belt):
    summary = advise(belt, T2=1300, P=7.54)[0].summary
    assert summary[1] == "P follows rightly from an earlier slip: take nothing more off for it."


def test_a_slip_is_placed_only_as_far_as_the_values_entered_allow(belt):
    assert "or before. To place it, enter what the student wrote for v and T2" in advise(belt, P=5)[0].summary[0]
    assert advise(belt, v=6.283, T2=1244, P=5)[0].summary[0] == "P has a slip, in step 3 (1 M)."


@pytest.mark.parametrize(
    ("wrote", "name", "sentence"),
    [
        ({"v": 12.57}, "v", "in step 1 (1 M): took the diameter for the radius"),
        ({"P": 23.5}, "P", "in step 3 (1 M): added the tensions"),
        ({"T2": 0}, "T2", "in step 2 (2 M): used the lap in degrees"),
        ({"T2": 1300, "P": 23.9}, "P", "added the tensions"),
    ],
)
def test_named_mistakes_are_recognised(belt, wrote, name, sentence):
    advice, values = advise(belt, **wrote)
    assert len(values[name].mistakes) == 1
    assert any(sentence in line for line in advice.summary)


def test_two_mistakes_that_lead_to_one_value_are_both_named(belt):
    """Twice the speed gives 15.79 kW, and no slack-side tension 15.71 kW."""
    assert advise(belt, P=15.75)[1]["P"].mistakes == ("took the diameter for the radius", "used the lap in degrees")


def test_a_chance_likeness_to_a_mistake_does_not_spoil_what_follows(tmp_path):
    text = """
        id: chance
        marks: 3
        text: "{{ a }}"
        given: {a: 10 m}
        steps:
          - {eq: r = a/2, unit: m, marks: 1}
          - {eq: s = 3*r, unit: m, marks: 1}
          - {eq: t = r + s, unit: m, marks: 1}
        mistakes: [{name: did not halve, eq: r = a}]
    """
    marking = numerical(tmp_path, text, {})
    assert verdicts(marking, s=30, t=40) == verdicts(marking, s=30, t=35) == {"s": "slip", "t": "follows"}


def test_a_mistake_is_not_blamed_on_a_value_that_the_student_had_right(belt):
    assert advise(belt, v=6.283, T2=1244, P=15.8)[1]["P"].mistakes == ()


@pytest.mark.parametrize(
    ("value", "verdict", "note"),
    [
        (7893, "right", "taken to be in W"),
        ("7893 kW", "slip", "1,000 times too large"),
        (-7.893, "slip", "Only its sign"),
        (8, "slip", "rounded too far, to 1 figure"),
    ],
)
def test_near_misses_are_explained(belt, value, verdict, note):
    found = advise(belt, P=value)[1]["P"]
    assert found.verdict == verdict
    assert note in found.notes[0]


def test_a_right_answer_that_does_not_follow_is_pointed_out(belt):
    assert "does not follow" in advise(belt, T2=1800, P=7.893)[1]["P"].notes[0]


def test_values_that_are_right_on_another_paper_are_reported(belt):
    advice = advise(belt, T2=1067, P=11.72)[0]
    assert [(paper.student, paper.neighbour) for paper in advice.lookalikes.papers] == [("2", True)]
    assert "T₂ and P are right for the paper of 2 (P2, next on the roster)" in advice.summary[-1]
    assert not advise(belt, T2=1300, P=11.72)[0].lookalikes.papers
    assert not advise(belt, P=7.893)[0].lookalikes.papers


def test_the_chance_of_an_innocent_match_is_stated(belt):
    """One range about 2 % wide, among numbers that span 45 %."""
    assert advise(belt, P=11.72)[0].lookalikes.chance == pytest.approx(0.045, abs=0.025)


@pytest.mark.parametrize(
    ("wrote", "message"),
    [
        ({"T3": 1}, "has no `T3`"),
        ({"T2": "5 kg"}, "is in kg, but N is needed"),
        ({"T2": "1,300"}, "no commas"),
        ({"T2": ""}, "the value is missing"),
        ({"T2": "nan"}, "not a number"),
        ([("T2", 1), ("t2", 2)], "given twice"),
        ({}, "at least one value"),
    ],
)
def test_what_cannot_be_read_is_refused(belt, wrote, message):
    assert message in faults_of(belt.advise, "1", "1a", wrote)[0]


@pytest.mark.parametrize(("student", "question"), [("p1", "belt"), ("001", "Q.1 (a)"), (1, "1A")])
def test_students_and_questions_are_found_as_typed(belt, student, question):
    key = belt.key(student, question)
    assert (key.student.id, key.answer.number) == ("1", "1a")
    assert "600 mm" in key.text


def test_unknown_students_and_questions(belt):
    assert "no student has the number or paper code `9`" in faults_of(belt.key, "9", "1a")[0]
    assert "has no question `7z`. It has 1a" in faults_of(belt.key, "1", "7z")[0]


def test_a_changed_question_file_is_reported(tmp_path):
    marking = numerical(tmp_path, BELT, OURS)
    assert marking.key("1", "1a").warnings == ()
    write(tmp_path / "belt.yaml", BELT.replace("(T1 - T2)*v,", "2*(T1 - T2)*v,") + "    require: [d > 700 mm]\n")
    (warning,) = marking.advise("1", "1a", {"P": 7.89}).warnings
    assert "now gives P = 15.78 kW, but the issued key has 7.89" in str(warning)
    write(tmp_path / "belt.yaml", BELT.replace("T1", "T3"))
    assert "has changed since the papers were built" in faults_of(marking.key, "1", "1a")[0]


def test_a_question_that_has_moved_is_found_in_the_bank(tmp_path, monkeypatch):
    marking = numerical(tmp_path / "out", BELT, OURS)
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("stepmark.bank.bank.SHIPPED_QUESTIONS", tmp_path / "none")
    (tmp_path / "none").mkdir()
    (tmp_path / "out" / "belt.yaml").unlink()
    assert "no longer here" in faults_of(marking.key, "1", "1a")[0]
    write(tmp_path / "questions" / "moved.yaml", BELT)
    assert verdicts(marking, P=7.893) == {"P": "right"}


def test_the_steps_have_the_marks_that_the_paper_gave(tmp_path):
    assert [step.out_of for step in numerical(tmp_path, BELT, OURS, marks=8).key("1", "1a").steps] == [2, 4, 2]


KEY = """
    id: key
    marks: 4
    system: N-mm
    text: Size a key for {{ T }} on a shaft of {{ d }}, within {{ sigma }}.
    given: {T: 800 N*m, d: 50 mm, sigma: 90 MPa}
    steps:
      - table: parallel-keys
        where: row.over < d <= row.up_to
        take: [b, h]
        marks: 1
        try:
          - {eq: sigma_c = 4*T/(d*h*75 mm), unit: MPa, check: sigma_c <= sigma, marks: 2}
      - {eq: A = b*h, unit: mm^2, marks: 1}
    answers: [b, h, A]
"""


def test_a_size_that_fails_its_check_is_still_carried_with_its_row(tmp_path):
    """The table gives 14 × 9, which is crushed at 94.8 MPa, so the key goes on to 16 × 10."""
    marking = numerical(tmp_path, KEY, {})
    assert verdicts(marking, b=16, h=10, sigma_c=85.3, A=160) == dict.fromkeys(("b", "h", "sigma_c", "A"), "right")
    assert list(verdicts(marking, b=14, h=9, sigma_c=94.8, A=126).values()) == ["slip", *["follows"] * 3]
    assert list(verdicts(marking, h=8, sigma_c=106.7, A=128).values()) == ["slip", "follows", "follows"]
    assert list(verdicts(marking, sigma_c=200, A=160).values()) == ["slip", "right"]


def test_a_working_that_breaks_down_says_where(tmp_path):
    text = """
        id: leg
        marks: 3
        text: "{{ a }}, {{ c }}"
        given: {a: 3, c: 5}
        steps:
          - {eq: s = a^2, marks: 1}
          - {eq: t = c^2 - s, marks: 1}
          - {eq: b = sqrt(t), marks: 1}
    """
    advice, values = advise(numerical(tmp_path, text, {}), s=30, t=-5, b=2.2)
    assert [value.verdict for value in values.values()] == ["slip", "follows", "unknown"]
    assert "step 3: the step takes the square root of a negative number" in advice.summary[-1]


METHODS = """
    id: disc
    marks: 3
    text: "{{ d }}"
    given: {d: 4 m}
    steps:
      - methods:
          - {say: By the diameter, steps: [{eq: A = pi*d^2/4, unit: m^2, marks: 2}]}
          - say: By the radius
            steps: [{eq: r = d/2, unit: m, marks: 1}, {eq: A = pi*r^2, unit: m^2, marks: 1}]
      - {eq: V = A*2 m, unit: m^3, marks: 1}
"""


def test_a_slip_in_the_second_method_is_carried_by_that_method(tmp_path):
    assert verdicts(numerical(tmp_path, METHODS, {}), r=3, A=28.27, V=56.5) == {
        "r": "slip",
        "A": "follows",
        "V": "follows",
    }


def test_only_the_better_method_earns_marks(tmp_path):
    marking = numerical(tmp_path, METHODS, {})
    assert [(step.out_of, step.alternative) for step in marking.key("1", "1a").steps] == [
        (2, False),
        (1, True),
        (1, True),
        (1, False),
    ]
    assert marking.save_steps("1", "1a", [2, 1, 1, 1]).total == 3
    assert marking.save_steps("1", "1a", [0.5, 1, None, 1]).total == 2


def test_a_wrong_formula_is_carried(tmp_path):
    text = """
        id: slope
        marks: 2
        symbols: [x]
        text: "{{ y }}, {{ x0 }}"
        given: {y: {eq: 4*x^3 - 3*x^2}, x0: 2}
        steps:
          - {eq: 'y_dash = diff(y, x)', marks: 1}
          - {eq: 'm = at(y_dash, x, x0)', marks: 1}
    """
    marking = numerical(tmp_path, text, {})
    assert verdicts(marking, y_dash="6x(2x - 1)", m=36) == {"y_dash": "right", "m": "right"}
    assert verdicts(marking, y_dash="12x² − 3x", m=42) == {"y_dash": "slip", "m": "follows"}
    assert "a formula in `x`" in faults_of(marking.advise, "1", "1a", {"y_dash": "3*z"})[0]
    assert "divides by zero" in faults_of(marking.advise, "1", "1a", {"y_dash": "x/0"})[0]
    assert "power beyond" in faults_of(marking.advise, "1", "1a", {"y_dash": "x + 9^999"})[0]


def test_lists_are_written_whole_or_by_item(tmp_path):
    text = """
        id: masses
        marks: 2
        text: "{{ m }}"
        given: {m: {items: [2, 3], unit: kg}}
        steps:
          - {eq: W = 10*m, unit: kg, marks: 1}
          - {eq: S = sum(W), unit: kg, marks: 1}
    """
    marking = numerical(tmp_path, text, {})
    assert list(verdicts(marking, W="20, 35", S=55).values()) == ["right", "slip", "follows"]
    assert verdicts(marking, W2=35, S=55) == {"W[2]": "slip", "S": "follows"}


def test_a_wrong_option_names_its_mistake(tmp_path):
    """The options stand in the order: first mistake, second mistake, right, third mistake."""
    marking = numerical(tmp_path, BELT + "    options: {answer: P}\n", OURS)
    right = marking.key("1", "1a").lines[0][0][0]
    assert right.startswith("Answer: (C)")
    assert verdicts(marking, option="(c)") == {"option": "right"}
    assert marking.advise("1", "1a", {"": "A"}).values[-1].mistakes == ("took the diameter for the radius",)
