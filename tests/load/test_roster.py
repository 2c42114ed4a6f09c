import csv
import io
import random

import pytest
import xlsxwriter

from stepmark.core.errors import StepmarkError
from stepmark.load.roster import file_names, read_roster, sets
from tests.support import faults_of

CLEAN = [("007", "Student É"), ("ME/23/01", "Student, Second")]


def read(tmp_path, data):
    path = tmp_path / "class.csv"
    path.write_bytes(data if isinstance(data, bytes) else data.encode())
    return [(student.id, student.name) for student in read_roster(path).students]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("separator", ",;\t")
def test_encodings_and_separators(tmp_path, encoding, separator):
    text = io.StringIO()
    csv.writer(text, delimiter=separator).writerows([("Roll No", "Name"), *CLEAN])
    assert read(tmp_path, text.getvalue().encode(encoding)) == CLEAN


@pytest.mark.parametrize(
    "header",
    [
        "Roll No.,Name of Student",
        "ENROLLMENT NO,STUDENT NAME",
        "Seat Number,Student's Name",
        "id,name",
        " PRN , Full name",
    ],
)
def test_headings(tmp_path, header):
    assert read(tmp_path, f"{header}\n1,One\n") == [("1", "One")]


def test_titles_blank_rows_serial_numbers_and_repeated_headings(tmp_path):
    head = "Sr. No.,Name,Roll No,Seat No\n"
    text = f'Class list, Winter\n,,,\n{head}\n1, One ,11,="0501"\n,,,\n{head}2,Two,12,0502\n'
    assert read(tmp_path, text) == [("0501", "One"), ("0502", "Two")]


def test_a_name_in_several_columns(tmp_path):
    assert read(tmp_path, "Roll No,First Name,Last Name\n1,Student,One\n") == [("1", "Student One")]


def test_a_workbook_whose_ids_are_numbers(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "class.xlsx") as book:
        book.add_worksheet("Notes").write("A1", "Nothing here")
        sheet = book.add_worksheet("Class")
        for row, cells in enumerate([("Title",), (), ("Enrollment No", "Name"), (2110340012, "One"), ("007", "Two")]):
            sheet.write_row(row, 1, cells)
    students = read_roster(tmp_path / "class.xlsx").students
    assert [(student.id, student.name, student.place.line) for student in students] == [
        ("2110340012", "One", 4),
        ("007", "Two", 5),
    ]


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        ("Roll No,Name\n1,One\n2,Two\n1,Three\n", "class.csv:4: 1 is also on row 2"),
        ("Roll No,Name\n2.11E+09,One\n", "class.csv:2: Excel has shortened this number to 2.11E+09"),
        ("Roll No,Name\n,One\n", "class.csv:2: One has no Roll No"),
        ("Roll No,Name\n1,One, Junior\n", "class.csv:2: this row has more cells"),
        ('Roll No,Name\n1,"One\n2,Two\n3,Three\n', "class.csv:2: a quote"),
        ("Roll No,Name\n1,???? ???\n", "class.csv:2: the name was saved as question marks"),
        ("Roll No,Name\n1,ученик\n".encode("cp1251"), "class.csv:2: this is not readable text"),
        ("Name\nOne\nTwo\n", "class.csv:1: no column holds the students' numbers"),
        ("Roll No,Name\n", "class.csv:1: there should be from 1"),
        (b"PK\x03\x04 not a workbook", "this workbook is damaged"),
    ],
)
def test_faults_name_the_row(tmp_path, text, fault):
    assert fault in faults_of(read, tmp_path, text)[0]


def test_file_names_are_safe_and_distinct():
    names = file_names(["ME/23/01", "ME-23-01", "me:23:01", "../x", "CON", "...", "007"])
    assert (names["ME-23-01"], names["007"], names["../x"], names["CON"]) == ("ME-23-01", "007", "x", "CON-")
    assert len({name.casefold() for name in names.values()}) == 7
    assert not set("".join(names.values())) & set('/\\:.*?"<>|')


def test_sets_go_on_past_z():
    assert [student.id for student in sets(28).students][::9] == ["A", "J", "S", "AB"]


def test_any_names_survive_a_round_trip(tmp_path):
    generator = random.Random(4)
    for _ in range(100):
        names = ["N" + "".join(generator.choices("ab ,;\"'|=é&मा", k=6)) + "x" for _ in range(3)]
        rows = [(f"0{index}", " ".join(name.split())) for index, name in enumerate(names)]
        text = io.StringIO()
        csv.writer(text, delimiter=generator.choice(",;\t")).writerows([("Roll No", "Name"), *rows])
        assert read(tmp_path, text.getvalue().encode(generator.choice(["utf-8", "utf-16"]))) == rows, text.getvalue()


def test_damaged_files_are_read_or_refused(tmp_path):
    generator, refused = random.Random(5), 0
    for _ in range(300):
        data = bytearray(b'Roll No,Name\n1,"One, A"\n2,Two\n')
        for _ in range(3):
            data[generator.randrange(len(data))] = generator.choice(b'\0\n\r",;\xff\x81a1')
        try:
            assert all(number for number, _ in read(tmp_path, bytes(data)))
        except StepmarkError:
            refused += 1
    assert 0 < refused < 300
