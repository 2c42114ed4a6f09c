"""How the names of one question print: which letters are taken, and which names could be mistaken for each other."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from stepmark.compile.program import Node, every_step
from stepmark.maths.printer import plain
from stepmark.maths.tree import calls, walk
from stepmark.steps.kinds import StepSpec, result_names
from stepmark.values.quantity import Quantity


def names_found(steps: Iterable[StepSpec]) -> Iterator[str]:
    """The names that the steps find, but for those taken from a value at a point: that is how a constant is found."""
    for step in steps:
        if not any("at(" in text.replace(" ", "") for text in step.eq):
            yield from result_names(step)
        yield from names_found((*step.steps, *step.cases, *step.methods, *step.try_))


def lookalikes(quantities: Iterable[Quantity], nodes: tuple[Node, ...]) -> Iterator[str]:
    """A warning for each name that prints as another does. One with a `symbol` of its own is meant to."""
    first: dict[str, str] = {}
    for quantity in quantities:
        if quantity.shown or quantity.hidden or quantity.kind == "word" or not quantity.name[0].isalpha():
            continue
        printed = plain(quantity.symbol)
        if (other := first.setdefault(printed, quantity.name)) != quantity.name:
            yield f"`{other}` and `{quantity.name}` both print as {printed}. Give one another name, or a `symbol`"
    if "e" in first and _has_exponential(nodes):
        yield "`e` prints as e, and so does the base of `exp(…)`. Give `e` another name, or a `symbol`"


def _has_exponential(nodes: tuple[Node, ...]) -> bool:
    formulas = (formula for step in every_step(nodes) for item in step.items for formula in item.formulas())
    return any(calls(node, "exp") for formula in formulas for node in walk(formula))
