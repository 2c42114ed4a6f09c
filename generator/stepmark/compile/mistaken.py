"""The units in which a student's mistake is worked."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace

from stepmark.compile import lists
from stepmark.compile.conversions import Conversions
from stepmark.compile.entry import temperature_entry, usual_units
from stepmark.compile.quantity import term_of
from stepmark.compile.scope import Formula, Scope
from stepmark.core.errors import BadInput
from stepmark.maths.parser import parse_equation
from stepmark.maths.tree import Name, Op, names
from stepmark.maths.units import PERCENT


def mistake_scope(text: str, scope: Scope) -> Scope:
    """A mistake is worked in the units of the step that it spoils, since a lost 60 or 1000 may be the mistake."""
    left, right = parse_equation(text)
    if not isinstance(left, Name):
        return scope
    right = lists.items(scope.resolve(right, hidden=True), scope)[0]
    formula = Formula((Op("=", scope.resolve(left), right),), scope, frozenset([left.id.partition("[")[0]]))
    entry = dict(scope.shared.entries.get(left.id.partition("[")[0], {}))
    alike = {formula.unit(term): unit for term, unit in entry.items() if term in scope.quantities}
    entry = {
        term_of(leaf): alike[own]
        for leaf in formula.leaves()
        if (own := formula.unit(leaf)) in alike and not own.is_temperature
    } | entry
    if any(scope[name].unit == PERCENT for name in names(right)):
        entry = {term: unit for term, unit in entry.items() if unit != PERCENT}
    # Its dimensions may be wrong too, and then there is no more to be read from it.
    with suppress(BadInput):
        if scope.shared.differences is not None:
            entry |= temperature_entry(formula)[0]
    with suppress(BadInput):
        reading = Conversions(formula, usual_units(formula)).reading()
        if reading and PERCENT in reading.entry.values():
            entry |= reading.entry
    return replace(scope, entry=entry)
