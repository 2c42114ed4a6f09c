"""Small banks in each format, and what importing them gives."""

import base64
import io
import tempfile
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

import yaml
from PIL import Image

from stepmark.core.errors import BadInput, Fault
from stepmark.document.question import option_inlines, question_blocks
from stepmark.document.solution import solution_rows
from stepmark.importers.batch import Importer
from stepmark.importers.compose import Settings
from stepmark.importers.contents import read_contents
from stepmark.importers.destination import Destination
from stepmark.render.plain import block_lines, inline_text
from stepmark.solve.solver import solve


@dataclass
class Taken:
    """A question that was proved, as its file and as it prints."""

    source: str
    remarks: tuple
    figures: dict
    variant: object

    @property
    def keys(self):
        return yaml.safe_load(self.source)

    @property
    def text(self):
        return "\n".join(block_lines(question_blocks(self.variant)))

    @property
    def key(self):
        return "\n".join(line for row in solution_rows(self.variant) for line in block_lines(row.blocks))

    @property
    def options(self):
        return [inline_text(option_inlines(self.variant, option)) for option in self.variant.options]

    @property
    def right(self):
        return next(text for text, option in zip(self.options, self.variant.options, strict=True) if option.right)

    def answer(self, **givens):
        numbers = {name: Decimal(str(value)) for name, value in givens.items()}
        return solve(self.variant.question, numbers, strict=False).answers[0]


def outcomes_of(path):
    """A Taken or a Fault for each question, and the file's warnings. All but the typesetting, which is slow."""
    found = []
    with tempfile.TemporaryDirectory() as scratch:
        importer = Importer(path, Destination(Path(scratch, "out")), Settings(marks=Decimal(1)))
        for draft in read_contents(path).parts:
            if isinstance(draft, Fault):
                found.append(draft)
                continue
            try:
                ready = importer.ready(draft, Path(scratch))
            except BadInput as cause:
                found.append(Fault(draft.place, str(cause)))
            else:
                found.append(Taken(ready.text, ready.imported.remarks, ready.figures, ready.samples[0]))
    return found


def outcomes(content, name):
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, name)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return outcomes_of(path)


def taken(content, name="bank.xml"):
    (outcome,) = outcomes(content, name)
    assert isinstance(outcome, Taken), outcome
    return outcome


def refusal(content, name="bank.xml"):
    (outcome,) = outcomes(content, name)
    assert isinstance(outcome, Fault), outcome.source
    return outcome.message


def quiz(*questions):
    return '<?xml version="1.0" encoding="UTF-8"?>\n<quiz>\n' + "\n".join(questions) + "\n</quiz>\n"


def field(tag, text, markup="html", inside=""):
    return f'<{tag} format="{markup}"><text><![CDATA[{text}]]></text>{inside}</{tag}>'


def question(kind, text, *parts, name="Sample question", markup="html", files=""):
    head = f'<question type="{kind}"><name><text>{name}</text></name>'
    return f"{head}{field('questiontext', text, markup, files)}{''.join(parts)}</question>"


def answer(text, fraction=100, feedback="", inside="", **more):
    extra = "".join(f"<{tag}>{value}</{tag}>" for tag, value in more.items())
    body = f"<text><![CDATA[{text}]]></text>{inside}{field('feedback', feedback)}{extra}"
    return f'<answer fraction="{fraction}">{body}</answer>'


def choice(text, right, *wrong, more="", **options):
    parts = (answer(right), *(answer(option, 0) for option in wrong), "<shuffleanswers>true</shuffleanswers>", more)
    return question("multichoice", text, *parts, **options)


def essay(text, model="An answer.", **options):
    return question("essay", text, field("graderinfo", model), **options)


def datasets(**variables):
    """Each is (lowest, highest, decimals, stored values)."""
    parts = []
    for name, (low, high, decimals, values) in variables.items():
        items = "".join(
            f"<dataset_item><number>{number}</number><value>{value}</value></dataset_item>"
            for number, value in enumerate(values, 1)
        )
        about = {"name": name, "minimum": low, "maximum": high, "decimals": decimals}
        tags = "".join(f"<{tag}><text>{value}</text></{tag}>" for tag, value in about.items())
        parts.append(f"<dataset_definition>{tags}<dataset_items>{items}</dataset_items></dataset_definition>")
    return f"<dataset_definitions>{''.join(parts)}</dataset_definitions>"


def calculated(text, formula, tolerance=0.01, kind=1, more="", **variables):
    key = answer(formula, tolerance=tolerance, tolerancetype=kind)
    return question("calculated", text, key, more, datasets(**variables))


def units(**multipliers):
    each = (
        f"<unit><multiplier>{n}</multiplier><unit_name>{name}</unit_name></unit>" for name, n in multipliers.items()
    )
    return f"<units>{''.join(each)}</units>"


def picture(colour="red", size=(96, 48), kind="PNG"):
    file = io.BytesIO()
    Image.new("RGB", size, colour).save(file, kind)
    return file.getvalue()


def attached(name, data):
    return f'<file name="{name}" path="/" encoding="base64">{base64.b64encode(data).decode()}</file>'
