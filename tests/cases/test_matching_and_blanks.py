"""Matching and fill-in-the-blank questions, from the file to the paper, the marking and the quiz."""

import json
import zipfile
from xml.etree.ElementTree import fromstring

import pytest

from stepmark.core.random_stream import Stream
from stepmark.document.question import question_blocks
from stepmark.document.solution import solution_rows
from stepmark.mark.judge import judge
from stepmark.mark.written import read_written
from stepmark.render.plain import block_lines
from stepmark.sampling.sample import draw_variant
from stepmark.solve.solver import solve
from tests.support import faults_of, question, run, write

PAIRS = {"Force": "newton", "Power": "watt", "Work": "joule", "Heat": "joule"}
MATCH = f"marks: 2\ntext: Match them.\nmatch:\n  pairs: {json.dumps(PAIRS)}\n  extra: [kelvin]\n"
WORDS = "marks: 2\ntext: A ____ is one ____ a second.\nblanks: [[watt, W], {right: [J, joule], match_case: true}]\n"
MIXED = """marks: 1.5
text: An ____ in series with {{ R }} across {{ V }} reads ____.
given: {R: 30 ohm, V: 100 V}
steps: [{eq: I = V/R, unit: A}]
blanks: [ampere-meter, {answer: I, marks: 1}]
"""
BASES = "marks: 1\ntext: Write {{ N }} in hex.\ngiven: {N: 47}\nsteps: [{eq: H = N, format: hex, marks: 1}]\n"


def verdicts(variant, *typed):
    return [judged.verdict for judged in judge(variant, read_written(variant, typed)).values.values()]


def test_the_key_of_each_shuffle_names_the_letters_that_the_paper_has():
    seen = set()
    for seed in range(30):
        variant = draw_variant(question(MATCH), Stream(str(seed)))
        rows = [line.split(" | ") for line in block_lines(question_blocks(variant))][2:]
        printed = {row[2].strip("()"): row[3] for row in rows}
        letters = [answer.value for answer in variant.answers]
        assert [printed[letter] for letter in letters] == [PAIRS[row[1]] for row in rows]
        assert sorted(printed.values()) == ["joule", "kelvin", "newton", "watt"]
        assert [row.scheme for row in solution_rows(variant)] == ["½\xa0M"] * 4
        seen.add("".join(letters))
    assert len(seen) > 10
    assert "abcc" not in seen


def test_pairs_are_marked_in_a_row_or_by_number():
    variant = draw_variant(question(MATCH), Stream("1"))
    first, second, third, fourth = (answer.value for answer in variant.answers)
    assert verdicts(variant, ("", first + second + third + fourth)) == ["right"] * 4
    assert verdicts(variant, ("", f"1-{second}, 2-{second}, , 4-{fourth.upper()}")) == ["slip", "right", "right"]
    assert verdicts(variant, ("3", f"({third})")) == ["right"]


def test_blanks_print_numbered_and_their_key_has_the_alternatives():
    variant = solve(question(WORDS), {})
    assert list(block_lines(question_blocks(variant))) == ["A (1) ____________ is one (2) ____________ a second."]
    assert list(block_lines(solution_rows(variant)[0].blocks)) == ["Blank (1)", "Answer: watt", "Also accept: W"]
    assert verdicts(variant, ("", "WATT., joule")) == ["right", "right"]
    assert verdicts(variant, ("1", "volt"), ("2", "j")) == ["slip", "slip"]


def test_a_blank_may_be_worked_out():
    variant = solve(question(MIXED), {})
    assert [row.scheme for row in solution_rows(variant) if row.marks] == ["½\xa0M", "1\xa0M"]
    assert "Answer: I = 3.333 A" in "\n".join(block_lines(solution_rows(variant)[-1].blocks))
    assert verdicts(variant, ("1", "Ampere meter"), ("2", "3.33")) == ["right", "right"]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (MATCH.replace("marks: 2", "marks: 3"), "Give the question 2 or 4"),
        (MATCH.replace("kelvin", "watt"), "listed already"),
        (MATCH + "answer: x", "cannot stand beside `match`"),
        (WORDS.replace("one ____", "one joule"), "the text has 1 blank, but `blanks` lists 2"),
        (MIXED.replace("unit: A", "unit: A, marks: 1"), "leave `marks` off the steps"),
        (MIXED.replace("answer: I", "answer: R"), "given in the question"),
        (MIXED.replace("reads ____", "{% if R > 1 %}____{% endif %}"), "inside an `if`"),
    ],
)
def test_faults(text, cause):
    assert cause in "\n".join(faults_of(question, text))


@pytest.fixture
def exported(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, text in {"match": MATCH, "words": WORDS, "mixed": MIXED, "bases": BASES}.items():
        write(tmp_path / "questions" / f"{name}.yaml", text)

    def export(form):
        result = run("export", "questions", "--format", form, "-o", tmp_path / f"{form}.out")
        assert result.exit_code == 0, result.output
        (path,) = tmp_path.glob(f"{form}.out*")
        if not zipfile.is_zipfile(path):
            return path.read_text("utf-8")
        with zipfile.ZipFile(path) as archive:
            members = [archive.read(name).decode() for name in archive.namelist() if name.endswith(".xml")]
        assert all(len(fromstring(member)) for member in members)
        return "".join(members)

    return export


def test_moodle_has_a_matching_question_and_boxes_in_the_text(exported):
    quiz = fromstring(exported("moodle"))
    (matching,) = quiz.findall("question[@type='matching']")
    pairs = {part.findtext("text"): part.findtext("answer/text") for part in matching.iter("subquestion")}
    assert pairs == PAIRS | {"": "kelvin"}
    texts = "".join(text.text for text in quiz.findall("question[@type='cloze']/questiontext/text"))
    assert "A {1:SHORTANSWER:=watt~=W} is one {1:SHORTANSWER_C:=J~=joule} a second." in texts
    assert "reads {2:NUMERICAL:=3.333:" in texts
    assert "{1:SHORTANSWER:=2F}" in texts


@pytest.mark.parametrize(
    ("form", "pieces"),
    [
        ("gift", ["=[html]Force -> newton", "= -> kelvin", "=%100%watt\n=%100%W\n", "=%100%2F"]),
        (
            "qti12",
            ["matching_question", "fill_in_multiple_blanks_question", "A [blank1] is one [blank2]", ">2F</varequal>"],
        ),
        ("qti21", ['mapKey="left_0 right_2" mappedValue="0.5"', "A <textEntryInteraction", 'caseSensitive="true"']),
    ],
)
def test_other_quizzes_have_their_own_kinds(exported, form, pieces):
    written = exported(form)
    assert [piece for piece in pieces if piece not in written] == []


@pytest.mark.parametrize(
    ("text", "eq", "more", "listed"),
    [
        ("Find ${{ a }} + {{ b }}$.", "y = a + b", "", True),
        ("Find ${{ a }} + {{ b }}$.", "y = a + b", "given_data: false", False),
        ("Differentiate ${{ a }}x^2 + {{ b }}x$.", "y = diff(f, x)", "", False),
        ("Differentiate ${{ a }}x^2 + {{ b }}x$.", "y = diff(f, x)", "given_data: true", True),
        ("Differentiate $f = {{ f }}$ for {{ a }} men.", "y = diff(f, x)", "", True),
    ],
)
def test_given_data_is_left_out_where_it_tells_nothing(text, eq, more, listed):
    given = "{a: 2, b: 3" + (", f: {eq: a*x^2 + b*x}}" if "f" in eq else "}")
    more += "\nsymbols: [x]" if "f" in eq else ""
    source = f"marks: 1\ntext: {text}\ngiven: {given}\nsteps: [{{eq: '{eq}', marks: 1}}]\n{more}"
    rows = solution_rows(solve(question(source), {}))
    assert (next(block_lines(rows[0].blocks)) == "Given data") == listed
