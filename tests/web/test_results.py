"""The pages of an exam's results and of a term, and that what is chosen on them is there next time."""

import io
import re

from playwright.sync_api import expect

from tests.report.terms import BOARD, class_test, sheets_of, worked_example
from tests.support import write

TERM = "/term?folder=output/one&folder=output/two"


def test_an_exams_settings_are_kept(client, folder):
    worked_example(folder / "output")
    shared = write(folder / "output/attainment.yaml", "# Ours\nlevels: [50, 60, 70]\ntargets: {co 1: 90}\n")
    form = {"folder": "output/one", "target": "50", "was.target": "60", "targets.CO1": "", "was.targets.CO1": "90"}
    client.post("/mark/results/settings", data=form)
    # A tab that was opened before changes only what is typed in it.
    stale = {"folder": "output/one", "target": "60", "was.target": "60", "basis": "attempted", "was.basis": "counted"}
    client.post("/mark/results/settings", data=stale)
    refused = client.post("/mark/results/settings", data={**form, "target": "500"})
    assert (refused.status_code, 'name="target" value="500"' in refused.text) == (422, True)
    saved = (folder / "output/one/attainment.yaml").read_text()
    assert saved == "# Ours\nlevels: [50, 60, 70]\ntarget: 50\nbasis: attempted\n"
    assert "90" in shared.read_text()
    assert re.search(
        r"(?s)<td>CO2</td><td>50%.*?\(3 of 4\).*?<b>3</b>", client.get("/mark/results?folder=output/one").text
    )


def test_what_is_refused_is_not_kept(client, folder):
    worked_example(folder / "output")
    class_test(folder / "output/other", {"1": (1,)}, code="313313")
    assert "is of one course" in client.get("/term?folder=output/one&folder=output/other").text
    refused = client.post(TERM, data={"sheet": (io.BytesIO(b"Roll No,ESE\n1,71"), "mine.csv")})
    assert (refused.status_code, "mine.csv, line 2" in refused.text) == (422, True)
    assert not (folder / "output/term-one-two").exists()
    assert client.get("/term?folder=output/one&folder=..").status_code == 404
    assert client.get(TERM.replace("?", "/file?name=term.yaml&")).status_code == 404


def test_a_term_in_the_browser(page, folder):
    worked_example(folder / "output")
    page.goto(f"{page.url}mark/results?folder=output/one")
    page.get_by_label("Target, % of").fill("50")
    page.keyboard.press("Enter")
    expect(page.get_by_text("The settings are saved.")).to_be_visible()
    page.get_by_role("link", name="The whole term").click()
    page.get_by_role("button", name="Show the term").click()
    expect(page.get_by_text("the tests differ in their")).to_be_visible()
    page.get_by_text("Attainment", exact=True).last.click()
    page.get_by_label("Target, % of").fill("60")
    page.locator("[name=sheet]").set_input_files(write(folder / "board.csv", BOARD))
    expect(page.get_by_text("Took in board.csv: 5 students")).to_be_visible()
    expect(page.locator("#outcomes tr", has_text="CO1")).to_contain_text("2.70")

    page.get_by_label("A missed test").select_option("left-out")
    page.get_by_label("CO1 to PO5").fill("1")
    page.keyboard.press("Enter")
    expect(page.locator("#students tr").last).to_have_text(re.compile(r"5\s*AB\s*21\s*21\s*49"))
    page.reload()
    expect(page.get_by_label("CO1 to PO5")).to_have_value("1")
    expect(page.locator("#programme tr").last).to_contain_text("2.85")  # CO1 at 2.7 and CO5 at 3

    page.get_by_role("button", name="Make the PDF and workbook").click()
    with page.expect_download() as download:
        page.get_by_role("link", name="Download the workbook").click()
    download.value.save_as(folder / "got.xlsx")
    assert sheets_of(folder / "got.xlsx")["Mean of tests"][10][4:7] == ["AB", 21, 21]
    page.get_by_role("button", name="Remove board.csv").click()
    expect(page.locator("#outcomes")).to_contain_text("Provisional")
