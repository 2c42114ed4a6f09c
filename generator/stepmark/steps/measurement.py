"""Results that a student reads off a drawing, and that the key finds from equations which it does not print."""

from __future__ import annotations

from dataclasses import dataclass, replace

from stepmark.compile.program import Item, Readings
from stepmark.compile.scope import Scope
from stepmark.core.errors import BadInput
from stepmark.maths.tree import Expr
from stepmark.solve.readings import as_read
from stepmark.solve.worker import Action, Worker
from stepmark.values.quantity import Quantity, Target


@dataclass(frozen=True)
class Measure(Action):
    """`items` are worked in full and out of sight; `targets` then print as if read off a drawing."""

    is_measured = True

    items: tuple[Item, ...]
    targets: tuple[Target, ...]

    def uses(self) -> set[str]:
        return {name for item in self.items for name in item.uses()}

    def finds(self) -> set[str]:
        return {target.quantity.name for target in self.targets}

    def formulas(self) -> tuple[Expr, ...]:
        return tuple(formula for item in self.items for formula in item.formulas())

    def work(self, worker: Worker) -> None:
        with worker.known.unrounded():
            Worker(worker.known, worker.decide).do(self.items)
        for target in self.targets:
            number, reading = worker.known.values[target.quantity.name], worker.known.habit.reading
            if reading == "full" or target.figures or target.quantity.format or target.quantity.discrete:
                worker.define(target, number)
            else:
                worker.define(target, float(as_read(number, target.quantity.unit, reading)))
        worker.shown.append(Readings("By measurement,", tuple(target.quantity for target in self.targets)))


def compile_measured(
    items: list[Item], found: dict[str, Quantity], measured: tuple[str, ...], figures: int, scope: Scope
) -> Measure:
    """Put the items out of sight. Of the results that they have `found`, all but the `measured` ones are hidden."""
    for name in measured:
        if name not in found or found[name].kind != "number":
            raise BadInput(f"`measured` names `{name}`, which is not a number that this step finds")
    seen = [item for name in measured for item in found[name].items or (name,)]
    for name in set(found) - {*seen, *measured}:
        scope.quantities[name] = replace(found[name], hidden=True)
    return Measure(tuple(items), tuple(Target(found[name], found[name].unit, figures) for name in seen))
