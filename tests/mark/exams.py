"""Small exams for the marking tests, with their manifests written out here and not built."""

import io
import re
import subprocess
import zipfile
from xml.sax.saxutils import escape

from python_calamine import CalamineWorkbook

from stepmark.api.mark import Marking
from stepmark.api.solve import typed_givens
from stepmark.questions.compiler import read_question
from stepmark.records.manifest import Manifest, write_manifest
from stepmark.solve.record import answers_record, given_record
from stepmark.solve.solver import solve
from tests.support import need_program, write

BELT = """
    id: belt
    marks: 4
    text: Find the power from {{ d }}, {{ N }}, {{ mu }}, {{ theta }} and {{ T1 }}.
    given:
      d: {range: [300, 900], step: 50, unit: mm}
      N: {range: [150, 400], step: 10, unit: rpm}
      mu: {choices: [0.20, 0.25]}
      theta: {range: [150, 180], step: 5, unit: deg}
      T1: {range: [1500, 3000], step: 100, unit: N}
    steps:
      - {say: Belt speed, eq: v = pi*d*N/60, unit: m/s, marks: 1}
      - {say: Slack side, eq: T1/T2 = exp(mu*theta), find: T2, unit: N, marks: 2}
      - {say: Power, eq: P = (T1 - T2)*v, unit: kW, marks: 1}
    mistakes:
      - {name: took the diameter for the radius, eq: v = 2*v}
      - {name: used the lap in degrees, eq: T2 = T1/exp(mu*theta*180/pi)}
      - {name: added the tensions, eq: P = (T1 + T2)*v}
"""
# Section 1 is any two of three; section 2 is either 2a and 2b, or 3; section 3 is compulsory.
QUESTIONS = {
    "1a": ("one", 4, "CO1"),
    "1b": ("two", 4, "CO1"),
    "1c": ("three", 4, "CO2"),
    "2a": ("four", 4, "CO2"),
    "2b": ("five", 6, "CO2"),
    "3": ("six", 10, "CO3"),
    "4": ("seven", 2, "CO1"),
}
SECTIONS = [
    {"attempt": 2, "marks": 8, "groups": [["1a"], ["1b"], ["1c"]]},
    {"attempt": 1, "marks": 10, "groups": [["2a", "2b"], ["3"]]},
    {"attempt": 1, "marks": 2, "groups": [["4"]]},
]
NUMBERS = list(QUESTIONS)
FIRST_ROW = 7


def student(number, name="", ids=(), **more):
    """`ids` puts other questions at some numbers. The paper's code is P and the student's number."""
    asked = {at: {"id": name, "marks": marks} for at, (name, marks, _) in QUESTIONS.items()}
    for at, other in dict(ids).items():
        asked[at]["id"] = other
    questions = [{"number": at, "given": {}, "answers": {}, **question} for at, question in asked.items()]
    return {"id": number, "name": name, "code": f"P{number}", "file": "f", "questions": questions, **more}


def _write(folder, students, sections, outcomes):
    exam = {"subject": "Machines", "code": "22438", "session": "Winter", "sections": sections}
    exam["marks"] = sum(section["marks"] for section in sections)
    source = {"topic": "t", "bloom": "apply", "unit": 0}
    sources = {name: {"file": f"{name}.yaml", "co": co, **source} for name, co in outcomes.items()}
    manifest = Manifest(format=1, seed="s", exam=exam, sources=sources, students=students, files=())
    folder.mkdir(exist_ok=True)
    write_manifest(folder / "manifest.json", manifest)
    return Marking(folder)


def exam(folder, *students, sections=SECTIONS):
    """Its question 1a has steps worth 1, 2 and 1. Called again on a folder, it stands for a rebuild."""
    points = "[{text: a, marks: 1}, {text: b, marks: 2}, {text: c, marks: 1}]"
    write(folder / "one.yaml", f"id: one\nmarks: 4\ntext: Why?\nanswer: {{points: {points}}}")
    outcomes = {name: co for name, _, co in QUESTIONS.values()} | {"other": "CO3"}
    return _write(folder, students or [student(number) for number in ("101", "102", "103")], sections, outcomes)


def numerical(folder, text, *givens, marks=None):
    """One question, 1a, for students 1, 2 and so on, who have these givens."""
    question = read_question(write(folder / "draft.yaml", text))
    (folder / "draft.yaml").replace(folder / f"{question.id}.yaml")
    marks, students = marks or float(question.marks), []
    for number, given in enumerate(givens, 1):
        variant = solve(question, typed_givens(question, given), (1, 2, 0, 3), strict=False)
        record = {"number": "1a", "id": question.id, "marks": marks, "order": variant.order}
        record |= {"given": given_record(variant), "hidden": given_record(variant, hidden=True)}
        record["answers"] = answers_record(variant)
        students.append({"id": str(number), "name": "", "code": f"P{number}", "file": "f", "questions": [record]})
    return _write(folder, students, [{"attempt": 1, "marks": marks, "groups": [["1a"]]}], {question.id: ""})


def rewrite(path, change):
    """Save a workbook again with its sheet's XML changed, and with a new date, as a spreadsheet would."""
    saved = io.BytesIO()
    with zipfile.ZipFile(path) as old, zipfile.ZipFile(saved, "w") as new:
        for name in old.namelist():
            text = old.read(name).decode()
            if name == "docProps/core.xml":
                text = re.sub(r"(<dcterms:modified[^>]*>)2000", r"\g<1>2026", text)
            new.writestr(name, change(text) if name == "xl/worksheets/sheet1.xml" else text)
    path.write_bytes(saved.getvalue())


def type_into(path, **cells):
    """Type into cells, such as D7=3. None clears one."""

    def typed(xml):
        for cell, value in cells.items():
            text = f' t="inlineStr"><is><t>{escape(str(value))}</t></is></c>'
            body = "/>" if value is None else text if isinstance(value, str) else f"><v>{value}</v></c>"
            pattern = rf'(<c r="{cell}"(?: s="\d+")?)(?:/>|[^>]*>.*?</c>)'
            xml, count = re.subn(pattern, lambda found, body=body: found[1] + body, xml, count=1)
            assert count, f"there is no cell {cell}"
        return xml

    rewrite(path, typed)


def rows_of(path, sheet="Marks"):
    return CalamineWorkbook.from_filelike(io.BytesIO(path.read_bytes())).get_sheet_by_name(sheet).to_python(False)


def given(marking, number):
    return {answer.number: answer.mark for answer in marking.student(number).answers if answer.mark is not None}


def libreoffice(tmp_path, kind, *paths):
    """The files as LibreOffice saves them."""
    program, folder = need_program("soffice", "libreoffice"), tmp_path / "saved"
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = [program, profile, "--headless", "--convert-to", kind, "--outdir", folder, *paths]
    subprocess.run(command, check=True, capture_output=True, timeout=240)
    return [folder / path.with_suffix(f".{kind}").name for path in paths]


def with_points(folder, **questions):
    """Write these questions of `exam`, each with steps of the given marks."""
    for name, steps in questions.items():
        points = ", ".join(f"{{text: Point {index}, marks: {marks}}}" for index, marks in enumerate(steps, 1))
        write(folder / f"{name}.yaml", f"id: {name}\nmarks: {sum(steps)}\ntext: Why?\nanswer: {{points: [{points}]}}")
