"""Word's styles and automatic numbers."""

from __future__ import annotations

import re
from dataclasses import dataclass

from stepmark.core.labels import roman
from stepmark.files.xml_reader import Node
from stepmark.importers.word.package import value_of, whole_number

# Settings by their elements' names.
Settings = dict[str, Node]
_LEVELS, _DEEPEST_STYLE = 9, 20
_DEVANAGARI_DIGITS = str.maketrans("0123456789", "०१२३४५६७८९")


class Styles:
    def __init__(self, part: Node) -> None:
        self._styles = {style.attributes.get("styleId", ""): style for style in part.all("style")}
        self._defaults = {"rPr": part.first("docDefaults/rPrDefault/rPr"), "pPr": Node("")}
        usual = (name for name, style in self._styles.items() if style.attributes.get("type") == "paragraph")
        self.usual = next((name for name in usual if self._styles[name].attributes.get("default") in ("1", "true")), "")
        self._known: dict[tuple[str, str], Settings] = {}

    def name(self, style: str) -> str:
        return value_of(self._styles.get(style, Node("")), "name").lower()

    def defaults(self) -> Settings:
        return settings_in(self._defaults["rPr"])

    def settings(self, style: str, kind: str) -> Settings:
        """A style's `pPr` or `rPr`, over those of the styles that it is based on."""
        if (style, kind) not in self._known:
            found, name = Settings(), style
            for _ in range(_DEEPEST_STYLE):
                if name not in self._styles:
                    break
                found = over(found, settings_in(self._styles[name].first(kind)))
                name = value_of(self._styles[name], "basedOn")
            self._known[style, kind] = found
        return self._known[style, kind]


def settings_in(properties: Node) -> Settings:
    return {setting.name: setting for setting in properties.elements}


def over(upper: Settings, lower: Settings) -> Settings:
    """The upper settings in place of the lower. Fonts and numbering are taken over piece by piece."""
    merged = lower | upper
    for name in ("rFonts", "numPr"):
        if name in upper and name in lower:
            attributes = lower[name].attributes | upper[name].attributes
            merged[name] = Node(name, attributes, [*upper[name].children, *lower[name].children])
    return merged


@dataclass(frozen=True)
class Number:
    """An automatic number as Word shows it, or a bullet. Numbers of one list and level have the same `series`."""

    text: str
    series: str
    level: int


class Numbering:
    """Counts the paragraphs of each list, which must be given in the order of the document."""

    def __init__(self, part: Node, styles: Styles) -> None:
        self._styles = styles
        self._lists = {node.attributes.get("numId", ""): node for node in part.all("num")}
        self._designs = {node.attributes.get("abstractNumId", ""): node for node in part.all("abstractNum")}
        self._counts: dict[str, dict[int, int]] = {}
        self._begun: set[tuple[str, int]] = set()

    def next(self, numbering: Node, style: str) -> Number | None:
        """The number of a paragraph with this `numPr` and style."""
        name = value_of(numbering, "numId")
        if name not in self._lists:
            return None
        design = self._design(name)
        levels = {whole_number(level.attributes.get("ilvl", "")): level for level in design.all("lvl")}
        overrides = {
            whole_number(node.attributes.get("ilvl", "")): node for node in self._lists[name].all("lvlOverride")
        }
        levels |= {depth: node.first("lvl") for depth, node in overrides.items() if node.all("lvl")}
        of_style = next((depth for depth, level in levels.items() if style and value_of(level, "pStyle") == style), 0)
        depth = whole_number(value_of(numbering, "ilvl"), of_style)
        if depth not in levels or not 0 <= depth < _LEVELS:
            return None

        def start(depth: int) -> int:
            usual = whole_number(value_of(levels.get(depth, Node("")), "start"), 1)
            return whole_number(value_of(overrides.get(depth, Node("")), "startOverride"), usual)

        # Lists of one design count together, but one that sets its own start begins anew when it is first used.
        series = design.attributes.get("abstractNumId", "")
        counts = self._counts.setdefault(series, {})
        if (name, depth) not in self._begun and overrides.get(depth, Node("")).all("startOverride"):
            counts.pop(depth, None)
        self._begun.add((name, depth))
        counts[depth] = counts[depth] + 1 if depth in counts else start(depth)
        for other in range(_LEVELS):
            if other < depth:
                counts.setdefault(other, start(other))
            elif other > depth and value_of(levels.get(other, Node("")), "lvlRestart") != "0":
                counts.pop(other, None)

        def written(found: re.Match[str]) -> str:
            shown = int(found[1]) - 1
            return _written(counts.get(shown, 1), _format(levels.get(shown, Node(""))))

        is_bullet = _format(levels[depth]) == "bullet"
        text = "•" if is_bullet else re.sub("%([1-9])", written, value_of(levels[depth], "lvlText")[:60]).strip()
        return Number(text, f"{series}.{depth}", depth) if text else None

    def _design(self, name: str) -> Node:
        design = self._designs.get(value_of(self._lists[name], "abstractNumId"), Node(""))
        if style := value_of(design, "numStyleLink"):
            return next((node for node in self._designs.values() if value_of(node, "styleLink") == style), design)
        return design


def _format(level: Node) -> str:
    return value_of(level, "numFmt") or value_of(level, "AlternateContent/Fallback/numFmt", "decimal")


def _written(count: int, format: str) -> str:
    if format == "none":
        return ""
    if format.endswith(("Letter", "Roman")) and 0 < count < 90:
        text = roman(count) if format.endswith("Roman") else chr(ord("a") + (count - 1) % 26) * ((count + 25) // 26)
        return text.upper() if format.startswith("upper") else text
    return str(count).translate(_DEVANAGARI_DIGITS) if format == "hindiNumbers" else str(count)
