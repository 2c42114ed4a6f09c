"""Matrices and vectors. SymPy is loaded only when one is read or compared."""

from __future__ import annotations

from stepmark.core.errors import BadInput, listed
from stepmark.maths.evaluate import Undefined
from stepmark.maths.linear.text import exact_text, read_matrix, turned, typed_text
from stepmark.maths.linear.trees import entries_of, shape_text, with_unit
from stepmark.maths.linear.values import MatrixValue
from stepmark.maths.printer import plain
from stepmark.maths.tree import Expr, Neg, call
from stepmark.maths.units import Unit
from stepmark.values.complex import is_near, split_unit
from stepmark.values.kind import Kind, Stored, Written
from stepmark.values.quantity import Quantity

_NAMED = 4


class MatrixKind(Kind[MatrixValue]):
    holds, noun, compiled_as, operands = MatrixValue, "a matrix", "matrix", (MatrixValue,)

    def read(self, text: str, quantity: Quantity) -> MatrixValue:
        from stepmark.maths.linear import numeric

        value = self.read_written(text, quantity).value
        assert isinstance(value, MatrixValue)
        if quantity.shape and (shape := numeric.shape(value.tree)) != quantity.shape:
            raise BadInput(f"`{quantity.name}` is {shape_text(quantity.shape)}, but `{text}` is {shape_text(shape)}")
        return value

    def read_written(self, text: str, quantity: Quantity) -> Written:
        """The matrix, of whatever shape. A vector may be typed along a line."""
        from stepmark.maths.linear import numeric
        from stepmark.maths.linear.whole import scaled, style_for

        text, scale = split_unit(text, quantity)
        tree = read_matrix(text, quantity.free)
        try:
            rows, columns = numeric.shape(tree)
            if rows == 1 and (quantity.shape == (columns, 1) or (not quantity.shape and "[[" not in text)):
                tree = turned(tree)
            return Written(quantity, MatrixValue(scaled(style_for(tree, 12).worked(tree), scale)))
        except Undefined as cause:
            raise BadInput(f"the matrix {cause}") from None

    def rounded(self, result: MatrixValue, figures: int) -> MatrixValue:
        return result

    def same(self, value: MatrixValue, right: MatrixValue) -> bool:
        return _wrong_places(value.tree, right.tree) == []

    def hints(self, value: MatrixValue, right: MatrixValue) -> list[str]:
        from stepmark.maths.linear import numeric
        from stepmark.maths.linear.whole import style_for

        if _wrong_places(call("transpose", value.tree), right.tree) == []:
            return ["It is the transpose of the right matrix."]
        shape, places = numeric.shape(right.tree), _wrong_places(value.tree, right.tree)
        if places is None:
            return [f"It is {shape_text(numeric.shape(value.tree))}, but should be {shape_text(shape)}."]
        if _wrong_places(Neg(value.tree), right.tree) == []:
            return ["Only its sign is wrong."]
        ours, theirs = (entries_of(style_for(side.tree).worked(side.tree)) for side in (value, right))
        wrong = []
        for place in places[:_NAMED]:
            row, column = divmod(place, shape[1])
            wrong.append(f"row {row + 1}, column {column + 1} ({plain(ours[place])} for {plain(theirs[place])})")
        if len(places) > _NAMED:
            wrong.append(f"{len(places) - _NAMED} more")
        return [f"It is wrong at {listed(wrong)}."]

    def shown(self, value: MatrixValue, unit: Unit | None = None) -> Expr:
        return with_unit(value.tree, unit)

    def sympy(self, value: MatrixValue, quantity: Quantity) -> str:
        return exact_text(value.tree)

    def stored(self, value: MatrixValue, quantity: Quantity) -> Stored:
        return typed_text(value.tree)


def _wrong_places(ours: Expr, theirs: Expr) -> list[int] | None:
    """Which entries differ, counted along the rows. None if the shapes do. Only a decimal may be a little out."""
    from stepmark.maths.linear import numeric
    from stepmark.maths.linear.whole import has_decimals

    if numeric.shape(ours) != numeric.shape(theirs):
        return None
    rounded = has_decimals(ours, theirs)
    pairs = zip(numeric.flat(ours), numeric.flat(theirs), strict=True)
    return [
        place
        for place, (first, second) in enumerate(pairs)
        if not is_near(
            first,
            second,
            rounded=rounded and not (first.real.is_integer() and second.real.is_integer() and not second.imag),
        )
    ]
