"""Which values of a working are exact, and what they are."""

from __future__ import annotations

from collections.abc import Mapping
from decimal import Decimal
from functools import lru_cache
from operator import is_

from stepmark.compile.model import Question
from stepmark.compile.program import Compute
from stepmark.maths.exact import Exact, ExactFormula, Kind, datum, final, in_unit, kind_of, written
from stepmark.maths.exact_number import ExactNumber
from stepmark.maths.numbers import decimals, is_everyday
from stepmark.maths.tree import Expr, Ref
from stepmark.values.quantity import Quantity

# A result as its formula gives it, and in its own unit.
Outcome = tuple[Exact, Exact]
_REMEMBERED = 8192
# By the identity of the formula, which is held so that the identity stays its own.
_FORMULAS: dict[int, tuple[Expr, ExactFormula | None]] = {}
# The workings of one variant hold the very same exact values, so each formula keeps its latest outcome for them.
_LATEST: dict[ExactFormula, tuple[Compute, list[Exact | Decimal], Outcome | None]] = {}


class Exactness:
    """The exact values of one working. `known` holds results, and entered numbers that are read when needed."""

    def __init__(self, question: Question) -> None:
        self._question = question
        self.known: dict[str, tuple[Quantity, Exact | Decimal]] = {}

    def of(self, name: str) -> Exact | None:
        """The value in its own unit, if it is exact."""
        if not (entry := self.known.get(name)):
            return None
        quantity, value = entry
        return value if isinstance(value, Exact) else entered(self._question, quantity, value)

    def outcome(self, item: Compute) -> Outcome | None:
        """The formula's result, if it is exact."""
        formula, known = exact_formula(item.expr, item.target.in_degrees), self.known
        if formula is None or not known.keys() >= formula.names:
            return None
        values = [known[name][1] for name in formula.names]
        latest = _LATEST.get(formula)
        if not latest or latest[0] is not item or not all(map(is_, values, latest[1])):
            latest = _LATEST[formula] = item, values, _worked_out(item, formula.value(self._input))
        return latest[2]

    def is_printed_in_full(self, item: Compute, printed: Mapping[str, object]) -> bool:
        """Whether an exact formula's line shows its numbers unrounded. 50 km/h is exact, but 13.89 m/s is not."""
        formula = exact_formula(item.expr, item.target.in_degrees)
        assert formula
        converted = [ref for ref in formula.inputs if ref.key != ref.name]
        return all((number := self._input(ref)) and printed[ref.key] == number.value for ref in converted)

    def _input(self, ref: Ref) -> Exact | None:
        number = self.of(ref.name)
        if number is None or ref.key == ref.name:
            return number
        quantity = self.known[ref.name][0]
        for unit in self._question.forms.get((quantity.name, quantity.unit), ()):
            if quantity.key(unit) == ref.key:
                return in_unit(number, quantity.unit, unit)
        return None


def entered(question: Question, quantity: Quantity, number: Decimal) -> Exact | None:
    """A given, a standard size or a value from a table as exact data."""
    if isinstance(number, ExactNumber):
        return None
    kind = kind_of(quantity.unit)
    if given := question.named_givens.get(quantity.name):
        # The text does not print an implied value, so one student's g is 9.81 and another's 9.8.
        if given.implied and (kind != Kind.COUNT or given.takes_decimals) and number:
            return None
        if given.takes_decimals:
            kind = max(kind, Kind.DECIMAL)
    return _datum(number, decimals(number), kind) if is_everyday(number) else None


@lru_cache(maxsize=_REMEMBERED)
def _datum(number: Decimal, places: int, kind: Kind) -> Exact | None:
    """The number as exact data. `places` tells 0.20 from 0.2, which are equal as numbers."""
    return datum(number, kind)


def exact_formula(expr: Expr, in_degrees: bool = False) -> ExactFormula | None:
    """The formula made ready for exact data, once for the whole class. None for one that is never exact."""
    if not (known := _FORMULAS.get(id(expr))):
        if len(_FORMULAS) > _REMEMBERED:
            _FORMULAS.clear()
            _LATEST.clear()
        known = _FORMULAS[id(expr)] = expr, ExactFormula.of(expr, in_degrees=in_degrees)
    return known[1]


def _worked_out(item: Compute, native: Exact | None) -> Outcome | None:
    quantity = item.target.quantity
    # A number that the working does not name has no unit on record, so it cannot be known for a price.
    if native is None or (native.multiplied and quantity.name[0] == "~" and native.kind != Kind.WHOLE):
        return None
    own = in_unit(native, item.target.native, quantity.unit)
    own = own and final(own, quantity.unit)
    return (native, own) if own and written(own) is not None else None
