"""What Moodle and Canvas refuse or misread. The limits and Moodle's readings come from those programs' source."""

import json
import re
from decimal import Decimal
from html import unescape
from xml.etree.ElementTree import fromstring

import pytest
from markupsafe import Markup

import stepmark
from stepmark.api.formats import export_formats
from stepmark.exporters import gift, moodle, qti12
from stepmark.exporters.lms.canvas_limits import stored_length, within
from tests.exporters.lms import samples
from tests.exporters.lms.samples import bundle, task_and_losses, unzipped, words
from tests.support import write


def source(**keys):
    return json.dumps({"id": "asked", "marks": 1, "text": "Say.", **keys}, ensure_ascii=False)


def calculated(formula, **keys):
    return source(text="Use {{ a }}.", given={"a": 7}, steps=[{"eq": f"x = {formula}", "marks": 1, **keys}])


def canvas(*questions):
    """The items, and what the lecturer is told."""
    written = qti12.write(bundle(*questions))
    files = [fromstring(data) for name, data in unzipped(written.data).items() if name.endswith(".xml")]
    return [item for file in files for item in file.iterfind(".//{*}item")], " ".join(
        loss.what for loss in written.losses
    )


def comment(item):
    return item.findtext("{*}itemfeedback[@ident='general_fb']//{*}mattext")


def cloze(text):
    return fromstring(moodle.write(bundle(text)).data).findtext("question[@type='cloze']/questiontext/text")


@pytest.mark.parametrize(
    ("name", "format", "better"),
    [("a.txt", None, None), ("a.gift", None, "a.txt"), ("a.out", "gift", "a.txt"), ("a.out", "moodle", "a.xml")],
)
def test_a_name_that_moodle_refuses_is_written_with_a_remark(tmp_path, name, format, better):
    asked = write(tmp_path / "pair.yaml", samples.CHOICE)
    done = stepmark.export_bank(asked, output=tmp_path / name, format=format)
    assert "screw pair" in done.file.read_text("utf-8")
    assert [f"Rename it {better} " in warning.message for warning in done.warnings] == ([True] if better else [])


def test_the_usual_ending_of_gift_is_moodles():
    assert export_formats()["gift"] == ".txt"


def test_a_length_allows_for_what_canvas_rewrites():
    assert stored_length("1\xa0M × θ म\n") == len("1&nbsp;M &times; &theta; म\r\n")


def test_a_comment_that_is_long_for_its_styles_keeps_every_word():
    points = [f"Point {number} is $x_{{{number}}}$." for number in range(80)]
    table = "| a | b |\n|---|---|\n| 1 | 2 |"
    (item,), said = canvas(source(answer="\n\n".join([*points, table])))
    assert len(comment(item)) <= 5120
    assert re.findall(r"Point (\d+)", comment(item)) == [str(number) for number in range(80)]
    assert '<table border="1">' in comment(item)
    assert not said


def test_maths_is_unchanged_when_its_styles_go():
    styled = Markup(r'<p class="sm-equation"><span class="sm-part" style="margin: 0">\(a &amp; b\)</span></p>')
    assert within(styled, 40) == r"<p>\(a &amp; b\) </p>"


@pytest.mark.parametrize("form", ["{}\n\n", "- {}\n", "1. {}\n"])
def test_a_comment_that_cannot_fit_is_shortened_and_both_readers_are_told(form):
    answer = "".join(form.format(f"Point {number} " + "it slips × " * 20) for number in range(40))
    (item,), said = canvas(source(answer=answer))
    assert 4500 < len(comment(item).replace("×", "&times;")) <= 5120
    assert "Point 0 " in comment(item)
    assert words(comment(item)).endswith("Ask your lecturer for it.]")
    assert "the end of its solution" in said


def test_a_shortened_solution_keeps_its_answer():
    (item,), said = canvas(calculated("2*a", passage="Think well. " * 500))
    assert len(comment(item)) <= 5120
    assert re.search(r"Ask your lecturer.*Answer:.*14", words(comment(item)))
    assert "the end of its solution" in said


def test_a_text_that_canvas_would_throw_away_is_left_out_by_name():
    items, said = canvas(source(text="Read this well. " * 1100, answer="Yes."), samples.THEORY)
    assert [item.get("title") for item in items] == ["slip"]
    assert "asked is left out" in said


@pytest.mark.parametrize(
    ("formula", "decimals", "typed"), [("10/a", 6, "1.4286"), ("1/a", 5, "0.1429"), ("-22/a", 8, "-3.1429")]
)
def test_canvas_takes_the_right_answer_after_rounding_it(formula, decimals, typed):
    (item,), said = canvas(calculated(formula, decimals=decimals))
    low, high = (Decimal(item.findtext(f".//{{*}}{test}")) for test in ("vargte", "varlte"))
    assert low <= Decimal(typed) <= high < low + Decimal("0.0002")
    assert "four decimal places" in said


def test_a_questions_own_words_are_no_box_in_canvas():
    items, _ = canvas(source(marks=2, text="In [blank1], ____ and ____.", blanks=["a", "b"]))
    assert [item.findtext(".//{*}fieldentry") for item in items] == ["short_answer_question"] * 2


@pytest.mark.parametrize("answer", ["a<b", "<p>", "R&D", "a &", "&lt;", "x}#~y", "C:\\dir\\", "a\\}", "=%5%"])
def test_moodle_reads_a_short_answer_as_it_is_typed(answer):
    text = cloze(source(text="It is ____.", blanks=[answer]))
    # Moodle ends an answer at the first ~, # or } that follows no backslash or ampersand.
    found = re.search(r"SHORTANSWER:=(.+?)(?<![\\&])(?<!&amp;)([~#}].*)", text)
    assert unescape(found[1]).replace(r"\}", "}").replace(r"\#", "#") == answer
    assert found[2] == "}.</p>"


def test_gift_keeps_an_answer_that_looks_like_a_format():
    assert b"=%100%[plain][html]\n" in gift.write(bundle(source(text="It is ____.", blanks=["[html]"]))).data


def test_an_answer_with_curly_quotes_can_be_typed():
    task, _ = task_and_losses(source(text="It is ____.", blanks=["Hooke’s law"]))
    assert task.gaps[0].key.accepted == ("Hooke’s law", "Hooke's law")


def test_a_tiny_number_is_asked_for_with_its_power_of_ten():
    asked = source(
        text="{{ a }} gives ____ in all.", given={"a": 7}, steps=[{"eq": "x = a*1.3e-34"}], blanks=[{"answer": "x"}]
    )
    assert re.search(r"NUMERICAL:=9\.1:0[.\d]*\} × 10⁻³⁴", words(cloze(asked)))


@pytest.mark.parametrize(
    "pair", [("long " * 60 + "a", "long " * 60 + "b"), ("R&D " * 40, "b"), (r"$\mathbf{v}$", "$v$")]
)
def test_a_column_that_no_menu_holds_is_listed_and_chosen_by_letter(pair):
    task, _ = task_and_losses(source(match={"pairs": dict(zip(("One", "Two"), pair, strict=True))}))
    listed = {block.inlines[0]: block.inlines[2:] for block in task.stem[1:]}
    assert [letter.text for letter in listed] == ["(a)", "(b)"]
    short, _ = task_and_losses(source(match={"pairs": {"One": pair[0], "Two": "zzz"}}))
    first = short.stem[1].inlines[2:] if short.stem[1:] else short.columns.rows[0][1]
    assert listed[task.columns.rows[0][1][0]] == first
