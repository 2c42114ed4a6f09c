"""Choosing whether the temperatures in a formula go in as °C or as kelvins.

A formula that is the same wherever the scale has its zero only needs them all on one scale. Any other is either a law
in absolute temperatures, or counts its degrees from 0 °C. What stands beside the temperature tells which.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from enum import Enum, auto
from functools import cached_property
from itertools import pairwise

from stepmark.compile.dimensions import dimension, is_ice_point
from stepmark.compile.quantity import Term, term_of
from stepmark.compile.scope import Entry, Formula
from stepmark.compile.shifting import Shifting
from stepmark.errors import BadInput
from stepmark.maths.numbers import is_multiple
from stepmark.maths.printer import plain
from stepmark.maths.tree import ONE, ZERO, Call, Expr, Name, Num, Op, children, signed_terms, walk
from stepmark.maths.units import CELSIUS, KELVIN, Unit, parse_unit

_PER_DEGREE, _WIEN, _PRESSURE, _VOLUME = (parse_unit(text).dimension for text in ("1/K", "m*K", "Pa", "m^3"))
_PER_KILOGRAM, _PER_MOLE, _PER_BODY = (parse_unit(text).dimension for text in ("J/(kg*K)", "J/(mol*K)", "J/K"))
# Where a formula in °C would reach zero: 234.5 for the resistance of copper, 237.3 for the pressure of vapour.
_INFERRED_ZEROS = (Decimal(200), Decimal(260))
_GAS_WORDS = re.compile(r"\b(gas|gases|air|absolute|kelvins?|pressure|carnot|reservoirs?|engine|refrigerat\w+)\b", re.I)
_LIQUID_WORDS = re.compile(r"\b(water|steam|ice|liquid|oil|moist|humid\w*|datum)\b|\b0\s*°\s*C", re.I)


class Need(Enum):
    """What a formula needs of a temperature that does not stand in a difference."""

    KELVINS = auto()
    """pV = mRT, T₂/T₁, σT⁴"""
    FROM_ICE_POINT = auto()
    """R₀(1 + αt)"""
    HEAT_CONTENT = auto()
    """h = c t, from whichever zero the question uses"""
    RISE = auto()
    """αLt or UAt, where t is a rise unless it starts from 0 °C"""
    UNCLEAR = auto()


def undecided(term: Term) -> BadInput:
    """The refusal of a value that may be a temperature or a difference of two."""
    if isinstance(term, Num):
        return BadInput(
            f"`{plain(term)}` may be a temperature, or a rise or fall. "
            f"For a rise or fall write `{term.number} delta_degC`; for a temperature make it a given with `use: K`"
        )
    return BadInput(
        f"`{term}` may be a temperature, or a rise or fall, and the key depends on which. For a rise or fall make its "
        "unit delta_degC or delta_K; for a temperature add `use: K`, or `use: degC` if it goes in as its number of °C"
    )


def temperature_terms(formula: Formula) -> dict[Term, Unit]:
    """The names and numbers that are in degrees or kelvins, leaving out the author's own 273."""
    found = {}
    for node in formula.leaves():
        unit = formula.unit(node)
        if unit.is_temperature and not is_ice_point(node):
            found[term_of(node)] = unit
    return found


@dataclass(frozen=True)
class Scales:
    """A formula, given which of its values are `temperatures` rather than differences."""

    formula: Formula
    temperatures: frozenset[Term]

    @cached_property
    def shifting(self) -> Shifting:
        return Shifting(self.temperatures)

    @cached_property
    def by_hand(self) -> bool:
        """Whether the author converts with a written 273, or with a given that holds it."""
        numbers = [node.right if inside is node.left else node.left for node, inside in self._conversions()]
        if not numbers or any(isinstance(number, Num) for number in numbers):
            return bool(numbers)
        # In (T₀ + T₁)/2 a given of 273 K is just a temperature.
        return any(self.shifting.follows(equation) != 0 for equation in self.formula.equations)

    @cached_property
    def fixed_scale(self) -> Unit | None:
        """That of a value which cannot be converted: a symbol, a formula in one, or a total of temperatures."""
        scope = self.formula.scope
        fixed = (
            unit
            for term, unit in temperature_terms(self.formula).items()
            if isinstance(term, str)
            and term in self.temperatures
            and (scope[term].kind != "number" or term in scope.shared.wording.totals)
        )
        return next(fixed, None)

    def _conversions(self) -> Iterator[tuple[Op, Expr]]:
        for node in self.formula.nodes():
            if isinstance(node, Op) and (inside := self._converted(node)):
                yield node, inside

    def _converted(self, expr: Expr) -> Expr | None:
        """The t of t + 273, 273 + t or t − 273."""

        def is_273(part: Expr) -> bool:
            if isinstance(part, Name) and not self.formula.unit(part).is_celsius:
                number = self.formula.scope.shared.wording.constants.get(part.id)
                return number is not None and is_ice_point(Num(number))
            return is_ice_point(part)

        if not isinstance(expr, Op) or expr.op not in ("+", "-"):
            return None
        if is_273(expr.right):
            return expr.left
        return expr.right if expr.op == "+" and is_273(expr.left) else None

    def _outermost_signs(self, expr: Expr) -> set[str]:
        """Whether the outermost conversions in it add 273 or take it off."""
        if isinstance(expr, Op) and self._converted(expr):
            return {expr.op}
        return {sign for child in children(expr) for sign in self._outermost_signs(child)}

    @cached_property
    def paths(self) -> list[tuple[Expr, ...]]:
        """The path down to each temperature that ties the formula to one scale."""
        if self.by_hand or self.fixed_scale:
            return []
        return [path for equation in self.formula.equations for path in self.shifting.exposed(equation)]

    @cached_property
    def needs(self) -> dict[Term, Need]:
        """Of each temperature in `paths`. One that stands alone, as a result does, follows the others if it can."""
        if self.formula.empirical:
            return {}
        paths = [path for path in self.paths if not _stands_alone(path)] or self.paths
        return {term_of(path[-1]): self._need(path) for path in paths}

    @property
    def is_thermodynamic(self) -> bool:
        """Whether it needs kelvins for more reason than that its temperatures are in proportion."""
        units = [self.formula.unit(node) for node in self.formula.leaves()]
        marked = any(_is_coefficient(unit) or unit.dimension in (_PRESSURE, _VOLUME) for unit in units)
        return marked and Need.KELVINS in self.needs.values()

    def entry(self) -> Entry:
        """The unit at which each temperature goes in."""
        units = temperature_terms(self.formula)
        differences = {term: unit.as_difference for term, unit in units.items() if isinstance(term, Num)}
        entry: dict[Term, Unit] = {term: unit for term, unit in differences.items() if unit.size == 1}
        entry |= {term: KELVIN.as_difference for term, unit in differences.items() if unit.size != 1}
        own = {term: self._use(term) or units[term] for term in self.temperatures}
        if self.by_hand:
            return entry | own | dict(() if self.formula.empirical else self._converted_by_hand())
        scale = self._scale(own)
        return entry | {term: scale if scale and unit != scale else unit for term, unit in own.items()}

    def doubt(self) -> Term | None:
        """A temperature in °C of which the formula does not tell how it goes in."""
        needs = set(self.needs.values())
        if not (Need.FROM_ICE_POINT in needs if Need.KELVINS in needs else Need.UNCLEAR in needs):
            return None
        exposed = [term_of(path[-1]) for path in self.paths]
        if any(map(self._use, exposed)):
            return None
        units = temperature_terms(self.formula)
        return next((term for term in (*self.needs, *exposed) if units[term].is_celsius), None)

    def _use(self, term: Term) -> Unit | None:
        return self.formula.scope[term].use if isinstance(term, str) else None

    def _scale(self, own: dict[Term, Unit]) -> Unit | None:
        """The one scale for all of them, or None if each keeps its own."""
        formula = self.formula
        if self.fixed_scale:
            return self.fixed_scale
        inputs = {unit.is_celsius for term, unit in own.items() if term not in formula.unknowns or self._use(term)}
        if not self.paths:
            if formula.empirical and len(inputs) < 2:
                return None
            return CELSIUS if inputs == {True} or all(unit.is_celsius for unit in own.values()) else KELVIN
        if formula.empirical or any(
            ZERO in children(equation) and equation.op != "=" for equation in formula.equations
        ):
            return None
        if uses := {use for path in self.paths if (use := self._use(term_of(path[-1])))}:
            return uses.pop() if len(uses) == 1 else None
        if Need.KELVINS in self.needs.values():
            return KELVIN
        exposed = {own[term].is_celsius for term in self.needs}
        return CELSIUS if exposed == {True} else KELVIN

    def _converted_by_hand(self) -> Iterator[tuple[Term, Unit]]:
        """What has 273 added goes in as °C, and what has it taken off, or stands beside such a sum, as kelvins."""

        def scales(expr: Expr, scale: Unit | None) -> Iterator[tuple[Term, Unit]]:
            if inside := self._converted(expr):
                assert isinstance(expr, Op)
                alone = sum(self.shifting.follows(term) != 0 for _, term in signed_terms(inside)) < 2
                yield from scales(inside, (CELSIUS if expr.op == "+" else KELVIN) if alone else None)
            elif isinstance(expr, Name | Num) and scale and term_of(expr) in self.temperatures:
                yield term_of(expr), scale
            else:
                outermost = self._outermost_signs(expr)
                inner = KELVIN if outermost == {"+"} else CELSIUS if outermost == {"-"} else scale
                for child in sorted(children(expr), key=lambda part: bool(self._outermost_signs(part))):
                    yield from scales(child, inner)

        for equation in self.formula.equations:
            yield from scales(equation, None)

    def _need(self, path: tuple[Expr, ...]) -> Need:
        formula, whole = self.formula, self._cancelling(path)
        if any(self._adds_inferred_zero(node) for node in path[1:]):
            return Need.FROM_ICE_POINT
        leaves = [node for node in walk(whole) if isinstance(node, Name | Num)]
        coefficients = [node for node in leaves if _is_coefficient(formula.unit(node))]
        if not coefficients:
            return self._without_coefficient(path, leaves)
        term = _own_term(path)
        beside = leaves + [node for node in walk(term) if isinstance(node, Name | Num)]
        if any(self._is_absolute(node, beside) for node in coefficients):
            return Need.KELVINS
        inside = path[next(index for index, node in enumerate(path) if node is whole) :]
        if any(_is_curved(node) for node in (*inside, *(walk(term) if self._holds_heat(coefficients) else ()))):
            return Need.KELVINS
        units = [formula.unit(node) for node in coefficients]
        per_celsius = any("degC" in symbol for unit in units for symbol, _ in unit.terms)
        if any(unit.dimension == _PER_DEGREE for unit in units):
            if len(leaves) == 3 and _divides(path):
                return Need.KELVINS
            added_to_one = any(ONE in _addends(node) for node in walk(path[0]))
            return Need.FROM_ICE_POINT if added_to_one else Need.RISE
        if any(isinstance(node, Op) and node.op == "^" for node in inside):
            return Need.FROM_ICE_POINT if per_celsius else Need.UNCLEAR
        if self._holds_heat(coefficients):
            text, name = formula.scope.shared.wording.text, plain(path[-1])
            of_gas = name.startswith("T") and _GAS_WORDS.search(text) and not _LIQUID_WORDS.search(text)
            return Need.UNCLEAR if of_gas and not per_celsius else Need.HEAT_CONTENT
        return Need.RISE

    def _without_coefficient(self, path: tuple[Expr, ...], leaves: list[Name | Num]) -> Need:
        """Temperatures in proportion to one another are absolute."""
        others = [node for node in leaves if node is not path[-1]]
        if _stands_alone(path):
            return Need.FROM_ICE_POINT
        if (
            any(isinstance(node, Name) or node.unit for node in others)
            or _divides(path)
            or any(map(_is_curved, walk(path[0])))
        ):
            return Need.KELVINS
        # T₂ = 2 T₁ may double either number.
        return Need.KELVINS if _GAS_WORDS.search(self.formula.scope.shared.wording.text) else Need.UNCLEAR

    def _cancelling(self, path: tuple[Expr, ...]) -> Expr:
        """The smallest part round the temperature in which its degrees cancel; or else its own term."""
        for node in reversed(path[1:-1]):
            if not dimension(node, self.formula.scope)[4]:
                return node
        own = _own_term(path)
        scaled = own is not path[-1] and dimension(own, self.formula.scope) == KELVIN.dimension
        return own if scaled else path[0]

    def _adds_inferred_zero(self, node: Expr) -> bool:
        if not isinstance(node, Op) or node.op != "+":
            return False
        constants = self.formula.scope.shared.wording.constants
        for part in children(node):
            number = (
                part.number if isinstance(part, Num) else constants.get(part.id) if isinstance(part, Name) else None
            )
            if number and _INFERRED_ZEROS[0] < number < _INFERRED_ZEROS[1] and not is_multiple(number, 10):
                return isinstance(part, Num) or self.formula.unit(term_of(part)).is_celsius or not is_multiple(number)
        return False

    def _holds_heat(self, coefficients: list[Name | Num]) -> bool:
        return any(self.formula.unit(node).dimension in (_PER_KILOGRAM, _PER_MOLE, _PER_BODY) for node in coefficients)

    def _is_absolute(self, coefficient: Name | Num, beside: list[Name | Num]) -> bool:
        """Whether it is a gas constant, an entropy, or a constant of radiation."""
        found = self.formula.unit(coefficient).dimension
        if found[4] == -4 or found == _WIEN:
            return True
        if not self._holds_heat([coefficient]):
            return False
        if any(self.formula.unit(node).dimension == _PRESSURE for node in beside):
            return True
        if isinstance(coefficient, Num):
            return found != _PER_KILOGRAM or coefficient.number.normalize().as_tuple().digits[:3] == (2, 8, 7)
        name, text = coefficient.id, self.formula.scope.shared.wording.text
        # A lone s is a specific heat in many books.
        if re.match(r"R|(d|[Dd]elta_?)[Ss]", name) or (name[0] in "Ss" and "entropy" in text.lower()):
            return True
        return found != _PER_KILOGRAM and name[0] in "kKS"


def _addends(expr: Expr) -> tuple[Expr, ...]:
    return children(expr) if isinstance(expr, Op) and expr.op in ("+", "-") else ()


def _is_coefficient(unit: Unit) -> bool:
    return bool(unit.dimension[4]) and not unit.is_temperature


def _own_term(path: tuple[Expr, ...]) -> Expr:
    """The term of the equation that the path goes through."""
    terms = [term for side in children(path[0]) for _, term in signed_terms(side)]
    return next(node for node in path if any(node is term for term in terms))


def _stands_alone(path: tuple[Expr, ...]) -> bool:
    return _own_term(path) is path[-1]


def _divides(path: tuple[Expr, ...]) -> bool:
    return any(isinstance(node, Op) and node.op == "/" and node.right is below for node, below in pairwise(path))


def _is_curved(expr: Expr) -> bool:
    """A root, a logarithm or a power that is not whole, such as (p₂/p₁)^((γ − 1)/γ)."""
    if isinstance(expr, Op) and expr.op == "^":
        return not (isinstance(expr.right, Num) and is_multiple(expr.right.number))
    return isinstance(expr, Call) and expr.function in ("sqrt", "cbrt", "ln", "log10", "exp")
