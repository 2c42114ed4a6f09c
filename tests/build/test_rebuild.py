"""Building again into a folder whose papers were issued."""

import json
from itertools import pairwise
from pathlib import Path

import pytest

import stepmark
from stepmark.load.folders import SHIPPED_QUESTIONS
from stepmark.typeset.tex_pool import TexPool
from tests.assemble.banks import add, course, own_bank_only, stock_up  # noqa: F401
from tests.support import faults_of, pdf_pages, run, write

OUT = Path("output")
PROBLEM = """
    id: force
    topic: t1
    marks: 4
    text: A load of {{ W }} slides with a friction coefficient of {{ mu }}. Find the force.
    given:
      W: {range: [100, 900], step: 10, unit: N}
      mu: {choices: [0.20, 0.30]}
    steps:
      - {say: Friction, eq: F = mu*W, unit: N, marks: 4}
"""
CHOICE = "id: pick\ntopic: t1\nmarks: 1\ntext: Which is a metal?\noptions: {right: wood, wrong: [iron, glass, cork]}"
EXAM = """
    subject: Mechanics
    duration: 1 Hour
    sections:
      - {marks: 4, questions: [force, double]}
      - {offered: 2, marks: 2}
      - {marks: 1, questions: pick}
"""


@pytest.fixture(autouse=True)
def files(tmp_path):
    write(tmp_path / "questions" / "force.yaml", PROBLEM)
    write(tmp_path / "questions" / "pick.yaml", CHOICE)
    add(tmp_path, "double", "t1", 4, numerical=True)
    stock_up(tmp_path, ["t1"], [2], 2)
    write(tmp_path / "exam.yaml", EXAM)


def build(students="1 2 3", **options):
    """As TeX sources unless PDFs are asked for, since that is quicker."""
    roster = students and write(
        Path("class.csv"), "Roll No,Name\n" + "".join(f"{n},Pupil {n}\n" for n in students.split())
    )
    return stepmark.build_exam("exam.yaml", roster=roster, **{"tex_only": True, **options})


def edit(file, old, new):
    text = Path(file).read_text("utf-8")
    assert old in text
    Path(file).write_text(text.replace(old, new), "utf-8")


def manifest(folder=OUT):
    return json.loads((folder / "manifest.json").read_text("utf-8"))


def students(folder=OUT):
    return {student["id"]: student for student in manifest(folder)["students"]}


def column(number, key="given", folder=OUT):
    return {
        name: next(q[key] for q in student["questions"] if q["number"] == number)
        for name, student in students(folder).items()
    }


def contents(pattern="**/*"):
    return {path.as_posix(): path.read_bytes() for path in OUT.glob(pattern) if path.is_file() and path.name[0] != "."}


@pytest.fixture
def typeset(monkeypatch):
    """The source of each run of TeX."""
    sources, real = [], TexPool.submit

    def spy(pool, source, finished):
        sources.append(source)
        real(pool, source, finished)

    monkeypatch.setattr(TexPool, "submit", spy)
    return sources


def assert_collated_in_order(order):
    for kind in ("papers", "answers"):
        own = [pdf_pages(OUT / kind / f"{name}.pdf") for name in order]
        assert pdf_pages(OUT / "print" / f"{kind}.pdf") == [
            page for pages in own for page in pages + [""] * (len(pages) % 2)
        ]


def test_only_a_late_student_is_typeset_and_sorting_typesets_nobody(typeset):
    build(tex_only=False)
    issued, papers = students(), contents("[pa]*rs/*")
    typeset.clear()
    assert build(tex_only=False).written == ("manifest.json",) and not typeset

    report = build("1 9 2 3", tex_only=False)
    assert (report.added, report.replaced, report.history) == (("9",), (), None)
    own = [source for source in typeset if "smfinish\n" in source and "Examiner's book" not in source]
    assert [("Pupil 9" in source, "Pupil 1" in source) for source in own] == [(True, False)] * 2
    assert "Pupil 9" in "".join(pdf_pages(OUT / "print/examiner.pdf"))
    assert_collated_in_order("1923")

    report = build("3 2 9 1", tex_only=False)
    assert not [name for name in report.written if name.startswith(("papers", "answers/"))]
    assert_collated_in_order("3291")
    assert issued.items() <= students().items() and papers.items() <= contents().items()


def test_a_missing_or_edited_pdf_is_made_again_and_foreign_files_stay():
    build(tex_only=False, spares=1)
    pages = {name: pdf_pages(OUT / name) for name in ("papers/1.pdf", "answers/2.pdf")}
    (OUT / "papers/1.pdf").unlink()
    (OUT / "answers/2.pdf").write_bytes(b"annotated")
    (OUT / "print/papers.pdf").unlink()
    write(OUT / "papers" / "notes.txt", "mine")
    report = build(None, tex_only=False)
    assert report.written == ("answers/2.pdf", "papers/1.pdf", "print/papers.pdf", "manifest.json")
    assert {name: pdf_pages(OUT / name) for name in pages} == pages
    assert (OUT / "history/1/answers/2.pdf").read_bytes() == b"annotated"
    assert_collated_in_order(["1", "2", "3", "SPARE-1"])
    assert pdf_pages(OUT / "print/spares.pdf")[0] == pdf_pages(OUT / "papers/SPARE-1.pdf")[0]

    build("1", tex_only=False, force=True, spares=0)
    assert sorted(path.name for path in (OUT / "papers").iterdir()) == ["1.pdf", "notes.txt"]


def test_a_mended_solution_rebuilds_the_keys_and_lists_what_moved():
    edit("questions/force.yaml", "mu*W", "2*mu*W")
    build(tex_only=False)
    givens, papers, record = column("1a"), contents("papers/*"), (OUT / "manifest.json").read_bytes()
    edit("questions/force.yaml", "2*mu*W", "mu*W")
    result = run("build", "exam.yaml")
    assert result.exit_code == 0 and "0 papers and 3 keys" in result.stdout and "3 answers moved" in result.stdout
    assert (column("1a"), contents("papers/*")) == (givens, papers)
    assert (OUT / "history/1/manifest.json").read_bytes() == record
    for name, given in givens.items():
        force = round(given["W"]["value"] * given["mu"]["value"])
        line = f"{name}  Q1a  force  F: {2 * force} N -> {force} N"
        assert line in result.stdout and line in (OUT / "history/1/moved-answers.txt").read_text("utf-8-sig")
        assert f"F = {force} N" in " ".join(pdf_pages(OUT / "answers" / f"{name}.pdf"))
    assert_collated_in_order("123")


def test_sources_leave_the_pdfs_that_still_match_them():
    build(tex_only=False)
    papers = contents("**/papers*.pdf") | contents("papers/*")
    edit("questions/force.yaml", "say: Friction", "say: Force of friction")
    build()
    assert papers.items() <= contents().items() and not contents("answers/*.pdf")


def test_mending_the_right_option_moves_the_letter_and_not_the_options():
    build()
    papers, options = contents("papers/*"), column("3a", "options")
    edit("questions/pick.yaml", "right: wood, wrong: [iron", "right: iron, wrong: [wood")
    assert len(build().moved) == 3 and contents("papers/*") == papers
    for name, answers in column("3a", "answers").items():
        assert options[name]["ABCD".index(answers["option"]["value"])] == "iron"


def test_papers_stand_when_the_bank_and_the_ranges_change(tmp_path):
    build()
    issued, papers = students(), contents("papers/*")
    stock_up(tmp_path, ["t2", "t3"], [2], 5)
    edit("questions/force.yaml", "[100, 900]", "[1000, 2000]")
    edit("questions/force.yaml", "[0.20, 0.30]}", "[0.2, 0.3]}\nrequire: [W >= 1000 N]")
    for name in column("2a", "id").values():
        Path(f"questions/{name}.yaml").write_text(f"topic: t9\nmarks: 3\ntext: Explain {name}.\nanswer: Better.")
    report = build("1 2 3 4")
    assert not report.moved and issued.items() <= students().items() and papers.items() <= contents().items()
    assert column("1a")["4"]["W"]["value"] >= 1000 and len(set(column("2a", "id").values())) == 1


def test_a_late_student_shares_no_givens_and_no_answer_with_either_neighbour():
    edit("questions/double.yaml", "[100, 900], step: 1}", "[1, 7], step: 1}")
    edit("questions/double.yaml", "steps:", "answers: {y: {accept: 2}}\nsteps:")
    for seed in range(6):
        folder = Path(f"out{seed}")
        build("1 2", seed=seed, output=folder)
        build("1 9 2", output=folder)
        first, late, last = (given["x"]["value"] for given in column("1b", folder=folder).values())
        assert abs(late - first) > 1 and abs(late - last) > 1
        build("1 9 2 3 4 5 6", output=folder)
        assert sorted(given["x"]["value"] for given in column("1b", folder=folder).values()) == list(range(1, 8))
    order = sorted(students(folder), key=lambda name: column("1b", folder=folder)[name]["x"]["value"])
    before = set(map(frozenset, pairwise(students(folder))))
    close = build(" ".join(order), output=folder).close
    assert close and list(close) == [pair for pair in pairwise(order) if frozenset(pair) not in before]


def test_a_dropped_student_keeps_the_paper_unless_forced():
    build()
    papers = contents("papers/*")
    assert build("3 1").dropped == ("2",) and contents("papers/*") == papers
    assert [(name, student.get("dropped")) for name, student in students().items()] == [
        ("3", None),
        ("1", None),
        ("2", True),
    ]
    assert build(None, force=True).dropped == ("2",)
    assert not build().dropped and contents("papers/*") == papers
    assert build("3 1", force=True).withdrawn == ("2",) and not (OUT / "papers/2.tex").exists()
    assert (OUT / "history/1/papers/2.tex").read_bytes() == papers["output/papers/2.tex"]


def test_a_late_id_cannot_take_an_issued_file_name():
    build("a/1")
    build("a-1 a/1")
    assert {name: student["file"] for name, student in students().items()} == {"a-1": "a-1-2", "a/1": "a-1"}


def test_spares_have_numbers_of_their_own_and_outlast_a_rebuild():
    build(spares=1)
    first = students()["SPARE-1"]
    report = build(None, spares=3)
    assert (report.students, report.spares, report.added) == (3, 3, ("SPARE-2", "SPARE-3"))
    assert build("1 2 3 4", spares=1).spares == 3 and students()["SPARE-1"] == first
    assert len({json.dumps(given) for given in column("1a").values()}) == 7
    assert "is the number of a spare paper" in faults_of(build, "spare-2")[0]


@pytest.mark.parametrize(
    ("request_", "changed"), [("2", ["1a", "1b"]), ("2:1b", ["1b"]), ("2:Q1(a)", ["1a"]), ("2:force", ["1a"])]
)
def test_a_redraw_changes_only_what_was_named(request_, changed):
    build()
    old = students()
    report = build(None, redraw=[request_])
    new = students()
    pairs = zip(old["2"]["questions"], new["2"]["questions"], strict=True)
    assert [after["number"] for before, after in pairs if before["given"] != after["given"]] == changed
    assert new["2"]["code"] != old["2"]["code"] and (new["1"], new["3"]) == (old["1"], old["3"])
    assert report.replaced == ("2",) and not report.moved and students(report.history) == old
    assert not build().replaced and students() == new


def test_each_redraw_is_new_and_keeps_its_own_record():
    build()
    for _ in range(2):
        build(None, redraw=["1"])
    folders = (OUT / "history/1", OUT / "history/2", OUT)
    assert len({students(folder)["1"]["code"] for folder in folders}) == 3
    assert len({json.dumps(students(folder)["1"]["questions"][:2]) for folder in folders}) == 3


@pytest.mark.parametrize(
    ("request_", "message"),
    [("7", "no paper was issued to `7`"), ("1:9z", "1 has no question `9z`"), ("1:2a", "has no numbers to draw")],
)
def test_a_redraw_that_cannot_be_done(request_, message):
    assert "no papers have been issued" in faults_of(build, redraw=[request_])[0]
    build()
    assert message in faults_of(build, redraw=[request_])[0]


OVERRIDE = '<% extends "latex/sheet.tex.j2" %><% block heading %>Mine<% endblock %>'
ALTERATIONS = {
    "`duration` was issued as `1 Hour`": lambda: edit("exam.yaml", "1 Hour", "2 Hours"),
    "`instructions` is not as it was issued": lambda: edit("exam.yaml", "sections", "instructions: Hush\nsections"),
    "`logo` is not as it was issued": lambda: (
        write(Path("logo.svg"), '<svg width="9mm" height="9mm" viewBox="0 0 9 9"><circle r="4"/></svg>'),
        edit("exam.yaml", "sections", "logo: logo.svg\nsections"),
    ),
    "`layout` was issued as `msbte`": lambda: edit("exam.yaml", "sections", "layout: class-test\nsections"),
    "section 2: its number, title": lambda: edit("exam.yaml", "offered: 2", "attempt: 1, offered: 2"),
    "issued with `force` and `double`": lambda: edit("exam.yaml", "force, double", "double, force"),
    "have 3 sections, and the exam 2": lambda: edit("exam.yaml", "  - {marks: 1, questions: pick}\n", ""),
    "`numerical` changed": lambda: edit("exam.yaml", "sections", "numerical: 60%\nshuffle: yes\nsections"),
    "templates that print the paper": lambda: write(Path("templates/latex/msbte/paper.tex.j2"), OVERRIDE),
}


@pytest.mark.parametrize("cause", ALTERATIONS)
def test_an_alteration_is_refused_unless_forced(cause):
    build()
    before, doubles = contents(), column("1b")
    ALTERATIONS[cause]()
    faults = "\n".join(faults_of(build)).replace(" and `shuffle`", "")
    assert cause in faults and "--force" in faults and contents() == before
    report = build(force=True)
    assert report.replaced == ("1", "2", "3")
    for name in ("manifest.json", "papers/1.tex", "answers/3.tex"):
        assert (report.history / name).read_bytes() == before[f"output/{name}"]
    kept = {
        name: q["given"] for name, student in students().items() for q in student["questions"] if q["id"] == "double"
    }
    assert kept == doubles and not build().history


def test_a_changed_name_alters_that_paper_alone():
    build()
    givens = column("1a")
    edit("class.csv", "Pupil 2", "Pupil Two")
    command = ("build", "exam.yaml", "--roster", "class.csv", "--tex-only")
    refused = run(*command)
    assert refused.exit_code == 1 and "class.csv:3: the name was issued as `Pupil 2` (the paper of 2)" in refused.stderr
    assert "destroy the old copies: 2." in run(*command, "--force").stdout and column("1a") == givens


def test_another_seed_is_refused_and_when_forced_is_like_a_first_build():
    build(seed="a")
    build(seed="a")
    assert "another seed" in faults_of(build, seed="b")[0]
    build(seed="b", force=True)
    build(seed="b", output="fresh")
    assert students() == students(Path("fresh")) != students(OUT / "history/1")


def test_barring_an_issued_question_replaces_only_that_one():
    build()
    before = [q["id"] for q in students()["1"]["questions"]]
    assert not build(pin=before[3]).history
    assert f"`{before[2]}` is barred, but it was issued as 2a" in faults_of(build, bar=[before[2]])[0]
    build(bar=[before[2]], force=True)
    after = [q["id"] for q in students()["1"]["questions"]]
    assert [old == new for old, new in zip(before, after, strict=True)] == [True, True, False, True, True]


def test_what_the_paper_does_not_print_may_change(tmp_path):
    course(tmp_path, "{U: 4}")
    edit("exam.yaml", "sections", "course: c\nsections")
    build()
    papers = contents("papers/*")
    edit("exam.yaml", "subject: Mechanics", "subject: Statics\nheader: Our institute\ninstitute: Ours")
    edit("courses/c.yaml", "CO1", "CO7")
    edit("courses/c.yaml", "U: 4", "R: 9")
    write(Path("templates/latex/msbte/key.tex.j2"), '<% extends "latex/scheme.tex.j2" %>')
    assert not build().history and contents("papers/*") == papers
    assert "Our institute" in (OUT / "answers/1.tex").read_text("utf-8")
    assert manifest()["exam"]["units"][0]["table"] == {"R": 9}


def test_a_tag_that_the_layout_prints_may_not_change():
    edit("exam.yaml", "sections", "layout: class-test\nsections")
    build()
    edit("questions/force.yaml", "marks: 4\ntext", "bloom: remember\nmarks: 4\ntext")
    assert "the level or CO that is printed beside `force` has changed" in faults_of(build)[0]


def test_different_questions_and_orders_are_dealt_and_kept(tmp_path):
    stock_up(tmp_path, ["t1"], [2], 6, levels="RU")
    write(
        Path("exam.yaml"),
        "alternatives: 3\nshuffle: true\nsections: [{offered: 3, marks: 2}, {marks: 4, questions: force}]",
    )
    edit("exam.yaml", "alternatives", "bar: [t1-2A0, t1-2A1]\nalternatives")
    build("1 2 3 4 5 6", seed=1)
    homes = {name: slot["number"] for slot in manifest()["exam"]["questions"] for name in slot["ids"]}
    papers = [[q["id"] for q in student["questions"]] for student in students().values()]
    assert all(sorted(homes[name] for name in paper) == ["1a", "1b", "1c", "2a"] for paper in papers)
    assert len({tuple(homes[name] for name in paper) for paper in papers}) > 1
    varied = {name for slot in manifest()["exam"]["questions"] if len(slot["ids"]) > 1 for name in slot["ids"]}
    assert varied and not any(varied & set(first) & set(second) for first, second in pairwise(papers))

    issued = students()
    build("6 5 7 4 3 2 1")
    assert issued.items() <= students().items()
    number = next(q["number"] for q in issued["1"]["questions"] if q["id"] in varied)
    build(None, redraw=[f"1:{number}"])
    pairs = zip(issued["1"]["questions"], students()["1"]["questions"], strict=True)
    assert [new["number"] for old, new in pairs if old != new] == [number]


def test_earlier_manifests_are_avoided():
    build(output="winter")
    edit("exam.yaml", "sections", "avoid: [winter, output]\nsections")
    build()
    used = [{q["id"] for q in students(folder)["1"]["questions"][2:4]} for folder in (Path("winter"), OUT)]
    assert used[0].isdisjoint(used[1]) and not build().history
    assert "there is no manifest at `spring`" in faults_of(build, avoid=["spring"])[0]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ('"file":"1"', '"file":"../1"'),
        ('"unit":"N"', '"unit":7'),
        ('"sources":{"force"', '"sources":{"x"'),
        ('"accept":[', '"accept":["x",'),
        ("]}]", ""),
    ],
)
def test_a_damaged_manifest_stops_even_a_forced_build(old, new):
    build()
    edit(OUT / "manifest.json", old, new)
    before = contents()
    assert "Restore it from a copy" in faults_of(build, force=True)[0] and contents() == before


def test_the_demo_repeats_gives_way_to_an_exam_and_never_replaces_one(monkeypatch):
    with monkeypatch.context() as shipped:
        shipped.setattr("stepmark.assemble.exam.SHIPPED_QUESTIONS", SHIPPED_QUESTIONS)
        assert [run("demo", "--tex-only").exit_code for _ in range(2)] == [0, 0]
    report = build()
    assert (
        not report.rebuilt
        and not report.history
        and list(students()) == ["1", "2", "3"]
        and manifest()["seed"] != "demo"
    )
    assert sorted(path.name for path in (OUT / "papers").iterdir()) == ["1.tex", "2.tex", "3.tex"]
    before, result = contents(), run("demo")
    assert result.exit_code == 1 and "holds a real exam" in result.stderr and contents() == before
