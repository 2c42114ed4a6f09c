"""The bars of a spread, and the first words of a question."""

import re
from decimal import Decimal

from stepmark.workspace.contents import shipped_questions
from stepmark.workspace.excerpt import excerpt
from stepmark.workspace.spreads import histogram
from tests.web.small_course import words


def test_bands_have_round_ends_and_lose_nothing():
    assert histogram([Decimal(number) for number in (2, 1, 2)]) == {"1": 1, "2": 2}
    assert list(histogram([Decimal(number) for number in range(-3, 9)]).items())[:3] == [
        ("−4\nto −2", 1),
        ("−2\nto 0", 2),
        ("0\nto 2", 2),
    ]


def test_no_excerpt_shows_markup():
    for tags in shipped_questions().values():
        assert not re.search(r"\{[{%]|[%}]\}|\$|given:|`|\\[a-z]", words(str(excerpt(tags.text)))), tags.id
