"""The marks file and the workbook together. In the workbook, student 101 is on row 7 and 1a is column D."""

import csv
import json
from concurrent.futures import ThreadPoolExecutor

import pytest

from stepmark.api.mark import Marking
from stepmark.core.errors import BadInput, Place, error
from stepmark.records.manifest import read_manifest
from stepmark.records.marks.update import leave_workbook
from stepmark.records.marks.values import parse_mark
from tests.mark.exams import SECTIONS, exam, given, rows_of, student, type_into
from tests.support import faults_of, write


@pytest.fixture
def marking(tmp_path):
    marking = exam(tmp_path)
    marking.update_workbook()
    return marking


@pytest.fixture
def book(marking):
    return marking.folder / "marks.xlsx"


def as_csv(book, path, change=lambda rows: rows):
    rows = [[f"{cell:g}" if isinstance(cell, float) else cell for cell in row] for row in rows_of(book)]
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows(change(rows))
    return path


def after_build(marking):
    return [str(fault) for fault in leave_workbook(read_manifest(marking.folder / "manifest.json"), marking.folder)]


@pytest.mark.parametrize(
    ("text", "mark"),
    [
        ("3", 3),
        ("2.5", 2.5),
        ("2,5", 2.5),
        ("2½", 2.5),
        ("1 1/2", 1.5),
        ("½", 0.5),
        ("0", 0),
        ("ab", "AB"),
        ("-", None),
    ],
)
def test_marks_as_people_type_them(text, mark):
    assert parse_mark(text, 4) == mark


@pytest.mark.parametrize("text", ["4.5", "-1", "2.25", "x", "nan", "11/2", "2026-01-02", "True", "1,500", "9" * 400])
def test_what_is_no_mark(text):
    with pytest.raises(BadInput):
        parse_mark(text, 4)


def test_ticks_are_saved_at_once_and_read_back(marking):
    assert marking.save_steps("101", "1a", [1, 0.5, None]).total == 1.5
    key = Marking(marking.folder).key("101", "1a")
    assert [(step.out_of, step.mark) for step in key.steps] == [(1, 1), (2, 0.5), (1, None)]
    assert marking.save_steps("101", "1a", [0, None, None]).total == 0
    assert marking.save_steps("101", "1a", [None] * 3).total is None


@pytest.mark.parametrize(
    ("ticks", "message"),
    [([1, 2], "3 marked steps, not 2"), ([2, 0, 0], "step 1 is out of 1"), ([0.3, 0, 0], "halves"), (["AB"] * 3, "AB")],
)
def test_bad_ticks_save_nothing(marking, ticks, message):
    assert message in faults_of(marking.save_steps, "101", "1a", ticks)[0]
    assert not (marking.folder / "marks.json").exists()


def test_the_total_outlives_a_change_to_the_steps(marking):
    marking.save_steps("101", "1a", [1, 2, 0])
    write(marking.folder / "one.yaml", "id: one\nmarks: 4\ntext: Why?\nanswer: {passage: So.}")
    key = marking.key("101", "1a")
    assert (key.answer.mark, [step.mark for step in key.steps]) == (3, [None])


def test_saves_at_the_same_time_are_all_kept(marking):
    jobs = [(number, question) for number in ("101", "102", "103") for question in ("1a", "1b", "4")]
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(lambda job: Marking(marking.folder).save_mark(*job, 2), jobs))
    assert [student.total for student in marking.marks().students] == [6, 6, 6]


def test_saved_and_typed_marks_come_together_in_the_workbook(marking, book):
    marking.save_steps("101", "1a", [1, 2, 0])
    type_into(book, E7=2.5, D8="AB")
    assert given(marking, "101") == {"1a": 3, "1b": 2.5}
    typed, done = book.read_bytes(), marking.update_workbook()
    assert done.earlier.read_bytes() == typed
    assert [(row[3], row[4], row[15]) for row in rows_of(book)[6:]] == [(3, 2.5, 5.5), ("AB", "", "AB"), ("", "", "")]
    assert [step.mark for step in marking.key("101", "1a").steps] == [1, 2, 0]
    assert not marking.update_workbook().written


@pytest.mark.parametrize(
    ("deeds", "mark", "warned"),
    [
        ("type 2, save 3", 3, False),
        ("type 2, save 3, update", 3, False),
        ("type 2, save 3, type 1", 1, True),
        ("type 2, save none", None, False),
        ("type 2, save 3, update, type 2", 2, False),
        ("save 3, type 2", 2, True),
        ("save 3, type 2, update", 2, False),
        ("save 3, type 3", 3, False),
        ("save 3, update, type 2", 2, False),
        ("save 3, update, type none", None, False),
        ("save 3, update, type none, update", None, False),
        ("save 3, update, save 1", 1, False),
        ("save 3, update, save none", None, False),
        ("save 3, update, save 1, type none", 1, False),
        ("type 2, update, type none", None, False),
    ],
)
def test_the_later_change_wins(marking, book, deeds, mark, warned):
    for deed, _, value in (deed.partition(" ") for deed in deeds.split(", ")):
        number = int(value) if value.isdigit() else None
        if deed == "type":
            type_into(book, D7=number)
        elif deed == "save":
            marking.save_mark("101", "1a", number)
        else:
            marking.update_workbook()
    assert given(marking, "101").get("1a") == mark
    assert bool(marking.marks().warnings) == warned


def test_an_overruled_mark_is_named_and_kept(marking, book):
    marking.save_steps("101", "1a", [1, 2, 0])
    type_into(book, D7=2)
    assert "cell D7 (101, Q. 1a): warning: this cell has 2, and marks.json has 3" in str(marking.marks().warnings[0])
    assert [step.mark for step in marking.key("101", "1a").steps] == [None] * 3
    marking.update_workbook()
    assert json.loads((marking.folder / "marks.json").read_text())["replaced"][0]["ticks"] == [1, 2, 0]


@pytest.mark.parametrize("name", ["marks.json", "marks.xlsx"])
@pytest.mark.parametrize("restored", [False, True])
def test_either_file_may_be_lost_or_go_back_to_an_old_copy(marking, book, name, restored):
    marking.save_mark("101", "1a", 1)
    marking.update_workbook()
    old = (marking.folder / name).read_bytes()
    marking.save_mark("101", "1a", 3)
    type_into(book, E7=2)
    marking.update_workbook()
    (marking.folder / name).unlink()
    if restored:
        (marking.folder / name).write_bytes(old)
    assert given(marking, "101") == {"1a": 3, "1b": 2}
    marking.save_mark("101", "1a", 4)
    assert given(marking, "101") == {"1a": 4, "1b": 2}


def test_a_late_student_is_added_and_no_mark_is_lost(marking, book):
    type_into(book, D7=4, E8=1.5, J9=2)
    typed = book.read_bytes()
    exam(marking.folder, *map(student, ("103", "100", "101", "102")))
    assert "left as it is. To bring it up to date, run: stepmark mark" in after_build(marking)[0]
    assert book.read_bytes() == typed
    marking.update_workbook()
    assert [(row[0], row[15]) for row in rows_of(book)[6:]] == [("103", 2), ("100", ""), ("101", 4), ("102", 1.5)]
    assert after_build(marking) == []


def test_a_build_renews_an_empty_workbook_and_leaves_a_strange_file(marking, book):
    exam(marking.folder, *map(student, ("101", "104")))
    assert after_build(marking) == []
    assert [row[0] for row in rows_of(book)[6:]] == ["101", "104"]
    assert {path.name for path in marking.folder.glob("*marks*")} <= {"marks.xlsx", ".marks.lock"}
    book.write_text("my own notes")
    assert "warning: no row has the heading" in after_build(marking)[0]
    assert book.read_text() == "my own notes"


def test_a_changed_rule_of_the_exam_renews_the_formulas(marking, book):
    type_into(book, D7=4, E7=3, F7=2)
    exam(marking.folder, sections=[{**SECTIONS[0], "attempt": 3, "marks": 12}, *SECTIONS[1:]])
    assert rows_of(marking.update_workbook().path)[6][15] == 9


def test_marks_for_what_left_the_exam_are_set_aside_until_it_returns(marking, book):
    type_into(book, D7=4, E7=3, D9=1)
    exam(marking.folder, student("101", ids={"1a": "other"}), student("102"))
    assert given(marking, "101") == {"1b": 3}
    assert "set aside and not counted: 2 marks" in str(marking.update_workbook().warnings[0])
    assert rows_of(book, "Set aside")[3:] == [["101", "1a", "one", 4, ""], ["103", "1a", "one", 1, ""]]
    exam(marking.folder)
    assert (given(marking, "101"), given(marking, "103")) == ({"1a": 4, "1b": 3}, {"1a": 1})


@pytest.mark.parametrize(
    ("cells", "message"),
    [
        ({"D7": 5}, "marks.xlsx:7: cell D7 (101, Q. 1a): the mark should be from 0 to 4, not 5"),
        ({"H8": "good"}, "cell H8 (102, Q. 2b): `good` is not a mark"),
        ({"A8": "101", "C8": "P101"}, "101 is also on row 7"),
        ({"A7": "102", "A8": "101"}, "the paper P101 was issued to 101, not to 102"),
        ({"A7": "999", "C7": None, "D7": 1}, "999 is not on the roster"),
        ({"A7": None, "C7": None, "D7": 1}, "has marks, but no student"),
        ({"E6": "1a"}, "two columns are headed 1a"),
        ({"E6": "second"}, "no column is headed 1b"),
        ({"Q7": "stepmark-3 x"}, "newer Stepmark"),
    ],
)
def test_a_doubtful_workbook_is_not_replaced_but_marking_goes_on(marking, book, cells, message):
    type_into(book, **cells)
    typed = book.read_bytes()
    assert any(message in line for line in faults_of(marking.update_workbook))
    assert book.read_bytes() == typed
    assert marking.save_mark("103", "4", 2).total == 2
    assert all(fault.warning for fault in marking.marks().warnings)


def test_a_workbook_that_is_open_or_cannot_be_written_loses_nothing(marking, book, monkeypatch):
    def refuse(path, data):
        raise error(Place(path.name), "cannot be written")

    marking.save_mark("101", "1a", 3)
    type_into(book, E7=2)
    with monkeypatch.context() as patch:
        patch.setattr("stepmark.records.marks.changes.write_store", refuse)
        faults_of(marking.update_workbook)
    assert given(marking, "101") == {"1a": 3, "1b": 2}
    marking.save_mark("101", "1b", 1)
    with monkeypatch.context() as patch:
        patch.setattr("stepmark.records.marks.update.save", refuse)
        faults_of(marking.update_workbook)
    assert given(marking, "101") == {"1a": 3, "1b": 1}


@pytest.mark.skipif("os.name == 'nt'", reason="Windows itself refuses to replace an open file")
def test_an_open_workbook_is_not_replaced(marking):
    marking.save_mark("101", "1a", 3)
    (marking.folder / ".~lock.marks.xlsx#").touch()
    assert "open in a spreadsheet" in faults_of(marking.update_workbook)[0]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("{", "damaged"),
        ("[]", "damaged"),
        ('{"format": 3}', "newer Stepmark"),
        ('{"format":1,"revision":1,"marks":[{"student":"1","number":"4","question":"q","revision":1,"mark":-1}]}', "0"),
    ],
)
def test_a_marks_file_that_cannot_be_read_is_never_written_over(marking, text, message):
    path = write(marking.folder / "marks.json", text)
    assert message in faults_of(marking.save_mark, "101", "4", 1)[0]
    assert path.read_text() == text


def test_rows_and_columns_may_be_moved_and_added(marking, book, tmp_path):
    marking.save_mark("101", "1a", 3)
    marking.update_workbook()
    type_into(book, E8=2)

    def shuffled(rows):
        body = [[*row[:16], other[16], *row[17:]] for row, other in zip(reversed(rows[6:]), rows[6:], strict=True)]
        return [["Remark", *reversed(row)] for row in (rows[5], *body, ["Average", "", "", "2.37", *[""] * 15])]

    as_csv(book, book, shuffled)
    assert [student.total for student in marking.marks().students] == [3, 2, None]
    assert marking.marks().warnings == ()


def test_a_second_examiners_copy_is_merged(marking, book, tmp_path):
    marking.save_mark("101", "4", 1)
    marking.update_workbook()
    copy = tmp_path / "copy.xlsx"
    copy.write_bytes(book.read_bytes())
    type_into(book, D7=4, J7=2, D8=1)
    type_into(copy, E7=3, D8=2)
    count, (clash,) = marking.merge(as_csv(copy, tmp_path / "copy.csv"))
    assert (count, clash.message) == (2, "2 replaces 1")
    assert (given(marking, "101"), given(marking, "102")) == ({"1a": 4, "1b": 3, "4": 2}, {"1a": 2})
    assert marking.merge(copy) == (0, ())


def test_a_plain_list_is_merged_though_its_zeros_are_gone(tmp_path):
    marking = exam(tmp_path, student("007"), student("008"))
    _, (warning,) = marking.merge(write(tmp_path / "list.csv", "Roll No;Q1(a);3.0;Q5;Total\n7;2,5;;1;3\n8;;9;;9\n"))
    assert "`Q5` is not a question's number" in warning.message
    assert [student.total for student in marking.marks().students] == [2.5, 9]


def test_another_exams_workbook_is_not_merged(marking, tmp_path):
    other = exam(tmp_path / "other", student("101", code="XXXXX")).update_workbook().path
    assert "belongs to another exam" in faults_of(marking.merge, other)[0]


@pytest.fixture
def sets(tmp_path):
    papers = student("A", "Set A", anonymous=True), student("B", "Set B", {"1b": "other"}, anonymous=True)
    marking = exam(tmp_path, *papers)
    marking.update_workbook()
    return marking


def totals(marking):
    return {
        student.id: (student.code, student.total)
        for student in marking.marks().students
        if student.expected or student.total
    }


def test_students_who_sat_sets_are_typed_into_empty_rows(sets):
    book = sets.folder / "marks.xlsx"
    type_into(book, A7="1", B7="Asha", D7=4, A9="2", C9="b", E9=3, A10="3", C10="Set A", D10=1)
    expected = {"1": ("PA", 4), "2": ("PB", 3), "3": ("PA", 1)}
    assert totals(sets) == expected
    assert sets.key("2", "1a").student.answers[1].id == "other"
    sets.update_workbook()
    assert [row[:3] for row in rows_of(book)[6:9]] == [["1", "Asha", "PA"], ["2", "", "PB"], ["3", "", "PA"]]
    assert totals(sets) == expected


def test_marks_follow_a_row_whose_number_or_set_is_mended(sets):
    book = sets.folder / "marks.xlsx"
    sets.assign("1O", "A", "Asha")
    sets.save_mark("1O", "1b", 3)
    sets.assign("11", "A")
    sets.save_mark("11", "1b", 2)
    sets.update_workbook()
    type_into(book, A8="10", C9="PB")
    for _ in range(2):
        assert totals(sets) == {"10": ("PA", 3), "11": ("PB", 2)}
        assert sets.update_workbook().warnings == ()


def test_a_spare_paper_goes_to_a_stranger_or_to_a_student_whose_own_was_spoilt(tmp_path):
    spares = (student(name, anonymous=True, spare=True) for name in ("S1", "S2", "S3"))
    marking = exam(tmp_path, student("101", "Asha"), student("102"), student("9", dropped=True), *spares)
    type_into(marking.update_workbook().path, C7="PS1", D7=4)
    marking.assign("555", "PS2", "Late")
    assert marking.save_mark("PS2", "4", 2).id == "555"
    marking.update_workbook()
    assert totals(marking) == {"101": ("PS1", 4), "102": ("P102", None), "555": ("PS2", 2)}
    (tmp_path / "marks.json").unlink()
    assert totals(marking) == {"101": ("PS1", 4), "102": ("P102", None), "555": ("PS2", 2)}
    assert "was issued to 102, not to 556" in faults_of(marking.assign, "556", "P102")[0]
    assert marking.assign("101", "P101").code == "P101"
    assert totals(marking)["101"] == ("P101", 4)


def test_marks_for_a_paper_that_was_drawn_afresh_stay_with_a_warning(marking, book):
    type_into(book, D7=4)
    exam(marking.folder, student("101", code="FRESH"), student("102"))
    assert "no longer in the exam. They count" in str(marking.update_workbook().warnings[0])
    assert rows_of(book)[6][2:4] == ["FRESH", 4]
