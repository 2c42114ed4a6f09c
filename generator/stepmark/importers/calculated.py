"""Moodle's calculated questions as templates."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from itertools import combinations

from stepmark.core.errors import BadInput
from stepmark.files.yaml_writer import Inline, Keys, Value
from stepmark.importers.choice import choice_keys
from stepmark.importers.draft import FULL, Draft, Response, Source, Tolerance
from stepmark.importers.formula import ROUNDINGS, formula_text, places, value_of
from stepmark.importers.numerical import accept_value, is_unit, key_response
from stepmark.importers.proof import Candidate, Expected
from stepmark.importers.ranges import Spread, Values, spreads
from stepmark.importers.rich import Line, one_line, words
from stepmark.importers.texts import Texts
from stepmark.importers.variables import Variables
from stepmark.importers.written import explanation, note_keys, percent
from stepmark.maths.numbers import rounded
from stepmark.maths.tree import Call, Expr, Neg, calls, is_op, names, walk

_AGREE = 0.004
_NOISE = 1e-9
_MOST_FIGURES = 11


def calculated_candidates(draft: Draft, texts: Texts) -> Iterator[Candidate]:
    variables = Variables(draft.datasets, texts)
    stem, _, figure = texts.statement(texts.stem(draft, variables.fill(paper=True)), [])
    key, name = key_response(draft), variables.answer
    formula = variables.formula(key.content.text)
    variables.worked[formula] = name
    credited = {
        variables.named(variables.formula(response.content.text), variables.worked, "y"): response
        for response in draft.responses
        if response is not key and response.credit > 0 and response.content.text != "*"
    }
    labels = [_label(response, variables, texts) for response in draft.responses]
    after = explanation(draft, texts, labels, variables.fill(paper=False))
    notes = [_credit_note(texts.slot(other), response) for other, response in credited.items()]
    # Stepmark would drop most samples as too near the edge of a rounding this fine, so the key shows more figures.
    decimals = places(formula) if calls(formula, "round") else 0
    worked = formula.arguments[0] if isinstance(formula, Call) and decimals > 0 else formula
    if decimals > 0:
        texts.remark("the key gives the answer unrounded, and accepts it rounded as the formula asked")
    results = {name: worked} | {other: expr for expr, other in variables.worked.items() if other != name}
    template = _Template(variables, results)
    for unstated in sorted(template.behind & template.in_steps - template.printed):
        texts.remark(f"its text gives `{unstated}` only inside a formula. Check that students can work the answer out")
    for spread in template.spreads():
        rules, samples = _requirements(results.values(), worked, name, spread)
        answers = [value_of(worked, values) for values in samples]
        if not answers:
            raise BadInput("its formula has no value for any of its numbers")
        tolerance = _tolerance(key.tolerance, decimals, answers)
        if not tolerance:
            texts.remark("its tolerance was 0, so the key has Stepmark's own accepted range")
        expected = template.expected(spread, samples, tolerance, name)
        for unit in (draft.unit, "") if is_unit(draft.unit) else ("",):
            final: Keys = {"unit": unit} if unit else {}
            final |= _figures(tolerance, answers) | _signs(answers) | {"marks": draft.marks or 0}
            in_words = () if unit == draft.unit else one_line(texts.rich(Source(f"The answer is in {draft.unit}.")))
            keys: Keys = {"text": texts.plain(stem), **figure, **template.givens(spread)}
            keys["steps"] = [*template.steps({name: final}), *after]
            keys["answers"] = {name: Inline({"accept": accept_value(tolerance)})} if tolerance else name
            keys |= {"require": rules} if rules else {}
            keys |= note_keys(draft.note, texts, filter(None, (in_words, *notes)))
            keys |= _example(spread, samples, worked, name)
            yield Candidate(keys, spread.remarks, expected)


def calculated_choice_candidates(draft: Draft, texts: Texts) -> Iterator[Candidate]:
    variables = Variables(draft.datasets, texts)
    keys = choice_keys(draft, texts, variables.fill)
    template = _Template(variables, {name: expr for expr, name in variables.worked.items()})
    for spread in template.spreads():
        samples = [
            values
            for values in spread.samples
            if all(math.isfinite(value_of(expr, values)) for expr in variables.shown)
        ]
        whole = {key: keys[key] for key in ("text", "figure") if key in keys} | template.givens(spread)
        whole |= {"options": keys["options"]} if "options" in keys else {}
        answer = keys.get("answer", [])
        assert isinstance(answer, list)
        if items := [*template.steps({}), *answer]:
            whole |= {"steps": items, "answers": Inline([])} if variables.worked else {"answer": items}
        whole |= {"require": rules} if (rules := _apart(draft.responses, variables, texts)) else {}
        whole |= {"note": keys["note"]} if "note" in keys else {}
        yield Candidate(whole, spread.remarks, template.expected(spread, samples, None, ""))


class _Template:
    """The givens and steps, which are the same whichever way the values are sampled."""

    def __init__(self, variables: Variables, results: dict[str, Expr]) -> None:
        self.variables, self.results = variables, results
        self.derived = [
            equation
            for expr, name in variables.shown.items()
            for equation in variables.equations(name, expr, given=True)
        ]
        self.equations = [
            equation
            for name, expr in results.items()
            for equation in variables.equations(name, variables.as_printed(expr), given=False)
        ]
        self.printed = variables.stated | set(variables.shown.values())
        self.behind = {name for _, expr, _ in self.derived for name in names(expr)}
        self.in_steps = {name for _, expr, _ in self.equations for name in names(expr)}
        self.used = self.printed | self.behind | self.in_steps | variables.in_key

    def spreads(self) -> Iterator[Spread]:
        return spreads({name: dataset for name, dataset in self.variables.datasets.items() if name in self.used})

    def givens(self, spread: Spread) -> Keys:
        givens: Keys = {}
        for name, keys in (*spread.givens.items(), *((name, keys) for name, _, keys in self.derived)):
            if name in self.in_steps - self.printed:
                dataset = self.variables.datasets[name]
                if name not in self.behind and len({values[name] for values in spread.samples}) > 1:
                    raise BadInput(f"its formula uses {{{dataset.name}}}, but its text does not give that number")
                keys = {**keys, "implied": True}
            elif name not in self.printed | self.variables.in_key:
                keys = {**keys, "hidden": True}
            givens[name] = Inline(keys)
        return {"given": givens} if givens else {}

    def steps(self, more: dict[str, Keys]) -> list[Value]:
        # Moodle's numbers have no units, so nothing may be converted.
        return [{**keys, "empirical": True, **more.get(name, {})} for name, _, keys in self.equations]

    def expected(
        self, spread: Spread, samples: Sequence[Values], tolerance: Tolerance | None, answer: str
    ) -> tuple[Expected, ...]:
        exact = not self.in_steps & set(self.variables.shown.values())
        formulas = {name: expr for expr, name in self.variables.shown.items()} | self.results
        table = [{name: value_of(expr, values) for name, expr in formulas.items()} for values in samples]
        sizes = {name: max((abs(row[name]) for row in table if abs(row[name]) > 0), default=1) for name in formulas}
        found = []
        for values, row in zip(samples, table, strict=True):
            for name, number in row.items():
                reach = _AGREE * abs(number)
                if tolerance and exact and name == answer:
                    reach = min(reach, _reach(tolerance, number) / 2)
                if math.isfinite(number):
                    found.append(Expected(spread.to_give(values), name, number, reach + _NOISE * min(sizes[name], 1)))
        return tuple(found)


def _label(response: Response, variables: Variables, texts: Texts) -> Line:
    """What a response's feedback stands under: its value."""
    if response.content.text in ("*", ""):
        return (words("Any other answer"),)
    if not response.feedback.text:
        return ()
    with texts.optional("a wrong answer's formula"):
        return (words(variables.fill(paper=False)(f"{{={response.content.text}}}")),)
    return (words("A wrong answer"),)


def _credit_note(answer: str, response: Response) -> Line:
    tolerance = response.tolerance
    within = f", within {accept_value(tolerance)}" if tolerance and tolerance.amount else ""
    return (words(f"{answer} earns {percent(min(response.credit, FULL))} of the marks{within}."),)


def _reach(tolerance: Tolerance, answer: float) -> float:
    return float(tolerance.amount) * (abs(answer) if tolerance.relative else 1)


def _tolerance(written: Tolerance | None, decimals: int, answers: Sequence[float]) -> Tolerance | None:
    """A tolerance wide enough, where the formula rounded its result, to take in the rounded answer."""
    tolerance = written if written and written.amount else None
    if decimals <= 0:
        return tolerance
    half = Decimal(5).scaleb(-decimals - 1)
    least = min(_reach(tolerance, answer) for answer in answers) if tolerance else 0
    return tolerance if least >= 2 * half else Tolerance(2 * half)


def _figures(tolerance: Tolerance | None, answers: Sequence[float]) -> Keys:
    """Enough figures that the key's rounding is small beside its tolerance."""
    largest = max(map(abs, answers))
    if not tolerance or not largest:
        return {}
    figures = math.floor(math.log10(largest)) - math.floor(math.log10(_reach(tolerance, largest))) + 2
    return {"figures": min(figures, _MOST_FIGURES)} if figures > 4 else {}


def _signs(answers: Sequence[float]) -> Keys:
    """A plausible range for an answer that takes both signs, or `check` would warn of it."""
    if not min(answers) < 0 < max(answers):
        return {}
    bound = Decimal(1).scaleb(math.ceil(math.log10(max(map(abs, answers)))) + 6)
    return {"plausible": Inline([-bound, bound])}


def _requirements(formulas: Iterable[Expr], answer: Expr, name: str, spread: Spread) -> tuple[list[str], list[Values]]:
    """Conditions that the stored values meet and the ranges alone would not; and the samples that meet them."""
    rules: list[str] = []
    samples = list(spread.samples)
    guards = [guard for expr in formulas for node in reversed(list(walk(expr))) for guard in _guards(node)]
    for expr, conditions in (*guards, (answer, ("> 0", "< 0") if len(spread.stored) >= 5 else ())):
        if expr is not answer and any(calls(node, *ROUNDINGS) for node in walk(expr)):
            continue
        for condition in conditions:
            met = [values for values in samples if _meets(value_of(expr, values), condition)]
            by_design = condition == conditions[-1] and expr is not answer
            by_design |= len(spread.stored) >= 5 and all(
                _meets(value_of(expr, values), condition) for values in spread.stored
            )
            crosses = condition == "!= 0" and len({value_of(expr, values) > 0 for values in samples}) > 1
            if by_design:
                if met and (len(met) < len(samples) or crosses):
                    rules.append(f"{name if expr is answer else formula_text(expr)} {condition}")
                    samples = met
                break
    return list(dict.fromkeys(rules)), [values for values in samples if math.isfinite(value_of(answer, values))]


def _guards(node: Expr) -> Iterator[tuple[Expr, tuple[str, ...]]]:
    """A part of a formula and what it must meet: the first condition that the stored values all do, or the last."""
    if is_op(node, "/") and names(node.right):
        yield node.right, ("> 0", "< 0", "!= 0")
    elif is_op(node, "^") and isinstance(node.right, Neg) and names(node.left):
        yield node.left, ("!= 0",)
    elif isinstance(node, Call) and names(node):
        if node.function in ("sqrt", "log", "log10"):
            yield node.arguments[0], (">= 0" if node.function == "sqrt" else "> 0",)
        elif node.function in ("asin", "acos"):
            yield Call("abs", node.arguments), ("<= 1",)


def _meets(number: float, condition: str) -> bool:
    number = 0 if abs(number) < 1e-13 else number
    met = {"> 0": number > 0, "< 0": number < 0, "!= 0": abs(number) > 0, ">= 0": number >= 0, "<= 1": number <= 1}
    return met[condition]


def _example(spread: Spread, samples: Sequence[Values], answer: Expr, name: str) -> Keys:
    """The first of the stored sets of values, worked as Moodle would."""
    values = next((sample for sample in samples if abs(value_of(answer, sample)) > _NOISE), samples[0])
    if not values:
        return {}
    expect = Inline({name: rounded(value_of(answer, values), 6)})
    return {"examples": [{"given": Inline(dict(spread.to_give(values))), "expect": expect}]}


def _apart(responses: Sequence[Response], variables: Variables, texts: Texts) -> list[str]:
    """Conditions that keep two options from coming out the same."""
    shapes = [
        texts.values_in(one_line(texts.rich(response.content, variables.fill(paper=True, decimals=response.decimals))))
        for response in responses
    ]
    return [
        " or ".join(f"{ours} != {theirs}" for ours, theirs in zip(first, second, strict=True) if ours != theirs)
        for (shape, first), (other, second) in combinations(shapes, 2)
        if shape == other and first != second
    ]
