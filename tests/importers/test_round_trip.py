"""What `stepmark export` writes, `stepmark import` takes back."""

import re

import pytest

from stepmark import export_bank
from tests.importers.banks import Taken, outcomes_of
from tests.support import write

QUESTIONS = {
    "nut-and-bolt": r"""
        marks: 1.5
        text: For \$5, a **nut** {{ "{{" }} = ~ # }} <b> & a \*bolt\* with $\nu = \frac{a}{b}$ form a
        options: {right: 'screw pair: $x_1$', wrong: [a = b ~ c, '100% {pair}']}
        """,
    "loss-of-speed": """
        marks: 1
        text: Speed is lost by
        options: {right: both, wrong: [slip, creep, neither], shuffle: false, place: 3}
        """,
    "belt-creep": """
        marks: 2
        text: |
          Explain creep, from:

          1. the tight side
          2. the slack side

          | Side | Tension |
          |---|---|
          | tight | $T_1$ |
        answer: {points: [The belt stretches., It shrinks again.], each: 1}
        """,
    "pulley-speed": """
        marks: 2
        text: A pulley of {{ d }} turns at 200 rpm. Find its speed.
        given: {d: 600 mm, N: {value: 200, unit: rpm, implied: true}}
        steps: [{eq: v = pi*d*N/60, unit: m/s, marks: 2}]
        answers: {v: {accept: 0.05}}
        """,
    "si-units": """
        marks: 3
        text: Match each quantity with its unit.
        match: {pairs: {Force: newton, Work: joule, Heat: joule}, extra: [kelvin]}
        """,
    "cam-parts": """
        marks: 2
        text: A ____ lifts its ____.
        blanks: [[cam, disc], follower]
        """,
}
QUIZZES = {"moodle": "bank.xml", "gift": "bank.gift", "qti12": "old.zip", "qti21": "new.zip"}
FORMATS = {**QUIZZES, "xlsx": "bank.xlsx"}


@pytest.fixture(scope="module")
def trips(tmp_path_factory):
    folder = tmp_path_factory.mktemp("trips")
    for name, text in QUESTIONS.items():
        tags = "\n        subject: Machines\n        topic: belt-drives\n        bloom: analyse"
        write(folder / "questions" / f"{name}.yaml", tags + text.replace("text: For", "text: |\n          For"))
    found = {}
    for format, file in FORMATS.items():
        export_bank(folder / "questions", output=folder / file, format=format, seed=1)
        found[format] = outcomes_of(folder / file)
    return found


def named(outcomes, name):
    return next(outcome for outcome in outcomes if isinstance(outcome, Taken) and outcome.keys["id"].startswith(name))


@pytest.mark.parametrize("format", FORMATS)
def test_a_choice_keeps_its_signs_key_and_tags(trips, format):
    imported = named(trips[format], "nut-and-bolt")
    assert imported.text.split("\n")[0] == "For $5, a nut {{ = ~ # }} <b> & a *bolt* with ν = a/b form a"
    assert (imported.keys["options"]["right"].replace("{1}", "1"), set(imported.options[1:])) == (
        "screw pair: $x_1$",
        {"a = b ~ c", "100% {pair}"},
    )
    assert [imported.keys[key] for key in ("id", "topic", "marks")] == ["nut-and-bolt", "belt-drives", 1.5]
    if not format.startswith("qti"):
        assert (imported.keys["subject"], imported.keys["bloom"]) == ("Machines", "analyse")


@pytest.mark.parametrize("format", FORMATS)
def test_a_fixed_order_stays(trips, format):
    imported = named(trips[format], "loss-of-speed")
    assert (imported.options, imported.right) == (["slip", "creep", "both", "neither"], "both")


@pytest.mark.parametrize("format", FORMATS)
def test_theory_keeps_its_list_table_and_points(trips, format):
    imported = named(trips[format], "belt-creep")
    assert imported.text.split("\n")[1:] == ["i) the tight side", "ii) the slack side", "Side | Tension", "tight | T_1"]
    assert re.fullmatch(r"\[1 M each]\n\S+ The belt stretches.\n\S+ It shrinks again.", imported.key)


@pytest.mark.parametrize("format", QUIZZES)
def test_a_problem_comes_back_as_a_number_with_its_range(trips, format):
    result = named(trips[format], "pulley-speed").answer()
    assert [float(number) for number in (result.value, *result.accept)] == [6.283, 6.233, 6.333]


@pytest.mark.parametrize("format", QUIZZES)
def test_pairs_come_back(trips, format):
    keys = named(trips[format], "si-units").keys
    assert dict(keys["match"]["pairs"]) == {"Force": "newton", "Work": "joule", "Heat": "joule"}
    assert (keys["match"]["extra"], keys["marks"]) == (["kelvin"], 3)


@pytest.mark.parametrize("format", ["moodle", "qti12", "qti21"])
def test_blanks_come_back(trips, format):
    keys = named(trips[format], "cam-parts").keys
    assert (keys["text"], keys["blanks"], keys["marks"]) == ("A ____ lifts its ____.", [["cam", "disc"], "follower"], 2)


def test_what_does_not_come_back_is_listed(trips):
    assert any("(Variants)" in outcome.place.file for outcome in trips["xlsx"] if not isinstance(outcome, Taken))
