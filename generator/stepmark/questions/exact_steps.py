"""Finding the steps that lead to a symbolic step. They keep exact values, so that 2/7 does not reach it as 0.2857."""

from __future__ import annotations

from dataclasses import replace

from stepmark.compile.program import Nodes, every_step, with_steps


def with_exact_values(nodes: Nodes) -> Nodes:
    """The solution, with `keeps_exact` set on each step that a symbolic one depends on."""
    needed: set[str] = set()
    feeding: set[int] = set()
    for step in reversed(list(every_step(nodes))):
        needed.update(*(item.exact_inputs() for item in step.items if item.is_symbolic))
        if needed and any(item.finds() & needed for item in step.items):
            feeding.add(id(step))
            needed.update(*(item.exact_inputs() for item in step.items))
    return with_steps(nodes, lambda step: replace(step, keeps_exact=id(step) in feeding)) if feeding else nodes
