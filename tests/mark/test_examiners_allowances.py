"""What an examiner allows besides the key's own number: drawings, directions, signs, sizes and g."""

from decimal import Decimal

import pytest

from stepmark.api.solve import typed_givens
from stepmark.core.errors import StepmarkError
from stepmark.core.resources import BANK
from stepmark.document.solution import solution_rows
from stepmark.mark.advice import advice_of
from stepmark.mark.judge import judge
from stepmark.mark.lookalikes import Lookalikes
from stepmark.mark.scheme import Scheme
from stepmark.mark.written import read_written
from stepmark.questions.compiler import read_question
from stepmark.render.plain import block_lines
from stepmark.solve.solver import solve
from tests.support import question


def shipped(name, **given):
    (path,) = BANK.glob(f"questions/**/{name}.yaml")
    compiled = read_question(path)
    return solve(compiled, typed_givens(compiled, given) if given else compiled.examples[0].given, strict=False)


def own(text, given, *steps, more=""):
    listed = ", ".join(f"{{marks: 1, {step}}}" for step in steps)
    return solve(question(f"marks: {len(steps)}\ntext: {text}\ngiven: {{{given}}}\nsteps: [{listed}]\n{more}"), {})


def advised(variant, **wrote):
    judgement = judge(variant, read_written(variant, [(name, str(value)) for name, value in wrote.items()]))
    return {value.name: value for value in advice_of(variant, Scheme(variant), judgement, Lookalikes()).values}


def verdicts(variant, **wrote):
    found = advised(variant, **wrote)
    return " ".join(found[name].verdict for name in wrote)


def accept(variant, name):
    return next(tuple(map(float, answer.accept)) for answer in variant.answers if answer.quantity.name == name)


def key_text(variant):
    return " ".join(line for row in solution_rows(variant) for line in block_lines(row.blocks)).replace("\xa0", " ")


@pytest.fixture(scope="module")
def drawing():
    """By hand: c = √(70² + 46.5²) = 84.04 mm, t = 33.60°, and v = 0.08404 × 40 = 3.361 m/s."""
    return own(
        "Draw it.",
        "a: 70 mm, b: 46.5 mm, omega: 40 rad/s",
        "eq: [c = sqrt(a^2 + b^2), t = atan(b/a)], unit: {c: mm, t: deg}, measured: [c, t]",
        "eq: v = omega*c, unit: m/s",
        more="answers: [c, t, v]\nexamples: [{given: {}, expect: {t: 33.60, v: 3.3615}}]",
    )


def test_the_key_gives_what_a_rule_and_a_protractor_read_and_goes_on_from_it(drawing):
    assert [answer.value for answer in drawing.answers] == [84, 34, Decimal("3.36")]


@pytest.mark.parametrize(
    ("wrote", "expected"),
    [
        ({"c": 86.5, "t": 32}, "right right"),
        ({"c": 90, "t": 30}, "slip slip"),
        ({"v": 3.46}, "right"),
        ({"v": 3.6}, "slip"),
        ({"c": 95, "v": 3.8}, "slip follows"),
        ({"c": 95, "v": 3.9}, "slip slip"),
    ],
)
def test_a_measured_value_and_what_follows_from_it_have_a_drawings_tolerance(drawing, wrote, expected):
    assert verdicts(drawing, **wrote) == expected


def test_readings_keep_more_figures_where_their_difference_is_asked_for():
    steps = "eq: [p = a*sqrt(2), q = b*sqrt(2)], unit: mm, measured: [p, q]", "eq: r = p - q, unit: mm"
    variant = own("x", "a: 60 mm, b: 56 mm", *steps, more="answers: {r: {accept: 2%}}")
    assert abs(float(variant.answers[0].value) - 4 * 2**0.5) < 0.06


def test_kleins_lengths():
    variant = shipped("kleins-construction", OC=130, PC=520, N=420, theta=35)
    # OM = 130 sin 35° (1 + 130 cos 35°/514.6) = 90.0 mm.
    assert "OM = 90 mm" in key_text(variant)
    assert verdicts(variant, OM=92) == "right"
    assert verdicts(variant, OM=97) == "slip"


COMPONENTS = "H: -40 N, V: -30 N"


@pytest.fixture(scope="module", params=["whole circle", "acute"])
def pointing(request):
    """It points 36.87° below the negative x axis, which is 216.87° from the positive one."""
    if request.param == "whole circle":
        return own("x", COMPONENTS, "eq: 't = direction(H, V)', unit: deg")
    return own("x", COMPONENTS, "eq: t = atan(V/H), unit: deg, so: It acts downwards and to the left.")


@pytest.mark.parametrize(
    "wrote",
    [
        "216.9",
        "-143.1",
        "576.9°",
        "-2.498 rad",
        "36.9° below the negative x axis",
        "36.9 deg below -x axis",
        "36°52' in the third quadrant",
        "36.87 (3rd quadrant)",
        "36.9 south of west",
        "53.1° west of south",
        "S 53.1° W",
        "143.1° clockwise from OX",
        "216.9 anticlockwise",
        "36.9° anticlockwise from the negative x-axis",
        "53.1° to the left of the downward vertical",
        "36.9° to the horizontal, downwards and to the left",
    ],
)
def test_a_direction_is_right_however_it_is_measured(pointing, wrote):
    assert verdicts(pointing, t=wrote) == "right"


@pytest.mark.parametrize(
    "wrote",
    ["143.1", "-36.9", "36.9° above the negative x axis", "36.9 in the first quadrant", "S 36.9 W", "216.9° clockwise"],
)
def test_another_direction_is_a_slip(pointing, wrote):
    assert verdicts(pointing, t=wrote) == "slip"


def test_an_angle_that_is_no_direction_is_not_taken_round_a_turn():
    assert verdicts(own("Find the twist.", "n: 1.1", "eq: t = n*(360 deg), unit: deg"), t=36) == "slip"


def test_the_key_gives_a_direction_both_ways_round_to_one_degree():
    variant = own("x", COMPONENTS, "eq: 't = direction(H, V)', unit: deg")
    assert "215.9 to 217.9°, or −144.1 to −142.1°" in key_text(variant)


@pytest.fixture(scope="module")
def train():
    """N_B = 130 + 130 × 58/32 = 365.6 rpm, anticlockwise."""
    return shipped("epicyclic-simple", T_A=58, T_B=32, N_C=130, n=200)


@pytest.mark.parametrize(
    ("wrote", "expected"),
    [
        ({"y": -130, "x": 130, "N_B": -365.6}, "right right right"),
        ({"y": -130, "x": 130, "N_B": -105.6}, "right right slip"),
        ({"y": -130, "x": 130, "N_B": "365.6 rpm anticlockwise"}, "right right right"),
        ({"y": 130, "x": -130, "N_B": -365.6}, "right right slip"),
        ({"y": -130, "x": 130, "N_B": -365.6, "N_B_dash": 728.1}, "right right right slip"),
        ({"N_B": "365.6 rpm anticlockwise"}, "right"),
        ({"N_B": "-365.6 (ccw)"}, "right"),
        ({"N_B": "365.6 rpm, in clockwise direction"}, "slip"),
        ({"x": "130 clockwise"}, "right"),
    ],
)
def test_either_sign_convention_is_right_if_it_is_kept_to(train, wrote, expected):
    assert verdicts(train, **wrote) == expected


def test_the_key_and_the_advice_name_the_other_convention(train):
    assert "Accept the opposite sign convention" in key_text(train)
    found = advised(train, y=-130, x=130)["y"]
    assert found.wrote.startswith("−130") and "takes clockwise as positive" in found.notes[0]


STRESSES = "eq: s1 = F/A, unit: MPa", "eq: s2 = -2*s1, unit: MPa"
BAR = "F: 700 N, A: 30 mm^2"


def test_a_convention_that_the_question_sets_has_to_be_followed():
    variant = own("Take tension as positive.", BAR, *STRESSES)
    assert verdicts(variant, s1=-23.33, s2=46.67) == "slip follows"
    assert verdicts(variant, s1="23.33 MPa (T)", s2="46.67 compressive") == "right right"
    assert verdicts(variant, s2="46.67 N/mm^2 in tension") == "slip"
    assert "opposite sign" not in key_text(variant)


def test_with_no_convention_stated_one_wrong_sign_is_a_slip_and_two_are_a_convention():
    variant = own("x", BAR, *STRESSES)
    assert verdicts(variant, s2=46.67) == "slip"
    assert verdicts(variant, s1=-23.33, s2=46.67) == "right right"
    assert "only the size is checked" in advised(variant, s2="46.67 compressive")["s2"].notes[0]


@pytest.mark.parametrize(
    ("step", "right", "wrong"),
    [
        ("passage: A sagging moment is positive., eq: X = -F*a, unit: N*m", "140 N*m hogging", "140 sagging"),
        ("eq: X = 2*F, unit: N, so: It acts downwards.", "140 N down", "140 N ↑"),
        ("say: 'Sum, positive to the right', eq: X = -2*F, unit: N", "0.14 kN to the left", "140 right"),
        ("say: Compressive force in the strut, eq: X = 2*F, unit: N", "140 N (C)", "140 N tensile"),
    ],
)
def test_a_sense_in_words_is_held_against_the_keys_words(step, right, wrong):
    variant = own("x", "F: 70 N, a: 2 m", step)
    assert (verdicts(variant, X=right), verdicts(variant, X=wrong)) == ("right", "slip")


def test_a_word_that_does_not_suit_the_value_is_refused(train):
    with pytest.raises(StepmarkError, match="cannot be sagging"):
        advised(train, N_B="365.6 sagging")


@pytest.fixture(scope="module")
def chain():
    """K = 40.5 + 80 + 1.29 = 121.8, so 122 links, and L = 122 × 12.7 = 1549.4 mm."""
    return shipped("chain-length-in-links", p=12.7, T1=18, T2=63, x=508)


@pytest.mark.parametrize(
    ("wrote", "expected"),
    [
        ({"K": "121.8", "L": 1549.4}, "right right"),
        ({"K": "121.8", "L": 1546.9}, "right slip"),
        ({"K": "130.5", "L": 1676.4}, "slip follows"),
        ({"K": 121}, "slip"),
        ({"K": 120}, "slip"),
        ({"L": 1550}, "right"),
        ({"L": 1555}, "slip"),
    ],
)
def test_an_unrounded_value_is_known_and_the_rounded_one_is_carried_on(chain, wrote, expected):
    assert verdicts(chain, **wrote) == expected


def test_a_guessed_mistake_is_shown_apart_from_the_right_method():
    steps = "eq: R = sqrt(a^2 + b^2), unit: N", "eq: m = R/2, unit: N"
    variant = own("x", "a: 30 N, b: 40 N", *steps, more="mistakes: [{name: added them, eq: R = a + b}]")
    found = advised(variant, m=35)
    assert found["m"].mistakes == ("added them",)
    assert found["R"].expected == found["R"].key
    assert [note.replace("\xa0", " ") for note in found["R"].notes] == [
        "A guess: if the student added them, the script has 70 N here."
    ]


@pytest.mark.parametrize(
    ("wrote", "expected"),
    [
        ({"g": 9.8, "h": 7.347}, "right right"),
        ({"g": "980 cm/s^2"}, "right"),
        ({"g": 10, "h": 7.2}, "unknown follows"),
        ({"h": 7.2}, "unknown"),
        ({"g": 9.18}, "slip"),
        ({"h": 7}, "slip"),
    ],
)
def test_g_may_be_either_usual_value_and_ten_is_left_to_the_examiner(wrote, expected):
    variant = own("x", "v: 12 m/s, g: {value: 9.81, unit: m/s^2, implied: true}", "eq: h = v^2/(2*g), unit: m")
    assert verdicts(variant, **wrote) == expected


def test_a_range_holds_the_answer_for_either_g_and_a_printed_g_is_not_ten():
    given = "m: 100 kg, T: 990 N, g: {value: 9.81, unit: m/s^2, implied: true}"
    assert accept(own("x", given, "eq: F = T - m*g, unit: N"), "F")[1] >= 10
    assert verdicts(own("x", "m: 7 kg, g: 9.81 m/s^2", "eq: W = m*g, unit: N"), g=10) == "slip"


@pytest.mark.parametrize(
    ("given", "eq", "ends"),
    [
        ("d: 52 mm", "L = 3.5*d", (182, 182)),
        ("d: 51 mm", "L = 3.5*d", (178, 179)),
        ("p: 15.875 mm, K: 124", "L = K*p", (1968, 1970)),
        ("d: 56 mm", "L = 1.6*d", (89.6, 90)),
        ("d: 320 mm, N1: 1440 rpm, N2: 576 rpm", "L = d*N1/N2", (800, 800)),
        ("d: 25 mm, e: 0.021 mm", "L = d + e", (25.021, 25.021)),
        ("d: 100 mm", "L = d/3", (32.99, 33.67)),
        ("F: 200 N, k: 4 N/mm", "L = F/k", (49.5, 50.5)),
    ],
)
def test_an_exact_size_is_exact_or_rounded_up(given, eq, ends):
    assert accept(own("x", given, f"eq: {eq}, unit: mm, system: N-mm"), "L") == ends


def test_the_sizes_of_a_spur_gear_are_exact():
    variant = shipped("spur-gear")
    sizes = {name: variant.printed[name] for name in ("b", "D_p", "D_g")}
    assert verdicts(variant, **sizes) == "right right right"
    assert verdicts(variant, **{name: size + 1 for name, size in sizes.items()}) == "slip slip slip"


@pytest.fixture(scope="module")
def rod():
    """d = √(4 × 70 000/(π × 40)) = 47.20 mm. Its mass is 13.74 kg; at 48 mm it is 14.21 kg, and at 50 mm 15.41 kg."""
    return own(
        "Find the rod for an allowable stress of {{ s }}.",
        "F: 70 kN, s: 40 MPa, rho: 7850 kg/m^3, L: 1 m",
        "eq: d = sqrt(4*F/(pi*s)), unit: mm",
        "eq: m = rho*L*pi*d^2/4, unit: kg",
        more="answers: [d, m]",
    )


@pytest.mark.parametrize(
    ("wrote", "expected"),
    [
        ({"d": 48, "m": 14.21}, "right follows"),
        ({"d": "0.05 m", "m": 15.41}, "right follows"),
        ({"m": 15.41}, "follows"),
        ({"d": 46}, "slip"),
        ({"d": 49.3}, "slip"),
        ({"d": 55}, "slip"),
    ],
)
def test_a_least_size_may_be_rounded_up_and_is_carried_on(rod, wrote, expected):
    assert verdicts(rod, **wrote) == expected


def test_the_key_accepts_the_next_millimetre_and_gives_what_follows_from_it(rod):
    assert accept(rod, "d")[1] == 48
    assert "to 48 mm, or a size up to 50 mm" in key_text(rod)
    assert "From d = 48 mm, accept m = 14.21 kg." in key_text(rod)


def test_a_greatest_size_rounds_down_and_a_stretch_not_at_all():
    text, given = "Find the largest bore for a safe stress of {{ s }}.", "F: 70 kN, s: 40 MPa, D: 61 mm, E: 2 GPa"
    bore = own(text, given, "eq: d = sqrt(D^2 - 4*F/(pi*s)), unit: mm")
    assert (verdicts(bore, d=38), verdicts(bore, d=40)) == ("right", "slip")
    assert own(text, given, "say: Extension, eq: x = 100*D*pi*s/E, unit: mm").answers[0].safe_side is None


@pytest.mark.parametrize(
    "name",
    [
        *("axle-diameter", "belt-width", "belt-width-from-layout", "block-brake-design", "brake-lining-width"),
        *("centrifugal-clutch-design", "cone-clutch-design", "cone-clutch-force-and-width", "flywheel-arm-section"),
        *("flywheel-rim", "flywheel-rim-stress", "punching-press-flywheel", "band-brake-width", "shaft-twist-limit"),
    ],
)
def test_a_shipped_least_size_takes_the_next_millimetre(name):
    least = [answer for answer in shipped(name).answers if answer.safe_side == "up"]
    assert least
    assert all(answer.accepts(answer.value.to_integral_value("ROUND_CEILING")) for answer in least)


def test_one_sentence_may_set_the_signs_of_both_sums():
    step = "passage: Forces are positive to the right and upwards., eq: [H = -2*F, V = 3*F], unit: N"
    variant = own("x", "F: 70 N", step, more="answers: [H, V]")
    assert verdicts(variant, H="140 left", V="210 up") == "right right"
    assert verdicts(variant, H=140, V="210 down") == "right slip"


def test_a_text_with_a_figure_may_set_a_convention():
    figure = "figure: {draw: epicyclic-pair, with: {sun: 30, planet: 20, fixed: sun}}"
    variant = own("In {{ figure }}, take clockwise as positive.", "N: 90 rpm", "eq: x = -N/7, unit: rpm", more=figure)
    assert (verdicts(variant, x="12.86 ccw"), verdicts(variant, x=12.86)) == ("right", "slip")


@pytest.mark.parametrize(
    ("step", "wrote", "expected"),
    [
        ("eq: X = 2*F, unit: N, so: The strut is in compression.", "-140", "right"),
        ("eq: X = 2*F, unit: N, so: The tie is in tension.", "-140", "slip"),
        ("eq: X = 2*F, unit: N", "0.14 KN towards O", "right"),
        ("eq: X = F*a, unit: N*m, so: It is clockwise.", "0.14 kNm (cw)", "right"),
        ("eq: X = F*a, unit: N*m", "140Nm", "right"),
        ("eq: X = a/7, unit: mm", "285.7 mm, say 286 mm", "right"),
        ("eq: X = atan(3/4), unit: deg, so: It is in the second quadrant.", "-36.9", "right"),
        ("eq: X = atan(3/4), unit: deg, so: It is in the second quadrant.", "W 36.9° N", "right"),
        ("eq: X = atan(3/4), unit: deg, so: It is in the second quadrant.", "36.9° NW", "right"),
        ("eq: X = atan(3/4), unit: deg, so: It is in the second quadrant.", "36.9° SE", "slip"),
    ],
)
def test_a_value_is_read_as_students_write_it(step, wrote, expected):
    assert verdicts(own("x", "F: 70 N, a: 2 m", step), X=wrote) == expected
