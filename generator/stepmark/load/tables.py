"""Data tables: standard sizes and catalogue rows that questions look things up in."""

from __future__ import annotations

from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

from pydantic import Field

from stepmark.core.errors import Faults
from stepmark.load.spec import Flag, Format, Spec, Text, Texts, read_spec
from stepmark.maths.numbers import parse_number
from stepmark.maths.units import NO_UNIT, Unit, parse_unit


class ColumnSpec(Spec):
    head: Text | None = None
    """The heading printed in the paper; the column's name if left out."""
    unit: Text = ""
    """The unit of its numbers."""
    words: Flag = False
    """It holds names, not numbers."""


class DataTableSpec(Spec):
    """A Stepmark data table."""

    format: Format = 1
    """The version of this file format."""
    title: Text
    """Printed above the rows in a paper."""
    source: Text = ""
    """Where the figures come from."""
    columns: dict[str, ColumnSpec] = Field(min_length=1)
    """The columns, by the names that questions use."""
    rows: tuple[Texts, ...] = Field(min_length=1)
    """The rows, smallest size first."""


@dataclass(frozen=True)
class Column:
    name: str
    head: str
    unit: Unit
    words: bool


@dataclass(frozen=True)
class DataTable:
    title: str
    columns: tuple[Column, ...]
    rows: tuple[tuple[Decimal | str, ...], ...]


def read_table(path: Path) -> DataTable:
    spec, at = read_spec(path, DataTableSpec)
    faults = Faults()
    columns, rows = [], []
    for name, column in spec.columns.items():
        unit = NO_UNIT
        with faults.catch((at / "columns" / name).place):
            unit = parse_unit(column.unit)
        columns.append(Column(name, column.head or name, unit, column.words))
    for index, row in enumerate(spec.rows):
        place = (at / "rows" / index).place
        if len(row) != len(columns):
            faults.add(place, f"this row has {len(row)} cells, but the table has {len(columns)} columns")
            continue
        with faults.catch(place):
            cells = zip(row, columns, strict=True)
            rows.append(tuple(cell if column.words else parse_number(cell) for cell, column in cells))
    faults.raise_errors()
    return DataTable(spec.title, tuple(columns), tuple(rows))
