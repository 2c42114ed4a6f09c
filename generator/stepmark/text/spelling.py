"""Printing the natural logarithm as log in a question that writes it so. All the working knows it only as `ln`."""

from __future__ import annotations

import re
from dataclasses import fields, is_dataclass, replace
from typing import Any, TypeVar

from stepmark.maths.exact_number import opened
from stepmark.maths.tree import Call, Expr, calls, rebuilt, walk

_Printed = TypeVar("_Printed")


def writes_log(formulas: str) -> bool:
    """Whether a question's formulas have `log(…)` and no `ln(…)`."""
    return set(re.findall(r"(?<![\w\\])(log|ln) ?\(", formulas)) == {"log"}


def with_log(printed: _Printed) -> _Printed:
    """A formula, or any blocks that hold formulas, with log for each ln."""
    changed: Any = printed
    if isinstance(printed, Expr):
        formula = opened(printed)
        changed = _respelled(formula) if any(calls(node, "ln") for node in walk(formula)) else printed
    elif type(printed) is tuple:
        changed = tuple(map(with_log, changed))
    elif is_dataclass(printed) and not isinstance(printed, type):
        changed = replace(printed, **{field.name: with_log(getattr(printed, field.name)) for field in fields(printed)})
    result: _Printed = changed
    return result


def _respelled(expr: Expr) -> Expr:
    expr = rebuilt(expr, _respelled)
    return Call("log", expr.arguments) if calls(expr, "ln") else expr
