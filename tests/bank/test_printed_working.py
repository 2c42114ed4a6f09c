"""What is printed is what is used: every substitution in the shipped bank is read back from its TeX."""

import math
from decimal import Decimal
from functools import cache
from itertools import pairwise

import pint
import pytest

from stepmark.bank.bank import Bank
from stepmark.compile.program import Line
from stepmark.core.random_stream import Stream
from stepmark.document.solution import solution_rows
from stepmark.load.folders import SHIPPED_QUESTIONS
from stepmark.maths.printer import tex, tex_terms
from stepmark.maths.tree import Value
from stepmark.sampling.sample import draw_variant
from stepmark.solve.readings import has_readings
from stepmark.solve.run import Run
from stepmark.solve.working_values import EXACT
from stepmark.steps.methods.stages import StageItem
from stepmark.text.blocks import Equation, Formula, Table
from tests.tex_reader import NotArithmetic, read_tex

BANK = Bank([SHIPPED_QUESTIONS])
NUMERICAL = [name for name, tags in BANK.tags.items() if BANK.spec(name)[0].given and tags.kind != "symbolic"]


@cache
def registry():
    units = pint.UnitRegistry()
    units.define("rev = 1")
    units.define("VAR = volt * ampere")
    return units


def chains(variant):
    for row in solution_rows(variant):
        for block in row.blocks:
            if isinstance(block, Equation):
                yield block.parts
            for cells in block.rows if isinstance(block, Table) else ():
                if block.head and getattr(block.head[-1][0], "text", "") == "Value":
                    yield [inline.expr for cell in cells for inline in cell if isinstance(inline, Formula)]


def agrees(computed, printed):
    """Within half a unit of the last printed digit."""
    last_digit = float(Decimal(1).scaleb(printed.as_tuple().exponent))
    return abs(computed - float(printed)) <= last_digit / 2 + 1e-9 * abs(computed)


@pytest.mark.sweep
@pytest.mark.parametrize("name", NUMERICAL)
def test_a_calculator_reproduces_every_line(name):
    question, lines = BANK.question(name), 0
    # A key that works on from what a rule reads is as far from the true value as a good drawing is.
    drift = 0.03 if has_readings(question) else 0.002
    for seed in range(2):
        variant = draw_variant(question, Stream(name, str(seed)))
        for before, after in (pair for parts in chains(variant) for pair in pairwise(parts)):
            if not isinstance(after, Value):
                continue
            if isinstance(before, Value) and before.unit is not None and after.unit is not None:
                quantity = registry().Quantity(float(before.number), before.unit.text.replace("%", "percent"))
                computed = quantity.to(after.unit.text.replace("%", "percent")).magnitude
            else:
                try:
                    computed = read_tex(" ".join(tex_terms(before)))
                except NotArithmetic:
                    continue
                computed = math.degrees(computed) if tex(after).endswith(r"^{\circ}") else computed
            assert agrees(computed, after.number), f"{tex(before)} = {tex(after)}"
            lines += 1
        exact = Run(question, variant.givens, EXACT).known.values
        for answer in variant.answers:
            if isinstance(answer.value, Decimal):
                assert float(answer.value) == pytest.approx(exact[answer.quantity.name], rel=drift)
    # A built-in method may print only matrices or equations, and confirms those itself.
    own = [step for step in variant.steps if not any(isinstance(item, StageItem) for item in step.step.items)]
    assert lines or not any(isinstance(item, Line) and item.parts[1:] for step in own for item in step.shown)


@pytest.mark.parametrize(("name", "half"), [("v-belt-drive-power", "beta"), ("band-block-torque", "theta")])
def test_half_of_an_angle_shown_as_double_is_not_worked_from_itself(name, half):
    variant = draw_variant(BANK.question(name), Stream("1"))
    [parts] = [parts for parts in chains(variant) if tex(parts[0]).strip() == f"\\{half}"]
    assert len(parts) == 3
    assert half not in "".join(map(tex, parts[1:]))
