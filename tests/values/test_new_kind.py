"""A kind of value that is only a module and a line in the list reaches every output.

By hand, with a = 3 + 4j and b = 1 − 2j: p = a b = 11 − 2j, q = p/3 + a = 6.667 + 3.333j, and |q| = 7.454.
"""

import json
import zipfile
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
from tests.values.complex_kind import ComplexKind

PRODUCT = """
    id: product
    marks: 3
    text: With a = {{ a }} and $b = {{ b }}$, find $q = ab/3 + a$ and its modulus.
    given:
      a: {choices: [CHOICES]}
      b: {value: 1 - 2j}
    steps:
      - {say: Product, eq: p = a*b, marks: 1}
      - {say: Sum, eq: q = p/3 + a, marks: 1}
      - {say: Modulus, eq: M = abs(q), marks: 1}
    answers: [q, M]
    examples:
      - {given: {a: 3 + 4j}, expect: {q: 6.67 + 3.33j, M: 7.454}}
"""
EXAM = """
    subject: Circuits
    sections:
      - {marks: 3, questions: [product]}
"""


@pytest.fixture(scope="module", autouse=True)
def listed():
    KINDS.append(ComplexKind())
    yield
    KINDS.pop()


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    folder = tmp_path_factory.mktemp("complex")
    return write(folder / "questions" / "product.yaml", PRODUCT.replace("CHOICES", "3 + 4j, 5 - 1j"))


@pytest.fixture(scope="module")
def built(path):
    folder = path.parent.parent
    build_exam(write(folder / "exam.yaml", EXAM), sets=2, seed=1, output=folder / "out", docx=True, workers=1)
    return folder / "out"


def test_it_prints_in_the_question_and_the_key(path):
    solution = solve_question(path, given={"a": "3+4j"})
    assert solution.text.replace("−", "-").startswith("With a = 3 + 4 j and b = 1 - 2 j, find")
    assert solution.steps[0]["lines"] == ["p = a b = (3 + 4 j) × (1 − 2 j) = 11 − 2 j"]
    assert "q = 6.667 + 3.333 j" in solution.steps[1]["lines"][-1]


def test_it_goes_to_json_and_back(path):
    data = json.loads(json.dumps(solve_question(path, given={"a": "3+4j"}).as_dict()))
    assert data["answers"]["q"]["value"] == "6.667+3.333j"
    assert data["answers"]["M"]["value"] == pytest.approx(7.454)
    assert recorded_givens(read_question(path), data["given"]) == {"a": 3 + 4j, "b": 1 - 2j}


@pytest.mark.parametrize(
    ("formula", "value"), [("a*a/3", -2.333 + 8j), ("-a/1e9", -3e-9 - 4e-9j), ("a*1e13", 3e13 + 4e13j), ("abs(a)", 5)]
)
def test_a_given_may_be_derived_from_it_and_is_read_back(formula, value):
    compiled = question(PRODUCT.replace("CHOICES", "3 + 4j").replace("value: 1 - 2j", f"eq: {formula}"))
    variant = solve(compiled, {})
    assert variant.givens["b"] == value
    assert recorded_givens(compiled, given_record(variant)) == variant.givens


def test_check_compares_it_with_the_example(path, tmp_path):
    assert check_bank(path, workers=1).faults == ()
    wrong = write(tmp_path / "wrong.yaml", path.read_text(encoding="utf-8").replace("+ 3.33j", "- 3.33j"))
    (fault,) = check_bank(wrong, workers=1).faults
    assert "the steps give q = 6.667 + 3.333 j, but 6.67 − 3.33 j is expected" in fault.message


def test_neighbours_answers_are_compared():
    compiled = question(PRODUCT.replace("CHOICES", "3 + 4j, 3.01 + 4j, 4 + 3j"))
    first, near, far = (solve(compiled, {"a": a}) for a in (3 + 4j, 3.01 + 4j, 4 + 3j))
    assert clashes(first, near) == 2
    assert clashes(first, far) == 1  # The modulus is the same.


def test_it_reaches_the_pdfs_word_and_the_manifest(built):
    for name in ("print/answers.pdf", "answer-sheet.pdf"):
        assert "6.667+3.333j" in "".join(pdf_pages(built / name)).replace(" ", "")
    documents = [zipfile.ZipFile(file).read("word/document.xml") for file in built.rglob("*.docx")]
    assert any(b"3.333" in document for document in documents)
    students = json.loads((built / "manifest.json").read_text(encoding="utf-8"))["students"]
    assert {student["questions"][0]["given"]["a"]["value"] for student in students} == {"3+4j", "5-1j"}


def test_html_has_it_and_a_quiz_names_the_loss(path, tmp_path):
    export_bank(path, output=tmp_path / "bank.html", variants=2, seed=1)
    assert "3.333" in (tmp_path / "bank.html").read_text(encoding="utf-8")
    report = export_bank(path, output=tmp_path / "quiz.xml", format="moodle", seed=1)
    assert "a quiz cannot mark a complex number" in str(report.losses)


def advice(built, **wrote):
    students = json.loads((built / "manifest.json").read_text(encoding="utf-8"))["students"]
    student = next(student for student in students if student["questions"][0]["given"]["a"]["value"] == "3+4j")
    return Marking(built).advise(student["id"], "product", wrote)


@pytest.mark.parametrize(
    ("wrote", "verdicts"),
    [
        ({"p": "11-2j", "q": "6.67 + 3.33j", "M": "7.45"}, ["right", "right", "right"]),
        ({"q": "6.67 - 3.33j"}, ["slip"]),
        ({"q": "6.67"}, ["slip"]),
        ({"M": "7.45 + 1j"}, ["slip"]),
        ({"p": "9 + 12j", "q": "6 + 8j", "M": "10"}, ["slip", "follows", "follows"]),
        ({"a": "3 - 4j", "p": "-5 - 10j"}, ["slip", "follows"]),
    ],
)
def test_a_students_value_is_marked_and_carried_on(built, wrote, verdicts):
    assert [value.verdict for value in advice(built, **wrote).values if value.verdict] == verdicts


def test_an_answer_from_the_other_paper_is_noticed(built):
    # (5 − j)(1 − 2j) = 3 − 11j
    assert len(advice(built, p="3 - 11j").lookalikes.papers) == 1


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("p = a*b,", "p = a*b, unit: '%',", "`p` is a complex number, which cannot have a unit"),
        ("[q, M]", "{q: {accept: 2%}}", "`q` is not a number, so it has no accepted range"),
    ],
)
def test_what_only_a_number_can_have_is_refused(old, new, cause):
    compiled = question(PRODUCT.replace("CHOICES", "3 + 4j").replace(old, new))
    assert cause in faults_of(solve, compiled, {})[0]


def test_the_docs_show_this_very_module():
    page = Path(__file__).parents[2] / "docs" / "internals" / "adding-a-value.md"
    assert Path(__file__).with_name("complex_kind.py").read_text(encoding="utf-8") in page.read_text(encoding="utf-8")
