"""Seeded values for every drawer, over wider ranges than a question would use."""

import random

from stepmark.figures.registry import CannotDraw, drawers
from tests.figures.drawers import cases_statics, cases_structures

MOTIONS = ("uniform-velocity", "shm", "uniform-acceleration", "cycloidal")
ROTATIONS = ("clockwise", "anticlockwise")
# The only causes for which these values may be refused. Running out of room is not among them.
IMPOSSIBLE = ("undercut", "does not close", "in line", "already in balance", "add up to nothing", "no load bends")


def step(rng, low, high, by):
    return low + by * rng.randrange(round((high - low) / by) + 1)


def some(rng, **values):
    return {name: value for name, value in values.items() if rng.random() < 0.75}


def cam_displacement(rng):
    rise, fall = step(rng, 30, 180, 5), step(rng, 30, 180, 5)
    return {
        "lift": step(rng, 6, 80, 1),
        "rise_angle": rise,
        "dwell_angle": min(rng.choice([0, 5, 15, 30, 45, 60, 90, 120]), 360 - rise - fall),
        "return_angle": fall,
        "motion": rng.choice(MOTIONS),
        "return_motion": rng.choice(MOTIONS),
    }


def cam_profile(rng):
    base = step(rng, 15, 90, 5)
    return cam_displacement(rng) | {
        "lift": step(rng, 10, 60, 1),
        "base_radius": base,
        "follower": rng.choice(["knife-edge", "roller", "roller", "flat-faced"]),
        "roller_radius": step(rng, 4, 15, 0.5),
        "offset": rng.choice([0, round(rng.uniform(-0.8, 0.8) * base)]),
        "rotation": rng.choice(ROTATIONS),
    }


def slider_crank(rng):
    crank = step(rng, 20, 500, 5)
    rod = crank * step(rng, 2, 6, 0.25)
    return {
        "view": rng.choice(["space", "velocity", "acceleration", "klein"]),
        "crank": crank,
        "rod": rod,
        "angle": step(rng, 0, 355, 5),
        "speed": step(rng, 20, 3000, 10),
        "rotation": rng.choice(ROTATIONS),
    } | some(rng, point=round(rod * rng.uniform(0.15, 0.85)))


def four_bar(rng):
    size = rng.choice([0.5, 1, 4, 10])
    return {
        "view": rng.choice(["space", "velocity", "acceleration"]),
        "frame": size * step(rng, 60, 200, 5),
        "crank": size * step(rng, 20, 90, 2.5),
        "coupler": size * step(rng, 60, 200, 5),
        "rocker": size * step(rng, 50, 150, 5),
        "angle": step(rng, 0, 345, 15),
        "speed": step(rng, 20, 900, 10),
        "rotation": rng.choice(ROTATIONS),
    }


def balancing(rng):
    count, size = rng.choice([1, 2, 3, 4, 4, 4, 5, 6, 9]), rng.choice([1, 5])
    return {
        "view": rng.choice(["space", "force-polygon"]),
        "masses": [step(rng, 4, 30, 0.5) * size**2 for _ in range(count)],
        "radii": [step(rng, 25, 100, 5) * size for _ in range(count)],
        "angles": sorted(rng.sample(range(0, 360, 15), count)),
    } | some(rng, balance_radius=step(rng, 40, 150, 10) * size)


def turning_moment(rng):
    size, sign = rng.choice([0.2, 1, 10]), rng.choice([1, -1])
    areas = [sign * (-1) ** n * size * step(rng, 20, 500, 5) for n in range(rng.randrange(1, 13))]
    return {"areas": [*areas, -sum(areas)] if sum(areas) else areas}


def lever(rng):
    arm = step(rng, 40, 200, 10)
    values = some(rng, drum=step(rng, 200, 1200, 50), lever=step(rng, 250, 1500, 50), force=step(rng, 100, 2000, 25))
    values["arm"] = arm
    if rng.random() < 0.5:
        values["back_arm"] = step(rng, 15, 245, 10)
    if rng.random() < 0.8:
        values |= {"rotation": rng.choice(ROTATIONS), "tensions": rng.choice(["shown", "hidden"])}
    return values


def band_brake(rng):
    return lever(rng) | {"lap": step(rng, 150, 300, 5)}


def band_and_block_brake(rng):
    blocks = step(rng, 6, 24, 1)
    values = {"blocks": blocks, "block_angle": min(step(rng, 10, 24, 1), 300 // blocks)}
    return lever(rng) | values | some(rng, block_thickness=step(rng, 25, 100, 5))


def belt_drive(rng):
    return {
        "belt": rng.choice(["open", "crossed"]),
        "driver": step(rng, 100, 1500, 50),
        "driven": step(rng, 100, 1500, 50),
        "rotation": rng.choice(ROTATIONS),
    } | some(rng, centres=step(rng, 1600, 8000, 100), tensions="shown", laps="shown")


def epicyclic_pair(rng):
    return some(rng, sun=step(rng, 12, 120, 1), planet=step(rng, 12, 120, 1), fixed=rng.choice(["sun", "arm"]))


def epicyclic_annulus(rng):
    sun, planet = step(rng, 12, 80, 1), step(rng, 12, 60, 1)
    fixed = rng.choice(["sun", "annulus", "arm"])
    return some(rng, sun=sun, planet=planet, annulus=sun + 2 * planet, fixed=fixed)


def epicyclic_compound(rng):
    sun, planet = step(rng, 12, 60, 1), step(rng, 20, 60, 1)
    second = planet + rng.choice([-8, -2, -1, 1, 2, 8])
    teeth = {"sun": sun, "planet": planet, "annulus": sun + 2 * planet, "second_planet": second}
    fixed = rng.choice(["annulus", "second-annulus"])
    return some(rng, **teeth, second_annulus=sun + planet + second, fixed=fixed)


def muff_coupling(rng):
    shaft = step(rng, 20, 160, 2)
    key = {
        "key_width": round(shaft * rng.uniform(0.24, 0.4)),
        "key_thickness": round(shaft * rng.uniform(0.14, 0.3)),
    }
    return some(rng, shaft=shaft, muff=2 * shaft + 13, length=shaft * step(rng, 2.5, 4, 0.25), **key)


MAKERS = {
    maker.__name__.replace("_", "-"): maker
    for maker in (
        cam_displacement,
        cam_profile,
        slider_crank,
        four_bar,
        balancing,
        turning_moment,
        band_brake,
        band_and_block_brake,
        belt_drive,
        epicyclic_pair,
        epicyclic_annulus,
        epicyclic_compound,
        muff_coupling,
        *cases_statics.MAKERS,
        *cases_structures.MAKERS,
    )
}


def draw(name, **values):
    return drawers()[name].draw(**values)


def sweep(name, count, seed=0, **fixed):
    """So many pairs of values and their SVG, passing over machines that cannot exist."""
    rng, found = random.Random(f"{name} {seed}"), []
    for _ in range(count * 40):
        values = MAKERS[name](rng) | fixed
        try:
            found.append((values, draw(name, **values)))
        except CannotDraw as refusal:
            assert any(cause in str(refusal) for cause in IMPOSSIBLE), (values, refusal)
        if len(found) == count:
            return found
    raise AssertionError(f"only {len(found)} of {count} could be drawn")
