"""Which answers count, and what they add up to. The exam's sections and outcomes are in tests/mark/exams.py."""

import random
from itertools import combinations

import pytest

from stepmark import report_exam
from tests.mark.exams import QUESTIONS, SECTIONS, exam, student


def results(folder, *scripts, **settings):
    marking = exam(folder, *(student(str(n), f"Pupil {n}") for n in range(len(scripts))))
    for number, script in enumerate(scripts):
        for question, mark in script.items():
            marking.save_mark(str(number), question, mark)
    marking.set_finished()
    return report_exam(folder, write=False, **settings).results


@pytest.mark.parametrize(
    ("script", "total", "outcomes"),
    [
        # 1c ties with 1b and is left out, so CO2 is not assessed.
        ({"1c": 2, "1b": 2, "1a": 4, "3": 5, "4": 0}, 11, {"CO1": 60, "CO3": 50}),
        ({"1c": 3, "1b": 3, "1a": 3, "3": 5, "4": 2}, 13, {"CO1": 80, "CO3": 50}),
        ({"3": 5, "2b": 3, "2a": 2, "1a": 4, "1b": 4, "4": 2}, 15, {"CO1": 100, "CO2": 50}),
        # A zero is an attempt.
        ({"1c": 0, "1a": 4, "3": 0, "4": 2}, 6, {"CO1": 100, "CO2": 0, "CO3": 0}),
    ],
)
def test_of_equal_answers_the_earlier_in_the_paper_counts(tmp_path, script, total, outcomes):
    (result,) = results(tmp_path, script).students
    assert (result.total, result.outcomes) == (total, outcomes)


def test_the_total_is_the_most_that_any_allowed_choice_of_answers_gives(tmp_path):
    generator = random.Random(4)
    scripts = [
        {at: generator.randint(0, 2 * most) / 2 for at, (_, most, _) in QUESTIONS.items() if generator.random() < 0.8}
        for _ in range(8)
    ]
    for script, result in zip(scripts, results(tmp_path, *scripts).students, strict=True):
        best = [
            max(
                sum(script.get(number, 0) for group in choice for number in group)
                for choice in combinations(section["groups"], section["attempt"])
            )
            for section in SECTIONS
        ]
        assert ([marks or 0 for marks in result.sections], result.total) == (best, sum(best))


def test_a_zero_an_absence_and_no_mark_are_three_things(tmp_path):
    found = results(tmp_path, {"1a": 0}, {"1a": "AB", "4": 1.5}, {"1a": "AB"}, {"3": "AB"}, {}, {}, {})
    assert [(result.sections, result.total) for result in found.students[:5]] == [
        ((0, None, None), 0),
        ((None, None, 1.5), 1.5),
        ((None, None, None), "AB"),
        ((None, None, None), "AB"),
        ((None, None, None), None),
    ]
    assert (found.totals.marked, found.totals.absent, found.totals.unmarked, found.totals.mean) == (2, 2, 3, 0.75)


def test_two_answers_that_were_owed_are_shared_by_the_three_questions_left(tmp_path):
    """Each of 1a, 1b and 1c stands for ⅔ of its 4 marks, so CO1 is 2 of 2 + 5⅓, and CO2 is 10 of 10 + 2⅔."""
    (result,) = results(tmp_path, {"2a": 4, "2b": 6, "4": 2}).students
    assert result.outcomes == pytest.approx({"CO1": 27.27, "CO2": 78.95}, abs=0.01)


def test_every_figure_of_a_small_class(tmp_path):
    scripts = {"1a": 4, "2b": 3}, {"1a": 1, "2b": 6}, {"1a": 2.5}, {"4": 2}
    found = results(tmp_path, *scripts, basis="attempted", target=62.5, levels=[50, 75, 80])
    assert (found.out_of, [marks for _, marks in found.sections]) == (20, [8, 10, 2])
    assert (found.basis, found.levels) == ("attempted", (50, 75, 80))
    assert [(result.id, result.name, result.code) for result in found.students[:1]] == [("0", "Pupil 0", "P0")]
    questions = [(q.id, q.outcome, q.out_of, q.offered, q.attempted, q.mean, q.percent) for q in found.questions]
    assert questions == [
        ("one", "CO1", 4, 4, 3, 2.5, 62.5),
        ("two", "CO1", 4, 4, 0, None, None),
        ("three", "CO2", 4, 4, 0, None, None),
        ("four", "CO2", 4, 4, 0, None, None),
        ("five", "CO2", 6, 4, 2, 4.5, 75),
        ("six", "CO3", 10, 4, 0, None, None),
        ("seven", "CO1", 2, 4, 1, 2, 100),
    ]
    outcomes = [(o.outcome, o.target, o.students, o.reached, o.percent, o.mean, o.level) for o in found.outcomes]
    assert outcomes == [
        ("CO1", 62.5, 4, 3, 75, 71.875, 2),  # 100, 25, 62.5 and 100 %
        ("CO2", 62.5, 2, 1, 50, 75, 1),
        ("CO3", 62.5, 0, 0, None, None, None),
    ]


def test_outcomes_are_listed_by_their_number_and_a_question_may_have_none(tmp_path):
    marking = exam(tmp_path)
    marking.save_mark("101", "1a", 1)
    marking.set_finished()
    manifest = tmp_path / "manifest.json"
    manifest.write_text(manifest.read_text("utf-8").replace('"CO1"', '"CO10"').replace('"CO3"', '""'), "utf-8")
    found = report_exam(tmp_path, write=False).results
    assert [attainment.outcome for attainment in found.outcomes] == ["CO2", "CO10"]
    assert set(found.students[0].outcomes) == {"CO2", "CO10"}
