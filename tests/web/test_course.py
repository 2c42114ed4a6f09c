"""Any course: finding it, what its paper lacks, and giving its questions their units and levels."""

import html
import re
from urllib.parse import parse_qsl, urlsplit

import pytest
import yaml

from tests.support import write
from tests.web.small_course import EXAM, HOSTILE, TOGETHER, words, write_exam

pytestmark = TOGETHER
THERMAL = "/course?id=313310"
CLASS_TEST = {"course": "313310", "pattern": "msbte-k-class-test"}


def theory(folder, name, marks, tags="course: '313310'\nunit: 1", text="Explain it."):
    return write(folder / f"questions/{name}.yaml", f"{tags}\nmarks: {marks}  # As set.\ntext: {text}\nanswer: So.\n")


def gap_links(response, sort):
    """The tags in the address of each button, once for each question that it asks for."""
    buttons = re.findall(rf'class="button fill {sort}" href="([^"]*)"[^>]*>Write (\d+)', response.text)
    return [dict(parse_qsl(urlsplit(html.unescape(link)).query)) for link, count in buttons for _ in range(int(count))]


def found(client, query):
    return re.findall(r'href="/course\?id=([\w-]+)"', client.get(f"/courses?{query}").text)


@pytest.mark.parametrize(
    "query", ["words=313310", "words=thermal+engg", "words=THERM+mechanical", "programme=ME&semester=3"]
)
def test_a_course_is_found_by_code_name_or_programme(client, query):
    assert "313310" in found(client, query)


def test_a_course_that_is_not_listed_can_be_made(client):
    response = client.get("/courses?words=Workshop+practice+xyz")
    assert "only practicals or term work" in words(response)
    assert "/course/edit?words=Workshop" in response.text


def test_own_courses_come_first_and_then_the_current_scheme(client, folder):
    theory(folder, "steam", 2)
    listed = re.findall(r'name="course" value="([\w-]+)"', client.get("/").text)
    assert listed[:3] == ["101", "313310", "313313"]
    assert listed.index("311302") < listed.index("22438")


def test_the_buttons_of_the_gaps_lead_to_a_paper(client, folder):
    for index in range(6):
        theory(folder, f"short-{index}", 2, f"course: '313310'\nunit: {1 + index % 2}")
        theory(folder, f"long-{index}", 4, f"course: '313310'\nunit: {1 + index % 2}")
    refused = client.post("/paper/new", data=CLASS_TEST)
    assert (refused.status_code, list((folder / "exams").iterdir())) == (422, [])
    assert "needs 1 more 2-mark question, in unit 1 or 2. It needs 1 more 4-mark question" in words(refused)
    for index, link in enumerate(gap_links(refused, "blocks")):
        theory(folder, f"new-{index}", link["marks"], f"course: '{link['course']}'\nunit: {link['unit']}")
    page = client.get(link["back"])
    assert "This paper can be set" in words(page)
    assert "R" in {link["level"] for link in gap_links(page, "misfits")}
    assert client.post("/paper/new", data=CLASS_TEST).status_code == 303
    assert yaml.safe_load((folder / "exams/313310-msbte-k-class-test.yaml").read_text())["units"] == [1, 2]


def test_an_import_may_bring_other_units_and_a_small_bank_is_offered_less_choice(client, folder):
    importing = html.unescape(re.search(r'href="(/import\?[^"]*)', client.get(THERMAL).text)[1])
    for index in range(11):
        theory(folder, f"imported-{index}", 2 if index < 5 else 4, f"course: '313310'\nunit: {3 + index % 2}")
    page = client.get(dict(parse_qsl(urlsplit(importing).query))["back"])
    assert "2 more 2-mark questions, in unit 3 or 4" in words(page)
    form = client.get(html.unescape(re.search(r'href="([^"]*)">give the students less choice', page.text)[1]))
    assert re.findall(r'data-box="offered"[^>]*value="(\d+)"', form.text) == ["5", "6"]


def test_a_question_with_a_mistake_is_no_help_and_no_hindrance(client, folder):
    lever = (folder / "questions/lever.yaml").read_text()
    write(folder / "questions/lever.yaml", lever.replace("W: 150", "W: 151"))
    page = words(client.get("/course?id=101&pattern=quiz"))
    assert "Unit 1 needs 1 more 4-mark question" in page
    assert re.search("lever.yaml, line .* left out until it is mended: the steps give W = 150", page)
    theory(folder, "explain-levers", 4, "topic: levers")
    client.post("/paper/new", data={"course": "101", "pattern": "quiz"})
    assert "questions: [explain-levers]" in (folder / "exams/101-quiz.yaml").read_text()


def test_questions_are_given_a_unit_and_a_level(client, folder):
    by_outcome = theory(folder, "by-outcome", 2, "course: '313310'\nco: CO2", "Define dryness fraction.")
    stray, other = theory(folder, "stray", 4, "id: stray", HOSTILE), theory(folder, "other", 4, "id: other")
    theory(folder, "elsewhere", 4, "course: '313309'")
    before, page = other.read_text(), client.get(THERMAL).text
    assert re.findall(r'name="unit\.([\w-]+)"', page) == ["by-outcome", "other", "stray"]
    assert ('value="2" selected' in page, 'value="R" selected' in page, "<script>alert" in page) == (True, True, False)
    form = {"unit.by-outcome": "2", "level.by-outcome": "R", "unit.stray": "3", "unit.other": "", "level.other": "U"}
    assert "2 questions filed" in words(client.post("/course/file?id=313310", data=form, follow_redirects=True))
    assert yaml.safe_load(by_outcome.read_text()).items() >= {"unit": 2, "bloom": "remember"}.items()
    assert yaml.safe_load(stray.read_text()).items() >= {"course": "313310", "unit": 3}.items()
    assert ("# As set." in stray.read_text(), other.read_text()) == (True, before)
    assert client.post("/course/file?id=313310", data={"unit.other": "6"}).status_code == 404


@pytest.mark.parametrize(
    ("query", "said"),
    [
        ("id=101&pattern=university-70", "a section on unit 4, and the course has 1 unit"),
        ("id=101&unit-count=1", "Tick at least one unit"),
        ("id=101&units=2", "The course has 1 unit"),
        ("id=bare", "no specification table"),
        ("id=22222", "no such page"),
    ],
)
def test_what_cannot_be_shown_is_said_plainly(client, folder, query, said):
    write(folder / "courses/bare.yaml", "subject: Bare\nunits: [{title: Only}]")
    assert said in words(client.get(f"/course?{query}"))


def test_an_exam_that_cannot_be_picked_again_shows_its_gaps(client, folder):
    exam = write_exam(folder)
    exam.write_text(before := exam.read_text() + "bar: [lever]\n")
    response = client.post(f"/paper/again?exam={EXAM}")
    assert (response.status_code, exam.read_text()) == (422, before)
    assert [link["marks"] for link in gap_links(response, "blocks")] == ["4"]
