"""The cornering car's wheel reactions obey Newton's and Euler's laws.

The key adds up couples and chooses their senses by rule. Here they come from cross products, in axes
with x forwards, y to the left and z upwards, so a wrong sense in any of the four cases shows.
"""

from itertools import product

import pytest

from stepmark import solve_question
from stepmark.core.resources import BANK

pytestmark = pytest.mark.sweep
QUESTION = BANK / "questions" / "theory-of-machines" / "gyroscopes" / "vehicle-gyroscopic.yaml"
CASES = list(product(("left", "right"), ("clockwise", "anticlockwise"), range(4)))
# Printed figures leave up to about 1.5 N·m over. The engine's couple, the smallest, is at least 5 N·m.
ROUNDING = 2.0


def cross(u, v):
    return (u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0])


@pytest.fixture(scope="module", params=CASES, ids=lambda case: "-".join(map(str, case)))
def car(request):
    """The givens and the printed answers of one variant."""
    turn, spin, seed = request.param
    solution = solve_question(QUESTION, seed=f"{turn} {spin} {seed}", given={"turn": turn, "spin": spin})
    return {name: entry["value"] for name, entry in (*solution.given.items(), *solution.answers.items())}


def test_the_reactions_sum_to_the_weight(car):
    assert car["R_fo"] + car["R_fi"] + car["R_ro"] + car["R_ri"] == pytest.approx(car["M"] * 9.81, abs=0.5)


def test_moments_about_the_centre_of_gravity_turn_the_angular_momentum(car):
    speed = car["v"] / 3.6
    inwards = 1 if car["turn"] == "left" else -1
    precession = (0, 0, inwards * speed / car["R"])
    # A wheel that rolls forwards spins about +y. Clockwise, to someone who looks along +x, is about +x.
    wheel_speed = speed / car["r"]
    engine_speed = car["G"] * wheel_speed * (1 if car["spin"] == "clockwise" else -1)
    momentum = (car["I_E"] * engine_speed, 4 * car["I_W"] * wheel_speed, 0)

    front, rear, inner, road = car["a"], car["a"] - car["L"], inwards * car["x"] / 2, -car["h"]
    grip = cross(precession, (car["M"] * speed, 0, 0))
    moments = [
        cross((front, -inner, road), (0, 0, car["R_fo"])),
        cross((front, inner, road), (0, 0, car["R_fi"])),
        cross((rear, -inner, road), (0, 0, car["R_ro"])),
        cross((rear, inner, road), (0, 0, car["R_ri"])),
        cross((0, 0, road), grip),
    ]

    needed = cross(precession, momentum)
    assert [sum(parts) for parts in zip(*moments, strict=True)] == pytest.approx(needed, abs=ROUNDING)
    assert [car["C_W"], car["C_E"]] == pytest.approx([abs(needed[0]), abs(needed[1])], rel=0.002)


def test_the_axles_share_the_overturning_couple_equally(car):
    assert car["R_fo"] - car["R_fi"] == pytest.approx(car["R_ro"] - car["R_ri"], abs=0.5)
