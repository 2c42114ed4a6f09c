"""Kinds of problem from the board's mathematics papers, each written as a question with random numbers.

The `examples` of each file hold numbers and answers that were worked out apart from Stepmark.
"""

import re
from pathlib import Path

import pytest

from stepmark.core.random_stream import Stream
from stepmark.questions.compiler import read_question
from stepmark.render.solution_text import solution_of
from stepmark.sampling.sample import draw_variant
from stepmark.solve.examples import example_faults

FILES = sorted(Path(__file__).parent.glob("*/*.yaml"))
SEEDS = ("a", "b")
# A coefficient of 1, or a sign after a sign.
UNTIDY = re.compile(r"(?<![\d.,^/_]) 1 ?[xy]\b|[+−] [+−-]\d")


@pytest.mark.sweep
@pytest.mark.parametrize("path", FILES, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_the_examples_hold_and_other_numbers_solve(path):
    question = read_question(path)
    assert question.examples or not question.answers, "only a proof has nothing to compare"
    assert [str(fault) for fault in example_faults(question)] == []
    for seed in SEEDS:
        solution = solution_of(draw_variant(question, Stream(seed, question.id)))
        assert sum(step["marks"] for step in solution.steps) == solution.marks
        assert not UNTIDY.search(solution.text)
