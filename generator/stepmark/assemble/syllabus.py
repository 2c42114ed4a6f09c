"""A course's units, and what its specification table asks of one paper."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction

LEVELS = ("R", "U", "A")


@dataclass(frozen=True)
class Unit:
    """A unit of a course, numbered from 1. `table` has its marks at each level, if the course has a table."""

    number: int
    title: str
    co: str
    table: Mapping[str, Fraction]
    topics: tuple[str, ...] = ()


def level_of(bloom: str) -> str:
    """The specification table's level for a Bloom level. Apply and everything above it are one."""
    return {"remember": "R", "understand": "U"}.get(bloom, "A")


def level_targets(units: Sequence[Unit], offered: Fraction) -> dict[tuple[int, str], Fraction]:
    """The marks to offer in each unit at each level: the table, scaled from the marks attempted to those printed."""
    whole = sum(sum(unit.table.values()) for unit in units)
    if not whole:
        return {}
    return {(unit.number, level): offered * unit.table.get(level, 0) / whole for unit in units for level in LEVELS}


def unit_targets(units: Sequence[Unit], offered: Fraction) -> dict[int, Fraction]:
    """The marks to offer in each unit. Without a table the units share them equally."""
    cells = level_targets(units, offered)
    return {
        unit.number: sum((cells[unit.number, level] for level in LEVELS), Fraction(0))
        if cells
        else offered / len(units)
        for unit in units
    }
