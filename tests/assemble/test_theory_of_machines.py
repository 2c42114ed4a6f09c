"""The exams of Theory of Machines, 313313, set from the shipped bank."""

from collections import Counter

import pytest

from tests.assemble.test_shipped import exam_named, papers_in_turn

# The board's table, which adds up to 70 where 102 marks are offered.
UNIT_MARKS = {1: 18, 2: 12, 3: 14, 4: 16, 5: 10}


def test_three_papers_without_a_repeat_fit_the_table_and_the_syllabus():
    papers = list(papers_in_turn("tom-313313", 3))
    assert len({slot.question.id for slots in papers for slot in slots}) == 3 * 26
    for slots in papers:
        marks = Counter()
        for slot in slots:
            marks[exam_named("tom-313313").unit_of(slot.question.tags).number] += slot.question.marks
        assert all(abs(marks[unit] - table * 102 / 70) <= 3 for unit, table in UNIT_MARKS.items())
        tags = [slot.question.tags for slot in slots]
        assert 1 <= sum(question.topic == "vibration" for question in tags) <= 2
        worked = {question.topic for question in tags if question.numerical}
        assert not worked & {"chain-drives", "gear-drives", "vibration"}


@pytest.mark.parametrize(("name", "units"), [("tom-313313-test-1", {1, 2}), ("tom-313313-test-2", {3, 4, 5})])
def test_a_class_test_covers_its_units(name, units):
    slots = next(papers_in_turn(name, 1))
    assert {exam_named(name).unit_of(slot.question.tags).number for slot in slots} == units
