"""Seeded values for the drawers of forces and of bodies in equilibrium."""


def _size(rng):
    return rng.choice([5, 40, 75, 120, 250, 800, 1250, 15000])


def forces(rng):
    kind = rng.choice(["concurrent", "between", "plate", "bar", "parallel"])
    if kind in ("concurrent", "between"):
        count = rng.randint(2, 6) if kind == "concurrent" else 3
        rays = rng.sample(range(0, 360, 15 if kind == "concurrent" else 20), count)
        pushes = [kind == "concurrent" and rng.random() < 0.2 for _ in rays]
        listed = [
            {"size": rng.randrange(20, 400, 10), "angle": ray + (180 if push else 0), "push": push}
            for ray, push in zip(rays, pushes, strict=True)
        ]
        if kind == "between":
            return {"forces": listed, "angles": "between"}
        return {"forces": listed, "view": rng.choice(["space", "space", "resultant", "polygon"]), "letters": "O"}
    if kind == "plate":
        width, height = rng.choice([2, 3, 4, 5]), rng.choice([1.5, 2, 2.5, 4])
        corners = [[0, 0], [width, 0], [width, height], [0, height]]
        listed = [
            {"size": _size(rng), "angle": (outward + rng.choice([0, 30, 45, 60, 90])) % 360, "at": corner}
            for corner, outward in zip(corners, (180, 270, 0, 90), strict=True)
        ]
        return {"forces": listed, "outline": corners, "letters": "ABCD", "view": rng.choice(["space", "resultant"])}
    places = [0]
    for _ in range(rng.randint(2, 4)):
        places.append(places[-1] + rng.choice([1, 1.5, 2, 3]))
    angles = [90, 270, 270] if kind == "parallel" else [90, 270, 225, 300, 60]
    listed = [{"size": rng.randrange(20, 100, 10), "angle": rng.choice(angles), "at": [x, 0]} for x in places]
    if kind == "parallel":
        listed[1] |= {"size": 200, "angle": 270}
        return {"forces": listed, "view": rng.choice(["space", "resultant", "funicular", "funicular"])}
    listed = [force | {"push": force["angle"] > 180} for force in listed]
    couples = [{"size": 40, "at": [(places[0] + places[1]) / 2, 0]}] if rng.random() < 0.3 else []
    return {"forces": listed, "couples": couples, "outline": [[0, 0], [places[-1], 0]], "letters": "AB"}


def block(rng):
    values = {
        "view": rng.choice(["space", "free-body"]),
        "weight": _size(rng),
        "slope": rng.choice([0, 0, 10, 15, 20, 30, 45, 60]),
        "friction": rng.choice([0.2, 0.35]),
        "motion": rng.choice([None, "forwards", "backwards"]),
    }
    if rng.random() < 0.85:
        values |= {"force": _size(rng), "force_angle": rng.choice([0, 0, 10, 20, 30, 60]), "push": rng.random() < 0.4}
        values["acts"] = rng.choice(["forwards", "forwards", "backwards"])
    return values


def hanging_weight(rng):
    against = rng.choice(["horizontal", "vertical"])
    level = 0 if against == "horizontal" else 90
    left, right = rng.sample([level, 10, 20, 30, 35, 45, 55, 60, 80], 2)
    view = rng.choice(["space", "space", "free-body"])
    return {"view": view, "weight": _size(rng), "left": left, "right": right, "against": against}


def resting_ball(rng):
    values = {"view": rng.choice(["space", "space", "free-body"]), "weight": _size(rng)}
    values["left"] = rng.choice([15, 30, 45, 60, 90])
    if rng.random() < 0.5:
        return values | {"right": rng.choice([10, 25, 40, 60, 70])}
    return values | {"string": rng.choice([10, 20, 30, 45] + ([0] if values["left"] < 90 else []))}


def sketch(rng):
    span, height = rng.randrange(1000, 6001, 500), rng.randrange(1000, 4001, 500)
    return {
        "points": [
            {"name": "A", "at": [0, 0], "mark": "pin"},
            {"name": "B", "from": "A", "length": span, "mark": "pin"},
            {"name": "C", "at": [0, height], "mark": "dot"},
        ],
        "lines": [
            {"through": ["A", "B"], "style": "thick"},
            {"through": ["B", "C"], "label": "Tie", "style": rng.choice(["solid", "zigzag"])},
            {"through": [[0, height * 1.15], [0, -height * 0.15]], "style": "ground"},
        ],
        "circles": [{"centre": [span * 1.25, height * 0.8], "radius": height / 8, "fill": "shade"}],
        "arcs": [{"centre": [span * 1.25, height * 0.8], "radius": height / 5, "from": 30, "to": 150, "head": True}],
        "arrows": [{"from": "B", "angle": 270, "label": f"{_size(rng)} N"}],
        "labels": [{"text": "Wall", "at": [0, height * 1.15], "side": "above"}],
        "angles": [{"at": "B", "from": "A", "to": "C", "label": "*θ*"}, {"at": "A", "from": "B", "to": "C"}],
        "dimensions": [{"from": "A", "to": "B", "side": "below"}, {"from": "A", "to": "C", "side": "left"}],
    }


MAKERS = (forces, block, hanging_weight, resting_ball, sketch)
