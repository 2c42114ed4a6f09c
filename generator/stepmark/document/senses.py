"""Words that say which way something acts, in a key or on a script: clockwise, upwards, compressive, south of east."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Literal

from stepmark.maths.units import Unit, parse_unit

Axis = Literal["rotation", "vertical", "horizontal", "axial", "bending"]
# The signs along x and y, each 0 where the words do not say.
Quadrant = tuple[int, int]


@dataclass(frozen=True)
class Sense:
    """One of the two ways along an axis. `prose` matches it in a key's sentences, and `short` on a script too."""

    axis: Axis
    sign: int
    name: str
    prose: str
    short: str

    @property
    def opposite(self) -> Sense:
        return next(sense for sense in SENSES if (sense.axis, sense.sign) == (self.axis, -self.sign))


SENSES = (
    Sense("rotation", 1, "anticlockwise", r"(?:anti|counter)[- ]?clockwise", r"\b(?:a\.?c\.?w|c\.?c\.?w)\b|[↺⟲]"),
    Sense("rotation", -1, "clockwise", r"clockwise", r"\bc\.?w\b|[↻⟳]"),
    Sense("vertical", 1, "upwards", r"upwards?", r"\bup\b|↑"),
    Sense("vertical", -1, "downwards", r"downwards?", r"\bdown\b|↓"),
    Sense("horizontal", 1, "to the right", r"to(?:wards)? the right|rightwards?", r"\b(?:towards |to )?right\b|→"),
    Sense("horizontal", -1, "to the left", r"to(?:wards)? the left|leftwards?", r"\b(?:towards |to )?left\b|←"),
    Sense("axial", 1, "tensile", r"tension|tensile|extension|elongation|increase", r"\(t\)|\b(?:tens|pull|tie)\b"),
    Sense(
        "axial",
        -1,
        "compressive",
        r"compressi(?:on|ve)|contraction|shortening|decrease",
        r"\(c\)|\b(?:comp|push|strut)\b",
    ),
    Sense("bending", 1, "sagging", r"sagging", r"\bsag\b"),
    Sense("bending", -1, "hogging", r"hogging", r"\bhog\b"),
)
IN_PROSE = re.compile("|".join(rf"\b({sense.prose})\b" for sense in SENSES), re.IGNORECASE)
ON_A_SCRIPT = re.compile("|".join(rf"(\b(?:{sense.prose})\b|{sense.short})" for sense in SENSES), re.IGNORECASE)
_ALONG_A_LINE = ("N", "N/m", "m", "m/s", "m/s^2", "kg*m", "kg*m/s")
_UNITS: dict[Axis, tuple[str, ...]] = {
    "rotation": ("rad/s", "rad/s^2", "N*m"),
    "vertical": _ALONG_A_LINE,
    "horizontal": _ALONG_A_LINE,
    "axial": ("N", "Pa", "m", "m^3"),
    "bending": ("N*m",),
}
_ORDINALS = {"first|1st|i": (1, 1), "second|2nd|ii": (-1, 1), "third|3rd|iii": (-1, -1), "fourth|4th|iv": (1, -1)}


def senses_in(text: str, words: re.Pattern[str] = IN_PROSE) -> list[Sense]:
    return [SENSES[(found.lastindex or 0) - 1] for found in words.finditer(text)]


def suits(axis: Axis, unit: Unit) -> bool:
    """Whether a value in this unit can act along the axis. A joule has the dimensions of a moment, but no sense."""
    if not unit.terms:
        return axis == "axial"
    return "J" not in unit.text and any(parse_unit(own).dimension == unit.dimension for own in _UNITS[axis])


def quadrant_in(text: str, words: re.Pattern[str] = IN_PROSE) -> Quadrant:
    """The quadrant that the words name, by its number, by the compass, or as "upwards and to the left"."""
    text = text.casefold()
    for number, (ordinal, quadrant) in enumerate(_ORDINALS.items(), 1):
        if re.search(rf"\b(?:{ordinal}) quad|\bquad(?:rant)? (?:{number}|{ordinal})\b|\bq ?{number}\b", text):
            return quadrant
    signs = {sense.axis: sense.sign for sense in reversed(senses_in(text, words))}
    east, north = (("east" in text) - ("west" in text), ("north" in text) - ("south" in text))
    return east or signs.get("horizontal", 0), north or signs.get("vertical", 0)
