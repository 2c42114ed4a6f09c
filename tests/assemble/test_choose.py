import random
import subprocess
import sys
import time
from dataclasses import replace
from itertools import combinations

import pytest

from stepmark.assemble import choose
from stepmark.assemble.choose import choose_questions
from stepmark.assemble.exam import read_exam
from stepmark.compile.program import total_marks
from stepmark.core.errors import StepmarkError
from tests.assemble.banks import add, course, ids, marks_by, own_bank_only, set_paper, stock_up  # noqa: F401
from tests.support import faults_of, write

TOPICS = ("t1", "t2", "t3")


def test_the_table_is_scaled_to_the_marks_offered_and_met_where_it_can_be(tmp_path):
    course(tmp_path, "{R: 3, U: 1, A: 2}", "{U: 2, A: 1}", "{R: 1}")
    stock_up(tmp_path, TOPICS, [1], 6)
    slots, warnings = set_paper(tmp_path, "course: c\nsections: [{attempt: 10, offered: 20, marks: 1}]")
    assert marks_by(slots, lambda tags: (tags.topic, tags.bloom[0])) == {
        ("t1", "r"): 6,
        ("t1", "u"): 2,
        ("t1", "a"): 4,
        ("t2", "u"): 4,
        ("t2", "a"): 2,
        ("t3", "r"): 2,
    }
    assert not warnings


def test_units_share_equally_without_a_table(tmp_path):
    course(tmp_path, "", "", "")
    stock_up(tmp_path, TOPICS, [4], 2)
    slots, _ = set_paper(tmp_path, "course: c\nunits: [1, 3]\nsections: [{offered: 6, marks: 4}]")
    assert marks_by(slots, lambda tags: tags.topic) == {"t1": 12, "t3": 12}


def test_topics_are_spread_without_a_course(tmp_path):
    stock_up(tmp_path, ["t1"], [4], 9)
    stock_up(tmp_path, ["t2", "t3"], [4], 1)
    slots, _ = set_paper(tmp_path, "sections: [{offered: 6, marks: 4}]")
    assert marks_by(slots, lambda tags: tags.topic) == dict.fromkeys(TOPICS, 8)


@pytest.mark.parametrize(("share", "count"), [("0%", 0), ("25%", 2), ("75%", 6), ("100%", 8)])
def test_the_numerical_share_is_met_and_spread_over_the_sections(tmp_path, share, count):
    stock_up(tmp_path, TOPICS, [4], 1, problems=3)
    slots, _ = set_paper(
        tmp_path, f"numerical: {share}\nsections: [{{offered: 4, marks: 4}}, {{offered: 4, marks: 4}}]"
    )
    assert [sum(slot.question.tags.numerical for slot in slots if slot.section == n) for n in (0, 1)] == [count / 2] * 2


def test_a_paper_without_twins_is_found_whenever_there_is_one(tmp_path):
    """Checked against a search of every choice."""
    outcomes = set()
    for seed in range(25):
        chance, folder = random.Random(seed), tmp_path / str(seed)
        bank = {f"q{n}": (chance.choice([{2}, {4}, {2, 4}]), f"f{chance.randrange(5)}") for n in range(7)}
        for name, (marks, family) in bank.items():
            add(folder, name, "t1", min(marks), more=f"family: {family}\nalso_for: [{max(marks)}]")
        possible = any(
            len({bank[name][1] for name in (*short, *long)}) == 4
            for short in combinations([name for name in bank if 2 in bank[name][0]], 2)
            for long in combinations([name for name in bank if 4 in bank[name][0]], 2)
        )
        outcomes.add(possible)
        text = "sections: [{offered: 2, marks: 2}, {offered: 2, marks: 4}]"
        if possible:
            slots, _ = set_paper(folder, text)
            assert len({bank[name][1] for name in ids(slots)}) == 4
            assert all(slot.question.marks in bank[slot.question.id][0] for slot in slots)
        else:
            assert "the bank needs" in faults_of(set_paper, folder, text)[0]
    assert outcomes == {True, False}


def test_the_seed_decides_and_the_order_of_the_files_does_not(tmp_path):
    course(tmp_path, "{R: 2, U: 2}", "{U: 2, A: 2}")
    stock_up(tmp_path, TOPICS, [2, 4], 3)
    text = "course: c\nsections: [{offered: 4, marks: 2}, {offered: 4, marks: 4}]"
    first = ids(set_paper(tmp_path, text, "a")[0])
    for index, path in enumerate(sorted((tmp_path / "questions").iterdir(), reverse=True)):
        path.rename(path.with_name(f"{index:03}.yaml"))
    assert ids(set_paper(tmp_path, text, "a")[0]) == first != ids(set_paper(tmp_path, text, "b")[0])


def test_pins_stand_and_bars_do_not(tmp_path):
    course(tmp_path, "{U: 4}", "{U: 4}")
    stock_up(tmp_path, TOPICS, [2, 4], 2, levels="U")
    add(tmp_path, "twin", "t2", 4, more="family: f")
    add(tmp_path, "wanted", "t1", 4, more="family: f")
    text = "course: c\nsections: [{offered: 2, marks: 2}, {offered: 3, marks: 4}]\npin: [wanted, t3-2U0]\nbar: t2-4U0"
    for seed in "abc":
        chosen = set(ids(set_paper(tmp_path, text, seed)[0]))
        assert {"wanted", "t3-2U0"} <= chosen and not {"twin", "t2-4U0"} & chosen


@pytest.mark.parametrize(
    "text", ["sections: [{marks: 2}, {marks: 6}]\npin: long", "sections: [{marks: 2}, {marks: 6, questions: long}]"]
)
def test_a_pinned_question_is_rescaled_to_its_section(tmp_path, text):
    stock_up(tmp_path, ["t1"], [2, 6], 1)
    add(tmp_path, "long", "t1", 7, numerical=True)
    slot = set_paper(tmp_path, text)[0][1]
    assert (slot.number, slot.question.id, slot.question.marks, total_marks(slot.question.nodes)) == (
        "2a",
        "long",
        6,
        6,
    )


def test_twins_that_the_instructor_names_stand_with_a_warning(tmp_path):
    for name in "ab":
        add(tmp_path, name, "t1", 4, more="family: f")
    slots, warnings = set_paper(tmp_path, "sections: [{offered: 2, marks: 4}]\npin: [a, b]")
    assert sorted(ids(slots)) == ["a", "b"]
    assert warnings == ["`b` and `a` are near-twins (family `f`), and both are in the paper"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("sections: [{marks: 4}]\npin: t1-4U9", "exam.yaml:2: there is no question `t1-4U9`. Did you mean"),
        ("sections: [{marks: 4}]\nbar: nothing", "exam.yaml:2: there is no question `nothing`"),
        ("sections: [{marks: 4}]\npin: t1-4U0\nbar: t1-4U0", "exam.yaml:3: `t1-4U0` is barred, but it is also pinned"),
        ("sections: [{marks: 4}]\npin: [t1-4U0, t1-4R0]", "no room for all of `t1-4U0` and `t1-4R0`"),
        ("sections: [{marks: 4, questions: t1-4U0}]\npin: t1-4R0", "every section lists all its questions"),
        ("sections: [{marks: 4, questions: [t1-4U0, t1-4U0]}]", "`t1-4U0` is already in the paper"),
        ("sections: [{marks: 4, topics: t11}]", "no question has the topic `t11`. Did you mean `t1`?"),
        ("sections: [{offered: 5, marks: 4, topics: t1}]", "the bank needs two more 4-mark questions on `t1`"),
        (
            "subject: S\nsections: [{marks: 1, kinds: choice}]",
            "one more 1-mark multiple-choice question of the subject",
        ),
    ],
)
def test_wishes_that_cannot_be_met(tmp_path, text, message):
    stock_up(tmp_path, ["t1"], [4], 1)
    assert message in "\n".join(faults_of(set_paper, tmp_path, text))


def test_the_unit_that_is_short_is_named(tmp_path):
    course(tmp_path, "{U: 6}", "{U: 6}", "{U: 6}")
    stock_up(tmp_path, ["t1", "t2"], [6], 2, levels="U")
    text = "course: c\nsections: [{offered: 6, marks: 6}]"
    (fault,) = faults_of(set_paper, tmp_path, text)
    assert "unit 3 needs two more 6-mark questions" in fault

    stock_up(tmp_path, ["t1", "t2"], [6], 4, levels="U")
    assert set_paper(tmp_path, text)[1] == [
        "unit 3 has 0 of the marks offered, where the course asks for 12. "
        "To mend that, unit 3 needs one more 6-mark question"
    ]
    (fault,) = faults_of(set_paper, tmp_path, f"{text}\ntolerance: 0")
    assert "unit 3 needs two more 6-mark questions" in fault


def test_a_tolerance_that_no_bank_could_meet(tmp_path):
    course(tmp_path, "{U: 6}", "{U: 6}")
    stock_up(tmp_path, TOPICS, [6], 2)
    (fault,) = faults_of(set_paper, tmp_path, "course: c\ntolerance: 2\nsections: [{offered: 3, marks: 6}]")
    assert "cannot keep every unit within `tolerance`" in fault


def test_too_few_problems_is_a_warning_that_says_how_many(tmp_path):
    stock_up(tmp_path, ["t1"], [4], 2, problems=1)
    _, (warning,) = set_paper(tmp_path, "numerical: 100%\nsections: [{offered: 3, marks: 4, topics: t1}]")
    assert "numerical questions have 4 of the marks offered, where the exam asks for 12" in warning
    assert "needs two more 4-mark numerical questions on `t1`" in warning


def test_earlier_questions_are_the_last_resort(tmp_path):
    course(tmp_path, "{U: 4}")
    stock_up(tmp_path, ["t1"], [4], 5, levels="U")
    text = "course: c\nsections: [{offered: 3, marks: 4}]"
    slots, warnings = set_paper(tmp_path, text, avoided={"t1-4U0", "t1-4U3"})
    assert (sorted(ids(slots)), warnings) == (["t1-4U1", "t1-4U2", "t1-4U4"], [])
    slots, (warning,) = set_paper(tmp_path, text, avoided={"t1-4U0", "t1-4U3", "t1-4U4"})
    (repeat,) = set(ids(slots)) - {"t1-4U1", "t1-4U2"}
    assert f"repeats `{repeat}` from an earlier exam. To mend that, unit 1 needs one more 4-mark question" in warning


def test_an_either_or_takes_the_splits_that_the_bank_allows(tmp_path):
    for name, marks in (("whole", 14), ("short", 4), ("long", 10), ("lonely", 6)):
        add(tmp_path, name, "t1", marks)
    slots, _ = set_paper(tmp_path, "sections: [{marks: 14, either: [14, 4+10, 6+8]}]")
    assert [(slot.number, slot.question.id) for slot in slots] in (
        [("1", "whole"), ("2a", "short"), ("2b", "long")],
        [("1a", "short"), ("1b", "long"), ("2", "whole")],
    )


def test_listed_parts_get_the_nearest_split(tmp_path):
    for name, marks in (("a", 9), ("b", 3), ("c", 12)):
        add(tmp_path, name, "t1", marks)
    slots, _ = set_paper(tmp_path, "sections: [{marks: 14, either: [14, 4+10, 6+8], questions: [a + b, c]}]")
    assert [(slot.number, slot.question.marks) for slot in slots] == [("1a", 10), ("1b", 4), ("2", 14)]


def test_alternatives_are_alike_and_no_family_serves_two_slots(tmp_path):
    course(tmp_path, "{R: 4, U: 4}", "{U: 4, A: 4}")
    for topic in ("t1", "t2"):
        for level in "RUA":
            for index in range(5):
                add(
                    tmp_path,
                    f"{topic}{level}{index}",
                    topic,
                    4,
                    level,
                    more=f"family: {topic}-{index + (level == 'U')}",
                )
    slots, _ = set_paper(tmp_path, "course: c\nalternatives: 2\npin: t1R0\nsections: [{offered: 4, marks: 4}]")
    families = [{question.tags.family for question in slot.questions} for slot in slots]
    assert all(first.isdisjoint(second) for first, second in combinations(families, 2))
    for slot in slots:
        assert len(slot.questions) == (1 if slot.question.id == "t1R0" else 2)
        assert len({(question.tags.topic, question.tags.bloom, question.marks) for question in slot.questions}) == 1


def test_a_slot_without_alternatives_is_named(tmp_path):
    add(tmp_path, "only", "t1", 4)
    _, (warning,) = set_paper(tmp_path, "alternatives: 3\nsections: [{marks: 4}]")
    assert warning.startswith("everyone gets the same 1a")


def test_an_exam_that_lists_its_questions_does_not_load_the_solver(tmp_path):
    add(tmp_path, "a", "t1", 4)
    write(tmp_path / "exam.yaml", "sections: [{marks: 4, questions: a}]")
    code = (
        "import stepmark, sys; stepmark.build_exam('exam.yaml', sets=1, tex_only=True); print('highspy' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout == "False\n"


def test_a_bank_of_5000_questions_assembles_in_5_seconds(tmp_path, monkeypatch):
    add(tmp_path, "model", "cams", 4)
    exam = read_exam(write(tmp_path / "exam.yaml", "course: '22438'\npattern: msbte-i-70\nnumerical: 40%"))
    chance, model = random.Random(1), exam.bank.tags.pop("model")
    topics = [topic for unit in exam.syllabus for topic in unit.topics]
    for index in range(5000):
        kind = chance.choice(["theory", "theory", "numerical"])
        exam.bank.tags[f"q{index}"] = replace(
            model,
            id=f"q{index}",
            topic=chance.choice(topics),
            marks=model.marks / 2 * chance.randint(1, 4),
            also_for=(model.marks * 3 / 2,) * (chance.random() < 0.2),
            kind=kind,
            numerical=kind == "numerical",
            bloom="apply" if kind == "numerical" else chance.choice(["remember", "understand", "apply"]),
            family=chance.choice(["", f"f{chance.randrange(900)}"]),
        )
    # Only the tags are made up, so the chosen questions cannot be compiled.
    monkeypatch.setattr(choose, "compiled_slots", lambda exam, choices, faults: choices)
    start = time.process_time()
    chosen = choose_questions(exam, "1")
    assert time.process_time() - start < 5
    assert len({names[0] for _, names, _ in chosen}) == 26


def test_a_broken_file_that_the_paper_needs_is_reported(tmp_path):
    add(tmp_path, "a", "t1", 4)
    write(tmp_path / "questions" / "b.yaml", "text: [")
    with pytest.raises(StepmarkError, match=r"b\.yaml"):
        set_paper(tmp_path, "sections: [{marks: 4, questions: [b]}]")


def test_a_question_with_a_missing_piece_is_in_no_paper_until_that_is_supplied(tmp_path):
    course(tmp_path, "")
    add(tmp_path, "whole", "t1", 2)
    path = add(tmp_path, "lacking", "t1", 2)
    write(path, path.read_text("utf-8").replace("Explain lacking", "Solve [Missing formula]"))
    one = "course: c\nsections: [{attempt: 1, offered: 1, marks: 2}]"
    assert {name for seed in "1234" for name in ids(set_paper(tmp_path, one, seed)[0])} == {"whole"}
    with pytest.raises(StepmarkError, match="lacks a formula"):
        set_paper(tmp_path, f"{one}\npin: [lacking]")
    write(path, path.read_text("utf-8").replace("[Missing formula]", "$x = 2$"))
    assert len(set_paper(tmp_path, one.replace("offered: 1", "offered: 2"))[0]) == 2
