"""Reading an item of QTI 2 or 3."""

from __future__ import annotations

import html
import re
from collections.abc import Callable
from dataclasses import replace
from decimal import Decimal

from stepmark.core import limits
from stepmark.core.errors import BadInput
from stepmark.files.xml_reader import Node
from stepmark.importers.draft import Draft
from stepmark.importers.gaps import gap_mark
from stepmark.importers.qti.drawn import RANDOM, drawn
from stepmark.importers.qti.item import ON_A_PICTURE, UNLESS, Item, drafted
from stepmark.importers.qti.keys import Field, FieldKind
from stepmark.importers.qti.rules import Rules, Variable, element, number_or_none

_CHOICES = {"choiceInteraction": "simpleChoice", "inlineChoiceInteraction": "inlineChoice"}
_CHOICES |= {"orderInteraction": "simpleChoice", "hottextInteraction": "hottext"}
_ESSAYS = ("extendedTextInteraction", "uploadInteraction", "drawingInteraction")
_ON_PICTURES = re.compile("hotspot|graphic|selectPoint|positionObject")
_FEEDBACK = ("modalFeedback", "feedbackInline", "feedbackBlock")
_UNSEEN = ("stylesheet", "endAttemptInteraction", "catalogInfo", "label", "companionMaterialsInfo")
_AS_BLOCKS = ("itemBody", "prompt", "rubricBlock", "stimulusBody", "infoControl")


def respelled(node: Node) -> Node:
    """QTI 3's <qti-simple-choice match-max> as QTI 2's <simpleChoice matchMax>, throughout."""

    def camel(name: str) -> str:
        return re.sub("-([a-z])", lambda found: found[1].upper(), name)

    children = [child if isinstance(child, str) else respelled(child) for child in node.children]
    if not node.name.startswith("qti-"):
        return replace(node, children=children)
    return Node(camel(node.name[4:]), {camel(key): text for key, text in node.attributes.items()}, children, node.line)


def new_draft(draft: Draft, item: Node, included: Callable[[str], Node]) -> Draft:
    """`included` gives the document at an address in the package, such as a passage that several items share."""
    variables = {
        declared.attributes.get("identifier", ""): _variable(declared)
        for declared in item.elements
        if declared.name.endswith("Declaration")
    }
    if item.all("templateDeclaration"):
        item, variables = drawn(item, variables)
        draft = replace(
            draft, remarks=(*draft.remarks, "it drew its own numbers, and is imported with one set of them")
        )
    page = _Page(variables, included)
    passages = (
        included(link.attributes.get("href", "")).first("stimulusBody") for link in item.all("assessmentStimulusRef")
    )
    body = "".join(map(page.shown, (*passages, item.first("itemBody"), *item.all("modalFeedback"))))
    for asked in page.fields:
        if asked.kind == "essay" and variables[asked.name].correct:
            page.feedback[asked.name] = html.escape("\n".join(variables[asked.name].correct)).replace("\n", "<br>")
    scorings = _scorings(item, variables, page.fields)
    read = drafted(draft, Item(body, page.fields, scorings, page.feedback, page.sides))
    return replace(read, marks=_marks(item, variables, scorings[0]))


def _variable(declared: Node) -> Variable:
    about = declared.attributes
    correct, default = (
        tuple(value.text for value in declared.all(f"{name}/value")) for name in ("correctResponse", "defaultValue")
    )
    mapping = next(iter(declared.all("mapping")), None)
    own = () if declared.name == "responseDeclaration" else default
    return Variable(about.get("cardinality", "single"), about.get("baseType", ""), correct, own, mapping)


def _scorings(item: Node, variables: dict[str, Variable], fields: list[Field]) -> list[Rules]:
    """The item's own rules, or the standard ones that it names; and last, those that take only its stated answers."""

    def standard(*, mapped: bool) -> Rules:
        steps = []
        for name in (asked.name for asked in fields):
            given, score = element("variable", identifier=name), element("variable", identifier="SCORE")
            by_map = mapped and variables[name].mapping
            points = element("mapResponse", identifier=name) if by_map else element("baseValue", "1", baseType="float")
            earn = element("setOutcomeValue", element("sum", score, points), identifier="SCORE")
            right = element("match", given, element("correct", identifier=name))
            steps.append(earn if by_map else element("responseCondition", element("responseIf", right, earn)))
        plain = {name: variable if mapped else replace(variable, mapping=None) for name, variable in variables.items()}
        return Rules({**plain, "SCORE": Variable(type="float")}, steps)

    processing = item.first("responseProcessing")
    scores = [name for name in variables if re.fullmatch(r"(?i)(?!max|min)\w*score[0-9]*", name)]
    own = [Rules(variables, processing.elements, "SCORE" if "SCORE" in scores else next(iter(scores), "SCORE"))]
    mapped = [] if "match_correct" in processing.attributes.get("template", "") else [standard(mapped=True)]
    return [*(own if processing.elements else mapped), standard(mapped=False)]


def _marks(item: Node, variables: dict[str, Variable], rules: Rules) -> Decimal | None:
    """Its greatest score: as stated, or else what its right answers earn, unless that is the standard 1 or 100."""
    stated = [text for name in ("MAXSCORE", "MAX_SCORE") for text in variables.get(name, Variable()).default]
    scores = (declared.attributes for declared in item.all("outcomeDeclaration"))
    stated += (about.get("normalMaximum", "") for about in scores if about.get("identifier") == "SCORE")
    if marks := next((number for number in map(number_or_none, stated) if number and number > 0), None):
        return marks
    try:
        earned = rules.run({name: variable.correct for name, variable in variables.items() if variable.correct}).score
    except BadInput:
        return None
    return earned if 1 < earned < limits.MARKS else None


class _Page:
    """Turns an item's content into HTML, and gathers its fields and feedback."""

    def __init__(self, variables: dict[str, Variable], included: Callable[[str], Node]) -> None:
        self._variables, self._included = variables, included
        self._option, self._includes = "", 0
        self._gaps: dict[str, str] = {}
        self.fields: list[Field] = []
        self.feedback: dict[str, str] = {}
        self.sides: tuple[dict[str, str], dict[str, str]] = ({}, {})

    def shown(self, node: Node | str) -> str:
        if isinstance(node, str):
            return html.escape(node, quote=False)
        name, about = node.name, node.attributes
        if name in _UNSEEN or name in ("gapText", "gapImg"):
            return ""
        if name in _FEEDBACK or (name == "rubricBlock" and "candidate" not in about.get("view", "candidate")):
            return self._set_aside(node)
        if name.endswith("Interaction") or name == "positionObjectStage":
            return self._interaction(node)
        if name in ("printedVariable", "templateBlock", "templateInline"):
            raise BadInput(RANDOM)
        if name == "gap":
            return self._gaps.setdefault(about.get("identifier", ""), gap_mark(len(self._gaps)))
        if name == "include":
            self._includes += 1
            if self._includes > limits.IMPORTED_PICTURES:
                raise BadInput("it includes too many other files")
            return self.shown(self._included(about.get("href", "")))
        if name == "object" and about.get("type", "").startswith("image/"):
            name, about = "img", {"src": about.get("data", ""), "width": about.get("width", "")}
        name = "div" if name in _AS_BLOCKS else {"hottext": "u", "contentBody": "span"}.get(name, name)
        attributes = "".join(f' {key}="{html.escape(text)}"' for key, text in about.items() if text or key == "hidden")
        if name in ("img", "br", "hr", "col", "mspace", "none"):
            return f"<{name}{attributes}/>"
        # An attribute makes sure that a tag of QTI's own is not printed as text.
        attributes = attributes or ' lang="en"'
        return f"<{name}{attributes}>{self._inside(node)}</{name}>"

    def _inside(self, node: Node) -> str:
        return "".join(map(self.shown, node.children))

    def _set_aside(self, node: Node) -> str:
        """Keep feedback, or a text for the marker, out of the question."""
        about = node.attributes
        name = self._option or f"{about.get('outcomeIdentifier', '')}.{about.get('identifier', '')}"
        if about.get("showHide") == "hide" and not self._option:
            name = UNLESS + name
        count = len(self.fields)
        self.feedback[name] = self.feedback.get(name, "") + self._inside(node)
        if len(self.fields) > count:
            raise BadInput("it asks further questions after the first answer, which paper cannot do")
        return ""

    def _options(self, node: Node, *tags: str) -> dict[str, str]:
        options = {}
        for option in (inner for inner in node.descendants() if inner.name in tags):
            self._option = option.attributes.get("identifier", "").strip()
            if self._option in options:
                raise BadInput("its options cannot be told apart")
            options[self._option] = self._inside(option)
        self._option = ""
        return options

    def _interaction(self, node: Node) -> str:
        name, response = node.name, node.attributes.get("responseIdentifier", "")
        if _ON_PICTURES.match(name):
            raise BadInput(ON_A_PICTURE)
        if name == "mediaInteraction":
            return "<video></video>"
        if response not in self._variables or any(asked.name == response for asked in self.fields):
            raise BadInput("one of its answers is not declared, or is asked for twice")
        variable, prompt = self._variables[response], "".join(map(self.shown, node.all("prompt")))
        kind: FieldKind
        options: dict[str, str] = {}
        if name in _CHOICES:
            kind = (
                "order" if name == "orderInteraction" else "choice" if variable.cardinality == "single" else "several"
            )
            options = self._options(node, _CHOICES[name])
            prompt = self._inside(node) if name == "hottextInteraction" else prompt
        elif name in ("matchInteraction", "associateInteraction", "gapMatchInteraction"):
            return self._pairs(node, response, prompt)
        elif name in ("textEntryInteraction", "sliderInteraction"):
            kind = "number" if variable.type in ("float", "integer") else "words"
        elif name in _ESSAYS:
            kind = "essay"
        else:
            raise BadInput("it is answered in a program of its own, which paper cannot show")
        fixed = any(inner.attributes.get("fixed") == "true" for inner in node.descendants())
        self.fields.append(
            Field(response, kind, options, shuffle=node.attributes.get("shuffle") == "true" and not fixed)
        )
        mark = gap_mark(len(self.fields) - 1)
        return (
            mark
            if name in ("textEntryInteraction", "inlineChoiceInteraction")
            else f"<div>{prompt}</div><div>{mark}</div>"
        )

    def _pairs(self, node: Node, response: str, prompt: str) -> str:
        if node.name == "gapMatchInteraction":
            prompt = self._inside(node)
            self.sides = (self._gaps, self._options(node, "gapText", "gapImg"))
        else:
            sets = [self._options(side, "simpleAssociableChoice") for side in node.all("simpleMatchSet") or [node]]
            self.sides = (sets[0], sets[-1])
        left, right = self.sides
        if len(left) * len(right) > limits.SCORED_PAIRS:
            raise BadInput("it has too many items to match")
        links = (link for first in left for second in right for link in (f"{first} {second}", f"{second} {first}"))
        self.fields.append(Field(response, "pairs", dict.fromkeys(links, "")))
        return f"<div>{prompt}</div>"
