"""The values that a proof's letters may take, under its assumptions and substitutions."""

from __future__ import annotations

import math
import random
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any

from stepmark.core.errors import BadInput
from stepmark.maths.evaluate import Calculator, Undefined
from stepmark.maths.printer import plain
from stepmark.maths.proving.precise import Point, free_letters
from stepmark.maths.proving.roots import roots_of
from stepmark.maths.proving.scanning import REACH, Bounds, rough_value
from stepmark.maths.rearrange import divides_by, isolate
from stepmark.maths.tree import Expr, Name, Op, call, calls, is_op, names, rebuilt, walk

_TRIES = 3000
_TRIES_WITH_ROOTS = 18


@dataclass(frozen=True)
class Domain:
    """Free letters meet the `conditions`. Each of the `defined` letters stands for a formula in them.

    An equation that cannot be rearranged is `unsolved`: it fixes one letter at each point, by a search for its roots.
    """

    conditions: tuple[Expr, ...] = ()
    defined: tuple[tuple[str, Expr], ...] = ()
    unsolved: Op | None = None

    def written_out(self, expr: Expr, along: str = "") -> Expr:
        """The formula in the free letters only. Calculus in a defined letter is done `along` a free one."""
        defined = dict(self.defined)
        if isinstance(expr, Name):
            return defined.get(expr.id, expr)
        if not calls(expr, "diff", "integrate", "at"):
            return rebuilt(expr, lambda part: self.written_out(part, along))
        body, variable, *ends = expr.arguments
        letter = names(variable)[0]
        if ends:
            inner = replace(self, defined=tuple(pair for pair in self.defined if pair[0] != letter))
            return call(expr.function, inner.written_out(body, along), variable, *map(self.written_out, ends))
        body = self.written_out(body, along)
        if letter not in defined:
            return call(expr.function, body, variable)
        letters = sorted(free_letters(defined[letter]))
        if not letters or (len(letters) > 1 and along not in letters):
            raise BadInput(f"it is not clear which letter varies with `{letter}`")
        free = Name(along if along in letters else letters[0])
        rate = call("diff", defined[letter], free)
        if expr.function == "diff":
            return Op("/", call("diff", body, free), rate)
        return call("integrate", Op("*", body, rate), free)

    def defining(self, letter: str, formula: Expr) -> Domain:
        own = Domain(defined=((letter, formula),))
        earlier = ((name, own.written_out(value)) for name, value in self.defined)
        unsolved = self.unsolved and Op("=", own.written_out(self.unsolved.left), own.written_out(self.unsolved.right))
        return Domain(tuple(map(own.written_out, self.conditions)), (*earlier, (letter, formula)), unsolved)

    def assuming(self, condition: Expr) -> list[Domain]:
        """The domain under one more assumption. An equation with several solutions gives a domain for each."""
        condition = self.written_out(condition)
        if not is_op(condition, "="):
            return [replace(self, conditions=(*self.conditions, condition))]
        left, right = condition.left, condition.right
        if isinstance(left, Name) and left.id not in names(right):
            return [self.defining(left.id, right)]
        tested = replace(self, conditions=(*self.conditions, Op("==", left, right)))
        if any(calls(node, "diff", "integrate", "at") for node in walk(condition)):
            raise BadInput(f"`{plain(condition)}` cannot be assumed. Start it with a letter of its own")
        letters = list(dict.fromkeys(names(condition)))[::-1]
        solutions = ((letter, isolate(left, right, letter, every_angle=True)) for letter in letters)
        if solved := sorted((pair for pair in solutions if pair[1]), key=lambda pair: len(pair[1])):
            # Dividing by a letter passes over the solutions in which it is zero, so the others are solved for too.
            divides = any(divides_by(formula, lambda part: bool(names(part))) for formula in solved[0][1])
            kept = solved if divides else solved[:1]
            return [tested.defining(letter, formula) for letter, formulas in kept for formula in formulas]
        if letters and self.unsolved:
            raise BadInput("only one assumed equation may have every letter in it more than once")
        return [replace(self, unsolved=condition) if letters else tested]

    def allows(self, point: Point) -> bool:
        calculator = Calculator({name: float(number) for name, number in point.items()})
        try:
            return all(calculator.value(condition) for condition in self.conditions)
        except Undefined:
            return False

    def letters(self, *exprs: Expr) -> list[str]:
        """The free letters of these formulas and of the assumptions."""
        return sorted(set().union(*map(free_letters, (*exprs, *self.conditions, *filter(None, [self.unsolved])))))

    def bounds(self, letter: str) -> Bounds:
        """What the plainest conditions, such as 0 < θ < π/2, say of a letter."""
        low, high = -math.inf, math.inf
        for test in (part for condition in self.conditions for part in _each(condition)):
            if is_op(test, "<", "<=", ">", ">="):
                less, more = (test.left, test.right) if "<" in test.op else (test.right, test.left)
                if less == Name(letter) and not names(more) and (end := rough_value(more, {})) is not None:
                    high = min(high, end)
                elif more == Name(letter) and not names(less) and (end := rough_value(less, {})) is not None:
                    low = max(low, end)
        return low, high

    def points(self, letters: list[str]) -> Iterator[Point]:
        """Points that meet the assumptions, always the same ones. They are mostly small numbers, but of every size."""
        generator, bounds = random.Random(0), {letter: self.bounds(letter) for letter in letters}
        fixed = max(names(self.unsolved)) if self.unsolved else ""
        tries = 1 if set(letters) <= {fixed} else _TRIES_WITH_ROOTS if fixed else _TRIES
        for attempt in range(tries):
            point = {letter: _drawn(generator, bounds[letter], wide=attempt % 3 == 2) for letter in letters}
            found: list[Point] = [point]
            if self.unsolved:
                found = [
                    {**point, fixed: root} for root in _roots(self.unsolved, fixed, tuple(point.items()), bounds[fixed])
                ]
            yield from filter(self.allows, found)


@lru_cache(maxsize=1024)
def _roots(equation: Op, letter: str, point: tuple[tuple[str, float], ...], bounds: Bounds) -> list[Any]:
    """Every line of a proof is tested at the same points, so their roots are found once."""
    return roots_of(equation, letter, dict(point), bounds)


def _each(condition: Expr) -> list[Expr]:
    return [*_each(condition.left), *_each(condition.right)] if is_op(condition, "and") else [condition]


def _drawn(generator: random.Random, bounds: Bounds, *, wide: bool) -> float:
    low, high = bounds
    if math.isfinite(high - low):
        return generator.uniform(low, high)
    size = 10 ** generator.uniform(-3, 3) if wide else generator.uniform(0, generator.choice((1.5, REACH)))
    if math.isfinite(low) or math.isfinite(high):
        return low + size if math.isfinite(low) else high - size
    return size * generator.choice((1, -1))
