"""A number as the `{{ … }}` of a text sees it."""

from __future__ import annotations

from decimal import Decimal
from typing import Self

from stepmark.maths.format_names import named_format, usual_unit
from stepmark.maths.numbers import in_full
from stepmark.maths.units import Unit


class Amount(float):
    """A number in a text, which compares and computes as a float and prints with its unit."""

    name: str
    number: Decimal
    shown_unit: Unit | None

    @classmethod
    def of(cls, name: str, number: Decimal, unit: Unit | None) -> Self:
        amount = cls(number)
        amount.name, amount.number, amount.shown_unit = name, number, unit
        return amount

    @property
    def value(self) -> Amount:
        return Amount.of(self.name, self.number, None)

    @property
    def unit(self) -> str:
        return str(self.shown_unit or "")

    def __abs__(self) -> Amount:
        return Amount.of(self.name, abs(self.number), self.shown_unit)

    def in_format(self, name: str, **keys: int) -> Amount:
        """The number in a named format. If that rounds it, the text no longer states the given."""
        unit = self.shown_unit if self.shown_unit and self.shown_unit.terms else usual_unit(name)
        form, number = named_format(name, unit, **keys), in_full(Decimal(self.number))
        if form is None:
            return Amount.of(self.name, number, unit)
        return Amount.of(self.name if form.holds(number) else "", form.applied(number), unit)
