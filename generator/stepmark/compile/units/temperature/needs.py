"""What a formula needs of a temperature that does not stand in a difference: kelvins, or its number of °C.

What stands beside the temperature tells: a gas constant, a coefficient of expansion, another temperature.
"""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from enum import Enum, auto
from functools import cached_property
from itertools import pairwise

from stepmark.compile.dimensions import dimension
from stepmark.compile.scope import Formula
from stepmark.compile.structures import structure
from stepmark.compile.units.balance import constant
from stepmark.maths.functions import in_family
from stepmark.maths.numbers import is_multiple
from stepmark.maths.tree import (
    ONE,
    Call,
    Expr,
    Name,
    Num,
    calls,
    children,
    factors,
    is_op,
    leaves,
    num,
    signed_terms,
    walk,
)
from stepmark.maths.units import KELVIN, Unit, parse_unit
from stepmark.values.quantity import Term, term_of

_PER_DEGREE, _WIEN, _TIME = (parse_unit(text).dimension for text in ("1/K", "m*K", "s"))
_PRESSURE, _VOLUME = (parse_unit(text).dimension for text in ("Pa", "m^3"))
_PER_KILOGRAM, _PER_MOLE, _PER_BODY = (parse_unit(text).dimension for text in ("J/(kg*K)", "J/(mol*K)", "J/K"))
# R for air in J, kJ and kgf·m; R for a mole in J, kJ, cal and L·atm; k, k/q, q/k and the 2.303 R/F of a cell.
_GAS_CONSTANTS = (287, 0.287, 29.27, 8.314, 8314, 1.987, 0.0821, 1.38e-23, 8.617e-5, 11600, 1.984e-4)
# These go over kelvins: 0 °C, p/R for the atmosphere, and Wien's constant.
_OVER_KELVINS = (273, 353, 2898)
_ENTROPY = re.compile(r"(?:[sS]|phi)_?(?:\d|f|g|fg)?")
_GAS = re.compile(r"\b(gas|gases|air|absolute|kelvins?|pressure|carnot|reservoirs?|engine|refrigerat\w+)\b", re.I)
_LIQUID = re.compile(r"\b(water|steam|ice|liquid|oil|moist|humid\w*|datum)\b|\b0\s*°\s*C", re.I)
_INSTRUMENT = re.compile(
    r"\b(errors?|accura\w+|calibrat\w+|full[ -]scale|resolution|transmitter|transducer|sensor|thermometer|thermocouple"
    r"|fahrenheit|varia(nce|tion))\b",
    re.I,
)


class Need(Enum):
    KELVINS = auto()
    """pV = mRT, T₂/T₁, σT⁴"""
    FROM_ICE_POINT = auto()
    """R₀(1 + αt)"""
    HEAT_CONTENT = auto()
    """h = c t, from whichever zero the question uses"""
    MEAN = auto()
    """x₁T₁ + x₂T₂, which is right on either scale if the data make its weights add up to 1"""
    RISE = auto()
    """αLt or UAt, where t is a rise unless it starts from 0 °C"""
    UNCLEAR = auto()


@dataclass(frozen=True)
class Exposed:
    """A temperature that ties its formula to one scale. `path` leads down to it from the whole equation.

    It is `weighed` if the formula adds it to another such temperature, each with a weight.
    """

    formula: Formula
    path: tuple[Expr, ...]
    weighed: bool = False

    @property
    def subject(self) -> Term:
        """The temperature itself."""
        return term_of(self.path[-1])

    @cached_property
    def term(self) -> Expr:
        """The term of the equation that it stands in."""
        terms = [term for side in children(self.path[0]) for _, term in signed_terms(side)]
        return next(node for node in self.path if any(node is term for term in terms))

    @property
    def stands_alone(self) -> bool:
        return self.term is self.path[-1]

    @property
    def divides(self) -> bool:
        return any(is_op(node, "/") and node.right is below for node, below in pairwise(self.path))

    @property
    def is_raised(self) -> bool:
        """Whether it stands under a power, a root or a logarithm."""
        return any(is_op(node, "^") or _is_curved(node) for node in self.path)

    @property
    def is_radiating(self) -> bool:
        return any(is_op(node, "^") and node.right == num(4) for node in self.path)

    @property
    def is_gas_law(self) -> bool:
        """Whether it stands as in √T, T^1.5 or exp(−B/T), with nothing added to it."""
        for node in reversed(self.path[1:-1]):
            if is_op(node, "+", "-"):
                break
            if isinstance(node, Call):
                return node.function == "sqrt" or (node.function == "exp" and self.divides)
            if is_op(node, "^"):
                return constant(node.right) in (0.5, 1.5)
        return False

    @property
    def has_gas_constant(self) -> bool:
        """Whether it is a factor beside a number such as the 287 of p/(287 T), or is the result of such a product."""
        terms = children(self.path[0]) if self.stands_alone else (self.term,)
        parts = [part for term in terms for side in factors(term) for part in side]
        numbers = filter(None, map(self.formula.fixed_number, filter(self._may_be_gas_constant, parts)))
        divisor = is_op(self.path[-2], "/") and self.path[-2].right is self.path[-1]
        constants = _GAS_CONSTANTS + _OVER_KELVINS if self.divides else _GAS_CONSTANTS
        return (divisor or self.path[-1] in parts) and any(
            math.isclose(number, known, rel_tol=0.0025) for number in numbers for known in constants
        )

    def _may_be_gas_constant(self, part: Expr) -> bool:
        """Whether it is a number per degree; or, in a rule of thumb, a bare number or an R with no unit."""
        if isinstance(part, Name):
            return self.formula.empirical and part.id == "R" and not self.formula.unit(part).terms
        return isinstance(part, Num) and (_is_coefficient(part.unit) if part.unit else self.formula.empirical)

    @property
    def is_in_subtraction(self) -> bool:
        return any(is_op(node, "-") for node in self.path[2:])

    @cached_property
    def need(self) -> Need:
        if any(map(self._adds_inferred_zero, self.path[1:])):
            return Need.FROM_ICE_POINT
        if self.has_gas_constant:
            return Need.KELVINS
        coefficients = [leaf for leaf in leaves(self._cancelling) if _is_coefficient(self.formula.unit(leaf))]
        return self._with(coefficients) if coefficients else self._in_proportion()

    @cached_property
    def _cancelling(self) -> Expr:
        """The smallest part round it in which its degrees cancel; or else its own term, or the whole equation."""
        scope = self.formula.scope
        for node in reversed(self.path[1:-1]):
            if not is_op(node, "+", "-") and not dimension(node, scope, structure(node, scope))[4]:
                return node
        scaled = not self.stands_alone and dimension(self.term, scope) == KELVIN.dimension
        return self.term if scaled else self.path[0]

    @property
    def _text(self) -> str:
        return self.formula.scope.shared.wording.text

    @property
    def is_small_t(self) -> bool:
        """Whether its name is not a capital T, which books keep for kelvins when they use both scales."""
        leaf = self.path[-1]
        return isinstance(leaf, Name) and not leaf.id.startswith("T")

    def _with(self, coefficients: list[Name | Num]) -> Need:
        units = [self.formula.unit(coefficient) for coefficient in coefficients]
        inside = self.path[next(index for index, node in enumerate(self.path) if node is self._cancelling) :]
        holds_heat = any(map(_holds_heat, units))
        if any(map(self._is_absolute, coefficients)) or any(map(_is_curved, walk(self.term) if holds_heat else inside)):
            return Need.KELVINS
        if any(unit.dimension == _PER_DEGREE for unit in units):
            if self.divides and len(leaves(self._cancelling)) == 3:
                # β = 1/T
                return Need.KELVINS
            added_to_one = any(is_op(node, "+", "-") and ONE in children(node) for node in walk(self.path[0]))
            return Need.FROM_ICE_POINT if added_to_one else Need.RISE
        if self.divides and all(unit.dimension[4] > 0 for unit in units):
            # A fall over a temperature, as in 1 − L h/T.
            return Need.KELVINS
        in_celsius = self.is_small_t or any("degC" in symbol for unit in units for symbol, _ in unit.terms)
        if any(is_op(node, "^") for node in inside) or any(unit.dimension[4] < -1 for unit in units):
            return Need.FROM_ICE_POINT if in_celsius else Need.UNCLEAR
        if self.weighed:
            return Need.MEAN
        if holds_heat:
            of_gas = _GAS.search(self._text) and not _LIQUID.search(self._text)
            return Need.UNCLEAR if of_gas and not in_celsius else Need.HEAT_CONTENT
        return Need.RISE

    def _in_proportion(self) -> Need:
        """The need where there is no coefficient: kelvins, save in the few forms that are tested for here."""
        if self.stands_alone:
            return Need.FROM_ICE_POINT
        if stripped := self._over_a_number():
            return stripped
        if is_thermodynamic(self.formula):
            return Need.KELVINS
        if self.weighed:
            return Need.MEAN
        if self._is_in_log_mean() and not re.search("entropy|thermodynamic", self._text, re.I):
            return Need.RISE
        if self.is_raised or (_GAS.search(self._text) and not _INSTRUMENT.search(self._text)):
            return Need.KELVINS
        others = [leaf for leaf in leaves(self._cancelling) if leaf is not self.path[-1]]
        units = [self.formula.unit(leaf) for leaf in others]
        if any(unit.dimension == _TIME for unit in units) and any(map(_is_curved, walk(self.term))):
            # A rise that grows or dies away.
            return Need.RISE
        if _INSTRUMENT.search(self._text):
            return Need.UNCLEAR if _GAS.search(self._text) else Need.FROM_ICE_POINT
        # Twice a temperature, or a tenth more, may be meant of either number.
        scaled = any(isinstance(leaf, Name) and self.formula.unit(leaf).terms != (("percent", 1),) for leaf in others)
        related = self.divides or any(unit.is_temperature for unit in units) or any(map(_is_curved, walk(self.term)))
        efficiency = any(isinstance(leaf, Name) and leaf.id.startswith("eta") for leaf in others)
        return Need.KELVINS if scaled or related or efficiency else Need.UNCLEAR

    def _is_in_log_mean(self) -> bool:
        """Whether it stands in the logarithm of (θ₁ − θ₂)/ln(θ₁/θ₂)."""
        return any(
            is_op(node, "/") and is_op(node.left, "-") and calls(below, "ln") for node, below in pairwise(self.path)
        )

    def _over_a_number(self) -> Need | None:
        """The need of 1 + t/(273 K), or of t/(1 °C), which only takes the unit off."""
        whole = self._cancelling
        if not is_op(whole, "/"):
            return None
        below = whole.right
        if self.formula.is_273(below):
            added = any(is_op(node, "+") and children(node) in ((ONE, whole), (whole, ONE)) for node in self.path)
            return Need.FROM_ICE_POINT if added else None
        if not isinstance(below, Num) or not below.unit or below.number not in (1, 10, 100) or self.is_radiating:
            return None
        return Need.FROM_ICE_POINT if below.unit.is_celsius or self.is_small_t else Need.UNCLEAR

    def _adds_inferred_zero(self, node: Expr) -> bool:
        """Whether it adds how far below 0 °C a formula reaches zero: 234.5 for copper, 237.3 for water vapour."""
        for part in children(node) if is_op(node, "+") else ():
            number = self.formula.fixed_number(part)
            if isinstance(part, Name | Num) and number and 200 < number < 260 and not is_multiple(number, 10):
                return isinstance(part, Num) or self.formula.unit(part).is_celsius or not is_multiple(number)
        return False

    def _is_absolute(self, coefficient: Name | Num) -> bool:
        """Whether it is a gas constant, an entropy, or a constant of radiation."""
        unit = self.formula.unit(coefficient)
        if unit.dimension[4] == -4 or unit.dimension == _WIEN:
            return True
        if not _holds_heat(unit):
            return False
        name = coefficient.id if isinstance(coefficient, Name) else ""
        beside = (self.formula.unit(leaf).dimension for leaf in leaves(self._cancelling) + leaves(self.term))
        if _PRESSURE in beside and not name.lower().startswith("c"):
            return True
        if isinstance(coefficient, Num):
            return unit.dimension != _PER_KILOGRAM or coefficient.number.normalize().as_tuple().digits[:3] == (2, 8, 7)
        # A lone s is a specific heat in many books, but not in s = L/T. Nor is Q₁/T₁ − Q₂/T₂ a heat capacity.
        if factors(self.term)[1] == [self.path[-1]] and not name.lower().startswith("c"):
            in_sum = not self.is_small_t and self.term not in children(self.path[0])
            if in_sum or _ENTROPY.fullmatch(name) or "entropy" in self._text.lower():
                return True
        if re.match(r"R|(d|[Dd]elta_?)[Ss]", name) or (name[0] in "Ss" and "entropy" in self._text.lower()):
            return True
        boltzmann = 0 < self.formula.scope.shared.wording.sizes.get(name, 1) < 1e-20
        return boltzmann or (unit.dimension != _PER_KILOGRAM and name[0] == "S")


def is_thermodynamic(formula: Formula) -> bool:
    """Whether it has a pressure, a volume or something per degree in it."""
    return any(_is_coefficient(unit) or unit.dimension in (_PRESSURE, _VOLUME) for unit in formula.units.values())


def _is_coefficient(unit: Unit) -> bool:
    return bool(unit.dimension[4]) and not unit.is_temperature


def _holds_heat(unit: Unit) -> bool:
    return unit.dimension in (_PER_KILOGRAM, _PER_MOLE, _PER_BODY)


def _is_curved(expr: Expr) -> bool:
    """A root, a logarithm or a power that is not whole, such as (p₂/p₁)^((γ − 1)/γ)."""
    if is_op(expr, "^"):
        return not (isinstance(expr.right, Num) and is_multiple(expr.right.number))
    return in_family(expr, "power")
