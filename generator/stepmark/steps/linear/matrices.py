"""Working a formula with matrices in it. Each product, inverse or determinant inside it gets a line of its own."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from stepmark.compile.program import Shown
from stepmark.maths.linear.exact import Style, exactly
from stepmark.maths.linear.numeric import confirm
from stepmark.maths.linear.trees import (
    entries_of,
    matrix,
    multiple,
    put_in,
    rows_of,
    sign_and_size,
    signed_sum,
    times,
)
from stepmark.maths.printer import plain
from stepmark.maths.tree import (
    ONE,
    TWO,
    ZERO,
    Call,
    Expr,
    Name,
    Neg,
    Num,
    Op,
    call,
    calls,
    children,
    is_op,
    num,
    rebuilt,
    signed_terms,
    sum_of,
)
from stepmark.steps.linear import determinants
from stepmark.steps.linear.rank import rank
from stepmark.steps.linear.worked import Worked, without_repeats
from stepmark.steps.methods.method import line

# A row of a matrix that has more characters than this is wider than the key's column, so that form is left out.
_WIDEST_ROW = 72
_OWN_WORKING = (
    *("det", "inv", "adjugate", "minor", "cofactor", "minor_matrix", "cofactor_matrix"),
    *("rank", "trace", "dot", "cross", "norm"),
)


def _fits(expr: Expr) -> bool:
    return all(len(plain(row)) <= _WIDEST_ROW for row in children(expr))


def _entry_by_entry(terms: list[tuple[int, Expr]]) -> Expr:
    """The matrix whose entries are the sums of those of the signed matrices."""

    def total(entries: tuple[Expr, ...]) -> Expr:
        sized = zip(terms, map(sign_and_size, entries), strict=True)
        return sum_of((sign * own, size) for (sign, _), (own, size) in sized)

    tables = (rows_of(term) for _, term in terms)
    return matrix(map(total, zip(*rows, strict=True)) for rows in zip(*tables, strict=True))


def split_factor(value: Expr) -> tuple[Expr, Expr]:
    """The factor that stands before a matrix, and the matrix."""
    sign, size = sign_and_size(value)
    factor, body = (size.left, size.right) if is_op(size, "*") else (ONE, size)
    return (factor if sign > 0 else Neg(factor)), body


@dataclass
class MatrixWorking:
    """`values` has the value of each name. `lines` gathers the working of the parts, which comes before the whole.

    `spare` is the name for a matrix that the formula writes out, where its working needs one.
    """

    values: Mapping[Expr, Expr]
    style: Style
    spare: Name = field(default_factory=lambda: Name("A"))
    lines: list[Shown] = field(default_factory=list)
    _found: dict[Expr, Expr] = field(default_factory=dict)

    def filled(self, written: Expr) -> Expr:
        return self.values.get(written) or rebuilt(written, self.filled)

    def is_matrix(self, written: Expr) -> bool:
        return bool(exactly(self.filled(written)).is_Matrix)

    def with_coefficients(self, written: Expr) -> Expr:
        """The formula as the question prints it, with numbers for the names of multiples and powers: 2A − B."""
        if is_op(written, "+", "-") and self.is_matrix(written):
            terms = [(sign, sign_and_size(self.with_coefficients(term))) for sign, term in signed_terms(written)]
            return sum_of((sign * own, term) for sign, (own, term) in terms)
        written = rebuilt(written, self.with_coefficients)
        if is_op(written, "*") and written.left in self.values and self._multiplies(written.left, written.right):
            return multiple(self.style.worked(self.filled(written.left)), written.right)
        if is_op(written, "^") and written.right in self.values and self._multiplies(written.right, written.left):
            return Op("^", written.left, self.style.worked(self.filled(written.right)))
        return written

    def _multiplies(self, number: Expr, body: Expr) -> bool:
        return bool(exactly(self.filled(number)).is_Rational) and self.is_matrix(body)

    def work(self, written: Expr) -> Worked:
        """The formula's working, with its result confirmed by a second route."""
        exactly(self.filled(written))  # for its refusal of what has no value, before any working is tried
        if calls(written, *_OWN_WORKING):
            worked = self._function(written)
        elif is_op(written, "^") and self.is_matrix(written.left):
            worked = self._power(written)
        elif self._is_product(written):
            worked = Worked(self.product(*map(self.value, children(written))))
        else:
            worked = Worked(self._sum(written) if self.is_matrix(written) else self._number(written))
        confirm(self.filled(written), worked.result, figures=self.style.figures and self.style.figures - 1)
        return worked

    def value(self, written: Expr) -> Expr:
        """The value of a part of the formula, whose working is added to the lines unless it is there already."""
        if isinstance(written, Name):
            return self.filled(written)
        if calls(written, "Matrix", "eye"):
            return self.style.unrounded(self.filled(written))
        if written not in self._found:
            worked = self.work(written)
            self.lines += [shown for stage in worked.stages for shown in stage]
            chain = worked.chain
            if split_factor(worked.result)[0] == ONE or not self.is_matrix(written):
                chain = [*chain[:-1], self.style.unrounded(self.filled(written))]
            self.lines.append(line(*without_repeats([written, *chain])))
            self._found[written] = chain[-1]
        return self._found[written]

    def entries(self, written: Expr) -> Expr:
        """The value of a matrix, with any factor before it multiplied in."""
        value = self.value(written)
        return value if calls(value, "Matrix") else self.style.unrounded(value)

    def _is_product(self, written: Expr) -> bool:
        return is_op(written, "*") and self.is_matrix(written.left) and self.is_matrix(written.right)

    def _put(self, written: Expr) -> Expr:
        """The formula with its values in, and with the result of each part that needs working of its own."""
        own_line = (is_op(written, "^") and self.is_matrix(written.left)) or self._is_product(written)
        if own_line or calls(written, "Matrix", "eye", *_OWN_WORKING) or isinstance(written, Name):
            return put_in(self.value(written))
        if calls(written, "entry"):
            return put_in(self.style.worked(self.filled(written)))
        return self.values.get(written) or rebuilt(written, self._put)

    def _number(self, written: Expr) -> list[Expr]:
        put = self._put(written)
        return without_repeats([put, self.style.worked(put)])

    def _sum(self, written: Expr) -> list[Expr]:
        """Multiples and transposes first, and then the sum entry by entry."""
        if calls(written, "Matrix"):
            return without_repeats([self.filled(written), self.value(written)])
        put = [(sign, *sign_and_size(self._term(term))) for sign, term in signed_terms(written)]
        terms = [(sign * own, term) for sign, own, term in put]
        whole, each = sum_of(terms), [(sign, self.style.worked(term)) for sign, term in terms]
        chain = [whole, self._transposed(whole)]
        if len(terms) > 1:
            added = _entry_by_entry(each)
            chain += [sum_of(each), *([added] if _fits(added) else [])]
        chain.append(self.style.worked(whole))
        confirm(*chain, figures=self.style.figures)
        return without_repeats(chain)

    def _transposed(self, expr: Expr) -> Expr:
        return self.style.worked(expr) if calls(expr, "transpose") else rebuilt(expr, self._transposed)

    def _term(self, written: Expr) -> Expr:
        """A multiple or transpose with its values in. A sum inside it is worked first."""
        if is_op(written, "+", "-"):
            return self.value(written)
        if calls(written, "transpose"):
            return call("transpose", self.entries(written.arguments[0]))
        if not is_op(written, "*", "/") or self._is_product(written):
            return self._put(written)
        body, number = (written.right, written.left) if self.is_matrix(written.right) else (written.left, written.right)
        factor = self.style.unrounded(self._put(number if written.op == "*" else Op("/", ONE, number)))
        front, inner = split_factor(self._term(body))
        if front == ONE:
            return multiple(factor, inner)
        return Op("*", times(factor, front), inner)

    def product(self, left: Expr, right: Expr) -> list[Expr]:
        """Row by column, with the sums written out. A factor before either matrix stays in front until the end."""
        (first_factor, first), (second_factor, second) = split_factor(left), split_factor(right)
        factor = self._joint_factor(first_factor, second_factor)
        columns = list(zip(*rows_of(second), strict=True))
        pairs = [[list(zip(row, column, strict=True)) for column in columns] for row in rows_of(first)]
        products = matrix([sum_of((1, times(a, b)) for a, b in entry) for entry in row] for row in pairs)
        sums = matrix(
            [signed_sum(self.style.worked(Op("*", a, b)) for a, b in entry) for entry in row] for row in pairs
        )
        whole = Op("*", first, second)
        forms = [whole, *filter(_fits, (products, sums)), self.style.worked(whole)]
        chain = [*(multiple(factor, form) for form in forms), self.style.worked(Op("*", left, right))]
        confirm(*chain, figures=self.style.figures)
        return without_repeats(chain)

    def _joint_factor(self, first: Expr, second: Expr) -> Expr:
        """The product of two factors. That of two inverses is still one over a number."""
        if ONE in (first, second):
            return second if first == ONE else first
        sign, below = sign_and_size(self.style.unrounded(Op("/", ONE, Op("*", first, second))))
        if not self.style.figures or not isinstance(below, Num) or below == ONE:
            return self.style.unrounded(Op("*", first, second))
        return Op("/", ONE, below) if sign > 0 else Neg(Op("/", ONE, below))

    def _power(self, written: Op) -> Worked:
        base, exponent = written.left, exactly(self.filled(written.right))
        if exponent == 0:
            return Worked([call("eye", num(exactly(self.filled(base)).rows)), self.style.worked(self.filled(written))])
        if abs(exponent) == 1:
            return self.work(base if exponent > 0 else call("inv", base))
        base, count = base if exponent > 0 else call("inv", base), abs(int(exponent))
        larger = count - 1 if count % 2 else count // 2
        parts = [base if power == 1 else Op("^", base, num(power)) for power in (larger, count - larger)]
        return Worked([Op("*", *parts), *self.product(*map(self.value, parts))])

    def _function(self, written: Call) -> Worked:
        name, label, style = written.function, written.arguments[0], self.style
        body = self.entries(label)
        if calls(label, "Matrix") and name not in ("det", "rank", "trace", "dot", "cross", "norm"):
            label = self.spare
            self.lines.append(line(label, body, lead="Let"))
        if name in ("minor", "cofactor"):
            row, place = (int(exactly(self.filled(index))) - 1 for index in written.arguments[1:])
            return Worked(determinants.minor(body, row, place, style, signed=name == "cofactor"))
        if name.endswith("_matrix"):
            return determinants.minors(label, body, style, signed=name == "cofactor_matrix")
        if name in ("inv", "adjugate", "rank"):
            return {"inv": determinants.inverse, "adjugate": determinants.adjoint, "rank": rank}[name](
                label, body, style
            )
        if name == "det":
            return Worked(determinants.determinant(body, style))
        others = [self.entries(other) for other in written.arguments[1:]]
        chain = [*self._by_entries(name, body, *others), style.worked(call(name, body, *others))]
        confirm(*chain, figures=style.figures)
        return Worked(without_repeats(chain))

    def _by_entries(self, name: str, body: Expr, other: Expr = ZERO) -> list[Expr]:
        """The trace, or a length or product of vectors, written out."""
        u, v, worked = entries_of(body), entries_of(other), self.style.worked
        if name == "trace":
            return [signed_sum(row[index] for index, row in enumerate(rows_of(body)))]
        if name == "norm":
            sizes = [call("abs", entry) if exactly(entry).is_real is False else put_in(entry) for entry in u]
            squares = sum_of((1, Op("^", size, TWO)) for size in sizes)
            return [call("sqrt", squares), call("sqrt", worked(squares))]
        if name == "dot":
            products = [times(a, b) for a, b in zip(u, v, strict=True)]
            return [sum_of((1, product) for product in products), signed_sum(map(worked, products))]
        entries = [Op("-", times(u[i - 2], v[i - 1]), times(u[i - 1], v[i - 2])) for i in range(3)]
        return [matrix([entries] if len(rows_of(body)) == 1 else ([entry] for entry in entries))]
