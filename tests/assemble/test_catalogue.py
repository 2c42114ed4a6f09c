"""The board's courses, by code. The expected figures are those of its syllabi."""

import json
import re

import pytest

from stepmark.assemble.choose import choose_questions
from stepmark.assemble.exam import read_exam
from stepmark.bank.course import read_course
from stepmark.bank.courses import all_courses, matching_courses
from stepmark.core.errors import Faults
from stepmark.core.labels import outcomes_in, outcomes_text
from stepmark.core.resources import BANK
from stepmark.load.catalogue import catalogue_codes, catalogue_file
from tests.assemble.banks import own_bank_only  # noqa: F401
from tests.support import faults_of, run, write

THEORY = "marks: 2\ntext: Define it.\nanswer: {passage: It is so., marks: 2}\n"
PROBLEM = "marks: 2\ntext: Double {{ a }}.\ngiven: {a: {range: [1, 99]}}\nsteps: [{eq: b = 2*a, marks: 2}]\n"


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return tmp_path


def paper(folder, exam, **questions):
    for name, text in questions.items():
        write(folder / "questions" / f"{name}.yaml", text)
    faults, exam = Faults(), read_exam(write(folder / "exam.yaml", exam))
    slots = choose_questions(exam, "1", faults)
    return {slot.question.id: exam.outcome_of(slot.question.tags) for slot in slots}, "\n".join(map(str, faults.found))


def test_every_course_has_a_table_of_seventy_marks_and_tidy_titles(folder):
    courses = [course.spec for course in all_courses(folder, Faults()) if course.spec.scheme == "K"]
    assert len(courses) == 480
    assert {sum(sum(unit.marks.values()) for unit in course.units) for course in courses} == {70}
    assert sum(bool(course.co_po) for course in courses) == 405
    assert sum(any(len(unit.co) > 1 for unit in course.units) for course in courses) == 48
    assert sum(course.pattern == "msbte-k-online-70" for course in courses) == 20
    titles = [title for course in courses for title in (course.subject, *(unit.title for unit in course.units))]
    assert not [title for title in titles if re.search(r"[A-Z]{6}|\s[,):]|,\S|\(\s|  |^[a-z]{2}", title)]


def test_a_course_reads_from_its_file_as_it_is_listed(folder):
    listed = {course.name: course for course in all_courses(folder, Faults())}
    for code in catalogue_codes()[3::12]:
        if not (BANK / "courses" / f"{code}.yaml").exists():
            assert read_course(catalogue_file(code))[0] == listed[code]


@pytest.mark.parametrize("code", ["311302", "312301", "312312", "313308", "313313"])
def test_a_course_with_a_bank_adds_only_topics_and_limits_to_the_catalogue(code):
    bare = {"limits": True, "units": {"__all__": {"topics"}}}
    shipped, listed = (read_course(path)[0].spec for path in (BANK / "courses" / f"{code}.yaml", catalogue_file(code)))
    assert shipped.model_dump(exclude=bare, warnings=False) == listed.model_dump(exclude=bare, warnings=False)


def test_json_has_the_units_and_the_matrix(folder):
    write(folder / "questions" / "gate.yaml", 'course: "313303"\nunit: 2\n' + THEORY)
    course = json.loads(run("courses", "313303", "--json").stdout)
    assert (course["code"], course["title"], course["questions"]) == ("313303", "Digital Techniques", 1)
    unit = course["units"][1]
    assert (unit["title"], unit["cos"]) == ("Logic Gates and Boolean Algebra", ["CO2"])
    assert unit["marks"] == {"R": 2, "U": 4, "A": 6}
    assert course["co_po"]["CO3"] == [3, 2, 3, 2, 0, 1, 2]


@pytest.mark.parametrize(
    ("words", "first", "absent"),
    [
        ("fluid ME", "313309", "313315"),
        ("fluid mechanical engineering", "313309", "314310"),
        ("THERMAL", "313310", "313309"),
        ("31330", "313301", "313313"),
        ("circuits and networks", "313325", "313309"),
        ("DC machines", "314322", "313313"),
    ],
)
def test_search_is_by_code_title_or_programme(folder, words, first, absent):
    found = [course.name for course in matching_courses(all_courses(folder, Faults()), words.split())]
    assert found[0] == first
    assert absent not in found


@pytest.mark.parametrize(
    ("words", "code"),
    [
        ("TOM", "313313"),
        ("fmm", "313309"),
        ("Applied Maths", "312301"),
        ("Engg. Mechanics", "312312"),
        ("strenght of materials", "313308"),
        ("313310 - Thermal Engineering (TEN)", "313310"),
    ],
)
def test_a_course_is_found_as_a_staffroom_names_it(folder, words, code):
    assert code in [course.name for course in matching_courses(all_courses(folder, Faults()), words.split())][:3]


def test_a_course_alone_gives_its_end_exam(folder):
    written, online, drawing = (
        read_exam(write(folder / "e.yaml", f"course: {code}")) for code in (313309, 311305, 312311)
    )
    assert (written.subject, written.marks, written.offered) == ("Fluid Mechanics and Machinery", 70, 102)
    assert (online.layout, online.marks, online.duration) == ("multiple-choice", 70, "1½ Hours")
    assert (written.duration, drawing.duration) == ("3 Hours", "4 Hours")
    assert read_exam(write(folder / "e.yaml", "course: 312311\npattern: msbte-k-class-test")).duration == "1½ Hours"


def test_questions_are_filed_by_unit_under_a_code_a_subject_or_neither(folder):
    chosen, _ = paper(
        folder,
        "course: 313309\nsections: [{offered: 4, marks: 2}]",
        a="course: 313309\nunit: 1\n" + THEORY,
        b="subject: fluid mechanics & machinery\nunit: Unit-II\n" + THEORY,
        c="unit: 4\n" + THEORY,
        d="course: [313310, 313309]\nunit: V\nco: 5\n" + THEORY,
        other_code="course: 313310\nunit: 3\n" + THEORY,
        other_subject="subject: Surveying\nunit: 3\n" + THEORY,
    )
    assert chosen == {"a": "CO1", "b": "CO2", "c": "CO4,5", "d": "CO5"}


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ("course: 313309\nunit: 6", "it is in unit 6, but Fluid Mechanics and Machinery has 5 units"),
        ("course: 313309", "it has no `unit`"),
        ("subject: Fluid Mechanics and Machines\nunit: 1", 'add `course: "313309"`'),
        ("unit: 1\nco: CO9", "has no outcome `CO9`"),
    ],
)
def test_a_misfiled_question_is_named(folder, keys, cause):
    exam = "course: 313309\nsections: [{offered: 1, marks: 2}]"
    _, warnings = paper(folder, exam, good="unit: 1\n" + THEORY, bad=f"{keys}\n{THEORY}")
    assert re.search(rf"bad\.yaml.*{re.escape(cause)}", warnings)


def test_check_names_a_course_that_does_not_exist(folder):
    write(folder / "questions" / "q.yaml", "course: 913309\nunit: 1\n" + THEORY)
    assert "there is no course `913309`" in run("check", "questions").output


@pytest.mark.parametrize("limit", ["no_numericals: 1", "no_numericals: [gears]", "no_questions: sum"])
def test_a_limit_keeps_a_question_out_unless_it_is_pinned(folder, limit):
    write(folder / "courses" / "c.yaml", f"subject: S\nunits: [{{title: T}}]\nlimits: [{{why: Theory only, {limit}}}]")
    questions = {"sum": "unit: 1\ntopic: gears\n" + PROBLEM, "words": "unit: 1\ntopic: gears\n" + THEORY}
    exam = "course: c\nnumerical: 100%\nsections: [{offered: 1, marks: 2}]\n"
    assert list(paper(folder, exam, **questions)[0]) == ["words"]
    chosen, warnings = paper(folder, exam + "pin: sum")
    assert list(chosen) == ["sum"]
    assert "`sum` is in the paper, though it is beyond the syllabus: Theory only" in warnings


def test_a_limit_on_a_unit_that_does_not_exist_is_refused(folder):
    path = write(folder / "c.yaml", "subject: S\nunits: [{title: T}]\nlimits:\n- {why: W, no_numericals: 2}")
    assert "c.yaml:4: there is no unit 2" in "".join(faults_of(read_course, path))


def test_a_saved_course_hides_the_catalogues_and_is_not_overwritten(folder):
    assert run("courses", "313309", "--save").exit_code == 0
    path = folder / "courses" / "313309.yaml"
    write(path, path.read_text("utf-8").replace("Fluid Mechanics and Machinery", "Fluids"))
    assert run("courses", "313309", "--save").exit_code == 1
    assert read_exam(write(folder / "e.yaml", "course: 313309")).subject == "Fluids"


@pytest.mark.parametrize("outcomes", [["CO1"], ["CO1", "CO3", "CO12"], ["ME401.1", "ME401.2"], ["Analyse, design"], []])
def test_a_label_gives_its_outcomes_back(outcomes):
    assert outcomes_in(outcomes_text(outcomes)) == outcomes
