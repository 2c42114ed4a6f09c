"""Completing the givens: those derived from, or paired with, the ones that were drawn or typed."""

from __future__ import annotations

from decimal import Decimal

from stepmark.compile.model import Derived, Drawn, Given, Givens, Paired, Question, Range
from stepmark.maths.evaluate import Calculator, Undefined
from stepmark.maths.exact import Exact, final, ratio, scaled, written
from stepmark.maths.numbers import converted, exact
from stepmark.maths.tidy import tidied
from stepmark.maths.tree import Num, Op, Ref
from stepmark.solve.exactness import entered, exact_formula
from stepmark.solve.results import in_notation, printable
from stepmark.solve.sizes import adopt
from stepmark.solve.variant import Unsuitable
from stepmark.values.fill import filled
from stepmark.values.kinds import AnyValue, operand, other_result

_FIGURES = 4
_Known = dict[str, AnyValue]


def complete(question: Question, chosen: Givens) -> _Known:
    """Every given's value. One in `chosen` stands, even if derived. A hidden one that nothing needs may be left out."""
    known: _Known = {}
    for given in question.givens:
        try:
            known[given.name] = chosen[given.name] if given.name in chosen else _worked_out(question, given, known)
        except KeyError as missing:
            if not given.quantity.hidden:
                raise Unsuitable("undefined", given.place, f"`{missing.args[0]}` has no value") from None
        except Undefined as cause:
            raise Unsuitable("undefined", given.place, f"its formula {cause}") from None
    return known


def _worked_out(question: Question, given: Given, known: _Known) -> AnyValue:
    source = given.source
    if isinstance(source, Drawn):
        if len(source.values) > 1:
            raise KeyError(given.name)
        return source.values[0]
    if isinstance(source, Paired):
        leader = known[source.by]
        if leader not in source.values:
            raise Unsuitable("undefined", given.place, f"`values` has nothing for {source.by} = {leader}")
        return source.values[leader]
    if isinstance(source, Derived):
        if given.quantity.kind == "expression":
            return tidied(filled(source.expr, known))
        if not source.sizes and (number := _exactly(question, given, source, known)) is not None:
            return number
        result = Calculator({name: operand(value) for name, value in known.items()}).value(source.expr)
        if (other := other_result(result, given.quantity, _FIGURES)) is not None:
            return other
        if source.sizes:
            return adopt(exact(printable(result)), source.sizes)
        return in_notation(converted(printable(result), _FIGURES), known.values())
    rest = source.total - sum(value for name in source.others if isinstance(value := known[name], Decimal))
    if rest not in source.values:
        raise Unsuitable(
            "unmet", given.place, f"the list cannot add up to {source.total}: its last item would be {rest}"
        )
    # The last item prints as its own range or choices were written.
    values = source.values
    if isinstance(values, Range):
        return values[int((rest - values.low) / values.step)]
    return values[values.index(rest)]


def _exactly(question: Question, given: Given, source: Derived, known: _Known) -> Decimal | None:
    """A derived given with all its digits, if it is exact. Its formula ends with the factor to its own unit."""
    expr, factor = source.expr, None
    if isinstance(expr, Op) and expr.op == "*" and isinstance(expr.right, Num):
        factor, expr = ratio(float(expr.right.number)), expr.left
    if not factor or not (formula := exact_formula(expr)):
        return None

    def look_up(ref: Ref) -> Exact | None:
        value = known[ref.name]
        return (
            entered(question, question.named_givens[ref.name].quantity, value) if isinstance(value, Decimal) else None
        )

    result = formula.value(look_up)
    result = result and final(scaled(result, factor), given.quantity.unit)
    return written(result) if result else None
