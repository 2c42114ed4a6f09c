"""Where a look-up finds its rows: in a table file, or in the lists of a given or working table."""

from __future__ import annotations

from dataclasses import dataclass
from decimal import Decimal

from stepmark.compile.scope import Scope
from stepmark.compile.sizes import find_table, table_file
from stepmark.core.errors import BadInput
from stepmark.load.attachments import find_attachment
from stepmark.load.tables import Column, DataTable
from stepmark.maths.numbers import with_decimals
from stepmark.maths.units import NO_UNIT
from stepmark.solve.working_values import WorkingValues
from stepmark.steps.applying import held_number
from stepmark.values.quantity import Quantity
from stepmark.values.table import Classes, class_text

_OF_CLASSES = ("lower", "upper", "width", "mid")
Row = tuple[Decimal | str, ...]


@dataclass(frozen=True)
class ListRows:
    """The lists that have as many items as a table has rows, and the parts of its classes."""

    title: str
    columns: tuple[Column, ...]
    lists: tuple[Quantity, ...]
    classes: Classes | None

    def table(self, known: WorkingValues) -> DataTable:
        """The rows with this working's values."""

        def cells(values: Quantity) -> list[Decimal | str]:
            return [known.values[item] if values.words else held_number(known, item) for item in values.items]

        rows: list[Row] = list(zip(*map(cells, self.lists), strict=True))
        if self.classes:
            ends = (self.classes.low, self.classes.high, self.classes.lower, self.classes.upper)
            for index, items in enumerate(zip(*(values.items for values in ends), strict=True)):
                low, high, lower, upper = (held_number(known, item) for item in items)
                parts = lower, upper, upper - lower, (low + high) / 2
                rows[index] += (class_text(low, high), *(with_decimals(part, 0) for part in parts))
        return DataTable(self.title, self.columns, tuple(rows))


Rows = DataTable | ListRows


def find_rows(name: str, scope: Scope) -> Rows:
    """The given table of this name, or else the table file, or else the table that has it as a column."""
    listed = scope.classes[name].low if name in scope.classes else scope.quantities.get(name)
    size = scope.row_counts.get(name) or (len(listed.items) if listed else 0)
    if not size or (name not in scope.row_counts and _is_file(name, scope)):
        return find_table(name, scope)
    fitting = (quantity for quantity in scope.quantities.values() if len(quantity.items) == size)
    lists = tuple(quantity for quantity in fitting if quantity.kind in ("number", "word") and not quantity.hidden)
    columns = [Column(values.name, values.name, values.unit, bool(values.words)) for values in lists]
    intervals = [(key, classes) for key, classes in scope.classes.items() if len(classes.low.items) == size]
    key, classes = next((pair for pair in intervals if pair[0] == name), intervals[0] if intervals else ("", None))
    if classes:
        columns += (
            Column(key, key, NO_UNIT, True),
            *(Column(part, part, classes.low.unit, False) for part in _OF_CLASSES),
        )
    return ListRows(name, tuple(columns), lists, classes)


def _is_file(name: str, scope: Scope) -> bool:
    try:
        return bool(find_attachment(scope.shared.path, "tables", table_file(name)))
    except BadInput:
        return False


def table_of(rows: Rows, known: WorkingValues) -> DataTable:
    return rows.table(known) if isinstance(rows, ListRows) else rows
