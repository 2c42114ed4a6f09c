"""Reading an item of QTI 1.2, as Canvas, Blackboard, Brightspace, Respondus and Common Cartridge write it."""

from __future__ import annotations

import html
import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from decimal import Decimal

from stepmark.core.errors import BadInput
from stepmark.files.xml_reader import Node
from stepmark.importers.draft import FULL, Draft, Gap, Response, Source
from stepmark.importers.gaps import GAP, gap_mark, with_gaps
from stepmark.importers.qti.formulas import calculated
from stepmark.importers.qti.item import ON_A_PICTURE, Item, drafted, is_blank
from stepmark.importers.qti.keys import Field, FieldKind
from stepmark.importers.qti.old_rules import FEEDBACK, PATTERN, old_rules
from stepmark.importers.qti.rules import number_or_none

_RESPONSES = ("response_lid", "response_str", "response_num", "response_grp", "response_xy")
_TEXTS = ("mattext", "matemtext", "mat_formattedtext", "localizable_mattext")
_MEDIA = {"mataudio": "<audio></audio>", "matvideo": "<video></video>", "matapplet": "<object></object>"}
_TYPE_LABELS = ("question_type", "bbmd_questiontype", "qmd_questiontype", "cc_profile", "respondusapi_qtype")
_POINT_LABELS = ("points_possible", "qmd_absolutescore_max", "qmd_weighting", "cc_weighting", "respondusapi_qpoints")
_ESSAYS = re.compile("essay|long answer|short response|file.?upload")
_EITHER_OR = {"yes_no": ("Yes", "No"), "agree_disagree": ("Agree", "Disagree"), "right_wrong": ("Right", "Wrong")}
_EITHER_OR |= {"true_false": ("True", "False")}
_PICTURE = re.compile(r"(?i)\.(?:png|jpe?g|gif|bmp|webp|svg)$")


def metadata(node: Node) -> dict[str, str]:
    """What an item, section or bank says of itself, by label."""
    holders = [child for child in node.elements if child.name.endswith("metadata")]
    parts = [part for holder in holders for part in holder.descendants()]
    found = {part.name: part.text.strip() for part in parts if not part.elements}
    return found | {part.first("fieldlabel").text.strip(): part.first("fieldentry").text.strip() for part in parts}


def old_draft(draft: Draft, item: Node) -> Draft:
    about = metadata(item)
    kind = next((about[label].lower() for label in _TYPE_LABELS if about.get(label)), "")
    if "opinion" in kind or "likert" in kind:
        raise BadInput("it asks for an opinion, and has no right answer")
    if kind == "quiz bowl":
        raise BadInput("it is a Quiz Bowl question, which is not imported")
    draft = replace(draft, marks=draft.marks or _marks(item, about))
    page = _Page(item, kind)
    feedback = dict(_feedback(item, page.fields))
    if formula := calculated(draft, item, GAP.sub("", page.body)):
        return replace(formula, solution=drafted(draft, Item("", (), (), feedback)).solution)
    if not page.fields and _ESSAYS.search(kind):
        page.fields.append(Field("", "essay"))
    read = drafted(draft, Item(page.body, page.fields, [old_rules(item, page.fields, page.aliases)], feedback))
    if kind == "multi-short answer":
        answers = [*read.responses, *(response for gap in read.gaps for response in gap.responses)]
        listed = "\n".join(dict.fromkeys(answer.content.text for answer in answers if answer.credit > 0))
        model = Source(f"Each of these earns a share:\n{listed}")
        text = replace(read.text, text=GAP.sub("", read.text.text))
        return replace(read, kind="essay", text=text, responses=(), gaps=(), model_answer=model)
    return _with_typed_blanks(read, page)


def shown(node: Node) -> str:
    """The materials in an element, as HTML."""
    name, uri = node.name, node.attributes.get("uri", "").strip()
    if name in _TEXTS:
        return f"<em>{_text(node)}</em>" if name == "matemtext" else _text(node)
    if name == "matimage" or (name == "matapplication" and _PICTURE.search(uri)):
        address = uri or (f"data:image/png;base64,{''.join(node.text.split())}" if node.text.strip() else "")
        return f'<div><img src="{html.escape(address)}"></div>' if address else ""
    if name == "matapplication" and uri:
        raise BadInput("it has an attached file, which paper cannot show")
    if name in ("matbreak", "altmaterial", "qticomment", *_MEDIA):
        return "<br>" if name == "matbreak" else _MEDIA.get(name, "")
    inside = " ".join(filter(None, map(shown, node.elements)))
    return f"<div>{inside}</div>" if inside and name in ("flow", "flow_mat") else inside


def _text(node: Node) -> str:
    declared = node.attributes.get("texttype") or node.attributes.get("type", "")
    untold = not declared and re.search(r"</(?:p|div|span|b|i|su[bp])>|<br ?/?>|<img ", node.text)
    if "html" in declared.lower() or untold or node.elements:
        return node.markup.strip()
    lines = re.sub(r"\s*\n(?:  |\t)\s*", " ", node.text.strip())
    return html.escape(lines, quote=False).replace("\n", "<br>")


class _Page:
    """What a student sees of an item: its `body` and `fields`. The fields named in `typed` list accepted words."""

    def __init__(self, item: Node, kind: str) -> None:
        self._kind, self._rules = kind, item.first("resprocessing")
        self.fields: list[Field] = []
        self.aliases: dict[str, str] = {}
        self.typed: set[str] = set()
        presentation = item.first("presentation")
        # Blackboard lists the right column once, and leaves the options of each pair empty.
        columns = (flow for flow in presentation.descendants() if flow.attributes.get("class") == "RIGHT_MATCH_BLOCK")
        self._right_column = [shown(entry) for column in columns for entry in column.elements]
        self.body = "".join(f"<div>{shown(rubric)}</div>" for rubric in item.all("rubric") if _is_for_student(rubric))
        self.body += self._read(presentation)
        self._place_by_name()

    def _read(self, node: Node) -> str:
        if node.name in _RESPONSES:
            return self._response(node, "")
        if node.attributes.get("class") == "RIGHT_MATCH_BLOCK":
            return ""
        responses = [child for child in node.elements if child.name in _RESPONSES]
        if self._right_column and len(responses) == 1:
            return self._response(responses[0], "".join(map(shown, node.all("flow"))))
        if node.name not in ("presentation", "flow"):
            return shown(node)
        return f"<div>{' '.join(map(self._read, node.elements))}</div>"

    def _response(self, node: Node, label: str) -> str:
        """Add a field, and return what stands in its place."""
        if node.name == "response_xy" or any(node.inside("render_hotspot")):
            raise BadInput(ON_A_PICTURE)
        name = node.attributes.get("ident") or node.attributes.get("respident", "")
        label = label or " ".join(shown(child) for child in node.elements if child.name in ("material", "flow_mat"))
        if self._kind == "matching_question" and is_blank(label):
            return ""
        labels, mark = list(node.inside("response_label")), gap_mark(len(self.fields))
        kind = self._field_kind(node, name, labels)
        if kind in ("words", "number", "essay"):
            self.aliases |= {entry.attributes.get("ident", ""): name for entry in labels}
            self.fields.append(Field(name, kind))
            if kind == "essay" or not labels:
                return f"{label} {mark}"
            if labels[1:] and self._kind != "multi-short answer":
                raise BadInput("one of its answers has several boxes, which is not understood")
            box = next(node.inside("render_fib"), Node(""))
            parts = [
                mark if part is labels[0] or any(part.inside("response_label")) else shown(part)
                for part in box.elements
            ]
            return " ".join((label, *(parts or [mark])))
        if any(
            part.name == "material" and part.text.strip()
            for box in node.inside("ims_render_object")
            for part in box.elements
        ):
            raise BadInput("it is a jumbled sentence of WebCT, which is not imported")
        texts = self._right_column or [_worded(shown(entry)) for entry in labels]
        if len(texts) != len(labels) or len({entry.attributes.get("ident") for entry in labels}) < len(labels):
            raise BadInput("its options cannot be told apart")
        options = {entry.attributes.get("ident", "").strip(): text for entry, text in zip(labels, texts, strict=True)}
        if any(entry.attributes.get("scoring_algorithm") == "TextRegex" for entry in labels):
            raise BadInput(PATTERN)
        if self._kind == "fill_in_multiple_blanks_question" and all(
            entry.attributes.get("answer_type", "openEntry") == "openEntry" for entry in labels
        ):
            self.typed.add(name)
        self.fields.append(Field(name, kind, options, label, self._is_shuffled(node, labels)))
        return mark

    def _field_kind(self, node: Node, name: str, labels: list[Node]) -> FieldKind:
        cardinality = node.attributes.get("rcardinality", "").lower()
        if _ESSAYS.search(self._kind) and not any(node.inside("render_choice")):
            return "essay"
        if any(node.inside("render_fib")) or any(node.inside("render_slider")) or not labels:
            tests = [test for test in self._rules.descendants() if test.attributes.get("respident") == name]
            ranged = any(test.name in ("vargt", "vargte", "varlt", "varlte") for test in tests)
            box = next(node.inside("render_fib"), Node("")).attributes.get("fibtype", "String").lower()
            counted = node.name == "response_num" or box != "string" or "numeric" in self._kind
            return (
                "number"
                if ranged or (counted and all(number_or_none(test.text) is not None for test in tests))
                else "words"
            )
        if cardinality == "ordered" or "ordering" in self._kind:
            return "order"
        return "several" if cardinality == "multiple" else "choice"

    def _is_shuffled(self, node: Node, labels: list[Node]) -> bool:
        """Canvas keeps this with the quiz, and lists the right option first as often as not."""
        said = next(node.inside("render_choice"), Node("")).attributes.get("shuffle", "yes").lower()
        return said == "yes" and not any(entry.attributes.get("rshuffle", "").lower() == "no" for entry in labels)

    def _place_by_name(self) -> None:
        """Move each field to where the text has its name in brackets; or print a lone field's label before it."""
        for index, asked in enumerate(self.fields):
            names = (asked.name.removeprefix("response_").strip("[]"), html.unescape(asked.label))
            places = [f"[{form}]" for name in names for form in (name, html.escape(name, quote=False)) if name]
            in_text = not self._kind or re.search("blank|dropdown|jumbled", self._kind)
            if in_text and (place := next((place for place in places if place in self.body), "")):
                self.body = self.body.replace(gap_mark(index), "").replace(place, gap_mark(index), 1)
                self.fields[index] = replace(asked, label="")
            elif re.search("multiple_blanks|multiple_dropdowns", self._kind):
                raise BadInput(f"its text has no place for the blank `{names[0][:40]}`")
        if len(self.fields) == 1 or not all(asked.label for asked in self.fields):
            for index, asked in enumerate(self.fields):
                if asked.label:
                    self.body = self.body.replace(gap_mark(index), f"<div>{asked.label}</div>{gap_mark(index)}")


def _is_for_student(rubric: Node) -> bool:
    return rubric.attributes.get("view", "All").lower() in ("all", "candidate")


def _worded(text: str) -> str:
    """Blackboard's `yes_no.true` as Yes."""
    code = re.fullmatch(r"(?:<div>)*(\w+)\.(true|false)(?:</div>)*", text)
    return _EITHER_OR[code[1]][code[2] == "false"] if code and code[1] in _EITHER_OR else text


def _marks(item: Node, about: Mapping[str, str]) -> Decimal | None:
    """Its points. A greatest score of 100 is a percentage, and no points are a survey's or a pool's."""
    most = item.first("resprocessing/outcomes/decvar").attributes.get("maxvalue", "")
    counted = "correct" in item.first("resprocessing/outcomes/decvar").attributes.get("varname", "").lower()
    stated = [about[label] for label in _POINT_LABELS if label in about]
    numbers = map(number_or_none, stated or ([] if counted or number_or_none(most) == FULL else [most]))
    return next((number for number in numbers if number and number > 0), None)


def _feedback(item: Node, fields: list[Field]) -> Iterator[tuple[str, str]]:
    """Each piece of feedback, under the name by which the rules show it or under its option's."""
    for key in item.inside("answer_key"):
        yield "answer_key", shown(key)
    options = {name for asked in fields for name in asked.options}
    for feedback in item.all("itemfeedback"):
        name = feedback.attributes.get("ident", "")
        own = [form for form in (name, name.removesuffix("_fb"), name.replace("_IF", "_A")) if form in options]
        if not is_blank(text := shown(feedback)):
            yield own[0] if own and len(fields) == 1 else f"{FEEDBACK}.{name}", text


def _with_typed_blanks(draft: Draft, page: _Page) -> Draft:
    """Canvas lists the words that a blank accepts as its options, and scores only the first."""
    if not page.typed:
        return draft
    gaps = list(draft.gaps) or [Gap("choice", draft.responses)]
    for index, asked in enumerate(page.fields):
        if asked.name in page.typed:
            accepted = tuple(Response(option.content, FULL, option.feedback) for option in gaps[index].responses)
            gaps[index] = Gap("words", accepted, gaps[index].weight)
    return with_gaps(replace(draft, text=Source(page.body, "html"), responses=(), answer_known=True), gaps)
