"""Carrying out a symbolic step. SymPy is loaded only when one is met."""

from __future__ import annotations

from stepmark.compile.program import Algebra, Line
from stepmark.maths.tree import Expr, Name, Op
from stepmark.solve.fill import filled
from stepmark.solve.ledger import Ledger


def work_algebra(item: Algebra, ledger: Ledger) -> list[Line]:
    """Enter the step's result in the ledger, and return the lines that lead to it."""
    from stepmark.solve.symbolic import tidy_inside, work

    unknown, values = item.target.quantity, ledger.printed or ledger.values
    left, right = item.left and filled(item.left, values), tidy_inside(filled(item.right, values))
    outcome = work(left, right, unknown.name, item.symbols)
    assert isinstance(item.written, Op)
    written = (item.written.left, item.written.right)
    lines = [Line(written), Line((left, right))] if left else []
    parts: list[Expr] = [unknown.symbol] if left else [*written, right, *outcome.working]
    if unknown.kind == "number":
        assert outcome.number is not None
        ledger.define(item.target, outcome.number)
        return [*lines, Line((*parts, outcome.result), item.target)]
    ledger.enter(unknown, outcome.result)
    parts.append(outcome.result)
    if unknown.indefinite:
        parts[3:] = map(with_constant, parts[3:])
    return [*lines, Line(tuple(parts))]


def with_constant(integral: Expr) -> Expr:
    return Op("+", integral, Name("C"))
