"""Determinants by expansion, cofactors, the adjoint and the inverse, as they are worked by hand."""

from __future__ import annotations

from stepmark.compile.program import Shown
from stepmark.maths.evaluate import Undefined
from stepmark.maths.functions.matrices import SINGULAR
from stepmark.maths.linear.exact import Style
from stepmark.maths.linear.numeric import confirm
from stepmark.maths.linear.trees import (
    matrix,
    multiple,
    negated,
    rows_of,
    sign_and_size,
    signed_sum,
    times,
    without,
)
from stepmark.maths.tree import ONE, ZERO, Expr, Name, Neg, Op, call, is_op, num, walk
from stepmark.steps.linear.worked import Worked, without_repeats
from stepmark.steps.methods.method import line, sentence


def _cross_products(square: Expr, style: Style) -> Expr:
    """The two products of a 2 × 2 determinant, worked out but not yet added."""
    (a, b), (c, d) = rows_of(square)
    first, second = style.worked(Op("*", a, d)), style.worked(Op("*", b, c))
    return Op("-", first, second) if second == ZERO else signed_sum([first, negated(second)])


def determinant(square: Expr, style: Style) -> list[Expr]:
    """The line that expands a determinant along its first row."""
    rows, whole = rows_of(square), call("det", square)
    chain: list[Expr] = [whole]
    if len(rows) == 2:
        (a, b), (c, d) = rows
        chain += [Op("-", times(a, d), times(b, c)), _cross_products(square, style)]
    elif len(rows) > 2:
        factors = [negated(entry) if place % 2 else entry for place, entry in enumerate(rows[0])]
        terms = [(factor, without(rows, 0, place)) for place, factor in enumerate(factors) if factor != ZERO]
        chain.append(signed_sum(multiple(factor, call("det", minor)) for factor, minor in terms))
        if len(rows) == 3:
            chain.append(signed_sum(_before(factor, _cross_products(minor, style)) for factor, minor in terms))
        else:
            chain.append(signed_sum(times(factor, style.worked(call("det", minor))) for factor, minor in terms))
        chain.append(signed_sum(style.worked(Op("*", factor, call("det", minor))) for factor, minor in terms))
    chain.append(style.worked(whole))
    confirm(*chain, figures=style.figures)
    return without_repeats(chain)


def _before(factor: Expr, bracket: Expr) -> Expr:
    """The factor before a bracket. A 1 is written too, since it is an entry of the row."""
    sign, size = sign_and_size(factor)
    return Op("*", size, bracket) if sign > 0 else Neg(Op("*", size, bracket))


def minor(square: Expr, row: int, place: int, style: Style, *, signed: bool) -> list[Expr]:
    """The line for one minor, or for its cofactor if `signed`. Rows and columns count from 0."""
    rows = rows_of(square)
    whole = call("cofactor" if signed else "minor", square, num(row + 1), num(place + 1))
    chain: list[Expr] = []
    if len(rows) > 2:
        rest = without(rows, row, place)
        chain = [call("det", rest), *([_cross_products(rest, style)] if len(rows) == 3 else [])]
    if signed and (row + place) % 2:
        chain = [Neg(part) for part in chain]
    chain.append(style.worked(whole))
    confirm(whole, *chain, figures=style.figures)
    return without_repeats(chain)


def minors(label: Expr, square: Expr, style: Style, *, signed: bool) -> Worked:
    """Every minor of the matrix, or every cofactor if `signed`, and the matrix of them."""
    letter = (label.id if isinstance(label, Name) and len(label.id) == 1 else "C") if signed else "M"
    places = range(len(rows_of(square)))
    chains = [[minor(square, row, place, style, signed=signed) for place in places] for row in places]
    named = [(Name(f"{letter}{row + 1}{place + 1}"), chains[row][place]) for row in places for place in places]
    lines: list[Shown]
    if len(places) > 2:
        lines = [sentence("Cofactors:" if signed else "Minors:"), *(line(name, *chain) for name, chain in named)]
    else:
        pieces = [piece for name, chain in named for piece in (",\u2003", Op("=", name, chain[-1]))]
        lines = [sentence("Cofactors: " if signed else "Minors: ", *pieces[1:])]
    return Worked([matrix([chain[-1] for chain in row] for row in chains)], [lines])


def adjoint(label: Expr, square: Expr, style: Style) -> Worked:
    cofactors = minors(label, square, style, signed=True)
    result = matrix(zip(*rows_of(cofactors.result), strict=True))
    size = num(len(rows_of(square)))
    confirm(Op("*", square, result), Op("*", call("det", square), call("eye", size)), figures=style.figures and 2)
    return Worked([call("transpose", cofactors.result), result], cofactors.stages)


def inverse(label: Expr, square: Expr, style: Style) -> Worked:
    """The inverse by the adjoint, with 1/|A| left in front. Its stages are the determinant, cofactors and adjoint."""
    expansion, size, inverted = determinant(square, style), call("det", label), call("inv", label)
    if expansion[-1] == ZERO:
        raise Undefined(SINGULAR)
    exists = sentence("Since ", Op("!=", size, ZERO), ", ", inverted, " exists.")
    adjugate = adjoint(label, square, style)
    stages = [[line(*without_repeats([size, *expansion])), exists], *adjugate.stages]
    stages.append([line(call("adjugate", label), *adjugate.chain)])
    value = expansion[-1]
    sign, bare = sign_and_size(value)
    if bare == ONE:
        result = style.worked(Op("*", value, adjugate.result))
    elif any(is_op(node, "/") for node in walk(bare)):
        result = multiple(style.unrounded(Op("/", ONE, value)), adjugate.result)
    else:
        result = multiple(Op("/", ONE, bare) if sign > 0 else Neg(Op("/", ONE, bare)), adjugate.result)
    confirm(
        Op("*", square, result), call("eye", num(len(rows_of(square)))), figures=style.figures and style.figures - 1
    )
    rule = Op("*", Op("/", ONE, size), call("adjugate", label))
    before = [Op("*", Op("/", ONE, value), adjugate.result)] if bare == ONE and sign < 0 else []
    return Worked([rule, *before, result], stages)
