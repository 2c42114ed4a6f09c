"""A table of working, whose cells are text or formulas."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import ClassVar

from pydantic import Field

from stepmark.compile.dimensions import check_arithmetic
from stepmark.compile.lower import Lowering
from stepmark.compile.program import Line, Page, Role, Shown
from stepmark.compile.scope import Scope
from stepmark.compile.texts import compile_prose
from stepmark.compile.units.entry import cell_scope
from stepmark.core.errors import BadInput, error, located
from stepmark.files.yaml_reader import Cursor
from stepmark.load.spec import Spec, TextOrBlank
from stepmark.maths.parser import parse
from stepmark.maths.tree import Ref, names, walk
from stepmark.steps.kind import Kind, StepBuilder, StepKeys
from stepmark.text.blocks import Block, Formula, Inlines, Table, Text
from stepmark.text.prose import Prose
from stepmark.values.quantity import Quantity

Row = tuple[TextOrBlank, ...]
Cells = tuple[Prose | Line, ...]


class TableSpec(Spec):
    head: Row
    """The headings of the columns."""
    rows: tuple[Row, ...] = Field(min_length=1)
    """The rows, each a list of cells."""


class TableKeys(StepKeys):
    tabulate: TableSpec | None = None
    """A table of working. A cell that starts with = is a formula."""


@dataclass(frozen=True)
class Grid(Shown):
    """A table whose cells are text or lines of working."""

    role: ClassVar[Role] = "table"

    head: Cells
    rows: tuple[Cells, ...]

    def blocks(self, page: Page) -> Iterator[Block]:
        head, *rows = self.cells(page)
        yield Table(head, tuple(rows))

    def lines(self) -> Iterable[Line]:
        return (cell for row in self.rows for cell in row if isinstance(cell, Line))

    def cells(self, page: Page) -> list[tuple[Inlines, ...]]:
        """The head and then each row, as they print."""

        def printed(cell: Prose | Line) -> Inlines:
            if isinstance(cell, Prose):
                return cell.inlines(page.printed)
            return tuple(inline for part in page.parts(cell) for inline in (Text(" = "), Formula(part)))[1:]

        return [tuple(map(printed, row)) for row in (self.head, *self.rows)]


def _compile(keys: TableKeys, step: StepBuilder) -> None:
    assert keys.tabulate
    step.add(Grid(*compile_cells(keys.tabulate, step.at / "tabulate", step.scope, formulas=True)))


def compile_cells(table: TableSpec, at: Cursor, scope: Scope, *, formulas: bool) -> tuple[Cells, tuple[Cells, ...]]:
    """The head and the rows. With `formulas`, a cell that starts with = is a line of working."""

    def cells(row: tuple[str, ...], where: Cursor) -> Cells:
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
    return cells(table.head, at / "head"), rows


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


WORKING_TABLE = Kind(TableKeys, ("tabulate",), _compile)
