"""Working out a given that is a matrix or a complex number, or is found from one."""

from __future__ import annotations

from stepmark.maths.closed_form import closed_form, number_from
from stepmark.maths.evaluate import Undefined
from stepmark.maths.exact_number import opened
from stepmark.maths.linear import numeric
from stepmark.maths.linear.exact import exactly
from stepmark.maths.linear.forms import as_given
from stepmark.maths.linear.trees import entries_of, equation_of, rows_of
from stepmark.maths.linear.values import ComplexValue, MatrixValue
from stepmark.maths.linear.whole import FIGURES, put_values, scaled, style_for
from stepmark.maths.numbers import converted
from stepmark.maths.tree import Call, Value, calls, children
from stepmark.values.kinds import AnyValue, Printed, kind_of
from stepmark.values.quantity import Quantity


def linear_given(whole: Call, quantity: Quantity, known: Printed) -> AnyValue:
    """The value of a derived given. `whole` holds its formula, and any factor to the given's own unit."""
    lowered, *factor = whole.arguments
    formula = opened(put_values(lowered, lambda ref: kind_of(known[ref.name]).shown(known[ref.name])))
    style = style_for(formula)
    if calls(formula, "equations"):
        left, right, unknowns, row = formula.arguments
        assert isinstance(row, Value)
        coefficients, constant = rows_of(style.worked(left))[int(row.number)], entries_of(style.worked(right))
        return equation_of(coefficients, children(unknowns), constant[int(row.number)])
    scale = numeric.flat(factor[0])[0].real if factor else 1
    if quantity.kind == "matrix":
        return MatrixValue(scaled(style.worked(formula), scale))
    if quantity.kind == "complex":
        return ComplexValue(scaled(as_given(formula, style), scale))
    if quantity.kind == "expression":
        return scaled(style.worked(formula), scale)
    if not (value := exactly(formula)).is_real:
        raise Undefined("has no real value")
    if scale == 1 and not style.figures and not value.is_Integer and (form := closed_form(style.tree(value))):
        return number_from(form)
    return converted(float(value) * scale, FIGURES)
