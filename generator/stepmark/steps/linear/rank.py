"""The rank of a matrix by row reduction."""

from __future__ import annotations

import re
from typing import Any

from stepmark.compile.program import Shown
from stepmark.maths.evaluate import Undefined
from stepmark.maths.linear.exact import Style, exactly, is_zero, simplified
from stepmark.maths.linear.numeric import confirm
from stepmark.maths.linear.trees import matrix, multiple, signed_sum
from stepmark.maths.printer import plain
from stepmark.maths.tree import Expr, Name, call, names, num
from stepmark.steps.linear.worked import Worked
from stepmark.steps.methods.method import line, sentence


def rank(label: Expr, body: Expr, style: Style) -> Worked:
    """Reduce the matrix to echelon form, with no fractions where it has none, and count the rows that are left."""
    if names(body):
        raise Undefined("asks for the rank of a matrix with symbols in it, which depends on their values")
    rows: list[list[Any]] = exactly(body).tolist()
    lines: list[Shown] = [] if label == body else [line(label, body)]

    def show(operations: list[str]) -> None:
        reduced = matrix(map(style.tree, row) for row in rows)
        lines.append(line(call("row_equivalent", reduced), lead=f"{', '.join(operations)}:"))

    top = 0
    for place in range(len(rows[0])):
        live = [index for index in range(top, len(rows)) if not is_zero(rows[index][place])]
        if not live:
            continue
        pivot = next((index for index in live if abs(rows[index][place]) == 1), live[0])
        if pivot != top:
            rows[top], rows[pivot] = rows[pivot], rows[top]
            show([f"{plain(_row(top))} ↔ {plain(_row(pivot))}"])
        below = [index for index in range(top + 1, len(rows)) if not is_zero(rows[index][place])]
        if operations := [_clear(rows, index, top, place, style) for index in below]:
            show(operations)
        top += 1
    confirm(call("rank", body), num(top))
    count = "no row that is not zero" if not top else f"{top} non-zero row{'s' if top > 1 else ''}"
    return Worked([num(top)], [[*lines, sentence(f"This is in echelon form, with {count}.")]])


def _row(index: int) -> Name:
    return Name(f"R{index + 1}")


def _clear(rows: list[list[Any]], index: int, top: int, place: int, style: Style) -> str:
    """Make one entry zero by a multiple of the pivot's row, and say how."""
    ratio = simplified(rows[index][place] / rows[top][place])
    taken, kept = ratio.as_numer_denom()
    rows[index] = [simplified(kept * own - taken * other) for own, other in zip(rows[index], rows[top], strict=True)]
    terms = (multiple(style.tree(kept), _row(index)), multiple(style.tree(-taken), _row(top)))
    return f"{plain(_row(index))} → " + re.sub(r"(?<=\d) R", "R", plain(signed_sum(terms)))
