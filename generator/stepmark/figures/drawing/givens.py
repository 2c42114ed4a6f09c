"""What a sketch writes on each dimension: the given value, or a symbol where it must not tell."""

from __future__ import annotations

from stepmark.figures.drawing.lettering import numeral
from stepmark.figures.registry import CannotDraw

_LONGEST_SYMBOL = 8


class Givens:
    """Words a sketch's dimensions. `hide` is the drawer's parameter; `symbols` has each one's usual symbol."""

    def __init__(self, hide: str, **symbols: str) -> None:
        self._symbols = symbols
        self._hidden: set[str] = set()
        for entry in filter(str.strip, hide.split(",")):
            name, _, symbol = (part.strip() for part in entry.partition("="))
            if name not in symbols:
                raise CannotDraw(f"`hide` names `{name}`, which is not one of {', '.join(symbols)}")
            if len(symbol) > _LONGEST_SYMBOL or not symbol.isprintable():
                raise CannotDraw(f"the symbol for `{name}` must be at most {_LONGEST_SYMBOL} plain characters")
            self._hidden.add(name)
            self._symbols[name] = symbol or symbols[name]

    def states(self, name: str, value: float | None) -> bool:
        return value is not None and name not in self._hidden

    def symbol(self, name: str) -> str:
        stem, _, subscript = self._symbols[name].partition("_")
        return f"*{stem}*" + (f"_{{{subscript}}}" if subscript else "")

    def text(self, name: str, value: float | None, form: str = "{} mm") -> str:
        if value is None or name in self._hidden:
            return self.symbol(name)
        return form.format(numeral(value))
