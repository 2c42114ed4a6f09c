"""Solving for unknown matrices: one from one equation, or two from two."""

from __future__ import annotations

from collections.abc import Sequence

from stepmark.maths.evaluate import NoRoot, Undefined
from stepmark.maths.linear.exact import exactly
from stepmark.maths.linear.numeric import confirm
from stepmark.maths.linear.trees import multiple, negated, signed_sum
from stepmark.maths.tree import (
    ONE,
    ZERO,
    Expr,
    Name,
    Neg,
    Op,
    call,
    calls,
    children,
    factors,
    is_op,
    names,
    product_of,
    replaced,
    signed_terms,
    sum_of,
)
from stepmark.steps.linear.matrices import MatrixWorking
from stepmark.steps.linear.worked import Worked, without_repeats
from stepmark.steps.methods.method import line, sentence

_Terms = list[tuple[int, Expr]]
_NOT_FREED = (
    "cannot be rearranged for {0}. Write it with {0} in multiples such as 2*{0}, or in one product such as A*{0}"
)


def unknown_matrix(equation: Expr, unknown: Name, working: MatrixWorking) -> Worked:
    """Take the other terms across, and then divide by the unknown's multiple or multiply by the inverses beside it."""
    own, rest = _separated(equation, [unknown])
    number, before, after = _coefficients(own, unknown, working)
    if number == ZERO:
        raise NoRoot(f"does not fix {unknown.id}")
    working.lines.append(line(*children(equation)))
    share = working.style.unrounded(Op("/", ONE, number))
    if before or after:
        inverses = [[call("inv", product_of(side))] if side else [] for side in (before, after)]
        solved = multiple(share, product_of([*inverses[0], rest, *inverses[1]]))
        working.lines.append(line(unknown, solved))
        chain = working.work(solved).chain
    else:
        chain = [rest, *working.work(rest).chain]
        if number != ONE:
            working.lines.append(line(multiple(number, unknown), *without_repeats(chain)))
            scaled = multiple(share, working.style.unrounded(working.filled(rest)))
            chain = [scaled, working.style.worked(scaled)]
    _put_back([equation], {unknown.id: chain[-1]}, working)
    return Worked(without_repeats(chain))


def two_unknown_matrices(
    equations: Sequence[Expr], unknowns: Sequence[Name], working: MatrixWorking
) -> list[list[Expr]]:
    """The line that gives each unknown, once the other is eliminated."""
    rows, rests = [], []
    for count, equation in enumerate(equations, 1):
        own, rest = _separated(equation, unknowns)
        found = [_coefficients([term for term in own if name.id in names(term[1])], name, working) for name in unknowns]
        if any(before or after for _, before, after in found):
            raise Undefined("has two unknown matrices, which may only be multiplied by numbers")
        rows.append([number for number, _, _ in found])
        rests.append(rest)
        working.lines.append(line(*children(equation), tag=f"({count})"))
    (a, b), (c, d) = rows
    whole = Op("-", Op("*", a, d), Op("*", b, c))
    if working.style.worked(whole) == ZERO:
        raise NoRoot(f"does not fix {unknowns[0].id} and {unknowns[1].id}")
    flip = negated if exactly(whole).is_negative else lambda number: number
    share, chains = working.style.unrounded(Op("/", ONE, flip(whole))), []
    for weights in ((d, negated(b)), (negated(c), a)):
        terms = [multiple(flip(weight), rest) for weight, rest in zip(weights, rests, strict=True) if weight != ZERO]
        solved = multiple(share, signed_sum(terms))
        chains.append(solved)
    working.lines.append(
        sentence(
            "Eliminating each in turn, ", Op("=", unknowns[0], chains[0]), " and ", Op("=", unknowns[1], chains[1]), "."
        )
    )
    worked = [working.work(solved).chain for solved in chains]
    _put_back(equations, {name.id: chain[-1] for name, chain in zip(unknowns, worked, strict=True)}, working)
    return worked


def _put_back(equations: Sequence[Expr], solution: dict[str, Expr], working: MatrixWorking) -> None:
    for equation in map(working.filled, equations):
        for name, value in solution.items():
            equation = replaced(equation, name, value)
        confirm(*children(equation), figures=working.style.figures and working.style.figures - 1)


def _separated(equation: Expr, unknowns: Sequence[Name]) -> tuple[_Terms, Expr]:
    """The terms that have an unknown, and the sum of the others once they are taken across."""
    sought = {unknown.id for unknown in unknowns}
    left, right = sorted(children(equation), key=lambda side: not sought & set(names(side)))
    terms = [*_opened(Neg(right), sought), *_opened(left, sought)]
    others = [(-sign, term) for sign, term in terms if not sought & set(names(term))]
    if not others:
        raise NoRoot(f"has no term without {unknowns[0].id}")
    rest = sum_of([(sign, term) for sign, term in others if not _is_zero_matrix(term)] or [(1, others[0][1])])
    return [(sign, term) for sign, term in terms if sought & set(names(term))], rest


def _opened(side: Expr, sought: set[str]) -> _Terms:
    """The signed terms, with each bracket that holds an unknown multiplied out."""
    terms: _Terms = []
    for sign, term in signed_terms(side):
        above, below = factors(term)
        place = next(
            (
                index
                for index, part in enumerate(above)
                if (is_op(part, "+", "-") or isinstance(part, Neg)) and sought & set(names(part))
            ),
            None,
        )
        if place is None:
            terms.append((sign, term))
            continue
        for inner, part in signed_terms(above[place], sign):
            terms += _opened(sum_of([(inner, product_of([*above[:place], part, *above[place + 1 :]], below))]), sought)
    return terms


def _is_zero_matrix(term: Expr) -> bool:
    return calls(term, "Matrix") and not names(term) and bool(exactly(term).is_zero_matrix)


def _coefficients(terms: _Terms, unknown: Name, working: MatrixWorking) -> tuple[Expr, list[Expr], list[Expr]]:
    """The number that the unknown is multiplied by, and the matrices that stand before it and after it."""
    numbers: _Terms = []
    neighbours: list[tuple[list[Expr], list[Expr]]] = []
    for sign, term in terms:
        above, below = factors(term)
        if names(term).count(unknown.id) > 1 or unknown not in above:
            raise Undefined(_NOT_FREED.format(unknown.id))
        matrices = [part for part in above if part == unknown or working.is_matrix(part)]
        numbers.append((sign, product_of([part for part in above if part not in matrices], below)))
        neighbours.append((matrices[: matrices.index(unknown)], matrices[matrices.index(unknown) + 1 :]))
    before, after = neighbours[0] if neighbours else ([], [])
    if any(other != (before, after) for other in neighbours):
        raise Undefined(_NOT_FREED.format(unknown.id))
    return working.style.unrounded(working.filled(sum_of(numbers))), before, after
