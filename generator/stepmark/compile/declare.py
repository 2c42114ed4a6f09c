"""Reading the unit and symbol that a given or result is declared with, and values typed for it."""

from __future__ import annotations

from stepmark.core.errors import BadInput, counted
from stepmark.maths.functions import in_family
from stepmark.maths.parser import parse, parse_name
from stepmark.maths.tree import Call, Op, Word, walk
from stepmark.maths.units import parse_unit
from stepmark.values.kinds import AnyValue, kind_typed
from stepmark.values.quantity import Interval, Quantity


def declare(name: str, unit: str, use: str | None, symbol: str | None, plausible: Interval | None) -> Quantity:
    declared, working = parse_unit(unit), parse_unit(use) if use else None
    if working and working.dimension != declared.dimension:
        raise BadInput(f"`use: {use}` is not the same kind of unit as {str(declared) or 'a plain number'}")
    shown = parse(symbol) if symbol else None
    for node in walk(shown) if shown else ():
        unusual = isinstance(node, Call) and not in_family(node, "trig")
        if unusual or isinstance(node, Word) or (isinstance(node, Op) and node.op not in "+-*/^"):
            raise BadInput(f"`symbol: {symbol}` should be a name or a short formula, such as T_B or 2*alpha")
    return Quantity(parse_name(name), declared, use=working, shown=shown, plausible=plausible)


def parse_values(quantity: Quantity, texts: tuple[str, ...]) -> dict[str, AnyValue]:
    """Values typed for a given, as in an example: one, or one for each item of a list."""
    names = quantity.items or (quantity.name,)
    if quantity.shape and len(texts) > 1:
        texts = (f"[{', '.join(texts)}]",)
    if len(texts) != len(names):
        raise BadInput(f"`{quantity.name}` needs {counted(len(names), 'value')}, not {len(texts)}")
    return {name: kind_typed(text, quantity).read(text, quantity) for name, text in zip(names, texts, strict=True)}
