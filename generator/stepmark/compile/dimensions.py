"""Checking that a formula's dimensions agree."""

from __future__ import annotations

import re
from fractions import Fraction

from stepmark.compile.scope import Scope
from stepmark.core.errors import BadInput, quoted
from stepmark.maths.evaluate import Calculator, Undefined
from stepmark.maths.functions import FUNCTIONS
from stepmark.maths.printer import plain
from stepmark.maths.tree import (
    COMPARISONS,
    ZERO,
    Call,
    Expr,
    Name,
    Neg,
    Num,
    Op,
    Word,
    calls,
    is_bare_number,
    is_op,
    names,
    walk,
)
from stepmark.maths.units import DECIMAL_DEGREES, DIMENSIONLESS, KELVIN, Dimension, describe
from stepmark.values.quantity import is_ice_point


def check_arithmetic(expr: Expr, scope: Scope) -> None:
    """Refuse what is no formula at all, whatever its dimensions."""
    for node in walk(expr):
        _check_node(node, scope)


def _check_node(expr: Expr, scope: Scope) -> None:
    if isinstance(expr, Name) and scope.is_word(expr) and re.match(r"[-−.]?\d", word := scope[expr.id].words[0]):
        remedy = (
            DECIMAL_DEGREES if re.search(r"[°º]\s*\d", word) else "Write a number, a space and any unit: 0.625 inch"
        )
        raise BadInput(f"`{expr.id}` is given as `{word}`, which is not read as a number. {remedy}")
    if isinstance(expr, Word) or scope.is_word(expr):
        raise BadInput(f"`{plain(expr)}` is a word, so it cannot stand in a formula. Use it in `when`")
    if (isinstance(expr, Op) and expr.op not in "+-*/^") or calls(expr, "not"):
        raise BadInput("a comparison cannot stand inside a formula. Use `cases` with `when`")
    if calls(expr, "direction"):
        raise BadInput("`direction` must be the whole right side of its equation: theta = direction(x, y)")


def dimension(expr: Expr, scope: Scope) -> Dimension:
    _check_node(expr, scope)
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
        raise BadInput(
            f"`{plain(expr.left)}` has a unit, so its exponent must be a fixed number. Raise a ratio instead, as in "
            "`p2/p1 = (V1/V2)^n`; or, for a rule of thumb, give the step `empirical: true`"
        )
    try:
        return _scaled(left, Fraction(Calculator({}).number(expr.right)).limit_denominator(1000))
    except Undefined as cause:
        raise BadInput(f"the exponent `{plain(expr.right)}` {cause}") from None


def _of_call(expr: Call, scope: Scope) -> Dimension:
    function, (first, *others) = FUNCTIONS[expr.function], expr.arguments
    if function.variable_power is not None and others:
        found = dimension(first, scope)
        if not isinstance(others[0], Name) or scope[others[0].id].kind != "symbol":
            raise BadInput(f"the second thing in `{function.name}(…)` must be a name listed under `symbols`")
        return _scaled(common_dimension(tuple(others), scope, "put for one another"), function.variable_power, found)
    if function.unit_power is not None:
        return _scaled(common_dimension(expr.arguments, scope, "compared"), function.unit_power)
    for argument in expr.arguments:
        if dimension(argument, scope) != DIMENSIONLESS:
            cause = (
                f"`{function.name}` needs a plain number, but `{plain(argument)}` is in {_unit_text(argument, scope)}"
            )
            raise BadInput(f"{cause}. {_made_plain(argument, scope)}")
    return DIMENSIONLESS
