"""The shipped exams, set from the shipped bank."""

from collections import Counter
from functools import cache

import pytest

from stepmark.assemble import integer_program
from stepmark.assemble.choose import choose_questions
from stepmark.assemble.exam import read_exam
from stepmark.core.errors import Faults

pytestmark = pytest.mark.sweep
exam_named = cache(read_exam)
# The table of 22438 adds up to 70, and 102 marks are offered.
UNIT_MARKS = {1: 14, 2: 10, 3: 12, 4: 14, 5: 8, 6: 12}


def papers_in_turn(name, count):
    """Each avoids those before it."""
    exam, used = exam_named(name), set()
    for term in range(count):
        faults = Faults()
        slots = choose_questions(exam, f"term {term}", faults, avoided=used)
        assert not faults.found
        families = [slot.question.tags.family for slot in slots if slot.question.tags.family]
        assert len(set(families)) == len(families)
        used |= {slot.question.id for slot in slots}
        yield slots


def test_three_22438_papers_without_a_repeat_each_fit_the_table():
    papers = list(papers_in_turn("tom-22438", 3))
    assert len({slot.question.id for slots in papers for slot in slots}) == 3 * 26
    for slots in papers:
        marks = Counter()
        for slot in slots:
            marks[exam_named("tom-22438").unit_of(slot.question.tags).number] += slot.question.marks
        assert all(abs(marks[unit] - table * 102 / 70) <= 3 for unit, table in UNIT_MARKS.items())
        assert 36 <= sum(slot.question.marks for slot in slots if slot.question.tags.numerical) <= 46


def test_three_312301_papers_without_a_repeat_each_fit_the_table():
    papers = list(papers_in_turn("applied-maths-312301", 3))
    assert len({slot.question.id for slots in papers for slot in slots}) == 3 * 26
    for slots in papers:
        marks = Counter()
        for slot in slots:
            marks[exam_named("applied-maths-312301").unit_of(slot.question.tags).number] += slot.question.marks
        assert all(abs(marks[unit] - table * 102 / 70) <= 3 for unit, table in enumerate((20, 12, 12, 14, 12), start=1))


def test_two_design_papers_without_a_repeat():
    papers = list(papers_in_turn("design-university", 2))
    names = [slot.question.id for slots in papers for slot in slots]
    assert len(set(names)) == len(names)
    for slots in papers:
        marks = Counter()
        for slot in slots:
            marks[slot.main] += slot.question.marks
            assert slot.section in (0, exam_named("design-university").unit_of(slot.question.tags).number)
        assert marks == {str(number): 14 for number in range(1, 10)}


@pytest.mark.parametrize(("name", "count"), [("tom-17412", 35), ("tom-class-test", 14), ("tom-multiple-choice", 20)])
def test_the_other_exams_are_set_without_a_warning(name, count):
    assert len(next(papers_in_turn(name, 1))) == count


def test_the_path_that_the_solver_takes_has_no_say(monkeypatch):
    def chosen():
        return [slot.question.id for slot in choose_questions(exam_named("tom-22438"), "same")]

    first = chosen()
    monkeypatch.setitem(integer_program._OPTIONS, "random_seed", 77)
    monkeypatch.setitem(integer_program._OPTIONS, "presolve", "off")
    assert chosen() == first
