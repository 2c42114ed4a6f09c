"""The functions of complex numbers, and the forms that they print in."""

from __future__ import annotations

from functools import partial
from typing import Any

from stepmark.maths.function_row import UNPRINTED, Function, Notation, first_argument
from stepmark.maths.tree import IMAGINARY, IMAGINARY_J, ONE, Expr, Neg, Op, Value, call, calls, is_op

_IN_A_LINE = 4

_complex = partial(Function, family="complex")
_internal = partial(Function, arguments=(), family="complex")
_unchanged = partial(_internal, notation=UNPRINTED, sympy=first_argument, mpmath=first_argument)


def _unit(sign: str) -> dict[str, Any]:
    return {"notation": Notation(sign, sign, "atom"), "mpmath": lambda mp: +mp.j, "sympy": lambda sympy: sympy.I}


def _polar_form(name: str, notation: Any) -> Function:
    """The row of a polar form. With one argument, the function puts a number into that form."""
    return _complex(
        name,
        arguments=(1, 2),
        read=lambda *parts: call(name if len(parts) == 2 else f"to_{name}", *parts),
        sympy=lambda sympy, size, angle: size * (sympy.cos(angle) + sympy.I * sympy.sin(angle)),
        mpmath=lambda mp, size, angle: size * mp.mpc(mp.chop(mp.cos(angle), 1e-35), mp.chop(mp.sin(angle), 1e-35)),
        notation=notation,
    )


def _phasor(size: Expr, angle: Expr) -> Notation:
    inner = angle.operand if isinstance(angle, Neg) else angle
    place = "<2:bracketed>" if is_op(inner, "+", "-", "*", "/") else "<2>"
    return Notation(f"<1:power>∠{place}", rf"<1:power>\angle {{{place}}}", "unit")


def _cos_and_sin(size: Expr, angle: Expr) -> Notation:
    plain, tex = "(cos<2:argument> + i sin<2:argument>)", r"\left(\cos<2:argument> + i\,\sin<2:argument>\right)"
    if size == ONE:
        return Notation(plain, tex, "atom")
    return Notation(f"<1:power> {plain}", rf"<1:power>{tex}", "unit")


def _with_unit(body: Expr, one: Expr) -> Notation:
    from stepmark.maths.printer import unit_tex

    assert isinstance(one, Value) and one.unit
    return Notation(f"<1:product> {one.unit}", rf"<1:product>\ {unit_tex(one.unit)}", "unit")


def _listed(*roots: Expr) -> Notation:
    """Roots along a line, or one under another where a line could not hold them."""
    if len(roots) <= _IN_A_LINE and not any(calls(root, "polar") for root in roots):
        return Notation("<each>", r",\quad ".join(f"<{place}>" for place in range(1, len(roots) + 1)))
    rows = r", \\[4pt] ".join(f"<{place}>" for place in range(1, len(roots) + 1))
    return Notation("<each>", rf"\begin{{array}}{{l}}{rows}\end{{array}}")


def _named(word: str) -> Notation:
    return Notation(f"{word}<all>", rf"\operatorname{{{word}}}<all>", "atom")


ROWS = (
    _internal(IMAGINARY.function, **_unit("i")),
    _internal(IMAGINARY_J.function, **_unit("j")),
    _internal(
        "times_j",
        notation=Notation("j<1:power>", "j<1:power>"),
        sympy=lambda sympy, size: sympy.I * size,
        mpmath=lambda mp, size: mp.j * size,
    ),
    _complex("re", aliases=("Re", "real"), attributes=("real",), notation=_named("Re")),
    _complex("im", aliases=("Im", "imag"), attributes=("imag",), notation=_named("Im")),
    _complex("arg", aliases=("Arg", "phase", "amp"), notation=_named("arg")),
    _complex(
        "conjugate",
        aliases=("conj",),
        sympy=lambda sympy, number: number.conjugate(),
        mpmath=lambda mp, number: number.conjugate(),
        notation=Notation("conj<all>", r"\overline{<1>}", "atom"),
    ),
    _polar_form("phasor", _phasor),
    _polar_form("polar", _cos_and_sin),
    _complex(
        "rect",
        arguments=(1, 2),
        aliases=("rectangular", "expand_complex"),
        read=lambda *parts: call("to_rect", call("phasor", *parts) if len(parts) == 2 else parts[0]),
    ),
    _complex("complex", arguments=(2,), read=lambda real, imaginary: Op("+", real, Op("*", IMAGINARY_J, imaginary))),
    _complex("complex_roots", arguments=(2,)),
    _unchanged("to_phasor"),
    _unchanged("to_polar"),
    _unchanged("to_rect"),
    # A number in the middle of a working that is not to be worked further.
    _unchanged("finished"),
    _internal("in_brackets", notation=Notation("<all>", "<all>", "atom"), sympy=first_argument, mpmath=first_argument),
    _internal("roots_listed", notation=_listed),
    _internal("with_unit", notation=_with_unit, sympy=first_argument, mpmath=first_argument),
)
