"""Reshaping a solution to the way that one student went through it."""

from __future__ import annotations

from collections.abc import Callable, Collection
from dataclasses import replace

from stepmark.compile.program import (
    Branch,
    Group,
    Item,
    Node,
    Nodes,
    Step,
    Trial,
    every_node,
    every_step,
    with_paths,
    with_steps,
)
from stepmark.core.errors import Place
from stepmark.solve.variant import Variant
from stepmark.values.quantity import Quantity


def _mapped(nodes: Nodes, change: Callable[[Node], Nodes]) -> Nodes:
    """Put what `change` makes of each node in its place. Inner nodes are changed first."""
    inner = (node if isinstance(node, Step) else with_paths(node, lambda path: _mapped(path, change)) for node in nodes)
    return tuple(changed for node in inner for changed in change(node))


def one_route(variant: Variant, written: Collection[str]) -> Nodes:
    """The steps with no parts and no OR. A later method is taken if the student wrote a value that only it has."""

    def found(branch: Branch) -> dict[str, Quantity]:
        places = {step.place for step in every_step(branch.nodes)}
        return {result.name: result for step in variant.steps if step.step.place in places for result in step.found}

    def chosen(node: Node) -> Nodes:
        if not isinstance(node, Group) or node.kind == "cases":
            return (node,)
        first, *others = node.branches
        usual = found(first)
        for other in others:
            own = found(other)
            if any(name in written for name in own.keys() - usual.keys()):
                # Later steps may need what only the first method finds, and in its units, so it is worked too.
                alike = all(own[name].unit == usual[name].unit for name in own.keys() & usual.keys())
                return first.nodes + other.nodes if alike else other.nodes + first.nodes
        return first.nodes

    return _mapped(variant.question.nodes, chosen)


def trials_around(nodes: Nodes, place: Place) -> list[Trial]:
    """The trials of sizes that the step at `place` is part of."""
    trials = (node for node in every_node(nodes) if isinstance(node, Trial))
    return [trial for trial in trials if any(step.place == place for step in every_step((trial,)))]


def tried_once(nodes: Nodes, head: Place) -> Nodes:
    """The trial that starts at `head` keeps its size, even if a check fails."""
    return _mapped(
        nodes, lambda node: (node.head, *node.body) if isinstance(node, Trial) and node.head.place == head else (node,)
    )


def with_items(nodes: Nodes, place: Place, change: Callable[[Item], Item]) -> Nodes:
    """The nodes with each item of the step at `place` changed."""
    return with_steps(
        nodes, lambda step: replace(step, items=tuple(map(change, step.items))) if step.place == place else step
    )
