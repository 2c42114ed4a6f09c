"""The items of a worked step as blocks: formula, numbers, result."""

from __future__ import annotations

from collections.abc import Iterator
from decimal import Decimal

from stepmark.compile.program import Grid, Line, Passage, Points, Readings, Shown
from stepmark.compile.quantity import Target
from stepmark.document.values import value_chain, value_list
from stepmark.maths.fill import filled
from stepmark.maths.printer import plain
from stepmark.maths.tree import Call, Expr, Name, Neg, Num, Op, Value
from stepmark.solve.variant import Remark, Variant
from stepmark.text.blocks import (
    Block,
    Equation,
    Figure,
    Formula,
    Inlines,
    ListBlock,
    ListItem,
    Paragraph,
    Table,
    Text,
)
from stepmark.text.prose import Printed, Prose


def line_parts(variant: Variant, line: Line, printed: Printed) -> tuple[Expr, ...]:
    """A part that only repeats its neighbour is left out."""
    parts = [filled(part, printed) for part in line.parts]
    kept = [part for index, part in enumerate(parts) if not index or not _alike(part, parts[index - 1])]
    if len(kept) == 1 and len(parts) == 2 and not line.result:
        return tuple(parts)
    return tuple(_with_result(variant, kept, line.result, printed) if line.result else kept)


def _alike(first: Expr, second: Expr) -> bool:
    return not _differ(first, second) and plain(first).replace(" × ", " ") == plain(second).replace(" × ", " ")


def _differ(first: Expr, second: Expr) -> bool:
    """Whether it is clear without printing them: one has a number for the other's symbol, or for its arithmetic."""
    if isinstance(first, Op) and isinstance(second, Op):
        return first.op == second.op and (_differ(first.left, second.left) or _differ(first.right, second.right))
    if isinstance(first, Call) and isinstance(second, Call):
        return first.function == second.function and _differ(first.arguments[0], second.arguments[0])
    if isinstance(first, Value):
        first, second = second, first
    if not isinstance(second, Value):
        return False
    # 2 × 10⁶ is both a product and a number.
    return (first.op != "*" or isinstance(first.left, Op)) if isinstance(first, Op) else isinstance(first, Name)


def _with_result(variant: Variant, parts: list[Expr], result: Target, printed: Printed) -> list[Expr]:
    chain = value_chain(variant, result.quantity, printed, result.native)
    last = parts[-1] if len(parts) > 1 else None
    if isinstance(last, Op) and last.op == "/" and last.right == Value(Decimal(1)):
        last = last.left
    if isinstance(last, Neg) and isinstance(last.operand, Value) and last.operand.number > 0:
        last = Value(-last.operand.number)
    same_number = isinstance(last, Value | Num) and isinstance(chain[0], Value) and last.number == chain[0].number
    if same_number or (last and _alike(last, chain[0])):
        parts = parts[:-1]
    return parts + chain


def item_blocks(variant: Variant, item: Shown | Remark, printed: Printed) -> Iterator[Block]:
    if isinstance(item, Line):
        yield Equation(line_parts(variant, item, printed), item.lead, item.tag)
    elif isinstance(item, Readings):
        yield Paragraph((Text(f"{item.lead} "), *value_list(variant, item.quantities, printed)))
    elif isinstance(item, Remark):
        yield Paragraph(item.inlines)
    elif isinstance(item, Passage):
        yield from item.prose.blocks(printed)
    elif isinstance(item, Points):
        for number, point in enumerate(item.points, item.first):
            yield ListBlock((ListItem(f"{number}.", point.blocks(printed)),))
    elif isinstance(item, Grid):
        yield _table(variant, item, printed)
    else:
        yield Figure(variant.picture(item, printed), item.caption.inlines(printed) if item.caption else ())


def _table(variant: Variant, grid: Grid, printed: Printed) -> Table:
    def cell(content: Prose | Line) -> Inlines:
        if isinstance(content, Prose):
            return content.inlines(printed)
        parts = line_parts(variant, content, printed)
        return tuple(inline for part in parts for inline in (Text(" = "), Formula(part)))[1:]

    head, *rows = (tuple(map(cell, row)) for row in (grid.head, *grid.rows))
    if grid.numbered:
        head = ((Text("No."),), *head)
        rows = [((Text(str(number)),), *row) for number, row in enumerate(rows, 1)]
    return Table(head, tuple(rows))
