"""Deciding the unit at which each value enters one formula, where that is not simply its working unit."""

from __future__ import annotations

from dataclasses import dataclass, replace

from stepmark.compile.balance import size_of
from stepmark.compile.conversions import Conversions, Reading, spelled
from stepmark.compile.differences import settled_scales
from stepmark.compile.quantity import Term, term_of
from stepmark.compile.rotation import Rotation
from stepmark.compile.scope import Entry, Formula, Scope
from stepmark.compile.temperatures import Need, temperature_terms, undecided
from stepmark.errors import BadInput
from stepmark.maths.tree import Expr
from stepmark.maths.units import DIMENSIONLESS, Unit, working_unit


@dataclass(frozen=True)
class Entered:
    """`scope` lowers the formula. `converting` holds the formula's own numbers that change units."""

    scope: Scope
    converting: tuple[Expr, ...] = ()
    warnings: tuple[str, ...] = ()


def enter(formula: Formula, *, printed: bool = True) -> Entered:
    """A formula that is not `printed` only picks or tests numbers, so a lost 60 in it is not refused."""
    entry, warnings = temperature_entry(formula)
    scope = replace(formula.scope, entry=entry)
    if formula.empirical:
        return Entered(scope, (), warnings)
    reading = _reading(replace(formula, scope=scope), printed)
    if len(formula.equations) > 1:
        apart = (
            _reading(replace(formula, equations=(equation,), scope=scope), False) for equation in formula.equations
        )
        if sum(len(alone.converting) for alone in apart) > len(reading.converting):
            raise BadInput("these equations take a value in different units. Write the same factors in all, or in none")
    warnings += (reading.warning,) if reading.warning else ()
    return Entered(replace(scope, entry={**entry, **reading.entry}), reading.converting, warnings)


def temperature_entry(formula: Formula) -> tuple[Entry, tuple[str, ...]]:
    """The scale of each temperature, and any warning. Until they are told from differences, it notes the formula."""
    if not temperature_terms(formula):
        return {}, ()
    shared = formula.scope.shared
    if shared.differences is None:
        shared.with_temperatures.append(replace(formula, scope=formula.scope.fork()))
        return {}, ()
    scales = settled_scales(formula)
    if term := scales.doubt():
        raise undecided(term)
    entry = scales.entry()
    return entry, tuple(
        f"`{term}` goes in as its number of °C. If that is meant, add `use: degC`. For a rise or fall declare it in "
        "delta_degC; for an absolute temperature add `use: K`"
        for term, need in scales.needs.items()
        if isinstance(term, str)
        and (need == Need.RISE or (need == Need.HEAT_CONTENT and term.startswith("T")))
        and entry[term].is_celsius
        and not formula.scope[term].use
    )


def usual_units(formula: Formula) -> dict[Term, Unit]:
    """The working unit of each name, and of each number that has a unit."""
    scope = formula.scope
    uses = tuple(
        use for node in formula.leaves() if isinstance(term := term_of(node), str) and (use := scope[term].use)
    )
    terms = dict.fromkeys(term_of(node) for node in formula.leaves())
    return {
        term: scope.working(scope[term]) if isinstance(term, str) else scope.working_for_number(term, uses)
        for term in terms
        if isinstance(term, str) or term.unit
    }


def _reading(formula: Formula, printed: bool) -> Reading:
    usual = usual_units(formula)
    rotation = Rotation(formula, usual)
    radians = rotation.in_radians()
    if radians:
        formula = replace(formula, scope=replace(formula.scope, entry={**formula.scope.entry, **radians}))
        usual = usual | radians
        rotation = Rotation(formula, usual)
    conversions = Conversions(formula, usual, rotation.alternatives())
    reading = conversions.reading()
    if reading and not (reading.entry and rotation.lacks_two_pi and _turning(usual)):
        return replace(reading, entry={**radians, **reading.entry})
    reading = _unbalanced(conversions, rotation, printed)
    return replace(reading, entry={**radians, **reading.entry})


def _turning(usual: dict[Term, Unit]) -> list[Term]:
    return [term for term, unit in usual.items() if unit.is_rotation and unit.size != 1]


def _unbalanced(conversions: Conversions, rotation: Rotation, printed: bool) -> Reading:
    """Mend, refuse or warn of a formula whose units do not cancel."""
    formula, usual = conversions.formula, conversions.usual
    if added := conversions.added_to_percentage():
        raise BadInput(f"`{added}` is added to or compared with a percentage. Write `{added} %`")
    if turning := [term for term in _turning(usual) if isinstance(term, str)]:
        cause = (
            f"`{turning[0]}` goes in as its number of {usual[turning[0]]}, and the formula's factors of 60 do not "
            "make up for that. Check for a missing or extra 60, or set the unit with `use: rps` or `use: rad/s`"
        )
        if printed and not rotation.is_opaque and not any(_is_used(formula, term) for term in usual):
            raise BadInput(cause)
        return Reading({}, warning=cause)
    odd = [term for term, unit in usual.items() if abs(size_of(unit, formula)) > 1e-9]
    if not odd:
        return Reading({})
    # `use` was meant for another formula, and this one has no number to make up for it.
    if not conversions.may_convert() and all(usual[term].dimension != DIMENSIONLESS for term in odd):
        return Reading({term: working_unit(usual[term], formula.scope.system) for term in odd})
    if usual[odd[0]].dimension == DIMENSIONLESS and conversions.may_convert():
        return Reading({})
    taken = f"`{spelled(odd[0])}` goes in as its number of {usual[odd[0]]}"
    return Reading({}, warning=f"{taken}, which does not match the other units here")


def _is_used(formula: Formula, term: Term) -> bool:
    return isinstance(term, str) and bool(formula.scope[term].use)
