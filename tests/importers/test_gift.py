import random
import re

import pytest

from stepmark.importers.gift import read_gift
from tests.importers.banks import outcomes, refusal, taken
from tests.importers.test_markup import signs


def test_a_bank_with_a_category_comments_and_names():
    first, second = outcomes(
        "// Our bank\n$CATEGORY: $course$/top/Machines/Cams//followers\n\n"
        "// [id:cam-1] [tag:apply] [tag:old]\n::Cam\\: one::[html]A <b>cam</b> is {\n"
        "  ~a lower pair#No surface touches.\n  // not an option\n  =a higher pair\n  ####Line contact.\n}\n\n"
        "Two {T}",
        "bank.txt",
    )
    assert {key: first.keys[key] for key in ("id", "subject", "topic", "bloom", "text", "options")} == {
        "id": "cam-1",
        "subject": "Machines",
        "topic": "cams-followers",
        "bloom": "apply",
        "text": "A **cam** is",
        "options": {"right": "a higher pair", "wrong": ["a lower pair"]},
    }
    assert first.key.endswith("Line contact.\n• a lower pair: No surface touches.")
    assert first.source.startswith("# Imported from bank.txt, line 5: Cam: one\n")
    assert second.right == "True"


@pytest.mark.parametrize(
    ("source", "key"),
    [
        ("Q {FALSE#It is not.#Quite so.}", "Answer: (B) False\n• True: It is not.\n• False: Quite so."),
        ("Q {=Watt =Porter}", "Watt\nor Porter"),
        ("Q {=v \\= u + at}", "v = u + at"),
        ("Q {#4.5:0.05}", "Answer: Answer = 4.5  (accept 4.45 to 4.55)"),
        ("Q {#4..5}", "Answer: Answer = 4.5  (accept 4 to 5)"),
        ("Q {#=%50%4:1 =-2e3:0}", "Answer: Answer = −2000\nNote: 4 (± 1) earns 50 % of the marks."),
        ("Q {####Belts stretch.}", "Belts stretch."),
        ("Q {~p~q=r}", "Answer: (A) r"),
        ("Q { ~ p = q ~ r }", "Answer: (A) q"),
        ("Q {~%100%x ~y}", "Answer: (A) x"),
    ],
)
def test_each_kind_of_answer(source, key):
    assert taken(source, "bank.gift").key.endswith(key)


def test_a_missing_word_becomes_a_blank():
    assert taken("A {=cam ~nut} lifts it.", "b.gift").text.startswith("A _____ lifts it.\n")


@pytest.mark.parametrize("maths", [r"\\(\\nu \= \\frac\{a\}\{b\}\\)", r"\(\nu \= \frac\{a\}\{b\}\)"])
def test_maths_with_its_backslashes_doubled_or_not(maths):
    assert taken(f"Find {maths}.\\nNow. {{}}", "b.gift").keys["text"] == "Find $\\nu = \\frac{a}{b}$.\\\nNow."


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ("Q {=v = u + at}", "Write \\="),
        ("Q {=v=u+at}", "Write \\="),
        ("Q {=speed=distance/time}", "Write \\="),
        ("Q {~x ~F=ma}", "Write \\="),
        ("Q {=v=u~v=at}", "Write \\="),
        ("Q {\n=p =q\n~r\n}", "Write \\="),
        ("Q {\n==SUM(A1)\n~=AVG(A1)\n}", "Write \\="),
        ("Q {~%30%a ~%30%b ~c}", "do not make full credit"),
        ("Q {Pick: ~b =c}", "before the first option"),
        ("Q {=p -> q =r = s -> t}", "is no pair"),
        ("Q {" + "=a" * 1001 + "}", "more than 1,000 answers"),
        ("Q {#four}", "`four` is not a number"),
        ("Sets {1} and {2}.", "unclear which of its braces"),
        ("Q {=a", "no partner"),
        ("Only words", "a description"),
    ],
)
def test_a_key_that_could_be_misread_is_refused(source, cause):
    assert cause in refusal(source, "bank.gift")


@pytest.mark.parametrize(
    ("answers", "right", "wrong"),
    [
        ("{~belt ~=chain ~rope}", "chain", ["belt", "rope"]),
        ("{~belt~=chain}", "chain", ["belt"]),
        ("{\n~=chain\n~belt\n}", "chain", ["belt"]),
        ("{~belt=chain}", "chain", ["belt"]),
        ("{belt ~rope =chain}", "chain", ["belt", "rope"]),
        ("{\n=F\n~F = ma\n~m\n}", "F", ["F = ma", "m"]),
        ("{~v = u =v = u + at}", "v = u + at", ["v = u"]),
        ("{=chain#since x=1 ~belt}", "chain", ["belt"]),
        (r"{~\(x=\frac{1}{2}\) =\(x =2\)}", "$x =2$", [r"$x=\frac{1}{2}$"]),
        ('{~<span class="a">it&#39;s</span> =its}', "its", ["it's"]),
        ("{\n~belt\n\n=chain\n\n}", "chain", ["belt"]),
        ("\n\n{=chain ~belt}", "chain", ["belt"]),
        ("{true}", "True", ["False"]),
    ],
)
def test_a_slip_whose_meaning_is_plain_is_forgiven(answers, right, wrong):
    options = taken(f"Which of {{1, 2}}? {answers}", "b.gift").keys["options"]
    assert (options["right"], options["wrong"]) == (right, wrong)


def test_questions_without_empty_lines_between_them_are_parted():
    source = "::One::Belts slip. {T}\n$CATEGORY: Cams\n// [id:two]\n::Two::Cams slip. {F}\nWhich? {=x ~y}\n"
    found = [(read.keys["id"], read.keys.get("topic"), read.right) for read in outcomes(source, "b.txt")]
    assert found == [("one", None, "True"), ("two", "cams", "False"), ("b", "cams", "x")]


def test_missing_words_and_numbers_become_blanks():
    keys = taken("A {=cam=disc} has {#1..3} lobes, and {~does =does not} slip.", "b.gift").keys
    assert keys["text"].replace("does not / does", "does / does not") == (
        "A ____ has ____ lobes, and ____ (does / does not) slip."
    )
    assert keys["blanks"] == [["cam", "disc"], {"answer": "Answer2"}, "does not"]
    assert (keys["steps"][0]["eq"], keys["answers"]) == ("Answer2 = 2", {"Answer2": {"accept": 1}})
    assert taken("A {1:MC:~=cam~nut} and a {1:SA:=rod}.", "b.gift").keys["blanks"] == ["cam", "rod"]


def test_matching_with_a_distractor():
    match = taken("Match. {\n=F = ma -> Newton\n=V -> Volta\n= -> Ohm\n}", "b.gift").keys["match"]
    assert match == {"pairs": [["F = ma", "Newton"], ["V", "Volta"]], "extra": ["Ohm"]}


def test_options_with_no_right_one_have_no_model_answer():
    assert taken("Q {~belt ~rope}", "b.gift").keys["no_answer"] is True


def test_a_description_goes_above_its_questions_or_is_listed():
    source = (
        "::Ex 1.0::A belt runs.\n\n::Ex 1.1::It slips. {T}\n\n::Ex 2.1::Cams lift. {T}\n\nThe end.\n\nDefine creep."
    )
    first, second, passed, theory = outcomes(source, "b.gift")
    assert (first.keys["text"], second.keys["text"]) == ("A belt runs.\n\nIt slips.", "Cams lift.")
    assert (passed.warning, passed.place.line, theory.keys["no_answer"]) == (True, 7, True)


def test_escaped_text_is_read_back_whatever_it_holds():
    def escaped(text):
        return re.sub(r"[\\~=#{}:]", r"\\\g<0>", text).replace("\n", "\\n")

    rng = random.Random(9)
    for _ in range(500):
        text, *options = (f"x{signs(rng)}" for _ in range(4))
        right = rng.randrange(3)
        marked = (f"{'~='[index == right]}{escaped(option)}" for index, option in enumerate(options))
        (draft,) = read_gift(f"[plain]{escaped(text)} {{{rng.choice([' ', chr(10)]).join(marked)}}}", "b")
        assert draft.text.text == text
        assert [(response.content.text, response.credit) for response in draft.responses] == [
            (option, 100 * (index == right)) for index, option in enumerate(options)
        ]
