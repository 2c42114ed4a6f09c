"""Collects the strokes and labels of a figure and writes them as SVG, cropped close."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence

from stepmark.figures.drawing.lettering import NORMAL, SMALL, Text, typeset
from stepmark.figures.drawing.obstacles import Obstacles
from stepmark.figures.drawing.paths import Path, mm, xy
from stepmark.figures.drawing.pens import BREAKABLE, Pen
from stepmark.figures.drawing.placement import CLEARANCE, Label, Placed, Spot, place
from stepmark.figures.drawing.vectors import TOLERANCE, Box, between
from stepmark.figures.registry import CannotDraw

# The most that a figure may measure: in a key, and in the narrower column of a question paper.
KEY_WIDTH, PAPER_WIDTH, HEIGHT = 135, 125, 190
MARGIN = 1.0

_Line = tuple[complex, complex]


class Canvas:
    """A figure that is being drawn. Strokes with the same pen and name become one element, whose id is the name."""

    def __init__(self, width: int = KEY_WIDTH) -> None:
        self._width = width
        self._obstacles = Obstacles()
        self._paths: dict[Pen, dict[str, str]] = defaultdict(lambda: defaultdict(str))
        self._circles: dict[Pen, str] = defaultdict(str)
        self._breakable: list[tuple[Pen, str, _Line]] = []
        self._labels: list[Label] = []
        self._notes: list[tuple[Text, str]] = []

    def line(self, a: complex, b: complex, pen: Pen, name: str = "") -> None:
        if pen in BREAKABLE:
            self._breakable.append((pen, name, (a, b)))
        else:
            self._paths[pen][name] += f"M{xy(a)} {xy(b)}"
        if pen is not Pen.GRID:
            self._obstacles.add_line((a, b), breakable=pen in BREAKABLE)

    def path(self, path: Path, pen: Pen, name: str = "") -> None:
        self._paths[pen][name] += path.data
        if pen not in (Pen.SHADE, Pen.DARK_SHADE):
            self._obstacles.add_line(path.points)

    def circle(self, centre: complex, radius: float, pen: Pen, name: str = "") -> None:
        self._circles[pen] += f'<circle{_id(name)} cx="{mm(centre.real)}" cy="{mm(-centre.imag)}" r="{mm(radius)}"/>'
        self._obstacles.add_ring(centre, radius)

    def keep_clear(self, box: Box) -> None:
        """Keep labels off an area, such as the inside of a part."""
        self._obstacles.add_area(box)

    def label(self, text: str, spots: Iterable[Spot], *targets: Spot, size: float = NORMAL, name: str = "") -> None:
        """Ask for a label. Labels are placed once all is drawn, the earliest asked for first."""
        self._labels.append(Label(typeset(text, size), spots, targets, name))

    def label_if_room(self, text: str, spots: Iterable[Spot], *, size: float = NORMAL) -> None:
        """Ask for a label that the figure can do without, such as one number on a scale."""
        self._labels.append(Label(typeset(text, size), spots, (), optional=True))

    def callout(self, text: str, *targets: Spot, name: str = "") -> None:
        """Name a part at the end of a leader."""
        self.label(text, (), *targets, size=SMALL, name=name)

    def note(self, text: str, name: str = "") -> None:
        """Add a centred line under the figure."""
        self._notes.append((typeset(text, SMALL), name))

    def svg(self, scale: str = "") -> str:
        """Finish the figure, with a last note that states its scale. Nothing can be added afterwards."""
        if scale:
            self.note(scale, "scale")
        drawn = self._obstacles.extent()
        labels = place(self._labels, self._obstacles, drawn, self._width - 2 * MARGIN)
        lefts, bottoms, rights, tops = zip(drawn, *(placed.box for placed in labels), strict=True)
        extent = Box(min(lefts), min(bottoms), max(rights), max(tops))
        self._draw_leaders(labels)
        self._draw_breakable([placed.box.grown(CLEARANCE - 0.01) for placed in labels])
        lettering = "".join(label.text.svg(box.left, box.top, label.name) for label, box, _ in labels)

        middle, top = (extent.left + extent.right) / 2, extent.bottom - 3
        for text, name in self._notes:
            left = middle - text.width / 2
            lettering += text.svg(left, top, name)
            extent = extent.joined(Box(left, top - text.height, left + text.width, top))
            top -= max(text.height, 2.6) + 1.3

        page = extent.grown(MARGIN)
        width, height = math.ceil(page.width - 1e-4), math.ceil(page.height - 1e-4)
        if width > self._width or height > HEIGHT:
            raise CannotDraw(f"the figure needs {width} × {height} mm, and has {self._width} × {HEIGHT} mm")
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}mm" height="{height}mm" '
            f'viewBox="0 0 {width} {height}" font-family="Arimo, Arial, sans-serif" font-size="{NORMAL}">'
            f'<g transform="translate({mm(-page.left)} {mm(page.top)})">'
            f'<g fill="none" stroke="#000" stroke-linejoin="round">{self._strokes()}</g>{lettering}</g></svg>'
        )

    def _draw_leaders(self, labels: Sequence[Placed]) -> None:
        for placed in labels:
            if placed.leader:
                self.line(*placed.leader, Pen.LEADER, "leaders")
                self.circle(placed.leader[0], 0.45, Pen.SOLID)

    def _draw_breakable(self, boxes: Sequence[Box]) -> None:
        # Neighbouring dimensions share an extension line, which would print darker if drawn twice.
        strokes = dict.fromkeys(
            (pen, name, f"M{xy(a)} {xy(b)}") for pen, name, line in self._breakable for a, b in _broken(line, boxes)
        )
        for pen, name, stroke in strokes:
            self._paths[pen][name] += stroke

    def _strokes(self) -> str:
        groups = []
        for pen in Pen:
            if pen in self._paths or pen in self._circles:
                paths = "".join([f'<path{_id(name)} d="{data}"/>' for name, data in self._paths[pen].items()])
                groups.append(f"<g {pen.value}>{paths}{self._circles[pen]}</g>")
        return "".join(groups)


def _id(name: str) -> str:
    return f' id="{name}"' if name else ""


def _broken(line: _Line, boxes: Sequence[Box]) -> list[_Line]:
    """What is left of a line outside the boxes."""
    a, b = line
    left, right = (a.real, b.real) if a.real < b.real else (b.real, a.real)
    bottom, top = (a.imag, b.imag) if a.imag < b.imag else (b.imag, a.imag)
    near = [box for box in boxes if box[0] < right and box[2] > left and box[1] < top and box[3] > bottom]
    if not near:
        return [line]
    pieces, start = [], 0.0
    for enters, leaves in [*sorted(cut for box in near if (cut := box.clip(a, b))), (1.0, 1.0)]:
        if enters > start + TOLERANCE:
            pieces.append((between(a, b, start), between(a, b, enters)))
        start = max(start, leaves)
    return pieces
