"""Checking that a student is told every given that the solution uses."""

from __future__ import annotations

import re
from collections.abc import Iterator
from decimal import Decimal

from stepmark.compile.program import (
    Adopt,
    Algebra,
    Check,
    Compute,
    Fork,
    Group,
    Item,
    LookUp,
    Measure,
    Node,
    Search,
    Solve,
    Trial,
)
from stepmark.core.errors import Fault
from stepmark.document.question import question_blocks
from stepmark.figures.svg import svg_text
from stepmark.maths.tree import refs
from stepmark.solve.variant import Variant
from stepmark.text.prose import Prose


def unstated(variant: Variant) -> Iterator[Fault]:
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
        for argument in sketch.arguments.values():
            for name in refs(*argument if isinstance(argument, tuple) else (argument,)):
                value = variant.givens[name]
                mentioned.add(name)
                # A drawer states a value in its own unit, such as millimetres for metres.
                if isinstance(value, Decimal) and any(abs(value).scaleb(power) in numbers for power in range(-3, 4)):
                    stated.add(name)
        if sketch.caption:
            sketch.caption.blocks(variant.givens, stated)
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
    return _deciding(variant.question.nodes).union(*(_used(item) for step in variant.steps for item in step.step.items))


def _deciding(nodes: tuple[Node, ...]) -> set[str]:
    names: set[str] = set()
    for node in nodes:
        if isinstance(node, Trial):
            names |= _deciding(node.body)
        for branch in node.branches if isinstance(node, Group) else ():
            names |= _deciding(branch.nodes) | (refs(branch.when) if branch.when else set())
    return names


def _used(item: Item) -> set[str]:
    match item:
        case Compute(expr=expr) | LookUp(where=expr) | Check(condition=expr):
            return refs(expr)
        case Algebra(left=left, right=right):
            return refs(right, left or right)
        case Solve(routes=routes):
            parts = [part for route in routes for part in route.items]
            formulas = [part.expr for part in parts if isinstance(part, Compute)]
            return refs(*formulas, *(part.gap for part in parts if isinstance(part, Search)))
        case Fork(branches=branches):
            return refs(*(condition for condition, _ in branches))
        case Measure(items=items):
            return set().union(*map(_used, items))
        case Adopt(source=source):
            return {source}
    return set()
