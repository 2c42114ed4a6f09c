"""Klein's construction for the velocity and acceleration of a slider-crank chain."""

from __future__ import annotations

from stepmark.figures.drawers.slider_crank_layout import SliderCrank, draw_links
from stepmark.figures.drawing.arrows import turning
from stepmark.figures.drawing.canvas import Canvas
from stepmark.figures.drawing.dimensions import right_angle
from stepmark.figures.drawing.paths import polygon
from stepmark.figures.drawing.pens import Pen
from stepmark.figures.drawing.scales import fit, length_scale
from stepmark.figures.drawing.symbols import PIN, VISIBLE, mark_point, name_points
from stepmark.figures.drawing.vectors import DOWN, RIGHT, UP, Box, between, lines_meet, unit
from stepmark.figures.registry import CannotDraw

_OWN_LETTERS = "KLMNQ"


def klein(chain: SliderCrank) -> str:
    if clash := sorted({letter.upper() for letter in chain.letters} & set(_OWN_LETTERS)):
        raise CannotDraw(f"Klein's construction has its own point {clash[0]}, so `letters` cannot use it")
    scale = length_scale(fit(_reach(chain), 116, 115), full_size_up_to=1.6)
    c, p = chain.crank_pin * scale.factor, chain.slider * scale.factor
    rod = unit(p - c)
    m = lines_meet(c, rod, 0j, UP)
    radius = abs(m - c)
    # The common chord of the two circles cuts the rod at Q.
    q = c + rod * radius**2 / abs(p - c)
    away = rod * (-1j if c.imag > -1e-6 else 1j)
    half_chord = away * max(radius**2 - abs(q - c) ** 2, 0) ** 0.5
    n = lines_meet(q, away, 0j, RIGHT)
    up = UP if c.imag > -1e-6 else DOWN

    canvas = Canvas()
    draw_links(canvas, chain, scale.factor)
    canvas.line(p - 7, complex(max(c.real, n.real, 0) + 7), Pen.CENTRE)
    canvas.line(-4 * up, m + 4 * up, Pen.CENTRE)
    canvas.circle(between(c, p), abs(p - c) / 2, Pen.THIN, "rod-circle")
    canvas.line(between(c, p) - away, between(c, p) + away, Pen.THIN)
    canvas.path(polygon(0j, c, q, n), Pen.SHADE)
    for a, b in ((c, m), (m, 0j), (q, n), (n, 0j)):
        canvas.line(a, b, Pen.OUTLINE)
    right_angle(canvas, q, p, n)
    turning(canvas, 0j, 9, (-0.8 if up == UP else 0.8), chain.sense)

    centre, crank_pin, slider, marked = chain.letters
    points = [(centre, 0j, 1 - up), (crank_pin, c, up), ("M", m, up + 1), ("Q", q, up - 1), ("N", n, -up)]
    for name, at in (("m", m), ("q", q), ("n", n)):
        mark_point(canvas, at, name)
    if radius > VISIBLE:
        canvas.circle(c, radius, Pen.THIN, "pin-circle")
        canvas.line(q - half_chord, q + half_chord, Pen.THIN, "chord")
        for letter, at, side in (("K", q + half_chord, up), ("L", q - half_chord, -up)):
            mark_point(canvas, at, letter.lower())
            points.append((letter, at, side))
    canvas.note(f"Velocity triangle {centre}{crank_pin}M: *v*_{{{slider}}} = *ω* × {centre}M")
    canvas.note(f"Acceleration quadrilateral {centre}{crank_pin}QN: *a*_{{{slider}}} = *ω*² × {centre}N")
    if chain.part is not None:
        g, first, second = (between(c, end, chain.part) for end in (p, m, n))
        canvas.line(c, n, Pen.THIN)
        canvas.line(g, second, Pen.CONSTRUCTION)
        for at, name in ((first, "point-velocity"), (second, "point-acceleration")):
            mark_point(canvas, at, name)
            canvas.line(0j, at, Pen.DASHED)
        points += [(marked, g, up), (f"{marked}_{{1}}", first, up), (f"{marked}_{{2}}", second, -1)]
        line = centre + marked
        canvas.note(f"*v*_{{{marked}}} = *ω* × {line}_{{1}}, *a*_{{{marked}}} = *ω*² × {line}_{{2}}")
    name_points(canvas, points, PIN)
    return canvas.svg(f"Scale {scale.words}")


def _reach(chain: SliderCrank) -> Box:
    c, p = chain.crank_pin, chain.slider
    m = lines_meet(c, p - c, 0j, UP)
    n = lines_meet(c + (p - c) * abs((m - c) / (p - c)) ** 2, 1j * (p - c), 0j, RIGHT)
    box = Box.around([between(c, p)]).grown(abs(p - c) / 2).joined(Box.around([c]).grown(abs(m - c)))
    return box.joined(Box.around([0j, n]))
