"""A source's text, in whichever markup, as formatted text."""

from __future__ import annotations

import html
import re
import unicodedata
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cache

from markdown_it import MarkdownIt

from stepmark.core import limits
from stepmark.core.errors import BadInput
from stepmark.importers.draft import Source
from stepmark.importers.html import html_rich
from stepmark.importers.markdown import read_markdown
from stepmark.importers.rich import BREAK, Line, Para, Rich, Span, changed, lines, listing, words
from stepmark.importers.stand_ins import with_printable_signs, with_stand_ins
from stepmark.importers.tex import COLOUR, math_ranges, with_dollar_maths, with_maths
from stepmark.importers.typed_text import printable_rich
from stepmark.render.textext import text_tex
from stepmark.text.listings import program_start
from stepmark.text.texcommands import ALLOWED

_INVISIBLE = re.compile("[\u200b\u200e\u200f\u202a-\u202e\u2060-\u2064\ufeff\xad\ufe0f]")
# Signs that the text font lacks and the maths font has.
_MATHS_ONLY = "∈∉⊂∪∩∀∃∅∇⇔⇐⟶⟹≪≫≅≃∼∧∨∗∘∬∮⟨⟩⋯∣ϵϑ"
_AS_MATHS = {command.sign: token for token, command in reversed(ALLOWED.items()) if command.sign in set(_MATHS_ONLY)}
_AS_MATHS |= {"⩽": r"\le", "⩾": r"\ge"}
_FENCED = re.compile(r"(?ms)^(`{3,}+)([\w+#.-]*+) *\n(.*?)^\1 *$")
_DATA = re.compile(r"data:image/[^\"'>)]*+|(?i:<svg\b.*?(?:</svg>|\Z))", re.DOTALL)


def rich_of(source: Source, remark: Callable[[str], None]) -> Rich:
    if len(_DATA.sub("", source.text)) > limits.IMPORTED_CHARACTERS:
        raise BadInput(f"a text is longer than {limits.IMPORTED_CHARACTERS:,} characters")
    if source.markup == "stepmark":
        return changed(read_markdown(source.text), _printable)
    if source.rich is not None:
        rich = printable_rich(with_stand_ins(source.rich, remark))
    elif source.markup in ("plain", "cell"):
        rich = _plain(source.text)
    elif source.markup == "markdown":
        rich = html_rich(_markdown_html(source.text), remark)
    else:
        rich = html_rich(source.text, remark, line_ends=source.markup == "moodle")
    dollars = source.markup != "cell"
    rich = changed(rich, lambda line: with_maths(line, dollars=dollars))
    if dollars and (converted := changed(rich, with_dollar_maths)) != rich:
        remark("the TeX between single dollar signs is set as maths")
        rich = converted
    if COLOUR.search(source.text):
        remark("coloured text is printed in black")
    rich = changed(rich, _printable)
    if source.markup == "cell":
        rich = with_printable_signs(rich, remark)
    texts = (span.text for line in lines(rich) for span in line if span.kind == "text" and "code" not in span.style)
    if any(re.search(r"\$[^$ ]*(?:\\[A-Za-z]{2}|[_^]\{)[^$]*\$|\\[(\[]|\\frac\b", text) for text in texts):
        remark(r"what looks like TeX is printed as typed, since it does not stand between \( and \)")
    return rich


def _plain(text: str) -> Rich:
    blocks: list[Para] = []
    position = 0
    for found in _FENCED.finditer(text):
        blocks += (*_paragraphs(text[position : found.start()]), Para(listing(found[3], found[2])))
        position = found.end()
    return (*blocks, *_paragraphs(text[position:]))


def _paragraphs(text: str) -> Iterator[Para]:
    # An empty line inside a formula does not end the paragraph.
    for start, end, _ in list(math_ranges(text)):
        text = text[:start] + text[start:end].replace("\n", " ") + text[end:] if text[start] == "\\" else text
    for paragraph in re.split(r"\n[^\S\n]*\n", text):
        rows = paragraph.split("\n")
        first = program_start(rows)
        code = () if first is None else listing("\n".join(rows[first:]))
        yield Para((*(span for row in rows[:first] for span in (words(row), BREAK)), *code))


@cache
def _markdown() -> MarkdownIt:
    # It drops what lies deeper than this, so the HTML reader must refuse first.
    return MarkdownIt("commonmark", {"maxNesting": limits.MARKUP_DEPTH + 1}).enable("table")


def _markdown_html(text: str) -> str:
    """Markdown as HTML. Formulas are kept from it, or it would eat their backslashes, unless those are doubled."""
    formulas: list[str] = []
    pieces, position = list[str](), 0
    for start, end, _ in math_ranges(text):
        if text[start - 1 : start] != "\\":
            pieces += (text[position:start], f"\ue002{len(formulas)}\ue003")
            formulas.append(html.escape(text[start:end], quote=False))
            position = end
    rendered = _markdown().render("".join(pieces) + text[position:])
    return re.sub("\ue002([0-9]+)\ue003", lambda found: formulas[int(found[1])], rendered)


def _printable(line: Line) -> Iterator[Span]:
    for span in line:
        if span.kind == "picture" or span.text.isascii():
            yield span
        elif span.kind == "listing" or ("code" in span.style and not set(span.text) & set(_AS_MATHS)):
            yield replace(span, text="".join(map(_in_font, _INVISIBLE.sub("", span.text))))
        elif span.kind != "text":
            yield replace(span, text="".join(map(_in_maths, _INVISIBLE.sub("", span.text))))
        else:
            for sign in _INVISIBLE.sub("", span.text):
                if sign in _AS_MATHS:
                    yield Span("math", _AS_MATHS[sign])
                else:
                    yield replace(span, text=_in_font(sign))


def _in_maths(sign: str) -> str:
    return f"{_AS_MATHS[sign]} " if sign in _AS_MATHS else _in_font(sign)


@cache
def _in_font(sign: str) -> str:
    """The ordinary letter for a look-alike that no font has, as Word's equations paste. A raised letter is none."""
    if not unicodedata.decomposition(sign).startswith(("<font>", "<wide>", "<compat>")):
        return sign
    try:
        text_tex(sign)
    except BadInput:
        return unicodedata.normalize("NFKC", sign)
    return sign
