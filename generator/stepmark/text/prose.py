"""An author's text with a student's values in it."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from html import escape
from typing import Any

from stepmark.core.errors import BadInput, Place, listed, located
from stepmark.maths.bases import Base
from stepmark.maths.closed_form import number_from
from stepmark.maths.exact_number import ExactNumber, holds_exact
from stepmark.maths.exact_units import conversion_form
from stepmark.maths.functions.claims import PROVIDED
from stepmark.maths.numbers import format_of, quantity_text, rounded, unit_text
from stepmark.maths.printer import plain
from stepmark.maths.tree import Expr, Neg, Value, Word, calls
from stepmark.maths.units import Unit
from stepmark.text.amount import Amount
from stepmark.text.blocks import (
    Block,
    Blocks,
    Code,
    DisplayMath,
    Formula,
    Inline,
    Inlines,
    ListBlock,
    ListItem,
    Math,
    Paragraph,
    Styled,
    Table,
    Text,
)
from stepmark.text.fillmaths import filled_maths
from stepmark.text.markdown import parse_blocks, parse_inlines
from stepmark.text.sandbox import Items, SafeTemplate
from stepmark.text.spelling import with_log
from stepmark.text.texparser import MARKER
from stepmark.values.kinds import Printed, kind_of

BLANK = re.compile("_{3,}")
# Every blank is as long as the others, so that none hints at its word.
_RULE = "_" * 12


@dataclass(frozen=True)
class Slot:
    """A name that a text may print. `items` names the items of a list."""

    name: str
    unit: Unit
    items: tuple[str, ...] = ()


class _Shown:
    """A value that a text can print, but not compare or compute with."""

    def __init__(self, name: str, expr: Expr) -> None:
        self.name, self._expr = name, expr


@dataclass(frozen=True)
class Prose:
    """A text with places for values. `symbols` has the TeX of the letters that the question declares as variables."""

    place: Place
    source: str
    template: SafeTemplate | None = None
    slots: tuple[Slot, ...] = ()
    symbols: frozenset[str] = frozenset()
    has_blanks: bool = False
    writes_log: bool = False

    def blocks(self, printed: Printed, stated: set[str] | None = None) -> Blocks:
        """The text with its values in. Adds to `stated` the names whose values get printed."""
        with located(self.place):
            source, values = self._marked(printed, stated)
            blocks = parse_blocks(source)
            return tuple(map(_Filler(values, self.symbols).block, blocks)) if values else blocks

    def inlines(self, printed: Printed) -> Inlines:
        with located(self.place):
            source, values = self._marked(printed, None)
            return _Filler(values, self.symbols).inlines(parse_inlines(source)) if values else parse_inlines(source)

    def xml(self, printed: Printed, stated: set[str] | None = None) -> str:
        """The source of an SVG with its values in, as plain, escaped text."""

        def value_text(value: Expr) -> str:
            if (
                isinstance(value, Value)
                and value.unit is None
                and not holds_exact(value)
                and not format_of(value.number)
            ):
                return f"{value.number:f}"
            return escape(plain(value), quote=False)

        with located(self.place):
            return self._filled(printed, stated, value_text, lambda word: escape(word).replace("&#x27;", "'"))

    def _marked(self, printed: Printed, stated: set[str] | None) -> tuple[str, list[Expr]]:
        values: list[Expr] = []

        def mark(value: Expr) -> str:
            values.append(with_log(value) if self.writes_log else value)
            return f"\ue000{len(values) - 1}\ue001"

        source = self._filled(printed, stated, mark, str)
        if self.has_blanks:
            count = len(BLANK.findall(source))
            labels = (f"({number})\xa0{_RULE}" if count > 1 else _RULE for number in range(1, count + 1))
            source = BLANK.sub(lambda _: mark(Word(next(labels))), source)
        return source, values

    def _filled(
        self, printed: Printed, stated: set[str] | None, show: Callable[[Expr], str], word: Callable[[str], str]
    ) -> str:
        if self.template is None:
            return self.source

        def printer(value: Any) -> str:
            if isinstance(value, Items):
                return listed(map(printer, value))
            if isinstance(value, Amount | _Shown):
                if stated is not None:
                    stated.add(value.name)
                return show(Value(value.number, value.shown_unit) if isinstance(value, Amount) else value._expr)
            if isinstance(value, str):
                return word(value)
            if not isinstance(value, int | float) or isinstance(value, bool) or not abs(value) < 1e100:
                raise BadInput("a `{{ … }}` in the text holds nothing that can be printed")
            in_fractions = any(isinstance(printed.get(slot.name), ExactNumber) for slot in self.slots)
            form = conversion_form(abs(value)) if in_fractions and value % 1 else None
            return show(Value(number_from(Neg(form) if value < 0 else form) if form else rounded(value, 6)))

        def wrapped(name: str, unit: Unit) -> Any:
            value = printed[name]
            if isinstance(value, Decimal):
                return Amount.of(name, value, unit)
            kind = kind_of(value)
            return kind.text(value) if kind.in_words else _Shown(name, kind.shown(value, unit))

        values = {
            slot.name: Items([wrapped(item, slot.unit) for item in slot.items])
            if slot.items
            else wrapped(slot.name, slot.unit)
            for slot in self.slots
        }
        return self.template.render(values, printer)


@dataclass(frozen=True)
class _Filler:
    """Puts values where their markers stand."""

    values: list[Expr]
    symbols: frozenset[str]

    def block(self, block: Block) -> Block:
        if isinstance(block, Paragraph):
            return replace(block, inlines=self.inlines(block.inlines))
        if isinstance(block, DisplayMath):
            return DisplayMath(filled_maths(block.tex, self.values, self.symbols))
        if isinstance(block, Code):
            return replace(block, text=self._code(block.text))
        if isinstance(block, Table):
            head, *rows = (tuple(map(self.inlines, row)) for row in (block.head, *block.rows))
            return Table(head, tuple(rows))
        assert isinstance(block, ListBlock)
        return ListBlock(tuple(ListItem(item.label, tuple(map(self.block, item.blocks))) for item in block.items))

    def inlines(self, inlines: Inlines) -> Inlines:
        return tuple(filled for inline in inlines for filled in self._inline(inline))

    def _inline(self, inline: Inline) -> Iterator[Inline]:
        if isinstance(inline, Text):
            for index, piece in enumerate(MARKER.split(inline.text)):
                value = self.values[int(piece)] if index % 2 else None
                if isinstance(value, Value) and not holds_exact(value) and "^" not in str(value.unit or ""):
                    yield Text(quantity_text(value.number, value.unit))
                elif value and calls(value, PROVIDED):
                    # Apart, so that a long claim can break before its conditions.
                    for place, part in enumerate(value.arguments):
                        yield from (Text(", where " if place == 1 else ", "), Formula(part))[0 if place else 1 :]
                elif isinstance(value, Word):
                    yield Text(value.text)
                elif value or piece:
                    yield Formula(value) if value else Text(piece)
        elif isinstance(inline, Math):
            yield Math(filled_maths(inline.tex, self.values, self.symbols))
        elif isinstance(inline, Code):
            yield replace(inline, text=self._code(inline.text))
        elif isinstance(inline, Styled) and inline.style == "code":
            yield Styled(
                "code", tuple(Text(self._code(part.text)) for part in inline.inlines if isinstance(part, Text))
            )
        else:
            yield replace(inline, inlines=self.inlines(inline.inlines)) if isinstance(inline, Styled) else inline

    def _code(self, text: str) -> str:
        """Code with its values in. A program's numbers are typed: -5 and 2000000, not −5 and 2 × 10⁶."""

        def typed(found: re.Match[str]) -> str:
            value = self.values[int(found[1])]
            if isinstance(value, Value) and isinstance(base := format_of(value.number), Base):
                return ("-" if base.is_signed(value.number) else "") + base.digits(value.number)
            if isinstance(value, Value) and not holds_exact(value):
                return f"{value.number:f}" + unit_text(value.unit).replace("\xa0", " ")
            return plain(value).replace("−", "-")

        return MARKER.sub(typed, text)
