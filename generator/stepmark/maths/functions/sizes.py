"""The size of a value, and the least or greatest of several."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

from stepmark.core import limits
from stepmark.maths.function_row import Function, Notation, of_all
from stepmark.maths.tree import (
    Neg,
)


def _extreme(name: str, pick: Callable[[Any], Any]) -> Function:
    return Function(
        name,
        lambda *numbers: pick(numbers),
        aliases=(name.capitalize(),),
        arguments=range(1, limits.LIST_LENGTH),
        notation=Notation(f"{name}<all>", rf"\{name}<all>", "atom"),
        unit_power=1,
        mpmath=lambda mp, *numbers: pick(numbers),
        sympy=name.capitalize(),
        exact=lambda *numbers: pick(numbers),
        selects=True,
        written_out=partial(of_all, name),
    )


ROWS = (
    Function(
        "abs",
        abs,
        aliases=("Abs",),
        notation=Notation("|<1>|", r"\left|<1>\right|", "bars"),
        unit_power=1,
        mpmath="fabs",
        sympy="Abs",
        exact=abs,
        edges=(0,),
        inverse=lambda value: [value, Neg(value)],
        undoing=("Taking the plus sign,", "Taking the minus sign,"),
        range_note="An absolute value cannot be negative",
    ),
    _extreme("min", min),
    _extreme("max", max),
)
