import pytest

from stepmark.importers.option_order import depends_on_order
from stepmark.solve.solver import solve
from tests.importers.banks import answer, choice, field, question, quiz, taken


@pytest.mark.parametrize(
    "option",
    [
        "All of the above",
        "all the above",
        "None of these",
        "none of the mentioned",
        "Both A and B",
        "both (a) & (b)",
        "A, B and C",
        "a, c",
        "Neither a nor b",
        "Either (A) or (C)",
        "Only B",
        "1 and 3",
        "Both",
        "Same as option A",
        "Any one of the above.",
        "b) a higher pair",
        "वरील सर्व",
        "यापैकी नाही",
    ],
)
def test_options_that_point_at_others_are_known(option):
    assert depends_on_order(["a lower pair", option])


@pytest.mark.parametrize(
    "option",
    [
        "a nut and a bolt",
        "above the critical speed",
        "all links turn",
        "2.5 m/s",
        "both shafts turn alike",
        "Type A",
        "12 and 24",
    ],
)
def test_ordinary_options_may_be_shuffled(option):
    assert not depends_on_order(["a lower pair", option])


def test_all_of_the_above_stays_last_whatever_is_drawn():
    options = answer("slip", 0), answer("creep", 0), answer("All of the above"), "<shuffleanswers>1</shuffleanswers>"
    imported = taken(quiz(question("multichoice", "Speed is lost by", *options)))
    assert imported.keys["options"] == {
        "right": "All of the above",
        "wrong": ["slip", "creep"],
        "shuffle": False,
        "place": 3,
    }
    imported.variant = solve(imported.variant.question, {}, (0, 2, 1))
    assert imported.options == ["slip", "creep", "All of the above"]


def test_feedback_that_names_a_letter_fixes_the_order():
    assert (
        taken(quiz(choice("Which?", "x", "y", more=field("generalfeedback", "Option B is a slip.")))).keys["options"][
            "place"
        ]
        == 1
    )


@pytest.mark.parametrize(
    "feedback",
    [
        "Ans. (b), since the teeth engage.",
        "The right one is B.",
        "A, C and D all touch over a surface.",
        "A is out, as belts slip.",
        "Only A has teeth.",
        "Key: b",
        "c) slips",
        "<p>Go with <b>D</b></p>",
        r"It must be \(B\).",
        "[a] slips",
        "See (iii).",
        "Answer: 2",
        "3 is correct",
        "The second one has teeth.",
        "The last two slip.",
        "It is the third.",
        "Unlike the former, it has teeth.",
        "La respuesta correcta es la b.",
        "La segunda opción.",
        "उत्तर: (ब)",
        "पर्याय २ बरोबर आहे",
    ],
)
def test_feedback_points_at_an_option_in_any_wording(feedback):
    assert depends_on_order(["Belt", "Chain", "Rope", "Cord"], [feedback], "Which drive has no slip?")


@pytest.mark.parametrize(
    "feedback",
    [
        "A chain has teeth, i.e. it cannot slip. A belt can, e.g. a V-belt.",
        "It draws 5 A at 20 °C, and F = m × a.",
        r"Since \(v = a + b\), it holds.",
        "Gear B is an idler.",
        "Newton's second law gives it, in 3 steps.",
        "The answer is 4 teeth.",
    ],
)
def test_other_feedback_leaves_the_shuffle(feedback):
    assert not depends_on_order(["4 teeth", "6 teeth"], [feedback], "How many has gear B?")


def test_moodle_shuffles_only_when_told():
    assert taken(quiz(question("multichoice", "Which?", answer("x", 0), answer("y")))).keys["options"]["place"] == 2


def test_several_right_options_are_lettered_and_the_key_has_their_letters():
    options = [answer("nut", 50), answer("bolt", 50), *(answer(word, 0) for word in ("cam", "belt", "gear"))]
    flags = "<single>false</single><shuffleanswers>true</shuffleanswers>"
    imported = taken(quiz(question("multichoice", "Which are threaded?", *options, flags)))
    offered = imported.text.split("\n")[2:]
    assert [line[:4] for line in offered] == ["(A) ", "(B) ", "(C) ", "(D) ", "(E) "]
    assert imported.key.split("\n") == [f"{line} (50 %)" for line in offered if line[4:] in ("nut", "bolt")]


def test_two_options_with_full_credit_are_both_in_the_key():
    imported = taken(quiz(question("multichoice", "Which?", answer("x"), answer("y", 0), answer("z"))))
    assert imported.key == "Any one of these:\n(A) x\n(C) z"


def test_nine_options_are_all_kept():
    imported = taken(quiz(question("multichoice", "Which?", *(answer(f"n{n}", 100 * (n == 8)) for n in range(9)))))
    assert (imported.text.count("\n"), imported.key) == (9, "(I) n8")


def test_part_credit_is_told_to_the_examiner():
    assert (
        "Note: z earns 33.3 % of the marks." in taken(quiz(choice("Which?", "x", "y", more=answer("z", 33.33333)))).key
    )
