"""The error, gamma and beta functions, and the inverses of hyperbolic functions."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any

from stepmark.core import limits
from stepmark.maths.function_row import Function, Notation, capped, named


def _bounded(name: str) -> Callable[..., Any]:
    """The library's function, for arguments whose factorials can be worked at once."""

    def value(library: Any, *arguments: Any) -> Any:
        if any(getattr(argument, "is_number", True) and abs(argument) > limits.FACTORIAL for argument in arguments):
            raise OverflowError
        return getattr(library, name)(*arguments)

    return value


def _beta_in_sympy(sp: Any, first: Any, second: Any) -> Any:
    gamma = _bounded("gamma")
    return gamma(sp, first) * gamma(sp, second) / gamma(sp, first + second)


def _one_over(name: str, function: Callable[[float], float], library: str = "") -> Function:
    return Function(
        name,
        lambda x: 1 / function(x),
        aliases=(library,) if library else (),
        notation=named(name, rf"\operatorname{{{name}}}"),
        sympy=library,
        mpmath=lambda mp, x: getattr(mp, library or name)(capped(x, either_sign=True)),
    )


def _inverse(name: str, number: Callable[[float], float], **more: Any) -> Function:
    notation = Notation(f"{name}⁻¹<all>", rf"\{name}^{{-1}}<all>")
    # An answer is written with logarithms, as the textbook has it, so these do not come back from SymPy.
    return Function(f"a{name}", number, aliases=(f"arc{name}",), notation=notation, inverse=name, **more)


_AT_A_POLE = "takes the gamma function of zero or of a negative whole number"

ROWS = (
    Function("erf", math.erf, written_down=True),
    Function("erfc", math.erfc, written_down=True),
    Function(
        "gamma",
        math.gamma,
        common_names=("gamma",),
        notation=Notation("Γ<all>", r"\Gamma<all>"),
        sympy=_bounded("gamma"),
        from_sympy="gamma",
        mpmath=_bounded("gamma"),
        edges=(0,),
        no_value=_AT_A_POLE,
    ),
    Function(
        "beta",
        lambda m, n: math.gamma(m) * math.gamma(n) / math.gamma(m + n),
        common_names=("beta",),
        arguments=(2,),
        notation=Notation("B<all>", "B<all>"),
        sympy=_beta_in_sympy,
        mpmath=_bounded("beta"),
        edges=(0,),
        no_value=_AT_A_POLE,
    ),
    _one_over("coth", math.tanh),
    _one_over("sech", math.cosh),
    _one_over("cosech", math.sinh, "csch"),
    _inverse("sinh", math.asinh, sympy=lambda sp, x: sp.log(x + sp.sqrt(x**2 + 1))),
    _inverse(
        "cosh",
        math.acosh,
        sympy=lambda sp, x: sp.log(x + sp.sqrt(x**2 - 1)),
        edges=(1,),
        no_value="needs a number whose cosh is less than 1",
    ),
    _inverse(
        "tanh",
        math.atanh,
        sympy=lambda sp, x: sp.log((1 + x) / (1 - x)) / 2,
        edges=(-1, 1),
        no_value="needs a number whose tanh is 1 or beyond",
    ),
)
