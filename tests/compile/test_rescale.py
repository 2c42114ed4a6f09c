import random
from fractions import Fraction

import pytest

from stepmark.compile.program import every_step
from stepmark.compile.rescale import rescaled
from stepmark.core.errors import BadInput
from tests.support import question


def marked(*marks):
    steps = ", ".join(f"{{passage: x, marks: {float(mark)}}}" for mark in marks)
    return question(f"marks: {float(sum(marks))}\ntext: x\nsteps: [{steps}]")


def marks_of(compiled):
    return [step.marks for step in every_step(compiled.nodes)]


@pytest.mark.parametrize(("total", "expected"), [(6, [1.5, 3, 0, 1.5]), (8, [2, 4, 0, 2]), (1.5, [0.5, 0.5, 0, 0.5])])
def test_proportion(total, expected):
    assert marks_of(rescaled(marked(1, 2, 0, 1), Fraction(total))) == expected


def test_too_few_marks_for_the_steps():
    with pytest.raises(BadInput, match="cannot be shared out as 1"):
        rescaled(marked(1, 2, 1), Fraction(1))


def test_alternatives_stay_equal():
    methods = "[{passage: a, marks: 3}, {steps: [{passage: b, marks: 1}, {passage: c, marks: 2}]}]"
    compiled = question(f"marks: 4\ntext: x\nsteps: [{{passage: x, marks: 1}}, {{methods: {methods}}}]")
    assert marks_of(rescaled(compiled, Fraction(8))) == [2, 6, 2, 4]


def test_halves_always_add_up():
    generator = random.Random(6)
    for _ in range(60):
        before = [Fraction(generator.randint(1, 6), 2) for _ in range(generator.randint(1, 7))]
        total = Fraction(generator.randint(len(before), 28), 2)
        after = marks_of(rescaled(marked(*before), total))
        assert sum(after) == total
        assert all(marks > 0 and (marks * 2).denominator == 1 for marks in after)
