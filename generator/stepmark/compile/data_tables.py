"""Compiling a table of data among the givens. Each column is a list, and a column of classes is two."""

from __future__ import annotations

import re
from dataclasses import replace
from typing import Any

from stepmark.compile.givens import compile_given
from stepmark.compile.model import Given, GivenColumn, GivenTable
from stepmark.compile.scope import Scope, item_names
from stepmark.compile.texts import optional_prose
from stepmark.core import limits
from stepmark.core.errors import BadInput, counted, located, quoted
from stepmark.files.yaml_reader import Cursor
from stepmark.load.question import DataColumnSpec, GivenSpec
from stepmark.maths.numbers import NUMBER
from stepmark.maths.parser import parse_name
from stepmark.values.table import Classes, class_limits, limit_names

_OF_THE_TABLE = {"table", "count", "down", "implied"}
_OF_CLASSES = {"head", "unit", "classes", "start", "width", "gap"}
_ONLY_IN_A_COLUMN = {"head", "classes", "start", "width", "gap"}


def compile_table(name: str, spec: GivenSpec, at: Cursor, scope: Scope) -> tuple[GivenTable, list[Given]]:
    assert spec.table
    if stray := [key for key in spec.keys if key not in _OF_THE_TABLE]:
        raise BadInput(f"{quoted(stray)} cannot stand beside `table`. Put it in a column")
    rows, columns, givens = _row_count(spec), [], []
    for key, column in spec.table.items():
        with located((at / "table" / key).place):
            if key in scope.quantities or key in scope.classes or key == name:
                raise BadInput(f"`{key}` already has a value. Give the column another name")
            if column.classes:
                givens += _limits(key, column, rows, at / "table" / key, scope)
            else:
                givens += compile_given(key, _as_list(column, rows), at / "table" / key, scope)
            quantities = [scope[parse_name(own)] for own in (limit_names(key) if column.classes else (key,))]
            if len(quantities[0].items) != rows:
                raise BadInput(f"`{key}` should have {counted(rows, 'value')}, one for each row")
            if column.classes:
                givens += _boundaries(key, column.unit, at / "table" / key, scope)
                scope.classes[key] = Classes(quantities[0], quantities[1], scope[f"{key}_lower"], scope[f"{key}_upper"])
            if not column.hidden:
                head = optional_prose(column.head or ("Class" if column.classes else None), at.place, scope)
                columns.append(GivenColumn(head, tuple(quantities)))
    scope.row_counts[name] = rows
    table = GivenTable(name, () if spec.implied else tuple(columns), spec.down)
    return table, [replace(given, listed=False, implied=spec.implied or given.implied) for given in givens]


def _row_count(spec: GivenSpec) -> int:
    counts = {spec.count}
    for column in (spec.table or {}).values():
        counts |= {column.count, len(column.items or ()), _class_count(column)}
    stated = sorted(filter(None, counts))
    if not stated:
        raise BadInput("say how many rows the table has, with `count`")
    if len(stated) > 1:
        raise BadInput(f"the columns of a table are equally long, but these have {stated[0]} and {stated[-1]} values")
    if not 2 <= stated[0] <= limits.LIST_LENGTH:
        raise BadInput(f"a table has from 2 to {limits.LIST_LENGTH} rows")
    return stated[0]


def _class_count(column: DataColumnSpec) -> int:
    classes = column.classes or ()
    return int(classes[0]) if len(classes) == 1 and classes[0].isdecimal() and len(classes[0]) < 9 else len(classes)


def _as_list(column: DataColumnSpec, rows: int) -> GivenSpec:
    if stray := [key for key in column.keys if key in _ONLY_IN_A_COLUMN - {"head"}]:
        raise BadInput(f"`{stray[0]}` goes with `classes`")
    fields: dict[str, Any] = {key: getattr(column, key) for key in column.model_fields_set - _ONLY_IN_A_COLUMN}
    if not (column.items or column.eq):
        fields["count"] = rows
    return GivenSpec.model_construct(set(fields), **fields)


def _limits(name: str, column: DataColumnSpec, rows: int, at: Cursor, scope: Scope) -> list[Given]:
    """The lists of a column's lower and upper limits."""
    if stray := [key for key in column.keys if key not in _OF_CLASSES]:
        raise BadInput(f"{quoted(stray)} cannot stand beside `classes`")
    common, names, givens = {"unit": column.unit}, limit_names(name), []
    if len(column.classes or ()) > 1:
        if column.start or column.width or column.gap:
            raise BadInput("`start`, `width` and `gap` go with a number of classes, as in `classes: 5`")
        for own, ends in zip(names, class_limits(column.classes or ()), strict=True):
            givens += compile_given(own, GivenSpec.model_validate({"items": ends, **common}), at, scope)
        return givens
    if not column.width:
        raise BadInput("the classes need a `width`, and a `start` unless that is 0")
    start, width, gap = (_with_unit(text or "0", column.unit) for text in (column.start, column.width, column.gap))
    lows = [f"{start} + {row}*{width}" for row in range(rows)]
    highs = [f"{start} + {row + 1}*{width} - {gap}" for row in range(rows)]
    for own, formulas in zip(names, (lows, highs), strict=True):
        specs = (GivenSpec.model_validate({"eq": formula, **common}) for formula in formulas)
        limits_in_turn = [compile_given(own, spec, at, scope.fork())[0] for spec in specs]
        singles = scope.add(replace(limits_in_turn[0].quantity, items=item_names(own, rows)))
        givens += (replace(given, quantity=single) for given, single in zip(limits_in_turn, singles, strict=True))
    return givens


def _boundaries(name: str, unit: str, at: Cursor, scope: Scope) -> list[Given]:
    """The lists of a column's lower and upper boundaries. A student finds them from the limits."""
    low, high = limit_names(name)
    half_gap, givens = f"({low}[2] - {high}[1])/2", []
    for end, formula in (("lower", f"{low} - {half_gap}"), ("upper", f"{high} + {half_gap}")):
        spec = GivenSpec.model_validate({"eq": formula, "unit": unit, "implied": "true"})
        givens += compile_given(f"{name}_{end}", spec, at, scope)
    return givens


def _with_unit(text: str, unit: str) -> str:
    """A formula in brackets. A bare number is in the column's unit."""
    return f"({text} {unit})" if re.fullmatch(rf"[-−]?{NUMBER}", text) else f"({text})"
