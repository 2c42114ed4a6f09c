"""Saves, two tabs, the workbook, uploads, rebuilds, undoing and kills in any order leave what a plain model leaves."""

from tests.records.marks_model import Run, run


def test_a_short_run_agrees_with_the_model(tmp_path):
    assert run(tmp_path, 150, seed=1).keys() >= {*Run.DEEDS, "refused", "undone"}
