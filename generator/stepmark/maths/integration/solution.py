"""The way in: an integral as a formula, to its checked working and its result."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

import sympy

from stepmark.maths.algebra import Numbers
from stepmark.maths.evaluate import Undefined
from stepmark.maths.integrals import SYMPY_GIVES_UP, corners
from stepmark.maths.integration import checking, properties, substitution, trigonometric
from stepmark.maths.integration.checking import ARBITRARY, NO_VALUE, Point, Sloped, evaluator, is_close, value_at
from stepmark.maths.integration.definite import Evaluation, NoValue, with_limits
from stepmark.maths.integration.integrator import Calculus
from stepmark.maths.integration.working import WHOLE, Form, Integrator, Move, Note, Resolver, Working
from stepmark.maths.integration.writing import Writer
from stepmark.maths.tree import Expr, Name, calls, names, signed_terms, walk

PROPERTY, PARITY = "property", "odd or even"


@dataclass(frozen=True)
class Solution:
    """The moves that lead to an integral's result."""

    moves: tuple[Move, ...]
    result: Expr


@dataclass(frozen=True)
class Substitution:
    """The author's `letter` = `value`. If it is `for_variable`, the variable is `value` taken at the letter."""

    letter: str
    value: Expr
    for_variable: bool = False


@dataclass(frozen=True)
class Setting:
    """What the question decides: how its names print, how its numbers do, and which names are `taken`."""

    resolve: Resolver
    shown: Mapping[str, Name] = field(default_factory=dict)
    numbers: Numbers = "fractions"
    taken: frozenset[str] = frozenset()

    def calculus(self, letters: Iterable[str], variables: Iterable[str]) -> Calculus:
        """An integrator for formulas in these letters, of which all but the variables are positive."""
        writer = Writer(self.shown, frozenset(letters) - set(variables), self.numbers)
        return Calculus(writer, self.resolve, self.taken | set(letters) | set(variables))


def solved(
    body: Expr, variable: Name, ends: tuple[Expr, ...], setting: Setting, by: str = "", put: Substitution | None = None
) -> Solution | None:
    """The working by the method `by`, by the substitution `put`, or by whatever suits. None if none is confirmed."""
    letters = {name for tree in (body, *ends, *([put.value] if put else [])) for name in names(tree)}
    calculus = setting.calculus(letters, [variable.id])
    write = calculus.write
    try:
        problem = _Problem(calculus, write.read(variable), by, put)
        integrand = write.read(body)
        if ends:
            return problem.definite(integrand, body, (write.read(ends[0]), write.read(ends[1])))
        working = problem.indefinite(integrand)
        return Solution(working.moves, write.sum(working.terms)) if working else None
    except (NoValue, Undefined, *SYMPY_GIVES_UP):
        return None


@dataclass
class _Problem:
    calculus: Calculus
    x: Any
    by: str
    put: Substitution | None

    def indefinite(self, body: Any, within: tuple[Any, Any] | None = None) -> Working | None:
        calculus = self.calculus
        if self.put:
            working = calculus.integral(body, self.x, (self._as_told,))
        elif self.by and self.by not in (PROPERTY, PARITY):
            working = calculus.by_method(self.by, body, self.x)
        else:
            working = calculus.integral(body, self.x)
        return working if working and holds(calculus, working, body, self.x, within) else None

    def _as_told(self, calculus: Integrator, body: Any, x: Any) -> Working | None:
        assert self.put
        value = calculus.write.read(self.put.value)
        if not self.put.for_variable:
            return substitution.substituted(calculus, body, x, value, name=self.put.letter)
        letter = sympy.Symbol(self.put.letter, real=True)
        return trigonometric.substituted_for_variable(calculus, body, x, value.xreplace({x: letter}), letter)

    def definite(self, body: Any, written: Expr, ends: tuple[Any, Any]) -> Solution | None:
        write, x = self.calculus.write, self.x
        rules = {
            PARITY: lambda: properties.by_parity(write, body, x, ends, self._directly, named=self.by == PARITY),
            PROPERTY: lambda: properties.by_reflection(write, body, x, ends, self._directly, named=self.by == PROPERTY),
            "stretches": lambda: properties.by_stretches(write, body, x, ends, self._directly),
            "": lambda: self._directly(body, ends),
        }
        wanted = [self.by] if self.by in (PROPERTY, PARITY) else [""] if self.by or self.put else list(rules)
        for method in wanted:
            evaluation = rules[method]()
            if evaluation and self._has_its_value(evaluation, body, written, ends):
                return Solution(evaluation.moves, write(evaluation.value))
            self.calculus.letters.clear()
        return None

    def _directly(self, body: Any, ends: tuple[Any, Any]) -> Evaluation | None:
        working = self.indefinite(body, ends)
        try:
            return with_limits(self.calculus.write, working, self.x, ends) if working else None
        except NoValue:
            return None

    def _has_its_value(self, evaluation: Evaluation, body: Any, written: Expr, ends: tuple[Any, Any]) -> bool:
        """Whether quadrature gives the value, and so does each line that is a number or one of the property's."""
        write, x = self.calculus.write, self.x
        limits = [write(end) for end in ends]
        point = checking.fixed_letters(list({name for tree in (written, *limits) for name in names(tree)} - {x.name}))
        try:
            low, high = (evaluator(limit)(point).value for limit in limits)
            inside = sorted(
                float(cut) for cut in corners(body, x) if min(low, high) + 1e-9 < float(cut) < max(low, high) - 1e-9
            )
            cuts = [low, *(inside if low < high else reversed(inside)), high]
            height = evaluator(written)
            area = checking.area(height, x.name, cuts, point)
            claims = [(tree, area) for tree in (write(evaluation.value), *evaluation.numeric)]
            for move in evaluation.moves:
                if isinstance(move, Form) and (move.tag or move.lead.startswith("Adding")):
                    claims.append((move.tree, area if move.of == WHOLE else 2 * area))
            size = max(
                (
                    abs(found.value)
                    for cut in cuts
                    if (found := value_at(height, {**point, x.name: Sloped(cut * 0.93 + 0.01)}))
                ),
                default=1,
            )
            return all(
                abs(evaluator(tree)(point).value - right) <= 1e-6 * abs(right) + 1e-10 * size for tree, right in claims
            )
        except NO_VALUE:
            return False


def holds(calculus: Calculus, working: Working, body: Any, x: Any, within: tuple[Any, Any] | None = None) -> bool:
    """Whether every form and the result have the integrand for their slope, and every note is true.

    The result must be real wherever the integrand is, unless the integral is only wanted `within` two limits.
    """
    write = calculus.write
    height = evaluator(integrand := write(body))
    meanings = [(letter.name, evaluator(write(value))) for letter, value in calculus.letters.items()]
    conditions = [evaluator(write(value)) for value in calculus.positive]
    result = write.sum(working.terms)
    trees = [result, *(move.tree for move in working.moves if isinstance(move, Form))]
    notes = [
        move.parts
        for move in working.moves
        if isinstance(move, Note) and "{}" not in move.lead and len(move.parts) > 1 and move.lead != "Using"
    ]
    letters = {name for tree in (integrand, *trees) for name in names(tree)} - {x.name, WHOLE.id, *dict(meanings)}

    def completed(point: Point) -> Point | None:
        if not (found := value_at(height, point)) or abs(found.value) > _LARGEST:
            return None
        known = {**point, WHOLE.id: Sloped(ARBITRARY, found.value)}
        for name, meaning in meanings:
            if not (value := value_at(meaning, known)):
                return None
            known[name] = value
        return (
            known if all((size := value_at(condition, known)) and size.value > 0 for condition in conditions) else None
        )

    samples = list(checking.points(x.name, list(letters), completed))
    if not samples or (not within and not all(value_at(evaluator(result), point) for point in samples)):
        return False
    return all(_agree((WHOLE, tree), samples) for tree in trees) and all(_agree(parts, samples) for parts in notes)


_LARGEST = 1e12


def _agree(parts: tuple[Expr, ...], samples: list[Point]) -> bool:
    """Whether the parts are equal wherever they have values. Integrals are compared by their slopes."""
    by_slope = any(node == WHOLE or calls(node, "integrate") for part in parts for node in walk(part))
    sides = [[(sign, evaluator(term)) for sign, term in signed_terms(part)] for part in parts]
    compared = 0
    for point in samples:
        try:
            terms = [[sign * term(point)[by_slope] for sign, term in side] for side in sides]
        except NO_VALUE:
            continue
        scale = sum(abs(term) for side in terms for term in side)
        if not all(is_close(sum(terms[0]), sum(side), scale) for side in terms[1:]):
            return False
        compared += 1
    return compared > 0
