"""Own numbers whatever a student chooses, pairs that are kept apart, and equal work."""

import json
from itertools import combinations, groupby, product

import pytest

from stepmark import build_exam, check_bank
from stepmark.records.built import built_manifest
from stepmark.report.profile import paper_profile
from tests.assemble.banks import add, ids, own_bank_only, set_paper, stock_up  # noqa: F401
from tests.support import faults_of, run, write

CASES = """marks: 2
text: The belt is {{ drive }}, and its radius {{ r }}.
given:
  drive: {choices: [open, crossed]%s}
  r: {range: [100, 900]}
steps:
  - cases:
      - {when: drive == open, steps: [{eq: L = 2*r, marks: 2}]}
      - steps: [{eq: d = 3*r, marks: 1}, {eq: L = d + r, marks: 1}]
examples: [{given: {drive: open, r: 1}, expect: {L: 2}}]
"""


def least_by_trial(slots, attempts):
    """Try every choice that a student could make."""
    sections = [
        [
            sum(slot.question.marks for slot in group if "N" in slot.question.id)
            for _, group in groupby(section, lambda slot: slot.group)
        ]
        for _, section in groupby(slots, lambda slot: slot.section)
    ]
    choices = (combinations(groups, attempt) for groups, attempt in zip(sections, attempts, strict=True))
    return min(sum(map(sum, choice)) for choice in product(*choices))


@pytest.mark.parametrize("floor", [4, 12, 20])
def test_the_floor_holds_for_every_choice(tmp_path, floor):
    stock_up(tmp_path, ["t1"], [4, 6], 4, problems=5)
    sections = (
        "[{attempt: 2, offered: 3, marks: 4}, {attempt: 2, offered: 4, marks: 4}, {attempt: 2, offered: 3, marks: 6}]"
    )
    for seed in "12":
        slots, _ = set_paper(tmp_path, f"own_numbers: {floor}\nsections: {sections}", seed)
        assert least_by_trial(slots, (2, 2, 2)) >= floor


def test_the_floor_counts_the_parts_of_an_either_or(tmp_path):
    stock_up(tmp_path, ["t1"], [4], 3)
    stock_up(tmp_path, ["t1"], [10], 1, problems=2)
    slots, _ = set_paper(tmp_path, "own_numbers: 10\nsections: [{marks: 14, either: [4+10]}]")
    assert least_by_trial(slots, (1,)) == 10


def test_a_floor_out_of_reach_says_the_most_and_what_would_raise_it(tmp_path):
    stock_up(tmp_path, ["t1"], [4], 3, problems=3)
    (fault,) = faults_of(set_paper, tmp_path, "own_numbers: 12\nsections: [{attempt: 3, offered: 5, marks: 4}]")
    assert "no paper from this bank has more than 4" in fault
    assert "needs two more 4-mark randomized questions" in fault


def test_listed_questions_are_held_to_the_floor(tmp_path):
    stock_up(tmp_path, ["t1"], [4], 1, problems=1)
    exam = "own_numbers: 4\nsections: [{attempt: 1, marks: 4, questions: [t1-4N0, t1-4U0]}]"
    assert "only 0 marks are on numbers of their own" in faults_of(set_paper, tmp_path, exam)[0]


def test_a_build_and_its_profile_state_what_cannot_be_copied(tmp_path):
    stock_up(tmp_path, ["t1"], [2, 4], 2, levels="U", problems=3)
    sections = "[{attempt: 2, marks: 4, questions: [t1-4N0, t1-4N1, t1-4U0]}, {offered: 1, marks: 2, kinds: theory}]"
    exam = write(tmp_path / "e.yaml", f"alternatives: 2\nsections: {sections}")
    said = run("build", exam, "--sets", 4, "--tex-only", "-o", "out").stdout
    assert "at least 4 of the 10 marks are on numbers that the neighbours do not have, and at least 6 on such" in said
    own = paper_profile(built_manifest(tmp_path / "out"))["own_numbers"]
    assert (own["numbers"], own["numbers_or_questions"]) == (4, 6)


def test_the_seed_of_an_avoided_exam_draws_a_warning(tmp_path):
    stock_up(tmp_path, ["t1"], [4], 1)
    exam = write(tmp_path / "e.yaml", "sections: [{offered: 1, marks: 4}]")
    build_exam(exam, sets=1, seed=7, tex_only=True, output="first")
    for seed, warned in ((7, True), (8, False)):
        built = build_exam(exam, sets=1, seed=seed, tex_only=True, output=f"next-{seed}", avoid=["first"])
        assert any("built with the same seed" in fault.message for fault in built.warnings) == warned


def test_a_pair_is_kept_apart_though_each_may_go_with_a_third(tmp_path):
    add(tmp_path, "names", "t1", 2, more="keep_apart: [trammel, yoke]")
    add(tmp_path, "other", "t1", 2)
    add(tmp_path, "trammel", "t1", 4)
    add(tmp_path, "yoke", "t1", 4, "R")
    add(tmp_path, "third", "t1", 4, "A")
    for seed in "123456":
        slots, warnings = set_paper(tmp_path, "sections: [{offered: 1, marks: 2}, {offered: 2, marks: 4}]", seed)
        assert ("names" in ids(slots), warnings) == (False, [])
    slots, warnings = set_paper(tmp_path, "sections: [{offered: 2, marks: 2}, {offered: 2, marks: 4}]")
    assert "are to be kept apart" in warnings[0]
    slots, _ = set_paper(
        tmp_path, "pin: names\nalternatives: 3\nsections: [{offered: 1, marks: 2}, {offered: 1, marks: 4}]"
    )
    assert [question.id for question in slots[1].questions] == ["third"]


def test_check_suggests_a_pair_until_it_is_marked(tmp_path):
    asks = "marks: 1\ntext: Name a chain that transmits power.\nanswer: The bush roller chain, or the silent chain.\n"
    write(tmp_path / "questions" / "tells.yaml", "marks: 1\ntext: Sketch two bush roller chains.\nanswer: So.")
    write(tmp_path / "questions" / "asks.yaml", asks)
    assert "`tells` prints “bush roller chain”, which is part of the answer to `asks`" in run("check").stdout
    write(tmp_path / "questions" / "asks.yaml", asks + "keep_apart: [tells, gone]")
    report = check_bank("questions")
    assert not report.giveaways
    assert "there is no question `gone` to keep it apart from" in report.faults[0].message


def test_check_warns_of_unequal_steps_and_names_the_given(tmp_path):
    (fault,) = check_bank(write(tmp_path / "q.yaml", CASES % ""), draws=20).faults
    assert "some students have 1 step to work and others 2" in fault.message
    assert "Give `drive` `same_for_all: true`" in fault.message
    assert not check_bank(write(tmp_path / "q.yaml", CASES % ", same_for_all: true"), draws=20).faults


def test_a_given_that_is_the_same_for_all_varies_by_exam_and_holds_for_a_late_student(tmp_path):
    write(tmp_path / "questions" / "q.yaml", CASES % ", same_for_all: true")
    exam, drives = write(tmp_path / "e.yaml", "sections: [{marks: 2, questions: q}]"), set()
    for seed in range(3, 8):
        for sets in (3, 6):
            build_exam(exam, sets=sets, seed=seed, tex_only=True, output=f"out-{seed}")
        students = json.loads((tmp_path / f"out-{seed}" / "manifest.json").read_text("utf-8"))["students"]
        givens = [student["questions"][0]["given"] for student in students]
        (drive,) = {given["drive"]["value"] for given in givens}
        assert len({given["r"]["value"] for given in givens}) == 6
        drives.add(drive)
    assert drives == {"open", "crossed"}
