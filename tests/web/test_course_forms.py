"""The forms for a course, a pattern and a heading."""

import io
import re

import pytest
import yaml
from PIL import Image
from playwright.sync_api import expect

from stepmark.core.resources import BANK
from stepmark.workspace.course_form import CourseForm
from stepmark.workspace.folder import WorkingFolder
from stepmark.workspace.pattern_form import PatternForm
from tests.support import write
from tests.web.small_course import EXAM, TOGETHER, follow, version_in, words, write_exam

pytestmark = TOGETHER
HEADING = f"/paper/heading?exam={EXAM}"
COMMENTED = """\
# Our test: as the department agreed it.
duration: 1 Hour  # One period.
sections:
  # Short ones.
  - {attempt: 1, offered: 2, marks: 2, topics: [levers]}
  # The problem.
  - marks: 4  # Never less.
    questions: [lever]
"""


def boxes(form):
    """What a browser sends for a form as it opens."""
    flat = {"version": form.version}
    for name, value in form.values().items():
        rows = enumerate(value) if isinstance(value, list) else ()
        flat |= {f"{name}.{index}.{box}": text for index, row in rows for box, text in row.items()} or {name: value}
    return flat


def course_boxes(folder, name):
    return boxes(CourseForm(WorkingFolder(folder, None), name))


def pattern_boxes(folder, name):
    return boxes(PatternForm(WorkingFolder(folder, None), name))


def mistakes(response):
    return {fault["box"]: words(fault["html"]) for fault in response.json["faults"]}


def test_a_new_course_is_a_tidy_file_that_the_form_reopens(client, folder):
    typed = {"subject": "Heat: Part 1", "code": "ME 301", "units.0.title": "Gases", "units.0.co": "co1 and 2"}
    typed |= {"units.0.R": "0", "units.0.A": "7½", "units.1.title": "Steam", "units.1.U": "4"}
    assert client.post("/course/edit", data=course_boxes(folder, "") | typed).json == {"next": "/course?id=me-301"}
    saved = folder / "courses/me-301.yaml"
    assert saved.read_text() == (
        "format: 1\nsubject: 'Heat: Part 1'\ncode: ME 301\nunits:\n"
        "  - title: Gases\n    co: [CO1, CO2]\n    marks: {R: 0, A: 7.5}\n"
        "  - title: Steam\n    co: CO2\n    marks: {U: 4}\n"
    )
    assert 'value="7½"' in client.get("/course/edit?id=me-301").text


def test_every_mistake_of_a_course_stands_at_its_box(client, folder):
    typed = {"code": "313310", "units.0.R": "two", "units.1.title": "Steam", "units.2.title": "Ice", "units.2.A": "4"}
    found = mistakes(client.post("/course/edit", data=course_boxes(folder, "") | typed))
    assert found.keys() == {"subject", "code", "units.0.title", "units.0.R", "units.1.R"}
    assert "Thermal Engineering has this code" in found["code"]
    assert [path.name for path in (folder / "courses").iterdir()] == ["101.yaml"]


def test_a_corrected_course_is_a_copy_that_keeps_the_rest_and_can_be_given_up(client, folder):
    client.post("/course/edit?id=313313", data=course_boxes(folder, "313313") | {"units.2.R": "2"})
    expected = yaml.safe_load((BANK / "courses/313313.yaml").read_text("utf-8"))
    expected["units"][2]["marks"]["R"] = 2
    copy = folder / "courses/313313.yaml"
    assert yaml.safe_load(copy.read_text("utf-8")) == expected | {
        "note": "This specification table is the lecturer's own."
    }
    client.post("/course/remove?id=313313")
    assert (copy.exists(), (folder / "earlier-versions/313313.yaml").exists()) == (False, True)


def test_a_file_that_changed_meanwhile_is_replaced_only_when_asked_twice(client, folder):
    typed = course_boxes(folder, "101") | {"subject": "Dynamics"}
    path = folder / "courses/101.yaml"
    path.write_text(elsewhere := path.read_text() + "scheme: Z\n")
    refused = client.post("/course/edit?id=101", data=typed)
    assert (refused.status_code, path.read_text()) == (409, elsewhere)
    client.post("/course/edit?id=101", data=typed | {"replace": refused.json["replace"]})
    assert path.read_text() == elsewhere.replace("Statics", "Dynamics")
    assert (folder / "earlier-versions/101.yaml").read_text() == elsewhere


@pytest.mark.parametrize("shipped", sorted((BANK / "patterns").iterdir()), ids=lambda path: path.stem)
def test_a_shipped_pattern_is_saved_whole_as_a_copy(client, folder, shipped):
    client.post(f"/pattern/edit?from={shipped.stem}", data=pattern_boxes(folder, shipped.stem) | {"name": "Mine, too"})
    copy = (folder / "patterns/mine-too.yaml").read_text("utf-8")
    assert copy == '# "Mine, too"\n' + shipped.read_text("utf-8").partition("\n")[2]


def test_sections_move_with_their_comments_and_what_the_form_does_not_show(client, folder):
    path = write(folder / "patterns/ours.yaml", COMMENTED)
    exchange = {"0": "1", "1": "0"}
    typed = {
        re.sub(r"\d", lambda row: exchange[row[0]], box): text for box, text in pattern_boxes(folder, "ours").items()
    }
    client.post("/pattern/edit?from=ours", data=typed | {"sections.1.offered": "3", "duration": "20 Minutes"})
    assert path.read_text() == (
        "# Our test: as the department agreed it.\nduration: 20 Minutes  # One period.\nsections:\n"
        "  # The problem.\n  - marks: 4  # Never less.\n    questions: [lever]\n"
        "  # Short ones.\n  - {attempt: 1, offered: 3, marks: 2, topics: [levers]}\n"
    )


@pytest.mark.parametrize(
    ("box", "typed", "at", "said"),
    [
        ("sections.0.attempt", "3", "sections.0.attempt", "cannot attempt 3 when only 2"),
        ("sections.0.marks", "3", "total", "add up to 7"),
        ("sections.0.marks", "2.3", "sections.0.marks", "such as 2 or 1.5"),
        ("sections.0.instruction", "Solve any TWO", "sections.0.instruction", "asks for 2, but 1 would be counted"),
        ("sections.1.either", "4, 1+2", "sections.1.either", "must add up to 4"),
        ("sections.1.number", "1", "sections.1.number", "a number of its own"),
        ("sections.1.units", "first", "sections.1.units", "such as 1, 2 or 3-5"),
        ("sections.1.title", "Part ☃", "sections.1.title", "☃"),
        ("name", "K scheme class test", "name", "Another pattern has this name"),
    ],
)
def test_a_mistake_in_a_pattern_stands_at_its_box(client, folder, box, typed, at, said):
    before = (folder / "patterns/quiz.yaml").read_text()
    assert (
        said in mistakes(client.post("/pattern/edit?from=quiz", data=pattern_boxes(folder, "quiz") | {box: typed}))[at]
    )
    assert (folder / "patterns/quiz.yaml").read_text() == before


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_pattern_from_notepad_keeps_its_line_ends_and_signs(client, folder, encoding):
    text = COMMENTED.replace("1 Hour", "½ Hour").replace("\n", "\r\n")
    (path := folder / "patterns/ours.yaml").write_bytes(text.encode(encoding))
    client.post("/pattern/edit?from=ours", data=pattern_boxes(folder, "ours") | {"sections.0.offered": "3"})
    assert path.read_bytes().decode() == text.replace("offered: 2", "offered: 3")


def test_a_pattern_in_which_papers_were_issued_stays_as_it_is(client, built):
    before = (built / "patterns/quiz.yaml").read_text()
    client.post("/pattern/edit?from=quiz", data=pattern_boxes(built, "quiz") | {"duration": "2 Hours"})
    assert (built / "patterns/quiz.yaml").read_text() == before
    assert "2 Hours" in (built / "patterns/short-quiz-2.yaml").read_text()
    assert "it has to stay" in words(client.post("/pattern/remove?from=quiz"))


def picture(colour):
    image, data = Image.new("RGB", (900, 900), "white"), io.BytesIO()
    image.paste(colour, (100, 200, 900, 600))
    image.save(data, "PNG")
    return {"file": (io.BytesIO(data.getvalue()), "crest.png")}


def test_a_heading_is_previewed_saved_and_offered_to_the_next_paper(client, folder):
    before = write_exam(folder).read_text()
    logo = client.post(f"/paper/logo?exam={EXAM}", data=picture("navy")).json["logo"]
    assert Image.open(folder / "exams/figures" / logo).size == (400, 200)
    typed = {"version": version_in(client.get(HEADING)), "layout": "msbte", "was.layout": "msbte", "logo": logo}
    typed |= {"session": "Winter 2026", "institute": "Hill & Dale", "own_instructions": "on"}
    typed["instructions"] = "1. Use ink.\r\n\r\n2. No phones."
    shown = client.post(f"/paper/heading/preview?exam={EXAM}", data=typed).json["shown"]
    assert ("no place for the college." in words(shown), shown.count("data:image/png")) == (True, 2)
    assert "☃" in mistakes(client.post(HEADING, data=typed | {"date": "☃"}))["date"]
    assert (folder / EXAM).read_text() == before
    client.post(HEADING, data=typed)
    saved = (folder / EXAM).read_text()
    added = {"institute": "Hill & Dale", "logo": logo, "instructions": ["Use ink.", "No phones."]}
    assert (yaml.safe_load(saved), "# my own course" in saved) == (yaml.safe_load(before) | added, True)
    client.post("/paper/new", data={"course": "101", "pattern": "quiz"})
    following = yaml.safe_load((folder / "exams/101-quiz.yaml").read_text())
    assert (following["institute"], following["logo"], "instructions" in following) == ("Hill & Dale", logo, False)


def test_what_is_no_logo_is_refused(client, folder):
    write_exam(folder)
    address = f"/paper/logo?exam={EXAM}"
    assert "all white" in mistakes(client.post(address, data=picture("white")))["logo"]
    assert "not a readable" in mistakes(client.post(address, data={"file": (io.BytesIO(b"text"), "a.png")}))["logo"]
    typed = {"layout": "msbte", "logo": "../../logo.png"}
    assert "no longer there" in mistakes(client.post(HEADING, data=typed))["logo"]
    assert not (folder / "exams/figures").exists()


def test_a_pattern_is_changed_in_the_browser_and_outlives_a_reload(page, folder):
    follow(page.get_by_role("link", name="Open Statics"))
    page.get_by_label("Which paper?").select_option("quiz")
    expect(page.get_by_text("This paper can be set")).to_be_visible()
    follow(page.get_by_role("link", name="Change the sections"))
    page.get_by_role("button", name="Add a section").click()
    page.get_by_label("Questions set, section 3").fill("2")
    page.get_by_label("Marks each, section 3").fill("6")
    page.get_by_label("Move up section 3").click()
    page.get_by_label("Remove section 1").click()
    page.reload()
    expect(page.get_by_text("The sections add up to 16.")).to_be_visible()
    page.get_by_label("Total marks").fill("16")
    follow(page.get_by_role("button", name="Save the pattern"))
    expect(page.get_by_text("Unit 1 needs 2 more 6-mark questions")).to_be_visible()
    sections = yaml.safe_load((folder / "patterns/quiz.yaml").read_text())["sections"]
    assert [(section["attempt"], section["marks"]) for section in sections] == [(2, 6), (1, 4)]


def test_saving_over_a_course_whose_units_have_moved_keeps_each_units_topics(client, folder):
    typed, path = course_boxes(folder, "101"), folder / "courses/101.yaml"
    path.write_text(path.read_text().replace("units: [", "units: [{title: Gears, topics: [gears], marks: {U: 2}}, "))
    replace = client.post("/course/edit?id=101", data=typed).json["replace"]
    assert client.post("/course/edit?id=101", data=typed | {"replace": replace}).status_code == 200
    assert [(unit["title"], unit["topics"]) for unit in yaml.safe_load(path.read_text())["units"]] == [
        ("Levers", ["levers"])
    ]
