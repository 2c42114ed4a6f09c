"""Small questions whose answers can be worked in the head, and a bundle of them."""

import io
import zipfile
from pathlib import Path
from xml.etree import ElementTree

from stepmark.core.errors import Faults
from stepmark.core.resources import BANK
from stepmark.exporters.bundle import Bundle, Entry
from stepmark.exporters.lms.tasks import families
from stepmark.exporters.variants import distinct_variants
from stepmark.questions.compiler import question_from_text
from tests.support import question

# By hand: v = 6.283 m/s, T2 = 1244 N and P = (2500 − 1244) × 6.283 W = 7.891 kW.
BELT = """
    id: belt
    subject: Machines
    topic: belts
    marks: 4
    text: A belt laps {{ theta }} of a {{ d }} pulley at {{ N }}, with friction {{ mu }} and {{ T1 }}. Find the power.
    given: {d: 600 mm, N: 200 rpm, mu: 0.25, theta: 160 deg, T1: 2500 N}
    steps:
      - {say: Belt speed, eq: v = pi*d*N/60, unit: m/s, marks: 1}
      - {say: Slack side, eq: T1/T2 = exp(mu*theta), find: T2, unit: N, marks: 1.5}
      - {say: Power, eq: P = (T1 - T2)*v, unit: kW, marks: 1.5}
    mistakes:
      - {name: took the diameter for the radius, eq: v = 2*v}
"""
SQUARE = """
    id: square
    marks: 2
    text: A square has sides of {{ a }}. Find its perimeter and area.
    given:
      a: {choices: [2, 3, 5]}
    steps:
      - {say: Perimeter, eq: p = 4*a, marks: 1}
      - {say: Area, eq: A = a^2, marks: 1}
"""
DOUBLE = """
    id: double
    marks: 1
    text: Double {{ a }}.
    given:
      a: {choices: [2, 3, 5]}
    steps: [{eq: b = -2*a, marks: 1}]
"""
THEORY = """
    id: slip
    marks: 2
    text: State two remedies for slip.
    answer: {points: [Raise the tension., Add an idler., Keep off oil.], any: 2, each: 1}
"""
CHOICE = """
    id: pair
    marks: 1.5
    text: A nut on a bolt forms a
    options: {right: screw pair, wrong: [sliding pair, turning pair]}
"""
NUMBER_CHOICE = """
    id: area-choice
    marks: 1
    text: The area of a square of side {{ a }} is
    given: {a: 3 m}
    steps: [{eq: A = a^2, unit: m^2}]
    options: {answer: A}
    mistakes: [{name: found the perimeter, eq: A = 4*a}, {name: doubled the side, eq: A = 2*a}]
"""
# Everything that means something to XML, HTML, cloze or GIFT.
ODD = r"""=%50% a<b & &amp; ]]> it's "x" {1:SA:=y} {#1} ~ #### \n -> // [html] मराठी :: }"""
_QUOTED = ODD.replace("'", "''")
_PROSE = _QUOTED.replace("{#", '{{ "{" }}#')
ODD_PROBLEM = f"""
    id: odd-problem
    marks: 2
    text: '{_PROSE} {{{{ a }}}} $x^{{1:NM:=2}}$'
    given: {{a: 3}}
    steps:
      - {{say: Twice, eq: b = 2*a, marks: 1}}
      - {{say: Verdict, check: b > 100, verdicts: ['{_QUOTED}', 'no &'], verdict: large, marks: 1}}
    answers: [b, large]
    mistakes: [{{name: '{_QUOTED}', eq: b = a}}]
"""
ODD_CHOICE = f"""
    id: odd-choice
    marks: 1
    text: '{_PROSE}'
    options: {{right: right, wrong: ['{_PROSE}'], shuffle: false, place: 1}}
"""


def sketched():
    """A question with one figure in its text and another in its answer."""
    text = """
        id: yoke
        marks: 2
        text: Name the mechanism, and sketch another.
        figure: {file: scotch-yoke.svg}
        answer: {figure: {file: four-bar-chain.svg}}
    """
    return question_from_text(text, "yoke.yaml", BANK / "questions" / "yoke.yaml")


def bundle(*questions, variants=3, with_answers=True, title="Bank", group="Topic"):
    compiled = (question(source) if isinstance(source, str) else source for source in questions)
    entries = (Entry(group, asked, distinct_variants(asked, variants, "1", Faults())) for asked in compiled)
    return Bundle(title, tuple(entries), with_answers, Path("no-such-folder"))


def task_and_losses(text):
    (family,), losses = families(bundle(text, variants=1))
    return family.tasks[0], [loss.what for loss in losses]


def html_tree(html):
    return ElementTree.fromstring(f"<body>{html}</body>")


def words(html):
    """What a browser would show."""
    node = html_tree(html) if isinstance(html, str) else html
    return " ".join("".join(node.itertext()).split())


def unzipped(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}
