"""One way to write a question, with the results that it must give to be believed."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal

from stepmark.files.yaml_writer import Keys


@dataclass(frozen=True)
class Expected:
    """For these givens the source has `value`, and the result `name` may be `reach` away from it."""

    givens: Mapping[str, Decimal]
    name: str
    value: float
    reach: float


@dataclass(frozen=True)
class Candidate:
    keys: Keys
    remarks: tuple[str, ...] = ()
    expected: tuple[Expected, ...] = ()
