"""HTML to formatted text. What would change a question's meaning by its absence is refused, not left out."""

from __future__ import annotations

import base64
import re
from collections.abc import Callable
from dataclasses import replace

from stepmark.core import limits
from stepmark.core.errors import BadInput
from stepmark.core.labels import letter, roman
from stepmark.files.xml_reader import Node
from stepmark.importers.mathml import equation_tex, mathml_tex
from stepmark.importers.rich import (
    BREAK,
    PLAIN,
    Grid,
    Items,
    Line,
    Para,
    Rich,
    Span,
    Style,
    bare_text,
    led,
    listing,
    one_line,
    tidy,
    words,
)
from stepmark.importers.tags import css, parse_html
from stepmark.importers.tex import raised, text_as_tex

_STYLES = dict.fromkeys(("b", "strong", "mark", "dt", "h1", "h2", "h3", "h4", "h5", "h6"), "strong")
_STYLES |= dict.fromkeys(("i", "em", "u", "ins", "var", "cite", "dfn"), "emphasis")
_STYLES |= dict.fromkeys(("code", "tt", "kbd", "samp", "pre"), "code")
_BLOCKS = """p div h1 h2 h3 h4 h5 h6 blockquote center section article aside header footer figure figcaption dl dt dd
hr li tr td th caption details summary address pre"""
_IN_CODE = ("code", "tt", "kbd", "samp", "var", "span", "font", "b", "strong", "i", "em", "u", "br", "div", "p")
_UNSEEN = ("style", "head", "title", "xml")
_ON_SCREEN = {"audio": "a sound", "video": "a video", "script": "a script", "canvas": "a script's drawing"}
_ON_SCREEN |= dict.fromkeys(("iframe", "object", "embed"), "an embedded page")
_ON_SCREEN |= dict.fromkeys(("input", "select", "textarea", "button"), "a form")
_NUMBERING = {"lower-alpha": "a", "lower-latin": "a", "upper-alpha": "A", "upper-latin": "A"}
_NUMBERING |= {"lower-roman": "i", "upper-roman": "I"}


def html_rich(source: str, remark: Callable[[str], None], *, line_ends: bool = False) -> Rich:
    """HTML as formatted text. With `line_ends`, a new line in the source is one on the page."""
    return _Flow(remark, line_ends).of(parse_html(source), PLAIN)


class _Flow:
    """The blocks of one container: the whole text, a list's item or a table's cell."""

    def __init__(self, remark: Callable[[str], None], line_ends: bool) -> None:
        self.remark, self.line_ends = remark, line_ends
        self.blocks: list[Para | Items | Grid] = []
        self.spans: list[Span] = []
        self.verbatim = False

    def of(self, tag: Node, style: Style) -> Rich:
        inner = _Flow(self.remark, self.line_ends)
        inner.children(tag, style)
        inner.end_paragraph()
        return tuple(inner.blocks)

    def end_paragraph(self) -> None:
        if line := tidy(self.spans):
            self.blocks.append(Para(line))
        self.spans = []

    def children(self, tag: Node, style: Style) -> None:
        for child in tag.children:
            if isinstance(child, Node):
                self.tag(child, style)
            elif self.verbatim or self.line_ends:
                self.lines(child, style)
            else:
                self.spans.append(Span("text", re.sub(r"[ \t\r\n]+", " ", child).replace("\xa0", " "), style))

    def lines(self, text: str, style: Style) -> None:
        for index, line in enumerate(text.expandtabs(4).split("\n")):
            if index:
                self.spans.append(BREAK)
            indent = len(line) - len(line.lstrip())
            if self.verbatim and indent > 1 and line.strip() and self.spans[-1:] in ([], [BREAK]):
                # TeX drops plain spaces at the start of a line, and a program's indents are part of its meaning.
                self.spans.append(Span("math", "{}" + r"\quad" * min(indent // 2, 12)))
            self.spans.append(Span("text", line, style))

    def tag(self, tag: Node, style: Style) -> None:
        name = tag.name
        if name in _UNSEEN:
            return
        if "hidden" in tag.attributes or css(tag, "display") == "none" or css(tag, "visibility") == "hidden":
            if tag.text.strip() or tag.elements:
                self.remark("text that was hidden on the screen is left out")
            return
        if name in _ON_SCREEN:
            raise BadInput(f"it has {_ON_SCREEN[name]}, which paper cannot show")
        if (name in ("s", "strike", "del") or "line-through" in css(tag, "text-decoration")) and tag.text.strip():
            raise BadInput("it has struck-out text, which would print as if it stood. Take it out")
        style = self.styled(tag, style)
        name = {"super": "sup", "sub": "sub"}.get(css(tag, "vertical-align"), name) if name == "span" else name
        if _is_listing(tag):
            classes = " ".join(inner.attributes.get("class", "") for inner in (tag, *tag.descendants()))
            language = re.search(r"\blanguage-([A-Za-z0-9][\w+#.-]*)", classes)
            self.spans += listing(
                _code(tag, line_ends=name == "pre" or not _has_breaks(tag)), language[1] if language else ""
            )
        elif name in ("ul", "ol", "table"):
            self.end_paragraph()
            self.blocks += self.table(tag, style) if name == "table" else self.items(tag, style)
        elif name in _BLOCKS.split():
            self.end_paragraph()
            outer, self.verbatim = self.verbatim, self.verbatim or name == "pre"
            self.children(tag, style)
            self.verbatim = outer
            self.end_paragraph()
        elif name in ("sup", "sub"):
            self.spans += _raised(name, one_line(self.of(tag, PLAIN), words(" ")), tag.text, style)
        elif span := _whole(tag):
            self.spans.append(span)
        elif name == "a":
            self.link(tag, style)
        elif css(tag, "text-decoration") == "overline" and tag.text.strip():
            self.spans.append(Span("math", rf"\overline{{\text{{{text_as_tex(tag.text)}}}}}"))
        elif name == "q":
            self.spans.append(words("“"))
            self.children(tag, style)
            self.spans.append(words("”"))
        else:
            self.children(tag, style)

    def styled(self, tag: Node, style: Style) -> Style:
        font = css(tag, "font-family") or tag.attributes.get("face", "").lower()
        if re.match(r"""["']?(symbol|wingdings)""", font) and re.search("[A-Za-z]", tag.text):
            raise BadInput(f"`{tag.text.strip()[:20]}` is in a symbol font, so it stands for other signs. Retype it")
        if tag.text.strip() and _is_bright(css(tag, "color") or tag.attributes.get("color", "").lower()):
            self.remark("coloured text is printed in black")
        added = {_STYLES.get(tag.name)}
        if re.fullmatch("bold(er)?|[6-9]00", css(tag, "font-weight")):
            added.add("strong")
        if css(tag, "font-style") == "italic" or "underline" in css(tag, "text-decoration"):
            added.add("emphasis")
        # Google Docs wraps all that is copied from it in a <b> that is not bold.
        removed = {"strong"} if css(tag, "font-weight") in ("normal", "400") else set()
        return (style | set(filter(None, added))) - removed

    def link(self, tag: Node, style: Style) -> None:
        address = tag.attributes.get("href", "").strip()
        if "@@PLUGINFILE@@" in address and not any(inner.name == "img" for inner in tag.descendants()):
            raise BadInput("it links to an attached file, which paper cannot show")
        self.children(tag, style)
        if re.match("(?i)https?:", address) and address.rstrip("/") not in tag.text:
            self.spans.append(words(f" ({address})"))

    def items(self, tag: Node, style: Style) -> Rich:
        items: list[Rich] = []
        for child in tag.children:
            is_item = isinstance(child, Node) and child.name == "li"
            content = self.of(Node("", {}, [child]), style)
            if is_item or (content and not items):
                items.append(content)
            elif content:
                items[-1] += content
        kind = _NUMBERING.get(css(tag, "list-style-type") or css(tag, "list-style"), tag.attributes.get("type", "1"))
        start = _whole_number(tag.attributes.get("start", ""), 1)
        if tag.name == "ul" or (kind == "i" and start == 1 and all(items) and len(items) < 90):
            return (Items(tag.name == "ol", tuple(items)),)
        # A Markdown list prints as i), ii); but options such as "1 and 3 only" need the labels as they were.
        return tuple(
            block for number, item in enumerate(items, start) for block in led([words(_label(kind, number))], item)
        )

    def marked(self, row: list[Node], style: Style) -> Rich:
        """A row of one of Stepmark's own solutions: the working, with its marks after the first line or above it."""
        working, marks = self.of(Node("", {}, [*row[:1]]), style), bare_text(self.of(Node("", {}, [*row[1:]]), style))
        if not marks:
            return working
        first = working[0] if working and "each" not in marks else None
        if isinstance(first, Para) and all(span.kind not in ("picture", "listing") for span in first.line):
            return (Para((*first.line, words(f" [{marks}]"))), *working[1:])
        return (Para((words(f"[{marks}]"),)), *working)

    def table(self, tag: Node, style: Style) -> Rich:
        parts = [part for child in tag.children for part in _ungrouped(child)]
        rows = [part for part in parts if isinstance(part, Node) and part.name == "tr"]
        cells = [[cell for cell in row.elements if cell.name in ("td", "th")] for row in rows]
        if tag.attributes.get("class") == "sm-solution":
            return tuple(block for row in cells for block in self.marked(row, style))
        # A table of one column, or one that holds another, only lays the page out.
        if max(map(len, cells), default=0) < 2 or any(inner.name == "table" for inner in tag.descendants()):
            return self.of(Node("", {}, parts), style)
        loose = [stray for part in parts for stray in _outside_cells(part)]
        grid: dict[tuple[int, int], Line] = {}
        for top, row in enumerate(cells):
            left = 0
            for cell in row:
                while (top, left) in grid:
                    left += 1
                down, across = (_whole_number(cell.attributes.get(key, ""), 1) for key in ("rowspan", "colspan"))
                if left + across > limits.TABLE_COLUMNS:
                    raise BadInput(f"a table has more than {limits.TABLE_COLUMNS} columns")
                if down * across > 1:
                    self.remark("a table's merged cells are split, with their text in the first")
                for below in range(top, min(top + down, len(cells))):
                    grid |= {(below, left + step): () for step in range(across)}
                content = one_line(self.of(Node("", {}, [cell]), style))
                grid[top, left] = tidy(words(" ") if span == BREAK else span for span in content)
        width = max(column for _, column in grid) + 1
        table = Grid(tuple(tuple(grid.get((top, left), ()) for left in range(width)) for top in range(len(cells))))
        return (*self.of(Node("", {}, loose), style), table)


def _has_breaks(tag: Node) -> bool:
    return any(inner.name == "br" for inner in tag.descendants())


def _is_listing(tag: Node) -> bool:
    """Whether it is code of its own lines, with nothing in it but text and a highlighter's styles."""
    own = tag.attributes.get("class") == "sm-lines"
    if tag.name != "pre" and not (tag.name in ("code", "tt") and (own or _has_breaks(tag) or "\n" in tag.text.strip())):
        return False
    return all(
        inner.name in _IN_CODE
        and "hidden" not in inner.attributes
        and not re.search("none|hidden|line-through", inner.attributes.get("style", ""))
        for inner in tag.descendants()
    )


def _code(tag: Node, *, line_ends: bool) -> str:
    text = ""
    for child in tag.children:
        if isinstance(child, str):
            text += child if line_ends else re.sub(r"\n[ \t]*", "" if text.endswith("\n") else " ", child)
        elif child.name in ("div", "p"):
            text += "\n" if text and not text.endswith("\n") else ""
            text += _code(child, line_ends=line_ends).removesuffix("\n") + "\n"
        else:
            text += "\n" if child.name == "br" else _code(child, line_ends=line_ends)
    return text


def _ungrouped(part: Node | str) -> list[Node | str]:
    return part.children if isinstance(part, Node) and part.name in ("thead", "tbody", "tfoot") else [part]


def _outside_cells(part: Node | str) -> list[Node | str]:
    if isinstance(part, Node) and part.name == "tr":
        return [child for child in part.children if isinstance(child, str) or child.name not in ("td", "th")]
    return [part]


def _whole(tag: Node) -> Span | None:
    if tag.name == "br":
        return BREAK
    if tag.name == "math":
        tex = mathml_tex(tag)
        return Span("display" if tag.attributes.get("display") == "block" else "math", tex) if tex else None
    if tag.name == "svg":
        return Span("picture", "data:image/svg+xml;base64," + base64.b64encode(tag.text.encode()).decode())
    if tag.name != "img":
        return None
    if tex := equation_tex(tag):
        return Span("math", tex)
    size = re.fullmatch(r"([0-9]{1,5}(?:\.[0-9]+)?)\s*(px|mm|)", css(tag, "width") or tag.attributes.get("width", ""))
    width = float(size[1]) * (96 / 25.4 if size[2] == "mm" else 1) if size else None
    return Span("picture", tag.attributes.get("src", "").strip(), width=width)


def _raised(name: str, line: Line, source: str, style: Style) -> list[Span]:
    if any(span.kind == "picture" for span in line):
        raise BadInput("a picture stands in a subscript or superscript")
    before, after = (words(" " if edge.isspace() else "") for edge in (source[:1], source[-1:]))
    return [before, replace(raised(name, line), style=style), after]


def _whole_number(text: str, default: int) -> int:
    return int(text) if re.fullmatch("[1-9][0-9]{0,3}", text) else default


def _label(kind: str, number: int) -> str:
    if kind not in ("a", "A", "i", "I") or number >= 90:
        return f"{number}."
    label = letter(number - 1) if kind in "aA" else roman(number)
    return f"{label.upper() if kind.isupper() else label}."


def _is_bright(colour: str) -> bool:
    """Whether a CSS colour has a hue. Editors give ordinary text a dark grey, which nobody would miss."""
    if found := re.fullmatch("#([0-9a-f]{2})([0-9a-f]{2})([0-9a-f]{2})|#([0-9a-f])([0-9a-f])([0-9a-f])", colour):
        parts = [int(part * (3 - len(part)), 16) for part in found.groups() if part]
    elif colour.startswith("rgb"):
        parts = [int(part) for part in re.findall("[0-9]{1,3}", colour)[:3]] or [0]
    else:
        return bool(re.search("red|green|blue|orange|yellow|purple|pink|brown|magenta|cyan", colour))
    return max(parts) - min(parts) > 60
