"""The words of a pattern against its numbers."""

from fractions import Fraction

import pytest

from stepmark.workspace.pattern_checks import counted_in, minutes_in, time_doubt


@pytest.mark.parametrize(
    ("duration", "minutes"),
    [
        ("1½ Hours", 90),
        ("1 1/2 hrs", 90),
        ("1.5 Hrs.", 90),
        ("One and a half hours", 90),
        ("Three Hours", 180),
        ("1 hr 15 min", 75),
        ("45 Minutes", 45),
        ("10 am to 1 pm", None),
        ("0 hours", None),
    ],
)
def test_a_time_is_read_as_it_is_printed(duration, minutes):
    assert minutes_in(duration) == minutes


@pytest.mark.parametrize(
    ("duration", "doubt"),
    [
        ("1 Hour", ""),
        ("Till noon", ""),
        ("10 Minutes", "short"),
        ("30 Hours", "long"),
        ("90", "hours or"),
        ("", "no time"),
    ],
)
def test_an_unlikely_time_is_doubted(duration, doubt):
    said = time_doubt(duration, Fraction(30))
    assert (doubt in said, bool(said)) == (True, bool(doubt))


@pytest.mark.parametrize(
    ("instruction", "count"),
    [
        ("Attempt any FIVE of the following", 5),
        ("Solve the following (any 3)", 3),
        ("Write short notes on any two", 2),
        ("Answer ALL questions.", 7),
        ("Answer in brief, giving any two examples", None),
        ("Fill in the blanks", None),
    ],
)
def test_the_count_in_an_instruction(instruction, count):
    assert counted_in(instruction, 7) == count
