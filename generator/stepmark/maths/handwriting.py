"""Reading mathematics as it is copied from a script: 2x, √3, sin x, ln|x|, tan^-1 x, e^2x.

A script has no signs for its products, so some of it can be read in two ways: 1/2x, e^2x, sin x/2. Both are given.
"""

from __future__ import annotations

import re
from collections.abc import Collection
from contextlib import suppress
from dataclasses import dataclass

from stepmark.core import limits
from stepmark.core.errors import BadInput
from stepmark.maths.functions import FUNCTIONS
from stepmark.maths.numbers import parse_number
from stepmark.maths.symbols import GREEK
from stepmark.maths.tree import EULER, ONE, Call, Expr, Name, Neg, Num, Op, Pi, call, is_op, num
from stepmark.maths.units import DEGREE, FROM_SUPERSCRIPTS, Unit

_SIGNS = str.maketrans(
    {"×": "*", "·": "*", "⋅": "*", "÷": "/", "−": "-", "–": "-", "[": "(", "]": ")", "{": "(", "}": ")"}
    | {"½": " (1/2) ", "¼": " (1/4) ", "¾": " (3/4) ", "⅓": " (1/3) ", "⅔": " (2/3) "}
)
_SPELT_OUT = str.maketrans({letter: name for name, letter in GREEK.items()} | {"√": "sqrt", "∛": "cbrt"})
_SUBSCRIPTS = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")
_NUMBER = re.compile(r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)")
_LETTERS = re.compile(r"[A-Za-z]\w*")
ROOTS = ("sqrt", "cbrt")


@dataclass(frozen=True)
class Token:
    """A number, name, constant, function or sign. It is `spaced` if a space stands before it."""

    kind: str
    text: str
    spaced: bool = False
    unit: Unit | None = None


def readings(text: str, letters: Collection[str] = ()) -> list[Expr]:
    """The ways to read a formula, an equation or a list in these letters, the likeliest first. Raises BadInput."""
    if len(text) > limits.FORMULA_CHARACTERS:
        raise BadInput(f"it is longer than {limits.FORMULA_CHARACTERS} characters")
    tokens = _tokens(text, letters)
    found = [Reader(tokens, other_way=False).whole()]
    with suppress(BadInput):
        found.append(Reader(tokens, other_way=True).whole())
    return list(dict.fromkeys(found))


def function_spellings() -> dict[str, str]:
    """The function that each name or alias stands for, in small letters."""
    rows = (row for row in FUNCTIONS.values() if row.number and row.arguments)
    return {spelling.lower(): row.name for row in rows for spelling in (row.name, *row.aliases)}


def with_typed_signs(text: str) -> str:
    """The text with its powers, brackets, fractions and operators as a keyboard has them."""
    text = re.sub(r"[⁺⁻]?[⁰¹²³⁴-⁹]+", lambda found: f"^({found[0].translate(FROM_SUPERSCRIPTS)})", text)
    text = re.sub(r"log([₀-₉]+)", r"log_\1 ", re.sub(r"\b(?:sp|sympy)\.", "", text))
    text = text.translate(_SUBSCRIPTS).translate(_SIGNS).replace("**", "^")
    return re.sub(
        r"(?<![\w.^/*])(\d+) +(?:(\d+/\d+)(?![\w.(])|\((\d/\d)\))",
        lambda found: f"({found[1]}+{found[2] or found[3]})",
        text,
    )


def _tokens(text: str, letters: Collection[str]) -> list[Token]:
    text = with_typed_signs(text.translate(_SPELT_OUT))
    functions, tokens, position = function_spellings(), [], 0
    while position < len(text):
        if text[position].isspace():
            position += 1
            continue
        kind, word, length = "sign", text[position], 1
        if found := _NUMBER.match(text, position):
            kind, word, length = "number", found[0], len(found[0])
        elif found := _LETTERS.match(text, position):
            kind, word, length = _word(found[0], letters, functions)
        tokens.append(Token(kind, word, text[position - 1 : position].isspace()))
        position += length
    if len(tokens) > 2 * limits.FORMULA_TERMS:
        raise BadInput("it is too long")
    return tokens


def _word(run: str, letters: Collection[str], functions: dict[str, str]) -> tuple[str, str, int]:
    """The kind, meaning and length of the longest known word that a run of letters starts with."""
    for length in range(len(run), 0, -1):
        start = run[:length]
        if start in letters:
            return "name", start, length
        # With a letter a in the question, asin x is a times sin x.
        if start.lower() in functions and not (start[0] in letters and start[1:] in ("sin", "cos", "tan")):
            return "function", functions[start.lower()], length
        if start in ("pi", "Pi", "e", "E"):
            return "constant", start.lower(), length
    return "name", run, len(run)


class Reader:
    """Reads the tokens. Where they are open to doubt it takes the likelier sense, or else the `other_way`."""

    def __init__(self, tokens: list[Token], *, other_way: bool) -> None:
        self.tokens, self.other_way = tokens, other_way
        self.position = self.depth = self.bars = 0

    @property
    def next(self) -> Token:
        return self.tokens[self.position] if self.position < len(self.tokens) else Token("end", "")

    def take(self, *signs: str) -> str | None:
        token = self.next
        if token.kind != "sign" or token.text not in signs:
            return None
        self.position += 1
        return token.text

    def unexpected(self) -> BadInput:
        if self.next.kind == "end":
            return BadInput("it stops short: a value or a closing bracket is missing")
        return BadInput(f"`{self.next.text}` cannot stand here. Type it as the script has it, such as 3x^2 + √2 sin x")

    def whole(self) -> Expr:
        items = self.items()
        if self.next.kind != "end":
            raise self.unexpected()
        return items[0] if len(items) == 1 else call("list", *items)

    def items(self) -> list[Expr]:
        items: list[Expr] = []
        while not items or self.take(",", ";"):
            item = self.sum()
            items.append(Op("=", item, self.sum()) if self.take("=") else item)
        return items

    def sum(self) -> Expr:
        expr = self.term()
        while sign := self.take("+", "-"):
            expr = Op(sign, expr, self.term())
        return expr

    def starts_factor(self) -> bool:
        token = self.next
        if token.kind == "sign":
            return token.text == "(" or (token.text == "|" and not self.bars)
        if token.kind == "number":
            return self.tokens[self.position - 1].kind != "number"
        return token.kind != "end"

    def term(self) -> Expr:
        negative = self.take("-", "+") == "-"
        expr = self.power()
        while (sign := self.take("*", "/")) or self.starts_factor():
            expr = Op("/", expr, self.divisor(expr)) if sign == "/" else Op("*", expr, self.power())
        return Neg(expr) if negative else expr

    def divisor(self, above: Expr) -> Expr:
        """What follows a bar. In x/2y and 2π/3√3 that is all of it, but 1/2x is likelier to be half of x."""
        below = self.power()
        coefficient = isinstance(above, Num) and isinstance(below, Num) and self.next.text not in ROOTS
        while coefficient == self.other_way and self.starts_factor() and not self.next.spaced:
            below = Op("*", below, self.power())
        return below

    def power(self) -> Expr:
        self.depth += 1
        if self.depth > limits.FORMULA_DEPTH:
            raise BadInput("it is too deeply bracketed")
        expr = Neg(self.power()) if self.take("-") else self.raised(self.atom())
        self.depth -= 1
        return expr

    def raised(self, base: Expr) -> Expr:
        while self.take("!"):
            base = call("factorial", base) if "factorial" in FUNCTIONS else base
        if not self.take("^"):
            return base
        exponent = self.power()
        if base != EULER:
            return Op("^", base, exponent)
        ends_in_number = self.tokens[self.position - 1].kind == "number"
        if ends_in_number and self.next.kind == "name" and not self.next.spaced and not self.other_way:
            exponent = Op("*", exponent, self.power())
        return call("exp", exponent)

    def atom(self) -> Expr:
        if self.take("("):
            items = self.bracketed()
            return items[0] if len(items) == 1 else call("list", *items)
        if self.take("|"):
            self.bars += 1
            inside = self.sum()
            self.bars -= 1
            if not self.take("|"):
                raise self.unexpected()
            return call("abs", inside)
        token = self.next
        if token.kind in ("sign", "end"):
            raise self.unexpected()
        self.position += 1
        if token.kind == "number":
            return Num(parse_number(token.text), DEGREE if self.take("°") else token.unit)
        if token.kind == "function":
            return self.function(token.text)
        return Name(token.text) if token.kind == "name" else Pi() if token.text == "pi" else EULER

    def bracketed(self) -> list[Expr]:
        bars, self.bars = self.bars, 0
        items = self.items()
        self.bars = bars
        if not self.take(")"):
            raise self.unexpected()
        return items

    def function(self, name: str) -> Expr:
        base = [self.atom()] if name == "log" and self.take("_") else []
        exponent = None
        if name not in ROOTS and self.take("^"):
            exponent = Neg(self.atom()) if self.take("-") else self.atom()
        arguments = [*(self.bracketed() if self.take("(") else [self.argument(name)]), *base]
        if len(arguments) not in FUNCTIONS[name].arguments:
            raise BadInput(f"`{name}` cannot take {len(arguments)} values")
        if exponent == Neg(ONE):
            return _inverse(name, arguments[0])
        expr = Call(self.logarithm() if name == "log" and len(arguments) == 1 else name, tuple(arguments))
        return expr if exponent is None else Op("^", expr, exponent)

    def logarithm(self) -> str:
        """The function that a `log` with no base stands for."""
        return "ln"

    def argument(self, function: str) -> Expr:
        """An argument with no brackets: the 3 of √3x, but the 2x of sin 2x cos x."""
        if function in ROOTS:
            return self.atom()
        argument = self.power()
        while self.next.kind in ("name", "constant") and (not self.next.spaced or isinstance(argument, Num)):
            if self.next.text == "e":
                break
            argument = Op("*", argument, self.power())
        # sin π/3 is the sine of a third of π.
        has_pi = argument == Pi() or (is_op(argument, "*") and argument.right == Pi())
        if has_pi != self.other_way and not self.next.spaced and self.take("/"):
            argument = Op("/", argument, self.power())
        return argument


def _inverse(ratio: str, argument: Expr) -> Expr:
    if f"a{ratio}" in FUNCTIONS:
        return call(f"a{ratio}", argument)
    if reciprocal := {"cot": "atan", "sec": "acos", "cosec": "asin"}.get(ratio):
        return call(reciprocal, Op("/", num(1), argument))
    raise BadInput(f"`{ratio}` has no inverse here")
