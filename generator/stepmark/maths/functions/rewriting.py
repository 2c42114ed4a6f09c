"""Operations that change the form of a formula and keep its value, and those that take a part of it."""

from __future__ import annotations

from functools import partial
from typing import Any

from stepmark.maths.function_row import UNPRINTED, Checker, Free, Function, Notation, first_argument
from stepmark.maths.runaway import check_expansion, check_multiple_angles
from stepmark.maths.tree import ONE, Expr, Name, Op, call, is_bare_number, is_op, items_of, names, num
from stepmark.maths.units import DIMENSIONLESS, Dimension


def _in_sympy(name: str, options: dict[str, bool], sp: Any, body: Any, *others: Any) -> Any:
    check_expansion(body)
    return getattr(sp, name)(body, *others, **options)


def _expand_trig(sp: Any, body: Any) -> Any:
    check_multiple_angles(body)
    return _in_sympy("expand_trig", {}, sp, body)


def _same_dimension(check: Checker, body: Expr, *symbols: Expr) -> Dimension:
    for symbol in symbols:
        check.of(symbol)
    return check.of(body, "equation", "list")


def _rewrite(name: str, options: dict[str, bool] | None = None, **more: Any) -> Function:
    """`options` go to SymPy's function of that name."""
    more.setdefault("sympy", partial(_in_sympy, name, options or {}))
    more.setdefault("working", "rewriting.rewritten")
    return Function(
        name,
        family="rewrite",
        notation=UNPRINTED,
        unit_power=1,
        mpmath=first_argument,
        dimension=_same_dimension,
        free=lambda free, body, *symbols: free(body),
        gives=lambda structure, body, *symbols: structure(body),
        **more,
    )


def _forced(name: str) -> Function:
    """A rule that SymPy applies only to positive symbols unless it is forced to. The textbook always applies it."""
    return _rewrite(name, {"force": True}, keywords=("force",), read=lambda body, **force: call(name, body))


def _read_expand(body: Expr, **hints: Expr) -> Expr:
    if hints.get("trig") == Name("True"):
        body = call("expand_trig", body)
    return call("expand", call("expand_log", body) if hints.get("force") == Name("True") else body)


def _read_nsimplify(body: Expr, **rational: Expr) -> Expr:
    if is_bare_number(body):
        above, below = body.number.as_integer_ratio()
        return num(above) if below == 1 else Op("/", num(above), num(below))
    return call("nsimplify", body)


def _read_coeff(body: Expr, term: Expr, power: Expr = ONE) -> Expr:
    if is_op(term, "^") and isinstance(term.left, Name) and power == ONE:
        return call("coeff", body, term.left, term.right)
    return call("coeff", body, term, power)


def _without_symbol(free: Free, body: Expr, term: Expr, *power: Expr) -> frozenset[str]:
    return free(body) - set(names(term))


def _plain_parts(check: Checker, *parts: Expr) -> Dimension:
    """The units of a part of a formula would depend on the formula."""
    for part in parts:
        check.plain(part, "taking a part of a formula")
    return DIMENSIONLESS


def _part(name: str, plain: str, tex: str, **more: Any) -> Function:
    notation = Notation(f"{plain} <1:atom>", rf"{tex} <1:product>", "reaching")
    return Function(name, family="calculus", notation=notation, dimension=_plain_parts, working=f"parts.{name}", **more)


ROWS = (
    _rewrite("simplify"),
    _rewrite("expand", keywords=("trig", "force"), read=_read_expand),
    _rewrite("factor"),
    _rewrite("apart", arguments=(1, 2)),
    _rewrite("together"),
    _rewrite("cancel", aliases=("ratsimp",)),
    _rewrite(
        "collect",
        arguments=(2,),
        read=lambda body, symbols: call("collect", body, *items_of(symbols)),
        sympy=lambda sp, body, *symbols: sp.collect(_in_sympy("expand", {}, sp, body), symbols),
    ),
    _rewrite("trigsimp"),
    _rewrite("expand_trig", sympy=_expand_trig),
    _rewrite("radsimp"),
    _rewrite(
        "nsimplify",
        keywords=("rational",),
        read=_read_nsimplify,
        sympy=first_argument,
        working="rewriting.in_fractions",
    ),
    _forced("expand_log"),
    _forced("logcombine"),
    _forced("powsimp"),
    _part("numer", "numerator of", r"\text{numerator of }"),
    _part("denom", "denominator of", r"\text{denominator of }"),
    _part(
        "degree",
        "degree of",
        r"\text{degree of }",
        arguments=(1, 2),
        keywords=("gen",),
        read=lambda body, gen=None: call("degree", body, *([gen] if gen else [])),
        free=lambda free, *arguments: frozenset(),
    ),
    Function(
        "coeff",
        arguments=(2, 3),
        read=_read_coeff,
        family="calculus",
        notation=lambda body, term, power: Notation(
            f"coefficient of <2:atom>{'' if power == ONE else '<3:raised>'} in <1:atom>",
            rf"\text{{coefficient of }} <2:atom>{'' if power == ONE else '<3:raised>'} \text{{ in }} <1:product>",
            "reaching",
        ),
        dimension=_plain_parts,
        free=_without_symbol,
        working="parts.coeff",
    ),
)
