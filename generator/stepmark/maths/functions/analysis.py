"""Limits, series, sums and Laplace transforms."""

from __future__ import annotations

from functools import partial

from stepmark.core.errors import BadInput
from stepmark.maths.function_row import UNPRINTED, Binding, Checker, Function, Notation, first_argument
from stepmark.maths.tree import INFINITY, REMAINDER, ZERO, Call, Expr, Neg, Word, call, items_of, names, num
from stepmark.maths.units import Dimension

# The call for each side that a limit may be taken from.
_SIDES = {"+-": "limit", "+": "limit_from_above", "-": "limit_from_below"}
# SymPy's own, so that series(f, x) has the terms that its user expects.
_USUAL_ORDER = num(6)


def _check_apart(check: Checker, variable: Expr, *places: Expr) -> None:
    """The variable is a symbol, and is not a part of where it goes to or runs between."""
    check.symbol(variable)
    if any(check.free(variable) & check.free(place) for place in places):
        raise BadInput(f"`{names(variable)[0]}` cannot stand in its own limits")


def _of_limit(check: Checker, body: Expr, variable: Expr, end: Expr) -> Dimension:
    _check_apart(check, variable, end)
    if end not in (INFINITY, Neg(INFINITY)):
        check.shared((variable, end), "put for one another")
    return check.of(body)


def _read_limit(body: Expr, variable: Expr, point: Expr, dir: Expr = Word("+-")) -> Expr:  # noqa: B008
    if not isinstance(dir, Word) or dir.text not in _SIDES:
        raise BadInput('the side of a limit is "+" or "-", in quotes: limit(f, x, 0, "+")')
    return call(_SIDES[dir.text], body, variable, point)


def _limit(name: str, plain: str = "", tex: str = "", **more: object) -> Function:
    notation = Notation(
        f"lim(<2:atom> → <3>{plain}) <1:atom>", rf"\lim\limits_{{<2:small> \to <3:small>{tex}}} <1:product>", "reaching"
    )
    row = partial(Function, family="calculus", notation=notation, variable_power=0, arguments=())
    return row(name, dimension=_of_limit, working="limits.limit", **more)  # type: ignore[arg-type]


def _read_series(body: Expr, x: Expr, x0: Expr = ZERO, n: Expr = _USUAL_ORDER) -> Expr:
    if x0 in (INFINITY, Neg(INFINITY)):
        raise BadInput("a series is taken about a finite point. For large x, put 1/u for x and expand in u")
    return call("series", body, x, x0, n)


def _of_series(check: Checker, body: Expr, variable: Expr, point: Expr, order: Expr) -> Dimension:
    _check_apart(check, variable, point, order)
    check.shared((variable, point), "put for one another")
    check.plain(order, "the order of a series")
    return check.of(body)


def _read_range(name: str, body: Expr, *ranges: Expr) -> Expr:
    """summation(f, (k, a, b)) as four arguments. With more than one counter, the first is innermost."""
    for counter_and_ends in [ranges] if len(ranges) == 3 and len(items_of(ranges[0])) == 1 else map(items_of, ranges):
        if len(counter_and_ends) != 3:
            raise BadInput(f"write `{name}(f, (k, 1, n))`, with the counter and both its ends. A list has `sum(m)`")
        body = call(name, body, *counter_and_ends)
    return body


def _of_range(check: Checker, body: Expr, counter: Expr, *ends: Expr) -> Dimension:
    _check_apart(check, counter, *ends)
    for part in (counter, *ends):
        if part != INFINITY:
            check.plain(part, "the counter of a sum or product")
    return check.of(body)


def _of_product(check: Checker, body: Expr, *counting: Expr) -> Dimension:
    check.plain(body, "a repeated product")
    return _of_range(check, body, *counting)


def _over_range(name: str, alias: str, plain: str, tex: str, **more: object) -> Function:
    notation = Notation(
        f"{plain}(<2:atom> = <3> to <4>) <1:atom>",
        rf"\{tex}\limits_{{<2:small> = <3:small>}}^{{<4:small>}} <1:product>",
        "reaching",
    )
    row = partial(Function, arguments=(2, 3, 4), family="calculus", notation=notation, variable_power=0)
    return row(name, aliases=(alias,), read=partial(_read_range, name), **more)  # type: ignore[arg-type]


def _of_transform(check: Checker, body: Expr, old: Expr, new: Expr) -> Dimension:
    """A transform is an integral over the old variable, whose product with the new one is a plain number."""
    powers = zip(check.symbol(old), check.symbol(new), strict=True)
    if old == new or any(first + second for first, second in powers):
        raise BadInput("a transform has two symbols, such as t and s, with no units or with `s` and `1/s`")
    return tuple(first + second for first, second in zip(check.of(body), check.of(old), strict=True))


def _transform_itself(transform: Call, *indexes: Expr) -> Expr:
    """SymPy gives the transform first, and then where it converges."""
    if indexes != (ZERO,):
        raise BadInput("only the transform itself is given. Leave the index out, or write [0]")
    return transform


def _transform(name: str, plain: str, tex: str, working: str) -> Function:
    return Function(
        name,
        arguments=(3,),
        keywords=("noconds", "simplify"),
        read=lambda *arguments, **options: call(name, *arguments),
        indexed=_transform_itself,
        family="calculus",
        notation=Notation(f"L{plain}{{<1>}}", rf"\mathcal{{L}}{tex}\left\{{<1>\right\}}"),
        variable_power=1,
        dimension=_of_transform,
        working=working,
    )


ROWS = (
    _limit("limit", aliases=("Limit", "lim"), arguments=(3, 4), keywords=("dir",), read=_read_limit),
    _limit(_SIDES["+"], "⁺", "{}^{+}"),
    _limit(_SIDES["-"], "⁻", "{}^{-}"),
    Function(
        "series",
        arguments=(2, 3, 4),
        keywords=("x0", "n"),
        read=_read_series,
        family="calculus",
        notation=Notation("the series of <1>", r"\text{the series of } <1>", "reaching", Binding.RELATION),
        variable_power=0,
        dimension=_of_series,
        free=lambda free, *arguments: frozenset().union(*map(free, arguments)),
        gives=lambda structure, *arguments: "series",
        working="series.series",
        holds=True,
    ),
    Function(
        "removeO",
        family="rewrite",
        notation=UNPRINTED,
        dimension=lambda check, series: check.of(series, "series"),
        mpmath=first_argument,
        sympy=first_argument,
        working="series.without_remainder",
    ),
    # The terms of a series or a sum that are not written.
    Function(
        REMAINDER.function,
        arguments=(),
        notation=Notation("…", r"\cdots ", "atom"),
        mpmath=lambda mp: mp.zero,
        sympy=lambda sp: sp.S.Zero,
    ),
    _over_range("summation", "Sum", "Σ", "sum", dimension=_of_range, working="sums.summation"),
    _over_range("product", "Product", "Π", "prod", dimension=_of_product, working="sums.product"),
    _transform("laplace_transform", "", "", "laplace.transform"),
    _transform("inverse_laplace_transform", "⁻¹", "^{-1}", "laplace.inverse_transform"),
)
