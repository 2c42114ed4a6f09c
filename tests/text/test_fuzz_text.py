"""A short, seeded run of the fuzzer of the text reader."""

from collections import Counter

import pytest

from tests.text.fuzz_text import Outputs, Texts


def test_random_texts_are_printed_or_refused_and_stay_text():
    outputs = Outputs()
    outcomes = Counter(outputs.outcome(Texts(seed).text()) for seed in range(250))
    assert min(outcomes["printed"], outcomes["refused"]) > 50


@pytest.mark.parametrize("text", ["{{ t * 1e999 }}", "{% if a < 1e999 %}x{% endif %}", "{{ t" + " | abs" * 150 + " }}"])
def test_what_the_fuzzer_has_found_is_refused(text):
    assert Outputs().outcome(text) == "refused"
