"""The right answer to each gap, with the tolerance that honest rounding calls for."""

from __future__ import annotations

from decimal import Decimal
from functools import cached_property

from stepmark.exporters.lms.model import Number, Slip, Typed, Words
from stepmark.maths.bases import Base
from stepmark.maths.exact_number import ENOUGH_FIGURES, ExactNumber
from stepmark.maths.formats import Angle
from stepmark.maths.numbers import figures_of, format_of, rounded, unit_text
from stepmark.solve.exact_results import is_closed
from stepmark.solve.mistakes import mistaken_values
from stepmark.solve.ranges import Ranges, student_runs
from stepmark.solve.results import is_exact
from stepmark.solve.run import Run
from stepmark.solve.variant import Variant
from stepmark.solve.working_values import EXACT
from stepmark.values.quantity import Quantity
from stepmark.values.word import Phrase

# A quiz has gaps for numbers and for words, and for no other kind of value.
GapValue = Decimal | str
_GAP_FIGURES = 6
# An angle is typed in decimal degrees, of which three places are near enough.
_OF_A_DEGREE = Decimal("0.0006")
_NEAR_A_SLIP = Decimal("0.01")
# Moodle adds 10⁻²⁸ to every tolerance, so it would take 0 for Planck's constant.
_TINY = Decimal("1e-20")
_ON_A_KEYBOARD = str.maketrans("‘’“”−–\xa0", "''\"\"-- ")


class Keys:
    """The keys to a variant's gaps. The values are its own, so a gap and the solution under it cannot disagree."""

    def __init__(self, variant: Variant) -> None:
        self._variant = variant
        self._finals = {answer.quantity.name: answer for answer in variant.answers}

    def of(self, quantity: Quantity, value: GapValue) -> Number | Words | Typed:
        """The key to one gap."""
        if isinstance(value, Phrase):
            # A site compares sign by sign, and a student cannot type the curly quotes that Word gave the author.
            plain = (words.translate(_ON_A_KEYBOARD) for words in value.accepted)
            return Typed(tuple(dict.fromkeys((*value.accepted, *plain))), value.match_case)
        if isinstance(value, Decimal) and isinstance(base := format_of(value), Base):
            return Typed((("-" if base.is_signed(value) else "") + base.digits(value),))
        if isinstance(value, str):
            # In alphabetical order, since authors list the likely verdict first.
            return Words(tuple(sorted({*quantity.words, value})), value)
        final = self._finals.get(quantity.name)
        if final and final.accept and isinstance(final.value, Decimal):
            value, ends = final.value, list(final.accept)
        else:
            ends = list(self._ranges.of(quantity, value))
        if isinstance(value, ExactNumber) or (is_closed(value) and value % 1 and figures_of(value) > ENOUGH_FIGURES):
            value, ends = _as_decimal(value, ends)
        # Quizzes take one tolerance for both sides. The wider side refuses nothing that the printed key accepts.
        tolerance = max(abs(end - value) for end in ends)
        if isinstance(quantity.format, Angle):
            value, tolerance = round(value, 4), round(tolerance, 4) + _OF_A_DEGREE
        slips = self._slips(quantity.name, value, tolerance) if final else ()
        number = Number(value, tolerance, unit_text(quantity.unit).strip(), slips)
        return number.scaled(-value.adjusted()) if 0 < abs(value) < _TINY else number

    @cached_property
    def _ranges(self) -> Ranges:
        question, givens = self._variant.question, self._variant.givens
        truth = Run(question, givens, EXACT)
        students = (run for run in student_runs(question, givens) if run and run.choices == truth.choices)
        return Ranges(Run(question, givens, self._variant.habit), [truth, *students])

    def _slips(self, name: str, value: Decimal, tolerance: Decimal) -> tuple[Slip, ...]:
        """The mistakes that can be told from the right answer and from each other."""
        taken, slips = [(value, tolerance)], []
        for mistake, wrong in mistaken_values(self._variant, name):
            wrong = wrong.approximate if isinstance(wrong, ExactNumber) else wrong
            # A slip in exact work is exact too, and may lie very near the right answer.
            reach = Decimal(0) if is_exact(wrong) and not tolerance else rounded(float(abs(wrong) * _NEAR_A_SLIP), 2)
            if all(abs(wrong - other) > reach + margin for other, margin in taken):
                taken.append((wrong, reach))
                slips.append(Slip(mistake, wrong, reach))
        return tuple(slips)


def _as_decimal(value: Decimal, ends: list[Decimal]) -> tuple[Decimal, list[Decimal]]:
    """An exact number as a gap holds it: a decimal, with the range in which it is right to three figures."""
    decimal = rounded(float(value), _GAP_FIGURES)
    if ends[0] != ends[1]:
        return decimal, ends
    ends_there = figures_of(decimal) <= ENOUGH_FIGURES and decimal == value
    reach = Decimal(0) if ends_there else Decimal(5).scaleb(min(decimal.adjusted() - ENOUGH_FIGURES, -1))
    return decimal, [decimal - reach, decimal + reach]
