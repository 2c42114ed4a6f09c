"""Operations that change the form of a formula and keep its value."""

from __future__ import annotations

from functools import partial

from stepmark.maths.function_row import UNPRINTED, Function, first_argument

_rewrite = partial(
    Function, family="rewrite", notation=UNPRINTED, unit_power=1, mpmath=first_argument, working="rewriting.rewritten"
)


ROWS = (
    _rewrite("simplify"),
    _rewrite("expand"),
    _rewrite("factor"),
)
