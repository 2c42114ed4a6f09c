"""Choosing the route to a derivative, and going on from it to a higher order or to a value at a point."""

from __future__ import annotations

from dataclasses import replace
from functools import cache, reduce

from stepmark.compile.program import Line, Shown
from stepmark.maths.differentiation.differences import by_differences, holds
from stepmark.maths.evaluate import Undefined
from stepmark.maths.functions.derivatives import PRIMED, as_partial
from stepmark.maths.printer import plain
from stepmark.maths.sampled import agree, number_of
from stepmark.maths.textbook.forms import Forms
from stepmark.maths.tidy import tidied
from stepmark.maths.tree import ZERO, Call, Expr, Name, Op, call, calls, is_op, names, rebuilt, signed_terms, walk
from stepmark.solve.restriction import Restriction
from stepmark.steps.methods.derivatives.explicit import by_rules, check_rule
from stepmark.steps.methods.derivatives.implicit import implicitly
from stepmark.steps.methods.derivatives.logarithmic import by_logarithms, needs_logarithms
from stepmark.steps.methods.derivatives.parametric import by_parameter, from_rates
from stepmark.steps.methods.derivatives.plan import Asked
from stepmark.steps.methods.derivatives.route import Route, Setting, distinct
from stepmark.steps.methods.derivatives.substitution import by_substitution, substitution_for
from stepmark.steps.methods.method import DoesNotFit, Problem, Sentence, Working, line, sentence
from stepmark.steps.methods.numbers import in_decimals, is_awkward, value_of
from stepmark.values.operations.substitution import put
from stepmark.values.symbolic import Algebra


def working(problem: Problem) -> Working:
    found = _working(problem)
    if not problem.details.is_partial:
        return found
    return replace(found, stages=[[_as_partial(shown) for shown in stage] for stage in found.stages])


def _as_partial(shown: Shown) -> Shown:
    if isinstance(shown, Sentence):
        return sentence(*(piece if isinstance(piece, str) else as_partial(piece) for piece in shown.pieces))
    return replace(shown, parts=tuple(map(as_partial, shown.parts))) if isinstance(shown, Line) else shown


def _working(problem: Problem) -> Working:
    asked: Asked = problem.details
    if problem.numbers == "rounded" and asked.shape in ("explicit", "value") and not problem.by:
        raise DoesNotFit("has rounded numbers in it")
    inputs = [_tidied(formula) for formula in problem.inputs]
    count = len(inputs) - len(asked.at)
    if asked.own_name:
        asked = replace(asked, own_name=None if _needs_a_letter(inputs[0], asked, problem.by) else problem.symbol())
    setting = setting_for(asked, inputs[:count], problem)
    route, label = _route(inputs[:count], problem.by, setting), asked.label(asked.order)
    algebra = Algebra(problem.symbols, problem.numbers)
    if asked.rewrite:
        rewritten = algebra.work(call(asked.rewrite, route.result)).result
        route = replace(route, ending=distinct(*route.ending, rewritten))
    if not asked.at:
        last = problem.stating(*_labelled(label, problem), *route.ending)
        restriction = _restriction(inputs[0], setting) if problem.by == "substitution" else None
        return Working((route.first, route.second, [*route.third, last]), (route.result,), restriction=restriction)
    point = list(zip(asked.at, inputs[count:], strict=True))[::-1]
    if asked.shape == "implicit":
        _check_on_curve(_sides(inputs[0]), point)
    filled = _put(route.result, point)
    if asked.shape == "explicit":
        _check_at_point(inputs[0], problem, point)
    value = value_of(filled, algebra)
    where: list[str | Expr] = [part for name, at in point for part in (" and ", Op("=", name, at))]
    found = [line(label, *route.ending)] if asked.order else []
    third = [*route.third, *found, sentence("At ", *where[1:], ",")]
    label = _put(label, point) if calls(label, PRIMED) else label
    parts, value = ((filled,), in_decimals(value)) if is_awkward(value, problem) else (distinct(filled, value), value)
    last = problem.stating(*_labelled(label, problem), *parts)
    return Working((route.first, route.second, [*third, last]), (value,))


def _restriction(function: Expr, setting: Setting) -> Restriction | None:
    """Where the derivative that a substitution gives holds, if that is not everywhere."""
    found = substitution_for(function, setting)
    assert found
    short = by_substitution(function, found, setting, []).result
    if holds(call("diff", function, setting.asked.variable), short, frozenset()):
        return None
    general = cache(lambda: _route([function], "derivative", setting).result)
    return Restriction(setting.asked.variable, *found.interval(setting), general)


def _needs_a_letter(function: Expr, asked: Asked, by: str) -> bool:
    """Whether the working may speak of the function itself, as in log y = x log x."""
    powers = any(needs_logarithms(term, {asked.variable.id}) for _, term in signed_terms(function))
    return powers or by == "logarithmic" or calls(function, "asin", "acos", "atan")


def setting_for(asked: Asked, formulas: list[Expr], problem: Problem) -> Setting:
    """Letters with units are positive. So is the a of sin⁻¹(x/a), as textbooks take it, unless it is given a value."""
    variables = (asked.variable.id, *([asked.dependent.id] if asked.shape == "implicit" else []))
    inverses = (node for formula in formulas for node in walk(formula) if calls(node, "asin", "acos", "asec", "acosec"))
    positive = {name for node in inverses for name in names(node)} - {*variables, *(name.id for name in asked.at)}
    positive |= {symbol.name for symbol in problem.symbols if symbol.unit.terms and not symbol.unit.is_angle}
    forms = Forms(variables, frozenset(positive), decimals=problem.numbers != "fractions")
    used = {name for formula in (*problem.written, *formulas) for name in names(formula)}
    return Setting(asked, forms, frozenset({*used, asked.dependent.id, *(symbol.name for symbol in problem.symbols)}))


def _tidied(formula: Expr) -> Expr:
    return rebuilt(formula, _tidied) if is_op(formula, "=") else tidied(formula)


def _labelled(label: Expr, problem: Problem) -> tuple[Expr, ...]:
    """The derivative's own sign, unless the result prints so too."""
    return () if plain(label) == plain(problem.symbol()) else (label,)


def _put(formula: Expr, point: list[tuple[Name, Expr]]) -> Expr:
    return reduce(lambda body, pair: put(body, *pair), point, formula)


def _check_at_point(function: Expr, problem: Problem, point: list[tuple[Name, Expr]]) -> None:
    """Refuse a point where the function has no value, or where a substitution's result does not hold."""
    if names(height := _put(function, point)):
        return
    if number_of(height) is None:
        raise Undefined(f"asks for the slope of {plain(function)} at {_named(point)}, where it has no value")
    asked: Asked = problem.details
    if problem.by == "substitution":
        setting = setting_for(replace(asked, order=1), [function], problem)
        first = _route([function], problem.by, setting).result
        true = by_differences(call("diff", function, asked.variable), {})
        if not agree(_put(true, point), _put(first, point), frozenset()):
            raise Undefined(f"finds a derivative that does not hold at {_named(point)}. Use `by: chain`")


def _named(point: list[tuple[Name, Expr]]) -> str:
    return ", ".join(plain(Op("=", *pair)) for pair in point)


def _sides(equation: Expr) -> tuple[Expr, Expr]:
    """The sides of the curve's equation, which may have come whole from a given."""
    assert is_op(equation, "=")
    return (
        _sides(equation.left)
        if is_op(equation.left, "=") and equation.right == ZERO
        else (equation.left, equation.right)
    )


def _check_on_curve(sides: tuple[Expr, Expr], point: list[tuple[Name, Expr]]) -> None:
    left, right = (_put(side, point) for side in sides)
    if len(point) > 1 and not agree(left, right, frozenset((*names(left), *names(right)))):
        raise Undefined(f"asks for the slope at {_named(point)}, which is not on {plain(Op('=', *sides))}")


def _route(formulas: list[Expr], by: str, setting: Setting) -> Route:
    asked = setting.asked
    if asked.shape == "parametric":
        return by_parameter(formulas[0], formulas[1], setting)
    if asked.shape == "value":
        return Route([], [], [], (formulas[0],))
    if asked.shape == "rates":
        return from_rates(formulas[0], formulas[1], setting)
    if asked.shape == "implicit":
        return implicitly(*_sides(formulas[0]), setting, by_logarithms=by == "logarithmic")
    route = _first_derivative(formulas[0], by, setting)
    for order in range(1, asked.order):
        again = by_rules(route.result, asked.label(order + 1), setting, [], again=True)
        route = Route(route.lines(asked.label(order)), [*again.first, *again.second], [], again.ending)
    return route


def _first_derivative(function: Expr, by: str, setting: Setting) -> Route:
    asked = setting.asked
    if is_op(function, "="):
        raise Undefined("differentiates an equation. Write `idiff(E, y, x)` for that")
    opening: list[Shown] = [line(asked.label(0), function, lead="" if asked.is_named else "Let")]
    if asked.own_name:
        opening = [line(asked.own_name, call("diff", function, asked.variable))]
    check_rule(function, by, setting)
    recognised = by in ("", "derivative")
    powers = any(needs_logarithms(term, {asked.variable.id}) for _, term in signed_terms(function))
    if by == "logarithmic" or (recognised and powers):
        return by_logarithms(function, setting, opening)
    if (by == "substitution" or recognised) and (found := substitution_for(function, setting)):
        route = by_substitution(function, found, setting, opening)
        # Only the author may choose a result that holds on one interval.
        if not recognised or holds(call("diff", function, asked.variable), route.result, frozenset()):
            return route
    if by == "substitution":
        raise DoesNotFit("has no inverse function that x = tan θ, sin θ or cos θ simplifies. Use `by: chain`")
    if isinstance(asked.dependent.shown, Call):
        return by_rules(function, asked.label(1), setting, [], again=True)
    return by_rules(function, asked.label(1), setting, opening)
