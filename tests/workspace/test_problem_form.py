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


OTTO = "An Otto engine has a compression ratio of 8 and takes in air at 300 K. Find T2."
GAS = "Air at 9 bar expands from 0.15 m3 to 0.6 m3 by the law pV1.3 = C. Find the pressure."
STEAM = "Steam at 10 bar has h = 2500 kJ/kg and v = 0.17 m3/kg. Its mass is 3 kg. Find U."


@pytest.mark.parametrize(
    ("text", "steps", "kept"),
    [
        (WHEEL, STEPS, ""),
        (WHEEL, (STEPS[0], "ω = 2π × (240 rpm)/60", STEPS[2]), "N"),
        (WHEEL, (*STEPS[:2], "E = ½ × (180 kg m²) × ω²"), "m and k"),
        (GAS, ("p2 = p1 (V1/V2)^1.3", "W = (p1V1 - p2V2)/(n - 1)"), "n"),
        (GAS, ("p2 = p1 (V1/V2)^n", "W = (p1V1 - p2V2)/0.3"), "n"),
        (OTTO, ("T2 = T r^0.4", "η = 1 - 1/8^0.4"), "r"),
        ("A rod of diameter 40 mm is 2 m long.", ("V = πd²L/4", "A = π (20 mm)²"), "d"),
        (STEAM, ("U = m(h - p v)",), "p, h and v"),
        ("A weight of 500 N lies on a slope of 30°.", ("R = W cos θ", "P = 0.5 W"), "θ"),
        ("A 9 Ω coil takes 2 A. Find the drop over its 9 Ω.", ("V = I R1",), "R₁ and R₂"),
        ("A 9 Ω coil takes 2 A. Find the drop over the 9 Ω coil.", ("V = I R1",), ""),
        ("A 9 Ω coil takes 2 A. Show that its drop is 18 V.", ("U = I R",), "R, I and V"),
        ("A pull of 9 kN acts on a bolt. From the tables, its area is 84 mm². Find the stress.", ("σ = F/A",), "A"),
    ],
)
def test_a_number_that_the_key_would_not_follow_keeps_the_books_value(text, steps, kept):
    assert understood(form(text, steps, None))["held"] == kept


def test_a_kept_number_says_why_and_varies_once_the_lecturer_insists():
    values = form(GAS, ("p2 = p1 (V1/V2)^1.3",), "1.484 bar")
    ((_, warning, message),) = faults(values)
    assert warning
    assert message.startswith("`n` stays 1.3 for all, since step 1 has the number 1.3")
    assert parse_yaml(file_text(filled(values), ""), "")[0]["given"]["n"] == "1.3"
    values["givens"][-1]["vary_anyway"] = True
    text = file_text(filled(values), "", ())
    assert "range" in parse_yaml(text, "")[0]["given"]["n"]
    assert file_text(open_form(text), text) == text


def test_a_number_that_students_are_not_told_cannot_vary():
    values = form(steps=(*STEPS, "L = f E"), book=None)
    values["givens"].append({"key": 9, "name": "f", "amount": "0.3", "mode": "range", "more": {"implied": "true"}})
    assert understood(values)["held"] == "f"


def test_equal_numbers_that_a_step_could_have_swapped_are_pointed_out():
    values = form("A beam has loads of 20 kN at 1 m and 20 kN at 3 m.", ("M = W1 L1 + W2 L2",), None)
    assert any("would agree if they were swapped" in message for _, _, message in faults(values))


def test_readings_and_rates_are_pasted_whole():
    pasted = "A pump lifts 40 litres of water per second.\nSpeed = 400 rpm\nFuel = 2.8 kg/hr\nC.V. = 42 MJ/kg\nFind it."
    values = with_numbers_marked({}, pasted)
    assert [given["filed"]["unit"] for given in values["givens"]] == ["L/s", "rpm", "kg/h", "MJ/kg"]
    assert "400 rpm; Fuel = 2.8 kg/hr; C.V. = 42 MJ/kg. Find" in "".join(piece["text"] for piece in values["wording"])


def test_a_flow_that_is_laminar_in_the_book_is_offered_the_condition_for_it():
    text = "marks: 1\ntext: '{{ v }}'\ngiven: {v: {range: [1, 9]}}\nsteps: [{eq: Re = 450*v, marks: 1}]\n"
    trials = try_numbers(text, {"v": "3"})
    assert (trials.bad, trials.conditions) == (5, ("Re < 2000",))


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
        ("Water at 35 °C is heated. Take c = 4.2 kJ/kg K.", "hw = c × tw", [(True, ["tw"])]),
        ("A rod carries 50 kN at a stress of 100 MPa.", "P = π d² σ/4", [(False, ["P"])]),
        ("A 4-cylinder engine gives 32 kW out of 40 kW.", "η = BP/IP", [(False, ["BP", "IP"])] * 2),
        ("Air at 1 bar and 27 °C is compressed to 5 bar.", "T1 = t1 + 273", [(True, ["t₁"])]),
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
