"""A kind of value that is only a module and a line in the list reaches every output.

By hand, with a = 25 ± 0.2 and b = 10 ± 0.1: p = a − b = 15 ± 0.3, q = 3p + a = 70 ± 1.1, and q is at most 71.1.
"""

import json
import zipfile
from decimal import Decimal
from pathlib import Path

import pytest

from stepmark import Marking, build_exam, check_bank, export_bank, solve_question
from stepmark.questions.compiler import read_question
from stepmark.sampling.class_sampler import clashes
from stepmark.solve.record import given_record
from stepmark.solve.recorded import recorded_givens
from stepmark.solve.solver import solve
from stepmark.values.kinds import KINDS
from tests.support import faults_of, pdf_pages, question, write
from tests.values.tolerance_kind import Size, ToleranceKind

STACK = """
    id: stack
    marks: 3
    text: With a = {{ a }} and $b = {{ b }}$, find $q = 3(a - b) + a$ and its greatest value.
    given:
      a: {choices: [CHOICES]}
      b: {value: 10 ± 0.1}
    steps:
      - {say: Gap, eq: p = a - b, marks: 1}
      - {say: Sum, eq: q = 3*p + a, marks: 1}
      - {say: Greatest, eq: M = abs(q), marks: 1}
    answers: [q, M]
    examples:
      - {given: {a: 25 ± 0.2}, expect: {q: 70 ± 1.1, M: 71.1}}
"""
EXAM = """
    subject: Metrology
    sections:
      - {marks: 3, questions: [stack]}
"""


@pytest.fixture(scope="module", autouse=True)
def listed():
    KINDS.append(ToleranceKind())
    yield
    KINDS.pop()


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    folder = tmp_path_factory.mktemp("sizes")
    return write(folder / "questions" / "stack.yaml", STACK.replace("CHOICES", "25 ± 0.2, 30 ± 0.4"))


@pytest.fixture(scope="module")
def built(path):
    folder = path.parent.parent
    build_exam(write(folder / "exam.yaml", EXAM), sets=2, seed=1, output=folder / "out", docx=True, workers=1)
    return folder / "out"


def test_it_prints_in_the_question_and_the_key(path):
    solution = solve_question(path, given={"a": "25 ± 0.2"})
    assert solution.text.startswith("With a = (25 ± 0.2) and b = (10 ± 0.1), find")
    assert solution.steps[0]["lines"] == ["p = a − b = (25 ± 0.2) − (10 ± 0.1) = (15 ± 0.3)"]
    assert "q = (70 ± 1.1)" in solution.steps[1]["lines"][-1]


def test_it_goes_to_json_and_back(path):
    data = json.loads(json.dumps(solve_question(path, given={"a": "25 ± 0.2"}).as_dict()))
    assert data["answers"]["q"]["value"] == "70 ± 1.1"
    assert data["answers"]["M"]["value"] == pytest.approx(71.1)
    assert recorded_givens(read_question(path), data["given"]) == {"a": Size(25, 0.2), "b": Size(10, 0.1)}


@pytest.mark.parametrize(
    ("formula", "value"), [("3*a", Size(75, 0.6)), ("-a*1e-9", Size(-2.5e-8, 2e-10)), ("abs(a)", Decimal("25.2"))]
)
def test_a_given_may_be_derived_from_it_and_is_read_back(formula, value):
    compiled = question(STACK.replace("CHOICES", "25 ± 0.2").replace("value: 10 ± 0.1", f"eq: {formula}"))
    variant = solve(compiled, {})
    assert variant.givens["b"] == value
    assert recorded_givens(compiled, given_record(variant)) == variant.givens


def test_check_compares_it_with_the_example(path, tmp_path):
    assert check_bank(path, workers=1).faults == ()
    wrong = write(tmp_path / "wrong.yaml", path.read_text(encoding="utf-8").replace("± 1.1", "± 0.5"))
    (fault,) = check_bank(wrong, workers=1).faults
    assert "the steps give q = (70 ± 1.1), but (70 ± 0.5) is expected" in fault.message


def test_neighbours_answers_are_compared():
    compiled = question(STACK.replace("CHOICES", "25 ± 0.2, 24.9 ± 0.3, 40 ± 0.2"))
    first, near, far = (solve(compiled, {"a": Size(*a)}) for a in ((25, 0.2), (24.9, 0.3), (40, 0.2)))
    assert clashes(first, first) == 2
    assert clashes(first, near) == 1  # The greatest value is the same.
    assert clashes(first, far) == 0


def test_it_reaches_the_pdfs_word_and_the_manifest(built):
    for name in ("print/answers.pdf", "answer-sheet.pdf"):
        assert "70±1.1" in "".join(pdf_pages(built / name)).replace(" ", "")
    documents = [zipfile.ZipFile(file).read("word/document.xml") for file in built.rglob("*.docx")]
    assert any(b">1.1<" in document for document in documents)
    students = json.loads((built / "manifest.json").read_text(encoding="utf-8"))["students"]
    assert {student["questions"][0]["given"]["a"]["value"] for student in students} == {"25 ± 0.2", "30 ± 0.4"}


def test_html_has_it_and_a_quiz_names_the_loss(path, tmp_path):
    export_bank(path, output=tmp_path / "bank.html", variants=2, seed=1)
    assert ">1.1<" in (tmp_path / "bank.html").read_text(encoding="utf-8")
    report = export_bank(path, output=tmp_path / "quiz.xml", format="moodle", seed=1)
    assert "a quiz cannot mark a size with a tolerance" in str(report.losses)


def advice(built, **wrote):
    students = json.loads((built / "manifest.json").read_text(encoding="utf-8"))["students"]
    student = next(student for student in students if student["questions"][0]["given"]["a"]["value"] == "25 ± 0.2")
    return Marking(built).advise(student["id"], "stack", wrote)


@pytest.mark.parametrize(
    ("wrote", "verdicts"),
    [
        ({"p": "15±0.3", "q": "70 ± 1.1", "M": "71.1"}, ["right", "right", "right"]),
        ({"q": "70 ± 0.5"}, ["slip"]),
        ({"q": "70"}, ["slip"]),
        ({"M": "71.1 ± 1"}, ["slip"]),
        ({"p": "15 ± 2", "q": "70 ± 6.2", "M": "76.2"}, ["slip", "follows", "follows"]),
        ({"a": "26 ± 0.2", "p": "16 ± 0.3"}, ["slip", "follows"]),
    ],
)
def test_a_students_value_is_marked_and_carried_on(built, wrote, verdicts):
    assert [value.verdict for value in advice(built, **wrote).values if value.verdict] == verdicts


def test_an_answer_from_the_other_paper_is_noticed(built):
    # (30 ± 0.4) − (10 ± 0.1) = 20 ± 0.5
    assert len(advice(built, p="20 ± 0.5").lookalikes.papers) == 1


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("p = a - b,", "p = a - b, unit: '%',", "`p` is a size with a tolerance, which cannot have a unit"),
        ("[q, M]", "{q: {accept: 2%}}", "`q` is not a number, so it has no accepted range"),
    ],
)
def test_what_only_a_number_can_have_is_refused(old, new, cause):
    compiled = question(STACK.replace("CHOICES", "25 ± 0.2").replace(old, new))
    assert cause in faults_of(solve, compiled, {})[0]


def test_the_docs_show_this_very_module():
    page = Path(__file__).parents[2] / "docs" / "internals" / "adding-a-value.md"
    assert Path(__file__).with_name("tolerance_kind.py").read_text(encoding="utf-8") in page.read_text(encoding="utf-8")
