"""A bank small enough to work by hand, and ways to read its exports."""

import json
import re
import zipfile
from xml.etree import ElementTree

import pypandoc

from stepmark import export_bank
from tests.support import write

HOSTILE = r"<b>&amp;</b> </script> 50% #1 {x} ]]> \input ~^"
QUESTIONS = {
    "lever": """
        subject: Statics
        topic: moments
        marks: 3
        text: A force of {{ F }} acts at an arm of {{ a }}. Find its moment, and the work done in 2 radians.
        given:
          F: {range: [10, 90], step: 10, unit: N}
          a: {choices: [2, 3], unit: m}
        steps:
          - {say: Moment, eq: M = F*a, unit: N*m, marks: 2}
          - {say: Work done, eq: W = 2*M, unit: J, marks: 1}
        answers: [M, W]
        """,
    "square": """
        subject: Statics
        topic: areas
        marks: 2
        text: Find the side of a square whose area is {{ A }}.
        figure: square.svg
        given:
          A: {choices: [16, 25], unit: m^2}
        steps:
          - {say: Side, eq: s = sqrt(A), unit: m, marks: 2}
        """,
    "couple": r"""
        subject: Statics
        topic: moments
        bloom: remember
        marks: 2
        family: couples
        text: Define a **couple**, and state its moment $M$.
        answer:
          - {say: Meaning, passage: 'Two equal, opposite and parallel forces.', marks: 1}
          - {passage: 'It is $M = F \times d$.', marks: 1}
        note: Accept a sketch.
        """,
    "unit-of-force": """
        subject: Statics
        topic: forces
        bloom: remember
        marks: 1
        text: The unit of force is the
        options: {right: newton, wrong: [joule, watt, pascal]}
        """,
}
SQUARE = """<svg xmlns="http://www.w3.org/2000/svg" width="40mm" height="20mm" viewBox="0 0 40 20">
<rect x="0" y="0" width="20" height="20" fill="black"/></svg>"""


def write_bank(folder):
    for name, text in QUESTIONS.items():
        write(folder / f"{name}.yaml", text)
    write(folder / "square.svg", SQUARE)


def write_theory(folder, text, answer="Yes."):
    """One more question. JSON is YAML, and spares the quoting."""
    question = {"topic": "extra", "marks": 1, "text": text, "answer": {"passage": answer, "marks": 1}}
    return write(folder / "extra.yaml", json.dumps(question, ensure_ascii=False))


def exported(bank, ending, **options):
    """The report of an export beside the bank."""
    return export_bank(bank, output=bank.parent / f"bank.{ending}", **{"seed": 1, **options})


def as_data(bank, **options):
    data = json.loads(exported(bank, "json", **options).file.read_text("utf-8"))
    return data, {question["id"]: question for question in data["questions"]}


def word_part(path, name="document"):
    with zipfile.ZipFile(path) as archive:
        return ElementTree.fromstring(archive.read(f"word/{name}.xml"))


def word_text(path, name="document"):
    """The words of one part, equations included, with single spaces."""
    lines = (
        "".join(
            node.text or "" if node.tag.endswith("}t") else " " * node.tag.endswith("}tab") for node in paragraph.iter()
        )
        for paragraph in word_part(path, name).iterfind(".//{*}p")
    )
    return " ".join(" ".join(lines).split())


def word_equations(path):
    """Each equation as the TeX that pandoc reads from it, without its spacing and upright markers."""
    found = []

    def gather(node):
        if node.get("t") == "Math":
            found.append(node["c"][1])
        return node

    json.loads(pypandoc.convert_file(path, "json"), object_hook=gather)
    return [bare(element) for element in found]


def bare(tex):
    tex = re.sub(r"\\(?:text|mathrm)\{([^{}]*)\}", r"\1", tex)
    return re.sub(r"\\left|\\right(?!a)|\\hspace\{0pt\}|\\[,! ]|[\s~\u200b]", "", tex)
