"""Class lists that are pasted, and the files that they are saved as."""

import re

import pytest

from stepmark.load.roster import read_roster
from stepmark.workspace.class_list import file_bytes, people, read_list, typed_text
from tests.support import faults_of


@pytest.mark.parametrize(
    "text",
    ["01 A Patil\n2   B Shah", "01\tA Patil\t\n\n2\tB Shah\n", "01, A Patil\n2,B Shah", "01. A Patil\n2) B Shah",
     "01;A Patil\n2;B Shah", "\t01\tA Patil\n\t2\tB Shah", "Sr\tRoll No\tName\n1\t01\tA Patil\n2\t2\tB Shah"],
)  # fmt: skip
def test_a_pasted_list(text):
    assert typed_text(read_list(text.encode(), "")).splitlines()[1:] == ["01,A Patil", "2,B Shah"]


@pytest.mark.parametrize("text", ["1\t2201\tA Patil", "1 2201 A Patil", "A Patil 2201", "2201\tA Patil\tF"])
def test_a_list_with_no_heading_is_read_by_its_contents(text):
    assert people(read_list(text.encode(), "")) == [("2201", "A Patil")]


def test_names_alone_are_no_list():
    assert "no column holds the students' numbers" in faults_of(read_list, b"A Patil\nB Shah", "")[0]


def test_a_student_who_looks_like_a_footer_is_saved_as_a_student(tmp_path):
    roster = read_list(b"Roll No,Name,Keep\n1,A Patil,yes\n2,B Shah,yes\nGuest,Head of Department,yes\n", "")
    (tmp_path / "class.csv").write_bytes(file_bytes(roster))
    assert people(read_roster(tmp_path / "class.csv"))[2:] == [("Guest", "Head of Department")]


def test_the_saved_list_reads_back_and_holds_no_formula(tmp_path):
    roster = read_list(b'Seat No,Name\n007,=1+1\n123456789012345678,"Patil, A ""B"""\n-3,@x\n', "")
    (tmp_path / "class.csv").write_bytes(data := file_bytes(roster))
    assert typed_text(read_roster(tmp_path / "class.csv")) == typed_text(roster)
    assert not re.search(rb"(?m)(^|,)[-+@=]", data)
