"""Carrying out a symbolic step. SymPy is loaded only when one is met."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING

from stepmark.compile.program import Algebra, Line
from stepmark.maths.evaluate import Undefined
from stepmark.maths.printer import plain
from stepmark.maths.tree import ANTIDERIVATIVE, ONE, Expr, Name, Op, Ref, call, is_indefinite, names, rebuilt, walk
from stepmark.solve import constants, exact_values
from stepmark.solve.constants import with_constant
from stepmark.solve.working_values import Ledger

if TYPE_CHECKING:
    from stepmark.solve.symbolic import Outcome

__all__ = ["with_constant", "work_algebra"]

# Keys in the ledger: a result without its constants and with them, their letters, and those that limits have fixed.
_PARTICULAR, _GENERAL, _LETTERS, _FIXED = "{}:particular", "{}:general", "~letters", "~fixed"


def work_algebra(item: Algebra, ledger: Ledger, *, keeps_exact: bool) -> list[Line]:
    """Enter the step's result in the ledger, and return the lines that lead to it."""
    return _Step(item, ledger).lines(keeps_exact=keeps_exact)


@dataclass(frozen=True)
class _Working:
    """`sides` are the right side with its values in, after the left if the equation is to be solved."""

    sides: tuple[Expr, ...]
    middle: tuple[Expr, ...]
    result: Expr


class _Step:
    def __init__(self, item: Algebra, ledger: Ledger) -> None:
        from stepmark.solve import symbolic

        self.item, self.ledger, self.unknown = item, ledger, item.target.quantity
        self.written = (item.left, item.right) if item.left else (item.right,)
        self.fixed: frozenset[str] = ledger.values.get(_FIXED, frozenset())
        self.particular = tuple(symbolic.tidy_inside(self._filled(side, _PARTICULAR)) for side in self.written)
        self.rounded = exact_values.any_rounded(self.written, ledger) or symbolic.has_long_decimal(*self.particular)
        self.algebra = symbolic.Algebra(item.symbols, exact_values.style(self.particular, rounded=self.rounded))

    def _filled(self, expr: Expr, form: str, exponent: bool = False) -> Expr:
        if not isinstance(expr, Ref):
            return rebuilt(expr, lambda child: self._filled(child, form, exponent or constants.is_exponential(expr)))
        if _GENERAL.format(expr.name) not in self.ledger.values:
            return exact_values.value_of(expr, self.ledger)
        if exponent:
            return constants.without_bars(self.ledger.values[_PARTICULAR.format(expr.name)])
        return constants.without(self.ledger.values[form.format(expr.name)], self.fixed)

    def _worked(self, sides: Iterable[Expr]) -> Outcome:
        from stepmark.solve.symbolic import Outcome

        *left, right = sides
        return Outcome((), self.algebra.root(left[0], right, self.unknown.name)) if left else self.algebra.work(right)

    def lines(self, *, keeps_exact: bool) -> list[Line]:
        outcome = self._worked(self.particular)
        working = _Working(self.particular, outcome.working, outcome.result)
        if self.unknown.kind == "number":
            self._fix(self._general()[1])
            number = exact_values.number_of(working.result)
            if number is None:
                raise Undefined("has no real value")
            self.ledger.define(self.item.target, number)
            if keeps_exact:
                exact_values.keep(self.item.target, None if self.rounded else working.result, self.ledger)
        else:
            working = self._with_constants(working)
        if not self.ledger.habit.printed:
            return []
        assert isinstance(self.item.written, Op)
        written = (self.item.written.left, self.item.written.right)
        sides, rest = (tuple(map(self._shown, parts)) for parts in (working.sides, (*working.middle, working.result)))
        target = self.item.target if self.unknown.kind == "number" else None
        if self.rounded and target:
            rest = rest[:-1]
        if self.item.left:
            filled_in = [] if list(map(plain, sides)) == list(map(plain, written)) else [Line(sides)]
            return [Line(written), *filled_in, Line((self.unknown.symbol, *rest), target)]
        if rest and plain(sides[0]).replace(" × ", " ") == plain(rest[0]):
            sides = ()
        return [Line((*written, *sides, *rest), target)]

    def _shown(self, expr: Expr) -> Expr:
        return exact_values.shortened(expr) if self.rounded else expr

    def _general(self) -> tuple[tuple[Expr, ...], tuple[Expr, ...]]:
        """The sides with the constants of earlier steps in them, and then with those of their own integrals too."""
        from stepmark.solve.symbolic import tidy_inside

        sides = tuple(tidy_inside(self._filled(side, _GENERAL)) for side in self.written)
        return sides, tuple(map(constants.opened, sides))

    def _fix(self, opened: tuple[Expr, ...]) -> bool:
        """Drop for good each constant that a value at a point depends on: the author is finding it from that value."""
        if not (limited := constants.under_limits(*opened)):
            return False
        try:
            limited &= set(names(self._worked(opened).result))
        except Undefined:
            return False
        self.fixed = self.ledger.values[_FIXED] = self.fixed | limited
        return bool(limited)

    def _with_constants(self, particular: _Working) -> _Working:
        """Enter the result, and return its working with whatever constants of integration it has."""
        sides, opened = self._general()
        if self.item.has_own_constant or not constants.constants_in(*opened):
            return self._entered(particular, particular.result)
        if self._fix(opened):
            sides, opened = self._general()
        outcome = self._worked(constants.without(side, self.fixed) for side in opened)
        rates = {name: self._rate(outcome.result, name) for name in constants.constants_in(outcome.result)}
        rates = {name: rate for name, rate in rates.items() if names(rate) or exact_values.number_of(rate)}
        if not rates:
            return self._entered(particular, particular.result)
        multiplied = any({constants.variable_of(name), *rates} & set(names(rate)) for name, rate in rates.items())
        if multiplied or constants.under_derivatives(*sides) & set(rates):
            letters = self._letters(constants.constants_in(*sides, *outcome.working, outcome.result))
            parts = [tuple(constants.lettered(part, letters) for part in parts) for parts in (sides, outcome.working)]
            general = _Working(parts[0], parts[1], constants.lettered(outcome.result, letters))
            return self._entered(general, general.result, particular.result, general.result)
        # Constants that are only added make one, which is the old one if nothing has been done to that.
        first = next(iter(rates))
        name = (
            first
            if [*rates.values()] == [ONE]
            else constants.constant_for(constants.variable_of(first), self.unknown.name).id
        )
        constant = Name(name, Name(self._letters([name])[name]))

        def closed(part: Expr) -> Expr:
            return part if any(map(is_indefinite, walk(part))) else Op("+", part, constant)

        sides = sides if self.item.left else tuple(map(closed, particular.sides))
        general = _Working(sides, tuple(map(closed, particular.middle)), closed(particular.result))
        return self._entered(
            general, call(ANTIDERIVATIVE, particular.result, general.result), particular.result, general.result
        )

    def _rate(self, result: Expr, constant: str) -> Expr:
        """What a constant is multiplied by in the result."""
        return self.algebra.work(call("simplify", call("diff", result, Name(constant)))).result

    def _letters(self, wanted: list[str]) -> dict[str, str]:
        known = self.ledger.values.get(_LETTERS, {})
        chosen = constants.letters(wanted, known, self.item.taken)
        self.ledger.values[_LETTERS] = chosen | known
        return chosen

    def _entered(self, working: _Working, value: Expr, *forms: Expr) -> _Working:
        """`forms` are the result without its constants and with them, if it has any."""
        self.ledger.enter(self.unknown, self._shown(value))
        if self.rounded:
            exact_values.mark_rounded(self.unknown.name, self.ledger)
        for key, form in zip((_PARTICULAR, _GENERAL), forms, strict=False):
            self.ledger.values[key.format(self.unknown.name)] = self._shown(form)
        return working
