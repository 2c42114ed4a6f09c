import ctypes
import re
from decimal import Decimal
from fractions import Fraction

import pypdfium2
import pytest

import stepmark
from stepmark.core.errors import Place
from stepmark.document import examiner_book
from stepmark.document.comparing import parted
from stepmark.document.examiner_book import book_questions, volumes
from stepmark.document.paper import GroupPages, QuestionPages, Script, SectionPages
from stepmark.document.solution import GIVEN_DATA, Row
from stepmark.figures.drawing.pdf import drawing_pdf
from stepmark.figures.legible import legible
from stepmark.figures.svg import drawn_svg, safe_svg
from stepmark.load.roster import Student
from stepmark.maths.tree import Name, Op, Value
from stepmark.render.plain import block_lines
from stepmark.text.blocks import Equation, Formula, Paragraph, Result, paragraph
from tests.support import pdf_pages, write


def lines(blocks):
    return [line.strip() for line in block_lines(blocks)]


def number(value):
    return Value(Decimal(value))


def speed(distance, time):
    formula = Op("/", Name("s"), Name("t"))
    return Equation((Name("v"), formula, Op("/", number(distance), number(time)), number(distance // time)))


def question(name, text, *rows):
    return QuestionPages(name, Place(), Fraction(2), (paragraph(text),), rows)


def book(*papers):
    scripts = []
    for seat, questions in enumerate(papers):
        groups = tuple(GroupPages("1", ((label, pages),)) for label, pages in zip("abc", questions, strict=False))
        scripts.append(Script(Student(str(seat), ""), "CODE", (SectionPages(1, Fraction(2), groups),)))
    return book_questions(scripts)


def test_a_formula_is_shared_and_its_numbers_are_not():
    parts = parted([(paragraph("Speed"), speed(10, 2)), (paragraph("Speed"), speed(12, 3))])
    assert lines(parts.shared) == ["Speed", "v = s/t"]
    assert [lines(own) for own in parts.own] == [["v = 10/2 = 5"], ["v = 12/3 = 4"]]


@pytest.mark.parametrize(
    ("first", "second", "shared", "own"),
    [
        ("It turns left. Check it.", "It turns right. Check it.", ["It turns ____. Check it."], "It turns left."),
        ("Take 4.5 mm here.", "Take 4.75 mm here.", ["Take ____ mm here."], "Take 4.5 mm here."),
        ("It is safe.", "It is not safe.", [], "It is safe."),
        ("One. Two.", "One.", [], "One. Two."),
    ],
)
def test_words_that_differ_are_never_shared(first, second, shared, own):
    parts = parted([(paragraph(first),), (paragraph(second),)])
    assert (lines(parts.shared), lines(parts.own[0])) == (shared, [own])


def test_one_name_that_shows_two_symbols_is_not_shared():
    parts = parted([(Equation((Name("y"), Name("k", Name(letter)))),) for letter in "AB"])
    assert (parts.shared, [lines(own) for own in parts.own]) == ((), [["y = A"], ["y = B"]])


def test_a_line_that_carries_on_a_shared_one_gets_its_left_side_back():
    opening = Equation((Name("I"), Name("J")))
    parts = parted([(opening, Equation((Name("I"), number(value)), continued=True)) for value in (1, 2)])
    assert lines(parts.own[1]) == ["I = 2"]


def test_a_step_that_only_some_have_is_named_in_their_entries():
    start, extra, end = (Row((paragraph(words, "heading"),), scheme="1 M") for words in ("Start", "Turn", "End"))
    (asked,) = book([question("q", "Go.", start, end)], [question("q", "Go.", start, extra, end)])
    assert [(step.label, lines(step.blocks), step.optional) for step in asked.steps] == [
        ("1", ["Start"], False),
        ("2", ["Turn"], True),
        ("3", ["End"], False),
    ]
    assert [entry.steps for entry in asked.entries] == [(), (("2", ()),)]


def test_an_answer_is_boxed_once_and_givens_are_not_said_twice():
    def version(distance):
        given = Row((GIVEN_DATA, Paragraph((Formula(Op("=", Name("s"), number(distance))),))))
        answer = Result((Formula(Op("=", Name("v"), number(distance // 2))),), "a range")
        return [question("q", f"A car goes {distance} in all.", given, Row((speed(distance, 2), answer), scheme="2 M"))]

    (asked,) = book(version(10), version(30))
    assert lines(asked.text) == ["A car goes ____ in all."]
    assert [(label, lines(blocks)) for label, blocks in asked.entries[1].steps] == [
        ("Given", ["s = 30"]),
        ("1", ["v = 30/2", "Answer: v = 15  (accept a range)"]),
    ]


def test_a_question_that_differs_only_in_wording_keeps_each_wording():
    (asked,) = book([question("q", "Define a cam.")], [question("q", "Define a gear.")])
    assert [lines(entry.steps[0][1]) for entry in asked.entries] == [["Define a cam."], ["Define a gear."]]


def test_shuffled_and_alternative_questions_come_once_with_who_has_them():
    cam, gear, belt, same = (question(name, name) for name in ("cam", "gear", "belt", "same"))
    found = book([cam, gear, same], [gear, belt, same])
    assert [(asked.pages.id, [(entry.seat, entry.number) for entry in asked.entries]) for asked in found] == [
        ("cam", [(0, "1a")]),
        ("gear", [(0, "1b"), (1, "1a")]),
        ("belt", [(1, "1b")]),
        ("same", []),
    ]


def test_a_large_class_gets_volumes_of_whole_questions(monkeypatch):
    monkeypatch.setattr(examiner_book, "_ENTRIES_IN_A_VOLUME", 4)
    found = book(*([question(name, f"Add {seat} now.") for name in "pqr"] for seat in range(2)))
    assert [[asked.pages.id for asked in volume] for volume in volumes(found)] == [["p", "q"], ["r"]]


def test_small_lettering_grows_taller_but_no_wider():
    source = (
        '<svg xmlns="http://www.w3.org/2000/svg" width="40mm" height="10mm" viewBox="0 0 40 10" '
        'font-family="Arimo, Arial, sans-serif" font-size="3.2"><g transform="translate(0 0)">'
        '<g fill="none" stroke="#000" stroke-linejoin="round"></g>'
        '<text x="8" y="6" font-size="2.8">Scale 1:2</text></g></svg>'
    )
    before, after = drawn_svg(source), legible(drawn_svg(source))
    old, new = (
        next(pypdfium2.PdfDocument(drawing_pdf(picture.data.decode()))[0].get_objects()).get_bounds()
        for picture in (before, after)
    )
    assert (after.width, after.height) == (40, 10)
    assert (new[0], new[2]) == pytest.approx((old[0], old[2]), abs=0.02)
    assert (new[3] - new[1]) / (old[3] - old[1]) == pytest.approx(3.2 / 2.8, abs=0.01)


def test_lettering_is_judged_at_its_printed_size():
    source = '<svg width="50mm" viewBox="0 0 100 20" font-size="{}"><text x="5" y="9">A</text></svg>'
    assert b'font-size="6.400"' in legible(safe_svg(source.format(5))).data
    assert legible(safe_svg(source.format(7))) == safe_svg(source.format(7))


def letter_sizes(page):
    """Each letter of a page, with its height in points."""
    text, matrix = page.get_textpage(), pypdfium2.raw.FS_MATRIX()
    for index in range(text.count_chars()):
        pypdfium2.raw.FPDFText_GetMatrix(text, index, ctypes.byref(matrix))
        size = pypdfium2.raw.FPDFText_GetFontSize(text, index) * abs(complex(matrix.c, matrix.d))
        yield chr(pypdfium2.raw.FPDFText_GetUnicode(text, index)), size


def test_the_printed_book(tmp_path):
    write(
        tmp_path / "questions/belt.yaml",
        """
        marks: 2
        text: A pulley of {{ D }} drives one of 100 mm. Find the ratio.
        figure: {draw: belt-drive, with: {driver: D, driven: 100 mm, centres: 3*D}}
        given: {D: {range: [200, 900], step: 10, unit: mm}}
        steps: [{say: Ratio of speeds, eq: r = D/(100 mm), marks: 2}]
        """,
    )
    exam = write(tmp_path / "exam.yaml", "sections: [{marks: 2, questions: [belt]}]")
    roster = write(tmp_path / "class.csv", "Roll No,Name\n" + "".join(f"{70 + n},Pupil {n}\n" for n in range(8)))
    report = stepmark.build_exam(exam, roster=roster, seed=1, spares=1, output=tmp_path / "out")
    path = tmp_path / "out/print/examiner.pdf"
    contents, _, *pages = pdf_pages(path)
    assert not report.warnings and report.book_sheets == 1 + len(pages) / 2
    assert "".join(pages).count("Ratio of speeds") == 1
    for pupil in range(8):
        code, page = re.search(rf"Pupil {pupil} (\w{{5}}) (\d+)", contents).groups()
        assert f"Pupil {pupil} {code}" in pages[int(page) - 1]
        assert code in pdf_pages(tmp_path / f"out/papers/{70 + pupil}.pdf")[0]
    with pypdfium2.PdfDocument(path) as document:
        assert min(size for page in document for letter, size in letter_sizes(page) if letter.isalpha()) >= 9
