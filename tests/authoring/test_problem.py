"""Finding the data in a pasted problem."""

import random
from decimal import Decimal

import pytest

from stepmark.authoring.names import read_name
from stepmark.authoring.problem import find_numbers, read_given, read_problem
from stepmark.authoring.wording import question_text
from stepmark.authoring.written_units import read_unit
from stepmark.document.question import question_blocks
from stepmark.files.yaml_writer import yaml_text
from stepmark.questions.compiler import question_from_text
from stepmark.solve.solver import solve


def data(text):
    return [number for number in read_problem(text).numbers if number.role != "other"]


AMOUNTS = {
    "1440 r.p.m.": "1440 rpm",
    "0.25 m3": "0.25 m^3",
    ".25 cu. m": "0.25 m^3",
    "5 m³": "5 m^3",
    "27°C": "27 degC",
    "27 0C": "27 degC",
    "27oC": "27 degC",
    "−5 deg C": "-5 degC",
    "300 °K": "300 K",
    "1.2 kJ/kg K": "1.2 kJ/(kg*K)",
    "1.2 KJ/Kg-K": "1.2 kJ/(kg*K)",
    "1.2 kJ/kgK": "1.2 kJ/(kg*K)",
    "1900 J/kg/°C": "1900 J/(kg*degC)",
    "8.3 J mol-1 K-1": "8.3 J/(mol*K)",
    "0.7 W/mK": "0.7 W/(m*K)",
    "25 W/m2 0C": "25 W/(m^2*degC)",
    "70 N/mm2": "70 N/mm^2",
    "70N/mm ²": "70 N/mm^2",
    "0.5 N/(m/s)": "0.5 N*s/m",
    "20 ms-1": "20 m/s",
    "20 ms": "20 ms",
    "12 kNm": "12 kN*m",
    "4 kW-hr": "4 kWh",
    "2 x 10^5 MPa": "2e5 MPa",
    "2×10⁵ Mpa": "2e5 MPa",
    "1.72 x 10-8 Ω-m": "1.72e-8 ohm*m",
    "12 × 10–6 per °C": "12e-6 1/degC",
    "Rs. 1,00,000/-": "100000 Rs",
    "₹2.5 lakh": "250000 Rs",
    "Rs 40 per hour": "40 Rs/h",
    "5%": "5 %",
    "5 per cent": "5 %",
    "1 1/2 hours": "1.5 h",
    "1/2 inch": "1/2 inch",
    "30° 15'": "30°15′ deg",
    "10 k\u2126": "10 kohm",
    "10 kilo ohms": "10 kohm",
    "10 \uf057": "10 ohm",
    "50 µF": "50 uF",
    "50 \uf06dF": "50 uF",
    "76 cm of Hg": "76 cmHg",
    "20 litres per minute": "20 L/min",
    "12\nkN/\nm": "12 kN/m",
}


@pytest.mark.parametrize(("written", "meant"), AMOUNTS.items())
def test_an_amount_is_found_whole(written, meant):
    problem = read_problem(f"It shows {written} when it is tried.")
    (number,) = problem.numbers
    assert f"{number.value} {number.unit}" == meant
    assert (problem.text[: number.start], problem.text[number.end :]) == ("It shows ", " when it is tried.")


@pytest.mark.parametrize("word", ["in", "a", "at", "is", "as", "am", "has", "pin", "and", "of", "man", "to"])
def test_a_word_is_no_unit(word):
    assert [number.unit for number in read_problem(f"The ratio is 2.5 {word} the end.").numbers] == [""]
    assert [number.unit for number in read_problem(f"It is 2.5 m {word} the end.").numbers] == ["m"]


@pytest.mark.parametrize(
    "text",
    [
        "See Fig. 3 and Table 2.1 for (1) the CO2 and (2) the H2SO4.",
        "A 4-stroke engine drives a 3-phase machine in 2nd gear.",
        "Use a 1N4736 diode, Fe 415 steel and a 1:2:4 mix.",
        "Find (i) the stress (2 M) and (ii) the strain in it.",
    ],
)
def test_labels_are_not_offered(text):
    assert data(text) == []


@pytest.mark.parametrize(
    ("text", "likeliest", "other"),
    [
        ("Take E = 2 × 105 N/mm2.", ("2e5", "N/mm^2"), ("210", "N/mm^2")),
        ("Air is heated from 270C.", ("27", "degC"), ("270", "degC")),
        ("The angle of contact is 1650 here.", ("165", "deg"), ("1650", "deg")),
        ("It has a resistance of 10 W here.", ("10", "ohm"), ("10", "W")),
        ("For air Cp = 1.005.", ("1.005", "kJ/(kg*K)"), ("1.005", "")),
    ],
)
def test_what_copying_may_have_changed_is_asked(text, likeliest, other):
    (number,) = data(text)
    assert number.doubt
    assert [(each.value, each.unit) for each in (number, *number.others)] == [likeliest, other]


@pytest.mark.parametrize(
    ("pasted", "marks", "answers"),
    [
        ("Q.3 (a) A cross-\nbar is com-\npressed. [S-19] (4 M)", "4", ()),
        ("7 A cross-bar is compressed. CO3 L3 14M", "14", ()),
        ("| 4 | A cross-bar is compressed. | CO2 | 6 Marks |", "6", ()),
        ("Example 2.3: A cross-bar is\r\ncompressed. [Ans. (i) 12.5 kW, (ii) 30 %]", "", ("12.5 kW", "30 %")),
    ],
)
def test_what_stands_round_the_wording_is_taken_off_and_told(pasted, marks, answers):
    problem = read_problem(pasted)
    assert (problem.text, problem.marks, problem.answers) == ("A cross-bar is compressed.", marks, answers)
    assert problem.removed


@pytest.mark.parametrize("text", ["2 A current flows in a wire", "The wire is long (4 m)", "1.5 kg of air is heated"])
def test_data_at_either_end_stays(text):
    assert (read_problem(text).text, len(data(text))) == (text, 1)


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("It runs at N = 300 with μ = 0.3 and Cd = 0.6.", "N mu C_d"),
        ("The outer and inner diameters are 300 mm and 200 mm.", "d_o d_i"),
        ("A bar 2 m long, 20 mm in diameter.", "L d"),
        ("Length 2 m diameter 20 mm.", "L d"),
        ("0.2 m3 of air at 1 bar and 27°C is compressed to 8 bar.", "V1 p1 T1 p2"),
        ("Resistors of 10, 20 and 30 ohms.", "R1 R2 R3"),
        ("An effort of 25 N lifts a load of 3 kN with a power of 2 kW.", "P1 W P2"),
        ("Find the tension T2 if the tensions are 200 N and 300 N.", "T1 T3"),
        ("Find the time constant and the voltage at 0.5 s.", "t"),
        ("A feed of 0.2 mm/rev costs Rs. 12 at 8% per annum.", "f C p"),
        ("A six-pole machine has 480 conductors.", "P Z"),
    ],
)
def test_names(text, names):
    assert " ".join(number.name for number in data(text)) == names


@pytest.mark.parametrize("law", ["pV1.3", "pV^1.3", "pV¹·³", "pV 1.3", "pV^(1.3)"])
def test_the_index_of_a_gas_law_is_a_given_and_is_raised(law):
    problem = read_problem(f"Air at 1 bar is compressed to 8 bar by the law {law} = C.")
    *pressures, index = problem.numbers
    assert [number.label for number in pressures] == ["Initial pressure", "Final pressure"]
    assert (index.name, index.value, index.role, values(index)[-1] <= Decimal("1.4")) == ("n", "1.3", "given", True)
    assert question_text(problem.text, [(index.start, index.end, "n")]).endswith("$pV^{ {{ n }} }$ = C.")


def test_a_rise_is_told_from_a_temperature():
    assert [number.unit for number in data("Oil at 20°C is heated by 35°C.")] == ["degC", "delta_degC"]


def test_constants_stay_fixed():
    numbers = data("A 50 Hz supply warms 2 kg of air; g = 9.81 m/s2, R = 0.287 kJ/kg K and γ = 1.4.")
    assert [number.name for number in numbers if number.role == "given"] == ["m"]


def values(number):
    low, high, step = map(Decimal, (number.spread.low, number.spread.high, number.spread.step))
    assert (high - low) % step == 0
    return [low + step * count for count in range(int((high - low) / step) + 1)]


@pytest.mark.parametrize(
    ("text", "above", "below"),
    [
        ("an efficiency of 95%", 0, 100),
        ("a power factor of 0.98", 0, 1),
        ("Poisson's ratio is 0.45", 0, 0.5),
        ("an angle of 85°", 0, 90),
        ("an angle of 95°", 90, 180),
        ("a temperature of -270 °C", -273.15, 0),
        ("a temperature of 4 K", 0, 10),
        ("an induction motor at 1440 rpm", 1350, 1500),
    ],
)
def test_a_range_keeps_to_what_can_be(text, above, below):
    (number,) = data(f"It has {text}.")
    assert above < values(number)[0] < values(number)[-1] < below


def test_ranges_hold_the_books_values_and_keep_their_order():
    generator = random.Random(1)
    for _ in range(60):
        small, large = sorted(
            Decimal(size).scaleb(generator.choice([-2, 0])) for size in generator.sample(range(1, 999), 2)
        )
        first, second = data(f"Its sides are {small * 1000:f} mm and {large} m.")
        assert small * 1000 in values(first)
        assert large in values(second)
        assert 0 < values(first)[0] <= values(first)[-1] < values(second)[0] * 1000


def test_a_count_stays_whole():
    assert all(value == int(value) > 0 for value in values(data("A pinion has 17 teeth.")[0]))


@pytest.mark.parametrize("rest", ["{x} {{ y }} {% if %}", "$5 and $x$ *a* **b**", "a_b _c_ `d` \\frac{1}{2} \\", "{{{"])
def test_signs_stay_text(rest):
    text = f"{rest} {{5 kg}} {rest}"
    start = text.index("5 kg")
    keys = {"marks": 1, "text": question_text(text, [(start, start + 4, "m")]), "given": {"m": "5 kg"}}
    question = question_from_text(yaml_text(keys | {"steps": [{"eq": "M = m", "unit": "kg", "marks": 1}]}))
    (paragraph,) = question_blocks(solve(question, {}))
    assert "".join(inline.text for inline in paragraph.inlines).replace("\xa0", " ") == text


def test_numbers_of_a_questions_own_text_keep_their_places():
    text = "At {{ N1 }} and\n300 rpm, $\\mu = 0.3$, $x^2 + 3$ and `f(4)`, by $pV^{ 1.25 }$."
    found = [(text[number.start : number.end], number.name) for number in find_numbers(text, ["N", "N1"])]
    assert found == [("300 rpm", "N2"), ("0.3", "mu"), ("1.25", "n")]


def test_too_much_or_nothing_is_refused():
    assert "more than 5000" in read_problem("5 kg " * 2000).fault
    assert read_problem(" \n").fault


def test_a_given_by_itself():
    given = read_given("g = 9.81 m/s2")
    assert (given.name, given.value, given.unit, given.role) == ("g", "9.81", "m/s^2", "constant")
    assert read_given("heavy") is None


@pytest.mark.parametrize("text", ["kJ/(kg*K)", "Rs/year", "delta_degC", "deg", "1/s", "", "um", "m^1.5/s", "%"])
def test_a_unit_reads_back_as_it_is_shown(text):
    assert read_unit(read_unit(text).shown).text == text


def test_typed_names():
    typed = ("T₁", "Cp", "ΔT", "ηth", "KE", "Re", "x̄")
    assert [read_name(name).text for name in typed] == ["T1", "C_p", "DeltaT", "eta_th", "KE", "Re", "x_bar"]
    assert all(read_name(name, ["T1"]).fault for name in ("T_1", "sin", "π", "2a", ""))
