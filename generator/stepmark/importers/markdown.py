"""Choosing the plainest Markdown for imported text. Each paragraph is read back, to see that it prints as it should."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from stepmark.core.errors import BadInput
from stepmark.importers.rich import BREAK, PLAIN, Grid, Items, Line, Para, Rich, Span, Style, changed, led, tidy, words
from stepmark.text import blocks
from stepmark.text.markdown import parse_blocks, parse_inlines
from stepmark.text.markdown_writer import inlines_markdown, list_item, table
from stepmark.text.texmath import checked
from stepmark.text.texparser import MARKER

# Where a backslash keeps a line from being a list's item or the rule under a table's head.
_LIST_OR_RULE = re.compile(r"(?m)^[0-9]+(?=[.)](?: |\\?$))|^(?=[-+](?: |\\?$)|[-|][-:| ]*$)")
_UNWRITABLE = "its text cannot be written so that it prints as it stands. Simplify its signs and layout"
_STYLE_LOST = "bold or italic that touches other letters is printed upright"


def read_markdown(source: str) -> Rich:
    return changed(_read_blocks(parse_blocks(source)), lambda line: line)


def _read_blocks(parsed: blocks.Blocks) -> Rich:
    rich: list[Para | Items | Grid] = []
    for block in parsed:
        if isinstance(block, blocks.Paragraph):
            rich.append(Para(tidy(_read_inlines(block.inlines))))
        elif isinstance(block, blocks.DisplayMath):
            rich.append(Para((Span("display", block.tex),)))
        elif isinstance(block, blocks.Code):
            rich.append(Para(tuple(_read_inlines((block,)))))
        elif isinstance(block, blocks.ListBlock):
            rich.append(Items(block.items[0].label != "•", tuple(_read_blocks(item.blocks) for item in block.items)))
        elif isinstance(block, blocks.Table):
            rows = (block.head, *block.rows)
            rich.append(Grid(tuple(tuple(tidy(_read_inlines(cell)) for cell in row) for row in rows)))
    return tuple(rich)


def _read_inlines(inlines: blocks.Inlines, style: Style = PLAIN) -> Iterator[Span]:
    for inline in inlines:
        if isinstance(inline, blocks.Styled):
            yield from _read_inlines(inline.inlines, style | {inline.style})
        elif isinstance(inline, blocks.Code):
            yield Span("listing", inline.text, language=inline.language)
        elif isinstance(inline, blocks.Text):
            yield Span("text", inline.text, style)
        else:
            yield Span("math", inline.tex) if isinstance(inline, blocks.Math) else BREAK


def _printed(line: Line) -> Line:
    """The line with its maths in a form that can be compared."""
    return tuple(
        replace(span, text=checked(span.text).replace(" ", "")) if span.kind == "math" else span for span in line
    )


class Writer:
    """Writes a question's texts. `slots` are the names that numbered slots print, and may grow while it is in use."""

    def __init__(self, slots: Sequence[str], remark: Callable[[str], None]) -> None:
        self.slots, self.remark = slots, remark

    def blocks(self, rich: Rich) -> str:
        source = self._blocks(rich)
        # Each part reads back as itself; this shows that none runs into its neighbour.
        parts = [read for block in rich for read in read_markdown(self._blocks((block,)))]
        if len(rich) > 1 and list(read_markdown(source)) != parts:
            raise BadInput(_UNWRITABLE)
        return self._templated(source)

    def inlines(self, line: Line) -> str:
        return self._templated(self._line(_inline_maths(line), _read_option))

    def _blocks(self, rich: Rich) -> str:
        parts: list[str] = []
        for index, block in enumerate(rich):
            if isinstance(block, Para):
                parts += (self._paragraph(line) for line in _paragraphs(block.line))
            elif isinstance(block, Grid):
                parts.append(self._table(block))
            elif block.numbered and len(block.items) == 1:
                # A lone numbered line is no list.
                parts.append(self._blocks(led([words("i)")], block.items[0])))
            else:
                # Two lists in a row would be one if they had the same marker.
                first = index - next((n for n in range(index, 0, -1) if not isinstance(rich[n - 1], Items)), 0)
                parts.append(self._list(block, first % 2))
        return "\n\n".join(parts)

    def _paragraph(self, line: Line) -> str:
        if line[0].kind == "display":
            return f"$${_tex(line[0].text)}$$"
        return self._line(line, _read_paragraph, lambda text: _LIST_OR_RULE.sub(r"\g<0>\\", text))

    def _list(self, block: Items, alternate: int) -> str:
        items, parts = [], [self._blocks(item) for item in block.items]
        for number, part in enumerate(parts, 1):
            marker = f"{number}{'.)'[alternate]}" if block.numbered else "-+"[alternate]
            # A lone - or + before a number is its sign.
            marker = "*" if len(parts) == 1 and re.match(r"[0-9\ue000]", part) else marker
            items.append(list_item(marker, part))
        source = "\n".join(items)
        if read_markdown(source) != (Items(block.numbered, tuple(map(read_markdown, parts))),):
            raise BadInput(_UNWRITABLE)
        return source

    def _table(self, block: Grid) -> str:
        def cell(line: Line) -> str:
            if any(span.kind == "listing" for span in line):
                raise BadInput("a table's cell holds lines of code. Put the code outside the table")
            spans = (replace(span, text=_without_bars(span.text)) if span.kind == "math" else span for span in line)
            return self._line(tuple(spans), _read_cell, lambda text: text.replace("|", r"\|"))

        return table([[cell(_inline_maths(line)) for line in row] for row in block.rows])

    def _line(self, line: Line, read: Callable[[str], Line | None], shield: Callable[[str], str] = str) -> str:
        """The plainest spelling that reads back as the line."""
        line = tidy(replace(span, style=frozenset({"code"})) if "code" in span.style else span for span in line)
        wanted = _printed(line)
        for attempt in (line, _clear_styles(line), tidy(replace(span, style=PLAIN) for span in line)):
            for specials in ("$", r"$*_`\\"):
                source = shield(_spelled(attempt, specials))
                try:
                    found = read(source)
                except BadInput:
                    continue
                if found is not None and _printed(found) == _printed(attempt):
                    if _printed(attempt) != wanted:
                        self.remark(_STYLE_LOST)
                    return source
        raise BadInput(_UNWRITABLE)

    def _templated(self, source: str) -> str:
        """Write the slots for Jinja, and have it print the braces that it would take for its own."""
        source = re.sub("\\{+%|\\{+(?=\ue000)|\\{{2,}", r'{{ "\g<0>" }}', source)
        return MARKER.sub(lambda found: f"{{{{ {self.slots[int(found[1])]} }}}}", source)


def _read_option(source: str) -> Line:
    # Compiling checks an option's maths as blocks too.
    parse_blocks(source)
    return tidy(_read_inlines(parse_inlines(source)))


def _read_paragraph(source: str) -> Line | None:
    rich = read_markdown(source)
    return rich[0].line if len(rich) == 1 and isinstance(rich[0], Para) else None


def _read_cell(source: str) -> Line | None:
    rich = read_markdown(f"| {source} | x |\n|---|---|")
    return rich[0].rows[0][0] if len(rich) == 1 and isinstance(rich[0], Grid) else None


def _inline_maths(line: Line) -> Line:
    return tidy(replace(span, kind="math") if span.kind == "display" else span for span in line)


def _paragraphs(line: Line) -> Iterator[Line]:
    """Part a line at listings, and at displays on a line of their own. One inside a sentence stays there."""
    start = 0
    for index, span in enumerate(line):
        alone = {*line[max(index - 1, 0) : index], *line[index + 1 : index + 2]} <= {BREAK}
        if span.kind == "listing" or (span.kind == "display" and alone):
            yield from filter(None, (_inline_maths(line[start:index]), (span,)))
            start = index + 1
    if rest := _inline_maths(line[start:]):
        yield rest


def _clear_styles(line: Line) -> Line:
    """Drop the styles that Markdown cannot open or close, because no space or stop stands beside them."""

    def clear(index: int, edge: int) -> bool:
        if not 0 <= index < len(line) or line[index] == BREAK:
            return True
        return line[index].kind == "text" and not line[index].style and line[index].text[edge] in " .,;:?!()"

    return tidy(
        span if clear(index - 1, -1) and clear(index + 1, 0) else replace(span, style=PLAIN)
        for index, span in enumerate(line)
    )


def _without_bars(tex: str) -> str:
    return tex.replace(r"\|", "||").replace("|", r"\vert ")


def _tex(tex: str) -> str:
    checked(tex)
    tex = re.sub(r"\\.|%", lambda found: r"\%" if found[0] == "%" else found[0], tex)
    return re.sub("\\{(?=[{\ue000])", "{ ", tex).strip()


def _spelled(line: Line, specials: str) -> str:
    """The line as Markdown, with only the signs in `specials` escaped."""

    def escape(text: str) -> str:
        return re.sub(rf"\\(?=[*$_|`\\]|$)|[{specials}]", r"\\\g<0>", text)

    return inlines_markdown(map(_as_inline, line), escape).removesuffix("\n")


def _as_inline(span: Span) -> blocks.Inline:
    if span.kind == "break":
        return blocks.LineBreak()
    if span.kind == "math":
        return blocks.Math(_tex(span.text))
    if span.kind == "listing":
        return blocks.Code(span.text, span.language)
    inline: blocks.Inline = blocks.Text(span.text)
    for style in ("code", "strong", "emphasis"):
        inline = blocks.Styled(style, (inline,)) if style in span.style else inline
    return inline
