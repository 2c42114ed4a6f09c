"""Tags, headings, options and answers as colleges type them into a question's text."""

from decimal import Decimal

import pytest

from stepmark.core.errors import Place
from stepmark.importers.draft import Draft, Source
from stepmark.importers.headings import heading_of
from stepmark.importers.wording import read_wording
from tests.importers.documents import options


def worded(text, **fields):
    return read_wording(Draft(Place(), "essay", Source(text, "cell"), **fields))


@pytest.mark.parametrize(
    ("tags", "marks", "outcomes", "bloom"),
    [
        (" (4 M)", 4, "", ""),
        (" (4m)", 4, "", ""),
        (" [04]", 4, "", ""),
        (" (10)", 10, "", ""),
        (" 4 Marks", 4, "", ""),
        (" - 6M", 6, "", ""),
        (" (Marks: 2.5)", 2.5, "", ""),
        (" (2+3 marks)", 5, "", ""),
        (" (2 x 4 = 8 Marks)", 8, "", ""),
        ("\t\t8", 8, "", ""),
        ("        04", 4, "", ""),
        ("\t4\tCO2\tL3", 4, "CO2", "apply"),
        (" CO-2 BTL 2", None, "CO2", "understand"),
        (" [CO1, CO3] [K2] [5M]", 5, "CO1 CO3", "understand"),
        (" (CO 1,2 / Remember / 2 marks)", 2, "CO1 CO2", "remember"),
        (" (R)", None, "", "remember"),
        (" (U/A) (CO4).", None, "CO4", "apply"),
        ("\tAnalyze", None, "", "analyse"),
        (" BL: 1, CO: 5", None, "CO5", "remember"),
        ("\n(4 Marks)\nCO3, L2", 4, "CO3", "understand"),
        (" [W-19, S-22] (2 M)", 2, "", ""),
        (" (Nov/Dec 2019, May 2021)", None, "", ""),
    ],
)
def test_tags_leave_the_text(tags, marks, outcomes, bloom):
    draft = worded(f"Q.3 Define a link.{tags}")
    assert (draft.text.text, draft.marks, " ".join(draft.outcomes), draft.bloom) == (
        "Define a link.",
        marks,
        outcomes,
        bloom,
    )


@pytest.mark.parametrize(
    ("typed", "text", "marks"),
    [
        ("Define a link (4 M)", "Define a link", 4),
        ("Define a link [4]", "Define a link", 4),
        ("Define a link CO1 L1 2M", "Define a link", 2),
        ("[CO1] [2M] Define a link", "Define a link", 2),
        ("State the properties of CO2 (4 M)", "State the properties of CO2", 4),
        ("Define resistance (R) (2 marks)", "Define resistance (R)", 2),
        ("Find the reactions of the beam (4 m) [6]", "Find the reactions of the beam (4 m)", 6),
        ("Find the force at x = 4\t6", "Find the force at x = 4", 6),
    ],
)
def test_a_tag_is_told_from_the_text_before_it(typed, text, marks):
    draft = worded(typed)
    assert (draft.text.text, draft.marks) == (text, marks)


@pytest.mark.parametrize(
    "text",
    [
        "Find the deflection for the longer span (4 m)",
        "A beam is 6 m long. Where is the moment greatest? (3 m)",
        "Give two uses of CO2",
        "Give two uses of carbon dioxide (CO2)",
        "Compare CO and CO2.",
        "Find the pH of hydrochloric acid (2 M)",
        "Find the current through the inductor L2",
        "Explain the second cache (L2)",
        "Find the slope at the point (2, 3)",
        "Find f(4)",
        "Derive equation (2)",
        "Draw the beam of Fig. 2",
        "What is printed if a = [4]",
        "Find the percentage of a student who got 20 marks",
        "Let f be continuous. Evaluate\nthe integral of f",
        "Find the mean.\nx\t1\t2\t3\nf\t4\t5\t6",
        "2.5 kg of air is heated. Find its volume.",
        "Solution of the equation x + 2 = 5 lies in which set?",
        "Find the stress. (Answer in MPa)",
    ],
)
def test_real_text_is_not_eaten(text):
    draft = worded(text)
    assert (draft.text.text, draft.marks, draft.outcomes, draft.bloom) == (text, None, (), "")


def test_past_papers_become_a_comment_and_a_column_wins():
    draft = worded("Define a link. [W-19, S-22] (4 M)", marks=Decimal(2))
    assert (draft.marks, draft.extras) == (2, ("Asked in: W-19, S-22",))


def test_the_marks_of_parts_are_added():
    draft = worded("A shaft turns at 300 rpm.\na) Find its torque. (2 M) CO1\nb) Find its stress. (4 M) CO2")
    assert draft.text.text == "A shaft turns at 300 rpm.\na) Find its torque.\nb) Find its stress."
    assert (draft.kind, draft.marks, draft.outcomes) == ("essay", 6, ("CO1", "CO2"))
    assert draft.extras == ("Marks of its parts: a) 2, b) 4",)


@pytest.mark.parametrize(
    ("text", "unit", "title", "marks"),
    [
        ("UNIT-II", 2, "", None),
        ("Unit 3: Cams and Followers (14 Marks)", 3, "Cams and Followers", None),
        ("Module 3 – Design of Shafts", 3, "Design of Shafts", None),
        ("Question bank for Chapter No. 4", 4, "", None),
        ("Unit I (2 marks questions)", 1, "", 2),
        ("Questions for 2 marks", 0, "", 2),
        ("TWO MARK QUESTIONS", 0, "", 2),
        ("Part A (2 marks)", 0, "", 2),
        ("PART – B (5 x 13 = 65 Marks)", 0, "", 13),
        ("Section C", 0, "", None),
        ("Part A (20 marks)", 0, "", None),
        ("Long answer questions (8 marks each)", 0, "", 8),
        ("Q.1 Attempt any FIVE of the following: 10", 0, "", 2),
        ("Answer any three (4 x 3 = 12)", 0, "", 4),
    ],
)
def test_headings(text, unit, title, marks):
    tags = heading_of(text)
    assert (tags.chapter.number, tags.chapter.title, tags.marks) == (unit, title, marks)


@pytest.mark.parametrize(
    "text",
    [
        "Define unit vector.",
        "Unit 2 of a plant gives 40 MW. Find its load factor.",
        "What is the SI unit 1 N equal to?",
        "Part A is joined to part B by a pin.",
        "Explain module 2 of the program.",
        "Explain a cam. (4 marks)",
    ],
)
def test_questions_are_not_headings(text):
    assert heading_of(text) is None


@pytest.mark.parametrize(
    "typed",
    [
        " (a) belt (b) chain (c) rope (d) cord Ans: b",
        "\na) belt\tb) chain\nc) rope\td) cord\nAnswer: (B) chain",
        "\na) belt\tc) rope\nb) chain\td) cord\nAns. Chain.",
        "\nA. belt\nB. chain\nC. rope\nD. cord\nCorrect option: B",
        "\n1) belt 2) chain 3) rope 4) cord [Ans: 2]",
        "\n(i) belt (ii) chain (iii) rope (iv) cord\nAns - (ii)",
        "\na) belt, b) chain ✓ c) rope, d) cord",
        "\nbelt\nchain\nrope\ncord\nAns: b",
    ],
)
def test_options_and_their_key(typed):
    draft = worded(f"Which drive has no slip?{typed}")
    assert (draft.text.text, options(draft)) == ("Which drive has no slip?", ["belt", "*chain", "rope", "cord"])


def test_options_that_hold_labels_tags_and_signs():
    both = worded("Which is a gas?\na) CO2 b) O2 c) Both (a) and (b) d) L2\nAns: c")
    assert options(both) == ["CO2", "O2", "*Both (a) and (b)", "L2"]
    assert options(worded("The root of x + 2 = 0 is\na) 2\nb) -2\nc) 4 M\nd) 1\nAns: -2")) == ["2", "*-2", "4 M", "1"]
    assert options(worded("Which are even? a) 2 b) 3 c) 4 d) 5 Ans: a and c")) == ["*2", "3", "*4", "5"]


@pytest.mark.parametrize("key", ["b) rope", "e", "gear"])
def test_a_key_in_doubt_is_not_guessed(key):
    draft = worded(f"Which drive has no slip? a) belt b) chain c) rope d) cord\nAns: {key}")
    assert not draft.answer_known
    assert options(draft) == ["belt", "chain", "rope", "cord"]
    assert key in draft.remarks[0]


def test_a_number_that_is_one_options_label_and_anothers_text_is_not_guessed():
    assert not worded("How many links has a pair?\n1) 4\n2) 3\n3) 2\n4) 1\nAns: 2").answer_known


@pytest.mark.parametrize(
    "text",
    [
        "Define: a) link b) pair c) chain d) inversion",
        "A shaft turns at 300 rpm. Find a) torque b) power c) stress d) twist",
        "Convert to binary: a) 25 b) 36 c) 47 d) 58",
        "Write short notes on\n(a) cams\n(b) gears\n(c) belts\n(d) brakes",
        "What is meant by a) slip b) creep c) lash d) pitch",
        "A gas is heated.\na) What is its pressure?\nb) What is its volume?\nc) Why?\nd) How much work is done?",
    ],
)
def test_parts_are_not_options(text):
    draft = worded(text)
    assert (draft.kind, draft.text.text) == ("essay", text)


def test_model_answers():
    draft = worded("Define slip.\nAns. The belt lags.\nIt loses speed.\nExplanation: Friction is too low.")
    assert (draft.model_answer.text, draft.solution.text) == ("The belt lags.\nIt loses speed.", "Friction is too low.")
    draft = worded("Find the force. [Ans: 4 kN] (4 M)")
    assert (draft.text.text, draft.model_answer.text, draft.marks) == ("Find the force.", "4 kN", 4)


def test_parts_that_each_have_an_answer():
    draft = worded("For a belt:\na) Define slip.\nAns: Lag.\nb) Define creep.\nAns: Stretch.")
    assert draft.text.text == "For a belt:\na) Define slip.\nb) Define creep."
    assert draft.model_answer.text.split() == ["a)", "Lag.", "b)", "Stretch."]


def test_true_or_false_blanks_and_matching():
    assert options(worded("A chain slips.\nAns: False")) == ["True", "*False"]
    blanks = worded("A ______ drives a ……… .\nAns: cam, follower")
    assert [gap.responses[0].content.text for gap in blanks.gaps] == ["cam", "follower"]
    matching = worded("Match the pairs.\n1. Force\ta. watt\n2. Power\tb. newton\nAns: 1-b, 2-a")
    assert [(pair.left.text, pair.right.text) for pair in matching.pairs] == [("Force", "newton"), ("Power", "watt")]
