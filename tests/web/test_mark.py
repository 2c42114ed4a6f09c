"""Journey 4: mark one question across the class, from the keyboard."""

import io
import json
import re
import zipfile

import xlsxwriter
from playwright.sync_api import expect
from python_calamine import CalamineWorkbook

from stepmark.api.mark import Marking
from tests.support import pdf_pages
from tests.web.small_course import TOGETHER, finished, follow, words

pytestmark = TOGETHER
HERE = "folder=output/test"


def papers(built):
    return json.loads((built / "output/test/manifest.json").read_text("utf-8"))["students"]


def marks(built):
    return {
        student.id: student.answers[-1].mark
        for student in Marking(built / "output/test").marks().students
        if student.expected
    }


def row_of(name, workbook):
    rows = CalamineWorkbook.from_filelike(io.BytesIO(workbook)).get_sheet_by_index(0).to_python()
    return next(row for row in rows if name in row)


def press(page, keys):
    for key in keys.split():
        page.keyboard.press(key)


def save(client, built, student, **form):
    code = next(paper["code"] for paper in papers(built) if paper["id"] == student)
    return client.post(
        f"/mark/save?{HERE}", data={"student": student, "question": "2a", "paper": f"{code} lever"} | form
    )


def test_the_journey(built, page):
    first, _, third, _ = papers(built)
    force, arm = (third["questions"][-1]["given"][name]["value"] for name in "Fd")
    follow(page.get_by_role("link", name="Mark", exact=True).first)
    page.get_by_label("Seat number or paper code").fill(first["code"].lower())
    with page.expect_event("load"):
        press(page, "Enter")
    expect(page.get_by_role("heading", level=1)).to_have_text("1 First Student")
    expect(page.locator(".step.current")).to_be_visible()

    # No waiting: keys that are pressed while a script loads belong to that script.
    press(page, "] ] f Enter 1 . 5 . 5 Enter w")
    page.keyboard.type(str(10 * force * arm))
    expect(page.locator(".step").first).to_contain_text("Slip")
    expect(page.locator(".step").last).to_contain_text(re.compile(rf"own values, W = {5 * force * arm} N"))
    page.locator("[name='wrote.W']").fill(str(5 * force * arm))
    expect(page.locator(".step").last).to_contain_text("Follows rightly")
    expect(page.locator(".advice")).to_contain_text("take nothing more off")
    press(page, "Escape 5")
    expect(page.locator("#saving")).to_have_text("This answer has 4")
    press(page, "1 Space n u")
    expect(page.locator("#told")).to_contain_text("Undone: 3 Third Student, Q. 2a: 3 (1 + 2) → not attempted")
    expect(page.locator("#mark")).to_have_text("3")
    assert marks(built) == {"1": 4, "2": 2, "3": 3}

    # There is no fourth student, and the third must not get that one's marks.
    press(page, "Enter z")
    expect(page.locator("#halted")).to_be_visible()
    press(page, "ArrowLeft")
    expect(page.locator("[aria-pressed=true]")).to_have_text(["1½", "½"])
    page.locator(".step").last.get_by_role("button", name="2").click()
    expect(page.locator("#total")).to_have_text("3½")

    follow(page.get_by_role("link", name="Whole class"))
    with page.expect_download() as download:
        page.get_by_role("button", name="Download the marks workbook").click()
    assert 3.5 in row_of("Second Student", download.value.path().read_bytes())
    assert marks(built) == {"1": 4, "2": 3.5, "3": 3}
    page.get_by_role("button", name="Count the unfinished as finished").click()
    expect(page.locator("#saving")).to_have_text("Saved")
    follow(page.get_by_role("link", name="Results and attainment"))
    expect(page.locator(".figures")).to_contain_text("Mean3.5")


def test_marks_wait_out_a_lost_server_and_a_closed_tab(built, page, window):
    address = f"{page.url}mark/script?{HERE}&student=1&question=2a"
    page.goto(address)
    window.set_offline(True)
    page.evaluate("navigator.sendBeacon = () => false")
    press(page, "2 1 Enter f")
    expect(page.get_by_role("alert")).to_contain_text("Stepmark is not answering")
    expect(page.get_by_role("heading", level=1)).to_have_text("1 First Student")
    page.close()
    window.set_offline(False)
    assert marks(built)["1"] is None

    page = window.new_page()
    page.goto(address)
    # The ticks show only once the page has loaded itself again. Chromium may never close a window caught in that.
    expect(page.locator("[aria-pressed=true]")).to_have_text(["2", "1"])
    assert marks(built) == {"1": 3, "2": None, "3": None}


def test_an_absent_student_is_passed_over(client, built):
    assert save(client, built, "2", mark="AB").json == {"mark": "AB", "total": "AB"}
    text = client.get(f"/mark/script?{HERE}&student=1&question=2a").text
    assert re.search(r'id="next-student" href="[^"]*student=(\w+)', text)[1] == "3"


def test_the_zip_has_the_marks_so_far(client, built):
    save(client, built, "2", tick=["1.5", "2"])
    data = zipfile.ZipFile(io.BytesIO(client.get(f"/papers/zip?{HERE}").data)).read("test/marks.xlsx")
    assert 3.5 in row_of("Second Student", data)


def test_the_next_student_has_the_same_question_wherever_it_stands(client, built):
    path = built / "output/test/manifest.json"
    manifest = json.loads(path.read_text("utf-8"))
    first, other, _ = manifest["students"][1]["questions"]
    first["id"], other["id"] = other["id"], first["id"]
    path.write_text(json.dumps(manifest))
    assert "student=2&amp;question=1b" in client.get(f"/mark/script?{HERE}&student=1&question=1a").text


def test_a_mark_that_does_not_fit_is_refused(client, built):
    assert "out of 2, so it cannot get 3" in words(save(client, built, "1", tick=["3", ""]))
    assert "paper of 1 has changed" in words(save(client, built, "1", mark="2", paper="ZZZZZ lever"))
    assert "No student has the number or paper code 77" in words(client.get(f"/mark/script?{HERE}&student=77"))
    assert marks(built)["1"] is None


def test_a_spare_paper_is_claimed_before_it_is_marked(client, built):
    code = papers(built)[-1]["code"]
    assert "say whose script this is" in words(client.get(f"/mark/script?{HERE}&student={code}"))
    form = {"student": "9", "name": "Late Student", "paper": code, "question": "2a"}
    assert f"9 Late Student Paper {code}" in words(
        client.post(f"/mark/assign?{HERE}", data=form, follow_redirects=True)
    )
    assert "9" in marks(built)


def test_a_script_can_be_marked_when_its_question_has_been_broken(client, built):
    (built / "questions/lever.yaml").write_text("id: lever\nmarks: [")
    assert "Given data" in words(client.get(f"/mark/script?{HERE}&student=1&question=2a"))
    (built / "output/test/exam-sources/questions/lever/lever.yaml").write_text("id: lever\nmarks: [")
    assert "Mark from the printed one" in words(client.get(f"/mark/script?{HERE}&student=1&question=2a"))
    assert save(client, built, "1", mark="2.5").json["total"] == 2.5


def test_an_uploaded_workbook_feeds_the_reports(client, built):
    with xlsxwriter.Workbook(data := io.BytesIO()) as book:
        sheet = book.add_worksheet("Marks")
        for index, row in enumerate([["Roll No", "Name", "1a", "1b", "2a"], ["2", "Second Student", 2, 1, 3.5]]):
            sheet.write_row(index, 0, row)
    form = {"file": (io.BytesIO(data.getvalue()), "mine.xlsx")}
    assert "Took 3 marks from mine.xlsx" in words(client.post(f"/mark/merge?{HERE}", data=form, follow_redirects=True))
    response = finished(client, client.post("/mark/results", data={"folder": "output/test", "target": "95"}))
    # The better of 1a and 1b, and 2a: 5½ of 6, which is short of 95 %.
    assert re.search(r"Highest 5½.*CO1 95% 0% \(0 of 1\)", words(response))
    assert "Second Student" in " ".join(pdf_pages(built / "output/test/report/results.pdf"))
    assert client.get(f"/papers/file?{HERE}&name=report/results.pdf").mimetype == "application/pdf"
