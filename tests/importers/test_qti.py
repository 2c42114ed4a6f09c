import html
from urllib.parse import quote

import pytest

from stepmark.core.errors import StepmarkError
from tests.importers.banks import outcomes, picture, refusal, taken
from tests.importers.qti_items import (
    assessment,
    box,
    declared,
    equal,
    feedback,
    interaction,
    item,
    listed,
    material,
    new_item,
    options,
    rule,
    zipped,
)

DRIVES = options("belt", "chain", "rope")
SEVERAL = options("belt", "chain", "rope", more='rcardinality="Multiple"')
CHOICE = interaction("choice", "<prompt>Which?</prompt>" + listed("simpleChoice", "belt", "chain", "rope"))
GIVEN = '<variable identifier="RESPONSE"/>'
IS_CHAIN = f'<match>{GIVEN}<baseValue baseType="identifier">chain</baseValue></match>'


def old(*parts, **about):
    return taken(assessment(item(*parts, **about)))


@pytest.mark.parametrize(
    "rules",
    [
        [rule("<other/>", show="general_fb", more='continue="Yes"'), rule(equal(2), 100)],
        [rule(equal(1), 0), rule(equal(2), "100.000"), rule(equal(3), 0)],
        [rule(equal(1), 0, "Add", "que_score"), rule(equal(2), 3, name="que_score")],
        [rule(equal(2), "SCORE.max"), rule("<other/>", 0), rule(equal("", ident="1"), 0)],
        [rule(equal(1), 1, "Add", "D2L_Incorrect"), rule(equal(2), 1, "Add", "D2L_Correct")],
        [rule(equal(1), -25, "Add"), rule(equal(3), 1, "Subtract"), rule(equal(2), 1, "Add")],
        [rule(f"<not>{equal(2)}</not>", 0), rule(f"<not>{equal(1)}</not>", 1)],
        [rule(equal(2), show="correct")],
    ],
)
def test_the_right_option_is_the_one_that_the_rules_reward(rules):
    assert old("Which?", DRIVES, *rules).keys["options"] == {"right": "chain", "wrong": ["belt", "rope"]}


def test_points_part_credit_feedback_and_topic():
    rules = rule(equal(1), 50, show="1_fb"), rule(equal(2), 100)
    after = feedback("general_fb", "Teeth engage.") + feedback("1_fb", "It creeps.")
    source = item("Which?", DRIVES, *rules, after=after, points_possible="2.0")
    imported = taken(assessment(source, title="Quiz 3: Belt drives"))
    assert (imported.keys["marks"], imported.keys["topic"]) == (2, "belt-drives")
    assert imported.key.endswith("Teeth engage.\n• belt: It creeps.\nNote: belt earns 50 % of the marks.")


@pytest.mark.parametrize(
    "rules",
    [
        [rule(f"<and>{equal(1)}<not>{equal(2)}</not>{equal(3)}</and>", 100)],
        [rule(f"{equal(1)}{equal(3)}<not>{equal(2)}</not>", 1, "Add")],
        [rule(equal(1), 50, "Add"), rule(equal(2), -50, "Add"), rule(equal(3), 50, "Add")],
    ],
)
def test_several_right_options(rules):
    key = old("Which slip?", SEVERAL, *rules).key
    assert ("belt" in key, "chain" in key, "rope" in key) == (True, False, True)


def test_options_that_no_rule_rewards_have_no_model_answer():
    assert old("Which?", DRIVES, rule("<other/>", 100)).keys["no_answer"] is True


def test_short_answers_and_an_essay():
    assert old("Name it.", box(), rule(equal("cam") + equal("disc"), 100)).key == "cam\nor disc"
    twice = (rule(equal(word), 100, "Add") for word in ("Cam", "cam", "disc"))
    assert old("Name it.", box(), *twice).key == "Cam\nor cam\nor disc"
    solution = feedback("solution", "It stretches.")
    assert old("Explain creep.", box(), after=solution, cc_profile="cc.essay.v0p1").key == "It stretches."


def within(low, high):
    return equal(low, test="vargte") + equal(high, test="varlte")


@pytest.mark.parametrize(
    ("test", "expected"),
    [
        (f"<or>{equal(4.5)}<and>{within(4.45, 4.55)}</and></or>", [4.5, 4.45, 4.55]),
        (within(-3, -2), [-2.5, -3, -2]),
        (within(137, 167) + equal(152), [152, 137, 167]),
        (f"<or>{equal('1.6e-19')}<and>{within('1.5e-19', '1.7e-19')}</and></or>", [1.6e-19, 1.5e-19, 1.7e-19]),
        (equal("0.0") + equal(42), [42, 42, 42]),
    ],
)
def test_a_number_with_its_range(test, expected):
    result = old("Find it.", box(kind="Decimal"), rule(test, 100)).answer()
    assert [float(number) for number in (result.value, *result.accept)] == expected


def test_blanks_and_dropdowns():
    fields = options("cam", "disc", ident="response_x", label="x") + options(
        "rod", "nut", ident="response_y", label="y"
    )
    rules = rule(equal(1, "response_x"), 50, "Add"), rule(equal(2, "response_y"), 50, "Add")
    typed = old("A [y] on a [x].", fields, *rules, question_type="fill_in_multiple_blanks_question")
    assert (typed.keys["text"], typed.keys["blanks"]) == ("A ____ on a ____.", [["rod", "nut"], ["cam", "disc"]])
    assert old("A [y] on a [x].", fields, *rules, question_type="multiple_dropdowns_question").keys["blanks"] == [
        "nut",
        "cam",
    ]
    both = f"<and><or>{equal('cam', 'x')}{equal('disc', 'x')}</or><or>{equal('rod', 'y')}</or></and>"
    blackboard = old("A [x] and [y].", box("x") + box("y"), rule(both, "SCORE.max"))
    assert blackboard.keys["blanks"] == [["cam", "disc"], "rod"]
    rules = rule(equal("cam", "x_ANS"), 100, name="Blank_1"), rule(equal("rod", "y_ANS"), 100, name="Blank_2")
    brightspace = old("A", box("x") + material("lifts a") + box("y"), *rules)
    assert (brightspace.keys["text"], brightspace.keys["blanks"]) == ("A ____ lifts a ____", ["cam", "rod"])


def test_matching_as_canvas_and_blackboard_write_it():
    expected = {"pairs": [["Force", "newton"], ["Work", "joule"]], "extra": ["watt"]}
    units, sides = ("joule", "watt", "newton"), (("f", "Force"), ("w", "Work"))
    fields = "".join(options(*units, ident=name, label=text) for name, text in sides)
    assert (
        old("Match.", fields, rule(equal(3, "f"), 50, "Add"), rule(equal(1, "w"), 50, "Add")).keys["match"] == expected
    )
    left = (
        f"<flow>{options('', '', '', ident=name, prefix=name)}<flow>{material(text)}</flow></flow>"
        for name, text in sides
    )
    right = "".join(f"<flow>{material(unit)}</flow>" for unit in units)
    fields = f'<flow>{"".join(left)}</flow><flow class="RIGHT_MATCH_BLOCK">{right}</flow>'
    rules = rule(equal("f3", "f"), show="correct"), rule(equal("w1", "w"), show="correct"), rule("<other/>", 0)
    assert old("Match.", fields, *rules).keys["match"] == expected


@pytest.mark.parametrize(
    "rules",
    [
        [rule(f"<and>{equal(3)}{equal(1)}{equal(2)}</and>", "SCORE.max")],
        [rule(equal(place, name), 1, "Add", "D2L_Correct") for name, place in ((1, 2), (2, 3), (3, 1))],
    ],
)
def test_ordering(rules):
    pairs = old("Order them.", options("belt", "chain", "rope", more='rcardinality="Ordered"'), *rules).keys["match"]
    assert [right for _, right in pairs["pairs"]] == ["rope", "belt", "chain"]


def calculated(formulas, answer):
    variable = '<vars><var name="x" scale="0"><min>2</min><max>9</max></var></vars>'
    stored = f'<var_sets><var_set><var name="x">3</var><answer>{answer}</answer></var_set></var_sets>'
    inside = f"<answer_tolerance>1%</answer_tolerance>{formulas}{variable}{stored}"
    after = f"<itemproc_extension><calculated>{inside}</calculated></itemproc_extension>"
    return old(r"Find \(\frac{x}{2}\) for [x].", box(), rule("<other/>", 100), after=after)


@pytest.mark.parametrize(
    "formulas",
    [
        '<formulas decimal_places="2"><formula>y = x^2</formula><formula>y/2 + log(10) - ln(e)</formula></formulas>',
        "<formula>{}</formula>".format(
            quote("<math><apply><divide/><apply><power/><ci>x</ci><cn>2</cn></apply><cn>2</cn></apply></math>")
        ),
        "<formula>{}</formula>".format(html.escape("<math><mn>0.5</mn><msup><mi>x</mi><mn>2</mn></msup></math>")),
    ],
)
def test_a_formula_question_becomes_a_template(formulas):
    imported = calculated(formulas, 4.5)
    assert (imported.keys["text"], float(imported.answer(x=8).value)) == (r"Find $\frac{x}{2}$ for {{ x }}.", 32)


def test_a_formula_that_does_not_give_its_stored_answer_is_not_trusted():
    imported = calculated("<formula>x*2</formula>", 7)
    assert (imported.keys["text"], imported.answer().value) == (r"Find $\frac{x}{2}$ for 3.", 7)
    assert "first set of numbers only" in imported.remarks[0]


@pytest.mark.parametrize(
    "image",
    [
        r'<img class="equation_image" src="https://lms.example/x" data-equation-content="\frac{1}{2}">',
        '<img src="/equation_images/%255Cfrac%257B1%257D%257B2%257D?scale=1">',
        '<img src="a.png" data-mathml="«math»«mfrac»«mn»1«/mn»«mn»2«/mn»«/mfrac»«/math»">',
    ],
)
def test_a_picture_of_a_formula_is_read_as_maths(image):
    assert old(f"Is {image} small?", DRIVES, rule(equal(1), 1)).keys["text"] == r"Is $\frac{1}{2}$ small?"


@pytest.mark.parametrize(
    ("address", "part"),
    [
        ("%24IMS-CC-FILEBASE%24/Uploaded%20Media/Cam.png?canvas_download=1", "web_resources/Uploaded Media/Cam.png"),
        ("@X@EmbeddedFile.requestUrlStub@X@bbcswebdav/xid-12_1", "csfiles/home_dir/cam__xid-12_1.png"),
        ("../media/cam.png", "media/cam.png"),
    ],
)
def test_pictures_come_from_the_package(address, part):
    source = assessment(item(f'Name it. <img src="{address}">', DRIVES, rule(equal(1), 1)))
    assert list(taken(zipped({"quiz/quiz.xml": source, part: picture()}), "q.zip").figures) == ["name.png"]


def test_a_package_says_what_it_repeats_lacks_and_cannot_read():
    question = item("Which?", DRIVES, rule(equal(1), 1))
    selection = "<sourcebank_ref>elsewhere</sourcebank_ref>"
    selection += "<selection_extension><points_per_item>3</points_per_item></selection_extension>"
    group = f"<section><selection_ordering><selection>{selection}</selection></selection_ordering>{question}</section>"
    parts = {"a.xml": assessment(group), "b.dat": assessment(question), "c.xml": "<questestinterop><item>"}
    imported, *faults = outcomes(zipped(parts), "course.imscc")
    assert imported.keys["marks"] == 3
    for fault, words in zip(faults, ("1 repeat", "not in the file", "not well-formed"), strict=True):
        assert words in fault.message


def test_the_standards_dtd_is_passed_over_and_any_other_is_refused():
    source = assessment(item("Which?", DRIVES, rule(equal(2), 1)))
    assert taken(source.replace("\n", '<!DOCTYPE questestinterop SYSTEM "ims_qtiasiv1p2.dtd">')).right == "chain"
    with pytest.raises(StepmarkError, match="entities or a DTD"):
        outcomes(source.replace("\n", '<!DOCTYPE questestinterop [<!ENTITY a "b">]>'), "q.xml")
    with pytest.raises(StepmarkError, match="no QTI questions"):
        outcomes(zipped({"notes.txt": "Belts."}), "q.zip")


@pytest.mark.parametrize(
    "source",
    [
        new_item(declared("chain"), CHOICE),
        new_item(declared(mapping={"belt": -1, "chain": 1}), CHOICE),
        new_item(declared(), CHOICE, IS_CHAIN),
        '<qti-assessment-item><qti-response-declaration identifier="R" cardinality="single" base-type="identifier">'
        "<qti-correct-response><qti-value>chain</qti-value></qti-correct-response></qti-response-declaration>"
        '<qti-item-body><qti-choice-interaction response-identifier="R" shuffle="true"><qti-prompt>Which?</qti-prompt>'
        f"{listed('qti-simple-choice', 'belt', 'chain', 'rope')}</qti-choice-interaction></qti-item-body>"
        "</qti-assessment-item>",
    ],
)
def test_a_choice_in_versions_2_and_3(source):
    keys = taken(source).keys
    assert (keys["text"], keys["options"]) == ("Which?", {"right": "chain", "wrong": ["belt", "rope"]})


def test_entries_in_a_sentence_with_mathml_and_a_text_for_the_marker():
    declarations = declared("cam", type="string") + declared("up", name="WAY")
    body = (
        f"<p>If x &lt; <math><msqrt><mn>2</mn></msqrt></math>, a {interaction('textEntry')} goes "
        f"{interaction('inlineChoice', listed('inlineChoice', 'up', 'down'), 'WAY')}.</p>"
        '<rubricBlock view="scorer">Be kind to all.</rubricBlock>'
    )
    keys = taken(new_item(declarations, body)).keys
    assert keys["text"].startswith(r"If x < $\sqrt{2}$, a ____ goes ____ (")
    assert (keys["blanks"], keys["note"]) == ([{"right": "cam", "match_case": True}, "up"], "Be kind to all.")


def test_a_relative_tolerance():
    near = f'<equal toleranceMode="relative" tolerance="2"><correct identifier="RESPONSE"/>{GIVEN}</equal>'
    imported = taken(new_item(declared(-50, type="float"), f"<p>Find it: {interaction('textEntry')}</p>", near))
    assert (imported.keys["marks"], imported.answer().accept) == (2, (-51, -49))


def test_an_item_that_draws_its_numbers_is_fixed_at_one_draw():
    side = '<variable identifier="a"/>'
    template = (
        '<templateDeclaration identifier="a" baseType="integer"/><templateProcessing>'
        '<setTemplateValue identifier="a"><randomInteger min="2" max="9"/></setTemplateValue>'
        f'<templateConstraint><gt>{side}<baseValue baseType="integer">8</baseValue></gt></templateConstraint>'
        f'<setCorrectResponse identifier="RESPONSE"><product>{side}{side}</product></setCorrectResponse>'
        "</templateProcessing>"
    )
    body = f'<p>Square <printedVariable identifier="a"/>.</p><p>{interaction("textEntry")}</p>'
    imported = taken(new_item(declared(type="integer") + template, body))
    assert (imported.keys["text"], imported.answer().value) == ("Square 9.", 81)


def test_pairs_groups_and_a_pool_of_words():
    def matched(*links):
        sides = (listed("simpleAssociableChoice", *side) for side in (("Work", "Force"), ("joule", "newton", "erg")))
        body = "<p>Match.</p>" + interaction(
            "match", "".join(f"<simpleMatchSet>{side}</simpleMatchSet>" for side in sides)
        )
        return taken(new_item(declared(*links, cardinality="multiple", type="directedPair"), body)).keys["match"]

    assert matched("Force newton", "Work joule") == {
        "pairs": [["Work", "joule"], ["Force", "newton"]],
        "extra": ["erg"],
    }
    grouped = matched("Force newton", "Work joule", "Work erg")["pairs"]
    assert grouped == [["joule", "Work"], ["newton", "Force"], ["erg", "Work"]]
    text = listed("gapText", "rod", "cam", "nut") + '<p>A <gap identifier="G"/> lifts a <gap identifier="H"/>.</p>'
    pool = new_item(
        declared("cam G", "rod H", cardinality="multiple", type="directedPair"), interaction("gapMatch", text)
    )
    assert taken(pool).keys["blanks"] == ["cam", "rod"]


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        (new_item(declared("belt"), CHOICE, IS_CHAIN), "stated right answer is not the one"),
        (new_item(declared(), CHOICE, "<customOperator/>"), "<customOperator>, which is not understood"),
        (new_item(declared("a"), interaction("hotspot")), "on a picture"),
        (assessment(item("Find it.", box(), rule(equal(3, test="vargt"), 1))), "every number above or below"),
        (assessment(item("A [x] [y]", box("x") + box("y"), rule(equal("cam", "x"), 1))), "one of its parts"),
        (assessment(item('<img src="https://lms.example/a.png">', DRIVES, rule(equal(1), 1))), "on the web"),
        (assessment(item('<img src="../../a.png">', DRIVES, rule(equal(1), 1))), "neither in the file"),
    ],
)
def test_what_is_unclear_or_not_for_paper_is_refused(source, cause):
    assert cause in refusal(source)
