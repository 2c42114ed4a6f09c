"""Deciding the unit at which each value enters one formula, where that is not simply its working unit."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, replace

from stepmark.compile import lists
from stepmark.compile.dimensions import common_dimension
from stepmark.compile.scope import Entry, Formula, Scope
from stepmark.compile.units.balance import Balance, numbers_of, size_of, sizes_of
from stepmark.compile.units.conversions import Conversions, Reading
from stepmark.compile.units.percentages import added_fractions, percent_doubts, result_in_percent
from stepmark.compile.units.rotation import Rotation
from stepmark.compile.units.temperature.differences import settled_scales
from stepmark.compile.units.temperature.scales import undecided
from stepmark.core.errors import BadInput, quoted
from stepmark.maths.functions import row_of
from stepmark.maths.parser import parse_equation
from stepmark.maths.tree import ONE, ZERO, Expr, Name, Op, call, children, names, rebuilt
from stepmark.maths.units import DIMENSIONLESS, PERCENT, Unit, working_unit
from stepmark.values.quantity import Term, term_text


@dataclass(frozen=True)
class Entered:
    """The scope that has a formula's entry, in which to lower it, and any warnings."""

    scope: Scope
    warnings: tuple[str, ...] = ()


def _without_conditions(expr: Expr) -> Expr:
    """A function that goes by cases as a choice among its values. Each condition has units of its own."""
    if (function := row_of(expr)) and function.by_cases:
        expr = call("max", *children(expr)[::2])
    return rebuilt(expr, _without_conditions)


def enter(formula: Formula, *, printed: bool = True) -> Entered:
    """Decide a formula's entry. One that is not `printed` only picks or tests numbers, so may have lost a 60."""
    if any((function := row_of(node)) and function.by_cases for node in formula.nodes()):
        equations = (Op(whole.op, *map(_without_conditions, children(whole))) for whole in formula.equations)
        formula = replace(formula, equations=tuple(equations))
    entry, warnings = _temperature_entry(formula)
    scope = replace(formula.scope, entry=entry)
    if formula.empirical:
        return _empirical(formula, scope, warnings)
    reading = _reading(replace(formula, scope=scope), printed)
    if len(formula.equations) > 1:
        apart = (
            _reading(replace(formula, equations=(equation,), scope=scope), False) for equation in formula.equations
        )
        if sum(alone.converting for alone in apart) > reading.converting:
            raise BadInput("these equations take a value in different units. Write the same factors in all, or in none")
    warnings += (reading.warning,) if reading.warning else ()
    entry = {**entry, **reading.entry}
    warnings += tuple(added_fractions(replace(formula, scope=replace(scope, entry=entry))))
    if not reading.converting:
        entry |= result_in_percent(formula)
        warnings += tuple(percent_doubts(formula))
    return Entered(replace(scope, entry=entry), warnings)


def cell_scope(expr: Expr, scope: Scope) -> Scope:
    """The scope in which to put numbers into a formula that is only shown, and whose dimensions are not checked."""
    with suppress(BadInput):
        return enter(Formula((Op("=", expr, ZERO),), scope), printed=False).scope
    return scope


def mistake_scope(text: str, scope: Scope) -> Scope:
    """The scope for a student's mistake: the units of the step that it spoils, as a lost 60 may be the mistake."""
    left, right = parse_equation(text)
    if not isinstance(left, Name):
        return scope
    right = lists.items(scope.resolve(right, hidden=True), scope)[0]
    result = left.id.partition("[")[0]
    formula = Formula((Op("=", scope.resolve(left), right),), scope, frozenset([result]))
    entry = dict(scope.shared.entries.get(result, {}))
    alike = {formula.unit(term): unit for term, unit in entry.items() if term in scope.quantities}
    entry = {term: alike[own] for term, own in formula.units.items() if own in alike and not own.is_temperature} | entry
    if any(scope[name].unit == PERCENT for name in names(right)):
        entry = {term: unit for term, unit in entry.items() if unit != PERCENT}
    # Its dimensions may be wrong too, and then there is no more to be read from it.
    with suppress(BadInput):
        if scope.shared.differences is not None:
            entry |= _temperature_entry(formula)[0]
    with suppress(BadInput):
        reading = Conversions(formula, _usual_units(formula)).reading()
        if reading and PERCENT in reading.entry.values():
            entry |= reading.entry
    return replace(scope, entry=entry)


def _temperature_entry(formula: Formula) -> tuple[Entry, tuple[str, ...]]:
    """The scale of each temperature, and any warning. Until they are told from differences, it notes the formula."""
    if not formula.temperature_units:
        return {}, ()
    shared = formula.scope.shared
    if shared.differences is None:
        shared.with_temperatures.append(replace(formula, scope=formula.scope.fork()))
        return {}, ()
    scales = settled_scales(formula)
    if term := scales.doubt():
        raise undecided(term)
    if mixed := scales.clash():
        raise BadInput(
            f"{quoted(mixed)} are subtracted, but the formula's 273 puts one in °C and another in K. "
            "Leave the 273 out: temperatures are converted for you"
        )
    in_celsius = (
        f"`{name}` goes in as its number of °C. If that is meant, add `use: degC`. For a rise or fall declare it in "
        "delta_degC; for an absolute temperature add `use: K`"
        for name in scales.suspects()
    )
    in_kelvins = (
        f"`{name}` goes in as its number of kelvins. If that is meant, add `use: K`; for a rule in °C add `use: degC`"
        for name in scales.suspect_kelvins()
    )
    return scales.entry(), (*in_celsius, *in_kelvins)


def _usual_units(formula: Formula) -> dict[Term, Unit]:
    """The working unit of each name, and of each number that has a unit."""
    scope = formula.scope
    uses = tuple(filter(None, map(formula.use, formula.units)))
    return {
        term: scope.working(scope[term]) if isinstance(term, str) else scope.working_for_number(term, uses)
        for term in formula.units
        if isinstance(term, str) or term.unit
    }


def _reading(formula: Formula, printed: bool) -> Reading:
    usual = _usual_units(formula)
    rotation = Rotation(formula, usual)
    radians = rotation.in_radians()
    if radians:
        formula = replace(formula, scope=replace(formula.scope, entry={**formula.scope.entry, **radians}))
        usual = usual | radians
        rotation = Rotation(formula, usual)
    conversions = Conversions(formula, usual, rotation.alternatives())
    reading = conversions.reading()
    if not reading or (reading.entry and rotation.lacks_two_pi and _turning(usual)):
        reading = _unbalanced(conversions, rotation, printed)
    return replace(reading, entry={**radians, **reading.entry})


def _empirical(formula: Formula, scope: Scope, warnings: tuple[str, ...]) -> Entered:
    """The entry of a rule of thumb: values go in as declared. A mere ratio that is wanted in % is converted."""
    if not _is_unconverted(formula):
        return Entered(scope, warnings)
    in_percent = {term for term, unit in formula.units.items() if unit == PERCENT}
    # A name with no unit may be a number of per cent, and so may a 1 beside a percentage.
    plain = {term for term, unit in formula.units.items() if not unit.terms}
    if in_percent >= formula.unknowns and (not plain or (in_percent == formula.unknowns and plain == {ONE})):
        return Entered(replace(scope, entry=_usual_units(replace(formula, scope=scope))), warnings)
    if numbers_of(formula.equations):
        return Entered(scope, warnings)
    cause = "with `empirical` nothing is converted, and these units do not match. Leave `empirical` out"
    return Entered(scope, (*warnings, cause))


def _is_unconverted(formula: Formula) -> bool:
    """Whether it is sound but for its units, and has no number to make up for them."""
    units = formula.units
    inputs = [unit for term, unit in units.items() if term not in formula.unknowns]
    # The 1 of 1 − a/b makes up for nothing.
    numbers = [number for number in numbers_of(formula.equations).values() if number != ONE]
    if numbers or any(unit.turns or unit.angle for unit in units.values()):
        return False
    with suppress(BadInput):
        for equation in formula.equations:
            common_dimension(children(equation), formula.scope, "equal")
        return any(unit.terms for unit in inputs) and not Balance(formula).holds(sizes_of(units, formula))
    return False


def _turning(usual: dict[Term, Unit]) -> list[Term]:
    return [term for term, unit in usual.items() if unit.turns and unit.size != 1 and unit.dimension[2]]


def _unbalanced(conversions: Conversions, rotation: Rotation, printed: bool) -> Reading:
    """Mend, refuse or warn of a formula whose units do not cancel."""
    formula, usual, numbers = conversions.formula, conversions.usual, conversions.numbers
    if numbers.added_to_percentage:
        added = numbers.text(numbers.added_to_percentage[0])
        raise BadInput(
            f"`{added}` is added to or compared with a percentage. Write `{added} %`; "
            "or, for a rule of thumb in numbers of per cent, give the step `empirical: true`"
        )
    if turning := [term for term in _turning(usual) if isinstance(term, str)]:
        cause = (
            f"`{turning[0]}` goes in as its number of {usual[turning[0]]}, and the formula's factors of 60 do not "
            "make up for that. Check for a missing or extra 60, or set the unit with `use: rps` or `use: rad/s`"
        )
        if printed and not rotation.is_opaque and not any(map(formula.use, usual)):
            raise BadInput(cause)
        return Reading({}, warning=cause)
    odd = [term for term, unit in usual.items() if abs(size_of(unit, formula)) > 1e-9]
    if not odd:
        return Reading({})
    # `use` was meant for another formula, and this one has no number to make up for it.
    if not numbers.may_convert() and all(usual[term].dimension != DIMENSIONLESS for term in odd):
        return Reading({term: working_unit(usual[term], formula.scope.system) for term in odd})
    if usual[odd[0]].dimension == DIMENSIONLESS and (numbers.may_convert() or set(odd) <= formula.unknowns):
        return Reading({})
    taken = f"`{term_text(odd[0])}` goes in as its number of {usual[odd[0]]}"
    if printed and usual[odd[0]] == PERCENT and any(formula.unit(name).terms for name in formula.unknowns):
        raise BadInput(f"{taken}, because of its `use`. Divide it by 100, or leave the `use` out")
    return Reading({}, warning=f"{taken}, which does not match the other units here")
