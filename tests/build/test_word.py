import json
import re
import zipfile
from pathlib import Path

import pytest

from stepmark import build_exam
from stepmark.build import printing
from stepmark.document import paper
from stepmark.document.solution import Row
from stepmark.text.blocks import paragraph
from tests.exporters.small_bank import HOSTILE, QUESTIONS, word_equations, word_part, word_text, write_bank
from tests.support import pdf_pages, run, write

EXAM = """
subject: Statics
session: Winter 2026
sections: [{marks: 3, questions: [lever]}, {attempt: 1, marks: 2, questions: [square, couple]}]
"""
# What a PDF has and a Word file does not: the page turn, and headings of the columns for tags.
PDF_ONLY = {"P", "T", "O", "CO", "BL", "Level"}


@pytest.fixture
def exam(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write_bank(tmp_path / "questions")
    return write(tmp_path / "exam.yaml", EXAM)


def built(exam, **options):
    return build_exam(exam, **{"sets": 2, "seed": 1, "tex_only": True, **options})


def everything(path):
    return " ".join(word_text(path, part) for part in ("header-default", "document", "footer-default"))


@pytest.mark.sweep
@pytest.mark.parametrize(
    "name",
    ["tom-313313", "tom-313313-test-1", "tom-17412", "tom-class-test", "tom-multiple-choice", "design-university"],
)
def test_a_shipped_exam_is_worded_as_its_pdfs_are(name, tmp_path, monkeypatch):
    """With the questions blanked, all that is left on the pages is the layout's own wording."""
    monkeypatch.setattr(paper, "question_blocks", lambda *_: (paragraph("asked"),))
    monkeypatch.setattr(paper, "solution_rows", lambda _: (Row((paragraph("answered"),)),))
    monkeypatch.setattr(printing, "typeset_book", lambda *_: None)
    build_exam(name, sets=1, seed=1, docx=True, output=tmp_path)
    for kind in ("papers", "answers"):
        # Word breaks its own pages, so it cannot say which question goes on.
        printed = re.sub(r"Q\. ?\w+(?: ?[a-z]\))?, continued", "", " ".join(pdf_pages(tmp_path / kind / "A.pdf")))
        texts = printed, everything(tmp_path / kind / "A.docx")
        in_pdf, in_word = (set(re.findall("[A-Za-z]+", text)) for text in texts)
        assert in_pdf - in_word <= PDF_ONLY
        assert in_word - in_pdf <= ({"Sub", "N", "No", "Marking"} if kind == "answers" else set())
        phrases = r"(?:Attempt|Answer (?:all|any|one)) [\w ]+\w|\bOR\b|\b[a-z]\)|asked|\(\d+ × .*?\)"
        assert re.findall(phrases, texts[0]) == re.findall(phrases, texts[1])


def test_each_student_has_their_own_numbers_and_working(exam):
    assert "also as Word files" in run("build", exam, "--sets", 2, "--docx", "--tex-only").stdout
    for student in json.loads(Path("output/manifest.json").read_text("utf-8"))["students"]:
        force, arm = (student["questions"][0]["given"][name]["value"] for name in "Fa")
        asked, key = (Path("output", kind, f"{student['id']}.docx") for kind in ("papers", "answers"))
        assert f"A force of {force} N acts at an arm of {arm} m" in word_text(asked)
        assert "Attempt any ONE of the following : 2" in word_text(asked)
        assert "parallel forces" not in word_text(asked)
        assert any(equation.startswith(rf"M=Fa={force}\times{arm}={force * arm}N") for equation in word_equations(key))
        assert f"Paper code {student['code']}" in word_text(key, "footer-default")


def test_the_exams_own_texts_and_logo(exam):
    texts = {"header": [HOSTILE], "instructions": ["Use *ink*."], "examiner_instructions": []}
    lines = "".join(f"{key}: {json.dumps(value)}\n" for key, value in texts.items())
    built(write(exam, f"{EXAM}{lines}logo: questions/square.svg"), docx=True)
    key = Path("output/answers/A.docx")
    assert "(1) Use ink. Marks" in word_text(Path("output/papers/A.docx"))
    assert "examiners" not in everything(key)
    assert word_text(key, "header-first") == word_text(key, "header-default") == HOSTILE
    assert word_part(key, "header-first").find(".//{*}extent").attrib == {"cx": str(22 * 36000), "cy": str(11 * 36000)}
    with zipfile.ZipFile(key) as archive:
        assert b"media/figure1.svg" in archive.read("word/_rels/header-first.xml.rels")


def test_a_layout_of_the_users_own_lends_its_texts(exam):
    for kind, general, name in (("paper", "sheet", "usual_instructions"), ("key", "scheme", "usual_header")):
        source = f'<% extends "latex/{general}.tex.j2" %>\n<% set {name} = ["Our {kind} says this"] %>'
        write(Path(f"templates/latex/ours/{kind}.tex.j2"), source)
    built(write(exam, f"{EXAM}layout: ours"), docx=True)
    assert "Our paper says this" in everything(Path("output/papers/A.docx"))
    assert "Our key says this" in everything(Path("output/answers/A.docx"))


def test_a_rebuild_keeps_an_edited_file_until_it_goes_stale(exam):
    assert not any(name.endswith(".docx") for name in built(exam).files)
    built(exam, docx=True)
    key = Path("output/answers/A.docx")
    key.write_bytes(b"edited")
    late = built(exam, sets=3)
    assert [name for name in late.written if name.endswith(".docx")] == ["answers/C.docx", "papers/C.docx"]
    assert (key.read_bytes(), late.history) == (b"edited", None)
    write(Path("questions/couple.yaml"), QUESTIONS["couple"].replace("Accept a sketch", "Accept a drawing"))
    mended = built(exam, sets=3)
    assert "Accept a drawing" in word_text(key)
    assert (mended.history / "answers/A.docx").read_bytes() == b"edited"
