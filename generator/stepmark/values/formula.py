"""Formulas in a question's free symbols. SymPy is loaded only when one is compared or read."""

from __future__ import annotations

import re

from stepmark.core.errors import BadInput, quoted
from stepmark.maths.constants import with_constant, without
from stepmark.maths.evaluate import Undefined
from stepmark.maths.functions import FUNCTIONS
from stepmark.maths.parser import parse
from stepmark.maths.tree import Call, Expr, Name, Op, Word, call, is_op, names, rebuilt, walk
from stepmark.maths.units import Unit
from stepmark.values.kind import Kind, Stored, Written
from stepmark.values.quantity import Quantity

# What a student may call a constant of integration.
_CONSTANTS = frozenset(("C", "c", "K", "k", "C1", "C2", "c1", "c2"))


class FormulaKind(Kind[Expr]):
    holds, noun, compiled_as = Expr, "a formula", "expression"
    differs_for_neighbours = False

    def read(self, text: str, quantity: Quantity) -> Expr:
        raise BadInput(f"`{quantity.name}` is a formula. Give the numbers that it is made from instead")

    def read_written(self, text: str, quantity: Quantity) -> Written:
        return Written(quantity, _written_formula(quantity, text))

    def same(self, value: Expr, right: Expr) -> bool:
        from stepmark.values.symbolic import equivalent

        return equivalent(value, right)

    def shown(self, value: Expr, unit: Unit | None = None) -> Expr:
        return value

    def final(self, value: Expr, quantity: Quantity) -> Expr:
        return with_constant(value) if quantity.indefinite else value

    def stored(self, value: Expr, quantity: Quantity) -> Stored:
        return self.text(self.final(value, quantity))

    def restored(self, text: str, quantity: Quantity) -> None:
        return None


def _written_formula(quantity: Quantity, text: str) -> Expr:
    """The formula that a student ended with, without any constant of integration."""

    def with_exp(expr: Expr) -> Expr:
        if is_op(expr, "^") and expr.left == Name("e") and "e" not in quantity.free:
            return call("exp", with_exp(expr.right))
        return rebuilt(expr, with_exp)

    constants = _CONSTANTS - quantity.free if quantity.indefinite else frozenset()
    text = re.sub(r"\|([^|]+)\|", r"(abs(\1))", text)
    # A script has no signs for its products: 6x² cos(3x).
    factor = "|".join((r"[\d⁰¹²³⁴-⁹)]", *(rf"(?<![^\W\d]){re.escape(name)}\b" for name in quantity.free | constants)))
    text = re.sub(rf"({factor})(?<!log10) ?(?=[A-Za-zα-ω(√])", r"\1*", text)
    formula = without(with_exp(parse(text)), constants)
    for node in walk(formula):
        worked = isinstance(node, Call) and (node.function == "not" or not FUNCTIONS[node.function].number)
        if worked or isinstance(node, Word) or (isinstance(node, Op) and node.op not in "+-*/^"):
            raise BadInput("give the formula that the student ended with, such as 3*x^2 + 1")
    if strangers := set(names(formula)) - quantity.free:
        raise BadInput(f"`{quantity.name}` is a formula in {quoted(sorted(quantity.free))}, not `{min(strangers)}`")
    from sympy import nan, zoo

    from stepmark.maths.algebra import to_sympy

    try:
        if to_sympy(formula).has(zoo, nan):
            raise Undefined("divides by zero")
    except Undefined as cause:
        raise BadInput(f"the formula {cause}") from None
    return formula
