from fractions import Fraction

import pytest

from stepmark.assemble.exam import read_exam
from tests.assemble.banks import course, own_bank_only  # noqa: F401
from tests.support import faults_of, write

ONE = "sections: [{marks: 2}]\n"


@pytest.mark.parametrize(
    ("name", "total", "shape"),
    [
        ("msbte-i-70", 70, "5/7×2 3/4×4 3/4×4 3/5×4 2/3×6 2/3×6"),
        ("msbte-22438-summer-2022", 70, "5/7×2 3/4×4 3/4×4 2/3×6 2/3×6 2/3×6"),
        ("msbte-g-100", 100, "6/8×2 2/3×4 4/6×4 4/6×4 4/6×4 2/3×8 2/3×8"),
        ("msbte-i-class-test", 20, "4/6×2 3/6×4"),
        ("msbte-k-class-test", 30, "5/7×2 5/7×4"),
        ("university-70", 70, "14/14×1 1/2×14 1/2×14 1/2×14 1/2×14"),
        ("multiple-choice-20", 20, "20/20×1"),
    ],
)
def test_shipped_patterns(tmp_path, name, total, shape):
    exam = read_exam(write(tmp_path / "exam.yaml", f"course: '22438'\npattern: {name}"))
    assert " ".join(f"{section.attempt}/{section.offered}×{section.marks}" for section in exam.sections) == shape
    assert exam.marks == total


def test_numbers_run_on_after_lettered_and_numbered_sections(tmp_path):
    text = """
        sections:
          - {number: 1a, offered: 2, marks: 2}
          - {number: 1B, marks: 4}
          - {marks: 8, either: [8, 3+5]}
          - {offered: 3, marks: 1, numbered: true}
          - {marks: 4}
    """
    sections = read_exam(write(tmp_path / "exam.yaml", text)).sections
    assert [section.numbers for section in sections] == [("1A", "1A"), ("1B",), ("2", "3"), ("4", "5", "6"), ("7",)]
    assert sections[2].splits == ((8,), (3, 5))


def test_a_users_pattern_hides_the_shipped_one_and_the_exam_overrules_both(tmp_path):
    write(tmp_path / "patterns" / "msbte-i-70.yaml", "title: Mine\nduration: 2 Hours\nsections: [{marks: 9}]")
    exam = read_exam(write(tmp_path / "exam.yaml", "pattern: msbte-i-70\nduration: 1 Hour"))
    assert (exam.marks, exam.title, exam.duration) == (9, "Mine", "1 Hour")


@pytest.mark.parametrize(
    ("written", "percent"), [("40%", 40), ("40 %", 40), ("40", 40), ("0.4", 40), ("0", 0), ("1%", 1)]
)
def test_ways_to_write_a_share(tmp_path, written, percent):
    assert read_exam(write(tmp_path / "exam.yaml", f"{ONE}numerical: {written}")).numerical == Fraction(percent, 100)


def test_the_table_is_cut_down_to_the_units_drawn_on(tmp_path):
    course(tmp_path, "{R: 1}", "{r: 2}", "{A: 3}")
    limited = read_exam(write(tmp_path / "exam.yaml", f"course: c\nunits: [2, 3]\n{ONE}"))
    assert [(unit.number, unit.table) for unit in limited.units] == [(2, {"R": 2}), (3, {"A": 3})]
    by_topic = read_exam(write(tmp_path / "exam.yaml", "course: c\nsections: [{marks: 2, topics: t1}]"))
    assert [unit.number for unit in by_topic.units] == [1]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (f"{ONE}numerical: 140%", "exam.yaml:2: `numerical` should be a share from 0% to 100%"),
        (f"{ONE}numerical: 1", "such as 40%; not 1"),
        (f"{ONE}numerical:\n  - 4", "should be a share"),
        (f"{ONE}units: [1]", "exam.yaml:2: `units` are those of a course"),
        (f"{ONE}course: c\nunits: [3]", "exam.yaml:3: there is no unit 3: the course has 2 units"),
        ("course: c\nunits: 1\nsections: [{marks: 2, units: 2}]", "unit 2 is not among the exam's `units`"),
        ("sections: [{marks: 14, either: [14, 4+9]}]", "4+9 is not a way to split 14 marks"),
        ("sections: [{marks: 14, either: [0+14]}]", "0+14 is not a way to split"),
        ("sections: [{marks: 14, either: [4+ten]}]", "ten"),
        ("sections: [{marks: 4, questions: [a + b]}]", "`a + b` has 2 parts"),
        (
            "sections: [{marks: 4, kinds: essay}]",
            "should be `numerical`, `symbolic`, `theory`, `choice`, `matching` or `blanks`",
        ),
        ("sections: [{marks: 4}, {number: 1, marks: 4}]", "section 2: there is already a question 1"),
        ("sections: [{number: first, marks: 4}]", "`number` should be like 5 or 1A"),
        ("sections: [{attempt: 3, offered: 2, marks: 4}]", "cannot attempt 3 questions when only 2"),
        ("sections: [{offered: 1000000, marks: 1}]", "at most 500 questions"),
        ("subject: S", "needs a `pattern` or its own `sections`"),
    ],
)
def test_faults_in_an_exam(tmp_path, text, message):
    course(tmp_path, "", "")
    assert message in "\n".join(faults_of(read_exam, write(tmp_path / "exam.yaml", text)))


@pytest.mark.parametrize(
    ("units", "message"),
    [
        ("[]", "at least one unit"),
        ("[{title: A, topics: x}, {title: B, topics: x}]", "`x` is also in unit 1"),
        ("[{title: A, topics: x, marks: {R: 2}}, {title: B, topics: y}]", "this unit has no `marks`"),
        ("[{title: A, topics: x, marks: {Apply: 2}}]", "`marks` should have the levels R, U and A, not `Apply`"),
    ],
)
def test_faults_in_a_course(tmp_path, units, message):
    write(tmp_path / "courses" / "c.yaml", f"subject: S\nunits: {units}")
    (fault,) = faults_of(read_exam, write(tmp_path / "exam.yaml", f"course: c\n{ONE}"))
    assert "c.yaml:2: " in fault and message in fault
