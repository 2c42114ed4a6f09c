"""Seeded values for the drawers of beams, sections, bars and plots. Half of all sizes are at an end of their range."""

import math


def size(rng, low, high, by):
    return rng.choice([low, high]) if rng.random() < 0.5 else low + by * rng.randrange(round((high - low) / by) + 1)


def beam(rng):
    length, scale = size(rng, 2, 12, 0.5), rng.choice([1, 1, 100])

    def place():
        return rng.choice([0, 0.1, 0.2, length - 0.1, length, *(size(rng, 0.5, length - 0.5, 0.25) for _ in range(5))])

    values = {"length": length, "view": rng.choice(["loaded", "free-body", "resolved", "sfd", "diagrams", "diagrams"])}
    if rng.random() < 0.3:
        values["fixed"] = rng.choice(["left", "right"])
    else:
        left, right = (rng.choice([0, 0, 0.1, 0.75]) for _ in range(2))
        values["supports"] = [{"at": left, "kind": "hinge"}, {"at": length - right, "kind": "roller"}]
    loads = [{"force": size(rng, 2, 200, 2) * scale, "at": place()} for _ in range(rng.randrange(4))]
    if loads and rng.random() < 0.3:
        loads[0] |= {"angle": size(rng, 20, 80, 5), "towards": rng.choice(["left", "right"])}
    for _ in range(rng.choice([0, 1, 1, 2]) if loads else 1):
        start, end = sorted((place(), place()))
        loads.append({"udl": size(rng, 0.5, 62.5, 0.5) * scale} | ({"from": start, "to": end} if end > start else {}))
    if rng.random() < 0.2:
        loads.append({"couple": size(rng, -90, 90, 20) * scale, "at": place()})
    return values | {"loads": loads}


def rolled(rng, shapes=("I", "T", "L", "channel")):
    part = {"shape": rng.choice(shapes), "width": size(rng, 50, 400, 10), "depth": size(rng, 80, 600, 10)}
    part |= {"flange": size(rng, 5, 30, 2.5), "web": size(rng, 4, 30, 1)}
    if part["shape"] == "I" and rng.random() < 0.5:
        part |= {"bottom_width": size(rng, 50, 400, 10), "bottom_flange": size(rng, 5, 40, 5)}
    return part


def plain(rng):
    width, depth, share = size(rng, 40, 400, 10), size(rng, 60, 600, 10), size(rng, 0.2, 0.9, 0.1)
    return rng.choice(
        [
            {"shape": "rectangle", "width": width, "depth": depth},
            {"shape": "rectangle", "width": width, "depth": depth, "thickness": size(rng, 2, 15, 1)},
            {"shape": "rectangle", "width": width, "depth": depth}
            | {"inner_width": round(width * share), "inner_height": round(depth * share)},
            {"shape": "circle", "diameter": width},
            {"shape": "circle", "diameter": width, "inner_diameter": round(width * share)},
        ]
    )


def lamina(rng):
    width, height = size(rng, 100, 600, 20), size(rng, 100, 400, 20)
    hole = size(rng, 10, min(width, height) // 2 - 10, 5)
    added = [
        {"shape": "triangle", "width": width, "height": size(rng, 30, 300, 10)},
        {"shape": "triangle", "width": size(rng, 30, 300, 10), "height": height, "apex": 0, "at": [width, 0]},
        {"shape": "semicircle", "diameter": height, "facing": "left", "at": [0, height / 2]},
        {"shape": "quarter-circle", "radius": height, "at": [width, 0]},
        {"shape": "rectangle", "width": size(rng, 10, 700, 10), "height": size(rng, 10, 200, 10)},
    ]
    cut = [
        {"shape": "circle", "diameter": hole, "at": [width - hole, height / 2]},
        {"shape": "semicircle", "radius": hole, "at": [width / 2, 0]},
        {"shape": "quarter-circle", "radius": hole, "facing": "down-left", "at": [width, height]},
        {"shape": "square", "width": hole, "at": [hole, 0]},
    ]
    more = [rng.choice(added), rng.choice(cut) | {"cut": True}]
    return [{"shape": "rectangle", "width": width, "height": height}, *rng.choice([more, more[:1], more[1:]])]


def section(rng):
    values = {"parts": rng.choice([[rolled(rng)], [plain(rng)], lamina(rng), lamina(rng)])}
    values["show"] = rng.choice([[], [], ["numbers", "reference", "centroid"], ["centroid", "xx", "yy", "numbers"]])
    if not values["show"] and rng.random() < 0.3:
        values["axis"] = {rng.choice("xy"): rng.choice([0, -50])}
    return values


def solid(rng):
    def part(shape):
        across, along = size(rng, 60, 400, 20), size(rng, 60, 600, 20)
        sizes = {"cube": {"width": across}, "block": {"width": across, "height": along, "breadth": 150}}
        sizes |= {"sphere": {"diameter": across}, "hemisphere": {"radius": across / 2}}
        return {"shape": shape} | sizes.get(shape, {"diameter": across, "height": along})

    base = rng.choice([part("cylinder"), part("cube"), part("block"), part("hemisphere") | {"inverted": True}])
    return {
        "parts": [base, part(rng.choice(["cylinder", "cone", "sphere", "hemisphere"]))],
        "lying": rng.random() < 0.3,
        "show": rng.choice([[], ["numbers", "centroid"]]),
    }


def bending_stress(rng):
    given = rng.choice([{}, {"moment": size(rng, 1, 200, 1)}, {"stress": size(rng, 5, 165, 5)}])
    return {"parts": [rng.choice([rolled(rng), plain(rng)])], "bending": rng.choice(["sagging", "hogging"])} | given


def shear_stress(rng):
    part = rng.choice([rolled(rng, ("I", "T")), plain(rng)])
    return {"parts": [part], "force": size(rng, 5, 500, 5), "levels": rng.choice([[], [], [-10], [-15, -5]])}


def eccentric_load(rng):
    values = {"parts": [plain(rng)], "load": size(rng, 10, 2000, 10), "eccentricity": size(rng, 5, 500, 5)}
    values["eccentricity"] *= rng.choice([1, 1, -1])
    return values | {"view": rng.choice(["column", "stress", "both"])}


def direct_and_bending(rng):
    return {"direct": size(rng, 0.5, 120, 0.5), "bending": size(rng, 0, 120, 0.5)} if rng.random() < 0.8 else {}


def core(rng):
    return {"parts": [plain(rng)]}


def axial_bar(rng):
    fixed, count = rng.choice([None, None, "left", "right"]), rng.randrange(1, 5)
    sizes = [{"diameter": size(rng, 10, 100, 5)} if rng.random() < 0.6 else {"area": 1250} for _ in range(count)]
    forces = [rng.choice([1, -1]) * size(rng, 5, 450, 2.5) for _ in range(count)]
    return {
        "parts": [{"length": size(rng, 50, 3000, 50)} | part for part in sizes],
        "forces": forces if fixed else [*forces, -sum(forces)],
        "fixed": fixed,
        "view": rng.choice(["loaded", "loaded", "free-body"]),
    }


def rod_in_tube(rng):
    rod = size(rng, 10, 100, 5)
    bore = rod + size(rng, 0, 40, 1)
    values = {"rod": rod, "inner_diameter": bore, "outer_diameter": bore + size(rng, 2, 60, 2), "length": 1200}
    return values | {"pull": rng.choice([None, 45, -1250]), "tube_label": "Aluminium tube"}


def reinforced_column(rng):
    shape = {"width": size(rng, 230, 600, 10), "depth": size(rng, 230, 600, 10)}
    shape = rng.choice([shape, {"diameter": shape["width"]}])
    return {"bars": size(rng, 4, 12, 2), "bar_diameter": size(rng, 10, 32, 2)} | shape


def plot(rng):
    a, b = size(rng, 1, 9, 1), size(rng, 1, 6, 1)
    bell = {"y": lambda x: math.exp(-x * x / 2)}
    parabola, line = {"y": lambda x: a * x * x, "label": "*y* = *ax*²"}, {"y": lambda x: a * b * x, "label": "line"}
    gaps = [lambda x: a / (x - b) if x != b else math.nan, lambda x: math.log(x) if x > 0 else math.nan, math.tan]
    return rng.choice(
        [
            {"x": [-3.5, 3.5], "curves": [bell], "ticks": "x"}
            | {"shade": [{"from": size(rng, -3, 2.75, 0.25), "to": 3, "label": "0.1056"}]},
            {"x": [-1, b + 1], "curves": [parabola, line], "shade": [{"from": 0, "to": b, "above": line["y"]}]}
            | {"points": [{"x": [b], "y": [a * b * b], "label": "P", "guides": True}]},
            {"x": [-a, b + 2], "curves": [{"y": rng.choice(gaps), "label": "curve"}]},
            {"points": [{"x": [100 * a, 1000, 2500], "y": [b, 12.5, 40], "joined": True}], "grid": "shown"}
            | {"x_title": "Load that is lifted (N)", "y_title": "Effort (N)"},
        ]
    )


MAKERS = (
    *(beam, section, solid, bending_stress, shear_stress, eccentric_load, direct_and_bending, core),
    *(axial_bar, rod_in_tube, reinforced_column, plot),
)
