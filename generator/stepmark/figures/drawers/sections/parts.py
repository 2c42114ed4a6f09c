"""The parts of a section as a question lists them, and the pieces and sizes that each stands for."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import Annotated, Literal

from stepmark.figures.amounts import Amount
from stepmark.figures.drawers.sections.geometry import Edge, Piece, sector, straight
from stepmark.figures.drawing.checks import positive
from stepmark.figures.drawing.vectors import DOWN, LEFT, RIGHT, UP, Box
from stepmark.figures.registry import CannotDraw, Measure

Length = Annotated[Amount, Measure("mm")]
MOST_PARTS = 8
WAYS = {"up": UP, "down": DOWN, "left": LEFT, "right": RIGHT}
_CORNERS = {"up-right": RIGHT, "up-left": UP, "down-left": LEFT, "down-right": DOWN}


@dataclass(frozen=True)
class Part:
    shape: Literal[
        "rectangle",
        "square",
        "triangle",
        "trapezium",
        "circle",
        "semicircle",
        "quarter-circle",
        "I",
        "T",
        "L",
        "channel",
    ]
    width: Length | None = None
    height: Length | None = None
    depth: Length | None = None
    diameter: Length | None = None
    radius: Length | None = None
    thickness: Length | None = None
    flange: Length | None = None
    web: Length | None = None
    bottom_width: Length | None = None
    bottom_flange: Length | None = None
    top_width: Length | None = None
    apex: Length | None = None
    inner_width: Length | None = None
    inner_height: Length | None = None
    inner_diameter: Length | None = None
    facing: Literal["up", "down", "left", "right", "up-right", "up-left", "down-left", "down-right"] | None = None
    at: Sequence[Length] | None = None
    cut: bool = False


@dataclass(frozen=True)
class Size:
    """A dimension from one corner to another, which stands on one `side` of the figure.

    With no `amount` it shows the distance itself. One that is `across` a thin wall is drawn on the wall.
    """

    start: complex
    end: complex
    side: complex
    amount: Amount | None = None
    across: bool = False
    prefix: str = ""


@dataclass(frozen=True)
class Round:
    """A radius or a diameter, given on an arrow to the rim in the direction `way`."""

    centre: complex
    radius: float
    way: complex
    amount: Amount
    prefix: str


@dataclass(frozen=True)
class Shape:
    """A part laid out. `anchor` is the point that `at` places, and `at` is as the question wrote it."""

    pieces: Sequence[Piece]
    sizes: Sequence[Size] = ()
    rounds: Sequence[Round] = ()
    anchor: complex = 0j
    at: Sequence[Amount] = field(default=())

    @property
    def box(self) -> Box:
        return Box.around(edge.start for piece in self.pieces for edge in piece.edges)

    def moved(self, turn: complex = 1, shift: complex = 0, *, mirrored: bool = False) -> Shape:
        """Mirrored left to right if asked, then turned, then shifted."""

        def way(vector: complex) -> complex:
            return (-vector.conjugate() if mirrored else vector) * turn

        def edge(old: Edge) -> Edge:
            start, end = (old.end, old.start) if mirrored else (old.start, old.end)
            return Edge(way(start) + shift, way(end) + shift, None if old.centre is None else way(old.centre) + shift)

        order = -1 if mirrored else 1
        return replace(
            self,
            pieces=[Piece([edge(old) for old in piece.edges[::order]], piece.sign) for piece in self.pieces],
            sizes=[
                replace(size, start=way(size.start) + shift, end=way(size.end) + shift, side=way(size.side))
                for size in self.sizes
            ],
            rounds=[replace(old, centre=way(old.centre) + shift, way=way(old.way)) for old in self.rounds],
            anchor=way(self.anchor) + shift,
        )


class Sizes:
    """Hands out the sizes that a part was given, so that one which its shape has no use for can be refused."""

    def __init__(self, shape: str, written: dict[str, object]) -> None:
        self._shape = shape
        self._unused = {key: value for key, value in written.items() if isinstance(value, Amount)}

    def get(self, *keys: str, zero: bool = False) -> Amount | None:
        for key in keys:
            if key in self._unused:
                if not zero:
                    positive(**{key: self._unused[key]})
                return self._unused.pop(key)
        return None

    def need(self, *keys: str) -> Amount:
        if (found := self.get(*keys)) is None:
            raise CannotDraw(f"the {self._shape} needs its `{'` or `'.join(keys)}`")
        return found

    def round(self) -> tuple[float, Amount, str]:
        """The radius, the size as it was given, and the sign that goes before it."""
        if (radius := self.get("radius")) is not None:
            return radius, radius, "R"
        diameter = self.need("diameter", "radius")
        return diameter / 2, diameter, "Ø"

    def finish(self) -> None:
        if self._unused:
            raise CannotDraw(f"the {self._shape} has no use for `{next(iter(self._unused))}`")


def less(smaller: float, larger: float, cause: str) -> None:
    if smaller >= larger * (1 - 1e-9):
        raise CannotDraw(cause)


def block(left: float, bottom: float, width: float, height: float, sign: int = 1) -> Piece:
    return straight(*Box(left, bottom, left + width, bottom + height).corners(), sign=sign)


def _rectangle(sizes: Sizes, *, square: bool = False) -> Shape:
    width = sizes.need("width")
    height = width if square else sizes.need("height", "depth")
    pieces, shown = [block(0, 0, width, height)], [Size(0, width, DOWN, width), Size(0, height * UP, LEFT, height)]
    if wall := sizes.get("thickness"):
        less(2 * wall, min(width, height), "the walls are so thick that they leave no hole")
        pieces.append(block(wall, wall, width - 2 * wall, height - 2 * wall, -1))
        side = complex(width, height * 0.3)
        shown += [Size(side - wall, side, UP, wall, across=True)]
        shown += [Size(complex(width - wall, height - wall), complex(width, height), RIGHT, wall)]
    elif inner := sizes.get("inner_width"):
        tall = inner if square else sizes.need("inner_height")
        less(max(inner / width, tall / height), 1, "the hole must be smaller than the section")
        pieces.append(hole := block((width - inner) / 2, (height - tall) / 2, inner, tall, -1))
        _, low, high, left = hole.box.corners()
        shown += [Size(left, high, UP, inner), Size(low, high, RIGHT, tall)]
    return Shape(pieces, shown)


def _triangle(sizes: Sizes, *, cut_off: bool = False) -> Shape:
    """With its base level. A trapezium is a triangle that is cut off."""
    width, height = sizes.need("width"), sizes.need("height", "depth")
    top = sizes.need("top_width") if cut_off else Amount(0)
    apex = sizes.get("apex", zero=True)
    left = complex((width - top) / 2 if apex is None else apex, height)
    side, foot, peak = (RIGHT, width, left + top) if left.real > (width - top) * 0.5001 else (LEFT, 0, left)
    shown = [Size(0, width, DOWN, width), Size(foot, peak, side, height)]
    if top:
        shown.append(Size(left, left + top, UP, top))
    if apex and abs(apex + top - width) > 1e-9 * width:
        shown.append(Size(0, left, UP, apex))
    return Shape([straight(0, width, left + top, left)], shown)


def _circle(sizes: Sizes, quarters: int = 4) -> Shape:
    radius, amount, prefix = sizes.round()
    pieces, way = [sector(0, radius, quarters)], complex(0.8, 0.6)
    rounds = [Round(0, radius, way, amount, prefix)]
    shown = []
    if wall := sizes.get("thickness"):
        less(wall, radius, "the wall is so thick that it leaves no hole")
        pieces.append(sector(0, radius - wall, quarters, -1))
        shown.append(Size(radius - wall, radius, UP, wall, across=True))
    elif inner := sizes.get("inner_diameter"):
        less(inner, 2 * radius, "the hole must be smaller than the section")
        pieces.append(sector(0, inner / 2, quarters, -1))
        rounds.append(Round(0, inner / 2, complex(-0.8, 0.6) if quarters > 1 else complex(0.34, 0.94), inner, "Ø"))
    return Shape(pieces, shown, rounds)


def _rolled(sizes: Sizes, shape: str) -> Shape:
    """An I, a T, an L or a channel. Its pieces are numbered from the bottom."""
    width, depth, both = sizes.need("width"), sizes.need("height", "depth"), sizes.get("thickness")
    flange, web = (sizes.get(key) or both or sizes.need(key, "thickness") for key in ("flange", "web"))
    low_width, low = width, flange
    if shape in ("I", "channel"):
        low_width, low = sizes.get("bottom_width") or width, sizes.get("bottom_flange") or flange
    under, over = 0.0 if shape == "T" else low, 0.0 if shape == "L" else flange
    less(under + over, depth, "the flanges are so thick that they leave no web")
    less(web, min(width, low_width), "the web must be thinner than the flange is wide")

    def row(bottom: float, wide: float, tall: float) -> Piece:
        return block(-wide / 2 if shape in ("I", "T") else 0, bottom, wide, tall)

    stem = row(under, web, depth - under - over)
    pieces, shown = [stem], []
    if under:
        pieces.insert(0, row(0, low_width, low))
        left, right, corner, _ = pieces[0].box.corners()
        shown.append(Size(right, corner, RIGHT, low))
        if not over or low_width is not width:
            shown.append(Size(left, right, DOWN, low_width))
    if over:
        pieces.append(row(depth - flange, width, flange))
        _, corner, right, left = pieces[-1].box.corners()
        shown += [Size(corner, right, RIGHT, flange), Size(left, right, UP, width)]
    shown.append(Size(pieces[0].box.corners()[0], pieces[-1].box.corners()[3], LEFT, depth))
    low_left, low_right, high_right, high_left = stem.box.corners()
    if under and over:
        level = stem.box.height * 0.24j
        shown.append(Size(low_left + level, low_right + level, UP, web, across=True))
    else:
        shown.append(Size(high_left, high_right, UP, web) if under else Size(low_left, low_right, DOWN, web))
    return Shape(pieces, shown)


_SHAPES: dict[str, Callable[[Sizes], Shape]] = {
    "rectangle": _rectangle,
    "square": lambda sizes: _rectangle(sizes, square=True),
    "triangle": _triangle,
    "trapezium": lambda sizes: _triangle(sizes, cut_off=True),
    "circle": _circle,
    "semicircle": lambda sizes: _circle(sizes, 2),
    "quarter-circle": lambda sizes: _circle(sizes, 1),
}


def _faced(shape: Shape, part: Part) -> Shape:
    """Turned the way that it faces. A triangle's `apex` stays measured from the left, or from the bottom."""
    if part.facing is None:
        return shape
    ways = _CORNERS if part.shape in ("quarter-circle", "L") else WAYS
    if part.shape in ("rectangle", "square", "circle") or part.facing not in ways:
        choice = "has no `facing`" if part.shape in ("rectangle", "square", "circle") else f"faces {', '.join(ways)}"
        raise CannotDraw(f"a {part.shape} {choice}")
    if ways is _CORNERS:
        upside_down = part.facing.startswith("down")
        return shape.moved(-1 if upside_down else 1, mirrored=part.facing.endswith("left") != upside_down)
    if part.shape == "channel":
        return shape.moved(mirrored=True) if part.facing == "left" else shape.moved(WAYS[part.facing])
    return shape.moved(WAYS[part.facing] / UP, mirrored=part.facing in ("down", "right"))


def laid_out(parts: Sequence[Part]) -> list[Shape]:
    """Each part in its place. With no `at`, a part stands centred on those before it, and a cut-out in their middle."""
    if not 1 <= len(parts) <= MOST_PARTS or parts[0].cut:
        raise CannotDraw(f"a section has from 1 to {MOST_PARTS} parts, and the first is not a cut-out")
    shapes: list[Shape] = []
    for part in parts:
        sizes = Sizes(part.shape, vars(part))
        shape = _faced(_SHAPES[part.shape](sizes) if part.shape in _SHAPES else _rolled(sizes, part.shape), part)
        sizes.finish()
        box = shape.box
        if not shape.rounds:
            shape = replace(shape, anchor=complex(box.left, box.bottom))
        if part.cut:
            shape = replace(shape, pieces=[Piece(piece.edges, -piece.sign) for piece in shape.pieces])
        if part.at is not None:
            if len(part.at) != 2:
                raise CannotDraw("`at` is two distances, [x, y]")
            shape, shift = replace(shape, at=part.at), complex(*part.at) - shape.anchor
        elif not shapes:
            shift = -complex(box.left, box.bottom)
        else:
            below = Box.around(corner for earlier in shapes for corner in earlier.box.corners())
            rise = (below.bottom + below.top - box.bottom - box.top) / 2 if part.cut else below.top - box.bottom
            shift = complex((below.left + below.right - box.left - box.right) / 2, rise)
        shapes.append(shape.moved(shift=shift))
    return shapes
