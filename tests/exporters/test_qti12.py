import re
from decimal import Decimal
from xml.etree import ElementTree

from stepmark.exporters import qti12
from tests.exporters.lms import samples
from tests.exporters.lms.samples import bundle, html_tree, unzipped, words


def quizzes(*questions, **options):
    """Each quiz by its title, found as an importer finds it: through the manifest."""
    files = unzipped(qti12.write(bundle(*questions, **options)).data)
    listed = ElementTree.fromstring(files["imsmanifest.xml"]).iterfind(".//{*}resource[@type='imsqti_xmlv1p2']/{*}file")
    found = (ElementTree.fromstring(files[file.get("href")]).find("{*}assessment") for file in listed)
    return {quiz.get("title"): quiz for quiz in found}


def items(quiz):
    return quiz.findall(".//{*}item")


def fields(item):
    return [entry.text for entry in item.iterfind(".//{*}fieldentry")]


def stem(item):
    return item.findtext("{*}presentation/{*}material/{*}mattext")


def limits(item):
    return [Decimal(item.findtext(f".//{{*}}{test}")) for test in ("vargte", "varequal", "varlte")]


def options(item):
    (scoring,) = (
        condition for condition in item.iterfind(".//{*}respcondition") if condition.find("{*}setvar") is not None
    )
    right = scoring.findtext(".//{*}varequal")
    labels = item.iterfind(".//{*}response_label")
    return {words(label.findtext(".//{*}mattext")): label.get("ident") == right for label in labels}


def test_a_problem_is_an_item_for_each_gap_with_its_marks():
    steps = items(quizzes(samples.BELT)["Bank: Topic, problems"])
    assert [fields(item) for item in steps] == [["numerical_question", marks] for marks in ("1", "1.5", "1.5")]
    for item, key in zip(steps, ("6.283", "1244", "7.891"), strict=True):
        low, value, high = limits(item)
        assert (value, value - low) == (Decimal(key), high - value)
        assert high > value
        assert "600 mm pulley" in words(stem(item))
        assert key in item.findtext("{*}itemfeedback[@ident='general_fb']//{*}mattext")
        # Canvas would give full marks for a second range.
        assert len(item.findall(".//{*}vargte")) == 1


def test_the_steps_of_a_set_have_the_same_numbers_and_every_set_the_same_problems():
    found, sides = quizzes(samples.SQUARE, samples.BELT), set()
    assert list(found) == [f"Bank: Topic, problems, set {number}" for number in (1, 2, 3)]
    for quiz in found.values():
        perimeter, area, *belt = items(quiz)
        side = int(re.search(r"sides of (\d)", stem(area))[1])
        assert (limits(perimeter), limits(area), len(belt)) == ([4 * side] * 3, [side**2] * 3, 3)
        assert quiz.find(".//{*}selection") is None
        sides.add(side)
    assert sides == {2, 3, 5}
    names = [item.get("ident") for quiz in found.values() for item in items(quiz)]
    assert len(set(names)) == len(names)


def test_variants_of_one_answer_are_a_group_of_which_one_is_drawn():
    (quiz,) = quizzes(samples.DOUBLE, samples.THEORY, samples.CHOICE).values()
    group, essay, choice = quiz.find("{*}section")
    assert [group.findtext(f".//{{*}}{tag}") for tag in ("selection_number", "points_per_item")] == ["1", "1"]
    assert sorted(limits(item)[1] for item in items(group)) == [-10, -6, -4]
    assert (fields(essay), fields(choice)) == (["essay_question", "2"], ["multiple_choice_question", "1.5"])
    assert options(choice) == {"screw pair": True, "sliding pair": False, "turning pair": False}


def test_a_number_too_small_for_canvas_is_asked_in_millionths():
    text = "marks: 1\ntext: Area?\ngiven: {d: 3 mm}\nsteps: [{eq: A = pi*d^2/4, unit: m^2, marks: 1}]"
    (item,) = items(quizzes(text)["Bank: Topic"])
    low, value, high = limits(item)
    assert (value, round(low, 1), round(high, 1)) == (Decimal("7.069"), Decimal("7.0"), Decimal("7.1"))
    assert words(stem(item)).endswith("× 10⁻⁶ m²")


def test_figures_are_in_the_package_and_its_manifest():
    files = unzipped(qti12.write(bundle(samples.sketched())).data)
    listed = ElementTree.fromstring(files["imsmanifest.xml"]).findall(".//{*}resource[@type='webcontent']")
    (item,) = items(quizzes(samples.sketched())["Bank: Topic"])
    shown = [image.get("src") for text in item.iterfind(".//{*}mattext") for image in html_tree(text.text).iter("img")]
    assert shown == ["%24IMS-CC-FILEBASE%24/" + resource.get("href") for resource in listed]
    assert [files[resource.get("href")][1:4] for resource in listed] == [b"PNG", b"PNG"]


def test_text_stays_text():
    found = quizzes(samples.ODD_PROBLEM, samples.ODD_CHOICE, title=samples.ODD)
    (choice,), (number, word) = items(found[f"{samples.ODD}: Topic"]), items(found[f"{samples.ODD}: Topic, problems"])
    assert words(stem(number)).startswith(samples.ODD)
    assert options(choice) == {"right": True, samples.ODD: False}
    assert options(word) == {"no &": True, samples.ODD: False}


def test_losses():
    split, slips = qti12.write(bundle(samples.BELT, samples.THEORY, samples.NUMBER_CHOICE)).losses
    assert (split.question, slips.question) == ("belt", "belt")
    assert "split into 3" in split.what
    assert "named mistakes" in slips.what
