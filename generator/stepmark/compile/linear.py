"""Compiling the givens and conditions that have matrices or complex numbers in them."""

from __future__ import annotations

import re
from dataclasses import replace

from stepmark.compile.model import Derived, Drawn, Given, Source, Values
from stepmark.compile.scope import Scope, item_names
from stepmark.compile.shapes import Shaped, dimension_of, imaginary_note, shaped
from stepmark.core.errors import BadInput, Place
from stepmark.maths.evaluate import Undefined
from stepmark.maths.linear.text import read_matrix, read_value
from stepmark.maths.linear.trees import WHOLE, check_size, is_complex, matrix, shape_text
from stepmark.maths.linear.values import MatrixValue
from stepmark.maths.numbers import exact
from stepmark.maths.parser import parse
from stepmark.maths.tree import (
    Call,
    Expr,
    Name,
    Num,
    Ref,
    Value,
    call,
    calls,
    children,
    is_op,
    items_of,
    leaves,
    names,
    rebuilt,
)
from stepmark.maths.units import DEGREE, DIMENSIONLESS, NO_UNIT, convert, describe, factor, working_unit
from stepmark.values.complex import ComplexKind, split_unit
from stepmark.values.quantity import Quantity

_UNKNOWNS = ("x", "y", "z", "w")
_MATRIX = re.compile(r"(sp\.|sympy\.)?(Matrix|eye|zeros|ones|diag)\(")
_ROWS = re.compile(r"\[\s*\[.*\]\s*\]|\[.*\d.*;.*\]")
_COMPLEX = re.compile(r"∠|(polar|phasor)\(|[\d)][\s*]*[ijI]\b|[-+]\s*[ijI]\b|(?<![A-Za-z])[ij][\s*]*[\d(√]")


def lowered(expr: Expr, scope: Scope) -> Expr:
    """The formula with a `Ref` for each name, which scales it to its working unit. An angle stays in degrees."""
    if isinstance(expr, Name) and (quantity := scope[expr.id]).kind != "symbol":
        if quantity.unit == DEGREE:
            return Ref(expr.id, expr.id, unit=DEGREE)
        return Ref(expr.id, expr.id, factor(quantity.unit, scope.working(quantity)))
    if isinstance(expr, Num) and expr.unit and expr.unit != DEGREE:
        return Value(exact(convert(float(expr.number), expr.unit, working_unit(expr.unit, scope.system))))
    return rebuilt(expr, lambda child: lowered(child, scope))


def free_in(expr: Expr, scope: Scope) -> frozenset[str]:
    """The symbols that are still letters in its value."""
    if calls(expr, "at"):
        body, variable, value = expr.arguments
        return (free_in(body, scope) - set(names(variable))) | free_in(value, scope)
    if isinstance(expr, Name):
        return scope[expr.id].free
    return frozenset().union(*(free_in(child, scope) for child in children(expr)))


def described(quantity: Quantity, formula: Shaped, scope: Scope) -> Quantity:
    """The quantity with the kind and shape of the formula's value. Raises BadInput if its unit does not suit."""
    if (found := dimension_of(formula, scope)) != quantity.unit.dimension:
        cause = f"its unit is {quantity.unit}" if quantity.unit.terms else "it has no `unit`"
        raise BadInput(
            f"the formula of `{quantity.name}` gives {describe(found)}, but {cause}{imaginary_note(formula, scope)}"
        )
    free = free_in(formula.expr, scope)
    kind = "expression" if free and formula.kind == "number" else formula.kind
    entries = kind == "matrix" and formula.is_complex
    return replace(quantity, kind=kind, shape=formula.shape, free=free, has_complex_entries=entries)  # type: ignore[arg-type]


def linear_comparison(written: Expr, scope: Scope, *, hidden: bool = False) -> tuple[Shaped, Expr]:
    """A comparison of matrices, of complex numbers or of numbers found from them, and its form for a `Calculator`."""
    comparison = shaped(written, scope, hidden=hidden)
    dimension_of(comparison, scope)
    if free_in(comparison.expr, scope) and not is_op(written, "==", "!="):
        raise BadInput("a condition with symbols in it can only use == and !=")
    return comparison, call(WHOLE, lowered(comparison.expr, scope))


def derived_given(written: Expr, quantity: Quantity, scope: Scope) -> tuple[Quantity, list[Source]]:
    """A given that is worked out from matrices or complex numbers, or is one."""
    if calls(written, "equations"):
        return _equations(written, quantity, scope)
    formula = shaped(written, scope, hidden=True)
    # Plain numbers in a matrix or a phasor are in the given's own unit.
    units = (scope[leaf.id].unit if isinstance(leaf, Name) else leaf.unit for leaf in leaves(formula.expr))
    if formula.kind != "number" and all(not unit or unit.dimension == DIMENSIONLESS for unit in units):
        plain = described(replace(quantity, unit=NO_UNIT), formula, scope)
        return replace(plain, unit=quantity.unit), [Derived(call(WHOLE, lowered(formula.expr, scope)))]
    quantity = described(quantity, formula, scope)
    scale = Value(exact(factor(working_unit(quantity.unit, scope.system), quantity.unit)))
    return quantity, [Derived(call(WHOLE, lowered(formula.expr, scope), scale))]


def _equations(written: Call, quantity: Quantity, scope: Scope) -> tuple[Quantity, list[Source]]:
    """The equations AX = B one by one, as a list for the question's text."""
    left, right = (shaped(argument, scope, hidden=True) for argument in written.arguments[:2])
    if not left.shape or right.shape != (left.shape[0], 1):
        raise BadInput(
            f"`equations(A, B)` needs a matrix and a column as long, but {left.described} and {right.described}"
        )
    rows, columns = left.shape
    usual = _UNKNOWNS[:columns] if columns <= len(_UNKNOWNS) else [f"x{place}" for place in range(1, columns + 1)]
    unknowns = items_of(written.arguments[2]) if written.arguments[2:] else tuple(map(Name, usual))
    if len(unknowns) != columns or not all(isinstance(unknown, Name) for unknown in unknowns):
        raise BadInput(f"a {shape_text(left.shape)} matrix needs the names of {columns} unknowns, as in [x, y, z]")
    sides = (lowered(left.expr, scope), lowered(right.expr, scope), Call("list", unknowns))
    listed = replace(quantity, kind="expression", items=item_names(quantity.name, rows), is_one_of_equations=True)
    return listed, [Derived(call(WHOLE, call("equations", *sides, Value(exact(row))))) for row in range(rows)]


def is_linear_text(text: str, scope: Scope) -> bool:
    """Whether a listed value is a matrix or a complex number. If no formula uses it, [[1, 2]] is only a word."""
    if "Matrix(" in text and _MATRIX.match(text):
        return True
    is_doubtful = _MATRIX.match(text) or _ROWS.fullmatch(text) or _is_complex_text(text, scope)
    return bool(is_doubtful) and scope.shared.takes_as_mathematics()


def _is_complex_text(text: str, scope: Scope) -> bool:
    if not _COMPLEX.search(text):
        return False
    try:
        return is_complex(read_value(text, frozenset(scope.quantities)))
    except BadInput:
        return bool(re.search(r"\d ?∠", text))


def listed_given(texts: tuple[str, ...], quantity: Quantity, scope: Scope) -> tuple[Quantity, list[Source]]:
    """A given whose `value` or `choices` are matrices or complex numbers. A lone one may use the givens above it."""
    known = frozenset(scope.quantities)
    is_matrix = any(_MATRIX.match(text) or _ROWS.fullmatch(text) for text in texts)
    trees = [
        parse(text)
        if _MATRIX.match(text)
        else read_matrix(text, known)
        if is_matrix
        else read_value(split_unit(text, quantity)[0], known)
        for text in texts
    ]
    if len(trees) == 1 and names(trees[0]):
        return derived_given(trees[0], quantity, scope)
    formulas = [shaped(tree, scope) for tree in trees]
    if any(scope[name].kind != "symbol" for formula in formulas for name in names(formula.expr)):
        raise BadInput("`choices` cannot use other givens. Derive this one with `eq`")
    if len(shapes := list(dict.fromkeys(formula.shape for formula in formulas))) > 1:
        other = shape_text(shapes[1]) or "a number"
        raise BadInput(f"the choices must have one shape, but {formulas[0].described} and another is {other}")
    free = frozenset().union(*(free_in(formula.expr, scope) for formula in formulas))
    entries = is_matrix and any(formula.is_complex for formula in formulas)
    quantity = replace(
        quantity, kind="matrix" if is_matrix else "complex", shape=shapes[0], free=free, has_complex_entries=entries
    )
    values = tuple(
        _fixed(formula.expr) if is_matrix else ComplexKind().read(text, quantity)
        for formula, text in zip(formulas, texts, strict=True)
    )
    if len(set(values)) < len(values):
        raise BadInput("a choice is listed twice")
    return quantity, [Drawn(values)]


def _fixed(tree: Expr) -> MatrixValue:
    from stepmark.maths.linear.whole import style_for

    try:
        return MatrixValue(style_for(tree, 12).worked(tree))
    except Undefined as cause:
        raise BadInput(f"the matrix {cause}") from None


def random_matrix(
    size: tuple[int, ...], values: Values, quantity: Quantity, place: Place
) -> tuple[Quantity, list[Given], Source]:
    """A matrix whose entries are drawn one by one. Each is a hidden given of its own."""
    rows, columns = size[0], size[1] if size[1:] else 1
    check_size(rows, columns)
    if isinstance(values[0], str):
        raise BadInput("the entries of a matrix are numbers, not words")
    grid = [[f"{quantity.name}({row + 1},{column + 1})" for column in range(columns)] for row in range(rows)]
    entries = [Given(place, Quantity(name, quantity.unit, hidden=True), Drawn(values)) for row in grid for name in row]
    formula = call(WHOLE, matrix([Ref(name, name) for name in row] for row in grid))
    return replace(quantity, kind="matrix", shape=(rows, columns)), entries, Derived(formula)
