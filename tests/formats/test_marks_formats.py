"""Marks of every format keep opening. The workbook of format 1 was last saved by LibreOffice 7.4."""

import json
import shutil
from pathlib import Path

import pytest

from stepmark import Marking, report_exam
from tests.mark.exams import given

MARKS = {"007": {"1a": 2.5, "1b": 4, "4": 2}, "008": {"3": 8, "4": 1.5}, "009": {"1a": "AB"}, "010": {"4": 2}}


@pytest.fixture
def marking(tmp_path):
    return Marking(shutil.copytree(Path(__file__).with_name("marks-1"), tmp_path / "exam"))


def test_the_marks_are_read_and_survive_an_update(marking):
    for _ in range(2):
        assert {number: given(marking, number) for number in MARKS} == MARKS
        assert [step.mark for step in marking.key("007", "1a").steps] == [1, 1.5, 0]
        assert marking.student("PSPARE-1").name == "Student Four"
        assert marking.update_workbook().warnings == ()


def test_the_settings_are_read(marking):
    results = report_exam(marking.folder, write=False).results
    assert ([outcome.target for outcome in results.outcomes], results.levels) == ([50, 50, 85], (30, 60, 90))


def test_the_totals_are_those_that_the_release_gave_before_and_after_the_migration(marking):
    for version in (1, 2):
        assert json.loads((marking.folder / "marks.json").read_text("utf-8"))["format"] == version
        results = report_exam(marking.folder, write=False).results
        assert [student.total for student in results.students] == [8.5, 9.5, "AB", 2]
        assert (results.totals.marked, results.totals.absent, results.totals.median) == (3, 1, 8.5)
        marking.save_remark("007", None, "Neat.")


@pytest.mark.parametrize("lost", ["nothing", "marks.xlsx", "marks-log.jsonl"])
def test_format_2_is_read(tmp_path, lost):
    marking = Marking(shutil.copytree(Path(__file__).with_name("marks-2"), tmp_path / "exam"))
    (marking.folder / lost).unlink(missing_ok=True)
    first, second, *_, last = students = [student for student in marking.marks().students if student.expected]
    assert [student.total for student in students] == [8.5, 10.5, "AB", 2]
    assert [student.state for student in students] == ["finished", "unfinished", "absent", "unfinished"]
    assert (first.answers[0].remark, second.remark, last.name) == ("Give the units.", "छान", "Student Four")
    assert marking.marks().warnings == ()
    if lost != "marks-log.jsonl":
        marking.undo()
        assert marking.student("008").answers[0].skipped
