"""Checking that a student is told every given that the solution uses."""

from __future__ import annotations

import re
from collections.abc import Iterator
from decimal import Decimal

from stepmark.compile.model import Derived
from stepmark.compile.program import Group, every_node
from stepmark.core.errors import Fault
from stepmark.document.question import question_blocks
from stepmark.figures.arguments import printable
from stepmark.figures.svg import svg_text
from stepmark.maths.tree import calls, refs, walk
from stepmark.solve.variant import Variant
from stepmark.text.prose import Prose


def unstated(variant: Variant) -> Iterator[Fault]:
    """A fault for each given that the steps use, but that neither the text nor the figure states."""
    question = variant.question
    stated: set[str] = set()
    question_blocks(variant, stated=stated)
    mentioned = {slot.name for slot in question.text.slots}
    if sketch := question.figure:
        if isinstance(sketch.source, Prose):
            sketch.source.xml(variant.givens, stated)
            mentioned |= {slot.name for slot in sketch.source.slots}
        labels = " ".join(svg_text(variant.picture(sketch, variant.givens))).replace("−", "-")
        numbers = {abs(Decimal(number)) for number in re.findall(r"\d+\.?\d*", labels)}
        for name in printable(sketch.arguments):
            value = variant.givens.get(name)
            mentioned.add(name)
            # A drawer states a value in its own unit, such as millimetres for metres.
            if isinstance(value, Decimal) and any(abs(value).scaleb(power) in numbers for power in range(-3, 4)):
                stated.add(name)
        if sketch.caption:
            sketch.caption.blocks(variant.givens, stated)
    for given in question.givens:
        # The equations AX = B state A and B.
        derived = given.source.expr if isinstance(given.source, Derived) and given.name in stated else None
        if derived and any(calls(node, "equations") for node in walk(derived)):
            stated |= refs(derived)
    needed = _needed(variant)
    for given in question.givens:
        is_word = given.quantity.kind == "word"
        told = given.name in stated or (is_word and given.name.partition("[")[0] in mentioned)
        if given.name in needed and not told and not given.implied:
            yield Fault(
                given.place,
                f"the solution uses `{given.name}`, but the question does not state it. Put {{{{ {given.name} }}}} "
                "in the text, or mark it `implied: true` if students know it",
            )


def _needed(variant: Variant) -> set[str]:
    """The names that the steps worked for this variant compute from, and those that choose between cases."""
    groups = (node for node in every_node(variant.question.nodes) if isinstance(node, Group))
    deciding = refs(*(branch.when for group in groups for branch in group.branches if branch.when))
    return deciding.union(*(item.uses() for worked in variant.steps for item in worked.step.items))
