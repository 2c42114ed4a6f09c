"""Moodle's formulas, which are PHP: reading one, working it out as Moodle would, and writing it as Stepmark's."""

from __future__ import annotations

import math
import operator
import re
from collections.abc import Callable, Mapping
from decimal import ROUND_HALF_UP, Decimal

from stepmark.core import limits
from stepmark.core.errors import BadInput
from stepmark.maths.functions import in_family
from stepmark.maths.numbers import NUMBER, parse_number
from stepmark.maths.source import source_text
from stepmark.maths.tree import ONE, TWO, Call, Expr, Name, Neg, Num, Op, Pi, call, num, rebuilt
from stepmark.maths.units import RADIAN


def _round(number: float, places: float = 0) -> float:
    """Round as PHP does: first to 15 figures, so that 1.955 is a tie, and then a tie away from zero."""
    scaled = Decimal(f"{number:.15g}").scaleb(int(places))
    return float(scaled.to_integral_value(ROUND_HALF_UP).scaleb(-int(places)))


_SAME = "abs acos asin atan cos cosh exp sin sinh sqrt tan tanh log10"
_FUNCTIONS: dict[str, Callable[..., float]] = {
    **{name: getattr(math, name) for name in f"{_SAME[4:]} acosh asinh atanh expm1 log1p ceil floor log atan2".split()},
    **{"abs": abs, "deg2rad": math.radians, "rad2deg": math.degrees, "round": _round, "min": min, "max": max},
}
_COUNTS = {"log": (1, 2), "round": (1, 2), "atan2": (2,), "pow": (2,), "pi": (0,)}
_COUNTS |= dict.fromkeys(("min", "max"), tuple(range(2, 20)))
_OPERATORS = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "^": math.pow}
_TOKEN = re.compile(rf"\s*+({NUMBER}|\{{[^{{}}]*\}}|[A-Za-z]\w*|\*\*|\S)", re.ASCII)
_NOT_TAKEN = {
    "^": "Moodle takes ^ for exclusive or, so its own key is likely wrong. Write pow(x, y)",
    "%": "remainders (%) are not imported",
    **dict.fromkeys("?:<>=!&|", "conditions are not imported"),
}
ROUNDINGS = {"round": "round", "floor": "round_down", "ceil": "round_up"}


def parse_formula(text: str, names: Mapping[str, str]) -> Expr:
    """Read a formula. `names` gives Stepmark's name for each of the question's variables."""
    try:
        if len(text) > limits.FORMULA_CHARACTERS * 2:
            raise BadInput("it is too long")
        parser = _Parser(_TOKEN.findall(text.replace("\xa0", " ")), names)
        expr = parser.sum()
        parser.expect("")
    except BadInput as cause:
        raise BadInput(f"the formula `{' '.join(text.split())[:80]}` cannot be taken: {cause}") from None
    return expr


class _Parser:
    def __init__(self, tokens: list[str], names: Mapping[str, str]) -> None:
        self.tokens, self.names = ["", *reversed(tokens)], names
        self.depth = self.terms = 0

    def take(self, *wanted: str) -> str | None:
        return self.tokens.pop() if self.tokens[-1] in wanted else None

    def expect(self, wanted: str) -> None:
        if self.take(wanted) is None:
            raise self.unexpected()

    def unexpected(self) -> BadInput:
        token = self.tokens[-1]
        return BadInput(_NOT_TAKEN.get(token) or (f"`{token[:20]}` cannot stand there" if token else "it stops short"))

    def sum(self) -> Expr:
        expr = self.product()
        while sign := self.take("+", "-"):
            expr = Op(sign, expr, self.product())
        return expr

    def product(self) -> Expr:
        expr = self.signed()
        while sign := self.take("*", "/"):
            expr = Op(sign, expr, self.signed())
        return expr

    def signed(self) -> Expr:
        self.depth += 1
        self.terms += 1
        if self.depth > limits.FORMULA_DEPTH or self.terms > limits.FORMULA_TERMS:
            raise BadInput("it is too long or too deeply bracketed")
        if sign := self.take("+", "-"):
            expr = Neg(self.signed()) if sign == "-" else self.signed()
        else:
            expr = self.atom()
            expr = Op("^", expr, self.signed()) if self.take("**") else expr
        self.depth -= 1
        return expr

    def atom(self) -> Expr:
        token = self.tokens[-1]
        if self.take("("):
            expr = self.sum()
            self.expect(")")
            return expr
        if re.fullmatch(NUMBER, token):
            if re.fullmatch("0[0-9]+", token):
                raise BadInput(f"Moodle reads {token} in base 8")
            return Num(parse_number(self.tokens.pop()))
        if token.startswith("{") and token[1:]:
            if token[1:-1] not in self.names:
                raise BadInput(f"the file has no dataset for {token}")
            return Name(self.names[self.tokens.pop()[1:-1]])
        if token[:1].isalpha():
            return self.function(self.tokens.pop().lower())
        raise self.unexpected()

    def function(self, name: str) -> Expr:
        if not self.take("("):
            raise BadInput(f"`{name[:20]}` is neither a {{variable}} nor a function with brackets")
        if name not in _FUNCTIONS and name not in _COUNTS:
            raise BadInput(f"Stepmark has nothing like `{name[:20]}`")
        arguments = [] if self.tokens[-1] == ")" else [self.sum()]
        while self.take(","):
            arguments.append(self.sum())
        self.expect(")")
        if len(arguments) not in _COUNTS.get(name, (1,)):
            raise BadInput(f"`{name}` cannot take {len(arguments)} values")
        expr = Pi() if name == "pi" else Op("^", *arguments) if name == "pow" else Call(name, tuple(arguments))
        if name == "round":
            places(expr)
        return expr


def places(rounding: Expr) -> int:
    """The decimals that a call of round, floor or ceil keeps."""
    assert isinstance(rounding, Call)
    match rounding.arguments[1:]:
        case ():
            return 0
        case (Num(number=number),) if number < 13:
            return int(number)
        case (Neg(operand=Num(number=number)),) if number < 13:
            return -int(number)
    raise BadInput("`round` needs a fixed number of decimals, up to 12")


def value_of(expr: Expr, values: Mapping[str, Decimal]) -> float:
    """Moodle's value for it, or NaN. This checks Stepmark's own arithmetic, and so shares nothing with it."""
    try:
        number = _value(expr, values)
    except (ArithmeticError, ValueError):
        return math.nan
    return number if abs(number) < 1e99 else math.nan


def _value(expr: Expr, values: Mapping[str, Decimal]) -> float:
    if isinstance(expr, Op):
        return float(_OPERATORS[expr.op](_value(expr.left, values), _value(expr.right, values)))
    if isinstance(expr, Call):
        return float(_FUNCTIONS[expr.function](*(_value(argument, values) for argument in expr.arguments)))
    if isinstance(expr, Neg):
        return -_value(expr.operand, values)
    if isinstance(expr, Name):
        return float(values[expr.id])
    return float(expr.number) if isinstance(expr, Num) else math.pi


def _respelled(expr: Expr) -> Expr:
    """The formula in Stepmark's functions. Its givens have no units here, so angles stay in radians."""
    expr = rebuilt(expr, _respelled)
    if not isinstance(expr, Call) or expr.function in f"{_SAME} min max".split():
        return expr
    x, y = expr.arguments[0], expr.arguments[-1]
    square = Op("^", x, TWO)
    return {
        "log": call("ln", x) if len(expr.arguments) == 1 else Op("/", call("ln", x), call("ln", y)),
        "deg2rad": Op("/", Op("*", x, Pi()), num(180)),
        "rad2deg": Op("/", Op("*", x, num(180)), Pi()),
        "expm1": Op("-", call("exp", x), ONE),
        "log1p": call("ln", Op("+", ONE, x)),
        "asinh": call("ln", Op("+", x, call("sqrt", Op("+", square, ONE)))),
        "acosh": call("ln", Op("+", x, call("sqrt", Op("-", square, ONE)))),
        "atanh": Op("/", call("ln", Op("/", Op("+", ONE, x), Op("-", ONE, x))), TWO),
        # The half-angle form, which finds the quadrant.
        "atan2": Op("*", TWO, call("atan", Op("/", x, Op("+", call("sqrt", Op("+", square, Op("^", y, TWO))), y)))),
    }[expr.function]


def formula_text(expr: Expr) -> str:
    """The text for a question file, of a formula whose roundings have been taken out."""
    return source_text(_in_radians(_respelled(expr)))


def _in_radians(expr: Expr) -> Expr:
    if in_family(expr, "trig") and isinstance(angle := expr.arguments[0], Num):
        return call(expr.function, Num(angle.number, RADIAN))
    return rebuilt(expr, _in_radians)
