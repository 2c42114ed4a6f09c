"""The step that has a working table."""

from __future__ import annotations

from dataclasses import replace
from functools import reduce

from stepmark.compile import lists
from stepmark.compile.declare import declare
from stepmark.compile.dimensions import dimension
from stepmark.compile.inferred_unit import inferred_unit
from stepmark.compile.lower import Lowering
from stepmark.compile.program import Compute, Item, Line
from stepmark.compile.scope import Formula, Scope, in_any_order, item_names
from stepmark.compile.texts import compile_prose, optional_prose
from stepmark.compile.units.bare_angles import check_angles
from stepmark.compile.units.entry import enter
from stepmark.core import limits
from stepmark.core.errors import BadInput, counted, located, quoted
from stepmark.files.yaml_reader import Cursor
from stepmark.maths.functions.applied import APPLIED
from stepmark.maths.functions.columns import OF_CLASSES
from stepmark.maths.parser import parse_name
from stepmark.maths.printer import plain
from stepmark.maths.symbols import symbol
from stepmark.maths.tree import (
    ZERO,
    Call,
    Expr,
    Name,
    Neg,
    Num,
    Op,
    Ref,
    call,
    calls,
    factors,
    is_op,
    names,
    num,
    rebuilt,
    replaced,
    sum_of,
    walk,
)
from stepmark.maths.units import describe
from stepmark.steps.applying import applied_of, parse_applied
from stepmark.steps.columns.items import Cell, Column, WorkingTable
from stepmark.steps.columns.keys import ColumnKeys, ColumnSpec
from stepmark.steps.kind import Kind, StepBuilder
from stepmark.steps.passages import Passage
from stepmark.values.quantity import Quantity, Target

_ROW = "row"
_USUAL_HEADS = {"mid": "Mid-value", "boundaries": "Class boundaries"}


def _compile(keys: ColumnKeys, step: StepBuilder) -> None:
    table = _Table(keys, step.at, step.scope)
    for name, spec in keys.columns.items():
        with located((step.at / "columns" / name).place):
            table.add(parse_name(name), spec)
    for label, cells in keys.rows.items():
        with located((step.at / "rows" / label).place):
            if strangers := [name for name in cells if name not in keys.columns]:
                raise BadInput(f"the table has no column {quoted(strangers)}. It has {quoted(keys.columns)}")
    with located((step.at / "totals").place):
        for column, name in keys.totals.items():
            table.add_total(parse_name(column), name)
    if not table.printed:
        raise BadInput("every column is hidden")
    labels = tuple(compile_prose(label, (step.at / "rows" / label).place, step.scope) for label in keys.rows)
    head = compile_prose(keys.row_head, (step.at / "row_head").place, step.scope)
    step.add(*table.items)
    for row in sorted(table.lines):
        step.add(*map(Passage, labels[row : row + 1]), *table.lines[row])
    step.add(WorkingTable(tuple(table.printed.values()), labels, head))


class _Table:
    """A working table while it is compiled. `lines` has the working of each row that has formulas of its own."""

    def __init__(self, keys: ColumnKeys, at: Cursor, scope: Scope) -> None:
        self.keys, self.at, self.scope = keys, at, scope
        self.size = len(keys.rows) or keys.row_count or 0
        self.items: list[Item] = []
        self.lines: dict[int, list[Line]] = {}
        self.printed: dict[str, Column] = {}
        self._formulas: dict[str, Expr] = {}
        self._found: set[str] = set()
        if self.size > limits.LIST_LENGTH or (keys.rows and keys.row_count not in (None, self.size)):
            raise BadInput(f"`row_count` is the number of `rows`, and at most {limits.LIST_LENGTH}")

    def add(self, name: str, spec: ColumnSpec) -> None:
        texts = self._own_formulas(name) or spec.eq
        if spec.eq and texts != spec.eq:
            raise BadInput(f"`{name}` has a formula here and under `rows`. Keep one")
        parsed = [parse_applied(text, self.scope) for text in texts]
        if not parsed:
            column = self._known(name, spec)
        elif len(parsed) > 1:
            column = self._row_by_row(name, spec, parsed)
        elif calls(parsed[0], "boundaries"):
            classes = self.scope.classes_in(parsed[0])
            self._fix_size(len(classes.low.items), name)
            column = Column((classes.lower, classes.upper))
        else:
            column = self._computed(name, spec, parsed[0])
        usual = _USUAL_HEADS.get(parsed[0].function) if parsed and isinstance(parsed[0], Call) else None
        words = optional_prose(spec.head or usual, (self.at / "columns" / name).place, self.scope) or column.words
        if not spec.hidden:
            self.printed[name] = replace(column, words=words)

    def _own_formulas(self, name: str) -> tuple[str, ...]:
        cells = [row.get(name) for row in self.keys.rows.values()]
        if any(cells) and not all(cells):
            raise BadInput(f"the row `{list(self.keys.rows)[cells.index(None)]}` has no formula for `{name}`")
        return tuple(filter(None, cells))

    def _fix_size(self, size: int, name: str) -> None:
        if size and self.size and size != self.size:
            raise BadInput(f"`{name}` has {counted(size, 'value')}, but the table has {counted(self.size, 'row')}")
        self.size = self.size or size
        if not self.size:
            raise BadInput(f"`{name}` uses no list, so say how many rows the table has, with `row_count`")
        if self.size > limits.LIST_LENGTH:
            raise BadInput(f"a table has at most {limits.LIST_LENGTH} rows")

    def _known(self, name: str, spec: ColumnSpec) -> Column:
        if stray := [key for key in spec.keys if key in ("unit", "use", "decimals", "symbol")]:
            raise BadInput(f"`{name}` has no formula, so it is shown as it is, and takes no {quoted(stray, 'or')}")
        if classes := self.scope.classes.get(name):
            self._fix_size(len(classes.low.items), name)
            return Column((classes.low, classes.high), compile_prose("Class", self.at.place, self.scope))
        quantity = self.scope.find(name)
        if not quantity.items:
            raise BadInput(f"`{name}` is one value, not a list. Give the column another name and a formula")
        self._fix_size(len(quantity.items), name)
        return Column((quantity,), formula=None if quantity.kind == "word" and spec.head else quantity.symbol)

    def _resolved(self, parsed: Expr) -> Expr:
        """The formula with its names checked. `row` stays as it is."""
        inner = self.scope.fork()
        inner.quantities[_ROW] = Quantity(_ROW)
        written = inner.resolve(parsed)
        functions = {node.arguments[0] for node in walk(written) if calls(node, APPLIED)}
        for name in names(written):
            if Name(name) not in functions and inner[name].kind in ("symbol", "expression"):
                raise BadInput(f"`{name}` has no value here. A column holds numbers")
        return written

    def _computed(self, name: str, spec: ColumnSpec, parsed: Expr) -> Column:
        written = self._resolved(parsed)
        running = calls(written, "cumsum")
        added = written.arguments[0] if calls(written, "cumsum") else written
        if any(calls(node, "cumsum") for node in walk(added)):
            raise BadInput("`cumsum` must be the whole formula of its column")
        self._fix_size(lists.length(replaced(written, _ROW, ZERO), self.scope), name)
        parts = [lists.item(replaced(added, _ROW, num(row + 1)), row, self.scope) for row in range(self.size)]
        is_plain = (
            not running and _ROW not in names(written) and not any(calls(node, *OF_CLASSES) for node in walk(parsed))
        )
        short = _short(parsed if calls(parsed, APPLIED) else written)
        by_formula = is_plain and not spec.symbol and symbol(name).is_word and not isinstance(written, Num)
        singles = self._declared(name, spec, parts[0], short if by_formula else None)
        if running:
            parts[1:] = (Op("+", above.symbol, part) for above, part in zip(singles, parts[1:], strict=False))
        self.items += (self._cell(single, part, spec) for single, part in zip(singles, parts, strict=True))
        self._formulas[name] = written if is_plain else Name(name)
        own = self.scope[name].symbol
        return Column((self.scope[name],), formula=Op("=", own, short) if is_plain and not by_formula else own)

    def _row_by_row(self, name: str, spec: ColumnSpec, parsed: list[Expr]) -> Column:
        self._fix_size(len(parsed), name)
        written = [replaced(self._resolved(formula), _ROW, num(row)) for row, formula in enumerate(parsed, 1)]
        parts = [
            lists.item(formula, row, self.scope)
            if lists.length(formula, self.scope) == self.size
            else lists.single(formula, self.scope)
            for row, formula in enumerate(written)
        ]
        singles = self._declared(name, spec, next((part for part in parts if part != ZERO), ZERO), None)
        for row, (single, part) in enumerate(zip(singles, parts, strict=True)):
            cell = self._cell(single, part, spec)
            self.items.append(cell)
            if not cell.functions and not isinstance(part.operand if isinstance(part, Neg) else part, Num):
                line = Line((single.symbol, part, cell.compute.expr), cell.compute.target)
                self.lines.setdefault(row, []).append(line)
        return Column((self.scope[name],), formula=self.scope[name].symbol)

    def _declared(self, name: str, spec: ColumnSpec, first: Expr, shown: Expr | None) -> list[Quantity]:
        quantity = declare(name, spec.unit or "", spec.use, spec.symbol, None)
        unit = inferred_unit(first, self.scope) if spec.unit is None else quantity.unit
        if name in self.scope.quantities and self.scope[name].kind == "symbol":
            del self.scope.quantities[name]
        items = item_names(name, self.size)
        self._found.add(name)
        return self.scope.add(replace(quantity, unit=unit, shown=shown or quantity.shown, items=items))

    def _cell(self, quantity: Quantity, formula: Expr, spec: ColumnSpec) -> Cell:
        scope = self.scope
        if (found := dimension(formula, scope)) != quantity.unit.dimension and formula != ZERO:
            advice = f". Write the number with its unit, as in {plain(formula)} {quantity.unit.text}"
            cause = f"`{plain(formula)}` gives {describe(found)}, but the column's unit is {quantity.unit or 'missing'}"
            raise BadInput(cause + (advice if isinstance(formula, Num) else ""))
        whole = Op("=", quantity.symbol, formula)
        entered = enter(Formula((whole,), scope, frozenset([quantity.name.partition("[")[0]])))
        for warning in entered.warnings:
            scope.shared.faults.warn((self.at / "columns").place, warning)
        lowering = Lowering(entered.scope)
        check_angles(whole, lowering)
        functions = tuple(
            ((Ref(applied.formula.name, applied.formula.name), node.arguments[1]), applied)
            for node in walk(formula)
            if calls(node, APPLIED) and (applied := applied_of(node, scope))
        )
        return Cell(Compute(*lowering.result(quantity, formula)), self._decimals(spec), functions)

    def _decimals(self, spec: ColumnSpec) -> int | None:
        """The column's own decimals, or else the step's."""
        return self.keys.decimals if spec.decimals is None else spec.decimals

    def add_total(self, column: str, name: str) -> None:
        scope, printed = self.scope, self.printed.get(column)
        if not printed or len(printed.lists) > 1 or printed.lists[0].kind != "number":
            raise BadInput(f"`{column}` is not a printed column of numbers. The columns are {quoted(self.printed)}")
        values = printed.lists[0]
        added = call("total", values.shown or values.symbol)
        earlier = scope.totals.get(in_any_order(values.symbol))
        if earlier and name in ("", earlier):
            self.printed[column] = replace(printed, total=scope[earlier], sum_of=added)
            return
        (total,) = scope.add(Quantity(parse_name(name or f"sum_{column}"), values.unit, shown=None if name else added))
        terms = sum_of((1, Ref(item, item)) for item in values.items)
        decimals = self._decimals(self.keys.columns.get(column, ColumnSpec())) if column in self._found else None
        self.items.append(Cell(Compute(Target(total, total.unit), terms), decimals, is_total=True))
        self.printed[column] = replace(printed, total=total, sum_of=added)
        for formula in (values.symbol, self._formulas.get(column)):
            if formula and lists.length(formula, scope):
                scope.totals[in_any_order(formula)] = total.name


def _short(expr: Expr) -> Expr:
    """A formula as a heading has it: fx², f|x − x̄|."""
    if isinstance(expr, Name) and expr.shown and not isinstance(expr.shown, Name):
        return expr.shown
    if not is_op(expr, "*"):
        return rebuilt(expr, _short)
    above, below = ([_short(part) for part in side] for side in factors(expr))
    bases = [part.left if is_op(part, "^") else part for part in above]
    lettered = all(not isinstance(base, Name) or not symbol(base.id).is_word for base in bases)
    clear = all(isinstance(base, Name) or is_op(base, "+", "-") or calls(base, "abs", "beside") for base in bases)
    if len(above) < 2 or below or not lettered or not clear or sum(calls(base, "abs") for base in bases) > 1:
        return expr
    return reduce(lambda left, right: call("beside", left, right), above)


def _results(keys: ColumnKeys) -> list[str]:
    return [*keys.columns, *(name or f"sum_{column}" for column, name in keys.totals.items())]


COLUMNS = Kind(ColumnKeys, ("columns",), _compile, _results)
