"""Class lists as colleges keep them. Every list here is made up; in the tables, ` / ` ends a line."""

import json
from pathlib import Path

import pytest
import xlsxwriter

from stepmark.load.class_list.options import ListOptions
from stepmark.load.roster import read_roster
from tests.support import faults_of

SAMPLES = Path(__file__).parent / "class_lists"
EXPECTED = json.loads((SAMPLES / "expected.json").read_text("utf-8"))
A, B, C, D = "Asha Patil", "Ravi Shah", "Meena Rao", "Omkar Naik"
THREE = f"101,{A} / 102,{B} / 103,{C}"
CLASS = [("101", A), ("102", B), ("103", C)]


@pytest.fixture
def csv(tmp_path):
    def read(text, **options):
        (tmp_path / "class.csv").write_text(text.replace(" / ", "\n"), "utf-8")
        return read_roster(tmp_path / "class.csv", ListOptions(**options))

    return read


@pytest.fixture
def book(tmp_path):
    """Reads a workbook of these sheets. A sheet or a row is hidden if its name or text starts with ~."""

    def read(sheets, /, **options):
        with xlsxwriter.Workbook(tmp_path / "class.xlsx") as workbook:
            for name, text in sheets.items():
                sheet = workbook.add_worksheet(name.lstrip("~"))
                for top, line in enumerate(text.split(" / ")):
                    sheet.write_row(top, 0, [int(c) if c.isdecimal() else c for c in line.lstrip("~").split(",")])
                    sheet.set_row(top, options={"hidden": line.startswith("~")})
                if name.startswith("~"):
                    sheet.hide()
        return read_roster(tmp_path / "class.xlsx", ListOptions(**options))

    return read


def people(roster):
    return [(student.id, student.name) for student in roster.students]


def ids(roster):
    return " ".join(student.id for student in roster.students)


@pytest.mark.parametrize("name", EXPECTED)
def test_the_sample_lists(name):
    roster = read_roster(SAMPLES / name)
    assert (ids(roster).split(), roster.warnings) == (EXPECTED[name]["ids"], ())


def table(head, row):
    """Three students under a heading. In `row`, each cell is one text for all or three with | between them."""
    cells = [
        cell.split("|") * 3 for cell in row.replace("ID", "101|102|103").replace("NAME", f"{A}|{B}|{C}").split(",")
    ]
    return " / ".join(filter(None, [head, *(",".join(cell[index] for cell in cells) for index in range(3))]))


PHONES, FATHERS = "9822012345|8805567890|7020098765", "Sunil Patil|Kiran Shah|Vijay Rao"


@pytest.mark.parametrize(
    "text",
    [
        table("S.N.,Kennung,Wer", "1|2|3,ID,NAME"),
        table("Sr,Stud. Ref,Learner", "1|2|3,ID,NAME"),
        table("#,Name,Mobile No,Token", f"1|2|3,NAME,{PHONES},ID"),
        table("Name,Reach,Token", f"NAME,{PHONES},ID"),
        table("Name,UID,Token", "NAME,4821 7730 1195|9034 1186 2207|6610 9942 3378,ID"),
        table("Name,Card,Token", "NAME,482177301195|903411862207|661099423378,ID"),
        table("Name,Born,Token,CT1", "NAME,01/02/2006|14/07/2005|30/11/2006,ID,12|19|7"),
        table("Sr No,Name,Number,Token", f"1|2|3,NAME,{PHONES},ID"),
        table("No.,USN,Name", "1|2|3,ID,NAME"),
        table("Univ. Roll No.,Father's Name,Name of the Learner", f"ID,{FATHERS},NAME"),
        table("Roll No,Mentor Name,Student Name (as per SSC),Mother Name", f"ID,{FATHERS},NAME,{FATHERS}"),
        table("Roll No,College Name,Stusent Name", "ID,Example Polytechnic,NAME"),
        table("Roll No,Student,Name", "ID,s2401|s2402|s2403,NAME"),
        table("बैठक क्रमांक,वडिलांचे नाव,नाव", f"ID,{FATHERS},NAME"),
        table("Roll No,F Name,M Name,L Name", "ID,Asha|Ravi|Meena,-,Patil|Shah|Rao"),
        table("Roll No,Name,Surname", "ID,Asha|Ravi|Meena,Patil|Shah|Rao"),
        table("Roll No,Name of Student,,Sign", "ID,Asha|Ravi|Meena,Patil|Shah|Rao,"),
        table("Roll No,Name of Student,,Marks / ,First,Last,Q1", "ID,Asha|Ravi|Meena,Patil|Shah|Rao,4"),
        table("Sr.,Roll,Name of / No.,No.,Student", "1|2|3,ID,NAME"),
        table("Roll No,Father,,Student, / ,Name,Mobile,Name,Mobile", f"ID,{FATHERS},{PHONES},NAME,{PHONES}"),
        table("Roll No,Name,Test 1, / ,,Q1,Q2 / ,Max marks,10,10", "ID,NAME,4,5"),
        table("Class:,SYME,Name of Teacher:,Prof. X / Course Code,22438 / Roll No,Name", "ID,NAME"),
        table("Sr No,Roll No,Name,Sign / 1,2,3,4", "1|2|3,ID,NAME,"),
        table("Roll No,Name / I,II", "ID,NAME"),
        table("Roll No,First Name,Last Name,Email", "ID,Asha|Ravi|Meena,Patil|Shah|Rao,a@x.in|r@x.in|m@x.in"),
        table("Name,Roll No,Type,Hostel", "NAME,ID,Student,No"),
        table("ID,Name,ID,Name", "ID,NAME,22438,Theory of Machines"),
        table("Reg No,Roll No,Name", "Yes,ID,NAME"),
        table('Roll No,Name,"Test\n","Viva\n"', "ID,NAME,4,5"),
        table("Name:,Prof. X,Email:,x@example.org / Semester,3 / Roll No,Name", "ID,NAME"),
        f"Roll No,Name / {THREE} / August / Roll No,Name / {THREE}",
        table("", "1|2|3,ID,NAME"),
        table("", f"NAME,ID,{PHONES}"),
        table("", "ID,Asha|Ravi|Meena,Patil|Shah|Rao,F|M|F"),
        table("Example Polytechnic / Second year 2026-27", "ID,NAME"),
        table("Last Name,Username,Student ID", "NAME,ap|rs|mr,ID"),
        table("OrgDefinedId,Username,Name,End-of-Line Indicator", "ID,#ap|#rs|#mr,NAME,#"),
        table("Timestamp,Your full name,Your roll number", "2026/07/01 9:15:02,NAME,ID"),
        f"Name,ID number,Roles / {D},900,Teacher / " + table("", "NAME,ID,Student"),
        f"Roll No,Name / 101,{A} / Page 1 of 2 / Example Polytechnic / ROLL NO.,NAME / 102,{B} / 103,{C}",
        f"Roll No,Name / 101,{A} / 102,{B} /  / Name,Sr,Roll No / {C},1,103",
        f"Roll No,Name / A1, / 101,{A} / 102,{B} / ,Batch B (103 to 120) / 103,{C}",
        f"Roll No,Name / Batch-A1,Prof. S Joshi / {THREE}",
        f"Sr,Roll No,Name,Sr,Roll No,Name / 1,101,{A},3,103,{C} / 2,102,{B},4,,",
        f"Name,Roll No,,Name,Roll No. / {A},101,,{C},103 / {B},102",
        f"Roll No,Name,,, / 101,{A},,103,{C} / 102,{B},,,",
        f"101,{A},103,{C} / 102,{B}",
        f"Roll No,Name / {THREE} /  / Sr No,Name of Faculty / 1,{D}",
        f"Roll No,Name / {THREE} /  / Sr No,Name,Designation / 1,{D},Lecturer",
        f"Sr No Roll No Name / 1 101 {A} / 2 102 {B} / 3 103 {C}",
        f"| Roll No | Name | / |---|---| / | 101 | {A} | / | 102 | {B} | / | 103 | {C} |",
    ],
)
def test_the_columns_and_rows_are_found(csv, text):
    roster = csv(text)
    assert (people(roster), roster.warnings) == (CLASS, ())


@pytest.mark.parametrize(
    "footer",
    ["Total: 3,", "3,Total", "3,", ",Total students 3", "Boys 1,Girls 2", "Date: 01/07/2026,Signature", "01/07/2026,",
     "Prepared by,Checked by", ",(Prof. S Joshi)", "HOD,Omkar Naik", "वर्गशिक्षक,प्राचार्य", "एकूण,३", "*** End ***",
     "Printed on 01-07-2026 10:15", "Note: 2 have not paid,", "______,______", "Registrar,Controller",
     "2026-27,Second Year", "Passed,2"],
)  # fmt: skip
@pytest.mark.parametrize("gap", ["", " / "])
def test_a_footer_gets_no_paper_and_is_named(csv, footer, gap):
    roster = csv(f"Roll No,Name / {THREE} / {gap}{footer}")
    assert people(roster) == CLASS
    assert f"Passed over row {6 if gap else 5} " in roster.account[-1]


@pytest.mark.parametrize(
    "student",
    [
        ("DSE-04", D),
        ("7", D),
        ("104", "Dean Marks"),
        ("104", "Dr. Page"),
        ("104A", "Om"),
        ("D4", "Li Min"),
        ("104", ""),
        ("१०४", "ओम नाईक"),
    ],
)
def test_an_unusual_student_is_kept(csv, student):
    assert people(csv(f"Roll No,Name / {THREE} / {','.join(student)}")) == [*CLASS, student]


@pytest.mark.parametrize(
    ("rows", "line"),
    [
        (f"Roll No,Name / {THREE} / LATE,{D}", 5),
        (f"Roll No,Name / {THREE} / 104,CANCELLED", 5),
        (f"104,{D} / Roll No,Name / {THREE}", 1),
    ],
)
def test_a_row_that_may_be_a_student_is_warned_of_and_can_be_kept(csv, rows, line):
    (warning,) = csv(rows).warnings
    assert str(warning).endswith(f"add --keep-rows {line}")
    assert len(csv(rows, keep_rows=[str(line)]).students) == 4


@pytest.mark.parametrize(
    ("text", "option", "settled", "numbers"),
    [
        (table("Ref,Token,Name", "ID,T51|T52|T53,NAME"), "--id-column Token", {"id_column": "token"}, "T51 T52 T53"),
        (table("Sr No,Name", "1|2|3,NAME"), '--id-column "Sr No"', {"id_column": "A"}, "1 2 3"),
        (table("", f"ID,{FATHERS},NAME"), "--name-column B or --name-column C", {"name_columns": ["C"]}, "101 102 103"),
        (
            table("Seat No,Roll No,Name", "51||53,ID,NAME"),
            '--id-column "Roll No"',
            {"id_column": "Roll No"},
            "101 102 103",
        ),
        (f"Roll No,Name / 101,{A} / ,{D} / 102,{B}", "--skip-rows 3", {"skip_rows": ["3"]}, "101 102"),
    ],
)
def test_a_refusal_names_the_option_that_settles_it(csv, text, option, settled, numbers):
    assert option in faults_of(csv, text)[0]
    assert ids(csv(text, **settled)) == numbers


@pytest.mark.parametrize(
    "text",
    [
        f"Div,Roll No,Name / A,1,{A} / A,2,{B} / B,1,{C}",
        f"Class,Div,Roll No,Name / SY,A,1,{A} / SY,,2,{B} / SY,B,1,{C}",
        f"Roll No,Name / Division A / 1,{A} / 2,{B} / Div: B / 1,{C}",
        f"Div A,,Div B, / Roll No,Name,Roll No,Name / 1,{A},1,{C} / 2,{B},,",
    ],
)
def test_divisions_whose_numbers_start_again(csv, text):
    assert faults_of(csv, text)[0].endswith("add --prefix-division")
    assert people(csv(text, prefix_division=True)) == [("A-1", A), ("A-2", B), ("B-1", C)]


@pytest.mark.parametrize(
    "students",
    [
        [("asha.p", A), ("max.w", "Max"), ("dean", "Dean Page")],
        [("12", A), ("3", B), ("27", C)],
        [("101", A), ("DSE", D), ("102", B)],
        [("S1", "A"), ("S2", "B"), ("X-9", "C")],
    ],
)
def test_numbers_and_names_of_any_pattern(csv, students):
    assert people(csv(" / ".join(["ID,Name", *map(",".join, students)]))) == students


@pytest.mark.parametrize(
    ("options", "fault"),
    [
        ({"id_column": "Seat"}, "there is no column `Seat`. There are `Roll No` and `Name`"),
        ({"sheets": ["Div B"]}, "there is no sheet `Div B`"),
        ({"skip_rows": ["40"]}, "the list has no row 40"),
        ({"keep_rows": ["last"]}, "`last` names no rows"),
        ({"prefix_division": True}, "no column, row or sheet names each student's division"),
    ],
)
def test_an_option_that_fits_nothing_is_refused(csv, options, fault):
    assert fault in faults_of(csv, f"Roll No,Name / {THREE}", **options)[0]


@pytest.mark.parametrize(
    ("row", "fault"),
    [
        ("#REF!", "this cell shows #REF!"),
        ("2.1E+11", "shortened"),
        ("1-Apr", "into a date"),
        ("१०१", "also on row 2"),
        ("NA", "has no Roll No"),
    ],
)
def test_a_spoilt_number_is_refused(csv, row, fault):
    assert fault in faults_of(csv, f"Roll No,Name / {THREE} / {row},{D}")[0]


def test_a_column_that_excel_shortened_gives_way_to_a_whole_one(csv):
    roster = csv(table("Enrollment No,Roll No,Name", "2.1E+11,ID,NAME"))
    assert (people(roster), "`Enrollment No` was shortened" in str(roster.warnings[0])) == (CLASS, True)


def test_a_list_of_marks_with_no_names_is_warned_of(csv):
    text = table("Roll No,CT1", "ID,12|19|7")
    assert "the papers have numbers only" in str(csv(text).warnings[0])
    assert csv(text, name_columns=["none"]).warnings == ()


def test_a_list_far_longer_than_any_class_is_refused(csv):
    assert "more than 30,000 rows" in faults_of(csv, "1\n" * 30_001)[0]


HEAD = "Roll No,Name / "


@pytest.mark.parametrize(
    ("other", "text", "said", "warns"),
    [
        ("Test 2", HEAD + THREE, "the same students again", False),
        ("By seat", f"Seat No,Name / 51,{A} / 52,{B} / 53,{C}", "the same students again", False),
        ("All", f"{HEAD}{THREE} / 104,{D}", "the same students again, and 1 other", True),
        ("~Div B", f"{HEAD}201,{D}", "hidden", False),
        ("Left", f"{HEAD}201,{D}", "its name says that it is not this class", True),
        ("Sheet2", f"{HEAD}19ME01,{D}", "no list like the one that was read", True),
        ("Guides", f"ID,Name,Designation / 201,{D},Lecturer", "no class list", False),
        ("Notes", "Bring a calculator", "no class list", False),
    ],
)
def test_a_sheet_that_is_passed_over_is_named(book, other, text, said, warns):
    roster = book({"SYME": HEAD + THREE, other: text})
    assert (people(roster), bool(roster.warnings)) == (CLASS, warns)
    assert f"Passed over the sheet `{other.lstrip('~')}` ({said})." in roster.account


def test_the_same_students_are_known_by_a_shorter_name_and_namesakes_by_their_numbers(book):
    roster = book(
        {"Test 1": f"{HEAD}1,{A} / 2,{B} / 3,{C} / 4,{D}", "Test 2": f"{HEAD}1,PATIL A / 2,SHAH R / 3,RAO M / 4,NAIK O"}
    )
    assert (ids(roster), roster.warnings) == ("1 2 3 4", ())
    assert ids(book({"A": f"{HEAD}1,{A} / 2,{B}", "B": f"{HEAD}3,{A} / 4,{B}"})) == "1 2 3 4"


def test_sheets_whose_numbers_start_again(book):
    sheets = {"Div A": f"{HEAD}1,{A} / 2,{B}", "Div B": f"{HEAD}1,{C} / 2,{D}"}
    assert '--prefix-division, --sheet "Div A" or --sheet "Div B"' in faults_of(book, sheets)[0]
    assert people(book(sheets, prefix_division=True))[2] == ("B-1", C)
    assert people(book(sheets, sheets=["div b"])) == [("1", C), ("2", D)]


def test_hidden_rows_are_read_with_a_warning(book):
    sheets = {"SYME": f"{HEAD}101,{A} / ~102,{B} / 103,{C}"}
    assert people(book(sheets)) == CLASS
    assert str(book(sheets).warnings[0]).endswith("(hidden in the sheet). If that is wrong, add --skip-rows 3")


@pytest.mark.parametrize(
    ("text", "issued"),
    [
        (table("Seat No,Roll No,Name", "51|52|53,ID,NAME"), CLASS),
        (table("Student,ID,SIS User ID", "NAME,ID,2401|2402|2403"), CLASS),
        (
            table("Roll No,Name,Surname", "ID,Asha|Ravi|Meena,Patil|Shah|Rao"),
            [("101", "Asha"), ("102", "Ravi"), ("103", "Meena")],
        ),
        (table("", f"ID,{FATHERS},NAME"), CLASS),
        (f"Div,Roll No,Name / A,1,{A} / B,1,{B}", [("A-1", A), ("B-1", B)]),
    ],
)
def test_a_list_is_read_again_as_its_papers_were_issued(csv, text, issued):
    assert people(csv(text, issued=dict(issued))) == issued


def test_only_the_sheet_that_was_issued_is_read_again(book):
    roster = book({"Div A": f"{HEAD}1,{A} / 2,{B}", "Div B": f"{HEAD}1,{C} / 2,{D}"}, issued={"1": C})
    assert (people(roster), "`Div A` may hold students" in str(roster.warnings[0])) == ([("1", C), ("2", D)], True)


@pytest.mark.parametrize(
    "markup",
    [
        "<html><style>td {}</style><h2>Class list</h2><table><tr><th rowspan=2>Roll No<th colspan=2>Name of<br>Student"
        "<tr><th>First<th>Last<tr><td>101<td>Asha<td>Patil<tr><td>102&nbsp;<td><b>Ra</b>vi<td>Shah</table>"
        "<table><tr><td>103</td><td>Meena</td><td>Rao</td></tr></table>Page 2",
        '<?xml version="1.0"?><Workbook xmlns:ss="urn:x"><Worksheet ss:Name="A"><Table>'
        + "".join(
            f'<Row><Cell ss:Index="2"><Data>{number}</Data></Cell><Cell><Data>{name}</Data></Cell></Row>'
            for number, name in [("Roll No", "Name"), *CLASS]
        )
        + "</Table></Worksheet></Workbook>",
    ],
)
def test_a_web_page_or_xml_under_a_spreadsheets_name(csv, markup):
    assert people(csv(markup)) == CLASS


@pytest.mark.parametrize(
    ("below", "papers", "warning"),
    [
        (" / 104,Late Comer", "104", ""),
        (" / 2026,Winter Examination", "", "no paper for row 6"),
        (" / 1,Bring your hall ticket / 2,Phones are not allowed", "", "no paper for rows 6-7"),
        (" / 103,Candidates Listed", "", "no paper for row 6"),
        (" / 204,Main Building", "204", "a paper is made for row 6"),
        ("F-12/R2,Controlled Copy", "F-12/R2", "a paper is made for row 5"),
    ],
)
def test_a_footer_shaped_like_a_student_never_gets_a_paper_unremarked(csv, below, papers, warning):
    roster = csv(f"Roll No,Name / {THREE} / {below}")
    assert ids(roster) == f"101 102 103 {papers}".strip()
    assert [fault.message.partition(" (")[0] for fault in roster.warnings] == ([warning] if warning else [])


@pytest.mark.parametrize("line", ["{1} ({0})", "{1} - {0}", "{1} : {0}"])
def test_a_number_typed_after_the_name(csv, line):
    assert people(csv(" / ".join(line.format(*student) for student in CLASS))) == CLASS


def test_two_students_in_one_row_are_refused(csv):
    assert "several students" in faults_of(csv, f"Roll No,Name / 101 102,{A} {B} / 103 104,{C} {D}")[0]
