"""The blunders of published papers, which `stepmark check` must catch."""

import pytest

import stepmark
from tests.support import run, write

SOUND = """
marks: 2
text: A crank of {{ r }} drives a rod of {{ l }} at {{ theta }}. A drum of {{ R }} has {{ p }} on {{ A }}.
given:
  r: {range: [80, 120], step: 10, unit: mm}
  l: {range: [400, 500], step: 50, unit: mm}
  theta: {range: [30, 60], step: 15, unit: deg}
  R: {range: [100, 200], step: 50, unit: mm}
  p: {choices: [0.12, 0.16], unit: N/mm^2}
  A: 1000 mm^2
steps:
  - {eq: x = r*cos(theta) + sqrt(l^2 - (r*sin(theta))^2), unit: mm, marks: 1}
  - {eq: T = p*A*R, unit: N*m, marks: 1}
answers: [x, T]
examples:
  - {given: {r: 100, l: 400, theta: 60, R: 100, p: 0.16}, expect: {x: 440.5, T: 16}}
"""


def check(tmp_path, *changes, options=()):
    text = SOUND
    for old, new in changes:
        assert old in text
        text = text.replace(old, new)
    return run("check", write(tmp_path / "q.yaml", text), *options)


def test_the_table_of_a_sound_question(tmp_path):
    result = check(tmp_path, ("[80, 120]", "[100, 120]"))
    assert result.exit_code == 0
    # Of the three angles, 45° is not drawn.
    assert result.stdout.splitlines()[1].split()[:3] == ["q", str(3 * 3 * 2 * 3 * 2), "67%"]
    assert "T 12 to 32 N·m" in result.stdout.replace("\xa0", " ")


@pytest.mark.parametrize(
    ("change", "line", "cause"),
    [
        (("[400, 500], step: 50", "[40, 50], step: 5"), 11, "takes the square root of a negative number"),
        (("answers:", "require: l < r\nanswers:"), 13, "only 0 of 200 draws can be used"),
        (("[0.12, 0.16], unit: N/mm^2", "[120, 160], unit: kN/mm^2"), 8, "absurdly large for a pressure"),
        (("A drum of {{ R }}", "A drum"), 7, "the solution uses `R`, but the question does not state it"),
        (("{{ R }}", "{% if r > 90 %}{{ R }}{% endif %}"), 7, "the solution uses `R`"),
        (("T = p*A*R", "T = p*A/R"), 12, "gives kg/s², but the step's unit is N·m"),
        (("T = p*A*R", "T = p*A*R*r/(l - 450 mm)"), 12, "divides by zero"),
        (("x = r*cos(theta) +", "x = r*cos(theta) -"), 11, "is negative, which a length cannot be"),
        (("marks: 2", "marks: 3"), 1, "its steps add up to 2"),
        (("T: 16}", "T: 16.2}"), 15, "the steps give T = 16, but 16.2 is expected"),
        (("unit: N*m,", "unit: N*m, plausible: [0, 20],"), 12, "outside its plausible range"),
    ],
)
def test_blunders(tmp_path, change, line, cause):
    result = check(tmp_path, change)
    assert result.exit_code == 1
    assert any(f"q.yaml:{line}: " in fault and cause in fault for fault in result.stderr.splitlines()), result.stderr


def test_a_rod_shorter_than_its_crank_in_an_example(tmp_path):
    result = check(tmp_path, ("l: 400,", "l: 40,"), ("answers:", "require: l > r\nanswers:"))
    assert "q.yaml:16: example 1: with these givens, `l > r` does not hold" in result.stderr


def test_a_fault_at_one_corner_only(tmp_path):
    changes = ("[80, 120], step: 10", "[80, 120], step: 0.001"), ("T = p*A*R", "T = p*A*R*(20 mm/(120 mm - r))")
    assert "divides by zero (with r=120," in check(tmp_path, *changes).stderr


def test_a_long_right_option_wraps_in_its_box(tmp_path):
    path = write(tmp_path / "q.yaml", f"marks: 1\ntext: Which?\noptions: {{right: {'many words ' * 30}, wrong: [b]}}")
    assert run("check", path, "--typeset").stdout == "Checked 1 question: 0 errors, 0 warnings.\n"


def test_methods_that_disagree(tmp_path):
    step = "{eq: T = p*A*R, unit: N*m, marks: 1}"
    result = check(tmp_path, (step, f"methods: [{step}, {step.replace('*R', '*R/2')}]"))
    assert "this method gives T" in result.stderr


@pytest.mark.parametrize(
    ("text", "cause"),
    [("$x^1^2$", "TeX cannot typeset this: Double superscript"), ("W" * 90, "pt past its margin")],
)
def test_typesetting_names_the_question(tmp_path, text, cause):
    write(tmp_path / "good.yaml", "marks: 1\ntext: Why?\nanswer: Because.")
    write(tmp_path / "poor.yaml", f"marks: 1\ntext: Why?\nanswer: {text}")
    result = run("check", tmp_path, "--typeset")
    (fault,) = result.stderr.splitlines()
    assert result.exit_code == 1
    assert "poor.yaml:1: `poor`: " in fault
    assert cause in fault


@pytest.mark.parametrize(
    ("slip", "warning"),
    [
        ("T = 2*p*A*R", ""),
        ("T = p*A*R", "the mistake `slip` changes nothing, or leads to no answer"),
        ("T = sqrt(-1)*p*A*R", "the mistake `slip` changes nothing, or leads to no answer"),
    ],
)
def test_a_named_mistake_that_the_key_would_not_notice(tmp_path, slip, warning):
    result = check(tmp_path, ("examples:", f"mistakes: [{{name: slip, eq: {slip}}}]\nexamples:"))
    assert result.exit_code == 0
    assert f"q.yaml:14: mistake 1: warning: {warning}" in result.stderr if warning else result.stderr == ""


def test_two_options_of_one_value_draw_a_warning(tmp_path):
    path = tmp_path / "sum.yaml"
    path.write_text("marks: 1\ntext: What is 2 + 2?\noptions: {right: '4', wrong: ['4.0', '5']}\n", encoding="utf-8")
    (fault,) = stepmark.check_bank(path).faults
    assert fault.warning and "`4` and `4.0`" in fault.message
