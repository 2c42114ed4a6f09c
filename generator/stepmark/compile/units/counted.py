"""Results in ppm, minutes of arc, bytes and decibels, whose book formulas do not say all that their units mean."""

from __future__ import annotations

import re

from stepmark.compile.scope import Formula, Scope
from stepmark.core.errors import BadInput
from stepmark.maths.tree import Call, Expr, Name, Num, calls, children, is_bare_number, is_op, names, walk
from stepmark.maths.units import NO_UNIT, Unit, parse_unit
from stepmark.values.quantity import term_of

_BYTES = re.compile("bytes?|[kKMGT]i?B")
_OF_ARC = ("arcmin", "arcsec")
# A book's formula for parts per million takes volumes, or masses, in any one unit, and molarities.
_OF_A_SAMPLE = ("m^3", "kg")
_DATA = re.compile(f"{_BYTES.pattern}|[kMG]?(?:bits?|bps)")


def _has(unit: Unit, pattern: re.Pattern[str]) -> bool:
    return any(pattern.fullmatch(symbol) for symbol, _ in unit.terms)


def _factors(expr: Expr) -> list[Name | Num]:
    """The names and numbers outside exponents."""
    if isinstance(expr, Name | Num):
        return [expr]
    return [leaf for part in children(expr)[: 1 if is_op(expr, "^") else None] for leaf in _factors(part)]


def has_own_factor(right: Expr, unit: Unit, scope: Scope) -> bool:
    """Whether it is a ratio with a book's factor for its unit, as V₁/V × 1000 is for ppm and 1718.9 c/R for arcmin."""
    if unit.text not in ("ppm", "ppb", *_OF_ARC):
        return False
    if any(name not in scope.quantities for name in names(right)) or any(
        isinstance(node, Call) for node in walk(right)
    ):
        return False
    units = {scope[name].unit for name in names(right)} - {NO_UNIT, parse_unit("M"), parse_unit("mol/L")}
    kinds = ("m",) if unit.text in _OF_ARC else _OF_A_SAMPLE
    is_ratio = len(units) == 1 and units.pop().dimension in (parse_unit(kind).dimension for kind in kinds)
    return is_ratio and any(is_bare_number(node) and node.number >= 1000 for node in walk(right))


def check_counted_units(formula: Formula) -> None:
    """Refuses a formula that would give a wrong number of decibels or bytes with no fault in its dimensions."""
    nodes = [node for equation in formula.equations for node in walk(equation)]
    in_decibels = any(unit.text.startswith("dB") for unit in formula.units.values())
    numbers = [node.number for node in nodes if is_bare_number(node)]
    if (
        in_decibels
        and {10, 20} & set(numbers)
        and any(calls(node, "ln", "log") and len(node.arguments) == 1 for node in nodes)
    ):
        raise BadInput("`log` is the natural logarithm, and decibels need the common one. Write `log10`")
    in_minutes = any(formula.scope[name].unit.text in _OF_ARC for name in formula.unknowns)
    if in_minutes and not formula.empirical and any(number > 1000 and number != 3600 for number in numbers):
        raise BadInput("radians are converted for you. Leave the number that does so out, or add `empirical: true`")
    results = [name for name in formula.unknowns if _has(formula.scope[name].unit, _BYTES)]
    if not results or formula.empirical:
        return
    leaves = [leaf for equation in formula.equations for leaf in _factors(equation)]
    inputs = [formula.unit(term_of(leaf)) for leaf in leaves if term_of(leaf) not in formula.unknowns]
    if not any(_has(unit, _DATA) for unit in inputs):
        advice = "Give the size of a word its unit, as in `2^n*(1 byte)` or `2^n*(8 bit)`"
        raise BadInput(f"nothing in the formula for `{results[0]}` is in bits or bytes. {advice}")
    if any(is_bare_number(leaf) and leaf.number in (8, 1024, 8192, 1024**2) for leaf in leaves):
        raise BadInput(
            "bits, bytes and KB are converted for you. Leave the 8 or 1024 out; or, if it is real, make it a given"
        )
