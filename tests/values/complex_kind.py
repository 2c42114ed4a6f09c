"""Complex numbers such as 3 + 4j."""

import cmath
import re

from stepmark.maths.numbers import exact, rounded
from stepmark.maths.tree import Name, Op, Value
from stepmark.values.kind import Kind

_SPELLING = re.compile(r"[-−]?\d+(\.\d+)?(e[-+]\d+)? ?[-−+] ?\d+(\.\d+)?(e[-+]\d+)? ?j")


class ComplexKind(Kind):
    holds, noun, operands = complex, "a complex number", (complex,)

    def recognises(self, text):
        return bool(_SPELLING.fullmatch(text))

    def read(self, text, quantity):
        return complex(text.replace("−", "-").replace(" ", ""))

    def stored(self, value, quantity):
        return f"{value.real:.12g}{value.imag:+.12g}j"

    def rounded(self, result, figures):
        return complex(rounded(result.real, figures), rounded(result.imag, figures))

    def same(self, value, right):
        return cmath.isclose(value, right, rel_tol=0.01)

    def shown(self, value, unit=None):
        imaginary = Op("*", Value(exact(abs(value.imag))), Name("j"))
        return Op("-" if value.imag < 0 else "+", Value(exact(value.real)), imaginary)
