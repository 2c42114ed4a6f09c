"""In the browser, no mark is lost or changed without a word. Keys are typed with no pause between them."""

import pytest
from playwright.sync_api import expect

from stepmark.api.mark import Marking
from tests.mark.exams import exam, given, student, with_points
from tests.web.small_course import TOGETHER, follow

pytestmark = TOGETHER
NUMBERS = [str(number) for number in range(101, 113)]


@pytest.fixture
def marking(folder):
    """Twelve students. 1b has four steps of 1, and 3 has steps of 2, 3 and 5."""
    (folder / "output").mkdir()
    marking = exam(folder / "output/test", *(student(number, f"Student {number}") for number in NUMBERS))
    with_points(marking.folder, two=[1, 1, 1, 1], six=[2, 3, 5])
    return marking


@pytest.fixture
def visit(page, marking):
    start = page.url

    def visit(path, tab=page, **query):
        tab.goto(f"{start}mark/{path}?folder=output/test" + "".join(f"&{key}={value}" for key, value in query.items()))
        return tab

    return visit


def press(page, keys):
    for key in keys.split():
        page.keyboard.press(key)


def column(marking, number):
    return [given(marking, seat).get(number) for seat in NUMBERS]


def on(page, seat):
    expect(page.get_by_role("heading", level=1)).to_have_text(f"{seat} Student {seat}")


def saved(page):
    expect(page.locator("#saving")).to_have_text("Saved")


def test_whole_marks_and_enter(visit, marking):
    page = visit("script", student=101, question="1b")
    page.keyboard.type("".join(f"{mark}\n" for mark in "34213423414"))
    on(page, 112)
    assert column(marking, "1b") == [3, 4, 2, 1, 3, 4, 2, 3, 4, 1, 4, None]
    assert not any(answer.partial for whole in marking.marks().students for answer in whole.answers)

    visit("script", student=101, question="3").keyboard.type("7\n10\n2.5\n.5\n0\n3,5\n1.5\n235\n")
    on(page, 109)
    assert column(marking, "3")[:8] == [7, 10, 2.5, 0.5, 0, 3.5, 1.5, 10]


@pytest.mark.parametrize("wrong", ["5", "x", "2.3", "35"])
def test_a_refused_key_never_moves_on_nor_shifts_the_later_marks(visit, marking, wrong):
    page = visit("script", student=101, question="1b")
    page.keyboard.type(f"3\n{wrong}\n2\n4\n")
    expect(page.locator("#halted")).to_contain_text("gave no mark")
    on(page, 102)
    press(page, "Escape 4 Enter")
    on(page, 103)
    assert column(marking, "1b")[:4] == [3, 4, None, None]


def test_a_number_that_could_be_steps_or_the_whole_mark_is_asked_about(visit, marking):
    page = visit("script", student=101, question="3")
    press(page, "1 0 Enter")
    expect(page.locator("#halted")).to_contain_text("Is 10 the whole mark?")
    press(page, "m")
    on(page, 102)
    assert column(marking, "3")[:2] == [10, None]


def test_a_stale_tab_is_merged_or_refused_and_says_so(visit, marking, window):
    first, second, third = (visit("script", window.new_page(), student=101, question="1b") for _ in range(3))
    press(first, "1 1 1")
    expect(first.locator("#mark")).to_have_text("3")
    press(second, "ArrowDown ArrowDown ArrowDown 1")
    expect(second.locator("#told")).to_contain_text("Its steps and yours are both kept")
    expect(second.locator("[aria-pressed=true]")).to_have_text(["1"] * 4)
    press(third, "2 Enter 3")
    expect(third.locator("#halted")).to_contain_text("Q. 1b of 101 has since been given 4")
    expect(third.locator("#mark")).to_have_text("4")
    assert column(marking, "1b")[:2] == [4, None]


def test_absence_is_asked_about_and_can_be_undone_later(visit, marking):
    marking.save_mark("101", "1a", 2)
    page = visit("script", student=101, question="1b")
    press(page, "3 a Enter")
    expect(page.locator("#halted")).to_contain_text("101 has 2 marked answers")
    press(page, "y")
    expect(page.locator("#total")).to_have_text("AB")
    assert marking.student("101").state == "absent"
    press(page, "Enter ArrowLeft")
    on(page, 101)
    press(page, "u")
    expect(page.locator("#total")).to_have_text("5")
    assert given(marking, "101") == {"1a": 2, "1b": 3}


def test_remarks_and_a_script_that_is_gone_through(visit, marking):
    page = visit("script", student=101, by="script")
    page.keyboard.type("3\nrShow <b>units</b> & 2 steps\n2\n\n\n\n\n")
    expect(page.locator(".chips [aria-current]")).to_have_text("4")
    expect(page.locator("#state")).to_have_text("unfinished")
    page.get_by_label("Remark on the whole script").fill("छान\nNeat.")
    press(page, "Escape Enter")
    on(page, 102)
    done = marking.student("101")
    assert (done.state, done.total, done.remark) == ("finished", 5, "छान\nNeat.")
    assert done.answers[1].remark == "Show <b>units</b> & 2 steps"


def paste(page, text):
    script = """text => { const clipboardData = new DataTransfer(); clipboardData.setData("text", text);
        document.activeElement.dispatchEvent(new ClipboardEvent("paste", { clipboardData })) }"""
    page.evaluate(script, text)


def test_the_class_table_is_typed_into_like_a_spreadsheet(visit, marking):
    page = visit("class")
    cells = page.locator("td[data-mark]")
    cells.first.click()
    page.keyboard.type("3\n2.5\nab\n")
    press(page, "1 Tab 2 Tab - Enter 4 ArrowRight 1 ArrowUp 0 ArrowDown ArrowDown ArrowLeft 9 Enter 2 Enter")
    expect(page.locator("#refused")).to_contain_text("106, Q. 1a has “92”. This question is out of 4")
    press(page, "Escape")
    paste(page, "1\t2\r\n7\tx\r\n\t3\r\n")
    expect(page.locator("#saving")).to_have_text("The rest is saved")
    assert [given(marking, seat) for seat in NUMBERS[:8]] == [
        *({"1a": 3}, {"1a": 2.5}, {"1a": "AB"}, {"1a": 1, "1b": 0}),
        *({"1a": 4, "1b": 1}, {"1a": 1, "1b": 2}, {}, {"1b": 3}),
    ]
    page.reload()
    expect(page.locator("td.refused")).to_have_text(["7", "x"])
    cells.first.click()
    paste(page, "1\n" * 13)
    expect(page.locator("#told")).to_contain_text("Nothing was pasted")
    press(page, "Control+z")
    expect(page.locator("#told")).to_contain_text("Undone: 106 Student 106, Q. 1a: no mark → 1")
    assert given(marking, "108") == {}

    marking.save_mark("101", "1a", 1)
    page.keyboard.type("2\n")
    expect(page.locator("#refused")).to_contain_text("has since been given 1")
    assert given(marking, "101") == {"1a": 1}


def test_marks_under_an_older_key_are_gone_through(visit, marking):
    for seat in ("101", "103", "104"):
        marking.save_mark(seat, "1b", 2)
    mended = [student(number, f"Student {number}") for number in NUMBERS]
    for paper in mended:
        paper["questions"][1]["answers"] = {"v": {"value": 9.779, "unit": "m/s"}}
    exam(marking.folder, *mended)
    page = visit("class")
    expect(page.locator("td.older")).to_have_count(3)
    with page.expect_event("load"):
        page.locator("td.older").first.dblclick()
    press(page, "k 4")
    on(page, 103)
    saved(page)
    assert [whole.id for whole in marking.marks().students if whole.answers[1].older_key] == ["104"]

    follow(page.get_by_role("link", name="Changes"))
    follow(page.get_by_role("button", name="Undo change").first)
    assert Marking(marking.folder).student("103").answers[1].older_key
    assert column(marking, "1b")[:4] == [2, None, 2, 2]
