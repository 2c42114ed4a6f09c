import random
import re
import zipfile

import pytest

from stepmark.records.manifest import read_manifest
from stepmark.records.marks.workbook import write_workbook
from tests.mark.exams import NUMBERS, QUESTIONS, exam, given, libreoffice, rewrite, rows_of, student, type_into
from tests.support import faults_of

NAMES = ["=1+1", "+91 Patil", "@SUM(A1)", "<r>x & y</r>", "{=A1}", "http://example.invalid", "साने गुरुजी"]


def sheet_xml(path):
    with zipfile.ZipFile(path) as book:
        return book.read("xl/worksheets/sheet1.xml").decode()


def test_a_row_for_each_student_and_a_column_for_each_question(tmp_path):
    rows = rows_of(exam(tmp_path, student("007", "Asha")).update_workbook().path)
    totals = ["Sum Q2", "Sum Q3", "Q1 total", "Q2/3 total", "Q4 total", "Total"]
    assert rows[5][:-3] == ["Student No.", "Name", "Paper", *NUMBERS, *totals]
    assert rows[4][3:-3] == [4, 4, 4, 4, 6, 10, 2, 10, 10, 8, 10, 2, 20]
    assert [cell for cell in rows[2] if cell] == ["Best 2 of 3", "Q2 or Q3"]
    assert rows[6][:3] == ["007", "Asha", "P007"]


def test_names_stay_text(tmp_path):
    path = exam(tmp_path, *(student(f"={row}", name) for row, name in enumerate(NAMES))).update_workbook().path
    assert [row[1].strip() for row in rows_of(path)[6:]] == NAMES
    assert not re.search(r'<c r="[ABC]\d+"[^>/]*><f|<hyperlink', sheet_xml(path))


def test_every_entry_is_checked_against_its_maximum(tmp_path):
    rules = re.findall(
        r'<dataValidation .*?sqref="(.*?)".*?<formula1>(.*?)<', sheet_xml(exam(tmp_path).update_workbook().path)
    )
    assert [area for area, _ in rules] == [f"{column}7:{column}9" for column in "DEFGHIJ"]
    assert all(f"{column}7&lt;={column}$5" in rule for column, (_, rule) in zip("DEFGHIJ", rules, strict=True))


def test_the_same_exam_gives_the_same_file_and_none_is_overwritten(tmp_path):
    exam(tmp_path)
    manifest = read_manifest(tmp_path / "manifest.json")
    for name in ("a.xlsx", "b.xlsx"):
        write_workbook(manifest, tmp_path / name)
    assert (tmp_path / "a.xlsx").read_bytes() == (tmp_path / "b.xlsx").read_bytes()
    assert "already there" in faults_of(write_workbook, manifest, tmp_path / "a.xlsx")[0]


def by_hand(marks):
    first = sorted((marks.get(number, 0) for number in ("1a", "1b", "1c")), reverse=True)
    return first[0] + first[1] + max(marks.get("2a", 0) + marks.get("2b", 0), marks.get("3", 0)) + marks.get("4", 0)


@pytest.fixture(scope="module")
def recalculated(tmp_path_factory):
    """Forty random scripts and some odd ones, typed in, stripped of stored results, and saved by LibreOffice."""
    folder, chance = tmp_path_factory.mktemp("class"), random.Random(5)
    marking = exam(folder, *(student(f"{row:03}", NAMES[row % len(NAMES)]) for row in range(46)))
    path = marking.update_workbook().path
    scripts = [
        {at: chance.randint(0, 2 * most) / 2 for at, (_, most, _) in QUESTIONS.items() if chance.random() < 0.65}
        or {"4": 0}
        for _ in range(40)
    ]
    typed = [*scripts, {}, {"1a": "AB"}, {"1a": "AB", "1b": 3}]
    cells = {
        f"{'DEFGHIJ'[NUMBERS.index(at)]}{row}": entered[at] for row, entered in enumerate(typed, 7) for at in entered
    }
    type_into(path, **cells)
    rewrite(path, lambda xml: re.sub(r"</f><v>[^<]*</v>", "</f>", xml))
    pasted = folder / "pasted.xlsx"
    pasted.write_bytes(path.read_bytes())
    type_into(pasted, D50=5, E51="three", F52=-1)
    saved, saved_pasted = libreoffice(folder, "xlsx", path, pasted)
    return marking, scripts, saved, saved_pasted


def test_libreoffice_counts_the_best_answers(recalculated):
    _, scripts, saved, _ = recalculated
    assert [row[15] for row in rows_of(saved)[6:49]] == [*map(by_hand, scripts), "", "AB", 3]


def test_libreoffice_flags_what_was_pasted_past_the_check(recalculated):
    assert [row[15] for row in rows_of(recalculated[3])[49:]] == ["Check"] * 3


def test_a_workbook_that_libreoffice_saved_is_read_and_written_again_alike(recalculated):
    marking, scripts, saved, _ = recalculated
    (marking.folder / "marks.xlsx").write_bytes(saved.read_bytes())
    assert [result.total for result in marking.marks().students[:40]] == list(map(by_hand, scripts))
    assert given(marking, "007") == scripts[7]
    assert not marking.update_workbook().written
    marking.save_mark("045", "4", 1)
    ours = rows_of(marking.update_workbook().path)
    assert [row[:16] for row in ours[6:51]] == [row[:16] for row in rows_of(saved)[6:51]]
