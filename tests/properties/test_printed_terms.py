"""Random maths with random values in it is printed, read back and evaluated. It must equal what the author wrote."""

import math
import os
import random
import re
from decimal import Decimal

import pytest

from stepmark.core.errors import Place
from stepmark.maths.units import parse_unit
from stepmark.text.prose import Prose, Slot
from stepmark.text.sandbox import safe_template

CASES = int(os.environ.get("STEPMARK_CASES", "400"))
LETTERS = {"x": 1.37, "y": -0.61, "t": 2.23, r"\theta": 0.83, "e": math.e, "m": 7.7, "kg": 3.3}
FUNCTIONS = {r"\sin": math.sin, r"\cos": math.cos}


class Writer:
    """Each method gives some TeX and its value."""

    def __init__(self, seed):
        self.random, self.values = random.Random(seed), {}

    def value(self, choices=("-1", "1", "0", "-1", "1", "0", "2", "-3", "12", "0.5", "-2.5", "1.0", "-11")):
        name = f"v{len(self.values)}"
        self.values[name] = Decimal(self.random.choice(choices))
        return f"{{{{ {name} }}}}", float(self.values[name])

    def letter(self):
        name = self.random.choice(["x", "y", "t", r"\theta"])
        return name + " " * (len(name) > 1), LETTERS[name]

    def factor(self, depth):
        kind = self.random.randrange(9 if depth else 4)
        (x, size), (inner, inside) = self.letter(), self.sum(depth - 1) if kind > 3 else ("", 0)
        if kind < 2:
            return x, size
        if kind < 4:
            power, exponent = self.value(("1", "1", "0", "2", "-1", "3"))
            return self.random.choice([f"{x}^{power}", f"{x}^{{ {power} }}"]), size**exponent
        if kind == 4:
            return self.random.choice([f"({inner})", rf"\left({inner}\right)", rf"\big({inner}\big)"]), inside
        if kind == 5:
            power, exponent = self.value(("1", "2", "3"))
            return f"({inner})^{power}", inside**exponent
        if kind == 6:
            below, divisor = self.value(("1", "-1", "2", "-4"))
            return rf"\frac{{ {inner} }}{{ {below} }}", inside / divisor
        return (rf"\left|{inner}\right|", abs(inside)) if kind == 7 else (rf"\cos({inner})", math.cos(inside))

    def term(self, depth):
        (a, first), (b, second), (f, factor), (x, size) = self.value(), self.value(), self.factor(depth), self.letter()
        below, divisor = self.value(("1", "-1", "2", "-4"))
        return self.random.choice(
            [
                *[(a, first), (a + f, first * factor), (f"{a} {f}", first * factor)] * 3,
                (f, factor),
                (f"{a}{x}{f}", first * size * factor),
                (rf"{a} \times {b}", first * second),
                (rf"{a} \cdot {f}", first * factor),
                (f"{a}{x}/{below}", first * size / divisor),
                (f"2{a}", 2 * first),
                (f"{a}{b}{x}", first * second * size),
                (f"{a}({b})", first * second),
                (f"{a}^2", first**2),
                (f"{a}^2{x}", first**2 * size),
                (rf"\frac{{ {a} }}{{ {below} }}{x}", first / divisor * size),
                (rf"\frac{{{x}}}{{ {below} }}y", size / divisor * LETTERS["y"]),
                (rf"{a}\sin {b}{x}", first * math.sin(second * size)),
                (f"{a}e^{{ {below}{x} }}", first * math.exp(divisor * size)),
                (rf"{a}\text{{ m}}", first * LETTERS["m"]),
                (f"{a} kg", first * LETTERS["kg"]),
            ]
        )

    def sum(self, depth):
        text, total = "", 0
        for index in range(self.random.randint(1, 3)):
            sign = self.random.choice([" + ", " - ", "+", "-"] if index else ["", "", "-"])
            term, value = self.term(depth)
            text, total = text + sign + term, total + (-value if "-" in sign else value)
        return text, total


class Reader:
    """Reads TeX as a student reads the page: braces that do not print group nothing, and digits run together."""

    def __init__(self, tex):
        tex = re.sub(r"\\left\|", "⟨", re.sub(r"\\right\|", "⟩", tex))
        tex = re.sub(r"\\left|\\right|\\big|\\text|\\,", "", tex)
        tokens, self.tokens, printing, waiting = re.findall(r"\\[a-z]+|kg|\S", tex), [], [], [0]
        for token in tokens:
            if token == "}":
                waiting.pop()
                self.tokens += [")"] if printing.pop() else []
                continue
            is_argument, waiting[-1] = waiting[-1] > 0, max(waiting[-1] - 1, 0)
            if token == "{":
                printing.append(is_argument)
                waiting.append(0)
                self.tokens += ["("] if is_argument else []
            elif is_argument:
                self.tokens += ["(", token, ")"]
            elif self.tokens and re.fullmatch(r"[0-9.]{2,}", self.tokens[-1] + token):
                self.tokens[-1] += token
            else:
                self.tokens.append(token)
                waiting[-1] = {"^": 1, r"\frac": 2}.get(token, 0)
        self.tokens.append("end")

    def taken(self, *tokens):
        return self.tokens.pop(0) if self.tokens[0] in tokens else None

    def sum(self):
        total = -self.term() if self.taken("-") else self.term()
        while sign := self.taken("+", "-"):
            total += self.term() if sign == "+" else -self.term()
        return total

    def term(self):
        value = self.power()
        while self.tokens[0] not in ("+", "-", ")", "⟩", "end"):
            value = value / self.power() if self.taken(r"\times", r"\cdot", "/") == "/" else value * self.power()
        return value

    def power(self):
        base = self.single()
        return base ** self.single() if self.taken("^") else base

    def single(self):
        token = self.tokens.pop(0)
        if token in "(⟨":
            value = self.sum()
            assert self.taken(")", "⟩")
            return value if token == "(" else abs(value)
        if token == r"\frac":
            return self.single() / self.single()
        if token in FUNCTIONS:
            return FUNCTIONS[token](self.single() if self.tokens[0] == "(" else self.term())
        return LETTERS[token] if token in LETTERS else float(token)


def printed(source, values):
    slots = tuple(Slot(name, parse_unit("")) for name in values)
    (maths,) = Prose(Place(), f"${source.strip()}$", safe_template(f"${source.strip()}$"), slots).inlines(values)
    return maths.tex


def test_printed_maths_has_the_value_of_what_was_written():
    for seed in range(CASES):
        writer = Writer(seed)
        source, expected = writer.sum(depth=seed % 3)
        reader = Reader(tex := printed(source, writer.values))
        assert reader.sum() == pytest.approx(expected, rel=1e-6, abs=1e-6), (seed, source, writer.values, tex)
        assert reader.tokens == ["end"]


def test_a_polynomial_has_no_idle_sign_one_or_zero():
    for seed in range(CASES):
        writer = Writer(seed)
        terms = (writer.random.choice("+-") + writer.value()[0] + power for power in ("x^3", "x^2", "xy", "x", ""))
        tex = re.sub(r"[{} ]", "", printed("".join(terms).removeprefix("+"), writer.values))
        assert not re.search(r"^\+|[-+][-+(]|(?<![0-9.])[01](\.0)?x|[-+]0$", tex), (seed, writer.values, tex)
