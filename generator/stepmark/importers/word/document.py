"""A Word document as the paragraphs and tables that it shows, with all tracked changes accepted."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import groupby
from typing import Literal

from stepmark.core import limits
from stepmark.core.errors import BadInput
from stepmark.files.xml_reader import Node
from stepmark.importers.line_text import flat
from stepmark.importers.rich import BREAK, Line, Span, Style, tidy, words
from stepmark.importers.tex import raised
from stepmark.importers.word.drawings import SHAPES, Drawings, lost
from stepmark.importers.word.equations import equation_tex
from stepmark.importers.word.fonts import is_old_devanagari, is_typewriter, shown_text
from stepmark.importers.word.package import Package, is_on, value_of, whole_number
from stepmark.importers.word.styles import Number, Numbering, Settings, Styles, over, settings_in

_OLD_FONT = "text in the font {}, whose Devanagari is stored as Latin letters. Convert it to Unicode"
_ODD_SIGN = "a sign from the font {}, which cannot be read. Retype it with Insert → Equation"
_FIELD = "a formula made with an EQ field, which cannot be read. Retype it with Insert → Equation"
_SIGNS = {"tab": "\t", "ptab": "\t", "noBreakHyphen": "-"}
_NOT_SHOWN = ("del", "moveFrom", "pPr", "rPr", "sdtPr", "sdtEndPr", "rt", "fldData")
_BLANK = "______"
_WIDEST_TABLE = 64


@dataclass(frozen=True)
class Paragraph:
    """A paragraph that is not empty. `place` counts such paragraphs, and a table's row as one."""

    place: int
    line: Line
    number: Number | None = None
    is_heading: bool = False


@dataclass(frozen=True)
class WordCell:
    blocks: tuple[Paragraph | WordTable, ...] = ()
    merged: Literal["", "above", "left"] = ""


@dataclass(frozen=True)
class WordRow:
    place: int
    cells: tuple[WordCell, ...]


@dataclass(frozen=True)
class WordTable:
    rows: tuple[WordRow, ...]


class Document:
    """Reads a document's `blocks`. `left_out` names what it holds that no block has, with the first place of each."""

    def __init__(self, package: Package) -> None:
        self._styles = Styles(package.linked("styles"))
        self._numbering = Numbering(package.linked("numbering"), self._styles)
        self._drawings = Drawings(package)
        self._notes = {
            (kind, note.attributes.get("id")): note
            for kind in ("footnote", "endnote")
            for note in package.linked(f"{kind}s").elements
        }
        self._place, self._tables = 0, 0
        # The instruction of each open field, while that is still being read.
        self._fields: list[str | None] = []
        self._boxes: list[Node] = []
        self._floating: Line = ()
        self.left_out: dict[str, int] = {}
        self.files = self._drawings.files
        self.blocks = tuple(self._blocks(package.xml(package.main).first("body")))

    def _leave_out(self, what: str) -> None:
        self.left_out.setdefault(what, self._place + (not self._tables))

    def _blocks(self, parent: Node) -> Iterator[Paragraph | WordTable]:
        carried: Line = ()
        for node in self._children(parent, ("p", "tbl", "altChunk", "oMathPara")):
            if node.name == "tbl":
                yield self._table(node)
            elif node.name == "altChunk":
                self._leave_out(
                    "a file that was inserted whole is not read. Open the document in Word and save it again"
                )
            elif node.all("pPr/rPr/del") or node.all("pPr/rPr/moveFrom"):
                # The paragraph's end is deleted, so it runs into the next.
                carried += tuple(self._spans(node, {}))
            else:
                yield from self._paragraph(node if node.name == "p" else Node("p", {}, [node]), carried)
                carried = ()
        yield from self._paragraph(Node("p"), carried)

    def _children(self, parent: Node, names: tuple[str, ...]) -> Iterator[Node]:
        """The elements of these names, also from within content controls and the like."""
        for child in parent.elements:
            if child.name in names:
                yield child
            elif child.name == "AlternateContent":
                yield from self._children(child.first("Choice"), names)
            elif "Table of Contents" in value_of(child, "sdtPr/docPartObj/docPartGallery"):
                self._leave_out("the table of contents is passed over")
            elif child.name not in _NOT_SHOWN and not child.all("sdtPr/showingPlcHdr"):
                yield from self._children(child, names)

    def _table(self, table: Node) -> WordTable:
        rows = []
        for row in self._children(table, ("tr",)):
            if row.all("trPr/del"):
                continue
            self._place += not self._tables
            self._tables += 1
            cells = [WordCell()] * min(max(whole_number(value_of(row, "trPr/gridBefore")), 0), _WIDEST_TABLE)
            for cell in self._children(row, ("tc",)):
                blocks = tuple(self._blocks(cell))
                above, left = (
                    value_of(cell, f"tcPr/{name}", "continue") if cell.all(f"tcPr/{name}") else ""
                    for name in ("vMerge", "hMerge")
                )
                merged: Literal["", "above", "left"] = (
                    "above" if above == "continue" else "left" if left == "continue" else ""
                )
                cells.append(WordCell(blocks, "" if blocks else merged))
                cells += [WordCell(merged="left")] * (
                    min(whole_number(value_of(cell, "tcPr/gridSpan"), 1), _WIDEST_TABLE) - 1
                )
                if len(cells) > _WIDEST_TABLE * 2:
                    raise BadInput(f"a table has more than {_WIDEST_TABLE * 2} columns")
            self._tables -= 1
            rows.append(WordRow(self._place, tuple(cells)))
        return WordTable(tuple(rows))

    def _paragraph(self, paragraph: Node, carried: Line) -> Iterator[Paragraph | WordTable]:
        style = value_of(paragraph, "pPr/pStyle") or self._styles.usual
        settings = over(settings_in(paragraph.first("pPr")), self._styles.settings(style, "pPr"))
        number = self._numbering.next(settings.get("numPr", Node("")), style)
        of_runs = over(self._styles.settings(style, "rPr"), self._styles.defaults())
        line = _finished((*carried, *self._spans(paragraph, of_runs)))
        line, boxes = line + self._floating, self._boxes
        self._floating, self._boxes = (), []
        if len(boxes) > 1 or (boxes and _BLANK in flat(line)):
            # Where they stand and how they are joined is what a block diagram says.
            line += (lost(SHAPES),)
        is_heading = self._styles.name(style).startswith(("heading", "title", "subtitle"))
        if self._styles.name(style).startswith("toc "):
            self._leave_out("the table of contents is passed over")
        elif flat(line).strip() or (number and number.text != "•"):
            self._place += not self._tables
            yield Paragraph(self._place, line, number, is_heading)
        for box in boxes:
            yield from self._blocks(box)

    def _spans(self, parent: Node, inherited: Settings) -> Iterator[Span]:
        for node in self._children(parent, ("r", "oMath", "oMathPara", "fldSimple")):
            if node.name == "r":
                yield from self._run(node, inherited)
            elif node.name == "fldSimple":
                yield from _field(node.attributes.get("instr", "")) or self._spans(node, inherited)
            elif node.name == "oMath":
                yield from _equation(node, "math")
            else:
                for index, equation in enumerate(node.all("oMath")):
                    yield from [BREAK] if index else []
                    yield from _equation(equation, "display")

    def _run(self, run: Node, inherited: Settings) -> Iterator[Span]:
        of_style = over(self._styles.settings(value_of(run, "rPr/rStyle"), "rPr"), inherited)
        settings = over(settings_in(run.first("rPr")), of_style)
        fonts = settings.get("rFonts", Node("")).attributes
        font = fonts.get("ascii") or fonts.get("hAnsi", "")
        style = _style(settings, font)
        for node in (inner for child in run.elements for inner in (child.first("Choice").elements or [child])):
            if node.name in ("fldChar", "instrText"):
                yield from self._field_part(node)
            elif any(field is not None for field in self._fields):
                continue
            elif style & {"hidden", "struck"}:
                if node.name != "rPr" and (node.text.strip() or node.name in ("drawing", "pict", "object")):
                    self._leave_out("text that is hidden or struck out is left out")
            elif node.name == "t":
                yield _text(node.text, font, style)
            elif node.name == "sym":
                code = node.attributes.get("char", "")
                sign = chr(int(code, 16)) if re.fullmatch("(?i)[0-9a-ce-f][0-9a-f]{1,3}", code) else "\uf0ff"
                yield _text(sign, node.attributes.get("font", font), style)
            elif node.name in _SIGNS:
                yield Span("text", _SIGNS[node.name], style)
            elif node.name in ("br", "cr"):
                yield BREAK
            elif node.name in ("drawing", "pict", "object"):
                for found in self._drawings.read(node):
                    if isinstance(found, Node):
                        self._boxes.append(found)
                    elif _floats(node) and found.kind != "rule":
                        self._floating += (BREAK, found)
                    else:
                        yield found
            elif node.name in ("footnoteReference", "endnoteReference"):
                note = self._notes.pop((node.name.removesuffix("Reference"), node.attributes.get("id")), Node(""))
                yield from (words(" ("), *tidy(self._spans(note, {})), words(")")) if note.text.strip() else ()
            elif node.name == "commentReference":
                self._leave_out("comments in the margin are not read")
            elif node.name == "ruby":
                yield from self._spans(node, inherited)

    def _field_part(self, node: Node) -> Line:
        """Follow a field from its start through its instruction to its result, which is ordinary text."""
        kind = node.attributes.get("fldCharType", "")
        if kind == "begin":
            self._fields.append("")
            if len(self._fields) > limits.MARKUP_DEPTH:
                raise BadInput("its fields are nested too deeply")
        elif self._fields and node.name == "instrText" and self._fields[-1] is not None:
            self._fields[-1] = (self._fields[-1] + node.text)[:200]
        elif self._fields and kind:
            instruction = self._fields.pop()
            self._fields += [None] if kind == "separate" else []
            return _field(instruction or "")
        return ()


def _floats(drawing: Node) -> bool:
    """Whether the drawing is placed on the page, so that where it stands in its paragraph means nothing."""
    return any(
        child.name == "anchor" or "position:absolute" in child.attributes.get("style", "") for child in drawing.elements
    )


def _field(instruction: str) -> Line:
    """What a field shows that is not kept as its result."""
    if re.match(r"(?i)\s*eq\b", instruction):
        return (lost(_FIELD, "formula", instruction),)
    if found := re.match(r'(?i)\s*symbol ([0-9]{2,3})\b(?:.*\\f "?([^"\\]+))?', instruction):
        return (_text(chr(int(found[1])), (found[2] or "").strip(), frozenset()),)
    return ()


def _equation(equation: Node, kind: Literal["math", "display"]) -> Line:
    try:
        tex = equation_tex(equation)
    except BadInput as cause:
        return (
            lost(f"an equation with {cause}, which cannot be printed. Write it another way", "formula", equation.text),
        )
    # A space at either end of the equation parts it from the words beside it.
    typed = "".join(node.text for node in equation.inside("t"))
    before, after = (words(" " if edge.isspace() else "") for edge in (typed[:1], typed[-1:]))
    return (before, Span(kind, tex), after) if tex else (before,)


def _style(settings: Settings, font: str) -> Style:
    switches = {"b": "strong", "i": "emphasis", "u": "underline", "highlight": "highlight", "vanish": "hidden"}
    switches |= {"strike": "struck", "dstrike": "struck"}
    style = {name for switch, name in switches.items() if switch in settings and is_on(settings[switch])}
    style |= {"highlight"} if _is_coloured(settings.get("shd", Node("")).attributes.get("fill", "")) else set()
    style |= {"colour"} if _is_coloured(settings.get("color", Node("")).attributes.get("val", "")) else set()
    style |= {"code"} if is_typewriter(font) else set()
    place = settings.get("vertAlign", Node("")).attributes.get("val", "")[:3]
    # Files that were converted from PDF raise their powers by some half-points instead.
    shift = whole_number(settings.get("position", Node("")).attributes.get("val", ""))
    return frozenset(style | ({place} if place in ("sup", "sub") else {"raised"} if shift > 5 else set()))


def _is_coloured(colour: str) -> bool:
    """Whether a colour such as FF0000 is clearly not black, grey or white."""
    parts = bytes.fromhex(colour) if re.fullmatch("[0-9A-Fa-f]{6}", colour) else b"\0"
    return max(parts) - min(parts) > 60


def _text(text: str, font: str, style: Style) -> Span:
    if is_old_devanagari(font) and re.search("[A-Za-z]", text):
        return lost(_OLD_FONT.format(font[:40]), piece="")
    shown = shown_text(text, font)
    if shown is None:
        return lost(_ODD_SIGN.format(font[:40] or "Symbol"), "sign", text)
    return Span("text", re.sub("[\u200b\ufeff\xad\ufffc]", "", re.sub("[\xa0\n\r]", " ", shown)), style)


def _finished(spans: Line) -> Line:
    """The line with its raised and lowered runs as they will print, and its underlined gaps as blanks."""
    line: list[Span] = []
    for place, group in groupby(spans, lambda span: span.style & {"sup", "sub", "raised"}):
        run = tuple(group)
        text = flat(run)
        if place and text.strip() and ("raised" not in place or re.fullmatch(r"[-−+]?[0-9]{1,2} ?", text)):
            line += _script("sub" if "sub" in place else "sup", run, line)
        else:
            line += run
    joined: list[Span] = []
    for (kind, style), group in groupby(line, lambda span: (span.kind, span.style)):
        alike = list(group)
        joined += [Span("text", "".join(span.text for span in alike), style)] if kind == "text" else alike
    has_words = any(span.kind == "text" and span.text.strip() for span in joined)
    kept = (words(f" {_BLANK} ") if _is_blank(span) and has_words else span for span in joined)
    return tuple(span for span in kept if span.kind != "rule")


def _is_blank(span: Span) -> bool:
    is_gap = span.kind == "text" and span.text.isspace() and ("\t" in span.text or len(span.text) > 2)
    return span.kind == "rule" or (is_gap and "underline" in span.style)


def _script(place: str, run: Line, before: list[Span]) -> Line:
    text = flat(run)
    lead, trail = (words(space) for space in (text[: len(text) - len(text.lstrip())], text[len(text.rstrip()) :]))
    if place == "sup" and text.strip() in ("st", "nd", "rd", "th") and flat(tuple(before[-1:]))[-1:].isdigit():
        return (words(text),)
    try:
        span = raised(place, tidy([words(text)]))
    except BadInput:
        return (lost(f"the raised or lowered text “{text[:20]}”, which cannot be printed. Retype it", "formula"),)
    return (lead, replace(span, style=run[0].style - {"sup", "sub", "raised"}), trail)
