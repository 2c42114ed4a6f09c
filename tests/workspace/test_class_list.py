"""Class lists that are pasted, and the files that they are saved as."""

import re

import pytest

from stepmark.load.roster import read_roster
from stepmark.workspace.class_list import file_bytes, read_list, typed_text
from tests.support import faults_of


@pytest.mark.parametrize(
    "text",
    ["01 A Patil\n2   B Shah", "01\tA Patil\t\n\n2\tB Shah\n", "01, A Patil\n2,B Shah", "01. A Patil\n2) B Shah",
     "01;A Patil\n2;B Shah", "\t01\tA Patil\n\t2\tB Shah", "Sr\tRoll No\tName\n1\t01\tA Patil\n2\t2\tB Shah"],
)  # fmt: skip
def test_a_pasted_list(text):
    assert typed_text(read_list(text.encode(), "")).splitlines()[1:] == ["01,A Patil", "2,B Shah"]


@pytest.mark.parametrize(
    "text", ["1\t2201\tA Patil", "1 2201 A Patil", "1,7,A Patil", "A Patil\nB Shah", "1\tA Patil\tF"]
)
def test_a_list_with_no_heading_is_not_guessed_at(text):
    assert "not just a number and a name" in faults_of(read_list, text.encode(), "")[0]


def test_the_saved_list_reads_back_and_holds_no_formula(tmp_path):
    roster = read_list(b'Seat No,Name\n007,=1+1\n123456789012345678,"Patil, A ""B"""\n-3,@x\n', "")
    (tmp_path / "class.csv").write_bytes(data := file_bytes(roster))
    assert typed_text(read_roster(tmp_path / "class.csv")) == typed_text(roster)
    assert not re.search(rb"(?m)(^|,)[-+@=]", data)
