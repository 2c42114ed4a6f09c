"""A damaged file gives questions or messages, never a traceback."""

import io
import random
import re
import zipfile

import pytest

from stepmark.core.errors import StepmarkError
from tests.importers import banks
from tests.importers.test_sheet import ods, workbook, zipped

HTML = (
    '<p style="color:#f00">A <b>b<i>c</i></b> x<sub>1</sub><sup>n</sup> \\(a^2\\) $$b$$</p>'
    '<ol type="a"><li>1<ul><li>2</ul></ol>'
    '<table><tr><td colspan="2">h<tr><td>1<td>2</table><pre> a\n  b</pre><img src="@@PLUGINFILE@@/a.png" width="50">'
    "<math><mfenced><mi>x</mi></mfenced><mover><mi>v</mi><mo>^</mo></mover></math>"
)
NUMBERS = {"a": (1, 4, 0, [2, 3]), "b": (1, 2, 0, [1, 2])}
SEEDS = {
    "html.xml": banks.quiz(
        banks.choice(HTML, "<b>x</b>", "None of these", files=banks.attached("a.png", banks.picture()))
    ),
    "markdown.xml": banks.quiz(banks.essay("*a* `b`\n\n- c\n\n|d|e|\n|-|-|\n|$$f$$|\\(g\\)|", markup="markdown")),
    "numbers.xml": banks.quiz(
        banks.question("numerical", "N?", banks.answer("4.5", 100, "f", tolerance=0.1), banks.units(m=1)),
        banks.calculated("{a} {={b}*2}", "round(sqrt({a})/pow({b},2),2)", **NUMBERS),
    ),
    "multi.xml": banks.quiz(
        banks.question(
            "calculatedmulti",
            "{a}",
            banks.answer("{={a}/3}"),
            banks.answer("{=floor({b})}", 0, "{={a}-1}"),
            banks.datasets(**NUMBERS),
        )
    ),
    "b.gift": "$CATEGORY: a/b\n\n// [id:x]\n::n::[html]Q \\(x\\) {=a#f ~%50%b ####g} z\n\n"
    "R {#1..2}\n\nS {T#a#b}\n\nU {=a =b*}",
    "aiken.txt": "1. Q\nA. x\nB) y\nANSWER: A\nExplanation: z\n\n2. R\n(a) x\n(b) y\nAns: a, b\n",
    "b.csv": 'Type,Question,A,B,Answer,Marks,Unit,Tolerance,Format\n,"Q\n- *r* $s$",x,y,B,1½,,,markdown\n'
    'numerical,N,,,"4,5",2,m,2%,\n',
    "b.xlsx": workbook(lambda book, sheet: sheet.write_number(1, 1, 0.5, book.add_format({"num_format": 9}))),
    "b.ods": ods([["Question", "A", "B", "Answer"], ["Q", "x", "y", "A"]]),
}
ODD = (
    *"{}<>=~#%$*\\\"'&;:,|\n\t\0-./()0 ",
    "\n\n",
    "1e99",
    "1e-99",
    "-1",
    "9" * 40,
    "٣",
    "²",
    "\u2028",
    "\ue000",
    "&#0;",
    "]]>",
)


def damaged(text, rng):
    # Tags are whole pieces, so that much of the damage gets past the XML parser.
    pieces = re.findall(r"</?[\w:]+>|[A-Za-z]+|[0-9.]+|.", text, re.DOTALL)
    for _ in range(rng.randint(1, 3)):
        start = rng.randrange(len(pieces))
        pieces[start : start + rng.choice((0, 1, 1, 2))] = [rng.choice(("", rng.choice(ODD), rng.choice(pieces)))]
    return "".join(pieces)


def damaged_file(name, rng):
    seed = SEEDS[name]
    if name.endswith(".xml") and rng.random() < 0.8:
        spot = rng.choice(list(re.finditer(r"(?s)(?<=CDATA\[).+?(?=\]\]>)|(?<=[>\"])[0-9.]+(?=[<\"])", seed)))
        return seed[: spot.start()] + damaged(spot[0], rng) + seed[spot.end() :]
    if isinstance(seed, str):
        return damaged(seed, rng)
    if rng.random() < 0.2:
        spot = rng.randrange(len(seed))
        return seed[:spot] + rng.randbytes(2) + seed[spot + 2 :]
    with zipfile.ZipFile(io.BytesIO(seed)) as archive:
        parts = {part: archive.read(part).decode() for part in archive.namelist()}
    part = rng.choice([part for part in parts if re.search("sheet1|workbook|styles|Strings|content.xml", part)])
    return zipped(parts | {part: damaged(parts[part], rng)})


@pytest.mark.sweep
@pytest.mark.parametrize("name", SEEDS)
def test_damaged_files(name):
    assert all(isinstance(outcome, banks.Taken) for outcome in banks.outcomes(SEEDS[name], name))
    rng, survivors = random.Random(name), 0
    for _ in range(40):
        try:
            found = banks.outcomes(damaged_file(name, rng), name)
        except StepmarkError as failure:
            found = failure.faults
        survivors += any(isinstance(outcome, banks.Taken) for outcome in found)
        assert all(
            isinstance(outcome, banks.Taken) or (name in outcome.place.file and outcome.message) for outcome in found
        )
    assert survivors
