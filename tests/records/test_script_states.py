"""A script's state, absence, and whose marks are whose. In the workbook 101 is on row 7, 1a is D and Finished is R."""

import re

import pytest
from click.testing import CliRunner

from stepmark import report_exam
from stepmark.api.mark import Edit, Marking
from stepmark.cli.mark_command import command
from tests.mark.exams import exam, given, rewrite, rows_of, student, type_into
from tests.support import faults_of, write

CLASS = (student("101", "Asha Patil"), student("102", "Ravi More"))


@pytest.fixture
def marking(tmp_path):
    marking = exam(tmp_path, *CLASS)
    marking.update_workbook()
    return marking


@pytest.fixture
def book(marking):
    return marking.folder / "marks.xlsx"


def states(marking):
    return [whole.state for whole in marking.marks().students]


@pytest.mark.parametrize(
    ("typed", "state"),
    [
        ("", "not started"),
        ("1a=AB", "absent"),
        ("1a=2", "unfinished"),
        ("1a=2 1c=0 3=5 4=1", "finished"),
        ("1a=2 1c=0 2a=4 4=1", "unfinished"),
        ("1a=2 1c=0 2a=4 2b=- 4=1", "finished"),
        ("1a=2 1b=- 3=5 4=1", "unfinished"),
        ("1a=2 1b=- 1c=- 3=5 4=-", "finished"),
        ("1a=AB 4=1", "unfinished"),
    ],
)
def test_a_paper_with_choice_is_finished_when_nothing_more_could_count(marking, typed, state):
    marking.save_edits([Edit("101", *pair.split("=")) for pair in typed.split()])
    assert marking.student("101").state == state


def test_an_unfinished_script_is_in_no_figure_until_the_examiner_says_so(marking):
    for number, mark in {"1a": 4, "1b": 4, "3": 10, "4": 2}.items():
        marking.save_mark("101", number, mark)
    marking.save_steps("102", "1a", [1, None, None])
    totals = report_exam(marking.folder, write=False).results.totals
    assert (totals.marked, totals.unfinished, totals.mean, totals.lowest) == (1, 1, 20, 20)
    marking.set_finished()
    assert report_exam(marking.folder, write=False).results.totals.mean == 10.5


def test_gaps_in_the_workbook_are_unattempted_once_the_typing_has_got_through(marking, book):
    type_into(book, D7=4, D8=1)
    assert states(marking) == ["unfinished", "unfinished"]
    type_into(book, E7=3, I7=8, J7=2)
    assert states(marking) == ["finished", "finished"]
    assert "counted as finished: 1 script" in str(report_exam(marking.folder, write=False).warnings)
    type_into(book, R8="No")
    assert states(marking) == ["finished", "unfinished"]
    assert rows_of(marking.update_workbook().path)[7][17:] == ["no", "Unfinished"]


@pytest.fixture
def copy(marking, book, tmp_path):
    for number, mark in {"1a": 1, "1b": 4, "3": 10}.items():
        marking.save_mark("101", number, mark)
    (tmp_path / "copy.xlsx").write_bytes(marking.update_workbook().path.read_bytes())
    return tmp_path / "copy.xlsx"


def test_a_cleared_row_with_ab_is_an_absence_that_can_be_undone(marking, copy):
    type_into(copy, D7="AB", E7=None, I7=None)
    assert "101 is now absent, which took away 3 marks" in str(marking.merge(copy)[1])
    assert given(marking, "101") == {"1a": "AB"}
    Marking(marking.folder).undo()
    assert marking.student("101").total == 15


@pytest.mark.parametrize(
    ("cells", "warning"),
    [({"D7": "AB"}, "AB was not taken"), ({"F7": "absent"}, "AB was not taken"), ({"E7": None}, "the 4 is kept")],
)
def test_an_upload_that_takes_nothing_away_says_so(marking, copy, cells, warning):
    type_into(copy, **cells)
    assert warning in str(marking.merge(copy)[1])
    assert marking.student("101").total == 15


def test_one_answer_cannot_be_absent(marking, copy):
    assert "absence is of the whole script" in faults_of(marking.save_mark, "101", "4", "AB")[0]


@pytest.mark.parametrize("shown", ["#REF!", "#N/A", "#DIV/0!", "#SPILL!"])
def test_an_error_in_a_cell_stops_the_report(marking, book, shown):
    type_into(book, E7=2)
    rewrite(book, lambda xml: re.sub(r'<c r="D7"[^>]*/>', f'<c r="D7" t="e"><v>{shown}</v></c>', xml))
    assert faults_of(report_exam, marking.folder, write=False)[0].count("marks.xlsx") == 1
    if shown != "#SPILL!":
        assert f"cell D7 (101, Q. 1a): this cell shows {shown}" in faults_of(marking.update_workbook)[0]


@pytest.mark.parametrize(("name", "kept"), [("PATIL, Asha", True), ("", True), ("Usha Patil", False)])
def test_a_mark_stays_with_the_name(marking, book, name, kept):
    type_into(book, D7=3)
    exam(marking.folder, student("101", name))
    for _ in range(2):
        assert given(marking, "101") == ({"1a": 3} if kept else {})
        marking.update_workbook()
    exam(marking.folder, *CLASS)
    assert given(marking, "101") == {"1a": 3}


def test_a_strangers_marks_do_not_go_to_a_late_student_of_that_number(tmp_path):
    spare = student("S1", anonymous=True, spare=True)
    marking = exam(tmp_path, *CLASS, spare)
    marking.assign("103", "PS1", "Walk In")
    marking.save_mark("103", "4", 2)
    marking.update_workbook()
    exam(tmp_path, *CLASS, student("103", "Late Comer"), spare)
    assert (marking.student("103").name, given(marking, "103")) == ("Late Comer", {})


def test_another_divisions_list_is_not_merged(marking, tmp_path):
    assert marking.merge(write(tmp_path / "own.csv", "Roll No,Name,1a\n101,Patil A.,2\n102,Ravi S Mor,1\n"))[0] == 2
    other = write(tmp_path / "other.csv", "Roll No,Name,1a\n101,Kiran Patil,3\n")
    assert "101 is Asha Patil in this exam, not Kiran Patil" in faults_of(marking.merge, other)[0]


def test_the_log_and_undo_by_command(marking, book):
    def mark(*words):
        return CliRunner().invoke(command, [str(marking.folder), *words], catch_exceptions=False).output

    type_into(book, D7=3)
    assert "Show the units" in mark("101", "1a", "--remark", "Show the units")
    assert "Total: AB" in mark("101", "--absent")
    assert re.search(
        r"1  \d{4}-\d\d-\d\d \d\d:\d\d:\d\d  From marks.xlsx\s+101 Asha Patil, Q. 1a: no mark → 3", mark("--log")
    )
    assert mark("--undo") == "Undid change 3: 101 Asha Patil, Q. 1a: 3 → absent\n"
    assert "Undid change 1" in mark("--undo", "1")
    answer = marking.student("101").answers[0]
    assert (answer.mark, answer.remark) == (None, "Show the units")
