"""The sum, product, quotient and chain rules, applied a line at a time with d/dx(…) left for the next line."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Literal

from stepmark.maths.differentiation.standard import outer_derivative, squared
from stepmark.maths.evaluate import Undefined
from stepmark.maths.sampled import agree
from stepmark.maths.textbook.forms import Forms, size
from stepmark.maths.textbook.lines import added, as_terms, is_rearranged, logarithm_of, times
from stepmark.maths.textbook.tidy_form import gathered, multiplied_out, tidy_form
from stepmark.maths.tree import (
    ONE,
    TWO,
    ZERO,
    Call,
    Expr,
    Name,
    Neg,
    Op,
    call,
    calls,
    factors,
    is_op,
    names,
    product_of,
    rebuilt,
    signed_terms,
    sum_of,
    walk,
)

Rule = Literal["standard", "product", "quotient", "chain", "logarithmic"]
# A sum's derivative is put over one denominator only if that leaves no more than this share of its length.
_MUCH_SHORTER = 0.7


@dataclass(frozen=True)
class Derivative:
    """The lines with d/dx(…) still in them, the line with none left, any on the way to the result, and the result."""

    unworked: tuple[Expr, ...]
    worked: Expr
    tidier: tuple[Expr, ...]
    result: Expr


@dataclass(frozen=True)
class Differentiator:
    """Differentiates with respect to `variable`. `slopes` has, for each name that depends on it, its derivative."""

    variable: Name
    forms: Forms
    slopes: Mapping[str, Name] = field(default_factory=dict)

    def varies(self, expr: Expr) -> bool:
        return any(name == self.variable.id or name in self.slopes for name in names(expr))

    def _has_slope(self, expr: Expr) -> bool:
        return any(node in self.slopes.values() for node in walk(expr))

    def pending(self, expr: Expr) -> Expr:
        """d/dx(…), still to be worked."""
        return (
            self.slopes[expr.id]
            if isinstance(expr, Name) and expr.id in self.slopes
            else call("diff", expr, self.variable)
        )

    def derivative(self, expr: Expr) -> Derivative:
        """The whole working for a formula."""
        self.forms.remember(expr)
        lines = [sum_of(part for sign, term in signed_terms(expr) for part in as_terms(self._opened(term), sign))]
        while any(calls(node, "diff") for node in walk(lines[-1])):
            lines.append(self._next(lines[-1]))
        result = self.result(expr)
        return Derivative(tuple(lines[:-1]), lines[-1], self._tidier(expr, lines[-1], result), result)

    def _tidier(self, expr: Expr, worked: Expr, result: Expr) -> tuple[Expr, ...]:
        """A quotient with its numerator multiplied out, or a sum with each term tidied, if the result goes further."""
        if self.rule(expr) == "quotient" and is_op(worked, "/") and not any(map(_is_high_power, walk(worked.left))):
            line: Expr = Op("/", multiplied_out(worked.left, self.forms), worked.right)
        elif len(signed_terms(worked)) > 1:
            line = sum_of(
                part for sign, term in signed_terms(worked) for part in as_terms(tidy_form(term, self.forms), sign)
            )
        else:
            return ()
        return () if any(is_rearranged(line, other) for other in (worked, result)) else (line,)

    def result(self, expr: Expr) -> Expr:
        """The tidy derivative. That of a sum stays a sum, unless its terms combine into something much shorter."""
        terms = signed_terms(expr)
        if len(terms) == 1:
            return tidy_form(self._worked(expr), self.forms)
        by_terms = gathered(((sign, tidy_form(self._worked(term), self.forms)) for sign, term in terms), self.forms)
        if all(self.rule(term) == "standard" for _, term in terms):
            return by_terms
        whole = tidy_form(by_terms, self.forms)
        return whole if size(whole) <= _MUCH_SHORTER * size(by_terms) else by_terms

    def rule(self, term: Expr) -> Rule:
        """The rule that one term of a sum needs first."""
        _, up, down = self._split(term)
        if up and down:
            return "quotient"
        if len(up + down) != 1:
            return "product" if up else "chain" if down else "standard"
        (part,) = up + down
        if is_op(part, "^") and self.varies(part.left) and self.varies(part.right):
            return "logarithmic"
        if isinstance(part, Name):
            return "standard"
        if down and not (is_op(part, "^") or calls(part, "sqrt")):
            return "chain"
        if not down and is_op(part, "+", "-"):
            return "standard"
        return "standard" if isinstance(self._outer(part)[1], Name) else "chain"

    def _split(self, term: Expr) -> tuple[Expr, list[Expr], list[Expr]]:
        """The constant in front, and the factors that vary above the line and below it."""
        above, below = factors(term)
        constants = ([part for part in side if not self.varies(part)] for side in (above, below))
        up, down = ([part for part in side if self.varies(part)] for side in (above, below))
        return product_of(*constants), up, down

    def _opened(self, term: Expr) -> Expr:
        """A term in the first line: a standard form stands under d/dx, and any other has its rule applied."""
        if self.rule(term) != "standard" or (term == ZERO and self.slopes):
            return self._applied(term)
        constant, up, down = self._split(term)
        return times(constant, self.pending(product_of(up, down))) if up or down else self.pending(term)

    def _applied(self, expr: Expr) -> Expr:
        """The derivative by one rule, with d/dx(…) for the parts."""
        terms = signed_terms(expr)
        if len(terms) > 1 or terms[0][0] < 0:
            return added((sign, self._applied(term)) for sign, term in terms)
        constant, up, down = self._split(expr)
        if up and down:
            above, below = map(product_of, factors(expr))
            return Op(
                "/", Op("-", times(below, self.pending(above)), times(above, self.pending(below))), squared(below)
            )
        if len(up) > 1 and self.slopes:
            return times(constant, self._product(up))
        if len(up) > 1:
            return self._product([_with_constant(constant, up[0]), *up[1:]])
        if not up and not down:
            return ZERO
        outer, inner = self._outer(up[0]) if up else self._reciprocal(product_of(down))
        if not any(is_op(node, "/") for node in walk(inner)):
            self.forms.remember(outer)
        if outer == ONE and len((parts := self._split(inner))[1]) == 1 and not parts[2]:
            outer, inner = parts[0], parts[1][0]
        if inner == self.variable:
            return times(constant, outer)
        return times(constant, outer, self.pending(inner))

    def _product(self, parts: list[Expr]) -> Expr:
        """u v′ + v u′, and for three factors u v w′ + u w v′ + v w u′."""
        places = reversed(range(len(parts)))
        return added((1, times(*parts[:place], *parts[place + 1 :], self.pending(parts[place]))) for place in places)

    def _outer(self, part: Expr) -> tuple[Expr, Expr]:
        """The derivative of a function or power with respect to what is inside it, and what is inside it."""
        if calls(part, "ln") and self._has_log_laws(part.arguments[0]):
            return ONE, logarithm_of(part.arguments[0])
        if isinstance(part, Call):
            if not any(map(self.varies, part.arguments[1:])):
                return outer_derivative(part)
            if part.function != "log":
                raise Undefined(f"cannot differentiate `{part.function}` of several formulas")
            return ONE, Op("/", *(call("ln", argument) for argument in part.arguments))
        if not is_op(part, "^"):
            return ONE, part
        base, exponent = part.left, part.right
        if not self.varies(exponent):
            return times(exponent, self._raised(base, Op("-", exponent, ONE))), base
        if self.varies(base):
            return part, times(exponent, call("ln", base))
        return Op("*", part, call("ln", base)), exponent

    def _has_log_laws(self, argument: Expr) -> bool:
        """Whether its logarithm is best split first: it is a root, or has several factors that vary."""
        _, up, down = self._split(argument)
        if len(up + down) < 2 and not calls(argument, "sqrt"):
            return False
        return agree(call("ln", argument), logarithm_of(argument), self.forms.positive)

    def _reciprocal(self, below: Expr) -> tuple[Expr, Expr]:
        base = below
        exponent: Expr = ONE
        if calls(below, "sqrt"):
            base, exponent = below.arguments[0], Op("/", ONE, TWO)
        elif is_op(below, "^") and not self.varies(below.right):
            base, exponent = below.left, below.right
        above, under = factors(exponent)
        return Neg(product_of(above, [*under, self._raised(base, Op("+", exponent, ONE))])), base

    def _raised(self, base: Expr, exponent: Expr) -> Expr:
        exponent = self.forms.written(self.forms.value(exponent))
        return ONE if exponent == ZERO else base if exponent == ONE else Op("^", base, exponent)

    def _is_short(self, expr: Expr) -> bool:
        """Whether a student writes its derivative straight down: standard forms, perhaps of a x + b."""

        def is_short(term: Expr) -> bool:
            rule, up = self.rule(term), self._split(term)[1]
            if rule == "standard":
                return not (up and is_op(up[0], "+", "-")) or self._is_short(up[0])
            return rule == "chain" and bool(up) and not self.varies(self._worked(self._outer(up[0])[1]))

        return all(is_short(term) for _, term in signed_terms(expr))

    def _next(self, line: Expr) -> Expr:
        """The line with each d/dx(…) in it taken one rule further."""

        def further(body: Expr) -> Expr:
            if not self._is_short(body):
                return self._applied(body)
            # (1/y) dy/dx stays in its two factors.
            result = self.result(body)
            return (
                self._worked(body)
                if self._has_slope(result) and any(is_op(node, "/") for node in walk(result))
                else result
            )

        return _with_derivatives(line, further)

    def _worked(self, expr: Expr) -> Expr:
        return _with_derivatives(self._applied(expr), self._worked)


def _with_derivatives(line: Expr, work: Callable[[Expr], Expr]) -> Expr:
    """The line with each d/dx(…) replaced, and without the ones, zeros and doubled signs that this leaves."""
    if calls(line, "diff"):
        return work(line.arguments[0])
    if not any(calls(node, "diff") for node in walk(line)):
        return line
    if is_op(line, "+", "-") or isinstance(line, Neg):
        return added((sign, _with_derivatives(term, work)) for sign, term in signed_terms(line))
    after = rebuilt(line, lambda part: _with_derivatives(part, work))
    return times(after.left, after.right) if is_op(after, "*") else after


def _is_high_power(expr: Expr) -> bool:
    return is_op(expr, "^") and is_op(expr.left, "+", "-") and expr.right != TWO


def _with_constant(constant: Expr, part: Expr) -> Expr:
    above, below = factors(constant)
    return product_of([*above, part], below)
