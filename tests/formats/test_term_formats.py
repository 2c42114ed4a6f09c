"""A term's folder of format 1 keeps opening. Its sample has every key."""

import shutil
from pathlib import Path

from stepmark import report_term
from tests.report.terms import worked_example

HERE = Path(__file__).parent


def test_every_key_is_read(tmp_path):
    results = report_term(worked_example(tmp_path), output=HERE / "term-1", write=False).results
    assert [student.mean for student in results.students] == [23.5, 17.5, 15, 11.5, 21]
    assert [(head.head, head.passed) for head in results.heads[2::3]] == [("FA-TH", 5), ("SLA", 3)]
    # Three of five reach each target, which is level 1. The survey gives CO1 0.9 × 1 + 0.1 × 3.
    assert [outcome.attainment for outcome in results.outcomes[:2]] == [1.2, 1]
    assert results.programme == {"PO1": 0.73, "PO2": None, "PO3": 0.53, "PSO1": 1.2}
    assert (results.settings["academic_year"], results.students[0].seat) == ("2026-27", "510001")


def test_the_settings_of_the_first_release_serve_a_term(tmp_path):
    settings = Path(shutil.copy(HERE / "marks-1" / "attainment.yaml", tmp_path))
    before = settings.read_bytes()
    results = report_term(worked_example(tmp_path), write=False).results
    assert [outcome.together.target for outcome in results.outcomes[:3]] == [50, 50, 85]
    assert (results.settings["levels"], settings.read_bytes()) == ("30, 60, 90", before)
