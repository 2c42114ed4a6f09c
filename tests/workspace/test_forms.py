"""A question file in its form, and back: nothing is lost, and what is typed stays what it was."""

import random
import textwrap
from pathlib import Path

import pytest
import yaml

from stepmark.api.forms import Filled, TextOnly, empty_form, file_text, open_form, preview_form
from stepmark.load.folders import SHIPPED_QUESTIONS
from tests.web.small_course import words

TYPED = [
    "yes",
    "null",
    "1:2",
    "010",
    "Ratio: 2 to 1",
    "# x",
    "item #1",
    "50%",
    "$5 and $10",
    "{{",
    "{{ name }} and {% if %}",
    "a*b*c",
    "<b>bold</b> &amp;",
    "मराठी वाक्य",
    "   leading spaces",
    "- 5 °C",
    "[a, b]",
    'it\'s "so"',
    "C:\\temp",
    "  " + "a long line of words " * 8 + "that ends",
]
THEORY = """\
    # Fingerprint: 1a2b
    id: belts
    marks: 3   # as in the last paper
    text: |
      State two advantages of a belt drive,
      and sketch one.

    answer:
      # The easy part.
      - say: Advantages
        any: 2
        each: 1
        points:
          - It is 'quiet'.  # often forgotten
          # From the textbook.
          - "It is cheap."
          - It slips under overload.
      - {passage: Any neat sketch., marks: 1}
    # The end.
    """


def opened(text):
    form = open_form(textwrap.dedent(text))
    assert isinstance(form, Filled), form
    return form


def new(kind, marks="2", **own):
    form = empty_form(kind, {"marks": marks})
    form.own.update({"text": "Answer this."} | own)
    return form


def item(**fields):
    empty = dict.fromkeys(("say", "note", "any", "each", "marks"), "")
    return empty | dict.fromkeys(("passage", "points", "table", "picture")) | fields


def points(*texts):
    return [{"text": text, "marks": ""} for text in texts]


def options(*texts, right):
    return [{"text": text, "right": index in right} for index, text in enumerate(texts)]


def shown(form, total=""):
    return preview_form(form, "", Path("question.yaml"), "1", total)


def data(form):
    return yaml.load(file_text(form, ""), yaml.BaseLoader)


def unchanged_in_their_forms(paths):
    texts = {path.name: path.read_text("utf-8") for path in paths}
    forms = {name: form for name, text in texts.items() if isinstance(form := open_form(text), Filled)}
    assert [name for name, form in forms.items() if file_text(form, texts[name]) != texts[name]] == []
    return forms


def test_an_untouched_form_changes_no_byte():
    paths = sorted(SHIPPED_QUESTIONS.rglob("*.yaml"))[::40]
    assert len(unchanged_in_their_forms(paths)) >= 8


@pytest.mark.sweep
def test_every_shipped_question_opens_as_text_or_is_saved_unchanged():
    kinds = [form.kind for form in unchanged_in_their_forms(SHIPPED_QUESTIONS.rglob("*.yaml")).values()]
    assert kinds.count("theory") + kinds.count("choice") >= 397


@pytest.mark.parametrize("typed", TYPED)
def test_typed_text_stays_text_in_every_kind_of_field(typed):
    table = [["Point", typed], [typed, "b"]]
    forms = [
        new("theory", text=typed, items=[item(passage="x")]),
        new("theory", items=[item(points=points(typed, "x"), each="1")]),
        new("theory", items=[item(table=table, each="2")]),
        new("choice", options=options("x", typed, right=[0])),
        new("matching", pairs=[[typed, "x"], ["y", typed]]),
        new("blanks", text="It is ____.", blanks=[{"words": ["x", typed], "marks": "", "match_case": False}]),
    ]
    for form in forms:
        preview = shown(form).shown
        assert typed.strip() in words(preview.question + preview.solution), preview.faults
        assert opened(file_text(form, "")).own == form.own


def test_a_new_line_is_a_new_line_but_a_list_a_table_and_code_are_left_alone():
    typed = "Define:\n(a) slip\n(b) creep\n\n| A | B |\n|---|---|\n| 1 | 2 |\n\n```\nx = 1\ny = 2\n```"
    form = new("theory", text=typed, items=[item(passage="x")])
    assert data(form)["text"] == typed.replace("Define:", "Define:\\").replace("slip", "slip\\")
    assert opened(file_text(form, "")).own["text"] == typed


def test_what_word_pastes_is_made_storable():
    form = new("theory", text="First\x0bsecond:\xa0third\x00", items=[item(passage="x")])
    assert data(form)["text"] == "First\\\nsecond: third"


def test_a_new_question_is_a_tidy_file_with_a_free_name():
    form = new("theory", "4", text="State any four advantages of a V-belt.")
    form.own["items"] = [item(points=points("Compact", "", "No joint"), each="2"), item(passage="", marks="1")]
    form.tags.update(course="313313", unit="2", bloom="remember", co="CO2")
    assert file_text(form, "", {"state-four-advantages-belt"}) == textwrap.dedent("""\
        format: 1
        id: state-four-advantages-belt-2
        course: '313313'
        unit: 2
        co: CO2
        bloom: remember
        marks: 4
        text: State any four advantages of a V-belt.
        answer:
          each: 2
          points:
            - Compact
            - No joint
        """)


@pytest.mark.parametrize("text", ["घर्षण म्हणजे काय?", "Con", "2 + 2?"])
def test_wording_that_makes_no_file_name_gets_its_kind(text):
    assert "id: theory-question\n" in file_text(new("theory", text=text), "", ())


@pytest.mark.parametrize(
    ("change", "old", "new_text"),
    [
        (lambda form: form.tags.update(marks="4"), "marks: 3   #", "marks: 4   #"),
        (lambda form: form.tags.update(course="X1"), "marks: 3", "course: X1\nmarks: 3"),
        (lambda form: form.own["items"][0]["points"][0].update(text="Silent."), "It is 'quiet'.", "Silent."),
        (lambda form: form.own["items"][0]["points"].pop(1), '      - "It is cheap."\n', ""),
        (lambda form: form.own["items"][0].update(say=""), "- say: Advantages\n    any", "- any"),
        (
            lambda form: form.own["items"][0]["points"].extend(points("yes")),
            "overload.\n",
            "overload.\n      - 'yes'\n",
        ),
    ],
)
def test_a_change_touches_only_its_own_line(change, old, new_text):
    text, form = textwrap.dedent(THEORY), opened(THEORY)
    change(form)
    expected = text.replace(old, new_text)
    assert sorted(file_text(form, text).splitlines()) == sorted(expected.splitlines())


def test_every_comment_outlives_any_changes():
    text, choose = textwrap.dedent(THEORY), random.Random(1)
    comments = sorted(line[line.index("#") :] for line in text.splitlines() if "#" in line)
    for _ in range(12):
        form = opened(THEORY)
        listed = form.own["items"][0]["points"]
        choose.choice(listed)["text"] = choose.choice(["New.", "", "Two\nlines"])
        choose.shuffle(listed)
        form.own["items"] = choose.sample(form.own["items"], choose.randint(1, 2))
        saved = file_text(form, text)
        assert sorted(line[line.index("#") :] for line in saved.splitlines() if "#" in line) == comments
        assert (saved.startswith("# Fingerprint"), file_text(opened(saved), "")) == (True, file_text(form, ""))


@pytest.mark.parametrize(
    "rest",
    [
        "answer: One word.",
        "answer: [{passage: One word.}]",
        "answer: {figure: a.png}\nbloom: Analyze\nunit: II\nco: [2, 3]\nalso_for: 1½",
        "answer:\n- points: [a, b]\n  each: half",
        "options: {right: a, wrong: [b], shuffle: yes}",
        "options: {listed: [a, b]}\nno_answer: true",
        "match: {pairs: [{a: b}, [c, d]], extra: e}",
        "blanks: {right: a, match_case: no}",
    ],
)
def test_short_and_long_spellings_and_half_done_files_open_in_a_form(rest):
    text = f"marks: 2\ntext: A ____.\n{rest}"
    assert file_text(opened(text), text) == text


@pytest.mark.parametrize(
    ("rest", "reason", "line"),
    [
        ("answer: x\nsymbols: [a]", "`symbols`", 4),
        ("answer: x\ncolour: red", "`colour`", 4),
        ("answer:\n  - passage: x\n  - {figure: {draw: beam}, marks: 1}", "`answer`", 5),
        ("answer:\n  passage: x\n  so: y", "`so`", 5),
        ("answer: It is {{ 2 * 3 }}.", "`passage`", 3),
        ("answer: x\ncourse: [a, b]", "`course`", 4),
        ("options: {right: a, wrong: [b]}\nanswer: [{passage: x}, {passage: y}]", "`answer`", 4),
        ("answer: {points: [{text: [a]}]}", "does not fit", None),
        ("answer: &same x\nnote: *same", "laid out", None),
        ("answer: a: b", "layout", 3),
    ],
)
def test_a_file_that_a_form_would_not_keep_whole_opens_as_text(rest, reason, line):
    why = open_form(f"marks: 2\ntext: Why?\n{rest}\n")
    assert isinstance(why, TextOnly)
    assert (reason in why.reason, why.line) == (True, line), why


def test_a_question_with_no_model_answer_is_given_one():
    text = "# Imported\nmarks: 2\ntext: Define slip.\nno_answer: true\n"
    form = opened(text)
    form.own["items"] = [item(passage="Relative motion.")]
    assert file_text(form, text) == text.replace("no_answer: true", "answer: Relative motion.")

    text = "marks: 1\ntext: Which?\nno_answer: true\noptions: {listed: [a, b, c]}\n"
    form = opened(text)
    form.own["options"][1]["right"] = True
    assert file_text(form, text) == "marks: 1\ntext: Which?\noptions:\n  right: b\n  wrong: [a, c]\n"


@pytest.mark.parametrize(
    ("texts", "right", "explanation", "place"),
    [
        (("x", "y", "z", "All of the above"), 1, "", None),
        (("x", "y", "z", "Both A and B"), 0, "", None),
        (("x", "y", "z", "Both A and B"), 2, "", "3"),
        (("x", "y", "z", "Both B and C"), 3, "", "4"),
        (("x", "y", "z"), 1, "Option B is right.", "2"),
    ],
)
def test_letters_mean_the_options_that_the_form_showed(texts, right, explanation, place):
    form = new("choice", options=options(*texts, right=[right]), explanation=explanation)
    assert data(form)["options"].get("place") == place


def test_several_right_options_are_lettered_in_the_wording():
    form = new("choice", options=options("2", "4", "5", right=[0, 2]), explanation="They have no factors.")
    preview = shown(form).shown
    assert words(preview.question) == "Answer this. Select one or more: (A) 2 (B) 4 (C) 5"
    assert words(preview.solution) == "Answer: (A) and (C) They have no factors. 2 M"
    assert opened(file_text(form, "")) == form


def test_moving_a_pair_is_saved():
    text = "marks: 2\ntext: Match.\nmatch:\n  pairs:\n    Force: N  # first\n    Power: W\n"
    form = opened(text)
    form.own["pairs"].reverse()
    assert file_text(form, text) == "marks: 2\ntext: Match.\nmatch:\n  pairs:\n    Power: W\n    Force: N  # first\n"


@pytest.mark.parametrize(
    ("form", "trail"),
    [
        (new("theory"), ("answer",)),
        (new("theory", items=[item(passage="a"), item(passage="b")]), ("answer", 0)),
        (new("choice", options=options("a", "b", right=[])), ("options",)),
        (new("choice", options=options("a", "", "Both A and C", right=[0])), ("options",)),
        (new("matching", pairs=[["a", "b"], ["c", ""]]), ("match", "pairs", 1)),
        (new("blanks"), ("blanks",)),
    ],
)
def test_what_is_missing_is_said_without_the_names_of_keys_and_the_wording_shows(form, trail):
    preview = shown(form)
    (missing,) = preview.missing
    assert (missing.place.trail, "`" in missing.message, preview.shown.faults) == (trail, False, ())
    assert "Answer this." in preview.shown.question


def test_an_answer_that_is_short_of_the_marks_is_shown_as_far_as_it_goes():
    preview = shown(new("theory", "4", items=[item(points=points("First"), each="1")]), total="1")
    assert "First" in preview.shown.solution
    assert [fault.place.trail for fault in preview.missing] == [("marks",)]
