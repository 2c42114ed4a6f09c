"""Roots, the exponential and logarithms."""

from __future__ import annotations

import math
from fractions import Fraction
from functools import partial
from typing import Any

from stepmark.core import limits
from stepmark.maths.function_row import Checker, Function, Notation, NoValue, capped, named
from stepmark.maths.runaway import check_exponential, check_power
from stepmark.maths.tree import (
    ONE,
    TWO,
    Expr,
    Op,
    call,
    calls,
    num,
)
from stepmark.maths.units import Dimension

_NOT_POSITIVE = "takes the logarithm of a number that is not positive"
_logarithm = partial(Function, family="power", written_down=True, edges=(0,), no_value=_NOT_POSITIVE)


def _log(argument: Expr, base: Expr | None = None) -> Notation:
    if base is not None:
        return Notation("log<2:lowered><1:argument>", r"\log<2:lowered><1:argument>", "named")
    return Notation("log <1>", r"\log <1>", "named") if calls(argument, "abs") else named("log")


def _read_root(value: Expr, index: Expr) -> Expr:
    if index in (TWO, num(3)):
        return call("sqrt" if index == TWO else "cbrt", value)
    return call("root", value, index)


def _root(value: Any, index: Any) -> Any:
    """The real root. A negative number has only odd ones."""
    if value < 0 and index % 2 != 1:
        raise NoValue
    if abs(index) < 1 / limits.EXPONENT:
        raise OverflowError
    return -((-value) ** (1 / index)) if value < 0 else value ** (1 / index)


def _root_in_sympy(sp: Any, value: Any, index: Any) -> Any:
    check_power(value, 1 / index)
    return -sp.root(-value, index) if value.is_negative and index.is_odd else sp.root(value, index)


def _of_root(check: Checker, value: Expr, index: Expr) -> Dimension:
    return check.of(Op("^", value, Op("/", ONE, index)))


def _exp_in_sympy(sp: Any, exponent: Any) -> Any:
    check_exponential(sp, exponent)
    return sp.exp(exponent)


ROWS = (
    Function(
        "root",
        _root,
        aliases=("real_root",),
        arguments=(2,),
        read=_read_root,
        family="power",
        notation=Notation("<1:atom>^(1/<2:atom>)", r"\sqrt[{<2:small>}]{<1>}", "raised"),
        dimension=_of_root,
        mpmath=lambda mp, value, index: _root(value, index),
        sympy=_root_in_sympy,
        written_down=True,
        edges=(0,),
        no_value="takes an even root of a negative number",
        inverse=lambda value, index: [Op("^", value, index)],
    ),
    Function(
        "sqrt",
        math.sqrt,
        family="power",
        notation=Notation("√<1:atom>", r"\sqrt{<1>}", "raised"),
        unit_power=Fraction(1, 2),
        written_down=True,
        edges=(0,),
        no_value="takes the square root of a negative number",
        inverse=lambda value: [Op("^", value, TWO)],
        undoing=("Squaring,",),
        range_note="A square root cannot be negative",
    ),
    Function(
        "cbrt",
        math.cbrt,
        family="power",
        notation=Notation("∛<1:atom>", r"\sqrt[3]{<1>}", "raised"),
        unit_power=Fraction(1, 3),
        # Both libraries would take a complex root of a negative number.
        mpmath=lambda mp, x: mp.sign(x) * mp.cbrt(abs(x)),
        sympy=lambda sp, x: -sp.cbrt(-x) if x.is_nonpositive else sp.cbrt(x),
        edges=(0,),
        inverse=lambda value: [Op("^", value, num(3))],
        undoing=("Cubing,",),
    ),
    Function(
        "exp",
        math.exp,
        family="power",
        notation=lambda x: Notation("e", "e", "atom") if x == ONE else Notation("e<1:raised>", "e<1:raised>", "raised"),
        mpmath=lambda mp, x: mp.exp(capped(x)),
        sympy=_exp_in_sympy,
        from_sympy="exp",
        written_down=True,
        inverse="ln",
    ),
    _logarithm(
        "ln",
        math.log,
        notation=lambda x: Notation("ln <1>", r"\ln <1>", "named") if calls(x, "abs") else named("ln"),
        sympy="log",
        inverse="exp",
    ),
    _logarithm(
        "log10",
        math.log10,
        notation=named("log₁₀", r"\log_{10}"),
        sympy=lambda sp, x: sp.log(x, 10),
        inverse=lambda value: [Op("^", num(10), value)],
    ),
    _logarithm(
        "log",
        lambda x, base=math.e: math.log(x) / math.log(base),
        arguments=(1, 2),
        sympy=lambda sp, *arguments: sp.log(*arguments),
        notation=_log,
        inverse=lambda value, *base: [Op("^", base[0], value) if base else call("exp", value)],
    ),
)
