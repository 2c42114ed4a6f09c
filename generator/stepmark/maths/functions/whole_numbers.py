"""Functions that give or take whole numbers: floors, remainders, common factors and counting."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import partial
from typing import Any

from stepmark.core import limits
from stepmark.core.errors import BadInput
from stepmark.maths.function_row import Checker, Function, Notation, NoValue, of_all
from stepmark.maths.tree import Expr, Name, Num, Value
from stepmark.maths.units import DIMENSIONLESS, Dimension

# Binary arithmetic leaves 0.3/0.1 just short of 3.
_NOISE = 1e-13


def _snapped(number: Any) -> Any:
    """The whole number that it is but for binary noise, or else itself."""
    if abs(number) > 10**limits.EXPONENT:
        raise OverflowError
    nearest = int(number + (0.5 if number > 0 else -0.5)) if abs(number) < 2**52 else int(number)
    return nearest if abs(number - nearest) <= _NOISE * abs(number) else number


def _whole(number: Any) -> int:
    if (snapped := _snapped(number)) != int(snapped):
        raise NoValue
    return int(snapped)


def _floor(number: Any) -> int:
    snapped = _snapped(number)
    return int(snapped) - 1 if int(snapped) > snapped else int(snapped)


def _ceiling(number: Any) -> int:
    return -_floor(-number)


def _remainder(number: Any, divisor: Any) -> Any:
    times = _snapped(number / divisor)
    return 0 * number if times == int(times) else number - divisor * _floor(times)


def _count(number: Any) -> int:
    """A number of things, small enough for its factorial to be worked at once."""
    if number < 0:
        raise NoValue
    if number > limits.FACTORIAL:
        raise OverflowError
    return _whole(number)


def _selections(pick: Callable[[int, int], int], things: Any, taken: Any) -> int:
    if things < 0:
        raise NoValue
    total, chosen = _whole(things), _whole(taken)
    if not 0 <= chosen <= total:
        return 0
    _count(min(chosen, total - chosen) if pick is math.comb else chosen)
    return pick(total, chosen)


def _in_sympy(whole: Callable[..., int], general: str = "") -> Callable[..., Any]:
    """The rule for SymPy, which would work out the factorial of any number and could not be stopped."""

    def value(sp: Any, *arguments: Any) -> Any:
        if all(argument.is_number for argument in arguments):
            return sp.Integer(whole(*arguments))
        if not general:
            raise NoValue
        for argument in arguments:
            if any(abs(number) > limits.EXPONENT for number in argument.atoms(sp.Rational)):
                raise OverflowError
        return getattr(sp, general)(*arguments)

    return value


def _in_mpmath(whole: Callable[..., int], general: str = "") -> Callable[..., Any]:
    """The rule for mpmath. A sample point for a symbol is no whole number, so it takes the gamma function there."""

    def value(mp: Any, *numbers: Any) -> Any:
        if not general or all(map(mp.isint, numbers)):
            return mp.mpf(whole(*numbers))
        if max(map(abs, numbers)) > limits.FACTORIAL:
            raise OverflowError
        return getattr(mp, general)(*numbers)

    return value


def _counting(name: str, whole: Callable[..., int], general: str = "", **more: Any) -> Function:
    """The row of a function of whole numbers. `general` is its name in SymPy and mpmath, if it takes symbols too."""
    return Function(
        name,
        lambda *numbers: float(whole(*numbers)),
        exact=whole,
        sympy=_in_sympy(whole, general),
        from_sympy="FallingFactorial" if general == "ff" else general,
        mpmath=_in_mpmath(whole, general),
        edges=(0,),
        **more,
    )


def _unitless(check: Checker, number: Expr) -> Dimension:
    """A floor depends on the unit, and an angle or a percentage would not go in as it is stated."""
    check.plain(number, "a floor or ceiling")
    if isinstance(number, Name | Num) and (unit := check.unit(number)).terms:
        value = number.id if isinstance(number, Name) else f"({number.number} {unit.text})"
        raise BadInput(f"`{value}` is in {unit}. For a whole number of that unit, write `{value}/(1 {unit.text})`")
    return DIMENSIONLESS


def _stepped(name: str, rule: Callable[[Any], int], plain: str, tex: str, **more: Any) -> Function:
    notation = Notation(f"{plain[0]}<1>{plain[1]}", rf"\left\l{tex} <1>\right\r{tex} ", "atom")
    in_mpmath = _in_mpmath(rule)
    return Function(
        name,
        lambda x: float(rule(x)),
        notation=notation,
        exact=rule,
        mpmath=in_mpmath,
        dimension=_unitless,
        jumps=True,
        **more,
    )


def _selection(letter: str, things: Expr, taken: Expr) -> Notation:
    """ⁿCᵣ. Plain text has raised and lowered type for digits, but for few letters."""
    digits = all(isinstance(part, Num | Value) and part.number >= 0 for part in (things, taken))
    plain = f"<1:raised>{letter}<2:lowered>" if digits else f"{letter}<all>"
    return Notation(plain, rf"{{}}^{{<1:small>}}{letter}_{{<2:small>}}")


_COUNTS = "needs whole numbers that are not negative"
_common = partial(_counting, arguments=range(1, limits.LIST_LENGTH), no_value="needs whole numbers for a gcd or lcm")

ROWS = (
    _stepped("floor", _floor, "⌊⌋", "floor"),
    _stepped("ceiling", _ceiling, "⌈⌉", "ceil", aliases=("ceil",)),
    Function(
        "Mod",
        _remainder,
        aliases=("mod",),
        arguments=(2,),
        notation=Notation("(<1:power> mod <2:power>)", r"\left(<1:power> \bmod <2:power>\right)", "atom"),
        unit_power=1,
        exact=_remainder,
        mpmath=lambda mp, number, divisor: _remainder(number, divisor),
    ),
    _common(
        "gcd",
        lambda *numbers: math.gcd(*map(_whole, numbers)),
        aliases=("hcf", "igcd"),
        written_out=partial(of_all, "gcd"),
    ),
    _common(
        "lcm", lambda *numbers: math.lcm(*map(_whole, numbers)), aliases=("ilcm",), written_out=partial(of_all, "lcm")
    ),
    _counting(
        "factorial",
        lambda n: math.factorial(_count(n)),
        "factorial",
        notation=Notation("<1:atom>!", "<1:atom>!"),
        no_value=f"{_COUNTS} for a factorial",
    ),
    _counting(
        "binomial",
        partial(_selections, math.comb),
        "binomial",
        aliases=("nCr", "comb"),
        arguments=(2,),
        notation=partial(_selection, "C"),
        no_value=f"{_COUNTS} for ⁿCᵣ",
    ),
    _counting(
        "nPr",
        partial(_selections, math.perm),
        "ff",
        aliases=("perm", "ff"),
        arguments=(2,),
        notation=partial(_selection, "P"),
        no_value=f"{_COUNTS} for ⁿPᵣ",
    ),
)
