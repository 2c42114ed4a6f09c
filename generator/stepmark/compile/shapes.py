"""Finding which formulas have matrices or complex numbers in them, and checking their shapes and dimensions."""

from __future__ import annotations

from dataclasses import dataclass, replace
from decimal import Decimal
from functools import reduce
from typing import TypeGuard

from stepmark.compile import lists
from stepmark.compile.dimensions import common_dimension, dimension
from stepmark.compile.scope import Scope
from stepmark.core.errors import BadInput
from stepmark.maths.functions import FUNCTIONS, in_family
from stepmark.maths.linear.trees import (
    POLAR_FORMS,
    Shape,
    column,
    entries_of,
    from_list,
    matrix,
    shape_of,
    shape_text,
    sign_and_size,
)
from stepmark.maths.printer import plain
from stepmark.maths.tree import (
    COMPARISONS,
    IMAGINARY,
    IMAGINARY_J,
    ONE,
    ZERO,
    Call,
    Expr,
    Name,
    Neg,
    Num,
    Op,
    call,
    calls,
    children,
    factors,
    is_bare_number,
    is_op,
    names,
    num,
    rebuilt,
    signed_terms,
    walk,
)
from stepmark.maths.units import Dimension

LINEAR_KINDS = ("matrix", "complex")
# The shape of a list of roots, which no formula can use.
ROOTS = (0, 0)
_SQUARE = ("det", "inv", "adjugate", "minor", "cofactor", "minor_matrix", "cofactor_matrix", "trace")
_KEEP_SHAPE = ("conjugate", "re", "im", "simplify", "expand", "factor")
_REAL = ("abs", "re", "im", "arg", "norm", "rank")
_MOST_RADIANS = 7


@dataclass(frozen=True)
class Shaped:
    """A formula made ready to work. `shape` is empty for a single value. `model` is a real formula of its dimension."""

    expr: Expr
    model: Expr
    shape: Shape = ()
    is_complex: bool = False

    @property
    def kind(self) -> str:
        return "matrix" if self.shape and self.shape != ROOTS else "complex" if self.is_complex else "number"

    @property
    def described(self) -> str:
        return f"`{plain(self.expr)}` is {f'{shape_text(self.shape)}' if self.shape else 'a single number'}"


def is_linear(expr: Expr, scope: Scope, unknowns: tuple[str, ...] = ()) -> bool:
    """Whether a parsed formula has a matrix or a complex number in it."""

    def has_own(node: Expr) -> bool:
        if not isinstance(node, Name):
            return in_family(node, "matrix", "complex")
        quantity = scope.quantities.get(node.id.partition("[")[0])
        imaginary = node.id not in unknowns and scope.constant(node) in (IMAGINARY, IMAGINARY_J)
        return imaginary or bool(quantity and quantity.kind in LINEAR_KINDS)

    return any(map(has_own, walk(expr))) or _has_rows(expr)


def _has_rows(expr: Expr) -> bool:
    """Whether a list of rows stands as an operand, where it can only be a matrix."""
    if calls(expr, "list"):
        return bool(expr.arguments) and all(calls(item, "list") for item in expr.arguments)
    return isinstance(expr, Op | Neg) and any(map(_has_rows, children(expr)))


def shaped(written: Expr, scope: Scope, *, hidden: bool = False) -> Shaped:
    """A parsed formula, equation or comparison with its names resolved. Raises BadInput if shapes do not fit."""
    return _Shapes(scope).of(scope.resolve(_with_entries(written, scope), hidden=hidden))


def dimension_of(formula: Shaped, scope: Scope) -> Dimension:
    """The dimension of its value, or of both its sides. Raises BadInput if its parts do not agree."""
    kinds = {name: quantity for name, quantity in scope.quantities.items() if quantity.kind in LINEAR_KINDS}
    real = replace(
        scope, quantities=scope.quantities | {name: replace(own, kind="number") for name, own in kinds.items()}
    )
    try:
        if is_op(formula.model, "=", *COMPARISONS):
            return common_dimension(children(formula.model), real, "compared")
        return dimension(formula.model, real)
    except BadInput as cause:
        raise BadInput(f"{cause}{imaginary_note(formula, scope)}") from None


def imaginary_note(formula: Shaped, scope: Scope) -> str:
    """A remark for a fault that may come of a forgotten given named I."""
    if IMAGINARY not in walk(formula.expr):
        return ""
    return ". `I` is not a given or an earlier result, so it is taken as √−1" if "I" not in scope.quantities else ""


def is_solving(expr: Expr, scope: Scope) -> TypeGuard[Call]:
    """Whether it is `solve(equation, unknown)`, and not the `A.solve(b)` of two matrices."""
    if not calls(expr, "solve") or len(expr.arguments) != 2 or not isinstance(unknown := expr.arguments[1], Name):
        return False
    return unknown.id not in scope.quantities or scope[unknown.id].kind == "symbol"


def _with_entries(expr: Expr, scope: Scope) -> Expr:
    """The formula with X[2] as an entry of the matrix X, and with `A.solve(b)` as a product."""
    if isinstance(expr, Name) and "[" in expr.id:
        name, _, place = expr.id.rstrip("]").partition("[")
        if name in scope.quantities and scope[name].kind in LINEAR_KINDS:
            return call("index", Name(name), num(int(place)))
    if calls(expr, "solve"):
        if len(expr.arguments) != 2 or is_solving(expr, scope) or calls(expr.arguments[0], "list"):
            advice = "Write `eq: A*Matrix([x, y]) = b` with `find: [x, y]`, or `X = A.solve(b)`"
            raise BadInput(f"`solve` cannot take matrices or complex numbers in this way. {advice}")
        expr = Op("*", call("inv", expr.arguments[0]), expr.arguments[1])
    return rebuilt(expr, lambda child: _with_entries(child, scope))


def _total(models: list[Expr]) -> Expr:
    return reduce(lambda left, right: Op("+", left, right), [model for model in models if model != ZERO] or [ZERO])


class _Shapes:
    def __init__(self, scope: Scope) -> None:
        self.scope = scope

    def of(self, expr: Expr) -> Shaped:
        if isinstance(expr, Name):
            quantity = self.scope[expr.id]
            if quantity.shape == ROOTS:
                raise BadInput(f"`{expr.id}` is a list of roots, which a later formula cannot use")
            if quantity.items:
                raise BadInput(f"`{expr.id}` is a list. For a column of its items, write Matrix({expr.id})")
            return Shaped(expr, expr, quantity.shape, quantity.kind == "complex" or quantity.has_complex_entries)
        if isinstance(expr, Neg):
            inner = self.of(expr.operand)
            return replace(inner, expr=Neg(inner.expr))
        if isinstance(expr, Op):
            return self._operation(expr.op, self.of(expr.left), self.of(expr.right))
        return self._call(expr) if isinstance(expr, Call) else Shaped(expr, expr)

    def _operation(self, op: str, left: Shaped, right: Shaped) -> Shaped:
        if op == "^":
            return self._power(left, right)
        shape = left.shape or right.shape
        if op == "*":
            shape = _product_shape(left, right)
        elif op == "/" and right.shape:
            raise BadInput(f"nothing can be divided by a matrix. Multiply by its inverse, `{plain(right.expr)}.inv()`")
        elif op != "/":
            left, right = self._as_matrix(left, right.shape), self._as_matrix(right, left.shape)
            if left.shape != right.shape:
                verb = {"+": "added", "-": "subtracted"}.get(op, "compared" if op != "=" else "equal")
                advice = "" if left.shape and right.shape else ". For a multiple of the identity, write it as 2*I"
                raise BadInput(f"{left.described} and {right.described}, so they cannot be {verb}{advice}")
            if op in ("<", "<=", ">", ">=") and (shape or left.is_complex or right.is_complex):
                noun, advice = ("matrices", "det(A) or A[1, 2]") if shape else ("complex numbers", "abs(z) or re(z)")
                raise BadInput(f"{noun} can only be compared with == and !=. Compare a number, such as {advice}")
        model = _total([left.model, right.model]) if op in "+-" else Op(op, left.model, right.model)
        return Shaped(Op(op, left.expr, right.expr), model, shape, left.is_complex or right.is_complex)

    def _as_matrix(self, side: Shaped, shape: Shape) -> Shaped:
        """Beside a matrix, 0 is the zero matrix and I is the identity."""
        if side.shape or not shape:
            return side
        if side.expr == ZERO:
            return Shaped(matrix([[ZERO] * shape[1]] * shape[0]), ZERO, shape)
        if not all(IMAGINARY in factors(term)[0] for _, term in signed_terms(side.expr)):
            return side
        if shape[0] != shape[1]:
            raise BadInput(f"the identity `I` is square, so it cannot go with a {shape_text(shape)} matrix")

        def identity(expr: Expr) -> Expr:
            return call("eye", num(shape[0])) if expr == IMAGINARY else rebuilt(expr, identity)

        return self.of(identity(side.expr))

    def _power(self, base: Shaped, exponent: Shaped) -> Shaped:
        if exponent.shape:
            raise BadInput(f"an exponent must be a single number, but {exponent.described}")
        if base.shape:
            _check_square(base, "a power")
            if exponent.expr == Neg(ONE):
                return self.of(call("inv", base.expr))
        power, model = Op("^", base.expr, exponent.expr), Op("^", base.model, exponent.model)
        return Shaped(power, model, base.shape, base.is_complex or exponent.is_complex)

    def _call(self, expr: Call) -> Shaped:
        name = "entry" if expr.function == "index" else expr.function
        if expr in (IMAGINARY, IMAGINARY_J):
            return Shaped(expr, ONE, is_complex=True)
        if name == "list":
            return self._matrix(from_list(expr))
        if name == "Matrix":
            return self._matrix(expr)
        if name == "as_matrix":
            listed = expr.arguments[0]
            return (
                self._matrix(column(lists.items(listed, self.scope)))
                if lists.length(listed, self.scope)
                else self.of(listed)
            )
        if name == "eye":
            return Shaped(expr, ONE, (int(plain(expr.arguments[0])),) * 2)
        if name in ("equations", "complex_roots"):
            place = "a given's `eq`" if name == "equations" else "the right side of a step's equation"
            raise BadInput(f"`{name}(…)` must be the whole of {place}")
        if FUNCTIONS[name].written_out and any(self.scope[used].items for used in names(expr)):
            return self.of(lists.single(expr, self.scope))
        if FUNCTIONS[name].family == "calculus" and name != "at":
            raise BadInput(f"`{name}` cannot be mixed with matrices or complex numbers. Give it a step of its own")
        parts = [self.of(argument) for argument in expr.arguments]
        if name == "abs" and parts[0].shape:
            raise BadInput("write det(A) for the determinant of a matrix, or norm(v) for the length of a vector")
        is_complex = name in POLAR_FORMS or name.startswith("to_") or any(part.is_complex for part in parts)
        if FUNCTIONS[name].family == "matrix":
            shape, model = _of_matrix_function(name, parts)
        else:
            shape, model = self._of_other_function(name, parts)
        return Shaped(Call(name, tuple(part.expr for part in parts)), model, shape, is_complex and name not in _REAL)

    def _matrix(self, expr: Call) -> Shaped:
        entries = [self.of(entry) for entry in entries_of(expr)]
        for entry in entries:
            if entry.shape:
                raise BadInput(f"each entry of a matrix must be a single number, but {entry.described}")
        rows, columns = shape_of(expr)
        ready = matrix(
            [entry.expr for entry in entries[start : start + columns]] for start in range(0, rows * columns, columns)
        )
        return Shaped(
            ready,
            _total([entry.model for entry in entries]),
            (rows, columns),
            any(entry.is_complex for entry in entries),
        )

    def _of_other_function(self, name: str, parts: list[Shaped]) -> tuple[Shape, Expr]:
        for index, part in enumerate(parts):
            if part.shape and (index or name not in (*_KEEP_SHAPE, "at")):
                raise BadInput(f"`{name.removeprefix('to_')}` needs a single number, but {part.described}")
        row = FUNCTIONS[name]
        if any(part.is_complex for part in parts) and (row.selects or row.family == "angle" or name in POLAR_FORMS):
            raise BadInput(f"`{name}` needs real numbers")
        if name in POLAR_FORMS:
            self._check_angle(parts[1].expr)
        if row.family != "complex":
            return parts[0].shape if parts else (), Call(name, tuple(part.model for part in parts))
        return parts[0].shape, ONE if name == "arg" else parts[0].model

    def _check_angle(self, angle: Expr) -> None:
        _, size = sign_and_size(angle)
        if is_bare_number(size) and size.number:
            raise BadInput(f"the angle {plain(angle)} has no unit. Write {plain(angle)}°, or {plain(angle)} rad")
        if not isinstance(size, Name) or self.scope[size.id].unit.terms:
            return
        if abs(self.scope.shared.wording.sizes.get(size.id, Decimal(0))) > _MOST_RADIANS:
            raise BadInput(f"the angle `{size.id}` has no unit. Give it `unit: deg`")


def _product_shape(left: Shaped, right: Shaped) -> Shape:
    if left.shape and right.shape:
        if left.shape[1] != right.shape[0]:
            cause = f"{left.described} and {right.described}, so they cannot be multiplied"
            raise BadInput(f"{cause}: the first needs as many columns as the second has rows")
        return left.shape[0], right.shape[1]
    if IMAGINARY in (left.expr, right.expr) and (shape := left.shape or right.shape):
        raise BadInput(
            f"`I` times a matrix could mean two things. Write eye({shape[1]}) for the identity, or 1j for √−1"
        )
    return left.shape or right.shape


def _check_square(body: Shaped, purpose: str) -> None:
    if not body.shape or body.shape[0] != body.shape[1]:
        raise BadInput(f"{purpose} needs a square matrix, but {body.described}")


def _of_matrix_function(name: str, parts: list[Shaped]) -> tuple[Shape, Expr]:
    body, *others = parts
    if name in _SQUARE:
        _check_square(body, f"`{name}`")
    elif not body.shape:
        raise BadInput(f"{'an index' if name == 'entry' else f'`{name}`'} needs a matrix, but {body.described}")
    rows, columns = body.shape
    if name in ("dot", "cross"):
        return _of_vectors(name, body, others[0]), Op("*", body.model, others[0].model)
    if name in ("entry", "minor", "cofactor"):
        _check_places(body, others)
    smaller = rows - 1
    power = {"det": rows, "inv": -1, "rank": 0} | dict.fromkeys(_SQUARE[2:-1], smaller)
    model = Op("^", body.model, num(power[name])) if name in power else body.model
    square = name in ("inv", "adjugate", "minor_matrix", "cofactor_matrix")
    return (columns, rows) if square or name == "transpose" else (), model


def _of_vectors(name: str, first: Shaped, second: Shaped) -> Shape:
    lengths = {max(part.shape) if 1 in part.shape else 0 for part in (first, second)}
    if len(lengths) > 1 or 0 in lengths or (name == "cross" and lengths != {3}):
        wanted = "three entries each" if name == "cross" else "the same length"
        raise BadInput(f"`{name}` needs two vectors of {wanted}, but {first.described} and {second.described}")
    return first.shape if name == "cross" else ()


def _check_places(body: Shaped, places: list[Shaped]) -> None:
    if len(places) != 2 and (len(places) != 1 or 1 not in body.shape):
        raise BadInput(f"{body.described}, so an entry needs its row and its column, as in A[1, 2]")
    for place, size in zip(places, body.shape if len(places) == 2 else (max(body.shape),), strict=True):
        if place.shape or place.is_complex:
            raise BadInput(f"a row or column is a whole number, not `{plain(place.expr)}`")
        sign, number = sign_and_size(place.expr)
        if isinstance(number, Num) and sign * number.number < 1:
            cause = f"rows and columns count from 1, as in textbooks, so there is no {plain(place.expr)}"
            raise BadInput(f"{cause}. The first entry is A[1, 1]")
        if isinstance(number, Num) and number.number not in range(1, size + 1):
            raise BadInput(f"{body.described}, so it has no row or column {plain(number)}")
