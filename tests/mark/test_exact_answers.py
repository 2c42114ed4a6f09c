"""Exact numbers, formulas, equations, points and roots: in what is built, and as an examiner types them."""

import json
import zipfile

import pytest

from stepmark import Marking, build_exam, export_bank
from stepmark.records.edition import is_only_rewritten
from tests.support import faults_of, pdf_pages, run, write

QUESTIONS = {
    "surd": """
        marks: 2
        exact: true
        text: With $a = {{ a }}$ at {{ t }}, find $s$.
        given: {a: 5/2, t: pi/3}
        steps: [{eq: r = a*tan(t), marks: 1}, {eq: s = r^2/7, marks: 1}]
        answers: [r, s]
    """,
    "line": """
        marks: 2
        exact: true
        text: Find the line through $(5, {{ k }})$.
        given: {k: -4}
        steps: [{eq: m = 5/7, marks: 0.5}, {eq: "P = point(5, k)", marks: 0.5}, {eq: "L = line(P, m)", marks: 1}]
    """,
    "roots": """
        marks: 2
        exact: true
        text: Solve $(2x - 1)(x^2 - 2x - 1) = 0$.
        steps: [{eq: (2*x - 1)*(x^2 - 2*x - 1) = 0, find: x, root: all, marks: 2}]
    """,
    "slope": """
        marks: 2
        exact: true
        symbols: [x]
        text: Find the slope of {{ y }} at 1.
        given: {y: sqrt(x) + atan(x) + x*exp(2*x)}
        steps: [{eq: "g = diff(y, x)", marks: 1}, {eq: "m = at(g, x, 1)", marks: 1}]
    """,
    "area": """
        marks: 2
        symbols: [x]
        text: Integrate.
        steps: [{eq: "F = integrate(1/x + sin(2*x), x)", marks: 2}]
    """,
}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("exact")
    for name, text in QUESTIONS.items():
        write(folder / "questions" / f"{name}.yaml", text)
    exam = write(folder / "exam.yaml", f"subject: Sums\nsections: [{{marks: 2, questions: [{', '.join(QUESTIONS)}]}}]")
    build_exam(exam, sets=1, seed=1, output=folder / "out", docx=True, workers=1)
    return folder


def findings(folder, name, **wrote):
    return [value for value in Marking(folder / "out").advise("A", name, wrote).values if value.verdict]


@pytest.mark.parametrize(
    ("name", "result", "right", "wrong"),
    [
        (
            "surd",
            "r",
            ["5√3/2", "15/(2 sqrt(3))", "15/2√3", "√75/2", "2.5*sqrt 3", "4.33", "4.3301", "(5/2) tan 60°"],
            ["13/3", "4.3", "4.34", "4.332", "5√2/2", "-5√3/2", "4"],
        ),
        ("surd", "s", ["75/28", "150/56", "2 19/28", "2.68", "2.678"], ["75/29", "2.7", "2679/1001"]),
        ("line", "P", ["(5, -4)", "5, −4", "(10/2, -4)"], ["(-4, 5)", "(5, 4)", "5"]),
        (
            "line",
            "L",
            [
                "5x - 7y - 53 = 0",
                "7y = 5x - 53",
                "y = (5x - 53)/7",
                "10x-14y=106",
                "(y+4)/(x-5) = 5/7",
                "y+4 = 5/7 (x-5)",
                "y = 0.714x - 7.57",
            ],
            ["5x - 7y + 53 = 0", "5x + 7y = 53", "5x - 7y - 53", "0 = 0", "x = 5", "(5x - 7y - 53)*x = 0"],
        ),
        (
            "roots",
            "x",
            ["1/2, 1 + √2, 1 - √2", "x = 1 - √2 or x = 0.5 or x = 1 + √2", "2.41, -0.414, 1/2", "1/2, 1 ± √2"],
            ["1 ± √2", "1/2, 1 + √2, 1 - √2, 3", "1/2, 2.4, -0.4", "-1/2, 1 ± √2", "0.5001, 1 ± √2"],
        ),
        (
            "slope",
            "g",
            ["1/2√x + 1/(1+x²) + e^2x + 2x e^2x", "dy/dx = (2x+1)e^(2x) + 1/(x^2+1) + x^(-1/2)/2"],
            ["1/√x + 1/(1+x²) + e^2x + 2x e^2x"],
        ),
        (
            "area",
            "F",
            ["ln|x| - cos 2x/2 + c", "log x + sin^2 x + K", "ln(3x) - cos²x + 7 + C", "log x - 1/2 cos 2x"],
            ["ln x + cos 2x/2 + c", "ln x - cos 2x + c", "1.001 ln x + sin^2 x + c", "ln x - 0.5003 cos 2x"],
        ),
    ],
)
def test_any_equal_form_is_right_and_a_near_miss_is_not(folder, name, result, right, wrong):
    verdicts = {text: findings(folder, name, **{result: text})[0].verdict for text in (*right, *wrong)}
    assert verdicts == dict.fromkeys(right, "right") | dict.fromkeys(wrong, "slip")


@pytest.mark.parametrize(
    ("name", "wrote", "verdicts"),
    [
        ("surd", {"r": "5/(2√3)", "s": "25/84"}, ["slip", "follows"]),
        ("surd", {"r": "4.33", "s": "75/28"}, ["right", "right"]),
        ("line", {"m": "-7/5", "L": "7x + 5y = 15"}, ["slip", "follows"]),
        ("line", {"P": "(5, 4)", "L": "5x - 7y + 3 = 0"}, ["slip", "follows"]),
        ("slope", {"g": "1/√x + tan^-1 x", "m": "1 + π/4"}, ["slip", "follows"]),
    ],
)
def test_a_wrong_value_is_carried_on(folder, name, wrote, verdicts):
    assert [finding.verdict for finding in findings(folder, name, **wrote)] == verdicts


def test_the_examiner_is_told_of_a_decimal_and_of_a_missing_constant(folder):
    assert findings(folder, "surd", r="4.33")[0].notes == ("It is a decimal for the exact value, 5√3/2.",)
    assert findings(folder, "area", F="ln x + sin^2 x")[0].notes == ("It has no constant of integration.",)


@pytest.mark.parametrize(("text", "cause"), [("2t", "not `t`"), ("(x + 1", "stops short"), ("1/0", "divides by zero")])
def test_what_cannot_be_read_is_refused(folder, text, cause):
    assert cause in faults_of(findings, folder, "slope", g=text)[0]


@pytest.mark.parametrize(
    "words", [["L=5x-7y=53"], ["L=5x", "-", "7y", "=", "53"], ["5x-7y=53"], ["m=5/7", "L=7y=5x-53"]]
)
def test_the_command_takes_an_equation(folder, words):
    assert "All that was entered is right" in run("mark", folder / "out", "A", "line", "--wrote", *words).output


def test_the_forms_reach_the_manifest_the_answer_sheet_and_word(folder):
    record = json.loads((folder / "out/manifest.json").read_text(encoding="utf-8"))["students"][0]["questions"][0]
    assert record["given"]["t"]["sympy"] == "pi/3"
    assert record["answers"]["r"]["sympy"] == "5*sqrt(3)/2"
    sheet = "".join(pdf_pages(folder / "out/answer-sheet.pdf")).replace(" ", "")
    assert "7528" in sheet
    assert "4.33" not in sheet
    assert any(b"<m:rad>" in zipfile.ZipFile(file).read("word/document.xml") for file in folder.rglob("*.docx"))


def test_a_quiz_takes_a_surd_as_a_decimal_and_says_so(folder):
    report = export_bank(folder / "questions/surd.yaml", output=folder / "quiz.xml", format="moodle", seed=1)
    assert "4.33013:0.005" in (folder / "quiz.xml").read_text(encoding="utf-8")
    assert "a gap takes no fraction" in str(report.losses)


@pytest.mark.parametrize(
    ("issued", "same"), [("sin²(x) + ln |x| + C", True), ("ln |x| − cos(2 x) + C", False), ("2 t", False), (3, False)]
)
def test_an_issued_formula_stands_if_only_its_form_has_changed(folder, issued, same):
    assert is_only_rewritten(Marking(folder / "out").key("A", "area").variant, "F", issued) is same
