"""Sheets as colleges lay them out."""

import io
from pathlib import Path

import pytest
import xlsxwriter

from stepmark.importers.contents import read_contents
from stepmark.importers.tables.reading import Corrections
from stepmark.importers.values import chapter_of, level_of, marks_of, outcomes_of
from tests.importers.banks import outcomes, picture
from tests.support import faults_of

DEFINE, EXPLAIN, DRAW = "Define slip of a belt.", "Explain creep in a belt.", "Draw a radial cam."
WHICH, OPTIONS = "Which drive has no slip?", ["Flat belt", "Rope", "Chain", "V-belt"]


@pytest.fixture(autouse=True)
def in_own_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def book(fill=None, **sheets):
    """Each sheet is its rows, with | between the cells. `fill` is called with the first."""
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True, "strings_to_numbers": True}) as workbook:
        for name, rows in sheets.items():
            sheet = workbook.add_worksheet(name.replace("_", " "))
            for top, row in enumerate(rows):
                sheet.write_row(top, 0, row.split("|"))
        if fill:
            fill(workbook.worksheets()[0])
    return file.getvalue()


def read(*rows, fill=None, columns=None, answers="", **sheets):
    Path("b.xlsx").write_bytes(book(fill, **(sheets or {"Sheet1": rows})))
    return read_contents(Path("b.xlsx"), None, Corrections(columns or {}, answers))


def filed(contents):
    assert [fault for fault in contents.faults if not fault.warning] == []
    return [(draft.text.text, draft.chapter.number, draft.marks) for draft in contents.drafts]


def keyed(contents):
    """For each row, its options with a star before the right one; or why it is refused."""
    return [
        [("*" if option.credit else "") + option.content.text for option in part.responses]
        if hasattr(part, "responses")
        else part.message
        for part in contents.parts
        if not getattr(part, "warning", False)
    ]


def said(contents):
    return " ".join(fault.message for fault in contents.faults if fault.warning)


@pytest.mark.parametrize(
    "headings",
    [
        "Sr. No.|Question Description|Max. Marks|Unit No.",
        "Q.No|List of Questions|Marks Allotted|Module",
        "#|QUESTION_TEXT|Weightage|Chapter",
        "Question|Particulars|Marks (M)|Unit",
        "Sl No|Ques.|M|Module #",
        "No.|What to ask|Marks|Unit",
        "अ. क्र.|प्रश्न|गुण|घटक",
    ],
)
def test_headings_in_many_words_under_a_title(headings):
    contents = read("Example Polytechnic", "Question bank", "", headings, f"1|{DEFINE}|2|I", f"2|{EXPLAIN}|04|Unit-2")
    assert filed(contents) == [(DEFINE, 1, 2), (EXPLAIN, 2, 4)]
    assert "rows 1 and 2 are passed over, each as a title: “Example Polytechnic”" in said(contents)


def test_no_headings_at_all():
    contents = read(f"1|{DEFINE}|2|CO1|L1", f"2|{EXPLAIN}|4|CO1|L2", f"3|{DRAW}|6|CO2|L3")
    assert filed(contents) == [(DEFINE, 0, 2), (EXPLAIN, 0, 4), (DRAW, 0, 6)]
    assert (contents.drafts[2].outcomes, contents.drafts[2].bloom) == (("CO2",), "apply")
    assert "there are no headings" in said(contents)


def test_small_numbers_under_no_heading_are_not_taken_for_marks():
    rows = (f"{DEFINE}|1", f"{EXPLAIN}|1", f"{DRAW}|2")
    assert [marks for *_, marks in filed(read(*rows))] == [None] * 3
    assert [unit for _, unit, _ in filed(read(*rows, columns={"b": "unit"}))] == [1, 1, 2]


@pytest.mark.parametrize("key", ["C", "Chain"])
def test_options_with_no_headings(key):
    rows = (f"{WHICH}|{'|'.join(OPTIONS)}|{key}", f"Which is made of links?|Cam|Key|Chain|Nut|{key}")
    assert keyed(read(*rows))[0] == ["Flat belt", "Rope", "*Chain", "V-belt"]


def test_a_list_of_questions_in_a_text_file_keeps_its_commas():
    found = outcomes("1. Define slip, creep and lap. (4 M)\n2. What is a cam? [2 marks]\n3. State its uses.", "b.csv")
    assert [(taken.text, taken.keys["marks"]) for taken in found[1:3]] == [
        ("Define slip, creep and lap.", 4),
        ("What is a cam?", 2),
    ]


@pytest.mark.parametrize("heading", ["|Unit 2 Cams|", "UNIT-II||", "Module 2: Cams||", "2|Chapter 2 - Cams|12"])
def test_a_heading_row_gives_the_unit_and_is_no_question(heading):
    contents = read("No|Question|Marks", "|Unit 1 Belts|", f"1|{DEFINE}|2", heading, f"1|{DRAW}|4")
    assert filed(contents) == [(DEFINE, 1, 2), (DRAW, 2, 4)]
    assert "rows 2 and 4 are passed over, each as a heading" in said(contents)


def test_marks_come_from_a_heading_row_or_the_wording():
    contents = read(
        "No|Question", "2 marks questions", f"1|{DEFINE}", f"2|{EXPLAIN} (3M)", "Part B (6 marks)", f"1|{DRAW}"
    )
    assert filed(contents) == [(DEFINE, 0, 2), (EXPLAIN, 0, 3), (DRAW, 0, 6)]


def test_merged_cells_hold_for_each_row_that_they_cover():
    def merge(sheet):
        sheet.merge_range(1, 0, 2, 0, 1)
        sheet.merge_range(2, 2, 3, 2, 4)

    rows = ("Unit|Question|Marks", f"|{DEFINE}|2", f"|{EXPLAIN}", f"1|{DRAW}", "|Name a cam.")
    assert filed(read(*rows, fill=merge)) == [(DEFINE, 1, 2), (EXPLAIN, 1, 4), (DRAW, 1, 4), ("Name a cam.", 0, None)]


def test_a_unit_that_is_named_once_holds_until_the_next():
    contents = read("Unit|Question|Marks", f"1|{DEFINE}|2", f"|{EXPLAIN}|4", f"2|{DRAW}|")
    assert filed(contents) == [(DEFINE, 1, 2), (EXPLAIN, 1, 4), (DRAW, 2, None)]


@pytest.mark.parametrize(
    "sheets",
    [
        {"Unit_1": ("Question|Marks", f"{DEFINE}|2"), "U2": ("Question|Marks", f"{DRAW}|4")},
        {"Belts": ("Unit 1 Questions|Marks", f"{DEFINE}|2"), "Cams": ("Unit 2 Questions|Marks", f"{DRAW}|4")},
        {"A": ("Unit I: Belts", "Question|Marks", f"{DEFINE}|2"), "B": ("Unit II: Cams", f"{DRAW}|4")},
    ],
)
def test_a_sheet_for_each_unit(sheets):
    assert filed(read(**sheets)) == [(DEFINE, 1, 2), (DRAW, 2, 4)]


def test_a_sheet_of_outcomes_is_named_and_not_read():
    outcomes = ("CO1|Explain the working of belt drives.", "CO2|Draw the profiles of cams.")
    contents = read(Outcomes=outcomes, Bank=("Question", DEFINE))
    assert filed(contents) == [(DEFINE, 0, None)]
    assert str(contents.faults[0]).startswith("b.xlsx (Outcomes): warning: this sheet is not read")


def test_questions_side_by_side():
    contents = read("Unit|2 marks questions|4 marks questions", f"1|{DEFINE}|{EXPLAIN}", f"2||{DRAW}")
    assert filed(contents) == [(DEFINE, 1, 2), (EXPLAIN, 1, 4), (DRAW, 2, 4)]
    pairs = read("Question|Answer|Marks|Question|Answer|Marks", f"{DEFINE}|Sliding|2|{EXPLAIN}|Stretching|4").drafts
    assert [(draft.model_answer.text, draft.marks) for draft in pairs] == [("Sliding", 2), ("Stretching", 4)]


@pytest.mark.parametrize(
    "footer",
    [
        "|Total|6",
        "|Prepared by|HOD",
        "Subject teacher||H.O.D.",
        "|Note: assume suitable data if required.",
        "|*** All the best ***",
    ],
)
def test_a_footer_is_passed_over_and_quoted(footer):
    contents = read("No|Question|Marks", f"1|{DEFINE}|2", f"2|{EXPLAIN}|4", "", footer)
    assert len(filed(contents)) == 2
    assert [fault.place.line for fault in contents.faults] == [5]


@pytest.mark.parametrize(
    "rows",
    [
        ("No|Question|Options||||Answer", "||A|B|C|D|", f"1|{WHICH}|Flat belt|Rope|Chain|V-belt|C"),
        ("No|Question|Options||||Answer", "||1|2|3|4|", f"1|{WHICH}|Flat belt|Rope|Chain|V-belt|3"),
        ("No|Question|Options||||Answer", f"1|{WHICH}|Flat belt|Rope|Chain|V-belt|c)"),
        ("Question|Answer 1|Answer 2|Answer 3|Answer 4|Correct", f"{WHICH}|Flat belt|Rope|Chain|V-belt|3"),
        ("Question|(a)|(b)|(c)|(d)|Key", f"{WHICH}|a) Flat belt|b) Rope|c) Chain|d) V-belt|c) Chain"),
        ("Question|Options|Ans", f"{WHICH}|(a) Flat belt (b) Rope (c) Chain (d) V-belt|Ans: c"),
        ("Question|Options|Ans", f"{WHICH}|Flat belt\nRope\nChain\nV-belt|chain"),
        ("Question|Choices|Ans", f"{WHICH}|['Flat belt', 'Rope', 'Chain', 'V-belt']|Chain"),
        ("Question|Ans", f"{WHICH}\nA. Flat belt\nB. Rope\nC. Chain\nD. V-belt|C"),
        ("No|Question|Marks", f"1|{WHICH}|1", "|a) Flat belt", "|b) Rope", "|c) Chain", "|d) V-belt", "|Ans: c"),
        ("No|Question|Marks", f"1|{WHICH}|1", "A|Flat belt", "B|Rope", "C|Chain", "D|V-belt", "Answer|C"),
        ("Question|Option|Is correct", f"{WHICH}|Flat belt|0", "|Rope|0", "|Chain|1", "|V-belt|0"),
        ("Question|Option|Answer", f"{WHICH}|Flat belt|C", "|Rope", "|Chain", "|V-belt"),
        ("Question|A|B|C|D|Ans|Correct Answer", f"{WHICH}|Flat belt|Rope|Chain|V-belt|C|Chain"),
        ("Question|A|B|C|D|Answer index|Answer", f"{WHICH}|Flat belt|Rope|Chain|V-belt|2|Chain"),
    ],
)
def test_options_wherever_they_stand(rows):
    assert keyed(read(*rows)) == [["Flat belt", "Rope", "*Chain", "V-belt"]]


def test_the_right_option_may_have_a_column_of_its_own():
    assert keyed(read("Question|Correct answer|Wrong 1|Wrong 2", f"{WHICH}|Chain|Rope|Belt")) == [
        ["*Chain", "Rope", "Belt"]
    ]


def test_answer_columns_that_disagree_refuse_the_row():
    assert "name different options" in keyed(read("Question|A|B|Ans|Correct Answer", f"{WHICH}|Rope|Chain|A|Chain"))[0]


def test_a_choice_with_no_answer_is_kept_and_none_is_called_right():
    (taken,) = outcomes(f"Question,A,B,C,Answer\n{WHICH},Rope,Chain,Belt,", "b.csv")
    assert (taken.keys["no_answer"], taken.keys["options"]) == (True, {"listed": ["Rope", "Chain", "Belt"]})


@pytest.mark.parametrize(
    ("headings", "keys", "answers", "right"),
    [
        ("A|B|C|Answer", "012", "", "xyz"),
        ("A|B|C|Answer", "23", "", "yz"),
        ("A|B|C|Answer", "12", "from-0", "yz"),
        ("A|B|C|Answer", "12", "from-1", "xy"),
        ("Option 1|Option 2|Option 3|Answer", "12", "", "xy"),
        ("Option 1|Option 2|Option 3|Answer", "02", "", "xz"),
        ("A|B|C|Answer", "12", "", None),
        ("Option 1|Option 2|Option 3|Answer index", "12", "", None),
        ("Option 1|Option 2|Option 3|Answer", "03", "", None),
    ],
)
def test_numbered_answers_count_from_what_is_proved_or_said(headings, keys, answers, right):
    found = keyed(read(f"Question|{headings}", *(f"Which is it?|x|y|z|{key}" for key in keys), answers=answers))
    if right:
        assert [option[1] for options in found for option in options if option[0] == "*"] == list(right)
    else:
        assert all("from 0 or from 1" in cause for cause in found)


def test_the_other_rows_tell_whether_a_number_is_an_options_text():
    head, doubtful = "Question|A|B|C|Answer", "How many?|2|4|6|2"
    assert keyed(read(head, doubtful, "One?|x|y|z|x", "Two?|x|y|z|z"))[0] == ["*2", "4", "6"]
    assert keyed(read(head, doubtful, "One?|x|y|z|1", "Two?|x|y|z|3"))[0] == ["2", "*4", "6"]
    assert "another's place" in keyed(read(head, doubtful))[0]


def test_a_level_or_outcome_may_be_ticked_in_a_column_of_its_own():
    rows = ("No|Question|Marks|||CO|", "||R|U|A|1|2", f"1|{DEFINE}|2|||✓|", f"2|{DRAW}|||6||✓")
    assert [(draft.bloom, draft.marks, draft.outcomes) for draft in read(*rows).drafts] == [
        ("remember", 2, ("CO1",)),
        ("apply", 6, ("CO2",)),
    ]


def test_a_level_of_difficulty_is_no_level_of_blooms():
    assert [draft.bloom for draft in read("Question|Level", f"{DEFINE}|1", f"{DRAW}|3").drafts] == ["", ""]
    assert [draft.bloom for draft in read("Question|B.T. Level", f"{DEFINE}|1", f"{DRAW}|3").drafts] == [
        "remember",
        "apply",
    ]


def test_a_numerical_with_no_number_for_its_answer_is_a_written_question():
    (draft,) = read("Unit|Question|Type|Answer", "3|Find the speed.|Numerical|v = 6.28 m/s").drafts
    assert (draft.kind, draft.chapter.number, draft.model_answer.text) == ("essay", 3, "v = 6.28 m/s")


@pytest.mark.parametrize("place", ["insert_image", "embed_image"])
def test_a_picture_goes_with_the_question_or_the_answer_that_it_lies_on(place):
    def add(sheet):
        getattr(sheet, place)(1, 2, "a.png", {"image_data": io.BytesIO(picture())})
        getattr(sheet, place)(2, 1, "b.png", {"image_data": io.BytesIO(picture("blue"))})

    named, drawn = outcomes(book(add, Bank=("Question|Answer|Figure", "Name the cam shown.|Disc cam", DRAW)), "b.xlsx")
    assert (named.keys["figure"]["file"], named.keys["answer"]) == ("name-cam-shown.png", "Disc cam")
    assert ("figure" in drawn.keys, drawn.keys["answer"][0]["figure"]["file"]) == (False, "draw-radial-cam.png")


def test_the_lecturer_corrects_a_column_by_its_letter_or_heading():
    rows = ("Code|Wording|Score|Answer", "a7|Belts and ropes|4|Old", "b9|Cams|6|Old")
    assert read(*rows).drafts == []
    contents = read(*rows, columns={"B": "question", "score": "marks", "1:D": "skip"})
    assert (filed(contents)[1], contents.drafts[1].model_answer.text) == (("Cams", 0, 6), "")
    assert "has no column `Z`" in faults_of(read, *rows, columns={"Z": "marks"})[0]
    assert "not `mark`" in faults_of(read, *rows, columns={"C": "mark"})[0]


@pytest.mark.parametrize(
    ("read_cell", "texts", "value"),
    [
        (
            level_of,
            ["L3", "K-3", "BTL 3", "Applying", "A", "Ap", "L3 (Apply)", "Level III", "U/A", "Application"],
            "apply",
        ),
        (level_of, ["Easy", "3", "L7", "Medium level", ""], ""),
        (
            outcomes_of,
            ["CO2", "co-2", "C.O. 2", "2", "C02", "C305.2", "22438.b", "CLO2", "(CO II)", '"C213.2"'],
            ("CO2",),
        ),
        (outcomes_of, ["CO1, CO3", "CO1,3", "CO1 & CO3", "1/3", "CO1 CO3"], ("CO1", "CO3")),
        (outcomes_of, ["PO2", "carbon", ""], ()),
        (marks_of, ["4", "04", "(4)", "4M", "4 Marks", "2+2", "Marks: 4"], 4),
        (lambda text: chapter_of(text).number, ["2", "II", "Unit-2", "U2", "2. Cams", "2.3", "Module two"], 2),
        (lambda text: chapter_of(text).number, ["I C engines", "3 phase motors", "I.C. engines", "Mix design"], 0),
    ],
)
def test_tags_in_any_spelling(read_cell, texts, value):
    assert [read_cell(text) for text in texts] == [value] * len(texts)


def test_parts_with_their_own_marks_stay_with_their_stem():
    rows = ("No|Question|Marks", "1|A belt runs at 5 m/s.|", "|a) Find the power.|2", "|b) Find the slip.|3")
    assert filed(read(*rows)) == [("A belt runs at 5 m/s.\na) Find the power.\nb) Find the slip.", 0, 5)]
    lettered = ("No|Question|Marks", f"a|{DEFINE}|2", f"b|{EXPLAIN}|2", f"a|{DRAW}|4")
    assert len(filed(read(*lettered))) == 3


@pytest.mark.parametrize(
    "rows",
    [
        (f"Question|{WHICH}", "Option A|Rope", "Option B|Chain", "Option C|Belt", "Answer|B"),
        ("No|Question|A|B|C", f"1|{WHICH}|Rope|Chain|Belt", "", "Answer key", "1|B"),
        ("Question|Option 1|Correct|Option 2|Correct|Option 3|Correct", f"{WHICH}|Rope|no|Chain|yes|Belt|no"),
        ("Questions", "No|Description|A|B|C|Key", f"1|{WHICH}|Rope|Chain|Belt|B"),
    ],
)
def test_answers_that_stand_apart_from_the_options(rows):
    assert keyed(read(*rows)) == [["Rope", "*Chain", "Belt"]]


def test_a_row_whose_options_read_like_headings_is_a_question():
    rows = ("Question|A|B|C|Answer", f"{WHICH}|x|y|z|A", "An SQL word|Question|Type|Note|B")
    assert keyed(read(*rows))[1] == ["Question", "*Type", "Note"]


@pytest.mark.parametrize(
    "rows",
    [
        ("ID|Unit|Question", f"A1|1|{DEFINE}", "B1|1|i) Draw a cam."),
        ("Question|Marks", f"{DEFINE}|2", "a) Draw a cam.|4"),
        ("Question|Part", f"{DEFINE}|A", "i) Draw a cam.|B"),
        ("Question", DEFINE, "(a) Draw a cam. (b) Name its parts."),
        ("No|Question", f"1|{DEFINE}", "2|(a) Draw a cam."),
    ],
)
def test_a_question_that_starts_with_a_label_is_not_joined_to_the_one_above(rows):
    assert filed(read(*rows))[0][0] == DEFINE
