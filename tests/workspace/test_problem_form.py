"""The form for a numerical problem, without its page."""

from pathlib import Path

import pytest

from stepmark.api.forms import Filled, TextOnly, empty_form, file_text, form_with_tags_of, open_form, preview_form
from stepmark.api.problem import started_from, try_numbers, understood, with_numbers_marked
from stepmark.core.resources import BANK
from stepmark.files.yaml_reader import parse_yaml

WHEEL = "A flywheel of mass 500 kg and radius of gyration 600 mm runs at 240 rpm. Find its kinetic energy."
STEPS = ("I = mk²", "ω = 2πN/60", "E = ½Iω²")


def with_steps(values, steps, book=None):
    rows = [{"key": 100 + index, "typed": typed, "marks": "1"} for index, typed in enumerate(steps)]
    rows[-1]["book"] = book
    givens = [given | {"mode": "range" if given["likely"] else "fixed"} for given in values["givens"]]
    return values | {"givens": givens, "steps": rows}


def form(text=WHEEL, steps=STEPS, book="56.85 kJ"):
    return with_steps(with_numbers_marked({}, text), steps, book)


def filled(values):
    return Filled("numerical", empty_form("numerical", {"marks": str(len(values["steps"]))}).tags, values)


def faults(values):
    shown = preview_form(filled(values), "", Path("new.yaml"), "1").shown
    return [(fault.place.trail, fault.warning, fault.message) for fault in shown.faults]


def test_a_saved_problem_reopens_and_is_written_back_unchanged():
    text = file_text(filled(form()), "", ())
    opened = open_form(text)
    assert "".join(piece["text"] for piece in opened.own["wording"]) == WHEEL
    assert opened.own["steps"][-1]["book"] == "56.85 kJ"
    assert file_text(opened, text) == text


@pytest.mark.sweep
def test_every_shipped_problem_that_opens_in_the_form_is_saved_byte_for_byte():
    texts = [path.read_text("utf-8") for path in (BANK / "questions").rglob("*.yaml")]
    opened = [(text, open_form(text)) for text in texts if "\nsteps:" in text and "\nsymbols:" not in text]
    forms = [(text, shown) for text, shown in opened if isinstance(shown, Filled)]
    assert len(forms) > 100
    assert [text for text, shown in forms if file_text(shown, text) != text] == []


@pytest.mark.parametrize("extra", ["check: v > 0", "by: parts", "figure: {draw: beam}"])
def test_a_step_with_more_than_the_form_has_opens_as_text(extra):
    text = f"marks: 1\ntext: Take {{{{ u }}}}.\ngiven: {{u: 2}}\nsteps:\n  - eq: v = 2*u\n    marks: 1\n    {extra}\n"
    assert isinstance(open_form(text), TextOnly)


def test_without_the_books_answer_the_file_says_that_it_is_unproved():
    assert "unproved" not in file_text(filled(form()), "")
    assert "unproved: true" in file_text(filled(form(book=None)), "")
    assert [(trail, warning) for trail, warning, _ in faults(form(book=None))] == [(("unproved",), True)]


def test_an_answer_that_differs_is_a_fault_of_its_step_and_is_still_written():
    ((trail, warning, message),) = faults(form(book="5.685 kJ"))
    assert (trail, warning) == (("row", 102), False)
    assert "factor of 10" in message
    assert "expect: {E: 5.685}" in file_text(filled(form(book="5.685 kJ")), "")


def test_the_books_number_in_place_of_a_letter_is_caught_though_the_answer_agrees():
    ((trail, warning, message),) = faults(form(steps=(STEPS[0], "ω = 2π × (240 rpm)/60", STEPS[2])))
    assert (trail, warning) == (("row", 101), True)
    assert "has the book's value of `N`" in message


def test_a_step_that_cannot_be_read_has_no_preview_and_is_not_lost():
    values = form(steps=(STEPS[0], "ω = 2πN/(60"), book=None)
    assert [trail for trail, _, _ in faults(values)] == [("row", 101)]
    assert open_form(file_text(filled(values), "")).own["steps"][1]["typed"] == "ω = 2πN/(60"


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"low": "900", "high": "200"}, "runs backwards"),
        ({"step": "5000"}, "wider than the range"),
        ({"name": "k", "filed_name": ""}, "another number is called `k`"),
        ({"mode": "list"}, "list its values"),
        ({"amount": "heavy", "filed": None, "mode": "fixed"}, "is not a number"),
    ],
)
def test_a_mistake_in_a_number_stands_at_its_row(change, cause):
    values = form()
    values["givens"][0] |= change
    ((trail, _, message),) = faults(values)
    assert trail[0] == "row"
    assert cause in message


def test_edited_wording_keeps_its_givens_and_only_offers_new_numbers():
    values = form()
    values["wording"] = [{"text": "In a 5 kW press: "}, *values["wording"]]
    marked = with_numbers_marked(values, "")
    assert [given["amount"] for given in marked["givens"]] == ["500 kg", "600 mm", "240 rpm"]
    assert [piece["text"] for piece in marked["wording"] if piece["offer"]] == ["5 kW"]
    assert parse_yaml(file_text(filled(marked), ""), "")[0]["text"].startswith(
        "In a 5 kW press: A flywheel of mass {{ m }}"
    )


@pytest.mark.parametrize(
    ("text", "step", "offers"),
    [
        ("Find the amount of Rs. 12,000 after a year at 8%.", "A = Q(1 + i)", [(True, ["Q", "i"])]),
        ("A pull of 45 kN acts on an area of 300 mm². Find the stress.", "σ = W/A", [(True, ["W"])]),
        (
            "The tension in a belt is 2500 N, μ = 0.25 and θ = 160°. Find the other.",
            "T1/T2 = e^(μθ)",
            [(False, ["T₁"]), (False, ["T₂"])],
        ),
    ],
)
def test_a_steps_own_letters_are_offered_for_the_numbers(text, step, offers):
    found = understood(form(text, [step], None))["rows"][100]["letterings"]
    assert sorted((offer["sure"], sorted(offer["names"].values())) for offer in found) == offers


@pytest.mark.parametrize("step", ["Q = T2 - T1", "Q = sqrt((T2 - T1)*T1)"])
def test_impossible_draws_are_found_with_the_condition_that_ends_them(step):
    text = (
        "marks: 1\ntext: From {{ T1 }} to {{ T2 }}.\n"
        "given: {T1: {range: [10, 40], step: 5, unit: m}, T2: {range: [20, 60], step: 5, unit: m}}\n"
        f"steps: [{{eq: {step}, unit: m, marks: 1}}]\n"
    )
    book = {"T1": "20", "T2": "50"}
    trials = try_numbers(text, book)
    # Of the 7 × 9 pairs, 5 + 4 + 3 + 2 + 1 have T2 no greater than T1.
    assert (trials.tried, trials.bad, trials.conditions) == (63, 15, ("T2 > T1",))
    assert try_numbers(text + "require: [T2 > T1]", book).bad == 0


@pytest.mark.parametrize(
    "answer", ["steps: [{eq: Answer = 56.85, unit: kJ, empirical: true, marks: 3}]", "answer: I = 180, so E = 56.85 kJ"]
)
def test_an_imported_problem_keeps_its_name_and_tags_and_offers_its_answer(answer):
    head = "# Imported from bank.docx\nid: wheel\ncourse: '22438'\nunit: 6\nmarks: 3\n"
    source = f"{head}text: {WHEEL}\n{answer}\n"
    values = with_steps(started_from(source, "wheel.yaml"), STEPS)
    text = file_text(form_with_tags_of(source, "numerical", values), source)
    data = parse_yaml(text, "")[0]
    assert text.startswith(head)
    assert "answer" not in data
    assert data["examples"] == [{"given": {"m": "500", "k": "600", "N": "240"}, "expect": {"E": "56.85"}}]


@pytest.mark.parametrize(("typed", "amount"), [("2 kW drive, 500 kg", "500 kg"), ("550 kg (net)", "550 kg")])
def test_words_typed_into_a_number_stay_in_the_wording(typed, amount):
    values = form()
    values["givens"][0] |= {"amount": typed, "filed": None}
    values["wording"][1]["text"] = typed
    marked = with_numbers_marked(values, "")
    assert marked["givens"][0]["amount"] == amount
    assert f"mass {typed.replace(amount, '{{ m }}')} and" in parse_yaml(file_text(filled(marked), ""), "")[0]["text"]
