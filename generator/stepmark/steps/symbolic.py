"""A step that has calculus or a free symbol in it. SymPy is loaded only when one is worked."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import partial
from typing import TYPE_CHECKING, Literal

from stepmark.compile.lower import Lowering
from stepmark.compile.program import Item, Line
from stepmark.compile.scope import Scope
from stepmark.compile.structures import free_symbols, is_partial, structure
from stepmark.maths import constants
from stepmark.maths.evaluate import Undefined
from stepmark.maths.functions import in_family, row_of
from stepmark.maths.functions.derivatives import as_partial
from stepmark.maths.printer import plain
from stepmark.maths.tree import (
    ANTIDERIVATIVE,
    ONE,
    Expr,
    Name,
    Num,
    Op,
    Ref,
    call,
    calls,
    children,
    fraction_parts,
    is_indefinite,
    is_op,
    items_of,
    names,
    rebuilt,
    refs,
    signed_terms,
    walk,
)
from stepmark.solve import exact_values
from stepmark.solve.variant import Remark
from stepmark.solve.worker import Action, Worker
from stepmark.solve.working_values import WorkingValues
from stepmark.steps.assumptions import check_values_put_in, keep_source
from stepmark.steps.solving.formula import Equation
from stepmark.text.blocks import Text
from stepmark.values.kinds import AnyValue, kind_of
from stepmark.values.quantity import Quantity, Target

if TYPE_CHECKING:
    from stepmark.values.symbolic import Aside, Outcome

_CONSTANT_SYMBOL, _CONSTANT_VALUE = re.compile(r"[CcKk]_?\d*"), re.compile(r"C_?\d*")
# Keys of known values: a result without its constants and with them, their letters, and those that limits fixed.
_PARTICULAR, _GENERAL, _LETTERS, _FIXED = "{}:particular", "{}:general", "~letters", "~fixed"


@dataclass(frozen=True)
class Algebra(Action):
    """A symbolic step. With no `left`, `right` is the result; else the equation is solved for it.

    No constant of integration is added if the author's formula has its own, and none prints as a `taken` name does.
    """

    is_symbolic = True

    target: Target
    written: Expr
    left: Expr | None
    right: Expr
    symbols: tuple[Quantity, ...]
    has_own_constant: bool = False
    taken: frozenset[str] = frozenset()
    # Whether its derivatives print with ∂.
    is_partial: bool = False

    def uses(self) -> set[str]:
        return refs(self.right, self.left or self.right)

    def finds(self) -> set[str]:
        return {self.target.quantity.name} if self.target.quantity.kind == "number" else set()

    def exact_inputs(self) -> set[str]:
        return self.uses()

    def formulas(self) -> tuple[Expr, ...]:
        return (self.written,)

    def work(self, worker: Worker) -> None:
        for line in _Step(self, worker.known).lines(keeps_exact=worker.keeps_exact):
            worker.shown.append(
                replace(line, parts=tuple(map(as_partial, line.parts)))
                if self.is_partial and isinstance(line, Line)
                else line
            )
        worker.note(self.target.quantity)

    def giving(self, quantity: Quantity, value: AnyValue) -> Item:
        """A wrong formula replaces the step's own."""
        if self.target.quantity == quantity and isinstance(value, Expr):
            return replace(self, left=None, right=value)
        return self


def is_symbolic(expr: Expr, scope: Scope) -> bool:
    calculus = any(in_family(node, "calculus", "rewrite") for node in walk(expr))
    return (
        calculus
        or structure(expr, scope) == "list"
        or any(scope[name].kind in ("symbol", "expression") for name in names(expr))
    )


def as_symbol(quantity: Quantity) -> Quantity:
    return replace(quantity, kind="symbol", free=frozenset([quantity.name]))


def declare_symbolic(equation: Equation, unknown: Quantity, scope: Scope, *, takes_over: bool = False) -> Quantity:
    """Add the step's result to the scope: a formula if a symbol is left in it, and else a number.

    One that `takes_over` the name of a symbol is not added, since the step's own formula still needs the symbol.
    """
    if not takes_over:
        scope.add(unknown)
    free = free_symbols(equation.right, scope) | (frozenset() if takes_over else free_symbols(equation.left, scope))
    indefinite = bool(free) and _holds_integral(Op("=", equation.left, equation.right), scope)
    made_of = structure(equation.right, scope)
    kind: Literal["expression", "number"] = "expression" if free or made_of else "number"
    unknown = replace(unknown, kind=kind, free=free, indefinite=indefinite, structure=made_of)
    if not takes_over:
        scope.quantities[unknown.name] = unknown
    return unknown


def compile_symbolic(equation: Equation, unknown: Quantity, lowering: Lowering, figures: int) -> Algebra:
    """The step's one item. `unknown` is as `declare_symbolic` returned it."""
    lowering = replace(lowering, symbolic=True).solving(unknown.name)
    target, right = lowering.result(unknown, equation.right, figures)
    left = None if equation.gives(unknown) else lowering.lower(equation.left)
    scope = lowering.scope
    symbols = tuple(quantity for quantity in scope.quantities.values() if quantity.kind == "symbol")
    if not unknown.indefinite:
        has_partials = _has_partial_derivatives(equation.right, scope)
        return Algebra(target, equation.written, left, right, symbols, is_partial=has_partials)
    own = _has_own_constant(Op("=", equation.left, equation.right), scope)
    later = (Name(name) for name in scope.shared.to_find if name.isidentifier() and name[0] != "_")
    taken = frozenset(map(plain, (*(quantity.symbol for quantity in scope.quantities.values()), *later)))
    return Algebra(target, equation.written, left, right, symbols, own, taken)


def _has_partial_derivatives(expr: Expr, scope: Scope) -> bool:
    """In a differential equation y depends on x, so that d/dx (x y) there is no partial derivative."""
    if any(calls(node, "dsolve", "idiff", "equation", "verify") or is_op(node, "=") for node in walk(expr)):
        return False
    derivatives = [node.arguments for node in walk(expr) if calls(node, "diff")]
    return any(is_partial(body, variable, scope) for body, variable in derivatives)


def constant_of(items: Iterable[Item], known: WorkingValues) -> Name | None:
    """The constant that the items' indefinite integral gets, if they work one and the author has added none."""
    for item in items:
        if (
            isinstance(item, Algebra)
            and not item.has_own_constant
            and (found := constants.constants_in(constants.opened(_unfilled(item.right))))
        ):
            name = constants.constant_for(constants.variable_of(found[0]), item.target.quantity.name).id
            return Name(name, Name(constants.letters([name], known.values.get(_LETTERS, {}), item.taken)[name]))
    return None


def check_assumptions(items: Iterable[Item], known: WorkingValues) -> None:
    """Check the values that the items put into earlier results, for a step that a method works in their place."""
    for item in items:
        if isinstance(item, Algebra) and not item.left:
            _Step(item, known).check_assumptions()


def _unfilled(expr: Expr) -> Expr:
    return Name(expr.name) if isinstance(expr, Ref) else rebuilt(expr, _unfilled)


def enter_integral(quantity: Quantity, particular: Expr, constant: Name, known: WorkingValues) -> None:
    """Keep an indefinite integral so that later steps can take it with its constant or without."""
    general = Op("+", particular, constant)
    known.enter(quantity, call(ANTIDERIVATIVE, particular, general))
    known.values[_PARTICULAR.format(quantity.name)] = particular
    known.values[_GENERAL.format(quantity.name)] = general
    known.values[_LETTERS] = {constant.id: names(constant.shown or constant)[0]} | known.values.get(_LETTERS, {})


def _holds_integral(expr: Expr, scope: Scope) -> bool:
    """Whether it has an indefinite integral in it, or the result of one."""
    return any(map(is_indefinite, walk(expr))) or any(scope[name].indefinite for name in names(expr))


def _has_own_constant(expr: Expr, scope: Scope) -> bool:
    """Whether the author has added a constant to an integral, as in `integrate(f, x) + C`."""

    def is_constant(term: Expr) -> bool:
        if not isinstance(term, Name):
            return False
        return bool((_CONSTANT_SYMBOL if scope[term.id].kind == "symbol" else _CONSTANT_VALUE).fullmatch(term.id))

    sums = ([term for _, term in signed_terms(node)] for node in walk(expr))
    return any(any(map(is_constant, terms)) and any(_holds_integral(term, scope) for term in terms) for terms in sums)


@dataclass(frozen=True)
class _Working:
    """`sides` are the right side with its values in, after the left if the equation is to be solved."""

    sides: tuple[Expr, ...]
    middle: tuple[Expr, ...]
    result: Expr


def _holds_statement(expr: Expr) -> bool:
    """Whether it has a call such as `solve`, for which a key has lines and no sign."""
    return any((function := row_of(node)) and function.holds for node in walk(expr))


def _has_approximation(outcome: Outcome) -> bool:
    """Whether a number in it had no short form, and is a decimal with many figures."""
    from stepmark.maths.algebra import LONGEST_DECIMAL
    from stepmark.values.symbolic import numbers_in

    numbers = numbers_in(outcome.result, *outcome.working)
    return any(len(number.as_tuple().digits) > 3 * LONGEST_DECIMAL and type(number) is Decimal for number in numbers)


def _has_long_fraction(result: Expr) -> bool:
    """Whether decimals have turned into a fraction such as 599/6000, which nobody would write."""
    return any(isinstance(node, Num) and node.number >= 1000 for node in walk(fraction_parts(result)[1]))


def _structured_line(unknown: Quantity, value: Expr) -> Line:
    """An equation stands by itself, and so does the x = 2, y = 3 of a system."""
    if is_op(value, "="):
        return Line((value.left, value.right))
    if any(is_op(item, "=") for item in items_of(value)):
        return Line((call("each", *items_of(value)),))
    return Line((unknown.symbol, kind_of(value).final(value, unknown)))


class _Step:
    def __init__(self, item: Algebra, known: WorkingValues) -> None:
        from stepmark.values import symbolic

        self.item, self.known, self.unknown = item, known, item.target.quantity
        self.written = (item.left, item.right) if item.left else (item.right,)
        self.fixed: frozenset[str] = known.values.get(_FIXED, frozenset())
        self.particular = tuple(symbolic.tidy_inside(self._filled(side, _PARTICULAR)) for side in self.written)
        self.rounded = exact_values.any_rounded(self.written, known) or symbolic.has_long_decimal(*self.particular)
        self.algebra = symbolic.Algebra(item.symbols, exact_values.style(self.particular, rounded=self.rounded))

    def _filled(self, expr: Expr, form: str, exponent: bool = False) -> Expr:
        if not isinstance(expr, Ref):
            return rebuilt(expr, lambda child: self._filled(child, form, exponent or constants.is_exponential(expr)))
        if _GENERAL.format(expr.name) not in self.known.values:
            return exact_values.value_of(expr, self.known)
        if exponent:
            return constants.without_bars(self.known.values[_PARTICULAR.format(expr.name)])
        return constants.without(self.known.values[form.format(expr.name)], self.fixed)

    def _worked(self, sides: Iterable[Expr]) -> Outcome:
        from stepmark.values.symbolic import Outcome

        *left, right = sides
        return Outcome((), self.algebra.root(left[0], right, self.unknown.name)) if left else self.algebra.work(right)

    def check_assumptions(self) -> None:
        filled = partial(self._filled, form=_PARTICULAR)
        check_values_put_in(self.item.right, filled, self.algebra, self.known)
        keep_source(self.unknown.name, self.item.right, filled, self.known)

    def lines(self, *, keeps_exact: bool) -> list[Line | Remark]:
        """Keep the result, and return the lines that lead to it."""
        if self.known.habit.printed and not self.item.left:
            self.check_assumptions()
        outcome = self._worked(self.particular)
        if not self.rounded and _has_approximation(outcome):
            self.rounded, self.algebra = True, replace(self.algebra, numbers="rounded")
            outcome = self._worked(self.particular)
        working = _Working(self.particular, outcome.working, outcome.result)
        if self.unknown.kind == "number":
            self._fix(self._general()[1])
            number = exact_values.number_of(working.result)
            if number is None:
                raise Undefined("has no real value")
            self.known.define(self.item.target, number)
            if keeps_exact:
                form, decimals = None if self.rounded else working.result, self.algebra.numbers == "decimals"
                exact_values.keep(self.item.target, form, self.known, from_decimals=decimals)
        else:
            working = self._with_constants(working)
        if not self.known.habit.printed:
            return []
        assert isinstance(self.item.written, Op)
        written = (self.item.written.left, self.item.written.right)
        sides, rest = (tuple(map(self._shown, parts)) for parts in (working.sides, (*working.middle, working.result)))
        target = self.item.target if self.unknown.kind == "number" else None
        if target and (self.rounded or (self.algebra.numbers == "decimals" and _has_long_fraction(working.result))):
            rest = rest[:-1]
        if self.item.left:
            filled_in = [] if list(map(plain, sides)) == list(map(plain, written)) else [Line(sides)]
            return [Line(written), *filled_in, Line((self.unknown.symbol, *rest), target)]
        if rest and plain(sides[0]).replace(" × ", " ") == plain(rest[0]):
            sides = ()
        said = written[:1] if outcome.before and _holds_statement(written[1]) else written
        forms = [part for part in (*sides, *rest) if not _holds_statement(part)]
        if self.unknown.structure:
            return self._before(outcome.before, _structured_line(self.unknown, forms[-1]))
        return self._before(outcome.before, Line((*said, *forms), target))

    def _before(self, asides: Iterable[Aside], last: Line) -> list[Line | Remark]:
        """The last line after those that lead up to it. None repeats the one above."""
        lines: list[Line | Remark] = []
        texts = []
        for aside in asides:
            parts = tuple(map(self._shown, aside.parts))
            parts = children(parts[0]) if len(parts) == 1 and is_op(parts[0], "=") else parts
            text = [plain(part) for part in parts]
            if not parts:
                lines.append(Remark((Text(aside.lead),)))
            elif aside.lead or aside.tag or (text not in texts and text != list(map(plain, last.parts))):
                lines.append(Line(parts, None, aside.lead, aside.tag))
            texts.append(text)
        # x = 4 and then r = 4 make one line.
        above = lines[-1] if lines else None
        if isinstance(above, Line) and not (above.lead or above.tag) and above.parts[1:] == last.parts[1:2] != ():
            return [*lines[:-1], replace(last, parts=(last.parts[0], above.parts[0], *last.parts[1:]))]
        return [*lines, last]

    def _shown(self, expr: Expr) -> Expr:
        return exact_values.shortened(expr) if self.rounded else expr

    def _general(self) -> tuple[tuple[Expr, ...], tuple[Expr, ...]]:
        """The sides with the constants of earlier steps in them, and then with those of their own integrals too."""
        from stepmark.values.symbolic import tidy_inside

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
        self.fixed = self.known.values[_FIXED] = self.fixed | limited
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
        earlier = self.known.values.get(_LETTERS, {})
        chosen = constants.letters(wanted, earlier, self.item.taken)
        self.known.values[_LETTERS] = chosen | earlier
        return chosen

    def _entered(self, working: _Working, value: Expr, *forms: Expr) -> _Working:
        """`forms` are the result without its constants and with them, if it has any."""
        self.known.enter(self.unknown, self._shown(value))
        if self.rounded:
            exact_values.mark_rounded(self.unknown.name, self.known)
        for key, form in zip((_PARTICULAR, _GENERAL), forms, strict=False):
            self.known.values[key.format(self.unknown.name)] = self._shown(form)
        return working
