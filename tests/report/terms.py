"""Tests of a term with their manifests written out here, and a spreadsheet to recalculate its workbook."""

import re
import zipfile

from python_calamine import CalamineWorkbook

from stepmark.api.mark import Marking
from stepmark.records.manifest import Manifest, write_manifest
from tests.mark.exams import libreoffice
from tests.support import write

# Invented marks in 313303. Test 1 has 14 marks of CO1 and 16 of CO2; test 2 is all CO3.
FIRST = {"1": (12, 13), "2": (9, 9), "3": (8, 10), "4": (9, 2), "5": ("AB",)}
SECOND = {"1": (22,), "2": (17,), "3": (12,), "4": (12,), "5": (21,)}
BOARD = "Roll No,SA-TH\n1,56\n2,42\n3,45\n4,27\n5,49\n"


def class_test(folder, marks, questions=(("CO3", 30),), names=(), code="313303", papers=()):
    """A test whose questions are all compulsory. `marks` has each student's, and `papers` are sets or spares."""
    numbers = [str(number) for number in range(1, len(questions) + 1)]
    asked = [
        {"number": number, "id": f"q{number}", "marks": most, "given": {}, "answers": {}}
        for number, (_, most) in zip(numbers, questions, strict=True)
    ]
    students = [{"id": number, "name": dict(names).get(number, "")} for number in marks] + list(papers)
    students = [
        {**student, "code": f"P{index}", "file": "f", "questions": asked} for index, student in enumerate(students)
    ]
    total = sum(most for _, most in questions)
    sections = [{"attempt": len(numbers), "marks": total, "groups": [[number] for number in numbers]}]
    exam = {"subject": "Digital Techniques", "code": code, "session": "Winter", "marks": total, "sections": sections}
    source = {"file": "q.yaml", "topic": "t", "bloom": "apply", "unit": 0}
    sources = {f"q{number}": {**source, "co": co} for number, (co, _) in zip(numbers, questions, strict=True)}
    folder.mkdir(parents=True, exist_ok=True)
    manifest = Manifest(format=1, seed="s", exam=exam, sources=sources, students=students, files=())
    write_manifest(folder / "manifest.json", manifest)
    rows = [["Roll No", *numbers], *([student, *given] for student, given in marks.items() if given)]
    marking = Marking(folder)
    if rows[1:]:
        marking.merge(write(folder / "typed.csv", "\n".join(",".join(map(str, row)) for row in rows)))
    return marking


def worked_example(folder):
    first = class_test(folder / "one", FIRST, (("CO1", 14), ("CO2", 16)), {"1": "Student A", "2": "Student B"})
    return [first.folder, class_test(folder / "two", SECOND).folder]


def sheets_of(path):
    book = CalamineWorkbook.from_path(str(path))
    return {name: book.get_sheet_by_name(name).to_python(skip_empty_area=False) for name in book.sheet_names}


def retyped(path, copy, like=None):
    """Copy a workbook with no formula's value. With `like`, every cell that is not a formula is that workbook's."""
    cell = re.compile(r'<c r="([A-Z]+\d+)"[^>]*?(?:/>|>.*?</c>)', re.DOTALL)
    with zipfile.ZipFile(path) as old, zipfile.ZipFile(like or path) as other, zipfile.ZipFile(copy, "w") as new:
        for name in old.namelist():
            text = other.read(name).decode() if name == "xl/sharedStrings.xml" else old.read(name).decode()
            if name.startswith("xl/worksheets/sheet"):
                typed = {found[1]: found[0] for found in cell.finditer(other.read(name).decode())}
                text = cell.sub(
                    lambda found, typed=typed: found[0] if "<f>" in found[0] else typed.get(found[1], ""), text
                )
                text = re.sub(r"</f><v>.*?</v>", "</f>", text, flags=re.DOTALL)
            new.writestr(name, text)
    return copy


def differences(folder, original, *changed):
    """Where LibreOffice, given the formulas of `original` and the typed cells of each of `changed`, is not Python."""
    copies = [retyped(original, folder / f"retyped-{index}.xlsx", like) for index, like in enumerate(changed)]
    found, compared = [], 0
    for expected, recalculated in zip(changed, libreoffice(folder, "xlsx", *copies), strict=True):
        ours, theirs = sheets_of(expected), sheets_of(recalculated)
        for name in set(ours) - {"Notes"}:
            values, others = (
                {
                    (top, left): value
                    for top, row in enumerate(book[name])
                    for left, value in enumerate(row)
                    if value != ""
                }
                for book in (ours, theirs)
            )
            for place in values.keys() | others.keys():
                value, other = values.get(place), others.get(place)
                compared += 1
                if value != other and not (
                    isinstance(value, float) and isinstance(other, float) and abs(value - other) < 1e-7
                ):
                    found.append((expected.name, name, place, value, other))
    return found, compared
