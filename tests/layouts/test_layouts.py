import json
import re
import zipfile
from pathlib import Path

import pytest

import stepmark
from tests.assemble.banks import add, course, own_bank_only  # noqa: F401
from tests.support import faults_of, pdf_pages, write

EVERY_SHAPE = """
    course: c
    title: Unit Test & Quiz
    institute: Our Polytechnic
    programme: Mechanical
    semester: Fourth Semester
    session: Winter 2026
    duration: 2 Hours
    sections:
      - {number: 1A, attempt: 1, marks: 2, questions: [recall, reason]}
      - {title: Unit I, marks: 14, either: [14, 4+10], questions: [short + long, whole]}
      - {marks: 1, numbered: true, questions: [metal, fluid]}
"""


@pytest.fixture(autouse=True)
def bank(tmp_path):
    course(tmp_path, "", "")
    add(tmp_path, "recall", "t1", 2, "R")
    add(tmp_path, "reason", "t2", 2, "U")
    add(tmp_path, "short", "t1", 4, "U")
    add(tmp_path, "long", "t1", 10, numerical=True)
    add(tmp_path, "whole", "t1", 14, numerical=True)
    for name, right in (("metal", "iron"), ("fluid", "oil")):
        options = f"options: {{right: {right}, wrong: [wood, glass, cork]}}"
        write(tmp_path / "questions" / f"{name}.yaml", f"topic: t2\nmarks: 1\ntext: Which is a {name}?\n{options}")


def printed(layout):
    """The text of a paper and of its key, and the manifest."""
    write(Path("class.csv"), "Roll No,Name\n17,Pupil One")
    exam = write(Path("exam.yaml"), f"{EVERY_SHAPE}    layout: {layout}\n")
    assert not stepmark.build_exam(exam, roster="class.csv", spares=1, seed="1").warnings
    paper, key = (" ".join(pdf_pages(Path("output", kind, "17.pdf"))) for kind in ("papers", "answers"))
    manifest = json.loads(Path("output/manifest.json").read_text("utf-8"))
    for text in (paper, key):
        assert "Pupil One" in text and manifest["students"][0]["code"] in text
        order = ["Explain recall", "Explain reason", "Unit I", "Explain short", "for long", "OR", "for whole", "metal"]
        assert re.search(".*".join(order), text)
    assert "It is recall" in key and "It is" not in paper
    return paper, key, manifest


@pytest.mark.parametrize("layout", ["msbte", "class-test", "university"])
def test_a_sections_instruction_and_the_date_are_printed_and_then_stand(layout):
    section = "{marks: 2, attempt: 1, questions: [recall, reason], instruction: Solve one in 50% of a page.}"
    exam = write(Path("exam.yaml"), f"layout: {layout}\ndate: 14 August\nsections: [{section}]")
    stepmark.build_exam(exam, sets=1, tex_only=True, docx=True)
    word = zipfile.ZipFile("output/papers/A.docx").read("word/document.xml").decode()
    for text in (Path("output/papers/A.tex").read_text("utf-8").replace("\\%", "%"), word):
        assert ("Solve one in 50% of a page" in text, "Attempt any" in text) == (True, False)
        assert ("14 August" in text) == (layout != "msbte")
    write(exam, exam.read_text().replace("Solve", "Answer"))
    assert "its instruction is not as it was issued" in faults_of(stepmark.build_exam, exam, sets=1, tex_only=True)[0]


def test_the_boards_layout():
    paper, key, manifest = printed("msbte")
    assert "2 Hours / 18 Marks Seat No." in paper and "1. (A) Attempt any ONE of the following : 2" in paper
    assert "Our Polytechnic" in key and "UNIT TEST & QUIZ, WINTER 2026" in key
    assert [(part["attempt"], part["marks"], part["groups"]) for part in manifest["exam"]["sections"]] == [
        (1, 2, [["1Aa"], ["1Ab"]]),
        (1, 14, [["2a", "2b"], ["3"]]),
        (2, 2, [["4"], ["5"]]),
    ]


def test_the_class_test_tags_each_question():
    paper, key, _ = printed("class-test")
    assert "Course: S" in paper and "Roll No.: 17" in paper
    assert re.findall(r"\(CO\d/[RUA]\)", paper)[:4] == ["(CO1/R)", "(CO2/U)", "(CO1/U)", "(CO1/A)"]
    assert "CO Level" in key and "CO2 U" in key


def test_the_university_layout_and_its_scheme_of_valuation():
    paper, key, _ = printed("university")
    assert "Hall Ticket Number:" in paper and "Maximum: 18 Marks" in paper and "CO BL M" in paper
    assert re.findall(r"CO\d L\d \d+M", paper)[1:5] == ["CO2 L2 2M", "CO1 L2 4M", "CO1 L3 10M", "CO1 L3 14M"]
    assert "Answer any one part of question 1A" in paper and "Answer one question from Unit I" in paper
    assert "Scheme of Valuation" in key and "CO BL M" in key and "CO1 L3 14 M" in key


def test_the_multiple_choice_key_fills_in_the_papers_grid():
    paper, key, _ = printed("multiple-choice")
    letters = [re.search(rf"\(([A-D])\) {right}", paper)[1] for right in ("iron", "oil")]
    assert f"4 5 {letters[0]} {letters[1]}" in key and "4 5 Marks" in paper


def test_a_users_layout_replaces_a_block_and_may_wrap_smfinish():
    write(
        Path("templates/latex/ours/paper.tex.j2"),
        '<% extends "latex/sheet.tex.j2" %><% block heading %>Ours: <<student.name>>\\par<% endblock %>',
    )
    write(
        Path("templates/latex/ours/key.tex.j2"),
        r"""
        \documentclass{article}
        <% include "latex/preamble.tex.j2" %>

        \def\done{\smfinish}
        \begin{document}
        <% for script in scripts %>Key of <<script.student.name>>\done
        <% endfor %>
        \end{document}
        """,
    )
    exam = write(Path("exam.yaml"), "layout: ours\nsections: [{marks: 2, questions: recall}]")
    stepmark.build_exam(exam, sets=2)
    assert "answers/B.pdf" not in stepmark.build_exam(exam, sets=3).written
    assert "Ours: Set C" in pdf_pages(Path("output/papers/C.pdf"))[0]
    assert "Key of Set B" in pdf_pages(Path("output/print/answers.pdf"))[2]


def test_an_unknown_layout_is_named():
    exam = write(Path("exam.yaml"), "layout: univercity\nsections: [{marks: 2}]")
    (fault,) = faults_of(stepmark.build_exam, exam, sets=1)
    assert "exam.yaml:1: there is no layout `univercity`. Did you mean `university`?" in fault


def test_a_figure_on_the_next_page_has_its_marks_over_it():
    label = '<text x="5" y="10" font-size="4">Ladder</text>'
    write(Path("questions/tall.svg"), f'<svg width="50mm" height="120mm" viewBox="0 0 50 120">{label}</svg>')
    words = "A line of words about it. " * 30
    drawing = f"{{say: Drawing, passage: {words}, figure: tall.svg, marks: 3}}"
    steps = f"[{{say: Opening, passage: {words}, marks: 1}}, {drawing}]"
    write(Path("questions/tall.yaml"), f"marks: 4\ntext: Draw it.\nsteps: {steps}")
    exam = write(Path("exam.yaml"), "sections: [{marks: 4, questions: tall}]")
    assert not stepmark.build_exam(exam, sets=1).warnings
    first, second = pdf_pages(Path("output/answers/A.pdf"))
    assert ("Opening" in first, "Ladder" in second) == (True, True)
    assert "3 M" in second


@pytest.mark.parametrize("where", ["figure: tall.svg\nanswer: So.", "steps: [{figure: tall.svg, marks: 4}]"])
def test_a_tall_figure_in_the_first_question_gets_the_next_page(where):
    label = '<text x="5" y="178" font-size="4">Foot</text>'
    write(Path("questions/tall.svg"), f'<svg width="50mm" height="180mm" viewBox="0 0 50 180">{label}</svg>')
    write(Path("questions/tall.yaml"), f"marks: 4\ntext: Draw it.\n{where}")
    exam = write(Path("exam.yaml"), "sections: [{marks: 4, questions: tall}]")
    assert not stepmark.build_exam(exam, sets=1).warnings
    first, second = pdf_pages(Path("output/answers/A.pdf"))
    assert "instructions to examiners" in first and "Page 1 of 2" in first
    assert "Draw it" in first and "next page" in first and "Foot" in second
    assert ("in the step of 4 M" in second) == where.startswith("steps")
