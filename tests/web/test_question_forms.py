"""Writing a question in a form, with a picture, and never seeing its file."""

import base64
import io
import json
import re

import pytest
import yaml
from PIL import Image
from playwright.sync_api import expect

from stepmark.load.folders import SHIPPED_QUESTIONS
from tests.web.small_course import HOSTILE, TOGETHER, follow, words

pytestmark = TOGETHER
FILE = "questions/define-arm.yaml"
# The event that Ctrl+V sends when the clipboard holds a screenshot.
PASTE = """(box, bytes) => {
  const clipboardData = new DataTransfer();
  clipboardData.items.add(new File([Uint8Array.from(atob(bytes), (sign) => sign.charCodeAt(0))], "image.png"));
  box.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
}"""


def picture():
    file = io.BytesIO()
    Image.new("RGB", (192, 96), "red").save(file, "PNG")
    return file.getvalue()


def test_the_journey(page, window, folder):
    home = page.url.split("?")[0]
    page.goto(f"{home}write/new?course=101&unit=1&marks=2&level=R&back=/course?id=101")
    follow(page.get_by_role("link", name="Theory State"))
    page.get_by_label("Question", exact=True).fill("Name two levers.")
    page.get_by_label("Point 1", exact=True).press_sequentially("Tongs\nOar\nyes")
    page.get_by_label("Point 3", exact=True).evaluate(PASTE, base64.b64encode(picture()).decode())
    page.get_by_label("How many points").fill("5")
    expect(page.locator(".item .field-fault")).to_contain_text("more than the 3")
    page.get_by_label("Picture: caption").fill("An oar")
    page.get_by_label("How many points").fill("2")

    page.close()
    page = window.new_page()
    page.goto(f"{home}write")
    follow(page.locator("#drafts").get_by_role("link", name="Name two levers."))
    expect(page.locator("#preview img")).to_be_visible()
    follow(page.get_by_role("button", name="Save and write another"))
    saved = yaml.safe_load((folder / "questions/name-two-levers.yaml").read_text("utf-8"))
    figure = saved["answer"].pop("figure")
    assert [saved[key] for key in ("course", "unit", "bloom", "marks")] == ["101", 1, "remember", 2]
    assert saved["answer"] == {"any": 2, "each": 1, "points": ["Tongs", "Oar", "yes"]}
    assert (figure["caption"], figure["width"]) == ("An oar", "51 mm")
    assert Image.open(folder / "questions/figures" / figure["file"]).size == (192, 96)
    expect(page.locator("#tag-unit option:checked")).to_have_text("1. Levers")
    expect(page.get_by_role("link", name="Back to the course")).to_have_attribute("href", "/course?id=101")

    page.goto(f"{home}write/new?kind=blanks")
    for typed in ("Force is in newtons", " and power in watts"):
        page.get_by_label("Sentence").press_sequentially(typed)
        page.keyboard.press("Control+b")
    page.get_by_role("button", name="Put the word back").first.click()
    follow(page.get_by_role("button", name="Edit as text"))
    expect(page.locator("textarea")).to_have_value(re.compile("in newtons and power in ____\nblanks:\n  - watts\n"))
    follow(page.get_by_role("button", name="Edit in a form"))
    expect(page.get_by_label("Blank 1: answer")).to_have_value("watts")
    for key in ("End", *["ArrowLeft"] * len("____")):
        page.get_by_label("Sentence").press(key)
    page.keyboard.type("___ or ")
    expect(page.get_by_label("Blank 2: answer")).to_have_value("watts")


def form_in(response):
    return json.loads(re.search(r'id="opened">(.*?)</script>', response.text)[1])


def send(client, action, form, **more):
    fields = {key: json.dumps(value) if isinstance(value, dict) else value for key, value in form.items()}
    return client.post(f"/write/form/{action}", data=fields | more)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_file_from_notepad_is_saved_untouched_or_with_its_line_ends(client, folder, encoding):
    text = "# 45°\r\nmarks: 2\r\ntext: Define arm.\r\nanswer: It is so."
    (folder / FILE).write_bytes(text.encode(encoding))
    form = form_in(client.get(f"/write/open?file={FILE}"))
    assert send(client, "save", form).json["version"] == form["version"]
    assert (folder / FILE).read_bytes() == text.encode(encoding)
    form["tags"]["marks"] = "3"
    send(client, "save", form)
    assert (folder / FILE).read_bytes() == (text.replace("2", "3") + "\r\n").encode()


def test_a_file_that_changed_meanwhile_is_replaced_only_when_asked(client, folder):
    form = form_in(client.get("/write/open?id=define-arm", follow_redirects=True))
    form["own"]["text"] = "Mine."
    (folder / FILE).write_text(form["source"] + "# theirs\n")
    refused = send(client, "save", form)
    assert (refused.status_code, "# theirs" in (folder / FILE).read_text()) == (409, True)
    send(client, "save", form, replace=re.search(r'replace-version="(\w+)"', refused.text)[1])
    assert "text: Mine." in (folder / FILE).read_text()
    assert "# theirs" in (folder / "earlier-versions/define-arm.yaml").read_text()


def test_a_shipped_question_is_copied_in_its_place_or_beside_it(client, folder):
    shipped = next(SHIPPED_QUESTIONS.rglob("scotch-yoke.yaml")).read_text("utf-8")
    form = form_in(client.get("/write/open?id=scotch-yoke"))
    assert (
        send(client, "save", form, apart="yes").json["file"] == "questions/explain-working-scotch-yoke-mechanism.yaml"
    )
    assert "takes the place of the shipped" in send(client, "save", form).json["note"]
    assert (folder / "questions/scotch-yoke.yaml").read_text("utf-8") == shipped


def test_a_file_that_no_form_can_show_opens_as_text_and_says_why(client, folder):
    (folder / FILE).write_text("marks: 2\ntext: Define arm.\nanswer: It is so.\nsymbols: [a]\n")
    opened = client.get(f"/write/open?file={FILE}")
    assert "shown as text, because the form cannot show its symbols as it is written ( line 4 )" in words(opened)
    assert client.post("/write/form/from-text", data={"text": (folder / FILE).read_text()}).status_code == 409


def test_faults_come_with_their_fields_and_as_text(client):
    form = form_in(client.get("/write/new?kind=choice&marks=1.3"))
    form["own"].update(text=HOSTILE, options=[{"text": text, "right": text == "a"} for text in ("a", "b", r"$\no$")])
    (fault,) = send(client, "preview", form).json["faults"]
    assert (fault["at"], words(fault["html"])[:24]) == ("marks", "This should go in halves")
    form["tags"]["marks"] = "1"
    assert [fault["at"] for fault in send(client, "preview", form).json["faults"]] == ["options/wrong/1"]
    form["own"]["options"].pop()
    assert "<script" not in send(client, "preview", form).json["preview"]


@pytest.mark.parametrize("back", ["https://example.org/", "//example.org", "/\\example.org", "javascript:x()"])
def test_the_way_back_stays_on_this_site(client, back):
    assert 'id="back"' not in client.get("/write/new", query_string={"kind": "theory", "back": back}).text


def test_a_picture_stays_inside_the_folder(client, folder):
    def upload(**fields):
        return client.post("/write/picture", data={"picture": (io.BytesIO(picture()), "../../Con.PNG"), **fields})

    name = upload().json["file"]
    assert [path.name for path in (folder / "questions/figures").iterdir()] == [name] == [upload().json["file"]]
    assert client.get("/write/picture", query_string={"name": name}).mimetype == "image/png"
    turned = client.post("/write/picture/turn", data={"name": name}).json["file"]
    assert Image.open(folder / "questions/figures" / turned).size == (96, 192)
    assert upload(file="../outside.yaml").status_code == 404
    (folder / "secret.png").write_bytes(picture())
    for other in ("../secret.png", str(folder / "secret.png"), "lever.yaml"):
        assert client.get("/write/picture", query_string={"name": other}).status_code == 404


@pytest.mark.parametrize(
    ("tags", "field"),
    [({"course": "stat"}, "course"), ({"course": "101"}, "unit"), ({"course": "101", "unit": 1, "co": 7}, "co")],
)
def test_the_check_after_a_save_says_at_its_field_that_a_question_is_misfiled(client, tags, field):
    form = form_in(client.get("/write/new", query_string={"kind": "theory", "marks": 2, **tags}))
    form["own"].update(text="Define a lever.", no_answer=True)
    faults = client.post("/write/form/check", data={"file": send(client, "save", form).json["file"]}).json["faults"]
    assert [fault["state"] for fault in faults if fault["at"] == field] == ["warning"]
    assert "stepmark" not in str(faults)
