"""Rounding the result of an equation to a whole number, a multiple or a standard size."""

from __future__ import annotations

from dataclasses import dataclass, replace
from decimal import Decimal

from stepmark.compile.lower import temporary
from stepmark.compile.program import Item, Sizes
from stepmark.maths.numbers import exact, quantity_text
from stepmark.maths.tree import Name
from stepmark.solve.sizes import adopt, is_precision
from stepmark.solve.worker import Action, Worker
from stepmark.steps.solving.formula import Equation, Solver
from stepmark.values.quantity import Quantity


@dataclass(frozen=True)
class Adopt(Action):
    """Rounds the number whose key is `source`."""

    chooses_size = rounds = True

    quantity: Quantity
    source: str
    sizes: Sizes

    def uses(self) -> set[str]:
        return {self.source}

    def work(self, worker: Worker) -> None:
        quantity, sizes = self.quantity, self.sizes
        source = worker.known.printed.get(self.source)
        number = source if isinstance(source, Decimal) else exact(worker.known.values[self.source])
        size = adopt(number, sizes, worker.skip)
        worker.choices.append(None if is_precision(size, sizes) else size)
        worker.roundings.append((number, size))
        worker.enter(quantity, size)
        if sizes.table:
            worker.rows.append((sizes.table, sizes.listed.index(size)))
        if worker.known.habit.printed:
            text = quantity_text(number, quantity.unit)
            way = "to the nearest" if sizes.mode == "nearest" else f"{sizes.mode} to the next"
            lead = f"{text} needs no rounding, so" if number == size else f"Rounding {text} {way} {sizes.description},"
            worker.state_size(lead, quantity)


def compile_rounded(equation: Equation, unknown: Quantity, sizes: Sizes, solver: Solver) -> list[Item]:
    """The working of the number before it is rounded, if it has any, and then the rounding."""
    scope = solver.lowering.scope
    if isinstance(equation.right, Name) and scope[equation.right.id].unit == unknown.unit:
        return [Adopt(unknown, equation.right.id, sizes)]
    name = temporary(scope)[1].name
    raw = replace(unknown, name=name, shown=unknown.shown or Name(unknown.name))
    # Money has its paise before it is rounded. Any other format would round it twice.
    raw = raw if raw.unit.is_money else replace(raw, format=None)
    if unit := scope.entry.get(unknown.name):
        scope = replace(scope, entry={**scope.entry, name: unit})
    solver = replace(solver, lowering=replace(solver.lowering, scope=scope))
    return [*solver.formula(raw, equation.right, (equation.written.right,)), Adopt(unknown, name, sizes)]
