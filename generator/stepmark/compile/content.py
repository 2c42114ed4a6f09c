"""Compiling what a step says rather than works out: points and tables."""

from __future__ import annotations

from fractions import Fraction

from stepmark.compile.dimensions import check_arithmetic
from stepmark.compile.entry import cell_scope
from stepmark.compile.lower import Lowering
from stepmark.compile.program import Grid, Line
from stepmark.compile.quantity import Quantity
from stepmark.compile.scope import Scope
from stepmark.compile.texts import compile_prose
from stepmark.core.errors import BadInput, error, located
from stepmark.core.labels import marks_text
from stepmark.files.yaml_reader import Cursor
from stepmark.load.question import StepSpec, TableSpec
from stepmark.maths.parser import parse
from stepmark.maths.tree import Ref, names, walk
from stepmark.text.prose import Prose


def shared_marks(spec: StepSpec, offered: int) -> tuple[Fraction, int]:
    """The marks of a list of equal points, and how many points share them."""
    needed = spec.any or offered
    if needed > offered:
        raise BadInput(f"`any: {needed}` asks for more than the {offered} that are listed")
    if spec.each is None:
        marks = spec.marks or Fraction(0)
        if spec.any and (marks * 2 / needed).denominator != 1:
            raise BadInput(f"{marks_text(marks)} marks cannot be shared in halves by {needed} points")
        return marks, spec.any or 1
    if spec.marks is not None and spec.marks != spec.each * needed:
        worth = f"{needed} points at {marks_text(spec.each)} each make {marks_text(spec.each * needed)}"
        raise BadInput(f"{worth}, but `marks` is {marks_text(spec.marks)}")
    return spec.each * needed, needed


def compile_grid(table: TableSpec, at: Cursor, scope: Scope, *, formulas: bool) -> Grid:
    def cells(row: tuple[str, ...], where: Cursor) -> tuple[Prose | Line, ...]:
        if len(row) != len(table.head):
            counts = f"this row has {len(row)} cells under {len(table.head)} headings"
            raise error(where.place, f"{counts}. A cell with a comma in it needs single quotes")
        with located(where.place):
            return tuple(
                _formula(cell[1:], scope)
                if formulas and cell.startswith("=")
                else compile_prose(cell, where.place, scope)
                for cell in row
            )

    rows = tuple(cells(row, at / "rows" / index) for index, row in enumerate(table.rows))
    return Grid(cells(table.head, at / "head"), rows, numbered=not formulas)


def _formula(text: str, scope: Scope) -> Line:
    """The formula, then the same with known numbers put in. Names that are not yet known stay letters."""
    written, inner = parse(text), scope.fork()
    for name in set(names(written)) - set(scope.quantities):
        if "[" in name:
            scope.find(name)
        inner.add(Quantity(name, kind="symbol"))
    expr = inner.resolve(written)
    check_arithmetic(expr, inner)
    if any(inner[name].items for name in names(expr)):
        raise BadInput("a cell holds one value. Pick an item of the list, as in m[1]")
    lowered = Lowering(cell_scope(expr, inner), symbolic=True).lower(expr)
    return Line((expr, lowered) if any(isinstance(node, Ref) for node in walk(lowered)) else (expr,))
