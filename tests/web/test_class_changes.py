"""What may happen to the class list and the bank after papers were made and marked."""

import pytest

from stepmark import Marking, StepmarkError, build_exam, report_exam
from stepmark.workspace.class_list import read_list
from tests.support import write
from tests.web.small_course import EXAM, LEVER, TOGETHER, finished, version_in, words, write_exam

pytestmark = TOGETHER
OUTPUT = "output/test"


def students_of(text):
    return [(student.id, student.name) for student in read_list(text.encode(), "").students]


@pytest.mark.parametrize(
    ("line", "name"),
    [
        ("113 Late Comer", "Late Comer"),
        ("113\tLate Comer", "Late Comer"),
        ("113;Late Comer", "Late Comer"),
        ("113. Late", "Late"),
        ("113 - उशिरा आलेला", "उशिरा आलेला"),
        ("113 Comer, Late", "Comer, Late"),
        ("113,Late Comer", "Late Comer"),
    ],
)
@pytest.mark.parametrize("box", ["Seat No,Name\n101,Student A\n", "Roll No\n101\n102\n"])
def test_a_late_student_is_read_however_the_line_is_typed(box, line, name):
    if "," in line and "Name" not in box:
        with pytest.raises(StepmarkError, match="more cells"):
            students_of(box + line)
    else:
        assert students_of(box + line)[-1] == ("113", name)


def test_numbers_that_all_have_a_word_stay_whole():
    assert students_of("Seat No,Name\n12 ME,Asha\n13 ME,Ravi") == [("12 ME", "Asha"), ("13 ME", "Ravi")]


def rebuild(**options):
    return build_exam(EXAM, roster="exams/test-class.csv", output=OUTPUT, tex_only=True, **options)


@pytest.fixture
def marking(folder):
    write_exam(folder)
    rebuild(seed=1)
    marking = Marking(OUTPUT)
    marking.save_mark("1", "1a", 2)
    marking.save_steps("1", "2a", [2, 1])
    return marking


def flagged(marking):
    return [answer.number for answer in marking.student("1").answers if answer.older_key]


@pytest.mark.parametrize(
    ("file", "old", "new", "numbers"),
    [
        ("lever", "W = M/a", "W = 2*M/a", ["2a"]),
        (
            "lever",
            "unit: N*m, marks: 2}\n  - {say: Load, eq: W = M/a, unit: N, marks: 2",
            "unit: N*m, marks: 3}\n  - {say: Load, eq: W = M/a, unit: N, marks: 1",
            ["2a"],
        ),
        ("define-fulcrum", "It is so.", "It is the pivot.", ["1a"]),
        ("lever", "# The author's own note.", "# Another note.", []),
    ],
)
def test_a_mended_key_flags_the_marks_given_under_it(marking, folder, file, old, new, numbers):
    path = folder / f"questions/{file}.yaml"
    text = path.read_text("utf-8").replace("expect: {W: 150}", "expect: {M: 300}")
    assert old in text
    path.write_text(text.replace(old, new), "utf-8")
    for _ in range(2):
        rebuild()
        assert (flagged(marking), marking.student("1").total) == (numbers, 5)
    assert ("older key" in str(report_exam(OUTPUT, write=False).warnings)) == bool(numbers)
    for number in numbers:
        marking.confirm("1", number)
    assert flagged(marking) == []


def test_another_student_of_the_same_number_gets_no_marks(marking, folder):
    write(folder / "exams/test-class.csv", "Roll No,Name\n1,Other A\n2,Other B\n")
    rebuild(force=True)
    assert marking.student("1").total is None
    assert "1 was First Student" in str(marking.marks().warnings)
    assert marking.same_student("1").total == 5


def post_list(client, text):
    form = {"who": "class", "text": text, "session": "Winter 2026"}
    form["version"] = version_in(client.get(f"/paper/class?exam={EXAM}"))
    return client.post(f"/paper/class?exam={EXAM}", data=form)


@pytest.mark.parametrize(("choice", "numbers"), [("copy", "123"), ("add", "1237")])
def test_a_wholly_new_list_is_offered_a_new_exam(built, client, choice, numbers):
    assert "This looks like another class" in words(post_list(client, "7 Other A"))
    finished(client, client.post(f"/paper/{choice}?exam={EXAM}", data={"who": "class", "spares": 0}))
    assert [whole.id for whole in Marking(OUTPUT).marks().students if whole.expected] == list(numbers)
    assert [seat for seat, _ in students_of((built / "exams/test-class.csv").read_text("utf-8-sig"))] == list(numbers)


@pytest.mark.parametrize("draft", ["id: draft\nnote: [unfinished", "id: draft\nmarks: many", "\tbad"])
def test_a_draft_that_the_exam_does_not_use_only_warns(folder, draft):
    write_exam(folder)
    (folder / "questions/draft.yaml").write_text(draft)
    for late, force in (("", False), ("4,Late\n", False), ("4,Late Two\n", True)):
        write(folder / "exams/test-class.csv", f"Roll No,Name\n1,First Student\n{late}")
        assert "draft.yaml" in str(rebuild(force=force).warnings)


def test_a_second_file_for_a_question_in_the_paper_stops_the_first_build(folder):
    write_exam(folder)
    write(folder / "questions/copy.yaml", LEVER + "note: [unfinished")
    with pytest.raises(StepmarkError, match=r"copy\.yaml"):
        rebuild()
