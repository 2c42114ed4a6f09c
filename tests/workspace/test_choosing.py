"""The plan of an exam, before it is built."""

import json

from stepmark.core.resources import BANK
from stepmark.workspace.choosing import Target, plan
from tests.support import write


def profile_of(folder, text):
    return plan(Target(write(folder / "exam.yaml", text), folder / "output", "1")).profile


def test_a_plan_is_plain_data_and_honours_pins_and_bars(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    exam = (BANK / "exams/tom-class-test.yaml").read_text("utf-8")
    first = profile_of(tmp_path, exam)
    barred = next(question["id"] for question in first["questions"] if question["id"] != "belt-power")
    profile = profile_of(tmp_path, f"{exam}pin: [belt-power]\nbar: [{barred}]")
    assert json.loads(json.dumps(profile)) == profile
    assert [question["id"] for question in profile["questions"] if question["pinned"]] == ["belt-power"]
    assert barred not in [question["id"] for question in profile["questions"]]
    assert [row["unit"] for row in profile["units"]] == [4, 5, 6]
    assert (profile["marks"], profile["offered"], profile["total"]["offered"]["total"]) == (30, 42, 42)
    assert [path.name for path in tmp_path.iterdir()] == ["exam.yaml"]


def test_multiple_choice_problems_count_as_numerical(tmp_path):
    profile = profile_of(tmp_path, "course: '22438'\npattern: multiple-choice-20\nnumerical: 25%")
    assert profile["numerical"]["marks"] == sum("{{" in question["text"] for question in profile["questions"]) == 5
