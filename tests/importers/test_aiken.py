import random

import pytest

from stepmark.importers.aiken import read_aiken
from tests.importers.banks import outcomes, refusal, taken


@pytest.mark.parametrize(
    "source",
    [
        "E. coli is a\nA. virus\nB. bacterium\nANSWER: B",
        "\n\nE. coli is a\n\nA)virus\n\nB)bacterium\n\nANSWER:B\n\n",
        "E. coli is a\r\n(a) virus\r\n(b) bacterium\r\nAns: (b)\r\n",
        "E. coli is a\nA. virus\nB. bacterium\nAnswer: B. bacterium",
    ],
)
def test_the_ways_in_which_people_type_it(source):
    imported = taken(source, "bank.txt")
    assert (imported.keys["text"], imported.keys["options"]) == (
        "E. coli is a",
        {"right": "bacterium", "wrong": ["virus"]},
    )


def test_numbers_go_and_an_explanation_stays_with_its_own_question():
    first, second = outcomes(
        "1. A. C. is\nA. steady\nand flat\nB. not\nANSWER: B\nExplanation: It reverses.\n"
        "2. Next <b>\nA. x\nB. y\nANSWER: A",
        "bank.txt",
    )
    assert (first.keys["text"], first.options, first.key) == (
        "A. C. is",
        ["not", "steady and flat"],
        "Answer: (A) not\nIt reverses.",
    )
    assert second.keys["text"] == "Next <b>"


def test_a_question_with_no_answer_does_not_take_the_next_ones():
    first, second = outcomes("One\nA. x\nB. y\n\nTwo\nA. p\nB. q\nANSWER: B", "bank.txt")
    assert (first.place.line, first.message) == (1, "it has no line such as `ANSWER: B`")
    assert (second.keys["text"], second.right) == ("Two", "q")


def test_a_title_that_runs_into_the_first_question_is_pointed_out():
    assert "several lines" in taken("Unit 1\n\nOne\nA. x\nB. y\nANSWER: B", "bank.txt").remarks[0]


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ("Q\nA. x\nB. y\nANSWER: C", "not the letter of one of its 2 options"),
        ("Q\nA. x\nB. y\nANSWER:", "not the letter"),
        ("Q\nA. x\nB. y\nANSWER: A. y", "not the letter"),
        ("Q\nA. x\nC. y\nANSWER: B", "line 3 should be B"),
        ("Q\nA. x\nB. y\nR\nA. p\nB. q\nANSWER: B", "lines 2 and 5"),
        ("Q\nA. x\nB. y\nIt is y.\nANSWER: B", "line 4 stands between"),
        ("Q A. x B. y\nANSWER: B", "lines of their own"),
        ("ANSWER: B", "it needs a question"),
    ],
)
def test_a_doubtful_key_is_refused(source, cause):
    assert cause in refusal(source, "bank.txt")


def test_a_lost_line_never_changes_a_key():
    rng = random.Random(10)
    for _ in range(300):
        lines, keys = [], {}
        for number in range(4):
            right = rng.choice("ABCD")
            keys[f"Question {number}"] = f"{number}{right}"
            lines += [f"Question {number}", *(f"{letter}. {number}{letter}" for letter in "ABCD"), f"ANSWER: {right}"]
            lines += [""] * rng.randrange(2)
        del lines[rng.randrange(len(lines))]
        drafts = [draft for draft in read_aiken("\n".join(lines), "b") if hasattr(draft, "responses")]
        assert len(drafts) >= 2
        for draft in drafts:
            assert [response.content.text for response in draft.responses if response.credit] == [keys[draft.text.text]]
