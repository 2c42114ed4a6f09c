"""The step that looks for two neighbouring values between which a formula changes sign."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from itertools import pairwise
from typing import Annotated

from pydantic import BeforeValidator, Field

from stepmark.compile import lists
from stepmark.compile.declare import declare
from stepmark.compile.dimensions import dimension
from stepmark.compile.lower import Lowering
from stepmark.compile.program import Readings
from stepmark.core.errors import BadInput, located
from stepmark.load.spec import Number, Spec, Text, shorthand
from stepmark.maths.evaluate import NoRoot, Undefined
from stepmark.maths.numbers import exact, number_text, with_decimals
from stepmark.maths.parser import parse
from stepmark.maths.printer import plain
from stepmark.maths.tree import ZERO, Expr, Op, Value, refs
from stepmark.maths.units import DIMENSIONLESS
from stepmark.solve.worker import Action, Worker
from stepmark.solve.working_values import WorkingValues
from stepmark.steps.applying import Applied, applied_to
from stepmark.steps.kind import Kind, StepBuilder, StepKeys
from stepmark.steps.ready import Ready
from stepmark.steps.repeating.loop import USUAL_DECIMALS, with_its_sign
from stepmark.steps.repeating.printing import is_new
from stepmark.text import blocks
from stepmark.text.blocks import Equation, Formula, Paragraph
from stepmark.values.quantity import Quantity

_MOST_TRIED = 100
_MOST_PRINTED = 4
_HALVINGS = 40
Point = tuple[Decimal, Decimal]


class BracketSpec(Spec):
    of: Text
    """The formula whose root is sought."""
    from_: Text = Field(default="0", alias="from")
    """The first value that is tried."""
    step: Number = Decimal(1)
    """The gap between the values tried. The search goes this way first, and then the other."""
    ends: tuple[Text, Text] = ("a0", "b0")
    """Names for the lower and the upper end."""
    nearer: Text | None = None
    """A name for the end at which the formula is nearer to zero."""


class BracketKeys(StepKeys):
    bracket: (
        Annotated[BracketSpec, BeforeValidator(shorthand("of"), json_schema_input_type=str | BracketSpec)] | None
    ) = None
    """A formula, for which two neighbouring values are found that have a root between them."""


@dataclass(frozen=True)
class Bracket(Action):
    function: Applied
    first: Expr
    step: Decimal
    ends: tuple[Quantity, ...]
    nearer: Quantity | None

    def uses(self) -> set[str]:
        return {self.function.formula.name} | refs(self.first)

    def work(self, worker: Worker) -> None:
        tried = self._search(worker.known)
        pair = sorted(tried[-2:])
        for end, (value, _) in zip(self.ends, pair, strict=True):
            worker.enter(end, value)
        nearest = min(pair, key=lambda point: abs(point[1]))[0]
        if self.nearer:
            worker.enter(self.nearer, nearest)
        if not worker.known.habit.printed:
            return
        lines = (self._line(point, worker) for point in tried[-_MOST_PRINTED:])
        low, high = (Formula(self.function.at(Value(value))) for value, _ in pair)
        between = " and ".join(number_text(value) for value, _ in pair)
        verdict = (
            low,
            blocks.Text(" and "),
            high,
            blocks.Text(f" have opposite signs, so a root lies between {between}."),
        )
        worker.shown.append(Ready((*self.function.stated(worker), *lines, Paragraph(verdict))))
        if self.nearer:
            lead = f"The value at {number_text(nearest)} is nearer to zero, so take"
            is_tie = abs(pair[0][1]) == abs(pair[1][1])
            worker.shown.append(Readings("Take" if is_tie else lead, (self.nearer,)))

    def _line(self, point: Point, worker: Worker) -> Equation:
        value, height = point
        subject, working = self.function.at(Value(value)), self.function.with_numbers(worker.known, [value])
        is_new(subject, height, worker)
        signed = Op("<" if height < 0 else ">", Value(height), ZERO)
        return Equation((subject, signed) if plain(working) == plain(Value(height)) else (subject, working, signed))

    def _search(self, known: WorkingValues) -> list[Point]:
        """The values tried in one direction, of which the last two have a root between them."""
        first = exact(known.calculator.number(self.first))
        for step in (self.step, -self.step):
            for tried in self._runs(first, step, known):
                if not tried[-1][1]:
                    raise NoRoot(
                        f"lands exactly on the root {number_text(tried[-1][0])}. For another root, give `from`"
                    )
                if any(self._holds_root(*pair, known) for pair in pairwise(tried[-2:])):
                    return tried
        reach = abs(self.step) * _MOST_TRIED
        raise NoRoot(f"finds no change of sign from {number_text(first - reach)} to {number_text(first + reach)}")

    def _runs(self, first: Decimal, step: Decimal, known: WorkingValues) -> Iterator[list[Point]]:
        """After each value tried, the points since the formula last had no value."""
        tried: list[Point] = []
        for count in range(_MOST_TRIED + 1):
            value = with_decimals(first + count * step, 0)
            try:
                tried.append((value, with_its_sign(self.function.value(known, [value]), USUAL_DECIMALS)))
            except Undefined:
                tried = []
            else:
                yield tried

    def _holds_root(self, first: Point, second: Point, known: WorkingValues) -> bool:
        """Whether the sign changes between two points at a root, and not at a pole or a jump."""
        (low, at_low), (high, at_high) = first, second
        if at_low * at_high > 0:
            return False
        try:
            for _ in range(_HALVINGS):
                middle = (low + high) / 2
                height = self.function.value(known, [middle])
                low, high = (low, middle) if (height < 0) != (at_low < 0) else (middle, high)
        except Undefined:
            return False
        return abs(height) < 1e-3 * float(max(abs(at_low), abs(at_high)))


def _compile(keys: BracketKeys, step: StepBuilder) -> None:
    assert keys.bracket
    spec, scope = keys.bracket, step.scope
    with located((step.at / "bracket").place):
        function = applied_to(spec.of.partition("(")[0].strip(), 1, scope)
        first = lists.single(scope.resolve(parse(spec.from_)), scope)
        if scope.is_symbolic(first) or dimension(first, scope) != DIMENSIONLESS or not spec.step:
            raise BadInput("`from` is a plain number, and `step` is one other than 0")
        low, high, *nearer = (scope.add(declare(name, "", None, None, None))[0] for name in _results(keys))
    step.add(Bracket(function, Lowering(scope).lower(first), spec.step, (low, high), next(iter(nearer), None)))


def _results(keys: BracketKeys) -> list[str]:
    return [*keys.bracket.ends, *filter(None, [keys.bracket.nearer])] if keys.bracket else []


BRACKET = Kind(BracketKeys, ("bracket",), _compile, _results)
