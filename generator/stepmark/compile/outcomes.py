"""Compiling what a question says about its results: answers, mistakes, options and examples."""

from __future__ import annotations

import re
from contextlib import suppress
from decimal import Decimal

from stepmark.compile import lists
from stepmark.compile.declare import parse_values
from stepmark.compile.dimensions import check_arithmetic
from stepmark.compile.lower import Lowering
from stepmark.compile.model import Answer, Example, Mistake, Options
from stepmark.compile.program import Compute
from stepmark.compile.scope import Scope
from stepmark.compile.texts import compile_prose
from stepmark.core.errors import BadInput, Place
from stepmark.files.yaml_reader import Cursor
from stepmark.load.question import AnswerSpec, ExampleSpec, MistakeSpec, OptionsSpec
from stepmark.maths.functions import in_family
from stepmark.maths.numbers import parse_number
from stepmark.maths.parser import parse, parse_equation, parse_name
from stepmark.maths.tree import Name, names, walk
from stepmark.maths.units import RADIAN
from stepmark.text.prose import Prose
from stepmark.values.kinds import AnyValue
from stepmark.values.number import parse_amount
from stepmark.values.quantity import Quantity, Target
from stepmark.values.table import typed_limits
from stepmark.values.written_formula import formula_readings

# A value with how far from it the result may be: 12 within 0.5.
_NEAR = re.compile(r"(.+?) within (.+)")


def _singles(quantity: Quantity, scope: Scope) -> list[Quantity]:
    return [scope[item] for item in quantity.items] or [quantity]


def is_stated(name: str, scope: Scope, stated: Scope) -> bool:
    """Whether it is a given, or a free letter for which no step has found a value."""
    return name in stated.quantities and (stated[name].kind != "symbol" or scope.quantities.get(name) == stated[name])


def _tolerance(text: str, quantity: Quantity) -> tuple[Decimal, bool]:
    """An amount in the quantity's unit, or a share of its value; and whether it is a share."""
    text = text.lstrip("±+- ")
    if text.endswith("%"):
        return parse_number(text[:-1]) / 100, True
    # 2 K is two degrees either way, on whichever scale the quantity is.
    return parse_amount(text, quantity.unit.as_difference), False


def compile_answers(name: str, spec: AnswerSpec, scope: Scope, stated: Scope) -> list[Answer]:
    if is_stated(name, scope, stated):
        raise BadInput(f"`{name}` is given in the question, so it cannot be an answer")
    quantity = scope.find(name if "[" in name else parse_name(name))
    if not spec.accept:
        return [Answer(single) for single in _singles(quantity, scope)]
    if quantity.kind != "number":
        raise BadInput(f"`{name}` is not a number, so it has no accepted range")
    tolerance, relative = _tolerance(spec.accept, quantity)
    if abs(tolerance) > (1 if relative else 10**12):
        raise BadInput(f"`accept: {spec.accept}` would accept almost anything")
    return [Answer(single, tolerance, relative) for single in _singles(quantity, scope)]


def compile_mistake(spec: MistakeSpec, place: Place, scope: Scope, stated: Scope) -> Mistake:
    left, right = parse_equation(spec.eq)
    if not isinstance(left, Name):
        raise BadInput("a mistake says what one given or result becomes: `r = d`")
    quantity, expr = scope.find(left.id), scope.resolve(right, hidden=True)
    order = list(scope.quantities)
    known = order[: max(len(stated.quantities), order.index(_singles(quantity, scope)[-1].name) + 1)]
    for name in [left.id, *names(expr)]:
        if name not in known:
            raise BadInput(f"`{name}` is only found after `{left.id}`, so the mistake cannot use it")
        if scope[name].kind != "number":
            raise BadInput(f"`{name}` is not a number, so a mistake cannot use it")
    if lists.length(expr, scope) != len(quantity.items):
        raise BadInput("both sides of a mistake must be lists of one length, or both single values")
    if any(in_family(node, "calculus", "rewrite") for node in walk(expr)):
        raise BadInput("a mistake cannot use calculus")
    lowering, changes = Lowering(scope, quiet=True), []
    for single, part in zip(_singles(quantity, scope), lists.items(expr, scope), strict=True):
        # Dimensions are not checked: getting them wrong may be the mistake.
        check_arithmetic(part, scope)
        native = RADIAN if lowering.is_angle(part) else lowering.working(single)
        changes.append(Compute(Target(single, native), lowering.lower(part)))
    return Mistake(place, spec.name, tuple(changes))


def compile_options(spec: OptionsSpec, at: Cursor, scope: Scope, stated: Scope, mistakes: int) -> Options:
    if spec.listed:
        if len(spec.listed) < 2:
            raise BadInput("a multiple-choice question needs at least two options")
        worded = _worded(spec.listed, [at / "listed" / index for index in range(len(spec.listed))], scope)
        return Options(worded, tuple(range(len(worded))), right_known=False)
    if spec.shuffle == bool(spec.place) or (spec.place or 0) > len(spec.wrong) + bool(spec.wrong):
        raise BadInput("worded options in a fixed order need `shuffle: false` and the right one's `place` among them")
    if spec.answer and not (spec.right or spec.wrong):
        quantity = scope.find(spec.answer)
        if quantity.kind != "number" or quantity.items or spec.answer in stated.quantities:
            raise BadInput(f"`{spec.answer}` should be one numerical result")
        if mistakes < 2:
            raise BadInput("the wrong options come from `mistakes`, so name at least two")
        return Options(answer=quantity)
    if spec.answer or not spec.right or not spec.wrong:
        raise BadInput("`options` has either `right` and `wrong`, or `answer`")
    places = [at / "right", *(at / "wrong" / index for index in range(len(spec.wrong)))]
    worded = _worded((spec.right, *spec.wrong), places, scope)
    return Options(worded, (*range(1, spec.place), 0, *range(spec.place, len(worded))) if spec.place else ())


def _worded(texts: tuple[str, ...], places: list[Cursor], scope: Scope) -> tuple[Prose, ...]:
    if len({" ".join(text.split()) for text in texts}) < len(texts):
        raise BadInput("two options are the same")
    return tuple(compile_prose(text, cursor.place, scope) for text, cursor in zip(texts, places, strict=True))


def _expected_formula(text: str, quantity: Quantity, scope: Scope) -> AnyValue:
    """A formula as a step has it; or else an equation, a point or a list of roots, as a script has them."""
    try:
        formula = scope.resolve(parse(text))
        check_arithmetic(formula, scope)
    except BadInput as cause:
        with suppress(BadInput):
            return formula_readings(text, quantity)[0]
        raise cause from None
    return formula


def compile_example(spec: ExampleSpec, at: Cursor, scope: Scope, stated: Scope) -> Example:
    faults = scope.shared.faults
    given: dict[str, AnyValue] = {}
    for name, texts in spec.given.items():
        with faults.catch((at / "given" / name).place):
            for own, values in typed_limits(name, texts, stated.quantities).items():
                given |= parse_values(stated.find(parse_name(own), hidden=True), values)
    expect: list[tuple[Place, str, AnyValue]] = []
    slack: dict[str, Decimal] = {}
    for name, texts in spec.expect.items():
        place = (at / "expect" / name).place
        with faults.catch(place):
            quantity = scope.quantities.get(name) or scope.shared.results.get(name) or scope.find(name)
            if quantity.kind == "number" and not quantity.items and (near := _NEAR.fullmatch(", ".join(texts))):
                value = parse_values(quantity, (near[1],))[quantity.name]
                assert isinstance(value, Decimal)
                tolerance, relative = _tolerance(near[2], quantity)
                slack[quantity.name] = abs(tolerance * value if relative else tolerance)
                expect.append((place, quantity.name, value))
                continue
            if quantity.kind != "expression":
                expect += [(place, single, value) for single, value in parse_values(quantity, texts).items()]
                continue
            expect.append((place, name, _expected_formula(", ".join(texts), quantity, scope)))
    return Example(at.place, given, tuple(expect), slack)
