import pytest

from stepmark import check_bank, import_bank
from stepmark.load.folders import SHIPPED_QUESTIONS, yaml_files
from tests.importers.banks import attached, calculated, choice, essay, picture, question, quiz
from tests.support import faults_of, pdf_pages, run, write


def files(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_a_bank_is_imported_passes_check_and_prints_its_signs(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shown = {"files": attached("a.png", picture())}
    write(
        tmp_path / "bank.xml",
        quiz(
            choice("Pay $5 or $6 for {{ x }} and *this* 100%?", "a_b", "All of the above", name="Signs"),
            question("stack", "Match.", name="Pairs"),
            essay(r"Why \(x^1^2\)?", name="Bad TeX"),
            essay('Name it. <img src="@@PLUGINFILE@@/a.png">', name="Cam", **shown),
            essay('Draw it. <img src="@@PLUGINFILE@@/a.png">', name="Cam", **shown),
            calculated("Double {x}.", "2*{x}", x=(1, 9, 0, [4])),
        ),
    )
    result = run("import", "bank.xml", "-o", "out", "--marks", "2", "--topic", "cams")
    assert (result.exit_code, result.stdout) == (0, "Imported 4 questions into out; 2 not imported.\n")
    assert "bank.xml:4: “Pairs”: stack questions are not imported" in result.stderr
    assert "bank.xml:5: “Bad TeX”: it fails the check: TeX cannot typeset this" in result.stderr
    written = ["cam-2.yaml", "cam.yaml", "figures/cam.png", "sample-question.yaml", "signs.yaml"]
    assert sorted(files(tmp_path / "out")) == written
    assert check_bank("out", pdf="proof.pdf").faults == ()
    assert "Pay $5 or $6 for {{ x }} and *this* 100%?" in " ".join(pdf_pages(tmp_path / "proof.pdf"))
    assert "topic: cams\nmarks: 2\n" in (tmp_path / "out" / "signs.yaml").read_text("utf-8")


def test_nothing_is_overwritten_and_a_second_import_adds_nothing(tmp_path):
    shipped = next(yaml_files(SHIPPED_QUESTIONS)).stem
    folder = tmp_path / "questions" / "new"
    write(folder / "CAM.yaml", "my own words")
    write(folder / "figures" / "cam.png", "my own picture")
    write(tmp_path / "questions" / "other.yaml", "id: belt\nmarks: 1\ntext: Mine\nanswer: Yes")
    before = files(tmp_path)
    cam = essay('A <img src="@@PLUGINFILE@@/a.png">', name="cam", files=attached("a.png", picture()))
    source = write(
        tmp_path / "b.xml",
        quiz(cam, essay("B", name="belt"), question("essay", "C", f"<idnumber>{shipped}</idnumber>")),
    )
    assert [imported.id for imported in import_bank(source, folder).imported] == ["cam-2", "belt-2", f"{shipped}-2"]
    after = files(tmp_path)
    assert before.items() < after.items()
    assert "questions/new/figures/cam-2.png" in after
    again = run("import", source, "-o", folder)
    assert (again.exit_code, "3 already there" in again.stdout, files(tmp_path)) == (0, True, after)


def test_a_long_right_option_is_not_lost(tmp_path):
    long = "The belt stretches on the tight side and shrinks on the slack side, so that it moves over the pulley " * 2
    source = write(tmp_path / "b.txt", f"Creep arises how?\nA. By oil\nB. {long}\nANSWER: B")
    for new in (True, False):
        assert [(imported.id, imported.new) for imported in import_bank(source, tmp_path / "out").imported] == [
            ("creep-arises", new)
        ]


def test_ids_are_safe_file_names(tmp_path):
    names = ("../../up", "CON", "प्रश्न", "Question 7")
    texts = ("a", "b", "पट्टा", "What is the pitch circle?")
    source = write(
        tmp_path / "Unit 1.xml", quiz(*(essay(text, name=name) for text, name in zip(texts, names, strict=True)))
    )
    ids = [imported.id for imported in import_bank(source, tmp_path / "out").imported]
    assert ids == ["unit-1", "con-question", "unit-1-2", "pitch-circle"]


@pytest.mark.parametrize("name", ["bank.xlsx", "bank.csv"])
def test_the_template_imports_as_it_stands_and_is_never_replaced(tmp_path, name):
    assert run("import", "--template", tmp_path / name).exit_code == 0
    report = import_bank(tmp_path / name, tmp_path / "out")
    assert (report.format, report.refused, report.warnings) == ("sheet", (), ())
    assert [imported.remarks for imported in report.imported] == [()] * 4
    again = run("import", "--template", tmp_path / name)
    assert (again.exit_code, "already there" in again.stderr) == (1, True)


def test_when_nothing_can_be_taken_the_command_fails_and_makes_no_folder(tmp_path):
    result = run("import", write(tmp_path / "b.gift", "Q {=a"), "-o", tmp_path / "out")
    assert (result.exit_code, (tmp_path / "out").exists()) == (1, False)


@pytest.mark.parametrize(
    ("content", "options", "cause"),
    [
        ("", {}, "the file is empty"),
        ("Just a letter.", {}, "no questions can be made out"),
        ("%PDF-1.7", {}, "a PDF cannot be imported"),
        ("<quiz/>", {}, "no questions in this file"),
        ("Q {T}", {"marks": 0.3}, "marks go in halves"),
        ("Q {T}", {"marks": float("nan")}, "marks go in halves"),
        ("Q {T}", {"format": "scorm"}, "not `scorm`"),
    ],
)
def test_bad_input_has_a_message(tmp_path, content, options, cause):
    assert cause in faults_of(import_bank, write(tmp_path / "b.txt", content), tmp_path / "out", **options)[0]


def test_markdown_nested_past_all_reason_is_refused(tmp_path):
    source = write(tmp_path / "b.csv", f"Question,Format\n{'*' * 3000}b{'*' * 3000},markdown")
    assert [fault.message for fault in import_bank(source, tmp_path / "out").refused] == [
        "its text is nested too deeply"
    ]


def test_the_output_must_be_a_folder(tmp_path):
    source = write(tmp_path / "b.gift", "Q {T}")
    assert "a folder is needed" in faults_of(import_bank, source, source / "out")[0]


def test_it_wants_a_file_or_a_template():
    assert run("import").exit_code == 2
