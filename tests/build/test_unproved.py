"""A question whose answer was never compared with a worked one is not set in silence."""

from pathlib import Path

import stepmark
from stepmark.core.codes import Code
from tests.assemble.banks import own_bank_only  # noqa: F401
from tests.support import write

SQUARE = """\
id: square
marks: 2
text: Find the area of a square of side {{ a }}.
given: {a: {range: [2, 90], unit: m}}
steps: [{eq: A = a^2, unit: m^2, marks: 2}]
unproved: true
"""


def test_a_build_and_a_check_each_warn_once(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write(Path("questions/square.yaml"), SQUARE)
    write(Path("exam.yaml"), "subject: Areas\nduration: 1 Hour\nsections: [{marks: 2, questions: square}]")
    built = stepmark.build_exam("exam.yaml", sets=1, output="out", seed="1", tex_only=True)
    for faults in (built.warnings, stepmark.check_bank("questions").faults):
        assert [(fault.code, fault.place.line, fault.warning) for fault in faults] == [(Code.NOT_PROVED, 6, True)]
