"""The table of functions, gathered from the `ROWS` of every module here: see docs/internals/adding-a-function.md.

SymPy and mpmath are slow to import, so a row names their functions or is handed the library.
"""

from __future__ import annotations

import importlib
import pkgutil
from collections.abc import Callable, Iterable
from functools import partial
from typing import TypeGuard

from stepmark.maths.function_row import Family, Function
from stepmark.maths.tree import Call, Expr, Name, children, names


def table_of(rows: Iterable[Function]) -> dict[str, Function]:
    """The rows by name. Raises ValueError if two share a name or an alias, since one would hide the other."""
    table: dict[str, Function] = {}
    owners: dict[str, Function] = {}
    for row in rows:
        for name in (row.name, *row.aliases):
            if owners.setdefault(name, row) is not row:
                raise ValueError(f"two rows of the table of functions are called `{name}`")
        table[row.name] = row
    return table


FUNCTIONS = table_of(
    row
    for module in pkgutil.iter_modules(__path__)
    for row in importlib.import_module(f"{__name__}.{module.name}").ROWS
)


def typed_names() -> list[str]:
    """The functions that an author may use."""
    return [name for name, row in FUNCTIONS.items() if row.arguments]


def typed_as(name: str) -> Function | None:
    """The function that an author means by this name or alias."""
    return next((row for row in FUNCTIONS.values() if row.arguments and name in (row.name, *row.aliases)), None)


def row_of(expr: Expr) -> Function | None:
    """The row of the function that it calls, if it is a call."""
    return FUNCTIONS[expr.function] if isinstance(expr, Call) else None


def free_in(expr: Expr, of_name: Callable[[str], frozenset[str]] = lambda name: frozenset([name])) -> frozenset[str]:
    """The names left in the value, once limits and the like have used theirs up. `of_name` gives those in each name."""
    if isinstance(expr, Name):
        return of_name(expr.id)
    free, parts = partial(free_in, of_name=of_name), children(expr)
    if (function := row_of(expr)) and function.free:
        return function.free(free, *parts)
    if function and function.variable_power is not None and len(parts) > 2:
        return (free(parts[0]) - set(names(parts[1]))).union(*map(free, parts[2:]))
    return frozenset().union(*map(free, parts))


def in_family(expr: Expr, *families: Family) -> TypeGuard[Call]:
    """Whether it is a call of a function of one of these families."""
    return isinstance(expr, Call) and FUNCTIONS[expr.function].family in families
