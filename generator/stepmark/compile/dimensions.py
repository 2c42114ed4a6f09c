"""Checking that a formula's dimensions agree."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from zlib import crc32

from stepmark.compile.scope import Scope
from stepmark.compile.structures import free_symbols, structure
from stepmark.core.errors import BadInput, quoted
from stepmark.maths.evaluate import Calculator, Undefined
from stepmark.maths.function_row import Structure
from stepmark.maths.functions import FUNCTIONS, in_family, row_of
from stepmark.maths.printer import plain
from stepmark.maths.tree import (
    COMPARISONS,
    INFINITY,
    ZERO,
    Call,
    Expr,
    Name,
    Neg,
    Num,
    Op,
    Word,
    calls,
    children,
    evaluated,
    is_bare_number,
    is_op,
    names,
    walk,
)
from stepmark.maths.units import DECIMAL_DEGREES, DIMENSIONLESS, KELVIN, NO_UNIT, Dimension, Unit, describe
from stepmark.values.quantity import is_ice_point

_NOT_SINGLE = {
    "list": "is a list. Pick one item, as in r[1], or use `min`, `max` or the step's `root`",
    "equation": "is an equation. Take one side with `.lhs` or `.rhs`, or `solve` it",
    "series": "is a series that goes on. Take the terms that are written with `.removeO()`",
}
_RAISE_A_RATIO = (
    "Raise a ratio instead, as in `p2/p1 = (V1/V2)^n`; or, for a rule of thumb, give the step `empirical: true`"
)
_STAND_IN_PRIME, _LARGEST_ROOT = 4_294_967_311, 10**9


def check_arithmetic(expr: Expr, scope: Scope) -> None:
    """Refuse what is no formula at all, whatever its dimensions."""
    _check_node(expr, scope)
    if (function := row_of(expr)) and function.by_cases:
        for condition in children(expr)[1::2]:
            check_condition(condition, scope)
        parts = children(expr)[::2]
    elif function and function.family in ("calculus", "rewrite") and not calls(expr, "diff", "integrate", "at"):
        parts = ()
        dimension(expr, scope)
    else:
        parts = children(expr)
    for part in parts:
        check_arithmetic(part, scope)


def _check_node(expr: Expr, scope: Scope, *allowed: Structure) -> None:
    if (found := structure(expr, scope)) and found not in allowed:
        raise BadInput(f"`{plain(expr)}` {_NOT_SINGLE[found]}")
    if isinstance(expr, Name) and scope.is_word(expr) and re.match(r"[-−.]?\d", word := scope[expr.id].words[0]):
        remedy = (
            DECIMAL_DEGREES if re.search(r"[°º]\s*\d", word) else "Write a number, a space and any unit: 0.625 inch"
        )
        raise BadInput(f"`{expr.id}` is given as `{word}`, which is not read as a number. {remedy}")
    if isinstance(expr, Word) or scope.is_word(expr):
        raise BadInput(f"`{plain(expr)}` is a word, so it cannot stand in a formula. Use it in `when`")
    if (isinstance(expr, Op) and expr.op not in ("=", *"+-*/^")) or calls(expr, "not"):
        raise BadInput("a comparison cannot stand inside a formula. Use `Piecewise`, or `cases` with `when`")
    if (function := row_of(expr)) and function.stands_alone and not function.written_out:
        raise BadInput(f"`{function.name}` must be the whole right side of its equation: {function.stands_alone}")
    if expr == INFINITY:
        raise BadInput("`oo` can stand only as the end of an integral or a sum, or where a limit is taken")
    if in_family(expr, "matrix", "complex") or (
        isinstance(expr, Name) and scope[expr.id].kind in ("matrix", "complex")
    ):
        cause = f"`{plain(expr)}` belongs to matrices or complex numbers, which cannot be used here"
        raise BadInput(f"{cause}. Find the real number that is needed in a step of its own")


def dimension(expr: Expr, scope: Scope, *allowed: Structure) -> Dimension:
    """The dimension of a single value, or of one of the `allowed` structures. That of an equation is of its sides."""
    _check_node(expr, scope, *allowed)
    if is_op(expr, "="):
        return common_dimension((expr.left, expr.right), scope, "equal")
    if isinstance(expr, Name):
        return scope[expr.id].unit.dimension
    if isinstance(expr, Num) and expr.unit:
        return expr.unit.dimension
    if isinstance(expr, Neg):
        return dimension(expr.operand, scope)
    if isinstance(expr, Op):
        return _of_operation(expr, scope)
    return _of_call(expr, scope) if isinstance(expr, Call) and expr.arguments else DIMENSIONLESS


def common_dimension(parts: tuple[Expr, ...], scope: Scope, verb: str) -> Dimension:
    """The dimension that the parts must share to be added or compared. Zero goes with anything."""
    first, *others = [(part, dimension(part, scope)) for part in parts if part != ZERO] or [(ZERO, DIMENSIONLESS)]
    for part, found in others:
        if found != first[1]:
            check_fixed_powers(found, first[1])
            cause = f"`{plain(first[0])}` is {_in(first[1])} but `{plain(part)}` is {_in(found)}"
            cause += f", so they cannot be {verb}"
            for number, other in ((part, first[0]), (first[0], part)):
                if is_bare_number(number):
                    cause += f". Write the number with its unit, as in {plain(number)} {_unit_text(other, scope)}"
            raise BadInput(cause)
    return first[1]


def check_condition(expr: Expr, scope: Scope) -> None:
    if is_op(expr, "and", "or"):
        check_condition(expr.left, scope)
        check_condition(expr.right, scope)
    elif calls(expr, "not"):
        check_condition(expr.arguments[0], scope)
    elif not is_op(expr, *COMPARISONS):
        raise BadInput(f"`{plain(expr)}` is not a condition. Compare two things with <, <=, >, >=, == or !=")
    elif not (scope.is_word(expr.left) and (scope.is_word(expr.right) or isinstance(expr.right, Word))):
        common_dimension((expr.left, expr.right), scope, "compared")


def _unit_text(expr: Expr, scope: Scope) -> str:
    """A unit for its value: that of a name in it, if one is of the same kind."""
    found = dimension(expr, scope)
    units = (scope[name].unit for name in names(expr))
    return next((unit.text for unit in units if unit.dimension == found), describe(found))


def _made_plain(expr: Expr, scope: Scope) -> str:
    """How to take the unit off an exponent, or off what a function is taken of."""
    if is_op(expr, "/") and is_bare_number(expr.right):
        return f"Write the number with its unit, as in `({plain(expr.right)} {_unit_text(expr.left, scope)})`"
    held = {name: scope[name].unit for name in names(expr) if scope[name].unit.dimension != DIMENSIONLESS}
    if len(held) != 1:
        return "Check the formula and its units; or, for a rule of thumb, give the step `empirical: true`"
    ((name, unit),) = held.items()
    return f"If its number of {unit} is meant, write `({name}/(1 {unit.text}))` for `{name}`"


def missing_unit(expr: Expr, scope: Scope) -> str:
    """Advice for a result that has no unit, though its formula gives one. It may be money, from a rate."""
    rates = [name for name in dict.fromkeys(names(expr)) if not scope[name].unit.terms]
    if not rates:
        return ""
    per = "h" if describe(dimension(expr, scope)) == "s" else _unit_text(expr, scope)
    per = per if per.isalpha() else f"({per})"
    return f". Give it one; or, if {quoted(rates, 'or')} is a price or a rate, give that a unit such as `1/{per}`"


def swallowed_name(expr: Expr, scope: Scope) -> str:
    """Advice where a name was read as part of a number's unit, as the T of 16 mA*T is."""
    for node in walk(expr):
        if not isinstance(node, Num) or not node.unit:
            continue
        for found in re.finditer(r"[*/]([A-Za-z_]+)", text := node.unit.text):
            if found[1] in scope.quantities:
                apart = f"({node.number} {text[: found.start()]}){text[found.start() :]}"
                return f"`{text}` is read as one unit. If `{found[1]}` is the question's own value, write `{apart}`"
    return ""


def _in(found: Dimension) -> str:
    return describe(found) if found == DIMENSIONLESS else f"in {describe(found)}"


def _scaled(base: Dimension, power: Fraction | int, plus: Dimension = DIMENSIONLESS) -> Dimension:
    return tuple(own * power + other for own, other in zip(base, plus, strict=True))


def _of_operation(expr: Op, scope: Scope) -> Dimension:
    if expr.op in ("+", "-"):
        for number, other in ((expr.left, expr.right), (expr.right, expr.left)):
            if is_ice_point(number) and dimension(other, scope) == KELVIN.dimension:
                return KELVIN.dimension
        return common_dimension((expr.left, expr.right), scope, "added" if expr.op == "+" else "subtracted")
    left, right = dimension(expr.left, scope), dimension(expr.right, scope)
    if expr.op != "^":
        return _scaled(right, 1 if expr.op == "*" else -1, left)
    if right != DIMENSIONLESS:
        cause = f"the exponent `{plain(expr.right)}` is in {describe(right)}; it must be a plain number"
        raise BadInput(f"{cause}. {_made_plain(expr.right, scope)}")
    if left == DIMENSIONLESS:
        return left
    if names(expr.right):
        return _scaled(left, _stand_in(expr))
    try:
        return _scaled(left, Fraction(Calculator({}).number(expr.right)).limit_denominator(1000))
    except Undefined as cause:
        raise BadInput(f"the exponent `{plain(expr.right)}` {cause}") from None


def _stand_in(power: Op) -> Fraction:
    """The exponent with an unremarkable fraction for each name, so that units agree only if they do for every value.

    That lets p₁V₁ⁿ = p₂V₂ⁿ through, and refuses p₁V₁ⁿ = p₂V₂ᵐ.
    """

    def refuse(*_: object) -> Fraction:
        raise BadInput(f"`{plain(power.left)}` has a unit, so its exponent must be a fixed number. {_RAISE_A_RATIO}")

    def leaf(node: Expr) -> Fraction:
        if isinstance(node, Name):
            return 1 + Fraction(1 + crc32(node.id.encode()), _STAND_IN_PRIME)
        return Fraction(node.number) if is_bare_number(node) else refuse()

    try:
        return Fraction(evaluated(power.right, leaf, refuse, refuse))
    except ZeroDivisionError:
        return refuse()


def check_fixed_powers(*dimensions: Dimension) -> None:
    """Refuse dimensions that still hang on a value, as those of p Vⁿ do."""
    if any(power.denominator > _LARGEST_ROOT for found in dimensions for power in found):
        raise BadInput(
            f"a value with a unit is raised to a power that varies, and nothing cancels it. {_RAISE_A_RATIO}"
        )


@dataclass(frozen=True)
class _Checker:
    """Checks the arguments of one function for its row."""

    function: str
    scope: Scope

    def of(self, expr: Expr, *allowed: Structure) -> Dimension:
        return dimension(expr, self.scope, *allowed)

    def shared(self, parts: Sequence[Expr], verb: str) -> Dimension:
        return common_dimension(tuple(parts), self.scope, verb)

    def plain(self, expr: Expr, purpose: str) -> None:
        if self.of(expr) != DIMENSIONLESS:
            cause = f"{purpose} needs a plain number, but `{plain(expr)}` is in {_unit_text(expr, self.scope)}"
            raise BadInput(f"{cause}. {_made_plain(expr, self.scope)}")

    def symbol(self, expr: Expr) -> Dimension:
        if not isinstance(expr, Name) or self.scope[expr.id].kind != "symbol":
            raise BadInput(f"`{plain(expr)}` in `{self.function}(…)` must be a name listed under `symbols`")
        return self.of(expr)

    def condition(self, expr: Expr) -> None:
        check_condition(expr, self.scope)

    def free(self, expr: Expr) -> frozenset[str]:
        return free_symbols(expr, self.scope)

    def structure(self, expr: Expr) -> Structure:
        return structure(expr, self.scope)

    def unit(self, value: Name | Num) -> Unit:
        return self.scope[value.id].unit if isinstance(value, Name) else value.unit or NO_UNIT


def _of_call(expr: Call, scope: Scope) -> Dimension:
    function, (first, *others) = FUNCTIONS[expr.function], expr.arguments
    check = _Checker(function.name, scope)
    if function.dimension:
        return function.dimension(check, *expr.arguments)
    if function.variable_power is not None and others:
        found = check.of(first)
        check.symbol(others[0])
        finite = [part for part in others if part not in (INFINITY, Neg(INFINITY))]
        return _scaled(check.shared(finite, "put for one another"), function.variable_power, found)
    if function.unit_power is not None:
        return _scaled(check.shared(expr.arguments, "compared"), function.unit_power)
    for argument in expr.arguments:
        check.plain(argument, f"`{function.name}`")
    return DIMENSIONLESS
