"""Finding the questions of a Word file, whatever its layout."""

import pytest

from tests.importers.documents import BOLD, across, cell, drafts, item, options, paragraph, run, table, texts, warnings

THREE = ["Define a link.", "State Grashof's law.", "Why do belts slip?"]
HEADING = '<w:pStyle w:val="Heading2"/>'


def tagged(*blocks):
    return [(draft.chapter.number, draft.marks) for draft in drafts(*blocks)]


@pytest.mark.parametrize(
    "label", ["{}. ", "{})", "({}) ", "Q.{} ", "Q{}) ", "Que. {}: ", "Question {}\n", "{}\t", "2.{} ", "", "• "]
)
def test_typed_numbers(label):
    assert texts(*(label.format(number) + text for number, text in enumerate(THREE, 1))) == THREE


def test_automatic_numbers_styles_bullets_and_line_breaks():
    assert texts(*map(item, THREE)) == THREE
    assert texts(*(item(text, of=4) for text in THREE)) == THREE
    assert texts("\n".join(f"{number}. {text}" for number, text in enumerate(THREE, 1))) == THREE
    styled = drafts(*(paragraph(text, properties='<w:pStyle w:val="Long"/>') for text in ("Cams", "Gears")))
    assert [draft.place.context for draft in styled] == ["“1. Cams”", "“2. Gears”"]


def test_automatic_numbers_start_anew_and_parts_keep_their_letters():
    parts = (item("Define:"), item("slip", level=1), item("creep", level=1))
    first, second = drafts("Unit 1", *parts, "Unit 2", item("Define lift.", of=2))
    assert first.text.text == "Define:\na) slip\nb) creep"
    assert second.place.context == "“1. Define lift.”"


def test_slips_in_the_numbering():
    assert texts("1. Define a link.", "3. State Grashof's law.", "3. Why do belts slip?") == THREE


def test_lists_inside_questions_and_answers_stay_there():
    found = drafts(
        "1. List the drives.", "Ans:", "1. Belt", "2. Chain", "3. Gear",
        "2. For this table, write queries to:", "1. Find the oldest pump.", "2. List the pumps.",
        "3. How is a cam drawn?", "Solution", "1. Draw the base circle.", "2. Draw the rays.", "3. Find the lifts.",
        "4. Define pitch.",
    )  # fmt: skip
    assert [len(draft.text.text.splitlines()) for draft in found] == [1, 3, 1, 1]
    assert [len(draft.model_answer.text.splitlines()) for draft in found] == [3, 0, 3, 0]


def test_a_letterhead_outcomes_instructions_and_signatures_are_named_and_not_taken():
    blocks = (
        "Riverside Polytechnic", "Name of course: Machines\tCode: 101",
        "Course Outcomes:", "1. Explain simple mechanisms.", "2. Select a drive.",
        "Instructions:", "(1) All questions are compulsory.", "(2) Illustrate your answers with neat sketches.",
        *map(item, THREE), "*********", "Subject Teacher\t\tH.O.D.",
    )  # fmt: skip
    assert texts(*blocks) == THREE
    assert all(words in warnings(*blocks) for words in ("Riverside", "Illustrate your", "H.O.D.", "rules of stars"))


def test_headings_give_units_and_marks():
    units_first = ("Unit I", "Questions for 2 marks", "1. Define a.", "4 Marks", "1. Explain b.", "2. Explain c. (6 M)")
    assert tagged(*units_first, "Unit II", "1. Define d.") == [(1, 2), (1, 4), (1, 6), (2, None)]
    parts_first = (
        "Part A (2 marks)",
        "Module 1",
        "1. Define a.",
        "Module 2",
        "2. Define b.",
        "Part B",
        "3. Explain c.",
    )
    assert tagged(*parts_first) == [(1, 2), (2, 2), (2, None)]
    assert tagged("Part A (2 x 3 = 6)", *map(item, THREE)) == [(0, 2)] * 3
    assert tagged("1. Define a.", "2 Marks", "2. Explain b.", "4 Marks") == [(0, 2), (0, 4)]


def test_titles_give_the_unit_its_name_and_questions_their_topic():
    cams, gears = (paragraph(text, properties=HEADING) for text in ("Cams", "Gear trains"))
    found = drafts("UNIT 2", "DRIVES", cams, "1. Define lift.", gears, "2. Define module.")
    assert [(draft.chapter.title, draft.topic, draft.text.text) for draft in found] == [
        ("DRIVES", "cams", "Define lift."),
        ("DRIVES", "gear-trains", "Define module."),
    ]
    found = drafts("1. Cams", "1) Define lift.", "2) Define dwell.", "2. Gears", "1) Define module.")
    assert [draft.topic for draft in found] == ["cams", "cams", "gears"]


PAPER = [
    ("Q.1", "", "Attempt any TWO of the following:", "04"),
    ("", "a)", "Define a link.", ""),
    ("", "b)", "State Grashof's law.", ""),
    ("", "c)", "Why do belts slip?", ""),
    ("Q.2", "a)", "Explain a cam.", "4"),
    ("", "", "OR", ""),
    ("", "b)", "Explain a governor.", "6"),
]


@pytest.mark.parametrize("in_table", [False, True])
def test_an_old_paper(in_table):
    lines = [f"{number} {part} {text}\t{marks}".strip() for number, part, text, marks in PAPER]
    found = drafts(table(*PAPER)) if in_table else drafts(*lines)
    assert [draft.text.text for draft in found] == [*THREE, "Explain a cam.", "Explain a governor."]
    assert [draft.marks for draft in found] == [2, 2, 2, 4, 6]


def test_parts_stay_together_where_one_needs_another_or_they_share_their_marks():
    assert len(texts("1. a) Derive the ratio of tensions. (4)", "b) Hence find the power. (2)")) == 1
    assert len(texts("Questions for 8 marks", "1. a) Define slip.", "b) Explain creep.")) == 1
    assert len(texts("1. Solve the following:", "a) x + 2 = 5", "b) 2x = 8")) == 1
    assert texts("1 a) Define slip.", "1 b) Explain creep.") == ["Define slip.", "Explain creep."]
    assert texts("1. Define slip.", "(OR)", "Explain creep.") == ["Define slip.", "Explain creep."]


def test_unnumbered_questions_of_several_paragraphs():
    data = "A belt runs at 12 m/s over a pulley of 300 mm diameter."
    assert texts(
        "Question bank", "Define slip.", data, "Find the speed.", "Also find the torque.", "Why?  Explain."
    ) == [
        "Define slip.",
        f"{data}\nFind the speed.\nAlso find the torque.",
        "Why? Explain.",
    ]


def test_answers_that_nothing_announces():
    said = "The belt moves more slowly than the pulley because the friction is too small."
    found = drafts(
        "1. What is slip?", said, "2. Why does a belt lag?", said, "3. Find the speed.", "Take the slip as 2%."
    )
    assert [draft.model_answer.text for draft in found] == [said, said, ""]
    assert "taken as its model answer" in found[0].remarks[0]


@pytest.mark.parametrize(
    "marking", [BOLD, '<w:highlight w:val="yellow"/>', '<w:color w:val="FF0000"/>', '<w:rStyle w:val="Strong"/>']
)
def test_the_option_that_stands_out_is_right(marking):
    (draft,) = drafts("1. Which drive has no slip?", paragraph("a) belt  ", run("b) chain", marking), "  c) rope"))
    assert options(draft) == ["belt", "*chain", "rope"]
    assert not any(span.style for response in draft.responses for span in response.content.rich[0].line)


def test_bold_that_proves_nothing_gives_no_key():
    ask = "1. Which drive has no slip?"
    assert not drafts(ask, paragraph(run("a) belt b) chain c) rope", BOLD)))[0].answer_known
    assert not drafts(ask, paragraph("a) belt ", run("b) chain", BOLD), " c) rope"), "Ans: c")[0].answer_known


CHOICES = (
    "1. Which has no slip?",
    table(("a) belt", "b) chain"), ("c) rope", "d) cord")),
    "2. Which is quiet?",
    "a) belt b) gear c) chain",
)


@pytest.mark.parametrize(
    "key",
    [
        ("Answer key", "1. b", "2. a"),
        ("Answers: 1-B, 2-A",),
        ("KEY", table(("1", "2"), ("b", "a"))),
        ("Answers", table(("Q. No.", "Answer"), ("1", "(b)"), ("2", "(a)"))),
        ("Answers", "1. b) chain", "2. belt"),
    ],
)
def test_a_key_at_the_end(key):
    assert [options(draft) for draft in drafts(*CHOICES, *key)] == [
        ["belt", "*chain", "rope", "cord"],
        ["*belt", "gear", "chain"],
    ]


def test_a_key_is_not_guessed_where_numbers_stand_twice():
    blocks = ("Unit 1", *CHOICES, "Unit 2", *CHOICES, "Answer key", "1. b", "2. a")
    assert not any(draft.answer_known for draft in drafts(*blocks))
    assert "2 of the 2 answers of this key are not used" in warnings(*blocks)
    assert all(draft.answer_known for draft in drafts(*blocks, "1. b", "2. a"))


def test_common_data_goes_with_each_of_its_questions():
    found = drafts(
        "1. Define slip.",
        "Data for questions 2 and 3: A belt runs at 5 m/s.",
        "2. Find the power.",
        "3. Find the pull.",
        "4. Define creep.",
    )
    assert [draft.passage.text for draft in found] == ["", "A belt runs at 5 m/s.", "A belt runs at 5 m/s.", ""]
    assert found[0].text.text == "Define slip."


HEAD = ("Sr. No.", "Question", "Marks", "CO")


def test_a_table_for_each_unit_among_paragraphs():
    outcomes = table(("CO1", "Explain simple mechanisms."), ("CO2", "Select a drive."))
    first = table(HEAD, (item(""), "Define a link.", "2", "CO1"), HEAD, (item(""), "State Grashof's law.", "4", "CO1"))
    found = drafts(
        outcomes,
        "Unit 1",
        first,
        "Unit 2",
        table(HEAD, ("1", "Why do belts slip?", "4", "CO2")),
        "Unit 3",
        "1. Define lift.",
    )
    assert [draft.text.text for draft in found] == [*THREE, "Define lift."]
    assert [(draft.chapter.number, draft.marks) for draft in found] == [(1, 2), (1, 4), (2, 4), (3, None)]


def test_merged_and_nested_cells():
    data = table(("x", "1", "2"), ("f", "5", "7"))
    found = drafts(
        table(
            HEAD,
            (across(4, "Unit 4: Statistics"),),
            ("1", cell("Find the mean.", data), "4", cell("CO3", properties='<w:vMerge w:val="restart"/>')),
            ("2", "Which is an average?", "1", cell(properties="<w:vMerge/>")),
            ("", "a) range b) mode c) variance", "", ""),
            ("Ans", across(3, "b")),
        )
    )
    assert [(draft.chapter.number, draft.outcomes) for draft in found] == [(4, ("CO3",))] * 2
    assert found[0].text.text == "Find the mean.\nx 1 2 f 5 7"
    assert options(found[1]) == ["range", "*mode", "variance"]


def test_a_table_in_an_answer_or_round_the_page_is_no_list_of_questions():
    compared = table(
        ("No.", "Belt", "Chain"),
        ("1", "It can slip under load", "It does not slip at all"),
        ("2", "It is quiet", "It is noisy"),
    )
    assert texts("1. Compare belts and chains.", "Ans:", compared, "2. Define slip.") == [
        "Compare belts and chains.",
        "Define slip.",
    ]
    assert texts(table((cell(*map(item, THREE)),))) == THREE


def test_instructions_that_start_on_their_headings_line():
    instructions = ("Instructions –\t(1)\tAll questions are compulsory.", "(2)\tDraw neat sketches.")
    assert texts(*instructions, *map(item, THREE)) == THREE


def test_a_table_for_each_question():
    rows = (("Question", "Which has no slip?"), ("Option", "belt"), ("Option", "chain", "correct"), ("Marks", "2"))
    first, second = drafts(table(*rows), table(("Question", "Define slip."), ("Answer", "Lag."), ("CO", "3")))
    assert (options(first), first.marks) == (["belt", "*chain"], 2)
    assert (second.text.text, second.model_answer.text, second.outcomes) == ("Define slip.", "Lag.", ("CO3",))


def test_stepmarks_own_export():
    rows = (("4.1", "slip · remember · theory", "2 M"), ("", "Define slip.", ""), ("Ans.", "Lag.", "1 M each"))
    (draft,) = drafts("Unit 4: Drives", table(*rows, ("", "Note: Or creep.", "")))
    assert (draft.text.text, draft.marks, draft.bloom, draft.chapter.number) == ("Define slip.", 2, "remember", 4)
    assert draft.model_answer.text == "Lag.\n(1 M each)\nNote: Or creep."


def test_rows_under_one_merged_number_are_one_question():
    covered = cell(properties="<w:vMerge/>")
    rows = (("No.", "Question", "CO"), ("1", "Explain slip. (10)", "CO1"), (covered, "Define creep. (6)", "CO1"))
    (draft,) = drafts(table(*rows))
    assert (draft.text.text, draft.marks) == ("Explain slip.\nDefine creep.", 16)
