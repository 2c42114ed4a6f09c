"""The highest common factor of two numbers, by Euclid's method."""

from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from stepmark.compile.declare import declare
from stepmark.compile.lower import temporary
from stepmark.compile.program import Compute, Line
from stepmark.core.errors import BadInput
from stepmark.load.spec import Marks, Text, Texts
from stepmark.maths.evaluate import Undefined
from stepmark.maths.tree import Op, num
from stepmark.solve.worker import Action, Worker
from stepmark.steps.kind import Kind, StepBuilder, StepKeys
from stepmark.values.quantity import Quantity, Target


class HcfKeys(StepKeys):
    hcf: Text | None = None
    """A name for the highest common factor."""
    of: Texts = ()
    """The names of the two numbers."""
    result_marks: Marks = Fraction(0)
    """What the result earns. `marks` is for the divisions."""


@dataclass(frozen=True)
class Divisions(Action):
    names: tuple[str, ...]
    last_divisor: Quantity

    def uses(self) -> set[str]:
        return set(self.names)

    def work(self, worker: Worker) -> None:
        numbers = [worker.known.values[name] for name in self.names]
        if any(number < 1 or number % 1 for number in numbers):
            raise Undefined("needs whole numbers from 1 up")
        divisor, dividend = sorted(map(int, numbers))
        while divisor:
            times, rest = divmod(dividend, divisor)
            worker.shown.append(Line((num(dividend), Op("+", Op("*", num(times), num(divisor)), num(rest)))))
            dividend, divisor = divisor, rest
        worker.enter(self.last_divisor, Decimal(dividend))


def _compile(keys: HcfKeys, step: StepBuilder) -> None:
    numbers = [step.scope.find(name) for name in keys.of]
    if len(numbers) != 2 or any(number.kind != "number" or number.unit.terms or number.items for number in numbers):
        raise BadInput("`of` names two plain numbers")
    (result,) = step.scope.add(declare(keys.hcf or "", "", None, None, None))
    unnamed, divisor = temporary(step.scope)
    step.add(Divisions(keys.of, unnamed.quantity))
    stated = Line((result.symbol,), Target(result), lead="The last divisor gives")
    step.add_row((step.at / "result_marks").place, keys.result_marks, Compute(Target(result), divisor), stated)


HCF = Kind(HcfKeys, ("hcf",), _compile, results=lambda keys: [keys.hcf or ""])
