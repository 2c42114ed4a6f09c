from xml.etree import ElementTree

import pytest

from stepmark.exporters import qti21
from tests.exporters.lms import samples
from tests.exporters.lms.samples import bundle, unzipped, words


def package(*questions, **options):
    files = unzipped(qti21.write(bundle(*questions, **options)).data)
    manifest = ElementTree.fromstring(files["imsmanifest.xml"])
    assert {file.get("href") for file in manifest.iterfind(".//{*}file")} == set(files) - {"imsmanifest.xml"}
    test, *items = (
        ElementTree.fromstring(files[resource.get("href")]) for resource in manifest.iterfind(".//{*}resource")
    )
    return test, items, files


def tag(node):
    return node.tag.partition("}")[2]


def marked(item, **responses):
    """The score and the feedback shown, by the item's own rules as the QTI specification defines them."""
    state = dict(responses)
    declared = {declaration.get("identifier"): declaration for declaration in item.iterfind("{*}responseDeclaration")}

    def typed(text, kind):
        return float(text) if kind == "float" else text

    def value(node):
        parts, name = [value(child) for child in node], node.get("identifier")
        match tag(node):
            case "baseValue":
                return typed(node.text, node.get("baseType"))
            case "variable":
                return state.get(name)
            case "correct":
                return typed(declared[name].findtext(".//{*}value"), declared[name].get("baseType"))
            case "sum":
                return sum(parts)
            case "multiple":
                return [piece for part in parts for piece in (part if isinstance(part, list) else [part])]
        reach = float(node.get("tolerance", 0))
        if tag(node) == "match" or None in parts:
            return parts[0] == parts[1]
        return parts[0] - reach <= parts[1] <= parts[0] + reach

    def follow(rules):
        for rule in rules:
            if tag(rule) == "setOutcomeValue":
                state[rule.get("identifier")] = value(rule[0])
            else:
                follow(next((branch[1:] for branch in rule if value(branch[0])), ()))

    follow(item.find("{*}responseProcessing"))
    shown = (
        feedback for feedback in item.iterfind("{*}modalFeedback") if feedback.get("identifier") in state["FEEDBACK"]
    )
    return state["SCORE"], " ".join(map(words, shown))


@pytest.mark.parametrize(
    ("answers", "score"),
    [((6.28, 1240, 7.91), 4), ((6.28, 1300, 7.54), 1), ((None, 1244, 7.891), 3), ((None, None, None), 0)],
)
def test_each_gap_earns_its_own_marks(answers, score):
    _, (item,), _ = package(samples.BELT)
    earned, feedback = marked(item, **{f"RESPONSE_{index}": typed for index, typed in enumerate(answers, 1)})
    assert earned == score
    assert "Answer: P=7.891 kW" in feedback
    assert "mistake" not in feedback
    assert item.findtext("{*}outcomeDeclaration[@identifier='MAXSCORE']//{*}value") == "4"


def test_a_named_mistake_earns_nothing_and_is_explained():
    score, feedback = marked(package(samples.BELT)[1][0], RESPONSE_3=15.8)
    assert score == 0
    assert "took the diameter for the radius" in feedback


def test_the_very_ends_of_the_range_are_inside_it():
    text = "marks: 1\ntext: Go.\ngiven: {a: 0.7}\nsteps: [{eq: b = -a, marks: 1}]\nanswers: {b: {accept: 0.1}}"
    _, (item,), _ = package(text)
    assert [marked(item, RESPONSE_1=typed)[0] for typed in (-0.801, -0.8, -0.6, -0.599, 0.7)] == [0, 1, 1, 0, 0]


def test_multiple_choice():
    _, (item,), _ = package(samples.NUMBER_CHOICE)
    results = {
        words(option): marked(item, RESPONSE=option.get("identifier")) for option in item.iterfind(".//{*}simpleChoice")
    }
    assert {text: score for text, (score, _) in results.items()} == {"9 m²": 1, "12 m²": 0, "6 m²": 0}
    assert "found the perimeter" in results["12 m²"][1]


def test_an_essay_shows_its_answer_to_the_scorer_alone():
    _, (theory, sketch), files = package(samples.THEORY, samples.sketched())
    body = theory.find("{*}itemBody")
    assert [(tag(element), element.get("view"), "oil" in words(element)) for element in body] == [
        ("div", None, False),
        ("extendedTextInteraction", None, False),
        ("rubricBlock", "scorer", True),
    ]
    assert theory.find("{*}responseProcessing") is None
    assert sketch.find(".//{*}uploadInteraction") is not None
    assert "on paper" not in words(sketch)
    assert [files[image.get("src")][1:4] for image in sketch.iterfind(".//{*}img")] == [b"PNG", b"PNG"]


def test_the_test_draws_one_variant_of_each_question():
    test, items, _ = package(samples.SQUARE, samples.THEORY)
    drawn, fixed = test.find(".//{*}assessmentSection[@title='Topic']")
    assert drawn.find("{*}selection").get("select") == "1"
    references = [reference.get("identifier") for reference in (*drawn.iterfind("{*}assessmentItemRef"), fixed)]
    assert references == [item.get("identifier") for item in items]
    assert len(set(references)) == 4


def test_the_body_keeps_to_what_the_schema_allows():
    _, items, _ = package(samples.BELT, samples.sketched())
    nodes = [node for item in items for node in item.iter()]
    assert not any("style" in node.attrib or tag(node) in ("figure", "u", "svg") for node in nodes)
    assert {node.tag for node in nodes if tag(node) == "math"} == {"{http://www.w3.org/1998/Math/MathML}math"}
    assert len(items[0].findall(".//{*}p/{*}textEntryInteraction")) == 3


def test_text_stays_text():
    test, (problem, choice), _ = package(samples.ODD_PROBLEM, samples.ODD_CHOICE, title=samples.ODD)
    assert test.get("title") == samples.ODD
    assert words(problem.find("{*}itemBody")).startswith(samples.ODD)
    options = problem.iterfind(".//{*}inlineChoice")
    scores = {option.text: marked(problem, RESPONSE_2=option.get("identifier"))[0] for option in options}
    assert scores == {samples.ODD: 0, "no &": 1}
    assert [words(option) for option in choice.iterfind(".//{*}simpleChoice")] == ["right", samples.ODD]
