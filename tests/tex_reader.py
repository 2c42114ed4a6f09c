"""Reads printed formulas back, as a careful student would. It shares no code with the product.

TeX and plain text are cut into the same tokens and read by one grammar, which refuses whatever has two readings.
"""

import re
from dataclasses import dataclass, field

import mpmath

mp = mpmath.mp.clone()
mp.dps = 30

_TEX_TOKEN = re.compile(
    r"\\ \\mathrm\{(?:[^{}]|\{[^{}]*\})*\}|\\operatorname\{\w+\}|\\log_\{10\}|\\left\||\\right\||\\,d(?=[a-z](?!_))"
    r"|\\d?frac\{d\w?\}\{d\w\}|\\[A-Za-z]+|\\.|\d+\.?\d*|[A-Za-z]_\{\d+\}|\S"
)
_PLAIN_TOKEN = re.compile(r"d\w?/d\w|log₁₀|[A-Za-z]+[₀-₉]*|[⁻⁰¹²³⁴-⁹]+|\d+\.?\d*|\S")
_AS_TEX = {"−": "-", "×": r"\times", "π": r"\pi", "θ": r"\theta", "∫": r"\int", "log₁₀": r"\log_{10}"}
_FROM_SCRIPTS = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹₀₁₂₃₄₅₆₇₈₉", "-01234567890123456789")
_FUNCTIONS = {name: getattr(mp, name) for name in ("sin", "cos", "tan", "cot", "sec", "sinh", "cosh", "tanh", "ln")}
_FUNCTIONS |= {"cosec": mp.csc, "log_{10}": mp.log10, "min": min, "max": max}
_INVERSES = {"sin": mp.asin, "cos": mp.acos, "tan": mp.atan}
_ENDS_PRODUCT = ("", "+", "-", ")", "}", "]", ",", "=", r"\right|", "d:", "at", "from", "to")
# Each unit that the reader knows, in SI.
UNITS = {"rad": 1, "m": 1, "mm": 1e-3, "km": 1e3, "s": 1, "min": 60, "N": 1, "kN": 1e3, "m²": 1, "mm²": 1e-6}
# An indefinite integral is read as the one that starts here.
START = mp.mpf("0.9")


class NotArithmetic(Exception):
    """The formula holds a symbol or a unit that has no value here."""


class TwoReadings(AssertionError):
    """A student could take the formula to mean something else."""


@dataclass(frozen=True)
class Values:
    """What each name stands for: a number, or a formula that was read. `nudge` may change each printed decimal."""

    names: dict = field(default_factory=dict)
    nudge: object = None

    def where(self, name, number):
        return Values({**self.names, name: number}, self.nudge)

    def of(self, name):
        if name not in self.names:
            raise NotArithmetic(name)
        return self.names[name](self) if callable(self.names[name]) else self.names[name]


def read_tex(tex):
    """The value of TeX that holds only numbers. An angle comes back in radians."""
    return float(tex_formula(tex, units={"rad": 1})(Values()))


def tex_formula(tex, units=UNITS):
    """A function of Values. It raises ArithmeticError where the formula has no real value."""
    tokens = []
    for token in _TEX_TOKEN.findall(_one_order_at_a_time(tex).replace("{}", "")):
        if token.startswith(r"\ \mathrm"):
            tokens.append("unit:" + token[10:-1].replace("^{2}", "²"))
        elif derivative := re.fullmatch(r"\\d?frac\{(d\w?)\}\{(d\w)\}", token):
            tokens.append(f"{derivative[1]}/{derivative[2]}")
        elif token not in (r"\left", r"\right", r"\,"):
            tokens.append({r"\,d": "d:", r"\dfrac": r"\frac"}.get(token, re.sub(r"^(\w)_\{(\d+)\}$", r"\1\2", token)))
    return _Reader(tokens, units).whole()


def plain_formula(text):
    """As `tex_formula`. A word that follows a number is a unit if it can be."""
    tokens = []
    for token in _PLAIN_TOKEN.findall(_one_order_at_a_time(text)):
        last = tokens[-1] if tokens else "("
        after_value = (
            last[0].isdigit() or last in (")", "}", "|", r"\pi", r"\right|") or re.fullmatch(r"\w\d*|\\theta", last)
        )
        if token == "²" and last.startswith("unit:"):
            tokens[-1] += token
        elif token[0] in "⁻⁰¹²³⁴⁵⁶⁷⁸⁹":
            tokens += ["^", "{", *re.findall(r"-|\d+", token.translate(_FROM_SCRIPTS)), "}"]
        elif token == "°":
            tokens += ["^", "{", r"\circ", "}"]
        elif token in UNITS and after_value:
            tokens.append(f"unit:{token}")
        elif token == "|":
            # Spaces are no guide: a bar after a value closes, and any other opens.
            tokens.append(r"\right|" if after_value or last.startswith("unit:") else r"\left|")
        elif re.fullmatch("d[a-z]", token):
            tokens += ["d:", token[1]]
        else:
            tokens.append(_AS_TEX.get(token, token.translate(_FROM_SCRIPTS)))
    return _Reader(tokens, UNITS).whole()


def real(number):
    if isinstance(number, mp.mpc) or not mp.isfinite(number) or abs(number) > 1e90:
        raise ArithmeticError
    return number


def real_power(base, exponent):
    """An odd root of a negative number is real."""
    if abs(exponent) > 1e4:
        raise ArithmeticError
    if base < 0 and not mp.isint(exponent):
        for odd in (3, 5, 7, 9):
            if abs(exponent * odd - (whole := mp.nint(exponent * odd))) < 1e-20:
                return real((-base) ** exponent * (-1) ** int(whole))
    return real(base**exponent)


def derivative_at(function, number):
    step = mp.mpf("1e-7")
    return (function(number + step) - function(number - step)) / (2 * step)


def area(function, low, high):
    return mp.quad(function, (low, high), method="gauss-legendre", maxdegree=3)


def _joined(operation, *formulas):
    return lambda values: operation(*(formula(values) for formula in formulas))


def _one_order_at_a_time(text):
    """Write d²/dx² as d/dx twice."""
    text = re.sub(r"\\d?frac\{d\^\{(\d)\}\}\{d(\w)\^\{\1\}\}", lambda m: rf"\frac{{d}}{{d{m[2]}}}" * int(m[1]), text)
    return re.sub(r"d([²³⁴])/d(\w)\1", lambda m: f"d/d{m[2]} " * int(m[1].translate(_FROM_SCRIPTS)), text)


def _function_name(token):
    return re.sub(r"^\\operatorname\{(\w+)\}$|^\\", r"\1", token)


class _Reader:
    """`open` says what the last factor ended in, if nothing marks that end: a function, a unit, √x or e^x."""

    def __init__(self, tokens, units):
        self.text, self.tokens, self.units = " ".join(tokens), tokens, units
        self.open = ""

    def refuse(self, doubt, cause):
        if doubt:
            raise TwoReadings(f"{cause}: {self.text}")

    def peek(self):
        return self.tokens[0] if self.tokens else ""

    def take(self, *tokens):
        if self.tokens[: len(tokens)] != list(tokens):
            return False
        del self.tokens[: len(tokens)]
        return True

    def whole(self):
        return self.closed("")

    def closed(self, bracket):
        formula = self.sum()
        if self.peek() != bracket:
            raise NotArithmetic(f"`{bracket}` is missing: {self.text}")
        del self.tokens[:1]
        self.open = ""
        return formula

    def group(self):
        if not self.take("{"):
            raise NotArithmetic(self.text)
        return self.closed("}")

    def sum(self):
        formula = _joined(mp.fneg, self.product()) if self.take("-") else self.product()
        while self.peek() in ("+", "-"):
            self.refuse(self.open == "limit", "the term may belong to the limit")
            formula = _joined(mp.fadd if self.tokens.pop(0) == "+" else mp.fsub, formula, self.product())
        return formula

    def product(self):
        number, formula = self.peek()[:1].isdigit(), self.power()
        while (token := self.peek()) not in _ENDS_PRODUCT:
            self.refuse(self.open in ("limit", "operator"), "the factor may belong to what is before it")
            if self.take("/"):
                self.refuse(self.open, f"the slash may belong to the {self.open}")
                formula = _joined(mp.fdiv, formula, self.power())
                self.refuse(self.peek() not in _ENDS_PRODUCT, "what follows may be under the slash")
                continue
            if not self.take(r"\times"):
                self.refuse(token[0].isdigit(), "a number beside a value needs a sign")
                self.refuse(number and token == r"\frac", "it looks like a mixed number")
                another = self.open == "function" and _function_name(token) in _FUNCTIONS
                self.refuse(self.open and not another, f"the factor may belong to the {self.open}")
            number = self.peek()[:1].isdigit()
            formula = _joined(mp.fmul, formula, self.power())
        return formula

    def power(self):
        base = self.atom()
        if self.take("!"):
            base = _joined(mp.factorial, base)
        if self.take("^", "{", r"\circ", "}"):
            base = _joined(mp.radians, base)
        elif self.take("^"):
            self.refuse(self.open, f"the power may belong to the {self.open}")
            braced = self.peek() == "{"
            base = _joined(real_power, base, self.group() if braced else self.loose("exponent"))
            if self.take("^", "{", r"\circ", "}"):
                base = _joined(mp.radians, base)
        self.refuse(self.peek() == "^", "a tower of powers needs brackets")
        if self.peek().startswith("unit:"):
            if (unit := self.tokens.pop(0)[5:]) not in self.units:
                raise NotArithmetic(unit)
            self.refuse(self.peek() == "^", "the power may belong to the unit")
            size, self.open = mp.mpf(str(self.units[unit])), "unit"
            return lambda values: base(values) * size
        return base

    def loose(self, what):
        """One atom, whose end is marked only if it has brackets."""
        bracketed, formula = self.peek() in ("(", r"\left|"), self.atom()
        self.open = "" if bracketed else what
        return formula

    def atom(self):
        token, self.open = self.tokens.pop(0) if self.tokens else "", ""
        self.refuse(token == "-", "a negative needs brackets here")
        if token[:1].isdigit():
            number = mp.mpf(token)
            return lambda values: values.nudge(token) if values.nudge else number
        if token == "(":
            return self.closed(")")
        if token == "^" and (ways := re.match(r"\{ (\d+) \} C(\d+)", " ".join(self.tokens[:4]))):
            del self.tokens[:4]
            return lambda values: mp.binomial(int(ways[1]), int(ways[2]))
        if token == r"\left|":
            return _joined(abs, self.closed(r"\right|"))
        if token == r"\frac":
            return _joined(mp.fdiv, self.storey(), self.storey())
        if token in (r"\sqrt", "√", "∛"):
            degree = 3 if token == "∛" or self.take("[", "3", "]") else 2
            inside = self.group() if token == r"\sqrt" else self.loose("root")
            return lambda values: real_power(inside(values), mp.mpf(1) / degree)
        if token in (r"\pi", "e"):
            return lambda values: +(mp.pi if token == r"\pi" else mp.e)
        if _function_name(token) in _FUNCTIONS:
            return self.function(_function_name(token))
        if token in ("[", r"\int") or "/d" in token:
            return self.limited() if token == "[" else self.integral() if token == r"\int" else self.derivative(token)
        if not re.fullmatch(r"[A-Za-z]\d*|\\theta", token):
            raise NotArithmetic(f"{token} in {self.text}")
        return lambda values: values.of(token.lstrip("\\"))

    def storey(self):
        """What stands above or below a bar. It may not be just another fraction."""
        start = 2 if self.tokens[1:2] == ["-"] else 1
        if self.tokens[start : start + 1] == [r"\frac"]:
            ahead = _Reader(self.tokens[start:], self.units)
            ahead.atom()
            self.refuse(ahead.peek() == "}", "only the lengths of the bars tell which is the main one")
        return self.group()

    def function(self, name):
        exponent = self.group() if self.take("^") else None
        if self.take("("):
            arguments = [self.sum()]
            while self.take(","):
                arguments.append(self.sum())
            if not self.take(")"):
                raise NotArithmetic(self.text)
            self.open = ""
        else:
            arguments = [self.atom()]
            if self.take("^", "{", r"\circ", "}"):
                arguments = [_joined(mp.radians, arguments[0])]
            self.open = "function"
        self.refuse(self.peek() == "^", "the power may belong to the argument")

        def value(values):
            numbers, power = [argument(values) for argument in arguments], exponent(Values()) if exponent else 1
            return real(_INVERSES[name](*numbers) if power == -1 else _FUNCTIONS[name](*numbers) ** power)

        return value

    def derivative(self, token):
        subject, variable = token[1:].split("/d")
        body = (lambda values: values.of(subject)) if subject else self.atom()
        self.open = "operator"
        return lambda values: derivative_at(lambda x: body(values.where(variable, x)), values.of(variable))

    def limits(self):
        if self.take("_"):
            low = self.group()
            assert self.take("^")
            return low, self.group()
        if self.take("from"):
            low = self.atom()
            assert self.take("to")
            high, self.open = self.atom(), "limit"
            return low, high
        return None

    def integral(self):
        ends, body = self.limits(), self.product()
        assert self.take("d:"), self.text
        variable, self.open = self.tokens.pop(0), ""
        low, high = ends or self.limits() or (lambda values: START, lambda values: values.of(variable))
        return lambda values: area(lambda x: body(values.where(variable, x)), low(values), high(values))

    def limited(self):
        """[f] at a point, or between limits of x."""
        body = self.closed("]")
        in_tex = self.tokens[:2] == ["_", "{"] and self.tokens[3:4] == ["="]
        if in_tex or self.peek() == "at":
            variable = self.tokens[1 + in_tex]
            del self.tokens[: 3 + in_tex]
            point = self.closed("}") if in_tex else self.sum()
            self.refuse(not in_tex and self.peek() != ")", "nothing says where the point ends")
            return lambda values: body(values.where(variable, point(values)))
        low, high = self.limits()
        return lambda values: body(values.where("x", high(values))) - body(values.where("x", low(values)))
