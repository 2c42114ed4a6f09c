"""The keys of a working table. The sentence under each is what an editor shows for it."""

from __future__ import annotations

from typing import Annotated, Any

from pydantic import BeforeValidator, Field

from stepmark.core import limits
from stepmark.load.formats import DecimalsKeys
from stepmark.load.question import Formulas
from stepmark.load.spec import Count, Flag, Places, Spec, Text, Texts, as_list
from stepmark.steps.kind import StepKeys


class ColumnSpec(Spec):
    eq: Formulas = ()
    """The formula of every cell, or a list with one for each row. Left out, the column shows a list that is known."""
    head: Text | None = None
    """Words for the heading."""
    unit: Text | None = None
    """The unit of its numbers, if not that of its formula."""
    use: Text | None = None
    """The unit in which it is worked out and goes into formulas, if not the system's."""
    decimals: Places | None = None
    """The decimals to which its numbers are printed and carried on."""
    symbol: Text | None = None
    """How its name prints, written as a formula."""
    hidden: Flag = False
    """It is worked out, but not printed."""


def _column(value: Any) -> Any:
    return value if isinstance(value, dict) else {"eq": value} if value else {}


def _columns(value: Any) -> Any:
    """A list of names and of `name: formula` pairs stands for the mapping of them all."""
    if isinstance(value, dict):
        return value
    pairs = (item if isinstance(item, dict) else {str(item): None} for item in as_list(value))
    return {name: column for pair in pairs for name, column in pair.items()}


def _rows(value: Any) -> Any:
    return (
        {str(label): {} for label in value}
        if isinstance(value, list) and len(set(map(str, value))) == len(value)
        else value
    )


def _totals(value: Any) -> Any:
    """As `{column: name}`. A total has no name of its own unless it is written `name: column`."""
    pairs = (item if isinstance(item, dict) else {"": item} for item in as_list(value))
    return {str(column): name for pair in pairs for name, column in pair.items()}


_Column = Annotated[ColumnSpec, BeforeValidator(_column, json_schema_input_type=Texts | ColumnSpec | None)]
_Labelled = dict[str, dict[str, Text]]


class ColumnKeys(DecimalsKeys, StepKeys):
    columns: Annotated[
        dict[str, _Column], BeforeValidator(_columns, json_schema_input_type=dict[str, _Column] | list[Any])
    ] = Field(default={}, max_length=limits.TABLE_COLUMNS)
    """A working table: each column's name, and its formula unless it is a list that is already known."""
    rows: Annotated[_Labelled, BeforeValidator(_rows, json_schema_input_type=list[Text] | _Labelled)] = Field(
        default={}, max_length=limits.LIST_LENGTH
    )
    """A label for each row; or `label: {column: formula}`, where each row has formulas of its own."""
    row_count: Count | None = None
    """How many rows there are, where no list says. In a column's formula, `row` is the number of the row."""
    row_head: Text = "Part"
    """The heading of the rows' labels."""
    totals: Annotated[
        dict[str, str], BeforeValidator(_totals, json_schema_input_type=Texts | dict[str, Text] | list[Any])
    ] = Field(default={})
    """The columns that are added up. `name: column` gives a total a name."""
