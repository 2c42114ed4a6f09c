"""The working that puts a number in another form: in another base, or as a bearing within the circle."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction

from stepmark.compile.lower import temporary
from stepmark.compile.program import Item, Line, Page, Shown
from stepmark.core.errors import counted
from stepmark.maths.bases import DIGITS, Base, TwosComplement
from stepmark.maths.formats import Angle, Bearing, NumberFormat, ReducedBearing, quadrant
from stepmark.maths.numbers import exact, format_of, in_full, with_decimals
from stepmark.maths.tree import Expr, Name, Neg, Op, Value, names, num, sum_of
from stepmark.maths.units import DEGREE
from stepmark.solve.formatted import in_format
from stepmark.solve.results import as_result
from stepmark.solve.worker import Action, Worker
from stepmark.steps.solving.formula import Equation, Solver
from stepmark.text.blocks import Block, Inlines, Table, Text, paragraph
from stepmark.text.blocks import Equation as EquationBlock
from stepmark.values.quantity import Quantity, Target


@dataclass(frozen=True)
class Rebase(Action):
    """Writes the number whose key is `source` in the base of `quantity`, which is ten if it has no other."""

    quantity: Quantity
    source: str

    def uses(self) -> set[str]:
        return {self.source}

    def work(self, worker: Worker) -> None:
        source = worker.known.printed.get(self.source)
        number = Decimal(source) if isinstance(source, Decimal) else Decimal(worker.known.values[self.source])
        if "~" in self.source and not isinstance(source, Decimal):
            number = exact(float(number))
        result = in_format(self.quantity, in_full(with_decimals(number, 0)))
        worker.enter(self.quantity, as_result(result, Target(self.quantity), exact=True))
        worker.do((_BaseWorking(self.quantity, self.source),))


@dataclass(frozen=True)
class _BaseWorking(Shown):
    quantity: Quantity
    source: str

    def lines(self) -> Iterable[Line]:
        return (Line((self.quantity.symbol,), Target(self.quantity, self.quantity.unit)),)

    def blocks(self, page: Page) -> Iterator[Block]:
        source, result = page.printed[self.source], page.printed[self.quantity.name]
        assert isinstance(source, Decimal)
        assert isinstance(result, Decimal)
        old, new, symbol = format_of(source), format_of(result), self.quantity.symbol
        end = Value(result, self.quantity.unit)
        if not isinstance(new, Base):
            assert isinstance(old, Base)
            yield from _by_place_value(symbol, source, old, end)
            return
        if isinstance(new, TwosComplement):
            yield from _by_complement(source, new)
        elif isinstance(old, Base) and not isinstance(old, TwosComplement):
            yield from _by_groups(source, old, new)
        else:
            yield from _by_division(abs(source), new)
        cut = "" if source == result else f"To {counted(new.places or 0, 'place')},"
        yield EquationBlock((symbol, Value(source), end), cut)


def _cells(*texts: object) -> tuple[Inlines, ...]:
    return tuple((Text(str(text)),) for text in texts)


def _decimal(number: Fraction) -> Decimal:
    return in_full(with_decimals(Decimal(number.numerator) / number.denominator, 0))


def _digit(value: int) -> str:
    return str(value) if value < 10 else f"{value} = {DIGITS[value]}"


def _by_place_value(symbol: Expr, source: Decimal, base: Base, end: Value) -> Iterator[Block]:
    whole, _, fraction = base.digits(source).partition(".")
    products, amounts = list[tuple[int, Expr]](), list[tuple[int, Expr]]()
    for index, digit in enumerate(whole + fraction):
        power, value = len(whole) - 1 - index, DIGITS.index(digit)
        sign = -1 if isinstance(base, TwosComplement) and not index and value else 1
        products.append((sign, Op("*", Value(Decimal(value)), Op("^", num(base.radix), Value(Decimal(power))))))
        amounts.append((sign, Value(_decimal(value * Fraction(base.radix) ** power))))
    sums = [sum_of(products), sum_of(amounts)][: 2 if len(amounts) > 1 else 1]
    if isinstance(base, TwosComplement):
        yield paragraph("In two's complement the first bit counts as negative.")
    yield EquationBlock((symbol, Value(source), *(map(Neg, sums) if base.is_signed(source) else sums), end))


def _by_division(size: Decimal, base: Base) -> Iterator[Block]:
    radix, (whole, fraction) = base.radix, divmod(Fraction(size), 1)
    if whole or not fraction:
        rows: list[tuple[Inlines, ...]] = []
        while whole or not rows:
            rows.append(_cells(f"{whole} ÷ {radix}", whole // radix, _digit(whole % radix)))
            whole //= radix
        yield paragraph(f"Divide {'the whole part ' if fraction else ''}by {radix}, and read the remainders upwards.")
        yield Table(_cells("Division", "Quotient", "Remainder"), tuple(rows))
    rows = []
    while fraction and len(rows) < (base.places or 0):
        product = fraction * radix
        rows.append(_cells(f"{_decimal(fraction):f} × {radix}", f"{_decimal(product):f}", _digit(int(product))))
        fraction = product % 1
    if rows:
        stop = f" Stop after {counted(len(rows), 'place')}." if fraction else ""
        yield paragraph(f"Multiply the fraction by {radix}, and read the whole parts downwards.{stop}")
        yield Table(_cells("Multiplication", "Product", "Whole part"), tuple(rows))


def _by_groups(source: Decimal, old: Base, new: Base) -> Iterator[Block]:
    """Each digit as its bits, and then the bits in groups from the point outwards."""
    for base, lead in ((old, "Write each digit as {} bits."), (new, "Take the bits in groups of {} from the point.")):
        if base.radix == 2:
            continue
        digits = (old if base is old else replace(new, width=0)).digits(source)
        bits = [digit if digit == "." else format(DIGITS.index(digit), f"0{base.bits}b") for digit in digits]
        rows = (_cells(base.name.capitalize(), *digits), _cells("Binary", *bits))
        yield paragraph(lead.format(base.bits))
        yield Table((), rows if base is old else rows[::-1])


def _by_complement(source: Decimal, base: TwosComplement) -> Iterator[Block]:
    size, plain = abs(int(source)), Base(0, 2, base.width)
    if not isinstance(format_of(source), Base):
        yield from _by_division(Decimal(size), plain)
    if source >= 0:
        yield paragraph(f"It is not negative, so it is only filled with zeros to {base.width} bits.")
        return
    rows = (
        _cells(f"{size} in {base.width} bits", plain.digits(Decimal(size))),
        _cells("Invert every bit", plain.digits(Decimal(2**base.width - 1 - size))),
        _cells("Add 1", base.digits(source)),
    )
    yield Table((), rows)


@dataclass(frozen=True)
class Turn(Action):
    """Makes a bearing of the angle whose key is `source`."""

    quantity: Quantity
    source: str

    def uses(self) -> set[str]:
        return {self.source}

    def work(self, worker: Worker) -> None:
        worker.known.restate(Target(self.quantity, DEGREE), self.source)
        worker.note(self.quantity)
        worker.do((_BearingWorking(self.quantity, self.source),))


@dataclass(frozen=True)
class _BearingWorking(Shown):
    quantity: Quantity
    source: str

    def lines(self) -> Iterable[Line]:
        return (Line((self.quantity.symbol,), Target(self.quantity, DEGREE)),)

    def blocks(self, page: Page) -> Iterator[Block]:
        source, result = page.printed[self.source], page.printed[self.quantity.name]
        assert isinstance(source, Decimal)
        assert isinstance(result, Decimal)
        symbol, form = self.quantity.symbol, format_of(result)
        assert isinstance(form, Bearing)

        def angle(number: Decimal | int) -> Value:
            return Value(Angle(form.places).applied(Decimal(number)), DEGREE)

        whole = angle(result)
        if turns := round((source - result) / 360):
            turned = Op("-" if turns > 0 else "+", angle(source), angle(360 * abs(turns)))
            yield EquationBlock((symbol, turned, whole), "Within the whole circle,")
        start, size, side = quadrant(result)
        if isinstance(form, ReducedBearing):
            terms = {"SE": (angle(180), whole), "SW": (whole, angle(180)), "NW": (angle(360), whole)}.get(start + side)
            if terms and size % 90:
                yield EquationBlock((Op("-", *terms), angle(size)), f"In the {start}{side} quadrant,")
            yield EquationBlock((symbol, whole, Value(result, DEGREE)))
        elif not turns and isinstance(format_of(source), ReducedBearing):
            ways = {"SE": ("-", 180), "SW": ("+", 180), "NW": ("-", 360)}.get(start + side)
            working = (Op(ways[0], angle(ways[1]), angle(size)),) if ways and size % 90 else ()
            yield EquationBlock((symbol, *working, whole), f"In the {start}{side} quadrant," if size % 90 else "")
        elif not turns and "~" not in self.source:
            yield EquationBlock((symbol, whole))


def compile_restated(equation: Equation, unknown: Quantity, solver: Solver) -> list[Item]:
    """The working of a result that changes its base or becomes a bearing. Nothing for any other result."""
    scope, right, new = solver.lowering.scope, equation.right, unknown.format
    lone = scope[right.id] if isinstance(right, Name) and scope[right.id].unit == unknown.unit else None
    action: type[Rebase | Turn] = Turn if isinstance(new, Bearing) else Rebase
    if lone and (action is Turn or _base_of(lone.format) != _base_of(new)):
        return [action(unknown, lone.name)]
    # Arithmetic on numbers that are in the result's base is left in that base.
    if action is Rebase and (
        not _base_of(new) or _base_of(new) in (_base_of(scope[name].format) for name in names(right))
    ):
        return []
    name = temporary(scope)[1].name
    before = Angle(new.places) if isinstance(new, Bearing) else None
    raw = replace(unknown, name=name, shown=unknown.shown or Name(unknown.name), format=before)
    if unit := scope.entry.get(unknown.name):
        scope = replace(scope, entry={**scope.entry, name: unit})
    solver = replace(solver, lowering=replace(solver.lowering, scope=scope))
    return [*solver.formula(raw, right, (equation.written.right,)), action(unknown, name)]


def _base_of(form: NumberFormat | None) -> tuple[int, bool] | None:
    return (form.radix, isinstance(form, TwosComplement)) if isinstance(form, Base) else None
