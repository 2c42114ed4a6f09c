"""Questions, tables and figures as format 1 stored them. Never edit the samples: they stand for users' files."""

from pathlib import Path

import pytest

import stepmark
from stepmark.questions.compiler import read_question
from stepmark.solve.examples import example_faults

SAMPLES = sorted((Path(__file__).parent / "questions-1" / "questions").iterdir())


@pytest.mark.parametrize("path", SAMPLES, ids=lambda path: path.stem)
def test_a_format_1_question_still_meets_its_examples(path):
    question = read_question(path)
    assert (question.warnings, example_faults(question)) == ((), ())
    assert sum(step["marks"] for step in stepmark.solve_question(path, seed=1).steps) == question.marks
