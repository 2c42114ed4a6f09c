"""What is done for speed leaves the pages as they would be without it."""

import subprocess
import sys

import pytest
from PIL import Image

import stepmark
from stepmark.build import printing
from stepmark.render import latex, pictures
from stepmark.typeset.preloaded_tex import PreloadedTex
from tests.support import page_pictures, pdf_pages, results_of, write

EXAM = """
    subject: Theory of Machines
    logo: logo.png
    sections:
      - {marks: 4, questions: [centrifugal-clutch-working, epicyclic-simple, flat-and-v-belts-compared]}
    """


@pytest.fixture
def exam(tmp_path):
    Image.new("RGB", (60, 40), "red").save(tmp_path / "logo.png")
    return write(tmp_path / "exam.yaml", EXAM)


def test_copied_answers_and_a_tex_started_ahead_print_the_same(exam, tmp_path, monkeypatch):
    ahead = results_of(monkeypatch, PreloadedTex, "run")
    stepmark.build_exam(exam, sets=12, seed=1, output=tmp_path / "quick", workers=2)
    assert [succeeded for succeeded, _ in ahead] == [True] * 5  # two batches of keys, papers, sheet and book
    monkeypatch.setattr(latex, "_once", lambda rows, shared: rows)
    stepmark.build_exam(exam, sets=12, seed=1, output=tmp_path / "plain", workers=1)
    assert len(ahead) == 5
    for name in ("print/answers.pdf", "print/papers.pdf", "print/examiner.pdf", "answer-sheet.pdf"):
        assert page_pictures(tmp_path / "quick" / name) == page_pictures(tmp_path / "plain" / name)


def test_the_workbook_made_ahead_is_the_one_made_afterwards(exam, tmp_path):
    for name, tex_only in (("ahead", False), ("after", True)):
        stepmark.build_exam(exam, sets=2, spares=1, seed=1, output=tmp_path / name, tex_only=tex_only)
    assert (tmp_path / "ahead/marks.xlsx").read_bytes() == (tmp_path / "after/marks.xlsx").read_bytes()


def test_a_first_build_leaves_a_workbook_that_is_already_there(exam, tmp_path):
    theirs = write(tmp_path / "out/marks.xlsx", "not ours")
    (warning,) = stepmark.build_exam(exam, sets=1, output=tmp_path / "out").warnings
    assert (theirs.read_text(), warning.place.file.endswith("marks.xlsx")) == ("not ours", True)


def test_a_late_student_alone_has_figures_converted_for_the_keys(exam, tmp_path, monkeypatch):
    out, converted, convert = tmp_path / "out", [], pictures.svg_to_pdf
    stepmark.build_exam(exam, sets=3, seed=1, output=out)
    before = pdf_pages(out / "print/answers.pdf")
    monkeypatch.setattr(pictures, "svg_to_pdf", lambda svg: converted.append(svg) or convert(svg))
    monkeypatch.setattr(printing, "typeset_book", lambda *_: None)
    report = stepmark.build_exam(exam, sets=4, output=out)
    assert [name for name in report.written if name.startswith(("papers", "answers"))] == [
        "answers/D.pdf",
        "papers/D.pdf",
    ]
    assert len(converted) == 3  # the clutch, the belts, and this student's gears
    after, late = pdf_pages(out / "print/answers.pdf"), pdf_pages(out / "answers/D.pdf")
    assert after[: len(before) + len(late)] == before + late


def test_a_script_needs_no_main_guard_even_under_a_profiler(exam, tmp_path):
    script = "import cProfile, stepmark\nprint('started')\ncProfile.Profile().enable()\n"
    write(tmp_path / "go.py", script + "stepmark.build_exam('exam.yaml', sets=1, workers=2)")
    done = subprocess.run([sys.executable, "go.py"], cwd=tmp_path, capture_output=True, timeout=120, check=True)
    assert done.stdout.split() == [b"started"]
    assert (tmp_path / "output/answers/A.pdf").exists()


def test_an_edited_template_is_compiled_again(tmp_path):
    for word in ("first", "second"):
        write(tmp_path / "templates/latex/mine.tex.j2", word)
        assert latex.Latex(tmp_path, None).render("mine") == word


def test_the_same_inputs_give_the_same_bytes_whatever_order_the_converter_lists_things_in(tmp_path):
    hatch = '<pattern id="p{0}" width="{0}" height="2" patternUnits="userSpaceOnUse"><path d="M0 0h1v1z"/></pattern>'
    body = "".join(hatch.format(n) + f'<rect x="{8 * n}" width="7" height="9" fill="url(#p{n})"/>' for n in range(1, 7))
    body += '<text y="18" font-size="4">Crank <tspan font-style="italic">r</tspan></text>'
    write(tmp_path / "questions/f.svg", f'<svg width="60mm" height="20mm" viewBox="0 0 60 20">{body}</svg>')
    write(tmp_path / "questions/q.yaml", "marks: 1\ntext: Why?\nfigure: f.svg\nanswer: Because.")
    exam = write(tmp_path / "exam.yaml", "sections: [{marks: 1, questions: q}]")
    for name in "ab":
        pictures.svg_to_pdf.cache_clear()
        stepmark.build_exam(exam, sets=1, seed=1, output=tmp_path / name)
    for name in ("papers/A.pdf", "print/answers.pdf", "manifest.json"):
        assert (tmp_path / "a" / name).read_bytes() == (tmp_path / "b" / name).read_bytes(), name
