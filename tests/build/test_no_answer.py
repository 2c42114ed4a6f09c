"""A question with no model answer, from its file to the marks."""

import zipfile
from pathlib import Path

import pytest

import stepmark
from stepmark.api.formats import export_formats
from tests.assemble.banks import own_bank_only  # noqa: F401
from tests.support import faults_of, pdf_pages, question, write

THEORY = "id: slip\nmarks: 4\ntext: Explain slip in a belt.\nno_answer: true\nnote: Asked in summer."
CHOICE = "id: drive\nmarks: 1\ntext: Which is a positive drive?\n"
UNKNOWN = CHOICE + "options: {listed: [Belt, Chain, Rope]}\nno_answer: true"
EXAM = "subject: Machines\nduration: 1 Hour\nsections: [{marks: 4, questions: slip}, {marks: 1, questions: drive}]"


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ("", "To set it without a model answer, write `no_answer: true`"),
        ("no_answer: false", "the question needs `steps`"),
        ("no_answer: true\nanswer: Chain", "has `answer`, so it is not without an answer"),
        ("no_answer: true\noptions: {right: Chain, wrong: [Belt]}", "has `right`, so"),
        ("no_answer: true\nsteps: [{eq: x = 2, marks: 1}]", "has `steps`, so"),
        ("options: {listed: [Belt, Chain]}", "or add `no_answer: true`"),
        ("no_answer: true\noptions: {listed: [Belt]}", "at least two options"),
        ("no_answer: true\noptions: {listed: [Belt, Belt]}", "two options are the same"),
    ],
)
def test_an_answer_is_never_missing_by_accident(keys, cause):
    assert cause in "".join(faults_of(question, CHOICE + keys))


def test_it_may_have_a_half_mark():
    assert question(THEORY.replace("marks: 4", "marks: 1.5")).marks == 1.5


@pytest.fixture
def bank(tmp_path):
    write(tmp_path / "questions" / "slip.yaml", THEORY)
    write(tmp_path / "questions" / "drive.yaml", UNKNOWN)
    return tmp_path / "questions"


def test_it_is_set_and_marked_and_its_keys_say_that_it_has_no_answer(bank):
    write(Path("exam.yaml"), EXAM)
    write(Path("class.csv"), "Roll,Name\n1,First\n2,Second\n")
    stepmark.build_exam("exam.yaml", roster="class.csv", output="out", workers=1)
    printed = {path: " ".join(pdf_pages(path)) for path in Path("out").rglob("*.pdf")}
    (book,) = (text for path, text in printed.items() if "examiner" in path.name)
    assert "No model answer has been written" in book
    assert "No answer has been recorded" in book
    assert "(A) Belt (B) Chain (C) Rope" in book
    assert not any("Answer: (" in text for text in printed.values())
    marking = stepmark.Marking("out")
    assert "No model answer has been written" in str(marking.key("1", "1a").lines)
    assert "Asked in summer" in str(marking.key("1", "1a").lines)
    marking.save_steps("1", "1a", [2.5])
    assert [answer.mark for answer in marking.save_steps("1", "2a", [1]).answers] == [2.5, 1]
    assert "Mark it from its key" in faults_of(marking.advise, "1", "2a", {"option": "A"})[0]

    # Naming the right option afterwards moves no option on the papers that were issued.
    write(bank / "drive.yaml", CHOICE + "options: {right: Chain, wrong: [Belt, Rope]}")
    stepmark.build_exam("exam.yaml", roster="class.csv", output="out", workers=1, tex_only=True)
    assert all("Answer: (B) Chain" in str(stepmark.Marking("out").key(student, "2a").lines) for student in "12")


@pytest.mark.parametrize("format", sorted(set(export_formats()) - {"pdf"}))
def test_every_export_keeps_the_options_and_calls_none_of_them_right(bank, format):
    path = Path(f"bank.{export_formats()[format].lstrip('.')}")
    stepmark.export_bank(bank, output=path, format=format)
    data = path.read_bytes()
    if zipfile.is_zipfile(path):
        with zipfile.ZipFile(path) as archive:
            data = b"".join(map(archive.read, archive.namelist()))
    assert all(words in data for words in (b"Explain slip", b"Rope"))
    assert not any(sign in data for sign in (b'fraction="100"', b"<correctResponse", b"Answer: (", b"=Belt"))
