"""A system of forces in a plane, whether or not they meet at a point."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Literal

from stepmark.figures.drawers.statics.body import Couple, loaded_body
from stepmark.figures.drawers.statics.concurrent import concurrent, resultant_of
from stepmark.figures.drawers.statics.force import Force, Length, place
from stepmark.figures.drawers.statics.graphical import force_polygon, funicular
from stepmark.figures.drawing.checks import letters_of
from stepmark.figures.registry import CannotDraw, drawer

_MOST_FORCES = 12


@drawer("forces")
def force_system(
    *,
    view: Literal["space", "resultant", "polygon", "funicular"] = "space",
    forces: Sequence[Force],
    couples: Sequence[Couple] = (),
    outline: Sequence[Sequence[Length]] = (),
    closed: bool = True,
    letters: str = "",
    angles: Literal["to-axes", "between"] = "to-axes",
    about: Sequence[Length] = (),
) -> str:
    if not 1 <= len(forces) <= _MOST_FORCES:
        raise CannotDraw(f"`forces` needs from 1 to {_MOST_FORCES} forces, and has {len(forces)}")
    if any(abs(force.size) < 1e-9 for force in forces):
        raise CannotDraw("a force of no size cannot be drawn")
    if view == "polygon":
        return force_polygon(forces)
    if view == "funicular":
        if couples:
            raise CannotDraw("the funicular polygon is drawn for forces only, without `couples`")
        return funicular(forces)
    named = letters_of(letters, *range(1, _MOST_FORCES + 1)) if letters else ()
    if outline or couples or any(force.at for force in forces):
        origin = place(about, "about") if about else 0j
        resultant_from = origin if view == "resultant" else None
        return loaded_body(forces, couples, outline, named, closed=closed, resultant_from=resultant_from)
    if len(named) > 1:
        raise CannotDraw("forces that meet have one point, so `letters` is one letter")
    resultant = resultant_of(forces) if view == "resultant" else None
    if view == "resultant" and not resultant:
        raise CannotDraw("the forces add up to nothing, so there is no resultant to draw")
    return concurrent(forces, "".join(named), between=angles == "between", resultant=resultant)
