"""The table of functions. To add a function, add a row: see docs/internals/adding-a-function.md.

SymPy and mpmath are slow to import, so a row names their functions or is handed the library.
"""

from __future__ import annotations

import math
import operator
from collections.abc import Callable
from fractions import Fraction
from functools import cache, partial
from typing import Any, TypeGuard

from stepmark.core import limits
from stepmark.maths.function_row import UNPRINTED, Binding, Family, Function, Notation
from stepmark.maths.tree import (
    ANTIDERIVATIVE,
    ONE,
    TIDY,
    TWO,
    Call,
    Expr,
    Name,
    Neg,
    Op,
    call,
    calls,
    num,
    quotient,
    sum_of,
)
from stepmark.maths.units import DEGREE

# Sample points at which a value passes e to this power are left out.
LARGEST_LOGARITHM = 230
_HALF_TURN, _TURN = num(180, DEGREE), num(360, DEGREE)


def _without_noise(function: Callable[[float], float], angle: float) -> float:
    """A sine or cosine, without the binary noise that would keep cos 90° from being 0."""
    number = function(angle)
    return 0.0 if abs(number) < 1e-14 + 4e-16 * abs(angle) else number


_sin, _cos = partial(_without_noise, math.sin), partial(_without_noise, math.cos)


def _within_one(ratio: float) -> float:
    return math.copysign(1.0, ratio) if 1 < abs(ratio) < 1 + 1e-12 else ratio


def _capped(exponent: Any, *, either_sign: bool = False) -> Any:
    if (abs(exponent) if either_sign else exponent) > LARGEST_LOGARITHM:
        raise OverflowError
    return exponent


def _first(library: Any, value: Any, *others: Any) -> Any:
    return value


def _total(items: list[Expr]) -> Expr:
    return sum_of((1, term) for term in items)


@cache
def _named(plain: str, tex: str = "") -> Notation:
    return Notation(f"{plain}<1:argument>", (tex or f"\\{plain}") + "<1:argument>", "named")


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
    return Function(name, number, family="trig", notation=_named(name, tex), written_down=not one_over, **more)


def _inverse_trig(ratio: str, number: Callable[[float], float], **more: Any) -> Function:
    more["notation"] = Notation(f"{ratio}⁻¹<all>", rf"\{ratio}^{{-1}}<all>")
    return Function(f"a{ratio}", number, aliases=(f"arc{ratio}",), family="angle", inverse=ratio, **more)


def _extreme(name: str, pick: Callable[[Any], Any]) -> Function:
    return Function(
        name,
        lambda *numbers: pick(numbers),
        arguments=range(1, limits.LIST_LENGTH),
        notation=Notation(f"{name}<all>", rf"\{name}<all>", "atom"),
        unit_power=1,
        mpmath=lambda mp, *numbers: pick(numbers),
        sympy=name.capitalize(),
        exact=lambda *numbers: pick(numbers),
        selects=True,
        written_out=lambda items: call(name, *items),
    )


def _derivative(body: Expr, variable: Expr) -> Notation:
    if isinstance(body, Name) and not body.shown:
        return Notation("d<1:atom>/d<2:atom>", r"\frac{d<1>}{d<2:small>}", "stacked")
    return Notation("d/d<2:atom> <1:bracketed>", r"\frac{d}{d<2:small>}<1:bracketed>", "stacked")


def _integral(body: Expr, variable: Expr, *ends: Expr) -> Notation:
    if not ends:
        return Notation("∫ <1:atom> d<2:atom>", r"\int <1:term>\,d<2:small>", "reaching")
    # In "from 0 to 2 + 1", nothing would say where the upper limit ends.
    plain = "∫ <1:atom> d<2:atom> from <3:atom> to <4:atom>"
    return Notation(plain, r"\int_{<3:small>}^{<4:small>} <1:term>\,d<2:small>", "reaching", Binding.RELATION)


_NOT_POSITIVE = "takes the logarithm of a number that is not positive"
_logarithm = partial(Function, family="power", written_down=True, edges=(0,), no_value=_NOT_POSITIVE)
_rewrite = partial(Function, family="rewrite", notation=UNPRINTED, unit_power=1, mpmath=_first)
_internal = partial(Function, arguments=())

_ROWS = (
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
    Function("direction", arguments=(2,), family="angle", unit_power=0),
    Function("sinh", math.sinh, notation=_named("sinh"), mpmath=lambda mp, x: mp.sinh(_capped(x, either_sign=True))),
    Function("cosh", math.cosh, notation=_named("cosh"), mpmath=lambda mp, x: mp.cosh(_capped(x, either_sign=True))),
    Function("tanh", math.tanh, notation=_named("tanh")),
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
        mpmath=lambda mp, x: mp.exp(_capped(x)),
        written_down=True,
        inverse="ln",
    ),
    _logarithm(
        "ln",
        math.log,
        notation=lambda x: Notation("ln <1>", r"\ln <1>", "named") if calls(x, "abs") else _named("ln"),
        sympy="log",
        inverse="exp",
    ),
    _logarithm(
        "log10",
        math.log10,
        notation=_named("log₁₀", r"\log_{10}"),
        sympy=lambda sp, x: sp.log(x, 10),
        inverse=lambda value: [Op("^", num(10), value)],
    ),
    Function(
        "abs",
        abs,
        notation=Notation("|<1>|", r"\left|<1>\right|", "bars"),
        unit_power=1,
        mpmath="fabs",
        sympy="Abs",
        exact=abs,
        edges=(0,),
        inverse=lambda value: [value, Neg(value)],
        undoing=("Taking the plus sign,", "Taking the minus sign,"),
        range_note="An absolute value cannot be negative",
    ),
    _extreme("min", min),
    _extreme("max", max),
    Function("sum", written_out=_total, notation=Notation("Σ <1:atom>", r"\Sigma\,<1:term>", "reaching")),
    Function("cumsum", written_out=_total, running=True),
    Function("mean", written_out=lambda items: Op("/", _total(items), num(len(items)))),
    Function("count", written_out=lambda items: num(len(items))),
    _rewrite("simplify"),
    _rewrite("expand"),
    _rewrite("factor"),
    Function("diff", arguments=(2,), family="calculus", notation=_derivative, variable_power=-1),
    Function("integrate", arguments=(2, 4), family="calculus", notation=_integral, variable_power=1),
    Function(
        "at",
        arguments=(3,),
        family="calculus",
        # Without the brackets, a line would run on as x = 3 = 6.
        notation=Notation(
            "([<1>] at <2:atom> = <3>)", r"\left[<1>\right]_{<2:small> = <3:small>}", "closed", Binding.ATOM
        ),
        variable_power=0,
    ),
    # An antiderivative with the limits that are still to be put in.
    _internal(
        "between",
        notation=Notation(
            "[<1>] from <2:atom> to <3:atom>", r"\left[<1>\right]_{<2:small>}^{<3:small>}", "closed", Binding.RELATION
        ),
    ),
    # A plain number that is an angle.
    _internal(
        "radians",
        float,
        notation=Notation("<1:product> rad", r"<1:product>\ \mathrm{rad}", "unit"),
        mpmath=_first,
        sympy=_first,
    ),
    _internal("not", operator.not_),
    _internal(ANTIDERIVATIVE, notation=UNPRINTED, sympy=_first),
    _internal(TIDY),
)
FUNCTIONS = {function.name: function for function in _ROWS}


def typed_names() -> list[str]:
    """The functions that an author may use."""
    return [name for name, row in FUNCTIONS.items() if row.arguments]


def typed_as(name: str) -> Function | None:
    """The function that an author means by this name or alias."""
    return next((row for row in FUNCTIONS.values() if row.arguments and name in (row.name, *row.aliases)), None)


def row_of(expr: Expr) -> Function | None:
    """The row of the function that it calls, if it is a call."""
    return FUNCTIONS[expr.function] if isinstance(expr, Call) else None


def in_family(expr: Expr, *families: Family) -> TypeGuard[Call]:
    """Whether it is a call of a function of one of these families."""
    return isinstance(expr, Call) and FUNCTIONS[expr.function].family in families
