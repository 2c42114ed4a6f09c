"""What `stepmark build` says of a class list, and the options that say how to read it."""

from click.testing import CliRunner

from stepmark.cli import main
from tests.support import write
from tests.web.small_course import EXAM, write_course, write_exam


def test_a_list_is_settled_once_and_then_read_as_it_was_issued(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write_exam(write_course(tmp_path))
    text = "Ref,Token,Name\n101,T51,Asha Patil\n102,T52,Ravi Shah\n"
    write(tmp_path / "class.csv", text + "Total,2,\n")

    def build(*options):
        return CliRunner().invoke(main, ["build", EXAM, "--roster", "class.csv", "--tex-only", *options]).output

    assert "add --id-column Ref or --id-column Token" in build()
    assert build("--id-column", "Token").splitlines()[:2] == [
        "Read 2 students from class.csv: numbers from `Token`, names from `Name`.",
        "Passed over row 4 (not a student): Total · 2",
    ]
    write(tmp_path / "class.csv", text + "103,T53,Meena Rao\n")
    assert "New papers: T53." in build()
