"""Journey 2: write a question beside its preview, and lose none of it."""

import re
import textwrap
from dataclasses import replace
from html import unescape

import pytest
from playwright.sync_api import expect

from stepmark.load.folders import SHIPPED_QUESTIONS
from stepmark.web.worker import Worker
from tests.web.small_course import LEVER, TOGETHER, follow, version_in, words

pytestmark = TOGETHER
FILE = "questions/lever.yaml"


def test_the_journey(page, window, folder):
    follow(page.get_by_role("link", name="Write", exact=True))
    page.get_by_text("Write as text").click()
    follow(page.get_by_role("link", name="Numerical", exact=True))
    expect(page.locator("#preview")).to_contain_text("A solid shaft of")
    box = page.locator("textarea")
    good = box.input_value().replace("solid shaft", "steel shaft")

    box.fill(good.replace("pi*d^3", "pi*dd^3"))
    line = next(number for number, text in enumerate(good.splitlines(), 1) if "pi*d^3" in text)
    expect(page.locator("#faults")).to_contain_text(re.compile(rf"Line {line}\s.*Did you mean d\?"))
    expect(page.locator("#mirror .error")).to_contain_text("pi*dd^3")
    page.get_by_role("button", name=f"Line {line}").click()
    for key in ["ArrowLeft"] * 3 + ["Backspace"]:
        page.keyboard.press(key)
    expect(page.locator("#preview")).to_contain_text("A steel shaft of")
    expect(page.locator("#mirror .error")).to_have_count(0)

    home = page.url.split("/write")[0]
    page.close()
    page = window.new_page()
    page.goto(f"{home}/write")
    follow(page.locator("#drafts").get_by_role("link", name="my-numerical"))
    expect(page.locator("textarea")).to_have_value(good)
    page.keyboard.press("Control+s")
    expect(page.locator("#faults")).to_contain_text("Checked, and ready for papers.")
    saved = folder / "questions/my-numerical.yaml"
    assert saved.read_text("utf-8") == good
    assert "# exams know the question by this name" in good

    saved.write_text(good + "# from Notepad\n", "utf-8")
    page.locator("textarea").fill(good + "# from the page\n")
    page.get_by_role("button", name="Save", exact=True).click()
    expect(page.get_by_role("alert").filter(has_text="Not saved.")).to_contain_text("# from Notepad")
    assert saved.read_text("utf-8").endswith("# from Notepad\n")
    page.get_by_role("button", name="Save mine").click()
    expect(page.locator("#state")).to_have_text("Saved")
    assert saved.read_text("utf-8").endswith("\n# from the page\n")
    assert (folder / "earlier-versions/my-numerical.yaml").read_text("utf-8").endswith("# from Notepad\n")
    page.goto(f"{home}/write")
    expect(page.locator("#drafts")).to_be_hidden()


def text_in(response):
    return unescape(re.search(r"(?s)<textarea[^>]*>\n(.*)</textarea>", response.text)[1])


def test_every_starter_is_offered_and_has_a_clean_preview(client):
    kinds = re.findall(r"/write/edit\?kind=([\w-]+)", client.get("/write").text)
    assert (
        " ".join(sorted(kinds)) == "blanks choice comparison design matching numerical numerical-choice symbolic theory"
    )
    for kind in kinds:
        shown = client.post("/write/preview", data={"text": text_in(client.get(f"/write/edit?kind={kind}"))}).json
        assert (kind, "Model answer" in shown["preview"], shown["lines"]) == (kind, True, [])


def test_a_question_cut_short_anywhere_is_only_a_mistake(client):
    text = textwrap.dedent(LEVER)
    for end in range(0, len(text), 7):
        response = client.post("/write/preview", data={"text": text[:end]})
        assert response.status_code == 200, text[:end]
        assert response.json["preview"] or response.json["lines"], text[:end]


def test_a_preview_that_takes_too_long_is_stopped_and_the_text_can_be_saved(app, client, folder):
    site, hurried = app.extensions["stepmark"], Worker(folder, 0.001)
    site.workers = replace(site.workers, editor=hurried)
    text = textwrap.dedent(LEVER).replace("id: lever", "id: slow") + "require: [W < 0]\n"
    assert "so it was stopped" in client.post("/write/preview", data={"text": text}).json["faults"]
    hurried.close()
    assert client.post("/write/save", data={"text": text}).json["file"] == "questions/slow.yaml"


def test_editing_a_shipped_question_makes_a_copy(client, folder):
    shipped = next(SHIPPED_QUESTIONS.rglob("scotch-yoke.yaml"))
    before = shipped.read_bytes()
    text = text_in(client.get("/write/edit?id=scotch-yoke")).replace("text: ", "text: For my class. ", 1)
    assert "takes the place of the shipped" in client.post("/write/save", data={"text": text}).json["note"]
    assert ((folder / "questions/scotch-yoke.yaml").read_text("utf-8"), shipped.read_bytes()) == (text, before)
    shown = client.get("/bank/question?id=scotch-yoke").text
    assert ("For my class." in shown, "data:image/svg" in shown) == (True, True)

    client.post("/write/remove?file=questions/scotch-yoke.yaml")
    assert "For my class." not in client.get("/bank/question?id=scotch-yoke").text
    assert (folder / "earlier-versions/scotch-yoke.yaml").read_text("utf-8") == text


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_a_file_from_notepad_keeps_its_words_and_line_ends(client, folder, encoding):
    (folder / FILE).write_bytes("# 45° lever\r\nid: lever\r\n".encode(encoding))
    opened = client.get(f"/write/edit?file={FILE}")
    client.post("/write/save", data={"file": FILE, "version": version_in(opened), "text": text_in(opened) + "# more\n"})
    assert (folder / FILE).read_bytes() == "# 45° lever\r\nid: lever\r\n# more\r\n".encode()


def test_nothing_is_overwritten_unseen(client, folder):
    before = (folder / FILE).read_bytes()
    assert "already have a file" in words(client.post("/write/save", data={"text": "id: LEVER\n"}))
    assert "has the id lever" in words(
        client.post("/write/save", data={"file": "questions/b.yaml", "text": "id: lever"})
    )
    for stale in ({}, {"version": "old"}, {"version": "old", "replace": "older"}):
        assert client.post("/write/save", data={"file": FILE, "text": "id: lever\n", **stale}).status_code == 409
    assert (folder / FILE).read_bytes() == before


def test_a_save_that_fails_leaves_the_file_whole(client, folder, monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    before, version = (folder / FILE).read_bytes(), version_in(client.get(f"/write/edit?file={FILE}"))
    monkeypatch.setattr("os.fsync", full)
    response = client.post("/write/save", data={"file": FILE, "version": version, "text": "id: lever\n"})
    assert "Nothing was changed" in words(response)
    assert ((folder / FILE).read_bytes(), len(list((folder / "questions").iterdir()))) == (before, 5)
