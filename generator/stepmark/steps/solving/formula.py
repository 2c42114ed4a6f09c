"""An equation, and the lines of a formula that gives its unknown directly."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from stepmark.compile.lower import Lowering
from stepmark.compile.program import Compute, Item, Line
from stepmark.maths.evaluate import Undefined
from stepmark.maths.functions import FUNCTIONS, free_in
from stepmark.maths.tree import ZERO, Call, Expr, Name, Op, call, names, num, refs, walk
from stepmark.maths.units import DEGREE
from stepmark.solve.worker import Action, Worker
from stepmark.steps.solving.ends import End
from stepmark.values.quantity import Quantity


@dataclass(frozen=True)
class Equation:
    """One equation. `written` is the author's; `left` and `right` have any sums over lists written out."""

    written: Op
    left: Expr
    right: Expr

    @property
    def names(self) -> list[str]:
        return names(self.left) + names(self.right)

    @property
    def as_written(self) -> Line:
        return Line((self.written.left, self.written.right))

    def gives(self, unknown: Quantity) -> bool:
        return self.left == unknown.symbol and unknown.name not in free_in(self.right)


@dataclass(frozen=True)
class Quadrants(Action):
    """Works the items of the first branch whose condition, on the signs of two components, holds."""

    branches: tuple[tuple[Expr, tuple[Item, ...]], ...]

    def uses(self) -> set[str]:
        return refs(*(condition for condition, _ in self.branches))

    def finds(self) -> set[str]:
        return {name for item in self.branches[0][1] for name in item.finds()}

    def work(self, worker: Worker) -> None:
        for index, (condition, items) in enumerate(self.branches):
            if worker.known.calculator.value(condition):
                worker.choices.append(index)
                return worker.do(items)
        raise Undefined("has no direction, because both components are zero")


@dataclass(frozen=True)
class Solver:
    """What a step asks of its results, and the lines of those that a formula gives directly."""

    lowering: Lowering
    figures: int = 0
    within: tuple[End, End] | None = None
    prefer: Literal["smaller", "larger"] | None = None

    def solve(self, equation: Equation, unknown: Quantity) -> list[Item]:
        """The lines of an equation that `gives` its unknown."""
        if isinstance(equation.right, Call) and FUNCTIONS[equation.right.function].stands_alone:
            return self._direction(unknown, *equation.right.arguments)
        written = equation.written.right
        return list(self.formula(unknown, equation.right, () if _is_circular(unknown, written) else (written,)))

    def formula(self, unknown: Quantity, expr: Expr, shown: tuple[Expr, ...], lead: str = "") -> tuple[Compute, Line]:
        target, lowered = self.lowering.result(unknown, expr, self.figures)
        return Compute(target, lowered), Line((unknown.symbol, *shown, lowered), target, lead)

    def _direction(self, unknown: Quantity, x: Expr, y: Expr) -> list[Item]:
        """The angle from the x axis, anticlockwise, found from its tangent and the signs of x and y."""
        across, up = self.lowering.lower(x), self.lowering.lower(y)
        acute = call("atan", call("abs", Op("/", y, x)))
        half, full = num(180, DEGREE), num(360, DEGREE)
        cases: list[tuple[str, str, str, Expr]] = [
            (">", ">=", "In the first quadrant,", acute),
            ("<", ">=", "In the second quadrant,", Op("-", half, acute)),
            ("<", "<", "In the third quadrant,", Op("+", half, acute)),
            (">", "<", "In the fourth quadrant,", Op("-", full, acute)),
            ("==", ">", "Straight up, so", num(90, DEGREE)),
            ("==", "<", "Straight down, so", num(270, DEGREE)),
        ]
        branches = tuple(
            (Op("and", Op(on_x, across, ZERO), Op(on_y, up, ZERO)), self.formula(unknown, angle, (), lead))
            for on_x, on_y, lead, angle in cases
        )
        return [Line((call("tan", unknown.symbol), Op("/", y, x), Op("/", up, across))), Quadrants(branches)]


def _is_circular(unknown: Quantity, formula: Expr) -> bool:
    """Whether the formula would print in terms of its own result alone, as β = 2β/2 does for a given shown as 2β."""
    own = set(names(unknown.shown or unknown.symbol))
    symbols = [node.shown for node in walk(formula) if isinstance(node, Name)]
    return bool(symbols) and all(
        isinstance(symbol, Op) and symbol.op in "*/" and set(names(symbol)) == own for symbol in symbols
    )
