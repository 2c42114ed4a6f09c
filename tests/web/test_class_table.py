"""The class as a table, and spares and redraws on the page of the papers."""

import json

from playwright.sync_api import expect

from stepmark import Marking
from stepmark.load.roster import read_roster
from tests.support import write
from tests.web.small_course import EXAM, TOGETHER, finished, follow, words, write_exam

pytestmark = TOGETHER
FOLDER = "?folder=output/test"
DIVISIONS = (
    "Div\tRoll No\tFather\tName\nA\t1\tSunil Patil\tAsha Patil\nA\t2\tKiran Shah\tRavi Shah\n"
    "B\t1\tVijay Rao\tMeena Rao\n\nB\tLATE\t\tGuest of the Principal\n"
)


def rows(page):
    values = page.locator("#students input").evaluate_all("inputs => inputs.map(input => input.value)")
    return list(zip(values[:-2:2], values[1:-2:2], strict=True))


def test_a_pasted_list_is_settled_corrected_by_keyboard_and_kept(page, folder):
    write_exam(folder)
    page.goto(f"{page.url}paper/class?exam={EXAM}")
    page.get_by_role("button", name="Clear").click()
    page.keyboard.insert_text(DIVISIONS)
    page.get_by_role("button", name="Everyone, numbered like A-1").click()
    expect(page.locator("#count")).to_have_text("3 students found")
    page.get_by_text("Change", exact=True).click()
    page.get_by_label("Father (").check()
    expect(page.get_by_label("Name, row 1")).to_have_value("Sunil Patil Asha Patil")
    page.get_by_role("button", name="Undo").click()

    page.reload()
    page.get_by_text("1 row passed over").click()
    page.get_by_role("button", name="Take back row 6").click()
    for key in ("Alt+ArrowUp", "ArrowUp", "Alt+Delete", "Control+End", *"a-1", "Tab", *"Om", "Enter"):
        page.keyboard.press(key)
    expect(page.locator("#students .bad")).to_have_text(["Also in row 4", "Also in row 1"])
    page.get_by_role("button", name="Save for later").click()
    expect(page.get_by_label("Number, row 1")).to_be_focused()
    page.get_by_label("Number, row 4").fill("B-2")
    page.get_by_label("Number, row 3").focus()
    page.keyboard.insert_text("B-1\tMeena Rao\nB-3\tZoya Khan\n")
    expect(page.locator("#added")).to_contain_text("Added 1 student")

    expected = [("A-1", "Asha Patil"), ("LATE", "Guest of the Principal"), ("B-1", "Meena Rao")]
    expected += [("B-3", "Zoya Khan"), ("B-2", "Om")]
    assert rows(page) == expected
    follow(page.get_by_role("button", name="Save for later"))
    expect(page.locator("#count")).to_have_text("5 students found")
    expect(page.locator("[data-draft-note]")).to_be_hidden()
    assert [(student.id, student.name) for student in read_roster(folder / "exams/test-class.csv").students] == expected


def test_a_list_with_a_mistake_is_refused_unless_it_is_for_the_table(client):
    form = {"text": "Roll No,Name\n1,Asha Patil\n1,Ravi Shah"}
    refusal = client.post("/paper/class/read", data=form)
    assert (refusal.status_code, "1 is also on row 2" in words(refusal), "--" in words(refusal)) == (422, True, False)
    assert "1 Asha Patil 1 Ravi Shah" in words(
        client.post("/paper/class/read", data=form | {"table": "1"}).json["html"]
    )


def test_an_earlier_list_comes_back_as_text(client, folder):
    write(folder / "roster.csv", "Sr,USN,Name\n1,24ME01,Asha Patil\nTotal,1,\n")
    assert (
        client.post("/paper/class/read", data={"other": "roster.csv"}).json["text"] == "USN,Name\n24ME01,Asha Patil\n"
    )


def codes(folder):
    return {
        paper["id"]: paper["code"]
        for paper in json.loads((folder / "output/test/manifest.json").read_text())["students"]
    }


def test_a_redraw_replaces_one_paper_once_and_takes_in_no_edit(client, built):
    before, exam = codes(built), built / EXAM
    exam.write_text(exam.read_text().replace("Winter 2026", "Summer 2027"))
    Marking("output/test").save_mark("2", "1a", 2)
    asking = words(client.get(f"/papers/redraw{FOLDER}&student=2"))
    assert ("has marks already" in asking, "Only Q. 2a" in asking, "Only Q. 1a" in asking) == (True, True, False)

    form = {"student": "2", "question": "2a", "code": before["2"]}
    assert client.post(f"/papers/redraw{FOLDER}", data=form).status_code == 422
    form["understood"] = "on"
    assert "destroy the old copies: 2." in words(finished(client, client.post(f"/papers/redraw{FOLDER}", data=form)))
    after = codes(built)
    assert [student for student in before if before[student] != after[student]] == ["2"]
    assert (built / "output/test/history/1/papers/2.pdf").exists()
    assert "left as it is" in words(finished(client, client.post(f"/papers/redraw{FOLDER}", data=form)))
    assert codes(built) == after


def test_a_late_line_that_is_no_student_is_refused(client, built):
    assert "Spare papers in all" in words(client.get(f"/papers{FOLDER}"))
    form = {"late": "4 Late Student\n5 Another Student\nTotal 2", "spares": "1"}
    assert "Line 3 This is not a number and a name" in words(
        finished(client, client.post(f"/papers/more{FOLDER}", data=form))
    )
