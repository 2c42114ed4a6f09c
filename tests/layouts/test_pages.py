import re

import pytest

import stepmark
from stepmark.document.wording import outcomes
from stepmark.render.html import Html
from stepmark.text.markdown import parse_inlines
from stepmark.text.stops import Punctuated, with_punctuation
from tests.support import pdf_pages, write

TALL = '<svg width="60mm" height="{0}mm" viewBox="0 0 60 {0}"><text x="5" y="9" font-size="4">{1}</text></svg>'


def test_text_passes_a_tall_figure_and_every_page_names_its_question(tmp_path):
    for name, height in (("first", 170), ("second", 190)):
        write(tmp_path / f"questions/{name}.svg", TALL.format(height, f"Drawing {name}"))
        points = "".join(f"  - Point {number} of the {name}.\n" for number in range(40))
        answer = f"answer:\n  - {{figure: {name}.svg, marks: 1}}\n  - marks: 1\n    points:\n"
        write(
            tmp_path / f"questions/{name}.yaml", f"marks: 2\ntext: Draw it.\n{answer}{points.replace('  -', '      -')}"
        )
    exam = write(tmp_path / "exam.yaml", "sections: [{number: '7', marks: 2, questions: [first, second]}]")
    assert not stepmark.build_exam(exam, sets=1, output=tmp_path / "out").warnings
    pages = pdf_pages(tmp_path / "out/answers/A.pdf")
    assert "top of the next page" in pages[0] and "Point 5 of the first" in pages[0]
    assert "Drawing first" in pages[1] and re.search(r"Q\. ?7 ?a\): figure", pages[1])
    assert all(re.search(r"Q\. ?7 ?[ab]\)|^7 b\)", page, re.MULTILINE) for page in pages[1:])
    whole = "".join(pages)
    assert (whole.count("Drawing"), whole.count("Point")) == (2, 80)


def test_no_page_ends_in_a_question_that_is_continued_with_nothing(tmp_path):
    write(tmp_path / "questions/tall.svg", TALL.format(170, "Drawing"))
    answer = "[{say: Words first., marks: 1}, {figure: tall.svg, marks: 1}]"
    write(tmp_path / "questions/tall.yaml", f"marks: 2\ntext: Redraw it.\nfigure: tall.svg\nanswer: {answer}")
    exam = write(tmp_path / "exam.yaml", "sections: [{marks: 2, questions: [tall]}]")
    stepmark.build_exam(exam, sets=1, output=tmp_path / "out")
    continued = [page for page in pdf_pages(tmp_path / "out/answers/A.pdf") if "continued" in page]
    assert len(continued) == 1 and "Words first" in continued[0]


def test_a_class_test_has_its_institute_and_says_marks_once_on_a_page(tmp_path):
    write(tmp_path / "questions/tall.svg", TALL.format(200, "Drawing"))
    write(tmp_path / "questions/tall.yaml", "marks: 2\ntext: Name it.\nfigure: tall.svg\nanswer: A post.")
    exam = "pattern: msbte-i-class-test\ninstitute: Our Polytechnic\nsections: [{marks: 2, questions: [tall]}]"
    stepmark.build_exam(write(tmp_path / "exam.yaml", exam), sets=1, output=tmp_path / "out")
    first, second = pdf_pages(tmp_path / "out/papers/A.pdf")
    code = re.search(r"Paper code: (\w{5})", first)[1]
    assert "Our Polytechnic" in first and f"Write the paper code {code} on the front of your answer book" in first
    assert second.count("Marks") == 1


@pytest.mark.parametrize(
    ("label", "short"),
    [("CO1,2,3,4,5", "CO1–5"), ("CO1,2", "CO1,2"), ("CO1,2,3,5", "CO1–3,5"), ("CO1,3,5", "CO1,3,5"), ("", "")],
)
def test_a_run_of_outcomes_is_shortened(label, short):
    assert outcomes(label) == short


def test_stops_and_brackets_stay_with_their_maths():
    inlines = parse_inlines("Take $a$; then ($b$), and $c$ last")
    joined = [piece for piece in with_punctuation(inlines) if isinstance(piece, Punctuated)]
    assert joined == [Punctuated("", "a", ";"), Punctuated("(", "b", "),")]
    assert re.search(r'sm-joined"><math[^;]*</math>;</span> then', Html().inlines(inlines))
