"""An output folder keeps what its exam was built from, and works without the originals."""

import json
import shutil
from pathlib import Path

import pytest

import stepmark
from stepmark.core.errors import Place, error
from stepmark.records import edition
from tests.assemble.banks import course, own_bank_only, stock_up  # noqa: F401
from tests.build.test_rebuild import OUT, OVERRIDE, build, column, contents, edit, files, manifest, students  # noqa: F401
from tests.support import faults_of, pdf_pages, run, write

COPY = OUT / "exam-sources/questions/force/force.yaml"
SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="20mm" height="9mm" viewBox="0 0 20 9"><circle r="{}"/></svg>'
SIZES = "title: Stock sizes\ncolumns: {F: {unit: N}}\nrows: [[50], [150], [350]]"


def said(result):
    return "\n".join(map(str, result.warnings))


def paper(student, folder=OUT):
    return (folder / f"papers/{student}.tex").read_text("utf-8")


def force_for(student, folder=OUT):
    given = column("1a", folder=folder)[student]
    return round(given["W"]["value"] * given["mu"]["value"])


def test_a_moved_folder_does_everything_alone(tmp_path, monkeypatch):
    stock_up(tmp_path, ["t1"], [2], 6, levels="U")
    course(tmp_path, "{U: 4}")
    for name, radius in (("figures/block.svg", 1), ("figures/logo.svg", 2), ("questions/more/block.svg", 3)):
        write(Path(name), SVG.format(radius))
    write(Path("tables/sizes.yaml"), SIZES)
    edit("questions/force.yaml", "given:", "figure: block.svg\ngiven:")
    edit("questions/force.yaml", "unit: N, marks", "unit: N, round_up: sizes, marks")
    edit(shutil.move("questions/pick.yaml", "questions/more"), "options", "figure: block.svg\noptions")
    write(Path("patterns/p.yaml"), "duration: 2 Hours")
    write(Path("templates/latex/msbte/paper.tex.j2"), OVERRIDE)
    more = "course: c\npattern: p\nlogo: logo.svg\nbank: questions\nalternatives: 2\nbar: t1-2U0\navoid: output"
    edit("exam.yaml", "duration: 1 Hour", more)
    build(seed=1)
    issued, printed = students(), contents("[pa]*rs/**/*")

    away = tmp_path / "away"
    shutil.copytree(OUT, away / OUT)
    for path in set(tmp_path.iterdir()) - {away, tmp_path / "none"}:
        shutil.rmtree(path) if path.is_dir() else path.unlink()
    monkeypatch.chdir(away)
    for kind in ("papers", "answers"):
        shutil.rmtree(OUT / kind)
    write(Path("class.csv"), "Roll No,Name\n1,Pupil 1\n2,Pupil 2\n3,Pupil 3\n4,Late\n")
    result = run("build", OUT, "--roster", "class.csv", "--spares", 1, "--tex-only")
    assert result.exit_code == 0 and "New papers: 4 and SPARE-1." in result.stdout and not result.stderr
    assert issued.items() <= students().items() and printed.items() <= contents().items()
    assert all(words in paper(4) for words in ("Mine", "Stock sizes"))

    stepmark.build_exam(OUT / "manifest.json", redraw=["1:2a", "2:1a"], tex_only=True)
    assert column("2a", "id")["1"] != issued["1"]["questions"][2]["id"]
    assert column("1a")["2"] != issued["2"]["questions"][0]["given"]
    marking = stepmark.Marking(OUT)
    assert not any(marking.key("4", answer.number).warnings for answer in marking.student("4").answers)
    assert marking.save_steps("4", "1a", [3]).total == 3 and stepmark.report_exam(OUT, write=False).results
    assert "2 Hours" in str(manifest()["exam"]["heading"])
    assert manifest()["sources"]["force"]["file"] == "../questions/force.yaml"
    assert "where it is" in faults_of(stepmark.build_exam, OUT, output="other")[0]


LOSSES = {
    "deleted": lambda: Path("questions/force.yaml").unlink(),
    "not YAML": lambda: write(Path("questions/force.yaml"), "text: [oops"),
    "does not compile": lambda: edit("questions/force.yaml", "mu*W", "mu*V"),
    "fails its example": lambda: edit(
        "questions/force.yaml", "steps:", "examples: [{given: {W: 100, mu: 0.2}, expect: {F: 7}}]\nsteps:"
    ),
    "another id": lambda: edit("questions/force.yaml", "id: force", "id: other"),
    "reworded": lambda: edit("questions/force.yaml", "Find the", "Find twice the"),
    "a new given": lambda: edit("questions/force.yaml", "given:", "given:\n  v: {choices: [1, 2]}"),
    "no bank": lambda: shutil.rmtree("questions"),
    "no exam": lambda: Path("exam.yaml").unlink(),
    "broken exam": lambda: edit("exam.yaml", "sections", "course: lost\nsections"),
}


@pytest.mark.parametrize("loss", LOSSES)
def test_a_late_student_gets_the_issued_question_and_a_word_is_said(loss):
    build()
    issued, copies = students(), contents("exam-sources/**/*")
    LOSSES[loss]()
    report = build("1 2 3 4")
    assert ("exam cannot be read" if "exam" in loss.split() else "`force` ") in said(report)
    assert (report.added, report.replaced, report.moved, report.history) == (("4",), (), (), None)
    assert issued.items() <= students().items() and contents("exam-sources/**/*") == copies
    assert "Find the force" in paper(4)
    assert stepmark.Marking(OUT).key("4", "1a").variant.answers[0].value == force_for("4")


def test_an_edit_of_wording_and_solution_is_all_left_out_until_it_is_forced():
    build()
    edit("questions/force.yaml", "Find the", "Find twice the")
    assert "solution has changed" not in said(build())
    edit("questions/force.yaml", "mu*W", "2*mu*W")
    report, force = build(), force_for("1")
    assert report.reworded == ("force",) and not report.moved
    assert f"F = {2 * force} N, where the issued key has {force} N), and the keys do NOT have" in said(report)
    report = build(force=True)
    assert report.replaced == ("1", "2", "3") and len(report.moved) == 3 and "Find twice the" in paper(1)
    assert "twice" in COPY.read_text("utf-8") and not build().warnings


def test_a_mend_refreshes_the_copy_and_the_old_one_can_still_be_marked_from():
    edit("questions/force.yaml", "mu*W", "2*mu*W")
    build()
    edit("questions/force.yaml", "2*mu*W", "mu*W")
    key, force = stepmark.Marking(OUT).key("1", "1a"), force_for("1")
    assert key.variant.answers[0].value == 2 * force and "was edited after it was issued" in said(key)
    report = build()
    assert COPY.read_bytes() == Path("questions/force.yaml").read_bytes()
    for folder, answer in ((OUT, force), (report.history, 2 * force)):
        key = stepmark.Marking(folder).key("1", "1a")
        assert key.variant.answers[0].value == answer and not key.warnings


def test_a_key_can_be_mended_in_the_copy_and_a_spoilt_copy_is_made_again():
    build()
    edit(COPY, "mu*W", "3*mu*W")
    assert len(stepmark.build_exam(OUT, tex_only=True).moved) == 3
    assert column("1a", "answers")["1"]["F"]["value"] == 3 * force_for("1")
    edit("questions/force.yaml", "mu*W", "3*mu*W")
    COPY.write_text("text: [oops")
    assert stepmark.Marking(OUT).key("1", "1a").variant.answers[0].value == 3 * force_for("1")
    assert not build().moved and COPY.read_bytes() == Path("questions/force.yaml").read_bytes()


@pytest.mark.parametrize("output", ["questions/winter", "questions"])
def test_copies_are_not_taken_for_questions(output):
    listed = stepmark.list_questions("questions").questions
    build(output=output)
    assert not build("1 2 3 4", output=output).warnings
    listing = stepmark.list_questions("questions")
    assert listing.questions == listed and not listing.faults


def test_a_failed_build_leaves_the_copies_as_they_were():
    build()
    before = contents()
    edit("questions/force.yaml", "mu*W", "2*mu*W")
    edit("exam.yaml", "1 Hour", "2 Hours")
    assert f"stepmark build {OUT}" in faults_of(build)[-1] and contents() == before


@pytest.mark.parametrize("kept", ["../questions/force.yaml", "exam-sources/../../questions/force.yaml", "/x.yaml"])
def test_a_manifest_cannot_name_a_copy_outside_its_folder(kept):
    build()
    edit(OUT / "manifest.json", 'exam-sources/questions/force/force.yaml","digest', f'{kept}","digest')
    assert "sources/force/kept" in faults_of(stepmark.Marking, OUT)[0]


@pytest.mark.parametrize("linked", [COPY, COPY.parent, OUT / "exam-sources"])
def test_a_link_cannot_lead_out_of_the_copies(linked):
    build()
    outside = Path(shutil.move(linked, "outside")).resolve()
    try:
        linked.symlink_to(outside)
    except OSError:
        pytest.skip("links cannot be made here")
    assert "a link leads" in faults_of(stepmark.Marking(OUT).key, "1", "1a")[0]
    assert "a link leads" in faults_of(stepmark.build_exam, OUT, tex_only=True)[0]


def test_a_kept_exam_reads_no_file_that_it_names_outside(tmp_path):
    build()
    course(tmp_path, "{U: 4}")
    edit(OUT / "exam-sources/exams/exam.yaml", "sections", "course: ../../courses/c.yaml\nsections")
    assert "there is no such file" in faults_of(stepmark.build_exam, OUT, tex_only=True)[0]


@pytest.mark.parametrize(
    ("given", "printed"),
    [
        ("1.60e-19", "1.60 × 10⁻¹⁹"),
        ("25e4", "25 × 10⁴"),
        ("2500000", "2500000"),
        ("0.000020", "0.000020"),
        ("0.20", "0.20"),
    ],
)
def test_a_given_is_spelt_again_as_it_was_printed(given, printed):
    edit("questions/force.yaml", "{choices: [0.20, 0.30]}", given)
    build()
    key = stepmark.Marking(OUT).key("1", "1a")
    assert f"of {printed}." in key.text and not key.warnings and "otherwise" not in said(build())


def issued_by_another_version(change):
    """Rewrite each question's record, as if a Stepmark that prints or solves otherwise had made it."""
    data = manifest()
    for student in data["students"]:
        for record in student["questions"]:
            change(record)
    (OUT / "manifest.json").write_text(json.dumps(data), "utf-8")


def test_an_upgrade_that_prints_otherwise_leaves_the_issued_papers(monkeypatch):
    build(tex_only=False, docx=True)
    issued, papers = students(), contents("papers/*")
    monkeypatch.setattr("stepmark.text.prose.quantity_text", lambda number, unit: f"about {number}")
    report = build("1 2 3 4", tex_only=False)
    assert "this version of Stepmark prints `force` a little otherwise" in said(report) and not report.replaced
    assert issued.items() <= students().items() and papers.items() <= contents().items()
    assert ["about" in page for page in pdf_pages(OUT / "print/papers.pdf") if "load" in page] == [False] * 3 + [True]
    assert "prints `force` otherwise" in said(stepmark.Marking(OUT).key("1", "1a"))


def test_an_upgrade_keeps_the_order_of_options_and_a_mend_still_moves_the_letter():
    build()
    issued_by_another_version(
        lambda record: record.update(options=[f"old {text}" for text in record.get("options", ())], digest="old")
    )
    order, printed = column("3a", "order"), column("3a", "options")
    assert not build("1 2 3 4").moved and order.items() <= column("3a", "order").items()
    edit("questions/pick.yaml", "right: wood, wrong: [iron", "right: iron, wrong: [wood")
    assert not build("1 2 3 4").replaced
    for name, options in printed.items():
        assert options["ABCD".index(column("3a", "answers")[name]["option"]["value"])] == "old iron"


def test_an_issued_range_outlasts_a_narrower_one():
    build()
    issued_by_another_version(lambda record: record["answers"].get("F", {}).update(accept=[1, 999]))
    assert not build("1 2 3 4").moved and column("1a", "answers")["1"]["F"]["accept"] == [1, 999]
    (value,) = stepmark.Marking(OUT).advise("1", "1a", {"F": 998}).values
    assert value.verdict == "right"


def test_a_more_exact_answer_is_marked_by_the_issued_range():
    build()
    issued_by_another_version(lambda record: record["answers"].get("F", {}).update(value=0.5, accept=[0, 999]))
    advice = stepmark.Marking(OUT).advise("1", "1a", {"F": 998})
    assert advice.values[0].verdict == "right" and "but the issued key has 0.5 N for `force`" in said(advice)


def test_an_answer_that_an_upgrade_corrects_stands_until_the_keys_are_built_again():
    build()
    issued_by_another_version(lambda record: record["answers"].get("F", {}).update(value=5000, accept=[4950, 5050]))
    key = stepmark.Marking(OUT).key("1", "1a")
    assert "Answer: F = 5000 N" in str(key.lines) and f"now works out to F = {force_for('1')} N" in said(key)
    report = build()
    assert len(report.moved) == 3 and "`force` is unchanged, but this version" in said(report)


@pytest.fixture(params=["compile_question", "solve"])
def refusing(request, monkeypatch):
    """After this is called, Stepmark refuses `force` and `pick` when it compiles them, or when it solves them."""
    real = getattr(edition, request.param)

    def refuse(question, *arguments, **options):
        if question.id in ("force", "pick"):
            raise error(Place("force.yaml", 9), "this is ambiguous")
        return real(question, *arguments, **options)

    def upgrade():
        monkeypatch.setattr(edition, request.param, refuse)
        monkeypatch.setattr(
            "stepmark.sampling.class_sampler.solve", refuse if request.param == "solve" else edition.solve
        )

    return upgrade


def test_a_refused_question_prints_its_table_whole_in_parts_that_fit(refusing):
    write(Path("tables/sizes.yaml"), SIZES.replace("[[50], [150], [350]]", str([[30 * n] for n in range(1, 11)])))
    edit("questions/force.yaml", "unit: N, marks", "unit: N, round_up: sizes, marks")
    build()
    refusing()
    assert "| 210 | 240\nStock sizes (continued):\nF (N) | 270 | 300" in stepmark.Marking(OUT).key("1", "1a").text


def test_a_question_that_an_upgrade_refuses_is_marked_and_dealt_from_the_record(refusing):
    build()
    marking, issued, printed = stepmark.Marking(OUT), students(), contents("[pa]*rs/*")
    marking.save_steps("1", "1a", [3])
    refusing()
    key = marking.key("1", "1a")
    assert "cannot work `force` as it was issued: this is ambiguous" in said(key)
    assert f"Answer: F = {force_for('1')} N" in str(key.lines) and [step.mark for step in key.steps] == [3]
    assert f"The issued key has F = {force_for('1')} N" in faults_of(marking.advise, "1", "1a", {"F": 1})[-1]
    assert f"({issued['2']['questions'][4]['answers']['option']['value']}) wood" in str(marking.key("2", "3a").lines)

    report = build("1 2 3 4")
    assert "`force` gives no new numbers, so 4 has those of 1" in said(report)
    assert issued.items() <= students().items() and printed.items() <= contents().items()
    assert students()["4"]["questions"][0] == issued["1"]["questions"][0]
    assert "recorded at the time" in (OUT / "answers/4.tex").read_text("utf-8")


def test_issued_givens_stand_though_rounding_could_flip_their_size():
    edit("questions/force.yaml", "unit: N, marks", "unit: N, round_up: whole, marks")
    edit("questions/force.yaml", "{range: [100, 900], step: 10, unit: N}", "100.02 N")
    edit("questions/force.yaml", "{choices: [0.20, 0.30]}", "0.5")
    build()
    assert "cannot be worked" not in said(build("1 2 3 4"))
    assert stepmark.Marking(OUT).key("1", "1a").variant.answers[0].value == 51
