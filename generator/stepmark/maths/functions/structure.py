"""The calls that only the parser or the compiler writes: lists, indexes, constants and the like."""

from __future__ import annotations

import operator
from functools import partial

from stepmark.maths.function_row import Function, Notation, first_argument
from stepmark.maths.tree import (
    IMAGINARY,
    INFINITY,
    TIDY,
)

_internal = partial(Function, arguments=())


ROWS = (
    # A plain number that is an angle.
    _internal(
        "radians",
        float,
        notation=Notation("<1:product> rad", r"<1:product>\ \mathrm{rad}", "unit"),
        mpmath=first_argument,
        sympy=first_argument,
    ),
    _internal("not", operator.not_),
    _internal(TIDY),
    _internal("list", notation=Notation("[<each>]", r"\left[<each>\right]", "atom")),
    _internal("index", notation=Notation("<1:atom>[<rest>]", r"<1:atom>[<rest>]", "atom")),
    _internal(IMAGINARY.function, notation=Notation("i", "i", "atom"), mpmath=lambda mp: mp.j, sympy=lambda sp: sp.I),
    _internal(
        INFINITY.function, notation=Notation("∞", r"\infty ", "atom"), mpmath=lambda mp: mp.inf, sympy=lambda sp: sp.oo
    ),
)
