"""Who gets which questions, numbers and paper code, as the manifest records it."""

import json
import re
from collections import Counter
from itertools import pairwise
from pathlib import Path

import pytest

from stepmark import build_exam
from tests.assemble.banks import own_bank_only  # noqa: F401
from tests.support import write


def problem(name, values="range: [100, 900]"):
    text = f"topic: dealing\nmarks: 2\ntext: '{name} {{{{ a }}}}'\ngiven: {{a: {{{values}}}}}\n"
    write(Path(f"questions/{name}.yaml"), text + "steps: [{eq: y = a/7, marks: 2}]")


def build(exam, students, seed="s", **options):
    """The report, and each student's record."""
    roster = write(Path("class.csv"), "Roll No,Name\n" + "".join(f"{student},Pupil\n" for student in students))
    report = build_exam(write(Path("exam.yaml"), exam), roster=roster, seed=seed, tex_only=True, **options)
    manifest = json.loads((report.folder / "manifest.json").read_text("utf-8"))
    return report, {student["id"]: student for student in manifest["students"]}


def ids(paper):
    return "".join(question["id"] for question in paper["questions"])


def values(paper):
    return [question["given"]["a"]["value"] for question in paper["questions"]]


ONE = "sections: [{marks: 2, questions: p}]"
ONE_OF_THREE = "alternatives: 3\nsections: [{marks: 2, offered: 1, topics: [dealing]}]"


@pytest.fixture(autouse=True)
def three_problems(own_bank_only):  # noqa: F811
    for name in "pqr":
        problem(name)


def test_each_student_differs_from_the_one_before_and_a_late_one_from_both_sides():
    """Three answers only, each from many givens."""
    text = "marks: 2\ntext: '{{ a }} {{ b }}'\ngiven: {a: {range: [1, 3]}, b: {range: [1, 50]}}\n"
    write(Path("questions/p.yaml"), text + "steps: [{eq: y = a/7, marks: 2}]")
    _, first = build(ONE, "123456")
    assert all(values(left) != values(right) for left, right in pairwise(first.values()))
    report, papers = build(ONE, "a1b2c3d4e5f6g")
    assert all(values(left) != values(right) for left, right in pairwise(papers.values()))
    assert first.items() <= papers.items()
    assert not report.close


def test_a_new_seating_names_only_new_neighbours_whose_answers_pass_for_each_other():
    problem("p", "choices: [1000, 1001, 2000, 2001]")
    _, papers = build(ONE, "1234")
    low, lower, high, higher = sorted(papers, key=lambda student: values(papers[student]))
    assert list(build(ONE, [low, lower, high, higher])[0].close) == [(low, lower), (high, higher)]
    assert not build(ONE, [higher, high, lower, low])[0].close


def test_alternatives_are_dealt_evenly_and_neighbours_get_different_ones():
    _, papers = build(ONE_OF_THREE, "123456")
    assert Counter(map(ids, papers.values())) == {"p": 2, "q": 2, "r": 2}
    _, later = build(ONE_OF_THREE, "1a2b3c4d5e6")
    assert papers.items() <= later.items()
    assert all(ids(left) != ids(right) for left, right in pairwise(later.values()))


def test_a_late_student_gets_the_alternative_that_fewest_have():
    for seed in "abcd":
        build(ONE_OF_THREE, "12", seed, output=seed)
        assert sorted(map(ids, build(ONE_OF_THREE, "123", seed, output=seed)[1].values())) == ["p", "q", "r"]


def test_a_redraw_gives_another_alternative_even_if_a_neighbour_has_it():
    _, papers = build(ONE_OF_THREE, "123")
    _, redrawn = build(ONE_OF_THREE, "123", redraw=["2"])
    assert ids(redrawn["2"]) != ids(papers["2"])
    assert [paper.get("draw", 0) for paper in redrawn.values()] == [0, 1, 0]
    assert build(ONE_OF_THREE, "123", redraw=["2"])[1]["2"]["draw"] == 2


def test_a_redraw_never_gives_back_the_numbers_that_were_seen():
    problem("p", "choices: [10, 20]")
    for seed in "abc":
        _, papers = build(ONE, "12", seed, output=seed)
        assert values(build(ONE, "12", seed, output=seed, redraw=["1"])[1]["1"]) == values(papers["2"])


SHUFFLED = "shuffle: true\nsections: [{marks: 2, questions: [p, q, r]}, {marks: 2, questions: [s, t]}]"


def test_questions_are_shuffled_within_their_section_and_stay_where_they_were_issued():
    for name in "st":
        problem(name)
    _, papers = build(SHUFFLED, "12345678")
    orders = list(map(ids, papers.values()))
    assert all(sorted(order[:3]) + sorted(order[3:]) == list("pqrst") for order in orders)
    assert [{order[place] for order in orders} for place in (0, 4)] == [set("pqr"), set("st")]
    assert build(SHUFFLED, "87654321")[1] == papers


def test_questions_that_replace_others_on_a_shuffled_paper_take_their_places():
    for name in "stuv":
        problem(name)
    _, papers = build(SHUFFLED, "1234")
    _, changed = build(SHUFFLED.replace("p, q, r", "r, u, v"), "1234", force=True)
    for student, paper in papers.items():
        assert re.fullmatch(re.sub("[pq]", "[uv]", ids(paper)), ids(changed[student]))
        assert sorted(ids(changed[student])) == list("rstuv")
        assert changed[student]["code"] != paper["code"]


def test_a_seed_gives_the_papers_that_it_gave_in_the_first_release():
    """So a lost folder can be built again from its seed. The values are those that the first release gave."""
    write(Path("questions/m.yaml"), "marks: 1\ntext: Which?\noptions: {right: a, wrong: [b, c, d]}")
    exam = "shuffle: true\nsections: [{marks: 2, questions: [p, q, r]}, {marks: 1, questions: m}]"

    def dealt(**options):
        return [
            (paper["code"], ids(paper), paper["questions"][0]["given"]["a"]["value"], paper["questions"][3]["options"])
            for paper in build(exam, "123", **options)[1].values()
        ]

    assert dealt() == [
        ("9FQA3", "rqpm", 673, list("dcba")),
        ("LGY77", "qrpm", 283, list("cdba")),
        ("7HTFP", "rqpm", 211, list("badc")),
    ]
    assert dealt(redraw=["1"])[0] == ("MRCUW", "rqpm", 522, list("dcba"))


def test_two_students_whose_codes_would_be_the_same_get_different_ones():
    """The pair was found by search: under this seed, each has the same code when alone."""
    pair = ["529", "1585"]
    assert len({build(ONE, [student], output=student)[1][student]["code"] for student in pair}) == 1
    for folder in ("fresh", pair[0]):
        assert len({paper["code"] for paper in build(ONE, pair, output=folder)[1].values()}) == 2


def test_the_parts_of_a_question_are_shuffled_together():
    problem("s")
    exam = "shuffle: true\nsections: [{marks: 4, either: [[2, 2]], questions: [p + q, r + s]}]"
    assert set(map(ids, build(exam, "123456")[1].values())) == {"pqrs", "rspq"}
