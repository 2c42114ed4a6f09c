"""Working out all that is known in a formula that still holds unknowns."""

from __future__ import annotations

from dataclasses import dataclass

from stepmark.maths.tree import ONE, Expr, Name, Op, children, factors, names, product_of, rebuilt, signed_terms, sum_of
from stepmark.steps.solving.draft import Draft


@dataclass(frozen=True)
class Folding:
    """Works out the known parts of formulas, and adds each such number to the draft."""

    draft: Draft
    unknowns: frozenset[str]

    def holds_unknown(self, expr: Expr) -> bool:
        return not self.unknowns.isdisjoint(names(expr))

    def lower(self, expr: Expr) -> Expr:
        return self.draft.lower(expr, *self.unknowns)

    def number(self, expr: Expr) -> Expr:
        if not children(expr) or self.draft.lowering.is_angle(expr):
            return expr
        return self.draft.number(expr)

    def folded(self, expr: Expr) -> Expr:
        """With all that is known worked out: T₂ e^(μθ) becomes 3.248 T₂."""
        if not self.holds_unknown(expr):
            return self.number(expr)
        occurrences = [name for name in names(expr) if name in self.unknowns]
        linear = self.linear(expr)
        if linear and (len(occurrences) > len(set(occurrences)) or len(linear) > len(signed_terms(expr))):
            return sum_of(
                (1, Op("*", self.number(part), name) if name else self.number(part)) for name, part in linear.items()
            )
        if len(terms := signed_terms(expr)) > 1:
            known = [term for term in terms if not self.holds_unknown(term[1])]
            merged = [(1, self.number(sum_of(known)))] if len(known) > 1 else []
            rest = [(sign, self.folded(term)) for sign, term in terms if not merged or (sign, term) not in known]
            return sum_of(merged + rest)
        if isinstance(expr, Op) and expr.op in ("*", "/"):
            constants, varying = self.split(expr)
            above, below = ([self.folded(part) for part in side] for side in varying)
            coefficient = [self.number(product_of(*constants))] if any(constants) else []
            return product_of(coefficient + above, below)
        return rebuilt(expr, self.folded)

    def split(self, expr: Expr) -> tuple[list[list[Expr]], list[list[Expr]]]:
        """The known factors and the others, each as those above the line and those below it."""
        sides = factors(expr)
        known = [[part for part in side if not self.holds_unknown(part)] for side in sides]
        return known, [[part for part in side if self.holds_unknown(part)] for side in sides]

    def linear(self, expr: Expr) -> dict[Name | None, Expr] | None:
        """The coefficient of each unknown, and the constant under None; or None if it is not linear."""
        if not self.holds_unknown(expr):
            return {None: expr}
        if isinstance(expr, Name):
            return {expr: ONE}
        terms = signed_terms(expr)
        if terms != [(1, expr)]:
            collected: dict[Name | None, list[tuple[int, Expr]]] = {}
            for sign, term in terms:
                if (inner := self.linear(term)) is None:
                    return None
                for name, coefficient in inner.items():
                    collected.setdefault(name, []).append((sign, coefficient))
            return {name: sum_of(parts) for name, parts in collected.items()}
        above, below = factors(expr)
        varying = [part for part in above if self.holds_unknown(part)]
        if above == [expr] or len(varying) != 1 or any(map(self.holds_unknown, below)):
            return None
        inner, rest = self.linear(varying[0]), [part for part in above if part is not varying[0]]
        return inner and {name: product_of([*rest, coefficient], below) for name, coefficient in inner.items()}
