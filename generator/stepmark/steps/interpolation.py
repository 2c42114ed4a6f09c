"""Reading between two rows of a table, along the straight line that joins them."""

from __future__ import annotations

from dataclasses import dataclass
from decimal import Decimal
from itertools import pairwise

from stepmark.compile.program import Line, Readings
from stepmark.load.tables import DataTable
from stepmark.maths.evaluate import NoRoot
from stepmark.maths.numbers import exact, figures_of, quantity_text, rounded
from stepmark.maths.tree import Expr, Name, Op, Value, refs
from stepmark.solve.worker import Action, Worker
from stepmark.steps.look_up_rows import Rows, table_of
from stepmark.steps.ready import Ready
from stepmark.text.blocks import Formula, Table
from stepmark.text.cells import with_unit
from stepmark.values.fill import filled
from stepmark.values.quantity import Quantity, Target


def _between(x: Expr, x1: Expr, x2: Expr, y1: Expr, y2: Expr) -> Expr:
    share = Op("/", Op("-", x, x1), Op("-", x2, x1))
    return Op("+", y1, Op("*", share, Op("-", y2, y1)))


@dataclass(frozen=True)
class Interpolation(Action):
    """Finds each result of `take` in its column, where the column `along` has the number `value`."""

    rows: Rows
    along: int
    subject: Quantity
    value: Expr
    take: tuple[tuple[Quantity, int], ...]

    def uses(self) -> set[str]:
        return refs(self.value)

    def finds(self) -> set[str]:
        return {quantity.name for quantity, _ in self.take}

    def work(self, worker: Worker) -> None:
        table = table_of(self.rows, worker.known)
        wanted, numbers = exact(worker.known.calculator.number(self.value)), _numbers(table, self.along)
        rising = [first < second for first, second in pairwise(numbers)]
        if len(set(numbers)) < len(numbers) or len(set(rising)) > 1:
            raise NoRoot(f"cannot interpolate, as `{table.columns[self.along].name}` does not only rise or only fall")
        if not min(numbers) <= wanted <= max(numbers):
            low, high, own = (quantity_text(end, self.subject.unit) for end in (min(numbers), max(numbers), wanted))
            raise NoRoot(f"needs {own}, and the table of {table.title} only runs from {low} to {high}")
        if wanted in numbers:
            used = [numbers.index(wanted)]
            for quantity, column in self.take:
                worker.enter(quantity, table.rows[used[0]][column])
            worker.shown.append(Readings("From the table,", tuple(quantity for quantity, _ in self.take)))
        else:
            first = next(row for row, ends in enumerate(pairwise(numbers)) if min(ends) < wanted < max(ends))
            used = [first, first + 1]
            self._interpolate(table, first, wanted, worker)
        if table is self.rows:
            worker.rows += ((table, row) for row in used)

    def _interpolate(self, table: DataTable, first: int, wanted: Decimal, worker: Worker) -> None:
        columns = ((self.subject, self.along), *self.take)
        head = tuple(with_unit((Formula(quantity.symbol),), quantity) for quantity, _ in columns)
        pairs = [_numbers(table, column)[first : first + 2] for _, column in columns]
        letters = [[_numbered(quantity, row) for row in (1, 2)] for quantity, _ in columns]
        rows = (
            tuple((Formula(Op("=", names[row], Value(pair[row]))),) for names, pair in zip(letters, pairs, strict=True))
            for row in (0, 1)
        )
        worker.shown.append(Ready((Table(head, tuple(rows)),)))
        x1, x2 = pairs[0]
        for (quantity, _), (y1, y2), names in zip(self.take, pairs[1:], letters[1:], strict=True):
            target = Target(quantity, quantity.unit)
            number = float(y1 + (wanted - x1) / (x2 - x1) * (y2 - y1))
            # The result is worth as many figures as the table has.
            figures = max(figures_of(y1), figures_of(y2))
            if worker.known.habit.printed and figures > (worker.known.habit.figures or 0):
                worker.enter(quantity, rounded(number, figures))
            else:
                worker.define(target, number)
            if worker.known.habit.printed:
                numbers = _between(filled(self.value, worker.known.printed), *map(Value, (x1, x2, y1, y2)))
                formula = _between(self.subject.symbol, *letters[0], *names)
                worker.shown.append(Line((quantity.symbol, formula, numbers), target))


def _numbers(table: DataTable, column: int) -> list[Decimal]:
    return [value for row in table.rows if isinstance(value := row[column], Decimal)]


def _numbered(quantity: Quantity, row: int) -> Name:
    return Name(f"{quantity.shown.id if isinstance(quantity.shown, Name) else quantity.name}[{row}]")
