"""Reading the unit and symbol that a given or result is declared with, and values typed for it."""

from __future__ import annotations

import re

from stepmark.core.errors import BadInput, counted
from stepmark.maths.functions import in_family, typed_as
from stepmark.maths.functions.applied import LABEL, RELATIONS
from stepmark.maths.parser import parse, parse_name
from stepmark.maths.tree import Call, Expr, Name, Op, Word, walk
from stepmark.maths.units import parse_unit
from stepmark.values.kinds import AnyValue, kind_typed
from stepmark.values.quantity import Interval, Quantity

_NO_SYMBOL = "none"
_WITH_ARGUMENT = re.compile(r"([^\W\d]\w*)\(([^()]+)\)")
_RELATION = re.compile(f"({'|'.join(RELATIONS)})")


def declare(name: str, unit: str, use: str | None, symbol: str | None, plausible: Interval | None) -> Quantity:
    declared, working = parse_unit(unit), parse_unit(use) if use else None
    if working and working.dimension != declared.dimension:
        raise BadInput(f"`use: {use}` is not the same kind of unit as {str(declared) or 'a plain number'}")
    unnamed = symbol == _NO_SYMBOL
    shown = _shown(symbol) if symbol and not unnamed else None
    return Quantity(parse_name(name), declared, use=working, shown=shown, plausible=plausible, unnamed=unnamed)


def _shown(symbol: str) -> Expr:
    """How a `symbol` prints: as a short formula, or as a letter with its argument, such as f(a) or P(1 < X <= 3)."""
    found = _WITH_ARGUMENT.fullmatch(symbol.strip())
    if found and found[1] == "sum":
        return Call("total", (_short_formula(found[2], symbol),))
    if not found or (len(found[1]) > 1 and typed_as(found[1])):
        return _short_formula(symbol, symbol)
    pieces = _RELATION.split(found[2])
    parts = (Word(piece) if place % 2 else _short_formula(piece, symbol) for place, piece in enumerate(pieces))
    return Call(LABEL, (Name(parse_name(found[1])), *parts))


def _short_formula(text: str, symbol: str) -> Expr:
    refusal = BadInput(f"`symbol: {symbol}` should be a name or a short formula, such as T_B, 2*alpha or P(X < 2)")
    if not text.strip():
        raise refusal
    formula = parse(text)
    for node in walk(formula):
        unusual = isinstance(node, Call) and not in_family(node, "trig") and not in_family(node, "power")
        if unusual or isinstance(node, Word) or (isinstance(node, Op) and node.op not in "+-*/^"):
            raise refusal
    return formula


def parse_values(quantity: Quantity, texts: tuple[str, ...]) -> dict[str, AnyValue]:
    """Values typed for a given, as in an example: one, or one for each item of a list."""
    names = quantity.items or (quantity.name,)
    if quantity.shape and len(texts) > 1:
        texts = (f"[{', '.join(texts)}]",)
    if len(texts) != len(names):
        raise BadInput(f"`{quantity.name}` needs {counted(len(names), 'value')}, not {len(texts)}")
    return {name: kind_typed(text, quantity).read(text, quantity) for name, text in zip(names, texts, strict=True)}
