"""The gaps that are shown are those that the assembler meets: none too few, and none too many."""

import random
from collections import Counter
from itertools import combinations_with_replacement

import pytest

from stepmark.assemble.exam import read_exam
from stepmark.assemble.gaps import Cell, coverage
from stepmark.core.errors import StepmarkError
from tests.assemble.banks import add, course, own_bank_only, set_paper, stock_up  # noqa: F401
from tests.support import write

TWO_UNITS = ("{R: 4, U: 4, A: 4}", "{R: 4, U: 4, A: 4}")


def gaps_of(folder, text):
    return coverage(read_exam(write(folder / "exam.yaml", text)))


def can_be_set(folder, text):
    try:
        set_paper(folder, text)
    except StepmarkError:
        return False
    return True


def fill_gaps(folder, gaps, prefix):
    for index, gap in enumerate(gaps):
        level, numerical = gap.cell.level or "U", gap.kinds[:1] == ("numerical",)
        add(folder, f"{prefix}{index}", f"t{gap.cell.unit}", gap.cell.marks, level, numerical=numerical)


def test_an_empty_bank_lacks_every_question_and_the_gaps_follow_the_table(tmp_path):
    course(tmp_path, "{R: 2, U: 0, A: 0}", "{R: 0, U: 0, A: 8}")
    found = gaps_of(tmp_path, "course: c\nsections: [{offered: 10, marks: 2}]")
    assert Counter(gap.cell for gap in found.blocking) == {Cell(1, 2, "R"): 2, Cell(2, 2, "A"): 8}
    assert (found.misfitting, found.held, found.needed.total()) == ((), {}, 10)


def test_what_only_misses_the_table_does_not_block(tmp_path):
    course(tmp_path, *TWO_UNITS)
    stock_up(tmp_path, ["t1"], [2], 2)
    found = gaps_of(tmp_path, "course: c\nsections: [{offered: 6, marks: 2}]")
    # Unit 2 should have 6 of the 12 marks, and may miss that by one question.
    assert (found.blocking, [gap.cell.unit for gap in found.misfitting]) == ((), [2, 2])
    assert found.held == {Cell(1, 2, level): 2 for level in "RUA"}


def test_twins_and_a_question_with_two_totals_fill_one_place(tmp_path):
    course(tmp_path, "")
    add(tmp_path, "first", "t1", 2, more="family: same")
    add(tmp_path, "second", "t1", 2, more="family: same")
    add(tmp_path, "either", "t1", 2, more="also_for: 4")
    found = gaps_of(tmp_path, "course: c\nsections: [{offered: 2, marks: 2}, {offered: 1, marks: 4}]")
    assert (len(found.blocking), found.held) == (1, {Cell(1, 2, ""): 3, Cell(1, 4, ""): 1})


def test_a_gap_names_the_kind_that_the_syllabus_and_the_section_allow(tmp_path):
    units = "[{title: One, topics: t1}, {title: Two, topics: t2}]"
    write(tmp_path / "courses/c.yaml", f"subject: S\nunits: {units}\nlimits: [{{why: Theory, no_numericals: 1}}]")
    found = gaps_of(tmp_path, "course: c\nsections: [{marks: 2, units: 1}, {marks: 2, kinds: numerical}]")
    assert [(gap.units, gap.kinds) for gap in found.blocking] == [((1,), ("theory",)), ((2,), ("numerical",))]


def random_exam(folder, chance):
    units = chance.randint(1, 3)
    rows = [
        f"{{R: {chance.randint(0, 4)}, U: {chance.randint(1, 6)}, A: {chance.randint(0, 8)}}}" for _ in range(units)
    ]
    course(folder, *(rows if chance.random() < 0.8 else [""] * units))
    for index in range(chance.randint(0, 14)):
        more = chance.choice(["", "", "", "family: one", "family: two", "also_for: [4]"])
        topic, marks, level = f"t{chance.randint(1, units)}", chance.choice([2, 4, 6]), chance.choice("RUA")
        add(folder, f"q{index}", topic, marks, level, numerical=chance.random() < 0.3, more=more)
    shapes = [
        f"offered: {chance.randint(1, 4)}, marks: 2",
        f"offered: {chance.randint(1, 3)}, attempt: 1, marks: 4",
        f"offered: 2, marks: 4, units: {chance.randint(1, units)}",
        f"marks: 6, kinds: {chance.choice(['theory', 'numerical'])}",
        "marks: 6, either: [6, 2+4]",
    ]
    sections = ", ".join(f"{{{shape}}}" for shape in chance.sample(shapes, chance.randint(1, 3)))
    rule = chance.choice(["", "", "", "own_numbers: 2", "numerical: 50%"])
    # A floor of own numbers needs a place for a problem.
    rule = "" if sections == "{marks: 6, kinds: theory}" else rule
    return f"course: c\nsections: [{sections}]\n{rule}", units


@pytest.mark.parametrize("seed", range(16))
def test_filling_the_gaps_sets_the_paper_and_then_meets_the_table(tmp_path, seed):
    text, _ = random_exam(tmp_path, random.Random(seed))
    found = gaps_of(tmp_path, text)
    assert can_be_set(tmp_path, text) == (not found.blocking)
    if found.blocking:
        fill_gaps(tmp_path, found.blocking[1:], "needed")
        assert len(gaps_of(tmp_path, text).blocking) == 1
        fill_gaps(tmp_path, found.blocking[:1], "last")
    fill_gaps(tmp_path, found.misfitting or (), "wanted")
    _, warnings = set_paper(tmp_path, text)
    assert found.misfitting is None or warnings == []


@pytest.mark.sweep
@pytest.mark.parametrize("seed", range(12))
def test_no_fewer_questions_of_any_sort_would_do(tmp_path, seed):
    text, units = random_exam(tmp_path, random.Random(seed))
    # With two gaps left, every single question that could be added is tried.
    fill_gaps(tmp_path, gaps_of(tmp_path, text).blocking[2:], "needed")
    fewer = len(gaps_of(tmp_path, text).blocking) - 1
    assert can_be_set(tmp_path, text) == (fewer < 0)
    # A level never decides whether a question has a place.
    sorts = [
        (f"t{unit + 1}", marks, worked) for unit in range(units) for marks in (2, 4, 6) for worked in (False, True)
    ]
    for extra in combinations_with_replacement(sorts, fewer) if fewer >= 0 else ():
        for index, (topic, marks, worked) in enumerate(extra):
            add(tmp_path, f"extra{index}", topic, marks, numerical=worked)
        assert not can_be_set(tmp_path, text)
