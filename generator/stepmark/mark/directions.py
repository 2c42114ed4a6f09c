"""Reading a direction as a student gives it, and restating it as the key has it."""

from __future__ import annotations

import math
import re
from dataclasses import replace
from decimal import Decimal

from stepmark.core.errors import BadInput
from stepmark.document.conventions import (
    conventions,
    is_direction,
    is_from_vertical,
    key_quadrant,
    key_sense,
    stated_conventions,
)
from stepmark.document.senses import ON_A_SCRIPT, SENSES, Quadrant, quadrant_in, senses_in, suits
from stepmark.maths.formats import Bearing
from stepmark.maths.numbers import exact
from stepmark.maths.units import DEGREE, factor
from stepmark.solve.readings import is_length
from stepmark.solve.variant import Variant
from stepmark.values.kind import Written
from stepmark.values.kinds import kind_typed
from stepmark.values.quantity import Quantity

_UNCHECKED = "The key has no words to hold this direction against, so only the size is checked."
_FROM_CALCULATOR = "This is the angle as a calculator gives it. See that the script puts it in the second quadrant."
_ANGLE = r"[-+−]?[\d.]+(?: ?(?:°|deg(?:rees?)?\b|rad(?:ians?)?\b))?(?: ?[\d.]+ ?['′](?: ?[\d.]+ ?[\"″])?)?"
_COMPASS = re.compile(rf"([NS]) ?({_ANGLE}) ?([EW])|([EW]) ?({_ANGLE}) ?([NS])", re.IGNORECASE)
_COMPASS_WORDS = {"n": "north", "s": "south", "e": "east", "w": "west"}
# The axis that an angle is measured from, with its own angle from +x. None leaves its side to the other words.
_AXES = (
    (r"(?:negative |-ve |[-−] ?)x\b|\box['′]|(?:of|from) (?:the )?west", 180),
    (r"(?:negative |-ve |[-−] ?)y\b|\boy['′]|downward vertical|(?:of|from) (?:the )?south", 270),
    (r"(?:positive |\+ve |\+ ?)x\b|\box\b|(?:of|from) (?:the )?east", 0),
    (r"(?:positive |\+ve |\+ ?)y\b|\boy\b|upward vertical|(?:of|from) (?:the )?north", 90),
)
_QUADRANTS = {(1, 1): "first", (-1, 1): "second", (-1, -1): "third", (1, -1): "fourth"}


def read_directed(variant: Variant, quantity: Quantity, text: str) -> Written:
    """Read a value that may have its direction in words, or be an angle measured another way round."""
    right = variant.printed.get(quantity.name)
    if quantity.kind != "number" or not isinstance(right, Decimal) or quantity.name in variant.givens:
        return _plain(quantity, text)
    if quantity.unit.is_angle:
        return _angle(variant, quantity, text, right)
    return _with_sense(variant, quantity, text, right)


def _plain(quantity: Quantity, text: str) -> Written:
    return kind_typed(text, quantity).read_written(text, quantity)


def _size(quantity: Quantity, text: str) -> tuple[Written, Decimal]:
    written = _plain(quantity, text) if text else None
    if written is None or not isinstance(written.value, Decimal):
        raise BadInput("give the size as a number, and then its direction")
    return written, written.value


def _with_sense(variant: Variant, quantity: Quantity, text: str, right: Decimal) -> Written:
    if not (senses := senses_in(text, ON_A_SCRIPT)):
        if placed := re.fullmatch(r"(.*?\d.*?)[ ,(]+(?:towards|away from|along|from|at \d|radially).*", text):
            return replace(_size(quantity, placed[1])[0], typed=text, remarks=(_UNCHECKED,))
        return _minus_for_words(variant, _plain(quantity, text), text, right)
    rest = re.sub(r"\b(?:in|and|acting|direction|sense|vertically|horizontally)\b(?=\W*$)", "", _without_words(text))
    written, size = _size(quantity, rest.strip(" ,.;"))
    size = -abs(size) if right < 0 else abs(size)
    remarks, wrong_way = [], False
    for sense in senses:
        if not suits(sense.axis, quantity.unit):
            raise BadInput(
                f"a value in {quantity.unit} cannot be {sense.name}"
                if quantity.unit.terms
                else f"a plain number cannot be {sense.name}"
            )
        if (own := key_sense(variant, quantity, sense.axis)) is None:
            remarks.append(_UNCHECKED)
        elif own != sense and right:
            remarks.append(f"The key has it {own.name}.")
            wrong_way = True
    if wrong_way and any(quantity.name in convention.names for convention in conventions(variant)):
        # The later steps go on from the signed value.
        size, wrong_way = -size, False
    return replace(
        written, value=size, others=(), typed=text, wrong_way=wrong_way, remarks=tuple(dict.fromkeys(remarks))
    )


def _minus_for_words(variant: Variant, written: Written, typed: str, right: Decimal) -> Written:
    """Take −16 kN for the key's "16 kN, compressive", since that sense is commonly the negative one."""
    quantity, value = written.quantity, written.value
    if not isinstance(value, Decimal) or not value < 0 < right or not quantity.unit.terms or is_length(quantity.unit):
        return written
    if any(quantity.name in convention.names for convention in stated_conventions(variant)):
        return written
    axes = dict.fromkeys(sense.axis for sense in SENSES if suits(sense.axis, quantity.unit))
    senses = [sense for axis in axes if (sense := key_sense(variant, quantity, axis))]
    if len(senses) != 1 or senses[0].sign > 0:
        return written
    remark = f'The minus sign is taken to say "{senses[0].name}", as the key does in words.'
    return replace(written, value=-value, others=(), typed=typed, remarks=(remark,))


def _without_words(text: str) -> str:
    """What stands before the first word of direction, or after the last if the number comes later."""
    before, *_, after = (part for part in re.split("\0", ON_A_SCRIPT.sub("\0", text)))
    return (before if re.search(r"\d", before) else after).strip(" ,.;:").removesuffix("(").removeprefix(")").strip()


def _angle(variant: Variant, quantity: Quantity, text: str, right: Decimal) -> Written:
    to_degrees, is_bearing = factor(quantity.unit, DEGREE), isinstance(quantity.format, Bearing)
    own = float(right) * to_degrees
    whole_circle = quantity.is_direction or abs(own) > 90
    number, words = _split(text, is_bearing)
    if not words:
        written = _plain(quantity, text)
        if not isinstance(written.value, Decimal) or not is_direction(variant, quantity):
            return written
        degrees = float(written.value) * to_degrees
        if whole_circle or not all(quadrant := key_quadrant(variant, quantity)) or 0 <= degrees <= 90:
            turns = round((own - degrees) / 360)
            return _restated(written, text, (degrees + 360 * turns) / to_degrees) if turns else written
        if -90 < degrees < 0 < own and quadrant == (-1, 1):
            return replace(_restated(written, text, -degrees / to_degrees), remarks=(_FROM_CALCULATOR,))
    else:
        written, size = _size(quantity, number)
        if written.bare and to_degrees != 1:
            raise BadInput("say whether the angle is in degrees or in radians")
        pointing = 90 - own if is_bearing else own
        quadrant = _quadrant_of(pointing) if whole_circle else key_quadrant(variant, quantity)
        degrees = _from_x_axis(float(size) * to_degrees, words, quadrant, 90 if is_bearing else 0)
    if whole_circle:
        degrees = 90 - degrees if is_bearing else degrees
        return _restated(written, text, (own + math.remainder(degrees - own, 360)) / to_degrees)
    acute = abs(math.remainder(degrees - (90 if is_from_vertical(variant, quantity) else 0), 180))
    written = _restated(written, text, math.copysign(acute, own) / to_degrees)
    if any(ours * theirs < 0 for ours, theirs in zip(quadrant, _quadrant_of(degrees), strict=True)):
        where = f"in the {_QUADRANTS[quadrant]} quadrant" if all(quadrant) else "pointing the other way"
        return replace(written, wrong_way=True, remarks=(f"The key has it {where}.",))
    return written if all(quadrant) else replace(written, remarks=(_UNCHECKED,))


def _restated(written: Written, typed: str, number: float) -> Written:
    value = written.value if exact(number) == written.value else exact(round(number, 9))
    return replace(written, value=value, others=(), bare=False, typed=typed)


def _split(text: str, is_bearing: bool) -> tuple[str, str]:
    """The angle, and the words that say where it is measured from, if there are any."""
    if (compass := _COMPASS.fullmatch(text)) and not is_bearing:
        start, angle, side = filter(None, compass.groups())
        return angle, f"{_COMPASS_WORDS[side.casefold()]} of {_COMPASS_WORDS[start.casefold()]}"
    text = re.sub(
        r"\b([NS])-?([EW])\b",
        lambda found: "-".join(_COMPASS_WORDS[letter.casefold()] for letter in found.groups()),
        text,
    )
    found = re.fullmatch(rf"(?:at )?({_ANGLE})[ ,;(]*(\D.*)", text, re.IGNORECASE)
    known = r"above|below|quad|\bq ?[1-4]|north|south|east|west|axis|horizontal|vertical|\bo[xy]\b"
    if found and (senses_in(found[2], ON_A_SCRIPT) or re.search(known, found[2], re.IGNORECASE)):
        return found[1], found[2].casefold()
    return text, ""


def _quadrant_of(degrees: float) -> Quadrant:
    x, y = (round(ratio(math.radians(degrees)), 9) for ratio in (math.cos, math.sin))
    return (x > 0) - (x < 0), (y > 0) - (y < 0)


def _from_x_axis(angle: float, words: str, usual: Quadrant, start: int) -> float:
    """The angle anticlockwise from +x. What the words leave unsaid is as in the `usual` quadrant, or from `start`."""
    named = next(((found, axis) for pattern, axis in _AXES if (found := re.search(pattern, words))), None)
    rest = words.replace(named[0][0], " ") if named else words
    is_vertical = bool(re.search(r"vertical\b|\by[- ]?axis", rest))
    if turning := [sense.sign for sense in senses_in(rest, ON_A_SCRIPT) if sense.axis == "rotation"]:
        return (named[1] if named else 90 if is_vertical else start) + turning[0] * abs(angle)
    x, y = quadrant_in(rest, ON_A_SCRIPT)
    y = y or ("above" in rest) - ("below" in rest)
    if not 0 <= angle <= 90 and (not named or (named[1] == 0 and not (x or y))):
        return angle
    if named:
        axis = named[1]
    elif is_vertical:
        axis = 270 if (y or usual[1]) < 0 else 90
    else:
        axis = 180 if (x or usual[0]) < 0 else 0
    side = (x or usual[0] or 1) if axis in (90, 270) else (y or usual[1] or 1)
    return axis + angle * side * (1 if axis in (0, 270) else -1)
