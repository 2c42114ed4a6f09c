"""Which derivative a step asks for, and what the key calls it."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from typing import Literal

from stepmark.compile.scope import Scope
from stepmark.compile.structures import free_symbols, is_partial
from stepmark.core.errors import BadInput, quoted
from stepmark.maths.brackets import seen
from stepmark.maths.functions import in_family
from stepmark.maths.functions.derivatives import PRIMED
from stepmark.maths.tree import ZERO, Call, Expr, Name, Num, Op, call, calls, is_op, names, num, walk
from stepmark.steps.methods.method import Plan, Request, Result

Shape = Literal["explicit", "implicit", "parametric", "rates", "value"]
# Names such as y1, dydx and fp only stand in for the sign of a derivative, which a file cannot have in a name.
_STAND_IN = re.compile(r"_?d\d?_?[A-Za-z]\w*(?<!delta)|[A-Za-z]_?(\d|p+|d+\d?|x+|t+)|deriv\w*|first\w*|second\w*")
_FUNCTION_LETTERS = ("f", "g", "F", "G")
_PARAMETERS = ("t", "theta", "phi", "u", "x")
_REWRITES = ("simplify", "trigsimp", "cancel", "together", "factor", "expand")
_HIGHEST_ORDER = 4


@dataclass(frozen=True)
class Asked:
    """The derivative of `dependent` with respect to `independent`, which is `variable` unless that is a parameter.

    The plan's inputs are the function, the equation or the two parametric formulas, and then a value for each of `at`.
    `is_named` says that the author named the function, and `rewrite` is the `factor` or `expand` round the whole.
    With the shape "rates", the inputs are the two derivatives with respect to the parameter.
    With "value", the input is a derivative that an earlier step has found.
    The derivative of a function that has no name goes by the result's `own_name`, if that means something, as v does.
    """

    shape: Shape
    variable: Name
    dependent: Name
    independent: Name
    order: int = 1
    at: tuple[Name, ...] = ()
    is_named: bool = True
    rewrite: str = ""
    own_name: Name | None = None
    is_partial: bool = False

    def label(self, order: int) -> Expr:
        """y, dy/dx or d²y/dx²; or f(x), f′(x) or f″(x)."""
        if self.own_name and order:
            return self.own_name
        label: Expr = seen(self.dependent)
        if (
            self.shape == "explicit"
            and not self.is_partial
            and isinstance(label, Name)
            and label.id in _FUNCTION_LETTERS
        ):
            label = call(PRIMED, label, self.variable, ZERO)
        if calls(label, PRIMED) and label.arguments[1] == self.variable:
            function, variable, primes = label.arguments
            assert isinstance(primes, Num)
            return call(PRIMED, function, variable, Num(primes.number + order))
        for _ in range(order):
            label = call("partial" if self.is_partial else "diff", label, self.independent)
        return label


def plan(request: Request) -> Plan | None:
    """The plan for a step that asks for one derivative, perhaps at a point."""
    if not request.assignment:
        return _of_equation(request) if request.by else None
    (name, formula), scope = request.assignment, request.scope
    rewrite, point = "", {}
    while calls(formula, *_REWRITES, "at"):
        if formula.function == "at":
            point[formula.arguments[1]] = formula.arguments[2]
        elif formula.function in ("factor", "expand") and not point:
            rewrite = rewrite or formula.function
        formula = formula.arguments[0]
    found = _implicit(formula, scope) or _parametric(formula, scope, point) or _rates(formula, scope)
    found = found or explicit_derivative(formula, scope) or (_found_earlier(formula, scope) if point else None)
    if not found:
        return None
    asked, formulas = found
    inputs, at = (*formulas, *point.values()), tuple(_symbol(variable, scope) for variable in point)
    if asked.order > _HIGHEST_ORDER or None in at or not all(_is_plain(part, scope) for part in inputs):
        return None
    asked = replace(asked, at=tuple(filter(None, at)), rewrite=rewrite)
    return _planned(name, asked, inputs, scope, as_equation=asked.shape in ("explicit", "value") or is_op(formula, "/"))


def _planned(name: str, asked: Asked, inputs: tuple[Expr, ...], scope: Scope, *, as_equation: bool) -> Plan:
    stands_in = bool(_STAND_IN.fullmatch(name)) and asked.order > 0 and (not asked.at or name[0] == "d")
    shown = asked.label(asked.order) if stands_in else None
    if asked.shape == "explicit" and asked.order == 1 and not (stands_in or asked.is_named or asked.at):
        asked = replace(asked, own_name=Name(name))
    if as_equation:
        return Plan(inputs, shown=shown, details=asked)
    count = len(inputs) - len(asked.at)
    free = _free(inputs[:count], scope) - {variable.id for variable in asked.at} | _free(inputs[count:], scope)
    return Plan(inputs, (Result(name, "expression" if free else "number", free, shown=shown),), details=asked)


def _free(formulas: tuple[Expr, ...], scope: Scope) -> frozenset[str]:
    return frozenset().union(*(free_symbols(scope.resolve(formula), scope) for formula in formulas))


def _symbol(expr: Expr, scope: Scope) -> Name | None:
    quantity = scope.quantities.get(expr.id) if isinstance(expr, Name) else None
    return quantity.symbol if quantity and quantity.kind == "symbol" else None


def _is_plain(formula: Expr, scope: Scope) -> bool:
    """Whether it has no calculus in it, no list or matrix, and no constant of integration."""
    used = [scope.quantities[name] for name in names(formula) if name in scope.quantities]
    if any(other.indefinite or other.items or other.kind not in ("number", "symbol", "expression") for other in used):
        return False
    return not any(in_family(node, "calculus", "rewrite") or calls(node, "list", "index") for node in walk(formula))


def _peeled(formula: Expr) -> tuple[Expr, Expr, int] | None:
    """The function, the variable and the order, if the formula is a derivative in one variable."""
    if not calls(formula, "diff"):
        return None
    body, variable = formula.arguments
    inner = _peeled(body)
    return (inner[0], variable, inner[2] + 1) if inner and inner[1] == variable else (body, variable, 1)


def _named(body: Expr, scope: Scope, letters: str, taken: tuple[str, ...] = ()) -> tuple[Name, bool]:
    """The function's own name, or else a letter for it that the question does not use."""
    if isinstance(body, Name) and body.id in scope.quantities and scope[body.id].kind == "expression":
        return scope[body.id].symbol, True
    unused = (letter for letter in (*letters, "Y", "Z") if letter not in (*scope.quantities, *taken))
    return Name(next(unused, "y_0")), False


def explicit_derivative(formula: Expr, scope: Scope) -> tuple[Asked, tuple[Expr, ...]] | None:
    """What is asked and the function, if the formula is a derivative with respect to a symbol."""
    peeled = _peeled(formula)
    if not peeled or not (variable := _symbol(peeled[1], scope)):
        return None
    dependent, is_named = _named(peeled[0], scope, "yuzw")
    asked = Asked("explicit", variable, dependent, variable, peeled[2], is_named=is_named)
    known = all(name in scope.quantities for name in names(peeled[0]))
    return replace(asked, is_partial=known and is_partial(peeled[0], variable, scope)), (peeled[0],)


def _implicit(formula: Expr, scope: Scope) -> tuple[Asked, tuple[Expr, ...]] | None:
    if not calls(formula, "idiff"):
        return None
    equation, *letters = formula.arguments[:3]
    dependent, variable = (_symbol(letter, scope) for letter in letters)
    order = formula.arguments[3] if formula.arguments[3:] else num(1)
    if not dependent or not variable or not isinstance(order, Num) or order.number not in (1, 2):
        return None
    return Asked("implicit", variable, dependent, variable, int(order.number)), (equation,)


def _parametric(formula: Expr, scope: Scope, point: dict[Expr, Expr]) -> tuple[Asked, tuple[Expr, ...]] | None:
    """diff(y, t)/diff(x, t); or diff(y, x), where x is itself a formula."""
    if is_op(formula, "/"):
        above, below = _peeled(formula.left), _peeled(formula.right)
        if not above or not below or above[1:] != below[1:] or above[2] != 1:
            return None
        bodies, parameter, order = (above[0], below[0]), _symbol(above[1], scope), 1
    else:
        peeled = _peeled(formula)
        if not peeled or _symbol(peeled[1], scope) or not _is_plain(peeled[1], scope):
            return None
        bodies, order = peeled[:2], peeled[2]
        parameter = _parameter(_free(bodies[1:], scope), point, scope)
    if not parameter:
        return None
    dependent, is_named = _named(bodies[0], scope, "uy")
    independent, also_named = _named(bodies[1], scope, "vwz", (dependent.id,))
    return Asked("parametric", parameter, dependent, independent, order, is_named=is_named and also_named), bodies


def _rates(formula: Expr, scope: Scope) -> tuple[Asked, tuple[Expr, ...]] | None:
    """The ratio of two earlier results that print as dy/dt and dx/dt."""
    if not is_op(formula, "/"):
        return None
    sides = (formula.left, formula.right)
    quantities = (scope.quantities.get(side.id) if isinstance(side, Name) else None for side in sides)
    rates = [quantity.shown if quantity and quantity.kind == "expression" else None for quantity in quantities]
    match rates:
        case [Call("diff", (Name() as y, Name() as t)), Call("diff", (Name() as x, also))] if also == t:
            return Asked("rates", t, y, x), sides
    return None


def _found_earlier(formula: Expr, scope: Scope) -> tuple[Asked, tuple[Expr, ...]] | None:
    """An earlier result that prints as a derivative."""
    quantity = scope.quantities.get(formula.id) if isinstance(formula, Name) else None
    match quantity and quantity.kind == "expression" and quantity.shown:
        case Call("diff" | "partial" | "primed", (_, Name() as variable, *_)) if quantity:
            return Asked("value", variable, quantity.symbol, variable, order=0), (formula,)
    return None


def _parameter(letters: frozenset[str], point: dict[Expr, Expr], scope: Scope) -> Name | None:
    likely = [name for name in (*_PARAMETERS, *(name for at in point for name in names(at))) if name in letters]
    if len(letters) > 1 and not likely:
        raise BadInput(f"say which of {quoted(sorted(letters))} is the parameter, as in `diff(y, t)/diff(x, t)`")
    return scope[(likely or list(letters))[0]].symbol if letters else None


def _of_equation(request: Request) -> Plan | None:
    """A step that is the curve's own equation. It is y that depends on x, or else the later symbol on the earlier."""
    scope = request.scope
    if len(request.sides) != 1 or len(request.find) > 1:
        return None
    equation = Op("=", *request.sides[0])
    free = _free((equation,), scope)
    letters = ["x", "y"] if {"x", "y"} <= free else [name for name in scope.quantities if name in free]
    if len(letters) != 2 or not _is_plain(equation, scope):
        return None
    variable, dependent = (scope[letter].symbol for letter in letters)
    name = request.find[0] if request.find else f"d{dependent.id}d{variable.id}"
    if name in letters:
        raise BadInput(f"`find` names the derivative, as in `find: d{dependent.id}d{variable.id}`")
    return _planned(name, Asked("implicit", variable, dependent, variable), (equation,), scope, as_equation=False)
