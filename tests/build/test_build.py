import json

import pytest

import stepmark
from tests.support import pdf_pages, run, write

EXAM = """
    subject: Theory of Machines
    code: "22438"
    duration: 1 hour
    sections:
      - {attempt: 2, marks: 4, questions: [belt-power, plate-clutch-size, footstep-bearing]}
      - {attempt: 3, offered: 4, marks: 4, topics: [clutches, brakes]}
    """


@pytest.fixture
def exam(tmp_path):
    return write(tmp_path / "exam.yaml", EXAM)


def manifest_of(folder):
    return json.loads((folder / "manifest.json").read_text("utf-8"))


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_sets_are_anonymous(exam, tmp_path):
    result = run("build", exam, "--sets", 4, "-o", tmp_path / "out")
    assert str(tmp_path / "out") in result.stdout
    assert sorted(path.name for path in (tmp_path / "out" / "papers").iterdir()) == ["A.pdf", "B.pdf", "C.pdf", "D.pdf"]
    first = pdf_pages(tmp_path / "out" / "papers" / "C.pdf")[0]
    assert all(words in first for words in ("Set C", "1 hour / 20 Marks"))
    assert "Name:" not in first


def test_the_same_seed_gives_the_same_papers_with_any_workers(exam, tmp_path):
    for workers in (1, 3):
        stepmark.build_exam(exam, sets=17, seed=7, workers=workers, output=tmp_path / str(workers))
    assert manifest_of(tmp_path / "1") == manifest_of(tmp_path / "3")
    assert pdf_pages(tmp_path / "1/print/answers.pdf") == pdf_pages(tmp_path / "3/print/answers.pdf")


def test_a_secret_seed_is_drawn_and_recorded(exam, tmp_path):
    for name in "ab":
        stepmark.build_exam(exam, sets=2, tex_only=True, output=tmp_path / name)
    first, second = manifest_of(tmp_path / "a"), manifest_of(tmp_path / "b")
    stepmark.build_exam(exam, sets=2, tex_only=True, seed=first["seed"], output=tmp_path / "c")
    assert len(first["seed"]) >= 20
    assert manifest_of(tmp_path / "c")["students"] == first["students"] != second["students"]


def test_a_students_numbers_do_not_depend_on_the_other_questions(exam, tmp_path):
    other = write(tmp_path / "other.yaml", "sections: [{marks: 4, questions: [belt-length-change, belt-power]}]")
    givens = []
    for source in (exam, other):
        stepmark.build_exam(source, sets=3, seed=1, tex_only=True, output=tmp_path / source.stem)
        issued = (
            asked for student in manifest_of(tmp_path / source.stem)["students"] for asked in student["questions"]
        )
        givens.append([asked["given"] for asked in issued if asked["id"] == "belt-power"])
    assert givens[0] == givens[1]


def test_too_few_variants_are_reported(tmp_path):
    write(
        tmp_path / "questions/few.yaml",
        "marks: 1\ntext: '{{ a }}'\ngiven: {a: {range: [1, 3]}}\nsteps: [{eq: y = 2*a, marks: 1}]",
    )
    exam = write(tmp_path / "exam.yaml", "sections: [{marks: 1, questions: few}]")
    result = run("build", exam, "--sets", 5, "--tex-only", "-o", tmp_path / "out")
    assert result.exit_code == 0
    assert "`few` has 3 variants for 5 students" in result.stderr


def test_a_long_solution_breaks_across_pages_and_a_long_formula_fits(tmp_path):
    terms = " + ".join(f"a*{number}.125" for number in range(1, 41))
    steps = f"[{{passage: '{'A very long paragraph. ' * 500}'}}, {{eq: y = {terms}, marks: 1}}]"
    write(tmp_path / "questions/long.yaml", f"marks: 1\ntext: '{{{{ a }}}}'\ngiven: {{a: 2}}\nsteps: {steps}")
    exam = write(tmp_path / "exam.yaml", "sections: [{marks: 1, questions: long}]")
    result = run("build", exam, "--sets", 1, "-o", tmp_path / "out")
    pages = pdf_pages(tmp_path / "out/answers/A.pdf")
    assert (result.exit_code, result.stderr) == (0, "")
    assert len(pages) >= 3
    assert all("Marking Scheme" in page for page in pages)
    assert " ".join(pages).count("paragraph.") + " ".join(pages).count("\ufffegraph.") == 500


@pytest.mark.parametrize(
    ("change", "fault"),
    [
        (("belt-power,", "belt-powr,"), "exam.yaml:5: section 1: there is no question `belt-powr`. Did you mean"),
        (("attempt: 2", "attempt: 4"), "exam.yaml:5: section 1: a student cannot attempt 4"),
        (("duration", "duraton"), "exam.yaml:3: `duraton` is not a key here. Did you mean `duration`?"),
        (("clutches,", "cluches,"), "Did you mean `clutches`?"),
    ],
)
def test_bad_exams(tmp_path, change, fault):
    result = run("build", write(tmp_path / "exam.yaml", EXAM.replace(*change)), "--sets", 1, "-o", tmp_path / "out")
    assert result.exit_code == 1
    assert fault in result.stderr
    assert not (tmp_path / "out").exists()


def test_a_question_whose_example_fails_is_not_printed(tmp_path):
    text = "marks: 1\ntext: '{{ a }}'\ngiven: {a: 2}\nsteps: [{eq: y = 2*a, marks: 1}]"
    text += "\nexamples: [{given: {}, expect: {y: 5}}]"
    write(tmp_path / "questions/q.yaml", text)
    result = run(
        "build", write(tmp_path / "e.yaml", "sections: [{marks: 1, questions: q}]"), "--sets", 1, "-o", tmp_path / "o"
    )
    assert result.exit_code == 1
    assert "q.yaml:5: example 1: the steps give y = 4, but 5 is expected" in result.stderr


def test_a_failed_or_interrupted_build_leaves_the_earlier_output(tmp_path):
    question = write(tmp_path / "questions/q.yaml", "marks: 1\ntext: Why?\nanswer: $x^1$")
    exam, out = write(tmp_path / "exam.yaml", "sections: [{marks: 1, questions: q}]"), tmp_path / "out"
    stepmark.build_exam(exam, sets=2, output=out)
    before = contents(out)

    def interrupt(done, total):
        if done:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        stepmark.build_exam(exam, sets=40, output=out, progress=interrupt)
    assert contents(out) == before
    write(question, "marks: 1\ntext: Why?\nanswer: $x^1^2$")
    assert "q.yaml:1: `q`: TeX cannot typeset this" in run("build", exam, "--sets", 2, "-o", out).stderr
    assert contents(out) == before
