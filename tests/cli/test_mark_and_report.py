import json

import pytest

from stepmark import Marking, build_exam
from tests.mark.exams import BELT, numerical, rows_of, type_into
from tests.support import run, write

GIVENS = {"d": 600, "N": 200, "mu": 0.25, "theta": 160, "T1": 2500}


@pytest.fixture
def folder(tmp_path):
    return numerical(tmp_path, BELT, GIVENS).folder


@pytest.mark.parametrize(
    "words",
    [
        ["--wrote", "T2=1300", "--wrote", "P=7.54"],
        ["--wrote", "T2=1.3", "kN", "P=7540", "W"],
        ["--wrote", "T2", "=", "1300", "N", "--wrote=P=7.54kW"],
    ],
)
def test_wrote_shows_what_follows(folder, words):
    result = run("mark", folder, "P1", "belt", *words)
    assert result.exit_code == 0
    assert "(2500 − 1300) × 6.283" in result.output
    assert "P follows rightly from an earlier slip" in result.output


def test_a_students_key_and_paper_are_shown(folder):
    assert "Slack side  [2 M]" in run("mark", folder, "1", "1a").output
    Marking(folder).save_mark("1", "1a", 2.5)
    assert "Total: 2.5" in run("mark", folder, "1").output


@pytest.mark.parametrize("words", [[], ["1", "--wrote", "P=1"], ["1", "1a", "--workbook"]])
def test_a_muddled_command_is_refused(folder, words):
    assert run("mark", folder, *words).exit_code == 2


@pytest.mark.parametrize("words", [["mark", "--workbook"], ["report"]])
def test_a_folder_that_was_not_built_is_refused(tmp_path, words):
    result = run(*words, tmp_path)
    assert (result.exit_code, "no manifest.json here" in result.stderr) == (1, True)
    assert not list(tmp_path.iterdir())


def test_from_a_build_to_a_report(tmp_path):
    write(tmp_path / "questions" / "belt.yaml", BELT)
    exam = write(
        tmp_path / "exam.yaml", "subject: Machines\nbank: [questions]\nsections: [{marks: 4, questions: [belt]}]"
    )
    roster, folder = write(tmp_path / "class.csv", "Roll No,Name\n1,Asha\n2,Ravi\n"), tmp_path / "out"
    build_exam(exam, roster=roster, output=folder, seed=1, tex_only=True)
    (asked,) = json.loads((folder / "manifest.json").read_text("utf-8"))["students"][1]["questions"]
    checked = run("mark", folder, "2", asked["number"], "--wrote", asked["answers"]["P"]["value"])
    assert ("All that was entered is right" in checked.output, checked.stderr) == (True, "")
    run("mark", folder, "--workbook")
    assert "There are no marks yet" in run("report", folder).output

    type_into(folder / "marks.xlsx", D7=4)
    Marking(folder).save_steps("2", "belt", [1, 0, 1])
    build_exam(
        exam, roster=write(roster, "Roll No,Name\n1,Asha\n2,Ravi\n3,Late\n"), output=folder, seed=1, tex_only=True
    )
    assert "is kept as" in run("mark", folder, "--workbook").output
    assert [(row[0], row[3]) for row in rows_of(folder / "marks.xlsx")[6:]] == [("1", 4), ("2", 2), ("3", "")]
    printed = " ".join(run("report", folder).output.split())
    assert "belt 2 of 2 3.00 4 75" in printed
    assert (folder / "report" / "results.pdf").is_file()


def test_a_mended_option_is_judged_where_the_paper_printed_it(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    text = "id: pick\nmarks: 1\ntext: Which?\noptions: {right: %s, wrong: [%s, third]}"
    question = write(tmp_path / "questions" / "pick.yaml", text % ("first", "second"))
    exam = write(tmp_path / "exam.yaml", "subject: M\nbank: [questions]\nsections: [{marks: 1, questions: [pick]}]")
    marking = Marking(build_exam(exam, sets=1, output=tmp_path / "out", seed=1, tex_only=True).folder)
    printed = marking.key("A", "pick").text
    write(question, text % ("second", "first"))
    assert "was edited after it was issued" in str(marking.key("Set A", "pick").warnings[0])
    build_exam(exam, output=marking.folder, tex_only=True)
    key = marking.key("Set A", "pick")
    assert key.text == printed
    assert key.lines[0][0][0].endswith("second")
    assert not key.warnings
