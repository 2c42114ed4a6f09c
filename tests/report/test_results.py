"""The figures here are worked by hand from CLASS. The exam's sections and outcomes are in tests/mark/exams.py."""

import pytest

from stepmark.api.report import report_exam
from stepmark.report.pages import figure
from tests.mark.exams import exam, student, type_into
from tests.support import faults_of, pdf_pages, write

CLASS = {
    # 1b is a third answer and does not count. CO1 6/6; CO2 3 + 7 of 14.
    "1": {"1a": 4, "1b": 1, "1c": 3, "2a": 2, "2b": 5, "4": 2},
    # Owes one answer in section 1, shared by 1b and 1c. CO1 3 of 4 + 2 + 2; CO2 0 of 2; CO3 6/10.
    "2": {"1a": 3, "3": 6},
    # Left out 2b of the unit that counts. CO1 6/10; CO2 4/10.
    "3": {"1a": 2, "1b": 3, "2a": 4, "3": 1, "4": 1},
    "4": {"1a": "AB"},
    "5": {},
}


@pytest.fixture
def folder(tmp_path):
    names = {"1": r"Asha \end{document} 100% & #1", "2": "साने"}
    marking = exam(tmp_path / "out", *(student(number, names.get(number, "")) for number in CLASS))
    for number, marks in CLASS.items():
        for question, mark in marks.items():
            marking.save_mark(number, question, mark)
    return marking.folder


def results(folder, **settings):
    return report_exam(folder, write=False, **settings).results


def attainment(folder, **settings):
    return {
        outcome.outcome: (outcome.reached, outcome.students, outcome.level)
        for outcome in results(folder, **settings).outcomes
    }


def test_totals_leave_out_the_absent_and_the_unmarked(folder):
    found = results(folder)
    assert [student.total for student in found.students] == [16, 9, 10, "AB", None]
    totals = found.totals
    assert (totals.marked, totals.absent, totals.unmarked) == (3, 1, 1)
    assert (totals.median, totals.lowest, totals.highest) == (10, 9, 16)
    assert (totals.mean, totals.deviation) == pytest.approx((11.667, 3.091), abs=0.001)


def test_facility_takes_every_attempt(folder):
    facilities = {
        question.numbers[0]: (question.attempted, question.offered, question.percent)
        for question in results(folder).questions
    }
    assert facilities["1a"] == (3, 3, 75)
    assert facilities["1b"] == (2, 3, 50)
    assert facilities["3"] == (2, 3, 35)


def test_an_answer_that_was_owed_is_a_zero(folder):
    assert [student.outcomes for student in results(folder).students[:3]] == [
        {"CO1": 100, "CO2": pytest.approx(71.43, abs=0.01)},
        {"CO1": 37.5, "CO2": 0, "CO3": 60},
        {"CO1": 60, "CO2": 40},
    ]
    assert attainment(folder) == {"CO1": (2, 3, 1), "CO2": (1, 3, 0), "CO3": (1, 1, 3)}


def test_the_other_basis_takes_every_attempt_and_nothing_else(folder):
    """CO1 7/10, 3/4 and 6/10; CO2 10/14 and 4/4; CO3 6/10 and 1/10."""
    assert attainment(folder, basis="attempted") == {"CO1": (3, 3, 3), "CO2": (2, 2, 3), "CO3": (1, 2, 0)}


def test_a_cut_off_is_met_exactly(folder):
    assert attainment(folder, basis="attempted", levels=[50, 50.01])["CO3"] == (1, 2, 1)
    assert attainment(folder, target="60.01 %")["CO1"] == (1, 3, 0)
    assert (figure(59.97, 1, True), figure(0.125, 2), figure(2.5, 0)) == ("59.9", "0.13", "3")


def test_settings_come_from_a_file_and_yield_to_arguments(folder):
    write(folder.parent / "attainment.yaml", "target: 35%\ntargets: {co 3: 70, CO9: 50}\nlevels: [50, 66, 100]")
    assert attainment(folder) == {"CO1": (3, 3, 3), "CO2": (2, 3, 2), "CO3": (0, 1, 0)}
    assert attainment(folder, target=60)["CO3"] == (1, 1, 3)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("target: 0.6", "attainment.yaml:1: target: give a percentage above 1"),
        ("levels: [80, 70, 60]", "from the lowest up"),
        ("targets: {C01: 50}", "`C01` is not an outcome"),
        ("basis: all", "`counted` or `attempted`"),
        ("traget: 50", "Did you mean `target`"),
    ],
)
def test_bad_settings_are_refused(folder, text, message):
    write(folder / "attainment.yaml", text)
    assert message in faults_of(results, folder)[0]


def test_each_student_is_assessed_on_their_own_questions(tmp_path):
    marking = exam(tmp_path, student("1"), student("2", ids={"1a": "other", "1b": "one"}))
    for number, question, mark in (("1", "1a", 4), ("2", "1a", 1), ("2", "1b", 2)):
        marking.save_mark(number, question, mark)
    marking.set_finished()
    done = report_exam(tmp_path, basis="attempted")
    questions = {
        question.id: (question.numbers, question.offered, question.percent) for question in done.results.questions
    }
    assert (questions["one"], questions["other"]) == ((("1a", "1b"), 2, 75), (("1a",), 1, 25))
    assert done.results.students[1].outcomes == {"CO3": 25, "CO1": 50}
    assert done.results.outcomes[1].level is None
    assert "nobody has a mark for Q2/3 or Q4" in str(done.warnings[0])
    assert "the chart goes by the rows" in " ".join(pdf_pages(done.files[1]))


def test_the_report_is_printed_with_names_as_text(folder):
    profile, printed = report_exam(folder).files
    assert "Question paper profile" in pdf_pages(profile)[0]
    text = " ".join(pdf_pages(printed))
    assert r"Asha \end{document} 100% & #1 7 7 2 16 100 71 –" in text
    assert "CO1 60 65.8 3 2 66.6 1" in text
    assert "1b two CO1 4 2 of 3 2.00 50" in text


def test_without_marks_or_with_a_bad_one_there_is_still_a_profile(tmp_path):
    book = exam(tmp_path).update_workbook().path
    type_into(book, D7=9)
    assert "cell D7" in faults_of(report_exam, tmp_path)[0]
    assert [path.name for path in (tmp_path / "report").iterdir()] == ["profile.pdf"]
    type_into(book, D7=None)
    assert results(tmp_path) is None


def test_marks_saved_in_another_format_are_pointed_out(folder):
    (folder / "marks.ods").touch()
    assert "marks.ods: warning: this is newer" in str(report_exam(folder, write=False).warnings[0])
