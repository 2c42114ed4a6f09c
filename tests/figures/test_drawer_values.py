"""What a question writes under `with`: records, lists, its own units and letters, and changes to the last drawing."""

import pytest

from stepmark.figures.svg import svg_text
from stepmark.solve.solver import solve
from tests.support import faults_of, question, run, write

BEAM = """\
id: q
marks: 1
symbols: [Q]
text: Find the moment of the load in {{ figure }} about the wall.
given: {W: 500 N, a: 80 cm, b: 0.4 m, m: {items: [1, 3]}}
figure:
  draw: beam
  with:
    length: a + b
    fixed: left
    loads:
      - LOAD
steps:
  - {eq: M = W*a, unit: N*m, marks: 1, figure: KEY}
"""


def text_of(load="{force: W, at: a}", key="{with: {view: free-body}}"):
    return BEAM.replace("LOAD", load).replace("KEY", key)


def labels(text):
    return [set(svg_text(picture)) for picture in solve(question(text), {}).pictures.values()]


def test_values_are_printed_in_the_questions_units_and_a_step_changes_the_drawing():
    paper, key = labels(text_of())
    assert paper == {"A", "B", "C", "500 N", "80 cm", "40 cm", "Not to scale"}
    assert paper | {"RA = 500 N", "400 N·m"} <= key


@pytest.mark.parametrize(("force", "label"), [("W as P_1", "P1"), ("2*Q", "2Q"), ("2.5 kN", "2.5 kN"), ("3", "3 kN")])
def test_a_load_in_other_forms(force, label):
    assert label in labels(text_of(f"{{force: {force}, at: a}}", "{with: {view: loaded}}"))[0]


def test_a_curve_uses_the_givens_and_points_take_lists():
    key = "{draw: plot, with: {curves: {y: 'b*x^2', label: 'b = {{ b }}'}, points: {x: m, y: [0.4, 3.6], guides: yes}}}"
    assert {"b = 0.4 m", "3.6"} <= labels(text_of(key=key))[1]


def test_a_given_shown_as_a_letter_is_not_stated(tmp_path):
    printed = run("check", write(tmp_path / "q.yaml", text_of())).output
    lettered = run("check", write(tmp_path / "q.yaml", text_of("{force: W as P, at: a}"))).output
    assert "does not state" not in printed and "uses `W`, but the question does not state it" in lettered


@pytest.mark.parametrize(
    ("load", "cause"),
    [
        ("{forse: W, at: a}", "`loads` takes no `forse`. Did you mean `force`?"),
        ("{force: a, at: a}", "but the drawer needs kN"),
        ("{force: V, at: a}", "`V` is not a given"),
        ("{force: W + Q, at: a}", "not both in one value"),
        ("{force: W, at: max(a, b)}", "bracket"),
        ("W", "should hold `key: value` pairs"),
    ],
)
def test_a_mistake_in_a_record_is_reported_at_its_line(load, cause):
    fault = faults_of(question, text_of(load))[0]
    assert fault.startswith("q.yaml:12:") and cause in fault
