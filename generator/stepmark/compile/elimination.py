"""Simultaneous equations, solved by substitution and shown that way."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

from stepmark.compile.equations import Equation, Solver
from stepmark.compile.lower import temporary
from stepmark.compile.program import Compute, Item, Line
from stepmark.compile.quantity import Quantity
from stepmark.errors import BadInput, listed, quoted
from stepmark.maths.polynomial import Polynomial
from stepmark.maths.rearrange import isolate, peel, quotient
from stepmark.maths.tidy import TIDY
from stepmark.maths.tree import (
    ONE,
    Expr,
    Name,
    Neg,
    Op,
    call,
    children,
    factors,
    names,
    product_of,
    rebuilt,
    replaced,
    signed_terms,
    sum_of,
)


@dataclass(frozen=True)
class _Substitution:
    unknown: Quantity
    value: Expr
    tag: str


@dataclass
class Elimination:
    """`within` and `root` of the solver apply to the first unknown, which is therefore solved for first."""

    solver: Solver
    equations: list[Equation]
    unknowns: list[Quantity]
    items: list[Item] = field(default_factory=list)
    substitutions: list[_Substitution] = field(default_factory=list)

    def solve(self) -> list[Item]:
        chosen = self.unknowns[0] if self.solver.within or self.solver.prefer else None
        while self.unknowns:
            ready = next((one for one in self.equations if len(self._unknowns_in(self._reduced(one)[0])) == 1), None)
            if ready:
                self._finish(ready, chosen)
            else:
                self._eliminate(chosen)
        return self.items

    def _unknowns_in(self, equation: Equation) -> list[Quantity]:
        return [unknown for unknown in self.unknowns if unknown.name in equation.names]

    @property
    def _open(self) -> set[str]:
        return {one.name for one in self.unknowns} | {one.unknown.name for one in self.substitutions}

    def _holds_unknown(self, expr: Expr) -> bool:
        return not self._open.isdisjoint(names(expr))

    def _lower(self, expr: Expr) -> Expr:
        return self.solver.lowering.solving(*self._open).lower(expr)

    def _tag(self) -> str:
        shared = self.solver.lowering.scope.shared
        shared.tags += 1
        return f"({shared.tags})"

    def _reduced(self, equation: Equation) -> tuple[Equation, list[str]]:
        """With every eliminated unknown replaced, and the tags of the equations that were put in."""
        tags = []
        for one in self.substitutions:
            if one.unknown.name in equation.names:
                left, right = (replaced(side, one.unknown.name, one.value) for side in (equation.left, equation.right))
                equation = replace(equation, left=left, right=right)
                tags.append(one.tag)
        return equation, tags

    def _finish(self, equation: Equation, chosen: Quantity | None) -> None:
        self.equations.remove(equation)
        reduced, tags = self._reduced(equation)
        (unknown,) = self._unknowns_in(reduced)
        if tags:
            reduced = self._collected(self._put_in(equation, tags), unknown)
        solver = self.solver if unknown == chosen else replace(self.solver, within=None, prefer=None)
        self.items += solver.solve(reduced, unknown, stated=bool(tags))
        self.unknowns.remove(unknown)
        for one in reversed(self.substitutions[:]):
            if not self._holds_unknown(one.value):
                self.items += solver.formula(one.unknown, one.value, (), f"From {one.tag},")
                self.substitutions.remove(one)

    def _put_in(self, equation: Equation, tags: list[str]) -> Equation:
        """Print the last equation, tidied to T₁ − T₂ = 1000 where it can be, then with the others put in it."""
        written, tag = (equation.written.left, equation.written.right), self._tag()
        one_sided = self._holds_unknown(equation.left) != self._holds_unknown(equation.right)
        subject, values = peel(equation.left, equation.right, self._holds_unknown) if one_sided else (None, [])
        if subject and len(values) == 1 and not self.solver.lowering.is_angle(subject):
            constants, varying = self._split(subject)
            subject, value = product_of(*varying), quotient(values[0], product_of(*constants))
            number = self._number(value)
            formula = (value,) if children(value) else ()
            tidy = Line((self._lower(subject), *formula, self._lower(value), self._lower(number)), tag=tag)
            self.items += [tidy] if tidy.parts[:2] == written else [Line(written), tidy]
            equation = replace(equation, left=subject, right=number)
        else:
            self.items.append(Line(written, tag=tag))
        equation = self._reduced(equation)[0]
        lead = f"Putting {listed(tags)} in {tag},"
        self.items.append(Line((self._lower(equation.left), self._lower(equation.right)), lead=lead))
        return equation

    def _collected(self, equation: Equation, unknown: Quantity) -> Equation:
        """3.248 T₂ − T₂ = 1000 goes on to 2.248 T₂ = 1000."""
        sides = (equation.left, equation.right)
        linear = self._linear(Op("-", *(sides if self._holds_unknown(sides[0]) else reversed(sides))))
        if not linear or equation.names.count(unknown.name) == 1 or None not in linear or unknown.unit.is_angle:
            return equation
        left = Op("*", self._number(linear[unknown.symbol]), unknown.symbol)
        right = self._number(sum_of((-sign, term) for sign, term in signed_terms(linear[None])))
        self.items.append(Line((call(TIDY, self._lower(left)), self._lower(right))))
        return replace(equation, left=left, right=right)

    def _eliminate(self, kept: Quantity | None) -> None:
        for equation in self.equations:
            reduced, tags = self._reduced(equation)
            candidates = [unknown for unknown in self._unknowns_in(reduced) if unknown != kept]
            for unknown in sorted(candidates, key=lambda one: not equation.gives(one)):
                values = isolate(reduced.left, reduced.right, unknown.name)
                values = values or Polynomial(reduced.left, reduced.right, unknown.name).roots()
                if len(values) == 1 or (len(values) == 2 and values[1] == Neg(values[0])):
                    self._substitute(equation, unknown, values[0], tags)
                    return
        raise BadInput(
            f"these equations cannot be solved by substitution for {quoted(one.name for one in self.unknowns)}. "
            "Check that each unknown can be freed from one of them, and that none repeats another"
        )

    def _substitute(self, equation: Equation, unknown: Quantity, value: Expr, tags: list[str]) -> None:
        if not equation.gives(unknown):
            self.items.append(Line((equation.written.left, equation.written.right)))
        formula = (equation.written.right,) if equation.gives(unknown) else () if tags else (value,)
        folded, tag = self._folded(value), self._tag()
        lead = f"With {listed(tags)}," if tags else ""
        self.items.append(
            Line((unknown.symbol, *formula, self._lower(value), call(TIDY, self._lower(folded))), None, lead, tag)
        )
        self.equations.remove(equation)
        self.unknowns.remove(unknown)
        self.substitutions.append(_Substitution(unknown, folded, tag))

    def _number(self, expr: Expr) -> Expr:
        if not children(expr) or self.solver.lowering.is_angle(expr):
            return expr
        target, ref = temporary(self.solver.lowering.scope)
        self.items.append(Compute(replace(target, figures=self.solver.figures), self._lower(expr)))
        return ref

    def _folded(self, expr: Expr) -> Expr:
        """With all that is known worked out: T₂ e^(μθ) becomes 3.248 T₂."""
        if not self._holds_unknown(expr):
            return self._number(expr)
        occurrences = [name for name in names(expr) if name in self._open]
        linear = self._linear(expr)
        if linear and (len(occurrences) > len(set(occurrences)) or len(linear) > len(signed_terms(expr))):
            return sum_of(
                (1, Op("*", self._number(part), name) if name else self._number(part)) for name, part in linear.items()
            )
        if len(terms := signed_terms(expr)) > 1:
            known = [term for term in terms if not self._holds_unknown(term[1])]
            merged = [(1, self._number(sum_of(known)))] if len(known) > 1 else []
            rest = [(sign, self._folded(term)) for sign, term in terms if not merged or (sign, term) not in known]
            return sum_of(merged + rest)
        if isinstance(expr, Op) and expr.op in ("*", "/"):
            constants, varying = self._split(expr)
            above, below = ([self._folded(part) for part in side] for side in varying)
            return product_of([self._number(product_of(*constants))] * any(constants) + above, below)
        return rebuilt(expr, self._folded)

    def _split(self, expr: Expr) -> tuple[list[list[Expr]], list[list[Expr]]]:
        """The known factors and the others, each as those above the line and those below it."""
        sides = factors(expr)
        known = [[part for part in side if not self._holds_unknown(part)] for side in sides]
        return known, [[part for part in side if self._holds_unknown(part)] for side in sides]

    def _linear(self, expr: Expr) -> dict[Name | None, Expr] | None:
        """The coefficient of each unknown, and the constant under None; or None if it is not linear."""
        if not self._holds_unknown(expr):
            return {None: expr}
        if isinstance(expr, Name):
            return {expr: ONE}
        terms = signed_terms(expr)
        if terms != [(1, expr)]:
            collected: dict[Name | None, list[tuple[int, Expr]]] = {}
            for sign, term in terms:
                if (inner := self._linear(term)) is None:
                    return None
                for name, coefficient in inner.items():
                    collected.setdefault(name, []).append((sign, coefficient))
            return {name: sum_of(parts) for name, parts in collected.items()}
        above, below = factors(expr)
        varying = [part for part in above if self._holds_unknown(part)]
        if above == [expr] or len(varying) != 1 or any(map(self._holds_unknown, below)):
            return None
        inner, rest = self._linear(varying[0]), [part for part in above if part is not varying[0]]
        return inner and {name: product_of([*rest, coefficient], below) for name, coefficient in inner.items()}
