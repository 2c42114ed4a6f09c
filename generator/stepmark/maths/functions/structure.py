"""The calls that only the parser or the compiler writes: lists, indexes, constants and the like."""

from __future__ import annotations

import operator
from functools import partial

from stepmark.core.errors import BadInput
from stepmark.maths.function_row import UNPRINTED, Checker, Function, Notation, first_argument
from stepmark.maths.tree import (
    INFINITY,
    TIDY,
    ZERO,
    Call,
    Expr,
    Name,
    Neg,
    call,
)
from stepmark.maths.units import DIMENSIONLESS, Dimension

DOUBTFUL_CALL = "doubtful_call"
COUNTED_FROM_ONE = "items are counted from 1, as in a textbook, so the first is [1]"

_internal = partial(Function, arguments=())


def read_index(base: Expr, *indexes: Expr) -> Expr:
    """The tree for `base[indexes]`."""
    if any(index == ZERO or isinstance(index, Neg) for index in indexes):
        raise BadInput(COUNTED_FROM_ONE)
    if not 0 < len(indexes) <= 2:
        raise BadInput("an index is one number, or the row and column of a matrix")
    return call("index", base, *indexes)


def _of_item(check: Checker, listed: Expr, *indexes: Expr) -> Dimension:
    if check.structure(listed) != "list" or len(indexes) > 1:
        raise BadInput("only a list has items, and each has one index. Round brackets group a formula")
    found = check.of(listed, "list")
    if isinstance(indexes[0], Name) and check.unit(indexes[0]).terms:
        return check.symbol(indexes[0])
    check.plain(indexes[0], "an index")
    return found


def _over_list(check: Checker, inner: Call) -> Dimension:
    found = check.of(inner.arguments[0], "list")
    return DIMENSIONLESS if inner.function == "count" else found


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
    _internal(
        "list",
        notation=Notation("[<each>]", r"\left[<each>\right]", "atom"),
        dimension=lambda check, *items: check.shared(items, "in one list"),
        gives=lambda structure, *items: "list",
    ),
    _internal(
        "index",
        family="calculus",
        notation=Notation("<1:atom>[<rest>]", r"<1:atom>[<rest>]", "atom"),
        dimension=_of_item,
        free=lambda free, listed, *indexes: free(listed),
        working="parts.item",
        holds=True,
    ),
    # It holds a call such as max(r), where the length of r depends on the numbers.
    _internal(
        "over_list", family="calculus", notation=UNPRINTED, dimension=_over_list, working="parts.over_list", holds=True
    ),
    # It holds a call that was typed with one of its `common_names`, and that name, until the names are known.
    _internal(DOUBTFUL_CALL, notation=UNPRINTED),
    _internal("identical", family="calculus", working="in_numbers.identical"),
    _internal(
        INFINITY.function, notation=Notation("∞", r"\infty ", "atom"), mpmath=lambda mp: mp.inf, sympy=lambda sp: sp.oo
    ),
)
