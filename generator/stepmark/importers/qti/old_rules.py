"""The scoring rules of QTI 1.2, with each program's habits, rewritten as those of QTI 2."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from decimal import Decimal

from stepmark.core.errors import BadInput
from stepmark.files.xml_reader import Node
from stepmark.importers.qti.keys import Field
from stepmark.importers.qti.rules import Rules, Variable, element, number_or_none

FEEDBACK = "FEEDBACK"
PATTERN = "its answer is a pattern, not words that a key could print"
_LIMITS = {"varlt": "lt", "varlte": "lte", "vargt": "gt", "vargte": "gte"}
_NOT_POINTS = re.compile("(?i)incorrect|wrong|negative|evaluationtype")
_CARDINALITIES = {"several": "multiple", "order": "ordered"}
_TYPES = {"number": "float", "words": "string"}
_TRUE, _FALSE = (element("baseValue", word, baseType="boolean") for word in ("true", "false"))


def old_rules(item: Node, fields: Sequence[Field], aliases: Mapping[str, str]) -> Rules:
    """`aliases` are other names under which the rules may test a field."""
    tests = _Tests(fields, aliases)
    feedback, scoring = list[Node](), list[Node]()
    stated: dict[str, tuple[str, ...]] = {}
    single, chains = {asked.name for asked in fields if asked.kind != "several"}, dict[str, Node]()
    conditions = item.first("resprocessing").all("respcondition")
    for condition in conditions:
        written = condition.first("conditionvar")
        test = tests.all_of(written.elements)
        links = [link.attributes.get("linkrefid", "") for link in condition.all("displayfeedback")]
        always = all(part.name == "other" for part in written.elements)
        if not always:
            feedback.append(_when(test, *map(_show, links)))
        # What earns points whatever the answer says nothing of the key.
        if not always and (points := _points(condition, links)):
            tested = {variable.attributes["identifier"] for variable in test.inside("variable")}
            if len(tested) == 1 and tested <= single:
                # One answer earns once, though two conditions name it in capitals and in small letters.
                (name,) = tested
                if name not in chains:
                    scoring.append(chains.setdefault(name, element("responseCondition")))
                chains[name].children.append(element("responseElseIf", test, *points))
            else:
                scoring.append(_when(test, *points))
        if condition.attributes.get("correctanswer", "").lower() == "yes" and len(fields) == 1:
            stated[fields[0].name] = tuple(equal.text.strip() for equal in written.all("varequal"))
    variables = {
        asked.name: Variable(
            _CARDINALITIES.get(asked.kind, "single"),
            _TYPES.get(asked.kind, "identifier"),
            tests.order(asked, conditions) if asked.kind == "order" else stated.get(asked.name, ()),
        )
        for asked in fields
    }
    for asked in fields:
        if asked.kind == "order":
            right = element("match", _variable(asked.name), element("correct", identifier=asked.name))
            scoring = [_when(right, _add(Decimal(1)))]
    return Rules({**variables, FEEDBACK: Variable("multiple")}, [*feedback, *scoring])


def _variable(name: str) -> Node:
    return element("variable", identifier=name)


def _when(test: Node, *steps: Node) -> Node:
    return element("responseCondition", element("responseIf", test, *steps))


def _show(name: str) -> Node:
    shown = element("multiple", _variable(FEEDBACK), element("baseValue", name))
    return element("setOutcomeValue", shown, identifier=FEEDBACK)


def _add(points: Decimal, *, afresh: bool = False) -> Node:
    value = element("baseValue", str(points), baseType="float")
    return element(
        "setOutcomeValue", value if afresh else element("sum", _variable("SCORE"), value), identifier="SCORE"
    )


def _points(condition: Node, links: Sequence[str]) -> list[Node]:
    """What a condition does to the score. Programs keep it under many names, and some keep one for each blank."""
    steps: list[Node] = []
    changes = condition.all("setvar")
    for change in changes:
        name = change.attributes.get("varname") or change.attributes.get("variablename") or "SCORE"
        action, text = change.attributes.get("action", "Set").lower(), change.text.strip()
        if name == "EvaluationType" and text == "MATCHES":
            raise BadInput(PATTERN)
        points = Decimal(100) if text.lower() == "score.max" else number_or_none(text)
        if points is None or _NOT_POINTS.search(name):
            # Brightspace and Respondus count wrong answers apart.
            steps += [_add(-points)] if points and name.lower().endswith("_incorrect") else []
        elif action == "set" and name.lower() in ("score", "que_score"):
            goes_on = condition.attributes.get("continue", "").lower() == "yes"
            steps += [_add(points, afresh=True)] if goes_on else [_add(points, afresh=True), element("exitResponse")]
        elif action in ("set", "add", "subtract"):
            steps.append(_add(-points if action == "subtract" else points))
        else:
            raise BadInput("its scoring rules multiply or divide, which is not understood")
    # Blackboard marks some right answers only by the feedback that they bring.
    if not steps and "correct" in map(str.lower, links):
        return [_add(Decimal(100))]
    return steps


class _Tests:
    """Rewrites the tests of one item's fields."""

    def __init__(self, fields: Sequence[Field], aliases: Mapping[str, str]) -> None:
        self._fields = {asked.name: asked for asked in fields}
        self._fields |= {alias: self._fields[name] for alias, name in aliases.items() if alias not in self._fields}
        self._only = fields[0] if len(fields) == 1 else None

    def all_of(self, tests: Sequence[Node]) -> Node:
        """Tests side by side must all hold. But a field holds one value, so several that it must equal are choices."""
        alike: dict[str, list[Node]] = {}
        others = []
        for test in tests:
            asked, _ = self._subject(test)
            if test.name == "varequal" and asked and asked.kind != "several":
                alike.setdefault(asked.name, []).append(self._one(test))
            elif test.name not in ("qticomment", "var_extension"):
                others.append(test)
            elif any(part.name == "answer_is_regex" and part.text.strip() == "yes" for part in test.elements):
                raise BadInput(PATTERN)
        # Blackboard and Respondus write the answer beside the limits of its range.
        ranged = {asked.name for test in others if test.name in _LIMITS and (asked := self._subject(test)[0])}
        equal = (element("or", *found, *([_TRUE] if name in ranged else [])) for name, found in alike.items())
        return element("and", *equal, *map(self._one, others))

    def order(self, asked: Field, conditions: Sequence[Node]) -> tuple[str, ...]:
        """The right order: as a rule lists it, or from the place that Brightspace gives each item."""
        paying = [
            condition.first("conditionvar")
            for condition in conditions
            if any(Decimal(value.text) > 0 for step in _points(condition, ()) for value in step.inside("baseValue"))
        ]
        placed: list[tuple[Decimal, str]] = []
        for tests in paying:
            equal = [] if any(tests.inside("not")) else list(tests.inside("varequal"))
            if [test.text.strip() for test in equal if "index" not in test.attributes][1:]:
                return tuple(test.text.strip() for test in equal)
            for test in equal:
                name, text = test.attributes.get("respident", ""), test.text.strip()
                place, option = (text, name) if name in asked.options else (test.attributes.get("index", ""), text)
                placed += [(number, option)] if (number := number_or_none(place)) is not None else []
        return tuple(option for _, option in sorted(set(placed)))

    def _subject(self, test: Node) -> tuple[Field | None, str]:
        """The field that a test is about, and the value. Blackboard names an option in the place of its field."""
        name, value = test.attributes.get("respident", ""), test.text.strip()
        if name in self._fields:
            return self._fields[name], value
        owner = next((asked for asked in self._fields.values() if name in asked.options), None)
        return (owner, name) if owner and not value else (self._only, value)

    def _one(self, test: Node) -> Node:
        if test.name in ("and", "or", "not"):
            if test.name == "and":
                return self.all_of(test.elements)
            either = element("or", *map(self._one, test.elements))
            return either if test.name == "or" else element("not", either)
        if test.name == "other":
            return _TRUE
        asked, value = self._subject(test)
        if asked is None or asked.kind in ("order", "essay"):
            return _FALSE
        given = _variable(asked.name)
        if test.name == "unanswered":
            return element("isNull", given)
        if asked.kind == "number" and test.name in (*_LIMITS, "varequal"):
            return element(_LIMITS.get(test.name, "match"), given, element("baseValue", value, baseType="float"))
        if test.name not in ("varequal", "varsubstring", "varsubset") or (test.name == "varsubset" and "," in value):
            raise BadInput(f"its scoring rules use <{test.name}>, which is not understood")
        if asked.kind == "words":
            case = str(test.attributes.get("case", "").lower() == "yes").lower()
            return element("stringMatch", element("baseValue", value), given, caseSensitive=case)
        value = (
            value
            if value in asked.options
            else next((name for name in asked.options if name.lower() == value.lower()), value)
        )
        return element("member" if asked.kind == "several" else "match", element("baseValue", value), given)
