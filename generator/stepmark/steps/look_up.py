"""A look-up in a table: a row that meets a condition, or a reading between two rows."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import reduce
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from stepmark.compile.declare import declare
from stepmark.compile.lower import Lowering, condition
from stepmark.compile.program import Item
from stepmark.compile.scope import Scope
from stepmark.core.errors import BadInput, located, quoted
from stepmark.load.spec import Flag, Text, Texts, as_list
from stepmark.maths.evaluate import Undefined
from stepmark.maths.parser import parse
from stepmark.maths.tree import Expr, Name, Num, Op, Ref, Word, is_op, refs
from stepmark.solve.worker import Action, Worker
from stepmark.steps.interpolation import Interpolation
from stepmark.steps.kind import Kind, ResultKeys, StepBuilder, StepKeys
from stepmark.steps.look_up_rows import ListRows, Rows, find_rows, table_of
from stepmark.values.kinds import AnyValue
from stepmark.values.quantity import Quantity, term_of

# What `take` reads: a column, in the row itself or in its neighbour. `lower(C)` is the column `lower`.
_TAKEN = re.compile(r"(?:(above|below|row)\.)?(.*?)(?:\(\w+\))?")
_OFFSETS = {"above": -1, "below": 1}


def _same_names(value: Any) -> Any:
    return value if isinstance(value, dict) else {str(name): name for name in as_list(value)}


Columns = Annotated[dict[str, Text], BeforeValidator(_same_names, json_schema_input_type=Texts | dict[str, Text])]


class LookUpKeys(ResultKeys):
    table: Text | None = None
    """The table to look in: a table file, a given table, or a column of a working table."""
    where: Text | None = None
    """The condition on `row.column` that picks the row."""
    row: Literal["first", "last"] = "first"
    """Which of the rows that meet `where` is taken."""
    interpolate: Text | None = None
    """In place of `where`: `row.column = name`, to read between the two rows on either side of that value."""
    take: Columns = Field(default={})
    """The columns to read, or `{name: column}`. `above.column` and `below.column` read the neighbouring rows."""


class HiddenTableKeys(StepKeys):
    hide_table: Flag = False
    """The paper does not print the table that this step reads, as students have their own."""


@dataclass(frozen=True)
class LookUp(Action):
    """Reads the first or `last` row for which `where` holds. `take` pairs each result with its column.

    `offsets` has the results that are read in the row above or below. Beyond the table's ends they are 0.
    """

    chooses_size = True

    table: Rows
    where: Expr
    take: tuple[tuple[Quantity, int], ...]
    last: bool = False
    offsets: tuple[tuple[str, int], ...] = ()

    def uses(self) -> set[str]:
        return refs(self.where)

    def work(self, worker: Worker) -> None:
        values, table = worker.known.values, table_of(self.table, worker.known)

        def fits(row: tuple[Decimal | str, ...]) -> bool:
            for column, cell in zip(table.columns, row, strict=True):
                values[f"row.{column.name}"] = cell if isinstance(cell, str) else float(cell)
            return bool(worker.known.calculator.value(self.where))

        order = range(len(table.rows))[:: -1 if self.last else 1]
        position = next((place for place, row in enumerate(order) if fits(table.rows[row])), len(order)) + worker.skip
        if position >= len(order):
            raise Undefined(f"finds no row that fits in the table of {table.title}")
        index = order[position]
        worker.choices.append(index)
        if table is self.table:
            worker.rows.append((table, index))
        for quantity, column in self.take:
            row = index + dict(self.offsets).get(quantity.name, 0)
            worker.enter(quantity, table.rows[row][column] if row in order else Decimal(0))
        worker.state_size("From the table,", *(quantity for quantity, _ in self.take))

    def giving(self, quantity: Quantity, value: AnyValue) -> Item:
        """A wrong size brings the rest of its row with it."""
        return self.held_at({quantity: value}) if self.take[0][0] == quantity else self

    def held_at(self, sizes: Mapping[Quantity, AnyValue]) -> Item:
        """The look-up pointed at the row that holds these values, if there is one."""
        if isinstance(self.table, ListRows):
            return self
        own = (pair for pair in self.take if pair[0].name not in dict(self.offsets))
        wanted = {column: sizes[quantity] for quantity, column in own if quantity in sizes}
        if not wanted or not any(all(row[column] == wanted[column] for column in wanted) for row in self.table.rows):
            return self
        tests: list[Expr] = []
        for column, value in wanted.items():
            key = f"row.{self.table.columns[column].name}"
            tests.append(Op("==", Ref(key, key), Num(value) if isinstance(value, Decimal) else Word(str(value))))
        return replace(self, where=reduce(lambda left, right: Op("and", left, right), tests))


def _compile(keys: LookUpKeys, step: StepBuilder) -> None:
    assert keys.table
    at, scope = step.at, step.scope
    with located((at / "table").place):
        table = find_rows(keys.table, scope)
    if bool(keys.where) == bool(keys.interpolate) or not keys.take:
        raise BadInput("a look-up needs `where`, which picks the row, and `take`, which names the columns to read")
    inner, columns = scope.fork(), {}
    for index, column in enumerate(table.columns):
        kind: Literal["word", "number"] = "word" if column.words else "number"
        cell = Quantity(f"row.{column.name}", column.unit, kind, words=_words(table, index, scope))
        inner.quantities[cell.name] = inner.settled(cell)
        columns[column.name] = index, inner[cell.name]
    with located((at / "where").place):
        where = condition(keys.where, inner)[0] if keys.where else None
    take, offsets = [], []
    for result, text in keys.take.items():
        found = _TAKEN.fullmatch(text)
        neighbour, heading = found.groups() if found and text not in columns else (None, text)
        if heading not in columns:
            raise BadInput(f"the table has no column `{heading}`. It has {quoted(columns)}")
        index, cell = columns[heading]
        if (neighbour in _OFFSETS or not where) and (cell.kind == "word" or (neighbour in _OFFSETS and not where)):
            raise BadInput(f"`{text}` cannot be read here: only a number lies between rows, or beside the one picked")
        declared = declare(result, cell.unit.text, None, keys.symbol.get(result), None)
        take.append((scope.add(replace(declared, kind=cell.kind, words=cell.words, discrete=bool(where)))[0], index))
        offsets += [(declared.name, _OFFSETS[neighbour])] if neighbour in _OFFSETS else []
    if where:
        step.add(LookUp(table, where, tuple(take), keys.row == "last", tuple(offsets)))
    else:
        with located((at / "interpolate").place):
            step.add(Interpolation(table, *_along(keys.interpolate or "", columns, scope), tuple(take)))


def _words(table: Rows, column: int, scope: Scope) -> tuple[str, ...]:
    """The words that a column can hold. Classes differ from student to student, and have none."""
    if not table.columns[column].words:
        return ()
    if isinstance(table, ListRows):
        return table.lists[column].words if column < len(table.lists) else ()
    return tuple(str(row[column]) for row in table.rows)


def _along(text: str, columns: Mapping[str, tuple[int, Quantity]], scope: Scope) -> tuple[int, Quantity, Expr]:
    """The column to interpolate along, and the value to find in it, which goes in at the column's unit."""
    equation = parse(text)
    sides = (
        [side.id for side in (equation.left, equation.right) if isinstance(side, Name)]
        if is_op(equation, "=", "==")
        else []
    )
    headings = [side.removeprefix("row.") for side in sides if side.startswith("row.")]
    if len(sides) != 2 or len(headings) != 1:
        raise BadInput("`interpolate` names a column and the value to find in it, as in `row.p = p`")
    if headings[0] not in columns:
        raise BadInput(f"the table has no column `{headings[0]}`. It has {quoted(columns)}")
    index, cell = columns[headings[0]]
    value = scope.find(next(side for side in sides if not side.startswith("row.")))
    if {value.kind, cell.kind} != {"number"} or value.items or value.unit.dimension != cell.unit.dimension:
        raise BadInput(f"`{value.name}` should be one number, of the same kind as the column `{headings[0]}`")
    lowered = Lowering(replace(scope, entry={term_of(value.symbol): cell.unit})).lower(value.symbol)
    return index, replace(value, unit=cell.unit), lowered


@dataclass(frozen=True)
class HideTable(Action):
    def work(self, worker: Worker) -> None:
        worker.rows.clear()


def _hide(keys: HiddenTableKeys, step: StepBuilder) -> None:
    step.add(HideTable())


LOOK_UP = Kind(LookUpKeys, ("table",), _compile, results=lambda keys: keys.take)
HIDDEN_TABLE = Kind(HiddenTableKeys, ("hide_table",), _hide, content=False)
