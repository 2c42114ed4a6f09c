"""A canvas's SVG as PDF, written directly.

Every student has drawings of their own, and the general converter maps its font file anew for each letter, which
takes ten times as long as this. Only what `Canvas.svg` writes is understood, with the labels that `legible` narrows;
anything else is left to the converter.
"""

from __future__ import annotations

import cmath
import math
import re
import zlib
from collections.abc import Iterator
from functools import cache, lru_cache

from stepmark.figures.drawing.pdf_text import Lettering, Unsupported
from stepmark.figures.drawing.pens import Pen

_FIGURE = re.compile(
    r'<svg xmlns="http://www.w3.org/2000/svg" width="(\d+)mm" height="(\d+)mm" viewBox="0 0 \1 \2" '
    r'font-family="Arimo, Arial, sans-serif" font-size="([\d.]+)"><g transform="translate\(([-\d.]+ [-\d.]+)\)">'
    r'<g fill="none" stroke="#000" stroke-linejoin="round">(.*)</g>(.*)</g></svg>'
)
_GROUP = re.compile(r"<g ([^>]*)>((?:<[pc][^>]*+>)*+)</g>")
_NUMBER = r"-?\d++(?:\.\d++)?+"
_POINT = f"{_NUMBER} {_NUMBER}"
_DATA = f"(?=M)(?:[ML]{_POINT}(?: {_POINT})*+|C{_POINT} {_POINT} {_POINT}|A{_POINT} 0 [01] [01] {_POINT}|Z)++"
_SHAPE = re.compile(
    rf'<path(?: id="[^"]*")? d="({_DATA})"/>'
    rf'|<circle(?: id="[^"]*")? cx="({_NUMBER})" cy="({_NUMBER})" r="(?!-)({_NUMBER})"/>'
)
_TEXT = re.compile(
    rf'<text(?: id="[^"]*")? x="({_NUMBER})" y="({_NUMBER})"(?: font-size="([\d.]+)")?'
    rf'(?: transform="matrix\(({_NUMBER}) 0 0 1 ({_NUMBER}) 0\)")?>(.*?)</text>'
)
_COMMAND = re.compile(r"([MLCAZ])([^MLCAZ]*)")
_OPERATORS = {"M": "%s %s m", "L": "%s %s l", "C": "%s %s %s %s %s %s c", "Z": "h"}
_NO_DIGITS, _NO_COMMANDS = str.maketrans("", "", "0123456789.-"), str.maketrans("MLCZ", "    ")
_CURVE = "%.3f %.3f %.3f %.3f %.3f %.3f c"
_PENS = frozenset(pen.value for pen in Pen)
_POINTS_A_MILLIMETRE = 72 / 25.4


def drawing_pdf(svg: str) -> bytes | None:
    """The drawing as a PDF of one page, or None if this is not a canvas's SVG."""
    if not (figure := _FIGURE.fullmatch(svg)):
        return None
    width, height, size, shift, strokes, labels = figure.groups()
    scale, lettering = _POINTS_A_MILLIMETRE, Lettering()
    page = f"{int(width) * scale:.4f} {int(height) * scale:.4f}"
    content = [f"{scale:.6f} 0 0 {-scale:.6f} 0 {page.split()[1]} cm 1 0 0 1 {shift} cm 1 j"]
    try:
        for pen, shapes in _matches(_GROUP, strokes):
            settings, paint = _pen(pen)
            content.append(f"q {settings}")
            content += (_shape(data, x, y, radius, paint) for data, x, y, radius in _matches(_SHAPE, shapes))
            content.append("Q")
        for x, y, own_size, narrowing, offset, markup in _matches(_TEXT, labels):
            line = lettering.line(x, y, own_size or size, markup)
            content.append(f"q {narrowing} 0 0 1 {offset} 0 cm {line} Q" if narrowing else line)
    except (Unsupported, ValueError, ZeroDivisionError):
        return None
    fonts, font_objects = lettering.fonts(first=5, stream=_stream)
    return _file(
        b"<</Type/Catalog/Pages 2 0 R>>",
        b"<</Type/Pages/Kids[3 0 R]/Count 1>>",
        f"<</Type/Page/Parent 2 0 R/MediaBox[0 0 {page}]/Contents 4 0 R/Resources<</Font<<{fonts}>>>>>>".encode(),
        _stream("\n".join(content).encode()),
        *font_objects,
    )


def _matches(pattern: re.Pattern[str], text: str) -> Iterator[list[str]]:
    """The groups of each match. The matches must leave nothing over."""
    pieces, step = pattern.split(text), pattern.groups + 1
    if any(pieces[::step]):
        raise Unsupported
    return (pieces[start + 1 : start + step] for start in range(0, len(pieces) - 1, step))


@cache
def _pen(attributes: str) -> tuple[str, str]:
    """The operators that take up a pen, and the one that paints with it."""
    if attributes not in _PENS:
        raise Unsupported
    style, settings = dict(re.findall(r'([\w-]+)="([^"]*)"', attributes)), []
    for name, value in style.items():
        if name == "stroke-width":
            settings.append(f"{value} w")
        elif name == "stroke-dasharray":
            settings.append(f"[{value}] 0 d")
        elif (name, value) == ("stroke-linecap", "round"):
            settings.append("1 J")
        elif name == "fill" and (grey := re.fullmatch(r"#(\w\w?)\1\1", value)):
            settings.append(f"{int((grey[1] * 2)[:2], 16) / 255:.5f} g")
        elif (name, value) != ("stroke", "none"):
            raise Unsupported
    return " ".join(settings), "f" if "stroke" in style else "B" if "fill" in style else "S"


def _shape(data: str, x: str, y: str, radius: str, paint: str) -> str:
    return f"{_path(data)} {paint}" if data else f"q 1 0 0 1 {x} {y} cm {_circle(radius)} {paint} Q"


@lru_cache(maxsize=256)
def _circle(radius: str) -> str:
    return f"{radius} 0 m {_arc(0j, float(radius), 0, 2 * math.pi)} h"


def _path(data: str) -> str:
    if "A" not in data:
        return _form(data.translate(_NO_DIGITS)) % tuple(data.translate(_NO_COMMANDS).split())
    pieces, start, here = [], ["0", "0"], ["0", "0"]
    for command, rest in _COMMAND.findall(data):
        given = rest.split()
        if command != "A":
            pieces.append(_path(command + rest))
        elif given[0] == given[1]:
            radius, _, _, large, sweep, x, y = map(float, given)
            pieces.append(_arc_between(complex(*map(float, here)), complex(x, y), radius, bool(large), bool(sweep)))
        else:
            raise Unsupported
        start = given[:2] if command == "M" else start
        here = given[-2:] or start
    return " ".join(pieces)


@lru_cache(maxsize=512)
def _form(commands: str) -> str:
    """The operators for path data of which only the commands and spaces are left, with %s for each number."""
    return " ".join(
        _OPERATORS[command] + " %s %s l" * (len(spaces) // 2 if command in "ML" else 0)
        for command, spaces in _COMMAND.findall(commands)
    )


def _arc_between(start: complex, end: complex, radius: float, large: bool, sweep: bool) -> str:
    if start == end:
        return ""
    half = (end - start) / 2
    radius = max(radius, abs(half))
    rise = math.sqrt(radius**2 - abs(half) ** 2) * (1 if large != sweep else -1)
    centre = start + half + 1j * half / abs(half) * rise
    turn = cmath.phase((end - centre) / (start - centre)) % (2 * math.pi)
    return _arc(centre, radius, cmath.phase(start - centre), turn if sweep else turn - 2 * math.pi)


def _arc(centre: complex, radius: float, angle: float, turn: float) -> str:
    """An arc as cubic curves of at most a quarter turn each."""
    count = max(1, math.ceil(abs(turn) / (math.pi / 2) - 1e-9))
    step, arm = cmath.rect(1, turn / count), 4j / 3 * math.tan(turn / count / 4)
    spoke, curves = cmath.rect(radius, angle), []
    for _ in range(count):
        first, spoke = spoke * (1 + arm), spoke * step
        a, b, c = centre + first, centre + spoke * (1 - arm), centre + spoke
        curves.append(_CURVE % (a.real, a.imag, b.real, b.imag, c.real, c.imag))
    return " ".join(curves)


def _stream(data: bytes) -> bytes:
    packed = zlib.compress(data, 1)
    return b"<</Filter/FlateDecode/Length %d>>stream\n%b\nendstream" % (len(packed), packed)


def _file(*objects: bytes) -> bytes:
    body, table = b"%PDF-1.7\n", b"0000000000 65535 f \n"
    for number, content in enumerate(objects, 1):
        table += b"%010d 00000 n \n" % len(body)
        body += b"%d 0 obj\n%b\nendobj\n" % (number, content)
    size = len(objects) + 1
    trailer = b"trailer\n<</Size %d/Root 1 0 R>>\nstartxref\n%d\n%%%%EOF\n" % (size, len(body))
    return b"%bxref\n0 %d\n%b%b" % (body, size, table, trailer)
