"""How the names of one question print: which letters are taken, and which names could be mistaken for each other."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from stepmark.compile.program import Node, every_step
from stepmark.maths.printer import plain
from stepmark.maths.tree import Expr, Name, calls, walk
from stepmark.steps.kinds import StepSpec, result_names
from stepmark.values.quantity import Quantity


def names_found(steps: Iterable[StepSpec]) -> Iterator[str]:
    """The names that the steps find, but for those taken from a value at a point: that is how a constant is found."""
    for step in steps:
        if not any(re.search(r"(at|subs) ?\(", text) for text in step.eq):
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


def doubtful_logs(logs: Iterable[Expr]) -> Iterator[str]:
    """A warning for each `log` of numbers, which in a pH or a gain is meant to the base 10. One with e in it is not."""
    for log in logs:
        if not any(calls(node, "exp") or node in (Name("e"), Name("E")) for node in walk(log)):
            yield (
                f"`{plain(log)}` is taken as the natural logarithm, as in SymPy. "
                "Write `log10(…)` if the base 10 is meant, and else `ln(…)`"
            )


def _has_exponential(nodes: tuple[Node, ...]) -> bool:
    formulas = (formula for step in every_step(nodes) for item in step.items for formula in item.formulas())
    return any(calls(node, "exp") for formula in formulas for node in walk(formula))
