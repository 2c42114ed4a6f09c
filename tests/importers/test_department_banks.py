"""A department's ordinary banks: numbered lists under units, with tags and headings in many spellings."""

import pytest

from tests.importers.documents import drafts, options, table, warnings

STEMS = ("Define stress.", "State the types of beams", "Effects of CO2 on steel", "A rod is 2 m long. Find its mass")


def listed(line):
    return [line.format(number=number, stem=stem) for number, stem in enumerate(STEMS, 1)]


def tags(draft):
    return draft.marks, " ".join(draft.outcomes), draft.bloom


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("{number}. {stem} - 4 marks", (4, "", "")),
        ("{number}. {stem} 4M", (4, "", "")),
        ("{number}. {stem} 4", (4, "", "")),
        ("{number}. {stem} (U)", (None, "", "understand")),
        ("{number}. {stem} (4m) (co1) (l3)", (4, "CO1", "apply")),
        ("{number}. {stem} (2019) (4 marks, Easy)", (4, "", "")),
        ("{number}. {stem} [M-4, CO-2]", (None, "CO2", "")),
        ("{number}. {stem}\n\t[4]", (4, "", "")),
        ("{number}. {stem}\nMarks: 4 | CO: CO2 | Bloom's Taxonomy Level 1", (4, "CO2", "remember")),
        ("{number}. {stem}\nAns: See the notes.\nMarks: 4\nCO: 3", (4, "CO3", "")),
        ("{number}. {stem} [Max. Marks=4, CO=1, BL=1]", (4, "CO1", "remember")),
        ("{number}. {stem} (4 Marks) (Apply level)", (4, "", "apply")),
        ("{number}. {stem}\xa04\xa0marks", (4, "", "")),
        ("Q{number} (4 marks): {stem}", (4, "", "")),
        ("{number}. CO3 L1 {stem}", (None, "CO3", "remember")),
        ("{number} {stem} [4M]", (4, "", "")),
        ("{number}- {stem}", (None, "", "")),
        ("2.{number} {stem}", (None, "", "")),
        ("{stem} (4 marks)", (4, "", "")),
    ],
)
def test_numbers_and_tags_leave_the_text(line, expected):
    found = drafts("Unit 1", *listed(line), "Unit 2", *listed(line))
    assert [(draft.text.text, tags(draft)) for draft in found] == [(stem, expected) for stem in STEMS] * 2


@pytest.mark.parametrize(
    ("usual", "typed", "text"),
    [
        ("(U)", "Define resistance (R) (U)", "Define resistance (R)"),
        ("CO1", "State the uses of CO2", "State the uses of CO2"),
        ("4", "Solve 2x = 6", "Solve 2x = 6"),
        ("\t4", "Explain the features of HTML 5", "Explain the features of HTML 5"),
        ("4M", "Define resistance (R)", "Define resistance (R)"),
    ],
)
def test_what_only_looks_like_the_usual_tag_stays(usual, typed, text):
    assert drafts(*listed(f"{{number}}. {{stem}} {usual}"), f"5. {typed}")[-1].text.text == text


@pytest.mark.parametrize(
    ("above", "unit", "outcomes"),
    [
        (["2nd Unit"], 2, ()),
        (["Ch. 2 Beams"], 2, ()),
        (["Subject: Mechanics\tUnit: 2"], 2, ()),
        (["Strength of Materials – Unit 2"], 2, ()),
        (["Important Questions from Unit 2"], 2, ()),
        (["Unit 1 & 2"], 0, ()),
        ([table(("Unit 2", "Beams"))], 2, ()),
        ([table(("Subject: Mechanics", "Unit: 2"), ("Class: II", "CO: CO3"))], 2, ("CO3",)),
        (["Unit 2", "Syllabus: Beams, loads and supports."], 2, ()),
        (["Unit 2", "CO3: Analyse a loaded beam."], 2, ("CO3",)),
        (["CO1: Find the stress in a rod.", "CO2: Analyse a loaded beam.", "Unit 2"], 2, ()),
    ],
)
def test_what_stands_above_the_questions(above, unit, outcomes):
    for questions in (listed("{number}. {stem}"), [table(("No.", "Question"), *zip("1234", STEMS, strict=True))]):
        found = [(draft.text.text, draft.chapter.number, draft.outcomes) for draft in drafts(*above, *questions)]
        assert found == [(stem, unit, outcomes) for stem in STEMS]


@pytest.mark.parametrize(
    ("heading", "cell", "expected"),
    [
        ("CO / BL", "CO2 / L3", (0, None, "CO2", "apply")),
        ("BL/CO", "3/2", (0, None, "CO2", "apply")),
        ("CO/PO", "2/1,3", (0, None, "CO2", "")),
        ("Unit / CO", "3 / CO2", (3, None, "CO2", "")),
        ("CO Attained", "ME305.02", (0, None, "CO2", "")),
        ("Unit No. & Name", "2 Beams", (2, None, "", "")),
        ("Unit", "3 Phase motors", (0, None, "", "")),
        ("Marks obtained", "4", (0, None, "", "")),
    ],
)
def test_a_column_is_named_by_a_word_of_its_heading(heading, cell, expected):
    found = drafts(table(("Question", heading), *((stem, cell) for stem in STEMS)))
    assert [(draft.chapter.number, *tags(draft)) for draft in found] == [expected] * 4


def test_all_questions_carry_the_marks_of_their_heading():
    found = drafts("Unit 1", "(All questions carry 5 marks)", *listed("{number}. {stem}"))
    assert [draft.marks for draft in found] == [5] * 4


def test_values_that_count_on_are_not_numbers_of_questions():
    (found,) = drafts("1. What is the resistance of the coil?", "2 Ohm", "3 Ohm", "4 Ohm", "5 Ohm", "Ans: 3 Ohm")
    assert options(found) == ["2 Ohm", "*3 Ohm", "4 Ohm", "5 Ohm"]


def test_units_in_a_table():
    repeated = [row for unit in "12" for row in (("S.No", f"Unit {unit}", "Marks"), ("1", STEMS[0], "2"))]
    assert [draft.chapter.number for draft in drafts(table(*repeated))] == [1, 2]
    in_cells = table(("Unit", "Questions"), *((unit, "\n".join(listed("{number}. {stem}"))) for unit in "12"))
    assert [(draft.chapter.number, draft.text.text) for draft in drafts(in_cells)] == [
        (unit, stem) for unit in (1, 2) for stem in STEMS
    ]


@pytest.mark.parametrize(
    "lines",
    [
        "(a) A.C. only (b) D.C. only (c) both (d) neither\nAns: a",
        "a) A.C. only (Ans)\nb) D.C. only\nc) both\nd) neither",
        "Option A: A.C. only\nOption B: D.C. only\nOption C: both\nOption D: neither\nAns: A",
        "1) A.C. only\n2) D.C. only\n3) both\n4) neither\nAns: 1",
    ],
)
def test_options_after_an_unfinished_stem(lines):
    found = drafts(*(f"{number}) Machine {number} works on …… (1M)\n{lines}" for number in range(1, 7)))
    assert [options(draft) for draft in found] == [["*A.C. only", "D.C. only", "both", "neither"]] * 6
    assert found[0].text.text == "Machine 1 works on ……"


def test_a_closing_note_is_quoted_and_not_asked():
    blocks = (*listed("{number}. {stem}"), "Note: These questions are for practice.")
    assert drafts(*blocks)[-1].text.text == STEMS[-1]
    assert "for practice" in warnings(*blocks)
