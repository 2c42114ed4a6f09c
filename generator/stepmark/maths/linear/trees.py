"""Matrices and complex numbers as formula trees."""

from __future__ import annotations

from collections.abc import Iterable
from decimal import Decimal

from stepmark.core import limits
from stepmark.core.errors import BadInput
from stepmark.maths.tree import (
    IMAGINARY,
    IMAGINARY_J,
    ONE,
    ZERO,
    Call,
    Expr,
    Neg,
    Num,
    Op,
    Value,
    call,
    calls,
    children,
    is_op,
    sum_of,
    walk,
)
from stepmark.maths.units import Unit

Rows = tuple[tuple[Expr, ...], ...]
Shape = tuple[int, ...]
# A call of this name holds a formula that is worked whole, with its matrices and complex numbers.
WHOLE = "worked_whole"
POLAR_FORMS = ("phasor", "polar")
_COMPLEX = (IMAGINARY.function, IMAGINARY_J.function, "times_j", *POLAR_FORMS)


def matrix(rows: Iterable[Iterable[Expr]]) -> Call:
    return Call("Matrix", tuple(Call("matrix_row", tuple(row)) for row in rows))


def column(entries: Iterable[Expr]) -> Call:
    return matrix([entry] for entry in entries)


def rows_of(expr: Expr) -> Rows:
    return tuple(children(row) for row in children(expr))


def entries_of(expr: Expr) -> list[Expr]:
    return [entry for row in rows_of(expr) for entry in row]


def shape_of(expr: Expr) -> Shape:
    rows = rows_of(expr)
    return len(rows), len(rows[0])


def shape_text(shape: Shape) -> str:
    return " × ".join(map(str, shape))


def check_size(*sizes: int) -> None:
    if not all(1 <= size <= limits.MATRIX_SIZE for size in sizes):
        raise BadInput(f"a matrix has from 1 to {limits.MATRIX_SIZE} rows and columns, not {shape_text(sizes)}")


def from_list(listed: Expr) -> Call:
    """The matrix that a list of rows stands for. A list of single values is a column."""
    items = children(listed)
    if any(calls(item, "list") for item in items) and not all(calls(item, "list") for item in items):
        raise BadInput("each row of a matrix needs its own brackets, as in [[1, 2], [3, 4]]")
    rows = [children(item) if calls(item, "list") else (item,) for item in items]
    for index, row in enumerate(rows, 1):
        if len(row) != len(rows[0]):
            raise BadInput(
                f"the rows of a matrix must be equally long: row 1 has {len(rows[0])}, row {index} has {len(row)}"
            )
    check_size(len(rows), len(rows[0]) if rows else 0)
    return matrix(rows)


def without(rows: Rows, row: int, place: int) -> Call:
    """The matrix that is left when one row and one column, counted from 0, are struck out."""
    kept = (entries for index, entries in enumerate(rows) if index != row)
    return matrix(entries[:place] + entries[place + 1 :] for entries in kept)


def sign_and_size(expr: Expr) -> tuple[int, Expr]:
    """A formula's leading sign, and the formula without it."""
    if isinstance(expr, Neg):
        sign, size = sign_and_size(expr.operand)
        return -sign, size
    return 1, expr


def signed_sum(terms: Iterable[Expr]) -> Expr:
    """The sum with each term's own sign joined to the one before it: 3 − 2, not 3 + (−2)."""
    return sum_of(map(sign_and_size, terms))


def negated(expr: Expr) -> Expr:
    return expr.operand if isinstance(expr, Neg) else expr if expr == ZERO else Neg(expr)


def put_in(expr: Expr) -> Expr:
    """A number as it goes into a product, where it prints with × and, if negative, in brackets."""
    sign, size = sign_and_size(expr)
    return Value(size.number * sign, size.unit) if isinstance(size, Num) else expr


def times(left: Expr, right: Expr) -> Expr:
    return Op("*", put_in(left), put_in(right))


def multiple(factor: Expr, expr: Expr) -> Expr:
    """The factor before the formula, with its sign in front and no idle 1."""
    sign, size = sign_and_size(factor)
    product = expr if size == ONE else Op("*", size, expr)
    return product if sign > 0 else Neg(product)


def imaginary_term(factor: Expr, letter: Expr) -> Expr:
    """So many of the imaginary unit: 4i as in mathematics, or j4 as in electrical work."""
    sign, size = sign_and_size(factor)
    if size == ONE:
        term = letter
    elif letter == IMAGINARY_J:
        term = call("times_j", size)
    else:
        term = Op("*", letter, size) if calls(size, "sin", "cos") else Op("*", size, letter)
    return term if sign > 0 else Neg(term)


def rectangular(real: Expr, imaginary: Expr, letter: Expr) -> Expr:
    terms = [] if real == ZERO else [real]
    return signed_sum(terms if imaginary == ZERO else [*terms, imaginary_term(imaginary, letter)])


def is_complex(expr: Expr) -> bool:
    return any(calls(node, *_COMPLEX) for node in walk(expr))


def letter_of(*exprs: Expr) -> Expr:
    """The imaginary unit as the formulas write it. With only r∠θ to go by, it is j."""
    nodes = [node for expr in exprs for node in walk(expr)]
    if any(calls(node, IMAGINARY_J.function, "times_j") for node in nodes):
        return IMAGINARY_J
    return IMAGINARY_J if IMAGINARY not in nodes and any(calls(node, "phasor") for node in nodes) else IMAGINARY


def with_unit(expr: Expr, unit: Unit | None) -> Expr:
    if is_op(expr, "="):
        return Op("=", with_unit(expr.left, unit), with_unit(expr.right, unit))
    return call("with_unit", expr, Value(Decimal(1), unit)) if unit and unit.terms else expr


def equation_of(coefficients: Iterable[Expr], unknowns: Iterable[Expr], constant: Expr) -> Op:
    """A linear equation as a person writes it: 3x + y − 2z = 3."""
    pairs = zip(coefficients, unknowns, strict=True)
    return Op("=", signed_sum(multiple(factor, unknown) for factor, unknown in pairs if factor != ZERO), constant)
