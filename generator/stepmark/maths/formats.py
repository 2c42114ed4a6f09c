"""The formats that a number may be printed in: fixed decimals, degrees and minutes, rupees, binary and others.

A format rounds a number to what it can print, and the rounded number remembers the format. So the printed number is
the one that is carried on, and it prints alike wherever it goes.
"""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from decimal import ROUND_HALF_UP, Context, Decimal
from fractions import Fraction
from typing import ClassVar

from stepmark.core.errors import BadInput
from stepmark.maths.numbers import Numeral, decimals, exact, format_of, to_figures, with_decimals
from stepmark.maths.units import Unit

_WIDE = Context(400, ROUND_HALF_UP)
_TYPED_MARKS = str.maketrans({"º": "°", "'": "′", "’": "′", "‘": "′", '"': "″", "”": "″", "−": "-", "–": "-"})
_AMOUNT = r"(\d{1,9}(?:\.\d{1,9})?)"
_ANGLE = re.compile(rf"([-+]?){_AMOUNT} ?(?:°|deg|d)(?: ?{_AMOUNT} ?(?:′|min|m))?(?: ?{_AMOUNT} ?(?:″|sec|s))?")
_SPACED_ANGLE = re.compile(rf"([-+]?)(\d{{1,3}})[ :-](\d\d?)(?:[ :-]{_AMOUNT})?")
_MONEY = re.compile(r"(?i)([-−]?) ?(?:₹|Rs\.?|INR)? ?(-?\d+(?:,\d{2,3})*(?:(?<=,\d{3})|(?<!,\d\d))(?:\.\d+)?) ?(.*)")


class Unprintable(BadInput):
    """The format cannot hold this number, as eight bits cannot hold 300."""


@dataclass(frozen=True)
class NumberFormat:
    """Fixed decimals, and the base of the other formats. `places` is None where the format chooses them."""

    places: int | None = None

    # Whether it decides a result's digits. If not, the result has those of the key's working.
    rounds: ClassVar[bool] = True

    def applied(self, number: Decimal) -> Decimal:
        """The nearest number that the format can print, set to print so. Raises Unprintable."""
        return Numeral(_to_places(number, self.places or 0))

    def as_given(self, number: Decimal) -> Decimal:
        """The same for a number that the author wrote, which loses no digit unless `places` says so."""
        return self.applied(number)

    def as_typed(self, number: Decimal) -> Decimal:
        """The same for a number that was `read`, which loses no digit at all."""
        return replace(self, places=None).as_given(number)

    def holds(self, number: Decimal) -> bool:
        """Whether it prints the number without rounding it."""
        return self.applied(number) == number

    def slack(self, value: Decimal) -> Decimal:
        """How far an answer may be from a rounded result: one in the last place."""
        return Decimal(1).scaleb(-decimals(value))

    def read(self, text: str) -> Decimal | None:
        """The number, if the text is written in this format's own way. Raises BadInput if it is so but wrongly."""
        return None

    def written(self, number: Decimal, unit: Unit | None, *, tex: bool) -> str:
        """The number with its unit, as text or TeX. Only a format that keeps itself on its numbers is asked."""
        raise NotImplementedError

    def _kept(self, number: Decimal) -> Decimal:
        numeral = Numeral(number)
        numeral.format = self
        return numeral


def _to_places(number: Decimal, places: int) -> Decimal:
    near = number.quantize(Decimal(1).scaleb(-places), context=_WIDE)
    return near if near else near.copy_abs()


@dataclass(frozen=True)
class Figures(NumberFormat):
    """Significant figures, with trailing zeros."""

    figures: int = 3

    def applied(self, number: Decimal) -> Decimal:
        return to_figures(number, self.figures)


@dataclass(frozen=True)
class Scientific(NumberFormat):
    """One digit before the point, and as many after it as the number has."""

    rounds = False

    def applied(self, number: Decimal) -> Decimal:
        digits = number if decimals(number) > 0 else with_decimals(number, -number.adjusted())
        return Numeral(digits, number.adjusted()) if number else number


@dataclass(frozen=True)
class FixedScientific(NumberFormat):
    """One digit before the point, and `places` after it."""

    def applied(self, number: Decimal) -> Decimal:
        near = to_figures(number, (self.places or 0) + 1)
        return Numeral(near, near.adjusted()) if near else near


@dataclass(frozen=True)
class Rupees(NumberFormat):
    """₹1,23,456.80. A whole amount has no paise, and a rate below a rupee keeps three figures."""

    is_rate: bool = False

    def applied(self, number: Decimal) -> Decimal:
        if self.places is not None:
            return self._kept(_to_places(number, self.places))
        return self._with_paise(_to_places(number, max(2, 2 - number.adjusted()) if self.is_rate else 2))

    def as_given(self, number: Decimal) -> Decimal:
        return self._with_paise(number) if self.places is None else self.applied(number)

    def _with_paise(self, number: Decimal) -> Decimal:
        return self._kept(with_decimals(number, 0 if number == number.to_integral_value() else 2))

    def slack(self, value: Decimal) -> Decimal:
        """An amount of ₹100 or more may be given to the nearest rupee."""
        nearest_rupee = self.places is None and not self.is_rate and abs(value) >= 100
        return (
            Decimal("0.5")
            if nearest_rupee
            else Decimal(1).scaleb(-max(decimals(value), 2 if self.places is None else 0))
        )

    def read(self, text: str) -> Decimal | None:
        found = _MONEY.fullmatch(text.strip())
        if not found or len(found[2]) > 40 or not re.fullmatch(r"(?i)|/-|only|rupees|Rs\.?|₹", found[3]):
            return None
        return Decimal(found[2].replace(",", "")) * (-1 if found[1] else 1)

    def written(self, number: Decimal, unit: Unit | None, *, tex: bool) -> str:
        whole, point, paise = f"{number.copy_abs():f}".partition(".")
        digits = re.sub(r"(?<=\d)(?=(?:\d\d)*\d{3}$)", ",", whole) + point + paise
        sign = ("-" if tex else "−") if number < 0 else ""
        amount = f"₹{digits}{str(unit).replace('₹', '', 1)}" if unit and unit.terms else digits
        # In maths a comma would get a space after it.
        return sign + (rf"\text{{{amount}}}" if tex and re.search("[,₹]", amount) else amount)


@dataclass(frozen=True)
class Angle(NumberFormat):
    """Degrees, minutes and seconds: 32°15′20″. `places` are those of the seconds."""

    def _ticks(self, number: Decimal) -> int:
        """The size of the angle in its smallest printed part."""
        return int(_to_places(_to_places(number.copy_abs() * self._a_degree, 4), 0))

    @property
    def _a_degree(self) -> int:
        return 3600 * int(10 ** (self.places or 0))

    def applied(self, number: Decimal) -> Decimal:
        if abs(number) > 10**5:
            raise Unprintable("an angle beyond 100000° cannot be printed in minutes and seconds")
        ticks = self._ticks(number)
        return self._kept(Decimal(f"{(-ticks if number < 0 else ticks) / self._a_degree:.15g}"))

    def as_given(self, number: Decimal) -> Decimal:
        finer = (replace(self, places=places) for places in (None, 1, 2) if self.places is None)
        return next((angle for angle in finer if angle.holds(number)), self).applied(number)

    def holds(self, number: Decimal) -> bool:
        return abs(Angle.applied(self, number) - number) < Decimal("1e-8")

    def slack(self, value: Decimal) -> Decimal:
        return Decimal(1) / self._a_degree

    def read(self, text: str) -> Decimal | None:
        text = _with_marks(text)
        if bearing := re.fullmatch(r"(?i)([NS]) ?(\d.*?) ?([EW])", text):
            angle = _degrees(bearing[2]) or _degrees(bearing[2] + "°")
            if angle is None or angle > 90:
                raise BadInput(f"`{text}` is not a bearing. Write one such as N 32°15′ E, with up to 90°")
            quadrant = (bearing[1] + bearing[3]).upper()
            return {"NE": angle, "SE": 180 - angle, "SW": 180 + angle, "NW": 360 - angle}[quadrant]
        return _degrees(text)

    def written(self, number: Decimal, unit: Unit | None, *, tex: bool) -> str:
        degrees, rest = divmod(self._ticks(number), self._a_degree)
        minutes, ticks = divmod(rest, self._a_degree // 60)
        places, marks = self.places or 0, (r"^{\circ}", "'", "''") if tex else "°′″"
        seconds = f"{Decimal(ticks).scaleb(-places):0{2 + places + bool(places)}.{places}f}"
        parts = (str(degrees), f"{minutes:02}", seconds)[
            : 3 if ticks or self.places is not None else 2 if minutes else 1
        ]
        return (("-" if tex else "−") if number < 0 else "") + "".join(map(str.__add__, parts, marks))


@dataclass(frozen=True)
class Bearing(Angle):
    """A whole-circle bearing, from 0° up to 360°."""

    def applied(self, number: Decimal) -> Decimal:
        angle = super().applied(number)
        return angle if 0 <= angle < 360 else super().applied(exact(float(Fraction(angle) % 360)))

    def holds(self, number: Decimal) -> bool:
        return Angle(self.places).holds(number)


@dataclass(frozen=True)
class ReducedBearing(Bearing):
    """A bearing from north or south: S 32°15′ E. Its number is the whole-circle bearing."""

    def written(self, number: Decimal, unit: Unit | None, *, tex: bool) -> str:
        start, angle, side = quadrant(number)
        if angle in (0, 90):
            words = "due " + (side if angle else start)
            return rf"\text{{{words}}}" if tex else words
        size = super().written(angle, unit, tex=tex)
        return rf"\mathrm{{{start}}}\,{size}\,\mathrm{{{side}}}" if tex else f"{start}\xa0{size}\xa0{side}"

    def read(self, text: str) -> Decimal | None:
        due = re.fullmatch(r"(?i)(?:due )?([NESW])(?:orth|ast|outh|est)?", text.strip())
        return Decimal(90 * "NESW".index(due[1].upper())) if due else super().read(text)


def on_whole_circle(number: Decimal) -> Decimal:
    """A reduced bearing as the angle that formulas calculate with, and any other number as it is."""
    form = format_of(number)
    return Angle(form.places).applied(number) if isinstance(form, ReducedBearing) else number


def quadrant(bearing: Decimal) -> tuple[str, Decimal, str]:
    """A whole-circle bearing as N or S, the angle from there, and E or W."""
    from_north = min(bearing, 360 - bearing)
    return "N" if from_north <= 90 else "S", min(from_north, 180 - from_north), "E" if bearing <= 180 else "W"


def _with_marks(text: str) -> str:
    return " ".join(text.split()).translate(_TYPED_MARKS).replace("′′", "″")


def _degrees(text: str) -> Decimal | None:
    # The last mark is often left off.
    ends = ("", "″" if "′" in text else "′")
    found = next(filter(None, (_ANGLE.fullmatch(text + end) for end in ends)), None) or _SPACED_ANGLE.fullmatch(text)
    if not found:
        return None
    degrees, minutes, seconds = (Decimal(part or 0) for part in found.groups()[1:])
    if max(minutes, seconds) >= 60:
        raise BadInput(f"`{text}` has 60 or more minutes or seconds")
    return (degrees + minutes / 60 + seconds / 3600) * (-1 if found[1] == "-" else 1)


def is_in_minutes(text: str) -> bool:
    """Whether the text is an angle with minutes or seconds, or a bearing such as N 30° E."""
    return bool(re.fullmatch(r"[-+]?\d+ ?° ?\d[\d.′″ ]*|[NS] ?\d+ ?°[\d.′″ ]*[EW]", _with_marks(text)))


def is_in_rupees(text: str) -> bool:
    return bool(re.fullmatch(r"(?:₹|Rs\.?) ?\d[\d,.]*(?:/-)?", text.strip()))
