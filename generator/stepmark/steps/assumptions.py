"""Checking a value that is put into a result which was found on an assumption about that letter.

A definite integral and a limit take their letters to be positive, and a sum to infinity takes itself to converge.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from stepmark.maths.evaluate import Undefined
from stepmark.maths.functions import in_family
from stepmark.maths.printer import plain
from stepmark.maths.tree import INFINITY, Expr, Name, Op, Ref, calls, is_indefinite, names, replaced, walk
from stepmark.solve import exact_values
from stepmark.solve.working_values import WorkingValues

if TYPE_CHECKING:
    from collections.abc import Callable

    from stepmark.values.symbolic import Algebra

_SOURCE = "{}:source"
_ASSUMING = ("integrate", "limit", "limit_from_above", "limit_from_below")
# The result may have been kept in rounded decimals.
_AGREEMENT = 1e-3


def keep_source(name: str, formula: Expr, known: WorkingValues) -> None:
    """Keep the formula that a result was worked from, if the working may have assumed something of its letters."""
    nodes = list(walk(formula))
    if any(calls(node, *_ASSUMING) or _is_endless(node) for node in nodes) and not any(map(is_indefinite, nodes)):
        known.values[_SOURCE.format(name)] = formula


def _is_endless(expr: Expr) -> bool:
    return calls(expr, "summation", "product") and expr.arguments[-1] == INFINITY


def check_values_put_in(formula: Expr, filled: Callable[[Expr], Expr], algebra: Algebra, known: WorkingValues) -> None:
    """Raise Undefined if an `at` of an earlier result differs from that result worked afresh with the value in."""
    from stepmark.maths.sampled import agree

    for node in walk(formula):
        if not calls(node, "at") or not isinstance(body := node.arguments[0], Ref) or body.name in known.changes:
            continue
        source, letter, value = known.values.get(_SOURCE.format(body.name)), *map(filled, node.arguments[1:])
        if source is None or not isinstance(letter, Name) or names(value):
            continue
        is_bound = any(in_family(part, "calculus") and letter in part.arguments[1:2] for part in walk(source))
        is_doubtful = (exact_values.number_of(value) or 0) < 0 or any(map(_is_endless, walk(source)))
        if is_bound or not is_doubtful:
            continue
        claimed = replaced(filled(body), letter.id, value)
        try:
            true = algebra.work(replaced(source, letter.id, value)).result
        except Undefined as cause:
            raise Undefined(f"takes `{body.name}` at {plain(Op('=', letter, value))}, where its step {cause}") from None
        if not agree(claimed, true, frozenset(names(claimed)), _AGREEMENT):
            where = plain(Op("=", letter, value))
            raise Undefined(f"takes `{body.name}` at {where}, where its formula does not hold. Put the value in first")
