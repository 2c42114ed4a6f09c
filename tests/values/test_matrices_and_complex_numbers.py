"""Matrices and complex numbers reach every output, and a student's are marked.

By hand: AB = [10 3; 20 5], its determinant is −10, and I = 100/(3 + j4) = 12 − j16 = 20∠−53.13° A.
For x + 2y = 5 and 3x + 4y = 6: D = −2, Dx = 8 and Dy = −9.
"""

import zipfile

import pytest

from stepmark import Marking, build_exam, export_bank
from tests.support import faults_of, pdf_pages, write

QUESTION = """
    id: mixed
    marks: 6
    text: With $A = {{ A }}$, {{ B }}, {{ V }} and {{ Z }}, find these.
    given:
      A: [[1, 2], [3, 4]]
      B: {value: "[0 -1; 5 2]"}
      V: 100 V
      Z: {value: 3 + j4, unit: ohm}
    steps:
      - {eq: P = A*B, marks: 1}
      - {eq: d = det(P), marks: 1}
      - {eq: Q = A.inv(), marks: 1}
      - {eq: I = V/Z, unit: A, marks: 1}
      - {eq: m = abs(I), unit: A, marks: 0.5}
      - {eq: "r = complex_roots(t^2 + 2*t + 5, t)", marks: 0.5}
      - {eq: [x + 2*y = 5, 3*x + 4*y = 6], find: [x, y], by: cramer, marks: 1}
    answers: [P, Q, I, r]
"""


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("linear")
    write(folder / "questions" / "mixed.yaml", QUESTION)
    exam = write(folder / "exam.yaml", "subject: Mathematics\nsections: [{marks: 6, questions: [mixed]}]")
    build_exam(exam, sets=1, seed=1, output=folder / "out", docx=True, workers=1)
    return folder / "out"


def test_they_reach_the_pdfs_and_word(built):
    for name in ("print/answers.pdf", "answer-sheet.pdf"):
        assert "53.13" in "".join(pdf_pages(built / name))
    document = zipfile.ZipFile(built / "answers" / "A.docx").read("word/document.xml").decode()
    assert all(part in document for part in ("<m:m>", 'begChr m:val="["', 'begChr m:val="|"', "∠"))


def test_html_has_real_matrices_and_a_quiz_names_the_loss(built, tmp_path):
    path = built.parent / "questions" / "mixed.yaml"
    export_bank(path, output=tmp_path / "bank.html", variants=1, seed=1)
    assert "<mtable" in (tmp_path / "bank.html").read_text(encoding="utf-8")
    assert "a quiz cannot mark a matrix" in str(
        export_bank(path, output=tmp_path / "quiz.xml", format="moodle", seed=1).losses
    )


def findings(built, **wrote):
    return [value for value in Marking(built).advise("A", "mixed", wrote).values if value.verdict]


@pytest.mark.parametrize(
    ("name", "text"),
    [
        *(("P", text) for text in ("[10 3; 20 5]", "[[10,3],[20,5]]", "Matrix([[10, 3], [20, 5]])", "10, 3; 20, 5")),
        *(
            ("Q", text)
            for text in ("[-2 1; 3/2 -1/2]", "-1/2 [4 -2; -3 1]", "[[−4, 2], [3, −1]]/2", "[-2 1; 1.5 -0.5]")
        ),
        *(
            ("I", text)
            for text in ("12 - j16", "12-16j A", "(12 − 16i) A", "20∠-53.1°", "20<-53.13", "20000∠306.87° mA")
        ),
        ("I", "20(cos 53.13° - j sin 53.13°)"),
        ("r", "-1 ± 2i"),
        ("r", "-1 - 2i, -1 + 2i"),
    ],
)
def test_any_way_of_writing_the_right_value_is_right(built, name, text):
    assert [value.verdict for value in findings(built, **{name: text})] == ["right"]


@pytest.mark.parametrize(
    ("name", "text", "note"),
    [
        ("P", "[10 3; 21 5]", "It is wrong at row 2, column 1 (21 for 20)."),
        ("P", "[10 20; 3 5]", "It is the transpose of the right matrix."),
        ("P", "[10 3 1; 20 5 1]", "It is 2 × 3, but should be 2 × 2."),
        ("Q", "1/2 [4 -2; -3 1]", "Only its sign is wrong."),
        ("I", "20∠53.13°", "It is the conjugate: the sign of its imaginary part, or of its angle, is wrong."),
        ("I", "12 - j14", "Its real part is right, and its imaginary part is wrong."),
        ("I", "20", "Its modulus is right, and its angle is wrong."),
    ],
)
def test_a_slip_is_placed(built, name, text, note):
    assert [(value.verdict, value.notes) for value in findings(built, **{name: text})] == [("slip", (note,))]


@pytest.mark.parametrize(
    "wrote",
    [
        {"P": "[10 3; 21 5]", "d": "-13"},
        {"B": "[0 1; 5 2]", "P": "[10 5; 20 11]"},
        {"I": "5 - j12", "m": "13"},
        {"D": "2", "x": "4"},
        {"Dy": "-10", "y": "5"},
    ],
)
def test_a_slip_is_carried_on(built, wrote):
    assert [value.verdict for value in findings(built, **wrote)] == ["slip", "follows"]


def test_a_miscopied_shape_stops_the_working(built):
    assert [value.verdict for value in findings(built, A="[1 2 3]", P="[1 2; 3 4]")] == ["slip", "unknown"]


@pytest.mark.parametrize(("name", "text", "cause"), [("P", "[1 2; 3]", "equally long"), ("I", "twelve", "not a value")])
def test_what_cannot_be_read_is_refused(built, name, text, cause):
    assert cause in faults_of(findings, built, **{name: text})[0]
