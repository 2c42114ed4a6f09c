"""Checking a value that `at` puts into a result of calculus, whose formula may not hold there.

Calculus takes its other letters to be positive, and a sum to infinity takes itself to converge. A derivative holds only
where its function has a value, and an antiderivative only between its jumps. So each result keeps its *source*: the
formula that it was worked from, with the sources of earlier results in their places.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from itertools import islice
from typing import TYPE_CHECKING, TypeGuard

from stepmark.maths.evaluate import Undefined
from stepmark.maths.functions import in_family
from stepmark.maths.printer import plain
from stepmark.maths.tree import (
    INFINITY,
    ZERO,
    Call,
    Expr,
    Name,
    Num,
    Op,
    Ref,
    call,
    calls,
    children,
    is_indefinite,
    is_op,
    names,
    rebuilt,
    replaced,
    walk,
)
from stepmark.solve.working_values import WorkingValues

if TYPE_CHECKING:
    from stepmark.values.symbolic import Algebra

Filling = Callable[[Expr], Expr]
# Keys of known values: a result's source, and the place at which each antiderivative was first taken.
_SOURCE, _PLACES = "{}:source", "~places"
_ASSUMING = ("diff", "integrate", "limit", "limit_from_above", "limit_from_below")
_UNBROKEN = ("sin", "cos", "exp", "sinh", "cosh", "sqrt", "abs")
# The result may have been kept in rounded decimals.
_AGREEMENT = 1e-3
_LARGEST_SOURCE = 2000


def keep_source(name: str, formula: Expr, filled: Filling, known: WorkingValues) -> None:
    """Keep the source of a result, if its working may have assumed something."""
    source = _source(formula, filled, known)
    if next(islice(walk(source), _LARGEST_SOURCE, None), None):
        source = filled(formula)
    if _assumes(source):
        known.values[_SOURCE.format(name)] = source


def check_values_put_in(formula: Expr, filled: Filling, algebra: Algebra, known: WorkingValues) -> None:
    """Raise Undefined if an `at` takes a result where its formula is false. A student's slip is not checked."""
    if known.changes:
        return
    for node in walk(formula):
        if not calls(node, "at"):
            continue
        body, letter, value = node.arguments
        source, letter = _source(body, filled, known), filled(letter)
        if isinstance(letter, Name) and _assumes(source):
            name = next((part.name for part in walk(body) if _is_kept(part, known)), "") or plain(filled(body))
            put = _ValuePutIn(name, filled(body), source, letter, algebra.without_calculus(filled(value)), algebra)
            put.check_assumption(known)
            put.check_function()
            put.check_jumps(known)


def _is_kept(expr: Expr, known: WorkingValues) -> TypeGuard[Ref]:
    return isinstance(expr, Ref) and _SOURCE.format(expr.name) in known.values


def _source(formula: Expr, filled: Filling, known: WorkingValues) -> Expr:
    if isinstance(formula, Ref):
        return known.values[_SOURCE.format(formula.name)] if _is_kept(formula, known) else filled(formula)
    return rebuilt(formula, lambda part: _source(part, filled, known))


def _assumes(source: Expr) -> bool:
    """Whether it has calculus in it. The solution of an equation is put back into that equation instead."""
    nodes = list(walk(source))
    if any(is_op(node, "=") or calls(node, "solve", "dsolve", "idiff") for node in nodes):
        return False
    return any(calls(node, *_ASSUMING) or _is_endless(node) for node in nodes)


def _is_endless(expr: Expr) -> bool:
    return calls(expr, "summation", "product") and expr.arguments[-1] == INFINITY


def _differentiated(source: Expr) -> list[Expr]:
    """The functions whose derivatives the source takes, with the values in them that it goes on to put in."""
    inner = [function for part in children(source) for function in _differentiated(part)]
    if calls(source, "at") and isinstance(letter := source.arguments[1], Name):
        inner = [replaced(function, letter.id, source.arguments[2]) for function in inner]
    functions = [source.arguments[0], *inner] if calls(source, "diff") else inner
    return [part for part in functions if not any(in_family(node, "calculus", "rewrite") for node in walk(part))]


def _may_jump(formula: Expr, letter: Name) -> bool:
    """Whether the letter stands in a denominator, or under a function that has poles or jumps."""

    def breaks(node: Expr) -> bool:
        if is_op(node, "^"):
            return letter.id in names(node.left) and not (isinstance(node.right, Num) and node.right.number >= 0)
        if is_op(node, "/"):
            return letter.id in names(node.right)
        return isinstance(node, Call) and node.function not in _UNBROKEN and letter.id in names(node)

    return any(map(breaks, walk(formula)))


@dataclass(frozen=True)
class _ValuePutIn:
    """The `value` of a `letter`, put into a `formula` that was worked from `source` and goes by `name`."""

    name: str
    formula: Expr
    source: Expr
    letter: Name
    value: Expr
    algebra: Algebra

    @cached_property
    def result(self) -> Expr:
        return self.algebra.without_calculus(self.formula)

    def _refusal(self, cause: str) -> Undefined:
        return Undefined(f"takes `{self.name}` at {plain(Op('=', self.letter, self.value))}{cause}")

    def _with_value(self, formula: Expr) -> Expr:
        return replaced(formula, self.letter.id, self.value)

    def _calls_in_letter(self) -> list[Call]:
        """The calculus in the source whose variable is the letter."""
        found = (node for node in walk(self.source) if in_family(node, "calculus"))
        return [node for node in found if self.letter in node.arguments[1:2]]

    def _is_doubtful(self) -> bool:
        """Whether the value may be negative, make a sum diverge, or put a pole between an integral's limits."""
        from stepmark.maths.sampled import equal_at

        letters, nodes = frozenset(names(self.value)), list(walk(self.source))
        if not all(equal_at(self.value, call("abs", self.value), letters)):
            return True
        integrands = (node.arguments[0] for node in nodes if calls(node, "integrate"))
        return not letters and (any(map(_is_endless, nodes)) or any(_may_jump(f, self.letter) for f in integrands))

    def check_assumption(self, known: WorkingValues) -> None:
        """A doubtful value must give the same as the source worked afresh with that value in."""
        from stepmark.maths.sampled import agree, is_derivative

        if self._calls_in_letter() or not self._is_doubtful():
            return
        claimed = self._with_value(self.result)
        try:
            check_values_put_in(self._with_value(self.source), lambda part: part, self.algebra, known)
            true = self.algebra.work(self._with_value(self.source)).result
        except Undefined as cause:
            raise self._refusal(f", where its step {cause}") from None
        letters = frozenset(names(claimed))
        if agree(claimed, true, letters, _AGREEMENT):
            return
        variables = {names(children(node)[1])[0] for node in walk(self.source) if is_indefinite(node)} & letters
        if not variables or not all(is_derivative(ZERO, Op("-", claimed, true), name, letters) for name in variables):
            raise self._refusal(", where its formula does not hold. Put the value in first")

    def check_function(self) -> None:
        """A function must have a value wherever its derivative is taken."""
        from stepmark.maths.sampled import equal_at

        for function in _differentiated(self.source):
            height = self._with_value(function)
            if not equal_at(height, height, frozenset()) and equal_at(function, function, frozenset()):
                raise self._refusal(f", where {plain(function)} has no value, and so no slope")

    def check_jumps(self, known: WorkingValues) -> None:
        """Two values of an antiderivative belong together only if it does not jump between them."""
        places = known.values.get(_PLACES, {})
        integrals = list(filter(is_indefinite, self._calls_in_letter()))
        known.values[_PLACES] = dict.fromkeys(integrals, self.value) | places
        for start in dict.fromkeys(places[integral] for integral in integrals if integral in places):
            if start != self.value and _may_jump(self.result, self.letter) and self._jumps_from(start):
                between = f" and at {plain(start)}, but it jumps or has no value between them"
                raise self._refusal(f"{between}. Write the integral with its limits")

    def _jumps_from(self, start: Expr) -> bool:
        """Whether the result's rise differs from the area under its slope."""
        from stepmark.maths.algebra import to_sympy
        from stepmark.maths.integrals import corners
        from stepmark.maths.sampled import is_area

        slope = self.algebra.work(call("diff", self.result, self.letter)).result
        rise = Op("-", self._with_value(self.result), replaced(self.result, self.letter.id, start))
        cuts = corners(to_sympy(slope), to_sympy(self.letter))
        return not is_area(rise, slope, self.letter.id, (start, self.value), cuts)
