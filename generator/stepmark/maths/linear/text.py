"""Matrices and complex numbers as people type them, and as text that is read back unchanged."""

from __future__ import annotations

import re
from contextlib import suppress

from stepmark.core.errors import BadInput
from stepmark.maths.functions import row_of
from stepmark.maths.handwriting import readings
from stepmark.maths.linear.trees import from_list, matrix, rows_of
from stepmark.maths.parser import CONSTANTS, parse
from stepmark.maths.sympy_text import sympy_text
from stepmark.maths.tree import (
    IMAGINARY,
    IMAGINARY_J,
    Call,
    Expr,
    Name,
    Neg,
    Num,
    Op,
    Value,
    Word,
    calls,
    rebuilt,
    walk,
)
from stepmark.maths.units import DEGREE

_BINDS = {"+": 1, "-": 1, "*": 2, "/": 2, "^": 4}
_ATOM = 5
_SIGNS = str.maketrans({"−": "-", "–": "-", "\xa0": " ", "º": "°", "∡": "∠", "<": "∠"})


def read_value(text: str, symbols: frozenset[str] = frozenset()) -> Expr:
    """A number or an entry as a formula has it, or as it is written by hand: 3 + j4, 2√3 i, 5∠30°."""
    text = re.sub(r"\s*(?:degrees|deg)\b", "°", text.translate(_SIGNS)).strip()
    size, *angles = split_outside_brackets(text, r"∠|\bcis\b")
    if len(angles) == 1:
        angle = read_value(angles[0], symbols)
        # An angle that is only a number is in degrees.
        if re.fullmatch(r"\(?[-+]? ?[\d.]+\)?", angles[0]):
            angle = read_value(f"{angles[0].strip('()')}°")
        return Call("phasor", (read_value(size or "1", symbols), angle))
    with suppress(BadInput):
        return _with_constants(parse(text), symbols)
    by_hand = re.sub(r"(?<![A-Za-z])([ij])(?=[\d.]|sin|sqrt)", r"\1 ", text)
    try:
        return _with_constants(readings(by_hand, {*symbols, "i", "j", "I"})[0], symbols)
    except BadInput as cause:
        raise BadInput(f"`{text}` is not a value: {cause}") from None


def _with_constants(expr: Expr, symbols: frozenset[str]) -> Expr:
    if isinstance(expr, Name) and expr.id not in symbols:
        if expr.id not in CONSTANTS:
            raise BadInput(f"`{expr.id}` is not known here")
        return CONSTANTS[expr.id]
    row = row_of(expr)
    unworked = (row and not row.number and row.family != "complex") or calls(expr, "not", "complex_roots")
    if unworked or isinstance(expr, Word) or (isinstance(expr, Op) and expr.op not in _BINDS):
        raise BadInput("write one number or formula")
    if isinstance(expr, Num) and expr.unit and not expr.unit.is_angle:
        raise BadInput("put its unit after the whole")
    return rebuilt(expr, lambda child: _with_constants(child, symbols))


def split_outside_brackets(text: str, separator: str) -> list[str]:
    """The pieces of the text between matches of a pattern that stand in no round brackets."""
    cuts = [
        found
        for found in re.finditer(separator, text)
        if text.count("(", 0, found.start()) == text.count(")", 0, found.start())
    ]
    starts, ends = [0, *(cut.end() for cut in cuts)], [*(cut.start() for cut in cuts), len(text)]
    return [text[start:end].strip() for start, end in zip(starts, ends, strict=True)]


def read_matrix(text: str, symbols: frozenset[str] = frozenset()) -> Expr:
    """A matrix typed as [1 2; 3 4] or [[1, 2], [3, 4]], perhaps with a factor before it or a divisor after it."""
    text = re.sub(r"(?:sp\.|sympy\.)?Matrix\((\[.*\])\)", r"\1", text.replace("−", "-").replace("\n", " ")).strip()
    found = re.fullmatch(r"([^\[\]]*?)[\s*×]*\[(.*)\]\s*(?:/(.+))?", text if "[" in text else f"[{text}]")
    if not found:
        raise BadInput(f"`{text}` is not a matrix. Write it as [1 2; 3 4] or [[1, 2], [3, 4]]")
    factor, body, divisor = found.groups()
    nested = body.strip().startswith("[")
    rows = re.split(r"\]\s*[,;]?\s*\[", body.strip()[1:].removesuffix("]")) if nested else body.strip("; ").split(";")
    read = [Call("list", tuple(read_value(entry, symbols) for entry in _entries(row))) for row in rows]
    whole: Expr = from_list(Call("list", tuple(read)))
    if factor.strip():
        whole = Neg(whole) if factor.strip() == "-" else Op("*", read_value(factor, symbols), whole)
    return Op("/", whole, read_value(divisor, symbols)) if divisor else whole


def _entries(row: str) -> list[str]:
    if len(entries := split_outside_brackets(row, ",")) > 1:
        return entries
    # In 1 -2 there are two entries, and in 1 - 2 only one.
    return split_outside_brackets(re.sub(r"\s*([*/^∠])\s*|\s+([-+])\s+", r"\1\2", row.strip()), r"\s+")


def turned(expr: Expr) -> Expr:
    """The formula with its matrix transposed."""
    return matrix(zip(*rows_of(expr), strict=True)) if calls(expr, "Matrix") else rebuilt(expr, turned)


def exact_text(expr: Expr) -> str:
    """The value as text that `sympy.sympify` reads back."""
    return sympy_text(_for_sympy(expr))


def _for_sympy(expr: Expr) -> Expr:
    """The same value in functions that SymPy has."""
    expr = rebuilt(expr, _for_sympy)
    if calls(expr, "times_j"):
        return Op("*", expr.arguments[0], IMAGINARY)
    if calls(expr, "phasor", "polar"):
        size, angle = expr.arguments
        return Op("*", size, Op("+", Call("cos", (angle,)), Op("*", IMAGINARY, Call("sin", (angle,)))))
    return expr


def typed_text(expr: Expr) -> str:
    """The value as an author would type it."""
    return _typed(expr)[0]


def _operand(expr: Expr, binding: int) -> str:
    text, own = _typed(expr)
    return f"({text})" if own < binding else text


def _typed(expr: Expr) -> tuple[str, int]:
    if isinstance(expr, Num | Value):
        return f"{expr.number:f}" + ("°" if expr.unit == DEGREE else ""), 1 if expr.number < 0 else _ATOM
    if isinstance(expr, Name):
        return expr.id, _ATOM
    if isinstance(expr, Neg):
        return f"-{_operand(expr.operand, 2)}", 1
    if isinstance(expr, Op):
        binding, sign = _BINDS[expr.op], f" {expr.op} " if expr.op in "+-" else expr.op
        return _operand(expr.left, binding + (expr.op == "^")) + sign + _operand(expr.right, binding + 1), binding
    if not isinstance(expr, Call):
        return "pi", _ATOM
    if expr in (IMAGINARY, IMAGINARY_J):
        return "i" if expr == IMAGINARY else "j", _ATOM
    if expr.function == "times_j":
        size = expr.arguments[0]
        return f"{_operand(size, 2)}{'' if isinstance(size, Num) else '*'}j", 2
    listed = ", ".join(map(typed_text, expr.arguments))
    if expr.function == "phasor" and any(isinstance(node, Num) and node.unit for node in walk(expr)):
        return f"{_operand(expr.arguments[0], _ATOM)}∠{typed_text(expr.arguments[1])}", 2
    return f"[{listed}]" if expr.function in ("Matrix", "matrix_row", "list") else f"{expr.function}({listed})", _ATOM
