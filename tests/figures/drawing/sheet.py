"""Reads a figure back as a rule and a protractor would, using nothing of the code that drew it.

Points are complex numbers, in printed millimetres with y upwards.
"""

import cmath
import ctypes
import math
import re
from functools import cache, cached_property
from itertools import pairwise
from xml.etree import ElementTree

import fontpkg
import pypdfium2
import svg2pdf_py

SVG = "{http://www.w3.org/2000/svg}"


class Sheet:
    def __init__(self, svg):
        self.svg = svg
        self.root = ElementTree.fromstring(svg)
        self.width, self.height = (float(self.root.get(side).removesuffix("mm")) for side in ("width", "height"))
        assert [float(number) for number in self.root.get("viewBox").split()] == [0, 0, self.width, self.height]
        x, y = re.fullmatch(r"translate\((\S+) (\S+)\)", self.root[0].get("transform")).groups()
        self._origin = complex(float(x), self.height - float(y))
        self.ids = {element.get("id"): element for element in self.root.iter() if element.get("id")}
        self.texts = ["".join(element.itertext()) for element in self.root.iter(f"{SVG}text")]

    def text(self, name):
        return "".join(self.ids[name].itertext())

    def text_at(self, name):
        return complex(float(self.ids[name].get("x")), -float(self.ids[name].get("y")))

    def point(self, name):
        return _centre(self.ids[name])

    def radius(self, name):
        return float(self.ids[name].get("r"))

    def strokes(self, name):
        return _strokes(self.ids[name])

    def curve(self, name):
        return [point for stroke in self.strokes(name) for point in stroke]

    def span(self, name):
        points = self.curve(name)
        return points[-1] - points[0]

    def sweep(self, name, centre):
        """The degrees that a stroke turns through about a centre, anticlockwise."""
        return sum(degrees((b - centre) / (a - centre)) for a, b in pairwise(self.curve(name)))

    @cached_property
    def scale(self):
        """What one printed millimetre stands for, by the figure's own words."""
        words = self.text("scale")
        if ratio := re.search(r"([\d.]+):([\d.]+)", words):
            return float(ratio[2]) / float(ratio[1])
        return float(re.search(r"1 cm = ([\d.]+)", words)[1]) / 10

    def between(self, tail, tip):
        """The vector from one named point to another, at the stated scale."""
        return (self.point(tip) - self.point(tail)) * self.scale

    def ink(self):
        """The box that each piece of text covers once printed, as (left, bottom, right, top)."""
        page = pypdfium2.PdfDocument(svg2pdf_py.svg_to_pdf(self.svg, _fonts()))[0]
        to_mm = self.width / page.get_width()
        text = page.get_textpage()
        # The reader sorts text as a person would read it, so it is put back in the order it was written.
        runs = [_address(run.raw) for run in page.get_objects(filter=[pypdfium2.raw.FPDF_PAGEOBJ_TEXT])]
        inked = [n for n in range(text.count_chars()) if text.get_text_range(n, 1).strip()]
        inked.sort(key=lambda n: runs.index(_address(pypdfium2.raw.FPDFText_GetTextObject(text, n))))
        letters = [text.get_charbox(n) for n in inked]
        assert len(letters) == len("".join("".join(self.texts).split()))
        boxes, x, y = [], self._origin.real, self._origin.imag
        for words in self.texts:
            count = len("".join(words.split()))
            left, bottom, right, top = zip(*letters[:count], strict=True)
            del letters[:count]
            boxes.append((min(left) * to_mm - x, min(bottom) * to_mm - y, max(right) * to_mm - x, max(top) * to_mm - y))
        return boxes

    def faults(self, clear=0.15):
        """Every label that touches a line or another label, and anything that runs off the sheet."""
        shapes = [element for element in self.root.iter() if element.tag in (f"{SVG}path", f"{SVG}circle")]
        strokes = [(stroke, extent(stroke)) for shape in shapes for stroke in _strokes(shape)]
        boxes = self.ink()
        found = []
        for number, (words, box) in enumerate(zip(self.texts, boxes, strict=True)):
            wide = (box[0] - clear, box[1] - clear, box[2] + clear, box[3] + clear)
            if any(_overlap(wide, bounds) and _touches(stroke, wide) for stroke, bounds in strokes):
                found.append(f"{words!r} is on a line")
            found += [f"{words!r} is on {self.texts[n]!r}" for n in range(number) if _overlap(wide, boxes[n])]
        x, y = self._origin.real, self._origin.imag
        for left, bottom, right, top in [*boxes, *(bounds for _, bounds in strokes)]:
            if left + x < 0.4 or bottom + y < 0.4 or right + x > self.width - 0.4 or top + y > self.height - 0.4:
                found.append("something is clipped")
        return found


def degrees(vector):
    return math.degrees(cmath.phase(vector))


def cross(a, b):
    return (a.conjugate() * b).imag


def extent(points):
    xs, ys = [point.real for point in points], [point.imag for point in points]
    return min(xs), min(ys), max(xs), max(ys)


def distance(point, curve):
    """From a point to the nearest place on a curve."""
    nearest = min(range(len(curve)), key=lambda n: abs(curve[n] - point))
    pieces = pairwise(curve if len(curve) < 60 else [curve[(nearest + n) % len(curve)] for n in range(-2, 3)])
    return min(abs(a + (b - a) * min(1, max(0, ((point - a) / (b - a)).real)) - point) for a, b in pieces if a != b)


@cache
def _fonts():
    fonts = svg2pdf_py.FontDatabase()
    for style in ("normal", "italic"):
        fonts.load_font_file(str(fontpkg.path("Arimo", style=style)))
    return fonts


def _address(pointer):
    return ctypes.cast(pointer, ctypes.c_void_p).value


def _centre(circle):
    return complex(float(circle.get("cx")), -float(circle.get("cy")))


def _strokes(shape):
    if shape.tag == f"{SVG}circle":
        radius = float(shape.get("r"))
        steps = 12 if radius < 1 else 72
        return [[_centre(shape) + cmath.rect(radius, math.tau * n / steps) for n in range(steps + 1)]]
    strokes = []
    for command, numbers in re.findall(r"([A-Z])([^A-Z]*)", shape.get("d")):
        values = [float(number) for number in numbers.split()]
        points = [complex(x, -y) for x, y in zip(values[::2], values[1::2], strict=False)]
        if command == "M":
            strokes.append(points)
        elif command == "L":
            strokes[-1] += points
        elif command == "Z":
            strokes[-1].append(strokes[-1][0])
        elif command == "C":
            a, (b, c, d) = strokes[-1][-1], points
            parts = [n / 16 for n in range(1, 17)]
            strokes[-1] += [(1 - t) ** 3 * a + 3 * t * (1 - t) * ((1 - t) * b + t * c) + t**3 * d for t in parts]
        else:
            assert command == "A"
            radius, _, _, large, clockwise, x, y = values
            assert not large
            strokes[-1] += _arc(strokes[-1][-1], complex(x, -y), radius, -1 if clockwise else 1)
    return strokes


def _arc(start, end, radius, sense):
    if start == end:
        return []
    half = math.asin(min(1, abs(end - start) / (2 * radius)))
    centre = (start + end) / 2 + 1j * sense * (end - start) / (2 * math.tan(half))
    return [centre + (start - centre) * cmath.rect(1, sense * half * n / 12) for n in range(1, 25)]


def _overlap(a, b):
    return a[0] < b[2] and b[0] < a[2] and a[1] < b[3] and b[1] < a[3]


def _touches(stroke, box):
    corners = [complex(x, y) for x in box[::2] for y in box[1::2]]
    for a, b in pairwise(stroke):
        if _overlap(box, (min(a.real, b.real), min(a.imag, b.imag), max(a.real, b.real), max(a.imag, b.imag))):
            sides = [cross(b - a, corner - a) for corner in corners]
            if min(sides) <= 0 <= max(sides):
                return True
    return False
