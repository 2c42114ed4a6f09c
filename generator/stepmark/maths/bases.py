"""Numbers in bases 2, 8 and 16, and in two's complement."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from decimal import Context, Decimal
from fractions import Fraction

from stepmark.core.errors import BadInput
from stepmark.maths.formats import NumberFormat, Unprintable
from stepmark.maths.numbers import unit_text
from stepmark.maths.units import Unit

DIGITS = "0123456789ABCDEF"
MOST_BITS = 48
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_NAMES = {2: "binary", 8: "octal", 16: "hexadecimal"}
# What may stand before and after the digits, to say their base.
_MARKS = {2: ("0B", "B"), 8: ("0O", "[OQ]"), 16: ("0X", "H")}
# A fraction that ends within this many bits is printed whole. Any other is cut after four places.
_ENDING_BITS, _USUAL_PLACES = 12, 4
_WIDE = Context(100)


@dataclass(frozen=True)
class Base(NumberFormat):
    """(2F.8)₁₆. It has at least `width` digits before the point. A fraction is cut off, as the hand method cuts it."""

    radix: int = 2
    width: int = 0

    @property
    def name(self) -> str:
        return _NAMES[self.radix]

    @property
    def bits(self) -> int:
        """How many bits a digit stands for."""
        return self.radix.bit_length() - 1

    def places_of(self, number: Decimal) -> int:
        """How many digits it prints after the point."""
        if self.places is not None:
            return self.places
        ending = range(_ENDING_BITS // self.bits + 1)
        return next(
            (count for count in ending if (Fraction(number) * self.radix**count).denominator == 1), _USUAL_PLACES
        )

    def applied(self, number: Decimal) -> Decimal:
        places = self.places_of(number)
        whole = int(Fraction(number) * self.radix**places)
        if abs(whole).bit_length() > MOST_BITS:
            raise Unprintable(f"a number of more than {MOST_BITS} bits cannot be printed in {self.name}")
        if self.width and abs(number) >= self.radix**self.width:
            raise Unprintable(f"{number:f} does not fit in {self.width} {self.name} digits")
        # The places are fixed, since what is left of a fraction may end sooner than it was cut.
        return replace(self, places=places)._kept(_WIDE.divide(whole, self.radix**places))

    def as_given(self, number: Decimal) -> Decimal:
        ending = (replace(self, places=count) for count in range(MOST_BITS // 2 // self.bits) if self.places is None)
        return next((base for base in ending if base.holds(number)), self).applied(number)

    def as_typed(self, number: Decimal) -> Decimal:
        """A student's number may be wider than it should."""
        return Base(None, self.radix, self.width if abs(number) < self.radix**self.width else 0).as_given(number)

    def slack(self, value: Decimal) -> Decimal:
        return Decimal(0)

    def digits(self, number: Decimal) -> str:
        """The digits of its size, with any point."""
        places = self.places_of(number)
        text = format(int(abs(Fraction(number)) * self.radix**places), {2: "b", 8: "o", 16: "X"}[self.radix])
        text = text.zfill(max(self.width, 1) + places)
        return f"{text[:-places]}.{text[-places:]}" if places else text

    def is_signed(self, number: Decimal) -> bool:
        """Whether a minus stands before its digits."""
        return number < 0

    def written(self, number: Decimal, unit: Unit | None, *, tex: bool) -> str:
        digits, minus = self.digits(number), self.is_signed(number)
        if tex:
            after = rf"\text{{{unit_text(unit)}}}" if unit and unit.terms else ""
            return rf"{'-' if minus else ''}(\mathrm{{{digits}}})_{{{self.radix}}}{after}"
        return f"{'−' if minus else ''}({digits}){str(self.radix).translate(_LOWERED)}{unit_text(unit)}"

    def read(self, text: str) -> Decimal:
        minus, digits = self._typed(text)
        whole, _, fraction = digits.partition(".")
        size = int(whole + fraction, self.radix)
        return _WIDE.divide(-size if minus else size, self.radix ** len(fraction))

    def _typed(self, text: str) -> tuple[bool, str]:
        """Whether the text has a minus, and its digits."""
        before, after = _MARKS[self.radix]
        digit, lowered = f"[{DIGITS[: self.radix]}]", str(self.radix).translate(_LOWERED)
        digits = rf"{digit}{{1,64}}(?:\.{digit}{{1,64}})?|\.{digit}{{1,64}}"
        marked = (
            rf"(?:{before})?({digits})(?:{after}|{lowered}|_{self.radix})?|\(({digits})\)(?:{lowered}|_?{self.radix})?"
        )
        if found := re.fullmatch(rf"([-−]?)(?:{marked})", "".join(text.upper().split())):
            return bool(found[1]), found[2] or found[3]
        allowed = "0 and 1" if self.radix == 2 else f"0 to {DIGITS[self.radix - 1]}"
        raise BadInput(
            f"`{text}` is not {'an' if self.radix == 8 else 'a'} {self.name} number, whose digits are {allowed}"
        )


@dataclass(frozen=True)
class TwosComplement(Base):
    """A whole number in `width` bits, of which the first counts as negative."""

    def applied(self, number: Decimal) -> Decimal:
        half = 2 ** (self.width - 1)
        if number != number.to_integral_value() or not -half <= number < half:
            held = f"the whole numbers from −{half} to {half - 1}"
            raise Unprintable(f"{self.width} bits in two's complement hold {held}, and not {number:f}")
        return self._kept(Decimal(int(number)))

    def as_given(self, number: Decimal) -> Decimal:
        return self.applied(number)

    as_typed = as_given

    def digits(self, number: Decimal) -> str:
        return format(int(number) % 2**self.width, f"0{self.width}b")

    def is_signed(self, number: Decimal) -> bool:
        return False

    def read(self, text: str) -> Decimal:
        minus, digits = self._typed(text)
        if minus or "." in digits or len(digits) > self.width:
            raise BadInput(f"`{text}` is not {self.width} bits in two's complement")
        size = int(digits, 2)
        return Decimal(size - 2**self.width if size >= 2 ** (self.width - 1) else size)
