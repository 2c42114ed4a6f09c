"""Random texts taken through the reader to LaTeX, HTML, Word and plain text.

`python -m tests.text.fuzz_text SECONDS [FIRST_SEED]` runs it for longer than the suite does.
"""

import random
import re
import sys
import time
import traceback
from collections import Counter
from decimal import Decimal
from pathlib import Path
from xml.etree.ElementTree import fromstring

from stepmark.compile.scope import Scope, Shared, Wording
from stepmark.compile.texts import compile_prose
from stepmark.core.errors import BadInput, Place, StepmarkError
from stepmark.maths.units import parse_unit
from stepmark.render.docx.document import Column, Word
from stepmark.render.html import Html
from stepmark.render.latex import Latex
from stepmark.render.plain import block_lines
from stepmark.text.texcommands import ALLOWED, ENVIRONMENTS, OTHER_SIGNS
from stepmark.values.quantity import Quantity

VALUES = {"a": Decimal(-1), "b": Decimal(0), "n": Decimal(45), "d": Decimal("2.5e7"), "t": Decimal("32.99999")}
UNITS = {"d": "m^2/s", "t": "deg"}
HOSTILE = [r"\input{x}", r"\write18{x}", "^^5cinput", "<script>", "</p>", "<w:evil/>", "]]>", r"\csname x", "%", "#1"]
HOSTILE += [r"\end{document}", "&lt;", "\x00", "\x0c", "\ufffe", "\u202e", "\U0001f600", r"\)", r"\(", "\\", "\ue012"]
WORDS = [
    "belt",
    "42.",
    "a*b",
    "x_1",
    "5 °C",
    "ℝ",
    "∖",
    "∴",
    "₹",
    "मराठी",
    "____",
    r"C:\in",
    r"\in",
    "$5",
    "`",
    "|",
    "é",
]
MARKUP = ["*", "**", "_", "__", "\n", "\n\n", "\n- ", "\n1. ", "\n    ", "\n```\n", "$", "$$", "\\\n", "{", "}", "  \n"]
CHEMISTRY = [
    *[
        "H",
        "O",
        "Ca",
        "(",
        ")",
        "[",
        "]",
        "2",
        "12",
        "+",
        "-",
        "^",
        "_",
        ".",
        "*",
        "=",
        "#",
        "v",
        "n",
        "e",
        "{",
        "}",
        "$",
        "²",
        "⁺",
        "₂",
        "Δ",
        "1/2",
        "->",
        "<=>",
        "<-",
        "(aq)",
        "^2-",
        "^{3+}",
    ],
    " ",
    " ",
]
FILTERS = [
    "abs",
    "upper",
    "dms",
    "bearing",
    "rupees",
    "binary",
    "hex",
    "octal",
    "scientific",
    "decimals(2)",
    "figures(3)",
    "binary(8)",
    "decimals(a)",
]
FILTERS += ["decimals(99)", "figures(0)", "hex(-1)", "twos_complement(8)", "twos_complement", "reduced_bearing"]
COMMANDS = sorted(ALLOWED)
_ESCAPED_COMMAND = re.compile(r"\\(?:input|write|csname|end\{document)|\^\^")
_HTML_TAGS = {
    "r",
    "p",
    "ol",
    "ul",
    "li",
    "table",
    "thead",
    "tbody",
    "tr",
    "th",
    "td",
    "strong",
    "em",
    "code",
    "pre",
    "br",
    "span",
    "div",
    "i",
    "b",
}


class Texts:
    """A grammar of texts, most of them nearly right."""

    def __init__(self, seed):
        self.random = random.Random(seed)

    def some(self, make, most=4):
        return "".join(make() for _ in range(self.random.randint(1, most)))

    def value(self):
        pick, name = self.random.choice, self.random.choice(list(VALUES))
        forms = [name, name, name, f"{name}.value", f"{name} | {pick(FILTERS)}", f"({name} / b) | {pick(FILTERS)}"]
        return "{{ " + pick([*forms, f"{name}.unit | {pick(FILTERS)}", f"{name} * 1e90 * {name}"]) + " }}"

    def chemistry(self):
        parts = self.some(lambda: self.random.choice([*CHEMISTRY, self.value(), "H2O", "SO4", " + ", " -> "]), 6)
        return rf"\ce{{ {parts} }}"

    def maths(self, depth=0):
        pick = self.random.choice

        def inner():
            return self.some(lambda: self.maths(depth + 1), 3)

        kind = self.random.randrange(12 if depth < 3 else 6)
        if kind < 3:
            return pick([*"xyA12+-=,()[]|' ", "10", r"\,", *"×²₁√"])
        if kind == 3:
            return self.value()
        if kind == 4:
            return pick(sorted(OTHER_SIGNS)) if self.random.random() < 0.9 else pick(HOSTILE)
        if kind == 5:
            return pick(COMMANDS) + " "
        if kind < 9:
            command = pick([token for token in COMMANDS if ALLOWED[token].arguments])
            return command + "".join(f"{{ {inner()} }}" for _ in range(ALLOWED[command].arguments))
        if kind == 9:
            return pick([self.chemistry(), rf"\left( {inner()} \right.", r"\mathbb{R}", rf"\sqrt[{inner()}]x"])
        name = pick(sorted(ENVIRONMENTS))
        cells = self.some(lambda: inner() + pick([" & ", r" \\ ", r" \\[2pt] ", r" \\ \hline "]))
        return rf"\begin{{{name}}}{'{cc}' if name == 'array' else ''} {cells} \end{{{name}}}"

    def piece(self):
        pick, kind = self.random.choice, self.random.randrange(12)
        if kind < 7:
            return [pick(WORDS), pick(WORDS), pick(MARKUP), pick(MARKUP), pick(HOSTILE), self.value(), " "][kind] + " "
        if kind < 10:
            return pick(["${}$ ", "${}$ ", "\n$${}$$\n"]).format(self.some(self.maths).strip())
        table = f"\n\n| a | b |\n|---|---|\n| {pick(WORDS)} | {pick(HOSTILE)} |\n"
        return pick([self.chemistry(), table, f"{{% if a > 0 %}}{pick(MARKUP)}{{% endif %}}"])

    def text(self):
        text = self.some(self.piece)
        start, end = sorted(self.random.randrange(len(text) + 1) for _ in range(2))
        cut, repeated = text[:start] + text[end:], text[:start] + text[start:end][:12] * 150 + text[end:]
        return self.random.choice([*[text] * 8, cut, cut, repeated])


class Outputs:
    def __init__(self):
        folder = Path(__file__).parent
        self.latex, self.word, self.pages = Latex(folder, None), Word(folder, 11), [Html("mathml"), Html("tex")]

    def outcome(self, text):
        """Whether the text was printed or refused. Anything else, and any markup that got out, raises."""
        scope = Scope(Shared(None, Wording("")), "SI")
        for name in VALUES:
            scope.add(Quantity(name, parse_unit(UNITS.get(name, ""))))
        try:
            prose = compile_prose(text, Place("q.yaml", 1), scope)
            scope.shared.faults.raise_errors()
            prose.inlines(VALUES)
            self.check(prose.blocks(VALUES))
        except (BadInput, StepmarkError):
            return "refused"
        return "printed"

    def check(self, blocks):
        list(block_lines(blocks))
        list(block_lines(blocks, as_recorded=True))
        for page in self.pages:
            tags = {element.tag for element in fromstring(f"<r>{page.blocks(blocks)}</r>").iter()}
            assert {tag for tag in tags if "MathML" not in tag} <= _HTML_TAGS, tags
        word = "".join(self.word._blocks(blocks, Column(150)))
        assert "{w}evil" not in {element.tag for element in fromstring(f'<r xmlns:w="w" xmlns:m="m">{word}</r>').iter()}
        tex = self.latex._blocks(blocks)
        assert tex.isascii()
        tex = re.sub(r"\\[\\{}%]", "", tex)
        assert not _ESCAPED_COMMAND.search(tex), tex
        assert tex.count("{") == tex.count("}"), tex
        assert not re.search("%.", tex), tex


def main(seconds, seed=0):
    outputs, counts, start, first = Outputs(), Counter(), time.monotonic(), seed
    while time.monotonic() - start < seconds:
        text, began = Texts(seed).text(), time.process_time()
        try:
            outcome = outputs.outcome(text)
        except Exception as failure:
            where = traceback.extract_tb(failure.__traceback__)[-1]
            outcome = f"{type(failure).__name__} at {Path(where.filename).name}:{where.lineno}"
        if time.process_time() - began > 2:
            outcome = "slow"
        counts[outcome] += 1
        if outcome not in ("printed", "refused") and counts[outcome] <= 3:
            print(seed, outcome, repr(text[:300]), flush=True)
        seed += 1
    print(f"{seed - first} texts: {dict(counts)}")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
