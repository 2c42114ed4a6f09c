"""The main job, on a class of sixty, from the built wheel outside the checkout and with no TeX on the path."""

import json
import os
import re
import subprocess
import sys
import zipfile
from itertools import pairwise
from pathlib import Path

import pypdfium2
import pytest
from hatchling.builders.wheel import WheelBuilder

from tests.support import pdf_pages, write

ROOT = Path(__file__).parents[2]
SEED = "a-secret-seed"
STUDENTS = [(f"{2200 + number:05}", f"Student Number{number}") for number in range(1, 61)]
pytestmark = pytest.mark.xdist_group("main-job")


@pytest.fixture(scope="module")
def out(tmp_path_factory):
    folder = tmp_path_factory.mktemp("वर्ग with spaces")
    (wheel,) = WheelBuilder(str(ROOT)).build(directory=str(folder), versions=["standard"])
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(folder / "site")
    write(folder / "class.csv", "Roll No,Name\n" + "".join(f"{number},{name}\n" for number, name in STUDENTS))
    environment = os.environ | {"PYTHONPATH": str(folder / "site"), "PATH": str(folder)}

    def python(*arguments):
        return subprocess.run(
            [sys.executable, *arguments], cwd=folder, env=environment, capture_output=True, check=True
        )

    python("-c", "import pathlib, stepmark.core.resources as r; assert r.BANK.is_relative_to(pathlib.Path.cwd())")
    assert python("-m", "stepmark", "build", "tom-22438", "--roster", "class.csv", "--seed", SEED).stderr == b""
    return folder / "output"


@pytest.fixture(scope="module")
def manifest(out):
    return json.loads((out / "manifest.json").read_text("utf-8"))


@pytest.fixture(scope="module")
def texts(out):
    return {
        (kind, number): pdf_pages(out / kind / f"{number}.pdf")
        for kind in ("papers", "answers")
        for number, _ in STUDENTS
    }


def test_every_student_has_a_full_paper(manifest, texts):
    assert [(student["id"], student["name"]) for student in manifest["students"]] == STUDENTS
    for student in manifest["students"]:
        sections = [
            [asked["marks"] for asked in student["questions"] if asked["number"][0] == str(n)] for n in range(1, 7)
        ]
        assert sections == [[2] * 7, [4] * 4, [4] * 4, [4] * 5, [6] * 3, [6] * 3]
        paper = " ".join(texts["papers", student["id"]])
        assert re.findall(r"Attempt any (\w+) of the following ?: (\d+)", paper) == [
            ("FIVE", "10"),
            *[("THREE", "12")] * 3,
            *[("TWO", "12")] * 2,
        ]
        assert all(words in paper for words in ("3 Hours / 70 Marks", student["name"], student["id"], student["code"]))


def test_each_page_of_a_key_has_its_code_and_number(manifest, texts):
    assert len({student["code"] for student in manifest["students"]}) == 60
    for student in manifest["students"]:
        pages = texts["answers", student["id"]]
        for number, page in enumerate(pages, 1):
            assert student["code"] in page
            assert page.endswith(f"Page {number} of {len(pages)}")


def numbers(text):
    return {float(number) for number in re.findall(r"\d+(?:\.\d+)?", text)}


def by_question(text, manifest_questions):
    """The text between the labels a), b), c) of the sub-questions, in order."""
    pieces, position = [], text.index("Attempt any")
    for question in manifest_questions:
        if question["number"][1] == "a":
            position = text.index("Attempt any", position)
        position = text.index(f" {question['number'][1]}) ", position)
        pieces.append(position)
    return [text[start:end] for start, end in pairwise([*pieces, len(text)])]


def test_each_keys_givens_are_its_own_papers(manifest, texts):
    compared = 0
    for student in manifest["students"]:
        paper, key = (
            by_question(" ".join(texts[kind, student["id"]]), student["questions"]) for kind in ("papers", "answers")
        )
        for question, asked, answered in zip(student["questions"], paper, key, strict=True):
            varying = {
                abs(value)
                for name, entry in question["given"].items()
                for value in (entry["value"] if isinstance(entry["value"], list) else [entry["value"]])
                if not isinstance(value, str)
                if any(
                    entry != other["given"][name]
                    for classmate in manifest["students"]
                    for other in classmate["questions"]
                    if other["id"] == question["id"]
                )
            }
            if varying:
                assert varying <= numbers(asked), (student["id"], question["id"])
                assert varying <= numbers(answered.partition("Given data")[2]), (student["id"], question["id"])
                compared += 1
    assert compared >= 60 * 6


def test_givens_differ_and_neighbours_answers_are_apart(manifest):
    for issued in zip(*(student["questions"] for student in manifest["students"]), strict=True):
        assert len({question["id"] for question in issued}) == 1
        if issued[0]["given"]:
            assert len({json.dumps(question["given"]) for question in issued}) == 60
        for first, second in pairwise(question["answers"] for question in issued):
            for name in (name for name in first if "accept" in first[name]):
                assert not first[name]["accept"][0] <= second[name]["value"] <= first[name]["accept"][1]
                assert not second[name]["accept"][0] <= first[name]["value"] <= second[name]["accept"][1]


@pytest.mark.parametrize("kind", ["papers", "answers"])
def test_each_student_starts_on_a_fresh_sheet(out, texts, kind):
    own = (texts[kind, number] for number, _ in STUDENTS)
    assert pdf_pages(out / "print" / f"{kind}.pdf") == [
        page for pages in own for page in pages + [""] * (len(pages) % 2)
    ]


def test_a_paper_gives_nothing_away(out, manifest, texts):
    for student in manifest["students"]:
        paper = " ".join(texts["papers", student["id"]])
        values = {answer["value"] for question in student["questions"] for answer in question["answers"].values()}
        telling = {value for value in values if isinstance(value, float) and len(str(value).strip("0.-")) > 4}
        assert telling
        assert not telling & numbers(paper)
        assert not any(words in paper for words in (SEED, "Accept ", "Given data"))
    for path in (out / "papers" / "02201.pdf", out / "print" / "papers.pdf"):
        with pypdfium2.PdfDocument(path.read_bytes()) as document:
            assert set(document.get_metadata_dict(skip_empty=True)) <= {"Creator", "Producer", "CreationDate"}
            assert document[0].get_size() == pytest.approx((595.3, 841.9), abs=0.1)
        assert SEED.encode() not in path.read_bytes()


def test_the_answer_sheet_lists_the_class(out, manifest):
    sheet = " ".join(pdf_pages(out / "answer-sheet.pdf"))
    assert all(student["id"] in sheet for student in manifest["students"])
