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
        ("Q {~a~b=c}", "Answer: (A) c"),
        ("Q { ~ a = b ~ c }", "Answer: (A) b"),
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
        ("Q {\n=F\n~F = ma\n~m\n}", "Write \\="),
        ("Q {~x ~F=ma}", "Write \\="),
        ("Q {=a#since x=1 ~b}", "Write \\="),
        ("Q {~a ~b}", "no option has full credit"),
        ("Q {~%30%a ~%30%b ~c}", "do not make full credit"),
        ("Q {a ~b =c}", "before the first option"),
        ("Q {=a -> b =c -> d}", "matching questions"),
        ("Q {#four}", "`four` is not a number"),
        ("Q {T}\nR {F}", "empty line between questions"),
        ("Q {=a", "no partner"),
        ("Only words", "a description"),
    ],
)
def test_a_key_that_could_be_misread_is_refused(source, cause):
    assert cause in refusal(source, "bank.gift")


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
