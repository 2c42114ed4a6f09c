"""The marked work that students get back."""

import re

import pytest

from stepmark import Marking, build_exam, return_scripts
from tests.support import faults_of, pdf_pages, run, write

QUESTION = """marks: 2
text: Double {{ a }}, and add one.
given: {a: {range: [1000, 9000]}}
steps: [{say: Double, eq: b = 2*a, marks: 1, note: Be lenient.}, {say: Add, eq: c = b + 1, marks: 1}]
"""


@pytest.fixture
def exam(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in ("first", "second", "third"):
        write(tmp_path / "questions" / f"{name}.yaml", QUESTION.replace("Double {{", f"The {name} doubles {{{{"))
    write(
        tmp_path / "class.csv", "No,Name\n101,Student Alpha\n102,Student Beta\n103,Student Gamma\n104,Student Delta\n"
    )
    file = write(
        tmp_path / "e.yaml",
        "institute: Sample Polytechnic\nsections: [{attempt: 1, marks: 2, questions: [first, second, third]}]",
    )
    build_exam(file, roster="class.csv", seed=1, tex_only=True, output="out")
    return Marking("out")


def text_of(path):
    return re.sub(r"\s+", "", " ".join(pdf_pages(path)))


def test_each_student_gets_their_own_marks_remarks_and_solution_only(exam, tmp_path):
    exam.save_steps("101", "1a", [1, 0.5])
    exam.save_mark("101", "1b", 1)
    exam.save_remark("101", "1a", r"Add 1 & not \input{x} 100%")
    exam.save_remark("101", None, "Show more working.")
    exam.save_mark("102", "1c", 2)
    exam.set_absent("103")
    done = return_scripts("out")
    assert list(done.files) == ["101", "102"]
    assert [fault.message for fault in done.warnings] == ["nothing was made for 104: the marking is not finished"]
    text = text_of(done.files["101"])
    for words in (
        "SamplePolytechnic",
        "Total1½of2",
        "1b:1of2*",
        "Add½of1",
        "Showmoreworking.",
        r"Add1&not\input{x}100%",
    ):
        assert words in text
    own, other = (exam.key(student, "1a").variant.givens["a"] for student in ("101", "102"))
    assert str(2 * own + 1) in text
    assert not re.search(f"Beta|Gamma|Belenient|{other}", text)
    assert "Beta" in pdf_pages(done.collated)[2]

    exam.set_finished(["102"], False)
    assert "one PDF for each of 1 student" in run("return", "out", "--attempted-only").stdout
    assert not done.files["102"].exists()
    assert "Thethird" in text
    assert "Thethird" not in text_of(done.files["101"])


def test_with_no_finished_script_nothing_is_made(exam, tmp_path):
    assert "there is no finished script to give back" in faults_of(return_scripts, "out")[0]
    assert not (tmp_path / "out" / "returns").exists()
