"""Class lists in workbooks, as spreadsheet programs save them."""

import random
import subprocess
import zipfile

import pytest
import xlsxwriter

from stepmark.core.errors import StepmarkError
from stepmark.load.roster import read_roster
from stepmark.spreadsheets.cell_formats import shown_cells
from stepmark.workspace.class_list import read_list
from tests.support import faults_of, need_program, write

CLASS = [("0007", "विद्यार्थी एक"), ("2110340012", "Student Two"), ("012", "Student Three")]


def students(path):
    return [(student.id, student.name) for student in read_roster(path).students]


def workbook(path, far=None):
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet()
        sheet.merge_range("B1:C1", "Class list")
        sheet.write_row("B3", ["Seat No.", "Name of Student"])
        sheet.write_column("B4", [7, 2110340012, "012"], book.add_format({"num_format": "0000"}))
        sheet.write_column("C4", [name for _, name in CLASS])
        sheet.set_row(4, options={"hidden": True})
        if far:
            sheet.write(far, "x")
    return path


def test_zeros_that_a_format_adds_are_kept(tmp_path):
    assert students(workbook(tmp_path / "class.xlsx")) == CLASS


@pytest.mark.parametrize("kind", ["xls", "ods"])
def test_libreoffice_files_whole_and_damaged(tmp_path, kind):
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = [need_program("soffice"), profile, "--headless", "--convert-to", kind, "--outdir", tmp_path]
    subprocess.run([*command, workbook(tmp_path / "class.xlsx")], check=True, capture_output=True)
    assert students(tmp_path / f"class.{kind}") == CLASS
    assert "row 5 (hidden in the sheet)" in str(read_roster(tmp_path / f"class.{kind}").warnings[0])
    generator, refused = random.Random(8), 0
    for _ in range(100):
        data = bytearray((tmp_path / f"class.{kind}").read_bytes())
        for _ in range(4):
            data[generator.randrange(len(data))] = generator.randrange(256)
        try:
            assert read_list(bytes(data), "class").students
        except StepmarkError:
            refused += 1
    assert refused


@pytest.mark.parametrize("far", ["XFD1048576", "IV65536", "XFD4", "A1048576"])
def test_a_far_stray_cell_does_not_hold_up_the_class(tmp_path, far):
    roster = read_roster(workbook(tmp_path / "class.xlsx", far=far))
    assert [(student.id, student.name) for student in roster.students] == CLASS
    assert [student.place.line for student in roster.students] == [4, 5, 6]
    assert far == "XFD4" or f"row {far.lstrip('ADFIVX')} (not a student): x" in " ".join(roster.account)


def test_cells_strewn_over_a_whole_sheet_do_not_fill_the_memory(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "class.xlsx") as book:
        sheet = book.add_worksheet()
        for step in range(100):
            sheet.write(step * 10_000, step * 150, "x")
    assert "is too large" in faults_of(students, tmp_path / "class.xlsx")[0]


def test_an_archive_that_unpacks_to_too_much(tmp_path):
    with zipfile.ZipFile(workbook(tmp_path / "class.xlsx"), "a", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("padding", bytes(100_000_001))
    assert "unpacks to more than" in faults_of(students, tmp_path / "class.xlsx")[0]


def test_a_web_page_with_no_table(tmp_path):
    path = write(tmp_path / "class.xls", '<html><frameset><frame src="class_files/sheet001.htm"></frameset></html>')
    assert "Open it in Excel" in faults_of(students, path)[0]


def test_a_text_file_of_too_many_lines(tmp_path):
    assert "more than 100,000 lines" in faults_of(students, write(tmp_path / "class.csv", "1\n" * 100_001))[0]


def test_a_text_file_of_one_endless_row(tmp_path):
    assert "more than 16,384 cells" in faults_of(students, write(tmp_path / "class.csv", "a," * 20_000))[0]


def test_an_ods_fraction_reads_as_it_is_shown():
    cell = '<table-cell value-type="float" value="1.33333"><p>1 1/3</p></table-cell>'
    content = f'<document><table name="S"><table-row>{cell}</table-row></table></document>'
    shown = shown_cells(
        {"mimetype": b"spreadsheet", "content.xml": content.encode()}, "sheet.ods", lambda _, text: text
    )
    assert shown["S", 0, 0].text == "1 1/3"
