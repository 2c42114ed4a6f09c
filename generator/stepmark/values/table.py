"""The columns of a table that is made of lists, and how their cells print."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal

from stepmark.core.errors import BadInput
from stepmark.maths.numbers import number_text
from stepmark.maths.tree import TWO, Expr, Op
from stepmark.values.quantity import Quantity

_END = r"[-−]?[0-9]+(?:\.[0-9]+)?"
_CLASS = re.compile(rf"\s*({_END})\s*(?:[-–—−]|to)\s*({_END})\s*")


@dataclass(frozen=True)
class Classes:
    """A column of class intervals, as lists of numbers: the limits that are printed, and the boundaries.

    Boundaries lie half way across any gap, so those of 10–19 are 9.5 and 19.5.
    """

    low: Quantity
    high: Quantity
    lower: Quantity
    upper: Quantity

    def formula(self, part: str) -> Expr:
        """A part of each class."""
        formulas: dict[str, Expr] = {
            "mid": Op("/", Op("+", self.low.symbol, self.high.symbol), TWO),
            "lower": self.lower.symbol,
            "upper": self.upper.symbol,
            "width": Op("-", self.upper.symbol, self.lower.symbol),
        }
        if part not in formulas:
            raise BadInput(f"`{part}(…)` must be the whole formula of a column")
        return formulas[part]


def limit_names(name: str) -> tuple[str, str]:
    """The names of the lists that hold the limits of a column of classes."""
    return f"{name}_from", f"{name}_to"


def class_text(low: Decimal, high: Decimal) -> str:
    """A class as it prints: 10–20, or −10 to 0 where a dash could be taken for a sign."""
    return f"{number_text(low)}{' to ' if low < 0 else '–'}{number_text(high)}"


def class_limits(texts: Sequence[str]) -> tuple[list[str], list[str]]:
    """The lower and the upper limits of classes that are typed as 0-10, 10-20. They must follow one another."""
    lows, highs = list[str](), list[str]()
    for text in texts:
        if not (found := _CLASS.fullmatch(text)):
            raise BadInput(f"`{text}` is not a class. Write its two limits, as in 10-20")
        low, high = (end.replace("−", "-") for end in found.groups())
        if Decimal(high) <= Decimal(low) or (highs and Decimal(low) < Decimal(highs[-1])):
            raise BadInput(f"the class `{text}` runs backwards, or overlaps the one before")
        lows.append(low)
        highs.append(high)
    if len({Decimal(low) - Decimal(high) for low, high in zip(lows[1:], highs, strict=False)}) > 1:
        raise BadInput("the gaps between the classes are unequal. Put in any class that is missing")
    return lows, highs


def typed_limits(name: str, texts: Sequence[str], lists: Mapping[str, Quantity]) -> dict[str, tuple[str, ...]]:
    """What was typed for a given, by the names that hold it: the two lists of limits, if it is a column of classes."""
    low, high = limit_names(name)
    if name in lists or low not in lists or high not in lists:
        return {name: tuple(texts)}
    lows, highs = class_limits(texts)
    return {low: tuple(lows), high: tuple(highs)}
