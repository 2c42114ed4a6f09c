"""Reading what a proof is made of: its claim, its lines and its conditions."""

from __future__ import annotations

from dataclasses import replace

from stepmark.compile import lists
from stepmark.compile.declare import declare
from stepmark.compile.model import Claimed, Given
from stepmark.compile.scope import Scope
from stepmark.core.errors import BadInput, quoted
from stepmark.files.yaml_reader import Cursor
from stepmark.load.question import GivenSpec
from stepmark.maths.functions import FUNCTIONS
from stepmark.maths.parser import parse
from stepmark.maths.printer import plain
from stepmark.maths.tree import (
    COMPARISONS,
    INFINITY,
    Call,
    Expr,
    Name,
    Num,
    Op,
    Ref,
    Word,
    calls,
    is_op,
    names,
    rebuilt,
    walk,
)
from stepmark.maths.units import DEGREE, RADIAN

CALCULUS = ("diff", "integrate", "at")


def compile_claim(name: str, spec: GivenSpec, at: Cursor, scope: Scope) -> list[Given]:
    assert spec.claim
    if stray := [key for key in spec.keys if key not in ("claim", "where")]:
        raise BadInput(f"{quoted(stray)} cannot stand beside `claim`")
    claim, where = read_equation(spec.claim, scope), tuple(read_condition(text, scope) for text in spec.where)
    quantity = replace(declare(name, "", None, None, None), kind="expression", free=letters_of(claim, scope))
    scope.add(quantity)
    scope.shared.claims[quantity.name] = claim, where
    return [Given(at.place, quantity, Claimed(claim, where=where), listed=False)]


def letters_of(expr: Expr, scope: Scope) -> frozenset[str]:
    """The symbols in a formula that has been read, and in the formulas that it names."""
    named = (scope[node.name].free for node in walk(expr) if isinstance(node, Ref))
    return frozenset(names(expr)).union(*named)


def read_formula(parsed: Expr, scope: Scope) -> Expr:
    """One side of a line, with a reference for each value. Hidden givens serve as numbers of the working."""
    written = lists.single(scope.resolve(parsed, hidden=True), scope)
    for node in walk(written):
        _check(node, scope)

    def referred(expr: Expr) -> Expr:
        if not isinstance(expr, Name) or (quantity := scope[expr.id]).kind == "symbol":
            return rebuilt(expr, referred)
        return Ref(quantity.name, quantity.name, unit=DEGREE if quantity.unit == DEGREE else None)

    return referred(written)


def _check(node: Expr, scope: Scope) -> None:
    if isinstance(node, Word) or (isinstance(node, Op) and node.op not in "+-*/^"):
        raise BadInput(f"`{plain(node)}` cannot stand inside a line. A condition goes under `assume`")
    if isinstance(node, Name) and (
        scope[node.id].kind not in ("number", "symbol", "expression") or node.id in scope.shared.claims
    ):
        raise BadInput(f"`{node.id}` is not a number or a formula, so it cannot stand in a line")
    unit = node.unit if isinstance(node, Num) else scope[node.id].unit if isinstance(node, Name) else None
    is_letter = isinstance(node, Name) and scope[node.id].kind == "symbol"
    if unit and unit.terms and unit not in (DEGREE, RADIAN) and not is_letter:
        raise BadInput(f"`{plain(node)}` is in {unit}, and lines hold only plain numbers and angles. Use `eq` for it")
    if (
        isinstance(node, Call)
        and node != INFINITY
        and node.function not in CALCULUS
        and not FUNCTIONS[node.function].number
    ):
        raise BadInput(f"a line with `{node.function}` in it cannot be proved. Write out what it comes to")
    if calls(node, *CALCULUS) and not (
        isinstance(variable := node.arguments[1], Name) and scope[variable.id].kind == "symbol"
    ):
        raise BadInput(f"the second thing in `{node.function}(…)` must be a name listed under `symbols`")


def read_equation(text: str, scope: Scope) -> Op:
    parsed = parse(text)
    if not is_op(parsed, "=", "=="):
        raise BadInput(f"`{text}` is not an equation")
    return Op("=", read_formula(parsed.left, scope), read_formula(parsed.right, scope))


def read_condition(text: str, scope: Scope) -> Expr:
    """An assumption: an equation, or comparisons."""

    def read(expr: Expr) -> Expr:
        if is_op(expr, "and", "or"):
            return rebuilt(expr, read)
        if not is_op(expr, *COMPARISONS) or expr.op == "==":
            raise BadInput(f"`{text}` is not one equation, nor a comparison such as `0 < theta < pi/2`")
        return rebuilt(expr, lambda side: read_formula(side, scope))

    parsed = parse(text)
    return read_equation(text, scope) if is_op(parsed, "=", "==") else read(parsed)
