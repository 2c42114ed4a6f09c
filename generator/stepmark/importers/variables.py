"""The variables and formulas in a calculated question's texts, and the givens and steps that they become."""

from __future__ import annotations

import html
import keyword
import re
from collections.abc import Callable, Iterable, Iterator
from decimal import Decimal

from stepmark.core.errors import BadInput
from stepmark.files.yaml_writer import Keys
from stepmark.importers.draft import Dataset
from stepmark.importers.formula import ROUNDINGS, formula_text, parse_formula, places
from stepmark.importers.numerical import ANSWER
from stepmark.importers.ranges import ROW
from stepmark.importers.texts import Texts
from stepmark.maths.parser import parse_name
from stepmark.maths.tree import Expr, Name, call, calls, names, num, rebuilt

_PLACEHOLDER = re.compile(r"\{=((?:[^{}]|\{[^{}]*+\})++)\}|\{([^{}]++)\}")
_TAKEN = (ROW, "figure", "pi", "row", "true", "false", "none", "loop", "self", "recursive", *keyword.kwlist)


class Variables:
    """A question's names. `shown` and `worked` name each formula that a text prints: on the paper, and in the key."""

    def __init__(self, datasets: Iterable[Dataset], texts: Texts) -> None:
        self._texts = texts
        self._used = set(_TAKEN)
        self._names: dict[str, str] = {}
        self.datasets: dict[str, Dataset] = {}
        for dataset in datasets:
            if dataset.name in self._names:
                raise BadInput(f"it has two datasets for {{{dataset.name}}}")
            self._names[dataset.name] = self.fresh(_spelling(dataset.name))
            self.datasets[self._names[dataset.name]] = dataset
        self.answer = self.fresh(ANSWER)
        self.stated: set[str] = set()
        self.in_key: set[str] = set()
        self.shown: dict[Expr, str] = {}
        self.worked: dict[Expr, str] = {}
        self._rounded: dict[tuple[bool, Expr], str] = {}

    def fresh(self, name: str, *, numbered: bool = False) -> str:
        tried = (f"{name}{number or ''}" for number in range(1 if numbered else 0, len(self._used) + 2))
        self._used.add(found := next(candidate for candidate in tried if candidate not in self._used))
        return found

    def formula(self, text: str) -> Expr:
        return parse_formula(html.unescape(text), self._names)

    def fill(self, *, paper: bool, decimals: int | None = None) -> Callable[[str], str]:
        def printed(found: re.Match[str]) -> str:
            if not found[1] and found[2] not in self._names:
                return found[0]
            expr = self.formula(found[1]) if found[1] else Name(self._names[found[2]])
            expr = call("round", expr, num(decimals)) if found[1] and decimals is not None else expr
            if isinstance(expr, Name):
                (self.stated if paper else self.in_key).add(expr.id)
                return self._texts.slot(expr.id)
            if not paper and expr not in self.shown:
                name = self.named(expr, self.worked, "y")
                # The author has typed the unit after it.
                return self._texts.slot(f"{name}.value" if name == self.answer else name)
            return self._texts.slot(self.named(expr, self.shown, "x"))

        return lambda text: _PLACEHOLDER.sub(printed, text)

    def named(self, expr: Expr, table: dict[Expr, str], stem: str) -> str:
        if expr not in table:
            table[expr] = self.fresh(stem, numbered=True)
        return table[expr]

    def as_printed(self, expr: Expr) -> Expr:
        """The formula with each part that the paper shows as a number replaced by it, as students start from those."""
        return Name(self.shown[expr]) if expr in self.shown and names(expr) else rebuilt(expr, self.as_printed)

    def equations(self, name: str, expr: Expr, *, given: bool) -> Iterator[tuple[str, Expr, Keys]]:
        """The equations for a formula. Only a result can be rounded, so each rounding comes first, under a new name."""
        before: list[tuple[str, Expr, Keys]] = []

        def unrounded(part: Expr) -> Expr:
            if not calls(part, *ROUNDINGS):
                return rebuilt(part, unrounded)
            if (given, part) not in self._rounded:
                self._rounded[given, part] = self.fresh("n", numbered=True)
                before.extend(self.equations(self._rounded[given, part], part, given=given))
            return Name(self._rounded[given, part])

        rounding: Keys = {}
        if calls(expr, *ROUNDINGS):
            rounding = {ROUNDINGS[expr.function]: Decimal(1).scaleb(-places(expr)) if places(expr) else "whole"}
            expr = expr.arguments[0]
        expr = unrounded(expr)
        yield from before
        yield name, expr, {"eq": formula_text(expr) if given else f"{name} = {formula_text(expr)}", **rounding}


def _spelling(name: str) -> str:
    try:
        return parse_name(name.strip("_"))
    except BadInput:
        cleaned = "_".join(re.findall("[A-Za-z0-9]+", name))
        return cleaned if cleaned[:1].isalpha() else f"v{cleaned}"
