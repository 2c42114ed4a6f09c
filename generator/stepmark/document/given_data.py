"""Whether a key lists its givens before the working."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from decimal import Decimal

from stepmark.maths.tree import Expr, names
from stepmark.solve.variant import Variant
from stepmark.text.blocks import Block, Equation, Formula, Paragraph, Table, every_block
from stepmark.values.quantity import Quantity


def listed_givens(variant: Variant, working: Iterable[Block]) -> list[Quantity]:
    """The givens under "Given data". There are none if the author says so, or if they would tell nothing."""
    question = variant.question
    # An implied zero, such as a knife edge's roller diameter, only says that the thing is not there.
    givens = (given for given in question.givens if not (given.implied and variant.givens.get(given.name) == 0))
    shown = [given.quantity for given in givens if given.listed and not given.quantity.hidden]
    wanted = not _are_coefficients(variant, shown, working) if question.given_data is None else question.given_data
    return shown if wanted else []


def _are_coefficients(variant: Variant, givens: list[Quantity], working: Iterable[Block]) -> bool:
    """Whether the text has them all inside its formulas, and the working uses no letter that the text lacks."""
    if any(given.unit.terms or given.kind == "word" for given in givens):
        return False
    source = variant.question.text.source
    if not variant.question.text.slots:
        return False
    words = " ".join(re.split(r"\$+", source)[::2])
    # Symbolic working rewrites the formula with its numbers at once, but D = b² − 4ac needs its "a = 1, b = −5".
    is_symbolic = variant.question.tags.kind == "symbolic"
    lettered = set() if is_symbolic else {name for expr in _formulas(working) for name in names(expr)}
    only_named = True
    for given in givens:
        name = re.escape(given.name.partition("[")[0])
        is_number = isinstance(variant.givens.get(given.name), Decimal)
        is_named = re.search(rf"(?<![A-Za-z_]){name}(?:\(\w\))? *=[ $]*\{{\{{ *{name}\b", source)
        if (is_number and re.search(rf"\{{\{{ *{name}\b", words)) or (given.name in lettered and not is_named):
            return False
        only_named &= bool(is_number and is_named)
    return not only_named


def _formulas(blocks: Iterable[Block]) -> Iterator[Expr]:
    for block in every_block(blocks):
        if isinstance(block, Equation):
            yield from block.parts
        elif isinstance(block, Paragraph | Table):
            cells = [block.inlines] if isinstance(block, Paragraph) else [*block.head, *sum(block.rows, ())]
            yield from (inline.expr for cell in cells for inline in cell if isinstance(inline, Formula))
