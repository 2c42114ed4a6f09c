"""The working for maxima and minima: the stationary points, the second derivative at each, and the values."""

from __future__ import annotations

import math
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

import sympy

from stepmark.compile.program import Shown
from stepmark.maths.algebra import from_sympy, to_sympy
from stepmark.maths.differentiation.differences import UNCONFIRMED, by_differences
from stepmark.maths.evaluate import NoRoot, Undefined
from stepmark.maths.functions import in_family
from stepmark.maths.integrals import SYMPY_GIVES_UP
from stepmark.maths.printer import plain
from stepmark.maths.sampled import number_of
from stepmark.maths.textbook.factors import one_product
from stepmark.maths.textbook.forms import Product
from stepmark.maths.tidy import tidied
from stepmark.maths.tree import ZERO, Expr, Num, Op, call, replaced, signed_terms, walk
from stepmark.maths.units import convert
from stepmark.steps.methods.derivatives.route import distinct, in_one_line
from stepmark.steps.methods.derivatives.working import setting_for
from stepmark.steps.methods.extremes import Extremes, Nature, Wanted
from stepmark.steps.methods.method import DoesNotFit, Problem, Working, line, sentence
from stepmark.steps.methods.numbers import as_printed, in_decimals, is_awkward, value_of
from stepmark.steps.methods.root_working import either, polynomial_roots
from stepmark.steps.solving.ends import End
from stepmark.values.operations.substitution import put
from stepmark.values.symbolic import Algebra

# A point is compared with neighbours this far off, in 120 figures.
_NEARBY = Num(Decimal("1e-12"))
_FLAT = 1e-20


@dataclass(frozen=True)
class _Extreme:
    place: Expr
    nature: Nature


def extreme_working(problem: Problem) -> Working:
    return _Finding(problem).working()


class _Finding:
    def __init__(self, problem: Problem) -> None:
        details: Extremes = problem.details
        self.problem, self.asked, self.wanted = problem, details.asked, details.wanted
        self.x, self.function = self.asked.variable, tidied(problem.inputs[0])
        self.setting = setting_for(self.asked, [self.function], problem)
        self.algebra = Algebra(problem.symbols, problem.numbers)
        self.ends = self._ends(details)

    def _ends(self, details: Extremes) -> tuple[float, float] | None:
        """Where the variable may lie, in its working unit. `within` is in the unit of the first place in `find`."""
        if not details.within:
            return None
        places = (target for target, wanted in zip(self.problem.targets, self.wanted, strict=True) if wanted.is_place)
        target = next(places, None)
        formulas = iter(self.problem.inputs[1:])

        def value(end: End) -> float:
            if isinstance(end, Decimal):
                return convert(float(end), target.quantity.unit, target.native) if target else float(end)
            if (number := number_of(next(formulas))) is None:
                raise Undefined("has an end in its `within` with no real value")
            return number

        low, high = map(value, details.within)
        return low, high

    def working(self) -> Working:
        asked = self.asked
        first_line, slope = self._differentiated(self.function, 1)
        first = [line(asked.label(0), self.function, lead="" if asked.is_named else "Let"), first_line]
        solving, roots = self._stationary(slope)
        rejections = {root: reason for root in roots if (reason := self._rejection(root))}
        level = sentence("At a maximum or minimum, ", Op("=", asked.label(1), ZERO), ".")
        second_line, bend = self._differentiated(slope, 2)
        tests = [self._tested(root, bend) for root in roots if root not in rejections]
        places = {wanted.nature: self._only(wanted.nature, [found for _, found in tests]) for wanted in self.wanted}
        third = [second_line, *(shown for lines, _ in tests for shown in lines)]
        valued = {nature: self._valued(nature, place) for nature, place in places.items()}
        results = (places[wanted.nature] if wanted.is_place else valued[wanted.nature][1] for wanted in self.wanted)
        return Working(
            (
                first,
                [level, *solving, *rejections.values()],
                third,
                [shown for lines, _ in valued.values() for shown in lines],
            ),
            [in_decimals(result) if is_awkward(result, self.problem) else self._shown(result) for result in results],
        )

    def _differentiated(self, function: Expr, order: int) -> tuple[Shown, Expr]:
        """A derivative and its line. That of a sum of standard forms is written straight down."""
        found, label = self.setting.derivative(function), self.asked.label(order)
        standard = all(self.setting.rules.rule(term) == "standard" for _, term in signed_terms(function))
        return line(label, found.result) if standard else in_one_line(label, found), found.result

    def _shown(self, number: Expr) -> Expr:
        return as_printed(number, self.problem)

    def _valued(self, nature: Nature, place: Expr) -> tuple[list[Shown], Expr]:
        value = value_of(put(self.function, self.x, place), self.algebra)
        filled = put(self.function, self.x, self._shown(place))
        stated = self._stated(Wanted(nature, is_place=False), filled, value)
        lead = sentence(f"The {nature} value, at ", Op("=", self.x, self._shown(place)), ", is")
        return [lead, *(stated or [line(self.asked.label(0), *distinct(filled, self._shown(value)))])], value

    def _stated(self, wanted: Wanted, *parts: Expr, lead: str = "") -> list[Shown]:
        """The line for a result, if the step asks for it."""
        parts = parts[:-1] if is_awkward(parts[-1], self.problem) else distinct(*parts[:-1], self._shown(parts[-1]))
        places = (index for index, other in enumerate(self.wanted) if other == wanted)
        return [self.problem.stating(*parts, result=index, lead=lead) for index in places]

    def _stationary(self, slope: Expr) -> tuple[list[Shown], list[Expr]]:
        """The lines that solve dy/dx = 0, and its real roots."""
        forms = self.setting.forms
        x, product = forms.value(self.x), one_product(forms.value(slope), forms)
        may_vanish = {
            base: power
            for base, power in product.powers.items()
            if power > 0 and base.free_symbols and forms.function_of(base) not in ("exp", "^")
        }
        if not may_vanish:
            raise NoRoot(f"has no stationary point: {plain(Op('=', self.asked.label(1), slope))}")
        lines: list[Shown] = [line(slope, ZERO)]
        vanishing = Product(powers={base: sympy.ceiling(power) for base, power in may_vanish.items()})
        polynomial = vanishing.value.as_poly(x) if vanishing.value.free_symbols == {x} else None
        if polynomial is not None and all(part.is_Rational for part in polynomial.coeffs()):
            steps, roots = polynomial_roots(polynomial, self.x, slope)
        else:
            reduced = forms.product(vanishing)
            steps, roots = [line(reduced, ZERO)] if reduced != slope else [], self._other_roots(reduced)
        if not roots:
            raise NoRoot("has no stationary point")
        return [*lines, *steps, either(self.x, list(map(self._shown, roots)))], roots

    def _other_roots(self, formula: Expr) -> list[Expr]:
        """The roots of 1 + log x, or of cos x − sin x within its interval."""
        periodic = any(in_family(node, "trig") for node in walk(formula))
        if periodic and not self.ends:
            raise DoesNotFit("has stationary points without end. Say where to look, as in `within: [0, 3.14]`")
        domain = (
            sympy.Interval(*(sympy.Rational(str(end)) for end in self.ends))
            if periodic and self.ends
            else sympy.S.Reals
        )
        roots: set[Any] = set()
        for factor in sympy.Mul.make_args(to_sympy(formula)):
            try:
                found = sympy.solveset(factor, to_sympy(self.x), domain)
            except SYMPY_GIVES_UP:
                found = None
            if not isinstance(found, sympy.FiniteSet) and found != sympy.S.EmptySet:
                raise DoesNotFit(f"cannot solve {plain(Op('=', formula, ZERO))} exactly")
            roots |= set(found)
        return [value_of(from_sympy(root, {}), self.algebra) for root in sorted(roots, key=float)]

    def _rejection(self, root: Expr) -> Shown | None:
        at, number = Op("=", self.x, self._shown(root)), number_of(root) or 0
        if number_of(replaced(self.function, self.x.id, root)) is None:
            return sentence(at, " is rejected, since ", self.asked.label(0), " has no value there.")
        at_end = any(math.isclose(number, end, rel_tol=1e-12) for end in self.ends or ())
        if not self.ends or (self.ends[0] < number < self.ends[1] and not at_end):
            return None
        if number <= self.ends[0] == 0:
            return sentence(at, " is rejected, since ", self.x, " must be positive.")
        return sentence(at, " is rejected, since it is outside the range of ", self.x, ".")

    def _tested(self, root: Expr, bend: Expr) -> tuple[list[Shown], _Extreme]:
        value, filled = value_of(put(bend, self.x, root), self.algebra), put(bend, self.x, self._shown(root))
        number, at = number_of(value) or 0, Op("=", self.x, self._shown(root))
        if not number:
            cause = f"has {plain(Op('=', self.asked.label(2), ZERO))} at {plain(at)}"
            raise NoRoot(f"{cause}, so the second derivative test cannot tell a maximum from a minimum there")
        nature: Nature = "maximum" if number < 0 else "minimum"
        self._confirm(root, nature)
        *working, last = distinct(filled, self._shown(value))
        test = line(self.asked.label(2), *working, Op("<" if number < 0 else ">", last, ZERO))
        stated = self._stated(Wanted(nature, is_place=True), root, lead=f"So there is a {nature} at")
        verdict = stated or [sentence(f"So there is a {nature} at ", at, ".")]
        return [sentence("At ", at, ","), test, *verdict], _Extreme(root, nature)

    def _confirm(self, root: Expr, nature: Nature) -> None:
        """The second route: the curve is level there, and both neighbours are lower, or both higher."""

        def height(place: Expr) -> Expr:
            return replaced(self.function, self.x.id, place)

        slope = number_of(replaced(by_differences(call("diff", self.function, self.x), {}), self.x.id, root))
        rises = (number_of(Op("-", height(Op(side, root, _NEARBY)), height(root))) for side in "+-")
        turns = all(rise and (rise < 0) == (nature == "maximum") for rise in rises)
        if slope is None or abs(slope) > _FLAT or not turns:
            raise Undefined(UNCONFIRMED)

    def _only(self, nature: Nature, found: list[_Extreme]) -> Expr:
        places = [extreme.place for extreme in found if extreme.nature == nature]
        if not places:
            raise NoRoot(
                f"asks for a {nature}, but {plain(self.function)} has none{' in the range' if self.ends else ''}"
            )
        if len(places) > 1:
            where = " and at ".join(plain(Op("=", self.x, place)) for place in places)
            raise NoRoot(f"has a {nature} at {where}. Say which is meant with `within`")
        return places[0]
