"""The Import page, through its routes."""

import io
import re

import pytest
import yaml

from stepmark.core import limits
from stepmark.web import importing
from tests.importers.banks import picture
from tests.web.small_course import finished, words

FLUIDS = "313309"
BANK = """Example Polytechnic
No,Question,Marks,CO,Answer
,Unit 1 Flow through pipes,,,
1,Define <b>friction</b> factor.,2,CO3,A ratio.
2,Oil flows at 2 m/s in a pipe of 50 mm bore. Find the discharge.,,CO3,
,Unit 8 Others,,,
3,What is a notch?,2,CO2,
4,Why \\(\\foo\\)?,2,,
"""


def uploaded(client, text=BANK, name="bank.csv", course=FLUIDS, **more):
    """The page that shows what was understood, once the file has been read."""
    reply = client.post("/import", data={"file": (io.BytesIO(text.encode()), name), "course": course, **more})
    return finished(client, client.get(reply.location))


def address(page, route):
    return f"/import/{route}?upload={re.search('upload=([0-9a-f]+)', page.text)[1]}"


def keys(page):
    return re.findall(r'data-key="(\w+)"', page.text)


def change(client, page, **fields):
    return client.post(address(page, "change"), data=fields, follow_redirects=True)


def saved(folder):
    return {path.stem: yaml.safe_load(path.read_text("utf-8")) for path in folder.glob("questions/*/*.yaml")}


def test_nothing_is_saved_until_marks_and_units_are_settled_and_nothing_twice(client, folder):
    page = uploaded(client)
    shown = words(page)
    assert "3 questions understood" in shown
    assert "Define &lt;b&gt;friction" in page.text
    assert "Row 8 “Why \\(\\foo\\)?”: \\foo is not a command" in shown
    assert "as a title: “Example Polytechnic”" in shown
    assert "The file's unit 1 has the title of the course's unit 3" in shown
    first, second, third = keys(page)
    assert "Give marks to each question below" in words(client.post(address(page, "save"), follow_redirects=True))
    assert "Marks go in halves" in words(change(client, page, key=second, marks="2.3"))
    change(client, page, every="marks", marks="4")
    assert "Give a unit to each" in words(client.post(address(page, "save"), follow_redirects=True))
    change(client, page, group="Unit 8: Others", unit="2")
    assert "Save 2 questions" in words(change(client, page, key=first, take="no"))
    # A restart forgets what was read, but none of the corrections.
    client.application.extensions["surveys"].clear()
    assert "Ready to save" in words(change(client, page, key=[second, third], several="yes", level="apply", marks=""))
    assert saved(folder) == {}

    done = finished(client, client.post(address(page, "save")))
    assert "2 questions saved in Fluid Mechanics and Machinery" in words(done)
    tags = {
        name: [file[key] for key in ("course", "unit", "marks", "bloom", "co")] for name, file in saved(folder).items()
    }
    assert tags == {"oil-flows-2-m-s-pipe": [FLUIDS, 3, 4, "apply", "CO3"], "notch": [FLUIDS, 2, 2, "apply", "CO2"]}
    link = f"/write/problem?from=questions/{FLUIDS}/oil-flows-2-m-s-pipe.yaml"
    assert re.findall('/write/problem[^"]*', done.text) == [link]
    assert link in client.get("/bank/question?id=oil-flows-2-m-s-pipe").text
    assert "/write/problem" not in client.get("/bank/question?id=notch").text

    notch = folder / "questions" / FLUIDS / "notch.yaml"
    notch.write_text(notch.read_text("utf-8").replace("a notch", "a V-notch"), "utf-8")
    again = uploaded(client, BANK.replace("Example", "Another"), "copy.csv")
    assert "In the bank already 2" in words(again)
    assert "Save 1 question " in words(again)


def test_the_page_asks_for_what_the_columns_leave_open(client):
    page = uploaded(client, "1,Which has no slip?,Belt,Chain,Rope,1\n2,Which stores energy?,Cam,Wheel,Key,1\n")
    assert "Say how they are written" in words(page)
    assert "--answers" not in page.text
    reply = client.post(address(page, "settings"), data={"answers": "from-0", "column.1:E": "skip", "column.1:B": ""})
    shown = words(finished(client, client.get(reply.location)))
    assert "(A) Belt (B) Chain Answer: (B) Chain" in shown
    assert client.post(address(page, "settings"), data={"column.1:B": "other"}).status_code == 404


def test_a_long_bank_comes_a_page_at_a_time_and_changes_reach_all_pages(client, monkeypatch):
    monkeypatch.setattr(importing, "_QUESTIONS_A_PAGE", 2)
    page = uploaded(client, "Question\n" + "".join(f"Define {word}.\n" for word in "abcde"), course="")
    assert (len(keys(page)), "Page 1 of 3" in words(page), "5 questions have no marks" in words(page)) == (
        2,
        True,
        True,
    )
    assert "Ready to save" in words(change(client, page, every="all", several="yes", marks="2"))


def test_pictures_that_a_sheet_names_come_with_it(client):
    page = uploaded(client, "Question,Figure\nName it.,cam.png", pictures=(io.BytesIO(picture()), "cam.png"))
    assert "data:image/png" in page.text


@pytest.mark.parametrize("name", ["../../up.csv", "CON.csv", "exam.yaml", "choices.json", ".hidden"])
def test_an_uploads_name_reaches_no_other_place(client, folder, name):
    before = set(folder.parent.rglob("*"))
    page = uploaded(client, "Question,Marks\nDefine a cam.,2\n", name)
    new = {path for path in set(folder.parent.rglob("*")) - before if path.is_file()}
    assert ({path.parent.parent for path in new}, len(new)) == ({folder / "imports"}, 2)
    assert not any(path.suffix == ".yaml" or path.name.startswith((".", "CON")) for path in new)
    client.post(address(page, "forget"))
    assert list((folder / "imports").iterdir()) == []


def test_a_file_that_cannot_be_used_is_refused_and_not_kept(client, folder, monkeypatch):
    assert "No questions can be made out" in words(uploaded(client, "Dear colleague", "letter.txt")).replace(
        "no q", "No q"
    )
    assert list((folder / "imports").iterdir()) == []
    assert client.get("/import/review?upload=../exams").status_code == 404
    assert "//elsewhere" not in client.get("/import?back=//elsewhere").text
    monkeypatch.setattr(limits, "ROSTER_BYTES", 10)
    assert client.post("/import", data={"file": (io.BytesIO(BANK.encode()), "bank.csv")}).status_code == 413
