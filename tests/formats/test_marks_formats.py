"""Marks that were stored in format 1 keep opening. The sample's workbook was last saved by LibreOffice 7.4."""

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
