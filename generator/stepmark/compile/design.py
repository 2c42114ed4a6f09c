"""Compiling a look-up in a data table, and a design check."""

from __future__ import annotations

from dataclasses import replace

from stepmark.compile.declare import declare
from stepmark.compile.lower import condition
from stepmark.compile.program import Check, LookUp
from stepmark.compile.quantity import Quantity
from stepmark.compile.scope import Scope
from stepmark.compile.sizes import find_table
from stepmark.core.errors import BadInput, located, quoted
from stepmark.files.yaml_reader import Cursor
from stepmark.load.question import StepSpec
from stepmark.maths.parser import parse, parse_name
from stepmark.maths.tree import Expr, Name, Num, Op, Ref, Value


def compile_look_up(name: str, spec: StepSpec, at: Cursor, scope: Scope) -> LookUp:
    with located((at / "table").place):
        table = find_table(name, scope)
    if not spec.where or not spec.take:
        raise BadInput("a look-up needs `where`, which picks the row, and `take`, which names the columns to read")
    inner, columns = scope.fork(), {}
    for index, column in enumerate(table.columns):
        words = tuple(str(row[index]) for row in table.rows) if column.words else ()
        cell = Quantity(f"row.{column.name}", column.unit, "word" if words else "number", words=words)
        columns[column.name] = index, inner.add(cell)[0]
    with located((at / "where").place):
        where = condition(spec.where, inner)[0]
    take = []
    for result, heading in spec.take.items():
        if heading not in columns:
            raise BadInput(f"the table has no column `{heading}`. It has {quoted(columns)}")
        index, cell = columns[heading]
        declared = declare(result, cell.unit.text, None, spec.symbol.get(result), None)
        take.append((scope.add(replace(declared, kind=cell.kind, words=cell.words, discrete=True))[0], index))
    return LookUp(table, where, tuple(take))


def compile_check(text: str, spec: StepSpec, scope: Scope) -> Check:
    lowered = condition(text, scope)[0]
    written = parse(text)
    if not isinstance(written, Op) or written.op not in ("<", "<=", ">", ">="):
        raise BadInput("a check compares two values with <, <=, > or >=, as in `tau <= tau_allow`")
    sides: list[tuple[Name | None, Expr]] = []
    for side in (written.left, written.right):
        if isinstance(side, Name) and not scope[side.id].items:
            sides.append((scope[side.id].symbol, Ref(side.id, side.id, unit=scope[side.id].unit)))
        elif isinstance(side, Num):
            sides.append((None, Value(side.number, side.unit)))
        else:
            raise BadInput("each side of a check is one name or one number. Work anything more out in a step first")
    verdict = parse_name(spec.verdict) if spec.verdict else None
    if verdict:
        scope.add(Quantity(verdict, kind="word", words=spec.verdicts))
    return Check(lowered, written.op, tuple(sides), spec.verdicts, verdict)
