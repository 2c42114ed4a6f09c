"""Problems from other subjects, written as their books write them. Each is right, or refused with its remedy.

Their examples were worked in plain Python. A refused problem has an `-as-advised` file that follows the error.
"""

from decimal import Decimal
from pathlib import Path

import pytest

from stepmark.questions.compiler import read_question
from stepmark.solve.plausible import absurdities
from stepmark.solve.solver import solve
from tests.support import faults_of

FILES = {path.stem: path for path in sorted(Path(__file__).parent.glob("*/*.yaml"))}
REFUSED = {
    "break-even": "round its result in the next",
    "circular-curve": "min, which is a time",
    "depreciation": "write `(N/(1 year))`",
    "diode-equation": "as in `(10 degC)`",
    "gain-in-decibels": "decibels need the common one",
    "halsey-rowan": "if `R` is a price or a rate, give that a unit such as `1/h`",
    "isothermal-entropy": "2.303 goes with the common one",
    "ph-of-a-base": "Write `log10(…)` if the base 10 is meant",
    "turning-time": "if `R` is a price or a rate, give that a unit such as `1/h`",
    "voltage-divider-bias": "as in 0.7 V",
}
# Levels are met to the millimetre and bills to the paisa; all else to the 0.2 % that a key promises.
WITHIN = {"level-book": "0.0005", "electricity-bill": "0.005"}


@pytest.mark.parametrize("name", FILES)
def test_a_problem_is_right_or_refused(name):
    if name in REFUSED:
        assert any(REFUSED[name] in fault for fault in faults_of(read_question, FILES[name]))
        assert f"{name}-as-advised" in FILES
        return
    question = read_question(FILES[name])
    (example,) = question.examples
    variant = solve(question, example.given, strict=False)
    assert example.expect
    for _, result, expected in example.expect:
        within = Decimal(WITHIN[name]) if name in WITHIN else abs(expected) * Decimal("0.002")
        assert abs(variant.printed[result] - expected) <= within, result
    assert [str(fault) for fault in absurdities(variant) if not fault.warning] == []
