"""Reading a formula, an equation, a point or a list of roots as an examiner copies it from a script."""

from __future__ import annotations

import re
from contextlib import suppress
from dataclasses import replace

from stepmark.core.errors import BadInput, quoted
from stepmark.maths.constants import without
from stepmark.maths.evaluate import Undefined
from stepmark.maths.functions import FUNCTIONS
from stepmark.maths.handwriting import readings
from stepmark.maths.parser import parse
from stepmark.maths.tree import Call, Expr, Name, Op, Word, call, calls, is_op, items_of, names, rebuilt, replaced, walk
from stepmark.values.kind import Written
from stepmark.values.quantity import Quantity

# What a student may call a constant of integration.
CONSTANTS = frozenset(("C", "c", "K", "k", "C1", "C2", "c1", "c2"))
_NO_CONSTANT = "It has no constant of integration."
_EXAMPLE = "give the formula that the student ended with, such as 3x^2 + 1"
# The x = of x = 2, or the dy/dx = of a derivative.
_SUBJECT = re.compile(r"(?:^|(?<=[,;]))\s*[^\W\d][\w/'′²]*(?:\([\w, ]*\))?\s*=")
_DERIVATIVES = (re.compile(r"d(?:\^?2|²) ?y ?/ ?dx(?:\^?2|²)|y(?:['′]{2}|″)"), re.compile(r"dy ?/ ?dx|y['′]"))


def written_formula(text: str, quantity: Quantity) -> Written:
    """What the student ended with, without a constant of integration that is only added."""
    first, *others = formula_readings(text, quantity)
    constants = frozenset() if _is_general_solution(quantity) else CONSTANTS - quantity.free
    missing = quantity.indefinite and not constants & set(names(first))
    first, *others = (part if is_op(part, "=") else without(part, constants) for part in (first, *others))
    return Written(quantity, first, others=tuple(others), remarks=(_NO_CONSTANT,) if missing else ())


def _is_general_solution(quantity: Quantity) -> bool:
    return "C" in quantity.free and not quantity.indefinite


def formula_readings(text: str, quantity: Quantity) -> list[Expr]:
    """Each way to read the text in the quantity's symbols, the likeliest first. Raises BadInput if there is none."""
    text = re.sub(r"\s+(?:or|and)\s+", ", ", text)
    found: list[Expr] = []
    failure = None
    for spelling in dict.fromkeys((text, _SUBJECT.sub("", text))):
        try:
            found += _read(_with_both_signs(spelling), quantity)
        except BadInput as cause:
            failure = cause
    if "=" in text and {"x", "y"} <= quantity.free and any(pattern.search(text) for pattern in _DERIVATIVES):
        with suppress(BadInput):
            found += _differential_equations(text, quantity)
    if not found:
        assert failure
        raise failure
    return list(dict.fromkeys(found))


def _differential_equations(text: str, quantity: Quantity) -> list[Expr]:
    """Each way to read an equation that has the first or second derivative of y in it."""
    letters = [letter for letter in "PQUVW" if letter not in quantity.free][: len(_DERIVATIVES)]
    for pattern, letter in zip(_DERIVATIVES, letters, strict=True):
        text = pattern.sub(f"({letter})", text)
    first = call("diff", Name("y"), Name("x"))
    found = _read(text, replace(quantity, free=quantity.free | set(letters)))
    return [replaced(replaced(form, letters[0], call("diff", first, Name("x"))), letters[1], first) for form in found]


def _with_both_signs(text: str) -> str:
    """1 ± √2 as 1 + √2, 1 − √2."""
    text = re.sub(r"\+/?-", "±", text) if re.search(r"\+/-|(?<![\w)] )\+-", text) else text
    return f"{text.replace('±', '+')}, {text.replace('±', '-')}" if "±" in text and "=" not in text else text


def _read(text: str, quantity: Quantity) -> list[Expr]:
    has_constant = quantity.indefinite or "=" in text or _is_general_solution(quantity)
    allowed = quantity.free | CONSTANTS if has_constant else quantity.free
    if "=" in text and isinstance(quantity.shown, Name):
        allowed |= {quantity.shown.id}
    if _is_general_solution(quantity):
        allowed |= {"A"}
    try:
        formulas = [_checked(formula, quantity, allowed) for formula in readings(text, allowed)]
    except BadInput as cause:
        # SymPy's own spellings, such as Rational(1, 2) and Eq(a, b), are not a script's.
        with suppress(BadInput):
            return [_checked(_with_constants(parse(text), allowed), quantity, allowed)]
        raise cause from None
    return formulas


def _with_constants(expr: Expr, allowed: frozenset[str]) -> Expr:
    if is_op(expr, "^") and expr.left in (Name("e"), Name("E")) and not set(names(expr.left)) & allowed:
        return call("exp", _with_constants(expr.right, allowed))
    return rebuilt(expr, lambda child: _with_constants(child, allowed))


def _checked(formula: Expr, quantity: Quantity, allowed: frozenset[str]) -> Expr:
    """The formula, if it is one that can be compared with a key."""
    items = items_of(formula) if not calls(formula, "point") else formula.arguments
    sides = (formula.left, formula.right) if is_op(formula, "=") else items
    for node in (node for side in sides for node in walk(side)):
        unworked = isinstance(node, Call) and (node.function == "not" or not FUNCTIONS[node.function].number)
        if unworked or isinstance(node, Word) or (isinstance(node, Op) and node.op not in "+-*/^"):
            raise BadInput(_EXAMPLE)
    if strangers := set(names(formula)) - allowed:
        within = f"is a formula in {quoted(sorted(quantity.free))}" if quantity.free else "has only numbers"
        raise BadInput(f"`{quantity.name}` {within}, not `{min(strangers)}`")
    from sympy import nan, zoo

    from stepmark.maths.algebra import to_sympy

    try:
        if any(to_sympy(side).has(zoo, nan) for side in sides):
            raise Undefined("divides by zero")
    except Undefined as cause:
        raise BadInput(f"the formula {cause}") from None
    except (TypeError, ValueError):  # SymPy cannot tell which of two values is larger.
        raise BadInput("the formula has no real value") from None
    return formula
