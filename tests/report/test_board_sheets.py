"""Sheets of the board's marks, laid out as colleges keep them."""

import io

import pytest
from xlsxwriter import Workbook

from stepmark.report.term.job import Changes, run_term
from tests.report.terms import class_test
from tests.support import faults_of

NAMES = {"0101": "Student One", "102": "Student Two", "103": "Student Three"}


@pytest.fixture(scope="module")
def tests(tmp_path_factory):
    folder = tmp_path_factory.mktemp("term")
    return [class_test(folder / name, dict.fromkeys(NAMES, (20,)), names=NAMES).folder for name in "ab"]


def taken(tests, *sheets):
    added = {
        f"s{number}.csv": sheet.encode() if isinstance(sheet, str) else sheet for number, sheet in enumerate(sheets)
    }
    return run_term(tests, changes=Changes(added=added), keep=False)


def marks(report, head="SA-TH"):
    return [student.heads[head] for student in report.results.students]


def workbook(*sheets):
    data = io.BytesIO()
    with Workbook(data, {"in_memory": True}) as book:
        for rows in sheets:
            sheet = book.add_worksheet()
            for top, row in enumerate(rows):
                for left, value in enumerate(row):
                    if str(value).startswith("#"):
                        sheet.write_formula(top, left, "=NA()", None, value)
                    else:
                        sheet.write(top, left, value)
    return data.getvalue()


@pytest.mark.parametrize(
    "sheet",
    [
        "Roll No,Marks\n101,56\n102,27\n103,AB",
        "Sample Polytechnic\nResult: 313303\n\nSr. No.;Roll No.;ESE (70)\n"
        "1;101;056\n2;102;27*\n3;103;Absent\n;Average;41,5",
        "Roll No,SA-TH \uff0870\uff09\n101.0,56.0\n102.0,27\uff0e0\n103.0,AB",
        "No.,Seat No,End Sem Marks\n1,0101,56/70\n2,0102,27 #\n3,0103,A",
        "Roll No,CT1,CT2,FA-TH,SA TH,Total,Result\n101,1,2,3,56,59,P\n102,1,2,3,27,30,F\n103,1,2,3,ab,3,F",
        "Roll No,313301,,313303,\n,FA-TH,SA-TH,FA-TH,SA-TH\nMax,30,70,30,70\nMin,,28,,28\n"
        "101,1,2,3,56\n102,1,2,3,27\n103,1,2,3,AB",
        ",Data Structures,,Digital Techniques,\nRoll No,TH,Total,TH,Total\n101,1,2,56,70\n102,1,2,27,70\n103,1,2,AB,70",
        "Roll No,SA-TH,,\n,Max,Min,Obt\n101,70,28,56\n102,70,28,27\nRoll No,SA-TH,,\n103,70,28,AB",
        "Roll No,Theory,,Practical\n,PA,ESE,PA\n101,1,56,1\n102,1,27,1\n103,1,AB,1",
        "Roll No,313301,313303\n101,1,56\n102,1,27\n103,1,AB",
        "हजेरी क्र.,गुण\n१०१,५६\n१०२,२७\n१०३,गैरहजर",
        workbook([["Notes"]], [["Roll No", "SA-TH"], [101, 56]], [["Roll No", "SA-TH"], [102, 27], [103, "AB"]]),
        workbook(
            [["Code 313301"], ["Roll No", "SA-TH"], [101, 1]],
            [["Code 313303"], ["Roll No", "SA-TH"], [101, 56], [102, 27], [103, "AB"]],
        ),
    ],
    ids=lambda sheet: sheet[:24] if isinstance(sheet, str) else "workbook",
)
def test_the_end_exam_is_found(tests, sheet):
    report = taken(tests, sheet)
    assert marks(report) == [56, 27, "AB"]
    assert [fault for fault in report.warnings if fault.place.file == "s0.csv"] == []


def test_numbers_and_other_heads_come_too(tests):
    numbers = "Roll No,Enrollment No,Exam Seat No\n101,2400001,510001\n102,2400002,510002\n103,2400003,510003"
    board = "Seat No,SA-TH /80,FA-PR (25),SA-PR,SLA Max. 50\n510003,80,10,1,19\n510001,32,9,2,20\n510002,31,25,3,50"
    report = taken(tests, numbers, board)
    first = report.results.students[0]
    assert (first.roll, first.enrolment, first.seat) == ("0101", "2400001", "510001")
    assert (marks(report), marks(report, "FA-PR")) == ([32, 31, 80], [9, 25, 10])
    heads = {head.head: (head.out_of, head.passed) for head in report.results.heads[3:]}
    assert heads == {"SA-TH": (80, 2), "Theory": (110, 3), "FA-PR": (25, 2), "SLA": (50, 2)}
    assert any("SA-PR is not analysed" in fault.message for fault in report.warnings)


def test_what_is_left_out_is_reported_by_row(tests):
    rows = [["Roll No", "Name", "SA-TH", "SLA (25)"], [101, "One Student X", "#N/A", "AB"], [102, "Another Two", "", 9]]
    rows += [
        [103, "", "DT", "AB"],
        [104, "Stranger", 50],
        ["", "No Number", 1],
        ["#REF!", "Lost", 2],
        ["", "Nameless", 3],
    ]
    report = taken(tests, workbook(rows))
    assert [
        (fault.place.line, fault.message.partition(", so")[0]) for fault in report.warnings if fault.place.line
    ] == [
        (2, "SA-TH: this cell shows #N/A"),
        (3, "this row is of Another Two, but the tests have Student Two. Check the number"),
        (3, "SA-TH: the cell is blank"),
        (4, "SA-TH: `DT` is not a mark"),
        (5, "104 Stranger is in none of the tests"),
        (6, "No Number has no Roll No"),
        (7, "Roll No: this cell shows #REF!"),
        (8, "Nameless has no Roll No"),
    ]
    assert "SLA out of 25 for 3 from column D (AB on rows 2 and 4)" in report.sheets["s0.csv"]
    assert marks(report) == [None] * 3


def test_a_later_sheet_wins_and_says_so(tests):
    report = taken(tests, "Roll No,ESE\n101,20\n102,30", "Roll No,ESE\n101,28")
    assert marks(report) == [28, 30, None]
    messages = [fault.message for fault in report.warnings]
    assert messages[0].startswith("no sheet has a mark in SA-TH for 103")
    assert messages[1] == "SA-TH is now 28; an earlier sheet had 20"


@pytest.mark.parametrize(
    ("sheet", "message"),
    [
        ("Roll No,Total\n101,85", "s0.csv:2: student 0101: SA-TH: the mark should be from 0 to 70, not 85"),
        ("Roll No,ESE\n101,45/100", "its full marks are set as 70"),
        ("Roll No,ESE\n101,45\n0101,46", "s0.csv:3: student 0101: SA-TH is 46 here, but 45 on row 2"),
        ("Roll No,DSU SA-TH,DTE SA-TH\n101,1,2", "SA-TH could be in column B (DSU SA-TH) or C (DTE SA-TH)"),
        ("Roll No,313301 SA-TH\n101,1", "no column holds marks of this course"),
        ("Course code: 313301\nRoll No,SA-TH\n101,1", "headed with the code 313301, not 313303"),
        ("Seat No,SA-TH\n510001,1", "no number in this sheet is that of a student"),
        ("Name,SA-TH\nStudent One,1", "no column is headed Roll No"),
        ("", "no column is headed Roll No"),
    ],
)
def test_a_sheet_that_must_be_wrong_is_refused(tests, sheet, message):
    assert message in faults_of(taken, tests, sheet)[0]
