"""An answer that is the same for every student costs a warning, and no search through every variant."""

from stepmark.sampling import class_sampler
from stepmark.sampling.class_sampler import ClassSampler
from tests.support import question, results_of

ALWAYS_ONE = """
marks: 1
text: Divide {{ a }} by itself.
given: {a: {range: [1, 4000]}}
steps: [{eq: b = a/a, marks: 1}]
"""


def test_a_class_is_dealt_in_few_tries(monkeypatch):
    solved = results_of(monkeypatch, class_sampler, "solve")
    sampler, beside, numbers = ClassSampler(question(ALWAYS_ONE), "1"), [], set()
    for student in range(20):
        beside = [sampler.variant_for(str(student), beside)]
        numbers.add(beside[0].signature)
    assert len(numbers) == 20
    assert len(solved) < 100
    assert "19 pairs of neighbours have answers that pass for each other" in sampler.warnings()[0].message
