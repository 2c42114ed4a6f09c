"""Tables in LaTeX."""

from __future__ import annotations

from collections.abc import Callable

from pylatex import NoEscape, Tabular

from stepmark.render.plain import inline_text
from stepmark.text.blocks import Formula, Inlines, Styled, Table

# About as many characters as a line of the answer column holds.
_LINE = 74
_PADDING = 3
# A table with more rows may have to break across pages.
_ROWS_KEPT_WHOLE = 20


def needs_wrapping(table: Table) -> bool:
    columns = list(zip(*filter(None, (table.head, *table.rows)), strict=True))
    width = sum(max(len(inline_text(cell)) for cell in column) + _PADDING for column in columns)
    worked = any(isinstance(inline, Formula) for row in table.rows for inline in row[-1])
    return width > _LINE and not (worked and width < 1.2 * _LINE)


def tabulars(table: Table, inlines: Callable[[Inlines], str]) -> list[str]:
    """One table at its natural width; or, where cells must wrap, one for each row, so a page can break between."""
    head = tuple((Styled("strong", cell),) for cell in table.head)
    rows = [head, *table.rows] if head else list(table.rows)
    if not needs_wrapping(table) and len(rows) <= _ROWS_KEPT_WHOLE:
        return [_tabular("|" + "c|" * len(rows[0]), rows, inlines)]
    widths = "".join(f"W{{{share:.4f}}}|" for share in _shares(rows))
    return [_tabular(f"|{widths}", [row], inlines) for row in rows]


def _tabular(columns: str, rows: list[tuple[Inlines, ...]], inlines: Callable[[Inlines], str]) -> str:
    tabular = Tabular(columns, width=len(rows[0]))
    tabular.add_hline()
    for row in rows:
        tabular.add_row([NoEscape(rf"\smcell{{{inlines(cell)}}}") for cell in row])
        tabular.add_hline()
    return str(tabular.dumps())


def _shares(rows: list[tuple[Inlines, ...]]) -> list[float]:
    """Each column's share of the width: room for its longest word, and more where the text is longest."""
    columns = [[inline_text(cell) for cell in column] for column in zip(*rows, strict=True)]
    least = [1.15 * max(len(word) for cell in column for word in cell.split() or [""]) + _PADDING for column in columns]
    wanted = [
        max(0, max(map(len, column)) + _PADDING - floor) ** 0.7 for column, floor in zip(columns, least, strict=True)
    ]
    spare = max(0, _LINE - sum(least)) / (sum(wanted) or 1)
    widths = [floor + spare * more for floor, more in zip(least, wanted, strict=True)]
    return [width / sum(widths) for width in widths]
