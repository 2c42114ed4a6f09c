"""Journey 1: find a question, see it worked, and change its numbers."""

import base64
import re

import pytest
from playwright.sync_api import expect

from tests.web.small_course import TOGETHER, follow, words

pytestmark = TOGETHER


def test_the_journey(page):
    follow(page.get_by_role("link", name="Bank", exact=True))
    page.get_by_label("Subject").select_option("Theory of Machines")
    expect(page.locator("#topic")).not_to_contain_text("Levers")
    page.get_by_label("Topic").select_option("belt-drives")
    page.get_by_label("Kind").select_option("numerical")
    page.get_by_role("searchbox").fill("power")
    expect(page).to_have_url(re.compile("words=power.*topic=belt-drives&kind=numerical"))
    follow(page.locator("[href$='id=belt-power']"))

    for name, value in {"d": "600", "N": "200", "mu": "0.25", "theta": "160", "T1": "2.5 kN"}.items():
        page.locator(f"[name='given.{name}']").fill(value)
    with page.expect_event("load"):
        page.keyboard.press("Enter")
    # By hand: v = 6.283 m/s, T2 = 2500/2.010 = 1244 N, P = 1256 × 6.283 W.
    expect(page.locator(".sm-box")).to_contain_text(re.compile(r"7\.89\d\skW"))
    assert page.locator(".sm-solution math").count() > 5
    expect(page.locator("#spread img")).to_be_visible()

    follow(page.get_by_role("link", name="Draw new numbers"))
    expect(page.locator("[name='given.T1']")).not_to_have_value("2.5 kN")
    expect(page.locator("#spread img")).to_be_visible()


@pytest.mark.parametrize(
    ("query", "count"),
    [("own=on", 5), ("subject=Statics&marks=2", 4), ("own=on&kind=numerical", 1), ("own=on&words=DEFINE+fulcrum", 1),
     ("own=on&bloom=create", 0), ("subject=Statics&topic=cams", 5), ("own=on&marks=x&page=99", 5)],
)  # fmt: skip
def test_filters(client, query, count):
    assert client.get(f"/bank?{query}").text.count("/bank/question?id=") == count


def test_a_new_file_is_seen_and_a_broken_one_leads_to_its_line(client, folder):
    assert "Define pivot" not in client.get("/bank?own=on").text
    (folder / "questions/pivot.yaml").write_text("marks: 2\ntext: Define pivot.\nanswer: So.\n")
    (folder / "questions/broken.yaml").write_text("marks: 2\ntxet: Hello\n")
    text = client.get("/bank?own=on").text
    assert "Define pivot" in text
    assert "/write/open?file=questions/broken.yaml&amp;line=2" in text


def test_a_number_that_cannot_be_used_leaves_the_form(client):
    response = client.get("/bank/question?id=lever&given.F=3+kg&given.d=5")
    assert "F=3 kg:" in words(response)
    assert 'value="3 kg"' in response.text


def test_a_figure_is_in_the_page(client):
    assert 'src="data:image/svg+xml;base64,' in client.get("/bank/question?id=band-brake-force").text


def test_the_spread_counts_every_variant(client):
    response = client.get("/bank/spread?id=lever")
    # Nine forces by three arms; from 100 × 3/2 to 900 × 7/2.
    assert "It has 27 sets of numbers. The bars count all of them." in words(response)
    assert re.search(r"from 150(\.0)? to 3150 N", words(response))
    assert b">to 3500<" in base64.b64decode(re.search(r"base64,([^\"]*)", response.text)[1])
