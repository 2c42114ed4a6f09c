"""Blocks and the rows of a solution as well-formed XHTML, within the subset that QTI 2.1 allows."""

from __future__ import annotations

import base64
import re
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import Literal

from markupsafe import Markup

from stepmark.document.solution import Row
from stepmark.maths.printer import tex
from stepmark.render.markup import Templates
from stepmark.render.mathjax import mathjax_tex
from stepmark.render.mathml import mathml
from stepmark.render.plain import inline_text
from stepmark.text.blocks import Block, Code, Formula, Inline, Math, Picture, Styled, Text
from stepmark.text.stops import Punctuated, with_punctuation

_BLOCKS = "html/blocks.html.j2"
_PIXELS_A_MILLIMETRE = 96 / 25.4
_MEDIA_TYPES = {"svg": "image/svg+xml", "png": "image/png", "jpg": "image/jpeg"}


def data_uri(picture: Picture) -> str:
    return f"data:{_MEDIA_TYPES[picture.kind]};base64,{base64.b64encode(picture.data).decode()}"


def _spaced(code: str) -> str:
    """Code with the spaces that a browser would run together made unbreakable."""
    return re.sub("^ +|  +", lambda found: "\xa0" * len(found[0]), code)


class Html(Templates):
    """Writes blocks as XHTML. A text that XML cannot hold, or maths that TeX could not read, raises BadInput.

    `maths`: TeX between \\( \\) for a site that runs MathJax, or MathML.
    `source`: the address of a figure, or None to leave a line in its place that says it is missing.
    `inline_styles`: for a site that takes no style sheet. Otherwise there are only classes, for `stylesheet()`.
    `folder`: the user's folder, whose templates come before the shipped ones.
    `filters`: more filters for the caller's own templates, beside blocks, inlines, rows, math and text.
    """

    def __init__(
        self,
        maths: Literal["tex", "mathml"] = "mathml",
        source: Callable[[Picture], str | None] = data_uri,
        *,
        inline_styles: bool = False,
        folder: Path | None = None,
        filters: Mapping[str, Callable[..., object]] | None = None,
    ) -> None:
        self._maths = maths
        super().__init__(
            folder,
            blocks=self.blocks,
            inlines=self.inlines,
            rows=self.rows,
            math=self.math,
            text=self.text,
            tex=tex,
            plain=inline_text,
            spaced=_spaced,
            source=source,
            pixels=lambda millimetres: max(1, round(millimetres * _PIXELS_A_MILLIMETRE)),
            inline_style=lambda style: style if inline_styles else "",
            **(filters or {}),
        )

    def blocks(self, blocks: Iterable[Block]) -> Markup:
        return Markup().join(self._macro(type(block).__name__, block) for block in blocks)

    def inlines(self, inlines: Iterable[Inline]) -> Markup:
        # Maths as TeX may stand unrendered on a site, and must then be free to wrap.
        return Markup().join(map(self._inline, with_punctuation(inlines) if self._maths == "mathml" else inlines))

    def rows(self, rows: Iterable[Row]) -> Markup:
        """A solution as a table, with the marks beside each row."""
        listed = [row for row in rows if row.blocks or row.scheme]
        return self._macro("solution", listed) if listed else Markup()

    def math(self, source: str, display: bool = False) -> Markup:
        if self._maths == "mathml":
            return self._macro("text", Markup(mathml(source, display=display)))
        return self._macro("delimited", mathjax_tex(source), display)

    def text(self, text: str) -> Markup:
        """Plain words. Where MathJax runs, a backslash or dollar is fenced off so that it starts no maths."""
        pieces = re.split(r"([\\$])", text) if self._maths == "tex" else [text]
        return Markup().join(
            self._macro("fenced" if index % 2 else "text", piece) for index, piece in enumerate(pieces)
        )

    def stylesheet(self) -> Markup:
        return self._macro("stylesheet")

    def _macro(self, name: str, *arguments: object) -> Markup:
        return self.macro(_BLOCKS, name, *arguments)

    def _inline(self, inline: Inline | Punctuated) -> Markup:
        if isinstance(inline, Punctuated):
            return self._macro("Punctuated", inline)
        if isinstance(inline, Text):
            return self.text(inline.text)
        if isinstance(inline, Math | Formula):
            return self.math(inline.tex)
        if isinstance(inline, Code):
            return self._macro("code_lines", inline)
        if isinstance(inline, Styled) and inline.style == "code":
            parts = (Text(_spaced(part.text)) if isinstance(part, Text) else part for part in inline.inlines)
            inline = Styled("code", tuple(parts))
        return self._macro("Styled", inline) if isinstance(inline, Styled) else self._macro("LineBreak")
