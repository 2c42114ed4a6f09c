"""Random formulas as an author types them, each with its value worked out by mpmath alongside."""

import operator
import os
import random
from dataclasses import dataclass

from tests.tex_reader import mp, real, real_power

CASES = int(os.environ.get("STEPMARK_CASES", "300"))
SEED = os.environ.get("STEPMARK_SEED", "")
_ARITHMETIC = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "^": real_power}
_FUNCTIONS = {name: getattr(mp, name) for name in ("sin", "cos", "tan", "atan", "asin", "ln", "log10", "sqrt", "tanh")}
_FUNCTIONS |= {"abs": abs, "cbrt": lambda x: real_power(x, mp.mpf(1) / 3), "exp": lambda x: real_power(+mp.e, x)}
EVERY_FUNCTION = tuple(_FUNCTIONS)


def generators(kind, share):
    """A generator for each case of a test that takes that share of all the cases, so that one case can be run alone."""
    return (random.Random(f"{SEED}{kind}{index}") for index in range(max(1, round(CASES * share))))


@dataclass(frozen=True)
class Formula:
    """`value` takes a number for each name, and raises ArithmeticError where there is no real value."""

    text: str
    value: object


def number(text):
    return Formula(f"({text})" if text[0] == "-" else text, lambda names: mp.mpf(text))


def name(text):
    return Formula(text, lambda names: names[text])


def joined(left, sign, right):
    def value(names):
        return real(_ARITHMETIC[sign](left.value(names), right.value(names)))

    return Formula(f"({left.text} {sign} {right.text})", value)


def applied(function, inner):
    if function == "-":
        return Formula(f"(-{inner.text})", lambda names: -inner.value(names))

    def value(names):
        argument = inner.value(names)
        # No calculator keeps enough figures of an angle that large.
        if function in ("sin", "cos", "tan") and abs(argument) > 1e6:
            raise ArithmeticError
        return real(_FUNCTIONS[function](argument))

    return Formula(f"{function}({inner.text})", value)


def formula(generator, depth, leaf, functions=EVERY_FUNCTION):
    """A formula of up to that depth over what `leaf` gives."""
    kind = generator.choice("+-**///^nff") if depth and generator.random() < 0.9 else ""
    if not kind:
        return leaf()
    left = formula(generator, depth - 1, leaf, functions)
    if kind in "nf":
        return applied("-" if kind == "n" else generator.choice(functions), left)
    if kind == "^" and generator.random() < 0.8:
        third = joined(number(generator.choice("12")), "/", number("3"))
        return joined(left, "^", generator.choice([third, *map(number, ("2", "2", "3", "-1", "-2", "0.5", "1.4"))]))
    return joined(left, kind, formula(generator, depth - 1, leaf, functions))
