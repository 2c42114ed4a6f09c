"""From a textbook's problem to a question that varies, in Chromium."""

import re

import pytest
from playwright.sync_api import expect

from stepmark import check_bank, solve_question

PROBLEM = (
    "Q.4 (b) 2 kg of air at a temperature of 27°C is heated at constant\npressure to 127°C. Find the work done, the "
    "change in internal energy and the heat supplied. Take R = 0.287 kJ/kg K and Cv = 0.718 kJ/kg K. (6 M)"
)
MOST_ACTIONS = 25


@pytest.fixture
def folder(tmp_path, monkeypatch, worker):
    """An empty folder."""
    worker.folder = tmp_path.resolve()
    monkeypatch.chdir(worker.folder)
    return worker.folder


def assert_sound_for_other_numbers(folder):
    (file,) = (folder / "questions").glob("*.yaml")
    assert not check_bank(file, draws=10).faults
    mass, rise = 2.4, 150 - 21
    found = solve_question(file, given={"m": mass, "T1": 21, "T2": 150}).answers
    wanted = [mass * 0.287 * rise, mass * 0.718 * rise, mass * 1.005 * rise]
    assert [found[name]["value"] for name in ("W", "DeltaU", "Q")] == pytest.approx(wanted, rel=1e-3)
    return file.read_text("utf-8")


def test_a_pasted_thermal_problem_becomes_a_question(page, folder):
    actions = []

    def click(control):
        actions.append(control)
        control.click()

    def fill(field, text):
        actions.append(field)
        field.fill(text)

    click(page.get_by_role("link", name="Write", exact=True))
    click(page.get_by_role("link", name="Numerical problem"))
    # Unlike a lecturer, Playwright can fill a page that is still hidden while its script loads.
    page.wait_for_url("**/write/new*")
    fill(page.get_by_label("The problem"), PROBLEM)
    click(page.locator("mark", has_text="2 kg"))
    expect(page.get_by_label("Letter", exact=True).first).to_be_focused()
    click(page.get_by_role("button", name="Vary both"))
    for number, formula in enumerate(("W = mR(T2 − T1)", "ΔU = m Cv (T₂ - T₁)", "Q = W + ΔU"), 1):
        if number > 1:
            click(page.get_by_role("button", name="Add a step"))
        step = page.get_by_role("listitem", name=f"Step {number}")
        fill(step.get_by_label("Formula", exact=True), formula)
    fill(step.get_by_label("Book’s answer"), "210 kJ")
    expect(step).to_contain_text(re.compile(r"The steps give 201\skJ, but the book has 210\skJ"))
    fill(step.get_by_label("Book’s answer"), "201 kJ")
    expect(step).to_contain_text("agrees with the book")
    expect(page.locator("#preview")).to_contain_text(re.compile(r"2\skg of air at a temperature of 27\s°C"))
    click(page.get_by_role("button", name="Other numbers"))
    expect(page.locator("#preview")).not_to_contain_text(re.compile(r"2\skg.*27\s°C.*127\s°C"))
    click(page.get_by_role("button", name="Save", exact=True))
    expect(page.locator("#verdict")).to_contain_text("ready for papers")
    assert len(actions) <= MOST_ACTIONS
    text = assert_sound_for_other_numbers(folder)
    assert "marks: 6\n" in text
    assert "  - given: {m: 2, T1: 27, T2: 127}\n    expect: {Q: 201}\n" in text


def test_the_same_by_keyboard_alone_and_with_no_greek_keys(page, folder):
    def tab_to(control):
        control.wait_for()
        for _ in range(40):
            if control.evaluate("control => control === document.activeElement"):
                return
            page.keyboard.press("Tab")
        pytest.fail("Tab never reaches it")

    for name in ("^Write$", "Numerical problem"):
        tab_to(page.get_by_role("link", name=re.compile(name)))
        page.keyboard.press("Enter")
    expect(page.get_by_label("The problem")).to_be_focused()
    page.keyboard.insert_text(PROBLEM)
    tab_to(page.get_by_role("button", name="Vary all 3"))
    page.keyboard.press("Enter")
    for formula in ("W = mR(T2 - T1)", "DeltaU = m Cv (T2 - T1)", "Q = W + DeltaU", ""):
        page.keyboard.type(formula)
        page.keyboard.press("Enter")
    page.keyboard.insert_text("201 kJ")
    page.keyboard.press("Control+s")
    expect(page.locator("#verdict")).to_contain_text("ready for papers")
    assert_sound_for_other_numbers(folder)
