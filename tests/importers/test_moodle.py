import pytest

from stepmark.core.errors import Fault
from tests.importers.banks import (
    answer,
    choice,
    essay,
    field,
    outcomes,
    question,
    quiz,
    refusal,
    taken,
    units,
)
from tests.support import faults_of


def test_multiple_choice_keeps_its_key_tags_and_feedback():
    category = (
        '<question type="category"><category><text>$course$/top/Machines/Belt drives</text></category></question>'
    )
    imported = taken(
        quiz(
            category,
            question(
                "multichoice",
                "<p>Slip makes the driven pulley turn</p>",
                answer("faster", 0, "Slip loses speed."),
                answer("slower", 100, "Correct!"),
                field("generalfeedback", "The belt slides."),
                "<defaultgrade>2.0000000</defaultgrade><shuffleanswers>true</shuffleanswers>",
                "<idnumber>Slip 1</idnumber>",
                "<tags><tag><text>Understanding</text></tag><tag><text>2024</text></tag></tags>",
            ),
        )
    )
    assert imported.keys == {
        "format": 1,
        "id": "slip-1",
        "subject": "Machines",
        "topic": "belt-drives",
        "bloom": "understand",
        "marks": 2,
        "text": "Slip makes the driven pulley turn",
        "options": {"right": "slower", "wrong": ["faster"]},
        "answer": [{"passage": "The belt slides."}, {"passage": "- faster: Slip loses speed."}],
    }
    assert "# Tags: 2024\n" in imported.source
    assert imported.remarks == ()


@pytest.mark.parametrize(("true", "false", "right"), [(100, 0, "True"), (0, 100, "False")])
def test_true_false_goes_by_the_words_and_not_their_order(true, false, right):
    imported = taken(quiz(question("truefalse", "A cam is a link.", answer("false", false), answer("true", true))))
    assert (imported.options, imported.right) == (["True", "False"], right)


def test_short_answer_lists_alternatives_and_part_credit():
    answers = answer("Watt"), answer("Porter"), answer("flyball", 50), answer("*", 0, "Think of steam.")
    imported = taken(quiz(question("shortanswer", "Name a governor.", *answers, "<usecase>1</usecase>")))
    assert imported.key.split("\n") == [
        "Watt",
        "or Porter",
        "• Any other answer: Think of steam.",
        "Note: flyball earns 50 % of the marks.",
        "Capital and small letters must match.",
    ]


def test_numerical_keeps_every_digit_its_unit_and_its_tolerance():
    answers = answer("1234.5678", tolerance=0.002), answer("1234", 50, tolerance=1)
    imported = taken(quiz(question("numerical", "How long?", *answers, units(m=1, cm=100))))
    result = imported.answer()
    assert (str(result.value), str(result.quantity.unit)) == ("1234.5678", "m")
    assert [float(end) for end in result.accept] == [1234.5658, 1234.5698]
    assert "1234 m (± 1) earns 50 % of the marks." in imported.key
    assert "also be given in cm (× 100)" in imported.key


@pytest.mark.parametrize(
    ("number", "unit", "printed"),
    [
        ("250", "bags", "250 bags (± 1)"),
        ("-3", "kg", "−3 kg (± 1)"),
        ("3.14159265358979e9", "m", "3.14159265358979 × 10⁹ m (± 1)"),
    ],
)
def test_a_number_that_a_step_cannot_hold_is_given_in_words(number, unit, printed):
    assert taken(quiz(question("numerical", "What?", answer(number, tolerance=1), units(**{unit: 1})))).key == printed


def test_an_essay_without_a_model_answer_gets_none_invented():
    imported = taken(quiz(essay("Explain creep.", "")))
    assert imported.keys["no_answer"] is True
    assert imported.key.startswith("No model answer has been written")


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        (question("multichoice", "Which?", answer("a", 0), answer("b", 50)), "no option has full credit"),
        (question("multichoice", "Which?", answer("a")), "fewer than two"),
        (question("multichoice", "Which?", answer(""), answer("b", 0), answer("c", 0)), "right option is empty"),
        (question("multichoice", "Which?", answer("a", "lots"), answer("b", 0)), "`lots` is not a number"),
        (choice("Which?", "same", "same"), "two options are the same"),
        (choice("<p> </p>", "a", "b"), "no question text"),
        (question("truefalse", "So?", answer("true"), answer("false")), "exactly one"),
        (question("shortanswer", "What?", answer("*")), "no answer has full credit"),
        (question("numerical", "What?", answer("1,500")), "could be 1500 or 1.500"),
        (question("numerical", "What?", answer("4", 50)), "no answer has full credit"),
        (question("stack", "Solve."), "stack questions are not imported"),
        (question("description", "Read this."), "a description"),
        (question("essay", "Why?", "<defaultgrade>500</defaultgrade>"), "not 500"),
        (essay("Bad \x01 byte"), "damaged or invisible character"),
    ],
)
def test_what_has_no_sure_key_or_no_place_on_paper_is_refused(source, cause):
    assert cause in refusal(quiz(source))


@pytest.mark.parametrize(
    ("more", "remark"),
    [
        ("<defaultgrade>1.3</defaultgrade>", "its marks were 1.3 and are 1.5"),
        ("<defaultgrade>0</defaultgrade>", "its marks were 0 and are 0.5"),
        (field("hint", "Look again."), "hints are left out"),
        (answer("c", -50), "negative marks"),
        ("<hidden>1</hidden>", "hidden in Moodle"),
        (field("incorrectfeedback", "Go and read the chapter on cams again."), "any wrong answer is left out"),
        (field("generalfeedback", "<video src='x'></video>"), "general feedback is left out: it has a video"),
    ],
)
def test_what_is_changed_or_left_out_is_said_and_noted_in_the_file(more, remark):
    imported = taken(quiz(choice("Which?", "x", "y", more=more)))
    assert [remark in said for said in imported.remarks] == [True]
    assert remark in imported.source


def test_a_refusal_names_its_line_and_spares_the_others():
    first, second, third = outcomes(
        "\n\n" + quiz(essay("One"), question("matching", "x", name="Pairs"), essay("Two")), "b.xml"
    )
    assert (first.text, third.text) == ("One", "Two")
    assert isinstance(second, Fault)
    assert (second.place.line, second.place.context) == (6, "“Pairs”")


def test_html_that_was_typed_without_cdata_is_still_html():
    source = '<question type="essay"><questiontext><text>A <b>bold</b> step<br/>two</text></questiontext></question>'
    assert taken(quiz(source)).keys["text"] == "A **bold** step\\\ntwo"


@pytest.mark.parametrize(
    ("declared", "saved", "word"),
    [
        ("UTF-8", "utf-16", "Größe"),
        ("ISO-8859-1", "cp1252", "Größe"),
        ("windows-1251", "cp1251", "Шкив"),
        ("ISO-8859-1", "utf-8", "Größe"),
    ],
)
def test_encodings(declared, saved, word):
    assert taken(quiz(essay(word)).replace("UTF-8", declared).encode(saved)).text == word


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ('<!DOCTYPE quiz [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;">]><quiz>&b;</quiz>', "entities or a DTD"),
        ('<!DOCTYPE quiz [<!ENTITY a SYSTEM "other.txt">]><quiz>&a;</quiz>', "entities or a DTD"),
        ('<!DOCTYPE quiz SYSTEM "quiz.dtd"><quiz>&a;</quiz>', "entities or a DTD"),
        ("<quiz>\n<question>&nbsp;</question></quiz>", "bank.xml:2: this is not well-formed XML (undefined entity)"),
        ("<quiz>" + "<a>" * 5000, "nested too deeply"),
        ("<questestinterop/>", "not <quiz>"),
    ],
)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_unsafe_or_broken_xml_is_refused_whole(source, cause, encoding):
    (fault,) = faults_of(outcomes, source.encode(encoding), "bank.xml")
    assert cause in fault
