"""Blocks and whole documents as LaTeX, through the Jinja templates."""

from __future__ import annotations

import hashlib
from collections.abc import Iterable, Sequence
from fractions import Fraction
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from jinja2 import StrictUndefined, TemplateNotFound
from pylatex import NoEscape

from stepmark.assemble.exam import Exam
from stepmark.core import limits
from stepmark.core.deadline import deadline
from stepmark.core.errors import Place, error, located
from stepmark.core.labels import in_words, marks_text
from stepmark.core.resources import TEMPLATES
from stepmark.document.paper import QuestionPages, Script
from stepmark.document.wording import WORDING
from stepmark.maths.printer import tex, tex_terms
from stepmark.maths.tree import Value
from stepmark.render.book_filters import BOOK_FILTERS
from stepmark.render.loading import Compiled, Loader, macro_of, reported
from stepmark.render.page_breaks import up_to_figure
from stepmark.render.pictures import PictureFolder
from stepmark.render.plain import inline_text
from stepmark.render.sandbox import Sandbox
from stepmark.render.tables import tabulars
from stepmark.render.textext import code_box, code_lines, code_tex, math_tex, text_tex
from stepmark.text.blocks import Block, Code, Formula, Inlines, Math, Paragraph, Styled, Text, paragraph
from stepmark.text.markdown import parse_inlines

_STYLES = {"strong": "textbf", "emphasis": "emph"}
_COMPILED = Compiled()
# A reason of more characters than this may need a second line.
_LONG_REASON = 60


def _finalize(value: object) -> str:
    """Whatever a template prints is escaped, unless it is already TeX."""
    if isinstance(value, str):
        return value if isinstance(value, NoEscape) else text_tex(value)
    return text_tex(marks_text(value) if isinstance(value, Fraction) else str(value))


def inlines_tex(inlines: Inlines) -> str:
    pieces = []
    for inline in inlines:
        if isinstance(inline, Text):
            pieces.append(text_tex(inline.text))
        elif isinstance(inline, Math):
            pieces.append(rf"\({math_tex(inline.tex)}\)")
        elif isinstance(inline, Formula):
            pieces.append(rf"\smformula{{{math_tex(inline.tex)}}}")
        elif isinstance(inline, Code):
            pieces.append(code_box(inline))
        elif isinstance(inline, Styled) and inline.style == "code":
            pieces.append(rf"\texttt{{{code_tex(inline_text(inline.inlines))}}}")
        elif isinstance(inline, Styled):
            pieces.append(rf"\{_STYLES[inline.style]}{{{inlines_tex(inline.inlines)}}}")
        else:
            pieces.append(r"\leavevmode\newline ")
    return "".join(pieces)


def _once(rows: str, shared: bool) -> str:
    """Rows of a key that others will have too are named by their text, so that TeX sets them once in a batch."""
    if not shared:
        return rows
    return rf"\smonce{{{hashlib.sha256(rows.encode()).hexdigest()[:16]}}}\ifsmnew\smkeep{rows}\smkept\fi"


def _traced(name: str) -> str:
    """A question's id as the comment has it by which a TeX error is traced."""
    return name.encode("unicode_escape").decode()


class Latex:
    """Fills in LaTeX templates, which are looked up in `folder`/templates, then among the shipped ones.

    Figures are written under `sources`. Without it they are only named.
    """

    def __init__(self, folder: Path | None, sources: Path | None) -> None:
        self._jinja = Sandbox(
            loader=Loader([folder / "templates", TEMPLATES] if folder else [TEMPLATES]),
            bytecode_cache=_COMPILED,
            block_start_string="<%",
            block_end_string="%>",
            variable_start_string="<<",
            variable_end_string=">>",
            comment_start_string="<#",
            comment_end_string="#>",
            trim_blocks=True,
            lstrip_blocks=True,
            undefined=StrictUndefined,
            finalize=_finalize,
            auto_reload=False,
        )
        self._macro = cache(lambda template, name: macro_of(self._jinja, f"latex/{template}.tex.j2", name))
        # Nearly half of a key's blocks are headings that every student has.
        self._words = lru_cache(maxsize=1024)(lambda text, role: self._filled(paragraph(text, role)))
        self.pictures = PictureFolder(sources)
        as_tex: dict[str, Any] = {
            "blocks": self._blocks,
            "printed": lru_cache(maxsize=256)(self._question),
            "inlines": inlines_tex,
            "markdown": lambda text: inlines_tex(parse_inlines(text)),
            "math": math_tex,
            "terms": lambda expr: "".join(rf"\smterm{{{math_tex(term)}}}" for term in tex_terms(expr)),
            "bare": lambda expr: math_tex(tex(expr)),
            "once": _once,
            "file": self.pictures.name,
            "traced": _traced,
            "tex": str,
            "number": lambda number: f"{number:.2f}",
        }
        for name, function in as_tex.items():
            self._jinja.filters[name] = lambda *values, function=function: NoEscape(function(*values))
        self._jinja.filters["tabulars"] = lambda table: list(map(NoEscape, tabulars(table, inlines_tex)))
        self._jinja.filters["code_lines"] = lambda code: list(map(NoEscape, code_lines(code)))
        self._jinja.filters["is_long"] = lambda inlines: len(inline_text(inlines)) > _LONG_REASON
        self._jinja.filters |= {"words": in_words, "up_to_figure": up_to_figure, **WORDING, **BOOK_FILTERS}
        self._jinja.tests["value"] = lambda expr: isinstance(expr, Value)

    def render(self, template: str, **context: object) -> str:
        path = f"latex/{template}.tex.j2"
        with reported(template), deadline(limits.TYPESET_SECONDS, Place(path), "filling in the template"):
            try:
                return self._jinja.get_template(path).render(context)
            except TemplateNotFound as cause:
                raise error(Place(), f"there is no template `{cause.name}`. Check the exam's `layout`") from None

    def variables(self, template: str, **context: object) -> dict[str, Any]:
        """What a template sets at its top level."""
        self.render(template, **context)  # for its reports of mistakes
        return vars(self._jinja.get_template(f"latex/{template}.tex.j2").make_module(context))

    def _blocks(self, blocks: Iterable[Block]) -> str:
        return "".join(map(self._block, blocks))

    def _block(self, block: Block) -> str:
        if isinstance(block, Paragraph) and len(block.inlines) == 1 and isinstance(words := block.inlines[0], Text):
            return self._words(words.text, block.role)
        return self._filled(block)

    def _filled(self, block: Block) -> str:
        return str(self._macro("blocks", type(block).__name__)(block))

    def _question(self, question: QuestionPages, part: str) -> str:
        """A part of a question, marked so that a TeX error can be traced to its question."""
        with located(question.place):
            return f"%question {_traced(question.id)}\n{self._macro('question', part)(question)}%end\n"


def layout_texts(exam: Exam, kind: str, scripts: Sequence[Script] = ()) -> tuple[Sequence[str], Sequence[str]]:
    """The header lines and the instructions of a `kind`, paper or key. The LaTeX layout holds the only copy of them."""
    texts = Latex(exam.folder, None).variables(f"{exam.layout}/{kind}", exam=exam, scripts=scripts, duplex=False)
    own = exam.instructions if kind == "paper" else exam.examiner_instructions
    return texts.get("header", exam.header) or (), texts.get("instructions", own) or ()
