"""The names by which a file asks for a number format."""

from __future__ import annotations

from typing import Literal

from stepmark.core.errors import BadInput
from stepmark.maths.bases import MOST_BITS, Base, TwosComplement
from stepmark.maths.formats import (
    Angle,
    Bearing,
    Figures,
    FixedScientific,
    NumberFormat,
    ReducedBearing,
    Rupees,
    Scientific,
)
from stepmark.maths.units import DEGREE, NO_UNIT, Unit, parse_unit

FormatName = Literal[
    "decimal", "scientific", "dms", "bearing", "reduced-bearing", "rupees", "binary", "octal", "hex", "twos-complement"
]
_ANGLES = {"dms": Angle, "bearing": Bearing, "reduced-bearing": ReducedBearing}
_RADIXES = {"binary": 2, "octal": 8, "hex": 16, "twos-complement": 2}
_MOST_DIGITS, _MOST_OF_SECONDS = 12, 3


def usual_unit(name: str | None) -> Unit:
    """The unit of a value that has this format and states none."""
    return DEGREE if name in _ANGLES else parse_unit("Rs") if name == "rupees" else NO_UNIT


def named_format(
    name: str | None, unit: Unit, decimals: int | None = None, figures: int | None = None, width: int | None = None
) -> NumberFormat | None:
    """The format that these keys ask for, or None for the usual one. Raises BadInput if they do not go together."""
    _check(name, decimals, figures, width)
    if name in _RADIXES:
        return (TwosComplement if name == "twos-complement" else Base)(decimals, _RADIXES[name], width or 0)
    if name in _ANGLES:
        if unit != DEGREE:
            raise BadInput(
                f"`{name}` is for an angle in deg, and this one is {f'in {unit}' if unit.terms else 'plain'}"
            )
        return _ANGLES[name](decimals)
    if name == "rupees" or (not name and not figures and unit.is_money):
        if not unit.is_money:
            raise BadInput(f"`rupees` is for money, whose unit is Rs or a rate such as Rs/kWh, and not {unit}")
        return Rupees(decimals, is_rate=len(unit.terms) > 1)
    if name == "scientific":
        places = figures - 1 if figures else decimals
        return Scientific() if places is None else FixedScientific(places)
    return Figures(figures=figures) if figures else None if decimals is None else NumberFormat(decimals)


def _check(name: str | None, decimals: int | None, figures: int | None, width: int | None) -> None:
    most = _MOST_OF_SECONDS if name in _ANGLES else _MOST_DIGITS
    if decimals is not None and not 0 <= decimals <= most:
        raise BadInput(f"`decimals` goes from 0 to {most}")
    if figures is not None:
        if decimals is not None or name not in (None, "decimal", "scientific"):
            raise BadInput(f"`figures` cannot go with `{'decimals' if decimals is not None else name}`. Keep one")
        if not 1 <= figures <= _MOST_DIGITS:
            raise BadInput(f"`figures` goes from 1 to {_MOST_DIGITS}")
    if width is not None and (name not in _RADIXES or not 1 <= width <= MOST_BITS):
        raise BadInput(f"`width` counts the digits of a binary, octal or hex number, from 1 to {MOST_BITS}")
    if name == "twos-complement" and (not width or decimals):
        raise BadInput("two's complement needs a `width`, such as 8, and has no `decimals`")
