"""The interval outside which a formula that a method has found is false."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from stepmark.maths.tree import Expr, Name

# The key among a working's values for the restriction of each result that has one.
RESTRICTIONS = "~restrictions"


@dataclass(frozen=True)
class Restriction:
    """The formula holds while `variable` is between `ends`, as `text` says. `general` gives one that always holds."""

    variable: Name
    ends: tuple[float, float]
    text: str
    general: Callable[[], Expr]
