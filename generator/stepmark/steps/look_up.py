"""A look-up in a data table."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import reduce
from typing import Annotated, Any

from pydantic import BeforeValidator, Field

from stepmark.compile.declare import declare
from stepmark.compile.lower import condition
from stepmark.compile.program import Item
from stepmark.compile.sizes import find_table
from stepmark.core.errors import BadInput, located, quoted
from stepmark.load.spec import Text, Texts, as_list
from stepmark.load.tables import DataTable
from stepmark.maths.evaluate import Undefined
from stepmark.maths.tree import Expr, Num, Op, Ref, Word, refs
from stepmark.solve.worker import Action, Worker
from stepmark.steps.kind import Kind, ResultKeys, StepBuilder
from stepmark.values.kinds import AnyValue
from stepmark.values.quantity import Quantity


def _same_names(value: Any) -> Any:
    return value if isinstance(value, dict) else {str(name): name for name in as_list(value)}


Columns = Annotated[dict[str, Text], BeforeValidator(_same_names, json_schema_input_type=Texts | dict[str, Text])]


class LookUpKeys(ResultKeys):
    table: Text | None = None
    """The data table to look in."""
    where: Text | None = None
    """The condition on `row.column` that picks the first fitting row."""
    take: Columns = Field(default={})
    """The columns to read, or `{name: column}`."""


@dataclass(frozen=True)
class LookUp(Action):
    """Reads the first row for which `where` holds. `take` pairs each result with its column."""

    chooses_size = True

    table: DataTable
    where: Expr
    take: tuple[tuple[Quantity, int], ...]

    def uses(self) -> set[str]:
        return refs(self.where)

    def work(self, worker: Worker) -> None:
        values, table = worker.known.values, self.table

        def fits(row: tuple[Decimal | str, ...]) -> bool:
            for column, cell in zip(table.columns, row, strict=True):
                values[f"row.{column.name}"] = cell if isinstance(cell, str) else float(cell)
            return bool(worker.known.calculator.value(self.where))

        index = next((index for index, row in enumerate(table.rows) if fits(row)), len(table.rows)) + worker.skip
        if index >= len(table.rows):
            raise Undefined(f"finds no row that fits in the table of {table.title}")
        worker.choices.append(index)
        worker.rows.append((table, index))
        for quantity, column in self.take:
            worker.enter(quantity, table.rows[index][column])
        worker.state_size("From the table,", *(quantity for quantity, _ in self.take))

    def giving(self, quantity: Quantity, value: AnyValue) -> Item:
        """A wrong size brings the rest of its row with it."""
        return self.held_at({quantity: value}) if self.take[0][0] == quantity else self

    def held_at(self, sizes: Mapping[Quantity, AnyValue]) -> Item:
        """The look-up pointed at the row that holds these values, if there is one."""
        wanted = {column: sizes[quantity] for quantity, column in self.take if quantity in sizes}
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
        table = find_table(keys.table, scope)
    if not keys.where or not keys.take:
        raise BadInput("a look-up needs `where`, which picks the row, and `take`, which names the columns to read")
    inner, columns = scope.fork(), {}
    for index, column in enumerate(table.columns):
        words = tuple(str(row[index]) for row in table.rows) if column.words else ()
        cell = Quantity(f"row.{column.name}", column.unit, "word" if words else "number", words=words)
        columns[column.name] = index, inner.add(cell)[0]
    with located((at / "where").place):
        where = condition(keys.where, inner)[0]
    take = []
    for result, heading in keys.take.items():
        if heading not in columns:
            raise BadInput(f"the table has no column `{heading}`. It has {quoted(columns)}")
        index, cell = columns[heading]
        declared = declare(result, cell.unit.text, None, keys.symbol.get(result), None)
        take.append((scope.add(replace(declared, kind=cell.kind, words=cell.words, discrete=True))[0], index))
    step.add(LookUp(table, where, tuple(take)))


LOOK_UP = Kind(LookUpKeys, ("table",), _compile, results=lambda keys: keys.take)
