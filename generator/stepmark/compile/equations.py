"""One equation to the lines that a teacher would write for its one unknown."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from stepmark.compile.lower import Lowering, temporary
from stepmark.compile.program import Compute, Fork, Item, Line, Roots, Search
from stepmark.compile.quantity import Interval, Quantity, Target
from stepmark.errors import BadInput
from stepmark.maths.polynomial import Polynomial
from stepmark.maths.rearrange import isolate
from stepmark.maths.tidy import TIDY
from stepmark.maths.tree import (
    TRIG,
    TWO,
    ZERO,
    Call,
    Expr,
    Neg,
    Op,
    call,
    names,
    num,
    product_of,
    sum_of,
    walk,
)
from stepmark.maths.units import DEGREE


@dataclass(frozen=True)
class Equation:
    """`written` is the author's; `left` and `right` have any sums over lists written out."""

    written: Op
    left: Expr
    right: Expr

    @property
    def names(self) -> list[str]:
        return names(self.left) + names(self.right)

    def gives(self, unknown: Quantity) -> bool:
        return self.left == unknown.symbol and unknown.name not in names(self.right)


@dataclass(frozen=True)
class Solver:
    lowering: Lowering
    figures: int = 0
    within: Interval | None = None
    prefer: Literal["smaller", "larger"] | None = None

    def solve(self, equation: Equation, unknown: Quantity, *, stated: bool = False) -> list[Item]:
        """`stated` says that the equation has been printed with its numbers, so no formula need follow."""
        if equation.gives(unknown):
            if isinstance(equation.right, Call) and equation.right.function == "direction":
                return self._direction(unknown, *equation.right.arguments)
            formula = () if stated else (equation.written.right,)
            return list(self.formula(unknown, equation.right, formula))
        if unknown.use and unknown.unit.is_angle:
            raise BadInput(f"an angle with `use` must stand alone on the left: `{unknown.name} = …`")
        opening: list[Item] = [] if stated else [Line((equation.written.left, equation.written.right))]
        values = isolate(equation.left, equation.right, unknown.name, every_angle=self.within is not None)
        if values:
            return opening + self._roots(unknown, values, equation, stated)
        polynomial = Polynomial(equation.left, equation.right, unknown.name)
        if values := polynomial.roots():
            return opening + self._roots(unknown, values, equation, stated)
        left, right = map(self.lowering.solving(unknown.name).lower, (equation.left, equation.right))
        if not stated:
            opening.append(Line((left, right)))
        if coefficients := polynomial.quadratic():
            return opening + self._quadratic(unknown, coefficients, equation)
        if self.within is None:
            raise BadInput(
                f"the equation cannot be rearranged for `{unknown.name}`. Say where its root lies, "
                "as in `within: [1, 20]`, and it will be solved by trial"
            )
        target = Target(unknown, self.lowering.working(unknown), self.figures)
        return [*opening, Search(target, left, right, self.within, self.prefer)]

    def formula(self, unknown: Quantity, expr: Expr, shown: tuple[Expr, ...], lead: str = "") -> tuple[Compute, Line]:
        target, lowered = self.lowering.result(unknown, expr, self.figures)
        return Compute(target, lowered), Line((unknown.symbol, *shown, lowered), target, lead)

    def _roots(self, unknown: Quantity, values: list[Expr], equation: Equation, stated: bool) -> list[Item]:
        # Of ±√x a size is the positive one; only an author who says otherwise needs to hear of the other.
        if len(values) == 2 and values[1] == Neg(values[0]) and not (self.within or self.prefer):
            values = values[:1]
        worked = [self.formula(unknown, value, () if stated else (value,)) for value in values]
        if len(worked) == 1 and not self.within:
            return list(worked[0])
        periodic = any(
            isinstance(node, Call) and node.function in TRIG and unknown.name in names(node)
            for side in (equation.left, equation.right)
            for node in walk(side)
        )
        return [Roots(tuple(worked), self.within, self.prefer, mention_others=not periodic)]

    def _quadratic(self, unknown: Quantity, coefficients: list[Expr], equation: Equation) -> list[Item]:
        items: list[Item] = []
        refs = []
        for coefficient in coefficients:
            target, ref = temporary(self.lowering.scope)
            items.append(Compute(target, self.lowering.lower(coefficient)))
            refs.append(ref)
        a, b, c = refs
        x = unknown.symbol
        standard = sum_of([(1, Op("*", a, Op("^", x, TWO))), (1, Op("*", b, x)), (1, c)])
        items.append(Line((call(TIDY, standard), ZERO)))
        root = call("sqrt", Op("-", Op("^", b, TWO), product_of([num(4), a, c])))
        values: list[Expr] = [Op("/", Op(sign, Neg(b), root), Op("*", TWO, a)) for sign in "+-"]
        return items + self._roots(unknown, values, equation, stated=True)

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
        return [Line((call("tan", unknown.symbol), Op("/", y, x), Op("/", up, across))), Fork(branches)]
