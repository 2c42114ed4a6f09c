"""From an empty folder to a class test in a course that has no shipped questions, with no YAML touched."""

import json
import re

import pytest
import xlsxwriter
from playwright.sync_api import expect

from tests.importers.banks import picture
from tests.importers.documents import docx, image, item, paragraph, table
from tests.support import pdf_pages
from tests.web.small_course import follow

_RATIO = "<m:f><m:num><m:r><m:t>du</m:t></m:r></m:num><m:den><m:r><m:t>dy</m:t></m:r></m:den></m:f>"
BANK = docx(
    "Example Polytechnic",
    "Question bank: Fluid Mechanics and Machinery",
    "Unit I: Properties of fluids",
    item("Define specific gravity. (2 M) [CO1, L1]"),
    "Ans. The ratio of the density of a fluid to that of water at 4 °C.",
    item("State Pascal's law. (2 M) [CO1, L1]"),
    item("Define surface tension and give its unit. (2 M) [CO1, L2]"),
    paragraph(
        "4. What does ", f"<m:oMath>{_RATIO}</m:oMath>", " stand for in Newton's law of viscosity? (2 M) [CO1, L2]"
    ),
    "5. Explain the working of the gauge shown. (4 M) [CO1, L2]",
    paragraph(image("gauge.png")),
    "6. Oil of density 850 kg/m³ stands 3 m deep in a tank. Find the pressure at the bottom. (4 M) [CO1, L3]",
    "7. Explain with a sketch how a U-tube manometer measures a vacuum. (4 M) [CO1, L2]",
    "8. Describe capillary rise and two of its effects.",
    "Unit II: Fluid flow",
    table(
        ["Sr. No.", "Question", "Marks", "CO", "Level"],
        ["1", "Define steady flow.", "2", "CO2", "R"],
        ["2", "State the equation of continuity.", "2", "CO2", "R"],
        ["3", "Give two uses of a Pitot tube.", "2", "CO2", "U"],
        ["4", "State Bernoulli's theorem and its assumptions.", "4", "CO2", "U"],
        ["5", "Water flows at 3 m/s in a pipe of 200 mm bore. Calculate the discharge.", "4", "CO2", "A"],
        ["6", "Compare a venturimeter with an orifice meter.", "4", "CO2", "U"],
    ),
    "Subject teacher\t\tH.O.D.",
    media={"gauge.png": picture("gray")},
)
CLASS = [
    ["Example Polytechnic"],
    ["Roll call list, second year mechanical"],
    [],
    ["Sr. No.", "Enrollment No.", "Name of the student", "Signature"],
    [1, "2401120031", "STUDENT FIRST"],
    [2, "2401120032", "STUDENT SECOND"],
    [3, "2401120035", "STUDENT THIRD"],
    [],
    ["", "Class teacher", "", "H.O.D."],
]


@pytest.fixture
def folder(tmp_path, monkeypatch, worker):
    worker.folder = tmp_path.resolve() / "empty"
    worker.folder.mkdir()
    monkeypatch.chdir(worker.folder)
    return worker.folder


def test_a_word_bank_becomes_a_class_test(page, folder, tmp_path):
    (tmp_path / "Fluids.docx").write_bytes(BANK)
    with xlsxwriter.Workbook(tmp_path / "class.xlsx") as book:
        sheet = book.add_worksheet()
        for top, row in enumerate(CLASS):
            sheet.write_row(top, 0, row)

    follow(page.get_by_role("navigation", name="Main").get_by_role("link", name="Import"))
    page.get_by_label("Course").fill("313309")
    page.get_by_label("File", exact=True).set_input_files(tmp_path / "Fluids.docx")
    page.get_by_role("button", name="Read the file").click()
    expect(page.get_by_text("14 questions understood")).to_be_visible()
    page.wait_for_load_state()
    assert (page.locator("article mfrac").count(), page.locator("article img").count()) == (1, 1)
    expect(page.locator("#to-do")).to_contain_text("1 question has no marks")
    page.locator("article", has_text="capillary").get_by_label("marks").fill("4")
    page.get_by_role("button", name="Save 14 questions").click()
    expect(page.get_by_text("14 questions saved in Fluid Mechanics and Machinery")).to_be_visible()
    expect(page.get_by_role("link", name="Vary its numbers")).to_have_count(2)

    follow(page.get_by_role("link", name="See what the course has"))
    page.get_by_label("Which paper?").select_option("msbte-k-class-test")
    for unit in ("Flow through Pipes", "Hydraulic Turbines", "Centrifugal"):
        page.locator("#units").get_by_label(unit).uncheck()
    expect(page.locator(".verdict [name=units]")).to_have_count(2)
    follow(page.get_by_role("button", name="Set this paper"))
    follow(page.get_by_role("link", name="Next: the class"))
    page.locator("#file").set_input_files(tmp_path / "class.xlsx")
    expect(page.locator("#count")).to_contain_text("3 students")
    page.get_by_role("button", name="Make the papers").click()
    page.wait_for_url(re.compile("/papers"))

    (output,) = (path.parent for path in folder.glob("output/*/manifest.json"))
    students = json.loads((output / "manifest.json").read_text("utf-8"))["students"]
    assert [(student["id"], len(student["questions"])) for student in students] == [(row[1], 14) for row in CLASS[4:7]]
    paper, key = (" ".join(pdf_pages(output / kind / "2401120035.pdf")) for kind in ("papers", "answers"))
    assert all(
        words in paper for words in ("Fluid Mechanics", "STUDENT THIRD", "Define specific gravity.", "Fig. No. 1")
    )
    assert not re.search(r"\(\d M\)|\[CO|ratio of the density", paper)
    assert ("ratio of the density" in key, key.count("No model answer has been written")) == (True, 13)
