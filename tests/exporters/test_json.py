import base64
import json
import re

from tests.exporters.small_bank import HOSTILE, as_data, write_theory


def test_tags_and_answers_worked_apart(bank):
    data, questions = as_data(bank, variants=3)
    assert data["format"] == 1
    tags = {key: questions["couple"][key] for key in ("subject", "topic", "bloom", "kind", "marks", "family")}
    assert list(tags.values()) == ["Statics", "moments", "remember", "theory", 2, "couples"]
    for variant in questions["lever"]["variants"]:
        force, arm = (variant["given"][name]["value"] for name in "Fa")
        assert f"{force} N acts at an arm of {arm} m" in variant["text"]
        assert [variant["answers"][name]["value"] for name in "MW"] == [force * arm, 2 * force * arm]
        assert [step["marks"] for step in variant["steps"]] == [2, 1]


def test_the_right_letter_follows_the_shuffle(bank):
    variants = [as_data(bank, seed=seed)[1]["unit-of-force"]["variants"][0] for seed in range(6)]
    letters = [variant["answers"]["option"]["value"] for variant in variants]
    assert {variant["options"][letter] for variant, letter in zip(variants, letters, strict=True)} == {"newton"}
    assert len(set(letters)) > 1


def test_a_figure_is_stored_once_under_the_name_that_is_cited(bank):
    data, questions = as_data(bank, variants=2)
    (name,) = {re.search(r"!\[.*\]\((.*)\)", variant["markdown"])[1] for variant in questions["square"]["variants"]}
    assert list(data["figures"]) == [name]
    assert (data["figures"][name]["width"], data["figures"][name]["height"]) == (40, 20)
    assert b"<rect" in base64.b64decode(data["figures"][name]["base64"])


def test_without_answers_none_is_in_the_file(bank):
    data, questions = as_data(bank, answers=False)
    assert {key for question in questions.values() for key in question["variants"][0]} == {
        "text",
        "markdown",
        "given",
        "options",
    }
    assert "parallel forces" not in json.dumps(data)


def test_text_stays_text(bank):
    write_theory(bank, HOSTILE)
    assert as_data(bank)[1]["extra"]["variants"][0]["text"] == HOSTILE
