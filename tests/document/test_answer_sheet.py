import re
from decimal import Decimal
from types import SimpleNamespace

from stepmark.core.errors import Place
from stepmark.document.answer_sheet import AnswerSheet
from stepmark.render.latex import Latex
from stepmark.solve.solver import solve
from stepmark.typeset.engine import find_engine
from stepmark.typeset.tex_pool import typeset
from tests.mark.exams import BELT
from tests.support import pdf_pages, question

CHOICE = "id: pick\nmarks: 1\ntext: Which?\noptions: {right: this, wrong: [that, other]}"


def belts(name, count):
    compiled = question(BELT.replace("id: belt", f"id: {name}"))
    fixed = {"d": Decimal(600), "mu": Decimal("0.25"), "theta": Decimal(160), "T1": Decimal(2500)}
    return [solve(compiled, {**fixed, "N": Decimal(200 + 10 * step)}) for step in range(count)]


def sheet_of(papers):
    """Each paper maps its numbers to variants. The students are 1001, 1002 and so on."""
    sheet = AnswerSheet()
    for number, paper in enumerate(papers, 1001):
        questions = [(SimpleNamespace(number=at), variant) for at, variant in paper.items()]
        sheet.add(SimpleNamespace(student=SimpleNamespace(id=str(number)), code="ACDEF", questions=questions))
    return list(sheet.tables.values())


def rows(table):
    return [row for band in table.bands for block in band for row in block]


def printed(tables, folder):
    exam = SimpleNamespace(subject="Machines", code="22438", session="Winter")
    source = Latex(folder, folder).render("answer-sheet", exam=exam, tables=tables)
    result = typeset(find_engine(None, folder), folder / "sheet.tex", source, {}, Place())
    assert result.blemishes == []
    return pdf_pages(result.pdf)


def test_a_row_has_the_main_values_then_the_answer_and_its_range():
    (table,) = sheet_of({"2b": belt} for belt in belts("belt", 2))
    number, _, speed, slack, power, accept = rows(table)[0]
    assert (number, speed, slack, power[:4]) == ("1001", "6.283", "1244", "7.89")
    low, high = map(float, accept.split("–"))
    assert 7.7 < low < 7.893 < high < 8.1


def test_sixty_students_and_nine_questions_take_three_pages(tmp_path):
    variants = {f"{number}a": belts(f"belt-{number}", 3) for number in range(1, 10)}
    pages = printed(sheet_of({at: ones[row % 3] for at, ones in variants.items()} for row in range(60)), tmp_path)
    assert len(pages) == 3
    assert all("1001 ACDEF" in page and "1060 ACDEF" in page for page in pages)


def test_a_class_of_three_thousand_has_headings_on_every_page(tmp_path):
    variants = belts("belt", 3)
    pages = printed(sheet_of({"2b": variants[row % 3]} for row in range(3000)), tmp_path)
    assert len(pages) <= 22
    assert all("2b belt" in page and "Accept" in page for page in pages)
    assert sorted(re.findall(r"(\d{4}) ACDEF", " ".join(pages))) == [str(number) for number in range(1001, 4001)]


def test_a_question_has_one_table_wherever_it_stands_and_whoever_has_it():
    (first, second), (other,) = belts("belt", 2), belts("other", 1)
    tables = sheet_of([{"1a": first, "1b": other}, {"1a": other, "1b": second}, {"1a": first}])
    assert [[row[:3:2] for row in rows(table)] for table in tables] == [
        [("1001", "1a"), ("1002", "1b"), ("1003", "1a")],
        [("1001", "1b"), ("1002", "1a")],
    ]


def test_fixed_numbers_take_one_row_and_theory_none():
    theory = solve(question("id: why\nmarks: 2\ntext: Why?\nanswer: {passage: So.}"), {})
    (table,) = sheet_of([{"1a": theory, "1b": belts("belt", 1)[0]}] * 30)
    assert [row[0] for row in rows(table)] == ["All"]


def test_options_are_one_grid(tmp_path):
    first, last = (solve(question(CHOICE), {}, order) for order in ((0, 1, 2), (1, 2, 0)))
    tables = sheet_of({str(at): (first, last)[(at + row) % 2] for at in range(1, 71)} for row in range(60))
    assert rows(tables[0])[0][:5] == ("1001", "ACDEF", "C", "A", "C")
    assert len(printed(tables, tmp_path)) == 2


def test_a_question_with_many_answers_goes_on_in_a_second_table(tmp_path):
    steps = ", ".join(f"{{eq: y{index} = -{index}*x/17, marks: 1}}" for index in range(1, 13))
    answers = ", ".join(f"y{index}" for index in range(1, 13))
    compiled = question(
        f"id: wide\nmarks: 12\ntext: '{{{{ x }}}}'\ngiven: {{x: 1}}\nsteps: [{steps}]\nanswers: [{answers}]"
    )
    tables = sheet_of({"1": solve(compiled, {"x": Decimal(x)})} for x in (1, 2))
    assert len(tables) == 3
    assert [column.role for table in tables for column in table.columns[2:]] == ["answer", "range"] * 12
    assert " to −" in printed(tables, tmp_path)[0]
