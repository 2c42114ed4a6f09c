"""One route to a solution, while its lines are being written."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Literal

from stepmark.compile.lower import Lowering, temporary
from stepmark.compile.program import Compute, Line
from stepmark.maths.numbers import is_multiple
from stepmark.maths.tree import Expr, Num, Ref, names, rebuilt, refs
from stepmark.maths.units import Unit
from stepmark.steps.solving.routes import Guard, Route, RouteItem
from stepmark.steps.solving.unrounded import Unrounded
from stepmark.values.quantity import Quantity, Target


@dataclass(frozen=True)
class Variation:
    """The numbers of one variant that a route is written for, and the conversions that its question prints."""

    numbers: Unrounded
    forms: Mapping[tuple[str, Unit], Mapping[Unit, None]]


@dataclass
class Draft:
    """A route being written. With no `variation` it is for numbers in general, and what it assumes becomes a guard."""

    lowering: Lowering
    figures: int
    tags: int
    variation: Variation | None = None
    route: Route = field(default_factory=Route)

    def fork(self) -> Draft:
        variation = self.variation and replace(self.variation, numbers=self.variation.numbers.copy())
        return replace(self, variation=variation)

    def add(self, *items: RouteItem) -> None:
        self.route = replace(self.route, items=(*self.route.items, *items))
        for item in items:
            if self.variation and isinstance(item, Compute):
                self.variation.numbers.attempt(item)

    def make_fallback(self) -> None:
        self.route = replace(self.route, fallbacks=self.route.fallbacks + 1)

    def tag(self) -> str:
        self.tags += 1
        return f"({self.tags})"

    def is_zero(self, expr: Expr) -> bool:
        if isinstance(expr, Num):
            return not expr.number
        return self._holds(expr, "zero")

    def is_even(self, expr: Expr) -> bool:
        if isinstance(expr, Num):
            return is_multiple(expr.number, 2)
        return self._holds(expr, "even")

    def is_slight(self, ratio: Expr) -> bool:
        """Whether the ratio is not zero, but too small for a calculator to keep beside 1."""
        return self._holds(ratio, "slight")

    def _holds(self, expr: Expr, test: Literal["zero", "even", "slight"]) -> bool:
        guard = Guard(replace(self.lowering, quiet=True).lower(expr), test)
        if self.variation:
            return self.variation.numbers.holds(guard)
        if guard not in self.route.items:
            self.add(guard)
        return False

    def state(self, facts: Mapping[Expr, Expr]) -> None:
        """Print the values that make terms vanish. One that has no name is seen in the line before."""
        named = (Line(fact, lead="Here") for fact in facts.items() if names(fact[0]) and not refs(fact[0]))
        self.add(*named)

    def lower(self, expr: Expr, *unknowns: str) -> Expr:
        return self._available(self.lowering.solving(*unknowns).lower(expr))

    def number(self, expr: Expr) -> Ref:
        """Work out a value that the lines show but do not name."""
        target, ref = temporary(self.lowering.scope)
        self.add(Compute(replace(target, figures=self.figures), self.lower(expr)))
        return ref

    def work_out(self, unknown: Quantity, expr: Expr, shown: tuple[Expr, ...] = (), lead: str = "") -> None:
        target, lowered = self.lowering.result(unknown, expr, self.figures)
        lowered = self._available(lowered)
        self.add(Compute(target, lowered), Line((unknown.symbol, *shown, lowered), target, lead))

    def _available(self, expr: Expr) -> Expr:
        """With each conversion worked out here that the general route had no need of."""
        if not self.variation:
            return expr
        if not isinstance(expr, Ref) or expr.key == expr.name:
            return rebuilt(expr, self._available)
        quantity = self.lowering.scope[expr.name]
        owner = quantity.name, quantity.unit
        unit = next(unit for unit in self.lowering.scope.shared.forms[owner] if quantity.key(unit) == expr.key)
        if unit in self.variation.forms.get(owner, ()):
            return expr
        name = temporary(self.lowering.scope)[1].name
        self.add(Compute(Target(Quantity(name, unit), quantity.unit), Ref(expr.name, expr.name)))
        return replace(expr, name=name, key=name)
