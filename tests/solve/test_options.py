from collections import Counter
from decimal import Decimal

import pytest

from stepmark.core.random_stream import Stream
from stepmark.maths.numbers import number_text
from stepmark.sampling.sample import draw_variant
from stepmark.solve.solver import solve
from stepmark.solve.variant import Unsuitable
from tests.solve.questions import solved
from tests.support import question

AREA = """
    marks: 1
    text: The area of a circle of {{ d }} diameter is
    given: {d: {range: [2, 20], step: 2, unit: m}}
    steps: [{eq: r = d/2, unit: m}, {eq: A = pi*r^2, unit: m^2}]
    options: {answer: A}
    mistakes:
      - {name: diameter for radius, eq: r = d}
      - {name: circumference, eq: A = 2*pi*r}
      - {name: no pi, eq: A = r^2}
    """


def test_wrong_options_come_from_the_named_mistakes():
    options = solve(question(AREA), {"d": Decimal(10)}).options
    assert [(str(option.content), option.mistake, option.right) for option in options] == [
        ("78.5", "", True),
        ("314", "diameter for radius", False),
        ("31.4", "circumference", False),
        ("25.0", "no pi", False),
    ]


def test_a_draw_in_which_two_options_are_alike_is_rejected():
    with pytest.raises(Unsuitable, match="two options come out alike"):
        solve(question(AREA), {"d": Decimal(4)})  # πr² = 2πr at r = 2.


@pytest.mark.parametrize(
    ("a", "step", "slips", "printed"),
    [
        (86420, "eq: y = a/7", ("a/3", "a/800"), ["12346", "28807", "108"]),
        (86420, "eq: y = a/800", ("a/3", "a/7"), ["108", "28807", "12346"]),
        (86420, "eq: y = a/2", ("a/4", "a/800"), ["43210", "21605", "108"]),
        (86419690, "eq: y = a/7", ("a/3", "a/11"), ["12.3 × 10⁶", "28.8 × 10⁶", "7.86 × 10⁶"]),
        (12, "eq: y = a/2", ("a/3", "a*2"), ["6", "4", "24"]),
        (12, "eq: y = a/7, round_up: 1", ("5", "a*2"), ["2", "5", "24"]),
    ],
)
def test_only_options_that_are_truly_whole_are_left_as_they_are(a, step, slips, printed):
    mistakes = ", ".join(f"{{name: slip {index}, eq: y = {slip}}}" for index, slip in enumerate(slips))
    variant = solved(f"a: {a}", step, more=f"options: {{answer: y}}\nmistakes: [{mistakes}]")
    assert [number_text(option.content).replace("\xa0", " ") for option in variant.options] == printed


def right_places(options):
    compiled = question(f"marks: 1\ntext: Which?\noptions: {options}")
    variants = (draw_variant(compiled, Stream(str(seed))) for seed in range(400))
    return Counter([option.right for option in variant.options].index(True) for variant in variants)


def test_the_right_option_falls_everywhere():
    places = right_places("{right: a, wrong: [b, c, d]}")
    assert sorted(places) == [0, 1, 2, 3]
    assert min(places.values()) > 70


def test_a_fixed_order():
    assert right_places("{right: both, wrong: [a, b, neither], shuffle: false, place: 3}") == {2: 400}
