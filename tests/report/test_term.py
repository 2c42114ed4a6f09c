"""The term's figures, worked by hand from the marks in terms.py."""

import shutil
from pathlib import Path

import pytest

from stepmark import report_term
from stepmark.report.term.job import Changes, run_term
from tests.mark.exams import type_into
from tests.report.terms import BOARD, FIRST, SECOND, class_test, worked_example
from tests.support import faults_of, pdf_pages, run, write


@pytest.fixture(scope="module")
def example(tmp_path_factory):
    return worked_example(tmp_path_factory.mktemp("example"))[0].parent


@pytest.fixture
def tests(example, tmp_path, monkeypatch):
    shutil.copytree(example, tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)
    write(tmp_path / "board.csv", BOARD)
    return [Path("one"), Path("two")]


def results(tests, settings="", board="board.csv", **options):
    write(Path("term-one-two/term.yaml"), f"format: 1\n{settings}")
    return report_term(tests, board=board, write=False, **options).results


def attainment(found):
    return {outcome.outcome: outcome.attainment for outcome in found.outcomes}


def term_of(folder, first, second, **second_test):
    tests = class_test(folder / "a", first), class_test(folder / "b", second, **second_test)
    return [test.folder for test in tests]


def warned(report):
    return "\n".join(map(str, report.warnings))


@pytest.mark.parametrize(
    ("settings", "means"),
    [
        ("", [24, 18, 15, 12, 11]),
        ("absent_in_mean: left out", [24, 18, 15, 12, 21]),
        ("rounding: none", [23.5, 17.5, 15, 11.5, 10.5]),
        ("rounding: none\nabsent_in_mean: left-out", [23.5, 17.5, 15, 11.5, 21]),
    ],
)
def test_the_mean_of_the_tests(tests, settings, means):
    assert [student.mean for student in results(tests, settings).students] == means


@pytest.mark.parametrize(("rounding", "means"), [("up", [11, 11]), ("nearest", [10, 11]), ("none", [10.25, 10.5])])
def test_a_quarter_and_a_half_are_rounded(tmp_path, rounding, means):
    folders = term_of(tmp_path, {"1": (10,), "2": (10,), "3": ("AB",)}, {"1": (10.5,), "2": (11,), "3": ("AB",)})
    write(tmp_path / "attainment.yaml", f"rounding: {rounding}")
    assert [student.mean for student in report_term(folders, write=False).results.students] == [*means, "AB"]


def test_the_result_analysis(tests):
    def rows(settings):
        keys = ("pass_mark", "lowest", "highest", "appeared", "passed", "pass_percent", "high_percent")
        return {head.head: tuple(getattr(head, key) for key in keys) for head in results(tests, settings).heads}

    assert rows("") == {
        "Test 1": (12, 11, 25, 4, 3, 75, 75),
        "Test 2": (12, 12, 22, 5, 5, 100, 40),
        "FA-TH": (12, 11, 24, 5, 4, 80, 40),
        "SA-TH": (28, 27, 56, 5, 4, 80, 80),
        "Theory": (40, 39, 80, 5, 4, 80, 80),
    }
    changed = rows("pass_percents: {fa-th: 0}\npass_percent: 39\nhigh_percent: 75")
    assert (changed["Test 1"], changed["Theory"]) == ((0, 11, 25, 4, 4, 100, 25), (39, 39, 80, 5, 5, 100, 20))


def test_attainment_of_the_worked_example(tests):
    # The example has only CO1 and CO2, so the other rows of the catalogue's matrix are emptied.
    found = results(tests, "co_po: {CO3: [], CO4: [], co 5: []}")
    counts = [(co.together.reached, co.together.students, co.together.level) for co in found.outcomes[:2]]
    assert counts == [(3, 4, 2), (2, 4, 0)]
    assert (found.end_exam.reached, found.end_exam.students, found.end_exam.level) == (4, 5, 3)
    assert attainment(found) == {"CO1": 2.7, "CO2": 2.1, "CO3": 2.1, "CO4": 3, "CO5": 3}
    assert (found.programme["PO3"], found.programme["PO7"], found.programme["PO2"]) == (2.3, 2.46, None)
    assert found.matrix["CO1"] == (2, 0, 1, 0, 0, 0, 3)


@pytest.mark.parametrize(
    ("settings", "first"),
    [
        ("absent_in_attainment: zero", 2.4),  # 3 of 5 is level 1
        ("end_exam_weight: 80 %", 2.8),
        ("end_exam_target: 61", 1.3),  # 3 of 5 in the end exam
        ("targets: {CO1: 50}", 3),
        ("levels: [50, 75, 85]", 2),
        ("survey: {CO1: 2}", 2.56),
        ("survey: {CO1: 2}\nsurvey_weight: 50", 2.35),
    ],
)
def test_each_setting_moves_attainment(tests, settings, first):
    assert attainment(results(tests, settings))["CO1"] == first


def test_the_other_divisor_and_more_columns(tests):
    rows = "co_po: {CO1: [0, 0, 1, 2], CO2: [0, 0, 2], CO3: [], CO4: [], CO5: []}"
    found = results(tests, f"{rows}\npo_divisor: three\nprogramme_outcomes: [PO1, PO2, PO3, PSO1]")
    assert found.programme == {"PO1": None, "PO2": None, "PO3": 1.15, "PSO1": 1.8}


def test_without_the_end_exam_the_tests_stand_alone(tests):
    found = results(tests, board=())
    assert attainment(found) == {"CO1": 2, "CO2": 0, "CO3": 0, "CO4": None, "CO5": None}
    assert found.programme["PO7"] == 0.86  # 2 × 3 of 3 + 2 + 2
    assert [head.head for head in found.heads] == ["Test 1", "Test 2", "FA-TH"]


@pytest.mark.parametrize(("way", "level"), [("marks", 3), ("levels", 1.5)])
def test_an_outcome_in_both_tests(tmp_path, way, level):
    folders = term_of(tmp_path, {"1": (30,), "2": (18,)}, {"1": (6,), "2": (18,)})
    write(tmp_path / "attainment.yaml", f"over_tests: {way}")
    assert report_term(folders, write=False).results.outcomes[2].tests_level == level


def test_numbers_match_however_they_are_written(tmp_path):
    first = {"0101": (10,), "me-7": (10,), "१२": (10,), "A 9": (10,)}
    report = report_term(term_of(tmp_path, first, dict.fromkeys(("101", "ME-7", "12", "a9"), (20,))), write=False)
    assert [student.mean for student in report.results.students] == [15] * 4
    assert "0101" in [student.roll for student in report.results.students]
    assert not report.warnings


def test_numbers_that_one_list_tells_apart_stay_apart(tmp_path):
    folders = term_of(tmp_path, {"01": (2,), "1": (20,)}, {"1": (10,)})
    students = report_term(folders, write=False).results.students
    assert {student.id: student.totals for student in students} == {"01": (2, None), "1": (20, 10)}


def test_students_in_one_test_and_two_names_are_listed(tmp_path):
    first = class_test(tmp_path / "a", dict.fromkeys("123", (20,)), names={"1": "Student A", "2": "B Student"})
    names = {"1": "Other A", "2": "STUDENT, B", "4": "Late D"}
    folders = [first.folder, class_test(tmp_path / "b", dict.fromkeys("124", (10,)), names=names).folder]
    report = report_term(folders, write=False)
    assert [student.mean for student in report.results.students] == [15, 15, None, None]
    for words in ("names: 1 (Student A / Other A).", "list of Test 1: 4 Late D", "list of Test 2: 3"):
        assert words in warned(report)
    write(tmp_path / "attainment.yaml", "not_listed: absent")
    assert [student.mean for student in report_term(folders, write=False).results.students] == [15, 15, 10, 5]


def test_sets_and_spares_go_by_who_sat_them(tmp_path):
    papers = [{"id": "A", "name": "Set A", "anonymous": True}, {"id": "S1", "name": "", "spare": True}]
    second = class_test(tmp_path / "b", {}, papers=papers)
    for student, paper in (("01", "P0"), ("2", "P1")):
        second.assign(student, paper)
        second.save_mark(student, "1", 20)
    second.save_mark("A", "1", 5)
    report = report_term([class_test(tmp_path / "a", {"1": (10,), "2": (12,)}).folder, second.folder], write=False)
    assert [(student.id, student.mean) for student in report.results.students] == [("01", 15), ("2", 16)]
    assert "the marks under A are left out" in warned(report)


def test_unfinished_and_unmarked_scripts_stay_out_and_are_named(tmp_path):
    first = class_test(tmp_path / "a", {**FIRST, "3": ()}, (("CO1", 14), ("CO2", 16)), {"2": "Student B"})
    first.set_finished(["2"], False)
    report = report_term([first.folder, class_test(tmp_path / "b", SECOND).folder], write=False)
    assert [student.mean for student in report.results.students] == [24, None, None, 12, 11]
    assert (report.results.heads[0].appeared, report.results.outcomes[0].together.students) == (2, 2)
    assert "unfinished in Test 1, so left out and given no mean: 2 Student B" in warned(report)
    assert "no marks in Test 1, so left out and given no mean: 3." in warned(report)


@pytest.mark.parametrize(
    ("other", "message"), [({"code": "313313"}, "is of one course"), ({"questions": [("CO1", 70)]}, "out of 70")]
)
def test_tests_that_do_not_belong_together_are_refused(tmp_path, other, message):
    assert message in faults_of(report_term, term_of(tmp_path, SECOND, SECOND, **other))[0]
    assert sorted(path.name for path in tmp_path.iterdir()) == ["a", "b"]


def test_one_folder_is_no_term(tests):
    assert "given twice" in faults_of(report_term, ["one", "two/../one"])[0]
    assert "2 to 6 tests, not 1" in faults_of(report_term, "one")[0]
    assert "folders of both tests" in run("report", "one", "--board", "board.csv").output


def test_a_course_with_no_matrix_asks_for_one(tmp_path):
    folders = [class_test(tmp_path / name, {"1": (20,)}, code="X1").folder for name in "ab"]
    report = run_term(folders)
    assert "no CO–PO matrix" in warned(report)
    assert set(report.results.programme.values()) == {None}
    run_term(folders, changes=Changes({"co_po.CO3": "3, , 1"}))
    assert (run_term(folders).results.programme["PO3"], run_term(folders).warnings) == (3, ())


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ("end_exam_weight: 0.7", "term.yaml:2: `end_exam_weight` should be a percentage"),
        ("rounding: down", "`up`, `nearest` or `none`"),
        ("co_po: {CO9: [1]}", "term.yaml:2: `CO9` is not an outcome"),
        ("co_po: {CO1: [4]}", "3 for high"),
        ("out_of: {ESE: 80}", "the heads are"),
        ("programme_outcomes: [PO1, PO1]", "have one name"),
        ("sheets: [lost.xlsx]", "term.yaml:2: there is no `lost.xlsx`"),
        ("target: 0", "term.yaml:2: target:"),
    ],
)
def test_bad_settings_are_refused(tests, settings, message):
    assert any(message in fault for fault in faults_of(results, tests, settings))


def test_the_terms_file_lies_over_those_of_the_tests(tests):
    write(Path("two/attainment.yaml"), "target: 50\nrounding: none")
    write(Path("term-one-two/term.yaml"), "# Mine\nrounding: nearest  # as agreed")
    report = run_term(tests[::-1], changes=Changes({"pass_percent": "35", "targets.CO2": "55", "semester": "3"}))
    assert [report.results.settings[key] for key in ("target", "rounding", "pass_percent")] == ["50", "nearest", "35"]
    assert [fault.message[:34] for fault in report.warnings] == ["the tests differ in their `target`"]
    saved = Path("term-one-two/term.yaml").read_text()
    assert saved.startswith("# Mine\nrounding: nearest  # as agreed\npass_percent: 35\n")
    assert faults_of(run_term, tests, changes=Changes({"levels": "80, 60", "semester": "4"}))
    assert Path("term-one-two/term.yaml").read_text() == saved


def test_changing_one_inherited_target_keeps_the_others(tests):
    write(Path("attainment.yaml"), "targets: {co 1: 50, CO2: 55}")

    def targets(fields):
        run_term(tests, changes=Changes(fields))
        return [outcome.together.target for outcome in run_term(tests).results.outcomes[:3]]

    assert targets({"targets.CO1": "45"}) == [45, 55, 60]
    assert targets({"targets.CO1": "", "targets.CO2": ""}) == [60, 60, 60]
    assert targets({"targets.CO3": "70"}) == [60, 60, 70]


def test_the_command_writes_the_reports_and_keeps_the_sheet(tests):
    output = run("report", "one", "two", "--board", "board.csv").output
    assert "board.csv: 5 students found by Roll No, SA-TH out of 70 for 5 from column B" in output
    mean, analysis, outcomes = (" ".join(page.split()) for page in pdf_pages(Path("term-one-two/term.pdf")))
    for words in ("1 Student A 25 22 24", "5 AB 21 11", "Minimum marks: 12", "A missed test: counts as 0"):
        assert words in mean
    assert "Test 1 30 12 11 25 4 3 75 75" in analysis
    assert "CO1 2 3 2.70" in outcomes
    assert "Weight of the end exam, %: 70" in outcomes
    assert all("not a form of the board" in page and "K5" not in page for page in (mean, analysis, outcomes))

    Path("board.csv").unlink()
    type_into(Path("term-one-two/term.xlsx"), D7="Mended")
    edited = Path("term-one-two/term.xlsx").read_bytes()
    again = report_term(["two", "one"])
    assert again.results.end_exam.level == 3
    assert "had been edited" in warned(again)
    assert Path("term-one-two/term-edited-1.xlsx").read_bytes() == edited
