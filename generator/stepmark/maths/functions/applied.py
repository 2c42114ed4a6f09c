"""A formula of the question used as a function: f(a), f′(a)."""

from __future__ import annotations

from stepmark.maths.function_row import Function, Notation
from stepmark.maths.tree import Expr, Word

# A call of this name holds a formula's name, the order of its derivative, and the values at which it is taken.
APPLIED = "applied"
# A call of this name is a `symbol` such as P(X < 2): the letter, and then formulas with a relation's word between them.
LABEL = "label"
# Each relation as it is typed, in plain text and in TeX. A longer one comes before the one that it starts with.
RELATIONS = {
    "<=": ("≤", r"\le"),
    ">=": ("≥", r"\ge"),
    "≤": ("≤", r"\le"),
    "≥": ("≥", r"\ge"),
    "<": ("<", "<"),
    ">": (">", ">"),
    "=": ("=", "="),
}


def _applied(function: Expr, order: Expr, *values: Expr) -> Notation:
    template = f"<1>({', '.join(f'<{place}>' for place in range(3, len(values) + 3))})"
    return Notation(template, template)


def _label(letter: Expr, *parts: Expr) -> Notation:
    pieces = [
        RELATIONS[part.text] if isinstance(part, Word) else (f"<{place}>", f"<{place}>")
        for place, part in enumerate(parts, start=2)
    ]
    plain, tex = (f"<1>({' '.join(written)})" for written in zip(*pieces, strict=True))
    return Notation(plain, tex)


ROWS = (Function(APPLIED, arguments=(), notation=_applied), Function(LABEL, arguments=(), notation=_label))
