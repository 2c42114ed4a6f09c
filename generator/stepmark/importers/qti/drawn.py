"""One draw of the numbers of a QTI 2 item that draws its own, written into the item."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from decimal import Context, Decimal

from stepmark.core.errors import BadInput
from stepmark.core.random_stream import Stream
from stepmark.files.xml_reader import Node
from stepmark.importers.qti.rules import Rules, UnknownRuleError, Value, Variable, atoms, element, rounded

RANDOM = "it draws its own numbers by rules that are not imported"
_TRIES = 50
_FUNCTIONS: dict[str, Callable[..., float]] = {
    name: getattr(math, name) for name in ["sin", "cos", "tan", "asin", "acos", "atan", "exp"]
}
_FUNCTIONS |= {"ln": math.log, "log": math.log10, "abs": abs, "toDegrees": math.degrees, "toRadians": math.radians}
_FORMAT = re.compile(r"%(?:\.([0-9]))?([dif])")


class _Draw(Rules):
    """Runs an item's template rules, which are its scoring rules' language with random numbers and more arithmetic."""

    def attempt(self, stream: Stream) -> dict[str, Value] | None:
        """The value of each template variable and stated answer; or nothing, if a constraint fails."""
        self._stream = stream
        self.run({})
        return None if self._values.get("constraint") is False else dict(self._values)

    def _value(self, node: Node) -> Value:
        name, about = node.name, node.attributes
        if name in ("randomInteger", "randomFloat"):
            low, high, step = (
                self._setting(about.get(key, usual)) for key, usual in (("min", "0"), ("max", ""), ("step", "1"))
            )
            step = step if name == "randomInteger" else Decimal(1).scaleb((high - low).adjusted() - 1)
            return low + step * self._stream.below(min(max(int((high - low) / step), 0) + 1, 10**9))
        if name == "mathConstant":
            return Decimal(str({"pi": math.pi, "e": math.e}.get(about.get("name", ""))))
        if name not in ("random", "roundTo", "power", "mathOperator", "integerDivide", "integerModulus"):
            return super()._value(node)
        first, *rest = map(self._value, node.elements)
        if name == "random":
            return self._stream.shuffled(sorted(atoms(first)))[0]
        if name == "roundTo":
            return rounded(about, first)
        if name.startswith("integer"):
            whole = Decimal(math.floor(first / rest[0]))
            return whole if name == "integerDivide" else first - whole * rest[0]
        function = math.pow if name == "power" else _FUNCTIONS.get(about.get("name", ""))
        if function is None:
            raise UnknownRuleError(RANDOM)
        return Decimal(f"{function(*map(float, (first, *rest))):.13g}")

    def _setting(self, text: str) -> Decimal:
        return Decimal(self._values.get(text.strip("{}"), text))


def drawn(item: Node, variables: Mapping[str, Variable]) -> tuple[Node, dict[str, Variable]]:
    """The item with its numbers in its text, and its variables with their values and right answers."""
    steps = [_as_scoring(step) for step in item.first("templateProcessing").elements]
    rules, stream = _Draw(variables, steps), Stream("import", item.attributes.get("identifier", ""))
    try:
        values = next(filter(None, (rules.attempt(stream) for _ in range(_TRIES))), None)
    except UnknownRuleError:
        values = None
    if values is None:
        raise BadInput(RANDOM)
    own = {declared.attributes.get("identifier", ""): declared for declared in item.all("templateDeclaration")}
    fixed = {
        name: replace(variable, default=_texts(values[name]))
        if name in own
        else replace(variable, correct=_texts(values.get(f"correct {name}")) or variable.correct)
        for name, variable in variables.items()
    }
    # Some programs fill in $name or name[i] themselves, by rules of their own.
    text = item.first("itemBody").text
    if any(f"${name}" in text or f"{name}[" in text for name in own):
        raise BadInput(RANDOM)
    in_maths = [name for name, declared in own.items() if declared.attributes.get("mathVariable") == "true"]
    return _filled(item, {name: values[name] for name in own}, in_maths), fixed


def _as_scoring(step: Node) -> Node:
    """A template rule as the scoring rule that does the like."""
    name = step.attributes.get("identifier", "")
    if step.name == "templateConstraint":
        failed = element("setOutcomeValue", element("baseValue", "false", baseType="boolean"), identifier="constraint")
        return element("responseCondition", element("responseIf", *step.elements), element("responseElse", failed))
    if step.name in ("setTemplateValue", "setCorrectResponse"):
        target = name if step.name == "setTemplateValue" else f"correct {name}"
        return element("setOutcomeValue", *step.elements, identifier=target)
    renamed = step.name.replace("template", "response").replace("exitTemplate", "exitResponse")
    return element(renamed, *map(_as_scoring, step.elements)) if renamed != step.name else step


def _texts(value: Value) -> tuple[str, ...]:
    return tuple(
        f"{Context(prec=12).plus(atom).normalize():f}" if isinstance(atom, Decimal) else str(atom)
        for atom in atoms(value)
    )


def _filled(node: Node, values: Mapping[str, Value], in_maths: Sequence[str]) -> Node:
    about = node.attributes
    if node.name == "printedVariable" and values.get(about.get("identifier", "")) is not None:
        value, shape = values[about["identifier"]], _FORMAT.fullmatch(about.get("format", ""))
        if about.keys() & {"index", "field"} or about.get("base", "10") != "10" or (about.get("format") and not shape):
            raise BadInput(RANDOM)
        if shape and isinstance(value, Decimal):
            return element("span", f"{value:.{shape[1] or (6 if shape[2] == 'f' else 0)}f}")
        return element("span", ", ".join(_texts(value)))
    if node.name == "variable" and isinstance(number := values.get(about.get("identifier", "")), Decimal):
        return element("baseValue", *_texts(number), baseType="float")
    if node.name in ("mi", "ci") and node.text.strip() in in_maths:
        text = ", ".join(_texts(values[node.text.strip()]))
        return element("mn", f"({text})" if text.startswith("-") else text)
    children = [child if isinstance(child, str) else _filled(child, values, in_maths) for child in node.children]
    if node.name in ("templateBlock", "templateInline"):
        named = about.get("identifier") in _texts(values.get(about.get("templateIdentifier", "")))
        return element("span", *(children if named == (about.get("showHide", "show") == "show") else ()))
    if "templateIdentifier" in about:
        raise BadInput(RANDOM)
    return replace(node, children=children)
