"""Where colleges put the options, the right one and the model answer."""

import io

import pytest
import xlsxwriter

from stepmark.importers.draft import Draft
from stepmark.importers.sheet import read_workbook
from stepmark.importers.tables.reading import Corrections, TableReader
from tests.importers.banks import Taken, outcomes, taken
from tests.importers.documents import BOLD, across, cell, drafts, options, paragraph, run, table

ASKED = [
    ("The SI unit of force is", ["watt", "newton", "joule", "pascal"], 1),
    ("Water has a specific gravity of", ["13.6", "0.8", "1", "9.81"], 2),
    ("A Pitot tube measures", ["mass", "head", "time", "velocity"], 3),
]
RIGHT = [[f"*{text}" if at == right else text for at, text in enumerate(texts)] for _, texts, right in ASKED]
HEAD = ("No.", "Question", "A", "B", "C", "D")
ROWS = [(str(number), stem, *texts) for number, (stem, texts, _) in enumerate(ASKED, 1)]


def bold(text):
    return paragraph(run(text, BOLD))


def lettered(texts, right=None, sign=""):
    return [f"{sign if at == right else ''}{'abcd'[at]}) {text}" for at, text in enumerate(texts)]


def each(layout):
    return [block for number, question in enumerate(ASKED, 1) for block in layout(number, *question)]


def marked(texts, right):
    return [bold(text) if at == right else text for at, text in enumerate(texts)]


def in_pairs(texts):
    return [("A", texts[0], "B", texts[1]), ("C", texts[2], "D", texts[3])]


def card(number, stem, texts, right):
    return [
        ("Id", str(number)),
        ("Question", stem),
        *zip("ABCD", texts, strict=True),
        ("Answer", "ABCD"[right]),
        ("Unit", str(number)),
    ]


LAYOUTS = {
    "key line after a table": [table(HEAD, *ROWS), "Answers", "1-b, 2-c, 3-d"],
    "key table after a table": [
        table(HEAD, *ROWS),
        "",
        table(("Question", "Correct Option"), ("Q1.", "B"), ("Q2.", "C"), ("Q3.", "D")),
    ],
    "letter in brackets": each(lambda n, stem, texts, right: [f"{n}. {stem}\t[ {'ABCD'[right]} ]", *lettered(texts)]),
    "tick before the letter": each(lambda n, stem, texts, right: [f"{n}. {stem}", *lettered(texts, right, "✓ ")]),
    "tick before it on one line": each(
        lambda n, stem, texts, right: [f"{n}. {stem}", "\t".join(lettered(texts, right, "✔"))]
    ),
    "star before the letter": each(lambda n, stem, texts, right: [f"{n}. {stem}", *lettered(texts, right, "*")]),
    "unlabelled, one bold": each(lambda n, stem, texts, right: [f"{n}. {stem}", *marked(texts, right)]),
    "unlabelled, named": each(lambda n, stem, texts, right: [f"{n}. {stem}", *texts, f"Ans: {texts[right]}"]),
    "table of options": each(
        lambda n, stem, texts, right: [f"{n}. {stem}", table(*in_pairs(texts)), f"Ans: {'ABCD'[right]}"]
    ),
    "rows of options": [
        table(*each(lambda n, stem, texts, right: [(f"Q.{n}", across(3, stem)), *in_pairs(marked(texts, right))]))
    ],
    "a table each": each(lambda *question: [table(*card(*question)), ""]),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_the_right_option_is_found(layout):
    found = drafts(*LAYOUTS[layout])
    assert [draft.text.text for draft in found] == [stem for stem, _, _ in ASKED]
    assert list(map(options, found)) == RIGHT


def test_levels_in_brackets_are_no_answers():
    found = drafts(*each(lambda n, stem, texts, _: [f"{n}. {stem}\t({'RUA'[n - 1]})", *lettered(texts)]))
    assert [(draft.bloom, draft.answer_known) for draft in found] == [
        ("remember", False),
        ("understand", False),
        ("apply", False),
    ]


def from_sheets(styles=None, **sheets):
    """`styles` has the format of some cells, by their rows and columns."""
    with xlsxwriter.Workbook(file := io.BytesIO(), {"in_memory": True}) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for top, row in enumerate(rows):
                for left, value in enumerate(row):
                    sheet.write(top, left, value, book.add_format((styles or {}).get((top, left), {})))
    found = TableReader("bank.xlsx", Corrections()).read(read_workbook(file.getvalue(), "bank.xlsx"))
    return [options(draft) for draft in found if isinstance(draft, Draft)]


def test_the_right_option_is_found_on_a_sheet():
    highlight = {(row, row + 2): {"bg_color": "#FFFF00"} for row in (1, 2, 3)}
    bold_column = {(row, 2): {"bold": True} for row in range(4)}
    key = [("Q. No.", "Answer"), (3, "D"), (1, "B"), (2, "C")]
    ticked = each(
        lambda n, stem, texts, right: [(n, stem, *(f"{text} ✓" if text == texts[right] else text for text in texts))]
    )
    assert from_sheets(Bank=[HEAD, *ROWS], Key=key) == RIGHT
    assert from_sheets(highlight, Bank=[HEAD, *ROWS]) == RIGHT
    assert from_sheets(Bank=[HEAD, *ticked]) == RIGHT
    assert from_sheets(Bank=each(card)) == RIGHT
    in_rows = each(lambda n, stem, texts, right: [(n, stem, texts[right]), *(("", text) for text in texts)])
    assert from_sheets(Bank=[("No.", "Question", "Answer"), *in_rows]) == RIGHT
    in_rows = each(lambda n, stem, texts, right: [(n, stem), *(("", text) for text in lettered(texts, right, "✓ "))])
    assert from_sheets(Bank=[("No.", "Question / Options"), *in_rows]) == RIGHT
    assert from_sheets(bold_column, Bank=[HEAD, *ROWS]) == [texts for _, texts, _ in ASKED]


def test_the_boards_model_answer_over_two_pages():
    head = ("Q. No.", "Sub Q. N.", "Answer", "Marking Scheme")
    first = table(
        head,
        ("1", "", "Attempt any TWO of the following:", "8"),
        ("", "a)", "Define slip.", "4 M"),
        ("", "Ans", "Loss of motion.", "Definition 4 M"),
        ("", cell("b)", "Ans"), cell(bold("Define creep."), "Stretching of a belt."), cell("1", "3")),
    )
    second = table(
        (
            "1",
            cell("c)", "Ans", "d)", "Ans"),
            cell(bold("Define a cam."), "A lobe.", bold("Define a key."), "A bar."),
            "",
        )
    )
    assert [
        (draft.text.text, draft.marks, draft.model_answer.text) for draft in drafts(first, "Subject Code: 1", second)
    ] == [
        ("Define slip.", 4, "Loss of motion.\n(Marking scheme: Definition 4 M.)"),
        ("Define creep.", 4, "Stretching of a belt.\n(Marking scheme: 1; 3.)"),
        ("Define a cam.", 4, "A lobe."),
        ("Define a key.", 4, "A bar."),
    ]


@pytest.mark.parametrize(
    ("heads", "cells"), [(("CO", "Level", "Marks"), ("CO3", "U", "4")), (("Marking Scheme",), (cell("4 M", "CO3/U"),))]
)
def test_the_outcome_and_level_in_a_model_answer(heads, cells):
    answer = ("", "Ans", "Loss of motion.", *("" for _ in heads))
    (draft,) = drafts(table(("Q. No.", "Sub Q. N.", "Answer", *heads), ("1", "a)", "Define slip.", *cells), answer))
    assert (draft.text.text, draft.marks, draft.outcomes, draft.bloom) == ("Define slip.", 4, ("CO3",), "understand")


@pytest.mark.parametrize(
    "key",
    [["1. Loss of motion.", "2. A lobe."], [table(("No.", "Answer"), ("1", "Loss of motion."), ("2", "A lobe."))]],
)
def test_written_answers_go_to_the_rows_of_a_table(key):
    found = drafts(table(("No.", "Question"), ("1", "Define slip."), ("2", "Define a cam.")), "Answers", *key)
    assert [draft.model_answer.text for draft in found] == ["Loss of motion.", "A lobe."]


def test_a_unit_under_each_question_is_its_own():
    found = drafts("1. Define slip.", "Unit: 1", "CO: 3", "2. Define a cam.", "Unit: 2", "CO: 4")
    assert [(draft.chapter.number, draft.outcomes) for draft in found] == [(1, ("CO3",)), (2, ("CO4",))]


@pytest.mark.parametrize("typed", ["Define slip (2 marks) (Unit 3)", "The unit of force is\t[2 M] [Unit: 3]"])
def test_a_question_with_marks_and_a_unit_is_no_heading(typed):
    assert [(draft.marks, draft.chapter.number) for draft in drafts(f"1. {typed}", "2. Define a cam.")] == [
        (2, 3),
        (None, 0),
    ]


def test_the_numbers_of_a_part_are_no_levels():
    found = drafts(
        table(
            (across(2, "Part A"), "Marks", "CO"),
            ("A1.", "Define slip.", "3", "CO1"),
            ("A2.", "Define a cam.", "3", "CO2"),
        )
    )
    assert [(draft.bloom, draft.marks) for draft in found] == [("", 3), ("", 3)]


def test_a_row_that_asks_something_is_not_joined_to_the_one_above():
    rows = "Question,Marks\nb) Define slip,2\nexplain creep,\nState the law of,2\ngearing,\n"
    found = [question for question in outcomes(rows, "bank.csv") if isinstance(question, Taken)]
    assert [" ".join(question.text.split()) for question in found] == [
        "Define slip",
        "explain creep",
        "State the law of gearing",
    ]
    assert "the rest of its wording" in found[2].remarks[0]


def test_a_question_of_one_and_a_half_marks_needs_no_answer():
    assert "No model answer" in taken("Question,Marks\nDefine slip.,1.5\n", "bank.csv").key
