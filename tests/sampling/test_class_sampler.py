import hashlib
from itertools import pairwise

from stepmark.core.random_stream import Stream
from stepmark.sampling.class_sampler import ClassSampler
from tests.support import faults_of, question


def doubling(values, more=""):
    return question(
        f"marks: 1\ntext: '{{{{ a }}}}'\ngiven: {{a: {values}}}\nsteps: [{{eq: y = a/7, marks: 1}}]\n{more}"
    )


def sample_class(compiled, students, seed="s"):
    sampler, variants = ClassSampler(compiled, seed), []
    for student in range(students):
        variants.append(sampler.variant_for(str(student), variants[-1:]))
    return variants, [fault.message for fault in sampler.warnings()]


def test_a_stream_is_sha_256_of_its_labels():
    digest = hashlib.sha256(b'["seed", "101", "belt-power"]1').digest()
    assert Stream("seed", "101", "belt-power").below(10**9) == int.from_bytes(digest) % 10**9


def test_nobody_shares_while_the_range_allows():
    variants, warnings = sample_class(doubling("{range: [1, 30]}"), 30)
    assert sorted(variant.givens["a"] for variant in variants) == list(range(1, 31))
    assert warnings == []


def test_neighbours_answers_are_apart():
    variants, warnings = sample_class(doubling("{range: [1000, 1100]}"), 40)
    for first, second in pairwise(variant.answers[0] for variant in variants):
        assert not first.accept[0] <= second.value <= first.accept[1]
        assert not second.accept[0] <= first.value <= second.accept[1]
    assert warnings == []


def test_too_few_variants_are_counted_and_shared_evenly():
    variants, warnings = sample_class(doubling("{range: [1, 10]}", "require: a <= 4"), 12)
    assert sorted(variant.givens["a"] for variant in variants) == [1, 1, 1, 2, 2, 2, 3, 3, 3, 4, 4, 4]
    assert warnings[0].startswith("`q` has 4 variants for 12 students")


def test_answers_that_cannot_be_kept_apart_are_reported():
    _, warnings = sample_class(doubling("{range: [10000, 10009]}"), 5)
    assert warnings[0].startswith("`q` has 10 variants, and 4 pairs of neighbours")


def test_a_requirement_that_is_never_met():
    (fault,) = faults_of(sample_class, doubling("{range: [1, 10]}", "require: a > 99"), 1)
    assert fault.startswith("q.yaml:5: no usable numbers for `q`")
    assert "`a > 99` does not hold" in fault


def test_the_seed_decides():
    compiled = doubling("{range: [1, 100000]}")
    first, again, other = (
        [variant.givens for variant in sample_class(compiled, 5, seed)[0]] for seed in ("x", "x", "y")
    )
    assert first == again != other
