import datetime
import io
import subprocess
import zipfile

import pytest
import xlsxwriter

from stepmark.core import limits
from tests.importers.banks import outcomes, outcomes_of, picture, refusal, taken
from tests.support import faults_of, need_program

CHOICE = "Question,Option A,Option B,Option C,Answer\n"


def workbook(fill):
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True}) as book:
        sheet = book.add_worksheet("Bank")
        sheet.write_row(0, 0, ["Question", "Option A", "Option B", "Answer", "Marks"])
        sheet.write_row(1, 0, ["Which?", "x", "y", "A", 2])
        fill(book, sheet)
    return file.getvalue()


def zipped(parts):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in parts.items():
            archive.writestr(name, data)
    return file.getvalue()


def ods(rows):
    def cell(text):
        return (
            text
            if text.startswith("<table")
            else f'<table:table-cell office:value-type="string"><text:p>{text}</text:p></table:table-cell>'
        )

    spaces = " ".join(
        f'xmlns:{prefix}="urn:oasis:names:tc:opendocument:xmlns:{prefix}:1.0"'
        for prefix in ("office", "table", "text", "style")
    )
    style = '<style:style style:name="T1"><style:text-properties style:text-position="super 58%"/></style:style>'
    body = "".join(f"<table:table-row>{''.join(map(cell, row))}</table:table-row>" for row in rows)
    rest = '<table:table-row table:number-rows-repeated="1048000">'
    rest += '<table:table-cell table:number-columns-repeated="1024"/></table:table-row>'
    content = (
        f"<office:document-content {spaces}><office:automatic-styles>{style}</office:automatic-styles><office:body>"
        f'<office:spreadsheet><table:table table:name="Bank">{body}{rest}</table:table></office:spreadsheet>'
        "</office:body></office:document-content>"
    )
    kind = "application/vnd.oasis.opendocument.spreadsheet"
    return zipped({"mimetype": kind, "META-INF/manifest.xml": "<manifest/>", "content.xml": content})


def test_a_departments_own_sheet():
    imported, passed_over, _ = outcomes(
        "Government Polytechnic;;;;;;\n\nSr. No.;Unit;Questions;Marks (M);CO;Bloom's Level;Model Answer\n"
        '1;2;"Define slip.\n\nGive $5 * {{ 2 }}.";1,5;CO4;U;"Sliding; \\(s_1\\)"\n2;;;;;;\n',
        "bank.csv",
    )
    assert "as a title: “Government Polytechnic”" in passed_over.message
    assert (imported.text, imported.keys["marks"], imported.keys["bloom"]) == (
        "Define slip.\nGive $5 * {{ 2 }}.",
        1.5,
        "understand",
    )
    assert imported.keys["answer"] == "Sliding; $s_1$"
    assert imported.source.startswith("# Imported from bank.csv, line 4\n")
    assert (imported.keys["unit"], imported.keys["co"]) == (2, "CO4")


@pytest.mark.parametrize("written", ["B", "b", "(b)", "Option B", "B.", "B) nut", "nut", "NUT"])
def test_the_answer_is_a_letter_or_an_options_text(written):
    assert taken(f"{CHOICE}Which?,cam,nut,key,{written}", "b.csv").right == "nut"


def test_headings_further_down_may_have_another_order():
    first, second = outcomes("Question,Answer\nOne,x\n\nAnswer,Question\ny,Two", "b.csv")
    assert [(outcome.text, outcome.key) for outcome in (first, second)] == [("One", "x"), ("Two", "y")]


def test_an_absurd_tolerance_costs_no_traceback():
    assert "4.5" in taken("Type,Question,Answer,Tolerance\nnumerical,How far?,4.5,1e99%", "b.csv").key


def test_numbered_headings_take_a_number():
    assert taken("Question,Option 1,Option 2,Answer\nWhich?,cam,nut,2", "b.csv").right == "nut"


def test_numerical_true_false_and_markdown_rows():
    number, truth, marked = outcomes(
        "Type\tQuestion\tAnswer\tUnit\tTolerance\tFormat\n"
        "Numerical\tHow fast?\t6,25\tm/s\t±2%\t\n"
        "True/False\tA cam is a nut.\tF\t\t\t\n\t**Find** $x$ {{ y }}\t- a\t\t\tmarkdown",
        "b.tsv",
    )
    assert (float(number.answer().value), number.keys["answers"]) == (6.25, {"Answer": {"accept": "2%"}})
    assert truth.right == "False"
    assert (marked.keys["text"].startswith("**Find** $x$"), marked.text, marked.key) == (True, "Find x {{ y }}", "• a")


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("Which?,x,y,z,D", "not the letter or the text of one of its 3"),
        ("Which?,x,y,z,2", "from 0 or from 1"),
        ("Which?,2,4,6,2", "one option's text and another's place"),
        ("Which?,B,A,C,A", "one option's text and another's place"),
        ("Which?,x,,z,B", "right option is empty"),
        ("Which?,x,,A and B,C", "would shift"),
        ("Which, then?,x,y,z,A", "more cells than"),
        ("Which?,02-Jan,y,z,A", "turned a cell into a date"),
        ("Which?,#NAME?,y,z,A", "shows #NAME?"),
        (",x,y,z,A", "no question"),
    ],
)
def test_a_doubtful_row_is_refused(row, cause):
    assert cause in refusal(CHOICE + row, "b.csv")


def test_a_quote_that_is_left_open_swallows_no_rows():
    assert "b.csv:3: a quote" in faults_of(outcomes, 'Question,Answer\nOne,1\n"Two,2\nThree,3', "b.csv")[0]


def test_cells_are_read_as_the_workbook_shows_them():
    def fill(book, sheet):
        sheet.write_rich_string(1, 0, "Is 10", book.add_format({"font_script": 1}), "2", " big?\nSay.")
        sheet.write_number(1, 1, 0.5, book.add_format({"num_format": 9}))
        sheet.write_number(1, 2, 4 / 3, book.add_format({"num_format": "# ?/?"}))

    imported = taken(workbook(fill), "b.xlsx")
    assert (imported.keys["text"], imported.options, imported.keys["marks"]) == (
        "Is 10² big?\\\nSay.",
        ["50%", "1 1/3"],
        2,
    )


def test_the_same_workbook_as_libreoffice_saves_it(tmp_path):
    def fill(book, sheet):
        sheet.write_number(1, 1, 0.5, book.add_format({"num_format": 9}))

    (tmp_path / "b.xlsx").write_bytes(workbook(fill))
    office = [need_program("soffice", "libreoffice"), f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"]
    for kind in ("ods", "xls"):
        subprocess.run([*office, "--headless", "--convert-to", kind, "b.xlsx"], cwd=tmp_path, check=True, timeout=120)
    assert outcomes_of(tmp_path / "b.ods")[0].right == "50%"
    old, warning = outcomes_of(tmp_path / "b.xls")
    assert "does not tell 50% from 0.5" in old.remarks[0]
    assert "superscripts, merged cells and pictures cannot be seen" in warning.message


def test_an_ods_file_too():
    half = '<table:table-cell office:value-type="percentage" office:value="0.5"><text:p>50%</text:p></table:table-cell>'
    rows = [["Question", "A", "B", "Answer"], ['In m<text:span text:style-name="T1">2</text:span>?', half, "y", "A"]]
    imported = taken(ods(rows), "b.ods")
    assert (imported.keys["text"], imported.right) == ("In m²?", "50%")


@pytest.mark.parametrize(
    ("fill", "cause"),
    [
        (
            lambda book, sheet: sheet.write_datetime(
                1, 1, datetime.date(2026, 1, 2), book.add_format({"num_format": "d-mmm"})
            ),
            "into a date",
        ),
        (lambda book, sheet: sheet.write_formula(1, 2, "=-x", None, "#NAME?"), "shows #NAME?"),
        (lambda book, sheet: sheet.insert_textbox(1, 0, "A drawn box"), "a chart or a drawn shape"),
    ],
)
def test_what_excel_has_spoilt_is_refused(fill, cause):
    assert cause in refusal(workbook(fill), "b.xlsx")


def test_sheets_that_are_not_read_are_named():
    def fill(book, sheet):
        book.add_worksheet("Notes").write(0, 0, "words")
        old = book.add_worksheet("Old")
        old.write_column(0, 0, ["Question", "Gone?"])
        old.hide()

    imported, notes, old = outcomes(workbook(fill), "b.xlsx")
    assert imported.right == "x"
    assert str(notes).endswith("(Notes): warning: this sheet is not read: no column holds questions. It has “words”")
    assert str(old).endswith("(Old): warning: this sheet is not read: it is hidden")


def test_the_figure_column_names_a_file_beside_the_sheet(tmp_path):
    (tmp_path / "cam.png").write_bytes(picture())
    (tmp_path / "b.csv").write_text("Question,Figure\nName the cam.,cam.png", "utf-8")
    assert outcomes_of(tmp_path / "b.csv")[0].keys["figure"]["file"] == "name-cam.png"


def test_an_archive_that_unpacks_too_far_is_refused(monkeypatch):
    monkeypatch.setattr(limits, "UNPACKED_BYTES", 1_000_000)
    assert (
        "unpacks to more than 1 MB" in faults_of(outcomes, zipped({"xl/workbook.xml": b" " * 2_000_000}), "b.xlsx")[0]
    )


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (workbook(lambda book, sheet: sheet.write(1_048_575, 16_383, "x")), "is too large"),
        (
            ods([['<table:table-cell table:number-columns-repeated="9000000"><text:p>x</text:p></table:table-cell>']]),
            "is too large",
        ),
        (zipped({"xl/workbook.xml": '<!DOCTYPE a [<!ENTITY b "c">]><a/>'}), "entities"),
        (zipped({"[Content_Types].xml": "<a/>", "ppt/presentation.xml": "<a/>"}), "not an .xlsx or .ods"),
        (workbook(lambda book, sheet: None)[:900], "damaged"),
        (b"\xd0\xcf\x11\xe0" + bytes(600), "workbook"),
    ],
    ids=["far cell", "repeats", "entity", "slides", "cut", "old"],
)
def test_an_unsafe_or_broken_workbook_is_refused_whole(data, cause):
    assert cause in faults_of(outcomes, data, "b.xlsx")[0]
