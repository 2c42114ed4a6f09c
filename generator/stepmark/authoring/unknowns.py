"""The dimension that an equation gives to its one new name."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from stepmark.authoring.vocabulary import fit, kinds_of, loosened, vocabulary
from stepmark.compile.dimensions import check_fixed_powers, dimension
from stepmark.compile.lower import Lowering
from stepmark.compile.scope import Scope, Shared
from stepmark.core.errors import BadInput, quoted
from stepmark.maths.parser import parse_name
from stepmark.maths.rearrange import isolate
from stepmark.maths.symbols import symbol
from stepmark.maths.tree import Expr, Name, Num, Op, is_bare_number, is_op, names, num, rebuilt
from stepmark.maths.units import NO_UNIT, Dimension, Unit, parse_unit
from stepmark.values.quantity import Quantity, is_ice_point


@dataclass(frozen=True)
class Known:
    """A given or an earlier result. Its `value`, in its `unit`, may be left out."""

    name: str
    unit: str
    value: str = ""
    label: str = ""


@dataclass(frozen=True)
class Unknown:
    """What an equation finds. `formula` is what it equals, if it can be made the subject."""

    name: str
    dimension: Dimension
    is_angle: bool = False
    is_money: bool = False
    formula: Expr | None = None


def readable(known: Iterable[Known]) -> list[Known]:
    """Those whose name and unit can be read. A form may hold others while they are being typed."""
    found = []
    for given in known:
        with suppress(BadInput):
            parse_unit(given.unit)
            found += [given] if parse_name(given.name) == given.name and given.name.strip("_") else []
    return found


def shown_names(names: Iterable[str]) -> str:
    return quoted(symbol(name).plain for name in names)


def as_sentence(cause: object) -> str:
    """The first line of a message, without the advice that is meant for the author of a file."""
    text = re.sub(r"(?:; or,|\.) [^.;]*`empirical: true`", "", str(cause).partition("\n")[0])
    return text[0].upper() + text[1:]


def other_names(known: Sequence[Known]) -> dict[str, set[str]]:
    """Each name with what else a book may call it: P1 for p1, T for the only T1, and d for a depth named h."""
    found = {}
    for given in known:
        letter = given.name.rstrip("0123456789")
        number = given.name.removeprefix(letter)
        kinds = kinds_of(parse_unit(given.unit).dimension)
        label = given.label.lower()
        meant = (term for kind in kinds for term in kind.quantities if label.endswith(term.words[0].lower()))
        usual = {loosened(name) for name in (letter, *(name for term in meant for name in term.names))}
        usual |= {name.swapcase() for name in usual if len(name) == 1} | {loosened(letter).lower()}
        is_only = sum(other.name.rstrip("0123456789") == letter for other in known) == 1
        found[given.name] = {name + number for name in usual}
        found[given.name] |= {name + ending for name in usual for ending in ("", "1", "2", "0")} if is_only else set()
    return found


def scope_of(known: Iterable[Known], unknown: str = "", unit: Unit = NO_UNIT) -> Scope:
    quantities = {given.name: Quantity(given.name, parse_unit(given.unit)) for given in known}
    return Scope(Shared(None), "SI", quantities | {unknown: Quantity(unknown, unit)})


def unknown_of(equation: Op, name: str, known: Iterable[Known]) -> Unknown:
    """Raises BadInput if no dimension makes the two sides agree."""
    known = list(known)
    scope = scope_of(known, name)
    left, right = scope.resolve(equation.left), scope.resolve(equation.right)
    if formulas := isolate(left, right, name):
        found = dimension(formulas[0], scope)
        check_fixed_powers(found)
        _check(left, right, scope_of(known, name, Unit("", (), NO_UNIT.size, found)))
        return Unknown(name, found, Lowering(scope).is_angle(formulas[0]), _is_money(formulas[0], known), formulas[0])
    # It stands in several places, so each usual kind is tried, beginning with those that its letter suits.
    units = sorted((kind.unit for kind in vocabulary().kinds), key=lambda unit: -fit(name, unit.dimension))
    causes = []
    for unit in units:
        try:
            _check(left, right, scope_of(known, name, unit))
        except BadInput as cause:
            causes.append(cause)
        else:
            return Unknown(name, unit.dimension)
    raise causes[0]


def with_units_on_numbers(equation: Op, known: Sequence[Known]) -> list[Op]:
    """The equation with a unit on each bare number that is added to a value, and then on all its like as well.

    The second is for the likes of 4.5/(4.5 + v). There are none if no number is added to a value with a unit.
    """
    scope, amounts = scope_of(known), dict[Expr, Expr]()

    def like(term: Expr, other: Expr) -> Expr:
        """The term, in the unit of the other if it is a bare number."""
        if not is_bare_number(term) or is_ice_point(term):
            return term
        with suppress(BadInput):
            found = dimension(scope.resolve(other), scope)
            for unit in (scope[name].unit for name in names(other) if name in scope.quantities):
                if unit.dimension == found and any(found):
                    return amounts.setdefault(term, Num(term.number, unit))
        return term

    def with_unit(expr: Expr) -> Expr:
        expr = rebuilt(expr, with_unit)
        if is_op(expr, "+", "-"):
            return Op(expr.op, like(expr.left, expr.right), like(expr.right, expr.left))
        return expr

    def everywhere(expr: Expr) -> Expr:
        return amounts.get(expr) or rebuilt(expr, everywhere)

    sides = [with_unit(equation.left), with_unit(equation.right)]
    return [Op("=", *sides), Op("=", *map(everywhere, sides))] if amounts else []


def with_plain_exponents(equation: Op, known: Sequence[Known]) -> Op:
    """The equation with the unit divided out of each exponent that has one, as the years of (1 + r)ⁿ are."""
    units = {Name(given.name): parse_unit(given.unit) for given in known if any(parse_unit(given.unit).dimension)}

    def plain_exponent(expr: Expr) -> Expr:
        expr = rebuilt(expr, plain_exponent)
        if is_op(expr, "^") and isinstance(expr.right, Name) and expr.right in units:
            return Op("^", expr.left, Op("/", expr.right, num(1, units[expr.right])))
        return expr

    return Op("=", plain_exponent(equation.left), plain_exponent(equation.right))


def _is_money(formula: Expr, known: Sequence[Known]) -> bool:
    """Whether it gives rupees, or rupees for each of something. Money has no dimension, so moles stand in for it."""
    in_moles = [replace(given, unit=re.sub("Rs|paise", "mol", given.unit)) for given in known]
    with suppress(BadInput):
        return in_moles != known and dimension(formula, scope_of(in_moles))[-1] == 1
    return False


def _check(left: Expr, right: Expr, scope: Scope) -> None:
    dimension(Op("=", left, right), scope, "equation")
