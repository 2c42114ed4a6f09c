"""Marathi labels in an SVG as outlines. The converter would run their letters together, or leave some out."""

from __future__ import annotations

import re
from collections.abc import Mapping
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from stepmark.core.errors import BadInput
from stepmark.figures.outlines import outline
from stepmark.figures.svg import SVG

DEVANAGARI = re.compile("([\u0900-\u097f][\u0900-\u097f\u200c\u200d]*)")
_INHERITED = ("font-size", "text-anchor", "dominant-baseline")
_LENGTH = re.compile(r"\s*(-?\d*\.?\d+)(px|pt|mm|)\s*")
_UNITS = {"": 1, "px": 1, "pt": 96 / 72, "mm": 96 / 25.4}
_ANCHORS = {"middle": 0.5, "end": 1.0}
_BASELINES = {"middle": 0.27, "central": 0.35, "hanging": 0.7}
_OPERATORS = {"m": "M", "l": "L", "c": "C", "h": "Z"}


def with_outlined_labels(svg: str) -> str:
    root = ElementTree.fromstring(svg)
    styled = any(re.search("font|text-anchor", sheet.text or "") for sheet in root.iter(f"{{{SVG}}}style"))
    _visit(root, {"font-size": "12"}, styled)
    return ElementTree.tostring(root, encoding="unicode")


def _text_style(element: Element, above: Mapping[str, str]) -> dict[str, str]:
    own = element.attrib | dict(re.findall(r"([-\w]+)\s*:\s*([^;]*[^;\s])", element.get("style", "")))
    return {**above, **{key: own[key] for key in _INHERITED if key in own}}


def _visit(element: Element, above: Mapping[str, str], styled: bool) -> None:
    style, words = _text_style(element, above), "".join(element.itertext())
    if element.tag != f"{{{SVG}}}text":
        for child in element:
            _visit(child, style, styled)
    elif DEVANAGARI.search(words):
        # Drawing programs put each line of a label in a <tspan> with a place of its own.
        loose = "".join((element.text or "", *(line.tail or "" for line in element))).strip()
        lined = not loose and all(not len(line) and {"x", "y"} <= line.attrib.keys() for line in element)
        if styled or (len(element) and not lined):
            raise _too_elaborate(words)
        for line in element:
            _draw(line, _text_style(line, style))
        if len(element):
            element.tag = f"{{{SVG}}}g"
        else:
            _draw(element, style)


def _too_elaborate(words: str) -> BadInput:
    advice = "Make it plain text with one x, y and font-size, or turn it into paths in the drawing program"
    return BadInput(f"the figure's label `{words.strip()[:40]}` cannot be printed in Devanagari. {advice}")


def _draw(label: Element, style: Mapping[str, str]) -> None:
    words = " ".join((label.text or "").split())

    def length(text: str) -> float:
        if not (found := _LENGTH.fullmatch(text)):
            raise _too_elaborate(words)
        return float(found[1]) * _UNITS[found[2]]

    size = length(style["font-size"])
    x, y = (length(label.get(axis, "0")) + length(label.get(f"d{axis}", "0")) for axis in "xy")
    runs = [outline(run) for run in DEVANAGARI.split(words) if run]
    x -= size * sum(width for width, _ in runs) * _ANCHORS.get(style.get("text-anchor", ""), 0)
    y += size * _BASELINES.get(style.get("dominant-baseline", ""), 0)
    label.tag, label.text = f"{{{SVG}}}g", None
    for width, operators in runs:
        path = "".join(_OPERATORS[line[-1]] + line[:-1] for line in operators.splitlines())
        placing = f"translate({x:g} {y:g}) scale({size / 1000:g} {-size / 1000:g})"
        ElementTree.SubElement(label, f"{{{SVG}}}path", {"d": path, "transform": placing, "fill-rule": "nonzero"})
        x += size * width
