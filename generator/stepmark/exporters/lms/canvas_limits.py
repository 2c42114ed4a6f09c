"""Fitting a question's text, its solution and its numbers within what Canvas takes."""

from __future__ import annotations

import re
from bisect import bisect_left
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from decimal import ROUND_HALF_DOWN, ROUND_HALF_UP, Decimal
from html.entities import codepoint2name

from markupsafe import Markup

from stepmark.document.solution import Row
from stepmark.exporters.lms.model import Number
from stepmark.text.blocks import Block, ListBlock, Result, paragraph

# Both count characters of HTML. Canvas throws a longer text away as it imports it. It imports a longer comment, but
# then refuses to save any change to that question.
LONGEST_TEXT = 16_384
LONGEST_COMMENT = 5_120
# Canvas puts a longer address of its own in the place of a figure's.
_FOR_AN_ADDRESS = 300
# Canvas rounds what a student types to four decimal places.
_DECIMALS = 4
ROUNDING = Decimal("0.00005")
_SMALL = Decimal("0.1")

_LOOK = re.compile(r' class="sm-(\w+)"( style="[^"]*")?')
_PART_OF_AN_EQUATION = re.compile(r'<span class="sm-part"[^>]*>([^<]*)</span>')
# These styles carry meaning: the depth of a list, a left side that is not repeated, and a figure that fits the screen.
_NEEDED = ("item", "blank", "picture")
_GAP_NOTE = Row((paragraph("[The rest of the solution is too long to show here. Ask your lecturer for it.]", "note"),))


def stored_length(html: str) -> int:
    """The length of HTML, with room for rewriting by Canvas and its editor.

    A sign may become a named entity, a line may end in two characters, and a style may gain a semicolon.
    """
    named = sum(len(codepoint2name[ord(sign)]) + 1 for sign in html if sign > "~" and ord(sign) in codepoint2name)
    return len(html) + named + html.count("\n") + html.count(' style="') + _FOR_AN_ADDRESS * html.count("<img")


def within(html: Markup, longest: int) -> Markup | None:
    """The HTML if it fits; else the same words, maths and figures without spacing and rules; else None."""
    if stored_length(html) > longest:
        html = Markup(re.sub(r"<[^>]*>", _plain_tag, _PART_OF_AN_EQUATION.sub(r"\1 ", str(html))))
    return html if stored_length(html) <= longest else None


def _plain_tag(tag: re.Match[str]) -> str:
    look = _LOOK.search(tag[0])
    if not look:
        return tag[0]
    kept = ' border="1"' if look[1] == "table" else look[2] if look[1] in _NEEDED else ""
    return tag[0].replace(look[0], kept or "")


def shortened(rows: Sequence[Row], render: Callable[[Sequence[Row]], Markup]) -> Markup:
    """As much of a solution as a comment holds: its beginning, a note that the rest is missing, and its answers."""
    rows = [replace(row, blocks=tuple(_smallest_blocks(row))) for row in rows]

    def comment(count: int) -> Markup | None:
        return within(render(_beginning(rows, count)), LONGEST_COMMENT)

    counts = range(sum(len(row.blocks) for row in rows))
    too_many = bisect_left(counts, True, key=lambda count: comment(count) is None)
    return comment(max(too_many - 1, 0)) or render([_GAP_NOTE])


def _smallest_blocks(row: Row) -> Iterator[Block]:
    for block in row.blocks:
        if isinstance(block, ListBlock):
            yield from (replace(block, items=(item,)) for item in block.items)
        else:
            yield block


def _beginning(rows: Sequence[Row], count: int) -> list[Row]:
    """The first `count` blocks in their rows, then the note, then the answers among the other blocks."""
    kept, answers = [], list[Block]()
    for row in rows:
        if count:
            kept.append(replace(row, blocks=row.blocks[:count]))
        answers += (block for block in row.blocks[count:] if isinstance(block, Result))
        count = max(count - len(row.blocks), 0)
    return [*kept, _GAP_NOTE, Row(tuple(answers))]


def in_thousandths(number: Number) -> Number:
    """A small number as it is asked for: in thousandths or millionths, so that four decimal places hold it."""
    power = 0
    while 0 < abs(value := number.value.scaleb(power)) < _SMALL and (
        value != round(value, _DECIMALS) or 0 < number.tolerance.scaleb(power) < ROUNDING
    ):
        power += 3
    return number.scaled(power) if power else number


def allowing_for_rounding(number: Number) -> Number:
    """The key with a tolerance that takes every right answer after Canvas has rounded it."""
    ends = (number.value - number.tolerance, number.value + number.tolerance)
    # Canvas rounds a float, so a half may go either way.
    rounded = (
        end.scaleb(_DECIMALS).to_integral_value(half).scaleb(-_DECIMALS)
        for end in ends
        for half in (ROUND_HALF_UP, ROUND_HALF_DOWN)
    )
    return replace(number, tolerance=max([number.tolerance, *(abs(end - number.value) for end in rounded)]))
