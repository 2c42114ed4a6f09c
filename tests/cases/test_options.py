"""Options never repeat, and those that depend on their place keep it."""

import json
import zipfile
from decimal import Decimal

import pytest

from stepmark.core.random_stream import Stream
from stepmark.records.options import option_texts
from stepmark.sampling.class_sampler import ClassSampler
from stepmark.sampling.sample import draw_variant
from stepmark.solve.solver import solve
from tests.support import faults_of, question, run, write


def source(right, *wrong, text="Which?", more=""):
    options = f"options:\n  right: {json.dumps(right)}\n  wrong: {json.dumps(wrong)}"
    return f"marks: 1\ntext: {json.dumps(text)}\n{options}\n{more}"


def orders(*options, **keys):
    compiled = question(source(*options, **keys))
    return {option_texts(draw_variant(compiled, Stream(str(seed)))) for seed in range(150)}


def checked(tmp_path, text):
    return run("check", write(tmp_path / "q.yaml", text))


FILES = {"moodle": "m.xml", "gift": "g.txt", "qti21": "q.zip"}
SUMS = ("{{ a.value + b.value }}", "{{ a.value * b.value }}", "{{ a.value - b.value }}", "{{ a.value / b.value }}")


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("4", "4.0"),
        ("0.5", "1/2"),
        ("0.5", r"$\frac{1}{2}$"),
        ("-0.5", r"$\frac{1}{-2}$"),
        ("½", "0.50"),
        ("1/3", "0.333"),
        ("2 m", "2.00 m"),
        ("1 m", "100 cm"),
        ("1,000", "1 × 10³"),
        ("$x = 4$", "$x=4.0$"),
    ],
)
def test_typed_options_of_one_value_get_a_warning(first, second):
    compiled = question(source(first, "other", second))
    for variant in (draw_variant(compiled, Stream("a")), ClassSampler(compiled, "a").variant_for("1")):
        (doubt,) = variant.doubts
        assert doubt.warning and doubt.message == f"the options `{first}` and `{second}` have the same value"


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("4", "$4$"),
        ("{{ a }}", "${{ a }}$"),
        ("{{ a.value / 6 }}", "{{ a.value / 6.001 }}"),
        ("${{ a }}x + {{ a.value - 2 }}$", "$2x$"),
    ],
)
def test_fixed_options_of_one_value_are_an_error(first, second):
    compiled = question(source(first, "other", second, more="given: {a: 2}"))
    for attempt in (lambda: draw_variant(compiled, Stream("a")), lambda: ClassSampler(compiled, "a").variant_for("1")):
        (fault,) = faults_of(attempt)
        assert fault.startswith("q.yaml:5: ")
        assert f"the options `{first}` and `{second}`" in fault


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("1001", "1002"),
        ("137.025 m", "137.035 m"),
        ("3.14", "3.15"),
        ("4", "-4"),
        ("5 J", "5 N m"),
        ("5 mm", "5 Mm"),
        ("0010", "10"),
        ("10.0.0.1", "10.0.0.10"),
        ("`4`", "`4.0`"),
        (r"$\frac{1}{2x}$", r"$\frac{1}{2}x$"),
        (r"$\mathbf{a}$", "$a$"),
        ("$e^{2x}$", "$e^{2}x$"),
        ("$x^{12}$", "$x^{1}2$"),
        (r"$2^{1}/2$", r"$2^{0.5}$"),
    ],
)
def test_options_that_differ_stand(first, second):
    assert len(solve(question(source(first, second)), {}).options) == 2


def test_a_question_about_how_numbers_are_written_may_offer_one_value_twice():
    assert len(orders("4.00", "4.0", text="Which has three significant figures?")) == 2


def test_a_draw_with_a_repeated_option_is_dropped():
    compiled = question(source(*SUMS, more="given: {a: {choices: [2, 4, 5]}, b: 2}"))
    # 2 + 2 = 2 × 2, and 4 − 2 = 4/2.
    assert {ClassSampler(compiled, str(seed)).variant_for("1").givens["a"] for seed in range(20)} == {5}


def test_an_issued_paper_is_solved_as_it_was_printed():
    repeated = question(source(*SUMS, more="given: {a: 2, b: 2}"))
    givens = {"a": Decimal(2), "b": Decimal(2)}
    assert option_texts(solve(repeated, givens, (2, 0, 1, 3), strict=False)) == ("0", "4", "4", "1")
    for right in ("All of the above", "Both B and C"):
        issued = solve(question(source(right, "p", "q", "r")), {}, (3, 0, 1, 2), strict=False)
        assert option_texts(issued) == ("r", right, "p", "q")
    since_fixed = question(source("p", "q", more="  shuffle: false\n  place: 1"))
    assert option_texts(solve(since_fixed, {}, (1, 0), strict=False)) == ("q", "p")


@pytest.mark.parametrize(
    "last",
    [
        *("All of the above", "all the above", "None of these.", "Both of these", "Neither", "**None** of them"),
        *(
            "All of the above are correct",
            "none of the mentioned",
            "All three",
            "Other than these",
            "Any one of the above",
            "वरील सर्व",
        ),
    ],
)
def test_an_option_about_the_others_stays_last_while_they_shuffle(last):
    for found in (orders(last, "p", "q", "r"), orders("p", last, "q", "r")):
        assert len(found) == 6
        assert {order[-1] for order in found} == {last.replace("*", "")}


def test_all_comes_before_none():
    found = orders("None of these", "All of the above", "p", "q")
    assert found == {(*pair, "All of the above", "None of these") for pair in ("pq", "qp")}


@pytest.mark.parametrize(
    ("options", "named"),
    [
        (("Both A and B", "p", "q", "r"), {0: "pq", 1: "pq", 2: "r"}),
        (("(a) and (c)", "p", "q", "r"), {0: "pr", 1: "q", 2: "pr"}),
        (("A and B only", "p", "q", "r", "s"), {0: "pq", 1: "pq", 2: "rs", 3: "rs"}),
        (("Either 1 or 2", "p", "q", "None of these"), {0: "pq", 1: "pq"}),
        (("p", "Both A & B", "q", "Neither A nor B"), {0: "pq", 1: "pq"}),
        (("A but not B", "p", "q"), {0: "p", 1: "q"}),
        (("Both C and D", "p", "q", "r"), {1: "p", 2: "qr", 3: "qr"}),
        (("A and B", "p", "q", "r", "B and C"), {0: "p", 1: "q", 2: "r"}),
    ],
)
def test_named_options_keep_their_letters(options, named):
    found = orders(*options)
    assert {place: "".join(sorted({order[place] for order in found})) for place in named} == named


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("Which turn?", ("Gear A and gear B", "Gear C", "The arm")),
        ("Which turn?", ("Both A and B", "Gear A", "Gear B")),
        ("(i) It slips. (ii) It creeps. Which hold?", ("Both (i) and (ii)", "Only the first", "Only the second")),
        ("Which hold?", ("1 and 2 only", "2 and 3 only", "1 and 3 only")),
        ("The roots are", ("2 and 3", "4", "5")),
        ("What happens?", ("none of the links moves", "all links turn", "both shafts turn alike")),
        ("How many?", ("one", "two", "all above the critical speed")),
        ("Is it?", ("No", "Yes", "a nut and a bolt")),
    ],
)
def test_options_that_only_seem_to_point_at_others_go_anywhere(text, options):
    assert len(orders(*options, text=text)) == 6


def test_a_right_option_that_could_name_either_of_two_pairs_is_refused():
    (fault,) = faults_of(orders, "Both B and C", "p", "q", "r")
    assert fault.startswith("q.yaml:4: it is not known which options `Both B and C` names")
    assert orders("Both B and C", "p", "q", "r", more="  shuffle: false\n  place: 4") == {(*"pqr", "Both B and C")}


@pytest.mark.parametrize(
    ("more", "warning"),
    [
        (
            "answer: [{passage: 'Option B is right, since the teeth engage.'}]",
            "q.yaml:6: answer item 1: warning: the key says `Option B`",
        ),
        ("note: Accept (C) too.", "the note says `Accept (C)`"),
        ("answer: [{points: ['(b) is wrong.']}]", "the key says `(b) is wrong`"),
        ("note: The first option is a slip.", "`first option`"),
        ("note: 'Ans: A'", "`Ans: A`"),
        ("note: Option D is never right here.", ""),
        ("note: The answer is a chain. Angle B is right-angled.", ""),
        ("  shuffle: false\n  place: 2\nnote: Option B is right.", ""),
    ],
)
def test_check_warns_of_a_letter_in_the_key(tmp_path, more, warning):
    result = checked(tmp_path, source("Chain", "Belt", "Rope", "None of these", more=more))
    assert result.exit_code == 0
    assert warning in result.output
    assert ("the options are shuffled" in result.output) == bool(warning)


def test_check_says_how_it_read_the_letters(tmp_path):
    assert "read with the right option first" in checked(tmp_path, source("p", "q", "r", "Neither A nor B")).output


def test_a_quiz_does_not_move_an_option_that_depends_on_its_place(tmp_path):
    path = write(tmp_path / "q.yaml", source("All of the above", "p", "q", "r"))
    said = {kind: run("export", path, "--format", kind, "-o", tmp_path / name).output for kind, name in FILES.items()}
    assert "<shuffleanswers>false" in (tmp_path / "m.xml").read_text()
    assert "turn off shuffling" in said["gift"]
    with zipfile.ZipFile(tmp_path / "q.zip") as package:
        (item,) = (text for name in package.namelist() if "simpleChoice" in (text := package.read(name).decode()))
    assert 'shuffle="true"' in item
    assert item.count('fixed="true"') == 1
    assert 'identifier="option_4" fixed="true">All of the above' in item
