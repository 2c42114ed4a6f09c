"""Working a formula with complex numbers from the inside out, one textbook rule at a time."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from stepmark.compile.program import Shown
from stepmark.maths.evaluate import DividesByZero, Undefined
from stepmark.maths.functions import in_family
from stepmark.maths.linear import numeric
from stepmark.maths.linear.exact import Style
from stepmark.maths.linear.forms import (
    KNOWN_ANGLES,
    angle_of,
    argument_of,
    as_given,
    has_degrees,
    in_polar,
    in_rectangular,
    is_polar,
    part_of_pi,
    parts_of,
    real_tree,
    square_root,
)
from stepmark.maths.linear.trees import (
    POLAR_FORMS,
    imaginary_term,
    is_complex,
    letter_of,
    multiple,
    negated,
    put_in,
    rectangular,
    sign_and_size,
    signed_sum,
    times,
)
from stepmark.maths.tree import (
    IMAGINARY,
    IMAGINARY_J,
    ONE,
    TWO,
    ZERO,
    Call,
    Expr,
    Neg,
    Num,
    Op,
    Pi,
    Value,
    call,
    calls,
    children,
    factors,
    is_op,
    names,
    num,
    product_of,
    rebuilt,
    signed_terms,
    sum_of,
    walk,
)
from stepmark.maths.units import DEGREE
from stepmark.steps.linear.worked import Worked, without_repeats
from stepmark.steps.methods.method import line

_UNITS = (IMAGINARY, IMAGINARY_J)


def _finished(number: Expr) -> Expr:
    return call("finished", number)


def _bare(expr: Expr) -> Expr:
    """The formula without the marks on its finished numbers."""
    return expr.arguments[0] if calls(expr, "finished") else rebuilt(expr, _bare)


def _printed(expr: Expr) -> Expr:
    """The same, with brackets round a number of two parts that starts a sum."""
    if is_op(expr, "+", "-") and calls(expr.left, "finished") and is_op(first := _bare(expr.left), "+", "-"):
        return Op(expr.op, call("in_brackets", first), _printed(expr.right))
    return _bare(expr) if calls(expr, "finished") else rebuilt(expr, _printed)


def _with_children(expr: Expr, parts: list[Expr]) -> Expr:
    remaining = iter(parts)
    return rebuilt(expr, lambda _: next(remaining))


def _square(number: Expr) -> Expr:
    return Op("^", put_in(number), TWO)


@dataclass
class ComplexWorking:
    """`values` has the value of each name. If it must be `exact`, no angle is rounded.

    An argument is in `degrees` if the step asks for those.
    """

    values: Mapping[Expr, Expr]
    style: Style
    exact: bool = False
    degrees: bool = False
    lines: list[Shown] = field(default_factory=list)

    def filled(self, written: Expr) -> Expr:
        return self.values.get(written) or rebuilt(written, self.filled)

    def work(self, written: Expr) -> Worked:
        expr = self._put(written)
        chain = [expr]
        while not calls(expr, "finished"):
            chain += self._next(expr)
            expr = chain[-1]
        if not self.style.figures and not has_degrees(expr):
            numeric.confirm(self.filled(written), expr)
        return Worked(without_repeats(map(_printed, chain)))

    def _put(self, written: Expr) -> Expr:
        """The formula with its values in. j × 4 is at once j4."""
        if written in self.values or written in _UNITS:
            value = self.filled(written)
            differs = is_complex(value) and not is_polar(value) and letter_of(value) != self.style.letter
            return _finished(self.style.worked(value) if differs else value)
        above, below = factors(written)
        rest = [part for part in above if part not in _UNITS]
        if not below and len(above) - len(rest) == 1 and not is_complex(size := self.filled(product_of(rest))):
            term = imaginary_term(size, self.style.letter)
            return (
                _finished(term)
                if isinstance(size, Num | Value) or (rest[0] in self.values and len(rest) == 1)
                else term
            )
        return rebuilt(written, self._put_inner)

    def _put_inner(self, written: Expr) -> Expr:
        """The same for an operand, which is put into polar form only if the working can go on from that."""
        if calls(written, "to_polar", "to_phasor") and not self._has_polar_form(self.filled(written)):
            return self._put_inner(written.arguments[0])
        return self._put(written)

    def _next(self, expr: Expr) -> list[Expr]:
        """The forms that the formula goes through as its innermost operations are done."""
        if calls(expr, "finished"):
            return [expr]
        if not any(
            is_complex(node) or (in_family(node, "complex") and not calls(node, "finished")) for node in walk(expr)
        ):
            return [_finished(self._real(expr))]
        if is_op(expr, "+", "-"):
            signs, parts = zip(*signed_terms(expr), strict=True)
        else:
            signs, parts = (), children(expr)
        # An exponent such as 1/3 is not to be rounded.
        operands = parts[:1] if is_op(expr, "^") and _is_fraction(_bare(expr.right)) else parts
        if calls(expr, "times_j", *POLAR_FORMS) or all(map(_is_ready, operands)):
            forms = self._rule(expr if not signs else sum_of(zip(signs, parts, strict=True)))
            numeric.confirm(expr, *forms, figures=self.style.figures or (4 if any(map(has_degrees, forms)) else 0))
            return forms
        columns = [*map(self._next, operands), *([part] for part in parts[len(operands) :])]
        rows = [[column[min(index, len(column) - 1)] for column in columns] for index in range(max(map(len, columns)))]
        if signs:
            return [sum_of(zip(signs, row, strict=True)) for row in rows]
        return [_with_children(expr, row) for row in rows]

    def _real(self, expr: Expr) -> Expr:
        if has_degrees(expr) and not any(in_family(node, "trig") for node in walk(expr)):
            return angle_of(numeric.flat(expr)[0].real, self.style, degrees=True)
        if not names(expr) and numeric.flat(expr)[0].imag:
            return in_rectangular(expr, self.style)
        return real_tree(_bare(expr), self.style)

    def _rule(self, expr: Expr) -> list[Expr]:
        """The forms of one operation on finished numbers."""
        plain = _bare(expr)
        if is_op(expr, "+", "-"):
            return self._sum([(sign, _bare(term)) for sign, term in signed_terms(expr)])
        if is_op(plain, "*", "/") and isinstance(expr, Op):
            return self._polar_product(plain) if any(map(is_polar, children(plain))) else self._product(plain)
        if is_op(plain, "^"):
            return self._power(plain)
        if calls(plain, *POLAR_FORMS):
            return [_finished(as_given(plain, self.style))]
        if calls(plain, "exp") and not names(plain):
            real, angle = parts_of(plain.arguments[0], self.style)
            size = ONE if real == ZERO else call("exp", real)
            return [call("polar", size, angle), self._rectangular(plain)]
        if calls(plain, "abs", "arg", "to_phasor", "to_polar", "to_rect", "conjugate", "sqrt"):
            return self._function(plain)
        return [self._rectangular(plain)]

    def _rectangular(self, expr: Expr) -> Expr:
        return _finished(in_rectangular(expr, self.style))

    def _with_parts(self, real: Expr, imaginary: Expr) -> Expr:
        """a + bi, where a and b may be sums that are still to be worked."""
        first = call("in_brackets", real) if is_op(real, "+", "-") else real
        return rectangular(first, imaginary, self.style.letter)

    def _sum(self, terms: list[tuple[int, Expr]]) -> list[Expr]:
        if any(is_polar(term) for _, term in terms):
            return [sum_of((sign, self._rectangular(term)) for sign, term in terms)]
        parts = [(sign, parts_of(term, self.style)) for sign, term in terms]
        gathered = [
            [both[index] if sign > 0 else negated(both[index]) for sign, both in parts if both[index] != ZERO]
            for index in range(2)
        ]
        middle = [self._with_parts(*map(signed_sum, gathered))] if all(len(side) > 1 for side in gathered) else []
        return [*middle, self._rectangular(sum_of(terms))]

    def _expanded(self, first: Expr, second: Expr) -> list[Expr]:
        """The four terms of a product, and then the same with −1 for i². Nothing, unless both have two parts."""
        (a, b), (c, d), letter = parts_of(first, self.style), parts_of(second, self.style), self.style.letter
        if ZERO in (b, d) or a == c == ZERO:
            return []
        ac, ad, bc, bd = (real_tree(Op("*", *pair), self.style) for pair in ((a, c), (a, d), (b, c), (b, d)))
        common = [*([] if ac == ZERO else [ac]), *(imaginary_term(part, letter) for part in (ad, bc) if part != ZERO)]
        squared = Op("^", letter, TWO)
        last = multiple(bd, squared) if letter == IMAGINARY else _after(squared, bd)
        return [signed_sum([*common, last]), signed_sum([*common, negated(bd)])]

    def _product(self, expr: Op) -> list[Expr]:
        above, below = expr.left, expr.right
        if expr.op == "*":
            return [*self._expanded(above, below), self._rectangular(expr)]
        real, imaginary = parts_of(below, self.style)
        if imaginary == ZERO:
            return [self._rectangular(expr)]
        if real == ZERO:
            unit = self.style.letter
            return [Op("*", expr, Op("/", unit, unit)), self._rectangular(expr)]
        conjugate = rectangular(real, negated(imaginary), self.style.letter)
        squares = sum_of((1, _square(sign_and_size(part)[1])) for part in (real, imaginary) if part != ZERO)
        forms = [
            Op("*", Op("/", above, below), Op("/", conjugate, conjugate)),
            *(
                Op("/", top, squares)
                for top in self._expanded(above, conjugate)[:1]
                or [Op("*", above, conjugate) if above != ONE else conjugate]
            ),
            Op("/", in_rectangular(Op("*", above, conjugate), self.style), real_tree(squares, self.style)),
        ]
        return [*forms, self._rectangular(expr)]

    def _has_polar_form(self, number: Expr) -> bool:
        """Whether the working can go on from its polar form. Exact working needs an angle that is not rounded."""
        if names(number) or not numeric.flat(number)[0]:
            return False
        return bool(self.style.figures) or part_of_pi(argument_of(number)) is not None

    def _polar(self, expr: Expr, like: Expr) -> Expr:
        assert isinstance(like, Call)
        return expr if is_polar(expr) else in_polar(expr, self.style, like.function, exact=self.exact)

    def _polar_product(self, expr: Op) -> list[Expr]:
        """Moduli multiply and angles add. A number in rectangular form is first put into polar form."""
        like = next(side for side in children(expr) if is_polar(side))
        if expr.op == "/" and not numeric.flat(expr.right)[0]:
            raise DividesByZero
        if not all(map(is_polar, children(expr))):
            if not all(map(self._has_polar_form, children(expr))):
                return [rebuilt(expr, self._rectangular)]
            return [Op(expr.op, *(_finished(self._polar(side, like)) for side in children(expr)))]
        (first, angle), (second, other) = children(expr.left), children(expr.right)
        turned = Op("+" if expr.op == "*" else "-", angle, other)
        assert isinstance(like, Call)
        return self._from_parts(like.function, Op(expr.op, put_in(first), put_in(second)), turned)

    def _from_parts(self, form: str, size: Expr, angle: Expr) -> list[Expr]:
        """A polar form whose modulus and angle are still to be worked, and then its value with the principal angle."""
        written = call(form, size, angle)
        return [written, _finished(in_polar(written, self.style, form, exact=self.exact))]

    def _power(self, expr: Op) -> list[Expr]:
        base, exponent = expr.left, expr.right
        if names(expr) or is_complex(exponent) or not numeric.flat(base)[0]:
            return [self._rectangular(expr)]
        count = numeric.flat(exponent)[0].real
        if is_polar(base):
            size, angle = children(base)
            return self._from_parts(base.function, Op("^", put_in(size), exponent), times(exponent, angle))  # type: ignore[union-attr]
        if ZERO in parts_of(base, self.style) and count.is_integer():
            return [self._rectangular(expr)]
        if count == -1:
            return [Op("/", ONE, _finished(base))]
        if count == 2:
            return [Op("*", _finished(base), _finished(base))]
        angle_part = part_of_pi(argument_of(base))
        if self.style.figures or (angle_part and angle_part.denominator in KNOWN_ANGLES):
            form = "phasor" if self.style.letter == IMAGINARY_J else "polar"
            return [call("to_rect", Op("^", _finished(in_polar(base, self.style, form)), _finished(exponent)))]
        if not count.is_integer():
            return [self._rectangular(square_root(base, self.style) if count == 1 / 2 else expr)]
        if count < 0:
            return [Op("/", ONE, Op("^", _finished(base), num(-int(count))))]
        if count <= 4 and count > 2:
            return [
                Op("*", Op("^", _finished(base), TWO), _finished(base) if count == 3 else Op("^", _finished(base), TWO))
            ]
        return [self._rectangular(expr)]

    def _function(self, expr: Call) -> list[Expr]:
        name, number = expr.function, expr.arguments[0]
        if name == "sqrt":
            return [self._rectangular(expr if names(number) or is_polar(number) else square_root(number, self.style))]
        if name == "to_rect":
            if not calls(number, "phasor"):
                return [self._rectangular(number)]
            size, angle = children(number)
            parts = (times(size, call(ratio, angle)) for ratio in ("cos", "sin"))
            return [rectangular(*parts, self.style.letter), self._rectangular(number)]  # type: ignore[call-arg]
        if name == "conjugate":
            if is_polar(number):
                return [_finished(Call(number.function, (number.arguments[0], negated(number.arguments[1]))))]  # type: ignore[union-attr]
            return [self._rectangular(expr)]
        if name == "abs":
            return [*([] if is_polar(number) else self._modulus(number)), _finished(real_tree(expr, self.style))]
        if names(number):
            raise Undefined("asks for the angle of a number with symbols in it, whose quadrant is not known")
        if not numeric.flat(number)[0]:
            raise Undefined("asks for the angle of 0, which has none")
        if name == "arg":
            return [*self._angle(number, degrees=self.degrees), _finished(self._argument(number))]
        form = "phasor" if self.style.letter == IMAGINARY_J else name.removeprefix("to_")
        result = in_polar(number, self.style, form, exact=self.exact)
        if not is_polar(number) and ZERO not in parts_of(number, self.style):
            size, angle = children(result)
            self.lines.append(line(*without_repeats([call("abs", number), *self._modulus(number), size])))
            self.lines.append(
                line(*without_repeats([call("arg", number), *self._angle(number, degrees=has_degrees(angle)), angle]))
            )
        return [_finished(result)]

    def _argument(self, number: Expr) -> Expr:
        radians = argument_of(number)
        if self.degrees:
            return angle_of(radians, self.style, degrees=True)
        if self.style.figures:
            return real_tree(call("arg", number), self.style)
        if part_of_pi(radians) is not None:
            return angle_of(radians, self.style, degrees=False)
        return self.style.worked(call("arg", number)) if is_polar(number) else self._angle(number, degrees=False)[-1]

    def _modulus(self, number: Expr) -> list[Expr]:
        parts = parts_of(number, self.style)
        if ZERO in parts:
            return []
        squares = Op("+", *map(_square, parts))
        return [call("sqrt", squares), call("sqrt", real_tree(squares, self.style))]

    def _angle(self, number: Expr, *, degrees: bool) -> list[Expr]:
        """The argument by the inverse tangent of its acute angle, put into its quadrant."""
        real, imaginary = parts_of(number, self.style)
        if is_polar(number) or ZERO in (real, imaginary):
            return []
        value = numeric.flat(number)[0]
        above, below = (real_tree(call("abs", part), self.style) for part in (imaginary, real))
        acute = call("atan", above if below == ONE else Op("/", above, below))
        half_turn = num(180, DEGREE) if degrees else Pi()
        if value.real > 0:
            return [acute if value.imag > 0 else Neg(acute)]
        return [Op("-", half_turn, acute) if value.imag > 0 else Op("+", Neg(half_turn), acute)]


def _is_ready(expr: Expr) -> bool:
    return calls(expr, "finished") or isinstance(sign_and_size(expr)[1], Num | Value)


def _is_fraction(expr: Expr) -> bool:
    size = sign_and_size(expr)[1]
    return is_op(size, "/") and all(isinstance(part, Num | Value) for part in children(size))


def _after(unit: Expr, factor: Expr) -> Expr:
    """j² × 8, with the sign in front."""
    sign, size = sign_and_size(factor)
    term = unit if size == ONE else Op("*", unit, size)
    return term if sign > 0 else Neg(term)
