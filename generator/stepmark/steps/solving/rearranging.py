"""One equation to the lines that a teacher would write for its one unknown: a route for each root."""

from __future__ import annotations

from dataclasses import dataclass, replace

from stepmark.compile.program import Line
from stepmark.core.errors import BadInput
from stepmark.maths.functions import in_family
from stepmark.maths.polynomial import Polynomial
from stepmark.maths.rearrange import is_plus_or_minus, isolate, without_radical
from stepmark.maths.search import edges
from stepmark.maths.tree import ONE, TIDY, TWO, ZERO, Expr, Neg, Op, call, names, num, product_of, sum_of, walk
from stepmark.maths.units import DEGREE
from stepmark.steps.solving.draft import Draft
from stepmark.steps.solving.formula import Equation
from stepmark.steps.solving.routes import Search
from stepmark.values.quantity import Quantity, Target

_RADICALS = 3


@dataclass(frozen=True)
class Rearranging:
    """Frees one unknown. It is `chosen` if the author's `within` or `root` is for it; then no root is passed over."""

    unknown: Quantity
    has_range: bool
    chosen: bool

    def routes(self, draft: Draft, equation: Equation, *, stated: bool = False) -> list[Draft]:
        """A draft for each root. A `stated` equation has been printed with its numbers, so no formula need follow."""
        unknown, left, right = self.unknown, equation.left, equation.right
        if equation.gives(unknown):
            draft.work_out(unknown, right, () if stated else (equation.written.right,))
            return [draft]
        if unknown.use and unknown.unit.is_angle:
            raise BadInput(f"an angle with `use` must stand alone on the left: `{unknown.name} = …`")
        if not stated:
            draft.add(equation.as_written)
        routes = self._closed_form(draft.fork(), left, right, stated, _RADICALS)
        if routes and self.has_range and self._is_periodic(Op("-", left, right)):
            # The formulas give the angles of one turn. Trial finds any more that the range holds.
            routes.append(self._by_trial(draft, left, right))
        if routes:
            return routes
        if not self.has_range:
            raise BadInput(
                f"the equation cannot be rearranged for `{unknown.name}`. Say where its root lies, "
                "as in `within: [1, 20]`, and it will be solved by trial"
            )
        if not stated:
            self._restate(draft, left, right)
        return [self._by_trial(draft, left, right)]

    def _is_periodic(self, expr: Expr) -> bool:
        return any(in_family(node, "trig") and self.unknown.name in names(node) for node in walk(expr))

    def _with_numbers(self, draft: Draft, left: Expr, right: Expr) -> Line:
        return Line((draft.lower(left, self.unknown.name), draft.lower(right, self.unknown.name)))

    def _restate(self, draft: Draft, left: Expr, right: Expr) -> None:
        """Print the equation again with its numbers, if it has any to put in."""
        if (line := self._with_numbers(draft, left, right)) not in draft.route.items:
            draft.add(line)

    def _closed_form(self, draft: Draft, left: Expr, right: Expr, stated: bool, radicals: int) -> list[Draft]:
        name = self.unknown.name
        every_angle = self.has_range
        if values := isolate(left, right, name, every_angle=every_angle, is_even=draft.is_even):
            if self._is_periodic(Op("-", left, right)):
                draft.route = replace(draft.route, periodic=True)
            # In P (1 − r)ⁿ = A, nobody means the second root that an even n happens to give.
            return self._roots(draft, values, stated, usual=isolate(left, right, name, every_angle=every_angle))
        polynomial = Polynomial(left, right, name, draft.is_zero)
        if polynomial.is_polynomial:
            draft.state(dict.fromkeys(polynomial.vanished, ZERO))
            return self._of_polynomial(draft, polynomial, left, right, stated)
        routes: list[Draft] = []
        for lead, *sides in without_radical(left, right, name) if radicals else ():
            branch = draft.fork()
            branch.add(replace(self._with_numbers(branch, *sides) if stated else Line(tuple(sides)), lead=lead))
            if not (found := self._closed_form(branch, sides[0], sides[1], stated, radicals - 1)):
                return []
            routes += found
        return routes

    def _of_polynomial(
        self, draft: Draft, polynomial: Polynomial, left: Expr, right: Expr, stated: bool
    ) -> list[Draft]:
        if (constant := polynomial.constant()) is not None:
            draft.route = replace(draft.route, stop="repeats" if draft.is_zero(constant) else "contradicts")
            return [draft]
        trivial = draft.fork()
        if values := polynomial.roots():
            routes = self._roots(draft, values, stated)
        elif coefficients := polynomial.quadratic():
            if not stated:
                self._restate(draft, left, right)
            routes = self._quadratic(draft, coefficients)
        else:
            return []
        if polynomial.common_factor:
            trivial.make_fallback()
            trivial.route = replace(trivial.route, trivial=True)
            trivial.work_out(self.unknown, ZERO, lead="From the common factor,")
            routes.append(trivial)
        return routes

    def _roots(self, draft: Draft, values: list[Expr], stated: bool, usual: list[Expr] | None = None) -> list[Draft]:
        """A route to each value. Any that is not among the `usual` ones is only a fallback."""
        # Of ±√x a size is the positive one; only an author who says otherwise needs to hear of the other.
        usual = values[:1] if is_plus_or_minus(values) else usual or values
        routes = [draft.fork() for _ in values]
        for route, value in zip(routes, values, strict=True):
            if value not in usual and not self.chosen:
                route.make_fallback()
            route.work_out(self.unknown, value, () if stated else (value,))
        return routes

    def _quadratic(self, draft: Draft, coefficients: list[Expr]) -> list[Draft]:
        a, b, c = map(draft.number, coefficients)
        x = self.unknown.symbol
        standard = sum_of([(1, Op("*", a, Op("^", x, TWO))), (1, Op("*", b, x)), (1, c)])
        draft.add(Line((call(TIDY, standard), ZERO)))
        discriminant, below = Op("-", Op("^", b, TWO), product_of([num(4), a, c])), Op("*", TWO, a)
        if draft.is_zero(discriminant):
            draft.work_out(self.unknown, Op("/", Neg(b), below), lead="The roots are equal, so")
            return [draft]
        values: list[Expr] = [Op("/", Op(sign, Neg(b), call("sqrt", discriminant)), below) for sign in "+-"]
        if draft.is_slight(ratio := Op("/", product_of([num(4), a, c]), Op("^", b, TWO))):
            # In −b + √(b² − 4ac) every figure would cancel, as for x (1 + x) = 10⁻¹⁴.
            whole = Op("*", b, Op("+", ONE, call("sqrt", Op("-", ONE, ratio))))
            values = [Neg(Op("/", Op("*", TWO, c), whole)), Neg(Op("/", whole, below))]
        return self._roots(draft, values, stated=True)

    def _by_trial(self, draft: Draft, left: Expr, right: Expr) -> Draft:
        name = self.unknown.name
        gap = replace(draft.lowering, quiet=True).solving(name).lower(Op("-", left, right))
        unit = draft.lowering.working(self.unknown)
        target = Target(self.unknown, DEGREE if self.unknown.unit == DEGREE else unit, draft.figures)
        draft.add(Search(target, unit, gap, tuple(edges(gap, name))))
        return draft
