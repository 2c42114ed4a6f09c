"""Formulas in a question's free symbols. SymPy is loaded only when one is compared or read."""

from __future__ import annotations

from stepmark.maths.constants import with_constant
from stepmark.maths.odes.notation import FAMILY
from stepmark.maths.tidy import tidied
from stepmark.maths.tree import Expr, call, calls, is_structured
from stepmark.maths.units import Unit
from stepmark.values.kind import Kind, Stored, Written
from stepmark.values.quantity import Quantity
from stepmark.values.written_formula import formula_readings, written_formula


class FormulaKind(Kind[Expr]):
    holds, noun, compiled_as = Expr, "a formula", "expression"
    differs_for_neighbours = False

    def read(self, text: str, quantity: Quantity) -> Expr:
        return tidied(formula_readings(text, quantity)[0])

    def read_written(self, text: str, quantity: Quantity) -> Written:
        return written_formula(text, quantity)

    def same(self, value: Expr, right: Expr) -> bool:
        from stepmark.values.same_answer import same_answer

        return same_answer(value, right)

    def earns_marks(self, value: Expr, right: Expr) -> bool:
        from stepmark.values.same_answer import is_right_as_written

        return is_right_as_written(value, right)

    def shown(self, value: Expr, unit: Unit | None = None) -> Expr:
        return value

    def final(self, value: Expr, quantity: Quantity) -> Expr:
        if calls(value, FAMILY):
            return value.arguments[0]
        if calls(value, "list") and value.arguments and not any(map(is_structured, value.arguments)):
            return call("each", *value.arguments)
        return with_constant(value) if quantity.indefinite else value

    def stored(self, value: Expr, quantity: Quantity) -> Stored:
        return self.text(self.final(value, quantity))

    def restored(self, text: str, quantity: Quantity) -> None:
        return None
