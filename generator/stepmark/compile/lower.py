"""Putting numbers in: deciding the unit at which each name and literal enters a formula."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction
from functools import reduce

from stepmark.compile import lists
from stepmark.compile.dimensions import check_condition
from stepmark.compile.linear import linear_comparison
from stepmark.compile.scope import Formula, Scope
from stepmark.compile.shapes import is_linear
from stepmark.compile.structures import free_symbols
from stepmark.compile.units.balance import converts_degrees
from stepmark.compile.units.entry import enter
from stepmark.core.errors import BadInput
from stepmark.maths.functions import FUNCTIONS, in_family, row_of
from stepmark.maths.numbers import exact, is_multiple
from stepmark.maths.parser import parse
from stepmark.maths.printer import plain
from stepmark.maths.tree import (
    COMPARISONS,
    ONE,
    ZERO,
    Call,
    Expr,
    Name,
    Neg,
    Num,
    Op,
    Pi,
    Ref,
    Value,
    call,
    calls,
    children,
    is_op,
    names,
    num,
    product_of,
    rebuilt,
    refs,
    walk,
)
from stepmark.maths.units import DEGREE, NO_UNIT, RADIAN, Unit, convert, factor
from stepmark.values.quantity import Quantity, Target, is_ice_point, term_of

_DEGREE = math.pi / 180
# Kelvins are worked to the hundredths of the 273.15, or their °C would have a figure too few.
_KELVIN_FIGURES = 5


@dataclass(frozen=True)
class Lowering:
    """Turns a formula's names into references to numbers in the right units.

    A `quiet` one serves conditions and figures: it asks for no printed conversions.
    """

    scope: Scope
    empirical: bool = False
    quiet: bool = False
    symbolic: bool = False
    unknowns: frozenset[str] = frozenset()

    def solving(self, *unknowns: str) -> Lowering:
        return replace(self, unknowns=frozenset(unknowns))

    def working(self, quantity: Quantity) -> Unit:
        return self.scope.working(quantity, empirical=self.empirical)

    def result(self, quantity: Quantity, expr: Expr, figures: int = 0) -> tuple[Target, Expr]:
        """The result's unit, and its lowered formula. One that is all angles is worked in degrees, as by a teacher."""
        angle = quantity.unit.is_angle and not self.symbolic and not self._is_entered(quantity.symbol)
        if angle and self.is_angle(expr, inside_trig=bool(quantity.use)) and not self._converts(quantity, expr):
            return Target(quantity, DEGREE, figures, in_degrees=True), self._lower(expr, True, bool(quantity.use))
        native = self.working(quantity)
        if quantity.unit.is_celsius and not quantity.unit.difference and not native.is_celsius:
            figures = max(figures, _KELVIN_FIGURES)
        return Target(quantity, native, figures), self.lower(expr)

    def _is_entered(self, leaf: Name | Num) -> bool:
        """Whether the formula has its own unit for it. An angle then goes in as a plain number."""
        return term_of(leaf) in self.scope.entry

    def _converts(self, quantity: Quantity, expr: Expr) -> bool:
        """Whether the formula gives its degrees by a written 180/π."""
        return quantity.use == DEGREE and Pi() in walk(expr) and converts_degrees(expr)

    def lower(self, expr: Expr) -> Expr:
        uses = (self.scope[name].use for name in names(expr))
        return self._lower(expr, False, False, tuple(unit for unit in uses if unit))

    def is_angle(self, expr: Expr, *, inside_trig: bool = False) -> bool:
        """Whether every term is an angle, or a multiple of one."""
        if isinstance(expr, Name | Num) and self._is_entered(expr):
            return False
        if isinstance(expr, Name):
            quantity = self.scope[expr.id]
            plain_number = (quantity.use == DEGREE or self.empirical) and not inside_trig
            return quantity.unit.is_angle and not plain_number
        if isinstance(expr, Num | Value | Ref):
            return bool(expr.unit and expr.unit.is_angle)
        if in_family(expr, "angle"):
            return True
        parts = [self.is_angle(child, inside_trig=inside_trig) for child in children(expr)]
        if is_op(expr, "*", "/"):
            other = expr.right if parts[0] else expr.left
            alone = parts == [True, False] or (expr.op == "*" and parts == [False, True])
            return alone and not self._holds_angle(other)
        if function := row_of(expr):
            return function.unit_power == 1 and function.family != "rewrite" and all(parts)
        return (isinstance(expr, Neg) or is_op(expr, "+", "-")) and all(parts)

    def _holds_angle(self, expr: Expr) -> bool:
        if in_family(expr, "trig"):
            return False
        if isinstance(expr, Name):
            return bool(self.scope[expr.id].unit.angle)
        return self.is_angle(expr) or any(map(self._holds_angle, children(expr)))

    def _lower(self, expr: Expr, degrees: bool, inside_trig: bool, uses: tuple[Unit, ...] = ()) -> Expr:
        if isinstance(expr, Name):
            return self._name(self.scope[expr.id], degrees, inside_trig)
        if isinstance(expr, Num):
            return self._literal(expr, degrees, () if inside_trig else uses)
        if in_family(expr, "trig"):
            angle = expr.arguments[0]
            inside = self._inside_trig(angle)
            pure = inside.is_angle(angle, inside_trig=True)
            lowered = inside._lower(angle, pure, True, uses)
            evident = pure or self.symbolic or Pi() in walk(angle)
            return call(expr.function, lowered if evident else call("radians", lowered))
        if in_family(expr, "angle"):
            angle = rebuilt(expr, lambda argument: self._lower(argument, False, False, uses))
            return angle if degrees or self.symbolic else call("radians", angle)
        if isinstance(expr, Call) and FUNCTIONS[expr.function].by_cases and not self.unknowns & set(names(expr)):
            parts = (
                self._condition(part) if place % 2 else self._lower(part, False, inside_trig, uses)
                for place, part in enumerate(expr.arguments)
            )
            return call(expr.function, *parts)
        ratio = is_op(expr, "/") and self.is_angle(expr.left) and self.is_angle(expr.right)

        def child(part: Expr) -> Expr:
            angle = (degrees or ratio) and self.is_angle(part, inside_trig=inside_trig)
            return self._lower(part, angle, inside_trig, uses)

        return rebuilt(expr, child)

    def _condition(self, expr: Expr) -> Expr:
        """The condition of a case, in units of its own. Angles are compared in degrees."""
        if not is_op(expr, *COMPARISONS):
            return rebuilt(expr, self._condition)
        if not self.quiet and all(map(self.is_angle, children(expr))):
            return rebuilt(expr, lambda side: self._lower(side, True, False))
        return _in_own_units(expr, self.scope)

    def _inside_trig(self, angle: Expr) -> Lowering:
        """The lowering for a sine's angle. In θ π/180 − sin θ, only the first θ is a plain number of degrees."""
        entry = self.scope.entry
        if not converts_degrees(angle):
            entry = {term: unit for term, unit in entry.items() if unit != DEGREE}
        elif Pi() in walk(angle):
            in_degrees = (term_of(Name(name)) for name in names(angle) if self.scope[name].use == DEGREE)
            entry = {**entry, **dict.fromkeys(in_degrees, DEGREE)}
        return replace(self, scope=replace(self.scope, entry=entry))

    def _name(self, quantity: Quantity, degrees: bool, inside_trig: bool) -> Expr:
        if quantity.name in self.unknowns or quantity.kind == "symbol":
            return quantity.symbol
        if quantity.kind != "number":
            return Ref(quantity.name, quantity.name)
        if quantity.unit.is_angle and not self.quiet and (degrees or (self.symbolic and quantity.unit == DEGREE)):
            return Ref(quantity.name, self._form(quantity, DEGREE), _DEGREE, DEGREE)
        as_angle = quantity.unit.is_angle and (degrees or inside_trig) and not self._is_entered(quantity.symbol)
        unit = RADIAN if as_angle else self.working(quantity)
        if not self.quiet:
            return Ref(quantity.name, self._form(quantity, unit))
        ref = Ref(quantity.name, quantity.name, factor(quantity.unit, unit))
        offset = convert(0, quantity.unit, unit)
        return Op("+", ref, Num(exact(offset))) if offset else ref

    def _form(self, quantity: Quantity, unit: Unit) -> str:
        if unit == quantity.unit:
            return quantity.name
        forms = self.scope.shared.forms.setdefault((quantity.name, quantity.unit), {})
        forms[unit] = None
        return quantity.key(unit)

    def _literal(self, literal: Num, degrees: bool, uses: tuple[Unit, ...]) -> Expr:
        number, unit = literal.number, literal.unit
        if unit is None:
            return literal
        target = self.scope.working_for_number(literal, uses, empirical=self.empirical)
        if unit.is_angle and (degrees or target != DEGREE):
            if unit != DEGREE:
                return Value(exact(convert(float(number), unit, RADIAN)), RADIAN if degrees else None)
            return Value(number, DEGREE) if degrees else _in_radians(number)
        return Value(exact(convert(float(number), unit.as_difference if is_ice_point(literal) else unit, target)))


def _in_radians(degrees: Decimal) -> Expr:
    above, below = (Fraction(degrees) / 180).as_integer_ratio()
    if not degrees:
        return ZERO
    if not is_multiple(degrees, 15):
        return product_of([Value(degrees), Pi()], [num(180)])
    return product_of([Pi()] if above == 1 else [num(above), Pi()], [] if below == 1 else [num(below)])


def condition(text: str, scope: Scope, *, hidden: bool = False) -> tuple[Expr, frozenset[str]]:
    """A condition ready to evaluate, and the names it needs. On a list it must hold for every item."""
    written = parse(text)
    if is_op(written, "=") and "=" not in text:
        written = Op("==", written.left, written.right)
    if is_op(written, "="):
        raise BadInput(f"write == to compare: `{text.replace('=', '==')}`")
    return _condition(written, scope, hidden)


def _condition(written: Expr, scope: Scope, hidden: bool) -> tuple[Expr, frozenset[str]]:
    if is_linear(written, scope):
        return _linear_condition(written, scope, hidden)
    parts = lists.items(scope.resolve(written, hidden=hidden), scope)
    whole = reduce(lambda first, second: Op("and", first, second), parts)
    check_condition(whole, scope)
    return _compared(whole, scope), frozenset(name for name in names(whole) if scope[name].kind != "symbol")


def _in_own_units(comparison: Op, scope: Scope) -> Expr:
    entered = enter(Formula((comparison,), scope), printed=False).scope
    return Lowering(entered, quiet=True, symbolic=scope.is_symbolic(comparison)).lower(comparison)


def _linear_condition(written: Expr, scope: Scope, hidden: bool) -> tuple[Expr, frozenset[str]]:
    """A condition in which some comparison has a matrix or a complex number."""
    if is_op(written, *COMPARISONS):
        lowered = linear_comparison(written, scope, hidden=hidden)[1]
        return lowered, frozenset(refs(lowered))
    if not (is_op(written, "and", "or") or calls(written, "not")):
        raise BadInput("this is not a condition. Compare two things with <, <=, >, >=, == or !=")
    parts = {part: _condition(part, scope, hidden) for part in children(written)}
    return rebuilt(written, lambda part: parts[part][0]), frozenset().union(*(used for _, used in parts.values()))


def _compared(expr: Expr, scope: Scope) -> Expr:
    """Lower each comparison in a condition, in units of its own."""
    if is_op(expr, *COMPARISONS):
        lowered = _in_own_units(expr, scope)
        if not (free := free_symbols(expr, scope)):
            return lowered
        if expr.op not in ("==", "!="):
            cause = f"a condition needs numbers or words, but `{plain(expr)}` still has the symbol {min(free)} in it"
            raise BadInput(f"{cause}. Put a value for it with `.subs`")
        return Op(expr.op, call("identical", *children(lowered)), ONE)
    return rebuilt(expr, lambda part: _compared(part, scope))


def temporary(scope: Scope) -> tuple[Target, Ref]:
    """A number that the working shows but does not name, such as the 3.248 in T₁ = 3.248 T₂."""
    scope.shared.temporaries += 1
    name = f"~{scope.shared.temporaries}"
    return Target(Quantity(name, NO_UNIT)), Ref(name, name)
