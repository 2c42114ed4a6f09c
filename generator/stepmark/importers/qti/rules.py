"""Running an item's scoring rules, as QTI 2 writes them, on a set of answers."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import ROUND_HALF_UP, Decimal
from typing import Any

from stepmark.core import limits
from stepmark.core.errors import BadInput
from stepmark.files.xml_reader import Node

# Nothing, a truth value, a number, a word, a set of them or a sequence.
Value = Any
Answers = Mapping[str, tuple[str, ...]]
_COMPARISONS = {"lt": operator.lt, "lte": operator.le, "gt": operator.gt, "gte": operator.ge}
_OF_VALUES: dict[str, Callable[..., Value]] = {
    **_COMPARISONS,
    "match": operator.eq,
    "not": operator.not_,
    "member": lambda first, second: first in second if isinstance(second, frozenset | tuple) else second in first,
    "contains": lambda whole, part: set(part) <= set(whole),
    "sum": lambda *terms: sum(terms),
    "product": lambda *factors: math.prod(factors),
    "subtract": operator.sub,
    "divide": lambda top, bottom: top / bottom if bottom else None,
    "min": min,
    "max": max,
    "integerToFloat": Decimal,
    "round": lambda number: number.to_integral_value(ROUND_HALF_UP),
}


class UnknownRuleError(BadInput):
    """The rules use something that cannot be run here."""


@dataclass(frozen=True)
class Variable:
    """A response or an outcome. `correct` is its stated right value; `mapping` gives points for each value."""

    cardinality: str = "single"
    type: str = "identifier"
    correct: tuple[str, ...] = ()
    default: tuple[str, ...] = ()
    mapping: Node | None = None

    def value(self, texts: Sequence[str]) -> Value:
        parts = [_atom(text, self.type) for text in texts]
        if not parts or self.cardinality == "single":
            return next(iter(parts), None)
        return tuple(parts) if self.cardinality == "ordered" else frozenset(parts)


@dataclass(frozen=True)
class Outcome:
    """The points for a set of answers, and the feedback that is shown, as OUTCOME.identifier."""

    score: Decimal
    shown: frozenset[str]


def number_or_none(text: str) -> Decimal | None:
    try:
        number = Decimal(text.strip()[:80].replace("−", "-"))
    except ArithmeticError:
        return None
    return number if number.is_finite() and abs(number.adjusted()) < 300 else None


def _atom(text: str, type: str) -> Value:
    text = text.strip()
    if type in ("float", "integer"):
        return number_or_none(text)
    if type == "boolean":
        return text in ("true", "1")
    return " ".join(sorted(text.split()) if type == "pair" else text.split())


def element(name: str, *children: Node | str, **attributes: str) -> Node:
    return Node(name, attributes, list(children))


@dataclass
class Rules:
    """An item's rules. `score` names the outcome that holds its points."""

    variables: Mapping[str, Variable]
    steps: Sequence[Node]
    score: str = "SCORE"
    _values: dict[str, Value] = field(default_factory=dict)
    _work: int = 0

    def run(self, answers: Answers) -> Outcome:
        self._values = {name: kind.value(answers.get(name, kind.default)) for name, kind in self.variables.items()}
        self._values |= {"numAttempts": Decimal(1), self.score: self._values.get(self.score) or Decimal(0)}
        try:
            self._do(self.steps)
            score = Decimal(self._values[self.score] or 0)
        except (TypeError, ValueError, ArithmeticError, AttributeError, IndexError):
            raise UnknownRuleError("its scoring rules do not make sense") from None
        shown = (
            f"{name}.{str(atom).lower() if isinstance(atom, bool) else atom}"
            for name, value in self._values.items()
            for atom in atoms(value)
        )
        return Outcome(score, frozenset(shown))

    def rewarded(self, name: str) -> list[list[str]]:
        """For each rule that gives points, the values of a response that it asks for."""
        paying = (branch for branch in self._branches() if any(map(self._rewards, branch.elements[1:])))
        return list(filter(None, (list(_wanted(branch.elements[0], name, True)) for branch in paying)))

    def named(self, name: str, *, with_limits: bool = True) -> list[str]:
        """Every value of a response that the rules speak of, the stated right one first."""
        variable, skipped = self.variables[name], () if with_limits else tuple(_COMPARISONS)
        keys = (entry.attributes.get("mapKey", "") for entry in (variable.mapping or Node("")).all("mapEntry"))
        tests = (branch.elements[0] for branch in self._branches())
        tested = (text for test in tests for sense in (True, False) for text in _wanted(test, name, sense, skipped))
        texts = (" ".join(text.split()) for text in (*variable.correct, *keys, *tested))
        return list(dict.fromkeys(filter(None, texts)))

    def _branches(self) -> Iterator[Node]:
        nodes = element("", *self.steps).descendants()
        return (node for node in nodes if node.name in ("responseIf", "responseElseIf") and node.elements)

    def _rewards(self, step: Node) -> bool:
        if step.name != "setOutcomeValue" or step.attributes.get("identifier") != self.score:
            return any(map(self._rewards, step.elements))
        numbers = [number_or_none(node.text) or 0 for node in step.inside("baseValue")]
        return not numbers or max(numbers) > 0

    def _do(self, steps: Sequence[Node]) -> bool:
        """Run the steps, and say whether to go on."""
        for step in steps:
            if step.name == "exitResponse":
                return False
            if step.name == "setOutcomeValue":
                self._values[step.attributes.get("identifier", "")] = self._value(step.elements[0])
            elif step.name in ("responseCondition", "responseProcessingFragment"):
                if not self._do(self._chosen(step)):
                    return False
            else:
                raise UnknownRuleError(f"its scoring rules use <{step.name}>, which is not understood")
        return True

    def _chosen(self, step: Node) -> Sequence[Node]:
        if step.name == "responseProcessingFragment":
            return step.elements
        for branch in step.elements:
            if branch.name == "responseElse":
                return branch.elements
            if self._value(branch.elements[0]) is True:
                return branch.elements[1:]
        return ()

    def _value(self, node: Node) -> Value:
        self._work += 1
        if self._work > limits.SCORING_STEPS:
            raise BadInput("its scoring rules are too long to work through")
        name, about = node.name, node.attributes.get("identifier", "")
        variable = self.variables.get(about, Variable())
        if name == "baseValue":
            return _atom(node.text, node.attributes.get("baseType", ""))
        if name == "variable":
            return self._values.get(about)
        if name in ("correct", "default"):
            return variable.value(variable.correct if name == "correct" else variable.default)
        if name == "mapResponse":
            return _mapped(variable, atoms(self._values.get(about)))
        return _operated(node, [self._value(child) for child in node.elements])


def _wanted(test: Node, name: str, sense: bool, skipped: Sequence[str] = ()) -> Iterator[str]:
    """The values that a test compares a response with: those that it wants, or with `sense` false those it does not."""
    if test.name in ("and", "or", "not", "anyN"):
        for part in test.elements:
            yield from _wanted(part, name, sense != (test.name == "not"), skipped)
    elif sense and test.name not in skipped and name in _variables(test):
        yield from (" ".join(node.text.split()) for node in test.inside("baseValue"))


def _variables(test: Node) -> set[str | None]:
    return {node.attributes.get("identifier") for node in test.inside("variable")}


def atoms(value: Value) -> list[Value]:
    """The single values that a value holds."""
    return [] if value is None else list(value) if isinstance(value, frozenset | tuple) else [value]


def _mapped(variable: Variable, given: Sequence[Value]) -> Decimal:
    mapping = variable.mapping or Node("")
    entries = [entry.attributes for entry in mapping.all("mapEntry")]

    def points(atom: Value) -> Decimal:
        keyed = [(_atom(entry.get("mapKey", ""), variable.type), entry) for entry in entries]
        found = [entry for key, entry in keyed if key == atom]
        found += (entry for key, entry in keyed if entry.get("caseSensitive") == "false" and _alike(key, atom))
        return number_or_none(found[0].get("mappedValue", "") if found else default) or Decimal(0)

    default = mapping.attributes.get("defaultValue", "")
    # Its lower bound is left out, or a wrong answer could hide the points of a right one beside it.
    total = sum(map(points, given), Decimal(0))
    return min(total, number_or_none(mapping.attributes.get("upperBound", "")) or total)


def _alike(first: Value, second: Value) -> bool:
    return str(first).casefold() == str(second).casefold()


def _operated(node: Node, parts: list[Value]) -> Value:
    name, settings = node.name, node.attributes
    if name in ("and", "or"):
        decides = name == "or"
        return decides if any(part is decides for part in parts) else None if None in parts else not decides
    if name in ("multiple", "ordered"):
        joined = [atom for part in parts for atom in atoms(part)]
        return (frozenset(joined) if name == "multiple" else tuple(joined)) or None
    if name == "isNull":
        return parts[0] in (None, "")
    if name == "containerSize":
        return Decimal(len(atoms(parts[0])))
    if name == "null" or None in parts:
        return None
    if name == "mathOperator" and settings.get("name") == "abs":
        return abs(parts[0])
    if name in ("stringMatch", "substring"):
        first, second = (part if settings.get("caseSensitive") == "true" else part.casefold() for part in parts)
        return first in second if name == "substring" else first == second
    if name in ("equal", "equalRounded"):
        return (
            _near(settings, *parts) if name == "equal" else rounded(settings, parts[0]) == rounded(settings, parts[1])
        )
    if name == "index":
        return next(iter(parts[0][int(settings.get("n", "")) - 1 :]), None)
    if name not in _OF_VALUES:
        raise UnknownRuleError(f"its scoring rules use <{name}>, which is not understood")
    return _OF_VALUES[name](*parts)


def _near(settings: Mapping[str, str], first: Decimal, second: Decimal) -> bool:
    mode = settings.get("toleranceMode", "exact")
    if mode == "exact":
        return first == second
    reaches = [Decimal(text) for text in settings.get("tolerance", "").split()]
    scale = abs(first) / 100 if mode == "relative" else 1
    return first - reaches[0] * scale <= second <= first + reaches[-1] * scale


def rounded(settings: Mapping[str, str], number: Decimal) -> Decimal:
    """A number to the figures or decimals that an operator asks for."""
    figures = int(settings.get("figures", ""))
    places = figures if settings.get("roundingMode") == "decimalPlaces" else figures - 1 - number.adjusted()
    return number.scaleb(places).to_integral_value(ROUND_HALF_UP).scaleb(-places)
