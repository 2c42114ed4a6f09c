"""The kinematics questions, against positions that are differentiated or searched numerically.

Points are complex numbers in metres, and anticlockwise is positive.
"""

import cmath
import math

import pytest

from stepmark import solve_question

SEEDS = range(8)
# The key carries four figures from line to line.
CLOSE = 0.004
pytestmark = [pytest.mark.sweep, pytest.mark.usefixtures("readings_in_full")]


class Key:
    """One variant: its givens as attributes, with lengths in metres, and its answers and words."""

    def __init__(self, name, seed):
        solution = solve_question(name, seed=seed)
        for symbol, given in solution.given.items():
            setattr(self, symbol, given["value"] / 1000 if given["unit"] == "mm" else given["value"])
        self.answers = {symbol: answer["value"] for symbol, answer in solution.answers.items()}
        self.words = " ".join(line for step in solution.steps for line in step["lines"])

    def crank_angle(self, time):
        sign = -1 if getattr(self, "rotation", "") == "clockwise" else 1
        return math.radians(self.theta) + sign * self.N * math.tau / 60 * time

    def assert_answers(self, **expected):
        assert self.answers == pytest.approx({name: abs(value) for name, value in expected.items()}, rel=CLOSE)


def rates(position, step=1e-5):
    """The first and second derivatives at time zero."""
    before, now, after = position(-step), position(0), position(step)
    return (after - before) / (2 * step), (after - 2 * now + before) / step**2


def sense(rate):
    return "anticlockwise" if rate > 0 else "clockwise"


def four_bar(key, angle):
    """The directions of BC and of DC, with C above the frame."""
    b = cmath.rect(key.AB, angle)
    span = key.AD - b
    along = (key.BC**2 - key.CD**2 + abs(span) ** 2) / (2 * abs(span))
    c = b + span / abs(span) * complex(along, math.sqrt(key.BC**2 - along**2))
    return cmath.phase(c - b), cmath.phase(c - key.AD)


def four_bar_rates(key):
    return (rates(lambda time, link=link: four_bar(key, key.crank_angle(time))[link]) for link in (0, 1))


def rod_rates(key, crank, rod, share):
    """The rates of a point `share` of the way from crank pin to slider, and those of the rod's angle.

    The slider is on the left, and the crank turns clockwise from the inner dead centre.
    """

    def ends(time):
        pin = cmath.rect(crank, math.pi - key.crank_angle(time))
        return pin, pin.real - math.sqrt(rod**2 - pin.imag**2)

    point = rates(lambda time: ends(time)[0] * (1 - share) + ends(time)[1] * share)
    return point, rates(lambda time: cmath.phase(ends(time)[0] - ends(time)[1]))


def travel_and_time_ratio(position, count=7200):
    places = [position(math.tau * index / count) for index in range(count)]
    forwards = (places.index(max(places)) - places.index(min(places))) % count
    return max(places) - min(places), max(forwards, count - forwards) / min(forwards, count - forwards)


def lever_tip(crank, centres, lever):
    return lambda angle: lever * math.cos(cmath.phase(1j * centres + cmath.rect(crank, angle)))


@pytest.mark.parametrize("seed", range(25))
def test_four_bar_motion(seed):
    key = Key("four-bar-motion", seed)
    (omega_bc, alpha_bc), (omega_cd, alpha_cd) = four_bar_rates(key)
    key.assert_answers(omega_BC=omega_bc, omega_CD=omega_cd, alpha_BC=alpha_bc, alpha_CD=alpha_cd)
    assert f"BC turns {sense(omega_bc)}, and CD turns {sense(omega_cd)}." in key.words
    assert f"Both are {sense(alpha_bc)}." in key.words
    assert sense(alpha_bc) == sense(alpha_cd)


@pytest.mark.parametrize("seed", SEEDS)
def test_four_bar_velocity(seed):
    key = Key("four-bar-velocity", seed)
    (omega_bc, _), (omega_cd, _) = four_bar_rates(key)
    key.assert_answers(omega_BC=omega_bc, omega_CD=omega_cd)
    assert f"BC turns {sense(omega_bc)}, and CD turns {sense(omega_cd)}." in key.words


@pytest.mark.parametrize("seed", SEEDS)
def test_rod_point_velocity(seed):
    key = Key("rod-point-velocity", seed)
    (velocity, _), (omega, _) = rod_rates(key, key.OB, key.BA, key.BG / key.BA)
    key.assert_answers(v_G=velocity, omega_AB=omega)
    assert f"turns {sense(omega)}." in key.words


@pytest.mark.parametrize("seed", SEEDS)
def test_slider_crank_acceleration(seed):
    key = Key("slider-crank-acceleration", seed)
    (_, acceleration), (_, alpha) = rod_rates(key, key.OC, key.CP, 1)
    key.assert_answers(a_P=acceleration, alpha_PC=alpha)
    assert f"this is {sense(alpha)}." in key.words


@pytest.mark.parametrize("seed", SEEDS)
def test_kleins_construction(seed):
    key = Key("kleins-construction", seed)
    (velocity, acceleration), (omega, alpha) = rod_rates(key, key.OC, key.PC, 1)
    key.assert_answers(v_P=velocity, a_P=acceleration, omega_PC=omega, alpha_PC=alpha)
    assert f"turns {sense(omega)}, and its angular acceleration is {sense(alpha)}." in key.words


@pytest.mark.parametrize("seed", SEEDS)
def test_crank_rocker_swing(seed):
    key = Key("crank-rocker-swing", seed)
    swing, ratio = travel_and_time_ratio(lambda angle: four_bar(key, angle)[1])
    key.assert_answers(phi=math.degrees(swing), Q=ratio)


@pytest.mark.parametrize("seed", SEEDS)
def test_slotted_lever_stroke(seed):
    key = Key("slotted-lever-stroke", seed)
    stroke, ratio = travel_and_time_ratio(lever_tip(key.CB, key.AC, key.AP))
    key.assert_answers(s=1000 * stroke, Q=ratio)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_shaper_built_to_the_answers_does_what_was_asked(seed):
    key = Key("shaper-link-lengths", seed)
    tip = lever_tip(key.answers["CB"] / 1000, key.AC, key.answers["AP"] / 1000)
    assert travel_and_time_ratio(tip) == pytest.approx((key.s, key.Q), rel=CLOSE)
