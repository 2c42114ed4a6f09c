"""How much an SVG draws once its references are followed. A loop, or too many parts, would hang the converter."""

from __future__ import annotations

import re
from collections import defaultdict
from xml.etree.ElementTree import Element

from stepmark.core import limits
from stepmark.core.errors import BadInput

_URL = re.compile(r"""url\s*\(\s*["']?\s*#([^)"'\s]*)""", re.IGNORECASE)
_RULE = re.compile(r"([^{}]*)\{([^{}]*)")
_POINT = re.compile(r"\d*\.\d+|\d+|[Zz]")
# Drawn only where something refers to them.
_DEFINITIONS = ("defs", "symbol", "marker", "pattern", "clipPath", "mask")
_SHAPES = ("path", "rect", "circle", "ellipse", "line", "polyline", "polygon", "text", "tspan", "textPath")


def _name(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def check_references(root: Element) -> None:
    """Refuses an SVG whose references run in a circle or multiply past the limits."""
    _Drawing(root).size(root, 0)


class _Drawing:
    """Counts what an SVG draws. A style that refers to something is taken to reach every shape that it might."""

    def __init__(self, root: Element) -> None:
        self._by_id: dict[str, list[Element]] = defaultdict(list)
        self._rules: dict[str, set[str]] = defaultdict(set)
        self._sizes: dict[Element, tuple[int, int, int]] = {}
        self._open: set[Element] = set()
        for element in root.iter():
            if "id" in element.attrib:
                self._by_id[element.attrib["id"]].append(element)
            if _name(element) == "style":
                self._read_rules(element.text or "")
        # Markers and paints are inherited from where a definition stands, not only from where it is used.
        self._inherited: dict[Element, frozenset[str]] = {}
        self._inherit(root, frozenset())

    def _read_rules(self, sheet: str) -> None:
        for selectors, body in _RULE.findall(re.sub(r"(?s)/\*.*?(?:\*/|\Z)", "", sheet) + "{"):
            for selector in selectors.split(",") if (targets := _URL.findall(body)) else ():
                last = re.fullmatch(r"(?:[-\w.#\s>]*[\s>]|[\w]*)([.#][-\w]+)|(\w+)", selector.strip()[:200])
                self._rules[last[1] or last[2] if last and len(selector) < 200 else "*"].update(targets)

    def _styles(self, element: Element) -> set[str]:
        classes = (f".{name}" for name in element.get("class", "").split())
        keys = ("*", _name(element), f"#{element.get('id')}", *classes)
        own = {target for value in element.attrib.values() for target in _URL.findall(value)}
        return own.union(*(self._rules.get(key, ()) for key in keys))

    def _inherit(self, element: Element, above: frozenset[str]) -> None:
        self._inherited[element] = above
        if own := self._styles(element):
            above |= {name for name in own if {"marker", "pattern"} & set(map(_name, self._by_id[name]))}
        for child in element:
            self._inherit(child, above)

    def size(self, element: Element, depth: int) -> tuple[int, int, int]:
        """The elements drawn, the points at which a marker could stand, and the longest chain of references."""
        if element in self._open:
            raise BadInput("parts of the SVG refer to each other in a circle. Save it again as plain SVG")
        if element not in self._sizes and depth <= limits.MARKUP_DEPTH:
            self._open.add(element)
            self._sizes[element] = self._measure(element, depth)
            self._open.remove(element)
        size = self._sizes.get(element)
        if not size or size[0] > limits.SVG_ELEMENTS or depth + size[2] > limits.MARKUP_DEPTH:
            raise BadInput("the SVG draws too many parts, or nests them too deeply. Simplify it, or save it as a PNG")
        return size

    def _measure(self, element: Element, depth: int) -> tuple[int, int, int]:
        links = (value.strip()[1:] for key, value in element.attrib.items() if key.rpartition("}")[2] == "href")
        inside = [child for child in element if _name(child) not in _DEFINITIONS]
        inside += (target for link in links for target in self._by_id.get(link, ()))
        parts = [self.size(part, depth + 1) for part in inside]
        # A long path or label weighs as much as many short ones.
        length = sum(map(len, element.attrib.values())) + len(element.text or "") * 10
        drawn, points = 1 + length // 1000 + sum(part[0] for part in parts), sum(part[1] for part in parts)
        chain = max((part[2] for part in parts), default=0)
        if _name(element) in _SHAPES:
            points += 2 + len(_POINT.findall(element.get("d", "") + element.get("points", "")))
        names = self._styles(element)
        if _name(element) in _DEFINITIONS:
            names |= self._inherited[element] - {element.get("id")}
        shapes = drawn
        for target in (target for name in names for target in self._by_id.get(name, ())):
            each, _, below = self.size(target, depth + 1)
            drawn += each * {"marker": points, "pattern": 2 * shapes}.get(_name(target), 1)
            chain = max(chain, below)
        return drawn, points, chain + 1
