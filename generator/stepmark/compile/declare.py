"""Reading the unit and symbol that a given or result is declared with, and values typed for it."""

from __future__ import annotations

import re
from decimal import Decimal

from stepmark.compile.quantity import Interval, Quantity
from stepmark.core.errors import BadInput, quoted
from stepmark.maths.numbers import NUMBER, exact, parse_number
from stepmark.maths.parser import parse, parse_name
from stepmark.maths.tree import TRIG, Call, Op, Word, walk
from stepmark.maths.units import Unit, convert, describe, parse_unit


def declare(name: str, unit: str, use: str | None, symbol: str | None, plausible: Interval | None) -> Quantity:
    declared, working = parse_unit(unit), parse_unit(use) if use else None
    if working and working.dimension != declared.dimension:
        raise BadInput(f"`use: {use}` is not the same kind of unit as {str(declared) or 'a plain number'}")
    shown = parse(symbol) if symbol else None
    for node in walk(shown) if shown else ():
        unusual = isinstance(node, Call) and node.function not in TRIG
        if unusual or isinstance(node, Word) or (isinstance(node, Op) and node.op not in "+-*/^"):
            raise BadInput(f"`symbol: {symbol}` should be a name or a short formula, such as T_B or 2*alpha")
    return Quantity(parse_name(name), declared, use=working, shown=shown, plausible=plausible)


def parse_amount(text: str, unit: Unit) -> Decimal:
    """A number in `unit`; one written with another unit, such as '0.6 m', is converted."""
    written = re.fullmatch(rf"\s*([-+−]?{NUMBER})\s*([^\d\s.,:].*)", text)
    if not written or re.fullmatch(rf"\s*[-+−]?{NUMBER}\s*", text):
        return parse_number(text)
    own = parse_unit(written[2].strip())
    if own.dimension != unit.dimension or own.is_angle != unit.is_angle:
        raise BadInput(f"`{text}` is in {own}, but {str(unit) or describe(unit.dimension)} is needed")
    number = parse_number(written[1])
    return number if own == unit else exact(convert(float(number), own, unit))


def parse_values(quantity: Quantity, texts: tuple[str, ...]) -> dict[str, Decimal | str]:
    """Values typed for a given, as in an example: one, or one for each item of a list."""
    names = quantity.items or (quantity.name,)
    if len(texts) != len(names):
        raise BadInput(f"`{quantity.name}` needs {len(names)} value{'s' * (len(names) > 1)}, not {len(texts)}")
    if quantity.kind == "expression":
        raise BadInput(f"`{quantity.name}` is a formula. Give the numbers that it is made from instead")
    if quantity.kind == "number":
        return {name: parse_amount(text, quantity.unit) for name, text in zip(names, texts, strict=True)}
    for text in texts:
        if text not in quantity.words:
            raise BadInput(f"`{quantity.name}` is {quoted(quantity.words, 'or')}, not `{text}`")
    return dict(zip(names, texts, strict=True))
