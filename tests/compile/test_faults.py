"""An author's mistakes, each with its line and cause."""

import pytest

from tests.support import faults_of, question

HEAD = """
marks: 2
text: "{{ d }} {{ N }} {{ T }} {{ theta }} {{ drive }} {{ m }} {{ t }}"
given:
  d: {range: [300, 900], step: 50, unit: mm}
  N: 200 rpm
  T: 100 N
  theta: 160 deg
  drive: {choices: [open, crossed]}
  m: {range: [1, 5], count: 3, unit: kg}
  t: 20 degC
steps:
"""


def with_step(step):
    return question(f"{HEAD}  - {{marks: 2, {step}}}")


def test_all_of_a_files_mistakes_come_in_one_run():
    text = f"""{HEAD}
  - {{eq: v = pi*dd*N/60, unit: m/s, marks: 1}}
  - {{eq: P = T*v, unit: kW}}
  - say: Power
    eq: Q = T/(d*N/60)
    unit: kW
    marks: 1
"""
    assert faults_of(question, text) == [
        "q.yaml:13: step 1: `dd` is not a given or an earlier result. Did you mean `d`?",
        "q.yaml:16: step 3: `Q = T/(d*N/60)` gives kg/s, but the step's unit is kW",
    ]


@pytest.mark.parametrize(
    ("step", "cause"),
    [
        ("eq: r = d/2", "gives m, but the step has no `unit`"),
        ("eq: D = 2*d + 13, unit: mm", "Write the number with its unit, as in 13 mm"),
        ("eq: x = exp(d)", "`exp` needs a plain number"),
        ("eq: T*d = x*N, find: x, unit: N", "gives kg·m²/s, but the step's unit is N"),
        ("eq: T = x*d, unit: N/m", "`find: x`"),
        ("eq: T = x*d, find: y", "`y` is to be found, but is not in the equation"),
        ("eq: [x + y = 1], find: [x, y]", "1 equation for 2 unknowns"),
        ("eq: x = cos(x), find: x", "`within: [1, 20]`"),
        ("eq: d = 2*d, unit: mm", "`d` already has a value"),
        ("eq: x = 2*drive", "`drive` is a word"),
        ("eq: 'x = m[4]', unit: kg", "`m` has items m[1] to m[3]"),
        ("eq: x = sum(d), unit: m", "`sum` needs a list"),
        ("eq: x = theta*180/pi, unit: deg", "would convert twice"),
        ("eq: v = pi*d*N*60, unit: m/s", "`N` goes in as its number of rpm"),
        ("eq: x = sin(180 - theta)", "Write `180 deg`"),
        ("eq: x = sin(30)", "write `sin(30 deg)`"),
        ("eq: x = d, unit: Nm", "Write `N*m`"),
        ("eq: x = d, unit: mm, use: kg", "not the same kind of unit"),
        ("eq: x = d, unit: mm, round_up: shaft-diameter", "Did you mean `shaft-diameters.yaml`?"),
        ("eq: x = d, unit: mm, round_up: ../../pyproject", "leads out of the bank"),
        ("passage: Yes., unit: mm", "`unit` goes with `eq`"),
        ("cases: [{when: drive == opne, eq: x = 1}, {eq: x = 2}]", "`drive` is never `opne`"),
        ("cases: [{when: d > 3, eq: x = 1}, {eq: x = 2}]", "cannot be compared"),
        ("cases: [{when: drive == open, eq: x = 1}, {eq: x = 2, marks: 1}]", "all cases must carry the same marks"),
        ("points: [a, b], any: 3, each: 1", "any 3 points are asked for, which is more than the 2"),
        ("points: [a, b, c], each: 1", "3 points at 1 each make 3, but the marks for them all are 2"),
        ("compare: {head: [a, b], rows: [[1, 2, 3]]}", "3 cells under 2 headings"),
        ("figure: {draw: belt-drive, with: {driver: T, driven: d}}", "the drawer needs mm"),
    ],
)
def test_step_faults(step, cause):
    (fault,) = faults_of(with_step, step)
    assert fault.startswith("q.yaml:12: step 1")
    assert cause in fault


@pytest.mark.parametrize(
    ("step", "warning"),
    [
        ("eq: v = 0.052*d*N, unit: m/s", "`N` goes in as its number of rpm"),
        ("eq: c = d/1000, unit: mm", "1000 looks like a change of units"),
        ("eq: P = 2*pi*N*T*d/60/1000, unit: kW", "is taken to change units itself"),
    ],
)
def test_unit_slips_draw_a_warning(step, warning):
    (fault,) = with_step(step).warnings
    assert fault.warning
    assert warning in fault.message


@pytest.mark.parametrize(
    "step",
    [
        "eq: v = pi*d*N/60, unit: m/s",
        "eq: omega = pi*N/30, unit: rad/s",
        "eq: N2 = N*d/(d + 20 mm), unit: rpm",
        "eq: v = pi*d*N, unit: m/min, use: m/min",
        "eq: D = 2*d + 13 mm, unit: mm",
        "eq: x = 0.3*sqrt(d) + 2, unit: mm, empirical: true",
    ],
)
def test_textbook_formulas_draw_none(step):
    assert with_step(step).warnings == ()


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        ("marks: 3\ntext: x\nanswer: {points: [a, b], each: 1}", "q.yaml:1: the question has 3 marks, but its answer"),
        ("marks: 1\ntext: x", "needs `steps`, an `answer` or `options`"),
        ("marks: 1\ntext: '{{ y }}'\nsteps: [{eq: y = 1, marks: 1}]", "q.yaml:2: `y` is not a given"),
        ("marks: 1\ntext: x\nanswer: y\ngiven: {a: {range: [5, 1]}}", "q.yaml:4: given `a`: the range runs backwards"),
        ("marks: 1\ntext: x\nanswer: y\ngiven: {a: {range: [0.1, 0.3]}}", "needs a `step`"),
        ("marks: 1\ntext: x\nanswer: y\ngiven: {a: {choices: [0,25, 0,3]}}", "a decimal point"),
        ("marks: 1\ntext: x\ngiven: {a: {value: 1, hidden: yes}}\nsteps: [{eq: y = a, marks: 1}]", "is hidden"),
        ("marks: 1\ntext: x\noptions: {right: a, wrong: [b, a]}", "two options are the same"),
        ("marks: 2\nalso_for: 3\ntext: x\nanswer: {points: [a, b, c, d], each: 0.5}", "cannot be shared out as 3"),
    ],
)
def test_question_faults(text, fault):
    assert fault in faults_of(question, text)[0]
