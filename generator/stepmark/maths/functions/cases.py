"""Functions that are defined case by case, and SymPy's ways to write a condition."""

from __future__ import annotations

from functools import partial, reduce
from typing import Any

from stepmark.core.errors import BadInput
from stepmark.maths.function_row import Binding, Checker, Function, Notation
from stepmark.maths.tree import Expr, Name, Op, call, is_op, items_of
from stepmark.maths.units import Dimension


def _compared(condition: Expr) -> Expr:
    """A condition with == for each Eq."""
    return Op("==", condition.left, condition.right) if is_op(condition, "=") else condition


def _read_piecewise(*pieces: Expr) -> Expr:
    """The values and conditions in turn. A last value with no condition holds otherwise."""
    parts: list[Expr] = []
    for piece in pieces:
        if len(items_of(piece)) != 2:
            raise BadInput("each piece is a value and its condition: Piecewise((x^2, x < 1), (2*x, True))")
        if len(parts) % 2:
            raise BadInput("no piece can follow the one whose condition is `True`")
        value, condition = items_of(piece)
        parts += [value] if condition == Name("True") else [value, _compared(condition)]
    return call("Piecewise", *parts) if len(parts) > 1 else parts[0]


def _notation(*parts: Expr) -> Notation:
    plain, tex = [], []
    for place in range(1, len(parts) + 1, 2):
        last = place == len(parts)
        plain.append(f"<{place}> otherwise" if last else f"<{place}> if <{place + 1}>")
        tex.append(rf"<{place}> & \text{{otherwise}}" if last else rf"<{place}> & \text{{if }} <{place + 1}>")
    rows = r" \\ ".join(tex)
    return Notation(f"{{{'; '.join(plain)}}}", rf"\begin{{cases}} {rows} \end{{cases}}\quad ", "reaching", Binding.ATOM)


def _dimension(check: Checker, *parts: Expr) -> Dimension:
    for condition in parts[1::2]:
        check.condition(condition)
    return check.shared(parts[::2], "values of one function")


def _in_sympy(sp: Any, *parts: Any) -> Any:
    return sp.Piecewise(*zip(parts[::2], (*parts[1::2], True), strict=False))


def _joined(word: str, *conditions: Expr) -> Expr:
    return reduce(partial(Op, word), map(_compared, conditions))


def _sign(number: Any) -> int:
    return 1 if number > 0 else -1 if number < 0 else 0


def _step(number: Any) -> int:
    """The unit step, which is 1 from the moment that it is switched on."""
    return 1 if number >= 0 else 0


_RELATIONS = {"Lt": "<", "Le": "<=", "Gt": ">", "Ge": ">=", "Ne": "!="}

ROWS = (
    Function(
        "Piecewise",
        arguments=range(1, 13),
        read=_read_piecewise,
        notation=_notation,
        unit_power=1,
        dimension=_dimension,
        sympy=_in_sympy,
        by_cases=True,
    ),
    Function(
        "sign",
        lambda x: float(_sign(x)),
        aliases=("sgn",),
        notation=Notation("sgn<all>", r"\operatorname{sgn}<all>"),
        unit_power=0,
        exact=_sign,
        edges=(0,),
        jumps=True,
    ),
    Function(
        "Heaviside",
        lambda x: float(_step(x)),
        notation=Notation("H<all>", "H<all>"),
        unit_power=0,
        exact=_step,
        mpmath=lambda mp, x: mp.mpf(_step(x)),
        sympy=lambda sp, x: sp.Heaviside(x, 1),
        from_sympy="Heaviside",
        edges=(0,),
        jumps=True,
    ),
    *(Function(name, arguments=(2,), read=partial(Op, sign)) for name, sign in _RELATIONS.items()),
    Function("And", arguments=range(2, 13), read=partial(_joined, "and")),
    Function("Or", arguments=range(2, 13), read=partial(_joined, "or")),
    Function("Not", read=lambda condition: call("not", _compared(condition))),
)
