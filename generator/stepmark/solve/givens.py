"""Completing the givens: those derived from, or paired with, the ones that were drawn or typed."""

from __future__ import annotations

from decimal import Decimal
from typing import Any

from stepmark.compile.model import Claimed, Derived, Drawn, Given, Givens, Paired, Picked, Question, Range
from stepmark.maths.closed_form import exact_value
from stepmark.maths.evaluate import Calculator, Undefined
from stepmark.maths.exact import Exact, final, ratio, scaled, written
from stepmark.maths.exact_number import ExactNumber
from stepmark.maths.exact_units import conversion_form, in_degrees
from stepmark.maths.functions import in_family
from stepmark.maths.linear.trees import WHOLE
from stepmark.maths.numbers import converted, exact
from stepmark.maths.tree import Expr, Num, Op, Pi, Ref, calls, num, rebuilt, refs, walk
from stepmark.maths.units import DEGREE
from stepmark.solve.exact_results import put_in
from stepmark.solve.exactness import entered, exact_formula
from stepmark.solve.formatted import as_given, in_format, rounding_format
from stepmark.solve.formula_givens import formula_given, with_algebra_worked
from stepmark.solve.results import in_notation, printable
from stepmark.solve.sizes import adopt
from stepmark.solve.variant import Unsuitable
from stepmark.values.as_written import stated_claim
from stepmark.values.kinds import AnyValue, operand, other_result

_FIGURES = 4
_Known = dict[str, AnyValue]


def complete(question: Question, chosen: Givens) -> _Known:
    """Every given's value. One in `chosen` stands, even if derived. A hidden one that nothing needs may be left out."""
    known: _Known = {}
    for given in question.givens:
        try:
            value = chosen[given.name] if given.name in chosen else _worked_out(question, given, known)
            known[given.name] = as_given(given.quantity, value)
        except KeyError as missing:
            if not given.quantity.hidden:
                raise Unsuitable("undefined", given.place, f"`{missing.args[0]}` has no value") from None
        except Undefined as cause:
            raise Unsuitable(
                "undefined", given.place, f"{'its formula' if isinstance(given.source, Derived) else 'it'} {cause}"
            ) from None
        if given.distinct or given.ascending:
            _check_list(question, given, known)
    return known


def _check_list(question: Question, last: Given, known: _Known) -> None:
    name = last.name.partition("[")[0]
    items: list[Any] = [known[item] for item in question.lists[name].items if item in known]
    if last.distinct and len(set(items)) < len(items):
        raise Unsuitable("unmet", last.place, f"the items of `{name}` are not all different")
    if last.ascending and items != sorted(items):
        raise Unsuitable("unmet", last.place, f"the items of `{name}` are not in rising order")


def _worked_out(question: Question, given: Given, known: _Known) -> AnyValue:
    source = given.source
    if isinstance(source, Drawn):
        if len(source.values) > 1:
            raise KeyError(given.name)
        return source.values[0]
    if isinstance(source, Paired | Picked):
        leader = known[source.by]
        if leader not in (source.values if isinstance(source, Paired) else source.formulas):
            raise Unsuitable("undefined", given.place, f"`values` has nothing for {source.by} = {leader}")
        return source.values[leader] if isinstance(source, Paired) else formula_given(source.formulas[leader], known)
    if isinstance(source, Claimed):
        return stated_claim(source.expr, source.where, known)
    if isinstance(source, Derived):
        if calls(source.expr, WHOLE):
            from stepmark.solve.linear_givens import linear_given

            return linear_given(source.expr, given.quantity, known)
        if given.quantity.kind == "expression":
            return formula_given(source, known)
        if any(in_family(node, "calculus", "rewrite") for node in walk(source.expr)):
            source = with_algebra_worked(source, known)
        if not source.sizes and (number := _closed(given, source, known)) is not None:
            return number
        if not source.sizes and (number := _exactly(question, given, source, known)) is not None:
            return number
        result = Calculator({name: operand(value) for name, value in known.items()}).value(source.expr)
        if (other := other_result(result, given.quantity, _FIGURES)) is not None:
            return other
        if source.sizes:
            return adopt(exact(printable(result)), source.sizes)
        if rounding_format(given.quantity):
            return in_format(given.quantity, exact(printable(result)))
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


def _closed(given: Given, source: Derived, known: _Known) -> Decimal | None:
    """A derived given as a fraction or a surd, in an exact question or where it is worked from such numbers."""
    inputs = [known[name] for name in refs(source.expr)]
    wanted = source.exact or any(isinstance(value, ExactNumber) for value in inputs)
    if not wanted or not all(isinstance(value, Decimal) for value in inputs):
        return None

    def with_values(expr: Expr) -> Expr:
        return put_in(expr, known[expr.key]) if isinstance(expr, Ref) else rebuilt(expr, with_values)

    formula = source.expr
    if not (isinstance(formula, Op) and formula.op == "*" and isinstance(formula.right, Num)):
        return None
    # It has to have a value in floating point too, or the cause of its having none is raised.
    if not isinstance(Calculator({name: operand(value) for name, value in known.items()}).value(formula), float):
        return None
    if (times := conversion_form(float(formula.right.number))) is None:
        return None
    formula = Op("*", with_values(formula.left), times)
    if given.quantity.unit == DEGREE:
        return in_degrees(Op("/", Op("*", formula, Pi()), num(180)))
    return exact_value(formula)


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
