"""Trigonometric and hyperbolic functions, and their inverses."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import partial
from typing import Any

from stepmark.maths.function_row import Function, Notation, capped, named
from stepmark.maths.tree import (
    ONE,
    Expr,
    Neg,
    Op,
    call,
    num,
    quotient,
)
from stepmark.maths.units import DEGREE

_HALF_TURN, _TURN = num(180, DEGREE), num(360, DEGREE)


def _without_noise(function: Callable[[float], float], angle: float) -> float:
    """A sine or cosine, without the binary noise that would keep cos 90° from being 0."""
    number = function(angle)
    return 0.0 if abs(number) < 1e-14 + 4e-16 * abs(angle) else number


_sin, _cos = partial(_without_noise, math.sin), partial(_without_noise, math.cos)


def _within_one(ratio: float) -> float:
    return math.copysign(1.0, ratio) if 1 < abs(ratio) < 1 + 1e-12 else ratio


_SAME_RATIO: dict[str, Callable[[Expr], list[Expr]]] = {
    "sin": lambda angle: [Op("-", _HALF_TURN, angle), Op("+", _TURN, angle), Op("-", Neg(_HALF_TURN), angle)],
    "cos": lambda angle: [Op("-", _TURN, angle), Neg(angle)],
    "tan": lambda angle: [Op("+", _HALF_TURN, angle), Op("+", _TURN, angle), Op("-", angle, _HALF_TURN)],
}


def _trig(name: str, number: Callable[[float], float], one_over: str = "", tex: str = "", **more: Any) -> Function:
    """The row for sin, cos or tan, or for `one_over` one of them."""
    ratio = one_over or name
    more["inverse"] = lambda value: [call(f"a{ratio}", quotient(ONE, value) if one_over else value)]
    more["other_angles"] = _SAME_RATIO[ratio]
    return Function(name, number, family="trig", notation=named(name, tex), written_down=not one_over, **more)


def _inverse_trig(ratio: str, number: Callable[[float], float], **more: Any) -> Function:
    more["notation"] = Notation(f"{ratio}⁻¹<all>", rf"\{ratio}^{{-1}}<all>")
    return Function(f"a{ratio}", number, aliases=(f"arc{ratio}",), family="angle", inverse=ratio, **more)


def _inverse_of_reciprocal(ratio: str, number: Callable[[float], float], library: str = "", **more: Any) -> Function:
    """`library` is the ratio's name in SymPy and mpmath, if that is another."""
    name = f"a{library or ratio}"
    aliases = tuple(dict.fromkeys((f"arc{ratio}", f"a{ratio}", f"arc{library or ratio}")))
    notation = Notation(f"{ratio}⁻¹<all>", rf"\operatorname{{{ratio}}}^{{-1}}<all>")
    return Function(name, number, aliases=aliases, family="angle", notation=notation, inverse=ratio, **more)


def _atan2(y: float, x: float) -> float:
    if not (x or y):
        raise ValueError
    # A zero that a minus sign has made is still zero: the angle is 180°, not −180°.
    return math.atan2(y or 0.0, x)


_BEYOND_ONE: dict[str, Any] = {"edges": (-1, 1), "no_value": "needs an angle whose secant or cosecant is within 1"}

ROWS = (
    _trig("sin", _sin),
    _trig("cos", _cos),
    _trig("tan", lambda x: _sin(x) / _cos(x), pole="cos"),
    _trig("cot", lambda x: _cos(x) / _sin(x), one_over="tan", pole="sin"),
    _trig("sec", lambda x: 1 / _cos(x), one_over="cos", pole="cos"),
    _trig(
        "cosec",
        lambda x: 1 / _sin(x),
        one_over="sin",
        tex=r"\operatorname{cosec}",
        aliases=("csc",),
        mpmath="csc",
        sympy="csc",
        pole="sin",
    ),
    _inverse_trig(
        "sin",
        lambda x: math.asin(_within_one(x)),
        edges=(-1, 1),
        no_value="needs an angle whose sine is beyond 1",
        range_note="An inverse sine lies between −90° and 90°",
    ),
    _inverse_trig(
        "cos",
        lambda x: math.acos(_within_one(x)),
        edges=(-1, 1),
        no_value="needs an angle whose cosine is beyond 1",
        range_note="An inverse cosine lies between 0° and 180°",
    ),
    _inverse_trig("tan", math.atan, range_note="An inverse tangent lies between −90° and 90°"),
    _inverse_of_reciprocal("cot", lambda x: math.atan(1 / x) if x else math.pi / 2),
    _inverse_of_reciprocal("sec", lambda x: math.acos(_within_one(1 / x)), **_BEYOND_ONE),
    _inverse_of_reciprocal("cosec", lambda x: math.asin(_within_one(1 / x)), "csc", **_BEYOND_ONE),
    Function(
        "atan2",
        _atan2,
        aliases=("arctan2",),
        arguments=(2,),
        family="angle",
        unit_power=0,
        edges=(0,),
        no_value="has no direction, because both components are zero",
    ),
    Function("direction", arguments=(2,), family="angle", unit_power=0, stands_alone="theta = direction(x, y)"),
    Function("sinh", math.sinh, notation=named("sinh"), mpmath=lambda mp, x: mp.sinh(capped(x, either_sign=True))),
    Function("cosh", math.cosh, notation=named("cosh"), mpmath=lambda mp, x: mp.cosh(capped(x, either_sign=True))),
    Function("tanh", math.tanh, notation=named("tanh")),
)
