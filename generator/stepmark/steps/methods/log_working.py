"""The working for an equation in logarithms: the laws, the equation that is left, and the false roots struck out."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from fractions import Fraction

import sympy

from stepmark.compile.program import Line, Shown
from stepmark.maths.algebra import from_sympy, to_sympy
from stepmark.maths.closed_form import LOGARITHMS, closed_form
from stepmark.maths.differentiation.differences import UNCONFIRMED, confirm
from stepmark.maths.evaluate import NoRoot, Undefined
from stepmark.maths.printer import plain
from stepmark.maths.sampled import agree, equal_at, number_of
from stepmark.maths.textbook.forms import Forms, size
from stepmark.maths.tidy import tidied
from stepmark.maths.tree import (
    ONE,
    ZERO,
    Call,
    Expr,
    Name,
    Op,
    call,
    calls,
    children,
    factors,
    is_op,
    names,
    num,
    product_of,
    rebuilt,
    replaced,
    signed_terms,
    walk,
)
from stepmark.steps.methods.derivatives.route import distinct
from stepmark.steps.methods.log_equations import Unknown
from stepmark.steps.methods.method import DoesNotFit, Problem, Working, line, sentence
from stepmark.steps.methods.numbers import as_printed, in_decimals, is_awkward
from stepmark.steps.methods.root_working import either, polynomial_roots
from stepmark.values.operations.substitution import put

_E = call("exp", ONE)
_HIGHEST_POWER = 60
_BEYOND = "has an equation that the laws of logarithms do not reduce to a polynomial. Find its root with `within`"


def log_working(problem: Problem) -> Working:
    unknown: Unknown = problem.details
    if unknown.is_plain and problem.numbers != "fractions":
        raise DoesNotFit("has decimals in its equation. Name the method with `by`")
    equation = problem.inputs[0]
    equation = children(equation)[0] if is_op(children(equation)[0], "=") else equation
    left, right = map(tidied, children(equation))
    solving = _Solving(
        unknown.name, Forms([unknown.name.id], decimals=problem.numbers != "fractions"), [line(left, right)]
    )
    if not solving.logarithms(Op("-", left, right)):
        raise DoesNotFit(f"has no logarithm with {plain(unknown.name)} in it")
    if not equal_at(left, right, frozenset()):
        raise NoRoot(f"has no value of {plain(unknown.name)} at which every logarithm is defined")
    solving.forms.remember(left, right)
    roots = sorted(dict.fromkeys(solving.roots(left, right)), key=lambda root: number_of(root) or 0)
    rejections = {root: reason for root in roots if (reason := _rejection(left, right, unknown.name, root, problem))}
    true = [root for root in roots if root not in rejections]
    _confirm(solving.lines, unknown.name, true)
    if not true:
        tried = f": {' and '.join(map(plain, roots))} must be rejected" if roots else ""
        raise NoRoot(f"has no true root{tried}")
    if len(roots) == 1:
        solving.leave_last_value()
    laws, solved = solving.lines[: solving.laws], solving.lines[solving.laws :]
    shown = {root: as_printed(root, problem) for root in roots}
    solved += [either(unknown.name, list(shown.values()))] if len(roots) > 1 else []
    if not solved:
        laws, solved = laws[:-1], laws[-1:]
    checked = list(rejections.values()) or (
        [sentence("Each root keeps every logarithm defined.")] if len(true) > 1 else []
    )
    if unknown.root == "all":
        return Working((laws, solved, [*checked, line(unknown.name, call("each", *true))]), [call("list", *true)])
    if len(true) > 1 and not unknown.root:
        listed = " and ".join(map(plain, true))
        raise NoRoot(f"has the true roots {listed}. Add `root: all` for them all, or `root: larger` or `smaller`")
    root = true[-1 if unknown.root == "larger" else 0]
    lead = f"The {unknown.root} is" if len(true) > 1 else ""
    parts, root = ((), in_decimals(root)) if is_awkward(root, problem) else ((shown[root],), root)
    return Working((laws, solved, [*checked, problem.stating(*parts, lead=lead)]), [root])


def _base(logarithm: Call) -> Expr:
    return num(10) if logarithm.function == "log10" else (*logarithm.arguments, _E)[1]


def _logarithm(argument: Expr, base: Expr) -> Call:
    return call("ln", argument) if base == _E else call("log", argument, base)


def _fraction(constant: Expr) -> Fraction | None:
    """The value of a formula of numbers, if that is a fraction."""
    form = closed_form(constant)
    value = None if form is None else to_sympy(form)
    return Fraction(value.p, value.q) if value is not None and value.is_Rational else None


def _rejection(left: Expr, right: Expr, x: Name, root: Expr, problem: Problem) -> Shown | None:
    """Why the root is false, if it is. The innermost logarithms are looked at first."""
    at = Op("=", x, as_printed(root, problem))
    logarithms = [node for node in walk(Op("-", left, right)) if calls(node, *LOGARITHMS)]
    for node in sorted(logarithms, key=lambda node: sum(calls(part, *LOGARITHMS) for part in walk(node))):
        argument, base = (
            closed_form(put(part, x, root)) or put(part, x, root) for part in (node.arguments[0], _base(node))
        )
        if (number := number_of(base)) is not None and (number <= 0 or number == 1):
            return sentence(at, " is rejected, since a base must be positive and not 1.")
        if (number := number_of(argument)) is not None and number <= 0:
            undefined = Call(
                node.function, (as_printed(argument, problem), *(put(part, x, root) for part in node.arguments[1:]))
            )
            return sentence(at, " is rejected, since ", node, " would be ", undefined, ", which is not defined.")
    if not agree(replaced(left, x.id, root), replaced(right, x.id, root), frozenset()):
        return sentence(at, " is rejected, since it does not satisfy the equation.")
    return None


def _confirm(lines: list[Shown], x: Name, true: list[Expr]) -> None:
    """The second route: each line holds for each true root, as far as the working has not split into cases."""
    for shown in lines:
        if not isinstance(shown, Line) or shown.parts[0] == x:
            return
        parts = shown.parts
        for root in true:
            if not agree(replaced(parts[0], x.id, root), replaced(parts[-1], x.id, root), frozenset()):
                raise Undefined(UNCONFIRMED)


@dataclass(frozen=True)
class _Side:
    """One side of an equation: so many times each logarithm, and a `number`."""

    multiples: tuple[tuple[Fraction, Expr], ...]
    number: Fraction


@dataclass
class _Solving:
    """Gathers the `lines` of the working. The first `laws` of them lead to an equation with no logarithm."""

    x: Name
    forms: Forms
    lines: list[Shown]
    laws: int = 0

    def varies(self, expr: Expr) -> bool:
        return self.x.id in names(expr)

    def logarithms(self, expr: Expr) -> list[Call]:
        """The outermost logarithms that have the unknown in them."""
        if calls(expr, *LOGARITHMS):
            return [expr] if self.varies(expr) else []
        return list(dict.fromkeys(found for part in children(expr) for found in self.logarithms(part)))

    def write(self, left: Expr, *right: Expr, lead: str = "") -> None:
        """Add a line, unless it only repeats the last."""
        if not self._repeats(new := line(left, *distinct(*right), lead=lead)):
            self.lines.append(new)

    def _repeats(self, new: Shown) -> bool:
        last = self.lines[-1]
        if not isinstance(last, Line) or not isinstance(new, Line):
            return False
        return [plain(part) for part in (last.parts[0], last.parts[-1])] == [plain(part) for part in new.parts]

    def leave_last_value(self) -> None:
        """Cut x = 2³ = 8 to x = 2³, since the root has a line of its own."""
        last = self.lines[-1]
        if isinstance(last, Line) and last.parts[0] == self.x and len(last.parts) > 2:
            self.lines[-1] = replace(last, parts=last.parts[:-1])
        elif isinstance(last, Line) and last.parts[0] == self.x and not last.lead and len(self.lines) > 2:
            self.lines.pop()

    def number(self, value: Fraction) -> Expr:
        return self.forms.written(sympy.Rational(value))

    def roots(self, left: Expr, right: Expr) -> list[Expr]:
        """Every root of the equation, and perhaps false ones."""
        if not self.varies(left):
            left, right = right, left
        if not self.logarithms(Op("-", left, right)):
            self.laws = self.laws or len(self.lines)
            return self._algebraic(left, right)
        left, right = self._in_one_base(left, right)
        found = self.logarithms(Op("-", left, right))
        base = _base(found[0])
        first, second = (self._side(side, base) for side in (left, right))
        if first and second and len({part for side in (first, second) for _, part in side.multiples}) > 1:
            return self._combined(first, second, base, (left, right))
        if calls(left, *LOGARITHMS) and not self.varies(right):
            return self._exponential(left, right)
        if len(found) == 1:
            return self._in_one_logarithm(left, right, found[0])
        raise DoesNotFit(_BEYOND)

    def _in_one_base(self, left: Expr, right: Expr) -> tuple[Expr, Expr]:
        """The sides with log x/log 4 as log₄ x, and then with every base changed to the least."""

        def as_one(expr: Expr) -> Expr:
            expr = rebuilt(expr, as_one)
            if not (is_op(expr, "/") and calls(expr.left, *LOGARITHMS) and calls(expr.right, *LOGARITHMS)):
                return expr
            alike = _base(expr.left) == _base(expr.right)
            return call("log", expr.left.arguments[0], expr.right.arguments[0]) if alike else expr

        sides = as_one(left), as_one(right)
        bases = {_base(node) for node in self.logarithms(Op("-", *sides))}
        if len(bases) > 1 and (fixed := [base for base in bases if not self.varies(base)]):
            least = min(fixed, key=lambda base: abs(math.log(number_of(base) or 1)) + ((number_of(base) or 1) < 1))
            sides = self._rebased(sides[0], least), self._rebased(sides[1], least)
        if [plain(side) for side in sides] != [plain(left), plain(right)]:
            confirm(Op("-", *sides), Op("-", left, right))
            self.write(*sides, lead="By change of base,")
        return sides

    def _rebased(self, expr: Expr, base: Expr) -> Expr:
        if not calls(expr, *LOGARITHMS):
            return rebuilt(expr, lambda part: self._rebased(part, base))
        if _base(expr) == base or not self.varies(expr):
            return expr
        above, below = (_logarithm(part, base) for part in (expr.arguments[0], _base(expr)))
        numbers = [None if self.varies(part) else _fraction(part) for part in (above, below)]
        if numbers[1] is not None:
            return tidied(Op("*", self.number(1 / numbers[1]), above))
        return Op("/", above if numbers[0] is None else self.number(numbers[0]), below)

    def _side(self, side: Expr, base: Expr) -> _Side | None:
        """The side as a sum of multiples of logarithms to this base, if it is one."""
        multiples, number = [], Fraction(0)
        for sign, term in signed_terms(side):
            above, below = factors(term)
            own = [part for part in above if calls(part, *LOGARITHMS) and _base(part) == base]
            rest = product_of([part for part in above if part not in own], below)
            if len(own) > 1 or self.varies(rest) or (times := _fraction(rest)) is None:
                return None
            if own:
                argument = children(own[0])[0]
                multiples.append(
                    (sign * times / 2, children(argument)[0]) if calls(argument, "sqrt") else (sign * times, argument)
                )
            else:
                number += sign * times
        return _Side(tuple(multiples), number)

    def _combined(self, left: _Side, right: _Side, base: Expr, written: tuple[Expr, Expr]) -> list[Expr]:
        """Make one logarithm of each side, and drop it."""
        scale = math.lcm(*(times.denominator for side in (left, right) for times, _ in side.multiples))
        if not right.multiples:
            left, right = _Side(left.multiples, Fraction(0)), _Side((), right.number - left.number)

        def argument(side: _Side) -> Expr:
            powers = [*side.multiples, *([(side.number, base)] if side.number else [])]
            above, below = (
                [self._power(part, abs(times) * scale) for times, part in powers if times * sign > 0]
                for sign in (1, -1)
            )
            return product_of(*(sorted(parts, key=self.varies) for parts in (above, below)))

        sides = (
            _logarithm(argument(left), base),
            _logarithm(argument(right), base) if right.multiples else self.number(right.number * scale),
        )
        confirm(Op("-", *sides), Op("*", num(scale), Op("-", *written)))
        self.write(
            *sides, lead="By the laws of logarithms," if scale == 1 else f"Multiplying by {scale} and using the laws,"
        )
        if not right.multiples:
            return self._exponential(sides[0], sides[1])
        value = argument(right)
        simpler = value if self.varies(value) else closed_form(value) or value
        self.write(argument(left), value, simpler)
        return self.roots(argument(left), simpler)

    def _power(self, base: Expr, exponent: Fraction) -> Expr:
        if max(abs(exponent.numerator), exponent.denominator) > _HIGHEST_POWER:
            raise DoesNotFit(f"has a power beyond {_HIGHEST_POWER}")
        if exponent == 1:
            return base
        return call("exp", self.number(exponent)) if base == _E else Op("^", base, self.number(exponent))

    def _exponential(self, logarithm: Call, value: Expr) -> list[Expr]:
        """From log_b u = n, u = bⁿ."""
        argument, base, exponent = logarithm.arguments[0], _base(logarithm), _fraction(value)
        if exponent is not None and exponent.denominator > _HIGHEST_POWER:
            exponent = None
        if exponent is not None:
            self.write(logarithm, self.number(exponent))
        power = (
            self._power(base, exponent)
            if exponent is not None
            else call("exp", value)
            if base == _E
            else Op("^", base, value)
        )
        if self.varies(base):
            self.write(power, argument, lead="In exponential form,")
            if exponent is None or exponent.denominator == 1:
                return self.roots(power, argument)
            sides = (
                self._power(base, Fraction(exponent.numerator)),
                self._power(argument, Fraction(exponent.denominator)),
            )
            self.write(*sides)
            return self.roots(*sides)
        simpler = power if exponent is None else closed_form(power) or power
        simpler = simpler if _fraction(simpler) is not None or size(simpler) < size(power) else power
        power = Op("^", base, ONE) if exponent == 1 and argument == self.x and base != _E else power
        self.write(argument, power, simpler, lead="In exponential form,")
        return self.roots(argument, simpler)

    def _in_one_logarithm(self, left: Expr, right: Expr, logarithm: Call) -> list[Expr]:
        """Solve for the logarithm first, by way of a letter for it if it occurs to a higher power."""
        letter = Name("u" if self.x.id == "t" else "t")

        def lettered(expr: Expr) -> Expr:
            return letter if expr == logarithm else rebuilt(expr, lettered)

        sides = lettered(left), lettered(right)
        if any(map(self.varies, sides)):
            raise DoesNotFit(_BEYOND)
        inner = _Solving(letter, Forms([letter.id], decimals=self.forms.decimals), [line(*sides)])
        values = [root if (exact := _fraction(root)) is None else self.number(exact) for root in inner.roots(*sides)]
        if len(values) > 1:
            self.lines += [sentence("Put ", Op("=", letter, logarithm), "."), *inner.lines, either(letter, values)]
            self.laws = self.laws or len(self.lines) - len(inner.lines)
        elif names(Op("-", *sides)).count(letter.id) > 1 and (gap := inner.forms.value(Op("-", *sides))).is_Add:
            number, multiple = gap.as_coeff_Add()
            if multiple.as_coeff_Mul()[1].is_Symbol:
                gathered = replaced(inner.forms.written(multiple), letter.id, logarithm)
                self.write(gathered, inner.forms.written(-number))
        roots = []
        for value in values:
            confirm(*(replaced(side, letter.id, value) for side in sides))
            self.write(logarithm, value)
            roots += self._exponential(logarithm, value)
        return roots

    def _algebraic(self, left: Expr, right: Expr) -> list[Expr]:
        """The real roots of an equation with no logarithm of the unknown in it."""
        if left == self.x and not self.varies(right):
            return [right]
        if calls(left, "sqrt"):
            sides = left.arguments[0], self.forms.written(sympy.expand(self.forms.value(right) ** 2))
            self.write(*sides, lead="Squaring,")
            return self._algebraic(*sides)
        if not self.varies(right) and _fraction(right) is None:
            return self._with_letter(left, right)
        x = to_sympy(self.x)
        (a, b), (c, d) = (sympy.fraction(sympy.together(to_sympy(side))) for side in (left, right))
        polynomial = sympy.expand(a * d - b * c).as_poly(x)
        if polynomial is None:
            raise DoesNotFit(_BEYOND)
        if polynomial.degree() < 1:
            raise NoRoot(f"has an equation from which {plain(self.x)} has vanished")
        if not all(part.is_Rational for part in polynomial.coeffs()):
            raise DoesNotFit(_BEYOND)
        self.write(*(self.forms.written(sympy.expand(side)) for side in (a * d, b * c)))
        if polynomial.degree() == 1 and abs(polynomial.LC()) != 1:
            positive = polynomial if polynomial.LC() > 0 else -polynomial
            self.write(self.forms.written(positive.LC() * x), self.forms.written(-positive.TC()))
        lines, roots = polynomial_roots(polynomial, self.x, self._last_left())
        self.lines += [shown for shown in lines if not self._repeats(shown)]
        return roots

    def _with_letter(self, left: Expr, number: Expr) -> list[Expr]:
        """The roots of a polynomial that equals a number such as e³, which SymPy sees only as a letter."""
        letter = Name("~number")
        polynomial = sympy.numer(sympy.together(to_sympy(Op("-", left, letter)))).as_poly(to_sympy(self.x))
        if polynomial is None or not 0 < polynomial.degree() <= 2:
            raise DoesNotFit(_BEYOND)
        roots = (replaced(from_sympy(sympy.together(root), {}), letter.id, number) for root in sympy.roots(polynomial))
        return [root for root in roots if number_of(root) is not None]

    def _last_left(self) -> Expr:
        """The left side of the last line, if its right side is 0."""
        last = self.lines[-1]
        return last.parts[0] if isinstance(last, Line) and last.parts[-1] == ZERO else ZERO
