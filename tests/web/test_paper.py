"""Journey 3: set a paper, and make it for a class."""

import io
import json
import re
import shutil
import subprocess
import sys
import zipfile

import pytest
import xlsxwriter
import yaml
from playwright.sync_api import expect

from stepmark.load.roster import read_roster
from tests.support import pdf_pages, write
from tests.web.small_course import EXAM, TOGETHER, finished, follow, version_in, words, write_exam

pytestmark = TOGETHER
CLASS = f"/paper/class?exam={EXAM}"
THREE = "Roll No,Name\n1,First Student\n2,Second Student\n3,Third Student\n"


def listed(path):
    return [name for section in yaml.safe_load(path.read_text("utf-8"))["sections"] for name in section["questions"]]


def manifest(folder):
    return json.loads((folder / "manifest.json").read_text("utf-8"))


def make(client, **changes):
    form = {"text": THREE, "session": "Winter 2026", "spares": "1", "version": version_in(client.get(CLASS))}
    return finished(client, client.post(CLASS, data=form | changes))


@pytest.fixture
def started(tmp_path):
    """The link that the real command prints in an empty folder."""
    command = [sys.executable, "-m", "stepmark", "serve", "--no-browser", "--port", "0"]
    with subprocess.Popen(command, cwd=tmp_path, stdout=subprocess.PIPE, encoding="utf-8") as server:
        try:
            yield next(line.strip() for line in server.stdout if "token=" in line)
        finally:
            server.terminate()


def test_five_clicks_from_start_up_to_the_pdfs(window, started, tmp_path):
    clicks = []
    window.expose_function("clicked", lambda: clicks.append(1))
    window.add_init_script("addEventListener('mousedown', () => clicked(), true)")
    page = window.new_page()
    page.goto(started)
    assert "token" not in page.url

    page.get_by_text("22438 · I scheme · 6 units").click()
    follow(page.get_by_role("button", name="I scheme class test"))
    expect(page.get_by_text("Fit to the specification table")).to_be_visible()
    shown = [article.get_attribute("id").removeprefix("q-") for article in page.locator(".paper article").all()]
    follow(page.get_by_role("link", name="Next: the class"))
    expect(page.get_by_label("Number, new row")).to_be_focused()
    page.keyboard.insert_text("0101\tFirst Student\n0102\tSecond Student\n")
    expect(page.locator("#read")).to_contain_text("2 students found")
    with page.expect_response(re.compile("/job/state")):
        page.get_by_role("button", name="Make the papers").click()
    with page.expect_download() as download:
        page.get_by_role("link", name="Download everything").click()
    assert len(clicks) == 5

    name = "22438-msbte-i-class-test"
    zipfile.ZipFile(download.value.path()).extractall(tmp_path / "unpacked")
    unpacked = tmp_path / "unpacked" / name
    assert "Second Student" in pdf_pages(unpacked / "papers/0102.pdf")[0]
    assert (unpacked / "answers/0101.pdf").exists()
    assert [asked["id"] for asked in manifest(unpacked)["students"][0]["questions"]] == shown
    assert (len(shown), listed(tmp_path / f"exams/{name}.yaml")) == (12, shown)
    assert [student.id for student in read_roster(tmp_path / f"exams/{name}-class.csv").students] == ["0101", "0102"]
    assert page.locator(".sheets img").first.evaluate("img => img.decode().then(() => img.naturalWidth)") > 500
    pdf = page.request.get(started.split("/?")[0] + page.locator(".sheets a").first.get_attribute("href"))
    assert (pdf.headers["content-type"], pdf.body()[:4]) == ("application/pdf", b"%PDF")


def test_swap_pin_upload_and_a_closed_tab(page, window, folder, tmp_path):
    exam = write_exam(folder)
    before = exam.read_text()
    page.reload()
    follow(page.get_by_role("link", name="Carry on"))
    follow(page.get_by_role("link", name="Swap 1b"))
    assert sorted(page.locator("li .prose").all_inner_texts()) == ["Define arm.", "Define load."]
    follow(page.locator("li", has_text="Define arm.").get_by_role("button"))
    expect(page.get_by_label("Pin 1b")).to_be_checked()
    with page.expect_response(re.compile("/paper/pin")):
        page.get_by_label("Pin 2a").check()
    assert exam.read_text() == before.replace("define-effort", "define-arm") + "pin: [define-arm, lever]\n"

    with xlsxwriter.Workbook(tmp_path / "class.xlsx") as book:
        sheet = book.add_worksheet()
        for index, row in enumerate([["Second year"], ["Sr", "Enrollment No", "Name"], [1, "007", "विद्यार्थी"]]):
            sheet.write_row(index, 0, row)
    follow(page.get_by_role("link", name="Next: the class"))
    expect(page.locator("#read")).to_contain_text("3 students found")
    page.locator("#file").set_input_files(tmp_path / "class.xlsx")
    expect(page.get_by_label("Name, row 1")).to_have_value("विद्यार्थी")
    page.get_by_label("Institute").fill("Polytechnic: Main")
    address = page.url
    page.close()

    page = window.new_page()
    page.goto(address)
    expect(page.get_by_label("Name, row 1")).to_have_value("विद्यार्थी")
    follow(page.get_by_role("button", name="Save for later"))
    expect(page.get_by_text("Saved. No papers")).to_be_visible()
    expect(page.locator("[data-draft-note]")).to_be_hidden()
    assert yaml.safe_load(exam.read_text("utf-8"))["institute"] == "Polytechnic: Main"
    assert [(student.id, student.name) for student in read_roster(folder / "exams/test-class.csv").students] == [
        ("007", "विद्यार्थी")
    ]
    assert (folder / "earlier-versions/test-class.csv").read_text() == THREE


def test_picking_again_keeps_pins_and_comments_and_can_be_undone(client, folder):
    exam = write_exam(folder)
    exam.write_text(before := exam.read_text() + "pin: [define-effort]\nbar: [define-fulcrum]\n")
    assert "is barred, but it is also" in words(client.get(f"/paper/questions?exam={EXAM}"))
    client.post(f"/paper/again?exam={EXAM}", data={"numerical": "50", "unit-count": "1", "units": "1"})
    assert listed(exam) in (["define-arm", "define-effort", "lever"], ["define-load", "define-effort", "lever"])
    assert all(line in exam.read_text() for line in ("# my own course", "# Short ones first.", "numerical: 50%"))
    client.post(f"/paper/undo?exam={EXAM}")
    assert exam.read_text() == before
    assert "should be a share" in words(client.post(f"/paper/again?exam={EXAM}", data={"numerical": "400"}))
    assert exam.read_text() == before


def test_an_open_exam_is_built_as_it_was_shown_and_not_rewritten(client, folder):
    exam = write(folder / EXAM, "course: '101'\npattern: quiz\n")
    response = client.get(f"/paper/questions?exam={EXAM}")
    # Four marks of theory and four of problem, against a table of U 4 and A 4.
    assert "1. Levers 8 8 Remember 0 0 Understand 4 4 Apply 4 4" in words(response)
    assert "2 papers ready" in words(make(client, who="sets", sets="2", spares="0", session=""))
    issued = manifest(folder / "output/test")["students"][0]["questions"]
    assert [asked["id"] for asked in issued] == re.findall(r'id="q-([\w-]+)', response.text)
    assert exam.read_text() == "course: '101'\npattern: quiz\n"


def test_a_pattern_that_the_bank_cannot_fill_leaves_no_file(client, folder):
    response = client.post("/paper/new", data={"course": "101", "pattern": "msbte-i-70"})
    assert re.search("do not make a paper.*nit 1 needs .* more", words(response))
    assert list((folder / "exams").iterdir()) == []


def test_a_late_student_is_added_and_one_who_left_can_be_withdrawn(client, built):
    first = (built / "output/test/papers/1.pdf").read_bytes()
    text = words(make(client, text=THREE.replace("3,Third", "4,Fourth")))
    assert ("New papers, to print: 4." in text, "kept and will print: 3" in text) == (True, True)
    form = {"who": "class", "spares": "1", "understood": "on"}
    assert "Withdrawn: 3." in words(finished(client, client.post(f"/paper/force?exam={EXAM}", data=form)))
    assert (built / "output/test/papers/1.pdf").read_bytes() == first


def test_a_refusal_is_explained_and_can_be_forced(client, built):
    output = built / "output/test"
    issued = manifest(output)
    text = words(make(client, session="Summer 2027"))
    assert "The session was printed as Winter 2026" in text
    assert ("--force" in text, manifest(output)) == (False, issued)
    assert client.post(f"/paper/force?exam={EXAM}", data={"spares": "1"}).status_code == 422

    finished(client, client.post(f"/paper/copy?exam={EXAM}"))
    assert (manifest(built / "output/test-2")["exam"]["session"], manifest(output)) == ("Summer 2027", issued)

    forced = finished(client, client.post(f"/paper/force?exam={EXAM}", data={"spares": "1", "understood": "on"}))
    assert "print these again and destroy the old copies: 1, 2, 3 and SPARE-1" in words(forced)
    assert "Summer 2027" in pdf_pages(output / "papers/1.pdf")[0]
    assert list((output / "history").rglob("manifest.json"))


def test_the_issued_questions_can_be_put_back(client, built):
    before = (built / EXAM).read_text()
    client.post(f"/paper/swap?exam={EXAM}&question=define-effort", data={"instead": "define-arm"})
    assert "Put their questions back" in words(client.get(f"/paper/questions?exam={EXAM}"))
    client.post(f"/paper/restore?exam={EXAM}")
    assert (built / EXAM).read_text() == before


def test_a_form_that_fails_keeps_what_was_typed(client, built):
    version = version_in(client.get(CLASS))
    response = client.post(CLASS, data={"text": "5 Fifth\n5 Sixth", "institute": "Mine", "version": version})
    assert "Line 2 5 is also on row 1" in words(response)
    assert ("5 Fifth\n5 Sixth" in response.text, 'value="Mine"' in response.text) == (True, True)
    roster = write(built / "exams/test-class.csv", THREE + "9,From Excel\n")
    assert "was changed elsewhere" in words(client.post(CLASS, data={"text": THREE, "version": version}))
    assert "From Excel" in roster.read_text()


def test_exports(client, built):
    form = {"format": "json", "variants": "2", "answers": "on"}
    for name in ("test.json", "test-2.json"):
        assert f"{name} is ready" in words(finished(client, client.post(f"/export?exam={EXAM}", data=form)))
    download = client.get("/export/file?name=test.json")
    assert download.headers["Content-Disposition"].startswith("attachment")
    assert sorted(question["id"] for question in json.loads(download.data)["questions"]) == sorted(listed(built / EXAM))
    finished(client, client.post("/export?own=on&kind=numerical", data=form | {"format": "qti12"}))
    assert zipfile.is_zipfile(io.BytesIO(client.get("/export/file?name=questions-qti12.zip").data))


def test_a_folder_with_no_exam_file_takes_a_late_student_and_is_marked(client, built):
    shutil.move(built / "output/test", built / "from a colleague")
    for name in ("exams", "questions", "courses", "patterns"):
        shutil.rmtree(built / name)
    folder, issued = "?folder=from a colleague", manifest(built / "from a colleague")["students"]
    assert "from a colleague 4 papers made" in words(client.get("/"))
    assert "Add a late student" in words(client.get(f"/papers{folder}"))
    page = finished(client, client.post(f"/papers/more{folder}", data={"late": "4 Late Student", "spares": "1"}))
    assert "New papers, to print: 4." in words(page)
    assert all(student in manifest(built / "from a colleague")["students"] for student in issued)
    assert "Given data" in words(client.get(f"/mark/script{folder}&student=4&question=2a"))
    page = finished(client, client.post(f"/papers/more{folder}", data={"late": "2 Another", "spares": "1"}))
    assert "2 has a paper already" in words(page)


def test_a_new_wording_is_left_out_until_the_papers_are_replaced(client, built):
    question = next(built.glob("questions/**/define-fulcrum.yaml"))
    question.write_text(question.read_text("utf-8").replace("text: ", "text: Briefly. "), "utf-8")
    page = words(make(client, text=f"{THREE}4,Late Student\n"))
    assert "New papers, to print: 4." in page and "to take the new wording of define-fulcrum" in page
    assert "Briefly" not in pdf_pages(built / "output/test/papers/4.pdf")[0]
    finished(client, client.post(f"/paper/force?exam={EXAM}", data={"understood": "on", "spares": "1"}))
    assert "Briefly" in pdf_pages(built / "output/test/papers/4.pdf")[0]
