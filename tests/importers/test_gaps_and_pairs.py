"""Moodle's cloze and matching questions and their kin."""

import pytest

from tests.importers.banks import answer, attached, field, picture, question, quiz, refusal, taken


def cloze(text, *parts):
    return taken(quiz(question("cloze", text, *parts)))


def matching(*pairs, more="", files=""):
    each = (
        f'<subquestion format="html"><text><![CDATA[{left}]]></text>{files}<answer><text>{right}</text></answer>'
        "</subquestion>"
        for left, right in pairs
    )
    return taken(quiz(question("matching", "Match.", *each, more)))


@pytest.mark.parametrize(
    ("gap", "shown", "blank"),
    [
        ("{1:SHORTANSWER:=cam~%100%disc~*#No.}", "____", ["cam", "disc"]),
        ("{:MW:=cam}", "____", "cam"),
        ("{1:SAC:=mA}", "____", {"right": "mA", "match_case": True}),
        ("{1:SHORTANSWER_C:=mA}", "____", {"right": "mA", "match_case": True}),
        (r"{1:SA:=C\# \} a\/b &amp; it&#39;s}", "____", "C# } a/b & it's"),
        ("{1:SA:=<span>cam</span>&nbsp;}", "____", "cam"),
        ("{ 1 : sa : =cam}", "____", "cam"),
        ("{1:MC:nut~=cam#Yes~%0%=rod}", "____ (nut / cam / =rod)", "cam"),
        ("{1:MULTICHOICE_H:~=cam~nut}", "____ (cam / nut)", "cam"),
        (r"{1:MCV:\(\frac{1\}{2\}\)~=\(x^{2}\)}", r"____ ($\frac{1}{2}$ / $x^{2}$)", "$x^{2}$"),
    ],
)
def test_each_way_to_write_a_gap(gap, shown, blank):
    keys = cloze(f"It is {gap} on a {{1:SA:=shaft}}.").keys
    assert (keys["text"], keys["blanks"], keys["marks"]) == (f"It is {shown} on a ____.", [blank, "shaft"], 2)


def test_numbers_keep_their_tolerances_weights_and_part_credit():
    imported = cloze("{3:NUMERICAL:%50%9:0.1#Halve it~=4,500:0,05} and {1:NM:=-1.23456e2}")
    first, second = imported.variant.answers
    assert [float(number) for number in (first.value, *first.accept, second.value)] == [4.5, 4.45, 4.55, -123.456]
    assert [blank["marks"] for blank in imported.keys["blanks"]] == [3, 1]
    assert "In blank (1), 9 (± 0.1) earns 50 % of the marks." in imported.key
    assert "Halve it" in imported.key


def test_gaps_in_tables_and_maths_and_beside_the_authors_own_rule():
    table = "<table><tr><td>a</td><td>b</td></tr><tr><td>{1:SA:=p}{1:SA:=q}</td><td>___</td></tr></table>"
    imported = cloze(rf"{table}\(x_{{1:MC:1~=2}} = \frac{{{{1:NM:=3}}}}{{4}}\)")
    assert imported.keys["blanks"] == ["p", "q", "2", {"answer": "Answer4"}]
    assert imported.text.endswith("For (3), choose from: 1 / 2")


def test_a_gap_that_touches_a_formula():
    imported = cloze(r"\(x=\){1:NM:=2}\(\pi\)")
    assert (imported.keys["text"], imported.remarks) == (r"$x=$ ____ $\pi$", ())


def test_long_options_and_several_right_ones_are_lettered():
    imported = cloze("Use {1:MCV:a belt in m/s~=a chain} for {2:MR:=lifts~fans~=cranes}.")
    assert imported.keys["blanks"] == [{"right": ["(b) a chain", "b"], "marks": 1}, {"right": "a, c", "marks": 2}]
    assert "For (2), write the letters of all that apply:\n(a) lifts\n(b) fans\n(c) cranes" in imported.text


def test_options_that_are_pictures_are_lettered():
    shown, files = '<img src="@@PLUGINFILE@@/a.png">', attached("a.png", picture())
    imported = taken(quiz(question("cloze", f"{{1:SA:=cam}} is {{1:MCV:{shown}~={shown}}}", files=files)))
    assert imported.keys["blanks"] == ["cam", ["(b)", "b"]]
    assert imported.keys["text"].endswith("(a) Picture 1\\\n(b) Picture 2")


def test_general_feedback_that_points_at_an_option_keeps_a_gaps_order():
    imported = cloze("{1:SA:=cam} {1:MCS:zinc~=tin~lead~iron}", field("generalfeedback", "The second one is right."))
    assert imported.text.endswith("(a) zinc\n(b) tin\n(c) lead\n(d) iron")


def test_a_lone_choice_is_a_multiple_choice_question():
    keys = cloze("<p>Which lifts?</p><p>{2:MCVS:nut~=cam}</p>").keys
    assert (keys["text"], keys["options"], keys["marks"]) == ("Which lifts?", {"right": "cam", "wrong": ["nut"]}, 2)


def test_more_blanks_than_a_question_may_have_are_keyed_in_words():
    imported = cloze(" ".join(f"w {{1:SA:=x{number}}}" for number in range(1, 23)))
    assert imported.keys["answer"][21] == {"passage": "(22) x22", "marks": 1}
    assert imported.text.endswith("w (22) ________")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("{1:SA:cam}", "in blank 1, no answer has full credit"),
        ("{1:SA:=a} {1:MC:p~q}", "in blank 2, no option has full credit"),
        ("{1:NM:=four}", "in gap 1, the answer `four` is not a number"),
        ("{1:SA:=cam", "no } at its end"),
        ("{1:SA:=a} {1:REGEXP:=a.*}", "the type REGEXP"),
        ("A {#1}.", "whose answers are not in the file"),
        ("{1:SA:=a} <span hidden>{1:SA:=b}</span>", "one of its gaps is hidden"),
    ],
)
def test_a_gap_without_a_sure_key_is_refused(text, cause):
    assert cause in refusal(quiz(question("cloze", text)))


def test_matching_with_a_shared_partner_and_a_distractor():
    imported = matching(("Work", "joule"), ("<b>Heat</b>", "joule"), ("Force", "newton"), ("", "kelvin"))
    assert imported.keys["match"] == {
        "pairs": [["Work", "joule"], ["**Heat**", "joule"], ["Force", "newton"]],
        "extra": ["kelvin"],
    }
    assert (imported.keys["marks"], imported.remarks) == (
        1.5,
        ("its marks are 1.5, not 1, so that each pair has its own in halves",),
    )


def test_pairs_that_two_columns_cannot_hold_become_blanks():
    assert matching(("Top", "B"), ("Foot", "A")).keys["blanks"] == ["B", "A"]
    many = matching(*((f"p{number}", f"q{number}") for number in range(13)))
    assert many.keys["blanks"] == [f"q{number}" for number in range(13)]


def test_pictures_in_a_column_are_named_and_feedback_by_letter_is_left_out():
    shown, files = '<img src="@@PLUGINFILE@@/a.png">', attached("a.png", picture())
    imported = matching((shown, "cam"), (shown, "nut"), more=field("generalfeedback", "1-a, 2-b"), files=files)
    assert imported.keys["match"]["pairs"] == [["Picture 1", "cam"], ["Picture 2", "nut"]]
    assert "note" not in imported.keys


@pytest.mark.parametrize(("kind", "tag"), [("gapselect", "selectoption"), ("ddwtos", "dragbox")])
def test_missing_words_are_offered_by_group(kind, tag):
    listed = zip(("cam", "rod", "nut", "up", "down"), "11122", strict=True)
    choices = (f"<{tag}><text>{text}</text><group>{group}</group></{tag}>" for text, group in listed)
    imported = taken(quiz(question(kind, "A [[1]] moves a [[2]] [[4]].", *choices)))
    assert imported.keys["blanks"] == ["cam", "rod", "up"]
    lead, _, offered = imported.text.split("\n")[-1].partition(": ")
    assert (lead, sorted(offered.split(" / "))) == ("For (1), (2), choose from", ["cam", "nut", "rod"])


def test_gapfill():
    source = question("gapfill", "A [cam|disc] lifts a [rod].", "<answerdisplay>gapfill</answerdisplay>")
    assert taken(quiz(source)).keys["blanks"] == [["cam", "disc"], "rod"]


def test_ordering_matches_each_place_with_its_item():
    strokes = (answer(stroke, place) for place, stroke in enumerate(("suction", "compression", "power"), 1))
    pairs = taken(quiz(question("ordering", "Order them.", *strokes))).keys["match"]["pairs"]
    assert pairs == [["1st", "suction"], ["2nd", "compression"], ["3rd", "power"]]
