"""Finding the steps that lead to a symbolic step. They keep exact values, so that 2/7 does not reach it as 0.2857."""

from __future__ import annotations

from dataclasses import replace

from stepmark.compile.program import Algebra, Compute, Fork, Item, Measure, Node, Solve, Step, Trial, every_step
from stepmark.maths.tree import refs


def with_exact_values(nodes: tuple[Node, ...]) -> tuple[Node, ...]:
    """The solution, with `keeps_exact` set on each step that a symbolic one depends on."""
    needed: set[str] = set()
    feeding: set[int] = set()
    for step in reversed(list(every_step(nodes))):
        for item in step.items:
            needed |= refs(item.right, item.left or item.right) if isinstance(item, Algebra) else set()
        found, used = _found_and_used(step.items)
        if found & needed:
            feeding.add(id(step))
            needed |= used
    return tuple(_marked(node, feeding) for node in nodes) if feeding else nodes


def _found_and_used(items: tuple[Item, ...]) -> tuple[set[str], set[str]]:
    """The names of the numbers that the items work out, and of those that they are worked from."""
    found: set[str] = set()
    used: set[str] = set()
    for item in items:
        if isinstance(item, Compute):
            found.add(item.target.quantity.name)
            used |= refs(item.expr)
        elif isinstance(item, Algebra) and item.target.quantity.kind == "number":
            found.add(item.target.quantity.name)
        elif isinstance(item, Solve):
            found |= {quantity.name for quantity in item.unknowns}
            used |= {quantity.name for quantity in item.inputs}
        elif isinstance(item, Measure):
            found |= {target.quantity.name for target in item.targets}
        elif isinstance(item, Fork):
            found |= _found_and_used(item.branches[0][1])[0]
    return found, used


def _marked(node: Node, feeding: set[int]) -> Node:
    if isinstance(node, Step):
        return replace(node, keeps_exact=id(node) in feeding)
    if isinstance(node, Trial):
        head = replace(node.head, keeps_exact=id(node.head) in feeding)
        return Trial(head, tuple(_marked(inner, feeding) for inner in node.body))
    branches = (
        replace(branch, nodes=tuple(_marked(inner, feeding) for inner in branch.nodes)) for branch in node.branches
    )
    return replace(node, branches=tuple(branches))
