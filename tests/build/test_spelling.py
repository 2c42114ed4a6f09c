"""A given keeps its spelling, and so its key, through the manifest."""

import stepmark
from tests.support import write

QUESTION = """
    marks: 2
    text: Add {{ a }} and {{ b }}, and divide {{ Q }} by {{ q }}, at {{ mu }}.
    given:
      a: {range: [2500001, 2500009], unit: N}
      b: 0.00005 N
      q: {range: [1.50e-19, 1.70e-19], step: 0.10e-19, unit: C}
      Q: 2e3 C
      mu: {range: [0.5, 1.0], step: 0.5}
    steps:
      - {eq: F = a + b, unit: N, marks: 1}
      - {eq: n = mu*Q/q, marks: 1}
    answers: [F, n]
"""


def test_marking_shows_the_givens_as_the_paper_printed_them(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write(tmp_path / "questions" / "spelt.yaml", QUESTION)
    exam = write(tmp_path / "exam.yaml", "subject: Physics\ncode: '1'\nsections: [{marks: 2, questions: [spelt]}]")
    marking = stepmark.Marking(stepmark.build_exam(exam, sets=2, output="output", seed="s").folder)
    key = marking.key("A", "1a")
    for printed in ("Add 250000", " 0.00005 N", " 2 × 10³ C", "0 × 10⁻¹⁹ C"):
        assert printed in key.text.replace("\xa0", " ")
    assert not key.warnings
