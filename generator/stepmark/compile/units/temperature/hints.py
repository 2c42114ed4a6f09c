"""How a value's wording, name and size make it look like a temperature, or like a difference of two."""

from __future__ import annotations

import re

from stepmark.compile.scope import Formula
from stepmark.maths.tree import Num, children, is_op
from stepmark.values.quantity import Term

_CHANGE = (
    r"(?:rise|raise|fall|drop|(?:in|de)cre(?:ase|ment)|reduction|change|difference|differential|range|gain|swing|excess"
    r"|variation)s?"
)
_ALWAYS_CHANGE = r"(?:superheat|(?:sub|under)-?cooling|lmtd|depression|elevation)\b"
_OF_TEMPERATURE = rf"temperature[ -]{_CHANGE}|{_CHANGE} (?:in|of) (?:\w+ ){{0,2}}temperatures?|{_ALWAYS_CHANGE}"
_ASIDE = r"(?:(?!\b(?:at(?! the)|if|when|from|and|temperature)\b)[^.,;{}]){0,60}"
_BEFORE_CHANGE = re.compile(
    rf"(?:\b(?:by|through)(?: about| only| a further| another)?|\b{_CHANGE} (?:of|is)|±"
    r"|\b(?:rises|falls|drops|increases|decreases|warms|cools|(?:goes|gone|went) (?:up|down)"
    r"|raised|lowered|warmed|heated|cooled)"
    rf"|(?:{_OF_TEMPERATURE})(?:{_ASIDE}(?:\b(?:is|are|of|be|being|exceeds?|(?:limited|equal) to)|[=:]))?)\W*$",
    re.I,
)
_AFTER_CHANGE = re.compile(
    r"[$*]*\s*(?:(?:above|below)\b(?! which| zero)"
    r"|(?:hotter|warmer|colder|cooler|higher|lower|more|less)(?: than|[.,;])"
    rf"|(?:of )?{_ALWAYS_CHANGE}|(?:temperature )?(?:rise|drop|fall|difference)\b(?! to| from))",
    re.I,
)
_LISTED_AFTER = re.compile(r"\{\{\s*(\w+)\s*\}\}(?:,|,? and)$")
_BEFORE_TEMPERATURE = re.compile(r"\b(?:at|to|from|between|reaches|temperatures? (?:of|is|are))\W*$", re.I)
_CHANGE_NAME = re.compile(r"^(?:[Dd]elta|[dD]_?(?:[Tt](?![a-z]{2})|theta))|(?i:rise|drop|fall|diff|lmtd|change|_lm)")
_CHANGE_HEADING = re.compile(rf"^(?:\w+ )?{_CHANGE}\b|{_OF_TEMPERATURE}", re.I)
_ASKS_FOR_CHANGE = re.compile(
    rf"\b(?:find|calculate|determine|estimate|what)\b[^.]*(?:{_OF_TEMPERATURE})|\bby how m", re.I
)


def evidence(term: Term, formula: Formula) -> float:
    """How surely it is a temperature; below zero, how surely a difference. A hint counts 1 or 2, plain words 4 to 8."""
    if isinstance(term, Num):
        return _of_number(term, formula)
    wording, quantity = formula.scope.shared.wording, formula.scope[term]
    if term in wording.totals:
        return 9
    before, after = wording.around(term)
    # What is said of the first in "rises of a and b" is said of both.
    while (listed := _LISTED_AFTER.search(before)) and _is_temperature(listed[1], formula):
        before = before[: listed.start()]
    if before and (_BEFORE_CHANGE.search(before) or _AFTER_CHANGE.match(after)) and not after.startswith("to {"):
        return -8
    stated = 4 if _BEFORE_TEMPERATURE.search(before) else 0
    if _CHANGE_NAME.search(term):
        return stated - 5
    stated += 5 if quantity.use else 0
    named = term.removeprefix("row.")[0] in "Tt" and not term.startswith("theta")
    if term in wording.headings:
        asked = len(formula.temperature_units) == 1 and _ASKS_FOR_CHANGE.search(wording.text)
        change = asked or _CHANGE_HEADING.search(wording.headings[term])
        return stated + 0.25 + (2 if named else 0) - (5 if change else 0)
    size = wording.sizes.get(term)
    if quantity.unit.is_celsius or size is None:
        return stated + 1 + (3 if named else 0)
    return stated + (4 if size >= 200 else -2 if size < 100 else 0) + (1 if named else 0)


def _is_temperature(name: str, formula: Formula) -> bool:
    return name in formula.scope.quantities and formula.scope[name].unit.is_temperature


def _of_number(number: Num, formula: Formula) -> float:
    if not formula.unit(number).is_celsius:
        return 2 if number.number >= 200 else -2
    # A rate doubles every 10 °C; a thermometer reads a share of the 100 °C between its fixed points.
    products = (node for node in formula.nodes() if is_op(node, "*", "/"))
    if number.number in (1, 10, 100) and any(number in children(node) for node in products):
        return -4
    return 0.5 if number.number else 4
